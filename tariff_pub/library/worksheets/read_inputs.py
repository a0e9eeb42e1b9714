"""Reads an adjustment's folder. Nothing that is missing or blank is taken for zero."""

import re
from collections.abc import Callable, Iterator, Mapping
from datetime import date
from pathlib import Path

from tariff_pub.errors import Source, TariffError, suggest
from tariff_pub.intake.tables.layout import WantedColumns, column_name, heading_remark
from tariff_pub.intake.tables.rows import InputRow, Uncalculated
from tariff_pub.intake.tables.table import InputTable, read_table
from tariff_pub.intake.values.dates import month_number
from tariff_pub.intake.values.stated_units import stated_unit
from tariff_pub.library.log import FaultLog
from tariff_pub.library.schema.book import check_format
from tariff_pub.library.schema.validation import validate
from tariff_pub.library.worksheets import files
from tariff_pub.library.worksheets.method_schema import AdjustmentSchema
from tariff_pub.library.worksheets.read_method import read_method
from tariff_pub.library.yaml.reader import YamlTree, read_yaml
from tariff_pub.measures.units import Unit
from tariff_pub.measures.values import NIL, Value
from tariff_pub.model.book import Book
from tariff_pub.model.worksheets.inputs import Given, Inputs, Layer
from tariff_pub.model.worksheets.method import SINGLE, Method, Worksheet, WorksheetLine, cell_id
from tariff_pub.model.worksheets.months import month_key

_NIL = ("nil", "-", "–", "—")
_MONTH_AND_YEAR = re.compile(r"(\w+)\.?[-/ ,]+(\w+)\.?")


def read_particulars(book: Book, effective: date) -> tuple[AdjustmentSchema, YamlTree]:
    """Reads adjustment.yaml: its checked keys, and the tree that knows their lines."""
    folder, log = files.adjustment_folder(book, effective), FaultLog()
    if not folder.is_dir():
        known = ", ".join(map(str, files.adjustment_dates(book))) or "none"
        message = f"there is no adjustment for {effective} (on record: {known}). Lay one out with --prepare."
        raise TariffError(message, Source(str(folder)))
    tree = read_yaml(folder / files.ADJUSTMENT_FILE)
    check_format(tree)
    typed = validate(AdjustmentSchema, tree, log)
    log.raise_any()
    assert typed is not None
    return typed, tree


def method_of(book: Book, typed: AdjustmentSchema, tree: YamlTree) -> Method:
    """The method that an adjustment names. A fault with no place of its own is put at that key."""
    try:
        return read_method(book, typed.method)
    except TariffError as error:
        raise TariffError(error.at(tree.source("method"))) from None


def read_adjustment(book: Book, effective: date) -> tuple[Method, Inputs]:
    """Reads an adjustment's method and all its inputs, and raises their faults together."""
    typed, tree = read_particulars(book, effective)
    method, folder, log = method_of(book, typed, tree), files.adjustment_folder(book, effective), FaultLog()
    if not typed.order:
        log.add("order is blank. Give the number of the application.", tree.source("order"))
    for name in typed.examples:
        if name not in method.worksheets:
            log.add(f"{name} is not a worksheet. {suggest(name, method.worksheets)}", tree.source("examples"))
    cells: dict[str, Given] = {}
    layers: dict[str, tuple[Layer, ...]] = {}
    stated: dict[str, Given] = {}
    for sheet in method.worksheets.values():
        with log.catching(Source(str(folder))):
            cells.update(_table_cells(folder, sheet, effective, book.currency, log))
        with log.catching(Source(str(folder))):
            layers.update(_layers(folder, sheet, effective, book.currency, log))
    with log.catching(Source(str(folder))):
        cells.update(_single_cells(folder, method, book.currency, log))
    with log.catching(Source(str(folder))):
        stated.update(_stated(folder, log))
    log.raise_any()
    return method, Inputs(
        effective, typed.order, cells, layers, stated, tuple(typed.examples), typed.note, typed.amends
    )


