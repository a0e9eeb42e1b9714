"""Decides which imported charges are billed, and on which line. A charge is billed only if it plainly falls on all."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from tariff_pub.importers.handbook.charges.charge_words import (
    CLASS,
    CONDITIONAL,
    LINES,
    NAMES_A_CHARGE,
    ONE_OFF,
    TOTAL,
    name_key,
)
from tariff_pub.importers.handbook.charges.tier_labels import limits_gas
from tariff_pub.importers.handbook.charges.variants import Dimensions, FoundCharge, restrict_to_classes
from tariff_pub.measures.units import Unit, kind_of

_PERIODS = (("month",), ("day",), ("year",))
_PER_DEMAND = re.compile(r"\bper \w+ of (?!gas|natural|all|use|usage|volume|consum)", re.IGNORECASE)
_OF_ALL = re.compile(r"\b(?:of|on|to) (?:the |all )+(?:total|above|foregoing|charges\b|bill\b)", re.IGNORECASE)
_PLAIN = {"base", "monthly", "firm", "sales", "service", "regular", "standard", "current", "schedule", "tariff"}


class Billing(NamedTuple):
    """A charge's bill line; or, for one that has none, the reason."""

    line: str = ""
    reason: str = ""
    recurs: bool = True  # it may belong on an ordinary bill, unlike a fee or a total


def billing_of(
    charges: Sequence[FoundCharge], dimensions: Dimensions, lines: Mapping[str, str], volume_unit: Unit
) -> list[Billing]:
    """For each of one document's charges. `lines` are the book's, with their labels."""
    decided = [_billing(charge, dimensions, lines, volume_unit) for charge in charges]
    taken: dict[str, list[FoundCharge]] = {}
    for index in sorted(range(len(charges)), key=lambda index: not charges[index].first.listed):
        charge, line = charges[index], decided[index].line
        others = taken.setdefault(line, []) if line else []
        if any(_may_replace(charge, other) for other in others):
            decided[index] = Billing(reason="it may be an alternative to another charge")
            for price in (price for other in others if charge.first.listed for price in other.prices):
                price.doubt(
                    f"It is billed, but “{charge.first.name or charge.first.label}” may apply in its place, or as well."
                )
        elif line:
            others.append(charge)
            if not charge.first.listed:
                charge.first.doubt("It is billed on the word of one sentence. Check that every customer pays it.")
            if months := charge.only.get("month"):
                charge.first.doubt(f"It is billed only from {months[0].title()} to {months[-1].title()}.")
    return decided


def _may_replace(charge: FoundCharge, other: FoundCharge) -> bool:
    """Whether two charges on one line might not both fall on a customer."""
    if any(set(options).isdisjoint(other.only.get(name, options)) for name, options in charge.only.items()):
        return False
    if charge.first.summed and other.first.summed:
        return False
    both_fixed = not charge.members[0].unit.gas and not other.members[0].unit.gas
    both_tiered = bool(charge.members[0].kind and other.members[0].kind)
    unnamed = any(
        not NAMES_A_CHARGE.search(each.first.name) or not name_key(each.first.name) - _PLAIN for each in (charge, other)
    )
    classed = charge.first.classes != other.first.classes and not (charge.by or other.by or charge.only or other.only)
    return both_fixed or both_tiered or unnamed or classed or not charge.first.listed


def _billing(charge: FoundCharge, dimensions: Dimensions, lines: Mapping[str, str], volume_unit: Unit) -> Billing:
    first, series = charge.first, charge.members[0]
    unit = series.unit
    if first.unplaced:
        return Billing(reason="it may belong to another schedule")
    if unit.numerator == "%":
        on_all = first.listed and _OF_ALL.search(first.conditions) and not CONDITIONAL.search(first.conditions)
        line = _book_line("percentage", lines) if on_all and not ONE_OFF.search(first.conditions) else ""
        return Billing(line, "it is a percentage, and needs `of`" * (not line), not ONE_OFF.search(first.conditions))
    if any(price.guessed for price in charge.prices):
        return Billing(reason="its unit is not sure", recurs=first.listed)
    per_gas = unit.gas is not None and len(unit.per) == 1
    if not per_gas and unit.per not in _PERIODS:
        return Billing(reason="it is not for each month or for all gas", recurs=unit.gas is not None)
    if TOTAL.search(first.name):
        return Billing(reason="it is a total", recurs=False)
    if charge.rivals:
        if first.listed and not per_gas:
            first.doubt("Another fixed charge has its name, so one may belong to a schedule whose title was missed.")
        return Billing(reason="others have its name, and it is not clear when each applies")
    is_chosen = not per_gas and len({each.qualifier for each in charge.prices}) > 1  # a bill is told the size
    limited = limits_gas(first.label) or (not first.listed and limits_gas(first.conditions))
    if not series.kind and (first.tier or (limited and not is_chosen)):
        return Billing(reason="it is for only some of the gas, or some sizes of customer")
    words = first.conditions
    if restrict_to_classes(charge, dimensions):
        words = re.sub(r"\([^()]*\bonly\)", "", words)  # `only` now says that
    elif other_class := _class_not_chosen(charge, dimensions):
        return Billing(reason=f"it stands under “{other_class}”, which is none of the classes that a bill chooses from")
    if series.kind == "bands":
        words = re.sub("(?i)demand|interruptible", "", first.name)
    if condition := CONDITIONAL.search(words) or _PER_DEMAND.search(words):
        return Billing(reason=f"its words say “{condition[0].strip().lower()}”", recurs=not ONE_OFF.search(first.name))
    if per_gas and kind_of(unit.gas or "") != volume_unit.kind:
        return Billing(reason=f"the book measures gas in {volume_unit}")
    line = _line(charge, per_gas, lines)
    return Billing(line, "its name suggests no bill line" * (not line))


def _class_not_chosen(charge: FoundCharge, dimensions: Dimensions) -> str:
    """The class of a charge that would otherwise fall on the document's other classes too."""
    has_classes = any(all(map(CLASS.fullmatch, options.values())) for options in dimensions.choices.values())
    is_for_all = not any(name in dimensions.choices for name in (*charge.by, *charge.only))
    return charge.first.classes["heading"] if has_classes and is_for_all else ""


def _line(charge: FoundCharge, per_gas: bool, lines: Mapping[str, str]) -> str:
    first = charge.first
    name = re.sub(r"\([^)]*\)", "", f"{first.name} {first.qualifier}")
    for line, (_, words) in LINES.items():
        if words and (line == "customer") != per_gas and re.search(words, name, re.IGNORECASE):
            return _book_line(line, lines)
    # A rate that has no name of its own is the schedule's rate for gas.
    nameless = not first.named_itself or not name_key(name) - _PLAIN
    is_the_rate = (
        per_gas and first.listed and nameless and (bool(charge.members[0].kind) or not name_key(name) - _PLAIN)
    )
    return _book_line("delivery" if per_gas else "customer", lines) if is_the_rate or first.summed else ""


def _book_line(line: str, lines: Mapping[str, str]) -> str:
    """The book's own line of that kind, if it has one."""
    words = LINES[line][1] or r"\bfees?\b|surcharge"
    alike = (key for key, label in lines.items() if re.search(words, f"{key} {label}", re.IGNORECASE))
    return line if line in lines else next(alike, "")
