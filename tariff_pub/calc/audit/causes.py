"""A mistake that a billing system may have made, and how to price bills as if it had."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple, get_args

import numpy as np

from tariff_pub.calc.audit.issued import FAR, Gaps, IssuedBills
from tariff_pub.calc.billing.period import MAX_DAYS
from tariff_pub.calc.bulk.periods import PeriodBiller, PricedBills, Rounding, each_charge_rounded
from tariff_pub.calc.bulk.timeline import RateChange, Timeline
from tariff_pub.calc.plan.records import Plan
from tariff_pub.model.book import EditionEntry

# Of two causes that explain as many bills, the kind that comes first here is named.
CauseKind = Literal[
    "edition", "zone", "service", "rider", "schedule", "stale_rate", "proration", "period", "unit", "charge", "input",
    "rounding", "mistyped_rate",
]  # fmt: skip
KINDS: tuple[CauseKind, ...] = get_args(CauseKind)
# Where the amounts come from that a cause is tried with. The freer they are, the more evidence it needs.
Basis = Literal["known", "slip", "digit", "fitted", "range"]
BASES: tuple[Basis, ...] = get_args(Basis)


class Cause(NamedTuple):
    """One mistake, in the words that the results give. It is the same cause in every class that it is found in."""

    kind: CauseKind
    text: str
    basis: Basis = "known"
    mistakes: int = 1  # a wrong zone and service together are two


class Trial(NamedTuple):
    """A way to price bills. `shift` moves a period's first and last day. With `upper`, it gives a range."""

    timeline: Timeline
    rounding: Rounding = each_charge_rounded
    upper: Rounding | None = None
    shift: tuple[int, int] = (0, 0)


Suspect = tuple[Cause, Trial]


def varied(
    timeline: Timeline, change: Callable[[EditionEntry, Plan], Plan], rule: RateChange | None = None
) -> Timeline:
    """The timeline with each edition's plan changed."""
    return Timeline(timeline.book, lambda entry: change(entry, timeline.plan_of(entry)), rule)


@dataclass(slots=True)
class Trials:
    """Tries causes on one set of bills. What their prices have in common is worked out once."""

    bills: IssuedBills
    _billers: dict[tuple[int, int], PeriodBiller] = field(default_factory=dict)

    def biller(self, shift: tuple[int, int] = (0, 0)) -> PeriodBiller:
        """The biller of these bills, with their periods so shifted. One that cannot be shifted stays as it is."""
        if shift not in self._billers:
            columns = self.bills.columns
            first, last = columns.first + shift[0], columns.last + shift[1]
            fit = (first <= last) & (last - first < MAX_DAYS)
            moved = replace(columns, first=np.where(fit, first, columns.first), last=np.where(fit, last, columns.last))
            self._billers[shift] = PeriodBiller(moved, remember=True)
        return self._billers[shift]

    def price(self, trial: Trial, lines: Collection[str] = ()) -> PricedBills:
        """The bills as the trial prices them."""
        return self.biller(trial.shift).price(trial.timeline, lines, trial.rounding, thorough=False)

    def gaps(self, trials: Collection[Trial]) -> Gaps:
        """How far each bill is from the nearest of these prices."""
        nearest = np.full(len(self.bills), FAR, np.uint8)
        for trial in trials:
            high = self.price(trial._replace(rounding=trial.upper), self.bills.lines) if trial.upper else None
            nearest = np.minimum(nearest, self.bills.gaps(self.price(trial, self.bills.lines), high))
        return nearest
