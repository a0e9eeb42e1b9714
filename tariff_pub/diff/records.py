"""What changed between two editions. The field names are the keys of `diff --format json`."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

RateStatus = Literal["changed", "unchanged", "added", "withdrawn", "not_on_record"]
TextKind = Literal["reworded", "added", "withdrawn", "moved", "renamed", "renumbered"]


@dataclass(frozen=True, slots=True)
class RateChange:
    """One figure in two editions.

    `old` or `new` is None where there is no number, and `status` says why. Nil counts as 0. `change` is None unless
    both are numbers in one unit. `derived` marks a formula's result.
    """

    id: str
    schedule: str
    label: str
    unit: str
    old: Decimal | None
    new: Decimal | None
    change: Decimal | None
    percent: Decimal | None
    status: RateStatus
    old_unit: str
    derived: bool


@dataclass(frozen=True, slots=True)
class TextChange:
    """One change to one section, or to the whole document if `section` is empty.

    `old` and `new` hold the words, title, number or place, according to `kind`.
    """

    schedule: str
    section: str
    title: str
    kind: TextKind
    old: str | None
    new: str | None


@dataclass(frozen=True, slots=True)
class ConditionChange:
    """A block limit, unit, season, date or other condition that differs."""

    id: str
    schedule: str
    label: str
    old: str | None
    new: str | None


@dataclass(frozen=True, slots=True)
class Diff:
    """All that differs between two editions.

    `added`, `withdrawn` and `not_on_record` are ids of documents; the last are those that only an extract lacks.
    """

    rates: tuple[RateChange, ...]
    conditions: tuple[ConditionChange, ...]
    text: tuple[TextChange, ...]
    added: tuple[str, ...]
    withdrawn: tuple[str, ...]
    not_on_record: tuple[str, ...]
