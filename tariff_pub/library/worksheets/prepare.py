"""Lays out an adjustment's input files, ready to fill in. A file that is already there is left alone."""

from collections.abc import Iterator, Mapping
from datetime import date
from decimal import Decimal
from pathlib import Path

from tariff_pub.intake.files import write_file
from tariff_pub.intake.tables.rows import csv_text
from tariff_pub.library.worksheets import files
from tariff_pub.measures.values import Value
from tariff_pub.model.worksheets.inputs import CarriedForward
from tariff_pub.model.worksheets.method import SINGLE, Method, Worksheet, WorksheetLine, cell_id

Rows = list[list[str | Decimal | None]]


def lay_out(
    folder: Path, method: Method, effective: date, carried: CarriedForward, labels: Mapping[str, str]
) -> list[Path]:
    """Writes the input files that are missing, with the carried figures filled in, and returns their paths.

    `labels` are those of the edition's figures.
    """
    contents = {
        path: csv_text(rows).encode("utf-8-sig")
        for name, rows in _tables(method, effective, carried, labels)
        if not (path := files.table_path(folder, name)).exists()
    }
    if not (path := folder / files.ADJUSTMENT_FILE).exists():
        contents[path] = f"format: 1\nmethod: {method.id}\norder:\n".encode()
    for path, content in contents.items():
        write_file(path, content)
    return sorted(contents)


def _tables(
    method: Method, effective: date, carried: CarriedForward, labels: Mapping[str, str]
) -> Iterator[tuple[str, Rows]]:
    for sheet in method.worksheets.values():
        if files.table_lines(sheet):
            yield sheet.id, _worksheet(sheet, effective, carried)
        if files.layered_lines(sheet):
            yield files.layers_name(sheet), _layers(sheet, effective, carried)
    singles: Rows = [
        [name, line.label, str(line.unit), _typed(carried.cells.get(name))]
        for name, line in files.single_lines(method).items()
        if line.is_input(SINGLE)
    ]
    if singles:
        yield files.VALUES, [["id", "label", "unit", "value"], *singles]
    stated: Rows = [[name, labels.get(name), None] for name in carried.stated]
    yield files.STATED, [["id", "label", "value"], *stated]


def _worksheet(sheet: Worksheet, effective: date, carried: CarriedForward) -> Rows:
    lines = files.table_lines(sheet)
    key = files.key_heading(sheet)
    naming = [key] if sheet.months else [key, "label"]  # a month needs no label
    rows: Rows = [[*naming, *map(_heading, lines)]]
    for column, label in sheet.columns(effective).items():
        if any(line.is_input(column) for line in lines):
            cells = [
                _typed(carried.cells.get(cell_id(sheet.id, line.id, column)))
                if line.is_input(column)
                else files.NOT_AN_INPUT
                for line in lines
            ]
            rows.append([column, *cells] if sheet.months else [column, label, *cells])
    return rows


def _heading(line: WorksheetLine) -> str:
    return f"{line.id} ({line.unit})" if str(line.unit) else line.id


def _layers(sheet: Worksheet, effective: date, carried: CarriedForward) -> Rows:
    headings = files.layer_headings(sheet, effective)
    rows: Rows = [["line", "starts", "expires", *headings.values()]]
    for line in files.layered_lines(sheet):
        for starts, expires, rates in carried.layers.get(cell_id(sheet.id, line.id), ()):
            own = sheet.columns_of(line, effective)
            cells = (_typed(rates.get(column)) if column in own else files.NOT_AN_INPUT for column in headings)
            rows.append([line.id, str(starts), str(expires), *cells])
    return rows


def _typed(value: Value | None) -> str | Decimal | None:
    if value is None:
        return None
    return "nil" if value.number is None else value.number
