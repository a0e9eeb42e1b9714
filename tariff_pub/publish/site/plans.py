"""A schedule's pricing plans as the calculator reads them. See site/overrides/assets/js/run.js."""

from datetime import date
from decimal import Decimal
from fractions import Fraction

from tariff_pub.calc.plan.compile import offerings, plan_for
from tariff_pub.calc.plan.records import Billed, DatedRate, Measure, Plan, PlanItem, PriceStep, Rate, Refusal, Variable
from tariff_pub.formula.functions import UnknownFunction
from tariff_pub.formula.syntax import Call, Expr, Number, Text
from tariff_pub.measures.currencies import in_currency
from tariff_pub.measures.units import Unit
from tariff_pub.measures.values import trimmed
from tariff_pub.measures.words import quantity_words
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition
from tariff_pub.model.inputs import Input
from tariff_pub.model.tax import Tax

Json = dict[str, object]
_ITEM_FIELDS = "id label line scale in_kind starts expires minimum_of missing base round_blocks end_month own"


def exported_plans(edition: Edition, schedule: Document) -> list[Json]:
    """One plan for each zone and service that the schedule is offered in."""
    exporter = _Exporter(edition)
    return [exporter.plan(plan_for(edition, schedule.id, *each)) for each in offerings(edition, schedule)]


def exported_formula(expr: Expr) -> object:
    """A number as text, or else a list of a name and its arguments."""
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
        case Billed(items):
            return ["billed", *items]
        case DatedRate(tax, key):
            return ["tax", tax.charge.id, exported_formula(key)]
        case Call(name, arguments):
            return [name, *map(exported_formula, arguments)]
    raise UnknownFunction(type(expr).__name__, "the calculator")


class _Exporter:
    def __init__(self, edition: Edition) -> None:
        self.book, self.effective = edition.book, edition.entry.effective

    def plan(self, plan: Plan) -> Json:
        volume_first = sorted(plan.inputs.values(), key=lambda each: each.name != "volume")
        cautions = [
            {"starts": item.starts, "expires": item.expires, "condition": exported_formula(condition), "message": words}
            for item, condition, words in plan.cautions
        ]
        metering = plan.metering and {
            "metered_unit": self.unit(plan.metering.metered_unit),
            "factors": [self.measure(each) for each in plan.metering.factors],
            "product": exported_formula(plan.metering.product),
            "billed": exported_formula(plan.metering.billed),
            "unit": self.unit(plan.metering.unit),
        }
        return {
            "name": plan.name,
            "zone": plan.zone,
            "service": plan.service,
            "inputs": [self.input(each, plan.definitions.get(each.name)) for each in volume_first],
            "definitions": {name: exported_formula(expr) for name, expr in plan.definitions.items()},
            "items": [self.item(item) for item in plan.items],
            "taxes": [self.item(item) for item in plan.taxes],
            "tax_rates": {item.id: _tax_rates(self.book.taxes[item.id], self.effective) for item in plan.taxes},
            "requirements": [
                self.measure(each.subject) | {"bound": each.bound, "limit": exported_formula(each.value)}
                for each in plan.requirements
            ],
            "reports": [self.measure(each) for each in plan.reports],
            "cautions": cautions,
            "metering": metering,
            "warnings": plan.warnings,
            "no_charge_warning": plan.no_charge_warning,
        }

    def item(self, item: PlanItem) -> Json:
        return {name: getattr(item, name) for name in _ITEM_FIELDS.split()} | {
            "unit": self.unit(item.unit),
            "quantity_unit": self.unit(Unit(item.quantity_unit)),
            "when": exported_formula(item.when),
            "quantity": exported_formula(item.quantity),
            "times": exported_formula(item.times),
            "steps": [self.step(step) for step in item.steps],
        }

    def step(self, step: PriceStep) -> Json:
        return {
            "label": step.label,
            "size": step.size and exported_formula(step.size),
            "rate": exported_formula(step.rate),
            "flat": step.flat and {"unit": self.unit(step.flat.unit), "times": exported_formula(step.flat.times)},
            "own_label": step.own_label and exported_formula(step.own_label),
        }

    def input(self, wanted: Input, default: Expr | None) -> Json:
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
            "unit": self.unit(wanted.unit),
            "options": list(wanted.options.items()),
            "signed": wanted.signed,
            "default": hint,
        }

    def measure(self, measure: Measure) -> Json:
        value = exported_formula(measure.value)
        return {"name": measure.name, "label": measure.label, "unit": self.unit(measure.unit), "value": value}

    def unit(self, unit: Unit) -> Json:
        """With the words for a quantity of it, so that the calculator need know nothing of plurals or signs."""
        shown = in_currency(unit, self.book.currency)
        one, many = (quantity_words(number, shown).replace(str(number), "#", 1) for number in (1, 7))
        return {"name": str(shown), "size": unit.in_formulas, "one": one, "many": many}


def _tax_rates(tax: Tax, first_day: date) -> Json:
    """Each zone's or town's rates that can hold on that day or later."""
    exported: Json = {}
    for key, rates in tax.rates.items():
        past = sum((each.starts or first_day) <= first_day for each in rates)
        exported[key] = [
            [each.starts or "", Fraction(each.rate or 0) * tax.charge.unit.in_formulas, f"{each.rate or Decimal(0):f}"]
            for each in rates[max(0, past - 1) :]
        ]
    return exported
