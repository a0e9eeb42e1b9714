"""What an adjustment hands on to the next: closing balances, standing inputs and the layers still in force."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from datetime import date

from tariff_pub.calc.worksheets.cells import new_id
from tariff_pub.calc.worksheets.derivation import Derivation
from tariff_pub.calc.worksheets.link import CellPosition, find_line
from tariff_pub.library.worksheets.files import input_cells
from tariff_pub.measures.values import Value, rounded, trimmed
from tariff_pub.model.edition import Edition
from tariff_pub.model.worksheets.inputs import CarriedForward, last_of
from tariff_pub.model.worksheets.method import Method, Worksheet, WorksheetLine, cell_id
from tariff_pub.model.worksheets.months import month_key

FURTHER_PLACES = 3  # a balance goes forward with more decimals than it prints, so that rounding does not build up


def carry_forward(result: Derivation, effective: date) -> CarriedForward:
    """The inputs that `result` supplies to the adjustment of `effective`.

    A layer that has expired by `effective` is handed on once more, so that the next exhibit shows it ending.
    """
    cells, origins, layers, last = {}, {}, {}, {}
    for grid in result.network.grids:
        for line in grid.sheet.lines.values():
            for column, origin, is_on_record in _origins(result, grid.sheet, line, effective):
                name = cell_id(grid.sheet.id, line.id, column)
                if origin in result.values and line.is_input(column):
                    cells[name] = _value(result, origin)
                    if is_on_record:
                        origins[name] = f"the adjustment of {result.inputs.effective}"
            layers[cell_id(grid.sheet.id, line.id)] = tuple(
                (*row.term, {column: _value(result, cell) for column, cell in row.cells.items()})
                for row in grid.rows
                if row.line is line and row.term and row.term[1] >= result.inputs.effective
            )
        for name in input_cells(grid.sheet, effective):
            if figure := last_of(result.method, result.inputs, name):
                last[name] = figure
    return CarriedForward(cells, layers, tuple(result.network.stated), origins, last, result.inputs.reasons)


def with_rates_on_record(
    carried: CarriedForward, method: Method, effective: date, edition_on: Callable[[date], Edition | None]
) -> CarriedForward:
    """Adds each past month's figure that is carried from the edition in force on its first day."""
    cells, origins = dict(carried.cells), dict(carried.origins)
    for sheet in method.worksheets.values():
        for name, (line, month) in input_cells(sheet, effective).items():
            if line.carried_figure and sheet.months and not line.single and month < month_key(effective):
                edition = edition_on(date.fromisoformat(f"{month}-01"))
                figure = edition.figures.get(line.carried_figure) if edition else None
                if edition and figure and figure.value.amount is not None and figure.unit == line.unit:
                    cells[name], origins[name] = figure.value, f"order {edition.entry.order}"
    return replace(carried, cells=cells, origins=origins)


def _origins(
    result: Derivation, sheet: Worksheet, line: WorksheetLine, effective: date
) -> Iterator[tuple[str, str, bool]]:
    """Each column, the cell of `result` that it is carried from, and whether that is a matter of record."""
    if line.carry is None:
        return
    columns = {grid.sheet.id: grid.columns for grid in result.network.grids}
    if figure := line.carried_figure:
        in_force = new_id(figure)
    else:
        place = CellPosition(result.method, result.inputs.effective, {}, columns, sheet)
        home, origin, _ = find_line(line.carry, place)
        in_force = cell_id(home.id, origin.id)
        if origin.single == line.single:
            # Months that were only estimated are left blank, for the actual figures.
            estimated = list(columns[sheet.id])[::-1][: sheet.months.estimated] if sheet.months else []
            for column in sheet.columns_of(line, effective):
                if column not in estimated:
                    yield column, cell_id(home.id, origin.id, column), origin is not line
            return
    # A price that `result` set has held in each month since. Those before keep theirs, which were never estimates.
    for month in sheet.columns_of(line, effective):
        if month < month_key(result.inputs.effective):
            yield month, cell_id(sheet.id, line.id, month), True
        elif month < month_key(effective):
            yield month, in_force, True


def _value(result: Derivation, name: str) -> Value:
    cell, exact = result.network.cells[name], result.values[name]
    if cell.given:
        return cell.given
    printed = rounded(exact, cell.places)
    return Value("number", printed if printed == exact else trimmed(exact, cell.places + FURTHER_PLACES))
