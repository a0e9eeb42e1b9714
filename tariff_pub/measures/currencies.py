"""Which money a unit names, and how a book's own money is written."""

from tariff_pub.measures.units import Unit

# The signs of the whole unit and of its hundredth, where a unit can be typed with them.
_SIGNS = {"GBP": ("£", "p"), "EUR": ("€", "ct")}
_NAMED = {"US$": "USD"} | {sign: code for code, signs in _SIGNS.items() for sign in signs}
_DOLLARS = ("CAD", "USD")  # answered without loading Babel, so that a bill starts quickly


def currency_named(symbol: str) -> str | None:
    """The ISO code that a symbol names. None for $ and ¢, which stand for the book's own money."""
    return _NAMED.get(symbol)


def currency_sign(currency: str) -> str:
    """What stands beside an amount: $, £ or €, or the code itself for a currency with no sign of one character."""
    if currency in _DOLLARS or currency in _SIGNS:
        return _SIGNS.get(currency, "$")[0]
    from babel.numbers import get_currency_symbol

    sign = get_currency_symbol(currency, "en")
    if len(sign) > 1:
        # A country's own readers write a bare $ for what others call A$ or MX$.
        sign = get_currency_symbol(currency, _home_locale(currency))
    return sign if len(sign) == 1 and not sign.isalpha() else currency


def _home_locale(currency: str) -> str:
    from babel.core import get_global
    from babel.localedata import exists

    country = currency[:2]
    language = get_global("likely_subtags").get(f"und_{country}", "en").partition("_")[0]
    return next((name for name in (f"en_{country}", f"{language}_{country}") if exists(name)), "en")


def in_currency(unit: Unit, currency: str) -> Unit:
    """The unit as a customer reads it: ¢/m³ in a book in pounds is p/m³. For printing, not for arithmetic."""
    if unit.numerator not in ("$", "¢", "$000", "$million") or (sign := currency_sign(currency)) == "$":
        return unit
    if unit.numerator == "¢":
        money = {"GBP": "p", "EUR": "c"}.get(currency, f"0.01\N{NO-BREAK SPACE}{sign}")
    else:
        money = unit.numerator.replace("$", sign)
    return Unit(unit.numerator, unit.per, (money, *unit.symbols[1:]))


def unit_text(unit: Unit, currency: str) -> str:
    """`in_currency`, as text."""
    return str(in_currency(unit, currency))


def in_handbook(unit: Unit, currency: str) -> Unit:
    """The unit as the approved tariff prints it. A typed $ or ¢ stays, but euro cents typed as `c` are not made ¢."""
    return in_currency(unit, currency) if unit.cents_in_letters and currency == "EUR" else unit


def foreign_money(unit: Unit, currency: str) -> str | None:
    """Why a book in `currency` cannot bill an amount in `unit`, with the remedy. None if it can."""
    named = currency_named(unit.numerator)
    if named in (None, currency):
        return None
    own = " or ".join(_SIGNS.get(currency, ("$", "¢")))
    return (
        f"{unit} is money in {named}, but the book's currency is {currency}. "
        f"Give the amount in {own}, or correct `currency` in book.yaml."
    )
