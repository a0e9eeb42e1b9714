"""One customer's bill: each charge rounded to the cent, then summed into the book's lines."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction

from tariff_pub.calc.billing.eligibility import Reported, reported, unmet_limits
from tariff_pub.calc.billing.period import Period, Stretch, period_variables
from tariff_pub.calc.billing.run import Daily, PlanRun, Priced, PricedStep
from tariff_pub.calc.billing.settings import idle_settings, read_settings
from tariff_pub.calc.plan.compile import plan_for
from tariff_pub.calc.plan.records import Plan
from tariff_pub.errors import Source, TariffError, suggest
from tariff_pub.measures.values import rounded, trimmed
from tariff_pub.model.book import Customer

SHORTEST_MONTH = 24  # days; a shorter period is still billed as a month, with a warning


@dataclass(frozen=True, slots=True)
class Working:
    """One block of one charge. `figure` and `formula` are empty where they do not apply."""

    label: str
    quantity: Decimal
    quantity_unit: str
    rate: Decimal
    unit: str
    figure: str
    formula: str
    source: Source


@dataclass(frozen=True, slots=True)
class BilledCharge:
    """One charge on a bill, with its working.

    `times` is the months or days that a standing charge runs for; `days` are those on which these rates held.
    """

    id: str
    label: str
    amount: Decimal
    working: tuple[Working, ...]
    times: Decimal
    days: int
    covered: Decimal


@dataclass(frozen=True, slots=True)
class BilledLine:
    """A line of the bill: the sum of its charges, each rounded to the cent."""

    id: str
    label: str
    amount: Decimal
    charges: tuple[BilledCharge, ...]


@dataclass(frozen=True, slots=True)
class Bill:
    """One customer's bill for one period.

    `total` is before tax. `quantities` are fuel in kind and whatever else the schedule reports.
    """

    schedule: str
    name: str
    zone: str | None
    service: str | None
    orders: tuple[str, ...]
    first_day: date
    last_day: date
    lines: tuple[BilledLine, ...]
    total: Decimal
    tax: Decimal
    total_with_tax: Decimal
    quantities: tuple[Reported, ...]
    warnings: tuple[str, ...]


def price_bill(
    stretches: Sequence[Stretch],
    period: Period,
    customer: Customer,
    volume: Decimal | None,
    daily: Mapping[str, Sequence[Decimal]] | None = None,
) -> Bill:
    """Prices one bill.

    Each stretch prices the whole period and counts for its share of the days, so blocks are prorated too.
    """
    book = stretches[-1].edition.book
    plans = [
        (each.edition, plan_for(each.edition, customer.schedule, customer.zone, customer.service)) for each in stretches
    ]
    warnings = idle_settings(customer.settings, plans)
    shares: dict[tuple[object, ...], tuple[Priced, int]] = {}
    for stretch, (_, plan) in zip(stretches, plans, strict=True):
        given = (
            read_settings(plan, customer.settings) | period_variables(period, stretch.on) | _volume(volume, daily or {})
        )
        run = PlanRun(plan, given, _daily(plan, daily or {}))
        for each in run.price(stretch.on, round_each=True):
            same_rates = (each.item.id, each.item.line, each.amount, *((s.quantity, s.rate) for s in each.steps))
            shares[same_rates] = each, stretch.days + (shares[same_rates][1] if same_rates in shares else 0)
        warnings += [*stretch.edition.warnings, *plan.warnings, *run.left_out.values(), *unmet_limits(run).values()]
    if period.days < SHORTEST_MONTH:
        warnings.append(f"the period has only {period.days} days, but counts as one billing month.")
    charges = [(each.item, _billed(each, days, period)) for each, days in shares.values()]
    order = {item.id: position for position, item in enumerate(plan.items)}
    charges.sort(key=lambda pair: order.get(pair[0].id, len(order)))
    lines = []
    for name, line in book.lines.items():
        if own := tuple(charge for item, charge in charges if item.line == name and not item.in_kind):
            lines.append(BilledLine(name, line.label, _sum(own), own))
    fuel = [
        Reported(each.item.id, each.item.label, trimmed(each.amount * days / period.days, 3), each.item.quantity_unit)
        for each, days in shares.values()
        if each.item.in_kind
    ]
    total = _sum(lines)
    tax = rounded(Fraction(total) * Fraction(book.tax.percent if book.tax else 0) / 100)
    return Bill(
        schedule=plan.schedule,
        name=plan.name,
        zone=plan.zone,
        service=plan.service,
        orders=tuple(dict.fromkeys(each.edition.entry.order for each in stretches)),
        first_day=period.first,
        last_day=period.last,
        lines=tuple(lines),
        total=total,
        tax=tax,
        total_with_tax=rounded(Fraction(total) + Fraction(tax)),
        quantities=(*fuel, *reported(run)),
        warnings=tuple(dict.fromkeys(warnings)),
    )


def _sum(parts: Sequence[BilledCharge | BilledLine]) -> Decimal:
    return rounded(sum((Fraction(part.amount) for part in parts), Fraction(0)))


def _volume(volume: Decimal | None, daily: Mapping[str, Sequence[Decimal]]) -> dict[str, Fraction]:
    if volume is not None and volume < 0:
        raise TariffError(f"the volume {volume} is negative. Give zero or more.")
    if "daily_volume" not in daily:
        return {} if volume is None else {"volume": Fraction(volume)}
    total = sum(map(Fraction, daily["daily_volume"]), Fraction(0))
    if volume is not None and volume != total:
        raise TariffError(f"the daily volumes come to {trimmed(total):,}, not {volume:,}. Leave out --volume.")
    return {"volume": total}


def _daily(plan: Plan, daily: Mapping[str, Sequence[Decimal]]) -> Daily:
    known = {name: each for name, each in plan.inputs.items() if each.kind == "daily"}
    for name, series in daily.items():
        if name not in known and name != "daily_volume":
            raise TariffError(f"{plan.name} has no daily input {name}. {suggest(name, known)}")
        if min(series) < 0 and not (name in known and known[name].signed):
            raise TariffError(f"{name} has a negative value. Give zero or more for each day.")
    return {
        name: [Fraction(value) * each.unit.in_formulas for value in daily[name]]
        for name, each in known.items()
        if name in daily
    }


def _billed(priced: Priced, days: int, period: Period) -> BilledCharge:
    item = priced.item
    working = tuple(_working(priced, step) for step in priced.steps)
    amount = rounded(priced.amount * days / period.days)
    return BilledCharge(item.id, item.label, amount, working, trimmed(priced.times), days, rounded(priced.covered))


def _working(priced: Priced, step: PricedStep) -> Working:
    item = priced.item
    rate = step.rate / item.unit.in_formulas
    figure = next((each for each in reversed(step.figures) if each.value.number == rate), None)
    shown = figure.value.number if figure and figure.value.number is not None else trimmed(rate)
    return Working(
        label=step.label,
        quantity=trimmed(step.quantity),
        quantity_unit=item.quantity_unit,
        rate=-shown if item.scale < 0 and shown else shown,
        unit=str(item.unit),
        figure=figure.id if figure else "",
        formula=figure.formula.text if figure and figure.formula else "",
        source=figure.source if figure else item.source,
    )
