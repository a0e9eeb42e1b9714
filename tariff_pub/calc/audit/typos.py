"""Proposes values that one rate may have been mistyped as.

A bill's total is close to a straight line in any one rate, so each bill that differs implies a narrow range for it.
Values are proposed where such ranges meet, or hold a likely slip. This only proposes, and so may use floating point:
each value is then priced exactly, and its evidence weighed, like any other cause.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import partial
from itertools import pairwise
from math import ceil, floor
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tariff_pub.calc.audit.causes import BASES, Basis, Cause, Trial, Trials, varied
from tariff_pub.calc.audit.evidence import chance_of
from tariff_pub.calc.audit.rewrite import with_values
from tariff_pub.calc.audit.wrong_rates import RightRates, rate_words
from tariff_pub.calc.bulk import exact
from tariff_pub.calc.bulk.exact import Exact
from tariff_pub.calc.bulk.leaves import leaves_of
from tariff_pub.calc.bulk.shares import BulkShare
from tariff_pub.calc.bulk.stretch import exact_sum
from tariff_pub.calc.plan.records import Plan
from tariff_pub.model.book import EditionEntry
from tariff_pub.model.charge import Figure

_FINE = 1000  # parts of a cent, in which a total is worked out to find its slope
_SLIPS_TRIED = 3  # for each rate
_NEARBY = 100  # times the width of a range
_WORTH_TRYING = 0.06  # the chance that so many ranges hold a value by coincidence


class Typo(NamedTuple):
    """The figure, wherever it has its right value, was loaded as `value`."""

    cause: Cause
    figure: Figure
    value: Decimal

    def trial(self, right: RightRates) -> Trial | None:
        """How a class's bills would then be priced. None if they do not use the rate."""
        return _at_value(right, self.figure, self.value) if _key(self.figure) in _rates(right) else None


class TypoSearch:
    """Gathers what each class's unexplained bills imply of its rates, since classes share riders."""

    def __init__(self, currency: str) -> None:
        self._currency = currency
        self._figures: dict[tuple[str, Decimal], Figure] = {}
        self._ranges: dict[tuple[str, Decimal], list[NDArray[np.float64]]] = defaultdict(list)

    def add(self, right: RightRates, trials: Trials, unexplained: NDArray[np.bool_]) -> None:
        """Notes the range of each rate that would give each of these bills its total."""
        items = [item for plan in right.plans.values() for item in plan.items]
        # Half a cent for the charge's own rounding, and more if other amounts are rounded because of it.
        slack = 0.502 + min(2, sum(item.base is not None or item.round_blocks for item in items))
        for key, figure in _rates(right).items():
            value, rounding = key[1], partial(_all_rounded_but, figure)
            step = abs(value) / 10 or Decimal(1)
            before = trials.price(Trial(right.timeline, rounding))
            after = trials.price(_at_value(right, figure, value + step)._replace(rounding=rounding))
            rise = (after.total - before.total) / _FINE
            usable = unexplained & (rise != 0) & ~after.refused & ~before.refused
            steps = (trials.bills.total - before.total / _FINE)[usable] / rise[usable]
            # The slope is itself only as sure as the two totals that it comes from.
            margin = (slack + abs(steps) * (slack - 0.501)) / abs(rise[usable])
            self._figures[key] = figure
            self._ranges[key].append(float(value) + float(step) * np.stack([steps - margin, steps + margin]))

    def typos(self) -> Iterator[Typo]:
        """For each rate, the slips that most bills allow, and the values that most bills agree on."""
        for key, ranges in self._ranges.items():
            figure, (low, high) = self._figures[key], np.concatenate(ranges, axis=1)
            slips = _slips(key[1])
            support = {each: _support(low, high, each, 1) for each in slips}
            likely = sorted(slips, key=lambda each: (-support[each], BASES.index(slips[each])))[:_SLIPS_TRIED]
            agreed, is_sure = _agreed(low, high, figure.value.places)
            agreed = [each for each in agreed if each and each != key[1] and _support(low, high, each, 1000)]
            for value in dict.fromkeys((*(each for each in likely if support[each]), *agreed)):
                basis = slips.get(value, "fitted")
                at = "at about" if basis == "fitted" and not is_sure else "at"
                words = f"{figure.id} {at} {rate_words(figure, value, self._currency)} instead of {figure.value}"
                yield Typo(Cause("mistyped_rate", f"mistyped rate: {words}", basis), figure, value)


