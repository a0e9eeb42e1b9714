"""Finds formulas of a bill that can be worked out but are most likely wrong, and says how to write each.

They are warnings and not faults, because a library may have made up for them in a way that cannot be seen here.
"""

from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from tariff_pub.calc.plan.items import USE_OF, measures_in
from tariff_pub.calc.plan.records import PlanItem, Rate, Variable
from tariff_pub.calc.plan.scope import PRORATED_MONTHS, Scope
from tariff_pub.errors import Fault, Source
from tariff_pub.formula.functions import FUNCTIONS
from tariff_pub.formula.scale_check import Mismatch, Scaled, is_converted_to, mismatches, scale_of_number, scale_of_unit
from tariff_pub.formula.syntax import Call, Expr, Formula, Reference, walk, written
from tariff_pub.measures.units import Unit
from tariff_pub.measures.values import trimmed
from tariff_pub.model.charge import Charge, block_measure
from tariff_pub.model.document import Document
from tariff_pub.model.references import locate

_CALENDAR = {"days": (1, 0), "months": (0, 1), "month_days": (1, -1)}


class Slip(NamedTuple):
    """A likely mistake in a formula. One that is `harmful` is told with every bill, and not only by `check`."""

    message: str
    source: Source
    harmful: bool = True

    def as_fault(self) -> Fault:
        """As `check` reports it."""
        return Fault(self.message, self.source, warning=True)


def scale_slips(scope: Scope, formula: Formula, home: Document | None, unit: Unit | None) -> Iterator[Slip]:
    """Terms of one formula that are in units of different sizes. `unit` is what it must come to."""

    for each in mismatches(formula.expr, partial(_scale_of, scope, home), unit):
        of_money = unit is not None and unit.kind == "money" and not unit.per
        remedy = f" {USE_OF}" if of_money else ""
        yield Slip(_in_words(each) + remedy, formula.source, harmful=each.period != "month")


def _scale_of(scope: Scope, home: Document | None, reference: Reference) -> Scaled:
    name = scope.own_name(reference, home)
    if name in _CALENDAR:
        return Scaled(periods=_CALENDAR[name])
    own = scope.unit_of(reference, home)
    if own and own.numerator == "%" and not own.dimensions:
        return Scaled(periods=None if own.per else (0, 0), percent=True)
    if name is None and not (own and own.dimensions):
        # A figure with no unit may be the factor that converts.
        numbers = {each.value.number for each in locate(scope.edition, home, reference).charge.figures}
        if len(numbers) == 1 and (number := numbers.pop()):
            return scale_of_number(Fraction(number))
    # An input that counts things may be counting days.
    return scale_of_unit(own) if own and own.dimensions else Scaled(periods=None)


def _in_words(mismatch: Mismatch) -> str:
    term = written(mismatch.term)
    if mismatch.percent:
        return f"a percentage is a fraction in a formula already, so {term} divides it by 100 again. Take that out."
    if mismatch.factor is None:
        period = mismatch.period
        return f"{term} is an amount per {period}, and the rest is for the whole bill. Write {term} * {period}s."
    factor = mismatch.factor
    step = f"* {trimmed(factor):f}" if factor > 1 else f"/ {trimmed(1 / factor):f}"
    whole = f"({term})" if isinstance(mismatch.term, Call) and mismatch.term.name in ("+", "-", "if") else term
    size = "larger" if factor > 1 else "smaller"
    return f"{term} is in a {size} unit than is needed here, and formulas convert nothing. Write {whole} {step}."


