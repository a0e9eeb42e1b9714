"""Says how each line of an exhibit is worked out, by line numbers and labels rather than ids."""

import re
from collections import defaultdict

from tariff_pub.calc.worksheets.cells import WorksheetGrid, WorksheetRow
from tariff_pub.calc.worksheets.derivation import Derivation
from tariff_pub.formula.syntax import Formula
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition
from tariff_pub.model.options import options_of
from tariff_pub.model.worksheets.method import COLUMN, NEW, OLD, OTHER, WorksheetLine

_LONG_CASE = 100  # characters; then each case of a line's working starts a line
_NAME = re.compile(r"(?<![\w.])[a-z]\w*(?:\.[a-z]\w*|\[\d+\])*(?![\w(])")
_NEGATED = re.compile(r"-(?=[a-z(])")
_UNLESS_ZERO = re.compile(r" if ([a-z][\w.]*) else 0$")
_SPAN = re.compile(r"(sum|average)\(([^(),]+), ?(-?\d+), ?(-?\d+)\)")


def row_label(row: WorksheetRow) -> str:
    """A row's label where it stands alone, so a term of a line is named with its line."""
    return f"{row.line.label}: {row.label[0].lower()}{row.label[1:]}" if row.term else row.label


def working(result: Derivation, grid: WorksheetGrid, row: WorksheetRow) -> str:
    """Says how a row is worked out, for the note beneath its table. Empty for a line that is all inputs."""
    line, own = row.line, [(number, each) for number, each in enumerate(grid.rows, 1) if each.line is row.line]
    if row.main and line.layer_months:
        return f"the layers in force among lines {own[0][0]} to {own[-2][0]}" if len(own) > 2 else f"line {own[0][0]}"
    if row.main and len(own) > 1:
        return f"from a more precise source where given, and checked against line {own[0][0]}"
    if (row.term and row is not own[-2][1]) or not any(line.formulas.values()):
        return ""
    by_text = defaultdict(list)
    for column, formula in line.formulas.items():
        by_text[in_words(formula, result, grid) if formula else "an input"].append(grid.columns.get(column, "the rest"))
    cases = [words if list(line.formulas) == [OTHER] else f"{words} for {_listed(to)}" for words, to in by_text.items()]
    return (";\n" if max(map(len, cases)) > _LONG_CASE else "; ").join(cases) + (", rounded" if line.round else "")


def _listed(labels: list[str]) -> str:
    """Quoted where their own commas would hide which is which."""
    return ", ".join(f"“{each}”" if "," in each else each for each in labels)


def in_words(formula: Formula, result: Derivation, home: WorksheetGrid) -> str:
    """A worksheet's formula with line numbers and labels in place of ids, as read from the exhibit `home`."""
    grids = result.network.grids

    def find(name: str) -> tuple[WorksheetGrid, WorksheetLine, list[str]] | None:
        first, *rest = name.replace("[", ".[").split(".")
        for grid in grids:
            if grid.sheet.id == first and rest and rest[0] in grid.sheet.lines:
                return grid, grid.sheet.lines[rest[0]], rest[1:]
        return (home, home.sheet.lines[first], rest) if first in home.sheet.lines else None

    def span(found: re.Match[str]) -> str:
        grid = (find(found[2].strip()) or (home,))[0]
        start = grid.sheet.months.first if grid.sheet.months else 0
        months = [list(grid.columns.values())[int(offset) - start] for offset in found.group(3, 4)]
        return f"{found[1]}({found[2]}, {' to '.join(dict.fromkeys(months))})"

    def named(found: re.Match[str]) -> str:
        side, _, figure = found[0].partition(".")
        if side in (OLD, NEW):
            label = _figure_in_words(figure, result.base, None, home) if figure else "the rate"
            return f"{label} {'in force' if side == OLD else 'as derived'}"
        if (place := find(found[0])) is None:
            return found[0]
        grid, line, rest = place
        number = next(at for at, row in enumerate(grid.rows, 1) if row.line is line and row.main)
        # The exhibit comes last, so that a bare line that follows is not read as one of its own.
        exhibit = "" if grid is home else f" of {result.cited_as(grid.sheet.id)}"
        return f"line {number}" + "".join(f" ({grid.columns.get(step, step)})" for step in rest) + exhibit

    guarded = _UNLESS_ZERO.sub(r", or 0 where \1 is 0", _signs(formula.text))
    return _NAME.sub(named, _SPAN.sub(span, guarded))


def charge_formula_in_words(formula: str, edition: Edition, document: Document) -> str:
    """A formula of the handbook, with labels in place of ids."""
    return _NAME.sub(lambda found: _figure_in_words(found[0], edition, document, None), _signs(formula))


def _signs(formula: str) -> str:
    return _NEGATED.sub("−", formula.replace("*", "×").replace(" - ", " − "))


def _figure_in_words(name: str, edition: Edition, reader: Document | None, grid: WorksheetGrid | None) -> str:
    """A name that is no charge, such as a word of the formula itself, stays as it is."""
    first, *rest = name.replace("[", ".[").split(".")
    if reader and first in reader.charges:
        owners, rest = [reader.id], [first, *rest]
    else:
        owners = list(grid.columns) if grid and first == COLUMN else [first]
    documents = [edition.documents[owner] for owner in owners if owner in edition.documents]
    document = next((each for each in documents if rest and rest[0] in each.charges), None)
    if document is None:
        return name
    charge = document.charges[rest[0]]
    labels = {key: label for by in charge.by for key, label in options_of(edition, document, by).items()}
    keys = [f"block {key[1:-1]}" if key[0] == "[" else labels.get(key, key) for key in rest[1:] if key != COLUMN]
    owner = "" if document is reader or first == COLUMN else f" of {document.name}"
    return f"“{' – '.join((charge.label, *keys))}”{owner}"
