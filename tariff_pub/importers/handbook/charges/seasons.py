"""Reads the season that a label or a heading names, with its months where the document gives them."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from tariff_pub.intake.values.dates import month_number

MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = (
    r"(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec|JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)[A-Za-z]{0,6}"
)
_DAY = r"(?: (\d\d?)(?:st|th)?\b)?"
_SPAN = re.compile(rf"\b({_MONTH})\.?{_DAY} ?(?:[-–—]|(?i:to|through|thru)) ?({_MONTH})\b\.?{_DAY}(?!,? \d{{4}})")
_NAME = re.compile(
    r"\b(winter|summer|shoulder|(?:(?:off|on|non)[- ])?peak(?= season| period| months))\b(?: season| period| months)?",
    re.IGNORECASE,
)


class PrintedSeason(NamedTuple):
    """A part of the year. `months` count from 1, and are empty if the document does not say which they are."""

    name: str
    months: tuple[int, ...]


def season_in(words: str) -> tuple[PrintedSeason | None, str]:
    """The season that the words name, if any, and the words without it."""
    span, name = _SPAN.search(words), _NAME.search(words)
    if span and not (month_number(span[1]) and month_number(span[3])):
        span = None
    if not span and not name:
        return None, words
    rest = re.sub(r"\(\s*\)", "", _NAME.sub(" ", words.replace(span[0], " ") if span else words))
    if span and len(_months(span)) == len(MONTHS):
        return None, " ".join(rest.split())  # the whole year is no season
    label = name[1].capitalize() if name else span[0] if span else ""
    return PrintedSeason(label, _months(span) if span else ()), " ".join(rest.split())


def seasons_defined(texts: Iterable[str]) -> dict[str, tuple[int, ...]]:
    """The months of each season that the texts define, as in "Winter is November through March", if they agree."""
    found: dict[str, set[tuple[int, ...]]] = {}
    for text in texts:
        names = list(_NAME.finditer(text))
        spans = list(_SPAN.finditer(text))
        for name, span in zip(names, spans, strict=False) if len(names) == len(spans) else ():
            if abs(name.start() - span.start()) < 100:
                found.setdefault(name[1].capitalize(), set()).add(_months(span))
    return {name: months.pop() for name, months in found.items() if len(months) == 1}


def _months(span: re.Match[str]) -> tuple[int, ...]:
    """None, for a season that starts or ends within a month."""
    first, last = month_number(span[1]), month_number(span[3])
    if first is None or last is None or int(span[2] or 1) != 1 or int(span[4] or 31) < 28:
        return ()
    return tuple((first - 1 + step) % 12 + 1 for step in range((last - first) % 12 + 1))
