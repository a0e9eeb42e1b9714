"""Reads the prices in a table's rows, each with the unit that its cell, its row or its column states."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from tariff_pub.intake.documents.passages import RAISED_LETTERS, Passage
from tariff_pub.intake.values.mentions import Mention, mentions, only_unit, unit_in
from tariff_pub.measures.units import Unit, parse_unit

_FOOTNOTE = re.compile(rf"(?<!m)[⁰¹²³⁴-⁹⁽⁾{RAISED_LETTERS}]+$|(?<=\d)[a-z]$|\*+$")
_DASHES = ("-", "–", "—", "nil", "Nil")
_IMPLIED = (
    (re.compile(r"\bper (cubic met(?:re|er)|m³|GJ|therm|Dth|[Mc]cf)(?![a-z])", re.IGNORECASE), None),
    (re.compile(r"\b(?:monthly|per month)\b", re.IGNORECASE), "month"),
    (re.compile(r"\b(?:daily|per day)\b", re.IGNORECASE), "day"),
)


@dataclass(frozen=True, slots=True)
class Price:
    """One cell of a table that holds a price, or a dash in place of one."""

    column: int
    mention: Mention | None  # None for a dash
    unit: Unit
    heading: str  # of its column


@dataclass(frozen=True, slots=True)
class PriceRow:
    """`plain` rows are a label with one price or none; `above` is the text of the label-only rows just before it."""

    passage: Passage
    label: str
    prices: tuple[Price, ...]
    plain: bool
    is_head: bool
    above: str


def price_rows(table: Sequence[Passage], lead: str, decimal_mark: str | None) -> list[PriceRow]:
    """`lead` is the heading or short line that introduces the table."""
    rows: list[PriceRow] = []
    head: tuple[str, ...] = ()
    above: list[str] = []
    for passage in table:
        row = _row(passage, head, " ".join(above), lead, decimal_mark)
        rows.append(row)
        head = passage.cells if row.is_head else head
        above = [] if row.prices or row.is_head or not row.plain else [*above, row.label]
    return rows


def _row(passage: Passage, head: tuple[str, ...], above: str, lead: str, decimal_mark: str | None) -> PriceRow:
    cells = passage.cells
    units = {index: unit for index, cell in enumerate(cells) if (unit := only_unit(cell))}
    numbers = {index: found for index, cell in enumerate(cells) if (found := _whole_cell(cell, decimal_mark))}
    numbers = {index: each for index, each in numbers.items() if index or each.is_price}
    dashes = [index for index, cell in enumerate(cells) if index and cell in _DASHES and units]
    first = min([*numbers, *units, *dashes], default=len(cells))
    words = [cell for cell in cells[:first] if cell]
    label = " ".join(words).removesuffix(":")
    prices = []
    for index in sorted([*numbers, *dashes]):
        heading = head[index] if len(head) == len(cells) else ""
        beside = next((unit for place, unit in units.items() if place > index), next(iter(units.values()), None))
        unit = _unit(numbers.get(index), beside, (heading, label, above, lead))
        if unit:
            prices.append(Price(index, numbers.get(index), unit, heading))
    if not numbers and not prices:
        worded = any(each.is_price for each in mentions(passage.text))
        return PriceRow(passage, passage.text, (), not worded, any(cells[1:]) and not worded, above)
    others = [cell for index, cell in enumerate(cells[first:], first) if cell and index not in units]
    marked = any(_FOOTNOTE.search(cells[index]) for index in numbers)
    plain = len(prices) == len(others) == 1 and not marked and not any(each.is_price for each in mentions(label))
    return PriceRow(passage, label, tuple(prices), plain, False, above)


def _whole_cell(cell: str, decimal_mark: str | None) -> Mention | None:
    bare = _FOOTNOTE.sub("", cell).rstrip()
    found = next(mentions(bare, decimal_mark), None)
    return found if found and found.text == bare else None


def _unit(mention: Mention | None, beside: Unit | None, context: Sequence[str]) -> Unit | None:
    """None where nothing shows that the number is a price."""
    own = mention.unit if mention else Unit()
    if mention and own.numerator and not mention.is_price:
        return None
    stated = [each for each in (own, beside, *map(unit_in, context)) if each]
    numerator = next((each.numerator for each in stated if each.numerator), None)
    if numerator is None:
        return None
    if per := next((each.per for each in stated if each.per and each.numerator in ("", numerator)), None):
        return Unit(numerator, per)
    for text in context:
        for pattern, period in _IMPLIED:
            if match := pattern.search(text):
                return parse_unit(f"{numerator}/{period or match[1]}")
    return Unit(numerator)
