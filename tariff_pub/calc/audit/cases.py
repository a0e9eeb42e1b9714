"""Test cases for loading an edition into a billing system: bills at each edge where a mistake would show."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction
from functools import partial
from itertools import accumulate, pairwise
from typing import NamedTuple

from tariff_pub.calc.audit.wrong_rates import Load, plan_in
from tariff_pub.calc.billing.bills import Bill, price_bill
from tariff_pub.calc.billing.period import Period, month_of, period_variables, stretches
from tariff_pub.calc.billing.run import PlanRun
from tariff_pub.calc.billing.settings import read_settings
from tariff_pub.calc.bulk.bill_columns import date_of, day_number
from tariff_pub.calc.bulk.leaves import formulas_of
from tariff_pub.calc.bulk.timeline import RatesInForce, Timeline
from tariff_pub.calc.plan.records import Plan, PlanItem, Variable
from tariff_pub.errors import TariffError
from tariff_pub.formula.syntax import Call, Expr, Number, call, walk
from tariff_pub.measures.units import GAS
from tariff_pub.measures.values import trimmed
from tariff_pub.model.book import Customer
from tariff_pub.model.calendar import last_day
from tariff_pub.model.edition import Edition
from tariff_pub.model.inputs import Input

_DAY = timedelta(days=1)
_LARGEST = 10**9  # no edge is looked for beyond this volume or quantity
_ANY_AMOUNT = "1234"  # for a volume or quantity of which the book says nothing; not round, so that cents are rounded
_COMPARISONS = ("<", "<=", ">", ">=")
_MAX_OPTIONS = 12
Given = Mapping[str, str]  # the volume and the inputs, as typed


class BillCase(NamedTuple):
    """A bill to enter, what it tests, and what it must come to."""

    tests: str
    given: Given
    bill: Bill


class CaseMaker:
    """Makes the cases of one schedule, zone and service. `fault` is why the first that was refused was."""

    def __init__(self, edition: Edition, plan: Plan, load: Load) -> None:
        self._edition, self._plan, self._load = edition, plan, load
        self._timeline = Timeline(edition.book, partial(plan_in, load, (plan.schedule, plan.zone, plan.service)))
        self.fault = ""

    def cases(self) -> list[BillCase]:
        """Each different bill once. One that the tariff refuses, such as for a day not on record, is left out."""
        found: dict[tuple[object, ...], BillCase] = {}
        for tests, period, given in self._wanted():
            key = period, *sorted(given.items())
            if key not in found and (bill := self._bill(period, given)):
                found[key] = BillCase(tests, given, bill)
        return list(found.values())

    def _wanted(self) -> Iterator[tuple[str, Period, Given]]:
        entry = self._edition.entry
        start = entry.effective
        end = min(last_day(self._edition.book, entry) or date.max, self._horizon())
        if end < start:
            self.fault = f"{entry.order} was superseded on its first day, so no bill is priced at it."
            return
        month = _month_from(start, end)
        usual = self._usual(month)
        yield "a usual bill", month, usual
        yield "no gas used", month, {**usual, "volume": "0"}
        yield "a short period", Period(start, min(end, start + 16 * _DAY)), usual
        yield "a long period", Period(start, min(end, start + 46 * _DAY)), usual
        for name, given in self._other_inputs(month, usual):
            yield f"{name} is {given[name]}", month, given
            yield from ((tests, month, each) for tests, each in self._edges(month, given, [name]))

        spans = self._timeline.spans(day_number(start) - 1, day_number(end) + 1)
        seen: set[tuple[str, ...]] = set()
        for (_, before), (number, rates) in pairwise(spans):
            day, what = date_of(number), _change(before, rates)
            yield f"ends the day before {what}", Period(day - 30 * _DAY, day - _DAY), usual
            if day <= end:
                yield f"ends on the day that {what}", Period(day - 29 * _DAY, day), usual
                yield f"starts on the day that {what}", _month_from(day, end), usual
            yield f"spans the day that {what}", Period(day - 11 * _DAY, day + 19 * _DAY), usual
            # A season has its own blocks, and a rider that starts may bring some.
            if rates and day <= end and (blocks := {(rates.month, item.id) for item in rates.items}) - seen:
                seen |= blocks
                period = _month_from(day, end)
                yield from ((tests, period, given) for tests, given in self._edges(period, usual, usual))

    def _horizon(self) -> date:
        """A year on, for every season; or later, to take in the last rider's dates."""
        dates = (day for item in self._plan.items for day in (item.starts, item.expires) if day and day.year < 9000)
        return max([self._edition.entry.effective + 364 * _DAY, *(day + 31 * _DAY for day in dates)])

    def _bill(self, period: Period, given: Given) -> Bill | None:
        plan, settings = self._plan, {name: text for name, text in given.items() if name != "volume"}
        try:
            parts = stretches(self._edition.book, period, self._load)
            customer = Customer(plan.schedule, plan.zone, plan.service, settings)
            return price_bill(parts, period, customer, Decimal(given["volume"]))
        except TariffError as error:
            self.fault = self.fault or str(error)
            return None

    def _usual(self, period: Period) -> Given:
        """The book's typical customer, if it has one, with a value for each input that a bill cannot do without."""
        typical = next((each for each in self._edition.book.customers if each.schedule == self._plan.schedule), None)
        given = {name: self._value(each, period) for name, each in self._inputs() if name not in self._plan.definitions}
        given["volume"] = (
            f"{trimmed(Fraction(max(typical.monthly)), 0):f}" if typical and typical.monthly else _ANY_AMOUNT
        )
        fault = self.fault
        for name in [name for name in given if name != "volume"]:
            if self._bill(period, rest := {other: text for other, text in given.items() if other != name}):
                given = rest
        self.fault = fault
        return given

    def _inputs(self) -> list[tuple[str, Input]]:
        return [(name, each) for name, each in self._plan.inputs.items() if each.kind != "daily" and name != "volume"]

    def _value(self, wanted: Input, period: Period) -> str:
        """A likely value: the first option, a bound that the tariff sets on it, or a little more than its default."""
        if wanted.kind != "number":
            return next(iter(wanted.options), "true")
        subject = Variable(wanted.name)
        bounds = [
            each.value for each in self._plan.requirements if each.subject.value == subject and each.bound == "min"
        ]
        tests = (test for item in self._plan.items for test in self._calls(item) if test.name in _COMPARISONS)
        default = self._plan.definitions.get(wanted.name)
        bounds += [call("*", default, Number(Fraction(21, 20)))] if default else []
        for bound in (*bounds, *(test.arguments[1] for test in tests if test.arguments[0] == subject)):
            with suppress(TariffError):
                if (value := self._run(period, {}).number(bound)) > 0:
                    return f"{trimmed(value / wanted.unit.in_formulas):f}"
        return _ANY_AMOUNT if wanted.unit.gas or wanted.unit.kind in GAS else "2"

    def _other_inputs(self, period: Period, usual: Given) -> Iterator[tuple[str, Given]]:
        """Each flag, option and optional quantity that changes the bill."""
        plain = self._bill(period, usual)
        for name, wanted in self._inputs():
            options = ["true", "false"] if wanted.kind == "flag" else list(wanted.options)[:_MAX_OPTIONS]
            for value in options or [self._value(wanted, period)]:
                given = {**usual, name: value}
                if (bill := self._bill(period, given)) and (not plain or bill.total != plain.total):
                    yield name, given

    def _edges(self, period: Period, usual: Given, names: Iterable[str]) -> Iterator[tuple[str, Given]]:
        """Whole numbers on either side of each block's end and each band's limit, in any of `names` that decides it."""
        inputs = self._plan.inputs
        # A meter's factor stays near 1, so the volume is what reaches an edge.
        factors = {each.value for each in self._plan.metering.factors} if self._plan.metering else set()
        numbers = (name for name in names if name in inputs and inputs[name].kind == "number")
        drivers = [name for name in numbers if Variable(name) not in factors]
        for item in (item for item in self._plan.items if item.in_force(period.first) and not item.in_kind):
            ends = accumulate((step.size for step in item.steps if step.size), partial(call, "+"))
            edges = {f"the end of block {number}": (item.quantity, end) for number, end in enumerate(ends, 1)}
            limits = [(each.arguments[0], each.arguments[1]) for each in self._calls(item) if len(each.arguments) == 2]
            for what, (subject, limit) in [*edges.items(), *(("a limit", each) for each in limits)]:
                for name in (name for name in drivers if inputs[name].unit.kind != "money"):
                    excess = partial(self._excess, period, usual, name, call("-", subject, limit), item)
                    with suppress(TariffError):
                        for where, value in _around_edge(excess):
                            yield f"{item.id}: {name} {where} {what}", {**usual, name: str(value)}

    def _calls(self, item: PlanItem) -> Iterator[Call]:
        """The comparisons that the item rests on, at any remove."""
        unread, read = formulas_of(item), set[str]()
        while unread:
            for node in walk(unread.pop()):
                if isinstance(node, Call) and node.name in (*_COMPARISONS, "min", "max"):
                    yield node
                elif isinstance(node, Variable) and node.name in self._plan.definitions.keys() - read:
                    read.add(node.name)
                    unread.append(self._plan.definitions[node.name])

    def _excess(self, period: Period, usual: Given, name: str, formula: Expr, item: PlanItem, value: int) -> Fraction:
        run = self._run(period, {**usual, name: str(value)})
        if item.base is not None:  # its quantity is what the other charges come to
            run.price(period.first, round_each=True)
        return run.number(formula)

    def _run(self, period: Period, given: Given) -> PlanRun:
        return PlanRun(self._plan, read_settings(self._plan, given) | period_variables(period, period.first))


def _around_edge(excess: Callable[[int], Fraction]) -> list[tuple[str, int]]:
    """The whole numbers next to the one at which `excess` changes its sign, found by halving."""
    low, high = 0, _LARGEST
    if (start := excess(low)) * excess(high) >= 0:
        return []
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if excess(middle) * start > 0 else (low, middle)
    if excess(high):
        return [("just below", low), ("just above", high)]
    return [("just below", low), ("at", high), ("just above", high + 1)]


def _month_from(day: date, end: date) -> Period:
    return Period(day, min(end, day + (month_of(day).days - 1) * _DAY))


def _change(before: RatesInForce | None, after: RatesInForce | None) -> str:
    """What happens from one span to the next, in words."""
    if after is None:
        return "the edition ends"
    if before is None or before.entry != after.entry:
        return f"order {after.entry.order} takes effect"
    old, new = ({item.id.partition(".")[0] for item in each.items} for each in (before, after))
    changes = [
        *(f"{name} is no longer billed" for name in sorted(old - new)),
        *(f"{name} starts" for name in sorted(new - old)),
    ]
    return " and ".join(changes) or "the season or month changes the rates"
