"""Ranks the schedules open to one customer by what a year would cost on each."""

from dataclasses import dataclass, replace
from decimal import Decimal

from tariff_pub.calc.billing.run import CannotPrice, MissingInput
from tariff_pub.calc.billing.settings import idle_settings
from tariff_pub.calc.impacts import offered_to, price_impact, price_year
from tariff_pub.calc.plan.compile import plan_for
from tariff_pub.calc.plan.records import Plan
from tariff_pub.errors import TariffError
from tariff_pub.formula.syntax import Number
from tariff_pub.model.book import Customer
from tariff_pub.model.edition import Edition


@dataclass(frozen=True, slots=True)
class Option:
    """One schedule. If it is not open or cannot be priced, `reason` says why and there are no amounts."""

    schedule: str
    name: str
    old: Decimal | None = None
    new: Decimal | None = None
    change: Decimal | None = None
    reason: str = ""


def rank_schedules(old: Edition, new: Edition, customer: Customer) -> list[Option]:
    """Cheapest under the new edition first, then the closed ones. The customer's own schedule may be left blank."""
    unit = new.book.metering.unit if new.book.metering else new.book.volume_unit
    if customer.schedule:
        own = plan_for(new, customer.schedule, customer.zone, customer.service)
        idle_settings(customer.settings, [(new, own)])
        unit = new.given_unit(new.documents[own.schedule])
        # Taking a schedule shows what the customer is: residential, say, or a distributor.
        facts = {name: str(value).lower() for name, value in _flags(own).items()}
        customer = replace(customer, zone=own.zone, service=own.service, settings=facts | dict(customer.settings))
    options = [
        _option(old, new, each)
        for schedule in new.schedules
        if offered_to(new, each := replace(customer, schedule=schedule.id))
        and (schedule.services or not customer.service or len(new.services) < 2)
        and new.given_unit(schedule) == unit
        and any(charge.line for charge in schedule.charges.values())
    ]
    return sorted(options, key=lambda option: (option.new is None, option.new or 0))


def _flags(plan: Plan) -> dict[str, bool]:
    wanted = (each for each in plan.requirements if each.bound == "is")
    return {each.subject.name: bool(each.value.value) for each in wanted if isinstance(each.value, Number)}


def _option(old: Edition, new: Edition, customer: Customer) -> Option:
    closed = Option(customer.schedule, new.documents[customer.schedule].name)
    plan = plan_for(new, customer.schedule, customer.zone, customer.service)
    idle_settings(customer.settings, [(new, plan)])
    for name, wanted in _flags(plan).items():
        if wanted and name not in customer.settings:
            return replace(closed, reason=f"Open only where {plan.inputs[name].label} ({name}) is true.")
    try:
        year = price_year(new, customer)
    except (MissingInput, CannotPrice) as error:
        return replace(closed, reason=str(error))
    if year.unmet or not year.lines:
        return replace(closed, reason=" ".join(year.unmet) or "It has no charge for these quantities.")
    try:
        impact = price_impact(old, new, customer)
    except TariffError:  # a schedule that is new, or whose old rates are not on record, can still be chosen
        return replace(closed, new=year.total)
    return replace(closed, old=impact.old, new=impact.new, change=impact.change)
