"""Breaks text into lines, each ready to be painted at any place."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import groupby
from typing import NamedTuple

from tariff_pub.doctree.text import Change, Run, Text
from tariff_pub.writers.fonts import Face, Family, settable
from tariff_pub.writers.grid import MARK_GAP
from tariff_pub.writers.looks import SCRIPT_SCALE

# A name stays with its number, as in "Rate 6" and "May 1, 2024", and a figure with a short unit.
_TIE = r"\(?[A-Z][a-z]+ (?:\d\d?, (?=\d{4})|(?=[A-Z]?\d|[A-Z]{1,3}\b))|\d[\d,.]* (?=[^ \n]{1,5}(?![^ \n]))"
_ATOMS = re.compile(rf"\n|(?:{_TIE})?[^ \n]+ *| +")
_WORDS = re.compile(r"[^ ]+ *")
_RISE = {None: 0, "sup": 0.35, "sub": -0.16}


class Palette(NamedTuple):
    """The colours of links and of a redline's marks."""

    link: str
    inserted: str
    deleted: str


class Pen(NamedTuple):
    """The font, size and colour that text is set in, unless a run says otherwise."""

    fonts: Family
    palette: Palette
    size: float
    colour: str
    bold: bool = False
    italic: bool = False


class LinePart(NamedTuple):
    """A part of a line that is one link or none, and one change or none.

    A `raised` one is a superscript that opens its line, as a note's number does.
    """

    operators: str
    link: str | None
    words: str
    left: float
    right: float
    change: Change | None
    raised: bool


class TextLine(NamedTuple):
    """A line of set text, with the PDF operators that draw it at the origin."""

    width: float
    size: float
    stretches: tuple[LinePart, ...]
    letters: tuple[tuple[int, str], ...]  # by face, for the font subsets


class _RunSetting(NamedTuple):
    run: Run
    face: Face
    size: float
    gap: float


_Atom = tuple[_RunSetting, str]


@cache
def rgb(colour: str) -> str:
    """A `#rrggbb` colour as the operands of a PDF colour operator."""
    return " ".join(f"{int(colour[place : place + 2], 16) / 255:.3f}" for place in (1, 3, 5))


def box(x: float, top: float, width: float, height: float, colour: str) -> str:
    """A filled rectangle. `top` is measured downwards."""
    return f"{rgb(colour)} rg {x:.2f} {-top - height:.2f} {width:.2f} {height:.2f} re f\n"


@lru_cache(maxsize=16384)
def wrap(text: Text, width: float, pen: Pen) -> tuple[TextLine, ...]:
    """Breaks text into lines of at most `width` points, filling each in turn."""
    lines = []
    atoms: list[_Atom] = []
    used = 0.0
    for word, advance in _words(text, width, pen):
        if word[0][1] == "\n" or (atoms and used + advance > width):
            lines.append(_line(atoms, pen))
            atoms, used = [], 0
        if word[0][1] != "\n":
            atoms += word
            used += advance
    return (*lines, _line(atoms, pen)) if atoms else tuple(lines)


def _words(text: Text, width: float, pen: Pen) -> Iterator[tuple[list[_Atom], float]]:
    """What must stay on one line, with its width."""
    word: list[_Atom] = []
    advance = 0.0
    change = None
    for run in text:
        words = settable(run.text)
        face = pen.fonts.face(pen.bold or run.bold, pen.italic != run.italic, words)
        size = pen.size * SCRIPT_SCALE if run.script else pen.size
        gap = MARK_GAP * pen.size if word and change == "deleted" and run.change == "inserted" else 0
        setting, change = _RunSetting(run, face, size, gap), run.change
        for whole in _ATOMS.findall(words):
            whole_inked = face[whole.rstrip(" ")] * size
            for atom in (whole,) if whole_inked <= width else _broken(whole, face, width / size):
                inked = whole_inked if atom is whole else face[atom.rstrip(" ")] * size
                if word and (gap or atom == "\n" or advance + inked > width):
                    yield word, advance
                    word, advance = [], 0
                word.append((setting, atom))
                advance, gap = advance + gap + face[atom] * size, 0
                if atom[-1] in " \n" or atom is not whole:
                    yield word, advance
                    word, advance = [], 0
    if word:
        yield word, advance


def _broken(atom: str, face: Face, ems: float) -> Iterator[str]:
    """What is wider than the line breaks at its spaces, and then between letters."""
    for word in _WORDS.findall(atom):
        yield from (word,) if face[word.rstrip(" ")] <= ems else word


def _line(atoms: list[_Atom], pen: Pen) -> TextLine:
    pieces = [list(group) for _, group in groupby(atoms, lambda atom: id(atom[0]))]
    stretches: list[LinePart] = []
    letters = []
    x = end = 0.0
    for piece in pieces:
        run, face, size, gap = piece[0][0]
        words = "".join([atom for _, atom in piece])
        left = x + gap if x else x
        x = left + sum([face[atom] for _, atom in piece]) * size
        end = x - (len(words) - len(words.rstrip(" "))) * face[" "] * size
        colour = getattr(pen.palette, run.change) if run.change else pen.colour
        if run.link and not run.change:
            colour = pen.palette.link
        rise = _RISE[run.script] * pen.size
        operators = (
            f"{rgb(colour)} rg BT /F{face.number} {size:.2f} Tf {left:.2f} {rise:.2f} Td "
            f"<{words.encode('utf-16-be', 'replace').hex()}> Tj ET\n"
        )
        if run.change:
            height = size * (0.27 if run.change == "deleted" else -0.12) + rise
            operators += box(left, -height, (end if piece is pieces[-1] else x) - left, 0.65, colour)
        letters.append((face.number, words))
        last = stretches[-1] if stretches else None
        raised = last is None and run.script == "sup"
        if last and last.link == run.link and last.change == run.change and not last.raised:
            stretches.pop()
            operators, words, left = last.operators + operators, last.words + words, last.left
        stretches.append(LinePart(operators, run.link, words, left, end, run.change, raised))
    return TextLine(end, pen.size, tuple(stretches), tuple(letters))
