"""The rows of a CSV file or a worksheet, one at a time and as text."""

import csv
import io
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import chain

from tariff_pub.errors import Source, TariffError

_INVISIBLE = re.compile("[\u200b\u200e\u200f\ufeff]")
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n")
_END = "\x1e"


class StoredNumber(str):
    """A workbook cell that holds a true number. Its decimal mark is a point, whatever typed cells use."""

    shown_places = 0  # the decimals that its format shows, where that fixes any
    # The text leaves these two out. `cell_units.split_unit` applies them.
    shown_unit = ""  # what its format prints beside the digits, such as $ or ¢/m³
    thousands = 0  # how many times its format divides it by 1,000


class Uncalculated(str):
    """A workbook cell that holds a formula with no saved result."""


@dataclass(frozen=True, slots=True)
class InputRow:
    """One row of a table that a user supplied, with its cells as text."""

    line: int  # the line of a text file on which the row starts, or the row's number in a worksheet
    cells: tuple[str, ...]


def csv_rows(lines: Iterable[str], delimiter: str, file: str) -> Iterator[InputRow]:
    """The rows that are not empty, with their cells trimmed."""
    # The last line comes back as a row of its own unless an open quotation mark has swallowed it.
    reader = csv.reader(chain(lines, [_END]), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if cells == [_END]:
                return
            if cells and cells[-1].endswith(_END):
                break
            if any(cells):
                yield InputRow(line, tuple(map(clean_cell, cells)))
            line = reader.line_num + 1
    except csv.Error:
        pass
    raise TariffError('a cell on this line never ends. Close or remove its quotation mark (").', Source(file, line))


def clean_cell(text: str) -> str:
    """Drops stray spaces, and the two disguises that keep text as text in Excel: `="007"` and `'=x`."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text))
    text = text.strip()
    if text.startswith('="') and text.endswith('"') and text.count('"') == 2:
        return text[2:-1]
    return text[1:] if text.startswith("'") and text[1:].startswith(_FORMULA_STARTS) else text


def csv_text(rows: Iterable[Iterable[str | Decimal | int | None]]) -> str:
    """CSV in which no text cell can run as a formula. Encode it as `utf-8-sig` for Excel."""
    written = io.StringIO()
    csv.writer(written, lineterminator="\n").writerows(map(_csv_cell, row) for row in rows)
    return written.getvalue()


def _csv_cell(value: str | Decimal | int | None) -> str | int | None:
    if isinstance(value, Decimal):
        return f"{value:f}"
    return f"'{value}" if isinstance(value, str) and value.lstrip(" ").startswith(_FORMULA_STARTS) else value
