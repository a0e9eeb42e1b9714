"""Every figure of an adjustment's worksheets, as a flat list for programs."""

from dataclasses import dataclass
from decimal import Decimal

from tariff_pub.calc.worksheets.derivation import Derivation


@dataclass(frozen=True, slots=True)
class WorksheetFigure:
    """One cell of a worksheet, with its `value` as the exhibit prints it. `explain_adjustment` takes its `id`."""

    worksheet: str
    line: str
    label: str
    column: str
    id: str
    value: Decimal | None
    unit: str


def worksheet_figures(result: Derivation) -> tuple[WorksheetFigure, ...]:
    """Worksheet by worksheet, in the order that they are printed."""
    cells = result.network.cells
    return tuple(
        WorksheetFigure(
            grid.sheet.id, row.line.id, row.label, column, cell, result.shown(cell).amount, str(cells[cell].unit)
        )
        for grid in result.network.grids
        for row in grid.rows
        for column, cell in row.cells.items()
    )
