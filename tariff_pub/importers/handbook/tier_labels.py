"""Recognises blocks and price bands from the labels of their rows."""

import re
from collections.abc import Sequence
from decimal import Decimal

from tariff_pub.intake.values.mentions import mentions
from tariff_pub.measures.units import GAS

Tier = dict[str, Decimal | str]

_BLOCK = re.compile(
    r"(?:\b(?:for|on) )?(?:\b(?:the|all) )?"
    r"\b(?:(?P<first>first|up to)|(?P<next>next)|over|above|in excess of|more than) (?=\d)",
    re.IGNORECASE,
)
_REST = re.compile(
    r"(?:^|(?<=[,:–—-] ))(?:(?:for )?(?:all |the )+(?:additional|remaining|other|rest|excess)\b"
    r"|(?:the )?(?:balance|remainder|thereafter)$)",
    re.IGNORECASE,
)
_RANGE = re.compile(
    r"\d.* (?:≤|<=) \w+ (?P<sign><=|<|≤) \d|\d.* to (?P<under>under )?\d"
    r"|\d.*(?P<open>\+| or more| and (?:over|above|up))(?: [^\d]{1,20})?$"
)
_DASH = re.compile(r"^(\d[^–—-]*?) ?[–—-] ?(?=\d)")


def tier_word(label: str) -> str:
    """`first`, `next`, `over` or `range`; or nothing."""
    if _RANGE.match(_spelt_out(label)):
        return "range"
    if block := _BLOCK.search(label):
        return block.lastgroup or "over"
    return "over" if _REST.search(label) else ""


def charge_named(label: str) -> str:
    """`Delivery charge` for `Delivery charge, first 50 GJ`."""
    block = _BLOCK.search(label)
    return label[: block.start()].rstrip(" ,:(–—-") if block else ""


def limits_gas(label: str) -> bool:
    """Whether it names an amount of gas, so that its price cannot be taken to fall on all gas."""
    return any(each.unit.kind in GAS and each.number != 1 for each in mentions(label))


def read_blocks(labels: Sequence[str], decimal_mark: str | None) -> list[Tier]:
    """The sizes of as many opening labels as form a whole series, from the first block to an open one."""
    blocks: list[Tier] = []
    end = Decimal(0)
    for label in labels:
        word, found = tier_word(label), _limits(label, decimal_mark)
        # 101 to 500 follows 0 to 100.
        meets = word == "range" and bool(found) and found[0] in (end, end + 1)
        if blocks and ((word == "over" and found[:1] in ([], [end])) or (meets and len(found) == 1)):
            return [*blocks, {"over": end}]
        expected = "next" if blocks else "first"
        size = found[1] - end if meets and len(found) == 2 else found[0] if word == expected and found else Decimal(0)
        if size <= 0 or re.search(r"\d days?\b", label):
            break
        blocks.append({expected: size})
        end += size
    return []


def read_bands(labels: Sequence[str], decimal_mark: str | None) -> list[Tier]:
    """The limits of as many opening labels as meet end to end, if two or more do."""
    bands: list[Tier] = []
    for label in labels:
        match, found = _RANGE.match(_spelt_out(label)), _limits(label, decimal_mark)
        if not match or len(found) != (1 if match["open"] else 2) or (bands and bands[-1].get("below") != found[0]):
            break
        if match["open"]:
            bands.append({"from": found[0]})
        elif found[1] > found[0]:
            bands.append({"from": found[0], "below" if match["sign"] == "<" or match["under"] else "to": found[1]})
        else:
            break
    return bands if len(bands) > 1 else []


def _spelt_out(label: str) -> str:
    """`0 to 100` for `0–100`."""
    return _DASH.sub(r"\1 to ", label)


def _limits(label: str, decimal_mark: str | None) -> list[Decimal]:
    return [each.number for each in mentions(_spelt_out(label)[len(charge_named(label)) :], decimal_mark)]
