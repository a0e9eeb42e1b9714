"""Merges an old run of text and a new one, word by word."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise, zip_longest

from tariff_pub.diff.words import Mark, word_changes
from tariff_pub.doctree.text import Run, Text, marked, merged, plain
from tariff_pub.model.calendar import MONTH_NAMES

_EDGE = "\0"  # parts a note mark from the word or figure before it
_DATE = rf"\b(?:{'|'.join(MONTH_NAMES.values())})\s\d\d?,\s\d{{4}}\b"
_FIRST_STAND_IN = 0xF0000
_STAND_INS = "[\U000f0000-\U0010ffff]"  # private characters; any in the text itself get stand-ins too


def mark_text(old: Text, new: Text) -> Text:
    """The new text with its insertions marked, and the deleted words where they stood."""
    if old == new:
        return new
    runs: list[Run] = []
    place = {"deleted": 0, "inserted": 0}
    for change, words in _changes(old, new):
        side = change or "inserted"
        runs += marked(_cut(old if change == "deleted" else new, place[side], len(words)), change)
        for moved in (change,) if change else place:
            place[moved] += len(words)
    return merged(runs)


def mark_fields(old: Text, new: Text) -> Text:
    """Marks a running foot field by field.

    For a line of fields parted by dots, lest last quarter's order pass for the one that is now superseded.
    """
    return merged(run for pair in zip_longest(_fields(old), _fields(new), fillvalue=()) for run in mark_text(*pair))


def _fields(line: Text) -> list[Text]:
    words = plain(line)
    edges = [0, *(found.start() for found in re.finditer(" · ", words)), len(words)]
    return [_cut(line, start, end - start) for start, end in pairwise(edges)]


def _changes(old: Text, new: Text) -> Iterator[tuple[Mark, str]]:
    """A date or the name of a document changes whole: for the comparison, one character stands in for it."""
    names = {run.text for run in old + new if run.link and run.link.startswith("doc:")}
    named = (rf"(?<!\w){re.escape(name)}(?!\w)" for name in sorted(names, key=len, reverse=True))
    whole = re.compile("|".join((*named, _DATE, _STAND_INS)))
    codes: dict[str, int] = {}
    before, after = (
        whole.sub(lambda found: chr(codes.setdefault(found[0], _FIRST_STAND_IN + len(codes))), _spelled(side))
        for side in (old, new)
    )
    phrases = {code: phrase for phrase, code in codes.items()}
    for change, piece in word_changes(before, after):
        yield change, piece.translate(phrases).replace(_EDGE, "")


def _spelled(runs: Text) -> str:
    return "".join([f"{_EDGE}{run.text}{_EDGE}" if run.script == "sup" else run.text for run in runs])


def _cut(runs: Text, start: int, length: int) -> Text:
    pieces = []
    for run in runs:
        if words := run.text[max(start, 0) : max(start + length, 0)]:
            pieces.append(replace(run, text=words))
        start -= len(run.text)
    return tuple(pieces)
