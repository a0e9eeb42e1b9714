"""Recognises blocks and price bands from the words of their rows or sentences."""

import re
from collections.abc import Sequence
from decimal import Decimal
from typing import Literal, NamedTuple

from tariff_pub.importers.handbook.charges.price_units import MEASURE, measure_in
from tariff_pub.intake.values.numbers import number_readings

TierKind = Literal["first", "next", "over", "range"]
Limits = dict[str, Decimal | str]

_DIGITS = r"(?:\d{1,3}(?:[ \u00a0\u202f]\d{3})+(?!\d)|\d+(?:[.,]\d+)*)"
_N = rf"{_DIGITS}(?![\d³⁶]|[.,]\d|st\b|nd\b| ?(?:%|percent|kW\b|days?\b))"  # a number that may count gas
_OF = rf"(?: ?(?:of )?(?:[a-z]+ )??{MEASURE})?"
_OPENING = r"(?:\b(?:for|on) )?(?:\b(?:the|all) )*"
_ENDING = r"(?: \(?or less\)?)?(?: (?:used |usage )?(?:per|each|a|in a|in the|in any) (?:billing )?(?:month|period))?"
_FORMS = {
    "range": rf"(?<![\w.,$-])(?:from )?(?P<low>{_N}){_OF} ?"
    rf"(?:(?:≤|<=|<) \w+ (?P<sign><=|<|≤)|[-–—]|(?:up )?to(?P<under> under)?|through) ?(?P<high>{_N}){_OF}",
    "beyond": rf"(?:over|above|more than|greater than) (?P<low>{_N}){_OF},? "
    rf"(?:but |and )?(?:up to|to|through|not over|not more than) (?P<high>{_N}){_OF}",
    "first": rf"{_OPENING}\b(?:first|1st|initial|up to) (?P<high>{_N}){_OF}",
    "next": rf"{_OPENING}\b(?:next|following) (?P<high>{_N}){_OF}",
    "over": rf"{_OPENING}(?:(?:\w+ )?{MEASURE} |additional |usage |use )?"
    r"(?:\b(?:(?:excess |in excess )?(?:over|above)|(?:in )?excess of|more than|greater than|exceeding) |> ?)"
    rf"(?P<low>{_N}){_OF}",
    "open": rf"(?<![\w.,$-])(?P<low>{_N}){_OF} ?(?:\+|or more|and (?:over|above|up|greater))(?: {MEASURE})?",
    "rest": rf"(?:\b(?:for|on) )?(?:\b(?:all |the )+(?:additional|remaining|other|rest|excess|over)\b(?! customers)"
    rf"|\b(?:each )?(?:additional|remaining|excess) (?={MEASURE})"
    rf"|\bthe (?:balance|remainder|rest)(?= (?:(?:at|costs?|is) )?$)"
    rf"|(?:^|(?<=[,:–—-] ))(?:the )?(?:balance|remainder)$|\bthereafter\b){_OF}",
}
# The kind of tier that each form gives, in the order in which they are tried.
_KINDS: dict[str, TierKind] = {
    "beyond": "range",
    "open": "range",
    "range": "range",
    "first": "first",
    "next": "next",
    "over": "over",
    "rest": "over",
}
_PATTERNS = {kind: re.compile(_FORMS[kind] + _ENDING, re.IGNORECASE) for kind in _KINDS}
_STEP = re.compile(r"^(?:\d(?:st|nd|rd|th) (?:step|block|tier)|(?:step|block|tier) (?:\d|[IV]{1,3}))\b", re.IGNORECASE)
_AMOUNT_OF_GAS = re.compile(rf"(?<![\d.,])(?!1 )(?<!per ){_N} ?{MEASURE}", re.IGNORECASE)


class Tier(NamedTuple):
    """The part of the gas that a price is for, as its `words` put it. `measure` is empty if they name none."""

    kind: TierKind
    low: Decimal | None
    high: Decimal | None
    measure: str
    words: str
    excludes_high: bool = False

    @property
    def opens(self) -> bool:
        """Whether a series of blocks begins with it."""
        return self.kind == "first" or (self.kind == "range" and self.low in (0, 1))


def tier_in(label: str, decimal_mark: str | None) -> tuple[Tier | None, str]:
    """The block or band that a label names, if any, and the label without it."""
    for kind, pattern in _PATTERNS.items():
        if not (match := pattern.search(label)):
            continue
        parts = match.groupdict()
        low, high = (_number(parts.get(key), decimal_mark) for key in ("low", "high"))
        measure = measure_in(re.sub(r"[\d,]+ (?=cu)", "", match[0]))
        if kind in ("range", "open") and not (measure or match.start() == 0 or label[match.start() - 1] in "(:"):
            continue  # two numbers with a dash between them may be anything
        excludes = parts.get("sign") == "<" or bool(parts.get("under"))
        rest = re.sub(r"\(\s*\)|\(\s*$", " ", _STEP.sub(" ", label).replace(match[0], " "))
        return Tier(_KINDS[kind], low, high, measure, match[0].strip(), excludes), " ".join(rest.split())
    return None, label


def limits_gas(label: str) -> bool:
    """Whether it names an amount of gas, so that its price cannot be taken to fall on all gas."""
    return bool(_AMOUNT_OF_GAS.search(label))


def read_blocks(tiers: Sequence[Tier]) -> list[Limits]:
    """The sizes of the blocks, if the tiers form a whole series from the first block to an open one."""
    blocks: list[Limits] = []
    end = Decimal(0)
    for tier in tiers:
        meets = tier.low in (end, end + 1)  # 101 to 500 follows 0 to 100
        if tier.high is None:
            is_last = len(blocks) == len(tiers) - 1 and bool(blocks)
            return [*blocks, {"over": end}] if is_last and (meets or tier.low is None) else []
        expected = "next" if blocks else "first"
        size = tier.high - end if tier.kind == "range" and meets else tier.high if tier.kind == expected else 0
        if size <= 0:
            break
        blocks.append({expected: Decimal(size)})
        end += size
    return []


def read_bands(tiers: Sequence[Tier]) -> list[Limits]:
    """The limits of the bands, if there are two or more and they meet end to end."""
    bands: list[Limits] = []
    for tier in tiers:
        if tier.kind != "range" or tier.low is None or (bands and bands[-1].get("below") != tier.low):
            return []
        if tier.high is None:
            bands.append({"from": tier.low})
        elif tier.high > tier.low:
            bands.append({"from": tier.low, "below" if tier.excludes_high else "to": tier.high})
        else:
            return []
    return bands if len(bands) > 1 else []


def _number(digits: str | None, decimal_mark: str | None) -> Decimal | None:
    readings = number_readings(digits or "")
    return readings.get(decimal_mark or ".", next(iter(readings.values()), None))
