"""Turns the prices of many bills' stretches into their charges. It is calc/billing/shares.py, on columns.

The bills have the same stretches, but each has its own number of days in them. Whether a charge's rates are the same
in two stretches can differ from bill to bill too, so a set of stretches is a mask for each.
"""

import operator
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import zip_longest

from tariff_pub.calc.bulk import exact
from tariff_pub.calc.bulk.exact import ONE, ZERO, Exact, Mask
from tariff_pub.calc.bulk.formulas import Refusals, nonzero, settled, within
from tariff_pub.calc.bulk.ratios import Ratio, ratio_sum
from tariff_pub.calc.bulk.stretch import Batch, ItemPrice, StepPrice, StretchRun, any_of, exact_sum
from tariff_pub.calc.plan.records import PlanItem

_NO_STEP = StepPrice(False, ZERO, ZERO, ZERO)


@dataclass(frozen=True, eq=False)
class BulkShare:
    """One charge at one set of rates. Each bill has `part` of the price, which is for its whole period.

    `places` says, for each stretch, on which bills it is in the set. `at` is the set's last stretch.
    """

    price: ItemPrice
    part: Ratio
    places: tuple[Mask, ...]
    at: int

    def of(self, amount: Exact) -> Ratio:
        """The bill's part of an amount of the price, in cents and unrounded."""
        return self.part.times(amount)

    @cached_property
    def cents(self) -> Exact:
        """What is billed."""
        if self.part.numerator is self.part.denominator:
            return self.price.cents
        return exact_sum(self.of(amount).nearest() for amount in self.price.rounded_apart)


class BulkSharing:
    """Shares out a batch's charges. `days` are each stretch's own."""

    def __init__(self, batch: Batch, runs: Sequence[StretchRun], days: Sequence[Exact]) -> None:
        self._batch, self._runs, self._days = batch, runs, days
        self._period = batch.calendar["days"].values
        self._plans = [{item.id: item for item in run.plan.items} for run in runs]
        self._items = {name: item for plan in self._plans for name, item in plan.items()}
        self._done: dict[str, list[BulkShare]] = {}
        self.refusals: Refusals = ()

    def charges(self) -> list[BulkShare]:
        """All that are billed in money."""
        return [share for name in self._items for share in self._shares(name, ()) if not share.price.item.in_kind]

    def _shares(self, name: str, trail: tuple[str, ...]) -> list[BulkShare]:
        if name in trail:
            message = f"the editions of this period put {' and '.join(trail)} in opposite orders."
            self.refusals += ((True, f"{message} Bill the days on either side of the change apart."),)
            return []
        if name not in self._done:
            prices = tuple(run.priced.get(name) for run in self._runs)
            key = prices, self._items[name].end_month, *self._days
            if key not in self._batch.shares:
                sets = self._sets_of_rates(name, prices)
                self._batch.shares[key] = [self._share(*each, (*trail, name)) for each in sets]
            self._done[name] = self._batch.shares[key]
        return self._done[name]

    def _sets_of_rates(
        self, name: str, prices: Sequence[ItemPrice | None]
    ) -> Iterator[tuple[ItemPrice, int, tuple[Mask, ...]]]:
        """Each price that the item had, the last stretch to give it, and all the stretches that it stands for."""
        if self._items[name].end_month:
            if (last := prices[-1]) and last.where is not False:
                yield last, len(prices) - 1, (last.where,) * len(prices)
            return
        unplaced = [each.where if each else False for each in prices]
        for at in reversed(range(len(prices))):
            if (price := prices[at]) and (leads := unplaced[at]) is not False:
                places = tuple(
                    other is not None and free is not False and settled(leads & free & _alike(other, price))
                    for other, free in zip(prices, unplaced, strict=True)
                )
                unplaced = [settled(free & (place ^ True)) for free, place in zip(unplaced, places, strict=True)]
                yield price, at, places

    def _share(self, price: ItemPrice, at: int, places: tuple[Mask, ...], trail: tuple[str, ...]) -> BulkShare:
        assert isinstance(self._period, Exact)
        # Where a charge is not due its price is zero, so any part of it will do.
        whole = all(_same(place, price.where) for place in places)
        days = self._period if whole else self._days_in(places)
        if len(places) == 1 or price.item.base is None:
            return BulkShare(price, Ratio(ONE) if whole else Ratio(days, self._period), places, at)
        # A percentage is priced afresh, as if the whole period had been billed as these days were.
        base = self._base(price.item, places, trail).times(ONE, exact.constant(100))
        if not whole:
            base = base.times(self._period, exact.greatest(days, ONE))
        repriced = self._runs[at].price(price.item, *base)
        self.refusals += within(places[at], repriced.refusals)
        part = Ratio(exact.truth(places[at])) if whole else Ratio(days, self._period)
        return BulkShare(repriced, part.times(ONE, base.denominator), places, at)

    def _days_in(self, places: Sequence[Mask]) -> Exact:
        return exact_sum(exact.choose(place, days, ZERO) for place, days in zip(places, self._days, strict=True))

    def _base(self, item: PlanItem, places: Sequence[Mask], trail: tuple[str, ...]) -> Ratio:
        """The cents that were billed for these stretches' days, on the items that the percentage is taken of then."""
        bases = [
            # A charge that follows the billing month is in the base for the whole period, though it began within it.
            (*(plan.get(item.id, item).base or ()), *(each for each in item.base or () if each not in plan))
            if place is not False
            else ()
            for plan, place in zip(self._plans, places, strict=True)
        ]
        return ratio_sum(
            self._billed_for(share, [name in base and place for base, place in zip(bases, places, strict=True)], trail)
            for name in dict.fromkeys(name for base in bases for name in base)
            if name in self._items
            for share in self._shares(name, trail)
        )

    def _billed_for(self, share: BulkShare, wanted: Sequence[Mask], trail: tuple[str, ...]) -> Ratio:
        """The cents of a share that fall in the wanted stretches: by their days, or a percentage's by their bases."""
        places = [settled(own & each) for own, each in zip(share.places, wanted, strict=True)]
        anywhere = any_of(places)
        if all(_same(place, own & anywhere) for place, own in zip(places, share.places, strict=True)):
            return Ratio(exact.choose(anywhere, share.cents, ZERO))
        if (item := share.price.item).base is None:
            days = exact.greatest(self._days_in(share.places), ONE)
            return Ratio(exact.multiply(share.cents, self._days_in(places)), days)
        part, whole = (self._base(item, each, trail) for each in (places, share.places))
        numerator = exact.multiply(part.numerator, whole.denominator)
        denominator = exact.multiply(part.denominator, whole.numerator)
        numerator = exact.choose(settled(denominator.numerator < 0), exact.negate(numerator), numerator)
        spread = nonzero(denominator)  # with no base at all, the amount falls in the last stretch
        return Ratio(
            exact.multiply(share.cents, exact.choose(spread, numerator, exact.truth(places[share.at]))),
            exact.choose(spread, exact.absolute(denominator), ONE),
        )


