"""What a plan's formulas rest on. An audit asks this of hundreds of plans that share nearly all their formulas."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from tariff_pub.calc.plan.records import PlanItem, Rate, Variable
from tariff_pub.formula.syntax import Call, Expr, Text, walk
from tariff_pub.model.calendar import MONTHS
from tariff_pub.model.charge import Figure


class Leaves(NamedTuple):
    """The variables and figures that stand in some formulas, and each set of months that they treat apart."""

    variables: frozenset[str]
    figures: dict[str, Figure]
    seasons: frozenset[frozenset[str]]


class _Itself:
    """Keys a cache by an object's identity, since hashing a formula would walk all of it."""

    def __init__(self, held: Expr | PlanItem) -> None:
        self.held = held

    def __hash__(self) -> int:
        return id(self.held)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Itself) and other.held is self.held


def formulas_of(item: PlanItem) -> list[Expr]:
    """Every formula that an item's amount rests on."""
    steps = (each for step in item.steps for each in (step.size, step.rate, step.flat and step.flat.times) if each)
    return [item.when, item.quantity, item.times, *steps]


def leaves_of(whole: Expr | PlanItem) -> Leaves:
    """Those of a formula, or of all an item's formulas. Definitions are not followed."""
    return _leaves(_Itself(whole))


def names_behind(item: PlanItem, definitions: Mapping[str, Expr]) -> set[str]:
    """The variables that an item uses, and those that their definitions use in turn."""
    found, unread = set[str](), set(leaves_of(item).variables)
    while unread:
        found.add(name := unread.pop())
        if name in definitions:
            unread |= leaves_of(definitions[name]).variables - found
    return found


@lru_cache(maxsize=4096)
def _leaves(key: _Itself) -> Leaves:
    formulas = formulas_of(key.held) if isinstance(key.held, PlanItem) else [key.held]
    nodes = [node for formula in formulas for node in walk(formula)]
    variables = frozenset(node.name for node in nodes if isinstance(node, Variable))
    figures = {node.figure.id: node.figure for node in nodes if isinstance(node, Rate)}
    seasons = (season for formula in formulas if "month" in variables for season in _seasons_in(formula))
    return Leaves(variables, figures, frozenset(seasons))


def _seasons_in(expr: Expr) -> Iterator[frozenset[str]]:
    """Each set of months that the formula treats apart from the rest."""
    if isinstance(expr, Call):
        named = [_month_named(each) for each in (expr.arguments if expr.name == "or" else (expr,))]
        if all(named):
            yield frozenset(named)
        else:
            for argument in expr.arguments:
                yield from _seasons_in(argument)
    elif isinstance(expr, Variable) and expr.name == "month":  # used in some other way, so every month may differ
        yield from (frozenset([month]) for month in MONTHS)


def _month_named(expr: Expr) -> str:
    match expr:
        case Call("==", (Variable("month"), Text(month))):
            return month
    return ""
