"""Works a formula out in exact fractions, so that a half is always seen as a half."""

from collections.abc import Callable
from fractions import Fraction

from tariff_pub.errors import TariffError
from tariff_pub.formula.functions import function_named
from tariff_pub.formula.syntax import Call, Expr, Number, Text

# A condition is 1 or 0. Text is only ever compared.
Scalar = Fraction | str
Lookup = Callable[[Expr], Scalar]
MAX_BITS = 4096
_LITERALS = Number, Text
_TRUTH = {False: Fraction(0), True: Fraction(1)}


def evaluate(expr: Expr, lookup: Lookup) -> Scalar:
    """A formula's value. `lookup` answers for references, and for the functions that only the caller knows.

    `if`, `and` and `or` work out no more than they need, so a branch not taken may lack its inputs.
    """
    if not isinstance(expr, Call):
        return expr.value if isinstance(expr, _LITERALS) else lookup(expr)
    name, arguments = expr.name, expr.arguments
    if name == "if":
        condition, then, otherwise = arguments
        return evaluate(then if number(condition, lookup) else otherwise, lookup)
    if name in ("and", "or"):
        return _TRUTH[(all if name == "and" else any)(number(each, lookup) for each in arguments)]
    if name in ("==", "!="):
        left, right = arguments
        return _TRUTH[(evaluate(left, lookup) == evaluate(right, lookup)) == (name == "==")]
    if not (exact := function_named(name, "the evaluator").exact):
        return lookup(expr)
    found = exact(*[number(each, lookup) for each in arguments])
    result = found if isinstance(found, Fraction) else Fraction(found)
    if result.numerator.bit_length() + result.denominator.bit_length() > MAX_BITS:
        raise TariffError("the formula's result has too many digits. Check it, or round its steps.")
    return result


def number(expr: Expr, lookup: Lookup) -> Fraction:
    """A formula's value, where text will not do."""
    result = evaluate(expr, lookup)
    if isinstance(result, str):
        raise TariffError(f"the formula uses the text {result!r} as a number. Compare text with == or != only.")
    return result
