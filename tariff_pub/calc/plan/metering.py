"""Checks that a meter's unit and its factors give the unit that is billed, and finds the constant between them."""

from collections import Counter
from collections.abc import Sequence
from fractions import Fraction
from math import prod

from tariff_pub.calc.plan.records import Caution, MeterWorking, PlanItem, Variable
from tariff_pub.errors import TariffError
from tariff_pub.formula.syntax import Number, call
from tariff_pub.measures.units import Unit
from tariff_pub.measures.values import trimmed
from tariff_pub.measures.words import quantity_words
from tariff_pub.model.billing_rules import Metering

_USUAL_HEAT = Fraction("0.038")  # GJ in a m³ of natural gas
_PLAUSIBLE = Fraction(1, 4), Fraction(9)  # times that, with room for propane and for gas metered under pressure


def conversion(metering: Metering, factors: list[Unit], billed: Unit) -> Fraction:
    """What the metered volume times its factors must still be multiplied by, as from MJ to kWh."""
    measured = [unit for unit in (metering.unit, *factors) if unit.dimensions]
    powers: Counter[str] = Counter()
    for unit in measured:
        powers.update(dict(unit.dimensions))
    if frozenset((kind, power) for kind, power in powers.items() if power) == billed.dimensions:
        return prod((unit.size for unit in measured), start=Fraction(1)) / billed.size
    # Bills print a bare factor, such as 1.023, for the therms in a ccf.
    if factors and len(measured) == 1:
        return Fraction(1)
    remedy = f"Give `factors` one with a unit such as {billed}/{metering.unit}."
    raise TariffError(f"{metering.unit} times these factors does not give {billed}. {remedy}", metering.source)


def heat_cautions(metering: MeterWorking | None, items: Sequence[PlanItem]) -> list[Caution]:
    """A warning for a bill whose factors give the gas a heat content that none has, as 1037 typed for 1.037 does."""
    if metering is None or (metering.metered_unit.kind, metering.unit.kind) != ("volume", "energy"):
        return []
    usual = metering.metered_unit.size * _USUAL_HEAT / metering.unit.size
    low, high = (call("*", Variable("volume"), Number(usual * times)) for times in _PLAUSIBLE)
    odd = call("or", call("<", metering.product, low), call(">", metering.product, high))
    amount = quantity_words(trimmed(usual, 3), metering.unit)
    words = f"the factors are far from the usual {amount} in 1 {metering.metered_unit}."
    return [Caution(item, odd, f"{words} Check them and their units.") for item in items if item.follows_use][:1]
