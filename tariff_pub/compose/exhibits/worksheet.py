"""A worksheet as the tables of an exhibit."""

from collections.abc import Iterator, Sequence
from itertools import takewhile

from tariff_pub.calc.worksheets import cells
from tariff_pub.calc.worksheets.derivation import Derivation
from tariff_pub.compose.exhibits.wording import row_label, working
from tariff_pub.doctree.blocks import Align, Paragraph, Table, TableCell, TableRow, row
from tariff_pub.doctree.text import Run, text
from tariff_pub.measures.values import printed, rounded
from tariff_pub.model.worksheets.method import SINGLE, WorksheetLine

MAX_ACROSS = 8  # with more columns than this, or with few lines, the columns run down the page
MAX_LINES_ACROSS = 7
FIGURE: tuple[Align, ...] = ("decimal",)
Numbered = Sequence[tuple[int, cells.WorksheetRow]]


def worksheet_tables(result: Derivation, grid: cells.WorksheetGrid) -> list[Table]:
    """The lines with columns, and the single lines, in their order; each table has its lines' working beneath."""
    turned = len(grid.columns) > MAX_ACROSS or 2 * sum(not each.line.single for each in grid.rows) < len(grid.columns)
    runs: list[list[tuple[int, cells.WorksheetRow]]] = []
    for number, each in enumerate(grid.rows, 1):
        last = runs[-1][-1][1].line if runs else None
        full = turned and last and not last.single and (len(runs[-1]) == MAX_LINES_ACROSS or _opens_group(each, last))
        if last is None or last.single != each.line.single or full:
            runs.append([])
        runs[-1].append((number, each))
    return [(_down if turned and not run[0][1].line.single else _across)(result, grid, run) for run in runs]


def _opens_group(each: cells.WorksheetRow, before: WorksheetLine | None) -> str:
    """The heading that stands above the row, if any."""
    return "" if each.line is before else each.line.label if each.term else each.line.group


def is_wide(tables: Sequence[Table]) -> bool:
    """Whether the exhibit needs landscape pages."""
    return any(len(table.columns) > 8 for table in tables)


def _columns(grid: cells.WorksheetGrid, rows: Numbered) -> dict[str, str]:
    every = {**grid.columns, SINGLE: "Amount" if rows[0][1].line.single else "Total"}
    return {column: label for column, label in every.items() if any(column in each.cells for _, each in rows)}


def _figure(result: Derivation, each: cells.WorksheetRow, column: str) -> str:
    return str(result.shown(each.cells[column])) if column in each.cells else ""


def _across(result: Derivation, grid: cells.WorksheetGrid, rows: Numbered) -> Table:
    columns, body = _columns(grid, rows), []
    previous = None
    for number, each in rows:
        if heading := _opens_group(each, previous):
            body.append(TableRow((TableCell(), TableCell(text(heading), span=len(columns) + 2)), "group"))
        previous = each.line
        layers_total = bool(each.main and each.line.layer_months)
        label = TableCell(text("In force" if layers_total else each.label), indent=1 if each.line.layer_months else 0)
        figures = (_figure(result, each, column) for column in columns)
        body.append(row(str(number), label, str(each.line.unit), *figures, kind="total" if layers_total else "body"))
    aligns: tuple[Align, ...] = ("right", "left", "left", *FIGURE * len(columns))
    head = row("Line", "Particulars", "Unit", *columns.values())
    return Table(aligns, (head,), tuple(body), notes=tuple(_notes(result, grid, rows)), source=grid.sheet.source)


def _down(result: Derivation, grid: cells.WorksheetGrid, rows: Numbered) -> Table:
    head = row("Particulars", *(f"Line {n}\n{row_label(each)}\n{each.line.unit}".strip() for n, each in rows))
    body = (
        row(label, *(_figure(result, each, column) for _, each in rows), kind="body" if column else "total")
        for column, label in _columns(grid, rows).items()
    )
    caption, notes = text(_caption(grid, *rows[0])), tuple(_notes(result, grid, rows))
    return Table(("left", *FIGURE * len(rows)), (head,), tuple(body), caption, notes, source=grid.sheet.source)


def _caption(grid: cells.WorksheetGrid, number: int, first: cells.WorksheetRow) -> str:
    """The group that a table opens, or the one that was too wide for the table before it."""
    if opened := _opens_group(first, None):
        return opened
    earlier = takewhile(lambda each: not each.line.single and not each.term, reversed(grid.rows[: number - 1]))
    return next((f"{each.line.group} (continued)" for each in earlier if each.line.group), "")


def _notes(result: Derivation, grid: cells.WorksheetGrid, rows: Numbered) -> Iterator[Paragraph]:
    for number, each in rows:
        if words := working(result, grid, each):
            yield Paragraph(text(Run(f"Line {number}: ", bold=True), f"{words}."), "note")


def journal_table(result: Derivation, grid: cells.WorksheetGrid) -> Table | None:
    """The journal entries that a worksheet calls for, or None.

    A negative amount debits the account that a positive one credits.
    """
    body = []
    for column, period in {**grid.columns, SINGLE: ""}.items():
        for each in grid.rows:
            entry = each.line.entry
            if entry and each.main and column in each.cells and bool(column) != each.line.single:
                amount = rounded(result.values[each.cells[column]], each.line.places)
                debit, credit = (entry.debit, entry.credit) if amount > 0 else (entry.credit, entry.debit)
                if amount:
                    body.append(row(period, each.label, debit, credit, str(each.line.unit), printed(amount.copy_abs())))
    head = row("Period", "Entry", "Debit", "Credit", "Unit", "Amount")
    aligns: tuple[Align, ...] = ("left", "left", "left", "left", "left", "decimal")
    return Table(aligns, (head,), tuple(body), source=grid.sheet.source) if body else None
