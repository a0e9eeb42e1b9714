"""One customer's bill: each charge rounded to the cent, then summed into the book's lines."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction

from tariff_pub.calc.billing.eligibility import Reported, reported, unmet_limits
from tariff_pub.calc.billing.period import Period, Stretch, period_variables
from tariff_pub.calc.billing.run import CannotPrice, Daily, MissingInput, PlanRun, PricedStep
from tariff_pub.calc.billing.settings import idle_settings, read_settings
from tariff_pub.calc.billing.shares import PricedStretch, Share, share_out
from tariff_pub.calc.plan.compile import plan_for
from tariff_pub.calc.plan.records import Plan, PlanItem, Variable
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
class MeterReading:
    """The metered volume, times its factors, gives `exact`, which is `billed` once it is rounded."""

    metered: Decimal
    metered_unit: str
    factors: tuple[Reported, ...]
    exact: Decimal
    billed: Decimal
    unit: str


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
    taxes: tuple[BilledCharge, ...] = ()  # they add up to `tax`
    metering: tuple[MeterReading, ...] = ()  # more than one only if a factor changes within the period


def price_bill(
    stretches: Sequence[Stretch],
    period: Period,
    customer: Customer,
    volume: Decimal | None,
    daily: Mapping[str, Sequence[Decimal]] | None = None,
) -> Bill:
    """Prices one bill, at the rates of each stretch of its period."""
    book = stretches[-1].edition.book
    plans = [
        (each.edition, plan_for(each.edition, customer.schedule, customer.zone, customer.service)) for each in stretches
    ]
    warnings = idle_settings(customer.settings, plans)
    priced: list[PricedStretch] = []
    for stretch, (edition, plan) in zip(stretches, plans, strict=True):
        given = read_settings(plan, customer.settings) | period_variables(period, stretch.on)
        run = PlanRun(plan, given | _volume(volume, daily or {}), _daily(plan, daily or {}))
        items = {each.item.id: each for each in run.price(stretch.on, round_each=True, with_taxes=True)}
        first = priced[-1].days.stop if priced else 0
        priced.append(PricedStretch(run, range(first, first + stretch.days), items))
        warnings += [*edition.warnings, *plan.warnings, *run.left_out.values(), *run.cautions(stretch.on)]
        warnings += unmet_limits(run).values()
    if period.days < SHORTEST_MONTH and plan.whole_months:
        warnings.append(f"the period has only {period.days} days, but counts as one billing month.")
    if all(each.run.plan.lacks_own_charges(each.priced) for each in priced):
        warnings.append(plan.no_charge_warning)

    shares = share_out(priced)
    lines = []
    for name, line in book.lines.items():
        if own := tuple(
            _billed(each) for each in shares if each.priced.item.line == name and not each.priced.item.in_kind
        ):
            lines.append(BilledLine(name, line.label, _sum(own), own))
    taxes = tuple(_billed(each) for each in shares if each.priced.item.id in book.taxes)
    fuel = [
        Reported(item.id, item.label, trimmed(each.priced.amount * each.days / period.days, 3), item.quantity_unit)
        for each in shares
        if (item := each.priced.item).in_kind
    ]
    return Bill(
        schedule=plan.schedule,
        name=plan.name,
        zone=plan.zone,
        service=plan.service,
        orders=tuple(dict.fromkeys(each.edition.entry.order for each in stretches)),
        first_day=period.first,
        last_day=period.last,
        lines=tuple(lines),
        total=_sum(lines),
        tax=_sum(taxes),
        total_with_tax=_sum([*lines, *taxes]),
        quantities=(*fuel, *reported(run)),
        warnings=tuple(dict.fromkeys(warnings)),
        taxes=taxes,
        metering=tuple(dict.fromkeys(reading for each in priced if (reading := _meter_reading(each.run)))),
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
    # The daily volumes split the period's gas over a change of rates, even where no formula names them.
    scales = {"daily_volume": Fraction(1)} | {name: each.unit.in_formulas for name, each in known.items()}
    return {name: [Fraction(value) * scales[name] for value in series] for name, series in daily.items()}


def _billed(share: Share) -> BilledCharge:
    priced, item = share.priced, share.priced.item
    working = tuple(_working(item, step) for step in priced.steps)
    return BilledCharge(
        item.id, item.label, rounded(share.amount), working, trimmed(priced.times), share.days, rounded(priced.covered)
    )


def _meter_reading(run: PlanRun) -> MeterReading | None:
    if (working := run.plan.metering) is None or "volume" not in run.given:
        return None
    try:
        factors = [
            Reported(each.name, each.label, trimmed(run.number(each.value) / each.unit.in_formulas), str(each.unit))
            for each in working.factors
        ]
        metered, exact, billed = (
            trimmed(run.number(each)) for each in (Variable("volume"), working.product, working.billed)
        )
    except (MissingInput, CannotPrice):  # then no charge of this bill rests on the volume
        return None
    return MeterReading(metered, str(working.metered_unit), tuple(factors), exact, billed, str(working.unit))


def _working(item: PlanItem, step: PricedStep) -> Working:
    unit = step.flat.unit if step.flat else item.unit
    rate = step.rate / unit.in_formulas
    figure = next((each for each in reversed(step.figures) if each.value.number == rate), None)
    shown = figure.value.number if figure and figure.value.number is not None else step.typed or trimmed(rate)
    return Working(
        label=step.label,
        quantity=trimmed(step.quantity),
        quantity_unit="" if step.flat else item.quantity_unit,
        rate=-shown if item.scale < 0 and shown else shown,
        unit=str(unit),
        figure=figure.id if figure else "",
        formula=figure.formula.text if figure and figure.formula else "",
        source=figure.source if figure else step.source or item.source,
    )
