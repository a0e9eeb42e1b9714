"""Prices many bills, each for its own period, to the cent that `bill` gives before tax.

Bills are grouped by the rates that their periods touch, not by their dates, so a file of a thousand meter-reading
cycles takes no longer than one of calendar months.
"""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from tariff_pub.calc.billing.period import MAX_DAYS
from tariff_pub.calc.bulk import exact
from tariff_pub.calc.bulk.bill_columns import BillColumns, Days
from tariff_pub.calc.bulk.exact import Exact, Mask
from tariff_pub.calc.bulk.formulas import Refusals
from tariff_pub.calc.bulk.shares import BulkShare, BulkSharing
from tariff_pub.calc.bulk.stretch import Batch, StretchRun, any_of, exact_sum
from tariff_pub.calc.bulk.timeline import RateChange, RatesInForce, RateSpan, Timeline
from tariff_pub.model.book import EditionEntry

MAX_BILL_CENTS = 10**13  # so that a batch's amounts can be summed in 64 bits
AT_ONCE = 32_768  # bills; their columns then stay in the processor's cache
_FEW = 4096  # bills; for more, what is remembered between timelines must be kept small
_LONGEST_REACH = 5 * MAX_DAYS  # bills further apart are grouped apart, so that a mistyped year costs nothing

Cents = NDArray[np.int64]
Rounding = Callable[[Sequence[BulkShare]], Exact]  # the cents that some charges come to


def each_charge_rounded(charges: Sequence[BulkShare]) -> Exact:
    """The tariff's way: each charge is rounded, and then they are added."""
    return exact_sum(charge.cents for charge in charges)


@dataclass(slots=True)
class PricedBills:
    """Each bill's total before tax and its lines, in cents. They mean nothing where it is `refused`.

    `reasons` give the positions of those, and why. The first reason for a bill stands.
    """

    total: Cents
    lines: Mapping[str, Cents]
    refused: NDArray[np.bool_]
    reasons: list[tuple[NDArray[np.intp], str]] = field(default_factory=list)
    warnings: dict[str, None] = field(default_factory=dict)
    entries: set[EditionEntry] = field(default_factory=set)  # the editions that they were priced at


class _PeriodGroup(NamedTuple):
    """Bills whose periods touch the same spans, with each bill's days in each of them."""

    places: NDArray[np.intp]
    batch: Batch
    spans: range
    days: list[Exact]


class PeriodBiller:
    """Prices one set of bills, on any timeline. Their periods run forward, for `MAX_DAYS` at most.

    With `remember`, work is kept for the next timeline, which suits trying many on a few bills.
    """

    def __init__(self, bills: BillColumns, remember: bool = False) -> None:
        self.bills, self._remember = bills, remember
        self._eras = _eras(bills, np.arange(len(bills))) if len(bills) else []
        self._kept: dict[tuple[Any, ...], list[_PeriodGroup]] = {}

    def touched(self, timeline: Timeline) -> list[RatesInForce]:
        """The rates from the first bill's first day to the last bill's last, oldest first."""
        spans = (span for _, first, last in self._eras for span in timeline.spans(first, last))
        return list(dict.fromkeys(span.rates for span in spans if span.rates))

    def price(
        self,
        timeline: Timeline,
        lines: Collection[str] = (),
        rounding: Rounding = each_charge_rounded,
        thorough: bool = True,
    ) -> PricedBills:
        """The totals, and the `lines` asked for. Unless `thorough`, no reasons or warnings are gathered."""
        count = len(self.bills)
        amounts = {line: np.zeros(count, np.int64) for line in lines}
        priced = PricedBills(np.zeros(count, np.int64), amounts, np.zeros(count, np.bool_))
        for places, first, last in self._eras:
            spans = timeline.spans(first, last)
            key = timeline.rule, *(span.start for span in spans)
            groups = self._kept.get(key) or self._groups(places, spans, timeline)
            if self._remember:
                groups = self._kept[key] = list(groups)
            for group in groups:
                own = [spans[at] for at in group.spans]
                if gap := next((span for span in own if span.rates is None), None):
                    _refuse_gap(priced, group, gap, timeline, thorough)
                else:
                    _price_group(priced, group, own, timeline.rule, rounding, thorough)
                    if len(group.places) > _FEW:
                        group.batch.forget_steps()
        return priced

    def _groups(self, era: NDArray[np.intp], spans: Sequence[RateSpan], timeline: Timeline) -> Iterator[_PeriodGroup]:
        first, last = _rated_days(self.bills.first[era], self.bills.last[era], timeline.rule)
        starts = np.array([span.start for span in spans])
        span_of = np.searchsorted(starts, np.arange(starts[0], last.max() + 1), "right") - 1
        keys = span_of[first - starts[0]] * len(spans) + span_of[last - starts[0]]
        keys = keys.astype(np.min_scalar_type(len(spans) ** 2))  # small integers sort in one pass
        order = np.argsort(keys, kind="stable")
        keys = keys[order]
        for start, end in pairwise([0, *np.flatnonzero(keys[1:] != keys[:-1]) + 1, len(order)]):
            opening, closing = divmod(int(keys[start]), len(spans))
            for at in range(start, end, AT_ONCE):
                places = era[order[at : min(at + AT_ONCE, end)]]
                bills = self.bills.take(places)
                cuts = [bills.first, *starts[opening + 1 : closing + 1], bills.last + 1]
                days = [exact.column(np.asarray(until - since)) for since, until in pairwise(cuts)]
                yield _PeriodGroup(places, Batch(bills), range(opening, closing + 1), days)