def _support(low: NDArray[np.float64], high: NDArray[np.float64], value: Decimal, values_tried: int) -> int:
    """The ranges that hold the value; or none, if those that only just miss it show that to be chance."""
    off = abs(float(value) - (low + high) / 2) / ((high - low) / 2)
    if not (inside := int((off <= 1).sum())):
        return 0
    by_chance = (int((off <= _NEARBY).sum()) - inside) / _NEARBY
    return inside if chance_of(inside, by_chance) * values_tried < _WORTH_TRYING else 0


def _key(figure: Figure) -> tuple[str, Decimal]:
    return figure.id, figure.value.number or Decimal(0)


def _rates(right: RightRates) -> dict[tuple[str, Decimal], Figure]:
    formulas = (step.rate for rates in right.touched for item in rates.items if not item.in_kind for step in item.steps)
    return {_key(figure): figure for formula in formulas for figure in leaves_of(formula).figures.values()}


def _at_value(right: RightRates, figure: Figure, value: Decimal) -> Trial:
    def change(entry: EditionEntry, plan: Plan) -> Plan:
        edition = right.load(entry)
        own = edition.figures.get(figure.id)
        return with_values(plan, edition, {figure.id: value}) if own and _key(own) == _key(figure) else plan

    return Trial(varied(right.timeline, change))


def _all_rounded_but(figure: Figure, charges: Sequence[BulkShare]) -> Exact:
    """The total in parts of a cent, with the charges that use the figure left unrounded."""
    fine = exact.constant(_FINE)
    uses = (leaves_of(each.price.item).figures.get(figure.id) for each in charges)
    own = [each for each, used in zip(charges, uses, strict=True) if used and _key(used) == _key(figure)]
    rest = exact.multiply(exact_sum(each.cents for each in charges if each not in own), fine)
    return exact_sum((rest, *(each.of(each.price.amount).times(fine).nearest() for each in own)))


def _slips(value: Decimal) -> dict[Decimal, Basis]:
    """What a typist makes of a number: digits swapped or dropped, the point or the sign astray, or one digit wrong."""
    typed = f"{value:f}"
    digits = [at for at, each in enumerate(typed) if each.isdigit()]
    wrong = [Decimal(f"{typed[:at]}{digit}{typed[at + 1 :]}") for at in digits for digit in range(10)]
    swapped = [
        Decimal(f"{typed[:a]}{typed[b]}{typed[a + 1 : b]}{typed[a]}{typed[b + 1 :]}") for a, b in pairwise(digits)
    ]
    dropped = [Decimal(typed[:at] + typed[at + 1 :]) for at in digits if len(digits) > 1]
    shifted = [Decimal(f"{typed}e{power}") for power in (1, -1, 2, -2)]
    slips: dict[Decimal, Basis] = dict.fromkeys((*wrong, *dropped), "digit")
    slips |= dict.fromkeys((*swapped, *shifted, value.copy_negate()), "slip")
    return {each: basis for each, basis in slips.items() if each and each != value}


def _agreed(low: NDArray[np.float64], high: NDArray[np.float64], places: int) -> tuple[list[Decimal], bool]:
    """Values, as finely as the rate is printed, where most of the ranges meet; and whether only one does."""
    if len(low) < 2:
        return [], False
    starts = np.sort(low)
    depth = np.arange(1, len(low) + 1) - np.searchsorted(np.sort(high), starts, "left")
    start = float(starts[depth.argmax()])
    end = float(high[(low <= start) & (start <= high)].min())
    first, last = ceil(start * 10**places), floor(end * 10**places)
    if depth.max() < 2 or first > last:
        return [], False
    middle = (first + last) // 2
    roundest = next(each for power in range(places + 1, -1, -1) if first <= (each := round(middle, -power)) <= last)
    chosen = dict.fromkeys(each for each in (roundest, middle, middle + 1, middle - 1) if first <= each <= last)
    return [Decimal(f"{each}e-{places}") for each in chosen], first == last
