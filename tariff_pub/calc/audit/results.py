"""What an audit found."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Any

from tariff_pub.calc.billing.bills import Bill

UNEXPLAINED = "unexplained"


@dataclass(frozen=True, slots=True)
class Misbilling:
    """The bills of one cause, schedule or month that differ, and the money by which they are too high and too low."""

    name: str
    bills: int
    over: Decimal
    under: Decimal
    net: Decimal


@dataclass(frozen=True, slots=True)
class WorkedLine:
    """A line of a worked bill. `billed` is the file's, or else what the cause gives, if it gives one amount."""

    id: str
    label: str
    expected: Decimal
    billed: Decimal | None


@dataclass(frozen=True, slots=True)
class WorkedBill:
    """One bill that a cause explains, beside the tariff's. `volume` is as metered, with its unit."""

    account: str
    volume: str
    tariff: Bill
    billed: Decimal
    lines: tuple[WorkedLine, ...]


@dataclass(frozen=True, slots=True)
class Finding:
    """One cause, or "unexplained". `also_fits` names the other causes that fit a tenth or more of its bills."""

    cause: str
    kind: str
    certain: bool
    misbilled: Misbilling
    also_fits: tuple[str, ...]
    example: WorkedBill


@dataclass(frozen=True, slots=True)
class Audit:
    """A file of bills, held against the tariff. Money is before tax.

    Each of its `rows` is `audited`, `rejected`, or `netted`: cancelled, or added to the bill that it corrects. A bill
    counts in the month in which its period ends.
    """

    rows: int
    audited: int
    rejected: int
    netted: int
    first_day: date | None
    last_day: date | None
    orders: tuple[str, ...]
    lines: tuple[str, ...]  # those that the file has, and that were compared
    tolerance: Decimal
    misbilled: Misbilling
    causes: tuple[Finding, ...]
    schedules: tuple[Misbilling, ...]
    months: tuple[Misbilling, ...]
    warnings: tuple[str, ...]
    # The bills that differ, as Arrow tables in the file's order. There may be millions, so they are made on demand.
    _tables: Callable[[], Iterator[Any]] = field(repr=False, compare=False)

    @property
    def differing(self) -> int:
        """How many bills differ."""
        return self.misbilled.bills
