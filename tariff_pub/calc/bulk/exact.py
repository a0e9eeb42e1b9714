"""Arrays of exact fractions: integer numerators over one denominator.

Every value carries a bound on its numerators, and every operation works out its result's bound, in Python's unlimited
integers, before it touches an array. Where that bound would not fit in 64 bits the array is first widened to Python
objects, which are slower but cannot overflow. So nothing ever wraps round.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from math import gcd, lcm
from typing import Any

import numpy as np
from numpy.typing import NDArray

Mask = bool | NDArray[np.bool_]
_LARGEST = 2**63 - 1


@dataclass(eq=False, slots=True)
class Exact:
    """Exact fractions. `numerator` is an int, or an array with a row for each month and a column for each customer.

    An axis along which nothing varies has length 1. In an int64 array, no numerator is further from 0 than `bound`.
    """

    numerator: Any
    denominator: int
    bound: int

    @property
    def is_constant(self) -> bool:
        """Whether it is one number for every customer and month."""
        return isinstance(self.numerator, int)

    @property
    def is_monthly(self) -> bool:
        """Whether it varies from month to month."""
        return not isinstance(self.numerator, int) and len(self.numerator) > 1


def constant(value: Fraction | int) -> Exact:
    """One number, for every customer and month."""
    return _exact(value.numerator, value.denominator, 0)


def array(numerator: NDArray[Any], denominator: int = 1) -> Exact:
    """Integers of any type over `denominator`. A flat array holds one for each customer."""
    bound = max(1, int(numerator.max(initial=0)), -int(numerator.min(initial=0)))
    return Exact(
        np.atleast_2d(numerator.astype(np.int64 if bound <= _LARGEST else object, copy=False)), denominator, bound
    )


def column(numerator: NDArray[Any], denominator: int = 1) -> Exact:
    """Like `array`, but a constant if all are the same, so that what follows from it is worked out only once."""
    if numerator.size and (least := numerator.min()) == numerator.max():
        return constant(Fraction(int(least), denominator))
    return array(numerator, denominator)


def take(a: Exact, places: Any) -> Exact:
    """The customers at `places`, which is an array of positions or a slice."""
    return a if a.is_constant else Exact(a.numerator[:, places], a.denominator, a.bound)


def _exact(numerator: Any, denominator: int, bound: int) -> Exact:
    if not isinstance(numerator, int):
        return Exact(numerator, denominator, bound)
    common = gcd(numerator, denominator)
    return (
        _interned(numerator // common, denominator // common)
        if numerator and numerator != denominator
        else ONE
        if numerator
        else ZERO
    )


@lru_cache(maxsize=4096)  # equal constants are then one object, and work done for one edition serves the other
def _interned(numerator: int, denominator: int) -> Exact:
    return Exact(numerator, denominator, abs(numerator))


ZERO, ONE = Exact(0, 1, 1), Exact(1, 1, 1)


def _roomy(numerator: Any, bound: int) -> Any:
    return numerator if bound <= _LARGEST or isinstance(numerator, int) else numerator.astype(object, copy=False)


def _measured(a: Exact) -> Exact:
    """The same with its true bound. One that was carried through many steps can be far too cautious."""
    if a.is_constant or a.numerator.dtype == object:
        return a
    return array(a.numerator, a.denominator)


def _aligned(a: Exact, b: Exact) -> tuple[Any, Any, int, int]:
    """Both numerators over one denominator, that denominator, and a bound that even their sum keeps within."""
    denominator = lcm(a.denominator, b.denominator)
    up_a, up_b = denominator // a.denominator, denominator // b.denominator
    if a.bound * up_a + b.bound * up_b > _LARGEST:
        a, b = _measured(a), _measured(b)
    bound = a.bound * up_a + b.bound * up_b
    left, right = _roomy(a.numerator, bound), _roomy(b.numerator, bound)
    return left if up_a == 1 else left * up_a, right if up_b == 1 else right * up_b, denominator, bound


def add(a: Exact, b: Exact) -> Exact:
    """The sum."""
    if a is ZERO or b is ZERO:
        return b if a is ZERO else a
    left, right, denominator, bound = _aligned(a, b)
    return _exact(left + right, denominator, bound)


def subtract(a: Exact, b: Exact) -> Exact:
    """The difference."""
    if b is ZERO:
        return a
    left, right, denominator, bound = _aligned(a, b)
    return _exact(left - right, denominator, bound)


def multiply(a: Exact, b: Exact) -> Exact:
    """The product. A constant factor is cancelled against the other's denominator, to keep the numerators small."""
    if a is ZERO or b is ONE:
        return a
    if b is ZERO or a is ONE:
        return b
    if a.is_constant and not b.is_constant:
        a, b = b, a
    if a.bound * b.bound > _LARGEST:
        a, b = _measured(a), _measured(b)
    if b.is_constant and not a.is_constant:
        common = gcd(b.numerator, a.denominator)
        factor = b.numerator // common
        bound = a.bound * abs(factor)
        return Exact(
            a.numerator if factor == 1 else _roomy(a.numerator, bound) * factor,
            a.denominator // common * b.denominator,
            bound,
        )
    bound = a.bound * b.bound
    return _exact(_roomy(a.numerator, bound) * _roomy(b.numerator, bound), a.denominator * b.denominator, bound)


