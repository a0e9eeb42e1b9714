"""The one reader of CSV, TSV and XLSX tables. Cells stay text until a caller asks for a number or a date."""

import datetime
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from itertools import islice, zip_longest
from pathlib import Path
from typing import TypeVar

from tariff_pub.errors import Fault, Source, TariffError
from tariff_pub.intake import limits
from tariff_pub.intake.archives import office_file
from tariff_pub.intake.files import reading
from tariff_pub.intake.tables.cell_units import split_unit
from tariff_pub.intake.tables.gas_units import gas_unit, heading_unit, is_measure
from tariff_pub.intake.tables.layout import (
    TableLayout,
    WantedColumns,
    heading_remark,
    sheet_layout,
    sniff_table,
    stream_rows,
    typed_cells,
)
from tariff_pub.intake.tables.rows import InputRow, StoredNumber, Uncalculated
from tariff_pub.intake.values.dates import parse_date, settle_day_first
from tariff_pub.intake.values.numbers import MARK_NAMES, decimal_marks, number_readings, parse_number
from tariff_pub.measures.stated_unit import unit_agrees, wrong_unit
from tariff_pub.measures.units import Unit

T = TypeVar("T")
_UNIT = re.compile(r"[(\[][^()]*[)\]]|[-$¢£€%]|(?:[$¢£€]|cents?|pence|p|ct?) ?(?:/|per ).+|(?:10³)?m[³3]|GJ|[kMG]Wh")
_UNITS_LABEL = re.compile(r"(?:units?|unités?|uom|units? of measure):?", re.IGNORECASE)
_TOTAL = re.compile(r"(?:grand |sub-?)?totals?\b[^.]*", re.IGNORECASE)
_TOO_LONG = f"the table has more than the limit of {limits.TABLE_ROWS:,} rows. Delete those that are not needed."
_EXCEL_EPOCH = datetime.date(1899, 12, 30)
_EXCEL_DAYS = range(25_569, 73_051)  # 1970 to 2099


