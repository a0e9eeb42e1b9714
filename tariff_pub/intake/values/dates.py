"""Dates in the spellings that people and spreadsheets use, in English or French."""

import re
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from datetime import date

from tariff_pub.errors import TariffError

_MONTHS = (
    "january janvier", "february fevrier", "march mars", "april avril", "may mai", "june juin", "july juillet",
    "august aout", "september septembre", "october octobre", "november novembre", "december decembre",
)  # fmt: skip
_TIME = re.compile(r"(?:t| +|, *)\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)? *(?:[ap]\.?m\.?)? *(?:z|utc|gmt|[-+]\d\d:?\d\d)?$")
_WEEKDAY = re.compile(r"^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|(?:lun|mar|mercre|jeu|vendre|same)di|dimanche)\W+")
_ORDINAL = re.compile(r"(?<=\d)(?:st|nd|rd|th|er)\b(?: of\b)?")
_LONGEST = 60
_YEARS = range(1900, 2200)


def parse_date(text: str, day_first: bool | None = None) -> date:
    """Reads `2024-04-01`, `April 1, 2024`, `1-Apr-24` or `13/04/2024`, and drops a time of day.

    With no `day_first` given, `01/04/2024` is refused.
    """
    readings = _readings(text)
    shown = text.strip()[:_LONGEST]
    if not shown:
        raise TariffError("a date is missing. Write it like 2024-04-01.")
    if not readings:
        raise TariffError(f"'{shown}' is not a date. Write it as year, month and day, like 2024-04-01.")
    if len(set(readings.values())) == 1:
        return next(iter(readings.values()))
    if day_first is None:
        raise TariffError(
            f"'{shown}' could mean {readings[True]} (day first) or {readings[False]} (month first)."
            " Write it in one of those two ways."
        )
    return readings[day_first]


def settle_day_first(texts: Iterable[str]) -> bool | None:
    """Whether the dates among `texts` put the day first. None if none shows it, or if they disagree."""
    orders = {order for readings in map(_readings, set(texts)) if len(readings) == 1 for order in readings}
    return orders.pop() if len(orders) == 1 else None


def month_number(name: str) -> int | None:
    """1 to 12 for a month's name or abbreviation, in English or French. None for any other word."""
    stem = _folded(name).rstrip(".")
    found = [n for n, names in enumerate(_MONTHS, 1) if any(word.startswith(stem) for word in names.split())]
    return found[0] if len(stem) >= 3 and len(found) == 1 else None


def _readings(text: str) -> dict[bool, date]:
    """The date with the day first (True) and with the month first (False), where each is possible."""
    if len(text.strip()) > _LONGEST:
        return {}
    bare = _ORDINAL.sub("", _WEEKDAY.sub("", _TIME.sub("", _folded(text))))
    if not re.fullmatch(r"[a-z0-9 ,./–‑-]+", bare):
        return {}
    parts = re.findall(r"[a-z]+|[0-9]+", bare)
    if re.fullmatch(r"[0-9]{8}", bare):
        parts = [bare[:4], bare[4:6], bare[6:]]
    if len(parts) != 3:
        return {}
    first, second, third = parts
    # Only a date in digits that ends with its year can be read in two ways.
    if first.isalpha():
        orders = dict.fromkeys((True, False), (third, first, second))
    elif len(first) == 4:
        orders = dict.fromkeys((True, False), (first, second, third))
    elif second.isalpha():
        orders = dict.fromkeys((True, False), (third, second, first))
    else:
        orders = {True: (third, second, first), False: (third, first, second)}
    days = {order: _date(*fields) for order, fields in orders.items()}
    return {order: day for order, day in days.items() if day}


def _date(year: str, month: str, day: str) -> date | None:
    with suppress(ValueError):
        # Two-digit years turn at 1969, as in strptime.
        full_year = int(year) + ((2000 if int(year) < 69 else 1900) if len(year) == 2 else 0)
        if full_year in _YEARS and len(day) <= 2 and (month.isalpha() or len(month) <= 2):
            return date(full_year, month_number(month) or int(month), int(day))
    return None


def _folded(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKD", text.strip().lower()) if not unicodedata.combining(c))
