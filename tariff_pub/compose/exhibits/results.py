"""The tables of results: the rates set, and their reconciliation."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from decimal import Decimal
from itertools import groupby

from tariff_pub.calc.worksheets.cells import WorksheetGrid, new_id
from tariff_pub.calc.worksheets.derivation import Derivation
from tariff_pub.calc.worksheets.reconcile import Reconciled
from tariff_pub.compose.exhibits.wording import charge_formula_in_words, in_words
from tariff_pub.compose.exhibits.worksheet import FIGURE
from tariff_pub.doctree.blocks import Align, Table, TableRow, row
from tariff_pub.formula.syntax import Call
from tariff_pub.measures.values import printed
from tariff_pub.model.edition import Edition

_FINDINGS = {"equal": "Equal", "within rounding": "Within rounding", "unexplained": "Not explained"}
_BASES = {"derived": "Derived", "input": "Input", "not set": "Not set"}


def _figure(amount: Decimal | None) -> str:
    return "" if amount is None else printed(amount)


def _by_document(edition: Edition, rows: Iterable[tuple[str, TableRow]]) -> tuple[TableRow, ...]:
    body = []
    for name, own in groupby(rows, lambda each: each[0]):
        body += [row(edition.documents[name].heading, kind="group"), *(_indented(each) for _, each in own)]
    return tuple(body)


def _indented(line: TableRow) -> TableRow:
    """Under its group, whose heading a new page then repeats."""
    return replace(line, cells=(replace(line.cells[0], indent=1), *line.cells[1:]))


def rates_set_table(result: Derivation, grid: WorksheetGrid) -> Table | None:
    """The rates that one worksheet sets, each with its working. None if it sets none."""
    rows = []
    for name, figure in result.base.figures.items():
        if result.network.bound.get(name) is grid.sheet:
            cell = result.network.cells[new_id(name)]
            formula = next(each.formula for each in grid.sheet.bindings if each.formula.text == cell.text)
            working = in_words(formula, result, grid)
            rows.append((figure.document, row(figure.label, working, str(figure.unit), str(result.shown(cell.id)))))
    head = row("Rate", "Working", "Unit", "Derived")
    return Table(("left", "left", "left", "decimal"), (head,), _by_document(result.base, rows)) if rows else None


def following_table(result: Derivation) -> Table | None:
    """The edition's own formulas that give a new figure, leaving out those that only repeat another."""
    rows, above = [], ("", "")
    for name in result.network.following:
        figure, cell = result.base.figures[name], result.network.cells[new_id(name)]
        if isinstance(cell.expr, Call) and (value := result.shown(cell.id)).amount != figure.value.amount:
            working = charge_formula_in_words(cell.text, result.base, result.base.documents[figure.document])
            if above == (figure.document, cell.text):
                working = "The same"
            above = figure.document, cell.text
            rows.append((figure.document, row(figure.label, working, str(figure.unit), str(figure.value), str(value))))
    head = row("Rate", "Formula", "Unit", "In force", "Derived")
    return Table(("left", "left", "left", *FIGURE * 2), (head,), _by_document(result.base, rows)) if rows else None


def stated_table(result: Derivation) -> Table | None:
    """The rates that the inputs give outright, beside those in force. None if there are none."""
    rows = [
        (figure.document, row(figure.label, str(figure.unit), str(figure.value), str(result.shown(new_id(name)))))
        for name, figure in result.base.figures.items()
        if name in result.network.stated
    ]
    head = row("Rate", "Unit", "In force", "Stated")
    return Table(("left", "left", "decimal", "decimal"), (head,), _by_document(result.base, rows)) if rows else None


def reconciliation_table(reconciled: Sequence[Reconciled], approved: Edition) -> Table:
    """Each result beside the approved rate, with the range that rounding allows where they differ."""
    rows = []
    for each in reconciled:
        gap = None if each.derived is None or each.approved is None else each.derived - each.approved
        ends = (each.low, each.high) if each.finding != "equal" else (None, None)
        figures = map(_figure, (each.derived, each.approved, gap or None, *ends))
        finding = _FINDINGS[each.finding] + (" (weak)" if each.weak else "")
        rows.append((each.schedule, row(each.label, each.unit, _BASES[each.basis], *figures, finding)))
    head = row("Rate", "Unit", "Basis", "Result", "Approved", "Difference", "Lowest", "Highest", "Finding")
    aligns: tuple[Align, ...] = ("left", "left", "left", *FIGURE * 5, "left")
    return Table(aligns, (head,), _by_document(approved, rows))
