"""Amounts as whole cents, and back, whatever the caller's decimal precision."""

from decimal import Decimal
from fractions import Fraction

from tariff_pub.measures.values import rounded


def dollars(cents: int) -> Decimal:
    """Whole cents as an amount with two decimals."""
    return Decimal(f"{cents}e-2")


def in_cents(amount: Fraction | Decimal) -> int:
    """An amount as whole cents, rounded."""
    return int(rounded(Fraction(amount) * 100, 0))
