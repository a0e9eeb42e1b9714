"""Reads inputs that are kept as one file for each table."""

import re
from datetime import date
from pathlib import Path

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.tables.layout import WantedColumns, column_name
from tariff_pub.intake.tables.rows import InputRow
from tariff_pub.intake.tables.table import InputTable, read_table
from tariff_pub.intake.values.dates import month_number
from tariff_pub.library.worksheets import files
from tariff_pub.library.worksheets.input_cells import CellReader, is_filled, named_rows
from tariff_pub.model.worksheets.method import SINGLE, Method, Worksheet, cell_id
from tariff_pub.model.worksheets.months import month_key

_MONTH_AND_YEAR = re.compile(r"(\w+)\.?[-/ ,]+(\w+)\.?")


def read_tables(folder: Path, method: Method, effective: date, reader: CellReader) -> None:
    """Hands every figure in the folder's tables to `reader`."""
    source = Source(str(folder))
    for sheet in method.worksheets.values():
        with reader.log.catching(source):
            _worksheet(folder, sheet, effective, reader)
        if files.layered_lines(sheet):
            with reader.log.catching(source):
                headings = ["line", "starts", "expires", *files.layer_headings(sheet, effective).values()]
                table = _table(folder, files.layers_name(sheet), WantedColumns(headings))
                reader.read_layers(table, table.rows, sheet, effective)
    with reader.log.catching(source):
        _values(folder, method, reader)
    with reader.log.catching(source):
        if files.table_path(folder, files.STATED).exists():
            table = _table(folder, files.STATED, WantedColumns(["id", "value"], ["unit"]))
            for name, row in named_rows(
                table, "id", lambda row: table.text(row, "id").lower(), None, reader.log
            ).items():
                reader.read_stated(table, row, "value", name)


def _table(folder: Path, name: str, columns: WantedColumns) -> InputTable:
    path = files.table_path(folder, name)
    if not path.exists():
        raise TariffError("this input file is missing. Lay it out with --prepare, and fill it in.", Source(str(path)))
    return read_table(path, columns)


def _worksheet(folder: Path, sheet: Worksheet, effective: date, reader: CellReader) -> None:
    needed = files.table_lines(sheet)
    optional = [line for line in sheet.lines.values() if line.may_be_given and not line.single and line not in needed]
    if not needed and not (optional and files.table_path(folder, sheet.id).exists()):
        return
    key, columns, log = files.key_heading(sheet), sheet.columns(effective), reader.log
    table = _table(
        folder, sheet.id, WantedColumns([key, *(line.id for line in needed)], [line.id for line in optional])
    )
    lines = [line for line in (*needed, *optional) if line.id in table.layout.columns]
    by_label = {column_name(label): column for column, label in columns.items()}

    def column_of(row: InputRow) -> str:
        if sheet.months:
            return _month(table, row)
        name = column_name(table.text(row, key))
        return name if name in columns else by_label.get(name, name)

    rows = named_rows(table, key, column_of, columns, log)
    for column, label in columns.items():
        if row := rows.get(column):
            for line in lines:
                typed = is_filled(table, row, line.id) and table.text(row, line.id).lower() != files.NOT_AN_INPUT
                if line.is_input(column) or (typed and line.may_be_given and line.has(column)):
                    reader.read_input(table, row, line.id, cell_id(sheet.id, line.id, column), line)
                elif typed:
                    log.faults.append(table.fault(row, line.id, "this is not an input. Clear it."))
        elif any(line.is_input(column) for line in needed):
            heading = table.layout.header
            log.faults.append(table.fault(heading, key, f"no row below is for {label}. Add one for {column}."))


def _values(folder: Path, method: Method, reader: CellReader) -> None:
    lines = files.single_lines(method)
    needed = [name for name, line in lines.items() if line.is_input(SINGLE)]
    if not needed and not files.table_path(folder, files.VALUES).exists():
        return
    table = _table(folder, files.VALUES, WantedColumns(["id", "value"], ["unit"]))
    rows = named_rows(table, "id", lambda row: table.text(row, "id").lower(), lines, reader.log)
    for name, row in rows.items():
        if name in needed or is_filled(table, row, "value"):
            reader.read_input(table, row, "value", name, lines[name])
    for name in needed:
        if name not in rows:
            reader.log.faults.append(table.fault(table.layout.header, "id", f"no row below is for {name}. Add one."))


def _month(table: InputTable, row: InputRow) -> str:
    """Reads 2024-01, January 2024, the Jan-24 that Excel makes of those, or any date in the month."""
    if found := _MONTH_AND_YEAR.fullmatch(table.text(row, "month")):
        for month, year in (found.groups(), found.groups()[::-1]):
            plain = month.isdecimal() and len(month) <= 2 and len(year) == 4
            number = int(month) if plain else month_number(month)
            if number and number <= 12 and year.isdecimal() and len(year) in (2, 4):
                return f"{year if len(year) == 4 else '20' + year}-{number:02}"
    return month_key(table.date(row, "month"))
