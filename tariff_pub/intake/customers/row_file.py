"""Opens a table of accounts of any length: a CSV, XLSX or Parquet file, or a DataFrame.

file = open_rows(source, WantedColumns(("account", "from", "volume"), aliases=ALIASES), dates=("from",))
for chunk in file.chunks():
    accounts, days = chunk.text("account"), read_dates(chunk, "from")
    volumes = Columns(chunk, inputs).quantity("volume", plan, places)  # calc.bulk.columns; checks the unit
file.warnings
"""

import hashlib
import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

import numpy as np
import pyarrow.compute as pc

from tariff_pub.errors import Source, TariffError, UsageError
from tariff_pub.intake.customers import typed_tables
from tariff_pub.intake.customers.accounts import check_accounts
from tariff_pub.intake.customers.batches import RowBatch
from tariff_pub.intake.customers.chunk import Chunk, as_text
from tariff_pub.intake.customers.code_pages import misread_text
from tariff_pub.intake.customers.delimited import text_batches
from tariff_pub.intake.customers.sheet_rows import unread_sheets, workbook_batches
from tariff_pub.intake.customers.stated import unread_units
from tariff_pub.intake.files import reading
from tariff_pub.intake.limits import MB
from tariff_pub.intake.tables.gas_units import is_measure, title_unit
from tariff_pub.intake.tables.layout import TableLayout, WantedColumns, named_layout, sniff_table
from tariff_pub.intake.tables.table import is_units_row, with_units
from tariff_pub.intake.values.dates import settle_day_first
from tariff_pub.intake.values.numbers import number_readings

if TYPE_CHECKING:
    import pandas

RowSource: TypeAlias = "str | os.PathLike[str] | pandas.DataFrame"
_MAX_LOOKED_AT = 1000  # rows with no account, in one chunk, that are searched for units


@dataclass
class RowFile:
    """A table whose columns are known, ready to be read in chunks, as often as needed.

    `path` is None for a DataFrame. `rows` is for showing progress: a text file's lines stand in for them, and a
    workbook does not tell. `unread` says what was passed over.
    """

    path: Path | None
    layout: TableLayout
    rows: int | None
    batches: Callable[[], Iterator[RowBatch]]
    dates: Sequence[str] = ()
    unread: Sequence[str] = ()
    _noted: dict[str, None] = field(default_factory=dict)
    _misread: str = ""

    @property
    def name(self) -> str:
        """What a message calls it."""
        return _name(self.path)

    @property
    def headings(self) -> Mapping[str, str]:
        """Each column's name, and its heading as typed, from left to right."""
        places = sorted(self.layout.columns.items(), key=lambda pair: pair[1])
        return {name: self.layout.header.cells[place] for name, place in places}

    @property
    def warnings(self) -> list[str]:
        """All that the user should know of how it was read, once the chunks are done. These may quote a name."""
        return [*self.notes, *filter(None, [self._misread])]

    @property
    def notes(self) -> list[str]:
        """Those of the warnings that bear on the figures."""
        return [*self.unread, *self._noted]

    def chunks(self) -> Iterator[Chunk]:
        """Every row that is not blank, in order. An account may have any number of rows.

        Rows come already rejected if they do not line up with the header, or if their account is blank or rounded.
        """
        layout, headings = self.layout, self.headings
        # Semicolons between cells are what Excel writes where the decimal mark is a comma.
        marks = layout.decimal_mark or (",." if layout.delimiter == ";" else ".")
        unit = title_unit(layout.titles)
        for batch in map(self._without_headers, self.batches()):
            columns = {name: batch.columns[layout.columns[name]] for name in headings}
            chunk = Chunk(batch.rows, columns, headings, marks, dict(batch.faults), title_unit=unit)
            chunk.shown = {name: batch.shown[at] for name, at in layout.columns.items() if at in batch.shown}
            chunk.day_first, chunk.warnings = (lambda: self._day_first), self._noted
            check_accounts(chunk)
            self._noted.update(dict.fromkeys(unread_units(chunk)))
            self._misread = self._misread or misread_text(chunk, layout.encoding)
            if len(chunk.rows):
                yield chunk

    def digest(self) -> bytes:
        """Changes whenever the content does."""
        if self.path:
            with self.path.open("rb") as stream:
                return hashlib.file_digest(stream, "sha256").digest()
        digest = hashlib.sha256(repr(self.layout.header.cells).encode())
        for column in (column for batch in self.batches() for column in batch.columns):
            digest.update(repr(as_text(column).to_pylist()).encode())
        return digest.digest()

    @cached_property
    def _day_first(self) -> bool | None:
        """Only a date such as 01/02/2024 asks for this, as it takes a pass of its own over the whole table."""
        places = [self.layout.columns[name] for name in self.dates if name in self.layout.columns]
        texts: set[str] = set()
        for batch in self.batches():
            sound = batch.without(np.array(list(batch.faults), np.intp))
            texts.update(text for at in places for text in as_text(sound.columns[at]).unique().to_pylist())
        return settle_day_first(texts)

    def _without_headers(self, batch: RowBatch) -> RowBatch:
        """Drops the row of units and repeats of the header. Others would change what the rows below them mean."""
        header, at = self.layout.header, self.layout.columns["account"]
        if not header.line:
            return batch
        below = [row for row in self.layout.opening if row.line >= header.line]
        known = [_filled(row.cells) for row in below[: 2 if self.layout.units_line else 1]]
        accounts, dropped = as_text(batch.columns[at]), []
        headers = np.flatnonzero(pc.equal(accounts, below[0].cells[at]).to_numpy(zero_copy_only=False))
        blanks = np.flatnonzero((pc.binary_length(accounts).to_numpy() == 0) | (batch.rows == self.layout.units_line))
        places = np.union1d(headers, blanks[:_MAX_LOOKED_AT])
        rows = zip(*(as_text(column.take(places)).to_pylist() for column in batch.columns), strict=True)
        for place, cells in zip(places.tolist(), rows, strict=True):
            if _filled(cells) in known:
                dropped.append(place)
            elif place in headers or (is_units_row(cells) and any(map(is_measure, cells))):
                message = "the headings or units change on this row. Save each table as a file of its own."
                raise TariffError(message, Source(self.name, int(batch.rows[place])))
        return batch.without(np.array(dropped, np.intp))


