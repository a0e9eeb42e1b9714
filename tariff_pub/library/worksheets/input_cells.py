"""Reads the cells of input tables, alike in files of their own and in the workbook. No blank is taken for zero."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date

from tariff_pub.errors import Fault, TariffError, suggest
from tariff_pub.intake.tables.layout import heading_remark
from tariff_pub.intake.tables.rows import InputRow, Uncalculated
from tariff_pub.intake.tables.table import InputTable, column_letters
from tariff_pub.intake.values.stated_units import stated_unit
from tariff_pub.library.log import FaultLog
from tariff_pub.library.worksheets import files
from tariff_pub.measures.units import Unit
from tariff_pub.measures.values import NIL, Value
from tariff_pub.model.worksheets.inputs import Given, Layer
from tariff_pub.model.worksheets.method import Worksheet, WorksheetLine, cell_id

_NIL = ("nil", "-", "–", "—")
_MAX_RANGES = 20  # named in one message


class CellReader:
    """Gathers one adjustment's figures, and logs their faults. `last_figure` gives a cell's value last time."""

    def __init__(self, currency: str, log: FaultLog, last_figure: Callable[[str], Value | None]) -> None:
        self.currency, self.log, self._last_figure = currency, log, last_figure
        self.cells: dict[str, Given] = {}
        self.layers: dict[str, tuple[Layer, ...]] = {}
        self.stated: dict[str, Given] = {}
        self._blanks: dict[tuple[str, str | None], list[tuple[InputTable, InputRow, str]]] = defaultdict(list)

    def read_input(self, table: InputTable, row: InputRow, column: str, name: str, line: WorksheetLine) -> None:
        """Takes the cell as the input `name`, provided that any unit given for it is the line's own."""
        with self.log.catching(table.source(row)):
            self._check_units(table, row, column, line.unit)
            if table.text(row, column).lower() == files.SAME:
                self.cells[name] = self._kept(table, row, column, name, line)
            elif not self._is_blank(table, row, column):
                self.cells[name] = self._figure(table, row, column, line)

    def read_stated(self, table: InputTable, row: InputRow, column: str, name: str) -> None:
        """Takes the cell as a rate. Its unit is checked, and `same` is filled in, once the edition is known."""
        with self.log.catching(table.source(row)):
            if table.text(row, column).lower() == files.SAME:
                self.stated[name] = Given(NIL, table.source(row), table.address(row, column), kept=True)
            elif not self._is_blank(table, row, column):
                given = _given(table, row, column, is_percent=table.unit(row, column) == "%")
                units = tuple(unit for unit, _, _ in _headed_units(table, row, column))
                self.stated[name] = replace(given, headed_units=units)

    def read_layers(self, table: InputTable, rows: Iterable[InputRow], sheet: Worksheet, effective: date) -> None:
        """Takes the rows as the earlier layers of the worksheet's lines."""
        headings = files.layer_headings(sheet, effective)
        found: dict[str, dict[tuple[date, date], Layer]] = {line.id: {} for line in files.layered_lines(sheet)}
        for row in rows:
            with self.log.catching(table.source(row)):
                name = table.text(row, "line").lower().removeprefix(f"{sheet.id}.")
                if name not in found:
                    if table.is_total(row, "line"):
                        continue
                    raise TariffError([table.fault(row, "line", f"{name[:80]} has no layers. {suggest(name, found)}")])
                term, line, rates = _term(table, row, effective), sheet.lines[name], {}
                if term in found[name]:
                    raise TariffError([table.fault(row, "starts", "this layer is given twice. Remove one.")])
                for column in sheet.columns_of(line, effective):
                    self._check_units(table, row, headings[column], line.unit)
                    if not self._is_blank(table, row, headings[column]):
                        rates[column] = self._figure(table, row, headings[column], line)
                if len(rates) == len(sheet.columns_of(line, effective)):
                    found[name][term] = Layer(*term, rates)
        for name, layers in found.items():
            self.layers[cell_id(sheet.id, name)] = tuple(layers[term] for term in sorted(layers))

    def report_blanks(self) -> None:
        """Logs one fault for each table that has cells still to fill in."""
        for blanks in self._blanks.values():
            table, row, column = min(blanks, key=lambda blank: blank[1].line)
            if len(blanks) == 1:
                fault = table.fault(row, column, "this is blank. Type the figure, or nil if there is none.")
            else:
                ranges = _ranges([(table.layout.columns[column], row.line) for _, row, column in blanks])
                listed = ", ".join(ranges[:_MAX_RANGES]) + (" and more" if len(ranges) > _MAX_RANGES else "")
                remedy = f"Type each figure, nil, or {files.SAME} to keep the last one."
                fault = Fault(table.on_sheet(f"{len(blanks):,} cells are blank: {listed}. {remedy}"), table.source(row))
            self.log.faults.append(fault)

    def _is_blank(self, table: InputTable, row: InputRow, column: str) -> bool:
        if is_filled(table, row, column):
            return False
        self._blanks[table.file, table.layout.sheet].append((table, row, column))
        return True

    def _figure(self, table: InputTable, row: InputRow, column: str, line: WorksheetLine) -> Given:
        table.check_unit(row, column, line.id, line.unit, self.currency)
        return _given(table, row, column, is_percent=line.unit.numerator == "%")

    def _kept(self, table: InputTable, row: InputRow, column: str, name: str, line: WorksheetLine) -> Given:
        """The figure that the analyst sees beside the cell, or else the one in the last adjustment's inputs."""
        if is_filled(table, row, files.LAST):
            value: Value | None = self._figure(table, row, files.LAST, line).value
        else:
            value = self._last_figure(name)
        if value is None:
            raise TariffError([table.fault(row, column, "there is no last figure to keep. Type this one.")])
        return Given(value, table.source(row), table.address(row, column), kept=True)

    def _check_units(self, table: InputTable, row: InputRow, column: str, unit: Unit) -> None:
        for found, place, heading in _headed_units(table, row, column):
            if found != unit:
                message = f"the method takes this in {str(unit) or 'plain numbers'}, not {found}."
                self.log.faults.append(
                    table.fault(place, heading, f"{message} Convert the figures, and state that unit.")
                )


