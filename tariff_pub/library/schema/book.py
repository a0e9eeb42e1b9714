"""The keys of book.yaml and edition.yaml. docs/format.md explains each."""

from typing import Annotated, Any, Literal

from pydantic import Field

from tariff_pub.errors import TariffError
from tariff_pub.library.schema.document import InputSchema, MeteredSchema, Prorated, QuantitySchema
from tariff_pub.library.schema.fields import (
    NO_ENTRIES,
    NO_ITEMS,
    TEXT_OR_MAPPING,
    Cells,
    Choice,
    Day,
    Flag,
    Id,
    Number,
    OneOrMore,
    Prose,
    Schema,
    UnitName,
    Words,
    shorthand,
)
from tariff_pub.library.schema.sheets import SheetFilingSchema, SheetSettingsSchema
from tariff_pub.library.yaml.reader import YamlTree

FORMAT = "1"
Synonyms = list[list[Words]]  # each inner list holds ways to say one thing


def check_format(tree: YamlTree) -> None:
    """Comes before all else, since the keys of an unknown format mean nothing here."""
    data: Any = tree.data
    if isinstance(data, dict) and str(data.get("format", FORMAT)).strip() != FORMAT:
        message = f"format {str(data['format'])[:20]} is unknown: this version reads format {FORMAT}."
        raise TariffError(f"{message} Correct the number, or upgrade tariff-pub.", tree.source("format"))


class BillLineSchema(Schema):
    """A line of the bill."""

    label: Words
    role: Choice[Literal["supply", "supply_adjustment"]] | None = None
    about: Words = ""
    shown_as: Words = ""


class SalesTaxSchema(Schema):
    """One sales tax on the total."""

    label: Words
    percent: Number


class DatedRateSchema(Schema):
    """A tax's rate from a day on."""

    from_: Day | None = Field(None, alias="from")
    rate: Cells


class TaxSchema(Schema):
    """One of several taxes."""

    label: Words
    unit: UnitName | None = None
    rate: Cells = None
    rates: list[DatedRateSchema] = NO_ITEMS
    table: Words | None = None
    price: Words | None = None
    by: Id | None = None
    starts: Day | None = None
    expires: Day | None = None
    of: OneOrMore[Words] = NO_ITEMS
    except_: OneOrMore[Words] = Field(default_factory=lambda: [], alias="except")
    gross_up: Flag = False
    per: Words | None = None
    when: Words | None = None
    only: dict[Id, OneOrMore[Words]] = NO_ENTRIES
    exempt: dict[Id, OneOrMore[Words]] = NO_ENTRIES
    rate_change: Choice[Literal["end_month"]] | None = None


class CustomerSchema(Schema):
    """A typical customer."""

    label: Words
    schedule: Id
    zone: Id | None = None
    service: Id | None = None
    monthly: list[Number] = NO_ITEMS
    annual: Number | None = None
    shape: Id | None = None
    set: dict[Id, Words] = NO_ENTRIES
    note: Words = ""


class BookSchema(Schema):
    """The file book.yaml."""

    format: Words
    title: Words
    issuer: Words
    regulator: Words = ""
    contact: Words = ""
    disclaimer: Words = ""
    currency: Words
    volume_unit: UnitName
    rate_change: Choice[Literal["end_month", "prorate"]] = "prorate"
    proration: Prorated | None = None
    metered: MeteredSchema | None = None
    tax: SalesTaxSchema | None = None
    taxes: dict[Id, TaxSchema] = NO_ENTRIES
    lines: dict[Id, Annotated[BillLineSchema, shorthand("label"), TEXT_OR_MAPPING]]
    zones: dict[Id, Words] = NO_ENTRIES
    services: dict[Id, Words] = NO_ENTRIES
    parts: dict[Id, Words] = NO_ENTRIES
    inputs: dict[Id, InputSchema] = NO_ENTRIES
    quantities: dict[Id, QuantitySchema] = NO_ENTRIES
    shapes: dict[Id, list[Number]] = NO_ENTRIES
    customers: dict[Id, CustomerSchema] = NO_ENTRIES
    sheets: Annotated[SheetSettingsSchema, shorthand("scheme"), TEXT_OR_MAPPING] | None = None
    synonyms: Synonyms = NO_ITEMS


class SupersededSchema(Schema):
    """The order before a full edition."""

    order: Words
    effective: Day


class ReasonSchema(Schema):
    """Why rates changed, for notices."""

    en: Prose
    fr: Prose = ""
    line: Id | None = None


class LayerSchema(Schema):
    """The term of one layer of a rate."""

    starts: Day
    expires: Day


class EditionSchema(Schema):
    """The file edition.yaml."""

    format: Words
    order: Words
    status: Choice[Literal["draft", "proposed", "approved"]]
    effective: Day
    implemented: Day | None = None
    until: Day | None = None
    amends: Words | None = None
    supersedes: SupersededSchema | None = None
    extract: Flag = False
    note: Words = ""
    missing: dict[Id, Words] = NO_ENTRIES
    withdraws: OneOrMore[Id] = NO_ITEMS
    reasons: list[Annotated[ReasonSchema, shorthand("en"), TEXT_OR_MAPPING]] = NO_ITEMS
    layers: dict[str, list[LayerSchema]] = NO_ENTRIES
    wording: dict[str, Prose] = NO_ENTRIES
    changes: dict[str, Cells] = NO_ENTRIES
    sheets: SheetFilingSchema | None = None
