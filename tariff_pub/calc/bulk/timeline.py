"""The rates of one schedule, zone and service through time, cut only where something that it bills can change.

`bill` also cuts a period at each month's start and at other schedules' dates. That changes no amount, since a charge
is billed once for all the days on which its rates are the same.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Literal, NamedTuple
from weakref import WeakKeyDictionary

from tariff_pub.calc.billing.period import month_of
from tariff_pub.calc.bulk.bill_columns import date_of, day_number
from tariff_pub.calc.plan.records import Plan, PlanItem, Variable
from tariff_pub.errors import TariffError
from tariff_pub.formula.syntax import Call, Expr, Text
from tariff_pub.model.book import Book, EditionEntry
from tariff_pub.model.calendar import MONTHS, edition_on

# A book's rule is one of the first two. The third is a mistake that an audit looks for.
RateChange = Literal["prorate", "end_month", "first_day"]
_DAY = timedelta(days=1)
_seasons: WeakKeyDictionary[Plan, list[frozenset[str]]] = WeakKeyDictionary()


@dataclass(frozen=True, eq=False, slots=True)
class RatesInForce:
    """A plan, those of its items that are in force, and a month that stands for all in which they price alike."""

    entry: EditionEntry
    plan: Plan
    items: tuple[PlanItem, ...]
    month: str


class Span(NamedTuple):
    """The days from `start` to the next span's. With no `rates`, a bill for any of them is refused."""

    start: int
    rates: RatesInForce | None


class Timeline:
    """Finds the rates for any day. `plan_of` gives an edition's plan, or raises if it has none."""

    def __init__(self, book: Book, plan_of: Callable[[EditionEntry], Plan], rule: RateChange | None = None) -> None:
        self.book, self._plan_of = book, plan_of
        self.rule: RateChange = rule or book.rate_change
        self._plans: dict[str, Plan | None] = {}
        self._rates: dict[tuple[object, ...], RatesInForce] = {}
        self._months: dict[date, tuple[RatesInForce | None, date]] = {}

    def plan(self, entry: EditionEntry) -> Plan | None:
        """The edition's plan, if it has one for these customers."""
        if entry.name not in self._plans:
            try:
                self._plans[entry.name] = self._plan_of(entry)
            except TariffError:
                self._plans[entry.name] = None
        return self._plans[entry.name]

    def fault_on(self, day: int) -> str:
        """Why a day has no rates."""
        try:
            self._plan_of(edition_on(self.book, date_of(day)))
        except TariffError as error:
            return str(error)
        raise ValueError(f"{date_of(day)} has rates")

    def spans(self, first: int, last: int) -> list[Span]:
        """The spans that cover these days, each with other rates than the one before."""
        found: list[Span] = []
        while first <= last:
            if (day := date_of(first)) not in self._months:
                self._months[day] = self._rates_from(day)
            rates, end = self._months[day]
            if not found or found[-1].rates is not rates:
                found.append(Span(first, rates))
            first = day_number(end) + 1
        return found

    def _rates_from(self, day: date) -> tuple[RatesInForce | None, date]:
        """The rates on a day, and the last day of its month up to which they are sure to hold."""
        ends = [month_of(day).last, *(end for each in self.book.editions for end in _ends(each.effective, each.until))]
        try:
            entry = edition_on(self.book, day)
        except TariffError:
            return None, min(end for end in ends if end >= day)
        rates = None
        if plan := self.plan(entry):
            ends += [end for item in plan.items for end in _ends(item.starts, item.expires)]
            items = tuple(item for item in plan.items if item.in_force(day))
            month = _like_month(plan, MONTHS[day.month - 1])
            key = plan, month, *(item.id for item in items)
            rates = self._rates.setdefault(key, RatesInForce(entry, plan, items, month))
        return rates, min(end for end in ends if end >= day)


def _ends(starts: date | None, expires: date | None) -> list[date]:
    """The days after which something comes into force or goes out of it."""
    return [day for day in (starts and starts - _DAY, expires) if day]


def formulas_of(item: PlanItem) -> list[Expr]:
    """Every formula that an item's amount rests on."""
    steps = (each for step in item.steps for each in (step.size, step.rate, step.flat and step.flat.times) if each)
    return [item.when, item.quantity, item.times, *steps]


def _like_month(plan: Plan, month: str) -> str:
    """The first month of the year that none of the plan's formulas can tell from this one."""
    if plan not in _seasons:
        formulas = [*plan.definitions.values()]
        formulas += [each for item in (*plan.items, *plan.taxes) for each in formulas_of(item)]
        _seasons[plan] = list({season for formula in formulas for season in _seasons_in(formula)})
    return next(other for other in MONTHS if all((other in each) == (month in each) for each in _seasons[plan]))


def _seasons_in(expr: Expr) -> Iterator[frozenset[str]]:
    """Each set of months that the formula treats apart from the rest."""
    if isinstance(expr, Call):
        named = [_month_named(each) for each in (expr.arguments if expr.name == "or" else (expr,))]
        if all(named):
            yield frozenset(named)
        else:
            for argument in expr.arguments:
                yield from _seasons_in(argument)
    elif isinstance(expr, Variable) and expr.name == "month":  # used in some other way, so every month may differ
        yield from (frozenset([month]) for month in MONTHS)


def _month_named(expr: Expr) -> str:
    match expr:
        case Call("==", (Variable("month"), Text(month))):
            return month
    return ""
