"""What a notice can say about one class, before any customer's amounts are known."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import pairwise

from tariff_pub.calc.plan.compile import offerings, plan_for
from tariff_pub.calc.plan.records import Plan, PlanItem, Rate
from tariff_pub.compose.notices.printed_rates import printed_rates
from tariff_pub.compose.notices.rates import RatePair, paired_rates, plain_charges
from tariff_pub.errors import UsageError
from tariff_pub.library.library import Library
from tariff_pub.measures.units import Unit
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition

ClassKey = tuple[str, str | None, str | None]  # schedule, zone, service


@dataclass(frozen=True, slots=True)
class CoveredEditions:
    """The editions that a notice covers.

    `steps` are the editions after `old`, up to and including `new`, with their words and reasons.
    """

    old: Edition
    new: Edition
    steps: tuple[Edition, ...]

    @property
    def has_gap(self) -> bool:
        """Whether orders came between that the library does not hold."""
        for earlier, later in pairwise(edition.entry for edition in (self.old, *self.steps)):
            if later.supersedes and later.supersedes.order != earlier.order:
                return True
            if earlier.until and (later.effective - earlier.until).days > 1:
                return True
        return False


@dataclass(frozen=True, slots=True)
class ClassFacts:
    """One class's plans and rates under the old edition and the new.

    `rates` are as they are billed, and `printed_rates` as the handbook has them.
    `plain` are the charges on all gas used; `later` those that start after the new rates do, with their days.
    """

    span: CoveredEditions
    before: Plan
    after: Plan
    rates: tuple[RatePair, ...]
    printed_rates: tuple[RatePair, ...]
    plain: frozenset[str]
    later: tuple[tuple[str, date], ...]
    direct_purchase: bool
    incomplete: bool

    @property
    def schedule(self) -> Document:
        """The class's schedule in the new edition."""
        return self.span.new.documents[self.after.schedule]

    @property
    def taxes(self) -> list[PlanItem]:
        """Those that some customer of the class pays on top of its rates, in the new edition's first year."""
        new = self.span.new
        first = new.entry.effective
        return [
            each
            for each in self.after.taxes
            if new.book.taxes[each.id].applies_within(first, first + timedelta(days=364))
        ]

    @property
    def volume_unit(self) -> Unit:
        """The schedule's own unit of volume, or else the book's."""
        return self.span.new.given_unit(self.schedule)

    @property
    def steps(self) -> list[Edition]:
        """The span's later editions that hold this schedule."""
        return [edition for edition in self.span.steps if self.after.schedule in edition.documents]

    def is_comparable(self, old_left_out: Collection[str], new_left_out: Collection[str]) -> bool:
        """Whether two years lack the same things, given the charges that each left out as not on record."""
        old, new = self.span.old, self.span.new
        before, after = _left_out(old, self.before, old_left_out), _left_out(new, self.after, new_left_out)
        return before - _zero_rated(self.after) == after - _zero_rated(self.before)


def _zero_rated(plan: Plan) -> set[str]:
    """Such a charge adds nothing to its year, so both years are without it if the other leaves it out."""
    return {
        item.id
        for item in plan.items
        if all(isinstance(step.rate, Rate) and not step.rate.value for step in item.steps)
    }


def _left_out(edition: Edition, plan: Plan, charges: Collection[str]) -> set[str]:
    documents = {name for name in edition.documents[plan.schedule].cited if name in edition.missing}
    return documents | set(charges)


def span_between(library: Library, old: Edition, new: Edition) -> CoveredEditions:
    """Gathers the editions from `old` to `new`, and refuses two that are out of order."""
    entries = new.book.editions
    if old.book.id != new.book.id or entries.index(old.entry) >= entries.index(new.entry):
        raise UsageError(f"{old} does not come before {new}. Name the earlier edition first, and then a later one.")
    steps = entries[entries.index(old.entry) + 1 : entries.index(new.entry) + 1]
    return CoveredEditions(old, new, tuple(library.edition(new.book.id, entry) for entry in steps))


def class_facts(span: CoveredEditions, schedule: str, zone: str | None, service: str | None) -> ClassFacts:
    """Compares what one schedule, zone and service pays at the two ends of a span."""
    old, new = span.old, span.new
    before, after = (plan_for(edition, schedule, zone, service) for edition in (old, new))
    document = new.documents[after.schedule]
    siblings = (plan_for(new, document.id, after.zone, each) for each in document.services)
    plain = frozenset(plain_charges(old, before) | plain_charges(new, after))
    return ClassFacts(
        span=span,
        before=before,
        after=after,
        rates=tuple(paired_rates(old, before, new, after)),
        printed_rates=tuple(printed_rates(old, before, new, after)),
        plain=plain,
        incomplete=any(name in each.missing for each in (old, new) for name in each.documents[document.id].cited)
        or any(item.missing and item.id in plain for item in (*before.items, *after.items)),
        later=tuple((item.label, day) for item in after.items if (day := item.starts) and day > new.entry.effective),
        direct_purchase=not _sells_gas(new, after) and any(_sells_gas(new, plan) for plan in siblings),
    )


def classes(edition: Edition) -> Iterator[ClassKey]:
    """Each schedule, in each zone and with each service that it is offered in."""
    return ((schedule.id, *offering) for schedule in edition.schedules for offering in offerings(edition, schedule))


def _sells_gas(edition: Edition, plan: Plan) -> bool:
    supply = [item for item in plan.items if edition.book.lines[item.line].role == "supply"]
    return bool(supply) and bool({item.id for item in supply} & plain_charges(edition, plan))
