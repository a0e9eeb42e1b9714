"""An edition's folder of the site: its documents, what changed, its plans and its rates."""

from collections.abc import Iterable
from datetime import date, timedelta
from functools import partial
from itertools import groupby

from tariff_pub.calc.impacts import Impact, typical_impacts
from tariff_pub.compose.changes import change_blocks
from tariff_pub.compose.handbook.document_blocks import compose_document, reads_the_same
from tariff_pub.compose.handbook.glossary_links import with_glossary_links
from tariff_pub.compose.notices.class_notices import NoticeName, typical_notice_names
from tariff_pub.compose.notices.language import languages_of
from tariff_pub.compose.prose import Prose
from tariff_pub.compose.redline.marked_handbook import comparable, legend, marked_document
from tariff_pub.doctree.blocks import Block, Heading, Paragraph, Table, row
from tariff_pub.doctree.text import Text, text
from tariff_pub.measures.values import printed
from tariff_pub.model.book import Book, EditionEntry
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition
from tariff_pub.model.listing import listed_figures
from tariff_pub.publish.site.all_in_section import ALL_IN_ANCHOR, all_in_section
from tariff_pub.publish.site.outline import (
    SiteOutline,
    Sources,
    document_page,
    folder,
    history_page,
    link,
    page_name,
    successor,
)
from tariff_pub.publish.site.pages import action, page, script
from tariff_pub.publish.site.plans import exported_plans
from tariff_pub.publish.site.rate_data import comparison_data, rates_csv, rates_json
from tariff_pub.publish.site.sheet_pages import SheetPages

_LANGUAGE_NAMES = {"en": "English", "fr": "French"}


class EditionPages:
    """Makes the pages and data files of one edition."""

    def __init__(self, site: SiteOutline, book: Book, entry: EditionEntry) -> None:
        self.site, self.book, self.entry = site, book, entry
        self.edition, self.folder = site.edition(book, entry), folder(book, entry)
        self.templates = site.workspace.templates
        self.sheets = SheetPages(site, book)
        before = site.previous(book, entry)
        self.old = site.edition(book, before) if before else None

    def sources(self) -> Sources:
        """What makes each file of the edition's folder, by its path."""
        edition, here = self.edition, self.folder
        sources: Sources = {
            f"{here}/index.md": self._index,
            f"{here}/changes/index.md": self._summary,
            f"{here}/rates.csv": partial(rates_csv, edition),
            f"{here}/rates.json": partial(rates_json, edition),
            f"{here}/rates.js": partial(comparison_data, edition),
            **self.sheets.edition_sources(self.entry),
        }
        for document in edition.printed:
            sources[document_page(self.book, self.entry, document.id)] = partial(self._document, document)
        for schedule in edition.schedules:
            sources[f"{here}/plans/{schedule.id}.js"] = partial(self._plans, schedule)
        for name in comparable(self.old, edition) if self.old else ():
            sources[self._redline_page(name)] = partial(self._redline, name)
        return sources

    def _plans(self, schedule: Document) -> bytes:
        return script(exported_plans(self.edition, schedule))

    def _redline_page(self, name: str) -> str:
        return f"{self.folder}/changes/{page_name(name)}.md"

    def _blocks(self, template: str, **values: object) -> list[Block]:
        return self.templates.blocks(f"site/{template}.md.jinja", book=self.book, edition=self.entry, **values)

    def _note(self) -> list[Block]:
        return Prose(self.book.folder, self.entry.source).blocks(self.entry.note)

    def _index(self) -> bytes:
        parts = [
            (self.book.parts.get(part, ""), list(documents))
            for part, documents in groupby(self.edition.printed, lambda document: document.part)
        ]
        blocks = self._blocks(
            "edition",
            note=self._note(),
            parts=parts,
            missing=list(self.edition.missing.values()),
            downloads=downloads(self.site, self.book, self.entry),
        )
        actions = [
            action("Handbook (PDF)", f"{self.folder}/files/handbook.pdf"),
            *self.sheets.actions(self.entry),
            action("What changed", f"{self.folder}/changes/index.md"),
            action("Bill calculator", f"{self.book.id}/calculator.md", on=str(self.entry.effective)),
        ]
        return page(self.site, f"{self.folder}/index.md", "edition", blocks, self.edition, actions=actions)

    def _document(self, document: Document) -> bytes:
        edition, name = self.edition, document.id
        composed = compose_document(edition, document, self.templates, own_money=True)
        blocks = self.sheets.with_labels(with_glossary_links(composed.blocks, edition, document), self.entry, name)
        if note := Prose(source=self.entry.source).text(self.entry.note):
            blocks.append(Paragraph(note, "note"))
        actions = [action("PDF", f"{self.folder}/files/schedules/{name}.pdf")]
        if document.kind == "schedule":
            if sums := all_in_section(edition, document, self._last_day(), self.templates):
                blocks += sums
                own_page = action("What a customer pays", document_page(self.book, self.entry, name))
                actions.insert(0, own_page | {"query": f"#{ALL_IN_ANCHOR}"})
            on = str(self.entry.effective)
            actions.append(action("Work out a bill", f"{self.book.id}/calculator.md", schedule=name, on=on))
        if listed_figures(edition, name):
            actions.append(action("Rate history", history_page(self.book, name)))
        if self.old and name in comparable(self.old, edition) and not reads_the_same(self.old, edition, name):
            actions.append(action("Redline", self._redline_page(name)))
        return page(self.site, document_page(self.book, self.entry, name), "document", blocks, edition, name, actions)

    def _last_day(self) -> date | None:
        """A proposal does not end an edition: only its own `until`, or the next one that is approved."""
        later = successor(self.book, self.entry)
        return min(
            filter(None, [self.entry.until, later.effective - timedelta(days=1) if later else None]), default=None
        )

    def _summary(self) -> bytes:
        path, old, new = f"{self.folder}/changes/index.md", self.old, self.edition
        if old is None:
            return page(self.site, path, "changes", self._blocks("first_edition"), new)
        redlines = [
            ((new.documents.get(name) or old.documents[name]).name, link(self._redline_page(name)))
            for name in comparable(old, new, changed_only=True)
        ]
        summary = change_blocks(old, new, self.templates)
        # The page carries the disclaimer already. The summary's opening goes first, and its tables last.
        disclaimer = Prose(source=self.book.source).text(self.book.disclaimer)
        summary = [block for block in summary if not (isinstance(block, Paragraph) and block.text == disclaimer)]
        cut = next((at for at, block in enumerate(summary) if at and isinstance(block, Heading)), len(summary))
        blocks = self._blocks(
            "changes",
            opening=summary[:cut],
            reasons=reasons(new),
            impacts=impact_table(typical_impacts(old, new), self.book),
            redlines=redlines,
            notices=self._notices(old),
            tables=summary[cut:],
        )
        actions = [
            action("Summary (PDF)", f"{self.folder}/files/changes.pdf"),
            action("Redline (PDF)", f"{self.folder}/files/redline.pdf"),
            action(
                "Compare with another edition", f"{self.book.id}/compare.md", old=old.entry.name, new=new.entry.name
            ),
        ]
        return page(self.site, path, "changes", blocks, new, actions=actions)

    def _notices(self, old: Edition) -> list[tuple[str, str]]:
        """The label and the link of each typical customer's notice."""
        return [
            (self._notice_label(name), link(f"{self.folder}/files/notices/{name.stem}.docx"))
            for code in languages_of(self.book)
            for name in typical_notice_names(old, self.edition, code)
        ]

    def _notice_label(self, name: NoticeName) -> str:
        schedule, zone, service = name.key
        words = (
            self.edition.documents[schedule].name,
            zone and self.book.zones[zone],
            service and self.book.services[service],
            name.customer.label if name.customer else None,
            _LANGUAGE_NAMES[name.language],
        )
        return ", ".join(filter(None, words))

    def _redline(self, name: str) -> bytes | None:
        old, new = self.old, self.edition
        if old is None or reads_the_same(old, new, name):
            return None
        title, *body = marked_document(old, new, name, self.templates)
        blocks = [title, Paragraph(legend(old, new, self.templates), "callout"), *body]
        held = name in new.documents
        actions = [action("Without marks", document_page(self.book, self.entry, name))] if held else []
        actions.append(action("Summary of changes", f"{self.folder}/changes/index.md"))
        return page(self.site, self._redline_page(name), "redline", blocks, new, name if held else None, actions)


