"""The rates of one schedule, zone and service through time, cut only where something that it bills can change.

`bill` also cuts a period at each month's start and at other schedules' dates. That changes no amount, since a charge
is billed once for all the days on which its rates are the same.
"""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Literal, NamedTuple

from tariff_pub.calc.billing.period import month_of
from tariff_pub.calc.bulk.bill_columns import date_of, day_number
from tariff_pub.calc.bulk.leaves import leaves_of
from tariff_pub.calc.plan.records import Plan, PlanItem
from tariff_pub.errors import TariffError
from tariff_pub.formula.syntax import Expr
from tariff_pub.model.book import Book, EditionEntry
from tariff_pub.model.calendar import MONTHS, edition_on

# A book's rule is one of the first two. The third is a mistake that an audit looks for.
RateChange = Literal["prorate", "end_month", "first_day"]
_DAY = timedelta(days=1)


@dataclass(frozen=True, eq=False, slots=True)
class RatesInForce:
    """A plan, those of its items that are in force, and a month that stands for all in which they price alike."""

    entry: EditionEntry
    plan: Plan
    items: tuple[PlanItem, ...]
    month: str


class RateSpan(NamedTuple):
    """The days from `start` to the next span's. With no `rates`, a bill for any of them is refused."""

    start: int
    rates: RatesInForce | None


class Timeline:
    """Finds the rates for any day. `plan_of` gives an edition's plan, or raises if it has none."""

    def __init__(self, book: Book, plan_of: Callable[[EditionEntry], Plan], rule: RateChange | None = None) -> None:
        self.book, self.plan_of = book, plan_of
        self.rule: RateChange = rule or book.rate_change
        self._plans: dict[str, Plan | None] = {}
        self._like_months: dict[str, list[str]] = {}
        self._rates: dict[tuple[object, ...], RatesInForce] = {}
        self._from_day: dict[date, tuple[RatesInForce | None, date]] = {}

    def plan(self, entry: EditionEntry) -> Plan | None:
        """The edition's plan, if it has one for these customers."""
        if entry.name not in self._plans:
            try:
                self._plans[entry.name] = plan = self.plan_of(entry)
                self._like_months[entry.name] = _like_months(plan)
            except TariffError:
                self._plans[entry.name] = None
        return self._plans[entry.name]

    def fault_on(self, day: int) -> str:
        """Why a day has no rates."""
        try:
            self.plan_of(edition_on(self.book, date_of(day)))
        except TariffError as error:
            return str(error)
        raise ValueError(f"{date_of(day)} has rates")

    def spans(self, first: int, last: int) -> list[RateSpan]:
        """The spans that cover these days, each with other rates than the one before."""
        found: list[RateSpan] = []
        while first <= last:
            if (day := date_of(first)) not in self._from_day:
                self._from_day[day] = self._rates_from(day)
            rates, end = self._from_day[day]
            if not found or found[-1].rates is not rates:
                found.append(RateSpan(first, rates))
            first = day_number(end) + 1
        return found

    def _rates_from(self, day: date) -> tuple[RatesInForce | None, date]:
        """The rates on a day, and the last day up to which they are sure to hold."""
        ends = [date.max, *(end for each in self.book.editions for end in _ends(each.effective, each.until))]
        try:
            entry = edition_on(self.book, day)
        except TariffError:
            return None, min(end for end in ends if end >= day)
        rates = None
        if plan := self.plan(entry):
            dated = (item for item in plan.items if item.starts or item.expires)
            ends += [end for item in dated for end in _ends(item.starts, item.expires)]
            months = self._like_months[entry.name]
            ends += [month_of(day).last] if len(set(months)) > 1 else []
            items = tuple(item for item in plan.items if item.in_force(day))
            key = plan, months[day.month - 1], *(item.id for item in items)
            rates = self._rates.setdefault(key, RatesInForce(entry, plan, items, months[day.month - 1]))
        return rates, min(end for end in ends if end >= day)


def _ends(starts: date | None, expires: date | None) -> list[date]:
    """The days after which something comes into force or goes out of it."""
    return [day for day in (starts and starts - _DAY, expires) if day]


def _like_months(plan: Plan) -> list[str]:
    """For each month, the first of the year that none of the plan's formulas can tell from it."""
    wholes: list[Expr | PlanItem] = [*plan.definitions.values(), *plan.items, *plan.taxes]
    seasons = {season for each in wholes for season in leaves_of(each).seasons}
    traits = [[month in season for season in seasons] for month in MONTHS]
    return [MONTHS[traits.index(each)] for each in traits]
