"""Reads an adjustment's folder, whether its inputs are in one workbook or in a file for each table."""

from dataclasses import replace
from datetime import date
from functools import cache

from tariff_pub.errors import Source, TariffError, suggest
from tariff_pub.library.log import FaultLog
from tariff_pub.library.schema.book import check_format
from tariff_pub.library.schema.validation import validate
from tariff_pub.library.worksheets import files
from tariff_pub.library.worksheets.input_cells import CellReader
from tariff_pub.library.worksheets.method_schema import AdjustmentSchema
from tariff_pub.library.worksheets.read_method import method_ids, read_method
from tariff_pub.library.worksheets.read_tables import read_tables
from tariff_pub.library.worksheets.read_workbook import (
    InputWorkbook,
    open_workbook,
    read_workbook,
    workbook_particulars,
)
from tariff_pub.library.yaml.reader import read_yaml
from tariff_pub.measures.values import Value
from tariff_pub.model.book import Book
from tariff_pub.model.worksheets.inputs import Inputs, Particulars, last_of
from tariff_pub.model.worksheets.method import Method
from tariff_pub.model.worksheets.months import month_start

_SHARED_KEYS = ("method", "order", "amends", "note", "examples")  # of adjustment.yaml and the workbook


def read_particulars(book: Book, effective: date) -> Particulars:
    """What the adjustment says of itself: its method, its order and the like."""
    return _opened(book, effective)[0]


def _opened(book: Book, effective: date) -> tuple[Particulars, InputWorkbook | None]:
    folder = files.adjustment_folder(book, effective)
    if not folder.is_dir():
        known = ", ".join(map(str, files.adjustment_dates(book))) or "none"
        message = f"there is no adjustment for {effective} (on record: {known}). Lay one out with --prepare."
        raise TariffError(message, Source(str(folder)))
    if (path := files.workbook_path(folder)) is None:
        return _from_yaml(book, effective), None
    workbook = open_workbook(path)
    particulars = workbook_particulars(workbook, book, effective)
    if (folder / files.ADJUSTMENT_FILE).exists():
        particulars = _joined(particulars, _from_yaml(book, effective))
    return particulars, workbook


def _from_yaml(book: Book, effective: date) -> Particulars:
    tree, log = read_yaml(files.adjustment_folder(book, effective) / files.ADJUSTMENT_FILE), FaultLog()
    check_format(tree)
    typed = validate(AdjustmentSchema, tree, log)
    log.raise_any()
    assert typed is not None
    sources = {key: (tree.source(key), "") for key in _SHARED_KEYS}
    return Particulars(typed.method, typed.order, typed.amends, None, typed.note, tuple(typed.examples), (), sources)


def _joined(workbook: Particulars, yaml: Particulars) -> Particulars:
    """adjustment.yaml may fill in what the workbook leaves blank, but not say otherwise."""
    for key in _SHARED_KEYS:
        own, other = getattr(workbook, key), getattr(yaml, key)
        if own and other and str(own).split() != str(other).split():
            message = f"{files.ADJUSTMENT_FILE} gives another {key}. Make them agree, or delete that file."
            raise TariffError([workbook.fault(key, message)])
        if other and not own:
            workbook = replace(workbook, sources={**workbook.sources, key: yaml.sources[key]}, **{key: other})
    return workbook


def method_of(book: Book, particulars: Particulars) -> Method:
    """The method that an adjustment names."""
    name, known = particulars.method, method_ids(book)
    if name not in known:
        message = f"{name[:80]} is not a method in {book.folder / 'methods'}. {suggest(name, known)}"
        raise TariffError([particulars.fault("method", message)])
    try:
        return read_method(book, name)
    except TariffError as error:
        raise TariffError(error.at(particulars.sources["method"][0])) from None


def adjustment_before(book: Book, method: Method, effective: date) -> date | None:
    """The date of the adjustment that ran this method one term earlier, which is the one to carry forward from."""
    due = month_start(effective, -method.months_apart)
    days = (day for day in reversed(files.adjustment_dates(book)) if month_start(day) == due)
    return next((day for day in days if read_particulars(book, day).method == method.id), None)


def read_adjustment(book: Book, effective: date) -> tuple[Method, Inputs]:
    """Reads an adjustment's method and all its inputs, and raises their faults together."""
    log = FaultLog()
    found = read_so_far(book, effective, log)
    log.raise_any()
    return found


def read_so_far(book: Book, effective: date, log: FaultLog) -> tuple[Method, Inputs]:
    """The method, and those inputs that are filled in and sound. The faults of the others go to `log`."""
    typed, workbook = _opened(book, effective)
    method, folder = method_of(book, typed), files.adjustment_folder(book, effective)
    if not typed.order:
        log.faults.append(typed.fault("order", "order is blank. Give the number of the application."))
    for name in typed.examples:
        if name not in method.worksheets:
            log.faults.append(typed.fault("examples", f"{name} is not a worksheet. {suggest(name, method.worksheets)}"))

    @cache
    def last_inputs() -> Inputs:
        before = adjustment_before(book, method, effective)
        return read_so_far(book, before, FaultLog())[1] if before else Inputs(effective)

    def last_figure(name: str) -> Value | None:
        found = last_of(method, last_inputs(), name)
        return found.value if found else None

    reader = CellReader(book.currency, log, last_figure)
    with log.catching(Source(str(folder))):
        if workbook:
            read_workbook(workbook, method, effective, reader)
        else:
            read_tables(folder, method, effective, reader)
    reader.report_blanks()
    figures = reader.cells, reader.layers, reader.stated
    order = " ".join(typed.order.split())
    return method, Inputs(
        effective, order, *figures, typed.examples, typed.note, typed.amends, typed.status, typed.reasons, typed.sheets
    )
