"""Spreads bills and meter reads over the calendar months of each account's latest year."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tariff_pub.intake.customers.chunk import Places
from tariff_pub.intake.customers.days import Days

_DAY = np.timedelta64(1, "D")
_FULL_YEAR = 350  # days; twelve reads on a cycle seldom come to exactly a year


@dataclass(frozen=True, slots=True)
class SpreadYears:
    """`volumes` and `days` have a row for each month, January first, and a column for each account.

    `cut` marks the accounts that had days before their latest year.
    """

    volumes: NDArray[Any]
    days: NDArray[np.int64]
    cut: NDArray[np.bool_]

    @property
    def part_year(self) -> NDArray[np.bool_]:
        """The accounts whose records cover less than a year."""
        return np.asarray(self.days.sum(axis=0) < _FULL_YEAR)


def own_days(owners: Places, first: Days, last: Days, read_to_read: bool) -> tuple[Days, Days]:
    """The first and last day of each read, with a day that two reads share given to one of them.

    That is the later one, unless all the account's reads are taken on the last day of a month. `read_to_read` says
    that the dates are those of two readings, even where an account has no second row to show it.
    """

    def keyed(days: Days) -> NDArray[np.int64]:
        return np.asarray((owners.astype(np.int64) << 32) + days.astype(np.int64))

    spans = first < last
    shares = spans & (read_to_read | np.isin(keyed(first), keyed(last)[spans]))
    chained = spans & np.isin(owners, owners[shares])
    within_month = (last + _DAY).astype("M8[M]") == last.astype("M8[M]")
    at_month_ends = ~np.isin(owners, owners[within_month])
    # An account's first read may start on the 1st, and then has no day to give up.
    follows = np.isin(keyed(first), keyed(last)[spans]) | ((first + _DAY).astype("M8[M]") != first.astype("M8[M]"))
    return first + _DAY * (chained & at_month_ends & follows), last - _DAY * (chained & ~at_month_ends)


def overlapping(meters: NDArray[np.int64], first: Days, last: Days) -> Places:
    """The reads that start before the previous one of the same meter has ended."""
    order = np.lexsort((first, meters))
    earlier, later = order[:-1], order[1:]
    return np.asarray(later[(meters[earlier] == meters[later]) & (first[later] <= last[earlier])])


def spread(owners: Places, first: Days, last: Days, volumes: NDArray[Any], accounts: int) -> SpreadYears:
    """Shares each read's volume equally among its days, and sums the days of each month.

    `volumes` are whole numbers. The running total is rounded, so that a read's shares add up to it exactly.
    """
    latest = np.full(accounts, np.datetime64("1900-01-01"))
    np.maximum.at(latest, owners, last)
    month = (latest + _DAY).astype("M8[M]")
    year_start = ((month - 12).astype("M8[D]") + (latest + _DAY - month.astype("M8[D]")))[owners]
    cut = np.zeros(accounts, np.bool_)
    cut[owners[first < year_start]] = True
    kind = np.int64 if int(abs(volumes).max(initial=0)) * max(len(volumes), 2**18) < 2**62 else object
    sums, covered = np.zeros((12, accounts), kind), np.zeros((12, accounts), np.uint32)
    volumes, length = volumes.astype(kind), (last - first + _DAY).astype(np.int64)
    at, start = np.arange(len(owners)), np.maximum(first, year_start)
    while len(at := at[start[at] <= last[at]]):
        month = start[at].astype("M8[M]")
        after = np.minimum((month + 1).astype("M8[D]"), last[at] + _DAY)
        before, by_end = (
            (2 * volumes[at] * (day - first[at]).astype(np.int64) + length[at]) // (2 * length[at])
            for day in (start[at], after)
        )
        cell = month.astype(np.int64) % 12, owners[at]
        np.add.at(sums, cell, by_end - before)
        # A bit for each day of the month, so that two meters do not count a day twice.
        low, high = ((day - month.astype("M8[D]")).astype(np.int64) for day in (start[at], after))
        np.bitwise_or.at(covered, cell, ((1 << high) - (1 << low)).astype(np.uint32))
        start[at] = after
    return SpreadYears(sums, np.bitwise_count(covered).astype(np.int64), cut)
