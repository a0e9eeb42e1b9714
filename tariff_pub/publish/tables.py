"""Writes a table of any length a chunk at a time, as its file's suffix says: CSV, XLSX or Parquet."""

import tempfile
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from decimal import Decimal
from pathlib import Path
from typing import Any

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.customers.chunk import Column
from tariff_pub.intake.customers.writer import Write, csv_writer, parquet_writer
from tariff_pub.intake.files import replacing
from tariff_pub.writers.escaping import printable

SUFFIXES = (".csv", ".xlsx", ".parquet")
_SHEET_ROWS = 1_048_575


def table_writer(path: Path, schema: Any, sheet: str, title: str, rows_of: str) -> AbstractContextManager[Write]:
    """Gives a function that appends columns to the file. The last three arguments word a workbook."""
    if path.suffix.lower() == ".xlsx":
        return _xlsx_writer(path, schema, sheet, title, rows_of)
    return {".csv": csv_writer, ".parquet": parquet_writer}[path.suffix.lower()](path, schema)


def _width(heading: str, parts: list[Column]) -> int:
    """Room for the heading and the first rows, within reason."""
    cells = (str(cell or "") for part in parts[:1] for cell in part[:1000].to_pylist())
    return min(70, max(17, *(len(each) + 2 for each in (heading, *cells))))


@contextmanager
def _xlsx_writer(path: Path, schema: Any, sheet_name: str, title: str, rows_of: str) -> Iterator[Write]:
    from lxml.etree import SerialisationError
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.utils import get_column_letter

    from tariff_pub.writers.xlsx.tables import workbook_bytes

    def cell(value: object) -> object:
        if isinstance(value, Decimal):
            written = WriteOnlyCell(sheet)
            written.value = value
            written.number_format = "#,##0." + "0" * -int(value.as_tuple().exponent)
        elif isinstance(value, str) and value:
            written = WriteOnlyCell(sheet, printable(value))
            written.data_type = "s"  # or one that starts with = would be a formula
            if value.startswith(("=", "+", "-", "@")):
                written.quotePrefix = True
        else:
            return None if value == "" else value
        return written

    def write(columns: list[Column]) -> None:
        kept.append(columns)
        if sum(len(each[0]) for each in kept) > _SHEET_ROWS:
            message = f"a worksheet holds {_SHEET_ROWS:,} {rows_of} at most. Write a .csv or .parquet file."
            raise TariffError(message, Source(str(path)))

    kept: list[list[Column]] = []
    yield write
    book = Workbook(write_only=True)
    sheet = book.create_sheet(sheet_name)
    sheet.freeze_panes = "B2"
    for number, name in enumerate(schema.names, 1):
        sheet.column_dimensions[get_column_letter(number)].width = _width(name, [each[number - 1] for each in kept])
    with replacing(path) as scratch:
        try:
            sheet.append(list(map(cell, schema.names)))
            for columns in kept:
                for row in zip(*(column.to_pylist() for column in columns), strict=True):
                    sheet.append(list(map(cell, row)))
            scratch.write_bytes(workbook_bytes(book, title, ""))
        except SerialisationError as error:
            # openpyxl keeps the sheet in a temporary file, and lxml has its own error for a failure to write that.
            with suppress(Exception):
                sheet.close()
            raise OSError(f"there is no room for it in {tempfile.gettempdir()}") from error
