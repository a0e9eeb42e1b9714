"""Months as a worksheet's columns."""

from datetime import date, timedelta

from tariff_pub.errors import TariffError
from tariff_pub.model.calendar import MONTHS


def month_start(day: date, offset: int = 0) -> date:
    """The first day of the month that is `offset` months after that of `day`."""
    year, month = divmod(day.year * 12 + day.month - 1 + offset, 12)
    if not date.min.year <= year <= date.max.year:
        raise TariffError(f"{day} is too near the end of the calendar. Check the year.")
    return date(year, month + 1, 1)


def last_day_of(start: date, months: int) -> date:
    """The end of a term of whole months, counting the one that holds `start`."""
    return month_start(start, months) - timedelta(days=1)


def month_key(day: date) -> str:
    """The id of a month's column: `2024-04`."""
    return f"{day.year:04}-{day.month:02}"


def month_label(day: date) -> str:
    """The heading of a month's column: `April 2024`."""
    return f"{MONTHS[day.month - 1].title()} {day.year}"


def days_in(key: str) -> int:
    """The number of days in the month with this `month_key`."""
    return last_day_of(date.fromisoformat(f"{key}-01"), 1).day