@dataclass(frozen=True)
class InputTable:
    """A table that a user supplied, read whole, with the conventions that its cells show.

    Each method takes a row and a column's name, and raises a TariffError that names the cell.
    """

    file: str
    layout: TableLayout
    rows: tuple[InputRow, ...]
    decimal_marks: frozenset[str]  # those that some cell cannot be read without
    day_first: bool | None
    names_sheet: bool = False  # it is one of several tables in its workbook, so a message must say which

    def text(self, row: InputRow, column: str) -> str:
        """The trimmed cell. It is empty if the table has no such column."""
        index = self.layout.columns.get(column, len(row.cells))
        return row.cells[index] if index < len(row.cells) else ""

    def number(self, row: InputRow, column: str) -> Decimal:
        """The cell's number, whatever unit it shows. The caller checks that with `check_unit` or `unit`."""
        return self._read(row, column, self._number)

    def quantity(self, row: InputRow, column: str) -> Decimal:
        """A volume or a count: as `number`, but commas between the cells are proof enough that "17,000" is 17000."""
        presumed = "." if self.layout.delimiter == "," else None
        return self._read(row, column, lambda text: self._number(text, presumed))

    def unit(self, row: InputRow, column: str) -> str:
        """The unit that the cell shows with its number, typed or by its number format. Empty if it shows none."""
        return split_unit(self.text(row, column))[1]

    def check_unit(self, row: InputRow, column: str, name: str, unit: Unit, currency: str) -> None:
        """Refuses a cell that shows another unit than that of the figure `name`. `currency` is the book's."""
        shown = self.unit(row, column)
        if not unit_agrees(shown, unit, currency):
            raise TariffError([self.fault(row, column, wrong_unit(shown, name, unit))])

    def date(self, row: InputRow, column: str) -> datetime.date:
        """The cell's date, with day and month in the order that the rest of the table shows."""
        return self._read(row, column, lambda text: cell_date(text, self.day_first))

    def is_total(self, row: InputRow, column: str) -> bool:
        """Whether the cell labels a row of sums, which people add to check their figures."""
        return bool(_TOTAL.fullmatch(self.text(row, column)))

    def heading(self, column: str) -> str:
        """The column's heading as it was typed."""
        return self.layout.header.cells[self.layout.columns[column]]

    def source(self, row: InputRow) -> Source:
        """The row's file and line, for a message."""
        return Source(self.file, row.line)

    def address(self, row: InputRow, column: str) -> str:
        """Names a cell as a spreadsheet does, with its heading: `cell C7 (Rate)`."""
        return self.on_sheet(f"cell {column_letters(self.layout.columns[column])}{row.line} ({self.heading(column)})")

    def on_sheet(self, words: str) -> str:
        """`words`, after the name of the sheet where the file has several tables."""
        return f"sheet '{self.layout.sheet}', {words}" if self.names_sheet else words

    def fault(self, row: InputRow, column: str, message: str) -> Fault:
        """A fault that puts the cell's file, line and address before `message`."""
        place = self.address(row, column) if column in self.layout.columns else column
        return Fault(f"{place}: {message}", self.source(row))

    def _read(self, row: InputRow, column: str, parse: Callable[[str], T]) -> T:
        text = self.text(row, column)
        try:
            if isinstance(text, Uncalculated):
                raise TariffError("its formula has no saved result. Open the workbook in Excel and save it again.")
            return parse(text)
        except TariffError as error:
            if error.faults[0].source:
                raise
            raise TariffError([self.fault(row, column, str(error))]) from None

    def _number(self, text: str, presumed_mark: str | None = None) -> Decimal:
        text, _ = split_unit(text)
        if isinstance(text, StoredNumber):
            return parse_number(text, ".")
        if len(self.decimal_marks) == 1:
            return parse_number(text, *self.decimal_marks)
        readings = number_readings(text)
        ambiguous = len(set(readings.values())) > 1
        if ambiguous and self.decimal_marks:
            raise TariffError([self._mixed_marks])
        # Semicolons between cells are what Excel writes where the decimal mark is a comma.
        if ambiguous and self.layout.delimiter == ";":
            raise TariffError(
                f"'{text}' could mean {readings['.']} or {readings[',']}, and the rest of the file does not settle"
                " which. Use one decimal mark throughout, and no mark between thousands."
            )
        return parse_number(text, None if self.decimal_marks else presumed_mark)

    @cached_property
    def _mixed_marks(self) -> Fault:
        """One fault, at the first cell with the rarer mark, in place of one for each number that it puts in doubt."""
        showing = {mark: [row for row in self.rows if mark in _marks([row])] for mark in sorted(self.decimal_marks)}
        rare, usual = sorted(showing, key=lambda mark: len(showing[mark]))
        row = showing[rare][0]
        cell = next(cell for cell in row.cells if rare in _marks([InputRow(row.line, (cell,))]))
        return Fault(
            self.on_sheet(f"'{cell}' marks its decimals with a {MARK_NAMES[rare]},")
            + f" but row {showing[usual][0].line} uses a"
            f" {MARK_NAMES[usual]}, so the likes of 1{usual}050 cannot be read. Use one decimal mark throughout.",
            self.source(row),
        )


def cell_date(text: str, day_first: bool | None) -> datetime.date:
    """A cell's date, as typed or as the count of days that Excel stores."""
    if len(text) == 5 and text.isdecimal() and int(text) in _EXCEL_DAYS:  # a date cell that lost its format
        return _EXCEL_EPOCH + datetime.timedelta(int(text))
    return parse_date(text, day_first)


def read_table(path: Path, expected: WantedColumns) -> InputTable:
    """The rows below the header, without blank rows, `# comments` and repeats of the header."""
    with reading(path, limits.TABLE_BYTES):
        layout = sniff_table(path, expected, limits.ARCHIVE_BYTES)
    return _table(path, layout, _rows_within_limit(path, layout))


