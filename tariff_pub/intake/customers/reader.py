"""Opens a customer file, whichever of CSV, XLSX and Parquet its content shows it to be."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.customers.accounts import Accounts
from tariff_pub.intake.customers.chunk import Chunk
from tariff_pub.intake.customers.delimited import RowBatch, text_blocks, workbook_blocks
from tariff_pub.intake.customers.headings import CLASS_COLUMNS, EXPECTED, named_layout, with_months
from tariff_pub.intake.files import reading
from tariff_pub.intake.limits import MB
from tariff_pub.intake.tables.layout import TableLayout, sniff_table

_PARQUET_ROWS = 262_144


@dataclass(frozen=True, slots=True)
class CustomerFile:
    """A customer file whose columns are known, ready to be read in chunks.

    `rows` is for showing progress: a text file's lines stand in for them, and a workbook does not tell.
    """

    path: Path
    layout: TableLayout
    rows: int | None
    blocks: Callable[[Path, TableLayout], Iterator[RowBatch]]

    @property
    def headings(self) -> Mapping[str, str]:
        """Each column's name, and its heading as typed, from left to right."""
        places = sorted(self.layout.columns.items(), key=lambda pair: pair[1])
        return {name: self.layout.header.cells[place] for name, place in places}

    def chunks(self) -> Iterator[Chunk]:
        """Every row that is not blank. Those with a blank or repeated account come already rejected."""
        layout, accounts = self.layout, Accounts()
        # Semicolons between cells are what Excel writes where the decimal mark is a comma.
        marks = layout.decimal_mark or (",." if layout.delimiter == ";" else ".")
        for block in self.blocks(self.path, layout):
            columns = {name: block.columns[layout.columns[name]] for name in self.headings}
            chunk = Chunk(block.rows, columns, self.headings, marks)
            remedy = f"Put quotation marks round any cell that holds {layout.delimiter!r}."
            chunk.reject(block.overlong, f"the row has more cells than the header. {remedy}")
            accounts.check(chunk)
            yield chunk


def open_customers(path: Path) -> CustomerFile:
    """Finds a customer file's format and columns. Its rows are read later, by `chunks`."""
    with reading(path, None) as stream:
        is_parquet = stream.read(4) == b"PAR1"
    if not is_parquet:
        layout = with_months(sniff_table(path, EXPECTED), str(path))
        if layout.sheet is not None:
            return CustomerFile(path, layout, None, workbook_blocks)
        with reading(path, None) as stream:
            lines = sum(piece.count(b"\n") for piece in iter(lambda: stream.read(MB), b""))
        return CustomerFile(path, layout, max(lines - layout.header.line, 0) or None, text_blocks)
    try:
        with pq.ParquetFile(path) as file:
            layout = with_months(named_layout(file.schema_arrow.names, str(path)), str(path))
            return CustomerFile(path, layout, file.metadata.num_rows, _parquet_blocks)
    except (pa.ArrowException, OSError):
        raise _damaged(path) from None


def _parquet_blocks(path: Path, layout: TableLayout) -> Iterator[RowBatch]:
    repetitive = [layout.header.cells[layout.columns[name]] for name in CLASS_COLUMNS if name in layout.columns]
    done = 0
    try:
        with pq.ParquetFile(path, read_dictionary=repetitive, pre_buffer=False) as file:
            for batch in file.iter_batches(_PARQUET_ROWS):
                yield RowBatch(np.arange(done + 1, done + len(batch) + 1), batch.columns)
                done += len(batch)
    except (pa.ArrowException, OSError):
        raise _damaged(path) from None


def _damaged(path: Path) -> TariffError:
    return TariffError("this Parquet file is damaged or cut short. Export it again.", Source(str(path)))
