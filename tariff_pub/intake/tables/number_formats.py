"""What an Excel number format says about a cell's number: its decimals, its scale and its unit."""

import operator
import re
from dataclasses import dataclass
from functools import lru_cache

_TOKEN = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|General|(?<=[0#?.])E[-+]|.', re.IGNORECASE | re.DOTALL)
_PLACEHOLDERS = ("0", "#", "?", "general", "@")
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?\d+(?:\.\d+)?)\]")
_COMPARISONS = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne,
}  # fmt: skip
# Signs, brackets, arrows, note marks and direction marks decorate a number, and state no unit.
_DECORATION = re.compile("[-+−–—()*†:~▲▼↑↓\u200e\u200f]")


@dataclass(frozen=True, slots=True)
class FormatSection:
    """One of the parts of a number format, which semicolons divide: for positive numbers, negative ones and zero."""

    digits: str  # the code without its literal text, such as #,##0.00
    unit: str  # the literal text before and after the digits, such as $ or ¢/m³
    condition: tuple[str, float] | None  # as in [>=1000]

    @property
    def thousands(self) -> int:
        """How many times the number is divided by 1,000 for display: once for each comma that ends the digits."""
        return sum(map(len, re.findall(r"(?<=[0#?.]),+(?![0#?,])", self.digits)))


def section_for(value: float, number_format: str) -> FormatSection:
    """The section of the format that Excel shows `value` with."""
    sections = _sections(number_format)
    if any(section.condition for section in sections):
        for index, section in enumerate(sections):
            # The second of three sections is for negative numbers, unless it says otherwise.
            condition = section.condition or (("<", 0) if index == 1 and len(sections) > 2 else None)
            if condition is None or _COMPARISONS[condition[0]](value, condition[1]):
                return section
        return FormatSection("General", "", None)
    if value < 0 and len(sections) > 1 and sections[1].digits:
        return sections[1]
    if value == 0 and len(sections) > 2:
        # Zero is often shown as a dash, but is still padded like the numbers around it.
        return FormatSection(sections[0].digits, sections[2].unit, None)
    return sections[0]


@lru_cache(maxsize=256)
def text_unit(number_format: str) -> str:
    """What the format prints beside a cell that holds text: ¢ for `@" ¢"`."""
    return next((_section(tokens).unit for tokens in _groups(number_format) if "@" in tokens), "")


def masked(number: int, number_format: str) -> str:
    """A whole number as a format such as `000-0000` or `"A"0000` shows it. Empty for any other kind of format."""
    tokens = _mask(number_format)
    if not tokens or number < 0:
        return ""
    digits, shown = list(str(number)), []
    first = next(index for index, token in enumerate(tokens) if token in ("0", "#"))
    for index, token in reversed(list(enumerate(tokens))):
        if token not in ("0", "#"):
            shown.append(_literal(token))
        elif digits:
            shown.append("".join(digits) if index == first else digits.pop())
        else:
            shown.append(token.strip("#"))
    return "".join(reversed(shown)).strip()


@lru_cache(maxsize=256)
def _mask(number_format: str) -> tuple[str, ...]:
    tokens = _groups(number_format)[0]
    codes = set(filter(_is_code, tokens))
    plain = codes and codes <= {"0", "#"} and not _CONDITION.search(number_format)
    return tuple(tokens) if plain and any(map(_literal, tokens)) else ()


@lru_cache(maxsize=256)
def _sections(number_format: str) -> tuple[FormatSection, ...]:
    groups = _groups(number_format)
    # A later section with @ is for text.
    return tuple(_section(tokens) for index, tokens in enumerate(groups[:3]) if index == 0 or "@" not in tokens)


def _groups(number_format: str) -> list[list[str]]:
    if ";" not in number_format:
        # openpyxl spells Excel's built-in Accounting format without its semicolons.
        number_format = number_format.replace("_)_(", "_);_(")
    groups: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format):
        if token == ";":
            groups.append([])
        else:
            groups[-1].append(token)
    return groups


def _section(tokens: list[str]) -> FormatSection:
    conditions = [(found[1], float(found[2])) for found in map(_CONDITION.fullmatch, tokens) if found]
    condition = conditions[0] if conditions else None
    places = [index for index, token in enumerate(tokens) if token.lower() in _PLACEHOLDERS]
    if not places:  # a word in place of the number, such as "nil"
        return FormatSection("", "", condition)
    before = "".join(map(_literal, tokens[: places[0]]))
    after = "".join(map(_literal, tokens[places[-1] + 1 :]))
    unit = " ".join(_DECORATION.sub("", f"{before} {after}").split())
    return FormatSection("".join(filter(_is_code, tokens)), unit, condition)


def _is_code(token: str) -> bool:
    return token.lower() in (*_PLACEHOLDERS, ".", ",", "%", "e+", "e-")


def _literal(token: str) -> str:
    """The text that a token prints."""
    if token.startswith("[$"):  # a currency sign and its locale, as in [$£-809]
        return token[2:-1].partition("-")[0]
    if token.startswith(("[", "_", "*")) or _is_code(token):  # a colour, a condition or padding
        return ""
    return token.strip('"').removeprefix("\\")
