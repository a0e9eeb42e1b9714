"""Finds the numbers in running text, each with the unit printed beside it."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal

from tariff_pub.intake.values.numbers import number_readings, settle_decimal_mark
from tariff_pub.measures.units import NO_UNIT, Unit, parse_unit

GAS_WORDS = (
    r"(?:10[³⁶] ?m³|10\^?[36] ?m\^?3|e3m3|m\^?[³3]|cubic met(?:re|er)s?|[MGTP]J|gigajoules?"
    r"|(?:deka)?therms?|Dth|MMBtu|[Mc]cf|[kMG]Wh|kilowatt[ -]hours?)(?![a-z])"
)
_PER = rf"(?:(?: ?/ ?| per )(?:{GAS_WORDS}|(?:day|month|year|annum|mo|d)\b))"
# A lone c is a clause's letter, as in "4c", unless something follows that it is per. So is the p of "5 p.m.".
_MONEY = (
    r"(?:[$¢£€]|(?:(?:euro[ -]?)?cents?|dollars?|pence|penny|euros?|(?-i:p(?!\.\s?(?:m\b|a\b|\d))|ct))\b"
    rf"|(?:c|pounds?|GBP|EUR)(?={_PER}))"
)
_UNIT = rf"(?:{_MONEY}(?! ?\d){_PER}*|(?:%|percent\b){_PER}*|{GAS_WORDS}{_PER}*)"
_DIGITS = r"\d{1,3}(?:[ \u00a0\u202f]\d{3})+(?:[.,]\d+)?(?![.,]?\d)|\d+(?:[.,]\d+)*|\.\d+"
_MENTION = re.compile(
    r"(?<![^\W¹²³⁰⁴-⁹])(?<![\d.,/-])(?P<open>\()?(?P<minus>[-−–])?(?P<dollar>(?:(?:US|C)?\$|[£€]) ?)?(?P<inner>[(−-])?"
    rf"(?P<digits>{_DIGITS})(?P<close>\))?(?:\s?(?P<unit>{_UNIT})|(?P<per>{_PER}+))?(?(close)|(?P<late>\))?)",
    re.IGNORECASE,
)
# "Twenty dollars ($20.00)" and "five percent (5%)" are no credits.
_SPELT_OUT = re.compile(r"[a-z] (?:dollars?|cents?|percent|per cent|pounds?|pence|euros?) $", re.IGNORECASE)
_UNIT_ALONE = re.compile(rf"(?:(?<![a-z])|(?![a-z])){_MONEY}{_PER}+", re.IGNORECASE)
_UNIT_CELL = re.compile(rf"{_MONEY}{_PER}*", re.IGNORECASE)
_PER_ALONE = re.compile(rf"{_PER}+", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Mention:
    """A number found in running text, with its place and unit.

    `readings` has two values for the likes of 1,050 if no decimal mark is known, the likelier first.
    """

    text: str
    start: int
    end: int
    number_span: tuple[int, int]  # the digits, with a sign or parentheses that touch them
    readings: tuple[Decimal, ...]
    unit: Unit

    @property
    def number(self) -> Decimal:
        """The likeliest reading."""
        return self.readings[0]

    @property
    def is_price(self) -> bool:
        """Whether its unit is money, or money per something."""
        return self.unit.kind in ("money", "foreign money")


def mentions(text: str, decimal_mark: str | None = None) -> Iterator[Mention]:
    """Each number in `text`, in order. Brackets round a number make it negative."""
    for match in _MENTION.finditer(text):
        by_mark = number_readings(match["digits"])
        readings = (by_mark[decimal_mark],) if decimal_mark in by_mark else tuple(dict.fromkeys(by_mark.values()))
        # The 10 of 10³m³ is part of a unit.
        if not readings or re.match(r"10[³⁶]", text[match.start("digits") : match.end("digits") + 1]):
            continue
        start, end = match.span()
        unit = _unit(match["dollar"], match["unit"], match["per"])
        # ($3.10) and (0.5%) are credits; ($60 per GJ) is an aside.
        closed = bool(match["close"] or (match["late"] and not unit.per))
        repeats_words = bool(match["open"] and _SPELT_OUT.search(text[max(0, start - 20) : start]))
        bracketed = closed and (bool(match["open"]) or match["inner"] == "(") and not repeats_words
        if not bracketed:
            # A bracket that is no minus sign belongs to the sentence.
            if match["open"]:
                start += 1
            if match["late"] or (repeats_words and text[end - 1] == ")"):
                end -= 1
        elif per := _PER_ALONE.match(text, end):
            end, unit = per.end(), parse_unit(f"{unit}{per[0]}") if unit.numerator else unit
        if bracketed or match["minus"] or match["inner"] in ("-", "−"):
            readings = tuple(-each if each else each for each in readings)
        touching = not match["dollar"] and (match["close"] if bracketed else match["minus"])
        span = (start, match.end("close" if bracketed else "digits")) if touching else match.span("digits")
        yield Mention(text[start:end], start, end, span, readings, unit)


def decimal_mark_of(texts: Iterable[str]) -> str | None:
    """The decimal mark that a document's prices show."""
    prices = (match for text in texts for match in _MENTION.finditer(text) if match["dollar"] or match["unit"])
    return settle_decimal_mark(match["digits"] for match in prices)


def unit_in(text: str) -> Unit | None:
    """The unit of price that a heading or a label states with no number, as in `Rate (¢/m³)`."""
    found = _UNIT_ALONE.search(text)
    return parse_unit(found[0]) if found else None


def only_unit(text: str) -> Unit | None:
    """The unit, if `text` is a unit of price and nothing else. `per month` gives one with no numerator."""
    if _PER_ALONE.fullmatch(f" {text}"):
        return Unit("", parse_unit(f"$ {text}").per)
    return parse_unit(text) if _UNIT_CELL.fullmatch(text) else None


def _unit(dollar: str | None, unit: str | None, per: str | None) -> Unit:
    if dollar:
        sign = dollar.strip()[-1]
        return parse_unit(("US$" if dollar.upper().startswith("US") else sign) + (per or ""))
    return parse_unit(unit) if unit else NO_UNIT
