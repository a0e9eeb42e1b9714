"""What an adjustment hands on to the next: closing balances, standing inputs and the layers still in force."""

from collections.abc import Iterator
from datetime import date

from tariff_pub.calc.worksheets.derivation import Derivation
from tariff_pub.calc.worksheets.link import CellPosition, find_line
from tariff_pub.measures.values import Value, rounded, trimmed
from tariff_pub.model.worksheets.inputs import Carried
from tariff_pub.model.worksheets.method import Worksheet, WorksheetLine, cell_id

FURTHER_PLACES = 3  # a balance goes forward with more decimals than it prints, so that rounding does not build up


def carry_forward(result: Derivation, effective: date) -> Carried:
    """The inputs that `result` supplies to the adjustment of `effective`.

    A layer that has expired by `effective` is handed on once more, so that the next exhibit shows it ending.
    """
    cells: dict[str, Value] = {}
    layers = {}
    for grid in result.network.grids:
        for line in grid.sheet.lines.values():
            cells.update(_carried_cells(result, grid.sheet, line, effective))
            layers[cell_id(grid.sheet.id, line.id)] = tuple(
                (*row.term, {column: _value(result, cell) for column, cell in row.cells.items()})
                for row in grid.rows
                if row.line is line and row.term and row.term[1] >= result.inputs.effective
            )
    return Carried(cells, layers, tuple(result.network.stated))


def _carried_cells(
    result: Derivation, sheet: Worksheet, line: WorksheetLine, effective: date
) -> Iterator[tuple[str, Value]]:
    if line.carry is None:
        return
    columns = {grid.sheet.id: grid.columns for grid in result.network.grids}
    home, origin, _ = find_line(line.carry, CellPosition(result.method, result.inputs.effective, {}, columns, sheet))
    # Months that were only estimated are left blank, for the actual figures.
    estimated = list(columns[sheet.id])[::-1][: sheet.months.estimated] if sheet.months else []
    for column in sheet.columns_of(line, effective):
        name = cell_id(home.id, origin.id, column)
        if name in result.values and column not in estimated:
            yield cell_id(sheet.id, line.id, column), _value(result, name)


def _value(result: Derivation, name: str) -> Value:
    cell, exact = result.network.cells[name], result.values[name]
    if cell.given:
        return cell.given
    printed = rounded(exact, cell.places)
    return Value("number", printed if printed == exact else trimmed(exact, cell.places + FURTHER_PLACES))
