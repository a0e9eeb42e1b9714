"""Runs a pricing plan for one period, in exact fractions."""

from collections.abc import Mapping, Sequence
from datetime import date
from fractions import Fraction
from itertools import accumulate
from typing import NamedTuple

from tariff_pub.calc.plan.records import Plan, PlanItem, Rate, Refusal, Variable
from tariff_pub.errors import TariffError
from tariff_pub.formula.evaluate import Scalar, evaluate, number
from tariff_pub.formula.functions import UnknownFunction
from tariff_pub.formula.syntax import Call, Expr
from tariff_pub.measures.values import rounded
from tariff_pub.model.charge import Figure

Daily = Mapping[str, Sequence[Fraction]]


class MissingInput(TariffError):
    """The bill came to an input that was not given and has no default."""


class CannotPrice(TariffError):
    """The edition has no price for this case."""


class PricedStep(NamedTuple):
    """The part of a quantity that one block took, its rate, and the figures that the rate came from."""

    label: str
    quantity: Fraction
    rate: Fraction
    figures: tuple[Figure, ...]


class Priced(NamedTuple):
    """One charge, priced exactly. `covered` is what the other charges already contribute to a minimum."""

    item: PlanItem
    steps: tuple[PricedStep, ...]
    times: Fraction
    amount: Fraction
    covered: Fraction = Fraction(0)


class PlanRun:
    """Prices one plan for one customer and period.

    `given` holds the customer's inputs and the calendar's; `daily` holds equally long series, day by day.
    """

    def __init__(self, plan: Plan, given: Mapping[str, Scalar], daily: Daily | None = None) -> None:
        self.plan, self.given, self.daily = plan, given, daily or {}
        self.left_out: dict[str, str] = {}  # by id, a warning for each charge whose figure is not on record
        self._day: int | None = None
        self._known: dict[tuple[str, int | None], Scalar] = {}
        self._series: dict[int, list[Fraction]] = {}
        self._figures: list[Figure] = []

    def number(self, expr: Expr) -> Fraction:
        """The value of one of the plan's formulas."""
        return number(expr, self._lookup)

    def price(self, on: date, round_each: bool) -> list[Priced]:
        """Amounts come unrounded; `round_each` says whether a minimum is held against rounded ones."""
        priced: list[Priced] = []
        for item in self.plan.items:
            try:
                each = self._price(item) if item.in_force(on) else None
            except TariffError as error:
                if not isinstance(error, MissingInput | CannotPrice):
                    error.faults = tuple(error.at(item.source))
                raise
            if each and item.minimum_of:
                others = [
                    other.amount for other in priced if other.item.line in item.minimum_of and not other.item.in_kind
                ]
                covered = sum((Fraction(rounded(amount)) if round_each else amount for amount in others), Fraction(0))
                each = each._replace(amount=each.amount - covered, covered=covered) if each.amount > covered else None
            if each:
                priced.append(each)
        return priced

    def _price(self, item: PlanItem) -> Priced | None:
        if not self.number(item.when) or not (left := self.number(item.quantity)):
            return None
        if item.missing:
            self.left_out[item.id] = item.missing
            return None
        steps = []
        for step in item.steps:
            quantity = left if step.size is None else min(left, max(self.number(step.size), Fraction(0)))
            if quantity:
                self._figures = []
                steps.append(PricedStep(step.label, quantity, self.number(step.rate), tuple(self._figures)))
            if not (left := left - quantity):
                break
        if not any(step.rate for step in steps):
            return None
        times = self.number(item.times)
        return Priced(item, tuple(steps), times, item.scale * times * sum(step.quantity * step.rate for step in steps))

    def _lookup(self, expr: Expr) -> Scalar:
        match expr:
            case Rate():
                self._figures.append(expr.figure)
                return expr.value
            case Variable(name):
                return self._variable(name)
            case Call("given", (Variable(name),)):
                return Fraction(name in self.given or name in self.daily)
            case Call("sum_days", (inner,)):
                return sum(self._by_day(inner), Fraction(0))
            case Call("max_days", (inner,)):
                return max(self._by_day(inner))
            case Call("running", (inner,)):
                if id(expr) not in self._series:
                    self._series[id(expr)] = list(accumulate(self._by_day(inner)))
                return self._series[id(expr)][self._day or 0]
            case Call("carried", (change, opening, low, high)):
                if id(expr) not in self._series:
                    balances = [self._by_day(opening)[0]]
                    for step, least, most in zip(*map(self._by_day, (change, low, high)), strict=True):
                        balances.append(max(least, min(most, balances[-1] + step)))
                    self._series[id(expr)] = balances
                return self._series[id(expr)][self._day or 0]
            case Refusal(message):
                raise CannotPrice(message)
        raise UnknownFunction(expr.name if isinstance(expr, Call) else repr(expr), "the biller")

    def _variable(self, name: str) -> Scalar:
        if name in self.given:
            return self.given[name]
        if name in self.daily:
            return self.daily[name][self._day or 0]
        if name not in self.plan.definitions:
            wanted = self.plan.inputs[name]
            about = ", ".join(wanted.options) or str(wanted.unit)
            how = "--volume" if name == "volume" else "--daily FILE" if wanted.kind == "daily" else f"--set {name}=..."
            raise MissingInput(
                f"{self.plan.name} needs {name} ({wanted.label}{about and ': ' + about}). Give it with {how}"
            )
        if (name, self._day) not in self._known:
            self._known[name, self._day] = evaluate(self.plan.definitions[name], self._lookup)
        return self._known[name, self._day]

    def _by_day(self, expr: Expr) -> list[Fraction]:
        if id(expr) not in self._series:
            outer, series = self._day, []
            try:
                for day in range(max(map(len, self.daily.values()), default=1)):
                    self._day = day
                    series.append(self.number(expr))
            finally:
                self._day = outer
            self._series[id(expr)] = series
        return self._series[id(expr)]
