"""Finds terms whose units are of one kind but not of one size, such as cents added to dollars.

The unit check lets a product pass, since `gas * volume / 100` turns cents into dollars by a plain number. This check
follows such numbers: a term is in a unit if that is its own, or if some of its plain numbers convert it.
"""

from collections import Counter
from collections.abc import Callable
from fractions import Fraction
from typing import NamedTuple, assert_never

from tariff_pub.formula.functions import function_named
from tariff_pub.formula.syntax import Call, Expr, Number, Reference
from tariff_pub.measures.units import Dimensions, Unit

_MAX_SIZES = 64
_CLOSE = Fraction(1, 200)  # a conversion typed to three digits, such as 0.105 GJ in a therm, still counts


class Scaled(NamedTuple):
    """What a term measures, and each size of unit that it could be in, starting with the likeliest.

    `periods` counts days and months, so that a daily rate times the days has none. It is None where a plain number may
    have converted them. `converted` says whether the term holds a number that could be a count of days.
    """

    dimensions: Dimensions = frozenset()
    sizes: tuple[Fraction, ...] = (Fraction(1),)
    periods: tuple[int, int] | None = (0, 0)
    converted: bool = False
    percent: bool = False  # it is a product with a percentage in it


class Mismatch(NamedTuple):
    """A term that is in another unit than it must be: `factor` times as large, or else per day or per month."""

    term: Expr
    factor: Fraction | None = None
    period: str = ""
    percent: bool = False  # or a percentage in it is divided by 100


ScaleOf = Callable[[Reference], Scaled]


def scale_of_unit(unit: Unit) -> Scaled:
    """A figure or an input in that unit."""
    periods = (-unit.per.count("day"), -unit.per.count("month")) if "year" not in unit.per else None
    return Scaled(unit.dimensions, (unit.size if unit.dimensions else Fraction(1),), periods)


def scale_of_number(number: Fraction) -> Scaled:
    """A plain number may be a conversion, or a factor like any other. 100 or 1,000 is most likely the first."""
    if (size := abs(number)) in (0, 1):
        return Scaled()
    if max(size, 1 / size) in (100, 1000):
        return Scaled(sizes=(1 / size, Fraction(1)))
    return Scaled(sizes=(Fraction(1), 1 / size), converted=True)


def mismatches(expr: Expr, scale_of: ScaleOf, expected: Unit | None = None) -> list[Mismatch]:
    """The terms that do not fit those that they are added to or compared with, or the `expected` unit."""
    found: list[Mismatch] = []
    wanted = scale_of_unit(expected) if expected is not None and expected.dimensions else None
    result = _scale(expr, scale_of, wanted, found)
    if wanted and not found and (factor := _factor(result, wanted)):
        found.append(Mismatch(expr, factor))
    elif wanted and result.percent and result.sizes[0] == 100 * wanted.sizes[0]:
        found.append(Mismatch(expr, percent=True))
    return found


def is_converted_to(expr: Expr, scale_of: ScaleOf, unit: Unit) -> bool:
    """Whether the formula's plain numbers would bring it into that unit."""
    return _holds(_scale(expr, scale_of, None, []), unit.size)


def _scale(expr: Expr, scale_of: ScaleOf, wanted: Scaled | None, found: list[Mismatch]) -> Scaled:
    """`wanted` is the unit of the whole formula, which tells which term of a sum is the odd one."""
    if isinstance(expr, Reference):
        return scale_of(expr)
    if not isinstance(expr, Call):
        return scale_of_number(expr.value) if isinstance(expr, Number) else Scaled()
    parts = [_scale(each, scale_of, wanted, found) for each in expr.arguments]
    terms = list(zip(expr.arguments, parts, strict=True))
    match rule := function_named(expr.name, "the scale check").units:
        case "product":
            return _product(parts[0], parts[1], 1)
        case "quotient":
            return _product(parts[0], parts[1], -1)
        case "first":
            return parts[0]
        case "alike":
            return _shared(terms, wanted, found)
        case "choice":
            return _shared(terms[1:], wanted, found)
        case "compare":
            _shared(terms, None, found)
            return Scaled()
        case "logic":
            return Scaled()
    assert_never(rule)


def _product(left: Scaled, right: Scaled, sign: int) -> Scaled:
    powers = Counter(dict(left.dimensions))
    powers.update({kind: sign * power for kind, power in right.dimensions})
    sizes = dict.fromkeys(one * other**sign for one in left.sizes for other in right.sizes)
    converted, periods = left.converted or right.converted, None
    if left.periods and right.periods:
        periods = (left.periods[0] + sign * right.periods[0], left.periods[1] + sign * right.periods[1])
    percent = left.percent or (right.percent and sign > 0)
    dimensions = frozenset((kind, power) for kind, power in powers.items() if power)
    return Scaled(
        dimensions, tuple(sizes)[:_MAX_SIZES], None if converted and periods != (0, 0) else periods, converted, percent
    )


def _shared(terms: list[tuple[Expr, Scaled]], wanted: Scaled | None, found: list[Mismatch]) -> Scaled:
    measured = [(term, scale) for term, scale in terms if scale.dimensions]
    if not measured:
        # A sum of plain numbers, such as 1 + rate, converts nothing, but a choice between them might.
        sizes = dict.fromkeys(size for _, scale in terms for size in scale.sizes)
        periods = {scale.periods for term, scale in terms if not isinstance(term, Number)}
        return Scaled(sizes=tuple(sizes)[:_MAX_SIZES], periods=periods.pop() if len(periods) == 1 else None)
    first = measured[0][1]
    common = tuple(size for size in first.sizes if all(_holds(scale, size) for _, scale in measured))
    if not common:
        fits = (
            wanted
            and wanted.dimensions == first.dimensions
            and any(_holds(each, wanted.sizes[0]) for _, each in measured)
        )
        target = wanted if wanted and fits else first
        found += [Mismatch(term, factor) for term, scale in measured if (factor := _factor(scale, target))][:1]
        common = target.sizes
    stated = [(term, scale.periods) for term, scale in measured if scale.periods]
    # A sum of money that holds a rate per day beside an amount for the whole bill has left out its days.
    if dict(first.dimensions).keys() == {"money"} and any(periods == (0, 0) for _, periods in stated):
        names = {(-1, 0): "day", (0, -1): "month"}
        found += [Mismatch(term, period=names[periods]) for term, periods in stated if periods in names]
    agreed = {periods for _, periods in stated}
    return first._replace(sizes=common, periods=agreed.pop() if len(agreed) == 1 else None)


def _factor(scale: Scaled, wanted: Scaled) -> Fraction | None:
    """What the term must be multiplied by. None if it fits, or is of another kind, which the unit check reports."""
    if scale.dimensions != wanted.dimensions or any(_holds(scale, size) for size in wanted.sizes):
        return None
    return scale.sizes[0] / wanted.sizes[0]


def _holds(scale: Scaled, size: Fraction) -> bool:
    return any(each == size or abs(each / size - 1) < _CLOSE for each in scale.sizes)
