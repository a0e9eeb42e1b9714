"""A column of numbers, read exactly as whole multiples of a power of ten."""

from contextlib import suppress
from dataclasses import dataclass, field, replace
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from tariff_pub.errors import TariffError
from tariff_pub.intake.customers.chunk import Chunk, Column, as_text, bytes_of
from tariff_pub.intake.tables.cell_units import split_unit
from tariff_pub.intake.values.numbers import number_readings, parse_number
from tariff_pub.measures.values import places_of

_DIGITS = 15  # any decimal this short has a binary floating-point number of its own


@dataclass(frozen=True, slots=True)
class Amounts:
    """A column of exact numbers.

    Each is `scaled / 10**places`. `scaled` is 0 where the cell is blank or has a fault. Where some cells show a
    unit, `unit_codes` says which of `units` each has. The numbers mean nothing until that is checked.
    """

    scaled: NDArray[Any]
    places: int
    blank: NDArray[np.bool_]
    faults: dict[int, str] = field(default_factory=dict)
    units: tuple[str, ...] = ("",)
    unit_codes: NDArray[np.int32] | None = None

    def with_places(self, places: int) -> "Amounts":
        """The same numbers scaled to more decimals, as Python integers if 64 bits would overflow."""
        if places == self.places:
            return self
        factor = 10 ** (places - self.places)
        fits = max(1, int(self.scaled.max(initial=0)), -int(self.scaled.min(initial=0))) * factor < 2**63
        return replace(self, scaled=self.scaled.astype(np.int64 if fits else object) * factor, places=places)


def read_amounts(column: Column, marks: str) -> Amounts:
    """Reads a column of any type as exact numbers, noting each cell that is not one.

    `marks` holds the decimal marks that text may use, the likelier first.
    """
    kind = column.type
    blank = column.is_null().to_numpy(zero_copy_only=False) if column.null_count else np.zeros(len(column), np.bool_)
    if pa.types.is_integer(kind) and kind != pa.uint64():
        return Amounts(column.fill_null(0).to_numpy(), 0, blank)
    if pa.types.is_decimal128(kind) and kind.precision <= 18 and kind.scale >= 0:
        # Up to 18 digits fit in the lower of each value's two 64-bit words.
        low_words = np.frombuffer(column.buffers()[1], np.int64)[2 * column.offset :: 2][: len(column)]
        return Amounts(np.where(blank, 0, low_words), kind.scale, blank)
    if pa.types.is_decimal(kind):  # its point is no typed mark
        return _typed(as_text(column), ".")
    if pa.types.is_float64(kind) and (amounts := _short_decimals(column.to_numpy(zero_copy_only=False))):
        return amounts
    texts = as_text(column)
    return _bare(texts, marks) or _typed(texts, marks)


def checked_amounts(chunk: Chunk, name: str) -> Amounts:
    """Reads a column in which every row needs a number, and rejects the rows that have none."""
    amounts = read_amounts(chunk.cells(name), chunk.marks)
    chunk.reject(np.flatnonzero(amounts.blank), f"{name} is blank. Type 0 if no gas was used.")
    for place, message in amounts.faults.items():
        chunk.reject([place], f"{name}: {message}")
    return amounts


def _bare(texts: Column, marks: str) -> Amounts | None:
    """The quick way with a column of nothing but short numbers, as a program writes them."""
    content, starts = bytes_of(texts)
    lengths = np.diff(starts)
    if not len(content) or content.max() > ord("9") or lengths.max() > _DIGITS:
        return None
    blank = lengths == 0
    filled = pc.if_else(blank, "0", texts) if blank.any() else texts
    with suppress(pa.ArrowInvalid):
        if not (content == ord(".")).any():
            return Amounts(filled.cast(pa.int64()).to_numpy(), 0, blank)
        if marks == "." and (amounts := _short_decimals(filled.cast(pa.float64()).to_numpy())):
            return replace(amounts, blank=blank)
    return None


def _short_decimals(values: NDArray[np.float64]) -> Amounts | None:
    """A stored 12.3 means 12.3: the shortest decimal that gives the same floating-point number."""
    if (blank := np.isnan(values)).any():
        values = np.where(blank, 0, values)
    largest = abs(values).max(initial=0)
    for places in range(7):
        scale = 10**places
        if largest >= 10**_DIGITS / scale:
            break
        if all((np.rint(each * scale) / scale == each).all() for each in (values[:100], values)):
            return Amounts(np.rint(values * scale).astype(np.int64), places, blank)
    return None


def _typed(texts: Column, marks: str) -> Amounts:
    """Plain digits, with or without decimals, are read together; other spellings one by one."""
    lengths = pc.binary_length(texts).to_numpy()
    mark_at = pc.find_substring(texts, marks[0]).to_numpy()
    decimals = np.where(mark_at < 0, 0, lengths - mark_at - 1).astype(np.int64)
    digits = pc.replace_substring(texts, marks[0], "", max_replacements=1) if (mark_at >= 0).any() else texts
    plain = pc.ascii_is_decimal(digits).to_numpy(zero_copy_only=False) & (lengths <= 18)
    if len(marks) > 1:
        plain &= decimals != 3  # that mark may set off thousands
    odd = np.flatnonzero(~plain & (lengths > 0))
    spellings = texts.take(odd).dictionary_encode()
    parted = [split_unit(text) for text in spellings.dictionary.to_pylist()]
    read = [_one(number, marks) for number, _ in parted]
    decimals[~plain] = 0
    places = max([int(decimals.max(initial=0)), *(places_of(each) for each in read if isinstance(each, Decimal))])
    others = [int(Fraction(each) * 10**places) if isinstance(each, Decimal) else 0 for each in read]
    longest = int((lengths - decimals)[plain].max(initial=0)) + places
    kind = np.int64 if longest <= 18 and all(abs(each) < 2**63 for each in others) else object
    whole = (digits if plain.all() else pc.if_else(plain, digits, "0")).cast(pa.int64()).to_numpy()
    scaled = whole.astype(kind) * 10 ** (places - decimals).astype(kind)
    codes = spellings.indices.to_numpy()
    scaled[odd] = np.array(others, kind)[codes]
    outcomes = zip(odd.tolist(), (read[code] for code in codes.tolist()), strict=True)
    faults = {at: each for at, each in outcomes if isinstance(each, str)}
    units = {unit: code for code, unit in enumerate(dict.fromkeys(("", *(unit for _, unit in parted))))}
    unit_codes = np.zeros(len(texts), np.int32)
    unit_codes[odd] = np.array([units[unit] for _, unit in parted], np.int32)[codes]
    return Amounts(scaled, places, lengths == 0, faults, tuple(units), unit_codes if len(units) > 1 else None)


def _one(text: str, marks: str) -> Decimal | str:
    """The number, or what is wrong with it."""
    if text.startswith("="):
        return "its formula has no saved result. Open the workbook in Excel and save it again."
    if len(marks) > 1 and len(set((readings := number_readings(text)).values())) > 1:
        remedy = "Use one decimal mark throughout, and no mark between thousands."
        return f"'{text}' could mean {readings['.']} or {readings[',']}. {remedy}"
    try:
        return parse_number(text, marks if len(marks) == 1 else None)
    except TariffError as error:
        return str(error)
