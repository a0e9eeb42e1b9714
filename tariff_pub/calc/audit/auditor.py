"""Holds bills against the tariff as they are read, and keeps those that differ."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from tariff_pub.calc.audit.diagnosis import DifferingClass
from tariff_pub.calc.audit.issued import FAR, Gaps, IssuedBills, joined_bills, narrowed
from tariff_pub.calc.audit.wrong_rates import Load, RightRates, plan_in
from tariff_pub.calc.bulk.bill_columns import NumberColumn
from tariff_pub.calc.bulk.periods import Cents, PeriodBiller
from tariff_pub.calc.bulk.timeline import Timeline
from tariff_pub.model.book import Book, EditionEntry

ClassKey = tuple[str, str, str]  # schedule, zone and service, as the file spells them


class BillLabels(NamedTuple):
    """How bills are found again: by their rows in the file, and their accounts."""

    rows: NDArray[np.int64]
    accounts: Any

    def take(self, chosen: NDArray[np.intp]) -> "BillLabels":
        """Those at the chosen positions."""
        return BillLabels(narrowed(self.rows[chosen]), self.accounts.take(chosen))


class _DifferingBills(NamedTuple):
    labels: BillLabels
    bills: IssuedBills
    expected: Cents
    line_differences: Mapping[str, NDArray[Any]]


class Differing(NamedTuple):
    """A class's bills that differ, in the file's order. `line_differences` are the cents billed above the tariff's."""

    key: ClassKey
    labels: BillLabels
    line_differences: Mapping[str, NDArray[Any]]
    of_class: DifferingClass


@dataclass(slots=True)
class _Class:
    timeline: Timeline
    audited: int = 0
    parts: list[_DifferingBills] = field(default_factory=list)


class Auditor:
    """Prices bills a class at a time. One differs if its total or a line is more than `tolerance` cents out."""

    def __init__(self, book: Book, load: Load, tolerance: int) -> None:
        self.book, self.load, self.tolerance = book, load, tolerance
        self.warnings: dict[str, None] = {}
        self.entries: set[EditionEntry] = set()  # the editions that bills were priced at
        self.days: list[int] = []  # among them the first and last of all that were priced
        self._classes: dict[ClassKey, _Class] = {}

    @property
    def audited(self) -> int:
        """How many bills have been priced."""
        return sum(each.audited for each in self._classes.values())

    def timeline(self, key: ClassKey) -> Timeline:
        """The rates of a class."""
        if key not in self._classes:
            self._classes[key] = _Class(Timeline(self.book, partial(plan_in, self.load, key)))
        return self._classes[key].timeline

    def check(
        self, key: ClassKey, bills: IssuedBills, labels: BillLabels, among: NDArray[np.intp]
    ) -> list[tuple[NDArray[np.intp], str]]:
        """Prices bills of one class, whose labels are at `among`. Gives the positions of those refused, and why."""
        priced = PeriodBiller(bills.columns).price(self.timeline(key), bills.lines)
        own, kept = self._classes[key], ~priced.refused
        if kept.any():
            own.audited += int(kept.sum())
            self.days += [int(bills.columns.first[kept].min()), int(bills.columns.last[kept].max())]
            self.entries |= priced.entries
            self.warnings |= priced.warnings
        if len(places := np.flatnonzero(kept & (bills.distance(priced) > self.tolerance))):
            wrong = bills.take(places)
            differences = {
                name: narrowed((line.scaled - priced.lines[name][places]) * line.present)
                for name, line in wrong.lines.items()
            }
            lines = {name: NumberColumn(narrowed(line.scaled), 1, line.present) for name, line in wrong.lines.items()}
            wrong = IssuedBills(wrong.columns, wrong.total, lines)
            own.parts.append(_DifferingBills(labels.take(among[places]), wrong, priced.total[places], differences))
        return priced.reasons

    def differing(self) -> list[Differing]:
        """Hands over the bills that differ, class by class."""
        return [self._gathered(key) for key, each in self._classes.items() if each.parts]

    def _gathered(self, key: ClassKey) -> Differing:
        own = self._classes[key]
        parts, own.parts = own.parts, []
        bills = joined_bills([each.bills for each in parts])
        rows, accounts = zip(*(each.labels for each in parts), strict=True)
        labels = BillLabels(np.concatenate(rows), pa.chunked_array(accounts))
        differences = {name: np.concatenate([each.line_differences[name] for each in parts]) for name in bills.lines}
        expected = np.concatenate([each.expected for each in parts])
        if (labels.rows[1:] < labels.rows[:-1]).any():  # bills that were netted come after the rest
            order = np.argsort(labels.rows)
            bills, labels, expected = bills.take(order), labels.take(order), expected[order]
            differences = {name: each[order] for name, each in differences.items()}
        right = RightRates(own.timeline, PeriodBiller(bills.columns).touched(own.timeline), self.load)
        in_lines = _widest(differences.values(), len(bills))
        out_by = np.maximum(in_lines, _widest([bills.total - expected], len(bills)))
        of_class = DifferingClass(right, bills, expected, in_lines != 0, out_by, own.audited)
        return Differing(key, labels, differences, of_class)


def _widest(differences: Iterable[NDArray[Any]], count: int) -> Gaps:
    """Each bill's largest difference in these columns, as far as `FAR`."""
    widest = np.zeros(count, np.uint8)
    for column in differences:
        widest = np.maximum(widest, np.minimum(abs(column.astype(np.int64)), FAR).astype(np.uint8))
    return widest
