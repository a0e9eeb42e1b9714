"""Reads templates/style.yaml."""

import re
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import Any

from tariff_pub.compose.images import read_image
from tariff_pub.doctree.style import POINTS_PER_MM, FontFile, Style, Symbols
from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.archives import office_file
from tariff_pub.intake.files import inside, read_bytes
from tariff_pub.intake.limits import FONT_BYTES, YAML_BYTES
from tariff_pub.intake.values.text import read_text
from tariff_pub.library.cache import Cache
from tariff_pub.library.log import FaultLog
from tariff_pub.writers.fonts import family, font_file

_MILLIMETRES = {"side_margin": (8, 45), "top_margin": (8, 45), "address_left": (5, 115), "address_top": (15, 150)}
_FONT_SIZES = (7, 16)
_SYMBOL_LETTERS = 2


def read_style(path: Path, cache: Cache) -> Style:
    """Reads and checks a house style, with the logo, letterhead and fonts that it names."""
    text, log = read_text(path, YAML_BYTES), FaultLog()

    def parse() -> dict[str, tuple[Any, Source]]:
        from tariff_pub.compose.style_schema import typed_style  # it loads Pydantic, which is slow to import

        return typed_style(text, str(path), log)

    settings = {}
    for key, (value, source) in cache.remember(("style", str(path), text), parse, lambda _: not log.faults).items():
        with log.catching(source):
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
            if any(len(each["symbol"]) > _SYMBOL_LETTERS for each in value.values()):
                raise TariffError(f"a margin has room for a symbol of {_SYMBOL_LETTERS} letters. Shorten it.")
            return replace(Symbols(), **{kind: (each["symbol"], each["meaning"]) for kind, each in value.items()})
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


def _fonts(fonts: dict[str, str], folder: Path) -> tuple[FontFile, ...]:
    regular = fonts["regular"]
    bold = fonts.get("bold", regular)
    names = regular, bold, fonts.get("italic", regular), fonts.get("bold_italic", bold)
    paths = tuple(str(inside(folder, name)) for name in names)
    if lacking := next((path for path in paths if not Path(path).is_file()), None):
        raise TariffError(f"there is no font file {lacking}. Put it there, or correct the name.")
    files = {path: font_file(read_bytes(Path(path), FONT_BYTES), path) for path in paths}
    faces = tuple(files[path] for path in paths)
    family(faces)
    return faces
