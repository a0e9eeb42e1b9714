"""Reads the code and the title of a schedule or rider from its heading, however the utility words it."""

import re
from typing import NamedTuple

from tariff_pub.importers.names import code_id, make_id

_KIND = (
    r"(?P<kind>(?i:(?:rate |tariff )?rider|(?:rate |service |tariff )?(?:schedule|class(?:ification)?)"
    r"|(?:rate|price|tariff) (?:category|plan)|rate(?: code| designation)?|tariff)"
    r"|S\.?C\.?)(?P<numbered>(?i: number| no\b\.?| ?#))?(?:: ?| |(?<=[.#]))"
)
_NUMBERED = r"[A-Z]{0,5}-?\d{1,4}(?:\.\d\d?|[A-Z]{1,3})?(?:-[A-Z0-9]{1,4}){0,2}"
_LETTERED = r"[A-Z]{1,6}(?:-[A-Z]{1,4})?"
_CODE = rf"[\"“]?(?P<code>{_NUMBERED}|{_LETTERED})[\"”]?"
_REVISION = r"(?i:(?:[\w-]+ ){0,2}(?:revised|original) |(?:natural )?gas )?"
_LEADING = re.compile(rf"{_REVISION}{_KIND}{_CODE}(?:$|(?P<mark>[:.,]| ?[–—]| -)? ?(?<=[ –—])(?P<title>.*))")
_TRAILING = re.compile(rf"(?P<title>[A-Z].*?)(?P<mark> [-–—] |[–—]| ?\(|[:,] | ){_KIND}{_CODE}\)?")
_BRACKETED = re.compile(
    rf"(?P<title>[A-Z].*\b(?i:service|rate|schedule|tariff)\b[^()]{{0,30}}) \({_CODE}(?:, [^()]*)?\)"
)
_BARE = re.compile(r"(?P<code>[A-Z]{1,2}\d{1,2}[A-Z]?):? (?:[-–—] )?(?P<title>[A-Z].*)")
# A code with no word such as "Rate" before it is told from a word only by being short, or by a digit.
_SHORT = r"(?P<code>[A-Z]{2,3}|[A-Z]{1,4}-?\d{1,3}[A-Z]?)"
_SERVICE = r"(?P<title>[A-Z][^()]*\b(?i:service))"
_UNMARKED = (
    re.compile(rf"{_SHORT} (?i:rate schedule)(?: [-–—] |: |$)(?P<title>.*)"),
    re.compile(rf"{_SHORT} [-–—] {_SERVICE}"),
    re.compile(rf"{_SERVICE} [-–—] {_SHORT}"),
    _BARE,
    re.compile(r"(?P<code>[A-Z]{1,4}-\d{1,3}[A-Z]?)(?::| [-–—]) (?P<title>[A-Z].*)"),
)
_CITED = re.compile(rf"\b{_KIND}{_CODE}(?![\w-])")
_OTHER_CODE = re.compile(rf"({_NUMBERED}) (.+)")
_RIDER = re.compile(r"\brider\b(?: \([^()]*\))*$", re.IGNORECASE)
# Words that follow "Rate" or "Schedule" in a heading in capitals, and are no code.
_NO_CODES = {
    *("OF", "FOR", "TO", "AND", "OR", "PER", "THE", "NO", "IS", "IN", "ON", "BY", "AS", "ALL", "GAS", "RATE", "RATES"),
    *("TABLE", "TABLES", "SHEET", "SHEETS", "INDEX", "RIDER", "RIDERS", "CHARGE", "CLASS", "CODE", "CODES", "YEAR"),
    *("TERMS", "CHANGE", "DESIGN", "BASE", "CASE", "ZONE", "ZONES", "AREA", "CAP", "LIMIT", "LIMITS", "OPTION", "TYPE"),
    *("PAGE", "BOOK", "NOTES", "CREDIT", "FACTOR", "PERIOD", "BLOCK", "BLOCKS", "NUMBER", "NAME", "TITLE", "RULES"),
    *("NEW", "NET", "OIL", "OFF", "OUR", "ANY", "END", "LOW"),
    *("FEE", "FEES", "CARD", "PLAN", "PLANS", "LIST", "ORDER", "PRICE", "PRICES", "REVIEW", "UPDATE", "NOTICE", "CONT"),
}
_CLAUSE_NUMBER = re.compile(r"(?:(?i:section|article|part) |§ ?)?\d+(?:[.-]\d+)*[.:]? (?:[-–—] )?(?=[A-Z])")
_SERVES_A_CLASS = re.compile(
    r"(?:[\w-]+ ){0,2}(?:residential|domestic|commercial|industrial|general|interruptible|large volume)"
    r"(?: [\w&-]+){0,3} (?:rates?|service|tariff|schedule)",
    re.IGNORECASE,
)
_LONGEST = 200


