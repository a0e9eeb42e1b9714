"""The loose forms in which a program may give a date, an amount, a path or a customer."""

import os
from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal

from tariff_pub.intake.values.dates import parse_date
from tariff_pub.intake.values.numbers import parse_number
from tariff_pub.model.book import Customer

Day = date | str
EditionName = date | str  # a day on which it holds, or its order
Amount = Decimal | int | str
Settings = Mapping[str, Amount | bool]
FilePath = str | os.PathLike[str]


def as_day(value: Day) -> date:
    """A date, from text in any usual spelling or from a date or datetime."""
    return parse_date(value) if isinstance(value, str) else date(value.year, value.month, value.day)


def as_amount(value: Amount) -> Decimal:
    """An exact amount, with the decimals that it was given with."""
    return parse_number(_typed(value))


def customer_of(
    schedule: str, zone: str | None, service: str | None, settings: Settings | None, monthly: Sequence[Amount] = ()
) -> Customer:
    """The customer that a function's arguments describe."""
    typed = {name: _typed(value) for name, value in (settings or {}).items()}
    return Customer(schedule, zone, service, typed, tuple(map(as_amount, monthly)))


def _typed(value: Amount | bool) -> str:
    return f"{value:f}" if isinstance(value, Decimal) else str(value)
