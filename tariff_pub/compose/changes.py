"""The summary of changes between two editions, laid out as rate orders print it."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import lru_cache

from tariff_pub.compose.issued import issued
from tariff_pub.compose.prose import Prose
from tariff_pub.compose.templates import Templates
from tariff_pub.diff.editions import diff, document_pairs
from tariff_pub.diff.records import ConditionChange, Diff, RateChange, TextChange
from tariff_pub.diff.words import Mark, word_changes
from tariff_pub.doctree.blocks import Align, Block, Heading, Table, TableCell, TableRow, row
from tariff_pub.doctree.publication import Part, Publication
from tariff_pub.doctree.text import Run, Text, text
from tariff_pub.measures.currencies import unit_text
from tariff_pub.measures.values import printed
from tariff_pub.measures.words import date_words
from tariff_pub.model.charge import Figure
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition
from tariff_pub.model.options import options_of

_CONTEXT = 8  # unchanged words kept on each side of a change
_RATE_WIDTHS = (2.1, 0, 3, 6.2, 4.2, 6.2, 3.3)
_KINDS = {
    "reworded": "Changed",
    "added": "New",
    "withdrawn": "Withdrawn",
    "moved": "Moved",
    "renamed": "Renamed",
    "renumbered": "Renumbered",
}


@dataclass(frozen=True, slots=True)
class DocumentChanges:
    """What the template is given for each document that has something to show."""

    document: Document
    title: Heading
    tables: tuple[Table, ...]


def compose_changes(old: Edition, new: Edition, templates: Templates, unchanged: bool = False) -> Publication:
    """The summary as a document of its own. It has a watermark if either edition is not approved."""
    title = "Summary of changes"
    part = Part(tuple(change_blocks(old, new, templates, unchanged)), "changes", head=text(title))
    summary = issued(new, f"{title} from {old.entry.order}", [part], templates, templates.style.page_label)
    return replace(summary, watermark=summary.watermark or templates.watermark(old.entry.status))


def change_blocks(old: Edition, new: Edition, templates: Templates, unchanged: bool = False) -> list[Block]:
    """The summary's content, which the filing package and the site print too."""
    changes, documents = _compared(old, new, unchanged)
    book = new.book
    return templates.blocks(
        "changes.md.jinja",
        book=book,
        old=old.entry,
        new=new.entry,
        disclaimer=Prose(source=book.source).text(book.disclaimer),
        notes={each.order: Prose(source=each.source).text(each.note) for each in (old.entry, new.entry) if each.note},
        counts={
            status: sum(each.status == status for each in changes.rates) for status in ("changed", "not_on_record")
        },
        added=[new.documents[name] for name in changes.added],
        withdrawn=[old.documents[name] for name in changes.withdrawn],
        not_on_record=changes.not_on_record,
        documents=list(documents),
    )


@lru_cache(maxsize=1)  # a build prints an edition's summary twice running: as a document, and on the site
def _compared(old: Edition, new: Edition, unchanged: bool) -> tuple[Diff, tuple[DocumentChanges, ...]]:
    changes = diff(old, new, unchanged=unchanged)
    return changes, tuple(_by_document(old, new, changes))


def _by_document(old: Edition, new: Edition, changes: Diff) -> Iterator[DocumentChanges]:
    rates, conditions, words = defaultdict(list), defaultdict(list), defaultdict(list)
    for rate in changes.rates:
        rates[rate.schedule].append(rate)
    for condition in changes.conditions:
        conditions[condition.schedule].append(condition)
    for change in changes.text:
        words[change.schedule].append(change)
    for was, now in document_pairs(old, new):
        document = now or was
        assert document
        own = [rate for name in dict.fromkeys(each.id for each in (now, was) if each) for rate in rates[name]]
        tables = [
            _rate_table(own, old, new, was) if own else None,
            _condition_table(conditions[document.id], old, new) if conditions[document.id] else None,
            _wording_table(words[document.id]) if words[document.id] else None,
        ]
        if found := tuple(replace(table, source=document.source) for table in tables if table):
            title = Heading(text(document.heading), 2, anchor=document.id, source=document.source)
            yield DocumentChanges(document, title, found)