def is_filled(table: InputTable, row: InputRow, column: str) -> bool:
    """Whether the cell holds anything, be it only a formula with no saved result."""
    text = table.text(row, column)
    return bool(text) or isinstance(text, Uncalculated)


def named_rows(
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


def _headed_units(table: InputTable, row: InputRow, column: str) -> Iterator[tuple[Unit, InputRow, str]]:
    """The unit in the column's heading and, in a table of one figure a row, that of the row. Each has its place."""
    if unit := stated_unit(heading_remark(table.heading(column))):
        yield unit, table.layout.header, column
    if column in ("value", files.THIS) and (unit := stated_unit(table.text(row, "unit"))):
        yield unit, row, "unit"


def _given(table: InputTable, row: InputRow, column: str, is_percent: bool) -> Given:
    read = table.number if is_percent else table.quantity  # 1,050% is no likelier to be 1050 than 1.05
    value = NIL if table.text(row, column).lower() in _NIL else Value("number", read(row, column))
    return Given(value, table.source(row), table.address(row, column), table.unit(row, column))


def _term(table: InputTable, row: InputRow, effective: date) -> tuple[date, date]:
    starts, expires = table.date(row, "starts"), table.date(row, "expires")
    if starts >= effective:
        message = f"only layers that start before {effective} go here. The method works out the new one."
        raise TariffError([table.fault(row, "starts", message)])
    if expires < starts:
        raise TariffError([table.fault(row, "expires", "this is before the layer starts. Correct one.")])
    return starts, expires


def _ranges(cells: Sequence[tuple[int, int]]) -> list[str]:
    """Cells, each a column's index and a row's number, as the rectangles that they fill: `B8:D13`."""
    left, ranges = set(cells), []
    for column, row in sorted(cells):
        if (column, row) in left:
            last_column, last_row = column, row
            while (column, last_row + 1) in left:
                last_row += 1
            rows = range(row, last_row + 1)
            while all((last_column + 1, each) in left for each in rows):
                last_column += 1
            left -= {(across, down) for across in range(column, last_column + 1) for down in rows}
            corners = f"{column_letters(column)}{row}", f"{column_letters(last_column)}{last_row}"
            ranges.append(":".join(dict.fromkeys(corners)))
    return ranges
