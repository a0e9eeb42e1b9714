"""A run of rows from a customer file, column by column."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from tariff_pub.intake.tables.rows import clean_cell

Column = Any  # a pyarrow array
Places = NDArray[np.intp]


@dataclass(frozen=True, slots=True)
class AccountRows:
    """Where a chunk's accounts came from, in a table that has several rows for each.

    `owners` gives the account of each of `rows`, and `counted` those that were not cancelled. `months` has a bit for
    each month that an account's records touch, the lowest for January.
    """

    rows: "Chunk"
    owners: Places
    counted: Places
    months: NDArray[np.int64]
    part_year: NDArray[np.bool_]

    def varies(self, name: str) -> NDArray[np.bool_]:
        """The accounts whose rows give the column more than one value, blanks and case aside."""
        texts, codes = self.rows.coded(name)
        filled = self.counted[np.array([bool(text) for text in texts])[codes[self.counted]]]
        values = np.unique([text.casefold() for text in texts], return_inverse=True)[1][codes[filled]]
        some, varies = np.zeros(len(self.months), np.intp), np.zeros(len(self.months), np.bool_)
        some[self.owners[filled]] = values
        varies[self.owners[filled][values != some[self.owners[filled]]]] = True
        return varies


@dataclass(slots=True)
class Chunk:
    """Consecutive customers, checked and priced together.

    `rows` are the numbers that a person finds the rows by. `marks` are the decimal marks that typed cells may use.

    `reasons` says, by position, why a row is rejected. The first reason stands. `shown` holds some columns again,
    with the units that a workbook's formats show. `warnings` go to the file's own.
    """

    rows: NDArray[np.int64]
    columns: Mapping[str, Column]
    headings: Mapping[str, str]
    marks: str = "."
    reasons: dict[int, str] = field(default_factory=dict)
    shown: Mapping[str, Column] = field(default_factory=dict)
    title_unit: str = ""  # the unit of gas that is stated above the header
    day_first: Callable[[], bool | None] = lambda: None
    warnings: dict[str, None] = field(default_factory=dict)
    gathered: AccountRows | None = None
    _texts: dict[str, Column] = field(default_factory=dict, init=False)
    _codes: dict[str, tuple[list[str], NDArray[np.int32]]] = field(default_factory=dict, init=False)

    def reject(self, places: Iterable[int], reason: str) -> None:
        """Rejects the rows at these positions, unless they are rejected already."""
        for place in places:
            self.reasons.setdefault(int(place), reason)

    def as_read(self) -> "Chunk":
        """The table's own rows. Where an account has several, each is rejected along with it."""
        if self.gathered is None:
            return self
        rows, owners = self.gathered.rows, self.gathered.owners
        for place in np.flatnonzero(~self.accepted()[owners]).tolist():
            rows.reject([place], self.reasons[owners[place]])
        return rows

    def accepted(self) -> NDArray[np.bool_]:
        """A mask that is true for each row that has not been rejected."""
        mask = np.ones(len(self.rows), np.bool_)
        mask[list(self.reasons)] = False
        return mask

    def cells(self, name: str) -> Column:
        """The column with any unit that its cells show: what numbers are read from, and what rejects repeat."""
        return self.shown.get(name, self.columns[name])

    def text(self, name: str) -> Column:
        """The column as trimmed text, blank if the file has none."""
        if name not in self._texts:
            self._texts[name] = as_text(self.columns.get(name, pa.nulls(len(self.rows))))
        return self._texts[name]

    def coded(self, name: str) -> tuple[list[str], NDArray[np.int32]]:
        """The column's different texts, and which of them each row has."""
        if name not in self.columns:
            return [""], np.zeros(len(self.rows), np.int32)
        if name not in self._codes:
            column = self.columns[name]
            if not pa.types.is_dictionary(column.type):
                column = self.text(name).dictionary_encode()
            texts = [*as_text(column.dictionary).to_pylist(), ""]
            self._codes[name] = texts, column.indices.cast(pa.int32()).fill_null(len(texts) - 1).to_numpy()
        return self._codes[name]

    def grouped(self, *names: str) -> Iterator[tuple[list[str], Places]]:
        """Each combination of texts in up to three columns, and the positions of the rows that have it."""
        coded = [self.coded(name) for name in names]
        keys = np.zeros(len(self.rows), np.int64)
        for texts, codes in coded:
            keys = keys * len(texts) + codes
        keys = keys.astype(np.min_scalar_type(keys.max(initial=0)))  # small integers sort in one pass
        order = np.argsort(keys, kind="stable")
        ordered = keys[order]
        for start, end in pairwise([0, *np.flatnonzero(ordered[1:] != ordered[:-1]) + 1, len(order)]):
            if end > start:
                yield [texts[codes[order[start]]] for texts, codes in coded], order[start:end]


def as_text(column: Column) -> Column:
    """Any column as text, cleaned like the cells of a small table."""
    if pa.types.is_dictionary(column.type):
        column = column.dictionary_decode()
    try:
        column = _printed(column) if pa.types.is_floating(column.type) else column.cast(pa.string())
    except (pa.ArrowNotImplementedError, pa.ArrowInvalid):  # a list, say, or bytes that are not UTF-8
        cells = (cell.decode(errors="replace") if isinstance(cell, bytes) else cell for cell in column.to_pylist())
        column = pa.array([None if cell is None else str(cell) for cell in cells], pa.string())
    column = column.fill_null("")
    content = bytes_of(column)[0]
    # Most columns hold no space, apostrophe, equals sign or special character, and need no cleaning.
    if not len(content) or (content.min() > ord("'") and content.max() < 127 and not (content == ord("=")).any()):
        return column
    odd = pc.match_substring_regex(column, r"^[ =']| $|[^ -~]")
    cleaned = pa.array([clean_cell(cell) for cell in column.filter(odd).to_pylist()], pa.string())
    return pc.replace_with_mask(column, odd, cleaned)


def _printed(floats: Column) -> Column:
    """Each as the shortest decimal that gives it back. Arrow alone would print 12345678901 with an exponent."""
    values = floats.to_numpy(zero_copy_only=False)
    whole = (abs(values) < 10 ** np.finfo(values.dtype).precision) & (values == np.rint(values))
    digits = pa.array(np.where(whole, values, 0).astype(np.int64)).cast(pa.string())
    return pc.if_else(whole, digits, pa.array(values, from_pandas=True).cast(pa.string()))


def bytes_of(texts: Column) -> tuple[NDArray[np.uint8], NDArray[np.int32]]:
    """The cells' UTF-8 end to end, and where each starts, with the end of the last."""
    _, offsets, content = texts.buffers()
    starts = np.frombuffer(offsets, np.int32)[texts.offset : texts.offset + len(texts) + 1]
    return np.frombuffer(content or b"", np.uint8)[starts[0] : starts[-1]], starts - starts[0]
