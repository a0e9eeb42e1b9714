"""Traces a rate back to its inputs."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from tariff_pub.calc.worksheets.cells import expected_id, new_id, worked_id
from tariff_pub.calc.worksheets.derivation import Derivation
from tariff_pub.calc.worksheets.rates import figures_under
from tariff_pub.errors import Source, TariffError, suggest

_SHORT_TRACE = 16  # steps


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


def shortened(steps: Sequence[Step], depth: int | None) -> list[Step]:
    """A trace cut off `depth` steps from its results. With no depth, as deep as fits on a screen."""
    by_id = {step.id: step for step in steps}
    roots = [step.id for step in steps if step.depth == 0]
    # Level by level, so that a figure used twice stands under its nearest user.
    under: dict[str, list[str]] = {name: [] for name in roots}
    level, reached = roots, 0
    while level and (depth is None or reached < depth):
        users: dict[str, str] = {}
        for user in level:
            users |= {name: user for name in by_id[user].uses if name not in under and name not in users}
        if depth is None and reached and len(under) + len(users) > _SHORT_TRACE:
            break
        for name, user in users.items():
            under[user].append(name)
            under[name] = []
        level, reached = list(users), reached + 1
    kept, waiting = [], [(name, 0) for name in reversed(roots)]
    while waiting:
        name, at = waiting.pop()
        kept.append(replace(by_id[name], depth=at))
        waiting += [(each, at + 1) for each in reversed(under[name])]
    return kept


def _roots(result: Derivation, name: str) -> list[str]:
    network = result.network
    moved = {*network.bound, *network.stated, *network.following}
    figures = [figure.id for figure in figures_under(name, result.base.figures)]
    if roots := [new_id(figure) for figure in figures if figure in moved]:
        return roots
    lines = [cell for grid in network.grids for row in grid.rows if row.main for cell in row.cells.values()]
    if roots := [cell for cell in lines if cell == name or ("." in name and cell.startswith((f"{name}.", f"{name} ")))]:
        return [*roots, expected_id(name)] if expected_id(name) in network.cells else roots
    if name in network.cells:  # any step of another trace
        return [name]
    if figures:
        raise TariffError(f"this adjustment leaves {name} as it is in {result.base}. There is nothing to trace.")
    remedy = suggest(name, [*(each for each in result.base.figures if each in moved), *lines])
    raise TariffError(f"{name[:80]} is neither a charge nor a line of a worksheet. {remedy}")
