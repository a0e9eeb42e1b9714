"""The keys of templates/style.yaml. docs/templates.md explains each."""

from typing import Any, Literal

from tariff_pub.errors import Source
from tariff_pub.library.log import FaultLog
from tariff_pub.library.schema.fields import Number, Prose, Schema, Words
from tariff_pub.library.schema.validation import validate
from tariff_pub.library.yaml.reader import parse_yaml


class FontsSchema(Schema):
    """The TrueType files for PDF. A face that is left out falls back on a plainer one."""

    regular: Words
    bold: Words | None = None
    italic: Words | None = None
    bold_italic: Words | None = None


class SymbolSchema(Schema):
    """A margin symbol, and what the legend says of it."""

    symbol: Words
    meaning: Words


class SymbolsSchema(Schema):
    """The margin symbols that replace the standard ones."""

    increase: SymbolSchema | None = None
    reduction: SymbolSchema | None = None
    new: SymbolSchema | None = None
    discontinued: SymbolSchema | None = None
    text: SymbolSchema | None = None


class StyleSchema(Schema):
    """The keys of style.yaml. One that is left out keeps the default of `Style`."""

    paper: Literal["letter", "legal", "a4", "Letter", "Legal", "A4"] | None = None
    side_margin: Number | None = None
    top_margin: Number | None = None
    font_size: Number | None = None
    colour: Prose | None = None
    tint: Prose | None = None
    inserted_colour: Prose | None = None
    deleted_colour: Prose | None = None
    logo: Words | None = None
    letterhead: Words | None = None
    footer: Prose | None = None
    word_font: Words | None = None
    fonts: FontsSchema | None = None
    draft_watermark: Words | None = None
    proposed_watermark: Words | None = None
    page_label: Prose | None = None
    handbook_page_label: Prose | None = None
    address_left: Number | None = None
    address_top: Number | None = None
    symbols: SymbolsSchema | None = None


def typed_style(text: str, file: str, log: FaultLog) -> dict[str, tuple[Any, Source]]:
    """Each key that the file gives, with its value as plain data and its line."""

    def plain(value: Any) -> Any:
        return {key: plain(each) for key, each in value if each is not None} if isinstance(value, Schema) else value

    tree = parse_yaml(text, file)
    typed = validate(StyleSchema, tree, log)
    return {key: (value, tree.source(key)) for key, value in plain(typed).items()} if typed else {}
