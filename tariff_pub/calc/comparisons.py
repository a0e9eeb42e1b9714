"""A customer's year under two editions, in the rows that a filing prints."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from tariff_pub.calc.impacts import price_impact, price_year
from tariff_pub.calc.plan.compile import not_approved, plan_for
from tariff_pub.errors import TariffError, suggest
from tariff_pub.measures.values import percent_change, rounded
from tariff_pub.model.bill_layout import BillLayout, LayoutRow
from tariff_pub.model.book import Book, Customer
from tariff_pub.model.edition import Edition

_PLACES = {None: 2, "volume": 4, "energy": 3}
_MJ_IN_GJ = 1000


class Compared(NamedTuple):
    """One row's figures. A side that is not on record is None, and so is the change."""

    old: Decimal | None
    new: Decimal | None
    change: Decimal | None
    percent: Decimal | None


@dataclass(frozen=True, slots=True)
class BillComparison:
    """Exact yearly sums by bill line, under the old edition and the new. None stands for a figure not on record.

    `energy` is the year's gas in GJ, if that is known.
    """

    customer: Customer
    old: Edition
    new: Edition
    sums: tuple[Mapping[str, Fraction | None], ...]
    energy: Fraction | None
    warnings: tuple[str, ...]

    @property
    def volume(self) -> Decimal:
        """The year's gas, in the book's unit."""
        return sum(self.customer.monthly, Decimal(0))

    @property
    def billed(self) -> list[str]:
        """The bill lines that have an amount under either edition, in the book's order."""
        return [name for name in self.new.book.lines if any(side.get(name, 0) != 0 for side in self.sums)]

    def lines_of(self, row: LayoutRow) -> list[str]:
        """The lines of this customer's book that a row adds up."""
        lines = self.new.book.lines
        parts = {
            None: [name for name in lines if name in row.lines],
            "all": list(lines),
            "commodity": [name for name, line in lines.items() if line.role],
            "t_service": [name for name, line in lines.items() if not line.role],
        }
        return [name for name in parts[row.part] if name not in row.less]

    def figures(self, row: LayoutRow) -> Compared:
        """Each side is rounded once, and the change is the difference of the two as printed."""
        divisor = {None: Fraction(1), "volume": Fraction(self.volume), "energy": self.energy}[row.per]
        if divisor is None:
            raise TariffError(f"a unit rate per GJ needs a heat value. Give `heat_value` for {self.new.book.id}.")
        if not divisor:
            raise TariffError("a customer who takes no gas has no unit rate. Give a volume.")
        amounts = [[side.get(name, Fraction(0)) for name in self.lines_of(row)] for side in self.sums]
        before, after = (None if None in side else sum(filter(None, side), Fraction(0)) for side in amounts)
        old, new = (None if each is None else rounded(each / divisor, _PLACES[row.per]) for each in (before, after))
        if old is None or new is None or before is None or after is None:
            return Compared(old, new, None, None)
        # A unit rate's percentage is that of its amount, which rounding has moved far less.
        percent = percent_change(rounded(before), rounded(after))
        return Compared(old, new, rounded(Fraction(new) - Fraction(old), _PLACES[row.per]), percent)


