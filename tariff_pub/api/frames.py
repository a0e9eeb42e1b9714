"""Results as pandas DataFrames, with every figure still a Decimal."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import fields
from typing import TYPE_CHECKING, Any

from tariff_pub.api.adjust import Adjustment
from tariff_pub.calc.audit.results import Audit
from tariff_pub.calc.bulk.spread import ClassImpact, CustomerImpacts
from tariff_pub.calc.impacts import Impact
from tariff_pub.calc.worksheets.figures import WorksheetFigure
from tariff_pub.diff.records import Diff, RateChange
from tariff_pub.errors import TariffError, UsageError

if TYPE_CHECKING:
    import pandas

FrameColumns = dict[str, list[Any]]
_CUSTOMER = ("id", "label", "schedule", "zone", "service")
_TOTALS = ("old", "new", "change", "percent")


def to_frame(result: object) -> "pandas.DataFrame":
    """A result, or any list of records within one, as a DataFrame. Figures stay exact, as `Decimal`."""
    try:
        import pandas
    except ImportError:
        raise TariffError('a DataFrame needs pandas. Install it with: pip install "tariff-pub[pandas]"') from None
    columns = _columns(result)
    # Left to itself, pandas would turn whole numbers into floats in a column that has a gap.
    return pandas.DataFrame(
        {name: pandas.Series(cells, dtype=object if None in cells else None) for name, cells in columns.items()}
    )


def _columns(result: object) -> FrameColumns:
    if table := _TABLES.get(type(result)):
        return table(result)
    if isinstance(result, list | tuple) and len({type(each) for each in result}) <= 1:
        if not result:
            return {}
        if isinstance(result[0], Impact):
            return _picked([each.customer for each in result], _CUSTOMER) | _picked(result, _TOTALS)
        if names := _field_names(type(result[0])):
            return _picked(result, names)
    remedy = "Give a result such as that of rates, diff_editions, impact or adjust, or a list of its records."
    raise UsageError(f"this {type(result).__name__} does not make a table. {remedy}")


def _field_names(kind: Any) -> list[str]:
    """Those of a dataclass or a named tuple; none for anything else."""
    names = [each.name for each in fields(kind)] if hasattr(kind, "__dataclass_fields__") else []
    return [name for name in names or getattr(kind, "_fields", []) if not name.startswith("_")]


def _picked(records: Sequence[object], names: Iterable[str]) -> FrameColumns:
    return {name: [getattr(record, name) for record in records] for name in names}


def _classes(summary: CustomerImpacts) -> FrameColumns:
    spreads = ("changes", "percents", "histogram")
    return _picked(summary.classes, (name for name in _field_names(ClassImpact) if name not in spreads))


def _differences(audit: Audit) -> FrameColumns:
    columns: FrameColumns = {}
    for table in audit._tables():
        for name, cells in table.to_pydict().items():
            columns.setdefault(name, []).extend(cells)
    return columns


# The main table of each kind of result.
_TABLES: dict[type, Callable[[Any], FrameColumns]] = {
    Diff: lambda diff: _picked(diff.rates, _field_names(RateChange)),
    Impact: lambda impact: _picked(impact.lines, ("id", "label", "old", "new", "change")),
    CustomerImpacts: _classes,
    Audit: _differences,
    Adjustment: lambda adjustment: _picked(adjustment.worksheets, _field_names(WorksheetFigure)),
}
