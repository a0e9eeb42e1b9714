"""The totals that inputs must reach, worked out as far as can be while some are still blank."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from fractions import Fraction

from tariff_pub.calc.worksheets.cells import Agreement, Network, WorksheetCell, new_id, with_operands
from tariff_pub.calc.worksheets.derivation import total_in_words
from tariff_pub.calc.worksheets.solve import solve
from tariff_pub.errors import TariffError


def totals_to_reach(network: Network) -> Iterator[str]:
    """A sentence for each line that must add up and has a blank."""
    for agreement in network.agreements:
        blank = [name for name in agreement.cells if is_blank(network.cells[name])]
        if not blank:
            continue
        expected, line = network.cells[agreement.expected], blank[0].rpartition(".")[0] or blank[0]
        values = _known(network, agreement)
        if expected.id not in values:
            yield f"{line} must total {expected.text}. `adjust` gives the amount once its inputs are filled in."
            continue
        words = f"{line} must total {total_in_words(values[expected.id], expected)}."
        others = [name for name in agreement.cells if name not in blank]
        if others and all(name in values for name in others):
            left = values[expected.id] - sum(values[name] for name in others)
            words += f" That leaves {total_in_words(left, expected)} for its blank cells."
        yield words


def is_blank(cell: WorksheetCell) -> bool:
    """Whether the cell is an input that has not been given."""
    return cell.given is None and cell.expr is None


def workings(network: Network, agreement: Agreement) -> Mapping[str, WorksheetCell]:
    """The cells behind a total. None if it rests on layers or new rates, since the lists of those may be unfinished."""
    cells = with_operands(network.cells, (*agreement.cells, agreement.expected))
    layered = (name for grid in network.grids for row in grid.rows if row.term for name in row.cells.values())
    is_new = any(name.startswith(new_id("")) for name in cells)
    return {} if is_new or any(name in cells for name in layered) else cells


def _known(network: Network, agreement: Agreement) -> dict[str, Fraction]:
    known: dict[str, WorksheetCell] = {}
    for name, cell in (workings(network, agreement) or {agreement.expected: network.cells[agreement.expected]}).items():
        if not is_blank(cell) and all(each in known for each in cell.uses):
            known[name] = cell
    with suppress(TariffError):  # a division by zero is reported once the inputs are complete
        return solve(known)
    return {}
