"""The house style: how a utility's documents look."""

from dataclasses import dataclass, field
from typing import Literal

POINTS_PER_MM = 72 / 25.4
PAPERS = {"letter": (612.0, 792.0), "legal": (612.0, 1008.0), "a4": (595.3, 841.9)}


@dataclass(frozen=True, slots=True)
class Symbols:
    """The margin symbol for each kind of change, with its meaning for the legend."""

    increase: tuple[str, str] = ("I", "Increase")
    reduction: tuple[str, str] = ("R", "Reduction")
    new: tuple[str, str] = ("N", "New")
    discontinued: tuple[str, str] = ("D", "Discontinued")
    text: tuple[str, str] = ("T", "Text changed")


@dataclass(frozen=True, slots=True)
class FontFile:
    """A TrueType font. The style holds its bytes, so that it goes with a job to any machine."""

    digest: str  # of `data`, which is too large to compare each time that the font is looked up
    data: bytes = field(repr=False, compare=False)
    path: str = field(default="", repr=False, compare=False)  # for messages


@dataclass(frozen=True, slots=True)
class Style:
    """The paper, type, colours and standing words that every writer follows.

    Lengths are in points and colours are `#rrggbb`.
    """

    paper: Literal["letter", "legal", "a4"] = "letter"
    side_margin: float = 22 * POINTS_PER_MM
    top_margin: float = 15 * POINTS_PER_MM
    font_size: float = 10.5
    fonts: tuple[FontFile, ...] = ()  # for PDF: regular, bold, italic, bold italic
    word_font: str = "Arial"
    colour: str = "#17456b"
    tint: str = "#e9f0f6"
    inserted_colour: str = "#0b4fbf"
    deleted_colour: str = "#b3261e"
    logo: bytes | None = None
    letterhead: bytes | None = None  # a .docx, the base of documents whose parts are letters
    footer: str = ""
    draft_watermark: str = "DRAFT"
    proposed_watermark: str = "PROPOSED"
    page_label: str = "Page {page} of {pages}"
    handbook_page_label: str = "Handbook page {page}"
    address_left: float = 24 * POINTS_PER_MM
    address_top: float = 52 * POINTS_PER_MM
    symbols: Symbols = Symbols()

    def page(self, landscape: bool) -> tuple[float, float]:
        """The paper's width and height."""
        width, height = PAPERS[self.paper]
        return (height, width) if landscape else (width, height)
