"""Decides which of the causes that fit some bills exactly are more than a coincidence.

A few hundred causes are tried on each bill, so now and then one hits its total by chance. How often shows in the
bills that the cause only just misses: chance hits any cent as readily as the next, and a real cause hits only one.
"""

from collections.abc import Collection, Mapping, Sequence
from math import exp, log
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tariff_pub.calc.audit.causes import BASES, KINDS, Cause
from tariff_pub.calc.audit.issued import Gaps, IssuedBills
from tariff_pub.calc.audit.wrong_rules import ANY_ROUNDING, LAST_DAYS_RATES
from tariff_pub.calc.bulk.periods import Cents

_WINDOWS = (3, 50)  # cents on either side, within which a bill is a near miss
_SURE, _POSSIBLE = 0.01, 0.2  # the chance that so many hits are a coincidence
_VALUES_TRIED = {"known": 1, "slip": 1, "digit": 10, "fitted": 1000}  # in effect, for each cause of that basis
_COMPARED = 2000  # of a cause's bills in a class, to see how many are alike
_WITHIN_ROUNDING = 5  # bills, for a cause that moves none of them further than rounding could


class Tried(NamedTuple):
    """A class's differing bills, their right totals, and each cause's gaps. `audited` counts all of its bills."""

    bills: IssuedBills
    expected: Cents
    lines_differ: NDArray[np.bool_]  # the bills that show which line is wrong
    out_by: Gaps  # from the tariff itself
    gaps: Mapping[Cause, Gaps]
    audited: int


class _Evidence(NamedTuple):
    """The bills that a cause explains. `bills` counts those with the same amounts as one."""

    hits: int
    bills: float
    differences: int
    beyond_rounding: bool
    has_lines: bool
    widespread: bool


def weigh(classes: Sequence[Tried]) -> dict[Cause, bool]:
    """The causes to name, each with whether it is certain. A bill gets the first of them that fits it."""
    named = _named(classes)
    # An edition can outrank the rule for a change of rates just by also fitting a few bills of other causes.
    for edition in [cause for cause in named if cause.kind == "edition"]:
        if _is_last_days_rule(edition, named, classes):
            rest = [each._replace(gaps={k: v for k, v in each.gaps.items() if k != edition}) for each in classes]
            if LAST_DAYS_RATES in (without := _named(rest)):
                named, classes = without, rest
    return named


def _is_last_days_rule(edition: Cause, named: Collection[Cause], classes: Sequence[Tried]) -> bool:
    """Whether the last day's rates give every bill that, of the causes named, only this edition's rates explain."""
    for each in (each for each in classes if edition in each.gaps):
        left = each.gaps[edition] == 0
        for cause in (cause for cause in (*named, LAST_DAYS_RATES) if cause != edition and cause in each.gaps):
            left &= each.gaps[cause] != 0
        if left.any():
            return False
    return True


def _named(classes: Sequence[Tried]) -> dict[Cause, bool]:
    hits: dict[Cause, int] = {}
    for each in classes:
        for cause, gaps in each.gaps.items():
            hits[cause] = hits.get(cause, 0) + len(gaps) - int(np.count_nonzero(gaps))
    by_chance, by_chance_if_large = _chance_hits(classes, small=True), _chance_hits(classes, small=False)
    ranked = sorted(
        (cause for cause, count in hits.items() if count and cause != ANY_ROUNDING),
        # If only the bills that span a change have the new edition's rates too soon, it is the rule that is wrong.
        key=lambda cause: (-hits[cause], cause != LAST_DAYS_RATES, *_plainest_first(cause)),
    )
    unexplained = [np.ones(len(each.bills), np.bool_) for each in classes]
    named: dict[Cause, bool] = {}

    def name(cause: Cause, certain: bool) -> None:
        named[cause] = certain
        for each, left in zip(classes, unexplained, strict=True):
            if cause in each.gaps:
                left &= each.gaps[cause] != 0

    for certain in (True, False):
        for cause in (cause for cause in ranked if cause not in named):
            found = _evidence(cause, classes, unexplained)
            if found.hits and (_is_enough if certain else _is_some)(cause, found):
                usual = by_chance_if_large if found.beyond_rounding else by_chance
                tried = max(1, sum(map(bool, usual.values())))
                chance = chance_of(found.bills, usual[cause] * found.bills / found.hits)
                if chance * tried * _VALUES_TRIED[cause.basis] < (_SURE if certain else _POSSIBLE):
                    name(cause, certain)
        # A cent or two is put down to rounding, rather than to a cause that is not certain.
        if certain and (found := _evidence(ANY_ROUNDING, classes, unexplained)).hits:
            name(ANY_ROUNDING, found.bills > 1 and found.hits > 10 * by_chance[ANY_ROUNDING])
    return named


