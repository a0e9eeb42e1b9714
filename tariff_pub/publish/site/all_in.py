"""Adds up a plan's rates, riders included, into what a customer pays for each month and for each unit of gas."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from enum import Enum, auto
from fractions import Fraction
from typing import NamedTuple

from tariff_pub.calc.plan.records import Billed, Plan, PlanItem
from tariff_pub.formula.syntax import Expr
from tariff_pub.model.charge import Figure
from tariff_pub.publish.site.usual_customer import (
    DAYS,
    YEAR_END,
    Multiples,
    UsualCustomer,
    Varies,
    added,
    multiplied,
    plain_number,
    unknowns,
)

# The sorted names of what a rate is multiplied by: none for a monthly charge, or days, volume, a contract demand.
Basis = tuple[str, ...]


class Why(Enum):
    """Why a charge is not in the sums."""

    OPTIONAL = auto()
    MINIMUM = auto()
    YEARLY = auto()
    IN_KIND = auto()
    DEPENDS = auto()
    NOT_ON_RECORD = auto()
    OWN_BLOCKS = auto()
    ON_OTHERS = auto()


# These leave out money that the customer pays each month.
_LACKING = (Why.DEPENDS, Why.NOT_ON_RECORD, Why.OWN_BLOCKS)


class LeftOut(NamedTuple):
    """A charge that is not in the sums, and the inputs that it rests on."""

    item: PlanItem
    why: Why
    names: tuple[str, ...] = ()


@dataclass(frozen=True)
class RatePart:
    """One charge's rates on one basis, in whole money. There is one for each block, and `ends` close all but the last.

    `figures` are those that the rates came from. A percentage is that `share` of the charges that it is taken on.
    """

    item: PlanItem
    basis: Basis
    rates: tuple[Fraction, ...]
    ends: tuple[Multiples, ...] = ()
    labels: tuple[str, ...] = ("",)
    figures: tuple[Figure, ...] = ()
    share: Fraction = Fraction(0)


@dataclass(frozen=True)
class AllIn:
    """A plan's rates for one month. `defaults` name the inputs whose usual values they rest on."""

    plan: Plan
    parts: tuple[RatePart, ...]
    left_out: tuple[LeftOut, ...]
    defaults: frozenset[str]
    is_seasonal: bool

    @property
    def is_whole(self) -> bool:
        """Whether the sums hold all the money that such a customer pays each month, minimum bills and taxes aside."""
        lacking = any(each.why in _LACKING for each in self.left_out)
        return not lacking and not self.lacks_own_charges

    @property
    def lacks_own_charges(self) -> bool:
        """Whether the sums hold none of the schedule's own charges."""
        return self.plan.lacks_own_charges([part.item.id for part in self.parts])

    def on(self, basis: Basis) -> list[RatePart]:
        """The parts that are billed on that basis."""
        return [part for part in self.parts if part.basis == basis]


def all_in(plan: Plan, day: date, month: str) -> AllIn:
    """The rates of the documents that are in force on `day`, as they are in that month."""
    first = _all_in(UsualCustomer(plan, month, ["volume"]), day)
    # Whoever is billed on a contract demand has given one, which a formula may ask about.
    needed = {name for part in first.parts for name in (*part.basis, *unknowns(*part.ends))} - {"volume", DAYS}
    return _all_in(UsualCustomer(plan, month, ["volume", *needed]), day) if needed else first


def summed(parts: Sequence[RatePart]) -> tuple[tuple[Multiples, ...], list[Fraction]] | None:
    """The ends of the blocks that these parts make together, and the rate of each. None if they have no one order."""
    ends = next((part.ends for part in parts if part.ends), ())
    if all(part.ends in ((), ends) for part in parts):
        places = range(len(ends) + 1)
        return ends, [sum((part.rates[at if part.ends else 0] for part in parts), Fraction(0)) for at in places]
    keys = {tuple(end) for part in parts for end in part.ends}
    if keys not in ({((),)}, {((DAYS,),)}):
        return None
    ((key,),) = keys
    sizes = sorted({end[key] for part in parts for end in part.ends})
    rates = [
        sum((part.rates[sum(end[key] <= start for end in part.ends)] for part in parts), Fraction(0))
        for start in (Fraction(0), *sizes)
    ]
    return tuple({key: size} for size in sizes), rates


def owed_to(parts: Sequence[RatePart], is_chosen: Callable[[RatePart], bool]) -> list[RatePart]:
    """The chosen parts of one basis, and what percentages add on them: by so much the sum falls without them."""
    found: list[RatePart] = []
    for part in parts:
        base = [each for each in found if each.item.id in (part.item.base or ())]
        if is_chosen(part):
            found.append(part)
        elif base and (sums := summed(base)):
            found.append(_share_of(part.item, part.share, base, *sums))
    return found


