"""Prices many bills' whole periods at one set of rates. It is calc/billing/run.py, step for step, on columns."""

import operator
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property, partial, reduce
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from tariff_pub.calc.bulk import exact
from tariff_pub.calc.bulk.bill_columns import BillColumns, Days, day_number
from tariff_pub.calc.bulk.exact import ONE, ZERO, Exact, Mask
from tariff_pub.calc.bulk.formulas import (
    DIVIDES_BY_ZERO,
    Datum,
    Formulas,
    GivenColumn,
    Memo,
    Refusals,
    nonzero,
    settled,
    weakly,
    within,
)
from tariff_pub.calc.bulk.leaves import names_behind
from tariff_pub.calc.bulk.timeline import RatesInForce
from tariff_pub.calc.plan.records import PlanItem
from tariff_pub.formula.syntax import Expr
from tariff_pub.model.inputs import Input
from tariff_pub.model.tax import Tax


class StepPrice(NamedTuple):
    """One block, for the bills that reach it. Its amount is in cents, and is zero for the rest."""

    where: Mask
    rate: Exact
    quantity: Exact
    amount: Exact


@dataclass(frozen=True, eq=False)
class ItemPrice:
    """One charge in cents, unrounded. It is on the bills in `where`, and zero for the rest."""

    item: PlanItem
    where: Mask
    steps: tuple[StepPrice, ...]
    amount: Exact
    refusals: Refusals
    left_out: Mask = False  # the bills that it is due on, though its figure is not on record

    @property
    def rounded_apart(self) -> list[Exact]:
        """The amounts that are each rounded to the cent: its blocks', or its own."""
        return [step.amount for step in self.steps] if self.item.round_blocks else [self.amount]

    @cached_property
    def cents(self) -> Exact:
        """What it comes to on a bill that has these rates throughout."""
        return exact_sum(map(exact.nearest, self.rounded_apart))


class Batch:
    """Bills that are priced together. It keeps what has been worked out, which other rates mostly share."""

    def __init__(self, bills: BillColumns) -> None:
        self.bills, self.calendar, self.memo = bills, bills.calendar(), Memo()
        self.prices: dict[tuple[int, str], tuple[Mapping[str, Expr], ItemPrice]] = {}
        self.shares: dict[tuple[Any, ...], Any] = {}
        self._given: dict[int, tuple[Input, GivenColumn | None, Refusals]] = {}

    def forget_steps(self) -> None:
        """Frees all but the items' first prices."""
        self.memo.clear()
        self.shares.clear()

    def given(self, wanted: Input) -> tuple[GivenColumn | None, Refusals]:
        """An input's values, and the bills whose value is unfit."""
        if id(wanted) not in self._given:
            self._given[id(wanted)] = wanted, *self.bills.given(wanted)
        return self._given[id(wanted)][1:]