def open_rows(source: RowSource, wanted: WantedColumns, dates: Sequence[str] = ()) -> RowFile:
    """Finds a table's format and columns. A file's content tells its format, not its name.

    `wanted` must require `account`. `dates` names the columns that together show whether the day comes first.
    """
    if typed_tables.is_frame(source):
        table = typed_tables.frame_table(source)
        layout = named_layout(table.column_names, wanted, _name(None))
        return RowFile(None, layout, len(table), partial(typed_tables.table_batches, table), dates)
    if not isinstance(source, str | os.PathLike):
        raise UsageError(f"a {type(source).__name__} cannot be read as a table. Give a file's path or a DataFrame.")
    path = Path(source)
    with reading(path, None) as stream:
        is_parquet = stream.read(4) == b"PAR1"
    if is_parquet:
        headings, rows = typed_tables.parquet_columns(path)
        layout = named_layout(headings, wanted, str(path))
        return RowFile(path, layout, rows, partial(typed_tables.parquet_batches, path, layout), dates)
    layout = sniff_table(path, wanted)
    first = next((row for row in layout.opening if row.line > layout.header.line), None)
    if first and is_units_row(first.cells):
        layout = replace(with_units(layout, first), units_line=first.line)
    unread = _rows_above(layout)
    if layout.sheet is not None:
        unread += unread_sheets(path, layout)
        return RowFile(path, layout, None, partial(workbook_batches, path, layout), dates, unread)
    with reading(path, None) as stream:
        pieces = iter(lambda: stream.read(MB), b"")
        lines = sum(int(np.count_nonzero(np.frombuffer(piece, np.uint8) == ord("\n"))) for piece in pieces)
    count = max(lines - layout.header.line, 0) or None
    return RowFile(path, layout, count, partial(text_batches, path, layout), dates, unread)


def _rows_above(layout: TableLayout) -> list[str]:
    """Sorting a table can leave its header below some of its rows."""
    wide = [row for row in layout.titles if sum(map(bool, row.cells)) * 2 > len(layout.columns)]
    if lines := [row.line for row in wide if any(map(number_readings, row.cells))]:
        which = f"row {lines[0]} was" if len(lines) == 1 else f"rows {lines[0]} to {lines[-1]} were"
        return [f"{which} not read, being above the header. If that holds accounts, move the header to the top."]
    return []


def _filled(cells: Sequence[str]) -> dict[int, str]:
    return {place: cell for place, cell in enumerate(cells) if cell}


def _name(path: Path | None) -> str:
    return str(path) if path else "the DataFrame"
