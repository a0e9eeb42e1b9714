"""Months and dates in words, and which edition holds on a date."""

from collections.abc import Iterator, Sequence
from datetime import date, timedelta

from tariff_pub.errors import TariffError
from tariff_pub.measures.words import date_words, list_words
from tariff_pub.model.book import Book, EditionEntry

_NAMES = "January February March April May June July August September October November December"
MONTH_NAMES = {name[:3].lower(): name for name in _NAMES.split()}
MONTHS = tuple(MONTH_NAMES)
DAYS_IN_MONTH = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)  # of the 365-day year that comparisons use


class NoEdition(TariffError):
    """The library vouches for no edition on a date."""


def long_date(day: date) -> str:
    """A date as a handbook prints it: January 1, 2024."""
    return date_words(day)


def months_in_words(months: Sequence[str]) -> str:
    """Months as a run ("November to March") or else as a list."""
    names = [MONTH_NAMES[month] for month in months]
    numbers = [MONTHS.index(month) for month in months]
    if len(names) > 2 and numbers == [(numbers[0] + step) % 12 for step in range(len(numbers))]:
        return f"{names[0]} to {names[-1]}"
    return list_words(names)


def last_day(book: Book, entry: EditionEntry) -> date | None:
    """The last day on which an edition holds.

    None while it is open-ended. It is before `effective` for an edition superseded on its first day.
    """
    later = book.editions[book.editions.index(entry) + 1 :]
    ends = [entry.until, later[0].effective - timedelta(days=1) if later else None]
    return min((end for end in ends if end), default=None)


def previous_edition(book: Book, entry: EditionEntry) -> EditionEntry | None:
    """The edition to compare this one with. The one that it amends, or else the latest full edition before it."""
    earlier = reversed(book.editions[: book.editions.index(entry)])
    return next((each for each in earlier if (each.order == entry.amends if entry.amends else not each.extract)), None)


def lineage(book: Book, entry: EditionEntry) -> Iterator[EditionEntry]:
    """The edition, then the one that it amends, and so on back to a full one."""
    by_order = {each.order: each for each in book.editions}
    step: EditionEntry | None = entry
    while step:
        yield step
        step = by_order.get(step.amends or "")


def edition_on(book: Book, day: date) -> EditionEntry:
    """The edition that holds on a day. A day in a gap is refused, with the nearest ones on record."""
    before = next((entry for entry in reversed(book.editions) if entry.effective <= day), None)
    if before and (before.until is None or day <= before.until):
        return before
    after = next((entry for entry in book.editions if entry.effective > day), None)
    nearest = [f"{before.until} (the last day of {before.order})"] if before else []
    nearest += [f"{after.effective} (the first day of {after.order})"] if after else []
    remedy = f"Nearest on record: {' and '.join(nearest)}." if nearest else "Add an edition to it."
    raise NoEdition(f"{book.id} has no edition on record for {day}. {remedy}")
