"""The keys under `sheets`, in book.yaml and edition.yaml, and those of a scheme's preset. See docs/sheets.md."""

from typing import Annotated, Literal

from pydantic import Field

from tariff_pub.library.schema.fields import (
    NO_ENTRIES,
    NO_ITEMS,
    TEXT_OR_MAPPING,
    Choice,
    Count,
    Day,
    Flag,
    Id,
    Number,
    OneOrMore,
    Prose,
    Schema,
    Words,
    shorthand,
)

ChangeKind = Literal["increase", "reduction", "new", "discontinued", "changed", "text", "moved_to", "moved_from"]


class SheetColumnSchema(Schema):
    """A column of the head or the foot."""

    lines: OneOrMore[Words] = NO_ITEMS
    align: Choice[Literal["left", "center", "right"]] = "left"
    width: Number | None = None
    height: Number | None = None


class SheetSymbolSchema(Schema):
    """A margin symbol."""

    symbol: Words
    meaning: Words


class SchemeSchema(Schema):
    """A scheme, or as much of one as differs from another."""

    origin: Words | None = None
    numbering: Choice[Literal["book", "document"]] | None = None
    inserts: Choice[Literal["decimal", "letter"]] | None = None
    serial: Prose | None = None
    ordinals: Choice[Literal["words", "figures"]] | None = None
    name: Words | None = None
    original: Words | None = None
    revised: Words | None = None
    continued: Words | None = None
    reserved: Words | None = None
    moved_to: Words | None = None
    moved_from: Words | None = None
    withdrawn_schedule: Choice[Literal["reserved", "cancelled"]] | None = None
    withdrawn_filing: Choice[Literal["returned", "spent"]] | None = None
    front: list[Choice[Literal["title", "contents", "checklist"]]] | None = None
    head: list[SheetColumnSchema] | None = None
    foot: list[SheetColumnSchema] | None = None
    symbols: dict[ChangeKind, SheetSymbolSchema] = NO_ENTRIES


class OnFileSchema(Schema):
    """A sheet that the commission already holds."""

    number: Words
    revision: Count = 0
    cancels: Words | None = None
    effective: Day | None = None
    order: Words | None = None
    section: Id | None = None
    words: Words | None = None
    fields: dict[Id, Words] = NO_ENTRIES


class SheetSettingsSchema(SchemeSchema):
    """How a book is kept in sheets."""

    scheme: Id = "standard"
    from_: Words | None = Field(None, alias="from")
    fields: dict[Id, Words] = NO_ENTRIES
    on_file: dict[Words, list[Annotated[OnFileSchema, shorthand("number"), TEXT_OR_MAPPING]]] = NO_ENTRIES
    reissue: Flag = False
    next_serial: Count = 1
    next_supplement: Count = 1


class SheetFilingSchema(Schema):
    """What one filing prints on its sheets, and asks of them."""

    issued: Day | None = None
    fields: dict[Id, Words] = NO_ENTRIES
    numbers: dict[Id, Words] = NO_ENTRIES
    changed: OneOrMore[Words] = NO_ITEMS
