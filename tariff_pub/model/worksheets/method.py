"""How a rate adjustment is derived: worksheets of lines and columns, and the rates that they set."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal

from tariff_pub.errors import Source
from tariff_pub.formula.syntax import Formula, Reference, path_text
from tariff_pub.measures.units import Unit
from tariff_pub.model.worksheets.months import month_key, month_label, month_start

OLD, NEW, COLUMN = "old", "new", "column"
SINGLE = ""  # the column of a line that has one figure
OTHER = "other"


@dataclass(frozen=True, slots=True)
class Months:
    """The run of months that are a worksheet's columns.

    Counted from the effective month, which is 0. The last `estimated` of them are not yet actual.
    """

    first: int
    last: int
    estimated: int = 0


@dataclass(frozen=True, slots=True)
class WorksheetEntry:
    """The accounts of a journal entry, for a positive amount."""

    debit: str
    credit: str


@dataclass(frozen=True, slots=True)
class WorksheetLine:
    """One line of a worksheet: an input or a formula in each column.

    `formulas` go by column, with `OTHER` for the rest; None stands for an input. `absent` columns are empty.

    With `layer_months`, the formulas give a new layer, and the line is the sum of the layers in force.
    """

    id: str
    label: str
    unit: Unit
    places: int
    source: Source
    formulas: Mapping[str, Formula | None]
    absent: frozenset[str] = frozenset()
    single: bool = False
    round: bool = False
    exact: bool = False
    total: bool = False
    may_be_given: bool = False
    layer_months: int | None = None
    sums_to: Decimal | Formula | None = None
    carry: Reference | None = None
    entry: WorksheetEntry | None = None
    group: str = ""
    change: bool = False  # it is a change or a variance, so it may swing widely and either way
    goes_with: str = ""  # the input line, as sheet.line, that it describes, so that neither is renewed alone

    @property
    def carried_figure(self) -> str | None:
        """The id of the editions' figure that its months are carried from, if `carry` names one."""
        return path_text(self.carry.path[1:]) if self.carry and self.carry.path[0] == OLD else None

    def has(self, column: str) -> bool:
        """Whether the line has a figure in this column."""
        return column in self.formulas or (OTHER in self.formulas and column not in self.absent)

    def formula(self, column: str) -> Formula | None:
        """The formula for a column that the line has. None for an input."""
        return self.formulas.get(column, self.formulas.get(OTHER))

    def is_input(self, column: str) -> bool:
        """Whether the analyst must supply the figure in this column."""
        return self.has(column) and self.formula(column) is None


@dataclass(frozen=True, slots=True)
class Binding:
    """An entry under a worksheet's `rates`: its formula sets every typed figure at or under `target`."""

    target: Reference
    formula: Formula


@dataclass(frozen=True, slots=True)
class Worksheet:
    """One table of a method. Its columns are named, or are months, or it has none."""

    id: str
    title: str
    source: Source
    lines: Mapping[str, WorksheetLine]
    named_columns: Mapping[str, str] = field(default_factory=dict)
    months: Months | None = None
    bindings: tuple[Binding, ...] = ()
    note: str = ""

    def columns(self, effective: date) -> dict[str, str]:
        """Each column's label by its id, for the adjustment of that date."""
        if self.months is None:
            return dict(self.named_columns)
        starts = (month_start(effective, offset) for offset in range(self.months.first, self.months.last + 1))
        return {month_key(start): month_label(start) for start in starts}

    def columns_of(self, line: WorksheetLine, effective: date) -> list[str]:
        """The ids of the columns in which `line` has a figure."""
        return [SINGLE] if line.single else [column for column in self.columns(effective) if line.has(column)]


@dataclass(frozen=True, slots=True)
class Method:
    """A utility's way to derive new rates, as worksheets.

    `renews` gives the months for which each adjustment restarts a document.
    """

    id: str
    title: str
    source: Source
    worksheets: Mapping[str, Worksheet]
    months_apart: int = 3
    hidden_decimals: bool = False
    renews: Mapping[str, int] = field(default_factory=dict)


def cell_id(sheet: str, line: str, column: str = SINGLE) -> str:
    """The id that formulas and input files know a cell by: `sheet.line.column`, or `sheet.line`."""
    return f"{sheet}.{line}.{column}" if column else f"{sheet}.{line}"
