"""Works a plan's formulas out for many customers and months at once.

Both branches of a choice may be needed, so nothing is raised here. A value carries its refusals with it, each with
the customers and months that it concerns, and a choice keeps only those of the branch that each of them takes.
"""

import operator
import weakref
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce
from typing import Any, cast

import numpy as np
from numpy.typing import NDArray

from tariff_pub.calc.bulk import exact
from tariff_pub.calc.bulk.exact import ONE, ZERO, Exact, Mask
from tariff_pub.calc.plan.records import Billed, DatedRate, Plan, Rate, Refusal, Variable
from tariff_pub.formula.functions import MAX_PLACES, UnknownFunction
from tariff_pub.formula.syntax import Call, Expr, Number, Text
from tariff_pub.model.tax import Tax

Datum = Exact | str | NDArray[np.str_]
Refusals = tuple[tuple[Mask, str], ...]
Evaluated = tuple[Datum, Refusals]

DIVIDES_BY_ZERO = "a formula divides by zero for this customer."
_FOLDED = {"+": exact.add, "-": exact.subtract, "*": exact.multiply, "min": exact.least, "max": exact.greatest}
_SINGLE = {"neg": exact.negate, "abs": exact.absolute, "floor": exact.floor, "ceil": exact.ceil}
_TESTS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


@dataclass(frozen=True, slots=True)
class GivenColumn:
    """A name's values, for the customers in `present`. The rest take the plan's default."""

    values: Datum
    present: Mask = True


class Memo(dict[tuple[Any, ...], Exact]):
    """Shares results within one group of customers.

    `memo[function, a, b]` is `function(a, b)`, worked out once however many charges and editions ask.
    """

    def __missing__(self, key: tuple[Any, ...]) -> Exact:
        result: Exact = key[0](*key[1:])
        self[key] = result
        return result


def nonzero(number: Exact) -> Mask:
    """Where a number counts as true."""
    return settled(number.numerator != 0)


def settled(mask: Mask) -> Mask:
    """A plain True or False wherever that is the whole story."""
    if isinstance(mask, bool):
        return mask
    count = np.count_nonzero(mask)
    return mask if 0 < count < mask.size else bool(count)


def within(mask: Mask, refusals: Refusals) -> Refusals:
    """The refusals, kept only for the customers and months in `mask`."""
    return tuple((both, message) for where, message in refusals if (both := settled(where & mask)) is not False)


def weakly(method: Callable[..., Exact]) -> Callable[..., Exact]:
    """A run's method, for its formulas to call without holding on to the run.

    A run that its own formulas held would keep its arrays until Python next looked for cycles, gigabytes later.
    """
    reference = weakref.WeakMethod(method)
    return lambda *arguments: cast(Callable[..., Exact], reference())(*arguments)


