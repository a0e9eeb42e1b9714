"""Lays a publication out on pages."""

from dataclasses import dataclass, field

from tariff_pub.doctree.blocks import elements
from tariff_pub.doctree.publication import FiledBlock, Part, Publication
from tariff_pub.doctree.text import Text, text
from tariff_pub.writers.looks import GREY, RUNNING_SCALE, SYMBOL_GUTTER, numbered
from tariff_pub.writers.pdf.fixed_page import FixedFrame, fixed_frame, scaled, type_scale
from tariff_pub.writers.pdf.flow import Flow
from tariff_pub.writers.pdf.lines import TextLine, wrap
from tariff_pub.writers.pdf.strips import LEADING, Frame, Placed, Tag, paginate
from tariff_pub.writers.targets import LinkTarget, Targets

_RUNNING_LINES = 8


@dataclass(frozen=True, slots=True)
class Page:
    """One page, laid out and ready to paint.

    `top` is where the text starts, down from the paper's edge. `number` and `count` are within the part.
    """

    part: Part
    part_number: int
    number: int
    count: int
    tag: Tag
    frame: Frame
    top: float
    strips: Placed
    head: tuple[tuple[TextLine, ...], tuple[TextLine, ...]]
    foot: tuple[TextLine, ...]
    fixed: FixedFrame | None = None


@dataclass(frozen=True, slots=True)
class PageLayout:
    """A publication's pages, its tree of tags and the place of each anchor."""

    pages: list[Page]
    root: Tag
    targets: Targets
    places: dict[LinkTarget, tuple[int, float]]  # the page, from 0, and the distance from the paper's top edge
    filed_on: dict[FiledBlock, list[int]] = field(default_factory=dict)  # the pages that carry each filed block


def lay_out(publication: Publication) -> PageLayout:
    """Typesets each part and breaks it into pages, leaving room for its running head and foot."""
    layout = PageLayout([], Tag("Document"), Targets(publication), {})
    style = publication.style
    open_levels: list[int] = []
    for number, part in enumerate(publication.parts or (Part(()),)):
        width, height = style.page(part.landscape)
        full = Frame(style, publication.language, width - 2 * style.side_margin, height - 2 * style.top_margin)
        head = _head(publication, part, full)
        foot = _foot(publication, part, full)
        leading = style.font_size * RUNNING_SCALE * LEADING
        above = max(map(len, head)) * leading + 18 if any(head) else 0
        foot_lines = max(len(foot), len(page_labels(publication, part)))
        below = foot_lines * leading + 16 if foot_lines else 0
        gutter = SYMBOL_GUTTER if publication.legend or (part.filed and _has_symbols(part)) else 0
        frame = Frame(style, full.language, full.width - gutter, full.height - above - below)
        top = style.top_margin + above
        fixed = fixed_frame(style, publication.language, part.fixed) if part.fixed else None
        if fixed:
            frame, top = scaled(fixed.frame, type_scale(part.blocks, fixed.frame) or 1), fixed.top
        tag = layout.root.add("Sect")
        strips = Flow(frame, tag, number, layout.targets, open_levels).part(part, () if number else publication.legend)
        pages = paginate(strips, frame.height, top)
        if part.filed:
            layout.filed_on.setdefault(part.filed, []).extend(range(len(layout.pages), len(layout.pages) + len(pages)))
        layout.places[number, ""] = len(layout.pages), 0
        for page_number, placed in enumerate(pages, 1):
            for y, strip, _ in placed:
                for anchor in strip.anchors:
                    layout.places.setdefault((number, anchor), (len(layout.pages), top + y))
            page = Page(part, number, page_number, len(pages), tag, frame, top, placed, head, foot, fixed)
            layout.pages.append(page)
    return layout


def _has_symbols(part: Part) -> bool:
    """A filing holds redlines among pages that are none."""
    return any(element.symbol for element in elements(part.blocks))


def page_labels(publication: Publication, part: Part) -> list[str]:
    """The page labels in a part's foot, with their numbers not yet filled in."""
    return [] if part.kind == "cover" else [label for label in (part.page_label, publication.page_label) if label]


def running(runs: Text, width: float, frame: Frame, bold: bool = False) -> tuple[TextLine, ...]:
    """Sets a running head or foot. Small type, cut short if it would crowd out the text."""
    pen = frame.pen(RUNNING_SCALE, GREY, bold)
    lines = wrap(runs, width, pen)
    if len(lines) > _RUNNING_LINES:
        return (*lines[: _RUNNING_LINES - 1], *wrap(text("…"), width, pen))
    return lines


def filed_lines(filed: FiledBlock, page: int, pages: int, frame: Frame) -> tuple[TextLine, ...]:
    """Sets the filed block of one page. It is never cut short."""
    lines = (*filed.lines, numbered(filed.page_label, page, pages))
    return tuple(line for words in lines for line in wrap(text(words), 250, frame.pen(RUNNING_SCALE)))


def _head(publication: Publication, part: Part, frame: Frame) -> tuple[tuple[TextLine, ...], tuple[TextLine, ...]]:
    if part.kind != "pages" and not part.filed:
        return (), ()
    right = (
        filed_lines(part.filed, 888, 888, frame) if part.filed else running(publication.head, frame.width * 0.48, frame)
    )
    taken = max((line.width + 16 for line in right), default=0)
    return running(part.head, frame.width - taken, frame, bold=True), right


def _foot(publication: Publication, part: Part, frame: Frame) -> tuple[TextLine, ...]:
    # The page numbers are not known yet, so room is left for three digits.
    labels = [
        running(text(numbered(label, 888, 888)), frame.width / 2, frame) for label in page_labels(publication, part)
    ]
    taken = max((line.width + 16 for lines in labels for line in lines), default=0)
    lines = (*part.foot, text(publication.style.footer))
    return tuple(line for runs in lines for line in running(runs, frame.width - taken, frame))
