"""A page is a stack of strips: slices of the text that cannot be split."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

from tariff_pub.doctree.blocks import Element, OutsidePage, is_changed
from tariff_pub.doctree.style import Style
from tariff_pub.writers.fonts import family
from tariff_pub.writers.looks import INK
from tariff_pub.writers.pdf.footnotes import FootnoteArea
from tariff_pub.writers.pdf.lines import Palette, Pen, TextLine
from tariff_pub.writers.targets import LinkTarget

LEADING = 1.32
BASELINE = 0.96
_TIGHTER = (0.85, 0.7)
_LAST_PAGE_STRIPS = 4
_WELL_FILLED = 0.68


class Tag:
    """An element of the structure that screen readers follow. Its kids are tags, or references already written.

    Its `footnotes` are read after all of its kids.
    """

    __slots__ = ("entries", "footnotes", "kids", "kind", "number", "page")

    def __init__(self, kind: str, entries: str = "") -> None:
        self.kind, self.entries = kind, entries
        self.kids: list[Tag | str] = []
        self.footnotes: tuple[Tag, ...] = ()
        self.number = 0
        self.page = 0  # the object of the page that its own content starts on

    def add(self, kind: str, entries: str = "") -> "Tag":
        """Appends a child element, and gives it."""
        kid = Tag(kind, entries)
        self.kids.append(kid)
        return kid


@dataclass(slots=True)
class Strip:
    """A slice of the page that is never split, such as a line of text or a table row.

    Places are measured right and down from the strip's top left corner.
    """

    height: float
    lines: list[tuple[Tag, float, float, TextLine]] = field(default_factory=list)
    before: float = 0
    after: float = 0
    keep: bool = False  # with the next strip
    new_page: bool = False
    ink: str = ""  # rules and tints
    image: tuple[Tag, bytes | OutsidePage, float, float, float] | None = None  # with its left edge, width and height
    top: float | None = None  # a fixed distance from the top of the page
    head: tuple["Strip", ...] = ()  # repeated above this strip if it opens a page
    entry: tuple[Tag, LinkTarget, float, Pen] | None = None  # a page number to print, and where its leader starts
    anchors: tuple[str, ...] = ()
    changed: bool = False
    symbol: str = ""
    footnotes: tuple["Strip", ...] = ()  # the lines of the notes that it refers to
    opens_notes: bool = False  # it is the first line of its page's footnotes, and so has a rule above it


@dataclass(frozen=True, slots=True)
class Frame:
    """The space for text on a part's pages."""

    style: Style
    language: str
    width: float
    height: float

    def pen(self, scale: float = 1, colour: str = INK, bold: bool = False, italic: bool = False) -> Pen:
        """A pen in the house font, at `scale` times the body size."""
        style = self.style
        palette = Palette(style.colour, style.inserted_colour, style.deleted_colour)
        return Pen(family(style.fonts), palette, style.font_size * scale, colour, bold, italic)


def noted(strips: list[Strip], element: Element) -> list[Strip]:
    """Carries an element's anchor, change bar and margin symbol over to its strips."""
    if strips:
        if element.anchor:
            strips[0].anchors += (element.anchor,)
        strips[0].symbol = strips[0].symbol or element.symbol
        if is_changed(element):
            for strip in strips:
                strip.changed = True
    return strips


Placed = list[tuple[float, Strip, bool]]  # each strip's distance from the top, the strip, and whether it is a repeat


def paginate(strips: list[Strip], height: float, top: float) -> list[Placed]:
    """Breaks strips into pages of `height` points.

    Spaces between blocks are closed up if that saves a last page with little on it, or fills a half-empty one.
    """

    def waste(pages: list[Placed]) -> tuple[int, int]:
        return len(pages), sum(page[-1][0] + page[-1][1].height < height * _WELL_FILLED for page in pages[:-1])

    for strip in strips[-_LAST_PAGE_STRIPS:-1]:
        strip.keep = True
    pages = _fill(strips, height, top, 1)
    if len(pages) > 1 and (pages[-1][-1][0] < height / 4 or waste(pages)[1]):
        tighter = (_fill(strips, height, top, spacing) for spacing in _TIGHTER)
        return next((better for better in tighter if waste(better) < waste(pages)), pages)
    return pages


def _fill(strips: list[Strip], height: float, top: float, spacing: float) -> list[Placed]:
    pages: list[Placed] = [[]]
    y = after = 0.0
    notes = FootnoteArea(height)
    for chain in _chains(strips):
        needed = chain[0].height + sum(
            max(above.after, strip.before) * spacing + strip.height for above, strip in pairwise(chain)
        )
        for strip in chain:
            gap = max(after, strip.before) * spacing if pages[-1] else 0
            # A chain moves to the next page whole, unless it would nearly fill one.
            whole = needed if strip is chain[0] and needed <= height * 0.9 else strip.height
            if whole == needed:
                whole += notes.room([line for each in chain for line in each.footnotes])
            else:
                whole += notes.room(strip.footnotes)
            if strip.top is not None:
                gap = strip.top - top - y
            if pages[-1] and (strip.new_page or y + gap + whole > height):
                pages[-1] += notes.close(y)
                while notes.lines and strip.height + notes.room(strip.footnotes) > height:
                    pages.append(notes.close(0))  # what is left of a long note fills a page
                pages.append([])
                y, gap = 0, 0 if strip.top is None else strip.top - top
                for repeat in strip.head:
                    pages[-1].append((y, repeat, True))
                    y += repeat.height
            pages[-1].append((y + gap, strip, False))
            y, after = max(y, y + gap + strip.height), strip.after
            notes.lines += strip.footnotes
    pages[-1] += notes.close(y)
    while notes.lines:
        pages.append(notes.close(0))
    return pages


def _chains(strips: list[Strip]) -> Iterator[list[Strip]]:
    """Groups the strips that must stay on one page."""
    chain: list[Strip] = []
    for strip in strips:
        if strip.new_page and chain:
            yield chain
            chain = []
        chain.append(strip)
        if not strip.keep:
            yield chain
            chain = []
    if chain:
        yield chain
