"""Numbers, money, quantities, dates and lists in words.

Babel supplies each language's marks and names. It is loaded on first use, and is always told the language, so the
machine's own locale changes nothing. Digits never pass through it, since it rounds by the caller's decimal context.
"""

from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from functools import cache, lru_cache

from tariff_pub.measures.currencies import currency_sign
from tariff_pub.measures.units import Unit
from tariff_pub.measures.values import printed

NO_BREAK = "\N{NO-BREAK SPACE}"
# Canadian French sets off thousands with a space that every font has. British English puts no comma before "and".
_LOCALES = {"en": "en_US", "fr": "fr_CA"}
_LIST_LOCALES = {"en": "en_GB", "fr": "fr_CA"}
# Symbols (m³, GJ, ccf, kWh) have no plural, and a word of the book's own stays as its author typed it.
_NOUNS = frozenset(("therm", "day", "month", "year"))


def unit_words(unit: Unit | str, number: Decimal | int = 2) -> str:
    """A unit as it reads after `number`, or in the plural with none: therms, therms/day, m³."""
    first, slash, rest = str(unit).partition("/")
    return f"{first}s{slash}{rest}" if first in _NOUNS and abs(number) != 1 else str(unit)


def quantity_words(number: Decimal | int, unit: Unit | str, space: str = " ") -> str:
    """A quantity for people: 18 therms, 1 therm, 31 days, 1,200 m³, 5%, £70.00."""
    name = unit_words(unit, number)
    first, slash, rest = name.partition("/")
    if first in ("$", "US$", "£", "€"):
        return printed(Decimal(number), prefix=first) + slash + rest
    if first == "%":
        return printed(Decimal(number), suffix=first) + slash + rest
    return f"{printed(Decimal(number))}{space}{name}" if name else printed(Decimal(number))


def with_marks(figure: str, language: str) -> str:
    """A figure written as 1,234.5, with the language's own thousands and decimal marks."""
    return figure.translate(_marks(language))


@cache
def _marks(language: str) -> dict[int, str]:
    from babel.numbers import get_decimal_symbol, get_group_symbol

    locale = _LOCALES[language]
    return {ord(","): get_group_symbol(locale), ord("."): get_decimal_symbol(locale)}


def number_words(value: Decimal | int, language: str = "en") -> str:
    """The size of a number, with every decimal that it has. The caller shows its sign."""
    return with_marks(f"{Decimal(value).copy_abs():,f}", language)


def money_words(value: Decimal, currency: str, language: str = "en") -> str:
    """The size of an amount, with the currency's sign where the language puts it: £12.00, 12,00 €, CHF 12.00."""
    before, after = _around_money(currency, language)
    return before + number_words(value, language) + after


@cache
def _around_money(currency: str, language: str) -> tuple[str, str]:
    from babel import Locale

    pattern = Locale.parse(_LOCALES[language]).currency_formats["standard"]
    sign = currency_sign(currency)
    before, after = (part[0].replace("¤", sign) for part in (pattern.prefix, pattern.suffix))
    return before + NO_BREAK * before.isalpha(), after


@lru_cache(maxsize=1024)
def date_words(day: date, language: str = "en", *, short: bool = False, space: str = " ") -> str:
    """A date with its month named: January 1, 2024, Jan 1, 2024 or 1er janvier 2024. `space` joins day and month."""
    from babel.dates import format_date

    month = "MMM" if short else "MMMM"
    # French writes the first of the month as an ordinal, which Babel's patterns leave out.
    ordinal = "'er'" if day.day == 1 else ""
    patterns = {"en": f"{month}{space}d, y", "fr": f"d{ordinal}{space}{month} y"}
    return format_date(day, patterns[language], _LOCALES[language])


def list_words(words: Iterable[str], language: str = "en") -> str:
    """Words joined as in "a, b and c"."""
    from babel.lists import format_list

    listed, locale = list(words), _LIST_LOCALES[language]
    return format_list(listed, locale=locale) if len(listed) > 1 else "".join(listed)
