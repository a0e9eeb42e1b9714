"""Checks that a meter's unit and its factors give the unit that is billed, and finds the constant between them."""

from collections import Counter
from fractions import Fraction
from math import prod

from tariff_pub.errors import TariffError
from tariff_pub.measures.units import Unit
from tariff_pub.model.billing_rules import Metering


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