def _rated_days(first: Days, last: Days, rule: RateChange) -> tuple[Days, Days]:
    """The first and last of the days whose rates each bill is priced at."""
    return {"prorate": (first, last), "end_month": (last, last), "first_day": (first, first)}[rule]


def _eras(bills: BillColumns, places: NDArray[np.intp]) -> list[tuple[NDArray[np.intp], int, int]]:
    """The bills in sets that lie within a few years, with each set's first and last day."""
    firsts = bills.first[places]
    first, latest = int(firsts.min()), int(firsts.max())
    if latest - first <= _LONGEST_REACH:
        return [(places, first, int(bills.last[places].max()))]
    early = firsts <= (first + latest) // 2
    return _eras(bills, places[early]) + _eras(bills, places[~early])


def _refuse_gap(priced: PricedBills, group: _PeriodGroup, gap: RateSpan, timeline: Timeline, thorough: bool) -> None:
    priced.refused[group.places] = True
    if thorough:  # each is told of its own first day that has no rates
        bills = group.batch.bills
        days = np.maximum(bills.last if timeline.rule == "end_month" else bills.first, gap.start)
        priced.reasons += [(group.places[days == day], timeline.fault_on(day)) for day in np.unique(days).tolist()]


def _price_group(
    priced: PricedBills,
    group: _PeriodGroup,
    spans: Sequence[RateSpan],
    rule: RateChange,
    rounding: Rounding,
    thorough: bool,
) -> None:
    runs = [StretchRun(span.rates, group.batch) for span in spans if span.rates]
    if not thorough and any(where is True for run in runs for where, _ in run.refusals):
        priced.refused[group.places] = True
        return
    sharing = BulkSharing(group.batch, runs, group.days)
    charges = sharing.charges()
    refusals: Refusals = (*(each for run in runs for each in run.refusals), *sharing.refusals)
    if thorough:
        days = _rated_days(group.batch.bills.first, group.batch.bills.last, rule)
        refusals += tuple(each for run in runs for each in run.other_refusals(*days))
    sums = [(priced.total, charges)]
    sums += [
        (cents, [each for each in charges if each.price.item.line == line]) for line, cents in priced.lines.items()
    ]
    for cents, own in sums:
        if own:
            amount = rounding(own)
            values = np.asarray(amount.numerator, object if amount.is_constant else None)
            if amount.bound >= MAX_BILL_CENTS or values.dtype == object:
                vast = np.asarray(abs(values) >= MAX_BILL_CENTS)
                refusals += ((vast, f"the bill comes to {MAX_BILL_CENTS // 100:,} or more. Check the volume."),)
                values = np.where(vast, 0, values)
            cents[group.places] = values.ravel()
    refused = any_of(where for where, _ in refusals)
    if refused is not False:
        priced.refused[_chosen(group, refused)] = True
    if thorough:
        priced.entries |= {run.rates.entry for run in runs if refused is not True}
        priced.reasons += [(_chosen(group, where), message) for where, message in refusals]
        priced.warnings |= dict.fromkeys(
            each for run in runs for each in run.warnings(refused ^ True) if refused is not True
        )


def _chosen(group: _PeriodGroup, where: Mask) -> NDArray[np.intp]:
    return np.compress(np.broadcast_to(np.ravel(where), len(group.places)), group.places)
