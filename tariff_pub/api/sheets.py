"""Lists the numbered sheets of a book that is kept in them, and records a filing that is withdrawn."""

from dataclasses import dataclass, replace
from datetime import date
from itertools import count
from pathlib import Path

from tariff_pub.api.arguments import EditionName, remark
from tariff_pub.compose.sheets.book_sheets import book_sheets
from tariff_pub.compose.templates import Templates
from tariff_pub.errors import TariffError
from tariff_pub.intake.files import unwritable, write_file
from tariff_pub.library.files import SHEETS_FILE, WITHDRAWN_FOLDER
from tariff_pub.library.library import Library
from tariff_pub.library.seal.sheet_record import record_file
from tariff_pub.model.sheets import SheetRevision


@dataclass(frozen=True, slots=True)
class SheetInForce:
    """One sheet, as the checklist has it. An original is revision 0. A reserved sheet has no `document`."""

    number: str
    revision: int
    cancels: tuple[SheetRevision, ...]
    effective: date
    document: str | None
    order: str
    label: str


def sheets(library: Library, book: str, on: EditionName) -> list[SheetInForce]:
    """The sheets in force, in page order. Those of a draft are what `approve` would record."""
    entry = library.edition(book, on).entry
    return [
        SheetInForce(
            each.number,
            each.revision,
            each.cancels,
            each.effective,
            None if each.reserved else each.document,
            each.order,
            each.label,
        )
        for each in book_sheets(library, book, Templates(library.root)).record(entry).sheets
    ]


def withdraw_filing(library: Library, book: str, edition: EditionName, reason: str) -> Path:
    """Moves an unapproved edition into the book's withdrawn/ folder, with a record of the sheets that it filed.

    Gives the folder that it is now in. The scheme says whether its revisions and serials are used again.
    """
    why = remark(reason, "--withdraw needs the reason")
    library = Library(library.root)
    entry, kept = library.entry(book, edition), book_sheets(library, book, Templates(library.root))
    if entry.status == "approved" or kept.is_recorded(entry):
        raise TariffError(f"{entry.order} is approved, so only a later edition can cancel its sheets.", entry.source)
    record = kept.record(entry)
    if entry != kept.entries[-1]:
        last = kept.entries[-1]
        message = f"the sheets of {last.order} follow those of {entry.order}."
        raise TariffError(f"{message} Withdraw that first, or move its folder out of the book.", last.source)
    filed = tuple(each for each in record.since(kept.before(entry)) if each.order == entry.order)
    record = replace(record, sheets=filed, withdrawn={"date": str(date.today()), "reason": why or ""})
    folder, store = kept.book.folder / entry.name, kept.book.folder / WITHDRAWN_FOLDER
    names = (f"{entry.name}-{n}" if n > 1 else entry.name for n in count(1))
    target = next(store / name for name in names if not (store / name).exists())
    write_file(folder / SHEETS_FILE, record_file(record))
    try:
        store.mkdir(exist_ok=True)
        folder.rename(target)
    except OSError as error:
        (folder / SHEETS_FILE).unlink()
        raise unwritable(target, error) from None
    return target
