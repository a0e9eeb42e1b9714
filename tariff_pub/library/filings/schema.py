"""The keys of filing.yaml. Those of its items are in kinds.py."""

from typing import Annotated, Any, Literal

from pydantic import WithJsonSchema

from tariff_pub.library.schema.book import CustomerSchema
from tariff_pub.library.schema.fields import (
    NO_ENTRIES,
    NO_ITEMS,
    Choice,
    Count,
    Day,
    Flag,
    Id,
    OneOrMore,
    Schema,
    UnitName,
    Words,
)
from tariff_pub.measures.units import NO_UNIT
from tariff_pub.model.bill_layout import BillPart


class FiledBookSchema(Schema):
    """What the filing takes from one book."""

    adjustment: Day | None = None
    old: Words | None = None
    new: Words | None = None
    heat_value: Words | None = None
    customers: dict[Id, CustomerSchema] = NO_ENTRIES


class NamedFigureSchema(Schema):
    """A figure that only the filing has."""

    formula: Words
    unit: UnitName = NO_UNIT
    places: Count


class LayoutRowSchema(Schema):
    """A row of a bill comparison."""

    label: Words
    lines: OneOrMore[Id] = NO_ITEMS
    part: Choice[BillPart] | None = None
    less: OneOrMore[Id] = NO_ITEMS
    total: Flag = False
    per: Choice[Literal["volume", "energy"]] | None = None


class BillLayoutSchema(Schema):
    """The rows of a bill comparison, and what it leaves out."""

    rows: dict[Id, LayoutRowSchema] = NO_ENTRIES
    without: OneOrMore[Words] = NO_ITEMS


class FilingSchema(Schema):
    """The file filing.yaml."""

    format: Words
    title: Words
    docket: Words
    applicant: Words = ""
    status: Choice[Literal["draft", "filed"]] = "draft"
    filed: Day
    note: Words = ""
    dates: dict[Id, Day] = NO_ENTRIES
    books: dict[Words, FiledBookSchema]
    figures: dict[Id, NamedFigureSchema] = NO_ENTRIES
    layouts: dict[Id, BillLayoutSchema] = NO_ENTRIES
    items: list[Annotated[Any, WithJsonSchema({"type": "object"})]]
