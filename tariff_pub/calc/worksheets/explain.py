"""Traces a rate back to its inputs."""

from dataclasses import dataclass
from decimal import Decimal

from tariff_pub.calc.worksheets.cells import new_id, worked_id
from tariff_pub.calc.worksheets.derivation import Derivation
from tariff_pub.calc.worksheets.rates import figures_under
from tariff_pub.errors import Source, TariffError, suggest


@dataclass(frozen=True, slots=True)
class Step:
    """One figure of a trace. An input has no `formula`; `cell` is its place in the file that `source` names."""

    id: str
    label: str
    value: Decimal
    unit: str
    formula: str
    uses: tuple[str, ...]
    source: Source
    cell: str
    depth: int


def explain(result: Derivation, name: str) -> list[Step]:
    """The steps from a result back to its inputs, depth first.

    `name` is a figure, a charge, or a worksheet's line or cell. Each step comes once, under its first user.
    """
    cells = result.network.cells
    waiting = [(root, 0) for root in reversed(_roots(result, name.strip().lower()))]
    steps: dict[str, Step] = {}
    while waiting:
        current, depth = waiting.pop()
        if current not in steps:
            cell = cells[current]
            uses = (*cell.uses, *([worked_id(current)] if worked_id(current) in cells else []))
            value = result.shown(current).amount or Decimal(0).scaleb(-cell.places)
            steps[current] = Step(
                current, cell.label, value, str(cell.unit), cell.text, uses, cell.source, cell.address, depth
            )
            waiting += [(each, depth + 1) for each in reversed(uses)]
    return list(steps.values())


def _roots(result: Derivation, name: str) -> list[str]:
    network = result.network
    moved = {*network.bound, *network.stated, *network.following}
    figures = [figure.id for figure in figures_under(name, result.base.figures)]
    if roots := [new_id(figure) for figure in figures if figure in moved]:
        return roots
    lines = [cell for grid in network.grids for row in grid.rows if row.main for cell in row.cells.values()]
    if roots := [cell for cell in lines if cell == name or ("." in name and cell.startswith((f"{name}.", f"{name} ")))]:
        return roots
    if figures:
        raise TariffError(f"this adjustment leaves {name} as it is in {result.base}. There is nothing to trace.")
    remedy = suggest(name, [*(each for each in result.base.figures if each in moved), *lines])
    raise TariffError(f"{name[:80]} is neither a charge nor a line of a worksheet. {remedy}")
