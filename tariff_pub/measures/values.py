"""A figure's value, and the one rounding rule: halves go away from zero."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Literal

CENT_PLACES = 2
LARGEST = 10**18  # a formula that gives more is a mistake


@dataclass(frozen=True, slots=True)
class Value:
    """A decimal with its printed precision, nil, a pointer to a note, or not on record."""

    kind: Literal["number", "nil", "see", "unknown"]
    number: Decimal | None = None
    text: str = ""

    @property
    def places(self) -> int:
        """The decimals that it prints with."""
        return 0 if self.number is None else places_of(self.number)

    @property
    def amount(self) -> Decimal | None:
        """For arithmetic and for export: nil is 0, and a pointer or a figure not on record is None."""
        return Decimal(0) if self.kind == "nil" else self.number

    def __str__(self) -> str:
        if self.number is not None:
            return printed(self.number)
        return {"nil": "–", "see": self.text, "unknown": "not on record"}[self.kind]


NIL = Value("nil")
UNKNOWN = Value("unknown")


def places_of(number: Decimal) -> int:
    """The decimals that a number was written with, trailing zeros included."""
    return max(0, -int(number.as_tuple().exponent))


def rounded(exact: Fraction | Decimal, places: int = CENT_PLACES) -> Decimal:
    """The one rounding rule: to `places` decimals, with halves going away from zero."""
    numerator, denominator = exact.as_integer_ratio()
    numerator, denominator = numerator * 10 ** max(places, 0), denominator * 10 ** max(-places, 0)
    whole = (2 * abs(numerator) + denominator) // (2 * denominator)
    signed = -whole if numerator < 0 else whole
    # Built from text, since arithmetic would round to the precision of the caller's decimal context.
    return Decimal(f"{signed}e-{places}") if places > 0 else Decimal(signed * 10**-places)


def trimmed(exact: Fraction, places: int = 6) -> Decimal:
    """A quantity for people: no more than `places` decimals, and no trailing zeros."""
    text = f"{rounded(exact, places):f}"
    return Decimal(text.rstrip("0").rstrip(".") if "." in text else text)


def printed(number: Decimal, prefix: str = "", suffix: str = "") -> str:
    """As a handbook prints it: thousands set off, a credit in parentheses."""
    digits = f"{prefix}{number.copy_abs():,f}{suffix}"
    return f"({digits})" if number < 0 else digits


def percent_change(old: Decimal, new: Decimal) -> Decimal | None:
    """The change as a percentage of `old`, to one decimal. None from a base of zero."""
    return rounded((Fraction(new) - Fraction(old)) * 100 / abs(Fraction(old)), 1) if old else None
