"""Tells which number belongs at a place in a sentence, from the words on either side of it."""

import re
from collections.abc import Sequence
from itertools import takewhile
from typing import NamedTuple

from tariff_pub.intake.values.mentions import Mention

REACH = 200  # characters that are looked at on each side
_MOST_BEFORE, _MOST_AFTER = 12, 6  # words
_SURE = 4  # words that must agree before two places are taken for one
_MARGIN = 2  # words by which another number's place must fit better than the number's own
_CLAUSE_START = re.compile(r".*(?:[.;,] |\d\S* |\band )")
_LINKING = re.compile(r"\b(?:is|are|shall be|will be|of|at)\b ?:? ?$|: ?$", re.IGNORECASE)


class Phrase(NamedTuple):
    """A number in running text, with the words on each side of it, nearest first.

    `subject` is what its clause calls it, as in "The storage charge is", or nothing.
    """

    mention: Mention
    before: tuple[str, ...]
    after: tuple[str, ...]
    subject: str


def phrase_of(mention: Mention, text: str, earlier: str = "") -> Phrase:
    """The phrase around a number of `text`. `earlier` is the line that the text runs on from."""
    lead = f"{earlier} {text[max(0, mention.start - REACH) : mention.start]}"[-REACH:]
    before, after = (re.findall(r"[a-z]{2,}", each.lower()) for each in (lead, text[mention.end : mention.end + REACH]))
    subject, is_linked = _LINKING.subn("", _CLAUSE_START.sub("", lead))
    return Phrase(mention, tuple(before[::-1][:_MOST_BEFORE]), tuple(after[:_MOST_AFTER]), subject * is_linked)


def rightful_phrase(found: Phrase, worded: Sequence[Phrase]) -> Phrase | None:
    """The place in a document's wording that `found` is a copy of. A close call goes to one with the same number."""
    numbers = {abs(each) for each in found.mention.readings}
    ranked = [(_agreement(found, each), abs(each.mention.number) in numbers, each) for each in worded]
    sure = [(score + (_MARGIN - 1) * same, same, each) for score, same, each in ranked if score + same >= _SURE]
    return max(sure, key=lambda each: each[:2])[2] if sure else None


def _agreement(one: Phrase, other: Phrase) -> int:
    sides = (zip(one.before, other.before, strict=False), zip(one.after, other.after, strict=False))
    return sum(1 for side in sides for _ in takewhile(lambda pair: pair[0] == pair[1], side))
