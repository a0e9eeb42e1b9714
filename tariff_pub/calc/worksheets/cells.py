"""A method laid out for one date: every figure as a cell whose formula names other cells outright."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from fractions import Fraction

from tariff_pub.errors import Source
from tariff_pub.formula.syntax import Expr, Reference, references
from tariff_pub.measures.units import Unit
from tariff_pub.measures.values import Value
from tariff_pub.model.worksheets.method import NEW, OLD, Worksheet, WorksheetLine


@dataclass(frozen=True, slots=True)
class WorksheetCell:
    """It has an `expr`, written as `text`, or else a `given` value. `doubt` is what its rounding may hide."""

    id: str
    label: str
    unit: Unit
    places: int
    source: Source
    expr: Expr | None = None
    text: str = ""
    round: bool = False
    given: Value | None = None
    address: str = ""
    doubt: Fraction = Fraction(0)

    @property
    def uses(self) -> list[str]:
        return list(dict.fromkeys(str(each.path[0]) for each in references(self.expr))) if self.expr else []


@dataclass(frozen=True, slots=True)
class WorksheetRow:
    """A printed line: its cells by column. One line of a worksheet gives several if it has layers or is given."""

    line: WorksheetLine
    label: str
    cells: Mapping[str, str]
    main: bool = True
    term: tuple[date, date] | None = None


@dataclass(frozen=True, slots=True)
class WorksheetGrid:
    sheet: Worksheet
    columns: Mapping[str, str]
    rows: tuple[WorksheetRow, ...]


@dataclass(frozen=True, slots=True)
class Agreement:
    """The `cells` must add up to the cell `expected`, but for rounding."""

    cells: tuple[str, ...]
    expected: str


@dataclass(slots=True)
class Network:
    """`bound` and `stated` hold the ids of the edition's figures that the adjustment sets."""

    cells: dict[str, WorksheetCell] = field(default_factory=dict)
    grids: list[WorksheetGrid] = field(default_factory=list)
    agreements: list[Agreement] = field(default_factory=list)
    bound: dict[str, Worksheet] = field(default_factory=dict)
    stated: list[str] = field(default_factory=list)
    following: list[str] = field(default_factory=list)


def use(cell: str) -> Reference:
    return Reference((cell,))


def old_id(figure: str) -> str:
    return f"{OLD}.{figure}"


def new_id(figure: str) -> str:
    return f"{NEW}.{figure}"


def worked_id(cell: str) -> str:
    """What the formula gives for a cell that is given as well."""
    return f"{cell} (worked out)"


def half_digit(value: Value, places: int = 0) -> Fraction:
    """A spreadsheet drops trailing zeros, so a figure counts as having at least its line's decimals. Nil is exact."""
    return Fraction(0) if value.number is None else Fraction(1, 2 * 10 ** max(value.places, places))
