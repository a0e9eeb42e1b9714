"""The charges found in one imported document, and the points in it that need a person."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from tariff_pub.importers.names import make_id
from tariff_pub.intake.documents.passages import RAISED_LETTERS
from tariff_pub.intake.values.mentions import Mention
from tariff_pub.measures.units import Unit, kind_of

DEMAND = "contract_demand"
# Bill line: its label in a new book, and the words that put a charge on it. The first to match wins.
LINES = {
    "customer": ("Customer charge", "customer|monthly|basic|fixed"),
    "carbon": ("Carbon charges", "carbon|cap and trade"),
    "adjustment": ("Price adjustments", "adjustment"),
    "delivery": ("Delivery", "deliver|distribution"),
    "storage": ("Storage", "storage|load balancing"),
    "transportation": ("Transportation", "transport"),
    "gas_supply": ("Gas supply", "supply|commodity|cost of gas"),
}
_CONDITIONAL = re.compile(
    r"\b(if|when|where|only|optional|overrun|unauthori[sz]ed|minimum|maximum|interruptible|demand|discount|credit|late"
    r"|annual|winter|summer|seasonal|additional|negotiated|injections?|withdrawals?|space)\b",
    re.IGNORECASE,
)
_FILLER = re.compile(
    r"\([^)]*\)|⁽.*?⁾|\bper (cubic met\w+|\w+)|\b(the|an?|and|or|each|of|for|to|at|is|be|will|shall|charges?)\b",
    re.IGNORECASE,
)
_RESERVED = ("rest", "starts", "expires", "edition", "book", "volume", "days", "month", "zone", "service", DEMAND)


@dataclass(frozen=True, slots=True)
class Known:
    """A charge found earlier, which prose that repeats its figure can refer to."""

    reference: str
    number: Decimal
    unit: Unit
    words: frozenset[str]


@dataclass(slots=True)
class FoundCharges:
    """`lines` are the book's bill lines with their labels, and `taken` the names that a charge cannot have."""

    lines: Mapping[str, str]
    volume_unit: Unit
    taken: Sequence[str]
    topic: str = ""  # the heading over the text being read
    charges: dict[str, dict[str, Any]] = field(default_factory=dict)
    known: list[Known] = field(default_factory=list)
    points: list[tuple[int, str]] = field(default_factory=list)
    typed: list[tuple[int, str]] = field(default_factory=list)  # figures that are still typed in the text

    def add(self, called: str, keys: Mapping[str, Any], unit: Unit, numbers: Sequence[Decimal | None]) -> list[str]:
        """Records a charge, and returns a reference to each of its figures. Its id is made from `called`."""
        words = _FILLER.sub(" ", re.sub(f"[{RAISED_LETTERS}]", "", called))
        name = make_id(
            words if re.search("[a-zA-Z]", words) else "charge", {*self.charges, *_RESERVED, *self.taken}, 4, "charge"
        )
        self.charges[name] = {"label": keys["label"], "unit": str(unit), **keys}
        references = [name] if len(numbers) == 1 else [f"{name}[{n}]" for n in range(1, len(numbers) + 1)]
        self.known += [
            Known(reference, number, unit, _words(f"{called} {keys['label']}"))
            for reference, number in zip(references, numbers, strict=True)
            if number is not None
        ]
        return references

    def equal(self, number: Decimal, unit: Unit, about: str) -> list[Known]:
        """The figures that a number may be, the one described most like `about` first."""
        found = [
            each
            for each in self.known
            if each.number == number
            and unit.numerator in ("", each.unit.numerator)
            and unit.per[:1] in ((), each.unit.per[:1])
        ]
        return sorted(found, key=lambda each: -len(each.words & _words(about)))

    def line_for(self, about: str, unit: Unit) -> str | None:
        """The bill line of a charge that plainly falls on every customer, once a month or on all gas."""
        per_gas = len(unit.per) == 1 and unit.gas is not None and kind_of(unit.gas) == self.volume_unit.kind
        if _CONDITIONAL.search(about) or unit.kind != "money" or not (per_gas or unit.per in (("month",), ("day",))):
            return None
        bare = re.sub(r"\([^)]*\)", "", about)
        for name, (_, words) in LINES.items():
            if (name == "customer") != per_gas and re.search(words, bare, re.IGNORECASE):
                alike = (key for key, label in self.lines.items() if re.search(words, f"{key} {label}", re.IGNORECASE))
                return name if name in self.lines else next(alike, None)
        return None

    def note_if_ambiguous(self, mention: Mention, place: int) -> None:
        """Adds a point to review for a number such as 1,050, which can be read in two ways."""
        if len(mention.readings) > 1 and "," in mention.text:
            self.points.append((place, f"{mention.text} was read as {mention.number}, not {mention.readings[1]}."))


def _words(text: str) -> frozenset[str]:
    return frozenset(re.findall("[a-z]{4,}", text.lower()))
