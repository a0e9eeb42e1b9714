"""Faults that would show up as a wrong or refused bill."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress

from tariff_pub.calc.billing.run import CannotPrice
from tariff_pub.calc.billing.settings import input_names
from tariff_pub.calc.impacts import offered_to, price_year
from tariff_pub.calc.plan.compile import check_plans, offerings, plan_for
from tariff_pub.calc.plan.records import PlanItem, Rate
from tariff_pub.errors import suggest
from tariff_pub.formula.syntax import Call, Expr, Reference, walk
from tariff_pub.library.log import FaultLog
from tariff_pub.model.book import Book
from tariff_pub.model.charge import Figure
from tariff_pub.model.edition import Edition


def check_billing(book: Book, editions: Sequence[Edition], log: FaultLog, sound: Collection[str] = ()) -> None:
    """`sound` names the editions that have passed this before, as they are now."""
    unproven = [edition for edition in editions if edition.entry.name not in sound]
    for edition in unproven:
        check_plans(edition, log)
    if not log.faults:  # pricing a faulty edition would only repeat its faults in other words
        for edition in unproven:
            _check_counted_once(edition, log)
        _check_customers(book, editions, unproven, log)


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


def _check_customers(book: Book, editions: Sequence[Edition], priced: Sequence[Edition], log: FaultLog) -> None:
    schedules = {schedule.id for edition in editions for schedule in edition.schedules}
    inputs = {name for edition in editions for name in input_names(edition)}
    for customer in book.customers if editions else ():
        source = customer.source or book.source
        for name in customer.settings.keys() - inputs:
            log.add(f"{name} is not an input. {suggest(name, sorted(inputs))}", source)
        serving = [edition for edition in editions if offered_to(edition, customer)]
        if customer.schedule not in schedules:
            log.add(f"{customer.schedule} is not a schedule. {suggest(customer.schedule, sorted(schedules))}", source)
        elif not serving:
            log.add(f"no edition offers {customer.schedule} in this zone with this service. Correct one.", source)
        for edition in (each for each in serving if each in priced):
            with log.catching(source), suppress(CannotPrice):
                price_year(edition, customer)
