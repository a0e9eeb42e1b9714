"""Makes the cells of each worksheet."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from tariff_pub.calc.worksheets.cells import (
    Agreement,
    Network,
    WorksheetCell,
    WorksheetGrid,
    WorksheetRow,
    expected_id,
    half_digit,
    use,
    worked_id,
)
from tariff_pub.calc.worksheets.link import CellPosition, find_line, link
from tariff_pub.errors import TariffError, suggest
from tariff_pub.formula.syntax import Call, Formula, Number
from tariff_pub.library.log import FaultLog
from tariff_pub.model.calendar import long_date
from tariff_pub.model.worksheets.inputs import Given, Inputs
from tariff_pub.model.worksheets.method import SINGLE, WorksheetLine, cell_id
from tariff_pub.model.worksheets.months import last_day_of


def add_grid(network: Network, place: CellPosition, inputs: Inputs, log: FaultLog) -> None:
    """Adds one worksheet's cells, printed rows and checks to the network."""
    rows: list[WorksheetRow] = []
    for line in place.sheet.lines.values():
        with log.catching(line.source):
            columns = place.columns_of(place.sheet, line)
            own = {column: _cell(line, replace(place, column=column)) for column in columns}
            parts = _layered(line, own, place, inputs) if line.layer_months else _plain(line, own, inputs, network)
            for row, cells in parts:
                if line.total:
                    cells[SINGLE] = _total(cell_id(place.sheet.id, line.id), row, cells)
                network.cells.update((cell.id, cell) for cell in cells.values())
                rows.append(replace(row, cells={column: cell.id for column, cell in cells.items()}))
            if line.sums_to is not None:
                expected = _expected(line, line.sums_to, place)
                network.cells[expected.id] = expected
                network.agreements.append(Agreement(tuple(cell.id for cell in own.values()), expected.id))
            _check_carry(line, place)
    network.grids.append(WorksheetGrid(place.sheet, place.columns[place.sheet.id], tuple(rows)))


def _cell(line: WorksheetLine, place: CellPosition) -> WorksheetCell:
    label = " – ".join(filter(None, (line.label, place.columns[place.sheet.id].get(place.column))))
    cell = WorksheetCell(cell_id(place.sheet.id, line.id, place.column), label, line.unit, line.places, line.source)
    formula = line.formula(place.column)
    return replace(with_formula(cell, formula, place), round=line.round) if formula else cell


def with_formula(cell: WorksheetCell, formula: Formula, place: CellPosition) -> WorksheetCell:
    """The cell with `formula`, linked to the cells that it means at `place`."""
    try:
        return replace(cell, expr=link(formula.expr, place), text=formula.text, source=formula.source)
    except TariffError as error:
        raise TariffError(error.at(formula.source)) from None


def with_given(cell: WorksheetCell, given: Given, exact: bool) -> WorksheetCell:
    """The cell with an input's value in place of any formula. Unless `exact`, it counts as rounded."""
    rounding_error = Fraction(0) if exact else half_digit(given.value, cell.places)
    return WorksheetCell(
        cell.id,
        cell.label,
        cell.unit,
        cell.places,
        given.source,
        given=given.value,
        address=given.address,
        rounding_error=rounding_error,
    )


def _plain(
    line: WorksheetLine, own: dict[str, WorksheetCell], inputs: Inputs, network: Network
) -> Iterator[tuple[WorksheetRow, dict[str, WorksheetCell]]]:
    given = {column: inputs.cells[cell.id] for column, cell in own.items() if cell.id in inputs.cells}
    # A figure that is both given and worked out is printed both ways, and the two must agree.
    both = {column: replace(own[column], id=worked_id(own[column].id)) for column in given if own[column].expr}
    network.agreements += [Agreement((own[column].id,), worked.id) for column, worked in both.items()]
    if both:
        yield WorksheetRow(line, f"{line.label}, as worked out", {}, main=False), both
    filled = {column: with_given(own[column], each, line.exact) for column, each in given.items()}
    yield WorksheetRow(line, f"{line.label}, as given" if both else line.label, {}), own | filled


def _layered(
    line: WorksheetLine, own: dict[str, WorksheetCell], place: CellPosition, inputs: Inputs
) -> Iterator[tuple[WorksheetRow, dict[str, WorksheetCell]]]:
    """Each earlier layer, the new one, and the sum of those in force."""
    assert line.layer_months
    earlier = inputs.layers.get(cell_id(place.sheet.id, line.id), ())
    exact = not place.method.hidden_decimals
    layers = {
        (layer.starts, layer.expires): {
            column: with_given(cell, layer.rates[column], exact) for column, cell in own.items()
        }
        for layer in earlier
    }
    layers[place.effective, last_day_of(place.effective, line.layer_months)] = own
    in_force = []
    for (starts, expires), cells in layers.items():
        if expires < place.effective:
            state = "expired"
        elif cells is own:
            state = "new"
        else:
            state = "continuing"
        term = f"{long_date(starts)} to {long_date(expires)}"
        label = f"{state.capitalize()} layer, {term}"
        named = {
            column: replace(
                cell, id=f"{cell.id} ({starts} to {expires})", label=f"{cell.label} – {state} layer, {term}"
            )
            for column, cell in cells.items()
        }
        if expires >= place.effective:
            in_force.append(named)
        yield WorksheetRow(line, label, {}, main=False, term=(starts, expires)), dict(named)
    sums = {column: Call("sum", tuple(use(layer[column].id) for layer in in_force)) for column in own}
    text = "the sum of the layers in force"
    yield (
        WorksheetRow(line, line.label, {}),
        {column: replace(own[column], expr=sums[column], text=text) for column in own},
    )


def _total(name: str, row: WorksheetRow, cells: dict[str, WorksheetCell]) -> WorksheetCell:
    line, parts = row.line, tuple(use(cell.id) for cell in cells.values())
    own = f"{name} (total)" if row.main else f"{name} (total: {row.label})"
    return WorksheetCell(
        own, row.label, line.unit, line.places, line.source, Call("sum", parts), "the sum of the columns"
    )


def _expected(line: WorksheetLine, sums_to: Decimal | Formula, place: CellPosition) -> WorksheetCell:
    cell = WorksheetCell(expected_id(cell_id(place.sheet.id, line.id)), line.label, line.unit, line.places, line.source)
    if isinstance(sums_to, Formula):
        return with_formula(cell, sums_to, place)
    return replace(cell, expr=Number(Fraction(sums_to) * line.unit.in_formulas))


def _check_carry(line: WorksheetLine, place: CellPosition) -> None:
    if line.carry is None:
        return
    is_monthly = bool(place.sheet.months) and not line.single
    if name := line.carried_figure:
        if not is_monthly:
            raise TariffError(f"only months are carried from the editions. Write `formula: {line.carry}` instead.")
        if name not in place.figures:
            raise TariffError(f"{name} is not a figure of the edition in force. {suggest(name, place.figures)}")
        unit = place.figures[name].unit
    else:
        sheet, origin, rest = find_line(line.carry, place)
        unit = origin.unit
        alike = origin.single == line.single and (line.single or bool(sheet.months) == is_monthly)
        if rest or not (alike or (is_monthly and origin.single)):
            raise TariffError(f"{line.carry} has other columns than this line. Carry from a line with the same ones.")
    if unit != line.unit:
        raise TariffError(f"{line.carry} is in {unit}, but this line is in {line.unit}. Make them agree.")