def _all_in(customer: UsualCustomer, day: date) -> AllIn:
    parts: list[RatePart] = []
    left_out: list[LeftOut] = []
    read: set[str] = set()
    defaults: set[str] = set()
    found: list[RatePart] | Why
    for item in (item for item in customer.plan.items if item.in_force(day)):
        customer.names_read = set()
        try:
            found = _item(customer, item, parts)
        except Varies as varies:
            why = Why.DEPENDS if varies.names else Why.NOT_ON_RECORD
            found = _never_summed(item) or (Why.YEARLY if YEAR_END in varies.names else why)
            left_out.append(LeftOut(item, found, varies.names))
        else:
            if isinstance(found, Why):
                left_out.append(LeftOut(item, found))
            elif all(summed([*(each for each in parts if each.basis == new.basis), new]) for new in found):
                parts += found
                if any(each.why in _LACKING and each.item.id in (item.base or ()) for each in left_out):
                    left_out.append(LeftOut(item, Why.ON_OTHERS))
                defaults |= customer.names_read & customer.plan.inputs.keys() & customer.plan.definitions.keys()
            else:
                left_out.append(LeftOut(item, Why.OWN_BLOCKS))
        read |= customer.names_read
    return AllIn(customer.plan, tuple(parts), tuple(left_out), frozenset(defaults), "month" in read)


def _never_summed(item: PlanItem) -> Why | None:
    return Why.MINIMUM if item.minimum_of else Why.IN_KIND if item.in_kind else None


def _item(customer: UsualCustomer, item: PlanItem, earlier: Sequence[RatePart]) -> list[RatePart] | Why:
    """A charge's parts, or why it has none. One that is out of season has neither."""
    if _is_nil(customer, item.when) or (
        item.base is None and not item.steps[0].flat and _is_nil(customer, item.quantity)
    ):
        return Why.OPTIONAL if customer.names_read & customer.plan.inputs.keys() else []
    if all(_is_nil(customer, step.rate) for step in item.steps):
        return []
    customer.number(item.when)  # it may vary
    if why := _never_summed(item) or (Why.NOT_ON_RECORD if item.missing else None):
        return why
    customer.figures_read = []
    rates = [customer.number(step.rate) for step in item.steps]
    figures = tuple(customer.figures_read)
    found = _percentage(customer, item, rates, earlier) if item.base is not None else _blocks(customer, item, rates)
    return [replace(part, figures=figures) for part in found if any(part.rates)]


def _is_nil(customer: UsualCustomer, expr: Expr) -> bool:
    try:
        return not customer.amount(expr)
    except Varies:
        return False


def _blocks(customer: UsualCustomer, item: PlanItem, rates: list[Fraction]) -> Iterator[RatePart]:
    quantity, times = customer.amount(item.quantity), customer.amount(item.times)
    if flat := item.steps[0].flat:
        # A flat amount is due however little is used, and the gas within it costs nothing more.
        sign = 1 if item.scale > 0 else -1
        yield RatePart(item, (), (sign * rates[0] * customer.number(flat.times),), labels=(item.steps[0].label,))
        rates = [Fraction(0), *rates[1:]]
    if not (billed := multiplied(quantity, times)):
        return
    (basis, size), *others = billed.items()
    if others or len(basis) > 1 + (DAYS in basis) or basis.count(DAYS) > 1 or any(each.flat for each in item.steps[1:]):
        raise Varies(unknowns(billed) or ["volume"])
    ends: list[Multiples] = []
    for step in item.steps:
        if step.size is not None:
            ((measure, share),) = quantity.items()
            width = customer.amount(step.size)
            if len(measure) != 1 or measure == (DAYS,) or share < 0 or any(each < 0 for each in width.values()):
                raise Varies(unknowns(quantity, width) or ["volume"])
            ends.append(added(ends[-1] if ends else {}, multiplied(width, plain_number(1 / share))))
    labels = [step.label for step in item.steps]
    if len(ends) == len(rates):  # gas beyond a last block that has a size is not charged for
        rates, labels = [*rates, Fraction(0)], [*labels, "Beyond that"]
    yield RatePart(item, basis, tuple(item.scale * size * rate for rate in rates), tuple(ends), tuple(labels))


def _percentage(
    customer: UsualCustomer, item: PlanItem, rates: list[Fraction], earlier: Sequence[RatePart]
) -> Iterator[RatePart]:
    """A percentage of other charges is that share of each of their rates."""
    if len(rates) > 1:
        raise Varies(["volume"])
    share = item.scale * rates[0] * customer.number(item.times)
    if not isinstance(item.quantity, Billed):  # it is levied on itself too
        if rates[0] >= 1:
            raise Varies
        share /= 1 - rates[0]
    base = [part for part in earlier if part.item.id in (item.base or ())]
    for basis in dict.fromkeys(part.basis for part in base):
        own = [part for part in base if part.basis == basis]
        if (sums := summed(own)) is None:
            raise Varies(basis)
        yield _share_of(item, share, own, *sums)


def _share_of(
    item: PlanItem, share: Fraction, base: Sequence[RatePart], ends: tuple[Multiples, ...], totals: Sequence[Fraction]
) -> RatePart:
    labels = next((part.labels for part in base if ends and part.ends == ends), ("",) * len(totals))
    return RatePart(item, base[0].basis, tuple(share * total for total in totals), ends, labels, share=share)
