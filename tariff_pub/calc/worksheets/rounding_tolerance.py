"""How far the rounding of the inputs could move each result.

Each rounded input may be out by half its last digit. Its effect on every later cell is followed separately, to first
order, so that effects which cancel (a share of a total, a price over its own volumes) are seen to cancel. The range of
a cell is the worst case: all effects in one direction.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from tariff_pub.calc.worksheets.cells import WorksheetCell, with_operands
from tariff_pub.calc.worksheets.solve import work_out
from tariff_pub.errors import TariffError
from tariff_pub.measures.values import rounded

_EFFECT_SCALE = 10**24  # effects are whole numbers of this fraction of a unit, which keeps them small and quick


@dataclass(frozen=True)
class Tolerance:
    """The range in which a cell's true value lies, given that its inputs were rounded.

    `effects` gives, for each rounded input, how far it can move the cell from `middle`.
    """

    middle: Fraction
    effects: Mapping[str, int]

    @cached_property
    def margin(self) -> Fraction:
        """How far the value can be from `middle`, with every effect in one direction."""
        return Fraction(sum(map(abs, self.effects.values())), _EFFECT_SCALE)

    @cached_property
    def ends(self) -> tuple[Fraction, Fraction]:
        """The lowest and the highest value."""
        return self.middle - self.margin, self.middle + self.margin


def tolerances(
    cells: Mapping[str, WorksheetCell], values: Mapping[str, Fraction], wanted: Iterable[str]
) -> dict[str, Tolerance]:
    """The tolerance of each `wanted` cell, and of all that they use."""
    found: dict[str, Tolerance] = {}
    for name, cell in with_operands(cells, wanted).items():
        if cell.expr:
            tolerance = _propagated(cell, cells, found, values[name])
        else:
            tolerance = _independent(name, values[name], cell.rounding_error)
        found[name] = _after_rounding(cell, tolerance) if cell.round else tolerance
    return found


def difference(parts: Iterable[Tolerance], whole: Tolerance) -> Tolerance:
    """The tolerance of the sum of `parts`, less `whole`."""
    weighted = [*((Fraction(1), part) for part in parts), (Fraction(-1), whole)]
    return Tolerance(sum((sign * part.middle for sign, part in weighted), Fraction(0)), _combined(weighted))


def _independent(name: str, middle: Fraction, margin: Fraction) -> Tolerance:
    return Tolerance(middle, {name: int(margin * _EFFECT_SCALE)} if margin else {})


def _after_rounding(cell: WorksheetCell, tolerance: Tolerance) -> Tolerance:
    """Rounding is not linear, so a rounded cell starts afresh as a source of error of its own."""
    low, high = (Fraction(rounded(end, cell.places)) for end in tolerance.ends)
    return _independent(cell.id, (low + high) / 2, (high - low) / 2)


def _propagated(
    cell: WorksheetCell, cells: Mapping[str, WorksheetCell], found: Mapping[str, Tolerance], value: Fraction
) -> Tolerance:
    """A formula's tolerance: each operand's effects, times the formula's slope in that operand."""
    middles = {name: found[name].middle for name in cell.uses}
    slopes = []
    try:
        middle = work_out(cell, cells, middles)
    except TariffError:  # the middles may make a divisor zero where the true values do not
        return Tolerance(value, {})
    for name in middles:
        if margin := found[name].margin:
            try:
                low, high = (work_out(cell, cells, middles | {name: end}) for end in found[name].ends)
            except TariffError:  # a divisor that could be zero: claim no allowance for it
                continue
            slopes.append(((high - low) / (2 * margin), found[name]))
    return Tolerance(middle, _combined(slopes))


def _combined(weighted: Iterable[tuple[Fraction, Tolerance]]) -> dict[str, int]:
    effects: dict[str, int] = defaultdict(int)
    for slope, tolerance in weighted:
        for origin, effect in tolerance.effects.items():
            effects[origin] += effect * slope.numerator // slope.denominator
    return effects