def charge_slips(scope: Scope, document: Document, charge: Charge, item: PlanItem) -> Iterator[Slip]:
    """A period that is counted twice, a block sized in another unit, and a base that retypes the bill."""
    yield from _hidden_input(scope, document, charge)
    if _growth(scope, item.times) > 0:
        counted = "the days" if item.times == Variable("days") else "the billing months"
        remedy = "To prorate it, give the book or the schedule `proration: 30_day_month` or `365_day_year`."
        for key, formula in (("per", charge.per), ("price", charge.price)):
            if formula and _growth(scope, item.quantity if key == "per" else item.steps[0].rate) > 0:
                message = f"a rate in {charge.unit} is already multiplied by {counted}, so `{key}` counts them twice."
                advice = "" if item.times == Variable("days") else f" {remedy}"
                yield Slip(f"{message} Take the days and months out of it.{advice}", formula.source)
    for block, step in zip(charge.blocks, item.steps, strict=False):
        if isinstance(block.size, Formula) and step.size:
            yield from scale_slips(scope, block.size, document, block_measure(charge.unit))
            unit = scope.unit_of(block.size.expr, document) if isinstance(block.size.expr, Reference) else None
            if _growth(scope, step.size) > 1:
                message = "a block is already multiplied by the billing months. Take `months` out of its size."
                yield Slip(message, block.size.source)
            elif unit and "day" in unit.per and item.follows_use and "days" not in scope.names_behind(step.size):
                message = f"this block's size is in {unit}, but it is taken to be for a month. Add `per: day`."
                yield Slip(message, block.size.source)
    if charge.per and (gas := charge.unit.gas) and (measures := measures_in(scope, document, charge, charge.per)):
        given = Unit(measures[0].numerator)
        converts = given.dimensions == Unit(gas).dimensions and given.size != Unit(gas).size
        if converts and is_converted_to(charge.per.expr, partial(_scale_of, scope, document), Unit(gas)):
            message = f"`per` is converted from {given} to {gas} for you, so its own factor converts it twice."
            yield Slip(f"{message} Take the factor out.", charge.per.source)
    if charge.of and charge.credit and any((each.value.number or 0) < 0 for each in charge.figures):
        message = "a credit with a negative rate raises the bill. Keep either the minus sign or `credit`."
        yield Slip(message, charge.source)
    if charge.per and charge.unit.numerator == "%" and not item.in_kind:
        yield from _retyped_base(scope, charge.per, item)


def _hidden_input(scope: Scope, document: Document, charge: Charge) -> Iterator[Slip]:
    """A charge's id comes before an input's name, so `when: senior` on the charge `senior` tests its own rate."""
    if not charge.when:
        return
    for node in walk(charge.when.expr):
        if isinstance(node, Reference) and len(node.path) == 1:
            name = str(node.path[0])
            if name in document.charges and name in scope.declared:
                message = f"in this `when`, {name} is the charge's rate, and not the input of that name."
                yield Slip(f"{message} Give the charge another id.", charge.when.source)


def _retyped_base(scope: Scope, per: Formula, item: PlanItem) -> Iterator[Slip]:
    formulas = [
        item.quantity,
        *(scope.definitions[name] for name in scope.names_behind(item.quantity) & scope.definitions.keys()),
    ]
    figures = [node.figure for formula in formulas for node in walk(formula) if isinstance(node, Rate)]
    homes = [scope.edition.documents[each.document] for each in figures]
    billed = [(home, each.charge) for home, each in zip(homes, figures, strict=True) if home.charges[each.charge].line]
    dated = sorted(f"{home.id}.{name}" for home, name in billed if home.starts or home.expires)
    if dated:
        message = f"the base of {item.label} counts {dated[0]} even on days when that is not billed."
        yield Slip(f"{message} {USE_OF}", per.source)
    elif billed:
        message = f"the base of {item.label} works other charges out again, and can differ from what was billed."
        yield Slip(f"{message} {USE_OF}", per.source, harmful=False)


def _growth(scope: Scope, formula: Expr) -> int:
    """The power of the period's length in a plan's formula: 1 for `days / 30`, and 0 for `days / 30 / months`."""
    known = dict.fromkeys(("days", "months", PRORATED_MONTHS), 1)

    def power(expr: Expr) -> int:
        match expr:
            case Variable(name):
                if name not in known:
                    known[name] = power(scope.definitions[name]) if name in scope.definitions else 0
                return known[name]
            case Call("*", (left, right)):
                return power(left) + power(right)
            case Call("/", (left, right)):
                return power(left) - power(right)
            case Call("min", parts):  # a cap keeps it from growing
                return min(map(power, parts))
            case Call("if", (_, then, otherwise)):
                return max(power(then), power(otherwise))
            case Call(name, parts) if FUNCTIONS[name].units in ("alike", "first"):
                return max(map(power, parts))
        return 0

    return power(formula)
