"""Finds in an imported text what its book and its edition need: the date, the order, the issuer and the currency."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from contextlib import suppress
from datetime import date
from itertools import pairwise

from tariff_pub.errors import TariffError
from tariff_pub.importers.handbook.titles import name_in_heading
from tariff_pub.intake.documents.passages import Passage
from tariff_pub.intake.values.dates import parse_date, settle_day_first
from tariff_pub.measures.currencies import currency_named
from tariff_pub.measures.units import Unit

_DATE = r"[A-Za-z]{3,9}\.? \d{1,2}(?:st|nd|rd|th)?,? \d{4}|\d{1,2} [A-Za-z]{3,9},? \d{4}|\d{1,4}[-/]\d\d?[-/]\d{1,4}"
_EFFECTIVE = re.compile(
    rf"\b(?:effective|valid|in effect)(?: date)?:?(?: (?:with|for) [a-z ]{{5,40}}?)?"
    rf"(?: on or after| on and after| on| from| as of)?:? ({_DATE})",
    re.IGNORECASE,
)
_ISSUED = re.compile(rf"\bissued(?: date| on)?:? ({_DATE})", re.IGNORECASE)
_DOLLARS = {
    "CAD": r"\bCAD\b|\bC\$|Canadian (?:dollars|funds|currency)",
    "USD": r"\bUSD\b|\bUS\$|(?:U\.?S\.?|United States) (?:dollars|funds|currency)",
    "AUD": r"\bAUD\b|Australian dollars",
    "NZD": r"\bNZD\b|New Zealand dollars",
}
_METRIC = ("m³", "10³m³", "GJ", "MJ")
_EARLIER = re.compile(r"supersed|replac|cancel", re.IGNORECASE)
_ORDER = r"(?=[A-Z/-]{0,8}\d)[A-Z\d]{1,6}(?:[-/][A-Z\d]{1,6}){1,4}\b"
_NAMED_ORDER = re.compile(rf"(?i:order|docket|decision|case)(?i: no\.| number)?[ :#]+({_ORDER})")
_OPENING = 10  # cells in which a letterhead may stand
_COMPANY = re.compile(
    r"[A-Z][\w&', -]{2,50}(?i: (?:inc\.?|ltd\.?|limited|corporation|corp\.|utilities|llc|gas|company"
    r"|gas (?:department|authority|system)|co-?operative))"
)


def statements(passages: Sequence[Passage]) -> list[str]:
    """Every cell; and where a heading such as `Order:` stands above or beside one, the two together."""
    texts = [cell for passage in passages for cell in passage.cells]
    for above, below in pairwise(passages):
        texts += [f"{head} {cell}" for head, cell in zip(above.cells, below.cells, strict=False) if head.endswith(":")]
    return texts + [f"{left} {right}" for passage in passages for left, right in pairwise(passage.cells)]


def effective_date(passages: Sequence[Passage]) -> date | None:
    """The latest that the sheets' heads and feet call effective; or else the text; or else the day of issue.

    Earlier ones belong to older clauses, and later ones in the text to rates that are yet to come.
    """
    current = [each for each in passages if each.role != "superseded"]
    everywhere = statements(current)
    day_first = settle_day_first(day for text in everywhere for day in re.findall(_DATE, text))
    margins = statements([each for each in current if each.kind == "margin"])
    for pattern, texts in ((_EFFECTIVE, margins), (_EFFECTIVE, everywhere), (_ISSUED, everywhere)):
        days = (_date(match[1], day_first) for text in texts for match in pattern.finditer(_current(text)))
        if latest := max(filter(None, days), default=None):
            return latest
    return None


def date_in(text: str) -> date | None:
    """The first date in a text, if it can be read in only one way."""
    return next(filter(None, (_date(day, None) for day in re.findall(_DATE, text))), None)


def _date(text: str, day_first: bool | None) -> date | None:
    with suppress(TariffError):
        return parse_date(text, day_first)
    return None


def order_named(texts: Sequence[str]) -> str | None:
    """The order that the texts name most often, if any."""
    named = Counter(order for text in texts for order in _NAMED_ORDER.findall(_current(text)))
    return named.most_common(1)[0][0] if named else None


def dates_itself(text: str) -> bool:
    """Whether it gives an effective date or an order, which the next edition may make stale."""
    return bool(_EFFECTIVE.search(text) or _ISSUED.search(text) or _NAMED_ORDER.search(text))


def issuer_named(texts: Sequence[str]) -> str | None:
    """The company's name, if one stands alone near the start."""
    names = (text for text in texts[:_OPENING] if _COMPANY.fullmatch(text) and len(text.split()) <= 7)
    return next((text for text in names if not name_in_heading(text)), None)


def currency_of(texts: Sequence[str], signs: Collection[str], volume_unit: Unit) -> tuple[str, bool]:
    """The currency of prices with these signs, and whether the document itself shows it.

    Where it does not say whose dollars they are, the measure of gas is the best guide.
    """
    if named := {code for sign in signs if (code := currency_named(sign))} - {"USD"}:
        return min(named), len(named) == 1
    stated = [code for code, words in _DOLLARS.items() if any(re.search(words, text) for text in texts)]
    if len(stated) == 1 and not (stated == ["USD"] and volume_unit.numerator in _METRIC):
        return stated[0], True
    return "CAD" if volume_unit.numerator in _METRIC else "USD", False


def _current(text: str) -> str:
    return _EARLIER.split(text, maxsplit=1)[0]
