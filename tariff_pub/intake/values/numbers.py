"""Numbers as people type and print them, read exactly and with their printed precision."""

import re
from collections.abc import Iterable
from decimal import Decimal

from tariff_pub.errors import TariffError
from tariff_pub.intake.limits import NUMBER_CHARACTERS, NUMBER_EXPONENT

_PLAIN = re.compile(r"-?[0-9]{1,20}(\.[0-9]{1,20})?")
_SIGNS = str.maketrans(
    dict.fromkeys("−–‐‑‒﹣－", "-")
    | dict.fromkeys("\u00a0\u2007\u2009\u202f\t'’", " ")
    | dict.fromkeys("\u200b\u200e\u200f\ufeff", "")
)
CURRENCY_SIGN = re.compile(r"(?:C|CA|CAD|CDN|US|USD)? ?\$|[€£]")
_SHAPE = re.compile(
    r"(?P<before>[-+(]?) *(?P<digits>[0-9.,][0-9., ]*?)(?:[eE](?P<exponent>[-+]?[0-9]+))? *(?P<after>[-)]?)"
)
_NEGATIVE = {("", ""): False, ("+", ""): False, ("-", ""): True, ("", "-"): True, ("(", ")"): True}
_DIGITS = {
    ".": re.compile(r"(?P<whole>[0-9]*|[1-9][0-9]{0,2}(?:(?:,[0-9]{3})+|(?: [0-9]{3})+))(?:\.(?P<part>[0-9]*))?"),
    ",": re.compile(r"(?P<whole>[0-9]*|[1-9][0-9]{0,2}(?:(?:\.[0-9]{3})+|(?: [0-9]{3})+))(?:,(?P<part>[0-9]+))?"),
}
MARK_NAMES = {".": "point", ",": "comma"}


def parse_number(text: str, decimal_mark: str | None = None) -> Decimal:
    """Reads `1234.50`, `(0.5624)`, `$6,988.28`, `17 000` or `6,4817`.

    With no `decimal_mark` given, a lone point is a decimal point and `1,050` is refused.
    """
    if decimal_mark != "," and _PLAIN.fullmatch(text):
        return _without_negative_zero(Decimal(text))
    readings = number_readings(text)
    shown = text.strip()[:NUMBER_CHARACTERS]
    if not shown:
        raise TariffError("a number is missing. A blank is never read as zero: type 0 if that is meant.")
    if len(text.strip()) > NUMBER_CHARACTERS:
        raise TariffError(
            f"'{shown}…' is longer than the limit of {NUMBER_CHARACTERS} characters for a number. Retype it."
        )
    if not readings:
        raise TariffError(f"'{shown}' is not a number. Write it like 1234.56 or -0.5624.")
    if decimal_mark is None:
        if len(set(readings.values())) > 1 and "," in text:
            raise TariffError(
                f"'{shown}' could mean {readings['.']} or {readings[',']}, as a comma can mark thousands or decimals."
                " Write it in one of those two ways."
            )
        return next(iter(readings.values()))
    if decimal_mark not in readings:
        raise TariffError(
            f"'{shown}' does not fit: decimals are marked with a {MARK_NAMES[decimal_mark]} here."
            f" Write it like 1234{decimal_mark}56."
        )
    return readings[decimal_mark]


def settle_decimal_mark(texts: Iterable[str]) -> str | None:
    """The decimal mark that the numbers among `texts` show. None if none shows it, or if they disagree."""
    marks = decimal_marks(texts)
    return marks.pop() if len(marks) == 1 else None


def decimal_marks(texts: Iterable[str]) -> set[str]:
    """Each mark that some number among `texts` cannot be read without."""
    marked = (number_readings(text) for text in set(texts) if "." in text or "," in text)
    return {mark for readings in marked if len(readings) == 1 for mark in readings}


def number_readings(text: str) -> dict[str, Decimal]:
    """The value of `text` under each decimal mark that makes it a number, the point first."""
    text = text.strip()
    if len(text) > NUMBER_CHARACTERS:
        return {}
    shape = _SHAPE.fullmatch(CURRENCY_SIGN.sub("", text.translate(_SIGNS), count=1).strip())
    if not shape or (shape["before"], shape["after"]) not in _NEGATIVE or not shape["digits"].strip("., "):
        return {}
    exponent = int(shape["exponent"] or 0)
    if abs(exponent) > NUMBER_EXPONENT:
        return {}
    sign = "-" if _NEGATIVE[shape["before"], shape["after"]] else ""
    readings = {}
    for mark, pattern in _DIGITS.items():
        if digits := pattern.fullmatch(shape["digits"]):
            whole = re.sub("[., ]", "", digits["whole"])
            exact = Decimal(f"{sign}0{whole}.{digits['part'] or ''}e{exponent}")
            readings[mark] = _without_negative_zero(Decimal(f"{exact:f}"))
    return readings


def _without_negative_zero(number: Decimal) -> Decimal:
    return number if number else number.copy_abs()
