"""Sets a table as strips: one for each row, or for each line of a very tall row."""

from collections.abc import Callable, Iterable
from itertools import accumulate, pairwise

from tariff_pub.doctree.blocks import TableRow
from tariff_pub.writers.grid import TableGrid, alignment, inset, placed
from tariff_pub.writers.looks import CELL_PADDING, HAIRLINE, INK
from tariff_pub.writers.pdf.lines import TextLine, box, wrap
from tariff_pub.writers.pdf.strips import BASELINE, Frame, Strip, Tag, noted

_LEADING = 1.24
_PADDING = 2.3
_SLACK_AT_LEFT = {"left": 0, "center": 0.5, "right": 1, "decimal": 1}  # as a share of a cell's spare width
_UNSPLIT_LINES = 12
_UNSPLIT_TABLE = 290  # points


def table_strips(grid: TableGrid, frame: Frame, parent: Tag, continued: Callable[[], list[Strip]]) -> list[Strip]:
    """Sets a fitted table with its rules, its tags and the places where it may break.

    `continued` sets the title that stands above the table on its later pages.
    """
    table = grid.table
    tag = parent.add("Table")
    head_tag = tag.add("THead") if table.head else tag
    head = [strip for row in table.head for strip in _row(row, "head", grid, frame, head_tag)]
    body_tag = tag.add("TBody") if table.rows else tag
    # A reader gains nothing from a table that is mostly headings, so a narrow one has them along the top only.
    cells = [len(list(placed(row, len(table.columns)))) for row in table.rows]
    labelled = not table.head or sum(cells) >= 2 * len(cells) + len(table.head) * len(table.columns)
    role = "labelled" if labelled and table.columns[0] == "left" else "body"
    rows = [_row(row, role, grid, frame, body_tag) for row in table.rows]
    body = [strip for row in rows for strip in row]
    strips = head + body
    if not strips:
        return []
    for strip, top in ((strips[0], 0), (strips[-1], strips[-1].height - 0.8)):
        strip.ink += box(0, top, frame.width, 0.8, frame.style.colour)
    short = sum(strip.height for strip in strips) < _UNSPLIT_TABLE
    _repeat_headings(head if short else continued() + head, zip(table.rows, rows, strict=True), frame)
    for strip in strips if short else (*head, *body[:2], *body[-3:]):
        strip.keep = True
    for place, (row, below) in enumerate(pairwise(table.rows)):
        opens_group = place and table.rows[place - 1].leads and row.indent == below.indent
        if opens_group or below.kind == "total":
            rows[place][-1].keep = True  # one row of a group never closes a page, and a total never opens one
    strips[0].before, strips[-1].after = 4, 4 if table.notes else 11
    strips[-1].keep = bool(table.notes)
    return strips


def _repeat_headings(head: list[Strip], rows: Iterable[tuple[TableRow, list[Strip]]], frame: Frame) -> None:
    """A new page repeats the table's head, and the leading rows that its first row is indented under."""
    leading: list[tuple[int, list[Strip]]] = []
    for row, strips in rows:
        indent = row.indent
        leading = [(outer, above) for outer, above in leading if outer < indent]
        repeated = (*head, *(strip for _, above in leading for strip in above))
        if sum(strip.height for strip in repeated) < frame.height / 4:
            for strip in strips:
                strip.head = repeated
        if row.leads:
            leading.append((indent, strips))


def _row(row: TableRow, role: str, grid: TableGrid, frame: Frame, parent: Tag) -> list[Strip]:
    table, style, heading = grid.table, frame.style, role == "head"
    pen = frame.pen(grid.size / style.font_size, style.colour if heading else INK, heading or row.kind != "body")
    edges = [0, *accumulate(grid.widths)]
    row_tag = parent.add("TR")
    cells: list[tuple[Tag, list[tuple[float, TextLine]]]] = []
    spanned = []
    for column, cell in placed(row, len(table.columns)):
        labels = role == "labelled" and not column and cell.span < len(table.columns)
        scope = "" if not cell.text else "/Column" if heading else "/Row" if labels else ""
        entries = (f"/Scope{scope}" if scope else "") + (f"/ColSpan {cell.span}" if cell.span > 1 else "")
        tag = row_tag.add("TH" if scope else "TD", f"/A<</O/Table{entries}>>" if entries else "")
        left = edges[column] + CELL_PADDING + inset(table, column, cell)
        right = edges[column + cell.span] - CELL_PADDING
        if not heading and cell.span == 1:
            right -= grid.pads.get((column, cell.text), 0) * grid.size
        align = alignment(table, column, cell)
        share = _SLACK_AT_LEFT[align]
        lines = wrap(cell.text, max(right - left, grid.size), pen)
        cells.append((tag, [(left + (right - left - line.width) * share, line) for line in lines]))
        if heading and cell.span > 1 and cell.text:
            spanned.append((left, right - left))
    count = max(1, *(len(lines) for _, lines in cells))
    leading = grid.size * _LEADING
    step = count if count <= _UNSPLIT_LINES else 1
    strips = []
    for first in range(0, count, step):
        top = 0 if first else _PADDING + (2 if row.kind == "group" else 0)
        strip = Strip(top + step * leading + (_PADDING if first + step == count else 0), keep=row.leads)
        for tag, set_lines in cells:
            # Column headings stand at the bottom of their cells.
            drop = step - len(set_lines) if heading and step > 1 else 0
            for number, (x, line) in enumerate(set_lines[first : first + step], drop):
                strip.lines.append((tag, x, top + number * leading + grid.size * (BASELINE - 0.04), line))
        if heading:
            strip.ink = box(0, 0, frame.width, strip.height + 0.2, style.tint)
        strips.append(strip)
    last = strips[-1]
    if not heading or row is table.head[-1]:
        last.ink += box(0, last.height - 0.4, frame.width, 0.4, style.colour if heading else HAIRLINE)
    else:
        # Clear of the next row's tint, which a screen would otherwise draw over the rule.
        last.ink += "".join(box(left, last.height - 1.5, width, 0.4, style.colour) for left, width in spanned)
    if row.kind == "total":
        strips[0].ink += box(0, -0.4, frame.width, 0.6, INK)
    return noted(strips, row)
