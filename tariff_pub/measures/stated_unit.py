"""Whether the unit that a person wrote beside a number is the one that the figure is kept in."""

import re

from tariff_pub.errors import TariffError
from tariff_pub.measures.currencies import currency_named
from tariff_pub.measures.units import Unit, parse_unit, size_of

# Each way to name a currency, with its ISO code. A bare $ names none: it is whichever dollar the figure is in.
_CURRENCIES = {
    **dict.fromkeys(("US$", "USD$", "$US", "$USD", "USD"), "USD"),
    **dict.fromkeys(("C$", "CA$", "CAD$", "CDN$", "$CA", "$CAD", "CAD"), "CAD"),
    **dict.fromkeys(("€", "EUR"), "EUR"),
    **dict.fromkeys(("£", "GBP"), "GBP"),
}
_FIRST_PER = re.compile(r"/|\bper\b|$", re.IGNORECASE)
_WHOLE_MONEY = ("$", "$000", "$million")  # in the book's own currency; a column in thousands shows a $ too


def is_unit(words: str) -> bool:
    """Whether `words` can be read as a unit, or as part of one: `¢/m³`, `£` or `per month`."""
    return _parsed(words) is not None


def unit_agrees(words: str, unit: Unit, currency: str) -> bool:
    """Whether a number marked with `words` can be taken as it stands for a figure in `unit`.

    Part of the unit is enough: `$` and `per month` both agree with $/month. `currency` is the book's ISO code.
    """
    stated = _parsed(words)
    if stated is None or stated.per not in ((), unit.per):
        return False
    if stated.numerator in ("", unit.numerator):
        return True
    if stated.numerator == "$":
        return unit.numerator in (*_WHOLE_MONEY, "US$")
    if {stated.numerator, unit.numerator} in ({"¢", "p"}, {"¢", "ct"}):
        return same_unit(stated, unit, currency)
    named = _CURRENCIES.get(stated.numerator, stated.numerator)
    if unit.numerator in ("US$", "£", "€"):
        return named == currency_named(unit.numerator)
    return unit.numerator in _WHOLE_MONEY and named == currency


def same_unit(stated: Unit, unit: Unit, currency: str) -> bool:
    """Whether a column's unit is the figure's own, or its numerator alone. In a book in pounds, p/m³ is ¢/m³."""
    if stated.per not in ((), unit.per):
        return False
    named = {currency_named(stated.numerator), currency_named(unit.numerator)}
    own_money = named == {None, currency} and {stated.kind, unit.kind} <= {"money", "foreign money"}
    return stated.numerator == unit.numerator or (own_money and size_of(stated.numerator) == size_of(unit.numerator))


def wrong_unit(words: str, name: str, unit: Unit) -> str:
    """The message for a number marked with `words`, given for the figure `name`, which is in `unit`."""
    needed = str(unit) or "no unit"
    return f"this is in {words[:60]}, but {name} is in {needed}. Give it in that unit, or correct the cell's format."


def _parsed(words: str) -> Unit | None:
    """Like `parse_unit`, but the numerator may be missing or be any currency. None for what is no unit."""
    numerator = _FIRST_PER.split(words, maxsplit=1)[0]
    sign = "".join(numerator.split()).upper()
    try:
        per = parse_unit(f"$ {words[len(numerator) :]}").per
        return Unit(sign if sign in _CURRENCIES else parse_unit(numerator).numerator, per)
    except TariffError:
        return None
