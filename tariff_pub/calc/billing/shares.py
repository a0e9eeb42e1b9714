"""Turns the prices of a period's stretches into the charges of one bill.

Each stretch prices the whole period. A charge is then billed once for each set of rates that it had, for that set's
share of the period, and only that amount is rounded. So a charge whose rates did not change is not split at all.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from tariff_pub.calc.billing.run import PlanRun, Priced
from tariff_pub.calc.plan.records import PlanItem
from tariff_pub.errors import TariffError


class PricedStretch(NamedTuple):
    """The whole period at one stretch's rates, by item. `days` are the stretch's own, counted from 0."""

    run: PlanRun
    days: range
    priced: Mapping[str, Priced]


class Share(NamedTuple):
    """One charge at one set of rates. `priced` is for the whole period; `amount` is billed for `days` of it.

    `by_stretch` spreads the amount over its stretches, for a percentage that changes during the period.
    """

    priced: Priced
    days: int
    amount: Fraction
    by_stretch: Mapping[int, Fraction]


def share_out(stretches: Sequence[PricedStretch]) -> list[Share]:
    """The bill's charges and taxes, in the order of the last plan. Those that ended before it come after."""
    sharing = _Sharing(stretches)
    return [share for name in sharing.items for share in sharing.shares(name, ())]


class _Sharing:
    def __init__(self, stretches: Sequence[PricedStretch]) -> None:
        self.stretches, self.days = stretches, stretches[-1].days.stop
        self.plans = [{item.id: item for item in (*each.run.plan.items, *each.run.plan.taxes)} for each in stretches]
        self.items: dict[str, PlanItem] = {}  # each as the latest plan that has it
        for plan in reversed(self.plans):
            self.items |= {name: item for name, item in plan.items() if name not in self.items}
        self._done: dict[str, list[Share]] = {}

    def shares(self, name: str, trail: tuple[str, ...]) -> list[Share]:
        if name in trail:
            message = f"the editions of this period put {' and '.join(trail)} in opposite orders."
            raise TariffError(f"{message} Bill the days on either side of the change apart.")
        if name not in self._done:
            found = (self._share(name, priced, at, places, trail) for priced, at, places in self._sets_of_rates(name))
            self._done[name] = [share for share in found if share]
        return self._done[name]

    def _sets_of_rates(self, name: str) -> list[tuple[Priced, int, list[int]]]:
        """Each price that the item had, the last stretch to give it, and all the stretches that it stands for."""
        everywhere = list(range(len(self.stretches)))
        if self.items[name].end_month:
            last = self.stretches[-1].priced.get(name)
            return [(last, everywhere[-1], everywhere)] if last else []
        alike = defaultdict(list)
        for at in everywhere:
            if each := self.stretches[at].priced.get(name):
                # A percentage's base differs between stretches, but is added up afresh from what was billed.
                rates = [(step.rate, step.quantity if each.item.base is None else None) for step in each.steps]
                terms = each.amount if each.item.base is None else (each.item.scale, type(each.item.quantity))
                alike[each.item.line, terms, *rates].append(at)
        return [(self.stretches[places[-1]].priced[name], places[-1], places) for places in alike.values()]

    def _share(self, name: str, priced: Priced, at: int, places: list[int], trail: tuple[str, ...]) -> Share | None:
        run, item = self.stretches[at].run, priced.item
        days = sum(len(self.stretches[place].days) for place in places)
        share = Fraction(days, self.days)
        weights = {place: Fraction(len(self.stretches[place].days)) for place in places}
        repriced: Priced | None = priced
        if len(self.stretches) > 1 and item.base is not None:
            weights = {place: self._base(name, item, place, (*trail, name)) for place in places}
            repriced = run.price_item(item, base=sum(weights.values()) / share)
        elif len(self.stretches) > 1 and item.follows_use and run.daily and (use := self._use(run, item)):
            weights = {place: use[place] for place in places}
            if share != 1:  # the blocks keep their share of the days, and are filled with the gas of those days
                repriced = run.price_item(item, quantity=run.number(item.quantity) * sum(weights.values()) / share)
        if repriced is None:
            return None
        amount, total = repriced.billed(share), sum(weights.values())
        spread = {place: amount * weight / total for place, weight in weights.items()} if total else {at: amount}
        return Share(repriced, days, amount, spread)

    def _base(self, name: str, item: PlanItem, place: int, trail: tuple[str, ...]) -> Fraction:
        """What was billed for one stretch's days, on the items that the percentage is taken of then."""
        then = self.plans[place].get(name, item)
        # A charge that follows the billing month is in the base for the whole period, though it began within it.
        later = (each for each in item.base or () if each not in self.plans[place])
        names = dict.fromkeys((*(then.base or ()), *later))  # a percentage that is itself new names those twice
        shares = (share for each in names for share in self.shares(each, trail))
        return sum((share.by_stretch.get(place, Fraction(0)) for share in shares), Fraction(0))

    def _use(self, run: PlanRun, item: PlanItem) -> list[Fraction] | None:
        """The part of the item's quantity that falls in each stretch. None if the daily values do not say."""
        parts = [run.like_days(each.days).number(item.quantity) * len(each.days) for each in self.stretches]
        total = sum(parts)
        return [part / total for part in parts] if total else None
