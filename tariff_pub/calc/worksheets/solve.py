"""Works out the cells, each in its own unit and in exact fractions."""

from collections.abc import Mapping
from fractions import Fraction

from tariff_pub.calc.worksheets.cells import WorksheetCell
from tariff_pub.errors import TariffError
from tariff_pub.formula.evaluate import number
from tariff_pub.formula.functions import UnknownFunction
from tariff_pub.formula.syntax import Call, Expr, Reference
from tariff_pub.measures.values import LARGEST, rounded


def solve(cells: Mapping[str, WorksheetCell]) -> dict[str, Fraction]:
    """The value of every cell, by id. Each of `cells` must come after those that it uses."""
    values: dict[str, Fraction] = {}
    for name, cell in cells.items():
        if cell.given:
            values[name] = Fraction(cell.given.number or 0)
            continue
        try:
            exact = work_out(cell, cells, values)
            if abs(exact) >= LARGEST:
                raise TariffError("the result is too large. Check the formula and its inputs.")
        except TariffError as error:
            # The usual cause is a division by an input that is zero, so point to those.
            zeros = [cells[each] for each in cell.uses if cells[each].address and not values[each]]
            hint = "".join(f" {each.source}, {each.address}, is zero." for each in zeros[:3])
            raise TariffError(f"{name}: {error}{hint}", cell.source) from None
        values[name] = Fraction(rounded(exact, cell.places)) if cell.round else exact
    return values


def work_out(cell: WorksheetCell, cells: Mapping[str, WorksheetCell], values: Mapping[str, Fraction]) -> Fraction:
    """The formula's result, before the cell's own rounding."""

    def lookup(expr: Expr) -> Fraction:
        if isinstance(expr, Reference):
            name = str(expr.path[0])
            scale = cells[name].unit.in_formulas
            return values[name] if scale == 1 else values[name] * scale
        raise UnknownFunction(expr.name if isinstance(expr, Call) else repr(expr), "a worksheet")

    assert cell.expr is not None
    result = number(cell.expr, lookup)
    return result if cell.unit.in_formulas == 1 else result / cell.unit.in_formulas  # fractions are slow to divide
