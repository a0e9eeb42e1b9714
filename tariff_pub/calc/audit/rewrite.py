"""Makes a plan that is wrong in one way, by changing parts of the right one. All the rest stays the same objects."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from tariff_pub.calc.bulk.leaves import Leaves, leaves_of
from tariff_pub.calc.plan.records import Billed, Plan, PlanItem, PriceStep, Rate
from tariff_pub.errors import TariffError
from tariff_pub.formula.evaluate import number
from tariff_pub.formula.syntax import Call, Expr, Reference
from tariff_pub.measures.values import rounded
from tariff_pub.model.charge import Figure
from tariff_pub.model.edition import Edition

Swap = Callable[[Expr], Expr | None]  # what stands in for a part of a formula, if anything does
Reach = Literal["all", "charges", "blocks"]


def _rewritten(plan: Plan, swap: Swap, concerns: Callable[[Leaves], bool], reach: Reach = "all") -> Plan:
    """The plan with parts of its formulas swapped: everywhere, only in the blocks' sizes, or only outside those.

    Only the formulas that it `concerns` are looked through.
    """

    def new(expr: Expr, within: Reach = "charges") -> Expr:
        return _swapped(expr, swap) if reach in ("all", within) and concerns(leaves_of(expr)) else expr

    def new_step(step: PriceStep) -> PriceStep:
        flat = step.flat and step.flat._replace(times=new(step.flat.times))
        return step._replace(size=step.size and new(step.size, "blocks"), rate=new(step.rate), flat=flat)

    def new_item(item: PlanItem) -> PlanItem:
        if not concerns(leaves_of(item)):
            return item
        steps = tuple(map(new_step, item.steps))
        return replace(item, when=new(item.when), quantity=new(item.quantity), times=new(item.times), steps=steps)

    definitions = {name: new(each) for name, each in plan.definitions.items()}
    same = all(definitions[name] is each for name, each in plan.definitions.items())
    return replace(plan, items=tuple(map(new_item, plan.items)), definitions=plan.definitions if same else definitions)


def _swapped(expr: Expr, swap: Swap) -> Expr:
    if other := swap(expr):
        return other
    if not isinstance(expr, Call) or expr.name == "given":
        return expr
    arguments = tuple(_swapped(each, swap) for each in expr.arguments)
    return expr if all(a is b for a, b in zip(arguments, expr.arguments, strict=True)) else Call(expr.name, arguments)


def figures_of(plan: Plan, edition: Edition) -> Iterator[Figure]:
    """The figures that the plan's charges use, and those that they are derived from."""
    wholes: list[Expr | PlanItem] = [*plan.definitions.values(), *plan.items]
    used = {name: figure for each in wholes for name, figure in leaves_of(each).figures.items()}
    return (part for figure in used.values() for part in _with_parts(edition, figure))


def _with_parts(edition: Edition, figure: Figure) -> Iterator[Figure]:
    """The figure, and all that it is derived from."""
    yield figure
    for name in figure.links.values():
        if name and name in edition.figures:
            yield from _with_parts(edition, edition.figures[name])


def with_values(plan: Plan, edition: Edition, values: Mapping[str, Decimal]) -> Plan:
    """The plan with other values for some figures, and so for those that are derived from them."""

    def swap(expr: Expr) -> Expr | None:
        if not isinstance(expr, Rate) or (value := _value(edition, expr.figure, values)) == expr.figure.value.amount:
            return None
        return Rate(Fraction(value or 0) * expr.figure.unit.in_formulas, expr.figure)

    def concerns(leaves: Leaves) -> bool:
        return any(part.id in values for each in leaves.figures.values() for part in _with_parts(edition, each))

    return _rewritten(plan, swap, concerns)


def with_formula(plan: Plan, old: Sequence[Expr], new: Expr, reach: Reach = "all") -> Plan:
    """The plan with `new` wherever it has one of the `old`."""
    sought = [leaves_of(each) for each in old]

    def concerns(leaves: Leaves) -> bool:
        return any(
            each.variables <= leaves.variables and each.figures.keys() <= leaves.figures.keys() for each in sought
        )

    return _rewritten(plan, lambda expr: new if expr in old else None, concerns, reach)


def _value(edition: Edition, figure: Figure, values: Mapping[str, Decimal]) -> Decimal | None:
    if figure.id in values:
        return values[figure.id]
    if figure.formula and any(each.id in values for each in _with_parts(edition, figure)):

        def lookup(expr: Expr) -> Fraction:
            if not isinstance(expr, Reference):
                raise TariffError("only figures can be looked up.")
            part = edition.figures.get(figure.links.get(expr) or "")
            return Fraction(_value(edition, part, values) or 0) * part.unit.in_formulas if part else Fraction(0)

        with suppress(TariffError):
            return rounded(number(figure.formula.expr, lookup) / figure.unit.in_formulas, figure.value.places)
    return figure.value.amount


def without(plan: Plan, names: frozenset[str]) -> Plan:
    """The plan with these items left off."""
    return replace(plan, items=tuple(item for item in plan.items if item.id not in names))


def with_items_of(plan: Plan, earlier: Plan, names: frozenset[str]) -> Plan:
    """The plan with these items never ending. Those that it no longer has are as the earlier plan had them."""
    bases = {item.id: item.base or () for item in earlier.items}
    own = {item.id for item in plan.items}
    added = [replace(item, expires=None) for item in earlier.items if item.id in names - own]

    def kept(item: PlanItem) -> PlanItem:
        if item.base is not None and (more := [each.id for each in added if each.id in bases.get(item.id, ())]):
            base = (*item.base, *more)
            quantity = _swapped(item.quantity, lambda expr: Billed(base) if isinstance(expr, Billed) else None)
            item = replace(item, base=base, quantity=quantity)
        return replace(item, expires=None) if item.id in names else item

    plain = [item for item in added if item.base is None and not item.minimum_of]
    plan = replace(plan, items=(*plain, *map(kept, plan.items), *(item for item in added if item not in plain)))
    if not added:
        return plan
    return replace(
        plan, definitions={**earlier.definitions, **plan.definitions}, inputs={**earlier.inputs, **plan.inputs}
    )
