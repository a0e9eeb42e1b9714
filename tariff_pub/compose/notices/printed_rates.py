"""A class's rates as the handbook prints them, which may be totals of the parts that are billed."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from tariff_pub.calc.plan.records import Plan, PlanItem, Rate
from tariff_pub.compose.notices.rates import PlanFigure, RatePair, is_open, paired_rates, plan_figures
from tariff_pub.formula.syntax import Call, Expr, Reference, walk
from tariff_pub.model.charge import Charge, Figure
from tariff_pub.model.edition import Edition


def printed_rates(old: Edition, before: Plan, new: Edition, after: Plan) -> list[RatePair]:
    """The old and new rates, with each total of the handbook in place of the parts that it does not show."""
    totals = [_totals(old, before), _totals(new, after)]
    figures = list(_figures(old, before, totals[0])), list(_figures(new, after, totals[1]))
    parts: dict[str, set[str]] = {}
    for name, items in (each for side in totals for each in side.items()):
        parts.setdefault(name, set()).update(item.id for item in items)
    pairs = paired_rates(old, before, new, after, figures)
    return [replace(pair, parts=frozenset(parts.get(pair.charge, ())), whole="") for pair in pairs]


def _figures(edition: Edition, plan: Plan, totals: Mapping[str, list[PlanItem]]) -> Iterator[PlanFigure]:
    total_of = {item.id: name for name, items in totals.items() for item in items}
    for figure, item in plan_figures(edition, plan):
        if item is None or item.id not in total_of:
            yield figure, item
        else:
            name = total_of[item.id]
            total = _charge(edition, name)
            # The figures of a total come once for each part, and only the first of each counts.
            yield from ((each, replace(totals[name][0], id=name, label=total.label)) for each in total.figures)
    for item in plan.items:
        if item.in_force(edition.entry.effective) and item.id not in total_of:
            # An allowance sets the bill as much as a rate does.
            nodes = (node for step in item.steps if step.size for node in walk(step.size))
            yield from ((node.figure, item) for node in nodes if isinstance(node, Rate))


def _totals(edition: Edition, plan: Plan) -> dict[str, list[PlanItem]]:
    """Each printed charge that adds up billed ones, some of them not shown, and those parts."""
    items = {item.id: item for item in plan.items if item.in_force(edition.entry.effective)}
    schedule, totals, taken = edition.documents[plan.schedule], {}, set[str]()
    for document in (edition.documents[name] for name in (schedule.id, *schedule.cited) if name in edition.documents):
        for charge in document.charges.values():
            if charge.line or not charge.show or charge.kind != "charge" or not is_open(charge, plan):
                continue
            names = dict.fromkeys(name for each in _own(charge, plan) for name in _added(edition, each))
            parts = [items[name] for name in names if name in items]
            # It is this customer's rate only if all of its parts are billed together, and in the same direction.
            manners = {(item.when, _charge(edition, item.id).credit) for item in parts}
            is_paid = len(parts) == len(names) and len(manners) == 1 and not taken & names.keys()
            if is_paid and not all(_charge(edition, name).show for name in names):
                totals[f"{document.id}.{charge.id}"] = parts
                taken |= names.keys()
    return totals


def _own(charge: Charge, plan: Plan) -> Iterator[Figure]:
    """Its figures for this schedule, zone and service."""
    fixed = {"schedule": plan.schedule, "zone": plan.zone, "service": plan.service}
    for figure in charge.figures if plan.schedule in charge.only.get("schedule", (plan.schedule,)) else ():
        if all(fixed.get(name, key) == key for name, key in zip(charge.by, figure.keys, strict=True)):
            yield figure


def _added(edition: Edition, figure: Figure) -> Iterator[str]:
    """The billed charges that a figure adds up, through any subtotals. Whatever else it holds is named ""."""
    for term in _terms(figure.formula.expr) if figure.formula else [None]:
        if not isinstance(term, Reference):
            yield ""
        elif name := figure.links[term]:
            part = edition.figures[name]
            charge = f"{part.document}.{part.charge}"
            yield from [charge] if _charge(edition, charge).line else _added(edition, part)


def _terms(expr: Expr) -> list[Expr]:
    if isinstance(expr, Call) and expr.name == "+":
        return [term for each in expr.arguments for term in _terms(each)]
    return [expr]


def _charge(edition: Edition, name: str) -> Charge:
    document, _, charge = name.partition(".")
    return edition.documents[document].charges[charge]
