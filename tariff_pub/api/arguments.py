"""The loose forms in which a program may give a date, an amount, a path or a customer."""

import os
from collections.abc import Mapping, Sequence
from datetime import date
from decimal import Decimal

from tariff_pub.errors import UsageError
from tariff_pub.intake.limits import REMARK_CHARACTERS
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


def remark(text: str | None, wanted: str) -> str | None:
    """A reason or a name that goes on record, on one line. `wanted` opens the message if it will not do."""
    if text is None:
        return None
    words = " ".join(text.split())
    if not 0 < len(words) <= REMARK_CHARACTERS or not words.isprintable():
        raise UsageError(f"{wanted}, in 1 to {REMARK_CHARACTERS:,} characters.")
    return words


def _typed(value: Amount | bool) -> str:
    return f"{value:f}" if isinstance(value, Decimal) else str(value)
