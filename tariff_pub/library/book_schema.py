"""The keys of book.yaml and edition.yaml. docs/format.md explains each."""

from typing import Annotated, Any, Literal

from pydantic import WithJsonSchema

from tariff_pub.errors import TariffError
from tariff_pub.library.document_schema import InputSchema, QuantitySchema
from tariff_pub.library.fields import (
    Cells,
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
from tariff_pub.library.yaml_reader import Tree

FORMAT = "1"
_TEXT_OR_MAPPING = WithJsonSchema({"type": ["string", "object"]})


def check_format(tree: Tree) -> None:
    """Comes before all else, since the keys of an unknown format mean nothing here."""
    data: Any = tree.data
    if isinstance(data, dict) and data.get("format", FORMAT) != FORMAT:
        message = f"format {str(data['format'])[:20]} is unknown: this version reads format {FORMAT}."
        raise TariffError(f"{message} Correct the number, or upgrade tariff-pub.", tree.source("format"))


class LineSchema(Schema):
    label: Words
    role: Literal["supply", "supply_adjustment"] | None = None


class TaxSchema(Schema):
    label: Words
    percent: Number


class CustomerSchema(Schema):
    label: Words
    schedule: Id
    zone: Id | None = None
    service: Id | None = None
    monthly: list[Number] = []
    annual: Number | None = None
    shape: Id | None = None
    set: dict[Id, Words] = {}
    note: Words = ""


class BookSchema(Schema):
    format: Words
    title: Words
    issuer: Words
    regulator: Words = ""
    contact: Words = ""
    disclaimer: Words = ""
    currency: Words
    volume_unit: UnitName
    rate_change: Literal["end_month", "prorate"] = "prorate"
    tax: TaxSchema | None = None
    lines: dict[Id, Annotated[LineSchema, shorthand("label"), _TEXT_OR_MAPPING]]
    zones: dict[Id, Words] = {}
    services: dict[Id, Words] = {}
    parts: dict[Id, Words] = {}
    inputs: dict[Id, InputSchema] = {}
    quantities: dict[Id, QuantitySchema] = {}
    shapes: dict[Id, list[Number]] = {}
    customers: dict[Id, CustomerSchema] = {}


class SupersededSchema(Schema):
    order: Words
    effective: Day


class ReasonSchema(Schema):
    en: Prose
    fr: Prose = ""
    line: Id | None = None


class EditionSchema(Schema):
    format: Words
    order: Words
    status: Literal["draft", "proposed", "approved"]
    effective: Day
    implemented: Day | None = None
    until: Day | None = None
    amends: Words | None = None
    supersedes: SupersededSchema | None = None
    extract: Flag = False
    note: Words = ""
    missing: dict[Id, Words] = {}
    withdraws: OneOrMore[Id] = []
    reasons: list[Annotated[ReasonSchema, shorthand("en"), _TEXT_OR_MAPPING]] = []
    wording: dict[str, Prose] = {}
    changes: dict[str, Cells] = {}
