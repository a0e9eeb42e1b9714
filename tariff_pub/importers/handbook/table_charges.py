"""Turns the priced rows of a table into charges."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import takewhile
from typing import Any

from tariff_pub.importers.handbook.found_charges import DEMAND, FoundCharges
from tariff_pub.importers.handbook.price_rows import Price, PriceRow
from tariff_pub.importers.handbook.tier_labels import charge_named, limits_gas, read_bands, read_blocks, tier_word
from tariff_pub.intake.documents.passages import MARKER
from tariff_pub.library.yaml.writer import Inline

_NAMES_A_CHARGE = re.compile(r"charge|fee|\brate\b|price|adjustment|credit|cost", re.IGNORECASE)
_ONLY_QUALIFIES = re.compile(r"per |for |minimum$|maximum$|$", re.IGNORECASE)
_DEMAND = re.compile(r"(?i:demand)|\bCD\b")
_NOT_MONTHLY = re.compile(r"annual|yearly|(?:\bper |\ba |/)(?:year|annum|season)", re.IGNORECASE)
_ASIDE = re.compile(r" \([^()]*\)$")
_LONGEST_LEAD = 100


@dataclass(slots=True)
class TableReader:
    """`leads` are the heading and the lines above the table, and `head` its first heading.

    If `shown`, the charges will print as the table.
    """

    ledger: FoundCharges
    leads: Sequence[str]
    head: str
    shown: bool
    decimal_mark: str | None

    def references(self, rows: Sequence[PriceRow]) -> dict[tuple[int, int], str]:
        """Records the charges, and returns the reference that stands for each price, by row and column."""
        found: dict[tuple[int, int], str] = {}
        stray: set[tuple[int, int]] = set()
        group = ""
        for index, row in enumerate(rows):
            if row.above or not _ONLY_QUALIFIES.match(row.label):
                group = row.above
            for price in row.prices:
                if price.mention:
                    self.ledger.note_if_ambiguous(price.mention, row.passage.place)
                if (index, price.column) not in found:
                    # The tail of a series that was not understood must not pass for a whole one.
                    tiers = [] if (index - 1, price.column) in stray else self._tiered(rows[index:], price, group)
                    if not tiers and tier_word(row.label) in ("first", "next", "range"):
                        stray.add((index, price.column))
                    names = tiers or [self._single(row, price, group)]
                    found |= {(index + step, price.column): name for step, name in enumerate(names)}
                    group = "" if len(names) > 1 and len(row.prices) == 1 else group
        return found

    def _tiered(self, rows: Sequence[PriceRow], first: Price, group: str) -> list[str]:
        if tier_word(rows[0].label) not in ("first", "range"):
            return []
        column = (next((each for each in row.prices if each.column == first.column), None) for row in rows[:50])
        prices = [
            each
            for each in takewhile(lambda price: price and price.unit.numerator == first.unit.numerator, column)
            if each
        ]
        labels = [row.label for row in rows[: len(prices)]]
        context = " ".join([*self.leads, self.head, group, first.heading, rows[0].label])
        ranged = tier_word(labels[0]) == "range"
        kind = "bands" if ranged and _DEMAND.search(context) else "blocks"
        tiers = (read_bands if kind == "bands" else read_blocks)(labels, self.decimal_mark)
        # A bill's blocks divide one month's gas.
        other_period = _NOT_MONTHLY.search(context if ranged else f"{self.head} {group} {labels[0]}")
        if not tiers or (kind == "blocks" and (other_period or not first.unit.gas)):
            message = "these rows look like blocks or bands, but their limits were not understood or do not meet."
            self.ledger.points.append((rows[0].passage.place, f"{message} Each is a separate charge, not billed."))
            return []
        if ranged and kind == "blocks":
            message = "these ranges are read as blocks: each rate applies only to the gas within its range."
            self.ledger.points.append((rows[0].passage.place, f"{message} Use `bands` if one rate prices it all."))
        if _NAMES_A_CHARGE.search(named := charge_named(labels[0])):
            group = named
        lead = "" if _NAMES_A_CHARGE.search(group) else self._lead()
        label = " – ".join(filter(None, (lead, group, self._column(rows[0], first)))) or "Charge"
        numbers = [_number(price) for price in prices[: len(tiers)]]
        typed = [
            Inline(tier, label=row.label, rate=_rate(number))
            for tier, row, number in zip(tiers, rows, numbers, strict=False)
        ]
        billing = self._billing(label, rows[0], first) | ({"band_by": DEMAND} if kind == "bands" else {})
        return self.ledger.add(label, {"label": label, **billing, kind: typed}, first.unit, numbers)

    def _single(self, row: PriceRow, price: Price, group: str) -> str:
        own = [group, row.label, self._column(row, price)]
        lead = "" if _NAMES_A_CHARGE.search(f"{group} {row.label}") else self._lead()
        about = " – ".join(filter(None, (lead, *own))) or "Charge"
        called = about if _ONLY_QUALIFIES.match(group or row.label) else _unnumbered(" ".join(own).strip())
        label = (row.label or group or lead or "Charge") if self.shown else about
        keys: dict[str, Any] = {"label": label, "group": group if self.shown and row.label else ""}
        number = _number(price)
        if twin := self._twin(row, price, group, label):
            self.ledger.points.append((row.passage.place, f"{row.label} is taken to be {twin}, printed again."))
            first = self.ledger.charges[twin]
            if (first["label"], first.get("show", True)) == (label, self.shown):
                return twin
            keys |= {"formula": twin, "show": None if self.shown else False}
            return self.ledger.add(called, keys, price.unit, [None])[0]
        billing = self._billing(about, row, price)
        if tier_word(row.label) or limits_gas(row.label):
            billing.pop("line", None)
        return self.ledger.add(called, {**keys, "rate": _rate(number), **billing}, price.unit, [number])[0]

    def _twin(self, row: PriceRow, price: Price, group: str, label: str) -> str | None:
        """An earlier charge of the same name and rate, so that its figure is typed once and billed once."""
        if group or len(row.prices) > 1 or not price.mention or not _NAMES_A_CHARGE.search(row.label):
            return None
        equal = (each.reference for each in self.ledger.equal(price.mention.number, price.unit, label))
        named = ((name, self.ledger.charges[name]["label"]) for name in equal if name in self.ledger.charges)
        return next((name for name, other in named if _ASIDE.sub("", other) == _ASIDE.sub("", label)), None)

    def _billing(self, about: str, row: PriceRow, price: Price) -> dict[str, Any]:
        # Several prices in a row are alternatives, as are two charges of one name.
        repeated = any(each["label"] in (row.label, about) for each in self.ledger.charges.values())
        exceptional = "overrun" in " ".join([*self.leads, self.head]).lower()
        line = None if len(row.prices) > 1 or repeated or exceptional else self.ledger.line_for(about, price.unit)
        return ({"line": line} if line else {}) | ({} if self.shown else {"show": False})

    def _lead(self) -> str:
        lines = (self.head, *reversed(self.leads))
        short = [_unnumbered(line).rstrip(":") for line in lines if 0 < len(line) <= _LONGEST_LEAD]
        below_head = short[1:] if self.head else short
        plainest = below_head[:1] or short[:1] or [""]
        return next(filter(_NAMES_A_CHARGE.search, short), plainest[0])

    def _column(self, row: PriceRow, price: Price) -> str:
        return (price.heading or f"column {price.column + 1}") if len(row.prices) > 1 else ""


def _unnumbered(line: str) -> str:
    while marker := MARKER.match(line):
        line = line[marker.end() :].lstrip()
    return line


def _number(price: Price) -> Decimal | None:
    return price.mention.number if price.mention else None


def _rate(number: Decimal | None) -> Decimal | str:
    return "nil" if number is None else number
