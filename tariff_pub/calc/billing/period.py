"""A billing period, and the stretches of it over which one set of rates holds."""

from calendar import monthrange
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, timedelta
from fractions import Fraction
from itertools import pairwise
from typing import NamedTuple

from tariff_pub.errors import UsageError
from tariff_pub.formula.evaluate import Scalar
from tariff_pub.model.book import Book, EditionEntry
from tariff_pub.model.calendar import DAYS_IN_MONTH, MONTHS, edition_on
from tariff_pub.model.edition import Edition

MAX_DAYS = 366
_DAY = timedelta(days=1)


@dataclass(frozen=True, slots=True)
class Period:
    """The days that one bill covers. Both days are included."""

    first: date
    last: date

    def __post_init__(self) -> None:
        if not 1 <= self.days <= MAX_DAYS:
            raise UsageError(f"a period runs forward, for {MAX_DAYS} days at most. Check {self.first} to {self.last}.")

    @property
    def days(self) -> int:
        """How many there are."""
        return (self.last - self.first).days + 1

    @property
    def months(self) -> int:
        """Billing months: the nearest whole number, and one at least."""
        return max(1, round(Fraction(self.days * 12, 365)))


class Stretch(NamedTuple):
    """The rates of `edition` on the day `on` hold for `days` of the period."""

    edition: Edition
    on: date
    days: int


def month_of(day: date) -> Period:
    """The calendar month that holds the day."""
    return Period(day.replace(day=1), day.replace(day=monthrange(day.year, day.month)[1]))


def period_variables(period: Period, on: date) -> dict[str, Scalar]:
    """What the calendar supplies to a bill's formulas, for the stretch that starts `on` that day."""
    return _variables(period.days, month_of(period.last).days, period.months, on.month, year_end=True)


def comparison_variables(month: int) -> dict[str, Scalar]:
    """Month 1 to 12 of a 365-day year, so that a leap day never shows up as a rate change."""
    days = DAYS_IN_MONTH[month - 1]
    return _variables(days, days, 1, month, year_end=month == 12)


def _variables(days: int, month_days: int, months: int, month: int, year_end: bool) -> dict[str, Scalar]:
    numbers = {"days": days, "month_days": month_days, "months": months, "year_end": year_end}
    return {"month": MONTHS[month - 1], **{name: Fraction(value) for name, value in numbers.items()}}


def stretches(book: Book, period: Period, load: Callable[[EditionEntry], Edition]) -> list[Stretch]:
    """By the book's rule: the rates at the period's end, or each day at its own."""
    if book.rate_change == "end_month":
        return [Stretch(load(edition_on(book, period.last)), period.last, period.days)]
    days = [period.first + _DAY * count for count in range(period.days)]
    entries = [edition_on(book, day) for day in days]
    documents = [document for entry in dict.fromkeys(entries) for document in load(entry).documents.values()]
    starts, ends = {each.starts for each in documents}, {each.expires for each in documents}
    starts |= {each.starts for tax in book.taxes.values() for rates in tax.rates.values() for each in rates}
    cuts = [
        at
        for at, day in enumerate(days)
        if at == 0 or day.day == 1 or entries[at] != entries[at - 1] or day in starts or days[at - 1] in ends
    ]
    return [Stretch(load(entries[at]), days[at], end - at) for at, end in pairwise([*cuts, len(days)])]
