"""A personal notice is a form, composed once for all customers of one shape, with blanks for their own figures."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields, is_dataclass, replace
from typing import Any

from tariff_pub.compose.notices.amounts import TOTAL, YearPair, printed_amounts
from tariff_pub.compose.notices.facts import ClassFacts
from tariff_pub.compose.notices.language import Language
from tariff_pub.compose.notices.notice import Reader, compose_notice
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.blocks import Address
from tariff_pub.doctree.publication import Publication

BLANK = re.compile("\ue002([0-9]+)\ue003")
Filler = Callable[[Sequence[str]], Any]


@dataclass(frozen=True, slots=True)
class Letter:
    account: str
    address: tuple[str, ...]
    year: YearPair

    def entries(self, language: Language) -> list[str]:
        """What goes into the blanks of its form."""
        return ["\n".join(self.address), self.account, *printed_amounts(self.year, language).values()]


def digits_needed(year: YearPair) -> int:
    """A table's columns are sized to its blanks, so those are as wide as the largest figure."""
    return 6 if max(abs(cents) for cents in year.cents[TOTAL]) < 10**7 else 13


def compose_form(
    facts: ClassFacts, year: YearPair, addressed: bool, language: Language, templates: Templates
) -> Publication:
    def blank(number: int) -> str:
        return f"\ue002{number:0{digits_needed(year)}}\ue003"

    printed = {key: blank(number) for number, key in enumerate(printed_amounts(year, language), 2)}
    form = compose_notice(facts, Reader(year, printed, account=blank(1)), language, templates)
    address = (Address((blank(0),)),) if addressed else ()
    return replace(form, parts=(replace(form.parts[0], blocks=(*address, *form.parts[0].blocks)),))


def filler(node: Any) -> Filler | None:
    """A function that copies a tree with its blanks filled, sharing every branch that has none. None if none has."""
    if isinstance(node, str):
        pieces = BLANK.split(node)
        pairs = list(zip(map(int, pieces[1::2]), pieces[2::2], strict=True))
        return (lambda entries: pieces[0] + "".join([entries[at] + after for at, after in pairs])) if pairs else None
    if isinstance(node, Address):
        return lambda entries: Address(tuple(entries[0].split("\n")))
    if isinstance(node, tuple):
        members = [(member, filler(member)) for member in node]
        if any(fill for _, fill in members):
            return lambda entries: tuple([fill(entries) if fill else member for member, fill in members])
    elif is_dataclass(node) and not isinstance(node, type):
        values = {field.name: getattr(node, field.name) for field in fields(node)}
        if fills := {name: fill for name, value in values.items() if (fill := filler(value))}:
            return lambda entries: type(node)(**values | {name: fill(entries) for name, fill in fills.items()})
    return None
