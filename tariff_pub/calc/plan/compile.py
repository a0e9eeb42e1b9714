"""Compiles a schedule, zone and service into a pricing plan."""

from collections.abc import Iterator, Mapping
from itertools import product
from pathlib import PurePath
from weakref import WeakKeyDictionary

from tariff_pub.calc.plan.bases import in_billing_order
from tariff_pub.calc.plan.cautions import cautions_for
from tariff_pub.calc.plan.items import compile_item
from tariff_pub.calc.plan.metering import heat_cautions
from tariff_pub.calc.plan.records import (
    BILLED_VOLUME,
    Caution,
    Measure,
    MeterWorking,
    Plan,
    PlanItem,
    Requirement,
    Variable,
)
from tariff_pub.calc.plan.scope import Scope
from tariff_pub.calc.plan.slips import Slip, charge_slips, scale_slips
from tariff_pub.calc.plan.taxes import compile_taxes, tax_home
from tariff_pub.errors import TariffError, suggest
from tariff_pub.formula.syntax import Call, Formula, Reference
from tariff_pub.library.log import FaultLog
from tariff_pub.measures.units import Unit
from tariff_pub.model.charge import Charge
from tariff_pub.model.document import Document, folded
from tariff_pub.model.edition import Edition
from tariff_pub.model.inputs import VOLUMES, Quantity
from tariff_pub.model.options import options_of

_compiled: WeakKeyDictionary[Edition, dict[tuple[str, str | None, str | None], Plan]] = WeakKeyDictionary()


def not_approved(edition: Edition) -> str:
    """The warning on each bill of an edition that is a draft or is proposed."""
    return f"{edition} is {'a draft' if edition.entry.status == 'draft' else 'proposed'}, not approved."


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
    """Logs the faults and likely slips that only show once a schedule meets its riders."""
    for schedule in edition.schedules:
        for zone, service in offerings(edition, schedule):
            scope, own = Scope(edition, schedule, zone, service), FaultLog()
            own.unreadable = log.unreadable
            plan = _compile(scope, own)
            if not own.errors and not log.errors:  # the checks that follow price these same plans
                _compiled.setdefault(edition, {}).setdefault((schedule.id, zone, service), plan)
            for name in (name for each in scope.documents for name in (*each.inputs, *each.quantities)):
                with own.catching(schedule.source):
                    scope.variable(name)
            log.absorb(own)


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
    charges: dict[str, Charge] = {}
    for document in scope.documents:
        for charge in document.charges.values():
            with log.catching(charge.source):
                if charge.line and (item := compile_item(scope, document, charge)):
                    items.append(item)
                    charges[item.id] = charge
        for limit in document.limits:
            with log.catching(limit.value.source):
                subject = _measure(scope, limit.name, limit.value)
                value = scope.translate(limit.value, document, subject.unit if str(subject.unit) else None)
                requirements.append(Requirement(subject, limit.bound, value))
    for name, (declared, _) in list(scope.declared.items()):
        if isinstance(declared, Quantity) and declared.report:
            with log.catching(declared.formula.source):
                reports.append(_measure(scope, name, declared.formula))
    taxes: tuple[PlanItem, ...] = ()
    cautions, slips, metering = list[Caution](), list[Slip](), None
    with log.catching(schedule.source):
        items = list(in_billing_order(scope, items, charges))
        taxes = compile_taxes(scope, items, log)
        metering = _meter_working(scope)
    for item in items:
        document = edition.documents[item.id.partition(".")[0]]
        with log.catching(item.source):
            cautions += cautions_for(scope, document, charges[item.id], item)
            slips += charge_slips(scope, document, charges[item.id], item)
    for item in taxes:
        tax = edition.book.taxes[item.id]
        slips += charge_slips(scope, tax_home(tax), tax.charge, item)
    cautions += heat_cautions(metering, items)
    for formula, home, unit in list(scope.translated.values()):
        # The unit check has seen all that there is to see in a lone name or number.
        if isinstance(formula.expr, Call):
            slips += scale_slips(scope, formula, home, unit)
    log.faults += (slip.as_fault() for slip in slips)
    absent = [edition.missing[name] for name in schedule.cited if name in edition.missing]
    warnings = [f"{name} is not on record in {edition}; the bill leaves it out." for name in absent]
    # A site must not show where the library is kept, so the file goes by its name alone.
    harmful = (slip for slip in dict.fromkeys(slips) if slip.harmful)
    warnings += [f"{PurePath(each.source.file).name}, line {each.source.line}: {each.message}" for each in harmful]
    if edition.entry.status != "approved":
        warnings.append(not_approved(edition))
    return Plan(
        schedule=schedule.id,
        name=schedule.name,
        zone=scope.fixed["zone"],
        service=scope.fixed["service"],
        inputs=dict(scope.inputs),
        definitions=dict(scope.definitions),
        items=tuple(items),
        requirements=tuple(requirements),
        reports=tuple(reports),
        warnings=tuple(warnings),
        taxes=taxes,
        cautions=tuple(cautions),
        metering=metering,
        whole_months=scope.proration.rule == "whole_months",
    )


def _meter_working(scope: Scope) -> MeterWorking | None:
    if scope.metering is None or "volume" not in scope.inputs:
        return None
    billed = scope.variable("volume")
    rounding = scope.definitions.get(BILLED_VOLUME)
    product = rounding.arguments[0] if isinstance(rounding, Call) else billed
    corrections = [
        Measure(each.id, "Volume factor", Unit(), Variable(f"{each.id}.volume_factor"))
        for each in scope.documents
        if each.volume_factor
    ]
    factors = (*scope.meter_factors(scope.metering), *corrections)
    return MeterWorking(scope.metering.unit, factors, product, billed, scope.billed_unit)


def _measure(scope: Scope, name: str, beside: Formula) -> Measure:
    value = scope.translate(Formula(name, Reference((name,)), beside.source), None)
    if name not in scope.declared:
        raise TariffError(f"{name} is not an input or a quantity. {suggest(name, scope.declared)}")
    declared = scope.declared[name][0]
    return Measure(name, declared.label, scope.billed_unit if name in VOLUMES else declared.unit, value)
