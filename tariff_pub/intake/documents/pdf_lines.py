"""The lines of a PDF's text layer, each split into cells at its wide gaps."""

import ctypes
import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pypdfium2 import raw

from tariff_pub.intake.documents.passages import superscript, tidy

# Distances in font sizes.
_WORD_GAP = 0.12
_CELL_GAP = 1.0
_SAME_LINE = 0.55
_LINE_END_HYPHEN = 2  # the code that PDFium gives it


@dataclass(slots=True)
class _Word:
    text: str
    left: float
    right: float
    baseline: float
    size: float
    bold: bool
    angle: int
    spaced: bool


@dataclass(frozen=True, slots=True)
class PageLine:
    """One line of a page, with the size and weight of its type."""

    cells: tuple[str, ...]
    baseline: float  # measured upwards
    size: float
    bold: bool


def page_lines(text_page: Any) -> tuple[list[PageLine], str]:
    """The lines from the top down, and any text set at another angle, such as a watermark."""
    words = list(_words(text_page.raw))
    if not words:
        return [], ""
    angles = Counter(word.angle for word in words)
    upright = angles.most_common(1)[0][0]
    groups: list[list[_Word]] = []
    for word in sorted((word for word in words if word.angle == upright), key=lambda word: -word.baseline):
        if groups and groups[-1][0].baseline - word.baseline < _SAME_LINE * max(word.size, groups[-1][0].size):
            groups[-1].append(word)
        else:
            groups.append([word])
    return list(map(_line, groups)), tidy(" ".join(word.text for word in words if word.angle != upright))


def _line(words: list[_Word]) -> PageLine:
    words.sort(key=lambda word: word.left)
    main = max(words, key=lambda word: word.size)
    cells = [""]
    for before, word in zip([words[0], *words], words, strict=False):
        gap = (word.left - before.right) / main.size
        if gap > _CELL_GAP:
            cells.append("")
        raised = word.size < 0.9 * main.size and word.baseline > main.baseline + 0.15 * main.size
        if gap > _WORD_GAP or (word.spaced and not raised):
            cells[-1] += " "
        cells[-1] += superscript(word.text) if raised else word.text
    bold = all(word.bold for word in words)
    return PageLine(tuple(map(tidy, cells)), main.baseline, round(main.size, 1), bold)


def _words(page: Any) -> Iterator[_Word]:
    """Runs of characters with no space, gap or change of baseline, measured along their own direction."""
    box, matrix, x, y = raw.FS_RECTF(), raw.FS_MATRIX(), ctypes.c_double(), ctypes.c_double()
    word: _Word | None = None
    spaced, cos, sin = False, 1.0, 0.0
    for index in range(raw.FPDFText_CountChars(page)):
        code = raw.FPDFText_GetUnicode(page, index)
        character = "-" if code == _LINE_END_HYPHEN else chr(min(code, 0x10FFFF))
        if character.isspace():
            spaced = True
            continue
        raw.FPDFText_GetLooseCharBox(page, index, box)
        raw.FPDFText_GetCharOrigin(page, index, x, y)
        if word and not spaced:
            along, up = x.value * cos + y.value * sin, y.value * cos - x.value * sin
            if abs(up - word.baseline) < 0.1 * word.size and word.left <= along < word.right + _CELL_GAP * word.size:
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
        angle = round(math.degrees(turn) / 10)
        word = _Word(character, along, along + _width(box, sin), up, size, _is_bold(page, index), angle, spaced)
        spaced = False
    if word:
        yield word


def _width(box: Any, sin: float) -> float:
    return float(box.top - box.bottom if abs(sin) > 0.7 else box.right - box.left)


def _is_bold(page: Any, index: int) -> bool:
    name = ctypes.create_string_buffer(128)
    raw.FPDFText_GetFontInfo(page, index, name, len(name), None)
    return b"bold" in name.value.lower()
