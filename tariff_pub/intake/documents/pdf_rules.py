"""The straight lines drawn on a PDF page: the rules of its tables and boxes, and those that strike words out."""

import ctypes
from collections.abc import Iterable, Iterator
from itertools import islice, pairwise
from typing import Any, NamedTuple

from pypdfium2 import raw

Point = tuple[float, float]
Stroke = tuple[Point, Point]

SLACK = 2.5  # points by which lines may miss each other and still meet; no rule is thicker
_MAX_STROKES = 20_000  # a page with more is a drawing
_MAX_SEGMENTS = 2_000


class Rule(NamedTuple):
    """A level or an upright line. `at` is its height or its distance from the left; it runs from `start` to `end`."""

    at: float
    start: float
    end: float


def page_strokes(page: Any) -> list[Stroke]:
    """The page's straight lines, whether stroked or drawn as thin filled bars."""
    objects = (raw.FPDFPage_GetObject(page, index) for index in range(raw.FPDFPage_CountObjects(page)))
    paths = (each for each in objects if raw.FPDFPageObj_GetType(each) == raw.FPDF_PAGEOBJ_PATH)
    strokes = list(islice((stroke for path in paths for stroke in _strokes(path)), _MAX_STROKES))
    return strokes if len(strokes) < _MAX_STROKES else []


def rules(strokes: Iterable[Stroke], cos: float = 1, sin: float = 0) -> tuple[list[Rule], list[Rule]]:
    """The level rules and the upright ones, as seen along text at that angle, with their pieces joined up."""
    level, upright = [], []
    for stroke in strokes:
        (x0, y0), (x1, y1) = ((x * cos + y * sin, y * cos - x * sin) for x, y in stroke)
        if abs(y1 - y0) < 1 and abs(x1 - x0) > SLACK:
            level.append(Rule(y0, min(x0, x1), max(x0, x1)))
        elif abs(x1 - x0) < 1 and abs(y1 - y0) > SLACK:
            upright.append(Rule(x0, min(y0, y1), max(y0, y1)))
    return _joined(level), _joined(upright)


def _joined(pieces: list[Rule]) -> list[Rule]:
    lines: list[list[Rule]] = []
    for piece in sorted(pieces):
        if lines and piece.at - lines[-1][0].at < SLACK / 2:
            lines[-1].append(piece)
        else:
            lines.append([piece])
    whole: list[Rule] = []
    for line in lines:
        first, *others = sorted(line, key=lambda piece: piece.start)
        whole.append(first._replace(at=line[0].at))
        for piece in others:
            if piece.start <= whole[-1].end + SLACK:
                whole[-1] = whole[-1]._replace(end=max(piece.end, whole[-1].end))
            else:
                whole.append(piece._replace(at=line[0].at))
    return whole


def _strokes(path: Any) -> Iterator[Stroke]:
    fill, stroked = ctypes.c_int(), ctypes.c_int()
    raw.FPDFPath_GetDrawMode(path, fill, stroked)
    for points in _outlines(path):
        xs, ys = [x for x, _ in points], [y for _, y in points]
        if stroked.value:
            yield from pairwise(points)
        elif fill.value and max(ys) - min(ys) < SLACK:
            middle = (min(ys) + max(ys)) / 2
            yield (min(xs), middle), (max(xs), middle)
        elif fill.value and max(xs) - min(xs) < SLACK:
            middle = (min(xs) + max(xs)) / 2
            yield (middle, min(ys)), (middle, max(ys))


def _outlines(path: Any) -> list[list[Point]]:
    """The corners of each unbroken part of a path, in the page's own measure."""
    matrix, x, y = raw.FS_MATRIX(), ctypes.c_float(), ctypes.c_float()
    raw.FPDFPageObj_GetMatrix(path, matrix)
    outlines: list[list[Point]] = []
    for index in range(min(raw.FPDFPath_CountSegments(path), _MAX_SEGMENTS)):
        segment = raw.FPDFPath_GetPathSegment(path, index)
        raw.FPDFPathSegment_GetPoint(segment, x, y)
        if not outlines or raw.FPDFPathSegment_GetType(segment) != raw.FPDF_SEGMENT_LINETO:
            outlines.append([])
        across, up = x.value, y.value
        outlines[-1].append(
            (matrix.a * across + matrix.c * up + matrix.e, matrix.b * across + matrix.d * up + matrix.f)
        )
        if raw.FPDFPathSegment_GetClose(segment):
            outlines[-1].append(outlines[-1][0])
    return outlines
