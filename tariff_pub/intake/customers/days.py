"""A column of dates, or of billing months, read as NumPy days."""

import re
from collections.abc import Callable
from datetime import date

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from tariff_pub.errors import TariffError
from tariff_pub.intake.customers.chunk import Chunk
from tariff_pub.intake.tables.table import cell_date
from tariff_pub.intake.values.dates import month_number

Days = NDArray[np.datetime64]
_STAND_IN = date(2001, 1, 1)  # for a rejected cell; its year serves months that are given without one


def read_dates(chunk: Chunk, name: str) -> Days:
    """The column's dates, whatever its type. A cell that is no date rejects its row, and its day means nothing."""
    return _read(chunk, name, lambda text: _date(text, chunk))


def read_months(chunk: Chunk, name: str) -> Days:
    """As `read_dates`, but a cell may be a month alone, such as `2024-01`, `Jan-24` or `1`: that is its first day.

    A `year` column gives the year to the months that lack one.
    """
    days = _read(chunk, name, lambda text: _month(text) or _date(text, chunk))
    if "year" not in chunk.columns:
        return days
    months = days.astype("M8[M]")
    lacking = days.astype("M8[Y]") == np.datetime64(_STAND_IN, "Y")
    years = _read(chunk, "year", _year).astype("M8[M]")
    return np.where(lacking, (years + months.astype(np.int64) % 12).astype("M8[D]"), days)


def _read(chunk: Chunk, name: str, parse: Callable[[str], date]) -> Days:
    column = chunk.columns[name]
    if (pa.types.is_date(column.type) or pa.types.is_timestamp(column.type)) and not column.null_count:
        days: Days = column.cast(pa.date32(), safe=False).to_numpy(zero_copy_only=False)
        if np.datetime64("1900") <= days.min() and days.max() < np.datetime64("2200"):
            return days
    texts, codes = chunk.coded(name)
    read, faults = [], {}
    for code, text in enumerate(texts):
        try:
            read.append(parse(text))
        except TariffError as error:
            read.append(_STAND_IN)
            faults[code] = f"{name}: {error}"
    for place in np.flatnonzero(np.isin(codes, list(faults))).tolist():
        chunk.reject([place], faults[codes[place]])
    return np.array(read, "M8[D]")[codes]


def _date(text: str, chunk: Chunk) -> date:
    try:
        return cell_date(text, None)
    except TariffError:
        cell_date(text, True)  # what is no date at all is refused here, without a pass over the file
    return cell_date(text, chunk.day_first())


def _month(text: str) -> date | None:
    parts = re.findall(r"[^\W\d_]+|[0-9]+", text)
    if re.fullmatch(r"(19|20)\d{4}", text):
        parts = [text[:4], text[4:]]
    if len(parts) == 2 and len(parts[0]) == 4 and parts[0].isdigit():
        parts.reverse()
    if not 1 <= len(parts) <= 2:
        return None
    word, year = (*parts, str(_STAND_IN.year))[:2]
    month = int(word) if word.isdigit() and len(word) <= 2 else month_number(word)
    # In 03-04 either could be the year.
    if not month or month > 12 or not re.fullmatch(r"(19|20)\d\d" if word.isdigit() else r"(19|20)?\d\d", year):
        return None
    return date(int(year) + (2000 if len(year) == 2 else 0), month, 1)


def _year(text: str) -> date:
    if not re.fullmatch(r"(19|20)\d\d", text):
        raise TariffError(f"'{text[:40]}' is not a year. Write it like 2024.")
    return date(int(text), 1, 1)
