"""Adds up the money that was misbilled by cause, schedule and month, and works out a bill for each cause."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tariff_pub.calc.audit.auditor import Differing
from tariff_pub.calc.audit.causes import Cause, Trials
from tariff_pub.calc.audit.diagnosis import Diagnosis
from tariff_pub.calc.audit.results import UNEXPLAINED, Finding, Misbilling, WorkedBill, WorkedLine
from tariff_pub.calc.billing.bills import price_bill
from tariff_pub.calc.billing.period import Period, stretches
from tariff_pub.calc.bulk.bill_columns import date_of
from tariff_pub.calc.bulk.cents import dollars, in_cents
from tariff_pub.calc.bulk.periods import Cents, PeriodBiller
from tariff_pub.measures.words import quantity_words
from tariff_pub.model.book import Customer

_SUMMED_AT_ONCE = 2**18  # so that a sum of the largest differences stays within 64 bits


@dataclass(slots=True)
class _Tally:
    """For each name: bills, cents over and cents under."""

    sums: dict[str, list[int]] = field(default_factory=lambda: defaultdict(lambda: [0, 0, 0]))

    def add(self, names: Sequence[str], codes: NDArray[Any], differences: Cents) -> None:
        for start in range(0, len(codes), _SUMMED_AT_ONCE):
            own, cents = (each[start : start + _SUMMED_AT_ONCE] for each in (codes, differences))
            sums = np.zeros((3, len(names)), np.int64)
            sums[0] = np.bincount(own, minlength=len(names))
            np.add.at(sums[1], own, np.maximum(cents, 0))
            np.add.at(sums[2], own, np.maximum(-cents, 0))
            for code in np.flatnonzero(sums[0]).tolist():
                self.sums[names[code]] = [
                    a + int(b) for a, b in zip(self.sums[names[code]], sums[:, code], strict=True)
                ]

    def rows(self) -> list[Misbilling]:
        return [_misbilling(name, *sums) for name, sums in self.sums.items()]


def _misbilling(name: str, bills: int, over: int, under: int) -> Misbilling:
    return Misbilling(name, bills, dollars(over), dollars(under), dollars(over - under))


class Summary:
    """The totals of an audit."""

    def __init__(self, classes: Sequence[Differing], diagnosis: Diagnosis) -> None:
        self._classes, self._diagnosis = classes, diagnosis
        self._causes, self._schedules, self._months = _Tally(), _Tally(), _Tally()
        names = [diagnosis.words(causes) for causes in diagnosis.findings]
        for each, fits in zip((each.of_class for each in classes), diagnosis.fits, strict=True):
            differences, last = each.bills.total - each.expected, each.bills.columns.last
            self._causes.add(names, fits, differences)
            self._schedules.add([each.right.touched[-1].plan.name], np.zeros(len(last), np.int8), differences)
            days = np.arange(last.min(), last.max() + 1).astype("M8[D]")
            months, codes = np.unique(days.astype("M8[M]"), return_inverse=True)
            self._months.add(list(map(str, months)), codes[last - last.min()], differences)

    def total(self) -> Misbilling:
        """All the bills that differ."""
        return _misbilling("All", *(sum(each[at] for each in self._causes.sums.values()) for at in range(3)))

    def schedules(self) -> tuple[Misbilling, ...]:
        """By schedule, the most money first."""
        return _by_money(self._schedules.rows())

    def months(self) -> tuple[Misbilling, ...]:
        """By the month in which the period ends, as YYYY-MM."""
        return tuple(sorted(self._months.rows(), key=lambda each: each.name))

    def causes(self) -> tuple[Finding, ...]:
        """By cause, the most money first, and the unexplained last."""
        rows = sorted(_by_money(self._causes.rows()), key=lambda each: each.name == UNEXPLAINED)
        return tuple(map(self._finding, rows))

    def _finding(self, misbilled: Misbilling) -> Finding:
        diagnosis = self._diagnosis
        codes = [code for code, each in enumerate(diagnosis.findings) if diagnosis.words(each) == misbilled.name]
        # The example is, if there is one, a bill that no other cause fits.
        codes.sort(key=lambda code: len(diagnosis.findings[code]))
        found = [
            (diagnosis.findings[code], each, int(own.argmax()), int(own.sum()))
            for code in codes
            for each, fits in zip(self._classes, diagnosis.fits, strict=True)
            if (own := fits == code).any()
        ]
        shared = Counter[str]()
        for causes, _, _, count in found:
            shared.update({other.text: count for other in causes[1:]})
        others = [text for text, count in shared.most_common() if 10 * count >= misbilled.bills]
        causes, each, place, _ = found[0]
        cause = causes[0] if causes else None
        kind, certain = (cause.kind, diagnosis.certain[cause]) if cause else (UNEXPLAINED, False)
        return Finding(misbilled.name, kind, certain, misbilled, tuple(others), _worked(each, place, cause))


def _by_money(rows: Iterable[Misbilling]) -> tuple[Misbilling, ...]:
    return tuple(sorted(rows, key=lambda each: (-in_cents(each.over) - in_cents(each.under), each.name)))


def _worked(differing: Differing, place: int, cause: Cause | None) -> WorkedBill:
    """The tariff's bill comes from `bill`'s own biller, with its working."""
    right, one = differing.of_class.right, differing.of_class.bills.take(np.array([place]))
    book, columns = right.timeline.book, one.columns
    plans = [each.plan for each in PeriodBiller(columns).touched(right.timeline)]
    plan, period = plans[-1], Period(date_of(columns.first[0]), date_of(columns.last[0]))
    if book.rate_change == "end_month":
        plans = plans[-1:]
    settings = {name: text for each in plans for name, text in columns.settings(0, each).items()}
    volume = Decimal(typed) if (typed := "volume" in columns.numbers and columns.numbers["volume"].typed(0)) else None
    customer = Customer(*differing.key, settings)
    bill = price_bill(stretches(book, period, right.load), period, customer, volume)

    billed: dict[str, int] = {}
    trials = Trials(one)
    for trial in differing.of_class.trials[cause] if cause else ():
        if not trial.upper and trials.gaps([trial])[0] == 0:
            billed = {name: int(cents[0]) for name, cents in trials.price(trial, book.lines).lines.items()}
    billed |= {name: int(line.scaled[0]) for name, line in one.lines.items() if line.present[0]}
    expected = {line.id: line.amount for line in bill.lines}
    lines = tuple(
        WorkedLine(name, line.label, expected.get(name, dollars(0)), dollars(billed[name]) if name in billed else None)
        for name, line in book.lines.items()
        if name in expected or billed.get(name)
    )
    metered = (
        "" if volume is None or "volume" not in plan.inputs else quantity_words(volume, plan.inputs["volume"].unit)
    )
    return WorkedBill(differing.labels.accounts[place].as_py(), metered, bill, dollars(int(one.total[0])), lines)
