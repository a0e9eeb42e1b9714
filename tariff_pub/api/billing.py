"""Bills and annual impacts."""

import os
from collections.abc import Mapping, Sequence
from contextlib import suppress
from datetime import date
from decimal import Decimal
from pathlib import Path

from tariff_pub.calc.bills import Bill, price_bill
from tariff_pub.calc.compile import plan_for
from tariff_pub.calc.impacts import Impact, price_impact
from tariff_pub.calc.impacts import typical_impacts as price_typical
from tariff_pub.calc.period import Period, Stretch, month_of, stretches
from tariff_pub.calc.ranking import Option, rank_schedules
from tariff_pub.errors import UsageError
from tariff_pub.intake.dates import parse_date
from tariff_pub.intake.numbers import parse_number
from tariff_pub.library.library import Library
from tariff_pub.model.book import Customer, EditionEntry
from tariff_pub.model.calendar import NoEdition
from tariff_pub.model.edition import Edition

Amount = Decimal | int | str
Settings = Mapping[str, Amount | bool]


def bill(
    library: Library,
    book: str,
    schedule: str,
    *,
    on: date | str | None = None,
    period: tuple[date | str, date | str] | None = None,
    volume: Amount | None = None,
    zone: str | None = None,
    service: str | None = None,
    settings: Settings | None = None,
    daily: str | os.PathLike[str] | None = None,
) -> Bill:
    """The bill for the calendar month that holds `on`, or for `period` with both its days included.

    `on` may also be an order, for the month in which it took effect. `daily` is a CSV or XLSX file of daily volumes.
    """

    def load(entry: EditionEntry) -> Edition:
        return library.edition(book, entry, words=False)

    if period is not None and on is None:
        days = Period(*map(_day, period))
        parts = stretches(library.book(book), days, load)
    elif on is not None and period is None:
        entry = library.entry(book, on)
        by_name = isinstance(on, str) and on.lower() in (entry.order.lower(), entry.name.lower())
        day = entry.effective if by_name else _day(on)
        days, edition = month_of(day), load(entry)
        parts = [Stretch(edition, day, days.days)]
        if not by_name or on == str(day):
            with suppress(NoEdition):  # if part of the month is not on record, the day's own rates stand for it
                parts = stretches(edition.book, days, load)
    else:
        raise UsageError("give either --on, or both --from and --to.")
    customer = _customer(schedule, zone, service, settings)
    series = None
    if daily is not None:
        from tariff_pub.api.daily import read_daily

        series = read_daily(Path(daily), days, plan_for(parts[-1].edition, schedule, zone, service))
    return price_bill(parts, days, customer, None if volume is None else _amount(volume), series)


def impact(
    old: Edition,
    new: Edition,
    schedule: str,
    monthly: Sequence[Amount],
    *,
    zone: str | None = None,
    service: str | None = None,
    settings: Settings | None = None,
) -> Impact:
    """One customer's year under both editions. `monthly` holds twelve volumes, January first."""
    return price_impact(old, new, _customer(schedule, zone, service, settings, monthly))


def typical_impacts(old: Edition, new: Edition) -> list[Impact]:
    """The impact on each of the book's typical customers that both editions have rates for."""
    return list(price_typical(old, new))


def compare_schedules(
    old: Edition,
    new: Edition,
    monthly: Sequence[Amount],
    *,
    schedule: str | None = None,
    zone: str | None = None,
    service: str | None = None,
    settings: Settings | None = None,
) -> list[Option]:
    """The schedules open to one customer, cheapest first, then the closed ones with the reason."""
    return rank_schedules(old, new, _customer(schedule or "", zone, service, settings, monthly))


def _customer(
    schedule: str, zone: str | None, service: str | None, settings: Settings | None, monthly: Sequence[Amount] = ()
) -> Customer:
    typed = {name: str(value) for name, value in (settings or {}).items()}
    return Customer(schedule, zone, service, typed, tuple(map(_amount, monthly)))


def _amount(value: Amount) -> Decimal:
    return parse_number(str(value))


def _day(value: date | str) -> date:
    return parse_date(value) if isinstance(value, str) else date(value.year, value.month, value.day)
