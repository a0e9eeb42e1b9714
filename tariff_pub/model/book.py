"""One handbook: what holds across its editions, and the list of those editions."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Literal, NamedTuple

from tariff_pub.errors import Source
from tariff_pub.measures.units import Unit
from tariff_pub.model.billing_rules import Metering, Proration
from tariff_pub.model.inputs import Input, Quantity
from tariff_pub.model.tax import Tax

if TYPE_CHECKING:  # a bill from a book that has no sheets need not load their records
    from tariff_pub.model.sheets import SheetFiling, SheetSettings

Status = Literal["draft", "proposed", "approved"]
LineRole = Literal["supply", "supply_adjustment"]


class BillLine(NamedTuple):
    """A line of the bill, into which charges are summed. Its `role` tells notices which are for the gas itself.

    `about` says what it is for. `shown_as` names the line of the customer's own bill that holds it, if that is another.
    """

    label: str
    role: LineRole | None = None
    about: str = ""
    shown_as: str = ""


class SalesTax(NamedTuple):
    """The one tax of a book that has `tax` rather than `taxes`."""

    label: str
    percent: Decimal


@dataclass(frozen=True, slots=True)
class Customer:
    """Who is billed. `settings` are the `--set` values as typed; `monthly` runs from January."""

    schedule: str
    zone: str | None = None
    service: str | None = None
    settings: Mapping[str, str] = field(default_factory=dict)
    monthly: tuple[Decimal, ...] = ()
    id: str = ""
    label: str = ""
    note: str = ""
    source: Source | None = None


class Superseded(NamedTuple):
    """The order that an edition replaces, for the foot of its pages."""

    order: str
    effective: date


@dataclass(frozen=True, slots=True)
class EditionEntry:
    """An edition's particulars, known without reading its documents. `name` is its folder's."""

    name: str
    order: str
    status: Status
    effective: date
    implemented: date
    source: Source
    until: date | None = None
    amends: str | None = None
    supersedes: Superseded | None = None
    extract: bool = False
    note: str = ""
    sheets: "SheetFiling | None" = field(default=None, compare=False)


@dataclass(frozen=True, slots=True)
class Book:
    """A handbook's settings, from book.yaml.

    `editions` run from the oldest; of two on one date, the one that supersedes comes second.
    """

    id: str
    folder: Path
    source: Source
    title: str
    issuer: str
    currency: str
    volume_unit: Unit
    disclaimer: str
    contact: str
    regulator: str
    rate_change: Literal["end_month", "prorate"]
    tax: SalesTax | None
    taxes: Mapping[str, Tax]  # all of them, `tax` included
    proration: Proration
    metering: Metering | None
    lines: Mapping[str, BillLine]
    zones: Mapping[str, str]
    services: Mapping[str, str]
    parts: Mapping[str, str]
    inputs: Mapping[str, Input]
    quantities: Mapping[str, Quantity]
    customers: tuple[Customer, ...]
    editions: tuple[EditionEntry, ...] = ()
    shapes: Mapping[str, list[Decimal]] = field(default_factory=dict)
    synonyms: tuple[tuple[str, ...], ...] = ()  # for the site's search
    key_lines: Mapping[tuple[str, ...], int] = field(default_factory=dict)
    sheets: "SheetSettings | None" = None

    def source_of(self, *keys: str) -> Source:
        """Where a top-level key of book.yaml stands, or an entry under one."""
        return Source(self.source.file, self.key_lines.get(keys, 1))