def _plainest_first(cause: Cause) -> tuple[int, int, int]:
    return cause.mistakes, KINDS.index(cause.kind), BASES.index(cause.basis)


def _is_enough(cause: Cause, found: _Evidence) -> bool:
    """Whether the bills agree well enough for a cause to be certain."""
    if not found.beyond_rounding and found.bills < _WITHIN_ROUNDING:
        return False
    if cause.basis in ("known", "slip"):
        return found.bills >= 2 or (cause.basis == "known" and found.has_lines)
    # The same sum on a few bills could be any fee, and says nothing of a rate.
    return found.differences >= 3 or (found.bills >= 3 and (found.has_lines or found.widespread))


def _is_some(cause: Cause, found: _Evidence) -> bool:
    """Whether a cause that is not certain is still worth naming."""
    if cause.basis == "digit":
        return found.has_lines or found.differences >= 2 or found.bills >= 3
    return cause.basis != "fitted" or (found.has_lines and found.bills >= 2)


def _evidence(cause: Cause, classes: Sequence[Tried], unexplained: Sequence[NDArray[np.bool_]]) -> _Evidence:
    hits, bills, audited, beyond, has_lines, differences = 0, 0.0, 0, False, False, set[int]()
    for each, left in zip(classes, unexplained, strict=True):
        if cause in each.gaps and len(places := np.flatnonzero(left & (each.gaps[cause] == 0))):
            some = places[:: -(-len(places) // _COMPARED)]
            amounts = set(zip(each.bills.total[some].tolist(), each.expected[some].tolist(), strict=True))
            hits, bills, audited = hits + len(places), bills + len(amounts), audited + each.audited
            differences |= {billed - expected for billed, expected in amounts}
            beyond = beyond or ANY_ROUNDING not in each.gaps or bool(each.gaps[ANY_ROUNDING][places].any())
            has_lines = has_lines or bool(each.lines_differ[places].any())
    return _Evidence(hits, bills, len(differences), beyond, has_lines, 2 * hits >= audited)


def _chance_hits(classes: Sequence[Tried], small: bool) -> dict[Cause, float]:
    """The bills that each cause would hit by chance: its near misses for each cent, among those that nothing fits.

    A bill that is only a little out is near every cause that leaves it as it is. That tells against a `small` cause,
    which moves bills no further than rounding could, but says nothing of any other.
    """
    near: dict[Cause, NDArray[np.int64]] = {}
    for each in classes:
        loose = np.ones(len(each.bills), np.bool_)
        for gaps in (gaps for cause, gaps in each.gaps.items() if cause != ANY_ROUNDING and cause.basis == "known"):
            loose &= gaps != 0
        for cause, gaps in each.gaps.items():
            missed = gaps[loose & (gaps != 0) & (small or gaps != each.out_by)]
            near[cause] = near.get(cause, 0) + np.array([np.count_nonzero(missed <= width) for width in _WINDOWS])
    return {cause: float((counts / _WINDOWS / 2).max()) for cause, counts in near.items()}


def chance_of(hits: float, usual: float) -> float:
    """At most the chance of so many hits where `usual` are to be expected (Chernoff's bound for a Poisson count)."""
    if not usual or hits <= usual:
        return float(hits <= usual)
    return exp(hits - usual + hits * log(usual / hits))
