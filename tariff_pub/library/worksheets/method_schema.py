"""The keys of method.yaml, of a worksheet and of adjustment.yaml."""

from typing import Annotated, Any

from pydantic import WithJsonSchema

from tariff_pub.library.schema.fields import (
    NO_ENTRIES,
    NO_ITEMS,
    Count,
    Flag,
    Id,
    Number,
    OneOrMore,
    Prose,
    Schema,
    UnitName,
    Words,
)
from tariff_pub.measures.units import NO_UNIT

TextOrTable = Annotated[Any, WithJsonSchema({"type": ["string", "number", "object"]})]


class MethodSchema(Schema):
    """The file method.yaml."""

    format: Count
    title: Words
    worksheets: OneOrMore[Id]
    columns: dict[Id, dict[Id, Words]] = NO_ENTRIES
    months_apart: Count = 3
    hidden_decimals: Flag = False
    renews: dict[Id, Count] = NO_ENTRIES


class MonthsSchema(Schema):
    """The months that a worksheet has as columns, counted from the effective month."""

    first: Number
    last: Number
    estimated: Count = 0


class EntrySchema(Schema):
    """The accounts of a line's accounting entry."""

    debit: Words
    credit: Words


class WorksheetLineSchema(Schema):
    """A line of a worksheet."""

    label: Words
    unit: UnitName = NO_UNIT
    places: Count = 0
    formula: TextOrTable = None
    single: Flag = False
    round: Flag = False
    exact: Flag = False
    change: Flag = False
    total: Flag = False
    may_be_given: Flag = False
    layer_months: Count | None = None
    sums_to: Words | None = None
    carry: Words | None = None
    goes_with: Words | None = None
    entry: EntrySchema | None = None
    group: Words = ""


class WorksheetSchema(Schema):
    """A worksheet's file."""

    title: Words
    note: Prose = ""
    columns: TextOrTable = None
    months: MonthsSchema | None = None
    lines: dict[Id, WorksheetLineSchema]
    rates: dict[str, Words] = NO_ENTRIES


class AdjustmentSchema(Schema):
    """The file adjustment.yaml."""

    format: Count
    method: Id
    order: Prose
    amends: Words | None = None
    note: Prose = ""
    examples: OneOrMore[Id] = NO_ITEMS
