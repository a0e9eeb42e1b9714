"""Turns one document's prices into the YAML of its charges, and gives each price its reference."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Any

from tariff_pub.importers.handbook.charges.bill_lines import Billing, billing_of
from tariff_pub.importers.handbook.charges.charge_words import name_key, telling_words, unnumbered
from tariff_pub.importers.handbook.charges.prices import Price
from tariff_pub.importers.handbook.charges.seasons import MONTHS
from tariff_pub.importers.handbook.charges.series import PriceSeries, series_of
from tariff_pub.importers.handbook.charges.variants import Dimensions, FoundCharge, charges_of, option
from tariff_pub.importers.names import make_id
from tariff_pub.library.yaml.writer import Inline
from tariff_pub.measures.units import Unit

DEMAND = "contract_demand"
_RESERVED = (
    "rest",
    "all",
    "starts",
    "expires",
    "edition",
    "book",
    "volume",
    "days",
    "month",
    "zone",
    "service",
    "season",
    DEMAND,
)
_INPUT_LABELS = {"customer": "Class of customer", "time": "Time of year", "rate": "Rate option"}


@dataclass(frozen=True, slots=True)
class BookTerms:
    """What the book gives a draft: its bill lines with their labels, its unit, and the names that are in use."""

    lines: Mapping[str, str]
    volume_unit: Unit
    taken: Sequence[str]
    effective: date


@dataclass(slots=True)
class FoundCharges:
    """One document's charges, by id, with how each is billed and what they vary by."""

    dimensions: Dimensions
    charges: dict[str, FoundCharge] = field(default_factory=dict)
    billing: dict[str, Billing] = field(default_factory=dict)
    labels: dict[str, str] = field(default_factory=dict)
    restated: set[Price] = field(default_factory=set)  # prices that print a figure again

    def id_of(self, price: Price) -> str:
        """The id of the charge that a price belongs to."""
        return re.split(r"[.\[]", price.reference)[0]

    def yaml(self, tabled: Iterable[str]) -> dict[str, Any]:
        """The document's `charges`. Those that are not `tabled` print only where the text refers to them."""
        shown = set(tabled)
        return {
            name: _yaml(each, self.labels[name], self.billing[name], name in shown)
            for name, each in self.charges.items()
        }

    def inputs(self) -> dict[str, Any]:
        """The choices that a bill must be told."""
        return {
            name: {
                "label": _INPUT_LABELS[name.partition("_")[0]],
                "options": options,
                "default": self.dimensions.defaults.get(name),
            }
            for name, options in self.dimensions.choices.items()
        }

    def seasons(self) -> dict[str, list[str]]:
        """The document's `seasons`."""
        return {name: [MONTHS[month - 1] for month in months] for name, months in self.dimensions.seasons.items()}


def find_charges(sections: Sequence[Sequence[Price]], book: BookTerms) -> FoundCharges:
    """The charges that a document's prices make. They come section by section."""
    series = [each for prices in sections for each in series_of(prices)]
    repeats = _repeats(series)
    found = FoundCharges(Dimensions(book.effective, {*_RESERVED, *book.taken}), restated=set(repeats))
    charges = charges_of([each for each in series if each.first not in repeats], found.dimensions)
    billing = billing_of(charges, found.dimensions, book.lines, book.volume_unit)
    taken = found.dimensions.taken
    # Tables have first claim on the plain ids.
    names = {}
    for charge in sorted(charges, key=lambda each: not each.first.listed):
        words = telling_words(unnumbered(_label(charge)))
        words = f"{words} charge" if make_id(words) in _RESERVED else words
        taken.add(name := make_id(words if re.search("[a-zA-Z]", words) else "charge", taken, 4, "charge"))
        names[id(charge)] = name
    for charge, billed in zip(charges, billing, strict=True):
        name = names[id(charge)]
        found.charges[name], found.billing[name], found.labels[name] = charge, billed, _label(charge)
        _give_references(name, charge)
    for price, original in repeats.items():
        price.reference, price.unit, price.doubts = original.reference, original.unit, []
        price.doubt(
            f"It is taken to be {original.reference} printed again, as both its name and its amount are the same."
        )
    _note_equals([price for charge in charges for price in charge.prices])
    return found