class Formulas:
    """Works out one plan's formulas on the columns that are `given`."""

    def __init__(self, plan: Plan, given: Mapping[str, GivenColumn], memo: Memo) -> None:
        self.plan, self.given, self.memo = plan, given, memo
        self._variables: dict[str, Evaluated] = {}
        self.billed: Callable[[tuple[str, ...]], Exact] = lambda items: ZERO  # the run that prices the items sets this
        self.tax_rate: Callable[[Tax, Datum], Exact] = lambda tax, key: ZERO  # and this, if it runs the taxes

    def number(self, expr: Expr) -> tuple[Exact, Refusals]:
        """A formula's value for every customer and month, and the refusals that it came to."""
        datum, refusals = self._value(expr)
        if isinstance(datum, Exact):
            return datum, refusals
        return ZERO, (*refusals, (True, "a formula uses text as a number. Compare text with == or != only."))

    def _value(self, expr: Expr) -> Evaluated:
        match expr:
            case Number() | Rate():
                return exact.constant(expr.value), ()
            case Text():
                return expr.value, ()
            case Variable(name):
                if name not in self._variables:
                    self._variables[name] = self._variable(name)
                return self._variables[name]
            case Call():
                return self._call(expr)
            case Billed(items):
                return self.billed(items), ()
            case Refusal(message):
                return ZERO, ((True, message),)
            case DatedRate(tax, key):
                place, refusals = self._value(key)
                return self.tax_rate(tax, place), refusals
        raise UnknownFunction(type(expr).__name__, "the bulk biller")

    def _variable(self, name: str) -> Evaluated:
        def default() -> Evaluated:
            if name in self.plan.definitions:
                return self._value(self.plan.definitions[name])
            wanted = self.plan.inputs[name]
            remedy = "A row of a file has no daily values." if wanted.kind == "daily" else "Fill in that column."
            message = f"{self.plan.name} needs {name} ({wanted.label}). {remedy}"
            return "" if wanted.kind == "choice" else ZERO, ((True, message),)

        given = self.given.get(name, GivenColumn(ZERO, False))
        return _either(given.present, lambda: (given.values, ()), default)

    def _call(self, call: Call) -> Evaluated:
        match call.name, call.arguments:
            case "if", (condition, then, otherwise):
                test, refusals = self.number(condition)
                datum, more = _either(nonzero(test), lambda: self._value(then), lambda: self._value(otherwise))
                return datum, refusals + more
            case "and" | "or", conditions:
                return self._logic(call.name == "and", conditions)
            case "==" | "!=", (left, right):
                (a, first), (b, second) = self._value(left), self._value(right)
                return exact.truth(settled(_equal(a, b) ^ (call.name == "!="))), first + second
            case "given", (Variable(name),):
                return exact.truth(name in self.given and self.given[name].present), ()
            case "sum_days" | "max_days" | "running", (inner,):
                return self.number(inner)  # with no daily file, a period is one step
            case "carried", (_, opening, _, _):
                return self.number(opening)
        numbers, carried = zip(*map(self.number, call.arguments), strict=True)
        result, own = self._arithmetic(call.name, *numbers)
        return result, sum(carried, ()) + own

    def _logic(self, needs_all: bool, conditions: tuple[Expr, ...]) -> Evaluated:
        undecided: Mask = True
        refusals: Refusals = ()
        for condition in conditions:
            test, own = self.number(condition)
            refusals += within(undecided, own)
            if (undecided := settled(undecided & (nonzero(test) ^ (not needs_all)))) is False:
                break
        return exact.truth(undecided ^ (not needs_all)), refusals

    def _arithmetic(self, name: str, a: Exact, *rest: Exact) -> tuple[Exact, Refusals]:
        if name in _FOLDED:
            return reduce(lambda left, right: self.memo[_FOLDED[name], left, right], rest, a), ()
        if name in _SINGLE:
            return self.memo[_SINGLE[name], a], ()
        if name == "not":
            return exact.truth(nonzero(a) ^ True), ()
        if name in _TESTS:
            return exact.truth(settled(exact.compare(_TESTS[name], a, rest[0]))), ()
        if name == "/":
            usable = nonzero(rest[0])
            quotient = self.memo[exact.divide, a, exact.choose(usable, rest[0], ONE)]
            return quotient, within(usable ^ True, ((True, DIVIDES_BY_ZERO),))
        if name == "round":
            return _rounded(a, rest[0])
        raise UnknownFunction(name, "the bulk biller")


def _either(condition: Mask, then: Callable[[], Evaluated], otherwise: Callable[[], Evaluated]) -> Evaluated:
    if isinstance(condition, bool):
        return then() if condition else otherwise()
    (a, first), (b, second) = then(), otherwise()
    refusals = within(condition, first) + within(~condition, second)
    if isinstance(a, Exact) and isinstance(b, Exact):
        return exact.choose(condition, a, b), refusals
    return np.where(condition, "" if isinstance(a, Exact) else a, "" if isinstance(b, Exact) else b), refusals


def _equal(a: Datum, b: Datum) -> Mask:
    if isinstance(a, Exact) and isinstance(b, Exact):
        return exact.compare(operator.eq, a, b)
    return False if isinstance(a, Exact) or isinstance(b, Exact) else a == b


def _rounded(number: Exact, places: Exact) -> tuple[Exact, Refusals]:
    result = ZERO
    unusable: Mask = True
    for count in range(-MAX_PLACES, MAX_PLACES + 1):
        if (here := settled(exact.compare(operator.eq, places, exact.constant(count)))) is not False:
            shift = exact.constant(Fraction(10) ** count)
            result = exact.choose(here, exact.divide(exact.nearest(exact.multiply(number, shift)), shift), result)
            unusable = unusable & (here ^ True)
    message = f"round takes a whole number of decimal places, from -{MAX_PLACES} to {MAX_PLACES}."
    return result, within(unusable, ((True, message),))
