"""What an analyst supplies for one adjustment."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date

from tariff_pub.errors import Source
from tariff_pub.measures.values import Value


@dataclass(frozen=True, slots=True)
class Given:
    """A figure from an input file. `address` names its cell, as in "cell C7 (cost)"."""

    value: Value
    source: Source
    address: str
    shown_unit: str = ""  # what the cell shows beside its number, such as $


@dataclass(frozen=True, slots=True)
class Layer:
    """A unit rate set by an earlier adjustment, by column. It is charged from `starts` to `expires`, both included."""

    starts: date
    expires: date
    rates: Mapping[str, Given]


@dataclass(frozen=True, slots=True)
class Inputs:
    """Everything that the analyst gave for one adjustment.

    `cells` go by cell id, `layers` by line, and `stated` by the id of a figure of the edition.
    """

    effective: date
    order: str = ""
    cells: Mapping[str, Given] = field(default_factory=dict)
    layers: Mapping[str, tuple[Layer, ...]] = field(default_factory=dict)
    stated: Mapping[str, Given] = field(default_factory=dict)
    examples: tuple[str, ...] = ()
    note: str = ""
    amends: str | None = None


@dataclass(frozen=True, slots=True)
class Carried:
    """What one adjustment hands to the next: figures by the next one's cell ids, layers, and the rates it stated."""

    cells: Mapping[str, Value] = field(default_factory=dict)
    layers: Mapping[str, tuple[tuple[date, date, Mapping[str, Value]], ...]] = field(default_factory=dict)
    stated: tuple[str, ...] = ()
