"""A method worked out on one adjustment's inputs."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction

from tariff_pub.calc.worksheets.cells import Agreement, Network, WorksheetCell, new_id, worked_id
from tariff_pub.calc.worksheets.network import lay_out_network
from tariff_pub.calc.worksheets.rounding_tolerance import difference, tolerances
from tariff_pub.calc.worksheets.solve import solve
from tariff_pub.errors import Fault, TariffError
from tariff_pub.measures.values import NIL, Value, rounded, trimmed
from tariff_pub.model.book import EditionEntry
from tariff_pub.model.edition import Edition
from tariff_pub.model.worksheets.inputs import Inputs
from tariff_pub.model.worksheets.method import Method
from tariff_pub.model.worksheets.months import last_day_of


@dataclass(frozen=True, slots=True)
class Derivation:
    """The result of an adjustment: every cell and its exact value.

    `base` is the edition that it starts from, and `own` the one that holds its rates, if the book has that yet.
    """

    method: Method
    inputs: Inputs
    base: Edition
    network: Network
    values: Mapping[str, Fraction]
    own: EditionEntry | None = None
    places: Mapping[str, str] | None = None  # where a filing prints each worksheet, if not as Exhibit 1, 2 and so on

    @property
    def has_edition_before(self) -> bool:
        """False where a book's first edition is the adjustment's own, and stands in for the one before."""
        return self.own != self.base.entry

    def cited_as(self, sheet: str) -> str:
        """How one exhibit names a worksheet that stands in another."""
        if self.places is None:
            return f"Exhibit {list(self.method.worksheets).index(sheet) + 1}"
        return self.places.get(sheet, f"“{self.method.worksheets[sheet].title}”")

    def shown(self, cell: str) -> Value:
        """A cell's value as printed. An input keeps any further decimals that it was given with."""
        found = self.network.cells[cell]
        if found.given == NIL:
            return NIL
        places = max(found.places, found.given.places if found.given else 0)
        return Value("number", rounded(self.values[cell], places))

    @property
    def changes(self) -> dict[str, Value | date]:
        """What the draft edition must hold: each typed figure that is set, and the dates of renewed documents."""
        changes: dict[str, Value | date] = {}
        for name, figure in self.base.figures.items():
            if name in self.network.bound or name in self.network.stated:
                value = self.shown(new_id(name))
                changes[name] = figure.value if value.amount == figure.value.amount else value
        for name, months in self.method.renews.items():
            changes[f"{name}.starts"] = self.inputs.effective
            changes[f"{name}.expires"] = last_day_of(self.inputs.effective, months)
        return changes


def derive_rates(method: Method, inputs: Inputs, base: Edition, *, strict: bool = True) -> Derivation:
    """Works a method out. If `strict`, inputs that disagree by more than their rounding explains are refused."""
    network = lay_out_network(method, inputs, base)
    result = Derivation(method, inputs, base, network, solve(network.cells))
    if strict and (faults := list(disagreements(result))):
        raise TariffError(faults)
    return result


def disagreements(result: Derivation) -> Iterator[Fault]:
    """A fault for each total that is not reached, and each given figure that its formula contradicts."""
    agreements = result.network.agreements
    checked = [name for each in agreements for name in (*each.cells, each.expected)]
    found = tolerances(result.network.cells, result.values, checked)
    for agreement in agreements:
        gap = difference((found[name] for name in agreement.cells), found[agreement.expected])
        if abs(gap.middle) > gap.margin:
            yield _fault(result, agreement, trimmed(gap.margin, result.network.cells[agreement.expected].places + 2))


def total_in_words(exact: Fraction, expected: WorksheetCell) -> str:
    """A sum in the unit of the total that it is held against, with two more decimals than that prints."""
    return f"{trimmed(exact, expected.places + 2):,f} {expected.unit}".strip().replace(" %", "%")


def _fault(result: Derivation, agreement: Agreement, allowed: Decimal) -> Fault:
    cells, expected = [result.network.cells[name] for name in agreement.cells], result.network.cells[agreement.expected]

    def sum_of(parts: list[WorksheetCell]) -> Fraction:
        return sum((result.values[cell.id] for cell in parts), Fraction(0))

    total, wanted = total_in_words(sum_of(cells), expected), total_in_words(sum_of([expected]), expected)
    typed = sorted((cell for cell in cells if cell.address), key=lambda cell: cell.source)
    where = " to ".join(dict.fromkeys(cell.address for cell in typed[:1] + typed[-1:])) or expected.label
    rounding = f"Rounding explains no more than {allowed:,f}."
    if expected.id == worked_id(cells[0].id):
        message = f"{where}: this is {total}, but {expected.text} gives {wanted}. {rounding} Correct it, or clear it."
    else:
        whole = f"{wanted} ({expected.text})" if expected.text else wanted
        message = f"{where}: the total is {total}, but must be {whole}. {rounding} Correct the figures."
        if typed and len(typed) < len(cells):  # the total includes cells that the analyst cannot see in the file
            own = sum_of(typed)
            needed = total_in_words(own + sum_of([expected]) - sum_of(cells), expected)
            message += f" The typed ones come to {total_in_words(own, expected)}, and must come to {needed}."
    return Fault(message, (typed or cells)[0].source)
