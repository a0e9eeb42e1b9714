"""A charge by two dimensions, such as receipt and delivery zone, as a matrix with both axes named."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import ceil

from tariff_pub.model.charge import RANGE, Charge
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition

MAX_MATRIX_COLUMNS = 8
_BUILT_IN = {"schedule": "Rate class", "zone": "Zone", "service": "Service", "season": "Season", "month": "Month"}
# "Rate 1", "Winter" and "Minimum" say what they are, so such charges share the rows of an ordinary table.
_SELF_EXPLAINING = ("schedule", "season", "month", RANGE)


@dataclass(frozen=True, slots=True)
class MatrixAxes:
    """The dimension that runs down a matrix, and the one that runs across it."""

    down: str
    across: str


def matrix_axes(charge: Charge, across: str | None) -> MatrixAxes | None:
    """The axes of a charge that prints as a matrix, or None. `across` is its author's choice for the columns."""
    if len(charge.by) != 2 or charge.tiers or set(charge.by) <= set(_BUILT_IN):
        return None
    if any(name in _SELF_EXPLAINING for name in charge.by):
        return None
    first, second = charge.by
    return MatrixAxes(second, first) if across == first else MatrixAxes(first, second)


def dimension_name(edition: Edition, document: Document, dimension: str) -> str:
    """What a heading calls a dimension: the label of its input, such as "Receipt zone"."""
    if dimension in _BUILT_IN:
        return _BUILT_IN[dimension]
    used = [edition.documents[name].inputs for name in document.cited if name in edition.documents]
    nearest_first = (document.inputs, *reversed(used), edition.book.inputs)
    return next(inputs[dimension].label for inputs in nearest_first if dimension in inputs)


def column_runs(keys: list[str]) -> Iterator[list[str]]:
    """The columns, cut into even runs that each fit a page."""
    width = ceil(len(keys) / ceil(len(keys) / MAX_MATRIX_COLUMNS))
    return (keys[start : start + width] for start in range(0, len(keys), width))
