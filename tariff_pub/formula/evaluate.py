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


def evaluate(expr: Expr, lookup: Lookup) -> Scalar:
    """A formula's value. `lookup` answers for references, and for the functions that only the caller knows.

    `if`, `and` and `or` work out no more than they need, so a branch not taken may lack its inputs.
    """
    match expr:
        case Number() | Text():
            return expr.value
        case Call("if", (condition, then, otherwise)):
            return evaluate(then if number(condition, lookup) else otherwise, lookup)
        case Call("and" | "or" as name, conditions):
            return Fraction((all if name == "and" else any)(number(each, lookup) for each in conditions))
        case Call("==" | "!=" as name, (left, right)):
            return Fraction((evaluate(left, lookup) == evaluate(right, lookup)) == (name == "=="))
        case Call(name, arguments) if exact := function_named(name, "the evaluator").exact:
            result = Fraction(exact(*[number(each, lookup) for each in arguments]))
            if result.numerator.bit_length() + result.denominator.bit_length() > MAX_BITS:
                raise TariffError("the formula's result has too many digits. Check it, or round its steps.")
            return result
    return lookup(expr)


def number(expr: Expr, lookup: Lookup) -> Fraction:
    """A formula's value, where text will not do."""
    result = evaluate(expr, lookup)
    if isinstance(result, str):
        raise TariffError(f"the formula uses the text {result!r} as a number. Compare text with == or != only.")
    return result
