"""Gathers the prices of one table or passage into series of blocks or bands."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from tariff_pub.importers.handbook.charges.charge_words import name_key
from tariff_pub.importers.handbook.charges.prices import Price
from tariff_pub.importers.handbook.charges.tier_labels import Limits, Tier, read_bands, read_blocks
from tariff_pub.measures.units import Unit, kind_of, size_of
from tariff_pub.measures.values import places_of, trimmed

_DEMAND = re.compile(r"(?i:demand)|\bCD\b")
_NOT_MONTHLY = re.compile(r"annual|yearly|quarter|(?:\bper |\ba |/)(?:year|annum|season|day)\b", re.IGNORECASE)
_FLAT_WORDS = re.compile(r"or less|or fewer|minimum|includ", re.IGNORECASE)
_MAYBE_FLAT, _SURELY_FLAT = 3, 10  # times the next block's rate


@dataclass(slots=True)
class PriceSeries:
    """One price, or the blocks or bands of one charge. Each step holds a price for each of its seasons or classes."""

    steps: list[list[Price]]
    kind: Literal["", "blocks", "bands"] = ""
    limits: list[Limits] = field(default_factory=list)

    @property
    def prices(self) -> list[Price]:
        """All of its prices, step by step."""
        return [price for step in self.steps for price in step]

    @property
    def first(self) -> Price:
        """The price that names it."""
        return self.steps[0][0]

    @property
    def unit(self) -> Unit:
        """That of its rates. A flat first block has another."""
        return self.steps[-1][0].unit


def series_of(prices: Sequence[Price]) -> Iterator[PriceSeries]:
    """The prices of one section. Blocks that are not understood come singly, and with a doubt."""
    found: list[PriceSeries] = []
    for price in prices:
        if not (price.tier and any(_extend(each, price) for each in reversed(found[-12:]))):
            found.append(PriceSeries([[price]]))
    for series in found:
        # One "more than 100 therms" in a sentence is seldom a block.
        is_aside = not series.first.listed and len(series.prices) == 1
        if series.first.tier is None or is_aside or _settle(series):
            for price in series.prices:
                price.listed = price.listed or bool(series.kind)
            yield series
            continue
        if _are_sizes(series):
            for price in series.prices:
                price.qualifier, price.tier = price.label, None
                yield PriceSeries([[price]])
            continue
        for price in series.prices:
            price.doubt(
                "It looks like one of several blocks or bands, but their limits were not understood or do not meet."
            )
            if price.evidence == "row" and not price.per_gas_stated and places_of(price.number or Decimal(0)) < 3:
                price.doubt("Its unit is only that of the gas which its row counts. It may be a sum for the month.")
            yield PriceSeries([[price]])


def _are_sizes(series: PriceSeries) -> bool:
    """Whether each row is the monthly sum for one size of meter or customer, as in `Meters over 425 cfh`."""
    return len(series.steps) > 1 and all(
        each.tier
        and each.tier.words in each.label
        and not re.search(r"(?i)\b(?:first|next)\b", each.label)
        and each.listed
        and not each.guessed
        and each.unit.per == ("month",)
        for each in series.prices
    )


def _extend(series: PriceSeries, price: Price) -> bool:
    """Adds the price to the series if it is the next step of it, or another variant of the last."""
    first, last = series.first, series.steps[-1][0]
    if not first.tier or not last.tier or not price.tier or first.lane != price.lane:
        return False
    own, theirs = name_key(price.name), name_key(first.name)
    if price.named_itself and not (own <= theirs or theirs <= own):
        return False
    if _same_block(last.tier, price.tier) and all(_variant(price) != _variant(each) for each in series.steps[-1]):
        if price.classes["heading"] != first.classes["heading"] or price.group != last.group:
            return False
        series.steps[-1].append(price)
    elif last.tier.high is None or (price.tier.opens and _variant(price) != _variant(first)):
        return False
    else:
        series.steps.append([price])
    price.name = first.name
    return True


def _same_block(one: Tier, other: Tier) -> bool:
    return (one.kind, one.low, one.high) == (other.kind, other.low, other.high)


def _variant(price: Price) -> tuple[object, ...]:
    return price.season, *price.classes.values()


def _settle(series: PriceSeries) -> bool:
    """Works out the limits and any flat first block. False if the steps make no whole series."""
    if len(series.steps) < 2:
        return False
    tiers = [step[0].tier for step in series.steps if step[0].tier]
    words = f"{series.first.label} {series.first.conditions}"
    if tiers[0].kind == "range" and _DEMAND.search(words):
        series.kind, series.limits = "bands", read_bands(tiers)
        return bool(series.limits) and len({each.unit for each in series.prices}) == 1
    _share_unit(series)
    gas = series.unit.gas
    period_words = " ".join(f"{each.label} {each.group} {each.column}" for each in series.prices)
    # A bill's blocks divide one month's gas.
    if gas is None or _NOT_MONTHLY.search(words if tiers[0].kind == "range" else period_words):
        return False
    limits = read_blocks(tiers)
    counted = next((tier.measure for tier in tiers if tier.measure), gas)
    if not limits or kind_of(counted) != kind_of(gas) or (tiers[0].kind == "range" and _are_sums(series)):
        return False
    flat = [price for price in series.steps[0] if _is_flat(price, series.steps[1][0])]
    if len(flat) not in (0, len(series.steps[0])) or any(
        each.unit != series.unit for each in series.prices[len(flat) :]
    ):
        return False
    for price in flat:
        price.flat, price.unit, price.guessed = True, Unit(price.unit.numerator, ("month",)), False
    if counted != gas:
        factor = size_of(counted) / size_of(gas)
        limits = [{key: trimmed(Fraction(size) * factor) for key, size in each.items()} for each in limits]
        series.first.doubt(f"The blocks are given in {counted}, and were converted to {gas}.")
    if tiers[0].kind == "range":
        series.first.doubt("These ranges are read as blocks. Use `bands` if one rate prices all of the gas.")
    series.kind, series.limits = "blocks", limits
    return True


def _share_unit(series: PriceSeries) -> None:
    """A row such as `Balance` names no measure, and takes that of the blocks before it."""
    sure = [each.unit.per for each in series.prices if each.unit.gas and not each.guessed]
    for price in (price for step in series.steps[1:] for price in step):
        if sure and not price.unit.gas and price.evidence in ("", "heading", "name"):
            price.unit, price.evidence = replace(price.unit, per=sure[-1], written=()), "row"
            price.guessed, price.doubts = False, []


def _are_sums(series: PriceSeries) -> bool:
    """Whether prices that grow from range to range, with no unit of their own, may be sums for a month."""
    numbers = [step[0].number or 0 for step in series.steps]
    unstated = all(each.evidence == "row" and not each.per_gas_stated for each in series.prices)
    return unstated and numbers == sorted(numbers) and all(places_of(Decimal(each)) < 3 for each in numbers)


def _is_flat(price: Price, following: Price) -> bool:
    """Whether the first block's price is one sum for all of its gas, as in `First 3 therms or less, $16.25`."""
    if price.per_gas_stated or price.number is None or not following.number:
        return False
    if price.unit.per == ("month",) and price.evidence in ("cell", "sentence", "row"):
        return True
    ratio = Fraction(price.number) * size_of(price.unit.numerator)
    ratio /= Fraction(following.number) * size_of(following.unit.numerator)
    worded = bool(price.tier and _FLAT_WORDS.search(f"{price.label} {price.tier.words} {price.name}"))
    is_flat = ratio >= (_MAYBE_FLAT if worded else _SURELY_FLAT)
    if is_flat and not worded:
        price.doubt("It is read as one sum for the whole block, since it is so much more than the next rate.")
    elif not is_flat and (worded or ratio >= _MAYBE_FLAT):
        price.doubt("It is read as a rate, but may be one sum for the whole block.")
    return is_flat
