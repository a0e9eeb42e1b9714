"""Finds in an imported text what its book and its edition need: the date, the order, the issuer and the unit."""

import re
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from itertools import pairwise

from tariff_pub.errors import TariffError
from tariff_pub.intake.documents.passages import Passage
from tariff_pub.intake.values.dates import parse_date
from tariff_pub.intake.values.mentions import mentions, unit_in
from tariff_pub.measures.units import Unit

_DATE = r"[A-Za-z]{3,9}\.? \d{1,2}(?:st|nd|rd|th)?,? \d{4}|\d{1,2} [A-Za-z]{3,9},? \d{4}|\d{1,4}[-/]\d\d?[-/]\d{1,4}"
_EFFECTIVE = re.compile(rf"\b(?:effective|issued)(?: date| on| from| as of)?:? ({_DATE})", re.IGNORECASE)
_EARLIER = re.compile(r"supersed|replac|cancel", re.IGNORECASE)
_ORDER = r"(?=[A-Z/-]{0,8}\d)[A-Z\d]{1,6}(?:[-/][A-Z\d]{1,6}){1,4}\b"
_NAMED_ORDER = re.compile(rf"(?i:order|docket|decision)(?i: no\.| number)?[ :#]+({_ORDER})")
_OPENING = 10  # cells in which a letterhead may stand
_COMPANY = re.compile(r"[A-Z][\w&' -]{2,50}(?i: (?:inc\.?|ltd\.?|limited|corporation|corp\.|utilities|llc|gas))")


def statements(passages: Sequence[Passage]) -> list[str]:
    """Every cell; and where a heading such as `Order:` stands above or beside one, the two together."""
    texts = [cell for passage in passages for cell in passage.cells]
    for above, below in pairwise(passages):
        texts += [f"{head} {cell}" for head, cell in zip(above.cells, below.cells, strict=False) if head.endswith(":")]
    return texts + [f"{left} {right}" for passage in passages for left, right in pairwise(passage.cells)]


def effective_date(texts: Sequence[str]) -> date | None:
    """The latest that the text calls effective: earlier ones belong to older clauses or to what it replaces."""
    days = []
    for match in (match for text in texts for match in _EFFECTIVE.finditer(_current(text))):
        with suppress(TariffError):
            days.append(parse_date(match[1]))
    return max(days, default=None)


def order_named(texts: Sequence[str]) -> str | None:
    """The order that the texts name most often, if any."""
    named = Counter(order for text in texts for order in _NAMED_ORDER.findall(_current(text)))
    return named.most_common(1)[0][0] if named else None


def dates_itself(text: str) -> bool:
    """Whether it gives an effective date or an order, which the next edition may make stale."""
    return bool(_EFFECTIVE.search(text) or _NAMED_ORDER.search(text))


def issuer_named(texts: Sequence[str]) -> str | None:
    """The company's name, if one stands alone near the start."""
    return next((text for text in texts[:_OPENING] if _COMPANY.fullmatch(text) and len(text.split()) <= 7), None)


def volume_unit(texts: Sequence[str]) -> Unit:
    """That of the first price of gas."""
    units = [unit for text in texts for unit in (unit_in(text), *(each.unit for each in mentions(text))) if unit]
    return Unit(next((unit.gas for unit in units if unit.gas and unit.kind == "money"), "m³"))


def _current(text: str) -> str:
    return _EARLIER.split(text, maxsplit=1)[0]
