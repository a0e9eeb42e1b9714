"""Bills as a billing system issued them, and how far a pricing of them is from that."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tariff_pub.calc.bulk.bill_columns import BillColumns, NumberColumn, joined, joined_numbers
from tariff_pub.calc.bulk.periods import Cents, PricedBills

FAR = 255  # cents; a gap is kept in one byte, and one this wide says nothing
Gaps = NDArray[np.uint8]


@dataclass(frozen=True, slots=True)
class IssuedBills:
    """Bills of one class, with the total and any lines that they were issued with, in cents."""

    columns: BillColumns
    total: Cents
    lines: Mapping[str, NumberColumn]

    def __len__(self) -> int:
        return len(self.total)

    def take(self, places: Any) -> "IssuedBills":
        """The bills at `places`, which is an array of positions or a slice."""
        lines = {name: each.take(places) for name, each in self.lines.items()}
        return IssuedBills(self.columns.take(places), self.total[places], lines)

    def distance(self, low: PricedBills, high: PricedBills | None = None) -> Cents:
        """For each bill, the most by which its total or a line misses the price, or the range up to `high`."""

        def miss(issued: Cents, least: Cents, most: Cents) -> Cents:
            return abs(issued - least) if high is None else np.maximum(np.maximum(least - issued, issued - most), 0)

        worst = miss(self.total, low.total, (high or low).total)
        for name, line in self.lines.items():
            worst = np.maximum(worst, miss(line.scaled, low.lines[name], (high or low).lines[name]) * line.present)
        return worst

    def gaps(self, low: PricedBills, high: PricedBills | None = None) -> Gaps:
        """The distance, as far as `FAR`. It is 0 where the price explains the bill exactly."""
        return np.where(low.refused, FAR, np.minimum(self.distance(low, high), FAR)).astype(np.uint8)


def joined_bills(parts: Sequence[IssuedBills]) -> IssuedBills:
    """Bills of one class, end to end."""
    lines = {name: joined_numbers([each.lines[name] for each in parts]) for name in parts[0].lines}
    return IssuedBills(joined([each.columns for each in parts]), np.concatenate([each.total for each in parts]), lines)


def narrowed(numbers: NDArray[Any]) -> NDArray[Any]:
    """The same integers in as few bytes as hold them, since millions may have to be kept."""
    largest = max(int(numbers.max(initial=0)), -int(numbers.min(initial=0)))
    return numbers.astype(np.min_scalar_type(-largest - 1), copy=False)
