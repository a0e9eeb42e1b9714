"""Pairs the blocks of an edited file with those that they were.

Words count most. A bookmark only helps, since Word moves or drops it as people type around it.
"""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher

from tariff_pub.importers.wording.word_blocks import WordBlock

Pairs = dict[WordBlock, WordBlock]  # each edited block that has an original, with that original
_ENOUGH = 0.5
_BOOKMARK = 0.35
_NEIGHBOUR = 0.25
_MAX_COMPARISONS = 1_000_000


def likeness(one: WordBlock, other: WordBlock) -> float:
    """The share of their words that two blocks have in common, from 0 to 1."""
    total = one.vocabulary.total() + other.vocabulary.total()
    return 2 * (one.vocabulary & other.vocabulary).total() / total if total else 0


def match_blocks(old: Sequence[WordBlock], new: Sequence[WordBlock]) -> Pairs:
    """First those that read the same and kept their order, then those that moved, and then those that were edited."""
    pairs: Pairs = {}
    while found := dict(_unchanged(*_left(old, new, pairs))):
        pairs |= found
    matcher = _Edited(old, new, pairs)
    while matcher.pair_best():
        pass
    return pairs


def _left(old: Sequence[WordBlock], new: Sequence[WordBlock], pairs: Pairs) -> tuple[list[WordBlock], list[WordBlock]]:
    taken = set(pairs.values())
    return [each for each in old if each not in taken], [each for each in new if each not in pairs]


def _unchanged(old: list[WordBlock], new: list[WordBlock]) -> Iterator[tuple[WordBlock, WordBlock]]:
    was, now = ([(each.family, each.words, each.picture) for each in side] for side in (old, new))
    for at, to, count in SequenceMatcher(None, was, now, autojunk=False).get_matching_blocks():
        yield from zip(new[to : to + count], old[at : at + count], strict=True)


class _Edited:
    """Scores what is left. Each pair that is made lends weight to its neighbours, so it is done in rounds."""

    def __init__(self, old: Sequence[WordBlock], new: Sequence[WordBlock], pairs: Pairs) -> None:
        self.old, self.new, self.pairs = old, new, pairs
        self.places = {block: place for side in (old, new) for place, block in enumerate(side)}
        was, now = _left(old, new, pairs)
        reach = _MAX_COMPARISONS // max(len(now), 1) // 2 + 1  # a file rewritten from end to end is compared locally
        self.scores = {
            (after, before): likeness(before, after) + _BOOKMARK * bool(set(before.bookmarks) & set(after.bookmarks))
            for place, after in enumerate(now)
            for before in was[max(place - reach, 0) : place + reach]
            if before.family == after.family
        }

    def pair_best(self) -> bool:
        taken = set(self.pairs.values())
        self.scores = {(a, b): score for (a, b), score in self.scores.items() if a not in self.pairs and b not in taken}
        scored = [(score + self.support(*pair), pair) for pair, score in self.scores.items()]
        ranked = sorted((each for each in scored if each[0] >= _ENOUGH), key=lambda each: -each[0])
        for _, (after, before) in ranked:
            if after not in self.pairs and before not in taken:
                self.pairs[after] = before
                taken.add(before)
        return bool(ranked)

    def support(self, after: WordBlock, before: WordBlock) -> float:
        """A heading is known by the text beneath it, however it is retitled."""
        above, below = (self.neighbours_agree(after, before, step) for step in (-1, 1))
        return _NEIGHBOUR * (above + below * (2 if after.kind == "heading" else 1))

    def neighbours_agree(self, after: WordBlock, before: WordBlock, step: int) -> bool:
        at, to = self.places[before] + step, self.places[after] + step
        inside = 0 <= at < len(self.old), 0 <= to < len(self.new)
        return self.pairs.get(self.new[to]) is self.old[at] if all(inside) else not any(inside)
