"""Lays a method out for one date, and finds what is wrong with it whatever the inputs are."""

from collections.abc import Mapping
from graphlib import CycleError, TopologicalSorter

from tariff_pub.calc.worksheets.cells import Network, WorksheetCell
from tariff_pub.calc.worksheets.grids import add_grid
from tariff_pub.calc.worksheets.link import CellPosition
from tariff_pub.calc.worksheets.rates import add_bindings, add_followers, add_stated, add_unmoved
from tariff_pub.errors import TariffError, suggest
from tariff_pub.formula.unit_check import check_units
from tariff_pub.library.log import FaultLog
from tariff_pub.model.edition import Edition
from tariff_pub.model.worksheets.inputs import Inputs
from tariff_pub.model.worksheets.method import Method


def lay_out_network(method: Method, inputs: Inputs, base: Edition) -> Network:
    """Makes and checks every cell of an adjustment, without working any out.

    Its cells come in working order: each after those that it uses.
    """
    network, log = Network(), FaultLog()
    columns = {name: sheet.columns(inputs.effective) for name, sheet in method.worksheets.items()}
    places = [
        CellPosition(method, inputs.effective, base.figures, columns, sheet) for sheet in method.worksheets.values()
    ]
    for place in places:
        add_grid(network, place, inputs, log)
    for place in places:
        add_bindings(network, place, log)
    add_stated(network, inputs, base, log)
    for name in method.renews:
        if name not in base.documents:
            log.add(f"renews: {name} is not a document of {base}. {suggest(name, base.documents)}", method.source)
    add_followers(network, base)
    add_unmoved(network, base, method.hidden_decimals, log)
    _check_units(network.cells, log)
    log.raise_any()
    network.cells = _in_working_order(network.cells)
    return network


def _check_units(cells: Mapping[str, WorksheetCell], log: FaultLog) -> None:
    units = {name: cell.unit for name, cell in cells.items()}
    for cell in cells.values():
        if cell.expr:
            with log.catching(cell.source):
                check_units(cell.expr, lambda reference: units.get(str(reference.path[0])), cell.unit)


def _in_working_order(cells: Mapping[str, WorksheetCell]) -> dict[str, WorksheetCell]:
    try:
        order = TopologicalSorter({name: cell.uses for name, cell in cells.items()}).static_order()
        return {name: cells[name] for name in order}
    except CycleError as error:
        circle = error.args[1][::-1]
        message = f"these formulas form a cycle: {' → '.join(circle)}. Make one of them an input."
        raise TariffError(message, cells[circle[0]].source) from None