def downloads(site: SiteOutline, book: Book, entry: EditionEntry) -> list[tuple[str, list[tuple[str, str]]]]:
    """Each kind of file, with the name and the link of each of its formats."""
    kinds: list[tuple[str, str, tuple[str, ...]]] = [("Handbook", "files/handbook", ("pdf", "docx"))]
    if site.previous(book, entry):
        kinds += [
            ("Summary of changes", "files/changes", ("pdf", "docx", "xlsx")),
            ("Redline", "files/redline", ("pdf",)),
        ]
    kinds.append(("All rates, for billing systems", "rates", ("csv", "json")))
    return [
        (label, [(suffix.upper(), link(f"{folder(book, entry)}/{stem}.{suffix}")) for suffix in suffixes])
        for label, stem, suffixes in kinds
    ]


def reasons(edition: Edition) -> list[Text]:
    """The analyst's reasons for an edition's changes, in English as the site is."""
    prose = Prose(source=edition.entry.source)
    return [prose.text(reason.text["en"]) for reason in edition.reasons if reason.text.get("en")]


def impact_table(impacts: Iterable[Impact], book: Book) -> Table | None:
    """The typical customers' annual bills before and after, or None if there are none."""
    rows = tuple(
        row(
            each.customer.label,
            *map(printed, (each.old, each.new, each.change)),
            "" if each.percent is None else printed(each.percent),
        )
        for each in impacts
    )
    head = row("Typical customer", "Before", "After", "Change", "%")
    caption = text(
        f"A year's bill{' before tax' if book.taxes else ''}, in {book.currency}. Decreases are in parentheses."
    )
    table = Table(("left", "decimal", "decimal", "decimal", "decimal"), (head,), rows, notes=(Paragraph(caption),))
    return table if rows else None
