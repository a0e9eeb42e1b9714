"""The keys of a schedule, rider, terms or clauses file. docs/format.md explains each."""

from typing import Annotated, Literal

from pydantic import Field

from tariff_pub.library.schema.fields import (
    NO_ENTRIES,
    NO_ITEMS,
    TEXT_OR_MAPPING,
    Cells,
    Choice,
    Count,
    Day,
    Flag,
    Id,
    Key,
    Month,
    Number,
    OneOrMore,
    Prose,
    Schema,
    UnitName,
    Words,
    shorthand,
)


class InputSchema(Schema):
    """Something that a bill is told about the customer."""

    label: Words | None = None
    kind: Choice[Literal["number", "flag", "choice", "daily"]] | None = None
    unit: UnitName | None = None
    default: Words | None = None
    options: dict[Key, Words] = NO_ENTRIES
    signed: Flag | None = None


class QuantitySchema(Schema):
    """A named formula over inputs."""

    label: Words
    unit: UnitName | None = None
    formula: Words
    report: Flag = False


class MeteredSchema(Schema):
    """How the metered quantity becomes the billed one."""

    unit: UnitName
    factors: OneOrMore[Words] = NO_ITEMS
    places: Count | None = None


class ProrationSchema(Schema):
    """How a period's days become billing months."""

    rule: Choice[Literal["whole_months", "30_day_month", "365_day_year"]]
    tolerance: Words | None = None


Prorated = Annotated[ProrationSchema, shorthand("rule"), TEXT_OR_MAPPING]


class LimitSchema(Schema):
    """The bounds on one input or quantity."""

    min: Words | None = None
    max: Words | None = None
    above: Words | None = None
    below: Words | None = None
    is_: Words | None = Field(None, alias="is")


class BlockSchema(Schema):
    """A slice of the quantity, with its rate."""

    first: Words | None = None
    next: Words | None = None
    over: Words | None = None
    per: Choice[Literal["day", "month"]] = "month"
    label: Words | None = None
    rate: Cells = None
    amount: Cells = None


class BandSchema(Schema):
    """A range that sets the rate for the whole quantity."""

    from_: Number = Field(alias="from")
    below: Number | None = None
    to: Number | None = None
    label: Words | None = None
    rate: Cells


class PrintedSchema(Schema):
    """The keys that charges and figures share."""

    label: Words
    by: OneOrMore[Id] = NO_ITEMS
    formula: Words | None = None
    places: Count | None = None
    only: dict[Id, OneOrMore[Key]] = NO_ENTRIES
    group: Words = ""
    note: Prose = ""
    change: Flag = False


class FigureSchema(PrintedSchema):
    """A number of the terms, such as a threshold."""

    unit: UnitName | None = None
    value: Cells = None


class ChargeSchema(PrintedSchema):
    """A priced line."""

    unit: UnitName
    rate: Cells = None
    blocks: list[BlockSchema] = NO_ITEMS
    bands: list[BandSchema] = NO_ITEMS
    band_by: Words | None = None
    line: Id | None = None
    per: Words | None = None
    when: Words | None = None
    price: Words | None = None
    negotiated: Id | None = None
    minimum_of: OneOrMore[Id] = NO_ITEMS
    of: OneOrMore[Words] = NO_ITEMS
    except_: OneOrMore[Words] = Field(default_factory=lambda: [], alias="except")
    gross_up: Flag = False
    round_blocks: Flag = False
    rate_change: Choice[Literal["end_month"]] | None = None
    needs: OneOrMore[Id] = NO_ITEMS
    credit: Flag = False
    yearly: Flag = False
    show: Flag = True
    about: Words = ""


class SectionSchema(Schema):
    """A passage of the document, with its table of charges and its subsections."""

    number: Words = ""
    title: Words = ""
    text: Prose = ""
    charges: OneOrMore[Words] = NO_ITEMS
    columns: Id | None = None
    include: Words | None = None
    sections: dict[Id, "SectionSchema"] = NO_ENTRIES


class DocumentSchema(Schema):
    """A schedule, rider, terms or clauses file."""

    code: Words = ""
    name: Words = ""
    title: Words
    part: Id | None = None
    position: Count | None = None
    source: Words = ""
    glossary: Flag = False
    zones: OneOrMore[Id] = NO_ITEMS
    services: OneOrMore[Id] = NO_ITEMS
    riders: OneOrMore[Id] = NO_ITEMS
    uses: OneOrMore[Id] = NO_ITEMS
    starts: Day | None = None
    expires: Day | None = None
    volume_unit: UnitName | None = None
    volume_factor: Words | None = None
    metered: MeteredSchema | None = None
    proration: Prorated | None = None
    seasons: dict[Id, OneOrMore[Month]] = NO_ENTRIES
    inputs: dict[Id, InputSchema] = NO_ENTRIES
    quantities: dict[Id, QuantitySchema] = NO_ENTRIES
    limits: dict[Id, LimitSchema] = NO_ENTRIES
    figures: dict[Id, FigureSchema] = NO_ENTRIES
    charges: dict[Id, ChargeSchema] = NO_ENTRIES
    sections: dict[Id, SectionSchema] = NO_ENTRIES
