"""Streams the rows of an XLSX workbook as the text that a person sees in them."""

import re
import warnings
from collections.abc import Callable, Iterator
from datetime import datetime, time
from decimal import Decimal
from functools import cache
from itertools import islice
from typing import Any, BinaryIO

import openpyxl

from tariff_pub.intake.limits import MB, TABLE_COLUMNS
from tariff_pub.intake.tables.number_formats import masked, section_for, text_unit
from tariff_pub.intake.tables.rows import FormattedText, InputRow, StoredDate, StoredNumber, Uncalculated, clean_cell

_EXCEL_ROWS = 1_048_576


def sheets(stream: BinaryIO, hidden: bool = False) -> Iterator[tuple[str, Iterator[InputRow]]]:
    """Each worksheet's name and rows, without those that are `hidden`. Rows are parsed only as they are asked for."""
    with_formulas = cache(lambda: _load(stream, results=False))
    for sheet in _load(stream, results=True).worksheets:
        if hidden or sheet.sheet_state == "visible":
            yield sheet.title, _rows(sheet, _formula_rows(with_formulas, sheet.title))


def filled_rows(stream: BinaryIO, title: str) -> int:
    """At least this many of the worksheet's rows hold a value. Counting them is far quicker than parsing them."""
    with _load(stream, results=True)[title]._get_source() as xml:
        chunks = iter(lambda: xml.read(MB), b"")
        return sum(b"v></" in row or b"is></" in row for chunk in chunks for row in chunk.split(b"row>")[:-1])


def _load(stream: BinaryIO, results: bool) -> Any:
    # openpyxl warns of every Excel feature that it would drop on saving, and we never save.
    warnings.filterwarnings("ignore", category=UserWarning, module="openpyxl")
    return openpyxl.load_workbook(stream, read_only=True, data_only=results, keep_links=False)


def _numbered(sheet: Any) -> Iterator[tuple[int, Any]]:
    sheet.reset_dimensions()  # some programs state them wrongly, which would cut the table short
    return enumerate(islice(sheet.iter_rows(), _EXCEL_ROWS), 1)


def _formula_rows(workbook: Callable[[], Any], title: str) -> Iterator[tuple[int, Any]]:
    """A second pass over the sheet, started only if some cell is present but empty."""
    yield from _numbered(workbook()[title])


def _rows(sheet: Any, formula_rows: Iterator[tuple[int, Any]]) -> Iterator[InputRow]:
    for line, row in _numbered(sheet):
        cells = row[: TABLE_COLUMNS + 1]  # one too many, so that a table which is too wide is refused
        texts = [_text(cell) for cell in cells]
        # A formula whose result is empty text has the type "str"; padding cells have no row.
        empty = [i for i, c in enumerate(cells) if c.value is None and c.data_type == "n" and hasattr(c, "row")]
        if empty:
            formulas = next(cells for number, cells in formula_rows if number == line)
            for index in empty:
                if formulas[index].data_type == "f":
                    texts[index] = Uncalculated(getattr(formulas[index].value, "text", formulas[index].value))
        if cells:
            yield InputRow(line, tuple(texts))


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return _number(value, cell.number_format or "")
    if isinstance(value, datetime) and value.time() == time():
        return StoredDate(value.date().isoformat())
    if not isinstance(value, str):
        return StoredDate(value)
    text = clean_cell(value)
    if any(map(str.isdigit, text)) and (unit := text_unit(cell.number_format or "")):
        text = FormattedText(text)
        text.shown_unit = unit
    return text


def _number(value: float, number_format: str) -> StoredNumber:
    """The number without its floating-point noise, padded with the zeros that its format shows but never rounded."""
    if isinstance(value, int) and number_format == "General":
        return StoredNumber(value)
    section = section_for(value, number_format)
    pattern = section.digits
    # Excel keeps 15 significant digits; a subtraction can spoil the last few, but never by the 12th decimal.
    number = Decimal(value if isinstance(value, int) else f"{round(value, 12):.15g}")
    percent = "%" if "%" in pattern else ""
    whole, _, part = f"{number.scaleb(2) if percent else number:f}".partition(".")
    if re.fullmatch("0+", pattern):  # a code with leading zeros, such as 007
        whole = whole.zfill(len(pattern))
    decimals = "" if "E+" in pattern.upper() else pattern.partition(".")[2]
    part = part.rstrip("0").ljust(decimals.count("0"), "0")
    stored = StoredNumber(f"{whole}.{part}{percent}" if part else f"{whole}{percent}")
    stored.shown_places = decimals.count("0") + decimals.count("#")
    stored.shown_unit, stored.thousands = section.unit, section.thousands
    stored.masked = "" if part or percent else masked(int(whole), number_format)
    return stored
