"""The one table of the formula language's operators and functions.

The parser, the unit check and the exact evaluator work from it directly. The bulk biller, the site's calculator and
the Excel translator each need code of their own for an entry, and refuse one that they lack.
"""

import math
import operator
from collections.abc import Callable
from fractions import Fraction
from typing import Literal, NamedTuple

from tariff_pub.errors import TariffError
from tariff_pub.measures.values import rounded

MAX_PLACES = 12
MAX_ARGUMENTS = 99

# Where a formula stands: in a figure of the handbook, in the working of a bill, or in a worksheet.
Context = Literal["figure", "bill", "worksheet"]
EVERYWHERE: tuple[Context, ...] = ("figure", "bill", "worksheet")

UnitRule = Literal[
    "alike",  # the arguments share one unit, which is the result's
    "compare",  # the arguments share one unit, and the result is true or false
    "logic",  # the result is true or false, whatever the arguments are
    "first",  # the result has the unit of the first argument
    "choice",  # after the condition, the branches share the result's unit
    "product",
    "quotient",
]


class Function(NamedTuple):
    """An operator or a function, with all that the language knows of it.

    `exact` works it out from its arguments' values. It is None for one that needs more than those: a branch not taken
    is never worked out, and only a bill knows its days. `daily` says that it takes a value for each day, and gives
    either one "total" or another "series".
    """

    name: str
    min_arguments: int
    max_arguments: int
    units: UnitRule
    exact: Callable[..., Fraction | int] | None = None
    contexts: tuple[Context, ...] = EVERYWHERE
    is_operator: bool = False
    daily: Literal["total", "series"] | None = None


class UnknownFunction(LookupError):
    """A fault in the program, not in the user's data: some part of it met a function that it has no code for."""

    def __init__(self, name: str, part: str) -> None:
        super().__init__(f"{part} does not know the function {name!r}")


def _divide(numerator: Fraction, denominator: Fraction) -> Fraction:
    if not denominator:
        raise TariffError("the formula divides by zero. Guard it: `a / b if b else 0`.")
    return numerator / denominator


def _round(number: Fraction, places: Fraction) -> Fraction:
    if places.denominator != 1 or abs(places) > MAX_PLACES:
        raise TariffError(f"round takes a whole number of decimal places, from -{MAX_PLACES} to {MAX_PLACES}.")
    return Fraction(rounded(number, int(places)))


def _sum(*numbers: Fraction) -> Fraction:
    return sum(numbers, Fraction(0))


def _average(*numbers: Fraction) -> Fraction:
    return _divide(_sum(*numbers), Fraction(len(numbers)))


_TABLE = (
    Function("+", 2, 2, "alike", operator.add, is_operator=True),
    Function("-", 2, 2, "alike", operator.sub, is_operator=True),
    Function("*", 2, 2, "product", operator.mul, is_operator=True),
    Function("/", 2, 2, "quotient", _divide, is_operator=True),
    Function("neg", 1, 1, "first", operator.neg, is_operator=True),
    Function("<", 2, 2, "compare", operator.lt, is_operator=True),
    Function("<=", 2, 2, "compare", operator.le, is_operator=True),
    Function(">", 2, 2, "compare", operator.gt, is_operator=True),
    Function(">=", 2, 2, "compare", operator.ge, is_operator=True),
    Function("==", 2, 2, "compare", is_operator=True),
    Function("!=", 2, 2, "compare", is_operator=True),
    Function("not", 1, 1, "logic", operator.not_, is_operator=True),
    Function("and", 2, MAX_ARGUMENTS, "logic", is_operator=True),
    Function("or", 2, MAX_ARGUMENTS, "logic", is_operator=True),
    Function("if", 3, 3, "choice", is_operator=True),
    Function("abs", 1, 1, "first", abs),
    Function("ceil", 1, 1, "first", math.ceil),
    Function("floor", 1, 1, "first", math.floor),
    Function("max", 2, MAX_ARGUMENTS, "alike", max),
    Function("min", 2, MAX_ARGUMENTS, "alike", min),
    Function("round", 2, 2, "first", _round),
    Function("given", 1, 1, "logic", contexts=("bill",)),
    Function("sum_days", 1, 1, "first", contexts=("bill",), daily="total"),
    Function("max_days", 1, 1, "first", contexts=("bill",), daily="total"),
    Function("running", 1, 1, "first", contexts=("bill",), daily="series"),
    Function("carried", 4, 4, "alike", contexts=("bill",), daily="series"),
    # As typed, these name a line and its months. Linking a worksheet gives them the cells themselves.
    Function("sum", 1, 3, "first", _sum, contexts=("worksheet",)),
    Function("average", 1, 3, "first", _average, contexts=("worksheet",)),
    Function("previous", 2, 2, "first", contexts=("worksheet",)),
)
FUNCTIONS = {each.name: each for each in _TABLE}


def function_named(name: str, part: str) -> Function:
    """The table's entry. `part` says who asks, for the error if there is none."""
    if name not in FUNCTIONS:
        raise UnknownFunction(name, part)
    return FUNCTIONS[name]


def callable_in(context: Context) -> dict[str, Function]:
    """The functions that a formula there may call by name."""
    return {name: each for name, each in FUNCTIONS.items() if context in each.contexts and not each.is_operator}
