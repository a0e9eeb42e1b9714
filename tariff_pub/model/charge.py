"""A priced line of a document, and the figures in it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal, NamedTuple

from tariff_pub.errors import Source
from tariff_pub.formula.syntax import Formula, Reference
from tariff_pub.measures.units import Unit, kind_of, with_unit
from tariff_pub.measures.values import Value

ALL = "all"  # in `of`: every other charge on the bill
RANGE = "limit"  # the last dimension of a negotiated range, with the keys "min" and "max"


class RateBlock(NamedTuple):
    """A slice of the quantity. `size` is for a month, or else `per_day`; it is None for the open last block.

    With a `flat_unit`, the block's figure is one amount in that unit, however little of the block is used.
    """

    size: Decimal | Formula | None
    label: str
    typed_label: str = ""
    per_day: bool = False
    flat_unit: Unit | None = None


class RateBand(NamedTuple):
    """A range of one quantity that sets the price of the whole. `high` is None where it is open."""

    low: Decimal
    high: Decimal | None
    includes_high: bool
    label: str
    typed_label: str = ""


class TypedRate(NamedTuple):
    """A value or formula as typed. It spreads over the dimensions that `keys` stops short of."""

    tier: int | None
    keys: tuple[str, ...]
    content: Value | Formula
    source: Source
    note: str = ""


@dataclass(frozen=True, slots=True)
class Figure:
    """One number of an edition. `tier` counts blocks or bands from 1; `keys` follow the charge's `by`.

    `links` give the id of the figure that each reference in its formula means; None where that charge does not apply.
    """

    id: str
    document: str
    charge: str
    tier: int | None
    keys: tuple[str, ...]
    label: str
    unit: Unit
    value: Value
    formula: Formula | None
    source: Source
    note: str = ""
    links: Mapping[Reference, str | None] = field(default_factory=dict, compare=False)


@dataclass(frozen=True, slots=True)
class Charge:
    """A priced line of a document, with all that it takes to print it and to bill it.

    Billed only if it has a `line`. A "figure" is a number of the terms, such as a threshold.
    """

    id: str
    kind: Literal["charge", "figure"]
    label: str
    unit: Unit
    source: Source
    by: tuple[str, ...] = ()
    blocks: tuple[RateBlock, ...] = ()
    bands: tuple[RateBand, ...] = ()
    band_by: Formula | None = None
    cells: tuple[TypedRate, ...] = ()
    figures: tuple[Figure, ...] = ()
    places: int | None = None
    only: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    line: str | None = None
    per: Formula | None = None
    when: Formula | None = None
    price: Formula | None = None
    negotiated: str | None = None
    minimum_of: tuple[str, ...] = ()
    of: tuple[str, ...] = ()  # the lines and charges that a percentage is taken of, as billed
    excepted: tuple[str, ...] = ()
    gross_up: bool = False
    round_blocks: bool = False
    end_month: bool = False  # it is not prorated over a change of rates
    needs: tuple[str, ...] = ()  # inputs without which the bill cannot tell whether it is due
    credit: bool = False
    yearly: bool = False
    show: bool = True
    group: str = ""
    note: str = ""
    about: str = ""  # what it is for, in plain words for notices
    change: bool = False  # the figure is itself a change, so it may swing widely and either way

    @property
    def tiers(self) -> tuple[RateBlock, ...] | tuple[RateBand, ...]:
        """Its blocks or its bands, whichever it has."""
        return self.blocks or self.bands

    def unit_of(self, tier: int | None) -> Unit:
        """The unit of one block's figures, which is the charge's own unless that block is a flat amount."""
        flat = self.blocks[tier - 1].flat_unit if tier and tier <= len(self.blocks) else None
        return flat or self.unit

    def bill_formulas(self) -> list[Formula]:
        """Those that are worked out for each bill, rather than once for the handbook."""
        found = (self.per, self.when, self.price, self.band_by, *(block.size for block in self.blocks))
        return [each for each in found if isinstance(each, Formula)]


def allowance_label(place: int, allowance: Value, measure: Unit, days: int = 1) -> str:
    """The label of a charge's block, counted from 0, that holds so much gas for so many days."""
    period = "a day" if days == 1 else f"per {days} days"
    return f"{'Next' if place else 'First'} {with_unit(allowance, measure)} {period}"


def block_measure(unit: Unit) -> Unit:
    """What the blocks of a charge in `unit` are counted in: its gas, or else whatever it is a price of."""
    counted = next((symbol for symbol in unit.per if kind_of(symbol) == "count"), "")
    return Unit(unit.gas or counted)
