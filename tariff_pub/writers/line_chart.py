"""Where the lines and labels of a line chart stand, so that PDF, Word and HTML draw the same picture."""

import math
from collections.abc import Iterator
from decimal import Decimal
from io import BytesIO
from itertools import pairwise
from typing import NamedTuple

from tariff_pub.doctree.blocks import LineChart
from tariff_pub.writers.escaping import escape
from tariff_pub.writers.looks import GREY, HAIRLINE

HEIGHT, TYPE_SIZE = 230, 8.5  # points
_LEFT, _RIGHT, _AXIS_ROOM, _KEY_LEADING, _LABEL_ROOM = 46, 24, 24, 13, 52
_COLOURS = ("#c2570c", "#3f7d20", "#6b4c9a", "#555555")  # after the house colour
_PIXELS_PER_POINT = 4


class Stroke(NamedTuple):
    """A line through points, which are measured right and down from the chart's top left corner."""

    points: list[tuple[float, float]]
    colour: str
    weight: float
    dashed: bool = False


class ChartLabel(NamedTuple):
    """Words on a baseline. `share` of their width stands to the left of `x`."""

    words: str
    x: float
    y: float
    share: float


def drawn(chart: LineChart, width: float, colour: str) -> tuple[list[Stroke], list[ChartLabel]]:
    """The grid, the lines and the key. Every second line is dashed, so that they differ in black and white."""
    points = [point for line in chart.lines for point in line.points]
    levels = _levels([value for _, value in points])
    first, last = min(at for at, _ in points), max(at for at, _ in points)
    top, bottom = _KEY_LEADING * len(chart.lines) + 12, HEIGHT - _AXIS_ROOM

    def across(at: int) -> float:
        return _LEFT + (width - _LEFT - _RIGHT) * ((at - first) / (last - first) if last > first else 0.5)

    def down(value: Decimal) -> float:
        return bottom - (bottom - top) * float((value - levels[0]) / (levels[-1] - levels[0]))

    strokes = [Stroke([(_LEFT, down(level)), (width - _RIGHT, down(level))], HAIRLINE, 0.4) for level in levels]
    labels = [ChartLabel(f"{level:,f}", _LEFT - 6, down(level) + 3, 1) for level in levels]
    taken = math.inf
    for at, words in reversed(chart.ticks):  # the latest matters most; earlier ones are named where there is room
        strokes.append(Stroke([(across(at), bottom), (across(at), bottom + 3)], GREY, 0.4))
        if across(at) <= taken - _LABEL_ROOM:
            taken = across(at)
            labels.append(ChartLabel(words, taken, bottom + 14, 0.5))
    for number, line in enumerate(chart.lines):
        ink, level, dashed = (
            (colour, *_COLOURS)[number % (len(_COLOURS) + 1)],
            _KEY_LEADING * number + 6,
            number % 2 == 1,
        )
        path = [(across(at), down(value)) for at, value in line.points]
        strokes += Stroke(path, ink, 1.6, dashed), Stroke([(_LEFT, level), (_LEFT + 22, level)], ink, 1.6, dashed)
        strokes += [Stroke([(x - 1.8, y), (x + 1.8, y)], ink, 3.6) for x, y in path]
        labels.append(ChartLabel(line.label, _LEFT + 28, level + 3, 0))
    return strokes, labels


def _levels(values: list[Decimal]) -> list[Decimal]:
    """Round figures for the grid, which always includes zero."""
    low, high = min(*values, Decimal(0)), max(*values, Decimal(0))
    span = (high - low) or Decimal(1)
    steps = (Decimal(digit).scaleb(span.adjusted() + power) for power in (-1, 0) for digit in (1, 2, 5))
    step = next(step for step in steps if span <= 7 * step)
    start = math.floor(low / step)
    return [step * count for count in range(start, max(math.ceil(high / step), start + 1) + 1)]


def spoken(chart: LineChart) -> str:
    """The chart in words, for screen readers."""
    names = dict(chart.ticks)
    lines = (
        f"{line.label}: " + "; ".join(f"{names.get(at, at)}, {value:,f}" for at, value in line.points)
        for line in chart.lines
    )
    return ". ".join((chart.title, *lines))


def as_svg(chart: LineChart, width: float, colour: str) -> str:
    """The chart for a web page."""
    strokes, labels = drawn(chart, width, colour)
    shapes = [
        f'<polyline fill="none" stroke="{each.colour}" stroke-width="{each.weight}" '
        + ('stroke-dasharray="5 3" ' if each.dashed else "")
        + f'points="{" ".join(f"{x:.1f},{y:.1f}" for x, y in each.points)}"/>'
        for each in strokes
    ]
    anchors = {0: "start", 0.5: "middle", 1: "end"}
    shapes += [
        f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchors[share]}">{escape(words)}</text>'
        for words, x, y, share in labels
    ]
    opening = f'viewBox="0 0 {width} {HEIGHT}" font-size="{TYPE_SIZE}" fill="currentColor"'
    return f'<svg role="img" aria-label="{escape(spoken(chart))}" {opening}>{"".join(shapes)}</svg>'


def as_png(chart: LineChart, width: float, colour: str, font_file: bytes) -> bytes:
    """The chart as a picture that every version of Word shows."""
    from PIL import Image, ImageDraw, ImageFont

    scale = _PIXELS_PER_POINT
    image = Image.new("RGB", (round(width * scale), HEIGHT * scale), "white")
    canvas, font = ImageDraw.Draw(image), ImageFont.truetype(BytesIO(font_file), round(TYPE_SIZE * scale))
    strokes, labels = drawn(chart, width, colour)
    for stroke in strokes:
        for piece in _dashes(stroke.points) if stroke.dashed else [stroke.points]:
            canvas.line([(x * scale, y * scale) for x, y in piece], stroke.colour, round(stroke.weight * scale))
    for words, x, y, share in labels:
        canvas.text((x * scale - font.getlength(words) * share, y * scale), words, GREY, font, anchor="ls")
    saved = BytesIO()
    image.save(saved, "PNG")
    return saved.getvalue()


def _dashes(points: list[tuple[float, float]]) -> Iterator[list[tuple[float, float]]]:
    for (x, y), (to_x, to_y) in pairwise(points):
        length = math.hypot(to_x - x, to_y - y)
        for start in range(0, math.ceil(length), 8):
            shares = start / length, min((start + 5) / length, 1)
            yield [(x + (to_x - x) * share, y + (to_y - y) * share) for share in shares]
