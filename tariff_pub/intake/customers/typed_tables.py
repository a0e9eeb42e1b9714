"""Parquet files and DataFrames: tables that name their own columns and give each a type."""

import sys
from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.customers.accounts import EXCEL_DIGITS
from tariff_pub.intake.customers.batches import RowBatch
from tariff_pub.intake.customers.chunk import Column
from tariff_pub.intake.tables.layout import TableLayout

_ROWS = 262_144
_REPETITIVE = ("schedule", "zone", "service")


def parquet_columns(path: Path) -> tuple[list[str], int]:
    """A Parquet file's headings, and how many rows it has."""
    try:
        with pq.ParquetFile(path) as file:
            return file.schema_arrow.names, file.metadata.num_rows
    except (pa.ArrowException, OSError):
        raise _damaged(path) from None


def parquet_batches(path: Path, layout: TableLayout) -> Iterator[RowBatch]:
    """The file's rows, counted from 1."""
    repetitive = [layout.header.cells[layout.columns[name]] for name in _REPETITIVE if name in layout.columns]
    try:
        with pq.ParquetFile(path, read_dictionary=repetitive, pre_buffer=False) as file:
            yield from _numbered(file.iter_batches(_ROWS))
    except (pa.ArrowException, OSError):
        raise _damaged(path) from None


def is_frame(source: object) -> bool:
    """Whether this is a pandas DataFrame. Whoever has one has imported pandas, so we need not."""
    pandas = sys.modules.get("pandas")
    return pandas is not None and isinstance(source, pandas.DataFrame)


def frame_table(frame: Any) -> Any:
    """A DataFrame as an Arrow table. An index with a name, such as `account`, counts as a column."""
    index = [name for name in frame.index.names if name is not None and name not in frame.columns]
    series = [*((name, frame.index.get_level_values(name).to_series()) for name in index), *frame.items()]
    # A pivot table heads its columns with pairs, such as (volume, jan).
    names = [" ".join(map(str, name)).strip() if isinstance(name, tuple) else str(name) for name, _ in series]
    return pa.table([_column(values) for _, values in series], names=[n.removesuffix(" 00:00:00") for n in names])


def table_batches(table: Any) -> Iterator[RowBatch]:
    """An Arrow table's rows, counted from 1."""
    return _numbered(table.to_batches(_ROWS))


def _column(values: Any) -> Column:
    if values.dtype != object and not str(values.dtype).startswith(("period", "interval")):
        try:
            return pa.array(values, from_pandas=True)
        except (pa.ArrowException, TypeError):  # categories of mixed types, say
            pass
    # Arrow would give mixed cells one type, and so turn 7 into 7.0 or pad a Decimal.
    cells = zip(values.tolist(), values.isna().tolist(), strict=True)
    return pa.array([None if absent else _printed(cell) for cell, absent in cells], pa.string())


def _printed(cell: object) -> str:
    if isinstance(cell, float) and cell.is_integer() and abs(cell) < 10**EXCEL_DIGITS:
        return str(int(cell))
    if isinstance(cell, float) and abs(cell) >= 10**EXCEL_DIGITS:
        return np.format_float_scientific(cell, trim="-")  # which shows that an account has lost digits
    if isinstance(cell, bytes):
        return cell.decode(errors="replace")
    return f"{cell:f}" if isinstance(cell, Decimal) else str(cell)


def _numbered(batches: Any) -> Iterator[RowBatch]:
    done = 0
    for batch in batches:
        if len(batch):
            yield RowBatch(np.arange(done + 1, done + len(batch) + 1), batch.columns)
        done += len(batch)


def _damaged(path: Path) -> TariffError:
    return TariffError("this Parquet file is damaged or cut short. Export it again.", Source(str(path)))
