"""A customer's year under two editions: twelve months at each, summed unrounded and rounded once."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date
from decimal import Decimal
from fractions import Fraction
from weakref import WeakKeyDictionary

from tariff_pub.calc.billing.eligibility import unmet_limits
from tariff_pub.calc.billing.period import comparison_variables
from tariff_pub.calc.billing.run import CannotPrice, PlanRun
from tariff_pub.calc.billing.settings import idle_settings, read_settings
from tariff_pub.calc.plan.compile import plan_for
from tariff_pub.calc.plan.records import Plan
from tariff_pub.errors import TariffError
from tariff_pub.formula.evaluate import Scalar
from tariff_pub.measures.values import percent_change, rounded
from tariff_pub.model.book import Customer
from tariff_pub.model.edition import Edition


@dataclass(frozen=True, slots=True)
class Year:
    """One customer's year under one edition.

    Exact sums by bill line and by charge. `unmet` lists the schedule's limits that the customer is outside.
    """

    lines: Mapping[str, Fraction]
    charges: Mapping[str, Fraction]
    warnings: tuple[str, ...]
    unmet: tuple[str, ...]
    left_out: frozenset[str]  # the charges whose figures are not on record

    @property
    def total(self) -> Decimal:
        """The whole year, rounded once."""
        return rounded(sum(self.lines.values(), Fraction(0)))


@dataclass(frozen=True, slots=True)
class ImpactLine:
    """One bill line's year under both editions."""

    id: str
    label: str
    old: Decimal
    new: Decimal
    change: Decimal


@dataclass(frozen=True, slots=True)
class Impact:
    """One customer's year under two editions.

    Before tax. Each line is rounded on its own, so the lines may miss the total by a cent or two.
    """

    customer: Customer
    lines: tuple[ImpactLine, ...]
    old: Decimal
    new: Decimal
    change: Decimal
    percent: Decimal | None
    warnings: tuple[str, ...]


# A build prices each typical customer for the check, the notices and the site.
_years: WeakKeyDictionary[Plan, dict[object, Year]] = WeakKeyDictionary()
_MAX_REMEMBERED = 100  # for each plan


def price_year(edition: Edition, customer: Customer, without: frozenset[str] = frozenset()) -> Year:
    """Prices twelve months under one edition, as if it lacked the charges `without`.

    The riders in force on the edition's first day count for all twelve months.
    """
    if len(customer.monthly) != 12 or min(customer.monthly) < 0:
        raise TariffError("a year needs twelve volumes, January first, and none negative.")
    plan = plan_for(edition, customer.schedule, customer.zone, customer.service)
    settings, known = read_settings(plan, customer.settings), _years.setdefault(plan, {})
    key = frozenset(settings.items()), customer.monthly, without
    if without:
        items = tuple(item for item in plan.items if item.id not in without)
        plan = replace(plan, items=items, cautions=tuple(each for each in plan.cautions if each.item.id not in without))
    year = known.get(key) or _year(plan, edition.entry.effective, settings, customer.monthly)
    if len(known) < _MAX_REMEMBERED:
        known[key] = year
    return year


def _year(plan: Plan, on: date, settings: dict[str, Scalar], monthly: tuple[Decimal, ...]) -> Year:
    volumes = [Fraction(volume) for volume in monthly]
    given = {"annual_volume": sum(volumes, Fraction(0))} | settings
    lines: dict[str, Fraction] = defaultdict(Fraction)
    charges: dict[str, Fraction] = defaultdict(Fraction)
    left_out, unmet = dict[str, str](), dict[int, str]()
    cautions, applied = list[str](), set[str]()
    for month, volume in enumerate(volumes, 1):
        run = PlanRun(plan, given | comparison_variables(month) | {"volume": volume})
        for each in run.price(on, round_each=False):
            applied.add(each.item.id)
            if not each.item.in_kind:
                lines[each.item.line] += each.amount
                charges[each.item.id] += each.amount
        left_out |= run.left_out
        cautions += run.cautions(on)
        unmet = unmet_limits(run) | unmet  # one warning for a limit: that of the first month outside it
    if plan.lacks_own_charges(applied):
        cautions.append(plan.no_charge_warning)
    warnings = tuple(dict.fromkeys((*plan.warnings, *left_out.values(), *cautions)))
    return Year(dict(lines), dict(charges), warnings, tuple(unmet.values()), frozenset(left_out))


def price_impact(old: Edition, new: Edition, customer: Customer) -> Impact:
    """Prices the same year under both editions."""
    plans = [(each, plan_for(each, customer.schedule, customer.zone, customer.service)) for each in (old, new)]
    idle = idle_settings(customer.settings, plans)
    before, after = price_year(old, customer), price_year(new, customer)
    lines = [
        ImpactLine(
            name, line.label, *_compared(*(rounded(year.lines.get(name, Fraction(0))) for year in (before, after)))
        )
        for name, line in new.book.lines.items()
        if name in before.lines or name in after.lines
    ]
    plan = plans[1][1]
    return Impact(
        replace(customer, schedule=plan.schedule, zone=plan.zone, service=plan.service),
        tuple(lines),
        *_compared(before.total, after.total),
        percent_change(before.total, after.total),
        tuple(dict.fromkeys((*old.warnings, *new.warnings, *idle, *before.warnings, *after.warnings, *after.unmet))),
    )


def _compared(old: Decimal, new: Decimal) -> tuple[Decimal, Decimal, Decimal]:
    return old, new, rounded(Fraction(new) - Fraction(old))


def offered_to(edition: Edition, customer: Customer) -> bool:
    """Whether the edition has this customer's schedule, zone and service."""
    schedule = edition.documents.get(customer.schedule)
    if schedule is None or schedule.kind != "schedule":
        return False
    choices = (
        (customer.zone, schedule.zones or edition.zones),
        (customer.service, schedule.services or edition.services),
    )
    return all(key is None or key in offered for key, offered in choices)


def typical_impacts(old: Edition, new: Edition) -> Iterator[Impact]:
    """For the book's typical customers, leaving out those that either edition has no rates for."""
    for customer in new.book.customers:
        if offered_to(old, customer) and offered_to(new, customer):
            # A typical customer serves every edition, so a setting that these two do not use is no mistake.
            plans = [plan_for(each, customer.schedule, customer.zone, customer.service) for each in (old, new)]
            used = {
                name: text for name, text in customer.settings.items() if any(name in plan.inputs for plan in plans)
            }
            try:
                yield price_impact(old, new, replace(customer, settings=used))
            except CannotPrice:
                continue
            except TariffError as error:
                raise TariffError(error.at(customer.source or new.book.source)) from None
