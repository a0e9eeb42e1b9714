"""Fits a table to the page: its type size, its column widths and the padding that aligns its decimals."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from tariff_pub.doctree.blocks import Align, Table, TableCell, TableRow
from tariff_pub.doctree.text import Text
from tariff_pub.writers.figures import tail
from tariff_pub.writers.fonts import Family
from tariff_pub.writers.looks import CELL_INDENT, CELL_PADDING, SCRIPT_SCALE

_SHRINK = (1, 0.92, 0.84, 0.76)
# In ems: a longer word is broken; text is not squeezed below a readable measure; a heading may wrap beyond its limit.
_LONGEST_WORD, _READABLE, _HEADING, _ROOMY = 16, 11, 13, 7.5
_STACKED = 5.8  # ems for a column of figures in which the new one stands under the old
MARK_GAP = 0.25  # ems between deleted words and those that replace them


@dataclass(frozen=True, slots=True)
class TableGrid:
    """A table with the type size and column widths, in points, at which it fits."""

    table: Table
    size: float
    widths: list[float]
    pads: dict[tuple[int, Text], float]  # ems to leave at the right of a figure, by column and figure


def placed(row: TableRow, columns: int) -> Iterator[tuple[int, TableCell]]:
    """Each cell with its first column, filled out or cut so that the row is exactly as wide as its table."""
    column = 0
    for number, cell in enumerate(row.cells, 1):
        if column >= columns:
            return
        if column + cell.span > columns or (row.kind == "group" and number == len(row.cells)):
            cell = TableCell(cell.text, columns - column, cell.indent)
        yield column, cell
        column += cell.span
    yield from ((blank, TableCell()) for blank in range(column, columns))


def alignment(table: Table, column: int, cell: TableCell) -> Align:
    """How a cell is aligned: as its column, unless it spans several."""
    if cell.span == 1:
        return table.columns[column]
    return "left" if table.columns[column] == "left" or cell.span == len(table.columns) else "center"


def inset(table: Table, column: int, cell: TableCell) -> float:
    """A cell's left indent in points. Words that follow a column of figures stand back from it."""
    follows_figures = column > 0 and table.columns[column] == "left" != table.columns[column - 1]
    steps = cell.indent + 1 if follows_figures else cell.indent
    return steps * CELL_INDENT


def decimal_pads(table: Table, fonts: Family, language: str) -> dict[tuple[int, Text], float]:
    """The ems to leave at the right of each figure, so that a column's decimal marks line up."""
    tails: dict[tuple[int, Text], float] = {}
    longest = [0.0] * len(table.columns)
    for row in table.rows:
        face = fonts.regular if row.kind == "body" else fonts.bold
        for column, cell in placed(row, len(table.columns)):
            if table.columns[column] == "decimal" and cell.span == 1 and (found := tail(cell.text, language)):
                width = tails[column, cell.text] = face[found[0]] + face[found[1]] * SCRIPT_SCALE
                longest[column] = max(longest[column], width)
    return {key: longest[key[0]] - width for key, width in tails.items()}


def fit(table: Table, width: float, size: float, fonts: Family, language: str) -> list[TableGrid]:
    """Sizes a table's type and columns to `width`.

    One grid, or several that each repeat the first column if even small type cannot hold them all.
    """
    pads = decimal_pads(table, fonts, language)
    least, natural, wanted = _measure(table, fonts, pads, size)
    readable = [max(low, min(high, _READABLE)) for low, high in zip(least, natural, strict=True)]
    count = len(table.columns)
    room = width - 2 * CELL_PADDING * count
    if sum(readable) * size * _SHRINK[-1] > room:  # small type would not keep old and new figures on one line either
        readable = [
            max(low, min(high, _STACKED)) if align == "decimal" else high
            for low, high, align in zip(least, readable, table.columns, strict=True)
        ]
    size *= next((shrink for shrink in _SHRINK if sum(readable) * size * shrink <= room), _SHRINK[-1])
    if sum(least) * size > room and count > 2:
        half = (count + 2) // 2
        panels = replace(_panel(table, range(1, half)), notes=()), _panel(table, range(half, count))
        return [grid for panel in panels for grid in fit(panel, width, size / _SHRINK[-1], fonts, language)]
    ems = room / size
    steps = [[0.0] * count, least, readable, *_growth(table, readable, natural, wanted, ems)]
    # Find the two sets of widths that the page falls between, and go part of the way from one to the other.
    low, high = next((low, high) for low, high in pairwise(steps) if sum(high) >= ems)
    share = (ems - sum(low)) / (sum(high) - sum(low))
    widths = [(a + (b - a) * share) * size + 2 * CELL_PADDING for a, b in zip(low, high, strict=True)]
    return [TableGrid(table, size, widths, pads)]


