"""Units such as ¢/m³: how they are spelled, what they measure, and how a figure prints with one."""

import re
from collections import Counter
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property, lru_cache

from tariff_pub.errors import TariffError
from tariff_pub.measures.values import Value, printed

_CUBIC_FOOT = Fraction("0.028316846592")
_MMBTU = Fraction("1.055056")
_KWH = Fraction("0.0036")

# Symbol: what it measures, its size in whole money, m³ or GJ, and other spellings (lower case, no spaces).
_MEASURES: dict[str, tuple[str, Fraction, str]] = {
    "$": ("money", Fraction(1), "dollar dollars"),
    "¢": ("money", Fraction(1, 100), "c cent cents"),
    "$000": ("money", Fraction(1000), "$000s $000's $thousand"),
    "$million": ("money", Fraction(10**6), "$m $millions"),
    "£": ("money", Fraction(1), "gbp pound pounds"),
    "p": ("money", Fraction(1, 100), "penny pence"),
    "€": ("money", Fraction(1), "eur euro euros"),
    "ct": ("money", Fraction(1, 100), "cts eurocent eurocents euro-cent euro-cents c€ €c €ct"),
    "US$": ("foreign money", Fraction(1), "$us usd"),
    "m³": ("volume", Fraction(1), "m3 m^3 cubicmetre cubicmetres cubicmeter cubicmeters"),
    "10³m³": ("volume", Fraction(1000), "103m3 10^3m^3 10^3m3 e3m3 1000m3 1000m³"),
    "10⁶m³": ("volume", Fraction(10**6), "106m3 10^6m^3 10^6m3 e6m3"),
    "cf": ("volume", _CUBIC_FOOT, "ft3 ft³"),
    "ccf": ("volume", _CUBIC_FOOT * 100, ""),
    "Mcf": ("volume", _CUBIC_FOOT * 1000, ""),
    "MJ": ("energy", Fraction(1, 1000), ""),
    "GJ": ("energy", Fraction(1), "gigajoule gigajoules"),
    "TJ": ("energy", Fraction(1000), ""),
    "PJ": ("energy", Fraction(10**6), ""),
    "Btu": ("energy", _MMBTU / 10**6, ""),
    "therm": ("energy", _MMBTU / 10, "therms"),
    "Dth": ("energy", _MMBTU, "dekatherm dekatherms"),
    "MMBtu": ("energy", _MMBTU, ""),
    "kWh": ("energy", _KWH, "kilowatthour kilowatthours kilowatt-hour kilowatt-hours"),
    "MWh": ("energy", _KWH * 1000, "megawatthour megawatthours megawatt-hour megawatt-hours"),
    "GWh": ("energy", _KWH * 10**6, "gigawatthour gigawatthours gigawatt-hour gigawatt-hours"),
    "%": ("ratio", Fraction(1, 100), "percent"),
    "day": ("time", Fraction(1), "d"),
    "month": ("time", Fraction(1), "mo mth"),
    "year": ("time", Fraction(1), "yr annum"),
}
_SPELLINGS = {word: symbol for symbol, (_, _, more) in _MEASURES.items() for word in (symbol.lower(), *more.split())}
_WORD = re.compile(r"[^\W\d_]+(?:[ -][^\W\d_]+)*|°[CF]|°|t ?CO[2₂]e?")
# Release 1 took the words for these as plain counting words, and its seals hold them as they were typed.
_ONCE_COUNTED = ("£", "p", "€", "ct", "kWh", "MWh", "GWh")
GAS = ("volume", "energy")

Dimensions = frozenset[tuple[str, int]]


def kind_of(symbol: str) -> str:
    """What a symbol measures: money, volume, energy and so on.

    Words that the table lacks (transaction, kPa) only count things.
    """
    return _MEASURES[symbol][0] if symbol in _MEASURES else "count"


def size_of(symbol: str) -> Fraction:
    """How many of its kind's base unit ($, m³ or GJ) the symbol stands for."""
    return _MEASURES[symbol][1] if symbol in _MEASURES else Fraction(1)


def whole_money(symbol: str) -> str:
    """The main unit of the money that a symbol counts in: dollars for cents."""
    return {"£": "£", "p": "£", "€": "€", "ct": "€"}.get(symbol, "$")


