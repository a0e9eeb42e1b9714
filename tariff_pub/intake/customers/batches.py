"""Consecutive rows of a table as columns, before anything is known of what they mean."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from tariff_pub.intake.customers.chunk import Column, Places
from tariff_pub.intake.tables.rows import InputRow


@dataclass(frozen=True, slots=True)
class RowBatch:
    """Consecutive rows as columns, with their row numbers.

    `faults` says, by position, why a row cannot be trusted. `shown` holds a workbook's columns again, by their place,
    with the units that their formats show.
    """

    rows: NDArray[np.int64]
    columns: list[Column]
    faults: Mapping[int, str] = field(default_factory=dict)
    shown: Mapping[int, Column] = field(default_factory=dict)

    def without(self, places: Places) -> "RowBatch":
        """The batch less the rows at these positions."""
        if not len(places):
            return self
        kept = np.delete(np.arange(len(self.rows)), places)
        faults = {new: self.faults[old] for new, old in enumerate(kept.tolist()) if old in self.faults}
        shown = {place: column.take(kept) for place, column in self.shown.items()}
        return RowBatch(self.rows[kept], [column.take(kept) for column in self.columns], faults, shown)


def batch_of(rows: Sequence[InputRow], width: int, faults: Mapping[int, str]) -> RowBatch:
    """Rows of text as a batch, each cut or padded to `width` cells."""
    cells = [row.cells[:width] + ("",) * (width - len(row.cells)) for row in rows]
    columns = zip(*cells, strict=True) if cells else [()] * width
    return RowBatch(np.array([row.line for row in rows], np.int64), [pa.array(c, pa.string()) for c in columns], faults)


def joined(batches: Sequence[RowBatch]) -> RowBatch:
    """Batches of a text file, end to end."""
    faults: dict[int, str] = {}
    start = 0
    for batch in batches:
        faults |= {start + place: fault for place, fault in batch.faults.items()}
        start += len(batch.rows)
    columns = [pa.concat_arrays(parts) for parts in zip(*(batch.columns for batch in batches), strict=True)]
    return RowBatch(np.concatenate([batch.rows for batch in batches]), columns, faults)
