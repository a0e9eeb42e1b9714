"""The record that `approve` seals, and what `check` finds wrong with a book's sheets."""

from collections.abc import Iterator

from tariff_pub.compose.sheets.book_sheets import BookSheets
from tariff_pub.compose.sheets.labels import lacking_fields, particulars
from tariff_pub.compose.sheets.page import frame_of, text_of
from tariff_pub.compose.sheets.placing import LANGUAGE
from tariff_pub.errors import Fault, Source, TariffError
from tariff_pub.model.book import Book, EditionEntry
from tariff_pub.model.sheets import Scheme, SheetRecord
from tariff_pub.writers.pdf.fixed_page import fixed_frame, type_scale


def record_to_seal(sheets: BookSheets, entry: EditionEntry, edited: bool, resealing: bool) -> SheetRecord | None:
    """The record to write, or None if the edition needs none or keeps its own. It is `edited` unless a seal holds."""
    if entry not in sheets.entries:
        return None
    book, previous = sheets.book.id, sheets.previous(entry)
    if previous and not sheets.is_recorded(previous):
        remedy = f"Run `tariff-pub approve {book} {previous.order}` first"
        if not any(map(sheets.is_recorded, sheets.entries)):
            remedy += f", or start the sheets here with `from: {entry.order}` under `sheets` in book.yaml"
        raise TariffError(
            f"these sheets follow those of {previous.order}, which are not recorded. {remedy}.", entry.source
        )
    if previous and (broken := sheets.opened.seal_faults(previous)):
        raise TariffError(broken)
    later = sheets.later_records(entry)
    if not sheets.is_recorded(entry):
        if later:
            message = f"the sheets of {later[0].order} are on record, and none can come before them."
            remedy = "Restore its record." if sheets.lost_its_record(entry) else "Make the change in a later edition."
            raise TariffError(f"{message} {remedy}", entry.source)
        return sheets.worked_out(entry)
    own = sheets.stored(entry)
    stale = list(_stale(sheets, entry))
    if stale and not resealing:
        raise TariffError(stale)
    if not (edited or stale):
        return None
    corrected = sheets.worked_out(entry, own)
    for record in later:
        revised = {each.place: each for each in record.sheets if each.order == record.order}
        for sheet in (each for each in corrected.since(own) if each.order == entry.order and each.place in revised):
            message = f"this would revise a sheet that {entry.order} did not file, and whose next revision is"
            remedy = "Undo the edit, and make the change in a new edition."
            raise TariffError(f"{message} {revised[sheet.place].label}, of {record.order}. {remedy}", entry.source)
    return corrected


def sheet_faults(sheets: BookSheets) -> Iterator[Fault]:
    """Records that no longer agree with their editions, and what would spoil the sheets that are yet to be recorded."""
    for entry in sheets.book.editions:
        if entry.sheets and entry not in sheets.entries:
            yield Fault("this edition is not kept in sheets, so `sheets` does nothing here.", entry.sheets.source, True)
    for entry in sheets.entries:
        scheme, record = sheets.scheme, sheets.record(entry)
        if sheets.is_recorded(entry):
            yield from _stale(sheets, entry)
        else:
            if entry.status == "approved":
                command = f"tariff-pub approve {sheets.book.id} {entry.order}"
                yield Fault(f"the sheets of {entry.order} are not recorded. Run `{command}`.", entry.source, True)
            if message := lines_left_off(sheets.book, entry, scheme):
                remedy = "Give each under `sheets`, here or in book.yaml, or on the Order sheet of its workbook."
                yield Fault(f"{message} {remedy}", entry.source, True)
        for sheet in record.sheets if entry is sheets.entries[-1] else ():
            frame = fixed_frame(sheets.templates.style, LANGUAGE, frame_of(sheet)).frame
            if type_scale(text_of(sheet).printed, frame) is None:
                message = f"{sheet.label} does not fit a page even in small type, and runs on to another."
                remedy = "Use smaller type or margins in style.yaml, or shorten it in a new edition."
                yield Fault(f"{message} {remedy}", entry.source, True)


def lines_left_off(book: Book, entry: EditionEntry, scheme: Scheme) -> str:
    """Says which fields of the head and foot the edition's sheets lack, if any."""
    lacking = ", ".join(lacking_fields(book, entry, scheme))
    return lacking and f"the lines that print {lacking} are left off the sheets of {entry.order}."


def _stale(sheets: BookSheets, entry: EditionEntry) -> Iterator[Fault]:
    """Ways in which a record is out of date that the edition's own figures and words do not show."""
    record, before = sheets.record(entry), sheets.before(entry)
    remedy = f'run `tariff-pub approve {sheets.book.id} {entry.order} --reseal "REASON"`.'
    if record.particulars != particulars(entry):
        source = entry.sheets.source if entry.sheets else entry.source
        yield Fault(
            f"the sheets of {entry.order} were recorded with other dates or fields. Undo the edit, or {remedy}", source
        )
    pages = {each.identity: each.page for each in before.sheets} if before else {}
    carried = (each for each in record.sheets if before and each.order != entry.order)
    if sheet := next((each for each in carried if pages.get(each.identity) != each.page), None):
        message = f"{sheet.label} has been corrected since {entry.order} was sealed. To bring it up to date, {remedy}"
        yield Fault(message, Source(str(sheets.path(entry))))
