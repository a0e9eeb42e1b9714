"""Lines up the items of an old list and a new one, keeping the order of both."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from difflib import SequenceMatcher
from typing import TypeVar

T = TypeVar("T")
_MAX_COMPARISONS = 10_000


def paired(
    old: Sequence[T], new: Sequence[T], key: Callable[[T], Hashable], likeness: Callable[[T, T], float]
) -> Iterator[tuple[T | None, T | None]]:
    """Each old item with its new one, or with None where it has no counterpart, and the other way round.

    Items with one key pair up. Between those, so do the most alike; a likeness of 0 keeps two items apart.
    """
    matcher = SequenceMatcher(None, [key(item) for item in old], [key(item) for item in new], autojunk=False)
    for kind, old_from, old_to, new_from, new_to in matcher.get_opcodes():
        before, after = old[old_from:old_to], new[new_from:new_to]
        if kind == "equal":
            yield from zip(before, after, strict=True)
        elif len(before) * len(after) > _MAX_COMPARISONS:
            yield from _most_alike(before, after, lambda *_: 0)
        else:
            yield from _most_alike(before, after, likeness)


def _most_alike(
    old: Sequence[T], new: Sequence[T], likeness: Callable[[T, T], float]
) -> Iterator[tuple[T | None, T | None]]:
    best = [[0.0] * (len(new) + 1) for _ in range(len(old) + 1)]  # the highest total from each pair of places on
    for i in reversed(range(len(old))):
        for j in reversed(range(len(new))):
            best[i][j] = max(best[i + 1][j], best[i][j + 1], best[i + 1][j + 1] + likeness(old[i], new[j]))
    i = j = 0
    while i < len(old) or j < len(new):
        if i < len(old) and best[i][j] == best[i + 1][j]:
            yield old[i], None
            i += 1
        elif best[i][j] == best[i][j + 1]:
            yield None, new[j]
            j += 1
        else:
            yield old[i], new[j]
            i, j = i + 1, j + 1