def compare_bills(
    old: Edition, new: Edition, customer: Customer, without: Sequence[str] = (), heat_value: Fraction | None = None
) -> BillComparison:
    """Prices the year under both editions. `heat_value` is in MJ/m³, and a book that bills energy needs none."""
    plans = [plan_for(each, customer.schedule, customer.zone, customer.service) for each in (old, new)]
    if customer.id:  # a typical customer serves every edition, so a setting that these two do not use is no mistake
        used = {name: text for name, text in customer.settings.items() if any(name in plan.inputs for plan in plans)}
        customer = replace(customer, settings=used)
    impact, sums = price_impact(old, new, customer), []
    # The rates that a filing applies for are never approved yet, and a charge that is left out need not be on record.
    beside_the_point = {not_approved(new)}
    for edition, plan in zip((old, new), plans, strict=True):
        year, line_of = price_year(edition, customer), {item.id: item.line for item in plan.items}
        kept = {name for name, line in line_of.items() if not {name, line, name.partition(".")[0]} & {*without}}
        beside_the_point |= {item.missing for item in plan.items if item.id not in kept}
        lines: dict[str, Fraction] = defaultdict(Fraction)
        for name in kept & year.charges.keys():
            lines[line_of[name]] += year.charges[name]
        sums.append({**lines, **dict.fromkeys(line_of[name] for name in kept & year.left_out)})
    unit = new.book.volume_unit
    gas = Fraction(sum(customer.monthly)) * unit.size
    energy = gas if unit.kind == "energy" else gas * heat_value / _MJ_IN_GJ if heat_value else None
    warnings = tuple(each for each in impact.warnings if each not in beside_the_point)
    return BillComparison(impact.customer, old, new, tuple(sums), energy, warnings)


def omissions(without: Iterable[str], editions: Sequence[Edition]) -> list[str]:
    """What is left out, by the names that the handbook prints. An id that no edition knows is refused."""
    names: dict[str, str] = {}
    for edition in editions:
        names |= {name: line.label for name, line in edition.book.lines.items()}
        for document in edition.documents.values():
            names[document.id] = document.name
            names |= {
                f"{document.id}.{key}": f"{each.label} ({document.name})" for key, each in document.charges.items()
            }
    if unknown := next((name for name in without if name not in names), None):
        raise TariffError(f"{unknown} is no bill line, rider or charge to leave out. {suggest(unknown, names)}")
    return [names[name] for name in without]


def rows_for(layout: BillLayout, comparisons: Sequence[BillComparison]) -> Mapping[str, LayoutRow]:
    """The layout's own rows, which must account for each billed line once; or else the usual ones."""
    if not layout.rows:
        return _usual_rows(comparisons)
    for comparison in comparisons:
        shown = [name for row in layout.rows.values() if row.is_item for name in comparison.lines_of(row)]
        for name in comparison.billed:
            if shown.count(name) != 1:
                fault = "is in two rows" if name in shown else "is in no row, so the rows would not add up"
                who = comparison.customer.label or comparison.customer.schedule
                message = f"{who} is billed on the line {name}, which {fault}. Put it in one row, or under `without`."
                raise TariffError(message, layout.source)
    return layout.rows


def _usual_rows(comparisons: Sequence[BillComparison]) -> dict[str, LayoutRow]:
    books: list[Book] = [each.new.book for each in comparisons]
    billed = {name for each in comparisons for name in each.billed}
    lines = {name: line for book in books for name, line in book.lines.items() if name in billed}
    rows = {name: LayoutRow(line.label, (name,)) for name, line in lines.items() if not line.role}
    totals = {"total": LayoutRow("Total", part="all", total=True)}
    if commodity := {name: LayoutRow(line.label, (name,)) for name, line in lines.items() if line.role}:
        totals = {
            "total": LayoutRow("Total, sales service", part="all", total=True),
            "t_service": LayoutRow("Total, T-service", part="t_service", total=True),
        }
        rows |= {"t_service": totals["t_service"], **commodity}
        rows["commodity"] = LayoutRow("Commodity only", part="commodity", total=True)
    rows["total"] = totals["total"]
    labels = {"total": "Sales unit rate" if commodity else "Unit rate", "t_service": "T-service unit rate"}
    if all(each.volume for each in comparisons):
        rows |= {f"{key}_by_volume": LayoutRow(labels[key], part=row.part, per="volume") for key, row in totals.items()}
    if all(each.energy for each in comparisons) and any(str(book.volume_unit) != "GJ" for book in books):
        rows |= {f"{key}_by_energy": LayoutRow(labels[key], part=row.part, per="energy") for key, row in totals.items()}
    return rows
