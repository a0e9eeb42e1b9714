"""A schedule's pricing plans as the calculator reads them. See site/overrides/assets/js/run.js."""

from tariff_pub.calc.plan.compile import offerings, plan_for
from tariff_pub.calc.plan.records import Measure, Plan, PlanItem, Rate, Refusal, Variable
from tariff_pub.formula.syntax import Call, Expr, Number, Text
from tariff_pub.measures.units import Unit
from tariff_pub.measures.values import trimmed
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition
from tariff_pub.model.inputs import Input

Json = dict[str, object]


def exported_plans(edition: Edition, schedule: Document) -> list[Json]:
    return [_plan(plan_for(edition, schedule.id, zone, service)) for zone, service in offerings(edition, schedule)]


def _plan(plan: Plan) -> Json:
    volume_first = sorted(plan.inputs.values(), key=lambda each: each.name != "volume")
    return {
        "name": plan.name,
        "zone": plan.zone,
        "service": plan.service,
        "inputs": [_input(each, plan.definitions.get(each.name)) for each in volume_first],
        "definitions": {name: exported_formula(expr) for name, expr in plan.definitions.items()},
        "items": [_item(item) for item in plan.items],
        "requirements": [
            _measure(each.subject) | {"bound": each.bound, "limit": exported_formula(each.value)}
            for each in plan.requirements
        ],
        "reports": [_measure(each) for each in plan.reports],
        "warnings": plan.warnings,
    }


def _item(item: PlanItem) -> Json:
    kept = ("id", "label", "line", "quantity_unit", "scale", "in_kind", "starts", "expires", "minimum_of", "missing")
    return {name: getattr(item, name) for name in kept} | {
        "unit": _unit(item.unit),
        "when": exported_formula(item.when),
        "quantity": exported_formula(item.quantity),
        "times": exported_formula(item.times),
        "steps": [
            {
                "label": step.label,
                "size": step.size and exported_formula(step.size),
                "rate": exported_formula(step.rate),
            }
            for step in item.steps
        ],
    }


def _input(wanted: Input, default: Expr | None) -> Json:
    """`default` is only a hint beside the field. The plan's definition is what counts."""
    hint = None
    if isinstance(default, Number) and wanted.kind == "flag":
        hint = "true" if default.value else "false"
    elif isinstance(default, Number):
        hint = f"{trimmed(default.value / wanted.unit.in_formulas):f}"
    elif isinstance(default, Text):
        hint = default.value
    return {
        "name": wanted.name,
        "label": wanted.label,
        "kind": wanted.kind,
        "unit": _unit(wanted.unit),
        "options": list(wanted.options.items()),
        "signed": wanted.signed,
        "default": hint,
    }


def _measure(measure: Measure) -> Json:
    return {
        "name": measure.name,
        "label": measure.label,
        "unit": _unit(measure.unit),
        "value": exported_formula(measure.value),
    }


def _unit(unit: Unit) -> Json:
    return {"name": str(unit), "size": unit.in_formulas}


def exported_formula(expr: Expr) -> object:
    match expr:
        case Number(value):
            return str(value)
        case Text(words):
            return ["text", words]
        case Variable(name):
            return ["variable", name]
        case Rate(value, figure):
            return ["rate", str(value), f"{figure.value.number:f}"]
        case Refusal(message):
            return ["refusal", message]
    assert isinstance(expr, Call)
    return [expr.name, *map(exported_formula, expr.arguments)]
