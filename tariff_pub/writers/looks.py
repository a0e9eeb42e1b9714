"""The type scale and spacing that PDF and Word share."""

from collections.abc import Sequence
from typing import NamedTuple

from tariff_pub.doctree.blocks import BarChart, Block, DisplayedFormula, Paragraph, Table
from tariff_pub.doctree.publication import Panel


class Look(NamedTuple):
    """The type and spacing of one paragraph style. `scale` is against the body size; spaces are in points."""

    scale: float = 1
    before: float = 0
    after: float = 6
    bold: bool = False
    italic: bool = False
    coloured: bool = False
    keep: bool = False
    indent: float = 0


LOOKS = {
    "body": Look(),
    "lead": Look(1.14, after=8),
    "note": Look(0.83, 3, 1),
    "quote": Look(italic=True, indent=18),
    "callout": Look(before=8, after=10, indent=8),
    "caption": Look(before=10, after=4, bold=True, keep=True),
    "title": Look(2.7, after=12, bold=True, coloured=True),
    "subtitle": Look(1.45, after=14),
    "headline": Look(1.65, 8, 8, bold=True, coloured=True, keep=True),  # like a title, but not in the contents
    "formula": Look(before=4, after=10),
    "item": Look(after=3),
    "h0": Look(1.15, 0, 0, bold=True, keep=True),
    "h1": Look(1.65, 18, 8, bold=True, coloured=True, keep=True),
    "h2": Look(1.2, 13, 4, bold=True, coloured=True, keep=True),
    "h3": Look(1.02, 10, 3, bold=True, keep=True),
    "h4": Look(1, 8, 3, bold=True, italic=True, keep=True),
    "h5": Look(1, 8, 3, italic=True, keep=True),
    "h6": Look(1, 8, 3, italic=True, keep=True),
}
TABLE_SCALE = 0.9
RUNNING_SCALE = 0.78
SCRIPT_SCALE = 0.7
PANEL_SCALE, PANEL_GAP = 0.9, 14  # of a fixed page's head and foot
SYMBOL_GUTTER = 38
INK, GREY, HAIRLINE, MUTED_BAR = "#1a1a1a", "#555555", "#c8cdd2", "#9aa7b3"
LIST_INDENT = 20
PARAGRAPH_INDENT = 26  # of numbered paragraphs
LETTER_HANG = 14.5  # the width of "(a) " in Word
DEEPEST_INDENT = 8
CELL_INDENT = 10
CELL_PADDING = 4.5
COVER_DROP = 150
LOGO_BOX = (170, 44)
ADDRESS_BOX = (260, 84)
CHART_LABELS, CHART_VALUES = 0.36, 0.16  # shares of the width


def introduces(block: Block, following: Block | None) -> bool:
    """Whether a paragraph must end on the page where the next block starts."""
    if not isinstance(block, Paragraph) or not block.text:
        return False
    return isinstance(following, Table | DisplayedFormula) or block.text[-1].text.endswith(":")


def bar_extents(chart: BarChart, width: float) -> list[tuple[float, float]]:
    """Where each bar starts and how long it is, when all share `width`."""
    values = [float(bar.value) for bar in chart.bars]
    low, high = min([0, *values]), max([0, *values])
    scale = width / ((high - low) or 1)
    return [((min(value, 0) - low) * scale, max(abs(value) * scale, 0.5)) for value in values]


def panel_widths(panels: Sequence[Panel], width: float) -> list[float]:
    """The width of each panel, when those that have none of their own share what is left."""
    share = (width - sum(panel.width for panel in panels)) / max(sum(not panel.width for panel in panels), 1)
    return [panel.width or max(share, 30) for panel in panels]


def numbered(label: str, page: object, pages: object) -> str:
    """Fills in a page label, such as "Page {page} of {pages}"."""
    return label.replace("{page}", str(page)).replace("{pages}", str(pages))
