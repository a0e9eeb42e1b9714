"""A notice for each schedule, zone and service, with its typical customer's year where the book has one."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial

from tariff_pub.calc.billing.run import CannotPrice
from tariff_pub.calc.bulk.cents import in_cents
from tariff_pub.calc.impacts import Year, offered_to, price_year
from tariff_pub.calc.plan.compile import plan_for
from tariff_pub.compose.notices.amounts import TOTAL, YearPair, printed_amounts
from tariff_pub.compose.notices.facts import ClassFacts, ClassKey, class_facts, classes, span_between
from tariff_pub.compose.notices.fitting import PAGES, fitted
from tariff_pub.compose.notices.language import Language
from tariff_pub.compose.notices.notice import NoticeKind, PricedCustomer, Room, compose_notice
from tariff_pub.compose.notices.shown_lines import amount_lines
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.publication import Publication
from tariff_pub.errors import TariffError
from tariff_pub.library.library import Library
from tariff_pub.measures.values import trimmed
from tariff_pub.model.book import Customer
from tariff_pub.model.edition import Edition

ENGLISH = Language("en")
_NIL = Fraction(0)


@dataclass(frozen=True, slots=True)
class NoticeName:
    """What tells one class notice from the rest. `customer` is None for a class's first typical customer."""

    key: ClassKey
    customer: Customer | None
    language: str

    @property
    def stem(self) -> str:
        """The name of its file, without a suffix."""
        return "-".join(filter(None, (*self.key, self.customer.id if self.customer else None, self.language)))


def class_notices(
    library: Library,
    old: Edition,
    new: Edition,
    templates: Templates,
    language: Language = ENGLISH,
    *,
    schedule: str | None = None,
    typical_only: bool = False,
    kind: NoticeKind = "letter",
) -> Iterator[tuple[str, Publication]]:
    """Each notice's file stem and tree. A class that only one of the editions offers has nothing to compare.

    A class's first typical customer speaks for it. With `typical_only`, every typical customer gets a notice instead.
    """
    language = replace(language, currency=new.book.currency)
    span = span_between(library, old, new)
    typical = _typical_customers(new)
    for key in classes(new):
        customers = typical.get(key, [])
        if schedule not in (None, key[0]) or not offered_to(old, Customer(*key)) or (typical_only and not customers):
            continue
        facts = class_facts(span, *key)
        chosen: Sequence[Customer | None] = customers if typical_only else customers[:1] or [_stand_in(facts, typical)]
        for place, customer in enumerate(chosen):
            year = _year(facts, customer) if customer else None
            reader = (
                PricedCustomer(year, printed_amounts(year, language), customer.label) if customer and year else None
            )
            compose = partial(compose_notice, facts, reader, language, templates, kind=kind)
            notice = fitted(compose, PAGES[kind]) if kind in PAGES else compose(Room.AMPLE)
            yield NoticeName(key, customer if place else None, language.code).stem, notice


def typical_notice_names(old: Edition, new: Edition, code: str) -> list[NoticeName]:
    """Names the typical customers' notices, for links to them.

    Those that `class_notices` gives with `typical_only`, without the work of composing them.
    """
    typical = _typical_customers(new)
    return [
        NoticeName(key, customer if place else None, code)
        for key in classes(new)
        if offered_to(old, Customer(*key))
        for place, customer in enumerate(typical.get(key, []))
    ]


def uncompared_classes(old: Edition, new: Edition) -> Iterator[ClassKey]:
    """The classes that get no notice, since only one of the editions offers them.

    Those that start or end. What an extract lacks has not ended.
    """
    yield from (key for key in classes(new) if not offered_to(old, Customer(*key)))
    yield from (key for key in classes(old) if not (new.entry.extract or offered_to(new, Customer(*key))))


def _typical_customers(new: Edition) -> dict[ClassKey, list[Customer]]:
    """One that leaves its zone or service unsaid stands for the class that it is billed in."""
    by_class: dict[ClassKey, list[Customer]] = {}
    for customer in new.book.customers:
        if offered_to(new, customer):
            plan = plan_for(new, customer.schedule, customer.zone, customer.service)
            named = replace(customer, zone=plan.zone, service=plan.service)
            by_class.setdefault((plan.schedule, plan.zone, plan.service), []).append(named)
    return by_class


def _stand_in(facts: ClassFacts, typical: dict[ClassKey, list[Customer]]) -> Customer | None:
    """A typical customer of the same schedule and zone, moved to this service. Its label may name the other one."""
    plan = facts.after
    for (schedule, zone, _), customers in typical.items():
        if (schedule, zone) == (plan.schedule, plan.zone):
            moved = replace(customers[0], service=plan.service, label="")
            with suppress(TariffError):  # this service may need an input that it does not set
                return moved if _year(facts, moved) else None
    return None


def _year(facts: ClassFacts, customer: Customer) -> YearPair | None:
    """None where a rate is not on record in one edition, since the difference would then mislead."""
    span = facts.span
    try:
        before, after = price_year(span.old, customer), price_year(span.new, customer)
    except CannotPrice:
        return None
    except TariffError as error:
        raise TariffError(error.at(customer.source or span.new.book.source)) from None
    if not facts.is_comparable(before.left_out, after.left_out):
        return None
    lines = amount_lines(span.new.book, {*before.lines, *after.lines})
    cents = {key: (_cents(before, names), _cents(after, names)) for key, names in lines.items()}
    cents[TOTAL] = in_cents(before.total), in_cents(after.total)
    volume = trimmed(sum(map(Fraction, customer.monthly), _NIL), 1)
    return YearPair(cents, volume, frozenset(before.charges), frozenset(after.charges))


def _cents(year: Year, lines: tuple[str, ...]) -> int:
    return in_cents(sum((year.lines.get(name, _NIL) for name in lines), _NIL))
