"""A method laid out for one date: every figure as a cell whose formula names other cells outright."""

from collections.abc import Iterable, Mapping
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
    """One figure: an `expr`, written as `text`, or a `given` value, out by at most `rounding_error`."""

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
    rounding_error: Fraction = Fraction(0)

    @property
    def uses(self) -> list[str]:
        """The ids of the cells that its formula names, each once."""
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
    """A worksheet as it is printed: its columns' labels and its rows."""

    sheet: Worksheet
    columns: Mapping[str, str]
    rows: tuple[WorksheetRow, ...]


@dataclass(frozen=True, slots=True)
class Agreement:
    """A check on the inputs: the `cells` must add up to the cell `expected`, but for rounding."""

    cells: tuple[str, ...]
    expected: str


@dataclass(slots=True)
class Network:
    """All the cells of one adjustment, with their printed layout and their checks.

    `bound` and `stated` hold the ids of the edition's figures that the adjustment sets.
    """

    cells: dict[str, WorksheetCell] = field(default_factory=dict)
    grids: list[WorksheetGrid] = field(default_factory=list)
    agreements: list[Agreement] = field(default_factory=list)
    bound: dict[str, Worksheet] = field(default_factory=dict)
    stated: list[str] = field(default_factory=list)
    following: list[str] = field(default_factory=list)


def with_operands(cells: Mapping[str, WorksheetCell], wanted: Iterable[str]) -> dict[str, WorksheetCell]:
    """The `wanted` cells and all that they follow from, in working order."""
    needed = set(wanted)
    # Cells come after those that they use, so one pass backwards finds all that are needed.
    for name in reversed(list(cells)):
        if name in needed:
            needed.update(cells[name].uses)
    return {name: cell for name, cell in cells.items() if name in needed}


def use(cell: str) -> Reference:
    """A reference to the cell with this id, for a linked formula."""
    return Reference((cell,))


def old_id(figure: str) -> str:
    """The id of the cell that holds a figure as it is in force."""
    return f"{OLD}.{figure}"


def new_id(figure: str) -> str:
    """The id of the cell that holds a figure as the adjustment leaves it."""
    return f"{NEW}.{figure}"


def worked_id(cell: str) -> str:
    """The id of the cell that holds the formula's result, where a figure is given as well."""
    return f"{cell} (worked out)"


def expected_id(line: str) -> str:
    """The id of the cell that holds the total which a line's columns must reach."""
    return f"{line} (expected)"


def half_digit(value: Value, places: int = 0) -> Fraction:
    """The most that rounding can have moved a figure: half of its last digit.

    A spreadsheet drops trailing zeros, so a figure counts as having at least its line's decimals. Nil is exact.
    """
    return Fraction(0) if value.number is None else Fraction(1, 2 * 10 ** max(value.places, places))