@dataclass(frozen=True)
class Unit:
    """A unit of measure or of price, such as m³ or ¢/m³/month.

    `numerator` per each of `per`. A plain number has an empty `numerator`. `written` holds the symbols as they print,
    where that differs: pence/day equals p/day, but keeps its spelling.
    """

    numerator: str = ""
    per: tuple[str, ...] = ()
    written: tuple[str, ...] = field(default=(), compare=False, repr=False)
    cents_in_letters: bool = field(default=False, compare=False, repr=False)  # typed as c or cents, and not as ¢

    def __str__(self) -> str:
        return "/".join(self.symbols)

    @property
    def symbols(self) -> tuple[str, ...]:
        """The numerator and each of `per`, as they print."""
        return self.written or (self.numerator, *self.per)

    def as_counted(self) -> "Unit":
        """The unit as release 1 read it, when kWh, pence and the like only counted things."""
        own = zip((self.numerator, *self.per), self.symbols, strict=True)
        # The trailing space makes a symbol that the table lacks.
        first, *rest = (f"{word} " if each in _ONCE_COUNTED and _WORD.fullmatch(word) else each for each, word in own)
        return Unit(first, tuple(rest), self.symbols)

    @property
    def kind(self) -> str:
        """What the numerator measures."""
        return kind_of(self.numerator)

    @cached_property
    def size(self) -> Fraction:
        """Its size in base units, which converts between two units of the same dimensions."""
        size = size_of(self.numerator)
        for symbol in self.per:
            size /= size_of(symbol)
        return size

    @property
    def gas(self) -> str | None:
        """The measure of gas that this unit is a price of."""
        return next((symbol for symbol in self.per if kind_of(symbol) in GAS), None)

    @cached_property
    def dimensions(self) -> Dimensions:
        """Money, volume and energy alone: formulas move between days, months and years by plain numbers."""
        powers = Counter({self.kind: 1})
        powers.subtract(kind_of(symbol) for symbol in self.per)
        return frozenset((kind, n) for kind, n in powers.items() if n and kind not in ("time", "ratio", "count"))

    @cached_property
    def in_formulas(self) -> Fraction:
        """What one of this unit counts for in a formula: 103% is 1.03, as in a spreadsheet."""
        return Fraction(1, 100) if self.numerator == "%" else Fraction(1)


NO_UNIT = Unit()


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Reads a unit in any of its usual spellings, such as "cents per m3"."""
    if text.strip().lower() in ("", "number"):
        return NO_UNIT
    symbols: list[str] = []
    written = []
    parts = re.split(r"/|\bper\b", text[:200], flags=re.IGNORECASE)
    for part in parts:
        word = " ".join(part.split())
        symbol = _SPELLINGS.get(word.lower().replace(" ", ""))
        if symbol is None and (not _WORD.fullmatch(word) or re.search("[²³]", word)):
            raise TariffError(
                f"{text[:60]!r} is not a unit. Write one like ¢/m³, $/month, $/GJ, $/therm, p/kWh or '%'."
            )
        if word.lower() in ("pound", "pounds") and (symbols or len(parts) == 1):
            symbol = None  # a weight, as in $/pound
        symbols.append(symbol or word)
        written.append(word if symbol in _ONCE_COUNTED and _WORD.fullmatch(word) else symbols[-1])
    in_letters = symbols[0] == "¢" and "¢" not in parts[0]
    return Unit(symbols[0], tuple(symbols[1:]), tuple(written) if written != symbols else (), in_letters)


def counts_by_hand(rate: Unit, amounts: list[Unit], *, scaled: bool) -> bool:
    """Whether a rate is billed on the bare number that its `per` gives, with no conversion of kWh and the like.

    Release 1 only counted those, so its books convert by hand: `per: kwh / 1000` for a rate in $/MWh. `amounts` are the
    units that `per` names, and `scaled` says that it multiplies or divides them.
    """
    counted = rate.as_counted()
    if rate.numerator not in ("$", "¢", "$000", "$million"):
        return False
    if rate.gas is None or scaled:
        return True
    # A daily amount of gas is billed for each month, but one that only counted was billed once.
    return counted.gas is None and all(each.numerator == rate.gas or each.kind not in GAS for each in amounts)


def with_unit(value: Value, unit: Unit, space: str = " ") -> str:
    """A figure as it reads in a sentence: $23.98 per month, 6.4817 ¢/m³, 103%.

    Seals hold wording as this prints it, so it never changes for a unit that could be typed before.
    """
    if value.number is None:
        return "nil" if value.kind == "nil" else str(value)
    first, *per = unit.symbols
    if first in ("$", "US$", "£", "€"):
        return printed(value.number, prefix=first) + "".join(f" per {symbol}" for symbol in per)
    if first == "%":
        return printed(value.number, suffix="%") + "".join(f" per {symbol}" for symbol in per)
    name = "therms" if unit == Unit("therm") and value.number != 1 else str(unit)
    return f"{printed(value.number)}{space}{name}" if name else printed(value.number)