def divide(a: Exact, b: Exact) -> Exact:
    """The quotient. `b` must hold no zero."""
    if b.is_constant:
        return multiply(a, constant(Fraction(b.denominator, b.numerator)))
    if b.numerator.dtype != object and len(divisors := np.unique(b.numerator)) <= 12:
        common = lcm(*divisors.tolist())
        return multiply(a, multiply(array(common // b.numerator.astype(object), common), constant(b.denominator)))
    # So many divisors share no useful denominator, and each numerator becomes a fraction of its own.
    inverse = np.frompyfunc(Fraction, 2, 1)(b.denominator, b.numerator.astype(object))
    return multiply(a, Exact(inverse, 1, _LARGEST + 1))


def negate(a: Exact) -> Exact:
    """The same with its sign turned."""
    return _exact(-a.numerator, a.denominator, a.bound)


def absolute(a: Exact) -> Exact:
    """The same without its sign."""
    return _exact(abs(a.numerator), a.denominator, a.bound)


def least(a: Exact, b: Exact) -> Exact:
    """The smaller of each pair."""
    return _extreme(min if a.is_constant and b.is_constant else np.minimum, a, b)


def greatest(a: Exact, b: Exact) -> Exact:
    """The greater of each pair."""
    return _extreme(max if a.is_constant and b.is_constant else np.maximum, a, b)


def _extreme(pick: Callable[..., Any], a: Exact, b: Exact) -> Exact:
    left, right, denominator, bound = _aligned(a, b)
    return _exact(pick(left, right), denominator, bound)


def compare(test: Callable[[Any, Any], Any], a: Exact, b: Exact) -> Mask:
    """Where `test`, such as `operator.lt`, holds between the two."""
    left, right, _, _ = _aligned(a, b)
    result: Mask = test(left, right)
    return result


def choose(condition: Mask, a: Exact, b: Exact) -> Exact:
    """`a` where the condition holds, and `b` elsewhere."""
    if isinstance(condition, bool):
        return a if condition else b
    left, right, denominator, bound = _aligned(a, b)
    if bound > _LARGEST:
        left, right = np.asarray(left, object), np.asarray(right, object)
    return Exact(np.where(condition, left, right), denominator, bound)


def truth(condition: Mask) -> Exact:
    """A condition as 1 or 0."""
    return constant(int(condition)) if isinstance(condition, bool) else Exact(condition.astype(np.int64), 1, 1)


def floor(a: Exact) -> Exact:
    """The whole number at or below each."""
    return _exact(_roomy(a.numerator, a.denominator) // a.denominator, 1, a.bound // a.denominator + 1)


def floor_of_quotient(a: Exact, b: Exact) -> Exact:
    """The whole number at or below `a / b`, where `b` holds no zero. Quick, however many values `b` has."""
    if b.is_constant:
        return floor(divide(a, b))
    left, right, _, _ = _aligned(a, b)
    return array(left // right)


def ceil(a: Exact) -> Exact:
    """The whole number at or above each."""
    return negate(floor(negate(a)))


def nearest(a: Exact) -> Exact:
    """To a whole number, halves away from zero."""
    numerator = _roomy(a.numerator, 2 * (a.bound + a.denominator))
    if not a.is_constant and numerator.dtype != object and numerator.min(initial=0) == 0:
        whole = (numerator + a.denominator // 2) // a.denominator  # the usual case, in fewer passes
    else:
        whole = (2 * abs(numerator) + a.denominator) // (2 * a.denominator) * (1 - 2 * (numerator < 0))
    return _exact(whole, 1, a.bound // a.denominator + 1)


def over_months(a: Exact, months: int) -> Exact:
    """Each customer's sum."""
    if not a.is_monthly:
        return multiply(a, constant(months))
    bound = a.bound * months
    return Exact(_roomy(a.numerator, bound).sum(axis=0, keepdims=True), a.denominator, bound)


def weighted_sum(terms: Sequence[tuple[Exact, Exact]]) -> Exact:
    """The sum of weight × quantity. The weights take the common denominator, so no large array is rescaled."""
    denominator = lcm(*(weight.denominator * quantity.denominator for weight, quantity in terms))
    total = ZERO
    for weight, quantity in terms:
        scaled = multiply(weight, constant(denominator // quantity.denominator))
        total = add(total, multiply(_exact(quantity.numerator, 1, quantity.bound), scaled))
    return multiply(total, constant(Fraction(1, denominator)))
