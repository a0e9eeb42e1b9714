"""The sheets that a filing revises, and the advice letter that lists them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from tariff_pub.calc.impacts import typical_impacts
from tariff_pub.compose.filings.facts import BookFacts, FilingFacts
from tariff_pub.compose.prose import Prose
from tariff_pub.compose.sheets.book_sheets import BookSheets, book_sheets
from tariff_pub.compose.sheets.front import FRONT_HEADINGS
from tariff_pub.compose.sheets.publication import sheet_parts
from tariff_pub.compose.templates import Templates
from tariff_pub.diff.editions import diff
from tariff_pub.diff.records import Diff
from tariff_pub.doctree.blocks import Block, Paragraph, Table, TableCell, TableRow, row
from tariff_pub.doctree.publication import Part
from tariff_pub.doctree.text import text
from tariff_pub.errors import TariffError
from tariff_pub.measures.currencies import unit_text
from tariff_pub.measures.values import printed
from tariff_pub.model.edition import Edition
from tariff_pub.model.sheets import Sheet, SheetRecord


@dataclass(frozen=True, slots=True)
class FiledSheets:
    """A filing's edition as sheets. `old` and `before` are of the edition whose sheets it cancels, if there is one."""

    sheets: BookSheets
    new: Edition
    record: SheetRecord
    old: Edition | None
    before: SheetRecord | None

    @property
    def revised(self) -> list[Sheet]:
        """Those that the filing issues."""
        return [each for each in self.record.since(self.before) if each.order == self.record.order]

    def parts(self, chosen: Sequence[Sheet], marked: bool) -> list[Part]:
        """A page for each. They have no bookmarks, which would each take a line of the exhibit list."""
        if not chosen:
            raise TariffError(f"{self.record.order} revises no sheet. Leave this item out.")
        parts = sheet_parts(self.sheets, self.record, chosen, self.before if marked else None)
        return [replace(part, bookmarks=()) for part in parts]

    def of(self, documents: Sequence[str]) -> list[Sheet]:
        """The sheets of these documents, with those that they have just left; or else all."""
        earlier = self.before.sheets if self.before else ()
        places = {each.place for each in (*earlier, *self.record.sheets) if each.document in documents}
        return [each for each in self.record.sheets if each.place in places or not documents]

    def table(self) -> Table:
        """Each revised sheet, with its subject and what it cancels."""
        rows = (
            row(each.label, self._subject(each), "\n".join(old.label for old in each.cancels) or "None")
            for each in self.revised
        )
        return Table(("left",) * 3, (row("Filed", "Subject", "Cancels"),), tuple(rows))

    def _subject(self, sheet: Sheet) -> str:
        if sheet.reserved:
            return self.sheets.scheme.reserved
        return FRONT_HEADINGS.get(sheet.document) or self.new.documents[sheet.document].heading


def is_in_sheets(facts: FilingFacts, book: BookFacts, templates: Templates) -> bool:
    """Whether the edition that is filed is kept in sheets, or will be once it is written."""
    entries = book_sheets(facts.library, book.new.book.id, templates).entries
    return book.new.entry in entries or bool(entries and entries[0].effective < book.new.entry.effective)


def filed_sheets(facts: FilingFacts, book: BookFacts, templates: Templates) -> FiledSheets:
    """Sheets are of an edition as the library holds it, so rates that only a worksheet has yet are refused."""
    library, new = facts.library, book.new
    sheets = book_sheets(library, new.book.id, templates)
    held = library.quiet_edition(new.book.id, new.entry) if new.entry in sheets.book.editions else None
    if held is None or diff(held, new).rates:
        command = f"tariff-pub adjust {new.book.id} {new.entry.effective} --write"
        raise TariffError(f"the sheets of {new} need an edition that has the adjustment's rates. Run `{command}`.")
    record, previous = sheets.record(new.entry), sheets.previous(new.entry)
    old = library.quiet_edition(new.book.id, previous) if previous else None
    return FiledSheets(sheets, held, record, old, sheets.before(new.entry))


def advice_blocks(facts: FilingFacts, filed: FiledSheets, templates: Templates) -> list[Block]:
    """The letter that goes with revised sheets. It lists them, and what they change in money and percent."""
    old, new = filed.old, filed.new
    changes = diff(old, new) if old else Diff((), (), (), (), (), ())
    prose, both = Prose(source=new.entry.source), {**(old.documents if old else {}), **new.documents}
    reworded = {each.schedule for each in changes.text} | {each.schedule for each in changes.conditions}
    return templates.blocks(
        "filing/advice.md.jinja",
        filing=facts.outline,
        book=new.book,
        edition=new.entry,
        fields={**filed.sheets.settings.fields, **filed.record.particulars},
        count=len(filed.revised),
        sheets=filed.table(),
        reasons=[prose.text(each.text["en"]) for each in new.reasons if each.text.get("en")],
        added=[both[name] for name in changes.added],
        withdrawn=[both[name] for name in changes.withdrawn],
        reworded=[each for each in new.printed if each.id in reworded and each.id not in changes.added],
        rates=_rate_table(changes, old, new) if old else None,
        bills=_bill_table(old, new) if old else None,
    )


def _rate_table(changes: Diff, old: Edition, new: Edition) -> Table | None:
    def rows() -> Iterator[TableRow]:
        group = ""
        for rate in (each for each in changes.rates if each.status == "changed" and each.id in old.figures):
            if rate.schedule != group:
                group = rate.schedule
                yield row(new.documents[group].heading, kind="group")
            sides = old.figures[rate.id], new.figures[rate.id]
            unit = " to ".join(dict.fromkeys(unit_text(each.unit, new.book.currency) for each in sides))
            moves = ("" if each is None else printed(each) for each in (rate.change, rate.percent))
            yield row(TableCell(text(rate.label), indent=1), unit, *(str(each.value) for each in sides), *moves)

    head, body = row("Charge", "Unit", "Present", "Filed", "Change", "%"), tuple(rows())
    return Table(("left", "left", "decimal", "decimal", "decimal", "decimal"), (head,), body) if body else None


def _bill_table(old: Edition, new: Edition) -> Table | None:
    rows = tuple(
        row(
            each.customer.label,
            *("" if figure is None else printed(figure) for figure in (each.old, each.new, each.change, each.percent)),
        )
        for each in typical_impacts(old, new)
    )
    head = row("Typical customer", "Present", "Filed", "Change", "%")
    note = f"A year's bill{' before tax' if new.book.taxes else ''}, in {new.book.currency}."
    notes = (Paragraph(text(note)),)
    return Table(("left", "decimal", "decimal", "decimal", "decimal"), (head,), rows, notes=notes) if rows else None