def _growth(
    table: Table, readable: list[float], natural: list[float], wanted: list[float], ems: float
) -> list[list[float]]:
    """Ever wider sets of columns, the last of which fills the page whatever its width."""
    aligns = table.columns
    if table.widths:
        agreed = list(map(max, readable, table.widths))
        return [agreed, [width if given else width + ems for width, given in zip(agreed, table.widths, strict=True)]]
    words = [column for column, align in enumerate(aligns) if align == "left"]
    labels = max(words, key=lambda column: max(natural[column], _READABLE), default=None)
    # Line numbers stay narrow. Slack goes to the labels, which keeps the figures together, unless words end the row.
    grows = [labels is None or column >= words[0] for column in range(len(aligns))]
    roomy = [max(width + 1, _ROOMY) if grow else width for width, grow in zip(wanted, grows, strict=True)]
    shared = labels is None or aligns[-1] == "left"
    takes_slack = grows if shared else [column == labels for column in range(len(aligns))]
    ample = [width + ems if takes else width for width, takes in zip(roomy, takes_slack, strict=True)]
    return [natural, wanted, roomy, ample]


def _measure(
    table: Table, fonts: Family, pads: dict[tuple[int, Text], float], size: float
) -> tuple[list[float], list[float], list[float]]:
    """By column, in ems: the longest word, the longest body cell, and the longest cell with headings counted."""
    count = len(table.columns)
    least, natural, wanted = [1.0] * count, [1.0] * count, [1.0] * count
    spans = []
    for number, row in enumerate((*table.head, *table.rows)):
        heading = number < len(table.head)
        for column, cell in placed(row, count):
            word, line = _extent(cell.text, heading or row.kind != "body", fonts)
            extra = inset(table, column, cell) / (size * _SHRINK[-1]) + pads.get((column, cell.text), 0) + 0.1
            word = min(word + extra, _LONGEST_WORD)
            if cell.span > 1:
                spans.append(
                    (range(column, column + cell.span), word, min(line + extra, _HEADING * cell.span) if heading else 0)
                )
                continue
            least[column] = max(least[column], word)
            longest = wanted if heading else natural
            longest[column] = max(longest[column], min(line + extra, _HEADING) if heading else line + extra)
    # What a spanning cell still lacks is shared evenly among its columns.
    for columns, word, line in spans:
        for widths, needed in ((least, word), (wanted, line)):
            lacking = needed - sum(widths[column] for column in columns)
            for column in columns:
                widths[column] += max(lacking, 0) / len(columns)
    natural = list(map(max, least, natural))
    return least, natural, list(map(max, natural, wanted))


def _extent(cell: Text, bold: bool, fonts: Family) -> tuple[float, float]:
    """The widths of the longest word and the longest line."""
    word = line = longest_word = longest_line = 0.0
    change = None
    for run in cell:
        face = fonts.bold if bold or run.bold else fonts.regular
        scale = SCRIPT_SCALE if run.script else 1
        if change == "deleted" and run.change == "inserted":
            word, line = 0, line + MARK_GAP
        change = run.change
        for line_number, words in enumerate(run.text.split("\n")):
            line = (0 if line_number else line) + face[words] * scale
            longest_line = max(longest_line, line)
            for number, piece in enumerate(words.split(" ")):
                word = (0 if number or line_number else word) + face[piece] * scale
                longest_word = max(longest_word, word)
    return longest_word, longest_line


def _panel(table: Table, columns: range) -> Table:
    kept = [0, *columns]

    def cut(row: TableRow) -> TableRow:
        cells = [
            replace(cell, span=span)
            for column, cell in placed(row, len(table.columns))
            if (span := sum(column <= keep < column + cell.span for keep in kept))
        ]
        return replace(row, cells=tuple(cells))

    aligns = tuple(table.columns[keep] for keep in kept)
    head, rows = tuple(map(cut, table.head)), tuple(map(cut, table.rows))
    return replace(table, columns=aligns, head=head, rows=rows, widths=())
