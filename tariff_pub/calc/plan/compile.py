"""Compiles a schedule, zone and service into a pricing plan."""

from collections.abc import Iterator, Mapping
from itertools import product
from weakref import WeakKeyDictionary

from tariff_pub.calc.plan.items import compile_item
from tariff_pub.calc.plan.records import Measure, Plan, Requirement
from tariff_pub.calc.plan.scope import Scope
from tariff_pub.errors import TariffError, suggest
from tariff_pub.formula.syntax import Formula, Reference
from tariff_pub.library.log import FaultLog
from tariff_pub.model.document import Document, folded
from tariff_pub.model.edition import Edition
from tariff_pub.model.inputs import Quantity
from tariff_pub.model.options import options_of

_compiled: WeakKeyDictionary[Edition, dict[tuple[str, str | None, str | None], Plan]] = WeakKeyDictionary()


def plan_for(edition: Edition, schedule: str, zone: str | None = None, service: str | None = None) -> Plan:
    """The plan for a schedule, compiled once for each edition.

    Names may be spelled as people type them. A zone or service with one possible value may be left out.
    """
    document = edition.document(schedule)
    if document.kind != "schedule":
        raise TariffError(f"{document.name} is not a schedule. {suggest('', (each.id for each in edition.schedules))}")
    zone = _chosen("zone", zone, document, document.zones, options_of(edition, document, "zone"))
    service = _chosen("service", service, document, document.services, options_of(edition, document, "service"))
    plans = _compiled.setdefault(edition, {})
    if (document.id, zone, service) not in plans:
        log = FaultLog()
        plan = _compile(Scope(edition, document, zone, service), log)
        log.raise_any()
        plans[document.id, zone, service] = plan
    return plans[document.id, zone, service]


def offerings(edition: Edition, schedule: Document) -> Iterator[tuple[str | None, str | None]]:
    """Each zone and service that the schedule is offered in."""
    zones = schedule.zones or (_sole(edition.zones),)
    return product(zones, schedule.services or (_sole(edition.services),))


def check_plans(edition: Edition, log: FaultLog) -> None:
    """Logs the faults that only show once a schedule meets its riders."""
    for schedule in edition.schedules:
        for zone, service in offerings(edition, schedule):
            scope = Scope(edition, schedule, zone, service)
            _compile(scope, log)
            for name in (name for each in scope.documents for name in (*each.inputs, *each.quantities)):
                with log.catching(schedule.source):
                    scope.variable(name)


def option_key(text: str, options: Mapping[str, str]) -> str | None:
    """The option that `text` names, by key or by label, in any case or spacing."""
    wanted = folded(text)
    by_key = next((key for key in options if folded(key) == wanted), None)
    return by_key or next((key for key, label in options.items() if folded(label) == wanted), None)


def _sole(options: Mapping[str, str]) -> str | None:
    return next(iter(options)) if len(options) == 1 else None


def _chosen(
    what: str, text: str | None, schedule: Document, own: tuple[str, ...], options: Mapping[str, str]
) -> str | None:
    if not text:
        if len(own) > 1:
            raise TariffError(f"{schedule.name} needs a {what}. Choose from {', '.join(own)}.")
        return _sole(options)
    if (key := option_key(text, options)) is None:
        raise TariffError(f"{schedule.name} has no {what} {text[:80]}. {suggest(text.lower(), options)}")
    return key


def _compile(scope: Scope, log: FaultLog) -> Plan:
    edition, schedule = scope.edition, scope.schedule
    items, requirements, reports = [], [], []
    for document in scope.documents:
        for charge in document.charges.values():
            with log.catching(charge.source):
                if charge.line and (item := compile_item(scope, document, charge)):
                    items.append(item)
        for limit in document.limits:
            with log.catching(limit.value.source):
                subject = _measure(scope, limit.name, limit.value)
                value = scope.translate(limit.value, document, subject.unit if str(subject.unit) else None)
                requirements.append(Requirement(subject, limit.bound, value))
    for name, (declared, _) in list(scope.declared.items()):
        if isinstance(declared, Quantity) and declared.report:
            with log.catching(declared.formula.source):
                reports.append(_measure(scope, name, declared.formula))
    absent = [edition.missing[name] for name in schedule.cited if name in edition.missing]
    warnings = [f"{name} is not on record in {edition}; the bill leaves it out." for name in absent]
    if edition.entry.status != "approved":
        warnings.append(f"{edition} is {'a draft' if edition.entry.status == 'draft' else 'proposed'}, not approved.")
    return Plan(
        schedule=schedule.id,
        name=schedule.name,
        zone=scope.fixed["zone"],
        service=scope.fixed["service"],
        inputs=dict(scope.inputs),
        definitions=dict(scope.definitions),
        items=tuple(sorted(items, key=lambda item: bool(item.minimum_of))),
        requirements=tuple(requirements),
        reports=tuple(reports),
        warnings=tuple(warnings),
    )


def _measure(scope: Scope, name: str, beside: Formula) -> Measure:
    value = scope.translate(Formula(name, Reference((name,)), beside.source), None)
    if name not in scope.declared:
        raise TariffError(f"{name} is not an input or a quantity. {suggest(name, scope.declared)}")
    declared = scope.declared[name][0]
    return Measure(name, declared.label, declared.unit, value)
