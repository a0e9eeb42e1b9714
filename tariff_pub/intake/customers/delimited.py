"""Splits the rows of a large CSV file or workbook into columns."""

import io
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain, islice
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv
from numpy.typing import NDArray

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.customers.chunk import Column, as_text
from tariff_pub.intake.files import reading
from tariff_pub.intake.tables.layout import TableLayout, stream_rows
from tariff_pub.intake.tables.rows import InputRow, StoredNumber, csv_rows
from tariff_pub.intake.values.text import damaged

_LINES = 65_536


@dataclass(frozen=True, slots=True)
class RowBatch:
    """Consecutive rows as columns, with their row numbers.

    `overlong` holds the positions of rows with more cells than the header.
    """

    rows: NDArray[np.int64]
    columns: list[Column]
    overlong: list[int] = field(default_factory=list)


def workbook_blocks(path: Path, layout: TableLayout) -> Iterator[RowBatch]:
    """The rows of a workbook's table, in batches."""
    rows = stream_rows(path, layout)
    if layout.decimal_mark == ",":
        rows = (InputRow(row.line, tuple(map(_with_comma, row.cells))) for row in rows)
    while some := list(islice(rows, _LINES // 4)):
        block = _as_batch(some, layout)
        yield RowBatch(block.rows, block.columns)  # a note beside the table shifts no cell


def _with_comma(cell: str) -> str:
    return cell.replace(".", ",") if isinstance(cell, StoredNumber) else cell


def text_blocks(path: Path, layout: TableLayout) -> Iterator[RowBatch]:
    """The rows of a CSV file, in batches.

    pyarrow splits each block that has one full row to a line. Any other is read row by row.
    """
    with reading(path, None) as stream, io.TextIOWrapper(stream, layout.encoding) as lines:
        try:
            for _ in islice(lines, layout.header.line - 1):
                pass
            done = _split_by_csv([next(lines)], lines, layout.header.line - 1, layout, path)[1]
            while some := list(islice(lines, _LINES)):
                if block := _split_by_arrow(some, done, layout):
                    done += len(some)
                else:
                    rows, done = _split_by_csv(some, lines, done, layout, path)
                    block = _as_batch(rows, layout)
                if len(block.rows):
                    yield block
        except UnicodeError:
            raise damaged(Source(str(path))) from None


def _split_by_arrow(lines: list[str], done: int, layout: TableLayout) -> RowBatch | None:
    """The lines as a batch, or None if they are not plainly one full row each."""
    names = [str(number) for number in range(len(layout.header.cells))]
    # An open quotation mark would swallow this last row, and so be noticed.
    text = "".join(lines).rstrip("\x1a").removesuffix("\n") + "\n" + layout.delimiter * (len(names) - 1) + "\n"
    # pyarrow takes a quotation mark after a space for part of the text.
    if f'{layout.delimiter} "' in text or '\n "' in text:
        return None
    try:
        content = text.encode()
        table = pyarrow.csv.read_csv(
            pa.BufferReader(content),
            pyarrow.csv.ReadOptions(column_names=names, use_threads=False, block_size=len(content)),
            pyarrow.csv.ParseOptions(delimiter=layout.delimiter),
            pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string())),
        )
    except ValueError:
        return None
    if len(table) != len(lines) + 1:
        return None
    columns = [column.combine_chunks()[:-1] for column in table.columns]
    blank = np.arange(len(lines))
    for column in columns:
        blank = blank[pc.binary_length(as_text(column.take(blank))).to_numpy() == 0]
    kept = np.delete(np.arange(len(lines)), blank)
    return RowBatch(kept + done + 1, [column.take(kept) for column in columns] if len(blank) else columns)


def _split_by_csv(
    some: list[str], rest: Iterable[str], done: int, layout: TableLayout, path: Path
) -> tuple[list[InputRow], int]:
    """The rows that start in `some`, and the count of lines read by then. The last row may run on into `rest`."""
    count, rows = 0, []

    def counted() -> Iterator[str]:
        nonlocal count
        for line in chain(some, rest):
            count += 1
            yield line.rstrip("\x1a")

    try:
        for row in csv_rows(counted(), layout.delimiter, str(path)):
            if any(row.cells):
                rows.append(InputRow(row.line + done, row.cells))
            if count >= len(some):
                break
    except TariffError as error:
        fault = error.faults[0]
        raise TariffError(fault.message, Source(str(path), done + (fault.source.line if fault.source else 0))) from None
    return rows, done + count


def _as_batch(rows: list[InputRow], layout: TableLayout) -> RowBatch:
    width = len(layout.header.cells)
    cells = [row.cells[:width] + ("",) * (width - len(row.cells)) for row in rows]
    return RowBatch(
        np.array([row.line for row in rows], np.int64),
        [pa.array(column, pa.string()) for column in zip(*cells, strict=True)],
        [place for place, row in enumerate(rows) if any(row.cells[width:])],
    )
