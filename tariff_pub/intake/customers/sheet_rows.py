"""Splits the rows of a large workbook into columns, and says which sheets were not read."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from pathlib import Path

import pyarrow as pa

from tariff_pub.intake import limits
from tariff_pub.intake.archives import office_file
from tariff_pub.intake.customers.accounts import EXCEL_DIGITS, ROUNDED
from tariff_pub.intake.customers.batches import RowBatch, batch_of
from tariff_pub.intake.tables.cell_units import split_unit
from tariff_pub.intake.tables.layout import TableLayout, stream_rows
from tariff_pub.intake.tables.rows import FormattedText, InputRow, StoredDate, StoredNumber, Uncalculated

_ROWS = 16_384


def workbook_batches(path: Path, layout: TableLayout) -> Iterator[RowBatch]:
    """The rows of a workbook's table, in batches. A note beside the table shifts no cell, and is passed over."""
    rows, width, at = stream_rows(path, layout), len(layout.header.cells), layout.columns["account"]
    comma = layout.decimal_mark == ","
    while some := list(islice(rows, _ROWS)):
        cells = [row.cells[:width] + ("",) * (width - len(row.cells)) for row in some]
        faults = {place: fault for place, row in enumerate(cells) if (fault := _account_fault(row[at]))}
        if comma:
            some = [InputRow(row.line, tuple(_with_comma(cell, cell) for cell in row.cells)) for row in some]
        batch, shown = batch_of(some, width, faults), {}
        for place, column in enumerate(zip(*cells, strict=True)):
            if place == at:
                batch.columns[at] = pa.array([getattr(cell, "masked", "") or cell for cell in column], pa.string())
            elif any(map(_shows_unit, column)):
                shown[place] = pa.array([_as_typed(cell, comma) for cell in column], pa.string())
        yield replace(batch, shown=shown)


def unread_sheets(path: Path, layout: TableLayout) -> list[str]:
    """A warning for each other sheet that has anything on it, hidden or not."""
    from tariff_pub.intake.tables.workbooks import sheets

    with office_file(path, "XLSX", limits.STREAMED_ARCHIVE_BYTES) as stream:
        others = ((name, rows) for name, rows in sheets(stream, hidden=True) if name != layout.sheet)
        filled = [name for name, rows in others if any(any(row.cells) for row in rows)]
    remedy = f"If it holds accounts, move them to '{layout.sheet}', or save it with a header as a file of its own."
    return [f"the sheet '{name}' was not read, as it is hidden or lacks the header. {remedy}" for name in filled]


def _account_fault(cell: str) -> str:
    if isinstance(cell, StoredNumber) and len(cell.lstrip("-0").replace(".", "")) > EXCEL_DIGITS:
        return ROUNDED
    if isinstance(cell, StoredDate):
        return "a spreadsheet has turned the account into a date. Export the file again, with that column as text."
    if isinstance(cell, Uncalculated):
        return "the account's formula has no saved result. Open the workbook in Excel and save it again."
    return ""


def _shows_unit(cell: str) -> bool:
    return isinstance(cell, FormattedText) or (
        isinstance(cell, StoredNumber) and bool(cell.shown_unit or cell.thousands)
    )


def _as_typed(cell: str, comma: bool) -> str:
    """The cell as one would type it, with its unit."""
    number, unit = split_unit(cell) if _shows_unit(cell) else (cell, "")
    if isinstance(cell, StoredNumber) and cell.thousands and not unit:
        unit = "thousands"  # of what, the cell does not say, so it is refused wherever a unit matters
    return f"{_with_comma(number, cell) if comma else number} {unit}".strip()


def _with_comma(text: str, cell: str) -> str:
    return text.replace(".", ",") if isinstance(cell, StoredNumber) else text
