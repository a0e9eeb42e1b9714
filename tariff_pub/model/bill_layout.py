"""The rows in which a bill comparison is printed."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from tariff_pub.errors import Source

# The commodity is the lines that have a role. A customer who buys gas elsewhere pays the rest.
BillPart = Literal["all", "commodity", "t_service"]


@dataclass(frozen=True, slots=True)
class LayoutRow:
    """A sum of bill lines: those in `lines`, or else a whole `part` of the bill, without those in `less`.

    With `per`, the sum is divided by the year's volume or by its energy in GJ.
    """

    label: str
    lines: tuple[str, ...] = ()
    part: BillPart | None = None
    less: tuple[str, ...] = ()
    total: bool = False
    per: Literal["volume", "energy"] | None = None

    @property
    def is_item(self) -> bool:
        """Whether it is one of the rows that add up to the bill, rather than a total or a unit rate."""
        return not (self.total or self.part or self.per)


@dataclass(frozen=True, slots=True)
class BillLayout:
    """With no `rows`, each bill line has one. `without` names the bill lines, riders and charges to leave out."""

    rows: Mapping[str, LayoutRow] = field(default_factory=dict)
    without: tuple[str, ...] = ()
    source: Source | None = None