def read_sheets(path: Path, kinds: Mapping[str, WantedColumns]) -> dict[str, list[InputTable]]:
    """The tables of a workbook that holds several, by the first of `kinds` whose headings each sheet has.

    A sheet's name, place and being hidden mean nothing. One with none of these headings is passed over.
    """
    from tariff_pub.intake.tables.workbooks import sheets

    found: dict[str, list[InputTable]] = {kind: [] for kind in kinds}
    room = limits.TABLE_ROWS
    with reading(path, limits.TABLE_BYTES), office_file(path, "XLSX") as stream:
        for name, rows in sheets(stream, hidden=True):
            filled = (row for row in rows if any(row.cells))
            opening = list(islice(filled, limits.TITLE_ROWS))
            for kind, expected in kinds.items():
                if layout := sheet_layout(path, name, opening, expected):
                    body = [row for row in (*opening, *islice(filled, room + 1)) if row.line > layout.header.line]
                    if (room := room - len(body)) < 0:
                        raise TariffError(_TOO_LONG, Source(str(path)))
                    found[kind].append(replace(_table(path, layout, body), names_sheet=True))
                    break
    return found


def _table(path: Path, layout: TableLayout, body: list[InputRow]) -> InputTable:
    rows = [row for row in body if row.cells != layout.header.cells and not row.cells[0].startswith("# ")]
    if rows and is_units_row(rows[0].cells):
        layout = with_units(layout, rows.pop(0))
    width = len(layout.header.cells)
    long_rows = [row for row in rows if any(row.cells[width:])]
    # In a text file a stray delimiter shifts the cells after it. In a workbook these are only notes beside the table.
    if long_rows and layout.sheet is None:
        message = (
            f"this row has more cells than the table's {width} columns."
            f" Put quotation marks round any cell that holds {layout.delimiter!r}."
        )
        raise TariffError(Fault(message, Source(str(path), row.line)) for row in long_rows)
    return InputTable(str(path), layout, tuple(rows), frozenset(_marks(rows)), settle_day_first(_figures(rows)))


def _rows_within_limit(path: Path, layout: TableLayout) -> list[InputRow]:
    if layout.sheet is not None:
        from tariff_pub.intake.tables.workbooks import filled_rows

        with office_file(path, "XLSX") as stream:
            if filled_rows(stream, layout.sheet) - layout.header.line > limits.TABLE_ROWS:
                raise TariffError(_TOO_LONG, Source(str(path)))
    rows = list(islice(stream_rows(path, layout), limits.TABLE_ROWS + 1))
    if len(rows) > limits.TABLE_ROWS:
        raise TariffError(_TOO_LONG, Source(str(path)))
    return rows


def _figures(rows: Iterable[InputRow]) -> set[str]:
    """The typed cells that may be numbers or dates."""
    return {cell for cell in typed_cells(rows) if cell[-1:].isdigit() or cell[:1].isdigit() or cell[-1:] == ")"}


def _marks(rows: Iterable[InputRow]) -> set[str]:
    return decimal_marks(cell.rstrip("%¢p") for cell in _figures(rows))


def is_units_row(cells: Sequence[str]) -> bool:
    """Whether a row holds nothing but units, perhaps after a label such as `Unit`."""
    filled = [cell for cell in cells if cell]
    units = filled[1:] if len(filled) > 1 and _UNITS_LABEL.fullmatch(filled[0]) else filled
    return all((_UNIT.fullmatch(cell) or is_measure(cell)) and not number_readings(cell) for cell in units)


def with_units(layout: TableLayout, units: InputRow) -> TableLayout:
    """A row of units under the headings joins them, where callers check it."""
    pairs = zip_longest(layout.header.cells, units.cells[: len(layout.header.cells)], fillvalue="")
    cells = tuple(_with_unit(heading, unit.strip("()[]")) for heading, unit in pairs)
    return replace(layout, header=replace(layout.header, cells=cells))


def _with_unit(heading: str, unit: str) -> str:
    if not unit or _UNITS_LABEL.fullmatch(unit):
        return heading
    if (own := heading_unit(heading)) and is_measure(unit) and gas_unit(own) != gas_unit(unit):
        raise TariffError(f"the column {heading} has {unit} under it. State one unit.")
    return heading if own and is_measure(unit) and heading_remark(heading) == own else f"{heading} ({unit})"


def column_letters(index: int) -> str:
    """A spreadsheet's name for a column: A for 0, AA for 26."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
