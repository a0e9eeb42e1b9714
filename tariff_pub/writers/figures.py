"""Recognises printed figures, to align them and to store them as numbers."""

import re
from decimal import Decimal

from tariff_pub.doctree.text import Text

_SPACES = " \u00a0\u202f"
_AROUND = r"(?P<before>[(+−-]{{0,2}}[$€£]?[(+−-]?){digits}(?P<after>\)?[ \u00a0\u202f]?[%$€£¢]?\)?)"
_WITH_POINT = re.compile(_AROUND.format(digits=r"(?P<whole>\d{1,3}(?:,\d{3})+|\d+)(?P<fraction>\.\d+)?"), re.ASCII)
_WITH_COMMA = re.compile(
    _AROUND.format(digits=r"(?P<whole>\d{1,3}(?:[ \u00a0\u202f]\d{3})+|\d+)(?P<fraction>,\d+)?"), re.ASCII
)
_FIGURE_BY_LANGUAGE = {"en": _WITH_POINT, "fr": _WITH_COMMA}
_SPREADSHEET_DIGITS = 15


def _match(printed: str, language: str) -> re.Match[str] | None:
    pattern = _FIGURE_BY_LANGUAGE.get(language.partition("-")[0])
    if pattern is None:  # a guess at the decimal mark could read 1,234 as a thousand times what it is
        raise ValueError(f"the decimal mark of the language {language!r} is not known")
    return pattern.fullmatch(printed.strip())


def is_figure(printed: str, language: str = "en") -> bool:
    """Whether the text is one number, with at most a sign, brackets and a currency or percent sign."""
    return _match(printed, language) is not None


def tail(cell: Text, language: str) -> tuple[str, str] | None:
    """What follows the units digit of the cell's last figure, and any note mark after that. None for words."""
    runs = [run for run in cell if run.script != "sup"]
    shown = [run for run in runs if run.change != "deleted"] or runs
    printed = "".join([run.text for run in shown]).strip()
    mark = "".join([run.text for run in cell if run.script == "sup"])
    if printed == "–":  # nil stands in the units' place
        return "", mark
    found = _match(printed, language)
    return (printed[found.end("whole") :], mark) if found else None


def number(printed: str, language: str) -> tuple[Decimal, str] | None:
    """The value, and the spreadsheet format that prints it the same way. None if a number would lose something."""
    if not (found := _match(printed, language)):
        return None
    before, after, fraction = found["before"], found["after"], (found["fraction"] or "")[1:]
    whole = re.sub(r"\D", "", found["whole"])
    if len(whole + fraction) > _SPREADSHEET_DIGITS or re.match(r"0\d", whole) or ("(" in before) != (")" in after):
        return None
    value = Decimal(f"{whole}.{fraction}")
    if set(before) & set("(−-"):
        value = -value
    sign = after.strip(_SPACES + ")")
    digits = ("0" if whole == found["whole"] else "#,##0") + ("." + "0" * len(fraction) if fraction else "")
    currency = before.strip("(+−-")
    shape = (f'"{currency}"' if currency else "") + digits + ("%" if sign == "%" else f'" {sign}"' if sign else "")
    negative = f"-{shape}_)" if set(before) & set("−-") else f"({shape})"
    return value.scaleb(-2) if sign == "%" else value, f"{'+' if '+' in before else ''}{shape}_);{negative}"
