"""Puts a PDF page in reading order: ruled tables cell by cell, and boxes or columns that stand side by side in turn."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations, pairwise
from typing import NamedTuple

from tariff_pub.intake.documents.passages import PRICE, Span
from tariff_pub.intake.documents.pdf_lines import PageLine, lines_of
from tariff_pub.intake.documents.pdf_rules import SLACK, Rule
from tariff_pub.intake.documents.pdf_words import Word

_MAX_RULES = 600  # more make a drawing or a form
_CELL_LINES = 8  # a box with more is a frame round text, not a cell
_COLUMN_LINES = 5  # that must agree before a page is taken to be in columns
_PROSE_CHARACTERS = 28
_NUMBER = re.compile(r"[-($£€ ]*[\d.,]*\d[ )%¢]*")


class _Box(NamedTuple):
    left: float
    right: float
    bottom: float
    top: float

    def beside(self, other: "_Box") -> bool:
        return min(self.top, other.top) - max(self.bottom, other.bottom) > SLACK


class _Region(NamedTuple):
    """Lines that are read together, when the reading comes down to `box`."""

    box: _Box
    lines: list[PageLine]


def reading_order(words: Sequence[Word], level: Sequence[Rule], upright: Sequence[Rule]) -> list[PageLine]:
    """The page's lines, in the order in which a person reads them."""
    regions: list[_Region] = []
    loose = list(words)
    for frame_level, frame_upright in _frames(level, upright) if len(level) + len(upright) < _MAX_RULES else ():
        boxed: dict[_Box, list[Word]] = {}
        for word in loose:
            if box := _box_round(word, frame_level, frame_upright):
                boxed.setdefault(box, []).append(word)
        boxes = {box: lines_of(inside) for box, inside in boxed.items()}
        found, read = _panels(boxes) or _grid(boxes) or ([], [])
        taken = {id(word) for box in read for word in boxed[box]}
        loose = [word for word in loose if id(word) not in taken]
        regions += found
    placed = [(line.baseline, 0.0, [line]) for line in _columns_in_turn(lines_of(loose))]
    for region in sorted(regions, key=lambda each: (-round(each.box.top / (2 * SLACK)), each.box.left)):
        stands_apart = any(other is not region and other.box.beside(region.box) for other in regions)
        lines = [replace(region.lines[0], opens=stands_apart), *region.lines[1:]]
        at = next((i for i, each in enumerate(placed) if each[0] < region.box.top - 2 * SLACK), len(placed))
        placed.insert(at, (region.box.top, region.box.left, lines))
    return [line for _, _, lines in placed for line in lines]


def _frames(level: Sequence[Rule], upright: Sequence[Rule]) -> list[tuple[list[Rule], list[Rule]]]:
    """The sets of rules that touch each other, smallest first, so that a table is found before the page's border."""
    frames: list[tuple[set[Rule], set[Rule]]] = []
    for post in upright:
        bars = {
            bar
            for bar in level
            if bar.start - SLACK <= post.at <= bar.end + SLACK and post.start - SLACK <= bar.at <= post.end + SLACK
        }
        met = [frame for frame in frames if frame[0] & bars]
        frames = [frame for frame in frames if not frame[0] & bars]
        frames.append((bars.union(*(each[0] for each in met)), {post}.union(*(each[1] for each in met))))
    ordered = [(sorted(bars), sorted(posts)) for bars, posts in frames if len(bars) > 1]
    return sorted(ordered, key=lambda frame: frame[0][-1].at - frame[0][0].at)


def _box_round(word: Word, level: Sequence[Rule], upright: Sequence[Rule]) -> _Box | None:
    x, y = (word.left + word.right) / 2, word.baseline + 0.3 * word.size
    posts = [post.at for post in upright if post.start <= y <= post.end]
    # A table may be open at its sides.
    left = max((at for at in posts if at < x), default=min(bar.start for bar in level))
    right = min((at for at in posts if at >= x), default=max(bar.end for bar in level))
    # A line that stops short of either side only underlines words.
    bars = [bar.at for bar in level if bar.start - SLACK <= left and right <= bar.end + SLACK]
    below, above = [at for at in bars if at < y], [at for at in bars if at >= y]
    return _Box(left, right, below[-1], above[0]) if below and above and left < x < right else None


def _panels(boxes: dict[_Box, list[PageLine]]) -> tuple[list[_Region], list[_Box]] | None:
    """Boxes side by side that each hold labels and prices of their own."""
    priced = [box for box, lines in boxes.items() if len(lines) > 2 and any(map(_is_labelled_price, lines))]
    if not any(one.beside(other) for one, other in combinations(priced, 2)):
        return None
    return [_Region(box, lines) for box, lines in boxes.items()], list(boxes)


