"""Finds units that do not combine. Formulas work on the numbers as printed and convert nothing unasked."""

from collections import Counter
from collections.abc import Callable
from typing import NamedTuple, assert_never

from tariff_pub.errors import TariffError
from tariff_pub.formula.functions import function_named
from tariff_pub.formula.syntax import Call, Expr, Reference
from tariff_pub.measures.units import Dimensions, Unit
from tariff_pub.measures.values import trimmed


class Measured(NamedTuple):
    """What a part of a formula measures.

    A plain reference keeps its exact unit. A product may have been rescaled, so only its dimensions are known.
    """

    dimensions: Dimensions
    exact: Unit | None = None

    def __str__(self) -> str:
        if self.exact is not None:
            return str(self.exact) or "a plain number"
        numerator = (
            " × ".join(kind for kind, power in sorted(self.dimensions) for _ in range(power)) or "a plain number"
        )
        return numerator + "".join(f" per {kind}" for kind, power in sorted(self.dimensions) for _ in range(-power))


UnitOf = Callable[[Reference], Unit | None]


def check_units(expr: Expr, unit_of: UnitOf, expected: Unit | None = None) -> None:
    """Refuses a formula that adds or compares unlike units, or whose result is not in the `expected` one."""
    try:
        _check(expr, unit_of, expected)
    except _OtherScale:
        raise
    except TariffError as error:
        # Release 1 took kWh and pence for plain counts, so `kwh * 0.05` could be in $. Such a formula still stands.
        try:
            _check(expr, lambda name: (unit := unit_of(name)) and unit.as_counted(), expected and expected.as_counted())
        except TariffError:
            raise error from None


class _OtherScale(TariffError):
    """Two units measure one thing on different scales, as kWh and MWh do. No reading makes them combine."""


def _check(expr: Expr, unit_of: UnitOf, expected: Unit | None) -> None:
    found = _measure(expr, unit_of)
    if found and expected is not None and not _fit(found, _exactly(expected)):
        remedy = "Correct the unit, or multiply by the factor that converts it."
        fault = _OtherScale if found.dimensions == expected.dimensions else TariffError
        if fault is _OtherScale and found.exact and (factor := found.exact.size / expected.size) != 1:
            step = f"multiply by {trimmed(factor):f}" if factor > 1 else f"divide by {trimmed(1 / factor):f}"
            remedy = f"Correct the unit, or {step} to convert it."
        raise fault(f"the formula gives {found}, but the unit here is {_exactly(expected)}. {remedy}")


def _exactly(unit: Unit) -> Measured:
    return Measured(unit.dimensions, unit)


def _fit(one: Measured, other: Measured) -> bool:
    if one.dimensions != other.dimensions:
        return False
    if one.exact is None or other.exact is None or not one.dimensions:
        return True
    if one.exact.numerator != other.exact.numerator and _is_money_word(one.exact) != _is_money_word(other.exact):
        return False  # pence are not cents, in a book that may be in dollars
    periods = [
        {symbol for symbol in unit.per if symbol in ("day", "month", "year")} for unit in (one.exact, other.exact)
    ]
    return one.exact.size == other.exact.size and (periods[0] == periods[1] or not all(periods))


def _is_money_word(unit: Unit) -> bool:
    return unit.kind == "money" and unit.as_counted().kind != "money"


def _measure(expr: Expr, unit_of: UnitOf) -> Measured | None:
    """What a formula measures. None is a bare number, which takes the unit of whatever it is added to."""
    if isinstance(expr, Reference):
        unit = unit_of(expr)
        return None if unit is None else _exactly(unit)
    if not isinstance(expr, Call):
        return None
    parts = [_measure(argument, unit_of) for argument in expr.arguments]
    match rule := function_named(expr.name, "the unit check").units:
        case "product":
            return _product(parts[0], parts[1], 1)
        case "quotient":
            return _product(parts[0], parts[1], -1)
        case "first":
            return parts[0]
        case "alike":
            return _shared(parts)
        case "choice":
            return _shared(parts[1:])
        case "compare":
            _shared(parts)
            return None
        case "logic":
            return None
    assert_never(rule)


def _shared(parts: list[Measured | None]) -> Measured | None:
    """The one unit of things that are added or compared."""
    known = [part for part in parts if part]
    for other in known[1:]:
        if not _fit(known[0], other):
            remedy = "Multiply one by the factor that converts it, or correct its unit."
            fault = _OtherScale if known[0].dimensions == other.dimensions else TariffError
            raise fault(f"the units {known[0]} and {other} do not combine. {remedy}")
    return next((part for part in known if part.exact is not None), known[0]) if known else None


def _product(left: Measured | None, right: Measured | None, sign: int) -> Measured | None:
    if not any(side and side.dimensions for side in (left, right)):
        return None
    powers = Counter(dict(left.dimensions if left else ()))
    powers.update({kind: sign * power for kind, power in (right.dimensions if right else ())})
    return Measured(frozenset((kind, power) for kind, power in powers.items() if power))
