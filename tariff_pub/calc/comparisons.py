"""A customer's year under two editions, in the rows that a filing prints."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence, Set
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from tariff_pub.calc.billing.settings import idle_settings
from tariff_pub.calc.impacts import Year, price_year
from tariff_pub.calc.plan.compile import not_approved, plan_for
from tariff_pub.calc.plan.records import Plan, PlanItem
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

    `t_service` holds the same for a bill without the commodity. `energy` is the year's gas in GJ, if that is known.
    """

    customer: Customer
    old: Edition
    new: Edition
    sums: tuple[Mapping[str, Fraction | None], ...]
    t_service: tuple[Mapping[str, Fraction | None], ...]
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

    @property
    def rests_on_commodity(self) -> bool:
        """Whether a percentage or a minimum makes the T-service total other than the sum of its lines."""
        lines = self.lines_of(LayoutRow("", part="t_service"))
        sides = zip(self.sums, self.t_service, strict=True)
        return any(whole.get(name, 0) != own.get(name, 0) for whole, own in sides for name in lines)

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

    def divisor(self, row: LayoutRow) -> Fraction:
        """The gas that a unit rate is spread over, or 1 for an amount."""
        divisor = {None: Fraction(1), "volume": Fraction(self.volume), "energy": self.energy}[row.per]
        if divisor is None:
            raise TariffError(f"a unit rate per GJ needs a heat value. Give `heat_value` for {self.new.book.id}.")
        if not divisor:
            raise TariffError("a customer who takes no gas has no unit rate. Give a volume.")
        return divisor

    def figures(self, row: LayoutRow) -> Compared:
        """Each side is rounded once, and the change is the difference of the two as printed."""
        divisor = self.divisor(row)
        sides = self.t_service if row.part == "t_service" else self.sums
        amounts = [[side.get(name, Fraction(0)) for name in self.lines_of(row)] for side in sides]
        before, after = (None if None in side else sum(filter(None, side), Fraction(0)) for side in amounts)
        old, new = (None if each is None else rounded(each / divisor, _PLACES[row.per]) for each in (before, after))
        if old is None or new is None or before is None or after is None:
            return Compared(old, new, None, None)
        # A unit rate's percentage is that of its amount, which rounding has moved far less.
        percent = percent_change(rounded(before), rounded(after))
        return Compared(old, new, rounded(Fraction(new) - Fraction(old), _PLACES[row.per]), percent)


class BilledYear(NamedTuple):
    """One side of a comparison: exact sums by bill line, with None where a figure is not on record."""

    customer: Customer
    sums: Mapping[str, Fraction | None]
    t_service: Mapping[str, Fraction | None]
    warnings: tuple[str, ...]
    unmet: tuple[str, ...]


def billed_year(edition: Edition, customer: Customer, without: Sequence[str]) -> BilledYear:
    """The year as it would be billed if the edition lacked those lines, riders and charges."""
    plan = plan_for(edition, customer.schedule, customer.zone, customer.service)
    gone = _left_out(edition, plan, without)
    commodity = {item.id for item in plan.items if (line := edition.book.lines.get(item.line)) and line.role}
    year, sums = _priced_without(edition, customer, plan, gone)
    # A charge that is left out need not be on record, nor apply.
    about_them = {item.missing for item in plan.items if item.id in gone}
    about_them |= {each.message for each in plan.cautions if each.item.id in gone}
    return BilledYear(
        replace(customer, schedule=plan.schedule, zone=plan.zone, service=plan.service),
        sums,
        _priced_without(edition, customer, plan, gone | commodity)[1],
        tuple(each for each in year.warnings if each not in about_them),
        year.unmet,
    )


def _priced_without(
    edition: Edition, customer: Customer, plan: Plan, gone: frozenset[str]
) -> tuple[Year, dict[str, Fraction | None]]:
    """The year, and the sums by bill line of the charges that remain."""
    kept, year = [item for item in plan.items if item.id not in gone], None
    if not any(_rests_on(item, gone, plan) for item in kept):
        # The whole year then gives the same sums, and is often priced already. It may fail on what is left out.
        with suppress(TariffError):
            year = price_year(edition, customer)
    year = year or price_year(edition, customer, gone)
    sums: dict[str, Fraction] = defaultdict(Fraction)
    unknown = set(year.left_out - gone)
    for item in kept:  # each comes after those that it rests on
        if item.id in year.charges:
            sums[item.line] += year.charges[item.id]
            if _rests_on(item, unknown, plan):
                unknown.add(item.id)
    return year, {**sums, **dict.fromkeys(item.line for item in kept if item.id in unknown)}


def _left_out(edition: Edition, plan: Plan, without: Sequence[str]) -> frozenset[str]:
    """The plan's charges that those names stand for."""
    gone: set[str] = set()
    for name in without:
        on_line = [item.id for item in plan.items if item.line == name]
        in_document = [item.id for item in plan.items if item.id.partition(".")[0] == name]
        if on_line and in_document and on_line != in_document:
            both = f"{name} is both a bill line and {edition.documents[name].name}, which hold different charges."
            charges = ", ".join(dict.fromkeys((*on_line, *in_document)))
            raise TariffError(f"{both} Name the charges to leave out, from {charges}.")
        gone.update(on_line, in_document, (item.id for item in plan.items if item.id == name))
    return frozenset(gone)


def _rests_on(item: PlanItem, charges: Set[str], plan: Plan) -> bool:
    """Whether it is a percentage of any of those charges, or a minimum that any of them counts towards."""
    counted = (each.id for each in plan.items if each.line in item.minimum_of) if item.minimum_of else ()
    return not charges.isdisjoint((*(item.base or ()), *counted))


def compare_bills(
    old: Edition,
    new: Edition,
    customer: Customer,
    without: Sequence[str] = (),
    heat_value: Fraction | None = None,
    year_of: Callable[[Edition, Customer, Sequence[str]], BilledYear] = billed_year,
) -> BillComparison:
    """Prices the year under both editions. `heat_value` is in MJ/m³, and a book that bills energy needs none.

    `year_of` lets a caller keep each side in a cache.
    """
    idle: Iterable[str] = ()
    if not customer.id:  # a typical customer serves every edition, so a setting that these two do not use is no mistake
        plans = [(each, plan_for(each, customer.schedule, customer.zone, customer.service)) for each in (old, new)]
        idle = idle_settings(customer.settings, plans)
    before, after = (year_of(each, customer, without) for each in (old, new))
    unit = new.book.volume_unit
    gas = Fraction(sum(customer.monthly)) * unit.size
    energy = gas if unit.kind == "energy" else gas * heat_value / _MJ_IN_GJ if heat_value else None
    said = dict.fromkeys((*old.warnings, *new.warnings, *idle, *before.warnings, *after.warnings, *after.unmet))
    said.pop(not_approved(new), None)  # the rates that a filing applies for never are
    sums, t_service = (before.sums, after.sums), (before.t_service, after.t_service)
    return BillComparison(after.customer, old, new, sums, t_service, energy, tuple(said))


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
