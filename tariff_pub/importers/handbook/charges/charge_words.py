"""The trade's words for charges: which name one, which bill line each belongs on, and which make it conditional."""

import re

from tariff_pub.intake.documents.passages import MARKER, RAISED_LETTERS


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(pattern, re.IGNORECASE)


# Bill line: its label in a new book, and the words that put a charge on it. The first to match wins.
LINES = {
    "customer": (
        "Customer charge",
        "customer|monthly|basic|fixed|standing|(?:service|system|base|availability) charge"
        "|base fee|facilit|access|meter|daily",
    ),
    "carbon": ("Carbon charges", "carbon|cap.and.trade"),
    "adjustment": ("Price adjustments", "adjustment"),
    "delivery": (
        "Delivery",
        "deliver|distribution|volumetric|usage|consumption|unit (?:rate|price)|margin"
        "|(?:energy|variable|volume) charge",
    ),
    "storage": ("Storage", "storage|load balancing"),
    "transportation": ("Transportation", "transport"),
    "gas_supply": ("Gas supply", "supply|commodity|cost of gas|gas cost|procurement|purchased gas"),
    "percentage": ("Fees and surcharges", ""),
}
NAMES_A_CHARGE = _words(
    r"charge|\bchg\b|\bfees?\b|\brates?\b|price|adjustment|credit|cost|\btax\b|rider|\bbill\b|discount"
    r"|^(?:gas )?(?:procurement|delivery|distribution|storage|commodity|supply|total)$"
)
NAMES_A_PERCENTAGE = _words(r"charge|\bfees?\b|\btax\b|rider|discount|penalty|\blevy\b|retention|retainage")
FIXED = _words(
    r"\b(?:customer|basic|fixed|standing|access|availability|facilit(?:y|ies)|meter|monthly|minimum(?: monthly)?)"
    r"(?: service)? (?:charge|fee|bill)|^(?:the )?(?:service|system|base) charge|^base fee"
)
VOLUMETRIC = _words(r"volumetric|commodity|usage charge|consumption charge|unit rate|gas cost|cost of gas")
DEMANDS = _words(r"demand|capacity|reservation")
ONE_OFF = _words(
    r"connect|returned|dishono|deposit|application|establish|\btest|\btrip\b|turn[- ]on|install|investigat|after.hours"
    r"|\blate\b|insufficient|activat|collection"
)
TOTAL = _words(r"\btotal\b|billing rate|effective rate|\ball-in\b")
CONDITIONAL = _words(
    r"\b(?:if|when|whenever|where|only|whichever|unless|except|(?-i:may)|option(?:s|al)?|elect(?:s|ed|ing)?"
    r"|overrun|unauthori[sz]ed|minimum|maximum"
    r"|interruptible|demand|capacity|discount|credit|late|additional|negotiated|injections?|withdrawals?|space|penalt\w+"
    r"|standby|imbalance|emergency|in the event|not to exceed|increased|reduced|greater of|lesser of|higher of|example"
    r"|previous|former|prior|proposed|exemption|low.income|senior)\b|^for (?:[\w-]+ ){1,4}customers\b"
)
CLASS = re.compile(
    r"\b(?:(?i:(?:non-? ?)?(?:residential|heating|domestic)|commercial(?: (?:&|and) \w+)?|industrial|com['’]l|ind['’]l"
    r"|multi-? ?family)|(?i:group|class|tier|zone|rate|category|area) (?:\d\d?|[A-Z]|[IV]{1,3})(?![\w.,]\w))\b"
)
_NAME_IN_SENTENCE = _words(
    r"(?:\b(?!(?:the|an?|this|its|of|for|to|and|or|be|is|at|in|by|pays?|shall|will|such|any|each"
    r"|following|assessed|plus|s) )"
    r"[^\W\d][\w/-]{0,30} ){1,4}(?:(?:sur)?charge|fee|rate|credit|deposit|payment|tax|discount|price|penalty)s?\b"
    r"|\b(?:surcharge|penalty|deposit)\b"
)
_FILLER = _words(
    r"\([^)]*\)|⁽.*?⁾|\[\d+\]|\bper (?:cubic met\w+|\w+)"
    r"|\b(?:the|an?|and|or|each|of|for|to|at|is|be|will|shall|charges?)\b"
)
# Words that tell one charge from no other.
_EMPTY = {
    *("rate", "rates", "price", "prices", "fee", "fees", "amount", "all", "gas", "used", "use", "per", "plus", "net"),
    *("table", "billing", "billed", "in", "on", "month", "volume", "volumes", "step", "block", "st", "nd", "rd", "th"),
}


def unnumbered(line: str) -> str:
    """A heading or label without its clause number and its closing colon."""
    while marker := MARKER.match(line):
        line = line[marker.end() :].lstrip()
    return line.strip(" :*,;–—-")


def telling_words(name: str) -> str:
    """The words of a name from which its id is made."""
    return _FILLER.sub(" ", re.sub(f"[{RAISED_LETTERS}]", "", name))


def name_key(name: str) -> frozenset[str]:
    """What two printings of one charge's name have in common. It is empty for the likes of `Rate`."""
    return frozenset(re.findall(r"[a-z]{2,}|\d+", telling_words(name).lower())) - _EMPTY


def names_in(sentence: str) -> list[re.Match[str]]:
    """Where a sentence names a charge, as in `a reconnection fee`."""
    return list(_NAME_IN_SENTENCE.finditer(sentence))


def class_in(words: str) -> tuple[str, str]:
    """The class of customer that the words name, if any, and the words without it."""
    found = list(CLASS.finditer(words))
    if not found:
        return "", words
    return " ".join(each[0] for each in found), " ".join(CLASS.sub(" ", words).split())
