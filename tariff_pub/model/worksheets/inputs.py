"""What an analyst supplies for one adjustment."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date

from tariff_pub.errors import Fault, Source
from tariff_pub.measures.units import Unit
from tariff_pub.measures.values import Value
from tariff_pub.model.book import Status
from tariff_pub.model.sheets import SheetFiling
from tariff_pub.model.worksheets.method import SINGLE, Method, cell_id


@dataclass(frozen=True, slots=True)
class Given:
    """A figure from an input file. `address` names its cell, as in "cell C7 (cost)"."""

    value: Value
    source: Source
    address: str
    shown_unit: str = ""  # what the cell shows beside its number, such as $
    headed_units: tuple[
        Unit, ...
    ] = ()  # what its heading and its row say that it is in, if that is still to be checked
    kept: bool = False  # the analyst typed `same`


@dataclass(frozen=True, slots=True)
class Layer:
    """A unit rate set by an earlier adjustment, by column. It is charged from `starts` to `expires`, both included."""

    starts: date
    expires: date
    rates: Mapping[str, Given]


@dataclass(frozen=True, slots=True)
class GivenReason:
    """Why rates change, as typed for the notices. One with a bill `line` is for customers whose line changes."""

    en: str
    fr: str
    line: str | None
    source: Source
    address: str


@dataclass(frozen=True, slots=True)
class Particulars:
    """What an adjustment says of itself, in adjustment.yaml or in its workbook. `sources` go by key."""

    method: str
    order: str = ""
    amends: str | None = None
    status: Status | None = None
    note: str = ""
    examples: tuple[str, ...] = ()
    reasons: tuple[GivenReason, ...] = ()
    sources: Mapping[str, tuple[Source, str]] = field(default_factory=dict)  # the line, and the cell if it is in one
    sheets: SheetFiling | None = None

    def fault(self, key: str, message: str) -> Fault:
        """A fault at the place where `key` is typed."""
        source, address = self.sources.get(key) or (self.sources["method"][0], "")
        return Fault(f"{address}: {message}" if address else message, source)


@dataclass(frozen=True, slots=True)
class Inputs:
    """Everything that the analyst gave for one adjustment.

    `cells` go by cell id, `layers` by line, and `stated` by the id of a figure of the edition.
    """

    effective: date
    order: str = ""
    cells: Mapping[str, Given] = field(default_factory=dict)
    layers: Mapping[str, tuple[Layer, ...]] = field(default_factory=dict)
    stated: Mapping[str, Given] = field(default_factory=dict)
    examples: tuple[str, ...] = ()
    note: str = ""
    amends: str | None = None
    status: Status | None = None
    reasons: tuple[GivenReason, ...] = ()
    sheets: SheetFiling | None = None


@dataclass(frozen=True, slots=True)
class LastFigure:
    """What an input was last time. A month that is new has the figure of another `column` to go by."""

    value: Value
    column: str


@dataclass(frozen=True, slots=True)
class CarriedForward:
    """What one adjustment hands to the next: figures by the next one's cell ids, layers, and the rates it stated.

    `origins` says where each figure comes from that is a matter of record, and so not the analyst's to change.
    """

    cells: Mapping[str, Value] = field(default_factory=dict)
    layers: Mapping[str, tuple[tuple[date, date, Mapping[str, Value]], ...]] = field(default_factory=dict)
    stated: tuple[str, ...] = ()
    origins: Mapping[str, str] = field(default_factory=dict)
    last: Mapping[str, LastFigure] = field(default_factory=dict)
    reasons: tuple[GivenReason, ...] = ()


def last_of(method: Method, last: Inputs, name: str) -> LastFigure | None:
    """What the `last` adjustment gave for the cell `name` of this one.

    A month that it did not reach goes by its latest month if the line is a price, and else by the same month a year
    before, since amounts follow the seasons.
    """
    sheet_id, line_id, column = (*name.split(".", 2), SINGLE)[:3]
    sheet, columns = method.worksheets[sheet_id], [column]
    if sheet.months:
        months = list(sheet.columns(last.effective))[::-1]
        unit = sheet.lines[line_id].unit
        seasonal = [] if unit.per or unit.numerator == "%" else [each for each in months if each[-2:] == column[-2:]]
        columns += [*seasonal[:1], months[0]]
    for each in columns:
        if given := last.cells.get(cell_id(sheet_id, line_id, each)):
            return LastFigure(given.value, each)
    return None