def _same(a: Mask, b: Mask) -> bool:
    return a is b or settled(a ^ b) is False


def _equal(a: Exact, b: Exact) -> Mask:
    return a is b or exact.compare(operator.eq, a, b)


def _alike(a: ItemPrice, b: ItemPrice) -> Mask:
    """The bills on which two prices of a charge are at the same rates."""
    if a is b:
        return True
    one, other, is_percentage = a.item, b.item, a.item.base is not None
    if one.line != other.line or is_percentage != (other.base is not None):
        return False
    # A percentage's base differs between stretches, but is added up afresh from what was billed.
    if is_percentage:
        alike: Mask = one.scale == other.scale and type(one.quantity) is type(other.quantity)
    else:
        alike = settled(_equal(a.amount, b.amount))
    for ours, theirs in zip_longest(_closed_up(a.steps), _closed_up(b.steps), fillvalue=_NO_STEP):
        if alike is False:
            break
        equal = _equal(ours.rate, theirs.rate) & (is_percentage or _equal(ours.quantity, theirs.quantity))
        alike = settled(alike & ((ours.where & theirs.where & equal) | ((ours.where | theirs.where) ^ True)))
    return alike


def _closed_up(steps: Sequence[StepPrice]) -> list[StepPrice]:
    """Each bill's first step, then its second, and so on. They shift where a block of no size was passed over."""
    found = list(steps)
    for start in reversed(range(len(found) - 1)):
        for at in range(start, len(found) - 1):
            here, after = found[at], found[at + 1]
            if (gap := settled(after.where & (here.where ^ True))) is not False:
                rate, quantity = (
                    exact.choose(gap, after.rate, here.rate),
                    exact.choose(gap, after.quantity, here.quantity),
                )
                found[at] = StepPrice(here.where | gap, rate, quantity, ZERO)
                found[at + 1] = after._replace(where=after.where & (gap ^ True))
    return found
