"""Compiles the book's taxes into items like any other, to be priced after the charges."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from tariff_pub.calc.plan.bases import LINES, ordered
from tariff_pub.calc.plan.items import compile_item
from tariff_pub.calc.plan.records import ONE, ZERO, DatedRate, PlanItem
from tariff_pub.calc.plan.scope import Scope
from tariff_pub.formula.syntax import Call, Expr, Text, call
from tariff_pub.library.log import FaultLog
from tariff_pub.model.charge import ALL
from tariff_pub.model.document import Document
from tariff_pub.model.tax import EVERYONE, Tax


def compile_taxes(scope: Scope, charges: Sequence[PlanItem], log: FaultLog) -> tuple[PlanItem, ...]:
    """Those that this schedule, zone and service can owe from the edition's first day on, each after those it is on."""
    book, taxes = scope.edition.book, []
    for name, tax in book.taxes.items():
        with log.catching(tax.charge.source):
            if tax.applies_within(scope.edition.entry.effective, None) and (item := _compile(scope, tax)):
                taxes.append(replace(item, id=name, own=False))
    money = [item for item in charges if not item.in_kind]
    needs = {}
    for item in taxes:
        charge = book.taxes[item.id].charge
        named = _named(charge.of, money, taxes) - _named(charge.excepted, money, taxes) - {item.id}
        needs[item.id] = [each.id for each in (*money, *taxes) if each.id in named]
    return ordered(taxes, needs, {name: tax.charge for name, tax in book.taxes.items()})


def tax_home(tax: Tax) -> Document:
    """A tax is in no document, and its formulas must not take a schedule's charge for an input of that name."""
    return Document("taxes", "terms", "", "Taxes", "Taxes", "", tax.charge.source)


def _compile(scope: Scope, tax: Tax) -> PlanItem | None:
    home = tax_home(tax)
    exemptions = [scope.is_one_of(home, by, keys) for by, keys in tax.exempt.items()]
    key = scope.choice(tax.by) if tax.by else Text(EVERYONE)
    if ONE in exemptions or (isinstance(key, Text) and key.value not in tax.rates):
        return None
    rate: Expr = DatedRate(tax, key)
    if tax.charge.price:
        rate = call("if", rate, scope.translate(tax.charge.price, home, tax.charge.unit), ZERO)
    if (item := compile_item(scope, home, tax.charge, rate)) is None:
        return None
    liable = (call("not", each) for each in exemptions if each != ZERO)
    # The rate comes after the exemptions, so that an exempt customer is not asked for a town.
    return replace(item, when=Call("and", (*liable, item.when, DatedRate(tax, key))))


def _named(names: Iterable[str], charges: Sequence[PlanItem], taxes: Sequence[PlanItem]) -> set[str]:
    wanted = {name.removeprefix(f"{LINES}.") for name in names}
    found = {item.id for item in charges if ALL in wanted or item.line in wanted or item.id in wanted}
    return found | {item.id for item in taxes if item.id in wanted}
