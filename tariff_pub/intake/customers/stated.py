"""Gathers all that a table says about the unit of one column, row by row."""

import re
from collections.abc import Collection, Mapping

import numpy as np
from numpy.typing import NDArray

from tariff_pub.intake.customers.amounts import Amounts
from tariff_pub.intake.customers.chunk import Chunk, as_text
from tariff_pub.intake.customers.headings import CLASS_COLUMNS
from tariff_pub.intake.tables.gas_units import heading_unit, is_measure, own_unit_columns, unit_columns

_METER_FACTOR = re.compile(r"multipli|(?:^|_)mult(?:_|$)|(?:meter|pressure|btu|therm|correction)_(?:factor|constant)")
_LOOKED_AT = 100  # rows of a chunk
Coded = tuple[list[str], NDArray[np.int32]]
Statements = tuple[list[tuple[str, ...]], NDArray[np.intp] | None]


def stated_units(chunk: Chunk, name: str, amounts: Amounts, is_volume: bool) -> Statements:
    """Each different set of units stated for the column's cells, and which set each row has (None: all the first).

    They come from the heading, the cell and a column such as `NAME_unit`. For a volume they also come from a column
    such as `UOM`, or else from the table's title.
    """
    heading = heading_unit(chunk.headings[name])
    coded = [chunk.coded(own) for own in own_unit_columns(name) if own in chunk.columns]
    if is_volume:
        coded += row_units(chunk)
    if amounts.unit_codes is not None:
        coded.append((list(amounts.units), amounts.unit_codes))
    title = chunk.title_unit if is_volume else ""
    if not coded:
        return [(heading or title,)], None
    keys = np.zeros(len(chunk.rows), np.int64)
    for texts, codes in coded:
        _, firsts, keys = np.unique(keys * len(texts) + codes, return_index=True, return_inverse=True)
    sets = [(heading, *(texts[codes[first]] for texts, codes in coded)) for first in firsts.tolist()]
    return [each if any(each) else (title,) for each in sets], keys


def unread_units(chunk: Chunk) -> list[str]:
    """A warning for each column whose first cells are all units of gas, under a heading that does not say of what."""
    read = {"account", *CLASS_COLUMNS, *unit_columns(chunk.columns)}
    read |= {own for name in chunk.columns for own in own_unit_columns(name)}
    warnings = []
    for name in (name for name in chunk.columns if name not in read):
        texts = [text for text in as_text(chunk.columns[name][:_LOOKED_AT]).to_pylist() if text]
        if texts and all(map(is_measure, texts)):
            said = f"the column {chunk.headings[name]} says {texts[0][:20]}, but is not read as a unit"
            warnings.append(f"{said}. If it is the unit of the volumes, head it UOM.")
    return warnings


def unread_factors(headings: Mapping[str, str], inputs: Collection[str]) -> list[str]:
    """A warning for each column that is headed like a meter's multiplier, but is no input of the book."""
    remedy = "If the volumes are not yet multiplied by it, multiply them, or name it under `metered` in book.yaml."
    return [
        f"the column {heading} is not used. {remedy}"
        for name, heading in headings.items()
        if name not in inputs and _METER_FACTOR.search(name)
    ]


def row_units(chunk: Chunk) -> list[Coded]:
    """The columns that give the unit of each row's volumes. A `unit` column of apartment numbers is none."""
    columns = ((chunk.coded(name), certain) for name, certain in unit_columns(chunk.columns).items())
    return [coded for coded, certain in columns if certain or any(map(is_measure, coded[0]))]
