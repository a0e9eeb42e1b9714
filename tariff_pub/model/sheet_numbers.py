"""Sheet numbers, which are text: 2.10 follows 2.9, and 3A stands between 3 and 4."""

import re
from collections.abc import Collection, Iterator
from itertools import count
from string import ascii_uppercase
from typing import NamedTuple

_NUMBER = re.compile(r"(.*?)([0-9]+)((?:[A-Z]{1,2}|\.[0-9]+)*)")
_ONES = "First Second Third Fourth Fifth Sixth Seventh Eighth Ninth Tenth Eleventh Twelfth"
_TEENS = "Thirteenth Fourteenth Fifteenth Sixteenth Seventeenth Eighteenth Nineteenth"
_ORDINALS = ("", *_ONES.split(), *_TEENS.split())
_TENS = ("", "", "Twenty", "Thirty", "Forty", "Fifty", "Sixty", "Seventy", "Eighty", "Ninety")
_HUNDREDS = ("", "One", "Two", "Three", "Four", "Five", "Six", "Seven", "Eight", "Nine")


class NumberParts(NamedTuple):
    """A number taken apart, to sort by: R-12.1 has the prefix "R-" and the steps 12 and 1."""

    prefix: str
    steps: tuple[int, ...]


def parts_of(number: str) -> NumberParts | None:
    """None for a number that does not end as 12, 12.1 and 12A do."""
    found = _NUMBER.fullmatch(number)
    if not found:
        return None
    inserts = re.findall(r"[A-Z]+|[0-9]+", found[3])
    return NumberParts(found[1], (int(found[2]), *(int(each) if each.isdigit() else _rank(each) for each in inserts)))


def precedes(first: str | None, second: str | None) -> bool:
    """Whether two numbers may stand in this order. Those of different series may stand in any."""
    one, other = parts_of(first or ""), parts_of(second or "")
    return not (one and other) or one.prefix != other.prefix or one.steps < other.steps


def whole_number(after: str, before: str | None, taken: Collection[str]) -> str | None:
    """The first whole number between two others that was never used, if there is one."""
    found = _NUMBER.fullmatch(after)
    if not found:
        return None
    zeros = found[3] if re.fullmatch(r"\.0+", found[3]) else ""  # 5.00 is followed by 6.00
    return _first_free((f"{found[1]}{n}{zeros}" for n in count(int(found[2]) + 1)), before, taken)


def inserted_number(after: str, before: str | None, taken: Collection[str], letters: bool) -> str:
    """A number between two others: 12.1 after 12, then 12.2; 12.1.1 before 12.2; and 12.0.1 before 12.1."""
    if not precedes(after, before):
        before = None
    found = _NUMBER.fullmatch(after)
    last = re.search(r"[A-Z]+$|(?<=\.)[0-9]+$", after) if found and found[3] else None
    if last:
        stem, step = after[: last.start()], last[0]
        if step.isdigit():
            following = (f"{stem}{n:0{len(step)}}" for n in count(int(step) + 1))
        else:
            following = (stem + _letters(n) for n in count(_rank(step) + 1))
        if number := _first_free(following, before, taken):
            return number
    elif letters and found and (number := _first_free((after + _letters(n) for n in count(1)), before, taken)):
        return number
    while not (number := _first_free((f"{after}.{n}" for n in count(1)), before, taken)):
        after += ".0"
    return number


def ordinal(revision: int, in_words: bool) -> str:
    """Sixty-Second, or 62nd."""
    if not in_words or revision >= 1000:
        ending = "th" if revision % 100 in (11, 12, 13) else {1: "st", 2: "nd", 3: "rd"}.get(revision % 10, "th")
        return f"{revision}{ending}"
    hundreds, rest = divmod(revision, 100)
    if hundreds:
        return f"{_HUNDREDS[hundreds]} Hundred" + (f" {ordinal(rest, True)}" if rest else "th")
    if rest < len(_ORDINALS):
        return _ORDINALS[rest]
    tens, ones = divmod(rest, 10)
    return f"{_TENS[tens]}-{_ORDINALS[ones]}" if ones else f"{_TENS[tens][:-1]}ieth"


def _first_free(rising: Iterator[str], before: str | None, taken: Collection[str]) -> str | None:
    number = next(each for each in rising if each not in taken)
    return number if precedes(number, before) else None


def _rank(letters: str) -> int:
    rank = 0
    for letter in letters:
        rank = 26 * rank + ascii_uppercase.index(letter) + 1
    return rank


def _letters(rank: int) -> str:
    higher, last = divmod(rank - 1, 26)
    return (_letters(higher) if higher else "") + ascii_uppercase[last]
