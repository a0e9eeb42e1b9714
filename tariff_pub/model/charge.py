"""A priced line of a document, and the figures in it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal, NamedTuple

from tariff_pub.errors import Source
from tariff_pub.formula.syntax import Formula, Reference
from tariff_pub.measures.units import Unit
from tariff_pub.measures.values import Value

RANGE = "limit"  # the last dimension of a negotiated range, with the keys "min" and "max"


class RateBlock(NamedTuple):
    """A slice of the quantity. `size` is None for the open last block."""

    size: Decimal | Formula | None
    label: str
    typed_label: str = ""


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
    credit: bool = False
    yearly: bool = False
    show: bool = True
    group: str = ""
    note: str = ""

    @property
    def tiers(self) -> tuple[RateBlock, ...] | tuple[RateBand, ...]:
        """Its blocks or its bands, whichever it has."""
        return self.blocks or self.bands
