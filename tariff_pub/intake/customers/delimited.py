"""Splits the rows of a large CSV file into columns, and finds those that do not line up with the header."""

import csv
import io
import re
from collections import Counter, deque
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import TextIO

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.customers.batches import RowBatch, batch_of, joined
from tariff_pub.intake.customers.chunk import as_text
from tariff_pub.intake.files import reading
from tariff_pub.intake.limits import CELL_LINES, MB
from tariff_pub.intake.tables.layout import TableLayout
from tariff_pub.intake.tables.rows import InputRow, clean_cell, swallows_rows
from tariff_pub.intake.values.text import damaged

_CHARACTERS = 8 * MB
_LINES = 1024  # tried together, in a block that has some irregular row
_OPEN_QUOTE = 'a quotation mark (") opens a cell on this row and does not close it. Close or remove it.'


def text_batches(path: Path, layout: TableLayout) -> Iterator[RowBatch]:
    """The rows below the header, in batches.

    pyarrow splits each run of lines that has one full row to a line. Any other is read row by row.
    """
    with reading(path, None) as stream, io.TextIOWrapper(stream, layout.encoding) as text:
        try:
            yield from (batch for batch in _Splitter(text, layout).batches() if len(batch.rows))
        except UnicodeError:
            raise damaged(Source(str(path))) from None
        except csv.Error:
            raise TariffError("a cell is too long to be read. Export the file again.", Source(str(path))) from None


def _usual_cells(layout: TableLayout) -> int:
    """How many cells a row has: as many as the header, unless most rows end in a delimiter that the header lacks."""
    width = len(layout.header.cells)
    rows = [row.cells for row in layout.opening if row.line > layout.header.line]
    usual, count = next(iter(Counter(map(len, rows)).most_common(1)), (width, 0))
    only_blanks = not any(any(cells[width:]) for cells in rows if len(cells) == usual)
    return usual if usual > width and count * 2 > len(rows) and only_blanks else width


class _Splitter:
    """Reads one file from top to bottom, counting its lines."""

    def __init__(self, text: TextIO, layout: TableLayout) -> None:
        self.text, self.layout, self.delimiter = text, layout, layout.delimiter
        self.width, self.usual = len(layout.header.cells), _usual_cells(layout)
        self.headed = max(layout.columns.values()) + 1
        self.waiting: deque[str] = deque()  # lines that were read but not yet split
        self.done = 0

    def batches(self) -> Iterator[RowBatch]:
        self.done = sum(1 for _ in islice(self.text, self.layout.header.line - 1))
        lines: list[str] = []
        next(csv.reader(self._taken(lines), delimiter=self.delimiter, skipinitialspace=True))  # the header
        self.done += len(lines)
        while block := (self.text.read(_CHARACTERS) + self.text.readline()).rstrip("\x1a"):
            if batch := self._by_arrow(block):
                yield batch
                continue
            self.waiting.extend(io.StringIO(block))
            pieces = []
            while self.waiting:
                some = list(islice(self.waiting, _LINES))
                if piece := self._by_arrow("".join(some)):
                    for _ in some:
                        self.waiting.popleft()
                pieces.append(piece or self._row_by_row(len(some)))
            yield joined(pieces)

    def _by_arrow(self, block: str) -> RowBatch | None:
        """The lines as a batch, or None if they are not plainly one full row each."""
        # pyarrow takes a quotation mark after a space for part of the text.
        if '"' in block and ' "' in block and re.search(f'(?m)(?:^|{re.escape(self.delimiter)}) +"', block):
            return None
        # An open quotation mark would swallow this last row, and so be noticed.
        last = ("" if block.endswith("\n") else "\n") + self.delimiter * (self.usual - 1) + "\n"
        content, names = (block + last).encode(), [str(number) for number in range(self.usual)]
        try:
            table = pyarrow.csv.read_csv(
                pa.BufferReader(content),
                pyarrow.csv.ReadOptions(column_names=names, use_threads=False, block_size=len(content)),
                pyarrow.csv.ParseOptions(delimiter=self.delimiter),
                pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string()), check_utf8=False),
            )
        except ValueError:
            return None
        count = int(np.count_nonzero(np.frombuffer(content, np.uint8) == ord("\n"))) - 1
        if len(table) != count + 1:
            return None
        columns = [(each.chunk(0) if each.num_chunks == 1 else each.combine_chunks())[:-1] for each in table.columns]
        if any(pc.max(pc.binary_length(column)).as_py() for column in columns[self.width :]):
            return None
        blank = np.arange(count)
        for column in columns:
            blank = blank[pc.binary_length(as_text(column.take(blank))).to_numpy() == 0]
        batch = RowBatch(np.arange(count) + self.done + 1, columns[: self.width])
        self.done += count
        return batch.without(blank)

    def _row_by_row(self, count: int) -> RowBatch:
        """The rows that start in the next `count` lines. The last may run on past them."""
        rows: list[InputRow] = []
        faults, end = {}, self.done + count
        while self.done < end:
            line = self.done + 1
            cells, fault = self._next_row()
            if any(cells):
                if fault := fault or self._misfit(cells):
                    faults[len(rows)] = fault
                rows.append(InputRow(line, cells))
        return batch_of(rows, self.width, faults)

    def _next_row(self) -> tuple[tuple[str, ...], str]:
        """The next row's cells. A stray quotation mark spoils its own line, and no other."""
        lines: list[str] = []
        cells, closed = [], False
        with suppress(csv.Error):
            cells = next(csv.reader(self._taken(lines), delimiter=self.delimiter, skipinitialspace=True))
            closed = lines[-1] != ""
        if closed and not (len(lines) > 1 and swallows_rows(lines, self.delimiter, self.headed)):
            self.done += len(lines)
            return tuple(map(clean_cell, cells)), ""
        self.waiting.extendleft(line for line in reversed(lines[1:]) if line)
        self.done += 1
        cells = next(csv.reader(lines[:1], delimiter=self.delimiter, quoting=csv.QUOTE_NONE))
        return tuple(clean_cell(_unquoted(cell)) for cell in cells), _OPEN_QUOTE

    def _taken(self, lines: list[str]) -> Iterator[str]:
        """Gives lines as they are asked for, and notes them in `lines`. A last "" says that they ran out."""
        while len(lines) < CELL_LINES:
            line = self.waiting.popleft() if self.waiting else self.text.readline().rstrip("\x1a")
            if not line:
                break
            lines.append(line)
            yield line
        lines.append("")

    def _misfit(self, cells: tuple[str, ...]) -> str:
        """Why the cells cannot be matched with the headings. One too many or too few shifts all that follow it."""
        if any(cells[self.width :]) or len(cells) > self.usual:
            remedy = f"Put quotation marks round any cell that holds {self.delimiter!r}."
            return f"the row has more cells than the header. {remedy}"
        # Where rows end in a delimiter, one that is a cell short still reaches the last heading, with a blank.
        if len(cells) < self.headed or (self.width <= len(cells) < self.usual and not cells[-1]):
            return "the row has fewer cells than the header. Give it one for each heading, even if that is blank."
        return ""


def _unquoted(cell: str) -> str:
    return cell[1:-1] if len(cell) > 1 and cell[0] == cell[-1] == '"' else cell