class DocumentName(NamedTuple):
    """What a heading calls a document. `word` is "rate", "schedule" or "rider", or empty if nothing tells which.

    It is `formal` if the line could hardly be anything but a heading, as "Rate Schedule No. 301" is.
    """

    word: str = ""
    code: str = ""
    title: str = ""
    formal: bool = False

    @property
    def id(self) -> str:
        """The document's id, from its code or else from its title."""
        return code_id(self.word, self.code) if self.code else make_id(self.title, max_words=4, prefix="part")

    @property
    def is_rider(self) -> bool:
        """Whether it is called a rider, if only in its title."""
        return self.word == "rider" or titles_a_rider(self.title)

    def is_same(self, other: "DocumentName") -> bool:
        """Whether both give one code to one kind of document."""
        return bool(self.code) and self.code == other.code and (self.word == "rider") == (other.word == "rider")


def name_in_heading(text: str) -> DocumentName | None:
    """The document that a whole line names: `Rate 6: General Service`, or `General Service - Rate GS`."""
    if len(text) > _LONGEST:
        return None
    # Most numbered headings are clauses of a schedule, so only one that says "rate schedule" starts another.
    number = _CLAUSE_NUMBER.match(text) if "rate schedule" in text.lower() else None
    if number and (name := name_in_heading(text[number.end() :])):
        return name
    for pattern in (_LEADING, _TRAILING):
        if (match := pattern.fullmatch(text)) and _is_code(match):
            title = (match["title"] or "").lstrip("-–— ")
            if match["mark"] == "," and (other := _OTHER_CODE.fullmatch(title)):
                title = f"{other[2]} (also {other[1]})"
            if _is_title(title) and not (pattern is _TRAILING and _only_cites(title)):
                formal = pattern is _LEADING and bool(match["numbered"] or " " in match["kind"])
                return DocumentName(_word(match["kind"]), match["code"], title, formal)
    if match := _BRACKETED.fullmatch(text):
        is_initials = match["code"] == "".join(word[0] for word in match["title"].split())
        is_code = is_initials or (match["code"] not in _NO_CODES and not match["code"].isdigit())
        plain = _is_title(match["title"]) and is_code
        return DocumentName("rate", match["code"], match["title"]) if plain else None
    match = next((found for each in _UNMARKED if (found := each.fullmatch(text)) and _is_code(found)), None)
    return DocumentName("rate", match["code"], match["title"]) if match and _is_title(match["title"]) else None


def name_cited(text: str) -> DocumentName | None:
    """The first document that a running head or a row's label names among other words."""
    match = next((each for each in _CITED.finditer(text) if _is_code(each)), None)
    return DocumentName(_word(match["kind"]), match["code"]) if match else None


def titles_a_rider(title: str) -> bool:
    """Whether it is the title of a rider that has no code, such as `Uncollectible Expense Rider`."""
    return bool(_RIDER.search(title)) and " " in title and _is_title(title)


def titles_a_schedule(title: str) -> bool:
    """Whether it may be the title of a schedule that has no code, such as `Small Commercial Service`."""
    return bool(_SERVES_A_CLASS.fullmatch(title)) and _is_title(title)


def _is_code(match: re.Match[str]) -> bool:
    code = match["code"]
    if any(map(str.isdigit, code)):
        return not re.fullmatch(r"(?:19|20)\d\d|\d+\.\d\d", code)
    return code not in _NO_CODES


def _is_title(words: str) -> bool:
    """A sentence that happens to begin with a schedule's name is no title."""
    sentence = re.search(r"\b(?:is|are|shall|will|must|applies|may be|does)\b|[$£€¢]", words, re.IGNORECASE)
    return not sentence and not words[:1].islower() and not words.endswith((",", ";"))


def _only_cites(words: str) -> bool:
    """As in "Changes to Rate 5", "Rate 1 and Rate 2" or "Source: Order 7, Rate 5"."""
    return bool(re.search(r"\b(?:to|of|for|under|and|or|in|on|from|with|see)$|supersed|cancel|:", words, re.IGNORECASE))


def _word(kind: str) -> str:
    if "rider" in kind.lower():
        return "rider"
    return "schedule" if kind.lower() in ("schedule", "service schedule") else "rate"
