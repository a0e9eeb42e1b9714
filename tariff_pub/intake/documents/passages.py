"""A document as a list of passages of plain text, whichever format it came in."""

import re
from dataclasses import dataclass, field
from typing import Literal

Kind = Literal["heading", "paragraph", "row", "margin"]
MarginRole = Literal["", "head", "foot", "contents", "continued", "symbol", "superseded"]
Span = tuple[float, float]  # the left and right edges of a cell

UNSTYLED_LEVEL = 7  # a heading told only by bold type or capitals ranks below every heading style
RAISED_LETTERS = "ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ"
_RAISED_DIGITS = str.maketrans("0123456789()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾")
_RAISED_LETTERS = str.maketrans("abcdefghijklmnoprstuvwxyz", RAISED_LETTERS)  # Unicode has no raised q
BULLETS = "•◦▪‣·\uf0b7\uf0a7"
# The opening of a list item or a numbered clause: "•", "a)", "(iv)", "2." or "1.3".
MARKER = re.compile(
    rf"(?:[{BULLETS}]|\(?(?:\d\d?|[a-zA-Z]|[ivx]{{2,5}})\)|(?:\d\d?|[a-z])\.|\d\d?(?:\.\d\d?)+\.?(?= [A-Z]))(?= )"
)
# A quick look for a price, for judging a page's layout. `mentions` does the reading.
PRICE = re.compile(r"[$£€] ?\(?-?\.?\d|\d ?(?:¢|cents\b|p/|p per\b)|\(?(?<![\w.])\d{0,3}\.\d{3}(?![.\d]*-)")


@dataclass(frozen=True, slots=True)
class Passage:
    """One line of a text file or a PDF, or one paragraph or table row of a DOCX.

    A "margin" belongs to the page and not to the tariff; its `role` says what it is, where that is known.
    """

    kind: Kind
    cells: tuple[str, ...]  # one, unless it is a row
    place: int  # counted in the extract's `places`
    level: int = 0  # of a heading, from 1; of a list item, from 0
    continues: bool = False  # nothing but a line break parts it from the passage before
    spans: tuple[Span, ...] = ()  # of each cell, where cells line up by their place and not by their count
    role: MarginRole = ""
    opens: bool = False  # it is the first of its page, or of a box that stands on its own
    centred: bool = False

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
    return emphatic and len(text) <= 100 and not text.endswith((".", ",", ";")) and not PRICE.search(text)


def is_row(cells: tuple[str, ...]) -> bool:
    """Gaps make a table row, but for an indented paragraph or a clause that hangs from its number."""
    filled = [cell for cell in cells if cell]
    if len(filled) == 1:
        return len(cells) > 1 and len(filled[0]) <= 80
    marker = MARKER.match(" ".join(filled))
    return bool(filled) and not (len(filled) == 2 and marker and marker[0] == filled[0] and filled[1][0].isalpha())


def quoted(text: str, longest: int = 60) -> str:
    """The start of a text in quotation marks, for a message."""
    return f"“{text[:longest]}{'…' if len(text) > longest else ''}”"


def heading_over(head: Passage, row: Passage, index: int) -> str:
    """The cell of a row of headings that stands over a row's cell, or nothing."""
    if head.spans and row.spans:
        left, right = row.spans[index]
        labels_end = row.spans[0][1] if index and row.cells[0] else float("-inf")
        overlaps = [
            (min(high, right) - max(low, left), cell)
            for (low, high), cell in zip(head.spans, head.cells, strict=True)
            if cell and (low + high) / 2 > labels_end
        ]
        overlap, cell = max(overlaps, key=lambda each: each[0], default=(0, ""))
        return cell if overlap > -(right - left) / 2 else ""
    if len(head.cells) == len(row.cells):
        return head.cells[index]
    # Tabs and spaces leave a varying count of empty cells, so the filled ones are matched from the right.
    headings, after = [cell for cell in head.cells if cell], sum(map(bool, row.cells[index:]))
    fits = sum(map(bool, row.cells)) - len(headings) in (0, 1) and 0 < after <= len(headings)
    return headings[-after] if fits else ""
