"""Recognises blocks and price bands from the labels of their rows."""

import re
from collections.abc import Sequence
from decimal import Decimal

from tariff_pub.intake.mentions import mentions

Tier = dict[str, Decimal | str]

_BLOCK = re.compile(
    r"(?:for |on )?(?:the |all )?(?:\w+ ){0,2}?(first|next|over|above|in excess of) (?=\d)", re.IGNORECASE
)
_REST = re.compile(r"(?:for )?(?:all |the )+(?:additional|remaining|other|rest|excess)\b", re.IGNORECASE)
_BAND = re.compile(r"\d.* (?:≤|<=) \w+ (?P<sign><=|<|≤) \d|\d.* to (?P<under>under )?\d|\d.* (?P<open>or more)$")


def tier_word(label: str) -> str:
    """`first`, `next`, `over` or `band`; or nothing."""
    if block := _BLOCK.match(label):
        return block[1].lower() if block[1].lower() in ("first", "next") else "over"
    return "over" if _REST.match(label) else "band" if _BAND.match(label) else ""


def read_tiers(labels: Sequence[str], decimal_mark: str | None) -> tuple[str, list[Tier]]:
    """`blocks` or `bands`, with the limits of as many opening labels as form a sound series. None may do so."""
    numbers = [[each.number for each in mentions(label, decimal_mark)] for label in labels]
    if tier_word(labels[0]) == "band":
        bands = _bands(labels, numbers)
        return "bands", bands if len(bands) > 1 else []
    return "blocks", _blocks(labels, numbers)


def _blocks(labels: Sequence[str], numbers: Sequence[Sequence[Decimal]]) -> list[Tier]:
    blocks: list[Tier] = []
    end = Decimal(0)
    for label, found in zip(labels, numbers, strict=True):
        word = tier_word(label)
        if word == "over" and blocks and list(found[:1]) in ([], [end]):
            return [*blocks, {"over": end}]
        if word != ("next" if blocks else "first") or not found or found[0] <= 0 or re.search(r"\d days?\b", label):
            break
        blocks.append({word: found[0]})
        end += found[0]
    return []


def _bands(labels: Sequence[str], numbers: Sequence[Sequence[Decimal]]) -> list[Tier]:
    bands: list[Tier] = []
    for label, found in zip(labels, numbers, strict=True):
        match = _BAND.match(label)
        if not match or len(found) != (1 if match["open"] else 2) or (bands and bands[-1].get("below") != found[0]):
            break
        if match["open"]:
            bands.append({"from": found[0]})
        elif found[1] > found[0]:
            bands.append({"from": found[0], "below" if match["sign"] == "<" or match["under"] else "to": found[1]})
        else:
            break
    return bands
