"""Live formulas in the input workbook for the totals that inputs must reach."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace

from tariff_pub.calc.worksheets.cells import Agreement, Network, WorksheetCell
from tariff_pub.calc.worksheets.totals import is_blank, workings
from tariff_pub.compose.exhibits.input_sheets import ID_COLUMN, LAST_COLUMN, THIS_COLUMN, figure_cell, remark
from tariff_pub.compose.exhibits.spreadsheet_formula import CellAddress, spreadsheet_formula
from tariff_pub.library.worksheets.files import SAME
from tariff_pub.writers.xlsx.forms import FormCell, FormRow, FormSheet, first_row

_FIGURE_COLUMN = 3


@dataclass(frozen=True, slots=True)
class LiveTotals:
    """The rows to show above each worksheet's inputs, by its id, and the sheet of workings behind them."""

    rows: Mapping[str, list[FormRow]]
    workings: FormSheet | None


def live_totals(network: Network, name: str, sheet_names: Mapping[str, str]) -> LiveTotals:
    """`network` has no inputs yet. `name` is for the sheet of workings, and `sheet_names` go by worksheet."""
    agreements = [each for each in network.agreements if any(is_blank(network.cells[cell]) for cell in each.cells)]
    cells = {key: cell for agreement in agreements for key, cell in workings(network, agreement).items()}
    above = [
        remark("These only work out the totals that other sheets show. #N/A stands for an input that is still blank.")
    ]
    addresses = {key: CellAddress(name, row, _FIGURE_COLUMN) for row, key in enumerate(cells, first_row(len(above)))}
    may_be_given = {
        key for grid in network.grids for row in grid.rows if row.line.may_be_given for key in row.cells.values()
    }
    rows: dict[str, list[FormRow]] = defaultdict(list)
    for agreement in agreements:
        rows[agreement.expected.partition(".")[0]] += _total_rows(network, agreement, addresses)
    table = []
    for key, cell in cells.items():
        figure = figure_cell(cell.given, cell.unit, cell.places, "plain")
        formula = spreadsheet_formula(cell.expr, addresses, name) if cell.expr else "NA()"
        if cell.round:
            formula = f"ROUND({formula},{cell.places + 2 if figure.percent else cell.places})"
        if (is_blank(cell) or key in may_be_given) and (home := sheet_names.get(key.partition(".")[0])):
            formula = _looked_up(key, home, formula)
        if cell.given is None or cell.given.number is None:
            figure = replace(figure, content=None, formula="0" if cell.given else formula)
        table.append(FormRow([FormCell(cell.label), FormCell(str(cell.unit) or None), figure, FormCell(key, "quiet")]))
    sheet = FormSheet(name, "Workings", above, ["Figure", "Unit", "Amount", "Cell"], [70, 14, 18, 45], table)
    return LiveTotals(rows, sheet if table else None)


def _looked_up(key: str, sheet: str, otherwise: str) -> str:
    """An input, found by its id so that its sheet may be sorted."""
    row = f"MATCH(\"{key}\",'{sheet}'!${ID_COLUMN}:${ID_COLUMN},0)"
    this, last = (f"INDEX('{sheet}'!${column}:${column},{row})" for column in (THIS_COLUMN, LAST_COLUMN))
    kept = f'IF(ISNUMBER({last}),{last},IF({last}="nil",0,NA()))'
    return f'IF(ISNUMBER({this}),{this},IF({this}="{SAME}",{kept},IF(OR({this}="nil",{this}="-"),0,{otherwise})))'


def _total_rows(network: Network, agreement: Agreement, addresses: Mapping[str, CellAddress]) -> list[FormRow]:
    expected = network.cells[agreement.expected]
    if expected.id not in addresses:
        return [remark(f"{expected.label} must total {expected.text or 'a set amount'}, which `adjust` works out.")]
    target = addresses[expected.id].seen_from("")
    # An input of this line that is still blank counts as nothing yet.
    parts = (
        f"IFERROR({addresses[key].seen_from('')},0)" if is_blank(network.cells[key]) else addresses[key].seen_from("")
        for key in agreement.cells
    )
    return [
        _total_row(f"{expected.label}: must total", expected, target),
        _total_row(f"{expected.label}: still to place", expected, f"ROUND({target}-{'-'.join(parts)},9)"),
    ]


def _total_row(label: str, expected: WorksheetCell, formula: str) -> FormRow:
    amount = replace(
        figure_cell(None, expected.unit, expected.places, "strong"), formula=f'IFERROR({formula},"not known yet")'
    )
    return FormRow([FormCell(label, "strong"), FormCell(), FormCell(str(expected.unit) or None), FormCell(), amount])