def _note_equals(prices: Sequence[Price]) -> None:
    """A sentence may repeat a table's rate under another name. That is for a person to say."""
    rates = [each for each in prices if each.listed and each.unit.per]
    listed = {(each.number, unit): each for each in rates for unit in (each.unit, Unit(each.unit.numerator))}
    for price in prices:
        if not price.listed and (other := listed.get((price.number, price.unit))):
            price.doubt(
                f"It equals {other.reference}, but is kept as a figure of its own. Refer to that if they are one."
            )


def _repeats(series: Sequence[PriceSeries]) -> dict[Price, Price]:
    """Each price that restates another, with that other. An equal amount alone does not make it the same figure."""
    originals: dict[tuple[frozenset[str], Decimal | None], list[Price]] = {}
    repeats = {}
    for each in sorted(series, key=lambda each: not each.first.listed):
        price, key = each.first, name_key(each.first.name)
        earlier = originals.get((key, price.number), []) if key and price.named_itself and not each.kind else []
        if same := next((other for other in earlier if _restates(price, other)), None):
            repeats[price] = same
        else:
            for member in each.prices:
                originals.setdefault((key, member.number), []).append(member)
    return repeats


def _restates(price: Price, other: Price) -> bool:
    same_unit = price.unit == other.unit or (price.unit == Unit(other.unit.numerator) and not price.listed)
    setting = [(each.season, each.classes, each.tier, each.group, each.lane, each.label) for each in (price, other)]
    # In a table, all the words must agree. Two prices of one paragraph are two figures.
    agrees = setting[0] == setting[1] if price.listed else other.listed or price.place != other.place
    return same_unit and price.number is not None and agrees


def _label(charge: FoundCharge) -> str:
    """The charge's name, with whatever tells it from others that is not in its `by`."""
    first, series = charge.first, charge.members[0]
    if len(charge.prices) == 1 and first.tabled and first.named_itself and not first.column:
        return first.label or first.name
    shared = [
        place for place in ("row", "column", "season") if len({option(each, place) for each in charge.prices}) == 1
    ]
    if charge.only:
        shared.insert(0, "heading")
    qualifier = first.qualifier if all(each.qualifier == first.qualifier for each in charge.prices) else ""
    stray = first.tier.words if first.tier and not series.kind else ""
    name = first.name if name_key(first.name) or not (series.unit.gas and first.listed) else "Usage charge"
    parts = (name or "Charge", qualifier, stray, *(option(first, place) for place in shared))
    return " – ".join(dict.fromkeys(filter(None, parts)))


def _give_references(name: str, charge: FoundCharge) -> None:
    every = sorted(charge.keys.values(), key=len, reverse=True)
    for series in charge.members:
        for number, step in enumerate(series.steps, 1):
            for price in step:
                own = charge.keys.get(price, ())
                # A value that stops short holds for every option below it, so any of them will do.
                longest = next((keys for keys in every if keys[: len(own)] == own), own)
                keys = (*longest, *(options[0] for options in list(charge.by.values())[len(longest) :]))
                price.reference = ".".join((f"{name}[{number}]" if series.kind else name, *keys))


def _yaml(charge: FoundCharge, label: str, billing: Billing, shown: bool) -> dict[str, Any]:
    series, first = charge.members[0], charge.first
    keys: dict[str, Any] = {"label": label, "unit": str(series.unit)}
    if shown and first.group and first.label and label == first.label:
        keys["group"] = first.group
    keys |= {"by": list(charge.by), "only": Inline(charge.only) if any(charge.only.values()) else None}
    steps = [
        [price for each in step for price in each]
        for step in zip(*(each.steps for each in charge.members), strict=True)
    ]
    if series.kind:
        keys["band_by"] = DEMAND if series.kind == "bands" else None
        keys[series.kind] = [
            Inline(
                limits,
                label=step[0].label if shown else None,
                **{"amount" if step[0].flat else "rate": _rate(step, charge)},
            )
            for limits, step in zip(series.limits, steps, strict=True)
        ]
    else:
        keys["rate"] = _rate(steps[0], charge)
    of = "all" if billing.line and series.unit.numerator == "%" else None
    return keys | {"of": of, "line": billing.line, "show": None if shown else False}


def _rate(prices: Sequence[Price], charge: FoundCharge) -> Any:
    """The value of one step: a number, or a mapping with a level for each of `by`."""
    levels: dict[str, Any] = Inline()
    for price in prices:
        *outer, last = ("", *charge.keys.get(price, ()))
        level = levels
        for key in outer:
            level = level.setdefault(key, Inline())
        level[last] = "nil" if price.number is None else price.number
    return levels[""]
