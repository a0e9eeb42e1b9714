"""Writes a table of any length a chunk at a time, as CSV or Parquet. Text stays text in each."""

import codecs
import shutil
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv
import pyarrow.parquet as pq
from numpy.typing import NDArray

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.customers.chunk import Chunk, Column, as_text
from tariff_pub.intake.files import replacing
from tariff_pub.intake.tables.rows import csv_text

Write = Callable[[list[Column]], None]


def decimals(scaled: NDArray[np.int64], places: int, present: NDArray[np.bool_] | None = None) -> Column:
    """`scaled / 10**places`, as exact decimals."""
    # A 128-bit decimal is the integer followed by a word of its sign bits.
    words = np.stack([scaled, scaled >> 63], axis=1)
    valid = None if present is None or present.all() else pa.py_buffer(np.packbits(present, bitorder="little"))
    return pa.Array.from_buffers(pa.decimal128(18, places), len(scaled), [valid, pa.py_buffer(words)])


@contextmanager
def parquet_writer(path: Path, schema: Any) -> Iterator[Write]:
    """Gives a function that appends columns to a Parquet file, which appears only once it is whole."""
    repetitive = [field.name for field in schema if pa.types.is_dictionary(field.type)]
    # Without the Arrow schema, a reader sees those columns as the plain text that they are.
    options = {"use_dictionary": repetitive, "store_decimal_as_integer": True, "store_schema": False}
    with replacing(path) as scratch, pq.ParquetWriter(scratch, schema, **options) as writer:
        yield lambda columns: writer.write_batch(pa.record_batch(columns, schema=schema))


@contextmanager
def csv_writer(path: Path, schema: Any) -> Iterator[Write]:
    """Gives a function that appends columns to a CSV file, which appears only once it is whole.

    The byte-order mark that Excel needs is added only if some text is not ASCII, as it trips other programs.
    """
    header = csv_text([schema.names]).encode()
    is_ascii = header.isascii()

    def write(columns: list[Column]) -> None:
        nonlocal is_ascii
        written = pa.BufferOutputStream()
        table = pa.table([_inert(column) for column in columns], names=list(map(str, range(len(columns)))))
        pyarrow.csv.write_csv(table, written, pyarrow.csv.WriteOptions(include_header=False))
        content = written.getvalue().to_pybytes()
        is_ascii = is_ascii and content.isascii()
        stream.write(content)

    with replacing(path) as scratch:
        with scratch.open("wb") as stream:
            stream.write(header)
            yield write
        if not is_ascii:
            with replacing(scratch) as marked, marked.open("wb") as stream, scratch.open("rb") as plain:
                stream.write(codecs.BOM_UTF8)
                shutil.copyfileobj(plain, stream)


def _inert(column: Column) -> Column:
    """An apostrophe keeps a spreadsheet from running text as a formula. A plain negative number needs none."""
    if pa.types.is_dictionary(column.type):
        return _inert(column.dictionary).take(column.indices)
    if not pa.types.is_string(column.type):
        return column
    risky = pc.match_substring_regex(column, r"^ *[-=+@\t\r\n]")
    if not pc.any(risky).as_py():
        return column
    risky = pc.and_not(risky, pc.match_substring_regex(column, r"^-[0-9]+([.,][0-9]+)?$"))
    return pc.if_else(risky, pc.binary_join_element_wise("'", column, ""), column)


@contextmanager
def rejects_writer(path: Path, headings: Mapping[str, str]) -> Iterator[Callable[[Chunk], None]]:
    """Each rejected row with its number, its reason and its own cells. With none, there is no file."""
    own = {name: heading for name, heading in headings.items() if name not in ("row", "reason")}
    writers: list[Write] = []

    def write(chunk: Chunk) -> None:
        if places := sorted(chunk.reasons):
            # A unit in the table's title goes along, or the corrected rows would be priced without it.
            titled = {"Volume UOM": pa.repeat(chunk.title_unit, len(places))} if chunk.title_unit else {}
            if not writers:  # the file is opened at the first rejected row
                schema = pa.schema([(name, pa.string()) for name in ("row", "reason", *own.values(), *titled)])
                writers.append(stack.enter_context(csv_writer(path, schema)))
            reasons = pa.array([chunk.reasons[place] for place in places], pa.string())
            cells = [as_text(chunk.cells(name).take(places)) for name in own]
            writers[0]([pa.array(chunk.rows[places]), reasons, *cells, *titled.values()])

    with ExitStack() as stack:
        yield write
    if not writers:
        path.unlink(missing_ok=True)


def refuse_overwriting(source: Path | None, *outputs: Path) -> None:
    """Raises if any of `outputs` is the customer file itself."""
    for path in outputs:
        if source and path.exists() and path.samefile(source):
            raise TariffError("the results would overwrite this file. Choose another --out.", Source(str(source)))