def _is_labelled_price(line: PageLine) -> bool:
    return len(line.cells) > 1 and not PRICE.search(line.cells[0]) and bool(PRICE.search(line.cells[-1]))


def _grid(boxes: dict[_Box, list[PageLine]]) -> tuple[list[_Region], list[_Box]] | None:
    """A table with a rule round every cell. A cell that is merged downwards holds for each of its rows."""
    cells = [box for box in boxes if any(box.beside(other) for other in boxes if other != box)]
    if not cells or not all(_is_one_cell(boxes[box]) for box in cells):
        return None
    columns = sorted({box.left for box in cells})
    rows: list[PageLine] = []
    last: list[_Box] = []
    for top in sorted({box.top for box in boxes}, reverse=True):
        row = sorted(box for box in boxes if box.bottom + SLACK < top <= box.top + SLACK)
        if not row or row == last:
            continue
        last = row
        if row[0] not in cells:
            rows += boxes[row[0]]  # a title or a note across the table
            continue
        lines = [line for box in row for line in boxes[box]]
        filled = [(" ".join(line.text for line in boxes[box]), box) for box in row]
        parts = [(text, span) for text, box in filled for span in _spans(box, columns, text)]
        texts, spans = zip(*parts, strict=True)
        baseline = boxes[min(row, key=lambda box: box.top - box.bottom)][0].baseline
        rows.append(PageLine(texts, spans, baseline, lines[0].size, all(line.bold for line in lines)))
    lefts, rights, bottoms, tops = zip(*boxes, strict=True)
    return [_Region(_Box(min(lefts), max(rights), min(bottoms), max(tops)), rows)], list(boxes)


def _spans(box: _Box, columns: Sequence[float], text: str) -> list[Span]:
    """A price in a cell that is merged sideways holds for each of its columns."""
    inner = [left for left in columns if box.left + SLACK < left < box.right - SLACK and PRICE.match(text)]
    return list(pairwise([box.left, *inner, box.right]))


def _is_one_cell(lines: list[PageLine]) -> bool:
    """Where only the columns are ruled, one box holds the figures of several rows."""
    figures = [cell for line in lines for cell in line.cells if PRICE.search(cell) or _NUMBER.fullmatch(cell)]
    return len(lines) <= _CELL_LINES and len(figures) < 2


def _columns_in_turn(lines: list[PageLine]) -> list[PageLine]:
    """Where text runs in two columns with no rule between them, the left one is read before the right."""
    ordered: list[PageLine] = []
    start = 0
    while start < len(lines):
        end, gutter = _columns_from(lines, start)
        if gutter is None:
            ordered.append(lines[start])
        else:
            ordered += [*_side(lines[start:end], gutter, right=False), *_side(lines[start:end], gutter, right=True)]
        start = end
    return ordered


def _columns_from(lines: list[PageLine], start: int) -> tuple[int, float | None]:
    """Where the two columns that begin at that line end, and their gutter; None if none begin there."""
    gutter = next(filter(None, map(_second_column, lines[start : start + 4])), None)
    if gutter is not None and lines[start].spans[-1][0] > gutter > lines[start].spans[0][1]:
        crossing = (i for i in range(start, len(lines)) if any(left < gutter < right for left, right in lines[i].spans))
        end = next(crossing, len(lines))
        # A wide gap parts the columns from the foot of the page.
        gaps = (i for i in range(start + 1, end) if lines[i - 1].baseline - lines[i].baseline > 4 * lines[i].size)
        end = next(gaps, end)
        agreeing = [line for line in lines[start:end] if _second_column(line)]
        priced = sum(len(line.cells) > 3 for line in agreeing)
        if len(agreeing) >= _COLUMN_LINES or priced > 1:
            return end, gutter
    return start + 1, None


def _second_column(line: PageLine) -> float | None:
    """Just left of where a second column starts, if the line holds two runs of prose or two labelled prices."""
    cells = line.cells
    if len(cells) == 2 and all(len(cell) > _PROSE_CHARACTERS and not PRICE.match(cell) for cell in cells):
        return line.spans[1][0] - line.size
    is_price = [bool(PRICE.match(cell)) for cell in cells]
    labelled = is_price == [False, True, False, True] and cells[2][:1].isupper() and len(cells[2]) > 8
    return line.spans[2][0] - line.size if labelled else None


def _side(lines: list[PageLine], gutter: float, right: bool) -> Iterator[PageLine]:
    for line in lines:
        if kept := [
            (cell, span) for cell, span in zip(line.cells, line.spans, strict=True) if (span[0] > gutter) == right
        ]:
            yield replace(line, cells=tuple(cell for cell, _ in kept), spans=tuple(span for _, span in kept))
