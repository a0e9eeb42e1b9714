"""Writes imported words as Markdown, exactly, with each price turned into a reference to its charge."""

import re
from collections.abc import Mapping, Sequence

from tariff_pub.importers.handbook.charges.prices import Price
from tariff_pub.importers.handbook.charges.table_prices import PriceRow
from tariff_pub.intake.documents.passages import BULLETS, Passage
from tariff_pub.library.resolve.placeholders import escape_markdown

_WIDTH = 108


def paragraph_markdown(text: str, prices: Sequence[Price]) -> str:
    """A paragraph as Markdown, with references in place of its prices."""
    markdown = _spliced(text, prices)
    return f"- {_opening(markdown[1:].lstrip())}" if text[0] in BULLETS else _wrapped(_opening(markdown))


def table_markdown(rows: Sequence[PriceRow], in_cells: Mapping[tuple[int, int], Sequence[Price]]) -> str:
    """A table as Markdown. `in_cells` are the prices among other words, by row and cell."""
    widest = max((row.passage for row in rows), key=lambda passage: len(passage.cells))
    grid = []
    for index, row in enumerate(rows):
        cells = [""] * len(widest.cells)
        for number, (cell, column) in enumerate(zip(row.passage.cells, _columns(row.passage, widest), strict=True)):
            cells[column] = _spliced(
                cell, [row.prices[number]] if number in row.prices else in_cells.get((index, number), ())
            )
        grid.append(cells)
    filled = [column for column in range(len(widest.cells)) if any(cells[column] for cells in grid)]
    head = grid.pop(0) if rows[0].is_head else [""] * len(widest.cells)
    lines = ([cells[column] for column in filled] for cells in (head, ["---"] * len(head), *grid))
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)


def _columns(row: Passage, widest: Passage) -> list[int]:
    """The column of each cell: where a row lacks some, that of the widest row's cell which is nearest on the page."""
    if not (row.spans and widest.spans) or len(row.cells) == 1:
        return list(range(len(row.cells)))
    columns: list[int] = []
    for index, (left, right) in enumerate(row.spans):
        free = range(columns[-1] + 1 if columns else 0, len(widest.cells) - len(row.cells) + index + 1)
        overlaps = [min(right, widest.spans[each][1]) - max(left, widest.spans[each][0]) for each in free]
        columns.append(free[overlaps.index(max(overlaps))])
    return columns


def _wrapped(markdown: str) -> str:
    """Lines break only before a letter and outside references, where Markdown sees just a space."""
    lines = [""]
    for word in re.findall(r"(?:\{\{.*?\}\}|\S| (?![A-Za-z]))+", markdown):
        if lines[-1] and len(lines[-1]) + len(word) > _WIDTH:
            lines.append(word)
        else:
            lines[-1] = f"{lines[-1]} {word}".lstrip()
    return "\n".join(lines)


def _spliced(text: str, prices: Sequence[Price]) -> str:
    parts, done = [], 0
    for price in prices:
        if (mention := price.mention) is None:
            return f"{{{{ {price.reference} | number }}}}"
        # The sign of a credit may stand apart from its digits, as in -$3.10; then the unit is printed too.
        whole = mention.number < 0 and text[mention.number_span[0]] in "0123456789."
        start, end = (mention.start, mention.end) if whole else mention.number_span
        parts += [_literal(text[done:start]), f"{{{{ {price.reference}{'' if whole else ' | number'} }}}}"]
        done = end
    return "".join([*parts, _literal(text[done:])])


def _literal(text: str) -> str:
    return re.sub(r"\{(?=[{%]|$)", "{{ '{' }}", escape_markdown(text))


def _opening(markdown: str) -> str:
    """Keeps a clause's own number, which Markdown would take for a list and renumber."""
    return re.sub(r"^(\d+(?=[.)](?: |$))|(?=[-+=]))", lambda match: f"{match[0]}\\", markdown, count=1)
