"""A worksheet as the tables of an exhibit."""

from collections.abc import Iterator, Sequence

from tariff_pub.calc.worksheets import cells
from tariff_pub.calc.worksheets.derivation import Derivation
from tariff_pub.compose.exhibits.wording import row_label, working
from tariff_pub.doctree.blocks import Align, Cell, Paragraph, Row, Table, row
from tariff_pub.doctree.text import Run, text
from tariff_pub.model.values import printed, rounded
from tariff_pub.model.worksheets.method import SINGLE

MOST_ACROSS = 13  # with more columns than this, the columns run down the page
FIGURE: tuple[Align, ...] = ("decimal",)
Numbered = Sequence[tuple[int, cells.Row]]


def worksheet_tables(result: Derivation, grid: cells.Grid) -> list[Table]:
    """The lines with columns, and the single lines, in their order; each table has its lines' working beneath."""
    runs: list[list[tuple[int, cells.Row]]] = []
    turned = len(grid.columns) > MOST_ACROSS
    for number, each in enumerate(grid.rows, 1):
        if not runs or runs[-1][-1][1].line.single != each.line.single:
            runs.append([])
        runs[-1].append((number, each))
    return [(_down if turned and not run[0][1].line.single else _across)(result, grid, run) for run in runs]


def is_wide(tables: Sequence[Table]) -> bool:
    return any(len(table.columns) > 7 for table in tables)


def _columns(grid: cells.Grid, rows: Numbered) -> dict[str, str]:
    every = {**grid.columns, SINGLE: "Amount" if rows[0][1].line.single else "Total"}
    return {column: label for column, label in every.items() if any(column in each.cells for _, each in rows)}


def _figure(result: Derivation, each: cells.Row, column: str) -> str:
    return str(result.shown(each.cells[column])) if column in each.cells else ""


def _across(result: Derivation, grid: cells.Grid, rows: Numbered) -> Table:
    columns, body = _columns(grid, rows), []
    group, previous = "", None
    for number, each in rows:
        heading = each.line.label if each.term else each.line.group
        if heading and heading != group and each.line is not previous:
            body.append(Row((Cell(), Cell(text(heading), span=len(columns) + 2)), "group"))
        group, previous = heading or group, each.line
        layers_total = bool(each.main and each.line.layer_months)
        label = Cell(text("In force" if layers_total else each.label))
        figures = (_figure(result, each, column) for column in columns)
        body.append(row(str(number), label, str(each.line.unit), *figures, kind="total" if layers_total else "body"))
    aligns: tuple[Align, ...] = ("right", "left", "left", *FIGURE * len(columns))
    head = row("Line", "Particulars", "Unit", *columns.values())
    return Table(aligns, (head,), tuple(body), notes=tuple(_notes(result, grid, rows)), source=grid.sheet.source)


def _down(result: Derivation, grid: cells.Grid, rows: Numbered) -> Table:
    head = row("Particulars", *(f"Line {n}\n{row_label(each)}\n{each.line.unit}".strip() for n, each in rows))
    body = (
        row(label, *(_figure(result, each, column) for _, each in rows), kind="body" if column else "total")
        for column, label in _columns(grid, rows).items()
    )
    aligns: tuple[Align, ...] = ("left", *FIGURE * len(rows))
    return Table(aligns, (head,), tuple(body), notes=tuple(_notes(result, grid, rows)), source=grid.sheet.source)


def _notes(result: Derivation, grid: cells.Grid, rows: Numbered) -> Iterator[Paragraph]:
    for number, each in rows:
        if words := working(result.network.grids, grid, each):
            yield Paragraph(text(Run(f"Line {number}: ", bold=True), f"{words}."), "note")


def journal_table(result: Derivation, grid: cells.Grid) -> Table | None:
    """Two rows for each amount. A negative one debits the account that a positive one credits."""
    body = []
    for column, period in {**grid.columns, SINGLE: ""}.items():
        for each in grid.rows:
            entry = each.line.entry
            if entry and each.main and column in each.cells and bool(column) != each.line.single:
                amount = rounded(result.values[each.cells[column]], each.line.places)
                debit, credit = (entry.debit, entry.credit) if amount > 0 else (entry.credit, entry.debit)
                if amount:
                    figure = printed(amount.copy_abs())
                    body.append(row(period, each.label, str(each.line.unit), debit, figure, ""))
                    body.append(row("", "", "", Cell(text(credit), indent=1), "", figure))
    head = row("Period", "Entry", "Unit", "Account", "Debit", "Credit")
    aligns: tuple[Align, ...] = ("left", "left", "left", "left", "decimal", "decimal")
    return Table(aligns, (head,), tuple(body), source=grid.sheet.source) if body else None
