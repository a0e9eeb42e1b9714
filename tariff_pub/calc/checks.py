"""Faults that would show up as a wrong or refused bill."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from tariff_pub.calc.billing.run import CannotPrice
from tariff_pub.calc.billing.settings import input_names
from tariff_pub.calc.impacts import offered_to, price_year
from tariff_pub.calc.plan.bases import LINES
from tariff_pub.calc.plan.compile import check_plans, offerings, plan_for
from tariff_pub.calc.plan.records import PlanItem, Rate
from tariff_pub.errors import suggest
from tariff_pub.formula.syntax import Call, Expr, Reference, walk
from tariff_pub.library.log import FaultLog
from tariff_pub.model.book import Book
from tariff_pub.model.charge import Figure
from tariff_pub.model.edition import Edition


class EditionOffer(NamedTuple):
    """The ids of an edition's schedules, inputs, zones, services and billed charges, and of the customers it serves."""

    schedules: set[str]
    inputs: set[str]
    options: set[str]
    customers: set[str]
    charges: set[str]


def check_charges(edition: Edition, log: FaultLog) -> None:
    """Logs what is wrong with the edition's bills, whoever the customer is."""
    check_plans(edition, log)
    if not log.errors:  # pricing a faulty edition would only repeat its faults in other words
        _check_counted_once(edition, log)


def check_typical_bills(edition: Edition, log: FaultLog) -> None:
    """Prices a year for each typical customer that the edition serves."""
    for customer in edition.book.customers:
        if offered_to(edition, customer):
            with log.catching(customer.source or edition.book.source), suppress(CannotPrice):
                price_year(edition, customer)


def offer_of(edition: Edition) -> EditionOffer:
    """What `check_customers` needs to know of an edition."""
    served = {customer.id for customer in edition.book.customers if offered_to(edition, customer)}
    charges = {
        f"{each.id}.{name}" for each in edition.documents.values() for name, one in each.charges.items() if one.line
    }
    options = {*edition.zones, *edition.services}
    return EditionOffer({each.id for each in edition.schedules}, input_names(edition), options, served, charges)


def check_taxes(book: Book, offers: Sequence[EditionOffer], log: FaultLog) -> None:
    """Logs each schedule or charge that a tax names and no edition has, since it would be taxed wrongly in silence."""
    schedules = sorted({name for offer in offers for name in offer.schedules})
    charges = sorted({name for offer in offers for name in offer.charges} | {f"{LINES}.{name}" for name in book.lines})
    for tax in book.taxes.values() if offers else ():
        charge = tax.charge
        named = [*charge.only.get("schedule", ()), *tax.exempt.get("schedule", ())]
        for name in (*named, *(tax.rates if tax.by == "schedule" else ())):
            if name not in schedules:
                log.add(f"{name} is not a schedule. {suggest(name, schedules)}", charge.source)
        for name in (*charge.of, *charge.excepted):
            if "." in name and name not in charges:
                log.add(f"{name} is not a billed charge of any edition. {suggest(name, charges)}", charge.source)


def _check_counted_once(edition: Edition, log: FaultLog) -> None:
    for schedule in edition.schedules:
        for zone, service in offerings(edition, schedule):
            items = {item.id: item for item in plan_for(edition, schedule.id, zone, service).items}
            for total in items.values():
                rates = (node for step in total.steps for node in walk(step.rate) if isinstance(node, Rate))
                own = (rate.figure for rate in rates if f"{rate.figure.document}.{rate.figure.charge}" == total.id)
                for name in {part for figure in own for part in _parts(edition, figure)} - {total.id}:
                    if name in items and _billed_alike(items[name], total):
                        remedy = "Keep `line` on the total or on its parts, not on both."
                        log.add(
                            f"{name} would be billed twice: on its own, and within {total.id}. {remedy}", total.source
                        )


def _billed_alike(part: PlanItem, total: PlanItem) -> bool:
    return (part.when, part.quantity) == (total.when, total.quantity) and not total.minimum_of


def _parts(edition: Edition, figure: Figure) -> Iterator[str]:
    """The charges that a figure adds up. A rate that merely equals another, or is a multiple of it, has none."""

    def terms(expr: Expr) -> list[Expr]:
        is_sum = isinstance(expr, Call) and expr.name == "+"
        return (
            [term for each in expr.arguments for term in terms(each)] if isinstance(expr, Call) and is_sum else [expr]
        )

    if figure.formula and len(added := terms(figure.formula.expr)) > 1:
        for term in added:
            if isinstance(term, Reference) and (name := figure.links[term]):
                yield f"{edition.figures[name].document}.{edition.figures[name].charge}"


def check_customers(book: Book, offers: Sequence[EditionOffer], log: FaultLog) -> None:
    """Logs each typical customer that names something which no edition has."""
    schedules = {name for offer in offers for name in offer.schedules}
    inputs = {name for offer in offers for name in offer.inputs}
    options = {None, *(name for offer in offers for name in offer.options)}
    for customer in book.customers if offers else ():
        source = customer.source or book.source
        for name in customer.settings.keys() - inputs:
            log.add(f"{name} is not an input. {suggest(name, sorted(inputs))}", source)
        # A zone that is newer than every edition is still waiting for its first.
        awaited = not {customer.zone, customer.service} <= options
        if customer.schedule not in schedules:
            log.add(f"{customer.schedule} is not a schedule. {suggest(customer.schedule, sorted(schedules))}", source)
        elif not awaited and not any(customer.id in offer.customers for offer in offers):
            log.add(f"no edition offers {customer.schedule} in this zone with this service. Correct one.", source)
