"""Compiles the warnings for a charge that a bill leaves off, though the tariff may require it."""

from collections.abc import Iterator
from math import prod

from tariff_pub.calc.plan.items import is_of_use
from tariff_pub.calc.plan.records import ONE, ZERO, Caution, PlanItem, Refusal, Variable
from tariff_pub.calc.plan.scope import Scope
from tariff_pub.errors import TariffError, suggest
from tariff_pub.formula.functions import FUNCTIONS
from tariff_pub.formula.syntax import Call, Expr, call, walk
from tariff_pub.model.charge import Charge
from tariff_pub.model.document import Document
from tariff_pub.model.inputs import CHOICES, Input

_DAYS = Variable("days")
_MAX_NODES = 2_000  # looked at for one charge; formulas that share their parts can multiply


def cautions_for(scope: Scope, document: Document, charge: Charge, item: PlanItem) -> Iterator[Caution]:
    """Each way in which the item can drop off a bill because something was not said."""
    left_off = call("and", item.when, call("not", item.quantity))
    for name in charge.needs:
        if not isinstance(scope.declared.get(name, (None,))[0], Input):
            raise TariffError(f"{name} is not an input. {suggest(name, scope.declared)}")
        scope.variable(name)
        only = (scope.is_one_of(document, by, keys) for by, keys in charge.only.items())
        yield Caution(item, call("and", *only, call("not", _given(name))), _for_want_of(scope, item, name))
    if not (charge.needs or charge.yearly or item.base is not None):
        for conditions, names in _guards(scope, item.quantity, (), iter(range(_MAX_NODES))):
            # Each is lacking in some bills only, so each has a warning of its own.
            for name in names:
                condition = call("and", call("not", _given(name)), *conditions, left_off)
                yield Caution(item, condition, _for_want_of(scope, item, name))
        if "daily_volume" in scope.names_behind(item.quantity) and "volume" in scope.inputs:
            even = _on_an_average_day(scope, item.quantity, iter(range(_MAX_NODES)))
            message = f"{item.label} is left off, though even an average day's gas would incur it."
            condition = call("and", call("not", _given("daily_volume")), left_off, call(">", even, ZERO))
            yield Caution(item, condition, f"{message} Give the daily volumes.")
    yield from _unrated(scope, document, charge, item)


def _for_want_of(scope: Scope, item: PlanItem, name: str) -> str:
    wanted = f"{name} ({scope.inputs[name].label})"
    return f"{item.label} may be due, but cannot be worked out without {wanted}. Give it to be sure of this bill."


def _given(name: str) -> Expr:
    return call("given", Variable(name))


def _guards(
    scope: Scope, expr: Expr, path: tuple[Expr, ...], budget: Iterator[int]
) -> Iterator[tuple[tuple[Expr, ...], list[str]]]:
    """Finds each `GAS if given(INPUT) else 0`: when a bill comes to its `else` for that reason alone, and the inputs.

    An optional service is no such thing, since its quantity does not follow from the gas that was used.
    """
    if next(budget, None) is None:
        return
    match expr:
        case Variable(name) if name in scope.definitions:
            reached = (*path, call("not", _given(name))) if name in scope.inputs else path
            yield from _guards(scope, scope.definitions[name], reached, budget)
        case Call("if", (condition, then, otherwise)):
            tested = _tested(condition) if otherwise == ZERO else []
            names = [name for name in tested if scope.inputs[name].kind == "number"]
            if names and "volume" in scope.inputs and is_of_use(scope, then):
                # Of several inputs that would each do, the first is the one to ask for.
                asked = names[:1] if isinstance(condition, Call) and condition.name == "or" else names
                used = call(">", Variable("volume"), ZERO)
                yield (*path, call("not", condition), _as_if_given(condition, names), used), asked
            yield from _guards(scope, then, (*path, condition), budget)
            yield from _guards(scope, otherwise, (*path, call("not", condition)), budget)
        case Call("+" | "*" | "/" | "max" | "min", arguments):
            for each in arguments:
                yield from _guards(scope, each, path, budget)


def _tested(condition: Expr) -> list[str]:
    calls = (node for node in walk(condition) if isinstance(node, Call) and node.name == "given")
    return [each.name for node in calls for each in node.arguments if isinstance(each, Variable)]


def _as_if_given(expr: Expr, names: list[str]) -> Expr:
    if expr in map(_given, names):
        return ONE
    return (
        Call(expr.name, tuple(_as_if_given(each, names) for each in expr.arguments)) if isinstance(expr, Call) else expr
    )


def _on_an_average_day(scope: Scope, expr: Expr, budget: Iterator[int]) -> Expr:
    """The formula as it would be if the period's gas had been taken evenly, which is the least overrun it can have."""

    def inner(each: Expr) -> Expr:
        return _on_an_average_day(scope, each, budget)

    if next(budget, None) is None:
        return Refusal("")
    match expr:
        case Variable("daily_volume"):
            return call("/", Variable("volume"), _DAYS)
        case Variable(name) if name in scope.definitions and "daily_volume" in scope.names_behind(expr):
            default = inner(scope.definitions[name])
            return call("if", _given(name), expr, default) if name in scope.inputs else default
        case Call("given", (subject,)):
            return ONE if subject == Variable("daily_volume") else expr
        case Call("sum_days", (each,)):
            return call("*", inner(each), _DAYS)
        case Call(name) if FUNCTIONS[name].daily == "series":
            return Refusal("")  # a balance has no average day
        case Call(name, arguments):
            return Call(name, tuple(map(inner, arguments)))
    return expr


def _unrated(scope: Scope, document: Document, charge: Charge, item: PlanItem) -> Iterator[Caution]:
    """In a table by two choices, such as receipt and delivery point, a gap is a path that is not offered."""
    choices = [by for by in charge.by if by in scope.inputs and by not in CHOICES]
    if len(choices) < 2 or charge.price:
        return
    places = [charge.by.index(by) for by in choices]
    rated = {tuple(figure.keys[place] for place in places) for figure in charge.figures}
    if len(rated) == prod(len(scope.inputs[by].options) for by in choices):
        return
    tests = (
        call("and", *(scope.is_one_of(document, by, (key,)) for by, key in zip(choices, keys, strict=True)))
        for keys in sorted(rated)
    )
    message = f"{item.label} has no rate for this {' and '.join(choices)}, so it is left off. Check them."
    yield Caution(item, call("and", item.when, item.quantity, call("not", call("or", *tests))), message)