def _table(folder: Path, name: str, columns: WantedColumns) -> InputTable:
    path = files.table_path(folder, name)
    if not path.exists():
        raise TariffError("this input file is missing. Lay it out with --prepare, and fill it in.", Source(str(path)))
    return read_table(path, columns)


def _table_cells(
    folder: Path, sheet: Worksheet, effective: date, currency: str, log: FaultLog
) -> Iterator[tuple[str, Given]]:
    needed = files.table_lines(sheet)
    optional = [line for line in sheet.lines.values() if line.may_be_given and not line.single and line not in needed]
    if not needed and not (optional and files.table_path(folder, sheet.id).exists()):
        return
    key, columns = files.key_heading(sheet), sheet.columns(effective)
    table = _table(
        folder, sheet.id, WantedColumns([key, *(line.id for line in needed)], [line.id for line in optional])
    )
    lines = [line for line in (*needed, *optional) if line.id in table.layout.columns]
    for line in lines:
        _check_unit(table, table.layout.header, line.id, heading_remark(table.heading(line.id)), line.unit, log)
    by_label = {column_name(label): column for column, label in columns.items()}

    def column_of(row: InputRow) -> str:
        if sheet.months:
            return _month(table, row)
        name = column_name(table.text(row, key))
        return name if name in columns else by_label.get(name, name)

    rows = _rows(table, key, column_of, columns, log)
    for column, label in columns.items():
        if column in rows:
            for line in lines:
                with log.catching(table.source(rows[column])):
                    typed = table.text(rows[column], line.id).lower() not in ("", files.NOT_AN_INPUT)
                    if line.is_input(column) or (typed and line.may_be_given and line.has(column)):
                        given = _line_figure(table, rows[column], line.id, line, currency)
                        yield cell_id(sheet.id, line.id, column), given
                    elif typed:
                        raise TariffError([table.fault(rows[column], line.id, "this is not an input. Clear it.")])
        elif any(line.is_input(column) for line in needed):
            heading = table.layout.header
            log.faults.append(table.fault(heading, key, f"no row below is for {label}. Add one for {column}."))


def _rows(
    table: InputTable, key: str, name_of: Callable[[InputRow], str], known: Mapping[str, object] | None, log: FaultLog
) -> dict[str, InputRow]:
    """The table's rows by name, without totals. A name that is repeated, or not `known`, is a fault."""
    rows: dict[str, InputRow] = {}
    for row in table.rows:
        with log.catching(table.source(row)):
            if not table.text(row, key):
                raise TariffError([table.fault(row, key, "this is blank. Fill it in, or delete the row.")])
            if table.is_total(row, key) and (key == "month" or name_of(row) not in (known or ())):
                continue
            name = name_of(row)
            if known is not None and name not in known:
                span = f"They run from {min(known)} to {max(known)}." if key == "month" else suggest(name, known)
                raise TariffError([table.fault(row, key, f"{name[:80]} is not one of the rows needed. {span}")])
            first = rows.setdefault(name, row)
            if first is not row:
                raise TariffError([table.fault(row, key, f"{name} is also in row {first.line}. Remove one.")])
    return rows


def _month(table: InputTable, row: InputRow) -> str:
    """Reads 2024-01, January 2024, the Jan-24 that Excel makes of those, or any date in the month."""
    if found := _MONTH_AND_YEAR.fullmatch(table.text(row, "month")):
        for month, year in (found.groups(), found.groups()[::-1]):
            plain = month.isdecimal() and len(month) <= 2 and len(year) == 4
            number = int(month) if plain else month_number(month)
            if number and number <= 12 and year.isdecimal() and len(year) in (2, 4):
                return f"{year if len(year) == 4 else '20' + year}-{number:02}"
    return month_key(table.date(row, "month"))


def _line_figure(table: InputTable, row: InputRow, column: str, line: WorksheetLine, currency: str) -> Given:
    """The cell's figure, provided that any unit that it shows is the line's own."""
    table.check_unit(row, column, line.id, line.unit, currency)
    return _given(table, row, column, is_percent=line.unit.numerator == "%")


