"""How a rate change falls across each class of customers."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from tariff_pub.calc.bulk.cents import dollars
from tariff_pub.calc.bulk.population import percent_tenths, rises_by_more
from tariff_pub.calc.plan.records import Plan
from tariff_pub.intake.customers.chunk import Column
from tariff_pub.measures.values import percent_change, rounded

PERCENTILES = (0, 5, 25, 50, 75, 95, 100)
MAX_LISTED = 50
_MAX_BANDS = 10
Integers = NDArray[np.int64]


@dataclass(frozen=True, slots=True)
class HistogramBand:
    """The customers whose change, in percent, is from `low` up to but not including `high`. None is an open end."""

    low: Decimal | None
    high: Decimal | None
    customers: int


@dataclass(frozen=True, slots=True)
class ClassImpact:
    """The impact on one schedule's customers.

    `old` and `new` are sums of annual bills. `changes` (dollars) and `percents` are keyed by percentile.
    """

    schedule: str
    name: str
    customers: int
    old: Decimal
    new: Decimal
    change: Decimal
    percent: Decimal | None
    above_threshold: int
    changes: Mapping[int, Decimal]
    percents: Mapping[int, Decimal]
    histogram: tuple[HistogramBand, ...]


@dataclass(frozen=True, slots=True)
class Rise:
    """One customer above the threshold."""

    account: str
    name: str
    old: Decimal
    new: Decimal
    change: Decimal
    percent: Decimal | None


@dataclass(frozen=True, slots=True)
class CustomerImpacts:
    """The impact on a whole customer file.

    `rows` and `rejected` count the file's rows, and `customers` the accounts priced, of which `part_year` have
    records for less than a year. Amounts are sums of annual bills, before tax.
    """

    rows: int
    customers: int
    rejected: int
    old: Decimal
    new: Decimal
    change: Decimal
    percent: Decimal | None
    threshold: Decimal
    above_threshold: int
    classes: tuple[ClassImpact, ...]
    largest_rises: tuple[Rise, ...]
    warnings: tuple[str, ...]
    part_year: int = 0


class ImpactSpread:
    """Gathers results as they come, keeping sixteen bytes for each customer."""

    def __init__(self, threshold: Decimal) -> None:
        self.threshold = threshold
        self._changes: dict[str, list[Integers]] = defaultdict(list)
        self._tenths: dict[str, list[Integers]] = defaultdict(list)
        self._sums: dict[str, list[int]] = defaultdict(lambda: [0, 0, 0])
        self._rises: list[tuple[int, Rise]] = []

    def add(self, plan: Plan, old: Integers, new: Integers, accounts: Column) -> tuple[Integers, NDArray[np.bool_]]:
        """Gives back each change in tenths of a percent, and whether it is above the threshold."""
        schedule, change = plan.schedule, new - old
        tenths, above = percent_tenths(old, change), rises_by_more(old, change, Fraction(self.threshold))
        self._changes[schedule].append(change)
        self._tenths[schedule].append(tenths[old != 0])
        for at, values in enumerate((old, new, above)):
            self._sums[schedule][at] += int(values.sum())
        rank = np.where(old == 0, np.iinfo(np.int64).max, tenths)
        full = len(self._rises) == MAX_LISTED
        candidates = np.flatnonzero(above & (rank > self._rises[-1][0]) if full else above)
        for at in candidates[np.argsort(-rank[candidates], kind="stable")[:MAX_LISTED]].tolist():
            before, after = dollars(old[at]), dollars(new[at])
            rise = Rise(
                accounts[at].as_py(), plan.name, before, after, dollars(change[at]), percent_change(before, after)
            )
            self._rises.append((int(rank[at]), rise))
        self._rises = sorted(self._rises, key=lambda pair: -pair[0])[:MAX_LISTED]
        return tenths, above

    def summary(self, names: Mapping[str, str], rows: int, rejected: int, warnings: tuple[str, ...]) -> CustomerImpacts:
        """The results so far. `names` holds each schedule's id and name, in the order wanted."""
        classes = tuple(self._class(key, name) for key, name in names.items() if any(map(len, self._changes[key])))
        customers = sum(each.customers for each in classes)
        old, new, above = (sum(sums[at] for sums in self._sums.values()) for at in range(3))
        return CustomerImpacts(
            rows=rows,
            customers=customers,
            rejected=rejected,
            old=dollars(old),
            new=dollars(new),
            change=dollars(new - old),
            percent=percent_change(dollars(old), dollars(new)),
            threshold=self.threshold,
            above_threshold=above,
            classes=classes,
            largest_rises=tuple(rise for _, rise in self._rises),
            warnings=warnings,
        )

    def _class(self, schedule: str, name: str) -> ClassImpact:
        changes, tenths = (np.sort(np.concatenate(each[schedule])) for each in (self._changes, self._tenths))
        old, new, above = self._sums[schedule]
        return ClassImpact(
            schedule=schedule,
            name=name,
            customers=len(changes),
            old=dollars(old),
            new=dollars(new),
            change=dollars(new - old),
            percent=percent_change(dollars(old), dollars(new)),
            above_threshold=above,
            changes={rank: dollars(value) for rank, value in _percentiles(changes).items()},
            percents={rank: _percent(value) for rank, value in _percentiles(tenths).items()},
            histogram=_histogram(tenths),
        )


def _percent(tenths: int) -> Decimal:
    return rounded(Fraction(tenths, 10), 1)


def _percentiles(ordered: Integers) -> dict[int, int]:
    """By nearest rank, so that each is some customer's own result."""
    places = {rank: max(0, -(-rank * len(ordered) // 100) - 1) for rank in PERCENTILES}
    return {rank: int(ordered[place]) for rank, place in places.items() if len(ordered)}


def _histogram(tenths: Integers) -> tuple[HistogramBand, ...]:
    """Round bands over all but the outer hundredths, which would otherwise squeeze everyone into one."""
    if not len(tenths):
        return ()
    low, high = (int(tenths[place]) for place in (len(tenths) // 100, -1 - len(tenths) // 100))
    widths = (step * 10**power for power in range(18) for step in (1, 2, 5))
    width = next(each for each in widths if high // each - low // each < _MAX_BANDS)
    edges = list(range(low // width * width, high + width + 1, width))
    counts = np.diff([0, *np.searchsorted(tenths, edges), len(tenths)]).tolist()
    limits = pairwise([None, *map(_percent, edges), None])
    bands = [HistogramBand(*ends, count) for ends, count in zip(limits, counts, strict=True)]
    return tuple(band for band in bands if band.customers or None not in (band.low, band.high))
