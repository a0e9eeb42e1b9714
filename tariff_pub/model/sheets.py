"""A book kept as numbered sheets: its scheme, what each filing says of itself, and the sheets that it leaves."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Any, Literal, NamedTuple

from tariff_pub.errors import Source

# The sheets at the front, by their names in a scheme. No document's id has a hyphen.
FRONT = {"title": "front-title", "contents": "front-contents", "checklist": "front-checklist"}


class SheetStart(NamedTuple):
    """Where a sheet's text starts in its document. Each count is of those passed over, so 0 is the first.

    `paragraph` counts a section's heading, paragraphs, lists and tables; `row`, a table's rows or a list's items.
    """

    section: str
    paragraph: int = 0
    row: int = 0
    word: int = 0


@dataclass(frozen=True, slots=True)
class SheetRevision:
    """One revision of one sheet, as another cancels it."""

    number: str
    revision: int
    label: str


@dataclass(frozen=True, slots=True)
class Sheet:
    """One revision of one sheet, with all that it prints in `page`.

    `place` is shared by the revisions that replace one another. It is the `number` too, unless the scheme has serials.
    A `reserved` sheet is empty, and its `document` is the one that may fill it again, if any.
    """

    place: str
    number: str
    revision: int
    label: str
    cancels: tuple[SheetRevision, ...]
    effective: date
    order: str
    document: str
    reserved: bool = False
    serial: int | None = None
    starts: SheetStart | None = None
    page: Mapping[str, Any] = field(default_factory=dict, repr=False)

    @property
    def identity(self) -> tuple[str, int]:
        """What no other sheet of the book shares."""
        return self.place, self.revision

    @property
    def named(self) -> SheetRevision:
        """As the next revision refers to it."""
        return SheetRevision(self.number, self.revision, self.label)


@dataclass(frozen=True, slots=True)
class SheetRecord:
    """The sheets in force under one order, in page order.

    `particulars` are what the filing gave for its heads and feet. `supplement` counts the filings.
    The record of a filing that was `withdrawn` gives the date and the reason, and only the sheets that it would issue.
    """

    order: str
    sheets: tuple[Sheet, ...]
    particulars: Mapping[str, str]
    supplement: int
    withdrawn: Mapping[str, str] = field(default_factory=dict)

    def since(self, earlier: "SheetRecord | None") -> list[Sheet]:
        """The sheets that were not in force under an earlier order."""
        before = {each.identity for each in earlier.sheets} if earlier else set()
        return [each for each in self.sheets if each.identity not in before]


class SchemeColumn(NamedTuple):
    """A column of a sheet's head or foot: lines with {fields}, or an area left blank. Lengths are in millimetres."""

    lines: tuple[str, ...]
    align: Literal["left", "center", "right"]
    width: float
    height: float


@dataclass(frozen=True, slots=True)
class Scheme:
    """A commission's way of numbering and labelling sheets. docs/sheets.md explains each field."""

    origin: str
    numbering: Literal["book", "document"]
    inserts: Literal["decimal", "letter"]
    serial: str
    ordinals: Literal["words", "figures"]
    name: str
    original: str
    revised: str
    continued: str
    reserved: str
    moved_to: str
    moved_from: str
    withdrawn_schedule: Literal["reserved", "cancelled"]
    withdrawn_filing: Literal["returned", "spent"]
    front: tuple[str, ...]
    head: tuple[SchemeColumn, ...]
    foot: tuple[SchemeColumn, ...]
    symbols: Mapping[str, tuple[str, str]]  # by kind of change: the letter and its meaning


class SheetOnFile(NamedTuple):
    """A sheet that the commission holds from before the book was kept here."""

    number: str
    revision: int
    cancels: str | None
    effective: date | None
    order: str | None
    section: str | None
    words: str | None
    fields: Mapping[str, str]
    source: Source


@dataclass(frozen=True, slots=True)
class SheetSettings:
    """What book.yaml says under `sheets`. `overrides` are fields of the `Scheme` that replace the preset's."""

    preset: str
    overrides: Mapping[str, Any]
    first_order: str | None
    fields: Mapping[str, str]
    on_file: Mapping[str, tuple[SheetOnFile, ...]]
    reissue: bool
    next_serial: int
    next_supplement: int
    source: Source


@dataclass(frozen=True, slots=True)
class SheetFiling:
    """What an edition.yaml says under `sheets`."""

    source: Source
    issued: date | None = None
    fields: Mapping[str, str] = field(default_factory=dict)
    numbers: Mapping[str, str] = field(default_factory=dict)
    changed: tuple[str, ...] = ()
