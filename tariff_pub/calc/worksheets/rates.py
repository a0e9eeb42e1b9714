"""Makes the cells of the edition's figures: as in force, as the adjustment sets them, and as they follow by formula."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction
from graphlib import TopologicalSorter

from tariff_pub.calc.worksheets.cells import Network, WorksheetCell, half_digit, new_id, use
from tariff_pub.calc.worksheets.grids import with_formula, with_given
from tariff_pub.calc.worksheets.link import CellPosition, with_column
from tariff_pub.errors import TariffError, suggest
from tariff_pub.formula.syntax import Call, Expr, Number, Reference, path_text
from tariff_pub.library.log import FaultLog
from tariff_pub.measures.stated_unit import unit_agrees, wrong_unit
from tariff_pub.model.charge import Figure
from tariff_pub.model.edition import Edition
from tariff_pub.model.worksheets.inputs import Inputs
from tariff_pub.model.worksheets.method import COLUMN, NEW, OLD, SINGLE, Binding

_FOLLOWS = "is a formula in the edition. Set the figures that it uses instead."


def add_bindings(network: Network, place: CellPosition, log: FaultLog) -> None:
    """Adds a cell for each figure that a worksheet's `rates` set."""
    for binding in place.sheet.bindings:
        with log.catching(binding.formula.source):
            for column, figure in _targets(binding, place):
                if figure.id in network.bound:
                    first = network.cells[new_id(figure.id)].source
                    raise TariffError(f"{figure.id} is already set, at {first}. Remove one.")
                cell = with_formula(_new(figure), binding.formula, replace(place, column=column, figure=figure.id))
                if figure.value.number is None:
                    cell = replace(cell, places=_places_of_operands(cell, network))
                network.cells[cell.id], network.bound[figure.id] = cell, place.sheet


def _targets(binding: Binding, place: CellPosition) -> Iterator[tuple[str, Figure]]:
    """Figures that are formulas follow by themselves, and are left as they are."""
    path = binding.target.path
    columns = list(place.columns[place.sheet.id]) if COLUMN in path else []
    found = [
        (column, figure)
        for column in columns or [SINGLE]
        for figure in figures_under(path_text(with_column(path, column)), place.figures)
    ]
    if not found:
        name = path_text(with_column(path, columns[0] if columns else SINGLE))
        raise TariffError(f"{name} is not a charge of the edition in force. {suggest(name, place.figures)}")
    if not columns and all(figure.formula for _, figure in found):
        raise TariffError(f"{binding.target} {_FOLLOWS}")
    return ((column, figure) for column, figure in found if not figure.formula and figure.value.kind != "see")


def figures_under(name: str, figures: Mapping[str, Figure]) -> list[Figure]:
    """The figure of that id, or every block and variant of that charge."""
    if name in figures:
        return [figures[name]]
    starts = (f"{name}.", f"{name}[")
    return [figure for key, figure in figures.items() if key.startswith(starts)] if "." in name else []


def add_stated(network: Network, inputs: Inputs, base: Edition, log: FaultLog) -> None:
    """Adds a cell for each rate that the analyst states outright. It takes the place of a derived one."""
    for name, given in inputs.stated.items():
        figure = base.figures.get(name)
        other = next((str(unit) for unit in given.headed_units if figure and unit != figure.unit), None)
        if figure and not unit_agrees(given.shown_unit, figure.unit, base.book.currency):
            log.add(f"{given.address}: {wrong_unit(given.shown_unit, name, figure.unit)}", given.source)
        elif figure and other:
            message = f"its heading or its row says {other}, but {name} is in {str(figure.unit) or 'plain numbers'}."
            log.add(f"{given.address}: {message} Convert the figure, and state that unit.", given.source)
        elif figure and given.kept and figure.value.amount is None:
            log.add(
                f"{given.address}: {base} has no figure for {name} to keep. Type it, or delete the row.", given.source
            )
        elif figure and not figure.formula:
            given = replace(given, value=figure.value) if given.kept else given
            cell = replace(_new(figure), places=max(figure.value.places, given.value.places))
            network.cells[cell.id] = with_given(cell, given, exact=True)
            network.bound.pop(name, None)
            network.stated.append(name)
        else:
            problem = _FOLLOWS if figure else f"is not a figure of {base}. {suggest(name, base.figures)}"
            log.add(f"{given.address}: {name[:80]} {problem}", given.source)


def add_followers(network: Network, base: Edition) -> None:
    """Adds a cell for each of the edition's own formulas that uses a figure which moves."""
    users = defaultdict(list)
    for figure in base.figures.values():
        for operand in figure.links.values():
            users[operand].append(figure.id)
    moving, waiting = {*network.bound, *network.stated}, [*network.bound, *network.stated]
    needs: dict[str, list[str]] = {}
    while waiting:
        for name in users[waiting.pop()]:
            if name not in moving:
                moving.add(name)
                waiting.append(name)
                needs[name] = [each for each in base.figures[name].links.values() if each]
    for name in TopologicalSorter(needs).static_order():
        if name in needs and all(_is_known(each, network, base) for each in needs[name]):
            figure = base.figures[name]
            assert figure.formula
            cell = replace(_new(figure), expr=_relinked(figure.formula.expr, figure), text=figure.formula.text)
            if figure.value.number is None:
                places = base.documents[figure.document].charges[figure.charge].places
                cell = replace(cell, places=_places_of_operands(cell, network) if places is None else places)
            network.cells[cell.id] = cell
    network.following = [name for name in base.figures if name in needs and new_id(name) in network.cells]


def _is_known(figure: str, network: Network, base: Edition) -> bool:
    return new_id(figure) in network.cells or base.figures[figure].value.amount is not None


def _relinked(expr: Expr, figure: Figure) -> Expr:
    if isinstance(expr, Call):
        return Call(expr.name, tuple(_relinked(argument, figure) for argument in expr.arguments))
    if isinstance(expr, Reference):
        name = figure.links[expr]
        return use(new_id(name)) if name else Number(Fraction(0))
    return expr


def add_unmoved(network: Network, base: Edition, hidden_decimals: bool, log: FaultLog) -> None:
    """Adds a cell, at its value in force, for each figure that a formula names and the adjustment does not set."""
    for cell in list(network.cells.values()):
        for name in cell.uses:
            side, _, key = name.partition(".")
            if side in (OLD, NEW) and name not in network.cells:
                figure = base.figures[key]
                if figure.value.amount is None:
                    log.add(f"{key} has no number in {base}. Put it on record there, or use an input.", cell.source)
                    continue
                is_rate = base.documents[figure.document].charges[figure.charge].kind == "charge"
                # A utility may carry its rates with more decimals than its handbook prints.
                is_rounded = hidden_decimals and is_rate and side == OLD
                rounding_error = half_digit(figure.value) if is_rounded else Fraction(0)
                kept = replace(_new(figure), id=name, round=False, given=figure.value, rounding_error=rounding_error)
                network.cells[name] = replace(kept, label=f"{figure.label}, in force")


def _new(figure: Figure) -> WorksheetCell:
    return WorksheetCell(new_id(figure.id), figure.label, figure.unit, figure.value.places, figure.source, round=True)


def _places_of_operands(cell: WorksheetCell, network: Network) -> int:
    """For a figure that is nil or not on record, and so shows no decimals of its own."""
    operands = [network.cells[name] for name in cell.uses if name in network.cells]
    alike = [each for each in operands if each.unit.as_counted().size == cell.unit.as_counted().size]
    return max((each.places for each in alike or operands), default=cell.places)
