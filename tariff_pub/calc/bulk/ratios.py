"""Exact fractions whose denominators differ from bill to bill, as a share of a period's days does."""

import operator
from collections.abc import Iterable
from typing import NamedTuple

from tariff_pub.calc.bulk import exact
from tariff_pub.calc.bulk.exact import ONE, ZERO, Exact
from tariff_pub.calc.bulk.formulas import settled

_TWO = exact.constant(2)


class Ratio(NamedTuple):
    """`numerator / denominator` for each bill. The denominator is above zero."""

    numerator: Exact
    denominator: Exact = ONE

    def times(self, factor: Exact, divisor: Exact = ONE) -> "Ratio":
        """This, times `factor / divisor`. The divisor is above zero."""
        return Ratio(exact.multiply(self.numerator, factor), exact.multiply(self.denominator, divisor))

    def floor(self) -> Exact:
        """The whole number at or below each."""
        return exact.floor_of_quotient(*self)

    def ceil(self) -> Exact:
        """The whole number at or above each."""
        return exact.negate(exact.floor_of_quotient(exact.negate(self.numerator), self.denominator))

    def nearest(self) -> Exact:
        """To a whole number, halves away from zero."""
        if self.denominator.is_constant:
            return exact.nearest(exact.divide(*self))
        doubled = exact.multiply(exact.absolute(self.numerator), _TWO)
        size = exact.floor_of_quotient(exact.add(doubled, self.denominator), exact.multiply(self.denominator, _TWO))
        return self._signed(size)

    def toward_zero(self) -> Exact:
        """To a whole number, with the fraction cut off."""
        return self._signed(exact.floor_of_quotient(exact.absolute(self.numerator), self.denominator))

    def nearest_even(self) -> Exact:
        """To a whole number, with halves going to the even one."""
        below = self.floor()
        twice_rest = exact.multiply(exact.subtract(self.numerator, exact.multiply(below, self.denominator)), _TWO)
        even = exact.multiply(exact.ceil(exact.divide(below, _TWO)), _TWO)
        return exact.choose(settled(exact.compare(operator.eq, twice_rest, self.denominator)), even, self.nearest())

    def _signed(self, size: Exact) -> Exact:
        negative = settled(self.numerator.numerator < 0)
        return size if negative is False else exact.choose(negative, exact.negate(size), size)


def ratio_sum(ratios: Iterable[Ratio]) -> Ratio:
    """Their sum. Those over one denominator are added first, which keeps the numbers small."""
    over: dict[Exact, Exact] = {}
    for each in ratios:
        over[each.denominator] = exact.add(over.get(each.denominator, ZERO), each.numerator)
    total = Ratio(ZERO)
    for denominator, numerator in over.items():
        crossed = exact.add(exact.multiply(total.numerator, denominator), exact.multiply(numerator, total.denominator))
        total = Ratio(crossed, exact.multiply(total.denominator, denominator))
    return total
