"""Finds the cause of each bill that differs.

Every cause is tried on a sample of each class's bills, and those that hold up are then tried on all of them. What is
left over is sampled again, so that a rare cause is not lost behind a common one.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from tariff_pub.calc.audit.causes import Cause, Trial, Trials
from tariff_pub.calc.audit.evidence import Tried, weigh
from tariff_pub.calc.audit.issued import Gaps, IssuedBills
from tariff_pub.calc.audit.results import UNEXPLAINED
from tariff_pub.calc.audit.typos import TypoSearch
from tariff_pub.calc.audit.wrong_rates import RightRates, wrong_rates
from tariff_pub.calc.audit.wrong_rules import ANY_ROUNDING, wrong_rules
from tariff_pub.calc.bulk.periods import AT_ONCE, Cents

SAMPLE = 1000  # bills of a class, in each round
_IN_VAIN = 200  # once so many of a class have been searched and are still unexplained, it is not sampled again
MAX_ROUNDS = 8
_RIVALS = 3  # other causes that are kept for each one named, to say that they fit too
Places = NDArray[np.intp]


@dataclass(eq=False)
class DifferingClass:
    """The bills of one schedule, zone and service that differ. `audited` counts those that agree too."""

    right: RightRates
    bills: IssuedBills
    expected: Cents
    lines_differ: NDArray[np.bool_]
    out_by: Gaps  # from the tariff itself
    audited: int
    trials: dict[Cause, list[Trial]] = field(default_factory=lambda: defaultdict(list))
    gaps: dict[Cause, Gaps] = field(default_factory=dict)  # for all of its bills

    def unexplained(self, causes: Iterable[Cause]) -> NDArray[np.bool_]:
        """The bills that none of these causes fits."""
        left = np.ones(len(self.bills), np.bool_)
        for cause in causes:
            if cause in self.gaps:
                left &= self.gaps[cause] != 0
        return left

    def try_on_all(self, causes: Iterable[Cause]) -> None:
        """Works out the gaps of those causes that bear on the class."""
        new = {cause: list[Gaps]() for cause in causes if cause in self.trials and cause not in self.gaps}
        for start in range(0, len(self.bills) if new else 0, 2 * AT_ONCE):
            trials = Trials(self.bills.take(slice(start, start + 2 * AT_ONCE)))
            for cause, gaps in new.items():
                gaps.append(trials.gaps(self.trials[cause]))
        self.gaps |= {cause: np.concatenate(gaps) for cause, gaps in new.items()}


@dataclass(frozen=True, slots=True)
class Diagnosis:
    """`fits` holds, for each class, each bill's place in `findings`: the causes that fit it, with the one named first.

    `certain` has each cause that is named. `unsearched` counts the unexplained bills that were in no sample.
    """

    findings: Sequence[tuple[Cause, ...]]
    fits: Sequence[NDArray[np.int32]]
    certain: dict[Cause, bool]
    unsearched: int

    def words(self, causes: Sequence[Cause]) -> str:
        """What the results give as the cause of a bill that these fit."""
        if not causes:
            return UNEXPLAINED
        return causes[0].text if self.certain[causes[0]] else f"possibly {causes[0].text}"


def diagnose(classes: Sequence[DifferingClass]) -> Diagnosis:
    """The causes of these bills."""
    for each in classes:
        for cause, trial in chain(wrong_rates(each.right), wrong_rules(each.right)):
            each.trials[cause].append(trial)
    named: dict[Cause, bool] = {}
    rivals: dict[Cause, None] = {}
    searched = [np.zeros(len(each.bills), np.bool_) for each in classes]
    # Of many bills, the largest class goes first and alone: its causes often leave nothing to search for in the rest.
    few = sum(len(each.bills) for each in classes) <= SAMPLE
    first = classes if few else [max(classes, key=lambda each: len(each.bills))]
    for turn in range(MAX_ROUNDS):
        sure = [cause for cause, certain in named.items() if certain]
        samples = [
            _sample(each.unexplained(sure) & (turn > 0 or each in first), done, sure)
            for each, done in zip(classes, searched, strict=True)
        ]
        tried = _try_everything([pair for pair in zip(classes, samples, strict=True) if len(pair[1])])
        new = [cause for cause in weigh(tried) if cause not in named]
        rivals |= dict.fromkeys(rival for cause in new for rival in _rivals(cause, tried))
        for each, done, sample in zip(classes, searched, samples, strict=True):
            done[sample] = True
            each.try_on_all(new)
        before, in_play = named, {*named, *new, ANY_ROUNDING}
        named = weigh([_all_bills(each, in_play) for each in classes])
        if turn and not any(certain and cause not in before for cause, certain in named.items()):
            break
    findings: list[tuple[Cause, ...]] = [()]
    fits = [_fits(each, named, [cause for cause in rivals if cause not in named], findings) for each in classes]
    unsearched = sum(int(((each == 0) & ~done).sum()) for each, done in zip(fits, searched, strict=True))
    return Diagnosis(findings, fits, named, unsearched)


def _sample(unexplained: NDArray[np.bool_], searched: NDArray[np.bool_], sure: Sequence[Cause]) -> Places:
    """The bills to search next. Those searched before count too while they are few, as evidence for the rest."""
    places, fresh = np.flatnonzero(unexplained), np.flatnonzero(unexplained & ~searched)
    # One mistyped value of a rate can hide another, so finding one is a reason to look again.
    if not (len(fresh) and len(places) - len(fresh) < _IN_VAIN) and all(each.kind != "mistyped_rate" for each in sure):
        return fresh[:0]
    places = fresh if len(places) > SAMPLE else places
    # At random, since a file's order may have a rhythm; and seeded, so that a file always gives the same result.
    return np.sort(np.random.default_rng(0).choice(places, min(SAMPLE, len(places)), replace=False))


def _try_everything(samples: Sequence[tuple[DifferingClass, Places]]) -> list[Tried]:
    if not samples:
        return []
    search = TypoSearch(samples[0][0].right.timeline.book.currency)
    all_gaps = []
    for each, places in samples:
        trials = Trials(each.bills.take(places))
        gaps = {
            cause: each.gaps[cause][places] if cause in each.gaps else trials.gaps(own)
            for cause, own in each.trials.items()
        }
        unexplained = np.all([own != 0 for cause, own in gaps.items() if cause.kind != "rounding"], axis=0)
        if unexplained.any():
            search.add(each.right, trials, unexplained)
        all_gaps.append(gaps)
    typos, tried = list(search.typos()), []
    for (each, places), gaps in zip(samples, all_gaps, strict=True):
        trials = Trials(each.bills.take(places))
        for typo in typos:
            if typo.cause not in gaps and (trial := typo.trial(each.right)):
                each.trials[typo.cause] = [trial]
                gaps[typo.cause] = trials.gaps([trial])
        if len(places) == len(each.bills):
            each.gaps |= gaps
        expected, lines_differ, out_by = each.expected[places], each.lines_differ[places], each.out_by[places]
        tried.append(Tried(trials.bills, expected, lines_differ, out_by, gaps, each.audited))
    return tried


def _all_bills(each: DifferingClass, causes: set[Cause]) -> Tried:
    gaps = {cause: each.gaps[cause] for cause in each.trials if cause in causes and cause in each.gaps}
    return Tried(each.bills, each.expected, each.lines_differ, each.out_by, gaps, each.audited)


def _rivals(cause: Cause, classes: Sequence[Tried]) -> list[Cause]:
    """Other causes that fit at least half of the bills that this one does."""
    shared: dict[Cause, int] = defaultdict(int)
    for each in classes:
        if cause in each.gaps and (own := each.gaps[cause] == 0).any():
            for other, gaps in each.gaps.items():
                shared[other] += int((gaps[own] == 0).sum())
    # Some rate or other can be made to fit almost anything, so a fitted one rivals only its own kind.
    others = [each for each in shared if each != cause and (each.basis == "known" or each.kind == cause.kind)]
    return sorted((each for each in others if 2 * shared[each] >= shared[cause]), key=lambda each: -shared[each])[
        :_RIVALS
    ]


def _fits(
    each: DifferingClass, named: Iterable[Cause], rivals: Sequence[Cause], findings: list[tuple[Cause, ...]]
) -> NDArray[np.int32]:
    """Each bill's place in `findings`, which grows as new sets of causes turn up."""
    each.try_on_all(rivals)
    places = np.zeros(len(each.bills), np.int32)
    for cause in (cause for cause in (*named, *rivals) if cause in each.gaps):
        fitting = each.gaps[cause] == 0
        if cause in rivals:
            fitting &= places != 0
        moved = np.arange(len(findings), dtype=np.int32)
        for old in np.flatnonzero(np.bincount(places[fitting])).tolist():
            if cause == ANY_ROUNDING and any(each.kind == "rounding" for each in findings[old]):
                continue  # that goes without saying
            if (causes := (*findings[old], cause)) not in findings:
                findings.append(causes)
            moved[old] = findings.index(causes)
        places[fitting] = moved[places[fitting]]
    return places
