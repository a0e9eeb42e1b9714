"""Runs a pricing plan on many customers' months, by the rule of an annual comparison.

A charge is kept as a sum of weight × quantity. Blocks become differences of capped quantities, and a weight that is
the same all year multiplies the year's sum, so most charges never touch the monthly volumes at all.
"""

import operator
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from functools import cache, reduce
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tariff_pub.calc.billing.period import comparison_variables
from tariff_pub.calc.bulk import exact
from tariff_pub.calc.bulk.exact import ONE, ZERO, Exact, Mask
from tariff_pub.calc.bulk.formulas import Formulas, GivenColumn, Memo, Refusals, nonzero, settled, weakly, within
from tariff_pub.calc.plan.records import Caution, Plan, PlanItem
from tariff_pub.formula.syntax import Expr

YEAR = tuple(range(1, 13))
Terms = list[tuple[Exact, Exact]]
_HUNDRED = exact.constant(100)


@dataclass(frozen=True, slots=True)
class Usage:
    """The gas that a group of customers used.

    `volumes` has a row for each of `months` (1 is January) and a column for each customer.
    """

    volumes: Exact
    memo: Memo
    months: tuple[int, ...] = YEAR


class BulkRun:
    """Prices one plan for many customers at once. The amounts of a customer whom `refusals` names mean nothing."""

    def __init__(self, plan: Plan, on: date, usage: Usage, settings: Mapping[str, GivenColumn]) -> None:
        self.usage, self.memo = usage, usage.memo
        self.charges: list[tuple[PlanItem, Terms]] = []
        self.refusals: Refusals = ()
        self.warnings = list(plan.warnings)
        self.left_out: set[str] = set()  # the charges whose figures are not on record
        annual = self.memo[exact.over_months, usage.volumes, len(usage.months)]
        if (own := settings.get("annual_volume")) and isinstance(own.values, Exact):
            annual = exact.choose(own.present, own.values, annual)
        volumes = {"annual_volume": GivenColumn(annual), "volume": GivenColumn(usage.volumes)}
        self._formulas = Formulas(plan, {**settings, **_calendar(usage.months), **volumes}, self.memo)
        self._formulas.billed = weakly(self._billed)
        self._charged: dict[str, tuple[Mask, list[Exact], list[Exact], Mask]] = {}
        for item in plan.items:
            if item.in_force(on) and (terms := self._price(item)) and not item.in_kind:
                self.charges.append((item, terms))
        self.warnings += [each.message for each in plan.cautions if each.item.in_force(on) and self._may_hold(each)]
        if self._someone_lacks_own_charges(plan):
            self.warnings.append(plan.no_charge_warning)

    def cents(self, *lines: str) -> NDArray[Any]:
        """Each customer's total, or that of some lines: summed unrounded over the months, and rounded once."""
        total = self._summed(term for item, terms in self.charges if not lines or item.line in lines for term in terms)
        return self._each(exact.nearest(exact.multiply(total, _HUNDRED)).numerator)

    def billed(self) -> list[tuple[PlanItem, NDArray[np.bool_]]]:
        """For each charge, the customers for whom it comes to something."""
        return [(item, self._each(nonzero(self._summed(terms)))) for item, terms in self.charges]

    def _each(self, values: Any) -> NDArray[Any]:
        return np.broadcast_to(np.ravel(values), self.usage.volumes.numerator.shape[1])

    def _summed(self, terms: Iterable[tuple[Exact, Exact]]) -> Exact:
        weights: dict[Exact, Exact] = {}
        for weight, quantity in terms:
            weights[quantity] = exact.add(weights.get(quantity, ZERO), weight)
        months = len(self.usage.months)
        parts = []
        for quantity, weight in weights.items():
            if weight.is_monthly and quantity.is_monthly:
                weight, quantity = ONE, exact.multiply(weight, quantity)
            elif weight.is_monthly:
                weight, quantity = quantity, weight
            parts.append((weight, self.memo[exact.over_months, quantity, months]))
        return exact.weighted_sum(parts)

    def _price(self, item: PlanItem) -> Terms:
        when = nonzero(self._number(item.when))
        if when is False:
            return []
        quantity, refusals = self._formulas.number(item.quantity)
        self.refusals += within(when, refusals)
        flat = item.steps[0].flat
        if item.missing and settled(when & (bool(flat) | nonzero(quantity))) is not False:
            self.warnings.append(item.missing)
            self.left_out.add(item.id)
        if item.missing or (quantity is ZERO and not flat):
            return []
        rates, reached = self._steps(item, when, quantity)
        weight = reduce(exact.multiply, (exact.constant(item.scale), self._number(item.times), exact.truth(when)))
        amounts, due = rates[:1], nonzero(rates[0]) if flat else False
        if flat:  # the block's gas is free, once its amount is paid
            rates = [ZERO, *rates[1:]]
        falls = [exact.subtract(rate, following) for rate, following in pairwise([*rates, ZERO])]
        terms = [(exact.multiply(weight, fall), capped) for fall, capped in zip(falls, reached[1:], strict=True)]
        if flat:
            sign = exact.constant(item.scale / abs(item.scale))
            terms.append((reduce(exact.multiply, (sign, *amounts, exact.truth(when))), self._number(flat.times)))
        self._charged[item.id] = when, rates, reached, due
        return self._shortfall(item, terms, self._is_priced(item)) if item.minimum_of else terms

    def _is_priced(self, item: PlanItem) -> Mask:
        """The customers and months for which the item reached a rate that is not zero."""
        when, rates, reached, due = self._charged.get(item.id, (False, [], [], False))
        steps = (nonzero(rate) & _differ(*ends) for rate, ends in zip(rates, pairwise(reached), strict=True))
        return when & reduce(operator.or_, steps, due)

    def _someone_lacks_own_charges(self, plan: Plan) -> bool:
        charged: Mask = False
        for item in [each for each in plan.items if each.own] or plan.items:
            priced = self._is_priced(item)
            in_any_month: Any = priced if isinstance(priced, bool) else priced.any(axis=0, keepdims=True)
            charged = settled(charged | in_any_month)
            if charged is True:
                return False
        return self._anyone_priced(charged ^ True)

    def _may_hold(self, caution: Caution) -> bool:
        holds, refusals = self._formulas.number(caution.condition)
        return self._anyone_priced(reduce(operator.and_, (where ^ True for where, _ in refusals), nonzero(holds)))

    def _anyone_priced(self, mask: Mask) -> bool:
        """Whether the mask holds for any customer who is not refused."""
        if settled(mask) is False:
            return False
        refused = reduce(operator.or_, (np.atleast_2d(where).any(axis=0) for where, _ in self.refusals), np.False_)
        return bool((np.atleast_2d(mask).any(axis=0) & ~refused).any())

    def _billed(self, items: tuple[str, ...]) -> Exact:
        return exact.weighted_sum([term for item, terms in self.charges if item.id in items for term in terms])

    def _steps(self, item: PlanItem, when: Mask, quantity: Exact) -> tuple[list[Exact], list[Exact]]:
        """Each step's rate; and zero, then the quantity as far as each step's end."""
        rates, reached, end = [], [ZERO], ZERO
        for step in item.steps:
            capped = quantity
            if step.size is not None:
                size, refusals = self._formulas.number(step.size)
                self.refusals += refusals and within(when & _differ(quantity, reached[-1]), refusals)
                end = self.memo[exact.add, end, self.memo[exact.greatest, size, ZERO]]
                capped = self.memo[exact.least, quantity, end]
            rate, refusals = self._formulas.number(step.rate)
            self.refusals += refusals and within(when & (bool(step.flat) | _differ(capped, reached[-1])), refusals)
            rates.append(rate)
            reached.append(capped)
        return rates, reached

    def _shortfall(self, item: PlanItem, terms: Terms, priced: Mask) -> Terms:
        others = [term for other, own in self.charges if other.line in item.minimum_of for term in own]
        short = exact.subtract(exact.weighted_sum(terms), exact.weighted_sum(others))
        return [(ONE, exact.choose(priced, exact.greatest(short, ZERO), ZERO))]

    def _number(self, expr: Expr) -> Exact:
        number, refusals = self._formulas.number(expr)
        self.refusals += refusals
        return number


def _differ(a: Exact, b: Exact) -> Mask:
    return exact.compare(operator.ne, a, b)


@cache
def _calendar(months: Sequence[int]) -> dict[str, GivenColumn]:
    rows = [comparison_variables(month) for month in months]
    given = {}
    for name, first in rows[0].items():
        column = np.array([[value if isinstance(value := row[name], str) else int(value)] for row in rows])
        if all(row[name] == first for row in rows):
            given[name] = GivenColumn(exact.constant(first) if isinstance(first, Fraction) else first)
        else:
            given[name] = GivenColumn(exact.array(column) if isinstance(first, Fraction) else column)
    return given
