"""A document as a list of passages of plain text, whichever format it came in."""

import re
from dataclasses import dataclass, field
from typing import Literal

Kind = Literal["heading", "paragraph", "row", "margin"]

UNSTYLED_LEVEL = 7  # a heading told only by bold type or capitals ranks below every heading style
RAISED_LETTERS = "ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ"
_RAISED_DIGITS = str.maketrans("0123456789()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾")
_RAISED_LETTERS = str.maketrans("abcdefghijklmnoprstuvwxyz", RAISED_LETTERS)  # Unicode has no raised q
BULLETS = "•◦▪‣·\uf0b7\uf0a7"
# The opening of a list item or a numbered clause: "•", "a)", "(iv)", "2." or "1.3".
MARKER = re.compile(
    rf"(?:[{BULLETS}]|\(?(?:\d\d?|[a-zA-Z]|[ivx]{{2,5}})\)|(?:\d\d?|[a-z])\.|\d\d?(?:\.\d\d?)+\.?(?= [A-Z]))(?= )"
)
_PRICE = re.compile(r"[$£€] ?\d|\d ?[¢€]|\d\.\d{3}")


@dataclass(frozen=True, slots=True)
class Passage:
    """One line of a text file or a PDF, or one paragraph or table row of a DOCX.

    A "margin" is a running header or footer, or a line of a table of contents.
    """

    kind: Kind
    cells: tuple[str, ...]  # one, unless it is a row
    place: int  # counted in the extract's `places`
    level: int = 0  # of a heading, from 1; of a list item, from 0
    continues: bool = False  # nothing but a line break parts it from the passage before

    @property
    def text(self) -> str:
        """The cells that are not empty, as one line."""
        return " ".join(filter(None, self.cells))


@dataclass(frozen=True, slots=True)
class Extract:
    """What was read from one document, and what could not be."""

    file: str
    places: Literal["line", "page", "paragraph"]
    passages: list[Passage]
    unread: list[tuple[int, str]] = field(default_factory=list)  # places that hold something other than text

    def where(self, place: int) -> str:
        """A place as a message names it: `page 3`."""
        return f"{self.places} {place}"


def tidy(text: str) -> str:
    """Single spaces, no invisible characters, and `m ³` closed up."""
    visible = re.sub("[\0-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\u00ad\u200b\ufeff\ufffe\uffff\ud800-\udfff]", "", text)
    return re.sub(r"(?<=m) (?=³)", "", " ".join(visible.split()))


def superscript(text: str) -> str:
    """Raises digits and the letters that mark notes, lest they join the word before. The `st` of 1st stays down."""
    return re.sub(r"\b[a-z]\b", lambda mark: mark[0].translate(_RAISED_LETTERS), text).translate(_RAISED_DIGITS)


def looks_like_heading(text: str, bold: bool) -> bool:
    """For a line that stands alone with no heading style: short, bold or in capitals, no sentence and no price."""
    emphatic = bold or (text.isupper() and sum(map(str.isalpha, text)) > 3)
    return emphatic and len(text) <= 100 and not text.endswith((".", ",", ";")) and not _PRICE.search(text)


def is_row(cells: tuple[str, ...]) -> bool:
    """Gaps make a table row, but for an indented paragraph or a clause that hangs from its number."""
    filled = [cell for cell in cells if cell]
    if len(filled) == 1:
        return len(cells) > 1 and len(filled[0]) <= 80
    marker = MARKER.match(" ".join(filled))
    return bool(filled) and not (len(filled) == 2 and marker and marker[0] == filled[0] and filled[1][0].isalpha())
