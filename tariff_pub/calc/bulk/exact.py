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
    """`top / bottom`. `top` is an int, or an array with a row for each month and a column for each customer.

    An axis along which nothing varies has length 1. In an int64 array, no numerator is further from 0 than `bound`.
    """

    top: Any
    bottom: int
    bound: int

    @property
    def is_constant(self) -> bool:
        return isinstance(self.top, int)

    @property
    def is_monthly(self) -> bool:
        return not isinstance(self.top, int) and len(self.top) > 1


def constant(value: Fraction | int) -> Exact:
    return _exact(value.numerator, value.denominator, 0)


def array(top: NDArray[Any], bottom: int = 1) -> Exact:
    """Integers of any type over `bottom`. A flat array holds one for each customer."""
    bound = max(1, int(top.max(initial=0)), -int(top.min(initial=0)))
    return Exact(np.atleast_2d(top.astype(np.int64 if bound <= _LARGEST else object, copy=False)), bottom, bound)


def _exact(top: Any, bottom: int, bound: int) -> Exact:
    if not isinstance(top, int):
        return Exact(top, bottom, bound)
    common = gcd(top, bottom)
    return _interned(top // common, bottom // common) if top and top != bottom else ONE if top else ZERO


@lru_cache(maxsize=4096)  # equal constants are then one object, and work done for one edition serves the other
def _interned(top: int, bottom: int) -> Exact:
    return Exact(top, bottom, abs(top))


ZERO, ONE = Exact(0, 1, 1), Exact(1, 1, 1)


def _roomy(top: Any, bound: int) -> Any:
    return top if bound <= _LARGEST or isinstance(top, int) else top.astype(object, copy=False)


def _aligned(a: Exact, b: Exact) -> tuple[Any, Any, int, int]:
    """Both numerators over one denominator, that denominator, and a bound that even their sum keeps within."""
    bottom = lcm(a.bottom, b.bottom)
    up_a, up_b = bottom // a.bottom, bottom // b.bottom
    bound = a.bound * up_a + b.bound * up_b
    left, right = _roomy(a.top, bound), _roomy(b.top, bound)
    return left if up_a == 1 else left * up_a, right if up_b == 1 else right * up_b, bottom, bound


def add(a: Exact, b: Exact) -> Exact:
    if a is ZERO or b is ZERO:
        return b if a is ZERO else a
    left, right, bottom, bound = _aligned(a, b)
    return _exact(left + right, bottom, bound)


def subtract(a: Exact, b: Exact) -> Exact:
    if b is ZERO:
        return a
    left, right, bottom, bound = _aligned(a, b)
    return _exact(left - right, bottom, bound)


def multiply(a: Exact, b: Exact) -> Exact:
    if a is ZERO or b is ONE:
        return a
    if b is ZERO or a is ONE:
        return b
    if a.is_constant and not b.is_constant:
        a, b = b, a
    if b.is_constant and not a.is_constant:
        common = gcd(b.top, a.bottom)
        factor = b.top // common
        bound = a.bound * abs(factor)
        return Exact(a.top if factor == 1 else _roomy(a.top, bound) * factor, a.bottom // common * b.bottom, bound)
    bound = a.bound * b.bound
    return _exact(_roomy(a.top, bound) * _roomy(b.top, bound), a.bottom * b.bottom, bound)


def divide(a: Exact, b: Exact) -> Exact:
    """`b` must hold no zero."""
    if b.is_constant:
        return multiply(a, constant(Fraction(b.bottom, b.top)))
    if b.top.dtype != object and len(divisors := np.unique(b.top)) <= 12:
        common = lcm(*divisors.tolist())
        return multiply(a, multiply(array(common // b.top.astype(object), common), constant(b.bottom)))
    # So many divisors share no useful denominator, and each numerator becomes a fraction of its own.
    inverse = np.frompyfunc(Fraction, 2, 1)(b.bottom, b.top.astype(object))
    return multiply(a, Exact(inverse, 1, _LARGEST + 1))


def negate(a: Exact) -> Exact:
    return _exact(-a.top, a.bottom, a.bound)


def absolute(a: Exact) -> Exact:
    return _exact(abs(a.top), a.bottom, a.bound)


def least(a: Exact, b: Exact) -> Exact:
    return _extreme(min if a.is_constant and b.is_constant else np.minimum, a, b)


def greatest(a: Exact, b: Exact) -> Exact:
    return _extreme(max if a.is_constant and b.is_constant else np.maximum, a, b)


def _extreme(pick: Callable[..., Any], a: Exact, b: Exact) -> Exact:
    left, right, bottom, bound = _aligned(a, b)
    return _exact(pick(left, right), bottom, bound)


def compare(test: Callable[[Any, Any], Any], a: Exact, b: Exact) -> Mask:
    left, right, _, _ = _aligned(a, b)
    result: Mask = test(left, right)
    return result


def choose(condition: Mask, a: Exact, b: Exact) -> Exact:
    if isinstance(condition, bool):
        return a if condition else b
    left, right, bottom, bound = _aligned(a, b)
    if bound > _LARGEST:
        left, right = np.asarray(left, object), np.asarray(right, object)
    return Exact(np.where(condition, left, right), bottom, bound)


def truth(condition: Mask) -> Exact:
    return constant(int(condition)) if isinstance(condition, bool) else Exact(condition.astype(np.int64), 1, 1)


def floor(a: Exact) -> Exact:
    return _exact(_roomy(a.top, a.bottom) // a.bottom, 1, a.bound // a.bottom + 1)


def ceil(a: Exact) -> Exact:
    return negate(floor(negate(a)))


def nearest(a: Exact) -> Exact:
    """To a whole number, halves away from zero."""
    top = _roomy(a.top, 2 * (a.bound + a.bottom))
    if not a.is_constant and top.dtype != object and top.min(initial=0) == 0:
        whole = (top + a.bottom // 2) // a.bottom  # the usual case, in fewer passes
    else:
        whole = (2 * abs(top) + a.bottom) // (2 * a.bottom) * (1 - 2 * (top < 0))
    return _exact(whole, 1, a.bound // a.bottom + 1)


def over_months(a: Exact, months: int) -> Exact:
    """Each customer's sum."""
    if not a.is_monthly:
        return multiply(a, constant(months))
    bound = a.bound * months
    return Exact(_roomy(a.top, bound).sum(axis=0, keepdims=True), a.bottom, bound)


def weighted_sum(terms: Sequence[tuple[Exact, Exact]]) -> Exact:
    """The sum of weight × quantity. The weights take the common denominator, so no large array is rescaled."""
    bottom = lcm(*(weight.bottom * quantity.bottom for weight, quantity in terms))
    total = ZERO
    for weight, quantity in terms:
        scaled = multiply(weight, constant(bottom // quantity.bottom))
        total = add(total, multiply(_exact(quantity.top, 1, quantity.bound), scaled))
    return multiply(total, constant(Fraction(1, bottom)))
