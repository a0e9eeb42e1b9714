"""Integer arrays give what fractions give, on both sides of the 64-bit limit."""

import math
import operator
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tariff_pub.calc.bulk import exact
from tariff_pub.measures.values import rounded

EDGES = [2**bits + step for bits in (31, 32, 61, 62, 63, 64) for step in (-1, 0, 1)]
INTEGERS = st.integers(-50, 50) | st.sampled_from(EDGES) | st.sampled_from([-each for each in EDGES])
DENOMINATORS = st.sampled_from([1, 2, 3, 12, 10**6, 10**18, 10**22])
CONSTANTS = st.builds(
    lambda numerator, denominator: exact.constant(Fraction(numerator, denominator)), INTEGERS, DENOMINATORS
)
ARRAYS = st.builds(
    lambda numerators, denominator: exact.array(np.array(numerators, object), denominator),
    st.tuples(*[INTEGERS] * 3),
    DENOMINATORS,
)


def fractions(number, count=3):
    numerators = [number.numerator] * count if number.is_constant else number.numerator[0].tolist()
    if not number.is_constant and number.numerator.dtype != object:
        assert max(map(abs, numerators)) <= number.bound
    return [Fraction(numerator) / number.denominator for numerator in numerators]


@given(ARRAYS | CONSTANTS, ARRAYS | CONSTANTS)
def test_two_operands(a, b):
    pairs = list(zip(fractions(a), fractions(b), strict=True))
    operations = {exact.add: operator.add, exact.subtract: operator.sub, exact.multiply: operator.mul}
    operations |= {exact.least: min, exact.greatest: max}
    if all(right for _, right in pairs):
        operations[exact.divide] = operator.truediv
    for ours, theirs in operations.items():
        assert fractions(ours(a, b)) == [theirs(*pair) for pair in pairs]
    assert fractions(exact.truth(exact.compare(operator.lt, a, b))) == [left < right for left, right in pairs]
    assert fractions(exact.choose(np.array([[True, False, True]]), a, b)) == [pairs[0][0], pairs[1][1], pairs[2][0]]
    assert fractions(exact.weighted_sum([(a, b), (b, b)])) == [left * right + right**2 for left, right in pairs]


@given(ARRAYS | CONSTANTS)
def test_one_operand(a):
    for ours, theirs in (
        (exact.negate, operator.neg),
        (exact.absolute, abs),
        (exact.floor, math.floor),
        (exact.ceil, math.ceil),
        (exact.nearest, lambda value: int(rounded(value, 0))),
    ):
        assert fractions(ours(a)) == list(map(theirs, fractions(a)))


@pytest.mark.parametrize(("numerators", "expected"), [([5, 15, 14], [1, 2, 1]), ([-5, 15, -14], [-1, 2, -1])])
def test_halves_go_away_from_zero(numerators, expected):
    assert fractions(exact.nearest(exact.array(np.array(numerators), 10))) == expected


def test_a_sum_over_months_that_would_wrap_round():
    assert fractions(exact.over_months(exact.array(np.full((12, 1), 2**62)), 12)) == [12 * 2**62]


def test_many_different_divisors():
    quotient = exact.divide(exact.constant(100), exact.array(np.arange(1, 41)))
    assert fractions(exact.nearest(quotient)) == [int(rounded(Fraction(100, each), 0)) for each in range(1, 41)]
