"""Reads templates/style.yaml."""

import re
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import Any, Literal

from tariff_pub.compose.images import read_image
from tariff_pub.doctree.style import POINTS_PER_MM, Style, Symbols
from tariff_pub.errors import TariffError
from tariff_pub.intake.archives import office_file
from tariff_pub.intake.files import inside
from tariff_pub.library.log import FaultLog
from tariff_pub.library.schema.fields import Number, Prose, Schema, Words
from tariff_pub.library.schema.validation import validate
from tariff_pub.library.yaml.reader import read_yaml
from tariff_pub.writers.fonts import family

_MILLIMETRES = {"side_margin": (8, 45), "top_margin": (8, 45), "address_left": (5, 115), "address_top": (15, 150)}
_FONT_SIZES = (7, 16)
_SYMBOL_LETTERS = 2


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


def read_style(path: Path) -> Style:
    """Reads and checks a house style, with the logo, letterhead and fonts that it names."""
    tree, log = read_yaml(path), FaultLog()
    settings = {}
    for key, value in validate(StyleSchema, tree, log) or ():
        if value is not None:
            with log.catching(tree.source(key)):
                settings[key] = _setting(key, value, path.parent)
    log.raise_any()
    return Style(**settings)


def _setting(key: str, value: Any, folder: Path) -> Any:
    match key:
        case "paper":
            return value.lower()
        case "font_size":
            return _within(key, value, *_FONT_SIZES, "points")
        case "colour" | "tint" | "inserted_colour" | "deleted_colour":
            if not re.fullmatch(r"#?[0-9a-fA-F]{6}", value):
                raise TariffError(f'{key} needs six hexadecimal digits, in quotes because of the #: "#17456b".')
            return f"#{value.lstrip('#').lower()}"
        case "logo":
            return read_image(folder, value)
        case "letterhead":
            return _letterhead(inside(folder, value))
        case "fonts":
            return _fonts(value, folder)
        case "symbols":
            if any(each and len(each.symbol) > _SYMBOL_LETTERS for _, each in value):
                raise TariffError(f"a margin has room for a symbol of {_SYMBOL_LETTERS} letters. Shorten it.")
            return replace(Symbols(), **{kind: (each.symbol, each.meaning) for kind, each in value if each})
        case "side_margin" | "top_margin" | "address_left" | "address_top":
            return _within(key, value, *_MILLIMETRES[key], "millimetres") * POINTS_PER_MM
        case "footer" | "word_font" | "draft_watermark" | "proposed_watermark" | "page_label" | "handbook_page_label":
            return value
    raise ValueError(f"the style's schema has the key {key}, but nothing reads it")


def _within(key: str, value: Decimal, low: int, high: int, unit: str) -> float:
    if not low <= value <= high:
        raise TariffError(f"{key} cannot be {value}. Give it in {unit}, from {low} to {high}.")
    return float(value)


def _letterhead(path: Path) -> bytes:
    from tariff_pub.writers.docx.letterhead import read_letterhead

    with office_file(path, "DOCX") as stream:
        stream.seek(0)
        packed = stream.read()
    read_letterhead(packed)
    return packed


def _fonts(fonts: FontsSchema, folder: Path) -> tuple[str, ...]:
    bold = fonts.bold or fonts.regular
    names = fonts.regular, bold, fonts.italic or fonts.regular, fonts.bold_italic or bold
    paths = tuple(str(inside(folder, name)) for name in names)
    if lacking := next((path for path in paths if not Path(path).is_file()), None):
        raise TariffError(f"there is no font file {lacking}. Put it there, or correct the name.")
    family(paths)
    return paths