class StretchRun:
    """Every item that is in force, priced for a batch. The amounts of a bill that `refusals` names mean nothing."""

    def __init__(self, rates: RatesInForce, batch: Batch) -> None:
        self.rates, self.plan, self._batch = rates, rates.plan, batch
        self.refusals: Refusals = ()
        given = {**batch.calendar, "month": GivenColumn(rates.month)}
        for name, wanted in self.plan.inputs.items():
            column, refusals = batch.given(wanted)
            self.refusals += refusals
            given |= {name: column} if column else {}
        self._formulas = Formulas(self.plan, given, batch.memo)
        self.priced: dict[str, ItemPrice] = {}
        for item in rates.items:
            price = self._shortfall(self.price(item)) if item.minimum_of else self._kept_price(item)
            self.refusals += price.refusals
            self.priced[item.id] = price
            if self.refusals and self.refusals[-1][0] is True:
                break  # every bill is refused

    def price(self, item: PlanItem, base: Exact | None = None, over: Exact = ONE) -> ItemPrice:
        """One item. `base` stands in for what a percentage is taken of.

        A base that is a ratio comes as its numerator, `over` its denominator. The amounts are then over that too.
        """
        self._formulas.billed = weakly(self._billed) if base is None else lambda items: base
        memo, refusals = self._batch.memo, list[tuple[Mask, str]]()

        def number(expr: Expr, needed: Mask) -> Exact:
            value, own = self._formulas.number(expr)
            refusals.extend(within(needed, own))
            return value

        due = nonzero(number(item.when, True))
        left = ZERO if due is False else number(item.quantity, due)
        reached = due if item.steps[0].flat else settled(due & nonzero(left))
        if reached is False or item.missing:
            return ItemPrice(item, False, (), ZERO, tuple(refusals), reached)
        applies, times, steps = exact.truth(due), number(item.times, reached), []
        for step in item.steps:
            taken = left
            if step.size is not None:
                size = memo[exact.multiply, memo[exact.greatest, number(step.size, reached), ZERO], over]
                taken = memo[exact.least, left, size]
            if (where := reached if step.flat else settled(reached & nonzero(taken))) is not False:
                rate = number(step.rate, where)
                if step.flat:  # an amount in whole money, which takes only its sign from the item
                    quantity = number(step.flat.times, where)
                    factors = exact.constant(100 * item.scale / abs(item.scale)), rate, over, exact.truth(where)
                else:
                    quantity, factors = taken, (exact.constant(100 * item.scale), rate, times, applies)
                amount = memo[exact.multiply, reduce(lambda a, b: memo[exact.multiply, a, b], factors), quantity]
                steps.append(StepPrice(where, rate, quantity, amount))
            if step.size is None:
                break
            left = memo[exact.subtract, left, taken]
            if (reached := settled(reached & nonzero(left))) is False:
                break
        where = any_of(step.where & nonzero(step.rate) for step in steps)
        amount = reduce(lambda total, step: memo[exact.add, total, step.amount], steps, ZERO)
        return ItemPrice(item, where, tuple(steps), amount, tuple(refusals))

    def other_refusals(self, first: Days, last: Days) -> Refusals:
        """Those that `bill` comes to outside the charges: in a tax, a limit or a reported quantity.

        Each bill takes its rates from the days `first` to `last`.
        """
        taxes = [tax for tax in self.plan.taxes if self._may_refuse(tax)]
        self._formulas.tax_rate = partial(_token_rate, first, last)
        refusals = tuple(each for tax in taxes for each in self.price(tax).refusals)
        tested: list[tuple[Mask, tuple[Expr, ...]]] = [(True, (each.value,)) for each in self.plan.reports]
        for subject, _, limit in self.plan.requirements:
            given = self._formulas.given.get(subject.name)
            tested.append(
                (subject.name not in self.plan.inputs or (given.present if given else False), (subject.value, limit))
            )
        for going, formulas in tested:  # these pass over an input that is missing, but not a division by zero
            for where, message in (
                each for formula in formulas if going is not False for each in self._number(formula)
            ):
                refusals += within(going, ((where, message),)) if message is DIVIDES_BY_ZERO else ()
                going = going & (where ^ True)
        return refusals

    def warnings(self, priced: Mask) -> list[str]:
        """What `bill` would say of charges that were left off any of the bills in `priced`."""
        found = [each.item.missing for each in self.priced.values() if settled(each.left_out & priced) is not False]
        for caution in (each for each in self.plan.cautions if self._in_force(each.item)):
            holds, refusals = self._formulas.number(caution.condition)
            if settled(priced & nonzero(holds) & (any_of(where for where, _ in refusals) ^ True)) is not False:
                found.append(caution.message)
        return [*self.plan.warnings, *found]

    def _in_force(self, item: PlanItem) -> bool:
        return item.id in self.priced or all(item.id != each.id for each in self.plan.items)

    def _number(self, expr: Expr) -> Refusals:
        return self._formulas.number(expr)[1]

    def _may_refuse(self, tax: PlanItem) -> bool:
        """Most taxes cannot, and then their base need not be added up."""
        self._formulas.billed = lambda items: ONE
        return any(self._number(each) for each in (tax.when, tax.quantity, *(step.rate for step in tax.steps)))

    def _kept_price(self, item: PlanItem) -> ItemPrice:
        if item.base is not None:
            return self.price(item)
        key, definitions = (id(item), self.rates.month), self.plan.definitions
        if kept := self._batch.prices.get(key):
            then, price = kept
            if then is definitions or all(then.get(name) is definitions.get(name) for name in names_behind(item, then)):
                return price
        price = self.price(item)
        self._batch.prices.setdefault(key, (definitions, price))  # the price holds the item, so its id stays its own
        return price

    def _billed(self, items: tuple[str, ...]) -> Exact:
        cents = exact_sum(self.priced[name].cents for name in items if name in self.priced)
        return exact.divide(cents, exact.constant(100))

    def _shortfall(self, price: ItemPrice) -> ItemPrice:
        others = (each for each in self.priced.values() if each.item.line in price.item.minimum_of)
        short = exact.subtract(price.amount, exact_sum(each.cents for each in others if not each.item.in_kind))
        where = settled(price.where & exact.compare(operator.gt, short, ZERO))
        steps = tuple(step._replace(amount=exact.choose(where, step.amount, ZERO)) for step in price.steps)
        return replace(price, where=where, steps=steps, amount=exact.choose(where, short, ZERO))


def _token_rate(first: Days, last: Days, tax: Tax, keys: Datum) -> Exact:
    """1% where the tax has a rate on any of a bill's days. Totals are before tax, so only whether it is due matters."""
    assert not isinstance(keys, Exact)
    due = np.zeros((1, len(first)), np.bool_)
    for key in np.unique(keys).tolist():
        starts = sorted({date.min, *(each.starts for each in tax.rates.get(key, ()) if each.starts)})
        for start, following in pairwise([*starts, date.max]):
            if (held := tax.rate_on(key, start)) and held.rate:
                due |= (keys == key) & (last >= day_number(start)) & (first < day_number(following))
    return exact.divide(exact.truth(settled(due)), exact.constant(100))


def exact_sum(numbers: Iterable[Exact]) -> Exact:
    """Their sum."""
    return reduce(exact.add, numbers, ZERO)


def any_of(masks: Iterable[Mask]) -> Mask:
    """Where any of them holds."""
    return settled(reduce(operator.or_, masks, False))
