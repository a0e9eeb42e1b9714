"""The kinds of scalar in a library file. Each arrives as text and is read here."""

import re
from collections.abc import Callable
from datetime import date
from decimal import Decimal
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, GetPydanticSchema, WithJsonSchema
from pydantic_core.core_schema import no_info_plain_validator_function

from tariff_pub.errors import TariffError
from tariff_pub.intake.values.dates import month_number, parse_date
from tariff_pub.intake.values.numbers import parse_number
from tariff_pub.intake.values.words import read_flag, read_id
from tariff_pub.measures.units import Unit, parse_unit
from tariff_pub.model.calendar import MONTHS

T = TypeVar("T")
# Pydantic would deep-copy a plain [] or {} for every charge, and is slow to inspect `list` or `dict` as a factory.
NO_ITEMS: Any = Field(default_factory=lambda: [])
NO_ENTRIES: Any = Field(default_factory=lambda: {})
_PLAIN_NUMBER = re.compile(r"-?\d{1,15}(\.\d{1,12})?", re.ASCII)


class Schema(BaseModel):
    """A group of keys. An unknown key is a fault, since it is most likely a misspelling."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


def read_number(text: str) -> Decimal:
    """A number with its printed precision. The plain form is tried first, as nearly all have it."""
    if _PLAIN_NUMBER.fullmatch(text):
        return Decimal(text) or Decimal(text.lstrip("-"))
    return parse_number(text)


def _read_key(text: str) -> str:
    return text if re.fullmatch(r"[1-9]\d{0,8}|0", text, re.ASCII) else read_id(text)


def _read_count(text: str) -> int:
    if not re.fullmatch(r"\d{1,6}", text, re.ASCII):
        raise TariffError(f"{text[:80]!r} is not a whole number. Write one, such as 4.")
    return int(text)


def _read_month(text: str) -> str:
    number = int(text) if re.fullmatch(r"0?[1-9]|1[0-2]", text) else month_number(text)
    if number is None:
        raise TariffError(f"{text[:80]!r} is not a month. Write jan, feb and so on.")
    return MONTHS[number - 1]


def _read_words(text: str) -> str:
    if not text:
        raise TariffError("this is blank. Fill it in.")
    return " ".join(text.split())


def _from_text(read: Callable[[str], object]) -> GetPydanticSchema:
    def validate(raw: object) -> object:
        if not isinstance(raw, str):
            raise ValueError("one value is needed here. If it is text with a comma or a colon, put it in quotes.")
        try:
            return read(raw.strip())
        except TariffError as error:
            raise ValueError(str(error)) from None

    # Unlike PlainValidator, this builds no schema for writing the value back, which is slow and never used.
    return GetPydanticSchema(lambda *_: no_info_plain_validator_function(validate))


def _typed(*types: str) -> WithJsonSchema:
    """Editors load YAML the usual way, and so see numbers and booleans where this reader sees text."""
    return WithJsonSchema({"type": list(types)})


def _stripped(raw: object) -> object:
    return raw.strip() if isinstance(raw, str) else raw


def shorthand(key: str) -> BeforeValidator:
    """Lets the commonest key of a mapping be written alone."""
    return BeforeValidator(lambda raw: raw if isinstance(raw, dict) else {key: raw})


# One of a few fixed words. A block scalar ends in a line break, which is no part of the word.
Choice = Annotated[T, BeforeValidator(_stripped)]
TEXT_OR_MAPPING = _typed("string", "object")
Id = Annotated[str, _from_text(read_id), _typed("string")]
Key = Annotated[str, _from_text(_read_key), _typed("string", "integer")]
Words = Annotated[str, _from_text(_read_words), _typed("string", "number", "boolean")]
Prose = Annotated[str, _from_text(str), _typed("string", "number")]
Number = Annotated[Decimal, _from_text(read_number), _typed("number", "string")]
Count = Annotated[int, _from_text(_read_count), _typed("integer")]
Flag = Annotated[bool, _from_text(read_flag), _typed("boolean", "string")]
Day = Annotated[date, _from_text(parse_date), _typed("string")]
Month = Annotated[str, _from_text(_read_month), _typed("string", "integer")]
UnitName = Annotated[Unit, _from_text(parse_unit), _typed("string")]
Cells = Annotated[Any, _typed("number", "string", "object")]
OneOrMore = Annotated[
    list[T],
    BeforeValidator(lambda raw: [raw] if isinstance(raw, str) else raw),
    WithJsonSchema({"type": ["array", "string", "number"], "items": {"type": ["string", "number"]}}),
]
