"""A book's numbered sheets on the site: where each starts on a document's page, lists of them, and their histories."""

import re
from collections.abc import Iterator, Sequence
from datetime import date
from functools import partial
from typing import NamedTuple

from tariff_pub.compose.sheets.book_sheets import book_sheets
from tariff_pub.compose.sheets.front import FRONT_HEADINGS
from tariff_pub.compose.sheets.page import filled
from tariff_pub.compose.sheets.pieces import Piece, blocks_of, pieces_of
from tariff_pub.doctree.blocks import Block, Paragraph, Table, row
from tariff_pub.doctree.text import Run, Text, text
from tariff_pub.model.book import Book, EditionEntry
from tariff_pub.model.calendar import long_date
from tariff_pub.model.sheets import Sheet, SheetStart
from tariff_pub.publish.site.outline import SiteOutline, Sources, document_page, folder, link
from tariff_pub.publish.site.pages import action, page


class _Issue(NamedTuple):
    """A revision, with the first edition on the site that has it. One that was withdrawn has none."""

    sheet: Sheet
    entry: EditionEntry | None
    standing: str
    cancelled: date | None = None


class SheetPages:
    """Makes what the site shows of one book's sheets, which is nothing if it has none."""

    def __init__(self, site: SiteOutline, book: Book) -> None:
        self.site, self.book, self.templates = site, book, site.workspace.templates
        self.sheets = book_sheets(site.workspace.library, book.id, self.templates)
        self.entries = [entry for entry in self.sheets.entries if entry in book.editions]

    def edition_sources(self, entry: EditionEntry) -> Sources:
        """The list of the sheets in force under an edition."""
        return {self._list_page(entry): partial(self._list, entry)} if entry in self.entries else {}

    def actions(self, entry: EditionEntry) -> list[dict[str, str]]:
        """The link to that list."""
        return [action("Sheets", self._list_page(entry))] if entry in self.entries else []

    def book_sources(self) -> Sources:
        """The history of each sheet."""
        return {self._history_page(place): partial(self._history, issues) for place, issues in self._issues().items()}

    def with_labels(self, blocks: Sequence[Block], entry: EditionEntry, document: str) -> list[Block]:
        """A document's blocks, with a line that names each of its sheets where that sheet starts."""
        if entry not in self.entries:
            return list(blocks)
        labelled: list[Block] = []
        rest = pieces_of(blocks)
        own = [each for each in self.sheets.record(entry).sheets if each.document == document and each.starts]
        for sheet in own:
            # The first label goes under the title, which must open the page.
            before, rest = (rest[:1], rest[1:]) if sheet is own[0] else _parted(rest, sheet.starts)
            label = Run(sheet.label, bold=True, link=link(self._history_page(sheet.place)))
            words = text(label, f" · Effective {long_date(sheet.effective)} · Order {sheet.order}")
            labelled += *blocks_of(before), Paragraph(words, "callout", anchor=_anchor(sheet))
        return [*labelled, *blocks_of(rest)]

    def search_data(self) -> dict[str, object]:
        """For the catalogue: the words that may go before a number, and each revision with its edition and its page."""
        if not self.entries:
            return {}
        nouns = ["sheet", *re.findall(r"[^\W\d]+", self.sheets.scheme.name.replace("{number}", "").lower())]
        editions = [
            (entry, sheet, self._address(entry, sheet))
            for entry in self.entries
            for sheet in self.sheets.record(entry).sheets
        ]
        # Consecutive editions share most sheets, so each revision is listed once, with the editions that have it.
        revisions: dict[tuple[str, int], dict[str, object]] = {}
        for entry, sheet, address in editions:
            facts = {"number": sheet.number, "label": sheet.label, "first": entry.name}
            known = revisions.setdefault(sheet.identity, facts | {"history": _slug(sheet.place)})
            within = address.removeprefix(f"{folder(self.book, entry)}/").replace(".md", ".html")
            known |= {"last": entry.name, "page": within, "subject": self._subject(entry, sheet)}
        return {"sheets": {"nouns": nouns, "revisions": list(revisions.values())}}

    def _issues(self) -> dict[str, list[_Issue]]:
        """By place, oldest first."""
        issues: dict[str, dict[tuple[int, str], _Issue]] = {}
        for entry in self.entries:
            sheets = self.sheets.record(entry).sheets
            places = {sheet.place for sheet in sheets}
            for sheet in sheets:
                own = issues.setdefault(sheet.place, {})
                if (sheet.revision, "") not in own:
                    own[sheet.revision, ""] = _Issue(sheet, entry, entry.status.capitalize())
            for own in issues.values() if entry.status == "approved" else ():
                *earlier, last = own
                for key in (*earlier, last) if own[last].sheet.place not in places else earlier:
                    own[key] = own[key]._replace(cancelled=own[key].cancelled or entry.effective)
        for record in self.sheets.withdrawn if self.entries else ():
            for sheet in (each for each in record.sheets if each.place in issues):
                standing = f"Withdrawn on {long_date(date.fromisoformat(record.withdrawn['date']))}"
                issues[sheet.place][sheet.revision, record.order] = _Issue(sheet, None, standing)
        return {
            place: sorted(own.values(), key=lambda each: (each.sheet.revision, each.entry is not None))
            for place, own in issues.items()
        }

    def _list(self, entry: EditionEntry) -> bytes:
        rows = tuple(
            row(
                Run(sheet.label, link=link(self._history_page(sheet.place))),
                self._linked_subject(entry, sheet),
                long_date(sheet.effective),
                sheet.order,
                anchor=_anchor(sheet),
            )
            for sheet in self.sheets.record(entry).sheets
        )
        table = Table(("left",) * 4, (row("Sheet", "Subject", "Effective", "Order"),), rows)
        blocks = self.templates.blocks("site/sheets.md.jinja", book=self.book, edition=entry, table=table)
        actions = [action("All sheets (PDF)", f"{folder(self.book, entry)}/files/handbook.pdf")]
        edition = self.site.edition(self.book, entry)
        return page(self.site, self._list_page(entry), "edition", blocks, edition, actions=actions)

    def _history(self, issues: list[_Issue]) -> bytes:
        rows = tuple(
            row(
                sheet.label,
                self._linked_subject(entry, sheet) if entry else "",
                long_date(sheet.effective),
                sheet.order,
                ", ".join(each.label for each in sheet.cancels),
                f"Cancelled from {long_date(cancelled)}" if cancelled else standing,
            )
            for sheet, entry, standing, cancelled in reversed(issues)
        )
        latest = next(each.sheet for each in reversed(issues) if each.entry)
        blocks = self.templates.blocks(
            "site/sheet_history.md.jinja",
            label=self.site.label(self.book),
            name=filled(self.sheets.scheme.name, {"number": latest.number}),
            table=Table(("left",) * 6, (row("Revision", "Subject", "Effective", "Order", "Cancels", "Status"),), rows),
        )
        return page(self.site, self._history_page(latest.place), "sheets", blocks, self.book)

    def _subject(self, entry: EditionEntry, sheet: Sheet) -> str:
        if sheet.reserved:
            return self.sheets.scheme.reserved
        document = self.site.edition(self.book, entry).documents.get(sheet.document)
        return document.heading if document else FRONT_HEADINGS.get(sheet.document, sheet.document)

    def _linked_subject(self, entry: EditionEntry, sheet: Sheet) -> Text:
        address = self._address(entry, sheet)
        is_listed_only = address.startswith(self._list_page(entry))
        return text(Run(self._subject(entry, sheet), link=None if is_listed_only else link(address)))

    def _address(self, entry: EditionEntry, sheet: Sheet) -> str:
        """Its place on its document's page, or else in the list."""
        has_page = not sheet.reserved and sheet.document in self.site.edition(self.book, entry).documents
        path = document_page(self.book, entry, sheet.document) if has_page else self._list_page(entry)
        return f"{path}#{_anchor(sheet)}"

    def _list_page(self, entry: EditionEntry) -> str:
        return f"{folder(self.book, entry)}/sheets/index.md"

    def _history_page(self, place: str) -> str:
        return f"{self.book.id}/history/sheets/{_slug(place)}.md"


def _slug(place: str) -> str:
    """Safe in an address, and different for any two places, even where the file system ignores case."""

    def pieces() -> Iterator[str]:
        for letter in place:
            is_plain = letter.isascii() and (letter.isalnum() or letter == ".")
            yield letter.lower() if is_plain else "-" if letter == " " else f"_{ord(letter):x}_"

    return "".join(pieces())


def _anchor(sheet: Sheet) -> str:
    return f"sheet-{_slug(sheet.place)}"


def _parted(pieces: list[Piece], start: SheetStart | None) -> tuple[list[Piece], list[Piece]]:
    """The pieces before a sheet's start, and the rest. If a later template has no such place, its section serves."""
    assert start
    own = [at for at, piece in enumerate(pieces) if piece.start.section == start.section]
    at = next((at for at in own if pieces[at].start[1:3] >= start[1:3]), own[-1] + 1 if own else 0)
    word = start.word - pieces[at].start.word if at < len(pieces) else 0
    if word > 0 and pieces[at].is_prose and word < len(pieces[at].words):
        first, rest = pieces[at].split(word)
        return [*pieces[:at], first], [rest, *pieces[at + 1 :]]
    return pieces[:at], pieces[at:]