def _rate_table(rates: Sequence[RateChange], old: Edition, new: Edition, was: Document | None) -> Table:
    before, after = (f"{each.entry.order}\n{_short_date(each.entry.effective)}" for each in (old, new))
    rows: list[TableRow] = []
    # A figure's id is its document's and then its own, and the document may have been renamed.
    sides = [
        (old.figures.get(f"{was.id}.{rate.id.partition('.')[2]}") if was else None, new.figures.get(rate.id))
        for rate in rates
    ]
    per_charge = Counter(figure.charge for earlier, later in sides if (figure := later or earlier))
    group = ""
    for number, (rate, (earlier, later)) in enumerate(zip(rates, sides, strict=True), 1):
        figure, edition = (later, new) if later else (earlier, old)
        assert figure
        label = edition.documents[figure.document].charges[figure.charge].label
        variant = _variant(edition, figure) if per_charge[figure.charge] > 1 else ""
        if variant and group != figure.charge:
            rows.append(row("", label, kind="group"))
        group = figure.charge if variant else ""
        moved = "" if rate.change is None else printed(rate.change) if rate.change else "–"
        rows.append(
            row(
                str(number),
                TableCell(text(variant or rate.label), indent=1 if variant else 0),
                " to ".join(
                    dict.fromkeys(unit_text(each.unit, new.book.currency) for each in (earlier, later) if each)
                ),
                str(earlier.value) if earlier else "new",
                moved,
                str(later.value) if later else "withdrawn",
                printed(rate.percent) if rate.percent is not None and rate.change else "",
            )
        )
    head = row("Line", "Particulars", "Unit", before, "Change", after, "%")
    aligns: tuple[Align, ...] = ("right", "left", "left", "decimal", "decimal", "decimal", "decimal")
    return Table(aligns, (head,), tuple(rows), series="Figures", widths=_RATE_WIDTHS)


def _short_date(day: date) -> str:
    return date_words(day, short=True)


def _variant(edition: Edition, figure: Figure) -> str:
    """What tells a figure from the others of its charge: the labels of its block and its options."""
    document = edition.documents[figure.document]
    charge = document.charges[figure.charge]
    labels = [charge.tiers[figure.tier - 1].label] if figure.tier else []
    labels += [options_of(edition, document, by)[key] for by, key in zip(charge.by, figure.keys, strict=True)]
    return " – ".join(labels)


def _condition_table(conditions: Sequence[ConditionChange], old: Edition, new: Edition) -> Table:
    rows = (row(each.label, _named(each.id, each.old, old), _named(each.id, each.new, new)) for each in conditions)
    return Table(
        ("left",) * 3, (row("Condition", "Before", "After"),), tuple(rows), series="Conditions", widths=(12, 0, 0)
    )


def _named(condition: str, value: str | None, edition: Edition) -> str:
    """A list of ids, such as a schedule's riders, by the names that the handbook prints."""
    match condition.split(".")[1:]:
        case ["riders" | "uses"]:
            names = {**edition.missing, **{name: each.name for name, each in edition.documents.items()}}
        case ["zones" | "services" as listing]:
            names = dict(getattr(edition.book, listing))
        case ["charges", _, "line" | "minimum_of"]:
            names = {name: line.label for name, line in edition.book.lines.items()}
        case _:  # no other condition holds ids, so it prints as it stands
            names = {}
    return ", ".join(names.get(each, each) for each in value.split(", ")) if value else "none"


def _wording_table(changes: Sequence[TextChange]) -> Table:
    rows = (row(each.title, _KINDS[each.kind], _what_changed(each)) for each in changes)
    return Table(
        ("left",) * 3, (row("Section", "Change", "Wording"),), tuple(rows), series="Wording", widths=(12, 6, 0)
    )


def _what_changed(change: TextChange) -> Text:
    """In words, not marks: a summary must read the same in a spreadsheet and is no tracked change."""
    old, new = change.old or "", change.new or ""
    if change.kind in ("added", "withdrawn"):
        return text(old + new)
    if change.kind == "moved" and old == new:
        return text(f"In another order within {new}.")
    if change.kind in ("moved", "renamed", "renumbered"):
        return _was_and_now(text(old or "none"), text(new or "none"))
    if change.kind != "reworded":
        raise ValueError(f"{change.kind!r} is not a kind of change to wording")
    pieces = list(word_changes(old, new))
    return _was_and_now(_excerpt(pieces, "inserted"), _excerpt(pieces, "deleted"))


def _was_and_now(old: Text, new: Text) -> Text:
    return text(Run("Was: ", italic=True), old, Run("\nNow: ", italic=True), new)


def _excerpt(pieces: Sequence[tuple[Mark, str]], without: Mark) -> Text:
    """One side of a rewording: its changed words in bold, with long unchanged stretches cut."""
    runs = []
    for index, (mark, piece) in enumerate(pieces):
        words = piece.split(" ")
        # Context is kept only on a side that touches a change.
        lead = words[:_CONTEXT] if index > 0 else []
        tail = words[-_CONTEXT:] if index < len(pieces) - 1 else []
        if mark is None and len(words) > 2 * _CONTEXT + 4:
            runs.append(Run(" ".join([*lead, "…", *tail])))
        elif mark != without:
            runs.append(Run(piece, bold=mark is not None))
    return text(*runs) or text("none")
