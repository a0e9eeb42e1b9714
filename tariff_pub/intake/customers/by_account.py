"""Brings each account's rows together, however long the table and whatever its order, in bounded memory."""

import tempfile
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import chain, pairwise
from pathlib import Path
from typing import IO, Any

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from tariff_pub.intake.customers.accounts import hashed
from tariff_pub.intake.customers.chunk import Chunk, Column, as_text
from tariff_pub.intake.files import unwritable
from tariff_pub.intake.limits import MB

_ROWS = 200_000  # in one chunk, give or take an account
_IN_MEMORY = 16 * MB
# No column's name can hold a space.
_ROW, _REASON, _HASH = " row", " reason", " hash"


def by_account(chunks: Iterable[Chunk]) -> Iterator[Chunk]:
    """The same rows, in chunks that each hold all the rows of their accounts.

    Accounts come in the order of their first rows, and a chunk's rows keep the table's order. The rows wait in
    temporary files, and memory holds 24 bytes for each account.
    """
    chunks = iter(chunks)
    if (first := next(chunks, None)) is None:
        return
    census = _Census()
    with _spool() as parted:
        with _spool() as read:
            for number, chunk in enumerate(chain([first], chunks)):
                table = _as_table(chunk)
                census.count(table[_HASH].to_numpy(), chunk.rows)
                read.add(number, table)
            parts = census.parts()
            for table in read.tables():
                own = parts[np.searchsorted(census.hashes, table[_HASH].to_numpy())]
                order = np.argsort(own, kind="stable")
                table, own = table.take(order), own[order]
                for start, end in pairwise([0, *np.flatnonzero(np.diff(own)) + 1, len(own)]):
                    parted.add(int(own[start]), table.slice(start, end - start))
        yield from (_as_chunk(table, first) for table in parted.tables())


class _Census:
    """Each account's first row and count of rows, by its hash. Two that share a hash merely share a chunk."""

    def __init__(self) -> None:
        self.hashes = np.empty(0, np.uint64)
        self.firsts = self.counts = np.empty(0, np.int64)

    def count(self, hashes: NDArray[np.uint64], rows: NDArray[np.int64]) -> None:
        hashes, places, counts = np.unique(hashes, return_index=True, return_counts=True)
        at = np.searchsorted(self.hashes, hashes)
        known = at < len(self.hashes)
        known[known] = self.hashes[at[known]] == hashes[known]
        self.counts[at[known]] += counts[known]
        if (new := ~known).any():
            self.hashes = np.insert(self.hashes, at[new], hashes[new])
            self.firsts = np.insert(self.firsts, at[new], rows[places[new]])
            self.counts = np.insert(self.counts, at[new], counts[new])

    def parts(self) -> NDArray[np.int64]:
        """Which chunk each account goes to."""
        order, parts = np.argsort(self.firsts), np.empty(len(self.firsts), np.int64)
        parts[order] = (np.cumsum(self.counts[order]) - 1) // _ROWS
        return parts


class _Spool:
    """Tables put by under numbers, and given back joined, number by number."""

    def __init__(self, file: IO[bytes]) -> None:
        self.file = file
        self.pieces: dict[int, list[tuple[int, int]]] = defaultdict(list)

    def add(self, number: int, table: Any) -> None:
        packed = pa.BufferOutputStream()
        with pa.ipc.new_stream(packed, table.schema, options=pa.ipc.IpcWriteOptions(compression="lz4")) as writer:
            writer.write_table(table)
        try:
            self.pieces[number].append((self.file.tell(), self.file.write(packed.getvalue())))
            self.file.flush()
        except OSError as error:
            raise unwritable(Path(tempfile.gettempdir()), error) from None

    def tables(self) -> Iterator[Any]:
        for number in sorted(self.pieces):
            yield pa.concat_tables(self._piece(*piece) for piece in self.pieces[number])

    def _piece(self, start: int, size: int) -> Any:
        self.file.seek(start)
        return pa.ipc.open_stream(self.file.read(size)).read_all()


@contextmanager
def _spool() -> Iterator[_Spool]:
    # Unbuffered, so that closing it on a full disk cannot fail a second time.
    with tempfile.SpooledTemporaryFile(_IN_MEMORY, buffering=0) as file:
        yield _Spool(file)


def _as_table(chunk: Chunk) -> Any:
    def plain(column: Column) -> Column:
        return as_text(column) if pa.types.is_dictionary(column.type) else column

    reasons = np.full(len(chunk.rows), None)
    reasons[list(chunk.reasons)] = list(chunk.reasons.values())
    hashes = hashed(chunk.text("account"))
    # Rows with no account have nothing in common, and must not all land in one chunk.
    hashes = np.where(hashes == 0, chunk.rows.astype(np.uint64), hashes)
    own = {_ROW: chunk.rows, _REASON: pa.array(reasons, pa.string()), _HASH: hashes}
    return pa.table(own | {name: plain(chunk.cells(name)) for name in chunk.columns})


def _as_chunk(table: Any, like: Chunk) -> Chunk:
    reasons = table[_REASON].combine_chunks()
    places = np.flatnonzero(reasons.is_valid().to_numpy(zero_copy_only=False))
    return replace(
        like,
        rows=table[_ROW].to_numpy(),
        columns={name: table[name].combine_chunks() for name in like.columns},
        reasons=dict(zip(places.tolist(), reasons.take(places).to_pylist(), strict=True)),
        shown={},
    )
