"""The words of a PDF page's text layer, each with its place, size and weight."""

import ctypes
import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from pypdfium2 import raw

from tariff_pub.intake.documents.pdf_rules import Rule, Stroke, rules
from tariff_pub.intake.documents.symbol_fonts import symbol_shown

CELL_GAP = 1.0  # in font sizes
_LINE_END_HYPHEN = 2  # the code that PDFium gives it
_BOLD_NAME = re.compile(rb"bold|black|heavy|demi", re.IGNORECASE)
_FORCE_BOLD = 1 << 18  # a flag of the font's descriptor
_BOLD_WEIGHT = 600
_STRIKE_HEIGHTS = (0.18, 0.45)  # above the baseline, in font sizes


@dataclass(slots=True)
class Word:
    """A run of characters with no space in it, measured along its own direction. `turn` is that, in radians."""

    text: str
    left: float
    right: float
    baseline: float
    size: float
    weight: int
    bold: bool
    turn: float
    spaced: bool  # a space stands before it
    struck: bool


def page_words(text_page: Any, strokes: Sequence[Stroke]) -> list[Word]:
    """The page's words in the order in which they were drawn."""
    words = list(_words(text_page, strokes))
    # Some programs state every font's weight too high, so a bold one must also outweigh the lightest in real use.
    weights = Counter(word.weight for word in words if word.weight > 0 and not word.bold)
    regular = min((weight for weight, count in weights.items() if count > len(words) / 10), default=0)
    for word in words:
        word.bold = word.bold or word.weight >= max(_BOLD_WEIGHT, regular + 150)
    return words


def _words(page: Any, strokes: Sequence[Stroke]) -> Iterator[Word]:
    box, matrix, x, y = raw.FS_RECTF(), raw.FS_MATRIX(), ctypes.c_double(), ctypes.c_double()
    word: Word | None = None
    level_rules: dict[float, list[Rule]] = {}  # as seen along each direction of text
    strikes: list[Rule] = []
    spaced, cos, sin = False, 1.0, 0.0
    for index in range(raw.FPDFText_CountChars(page)):
        character = _character(page, index)
        if character.isspace():
            spaced = True
            continue
        raw.FPDFText_GetLooseCharBox(page, index, box)
        raw.FPDFText_GetCharOrigin(page, index, x, y)
        if word and not spaced:
            along, up = x.value * cos + y.value * sin, y.value * cos - x.value * sin
            in_line = abs(up - word.baseline) < 0.1 * word.size
            touches = word.left <= along < word.right + CELL_GAP * word.size
            if in_line and touches and _crosses(strikes, along + _width(box, sin) / 2) == word.struck:
                word.text += character
                word.right = along + _width(box, sin)
                continue
        if word:
            yield word
        raw.FPDFText_GetMatrix(page, index, matrix)
        turn = math.atan2(matrix.b, matrix.a)
        cos, sin = math.cos(turn), math.sin(turn)
        along, up = x.value * cos + y.value * sin, y.value * cos - x.value * sin
        size = max(1.0, raw.FPDFText_GetFontSize(page, index) * math.hypot(matrix.c, matrix.d))
        low, high = (up + height * size for height in _STRIKE_HEIGHTS)
        if (direction := round(turn, 1)) not in level_rules:
            level_rules[direction] = rules(strokes, cos, sin)[0]
        strikes = [rule for rule in level_rules[direction] if low < rule.at < high]
        weight, bold = raw.FPDFText_GetFontWeight(page, index), _is_marked_bold(page, index)
        right = along + _width(box, sin)
        word = Word(
            character, along, right, up, size, weight, bold, turn, spaced, _crosses(strikes, (along + right) / 2)
        )
        spaced = False
    if word:
        yield word


def _character(page: Any, index: int) -> str:
    code = raw.FPDFText_GetUnicode(page, index)
    if 0xF020 <= code <= 0xF0FF:  # where symbol fonts keep their signs
        font = _font(page, index)[0].lower()
        return symbol_shown(
            "wingdings" if b"wingdings" in font else "symbol" if b"symbol" in font else "", code
        ) or chr(code)
    return "-" if code == _LINE_END_HYPHEN else chr(min(code, 0x10FFFF))


def _crosses(strikes: Sequence[Rule], middle: float) -> bool:
    return bool(strikes) and any(rule.start < middle < rule.end for rule in strikes)


def _width(box: Any, sin: float) -> float:
    return float(box.top - box.bottom if abs(sin) > 0.7 else box.right - box.left)


def _font(page: Any, index: int) -> tuple[bytes, int]:
    name, flags = ctypes.create_string_buffer(128), ctypes.c_int()
    raw.FPDFText_GetFontInfo(page, index, name, len(name), flags)
    return name.value, flags.value


def _is_marked_bold(page: Any, index: int) -> bool:
    name, flags = _font(page, index)
    return bool(_BOLD_NAME.search(name) or flags & _FORCE_BOLD)
