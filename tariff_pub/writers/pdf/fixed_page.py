"""Measures and sets a part that is meant to be exactly one page, between a head and a foot in columns."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from tariff_pub.doctree.blocks import Block
from tariff_pub.doctree.publication import FixedPage, Panel, Part, Publication
from tariff_pub.doctree.style import Style
from tariff_pub.doctree.text import text
from tariff_pub.writers import looks
from tariff_pub.writers.pdf.flow import Flow
from tariff_pub.writers.pdf.lines import TextLine, wrap
from tariff_pub.writers.pdf.strips import BASELINE, LEADING, Frame, Tag
from tariff_pub.writers.targets import Targets

_SCALES = (1, 0.95, 0.9, 0.85, 0.8, 0.75, 0.7)
_SLACK_AT_LEFT = {"left": 0, "center": 0.5, "right": 1}
_NO_TARGETS = Targets(Publication("", ()))


class Band(NamedTuple):
    """A head or a foot: each line with its left edge and baseline, and the height of them all."""

    lines: tuple[tuple[float, float, TextLine], ...]
    height: float

    def rows(self) -> dict[float, tuple[TextLine, ...]]:
        """The lines that stand side by side, by their baseline."""
        return {level: tuple(line for _, at, line in self.lines if at == level) for _, level, _ in self.lines}


class FixedFrame(NamedTuple):
    """The room for text on a fixed page, which starts `top` points down the paper, with the head and the foot."""

    frame: Frame
    top: float
    head: Band
    foot: Band


def fixed_frame(style: Style, language: str, fixed: FixedPage) -> FixedFrame:
    """Sets the head and the foot. The text has what is left, less a gutter for margin symbols."""
    width, height = style.page(False)
    full = Frame(style, language, width - 2 * style.side_margin, height - 2 * style.top_margin)
    head, foot = _band(fixed.head, full), _band(fixed.foot, full)
    pen, lines, y = full.pen(looks.RUNNING_SCALE, looks.GREY), list(foot.lines), foot.height
    for line in (line for runs in (fixed.small_print, text(style.footer)) for line in wrap(runs, full.width, pen)):
        lines.append((0, y + 2 + pen.size * BASELINE, line))
        y += pen.size * LEADING
    foot = Band(tuple(lines), y + 2)
    room = full.height - head.height - foot.height - 2 * looks.PANEL_GAP
    frame = Frame(style, language, full.width - looks.SYMBOL_GUTTER, room)
    return FixedFrame(frame, style.top_margin + head.height + looks.PANEL_GAP, head, foot)


def text_height(blocks: Iterable[Block], frame: Frame) -> float:
    """The points that the blocks take on a page with no end."""
    height, below = 0.0, 0.0
    for before, own, after in (_extent(block, frame) for block in blocks):
        height += (max(before, below) if height else 0) + own
        below = after
    return height


def type_scale(blocks: Sequence[Block], frame: Frame) -> float | None:
    """How much the type must shrink for the blocks to fit the page. None if the smallest that can be read would not."""
    return next((scale for scale in _SCALES if text_height(blocks, scaled(frame, scale)) <= frame.height), None)


def scaled(frame: Frame, scale: float) -> Frame:
    """The same room, with smaller type."""
    return replace(frame, style=replace(frame.style, font_size=frame.style.font_size * scale))


@lru_cache(maxsize=4096)
def _extent(block: Block, frame: Frame) -> tuple[float, float, float]:
    """The space above a block, its height, and the space below."""
    strips = Flow(frame, Tag("Sect"), 0, _NO_TARGETS, []).part(Part((block,)), ())
    if not strips:
        return 0, 0, 0
    gaps = sum(max(above.after, strip.before) for above, strip in pairwise(strips))
    return strips[0].before, gaps + sum(strip.height for strip in strips), strips[-1].after


def _band(panels: Sequence[Panel], frame: Frame) -> Band:
    pen, left, height = frame.pen(looks.PANEL_SCALE), 0.0, 0.0
    placed = []
    for panel, width in zip(panels, looks.panel_widths(panels, frame.width), strict=True):
        lines = [line for runs in panel.lines for line in wrap(runs, width - 6, pen)]
        for number, line in enumerate(lines):
            x = left + (width - line.width) * _SLACK_AT_LEFT[panel.align]
            placed.append((x, pen.size * (BASELINE + number * LEADING), line))
        left, height = left + width, max(height, panel.height, len(lines) * pen.size * LEADING)
    return Band(tuple(placed), height)
