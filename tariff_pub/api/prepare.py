"""Lays out an adjustment's inputs, with all that the library already holds filled in."""

from contextlib import suppress
from dataclasses import replace
from datetime import date
from pathlib import Path

from tariff_pub.api.arguments import Day, as_day
from tariff_pub.api.deriving.derive import derive
from tariff_pub.calc.worksheets.carry import carry_forward, with_rates_on_record
from tariff_pub.calc.worksheets.derivation import Derivation
from tariff_pub.calc.worksheets.network import lay_out_network
from tariff_pub.calc.worksheets.totals import totals_to_reach
from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.files import write_file
from tariff_pub.library.library import Library
from tariff_pub.library.log import FaultLog
from tariff_pub.library.worksheets import files
from tariff_pub.library.worksheets.prepare import lay_out
from tariff_pub.library.worksheets.read_inputs import (
    adjustment_before,
    method_of,
    read_adjustment,
    read_particulars,
    read_so_far,
)
from tariff_pub.library.worksheets.read_method import method_ids, read_method
from tariff_pub.library.write.draft import starting_edition
from tariff_pub.model.book import Book
from tariff_pub.model.calendar import NoEdition, edition_on
from tariff_pub.model.edition import Edition
from tariff_pub.model.worksheets.inputs import CarriedForward, Inputs, Particulars
from tariff_pub.model.worksheets.method import Method

_UNNAMED = " "  # an order that no edition has, so that one approved on the same date is the one to amend
_NAME_IT = f"Add an {files.ADJUSTMENT_FILE} here with `format`, `method` and `order`, and run this again."


def prepare_adjustment(library: Library, book: str, effective: Day, *, workbook: bool = False) -> list[Path]:
    """Lays out the input files that `adjustments/EFFECTIVE/` lacks, with what the adjustment before carries forward.

    With `workbook`, one workbook takes the place of them all.
    """
    found, effective = library.book(book), as_day(effective)
    folder = files.adjustment_folder(found, effective)
    if files.workbook_path(folder):
        return []
    method, particulars = _method_to_use(found, effective, workbook)
    if workbook and (tables := files.separate_tables(folder, method)):
        message = "these inputs are already laid out as separate files. Move those out to use a workbook instead."
        raise TariffError(message, Source(str(tables[0])))
    last = last_derivation(library, found, method, effective)
    carried = carried_into(library, found, method, effective, last)
    if workbook:
        return [_write_workbook(library, found, method, effective, particulars, carried)]
    labels = {name: last.base.figures[name].label for name in carried.stated} if last else {}
    return lay_out(folder, method, effective, carried, labels)


def _method_to_use(book: Book, effective: date, workbook: bool) -> tuple[Method, Particulars]:
    """The one that the folder names, or else that of the adjustment before."""
    folder = files.adjustment_folder(book, effective)
    if files.is_started(folder):
        particulars = read_particulars(book, effective)
        return method_of(book, particulars), particulars
    if earlier := [day for day in files.adjustment_dates(book) if day < effective]:
        method = method_of(book, read_particulars(book, earlier[-1]))
        if adjustment_before(book, method, effective) is None:
            message = f"there is no adjustment {method.months_apart} months before {effective} to carry forward from."
            raise TariffError(f"{message} Prepare that one first, or start afresh. {_NAME_IT}", Source(str(folder)))
    elif workbook and len(method_ids(book)) == 1:
        method = read_method(book, method_ids(book)[0])
    else:
        raise TariffError(f"no earlier adjustment shows which method to use. {_NAME_IT}", Source(str(folder)))
    return method, Particulars(method.id)


def last_derivation(library: Library, book: Book, method: Method, effective: date) -> Derivation | None:
    """The adjustment before, worked out. None if the method was not run one term earlier."""
    if (before := adjustment_before(book, method, effective)) is None:
        return None
    return derive(book, *read_adjustment(book, before), lambda entry: library.edition(book.id, entry))


def carried_into(
    library: Library, book: Book, method: Method, effective: date, last: Derivation | None
) -> CarriedForward:
    """What the `last` adjustment and the editions hold for the adjustment of `effective`."""

    def in_force(day: date) -> Edition | None:
        if last and last.own is None and day >= last.inputs.effective:
            return None  # its draft is not written yet, so the edition that seems to hold is out of date
        try:
            return library.edition(book.id, edition_on(book, day))
        except NoEdition:
            return None

    return with_rates_on_record(
        carry_forward(last, effective) if last else CarriedForward(), method, effective, in_force
    )


def totals_due(library: Library, book: Book, method: Method, inputs: Inputs) -> list[str]:
    """What the lines that are still blank must add up to. Faults are left for `adjust` to report."""
    with suppress(TariffError):
        base = library.edition(book.id, starting_edition(book, inputs.effective, inputs.order, inputs.amends))
        return list(totals_to_reach(lay_out_network(method, inputs, base)))
    return []


def totals_due_on(library: Library, book: str, effective: date) -> list[str]:
    """The same, for an adjustment that has just been laid out."""
    found = library.book(book)
    with suppress(TariffError):
        return totals_due(library, found, *read_so_far(found, effective, FaultLog()))
    return []


def _write_workbook(
    library: Library, book: Book, method: Method, effective: date, particulars: Particulars, carried: CarriedForward
) -> Path:
    from tariff_pub.compose.exhibits.input_workbook import compose_input_workbook
    from tariff_pub.compose.sheets.book_sheets import book_sheets
    from tariff_pub.compose.sheets.labels import lacking_fields
    from tariff_pub.compose.templates import Templates
    from tariff_pub.writers.xlsx.forms import write_form

    base = library.edition(
        book.id, starting_edition(book, effective, particulars.order or _UNNAMED, particulars.amends)
    )
    templates, fields = Templates(library.root), []
    if book.sheets:
        # What an edition would lack if it gave nothing is what each filing has to give.
        fields = lacking_fields(book, replace(base.entry, sheets=None), book_sheets(library, book.id, templates).scheme)
    sheets = compose_input_workbook(method, effective, particulars, base, carried, fields)
    path = files.new_workbook_path(book, effective)
    write_file(path, write_form(sheets, method.title, book.issuer, templates.style.tint))
    return path
