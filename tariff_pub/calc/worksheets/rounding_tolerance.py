"""How far the rounding of the inputs could move each result.

Each rounded input may be out by half its last digit. Its effect on every later cell is followed separately, to first
order, so that effects which cancel (a share of a total, a price over its own volumes) are seen to cancel. The range of
a cell is the worst case: all effects in one direction.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction

from tariff_pub.calc.worksheets.cells import WorksheetCell
from tariff_pub.calc.worksheets.solve import work_out
from tariff_pub.errors import TariffError
from tariff_pub.measures.values import rounded

_GRAIN = 10**24  # effects are whole numbers of this fraction of a unit, which keeps them small and quick


@dataclass(frozen=True, slots=True)
class Tolerance:
    """`effects` gives, for each source of doubt, how far it can move the cell from `middle`."""

    middle: Fraction
    effects: Mapping[str, int]

    @property
    def reach(self) -> Fraction:
        return Fraction(sum(map(abs, self.effects.values())), _GRAIN)

    @property
    def ends(self) -> tuple[Fraction, Fraction]:
        return self.middle - self.reach, self.middle + self.reach


def spreads(
    cells: Mapping[str, WorksheetCell], values: Mapping[str, Fraction], wanted: Iterable[str]
) -> dict[str, Tolerance]:
    """Of the `wanted` cells and of all that they use."""
    needed = set(wanted)
    for name in reversed(list(cells)):
        if name in needed:
            needed.update(cells[name].uses)
    found: dict[str, Tolerance] = {}
    for name, cell in cells.items():
        if name in needed:
            spread = _followed(cell, cells, found, values[name]) if cell.expr else _own(name, values[name], cell.doubt)
            found[name] = _after_rounding(cell, spread) if cell.round else spread
    return found


def difference(parts: Iterable[Tolerance], whole: Tolerance) -> Tolerance:
    """The sum of `parts`, less `whole`."""
    weighted = [*((Fraction(1), part) for part in parts), (Fraction(-1), whole)]
    return Tolerance(sum((sign * part.middle for sign, part in weighted), Fraction(0)), _combined(weighted))


def _own(name: str, middle: Fraction, reach: Fraction) -> Tolerance:
    return Tolerance(middle, {name: int(reach * _GRAIN)} if reach else {})


def _after_rounding(cell: WorksheetCell, spread: Tolerance) -> Tolerance:
    low, high = (Fraction(rounded(end, cell.places)) for end in spread.ends)
    return _own(cell.id, (low + high) / 2, (high - low) / 2)


def _followed(
    cell: WorksheetCell, cells: Mapping[str, WorksheetCell], found: Mapping[str, Tolerance], value: Fraction
) -> Tolerance:
    middles = {name: found[name].middle for name in cell.uses}
    slopes = []
    try:
        middle = work_out(cell, cells, middles)
    except TariffError:
        return Tolerance(value, {})
    for name in middles:
        if reach := found[name].reach:
            try:
                low, high = (work_out(cell, cells, middles | {name: end}) for end in found[name].ends)
            except TariffError:  # a divisor that could be zero: claim no allowance for it
                continue
            slopes.append(((high - low) / (2 * reach), found[name]))
    return Tolerance(middle, _combined(slopes))


def _combined(weighted: Iterable[tuple[Fraction, Tolerance]]) -> dict[str, int]:
    effects: dict[str, int] = defaultdict(int)
    for slope, spread in weighted:
        for origin, effect in spread.effects.items():
            effects[origin] += effect * slope.numerator // slope.denominator
    return effects