def _given(table: InputTable, row: InputRow, column: str, is_percent: bool) -> Given:
    text = table.text(row, column)
    if not text and not isinstance(text, Uncalculated):
        raise TariffError([table.fault(row, column, "this is blank. Type the figure, or nil if there is none.")])
    read = table.number if is_percent else table.quantity  # 1,050% is no likelier to be 1050 than 1.05
    value = NIL if text.lower() in _NIL else Value("number", read(row, column))
    return Given(value, table.source(row), table.address(row, column), table.unit(row, column))


def _check_unit(table: InputTable, row: InputRow, column: str, typed: str, unit: Unit, log: FaultLog) -> None:
    if (found := stated_unit(typed)) and found != unit:
        message = f"the method takes this in {str(unit) or 'plain numbers'}, not {found}."
        log.faults.append(table.fault(row, column, f"{message} Convert the figures, and state that unit."))


def _single_cells(folder: Path, method: Method, currency: str, log: FaultLog) -> Iterator[tuple[str, Given]]:
    lines = files.single_lines(method)
    needed = [name for name, line in lines.items() if line.is_input(SINGLE)]
    if not needed and not files.table_path(folder, files.VALUES).exists():
        return
    table = _table(folder, files.VALUES, WantedColumns(["id", "value"], ["unit"]))
    rows = _rows(table, "id", lambda row: table.text(row, "id").lower(), lines, log)
    for name, row in rows.items():
        _check_unit(table, row, "unit", table.text(row, "unit"), lines[name].unit, log)
        with log.catching(table.source(row)):
            if name in needed or table.text(row, "value"):
                yield name, _line_figure(table, row, "value", lines[name], currency)
    for name in needed:
        if name not in rows:
            log.faults.append(table.fault(table.layout.header, "id", f"no row below is for {name}. Add one."))


def _stated(folder: Path, log: FaultLog) -> Iterator[tuple[str, Given]]:
    if files.table_path(folder, files.STATED).exists():
        table = _table(folder, files.STATED, WantedColumns(["id", "value"]))
        for name, row in _rows(table, "id", lambda row: table.text(row, "id").lower(), None, log).items():
            with log.catching(table.source(row)):
                # The unit is checked once the edition is known, and with it the figure's own.
                yield name, _given(table, row, "value", is_percent=table.unit(row, "value") == "%")


def _layers(
    folder: Path, sheet: Worksheet, effective: date, currency: str, log: FaultLog
) -> Iterator[tuple[str, tuple[Layer, ...]]]:
    if not (lines := files.layered_lines(sheet)):
        return
    headings = files.layer_headings(sheet, effective)
    table = _table(folder, files.layers_name(sheet), WantedColumns(["line", "starts", "expires", *headings.values()]))
    found: dict[str, dict[tuple[date, date], Layer]] = {line.id: {} for line in lines}
    for row in table.rows:
        with log.catching(table.source(row)):
            name = table.text(row, "line").lower()
            if name not in found:
                if table.is_total(row, "line"):
                    continue
                raise TariffError([table.fault(row, "line", f"{name[:80]} has no layers. {suggest(name, found)}")])
            starts, expires, line = table.date(row, "starts"), table.date(row, "expires"), sheet.lines[name]
            if starts >= effective:
                message = f"only layers that start before {effective} go here. The method works out the new one."
                raise TariffError([table.fault(row, "starts", message)])
            if expires < starts:
                raise TariffError([table.fault(row, "expires", "this is before the layer starts. Correct one.")])
            if (starts, expires) in found[name]:
                raise TariffError([table.fault(row, "starts", "this layer is given twice. Remove one.")])
            rates = {
                each: _line_figure(table, row, headings[each], line, currency)
                for each in sheet.columns_of(line, effective)
            }
            found[name][starts, expires] = Layer(starts, expires, rates)
    for name, layers in found.items():
        yield cell_id(sheet.id, name), tuple(layers[term] for term in sorted(layers))
