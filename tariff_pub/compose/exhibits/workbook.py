"""The worksheets as a workbook of live formulas: change an input there, and the rates follow."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction

from tariff_pub.calc.worksheets.cells import WorksheetGrid, new_id, old_id
from tariff_pub.calc.worksheets.derivation import Derivation
from tariff_pub.calc.worksheets.reconcile import bases
from tariff_pub.compose.exhibits.spreadsheet_formula import CellAddress, spreadsheet_formula
from tariff_pub.compose.exhibits.wording import row_label, working
from tariff_pub.measures.values import trimmed
from tariff_pub.model.calendar import long_date
from tariff_pub.model.worksheets.method import SINGLE
from tariff_pub.writers.xlsx.formulas import HEAD_ROW, Amount, FormulaSheet
from tariff_pub.writers.xlsx.tables import sheet_name

RATES = "Rates"
_SAVED_PLACES = 12


@dataclass(frozen=True, slots=True)
class _PendingCell:
    """Stands for a cell until every address is known."""

    cell: str


@dataclass(frozen=True, slots=True)
class _Layout:
    name: str
    title: str
    remark: str
    head: list[str]
    rows: list[list[str | _PendingCell]]


def compose_workbook(result: Derivation) -> list[FormulaSheet]:
    """A sheet of rates, and then one for each worksheet, with formulas that refer across them."""
    layouts = [_rates(result)]
    for number, grid in enumerate(result.network.grids, 1):
        name = sheet_name(f"{number} {grid.sheet.id}", [each.name for each in layouts])
        layouts.append(_worksheet(result, grid, name))
    addresses = dict(_addresses(layouts))
    about = f"{result.inputs.order}, effective {long_date(result.inputs.effective)}. Inputs are in blue."
    return [
        FormulaSheet(
            layout.name,
            layout.title,
            " ".join(filter(None, (about, layout.remark, result.base.book.disclaimer))),
            layout.head,
            [
                [each if isinstance(each, str) else _amount(result, each.cell, addresses) for each in row]
                for row in layout.rows
            ],
            frozen=2,
        )
        for layout in layouts
    ]


def _rates(result: Derivation) -> _Layout:
    cells, moved = result.network.cells, bases(result)
    rows: list[list[str | _PendingCell]] = []
    for name, figure in result.base.figures.items():
        if old_id(name) in cells or new_id(name) in cells:
            before = _PendingCell(old_id(name)) if old_id(name) in cells else ""
            after = _PendingCell(new_id(name)) if new_id(name) in cells else ""
            label = f"{result.base.documents[figure.document].name}: {figure.label}"
            rows.append([name, label, str(figure.unit), before, after, moved.get(name, "unchanged")])
    title = f"{result.method.title}: rates"
    return _Layout(RATES, title, "", ["Id", "Rate", "Unit", "In force", "Result", "Basis"], rows)


def _worksheet(result: Derivation, grid: WorksheetGrid, name: str) -> _Layout:
    columns = {**grid.columns, SINGLE: "Total or amount" if grid.columns else "Amount"}
    rows: list[list[str | _PendingCell]] = [
        [
            str(line),
            row_label(row),
            str(row.line.unit),
            *(_PendingCell(row.cells[column]) if column in row.cells else "" for column in columns),
            working(result, grid, row),
        ]
        for line, row in enumerate(grid.rows, 1)
    ]
    remark = "They are made up, as an example." if grid.sheet.id in result.inputs.examples else ""
    head = ["Line", "Particulars", "Unit", *columns.values(), "Working"]
    cited = result.cited_as(grid.sheet.id)
    return _Layout(name, cited if grid.sheet.title in cited else f"{cited}: {grid.sheet.title}", remark, head, rows)


def _addresses(layouts: list[_Layout]) -> Iterator[tuple[str, CellAddress]]:
    for layout in layouts:
        for line, row in enumerate(layout.rows, HEAD_ROW + 1):
            for column, each in enumerate(row, 1):
                if isinstance(each, _PendingCell):
                    yield each.cell, CellAddress(layout.name, line, column)


def _amount(result: Derivation, name: str, addresses: Mapping[str, CellAddress]) -> Amount:
    cell = result.network.cells[name]
    percent = cell.unit.in_formulas != Fraction(1)
    formula = spreadsheet_formula(cell.expr, addresses, addresses[name].sheet) if cell.expr else ""
    if cell.round:
        places = cell.places + 2 if percent else cell.places  # a spreadsheet holds 5% as 0.05
        formula = f"ROUND({formula},{places})"
    value = trimmed(result.values[name] * cell.unit.in_formulas, _SAVED_PLACES)
    return Amount(value, max(cell.places, result.shown(name).places), percent, formula)
