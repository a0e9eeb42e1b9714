"""The rows of a CSV file or a worksheet, one at a time and as text."""

import csv
import io
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import chain

from tariff_pub.errors import Source, TariffError

_INVISIBLE = re.compile("[\u200b\u200e\u200f\ufeff]")
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n")
_END = "\x1e"
_PROSE_CELLS = 4  # a line of prose may well have the commas of a narrower row


class StoredNumber(str):
    """A workbook cell that holds a true number. Its decimal mark is a point, whatever typed cells use."""

    shown_places = 0  # the decimals that its format shows, where that fixes any
    # The text leaves these two out. `cell_units.split_unit` applies them.
    shown_unit = ""  # what its format prints beside the digits, such as $ or ¢/m³
    thousands = 0  # how many times its format divides it by 1,000
    masked = ""  # a whole number as a format such as 000-0000 shows it, for a code that is no amount


class FormattedText(str):
    """A workbook cell that holds text, to which a format such as `@" ¢"` adds a unit."""

    shown_unit = ""


class StoredDate(str):
    """A workbook cell that holds a true date or time."""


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
    taken: list[str] = []

    def noted() -> Iterator[str]:
        for each in chain(lines, [_END]):
            taken.append(each)
            yield each

    reader = csv.reader(noted(), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for cells in reader:
            if cells == [_END]:
                return
            if cells and cells[-1].endswith(_END):
                break
            if len(taken) > 1 and swallows_rows(taken, delimiter, max(len(cells), _PROSE_CELLS)):
                break
            taken.clear()
            if any(cells):
                yield InputRow(line, tuple(map(clean_cell, cells)))
            line = reader.line_num + 1
    except csv.Error:
        pass
    raise TariffError('a cell on this line never ends. Close or remove its quotation mark (").', Source(file, line))


def swallows_rows(lines: Sequence[str], delimiter: str, width: int) -> bool:
    """Whether lines that read as one row are really several, joined by a stray quotation mark.

    They are if the mark that ends the cell stands in the middle of another, or if two of them are a full row each.
    """
    if sum(line.count(delimiter) >= width - 1 for line in lines) > 1:
        return True
    unpadded = (re.sub(f'" +(?={re.escape(delimiter)}|$)', '"', line) for line in lines)
    try:
        next(csv.reader(unpadded, delimiter=delimiter, skipinitialspace=True, strict=True))
    except csv.Error:
        return True
    return False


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
