"""Finds the items that each percentage is taken of, and puts a plan's items in the order in which they are priced."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from tariff_pub.calc.plan.records import ONE, Billed, PlanItem, Refusal
from tariff_pub.calc.plan.scope import Scope
from tariff_pub.errors import TariffError, suggest
from tariff_pub.formula.syntax import Expr, call
from tariff_pub.model.charge import ALL, Charge
from tariff_pub.model.document import Document

LINES = "lines"  # as in lines.delivery, where a charge has the same id


def in_billing_order(scope: Scope, items: Sequence[PlanItem], charges: Mapping[str, Charge]) -> tuple[PlanItem, ...]:
    """The items with their bases filled in, each after all that it rests on. `charges` are theirs, by the same ids."""
    items = sorted(items, key=lambda item: bool(item.minimum_of))
    money = [item for item in items if not item.in_kind]
    needs: dict[str, list[str]] = {item.id: [] for item in items}
    for place, item in enumerate(items):
        charge, home = charges[item.id], scope.edition.documents[item.id.partition(".")[0]]
        if item.minimum_of:
            needs[item.id] = [each.id for each in items[:place] if each.minimum_of or each.line in item.minimum_of]
        elif charge.of:
            named = _named(scope, home, charge, [name for name in charge.of if name != ALL], money)
            left_out = _named(scope, home, charge, charge.excepted, money)
            needs[item.id] = [each.id for each in money if each.id in named - left_out - {item.id}]
    # "All" leaves out whatever names this charge, since that must come after it.
    stated = dict(needs)
    for item in (item for item in items if ALL in charges[item.id].of):
        home = scope.edition.documents[item.id.partition(".")[0]]
        left_out = _named(scope, home, charges[item.id], charges[item.id].excepted, money) | _resting_on(
            item.id, stated
        )
        needs[item.id] = [each.id for each in money if each.id in stated[item.id] or each.id not in left_out]
    return ordered(items, needs, charges)


def ordered(
    items: Sequence[PlanItem], needs: Mapping[str, Sequence[str]], charges: Mapping[str, Charge]
) -> tuple[PlanItem, ...]:
    """As near to their own order as their `needs` allow. A need that is not among the items is met already."""
    by_id, done = {item.id: item for item in items}, dict[str, PlanItem]()

    def place(name: str, trail: tuple[str, ...]) -> None:
        if name in trail:
            circle = " → ".join((*trail[trail.index(name) :], name))
            remedy = "Say which comes first, by naming the other under its `except`."
            raise TariffError(f"these charges are worked out on each other: {circle}. {remedy}", by_id[name].source)
        if name in by_id and name not in done:
            for each in needs[name]:
                place(each, (*trail, name))
            done[name] = _with_base(by_id[name], charges[name], tuple(needs[name])) if charges[name].of else by_id[name]

    for item in items:
        place(item.id, ())
    return tuple(done.values())


def _with_base(item: PlanItem, charge: Charge, base: tuple[str, ...]) -> PlanItem:
    quantity: Expr = Billed(base)
    if charge.gross_up:
        # The base with the charge in it is the base without it, over one less the rate.
        rate = item.steps[0].rate
        refusal = Refusal(f"{item.label} is levied on itself too, so its rate must be below 100%.")
        quantity = call("if", call("<", rate, ONE), call("/", quantity, call("-", ONE, rate)), refusal)
        item = replace(item, steps=(item.steps[0]._replace(label="On the base with itself included"),))
    return replace(item, quantity=quantity, base=base)


def _resting_on(name: str, needs: Mapping[str, Sequence[str]]) -> set[str]:
    """The item, and all that are worked out on it, at any remove."""
    found = {name}
    while more := {other for other, own in needs.items() if other not in found and found.intersection(own)}:
        found |= more
    return found


def _named(scope: Scope, home: Document, charge: Charge, names: Iterable[str], items: Sequence[PlanItem]) -> set[str]:
    try:
        return {found for name in names for found in _meant(scope, home, charge, name, items)}
    except TariffError as error:
        raise TariffError(error.at(charge.source)) from None


def _meant(scope: Scope, home: Document, charge: Charge, name: str, items: Sequence[PlanItem]) -> set[str]:
    """The items that one name stands for: a bill line, a charge, or all of a document's charges."""
    edition, own_id = scope.edition, f"{home.id}.{charge.id}"
    first, _, second = name.partition(".")
    readings: dict[str, set[str]] = {}  # by the way to write each beyond doubt
    if (line := second if first == LINES and second else name) in edition.book.lines:
        readings[f"{LINES}.{line}"] = {item.id for item in items if item.line == line}
    owner, wanted = (edition.documents.get(first), second) if second else (home, name)
    if owner and wanted in owner.charges and f"{owner.id}.{wanted}" != own_id:
        if owner.charges[wanted].line:
            readings[f"{owner.id}.{wanted}"] = {item.id for item in items if item.id == f"{owner.id}.{wanted}"}
        elif not readings:
            raise TariffError(f"{name} has no `line`, so it is never billed. Name the line or the parts that are.")
    if not readings and (name in edition.documents or first in edition.missing):
        readings[name] = {item.id for item in items if item.id.startswith(f"{name}.")}
    if not readings:
        charges = (f"{each.id}.{key}" for each in scope.documents for key, found in each.charges.items() if found.line)
        remedy = suggest(name, (*edition.book.lines, *charges, *(each.id for each in scope.documents)))
        raise TariffError(f"{name} is not a bill line, a charge or a document. {remedy}")
    one, *others = (found - {own_id} for found in readings.values())
    if any(other != one for other in others):
        raise TariffError(f"{name} is both a bill line and a charge, and they differ. Write {' or '.join(readings)}.")
    return one
