"""Runs a pricing plan for one period, in exact fractions."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from datetime import date
from decimal import Decimal
from fractions import Fraction
from itertools import accumulate
from typing import NamedTuple

from tariff_pub.calc.plan.records import (
    BILLED_VOLUME,
    Billed,
    DatedRate,
    Flat,
    Plan,
    PlanItem,
    PriceStep,
    Rate,
    Refusal,
    Variable,
)
from tariff_pub.errors import Source, TariffError
from tariff_pub.formula.evaluate import Scalar, evaluate, number
from tariff_pub.formula.functions import UnknownFunction
from tariff_pub.formula.syntax import Call, Expr
from tariff_pub.measures.values import rounded
from tariff_pub.model.charge import Figure
from tariff_pub.model.tax import TaxRate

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
    amount: Fraction
    flat: Flat | None = None
    source: Source | None = None  # of a rate that is no figure of the edition
    typed: Decimal | None = None  # and that rate as it was typed


class Priced(NamedTuple):
    """One charge, priced exactly. `covered` is what the other charges already contribute to a minimum."""

    item: PlanItem
    steps: tuple[PricedStep, ...]
    times: Fraction
    amount: Fraction
    covered: Fraction = Fraction(0)

    def billed(self, share: Fraction = Fraction(1)) -> Fraction:
        """That share of it as a bill has it: rounded to the cent, whole or block by block."""
        amounts = [step.amount for step in self.steps] if self.item.round_blocks else [self.amount]
        return sum((Fraction(rounded(amount * share)) for amount in amounts), Fraction(0))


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
        self._tax_rate: TaxRate | None = None
        self._on = date.min
        self._billed: dict[str, Fraction] = {}
        self._base: Fraction | None = None
        self._window: range | None = None

    def number(self, expr: Expr) -> Fraction:
        """The value of one of the plan's formulas."""
        return number(expr, self._lookup)

    def price(self, on: date, round_each: bool, with_taxes: bool = False) -> list[Priced]:
        """Each item that applies on that day, unrounded.

        `round_each` says whether a minimum or a percentage is worked out on rounded amounts, as it is on a bill.
        """
        priced: list[Priced] = []
        self._on, self._billed = on, {}
        for item in (*self.plan.items, *(self.plan.taxes if with_taxes else ())):
            each = self.price_item(item) if item.in_force(on) else None
            if each and item.minimum_of:
                others = (
                    other.item for other in priced if other.item.line in item.minimum_of and not other.item.in_kind
                )
                covered = sum((self._billed[other.id] for other in others), Fraction(0))
                each = each._replace(amount=each.amount - covered, covered=covered) if each.amount > covered else None
            if each:
                priced.append(each)
                self._billed[item.id] = each.billed() if round_each else each.amount
        return priced

    def price_item(
        self, item: PlanItem, quantity: Fraction | None = None, base: Fraction | None = None
    ) -> Priced | None:
        """One item, if it comes to anything. A `quantity`, or the `base` of a percentage, stands in for its own."""
        self._base = base
        try:
            return self._price(item, quantity)
        except TariffError as error:
            if not isinstance(error, MissingInput | CannotPrice):
                error.faults = tuple(error.at(item.source))
            raise
        finally:
            self._base = None

    def cautions(self, on: date) -> list[str]:
        """The warnings about charges that were left off."""
        found = []
        for caution in self.plan.cautions:
            with suppress(TariffError):
                if caution.item.in_force(on) and self.number(caution.condition):
                    found.append(caution.message)
        return found

    def like_days(self, window: range) -> "PlanRun":
        """A run for the same period, as if all of its days had been like those in `window`."""
        given = dict(self.given)
        if volumes := self.daily.get("daily_volume"):
            given["volume"] = sum((volumes[day] for day in window), Fraction(0)) * len(volumes) / len(window)
            # The bill's volume is rounded once. Each part takes its share of that, and is not rounded again.
            if BILLED_VOLUME in self.plan.definitions and (whole := sum(volumes)):
                given[BILLED_VOLUME] = self.number(Variable(BILLED_VOLUME)) * Fraction(given["volume"]) / whole
        run = PlanRun(self.plan, given, self.daily)
        run._window = window
        return run

    def _price(self, item: PlanItem, quantity: Fraction | None) -> Priced | None:
        if not self.number(item.when):
            return None
        left = self.number(item.quantity) if quantity is None else quantity
        if not left and not item.steps[0].flat:
            return None
        if item.missing:
            self.left_out[item.id] = item.missing
            return None
        times, steps = self.number(item.times), []
        for step in item.steps:
            taken = left if step.size is None else min(left, max(self.number(step.size), Fraction(0)))
            if taken or step.flat:
                steps.append(self._price_step(item, step, taken, times))
            if not (left := left - taken):
                break
        if not any(step.rate for step in steps):
            return None
        return Priced(item, tuple(steps), times, sum((step.amount for step in steps), Fraction(0)))

    def _price_step(self, item: PlanItem, step: PriceStep, taken: Fraction, times: Fraction) -> PricedStep:
        label = str(evaluate(step.own_label, self._lookup)) if step.own_label else step.label
        quantity = self.number(step.flat.times) if step.flat else taken
        self._figures, self._tax_rate = [], None
        rate = self.number(step.rate)
        # A flat amount is in whole money, and takes only its sign from the item.
        scale = item.scale / abs(item.scale) if step.flat else item.scale * times
        priced = PricedStep(label, quantity, rate, tuple(self._figures), scale * quantity * rate, step.flat)
        if isinstance(step.rate, DatedRate) and (held := self._tax_rate):
            return priced._replace(source=held.source, typed=held.rate)
        return priced

    def _lookup(self, expr: Expr) -> Scalar:
        match expr:
            case Rate():
                self._figures.append(expr.figure)
                return expr.value
            case Variable(name):
                return self._variable(name)
            case Billed(items):
                whole = sum((self._billed.get(name, Fraction(0)) for name in items), Fraction(0))
                return whole if self._base is None else self._base
            case DatedRate(tax, key):
                self._tax_rate = tax.rate_on(str(evaluate(key, self._lookup)), self._on)
                rate = Fraction(self._tax_rate.rate or 0) if self._tax_rate else Fraction(0)
                return rate * tax.charge.unit.in_formulas
            case Call("given", (Variable(name),)):
                return Fraction(name in self.given or name in self.daily)
            case Call("sum_days", (inner,)):
                series = self._by_day(inner)
                days = self._window or range(len(series))
                return sum((series[day] for day in days), Fraction(0)) * len(series) / len(days)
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
            about = ", ".join(wanted.options) if len(wanted.options) <= 20 else ""
            about = about or str(wanted.unit)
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
