"""Finds the prices in a table, each with the words of its cell, its row and its column."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from tariff_pub.importers.handbook.charges.charge_words import (
    NAMES_A_CHARGE,
    NAMES_A_PERCENTAGE,
    TOTAL,
    class_in,
    name_key,
    unnumbered,
)
from tariff_pub.importers.handbook.charges.price_units import Clue, measure_in, money_in, without_units
from tariff_pub.importers.handbook.charges.prices import Price, Surroundings, describe, read_unit
from tariff_pub.importers.handbook.charges.seasons import season_in
from tariff_pub.importers.handbook.charges.tier_labels import limits_gas, tier_in
from tariff_pub.intake.documents.passages import RAISED_LETTERS, Passage, Span, heading_over
from tariff_pub.intake.values.mentions import Mention, mentions, only_unit
from tariff_pub.measures.values import places_of

_FOOTNOTE = re.compile(rf"(?<!m)[⁰¹²³⁴-⁹⁽⁾{RAISED_LETTERS}]+$|(?<=\d)[a-z]$(?<!p)|\*+$")
_DASHES = ("-", "–", "—", "nil", "Nil")
_LEAD_INS = ("", "@", "at")  # what may stand before a price in its cell
_MAX_COLUMNS = 64  # the prices of a wider row are read cell by cell, as if in sentences
_LONGEST_TAIL = 60  # of words after a price in its cell


@dataclass(slots=True)
class PriceRow:
    """A row with its prices, by cell. A `plain` one is a label with one price or none."""

    passage: Passage
    label: str
    prices: dict[int, Price] = field(default_factory=dict)
    plain: bool = True
    is_head: bool = False


def price_rows(table: Sequence[Passage], setting: Surroundings) -> list[PriceRow]:
    """Reads a table's rows from the top down."""
    reader = _TableReader(setting, table)
    rows = [reader.row(passage) for passage in table]
    _repeat_tiers(rows)
    _check_totals(rows)
    return rows


class _TableReader:
    """Keeps the headings over the columns, and the words of the rows without a price that the next ones fall under."""

    def __init__(self, setting: Surroundings, table: Sequence[Passage]) -> None:
        self.setting = setting
        self.heads: list[Passage] = []
        self.group: list[str] = []
        self.after_prices = self.heads_used = False
        self.last_named = ""  # the label of the last row that named its charge
        self.lanes: list[Span] = []
        self.signs: dict[int, str] = {}  # accountants print the currency sign only at the top of a column
        amounts = [self.amounts(passage) for passage in table]
        signed = {each.unit.numerator for row in amounts for each in row.values() if each.is_price}
        self.only_sign = signed.pop() if len(signed) == 1 else ""
        self.has_columns = any(len(row) > 1 for row in amounts)

    def amounts(self, passage: Passage) -> dict[int, Mention]:
        """The numbers that open a cell and are not quantities."""
        found = {}
        for index, cell in enumerate(passage.cells if len(passage.cells) <= _MAX_COLUMNS else ()):
            bare = _FOOTNOTE.sub("", cell).rstrip()
            numbers = list(mentions(bare, self.setting.conventions.decimal_mark))
            if not numbers or bare[: numbers[0].start].strip().lower() not in _LEAD_INS:
                continue
            first, *others = numbers
            tail = bare[first.end :]
            if first.is_price:
                opens_cell = len(tail) <= _LONGEST_TAIL and not any(each.is_price for each in others)
            else:
                opens_cell = index > 0 and first.unit.numerator in ("", "%") and not tail
            if opens_cell:
                found[index] = first
        return found

    def row(self, passage: Passage) -> PriceRow:
        cells, amounts = passage.cells, self.amounts(passage)
        units = {index for index, cell in enumerate(cells) if only_unit(cell)}
        dashes = [index for index, cell in enumerate(cells) if index and cell in _DASHES and units]
        # A whole number among the words of a label, as in "First | 30 | therms", is no price.
        numbers = {i: each for i, each in amounts.items() if each.unit.numerator or self.may_be_price(i, each, amounts)}
        first = min([*numbers, *units, *dashes], default=len(cells))
        label = " ".join(dict.fromkeys(filter(None, cells[:first]))).removesuffix(":")
        beside = [
            cell for index, cell in enumerate(cells) if cell and index >= first and index not in (*numbers, *dashes)
        ]
        if self.after_prices and NAMES_A_CHARGE.search(label) and not self.group_persists():
            self.group = []
        row = PriceRow(passage, label)
        for index in sorted([*numbers, *dashes]):
            if price := self.price(passage, index, numbers.get(index), label, beside):
                row.prices[index] = price
        if not row.prices:
            return self.unpriced(passage, bool(numbers))
        self.after_prices = self.heads_used = True
        self.last_named = label if NAMES_A_CHARGE.search(label) else self.last_named
        alone = len(numbers) + len(dashes) == 1 and all(map(only_unit, beside))
        whole_cell = all(each.text == cells[index] for index, each in numbers.items())
        row.plain = alone and whole_cell and not any(each.is_price for each in mentions(label))
        return row

    def may_be_price(self, index: int, number: Mention, amounts: dict[int, Mention]) -> bool:
        return places_of(number.number) > 0 or index == max(amounts)

    def group_persists(self) -> bool:
        """A season or a class holds for every charge below it, but a charge's name only for its own rows."""
        group = " ".join(self.group)
        return bool(season_in(group)[0] or class_in(group)[0]) or not NAMES_A_CHARGE.search(group)

    def unpriced(self, passage: Passage, has_numbers: bool) -> PriceRow:
        filled = [cell for cell in passage.cells if cell]
        if has_numbers or any(each.is_price for each in mentions(passage.text)):
            return PriceRow(passage, passage.text, plain=False)
        if self.after_prices:
            self.group = []
        is_head = len(filled) > 1 or (not passage.cells[0] and not self.after_prices and not self.heads)
        if is_head:
            # A row of words such as "No charge" is part of the body, and the headings over it still hold.
            is_body = bool(re.match(r"(?i)no charge|n/a|varies|none", " ".join(filled[1:])))
            if _is_units(passage):  # it leaves the columns' names as they are
                self.heads = [*(each for each in self.heads if not _is_units(each)), passage]
            elif not is_body:
                self.heads = [passage] if self.heads_used else [*self.heads[-3:], passage]
                self.heads_used = False
            corner = passage.cells[0] if len(filled) > 1 and not is_body else ""
            names = (
                NAMES_A_CHARGE.search(corner) and name_key(corner) and not re.search("(?i)schedule|year|class", corner)
            )
            self.group += [corner] if names or season_in(corner)[0] else []
        else:
            self.group.append(passage.text)
        self.after_prices = False
        return PriceRow(passage, passage.text, is_head=is_head)

    def price(
        self, passage: Passage, index: int, number: Mention | None, label: str, beside: list[str]
    ) -> Price | None:
        cell, lane = passage.cells[index], self.lane(passage, index)
        # A line of text below a PDF's table stands in none of its columns.
        heads = [head for head in self.heads if passage.spans or not (head.spans and self.has_columns)]
        heading = " ".join(dict.fromkeys(filter(None, (_heading(head, passage, index) for head in heads))))
        names = (_heading(head, passage, index) for head in heads if not _is_units(head))
        named_by = " ".join(dict.fromkeys(filter(None, names)))
        tail = cell[number.number_span[1] :].lstrip(") ") if number else ""
        tail = re.sub(r"(?i)^(?:[$¢£€%]|(?:euro ?)?cents?\b|pence\b|p\b|ct?\b)", "", tail)
        # Where each price has its unit beside it, the one that follows is its own.
        following = next((each for each in passage.cells[index + 1 :] if only_unit(each)), "")
        clues = [Clue("cell", tail), *(Clue("row", each) for each in (following, *beside, label) if each)]
        clues += [Clue("column", heading_over(head, passage, index)) for head in heads if _is_units(head)]
        clues.append(Clue("column", heading))
        corners = [Clue("column", head.cells[0]) for head in self.heads[::-1] if head.cells[0] not in heading]
        # A row that gives only a size of customer goes on with the charge above it.
        group = " ".join(self.group) or self.last_named * (
            limits_gas(label) and not NAMES_A_CHARGE.search(label) and not tier_in(label, None)[0]
        )
        own_words = " ".join(
            filter(
                None,
                (
                    label,
                    re.sub(r"^\W*(?:plus|and)?\W*$", "", without_units(tail)),
                    *(each for each in beside if len(each) > 12 and not only_unit(each)),
                ),
            )
        )
        price = Price(
            number, passage.place, own_words, group, named_by if self.has_columns else "", lane=lane, tabled=True
        )
        money = (number.unit.numerator if number else "") or self.money(price, clues)
        if not money or (money == "%" and not NAMES_A_PERCENTAGE.search(f"{label} {heading}")):
            return None
        if money != "%":
            self.signs[lane] = money
        if not self.has_columns and NAMES_A_CHARGE.search(heading) and name_key(without_units(heading)):
            price.group = price.group or heading
        elif not self.has_columns and season_in(heading)[0]:
            price.column = heading
        elif NAMES_A_CHARGE.search(label) and not _tells_apart(heading) and len(self.amounts(passage)) == 1:
            price.column = ""
        describe(price, self.setting)
        price.label = label
        if price.tier and price.tier.words in heading:
            clues.append(Clue("row", price.tier.words))  # the blocks run across the table
        if price.named_itself and not price.tier and not price.column:
            price.name = unnumbered(class_in(season_in(label)[1])[1]) or price.name
        read_unit(price, money, [*clues, *corners], self.setting)
        return price

    def money(self, price: Price, clues: list[Clue]) -> str:
        """The money of a number with no sign of its own. None is named if nothing shows that it is a price."""
        has_decimals = price.number is None or places_of(price.number) > 1
        near = [each.text for each in clues[1:]]
        if "%" in near[-1] or "%" in near:
            return ""
        further = [price.group, *self.setting.above[:2]] if has_decimals else []
        if stated := next(filter(None, map(money_in, (*near, *further))), ""):
            return stated
        if not has_decimals or re.search(r"(?i)factor|ratio|multiplier|heat(?:ing)? (?:value|content)", " ".join(near)):
            return ""
        if price.lane in self.signs:
            return self.signs[price.lane]
        if self.only_sign:
            price.doubt(f"It has no currency sign. Others in its table have {self.only_sign}.")
        return self.only_sign

    def lane(self, passage: Passage, index: int) -> int:
        """Which column of prices the cell is in, counted in the order in which they are met."""
        if not self.has_columns:
            return 0
        left, right = passage.spans[index] if passage.spans else (index, index + 1)
        for number, (low, high) in enumerate(self.lanes):
            if min(high, right) > max(low, left):
                return number
        self.lanes.append((left, right))
        return len(self.lanes) - 1


def _heading(head: Passage, row: Passage, index: int) -> str:
    """The heading over a cell. In "Therms per month | 0 - 250 | Over 250", each limit takes the corner's measure."""
    words, measure = heading_over(head, row, index), measure_in(head.cells[0])
    tier = tier_in(words, None)[0] if measure and not NAMES_A_CHARGE.search(head.cells[0]) else None
    return f"{words} {measure}" if tier and not tier.measure and tier.words == words else words


def _is_units(row: Passage) -> bool:
    return any(row.cells[1:]) and all(only_unit(cell) for cell in row.cells[1:] if cell)


def _tells_apart(heading: str) -> bool:
    """Whether a column's heading names a season or a class, which holds even for a price alone in its row."""
    return bool(season_in(heading)[0] or class_in(heading)[0]) or not NAMES_A_CHARGE.search(heading)


def _repeat_tiers(rows: Sequence[PriceRow]) -> None:
    """Where the same charges are listed again for each block, the first row's block holds for those below it."""
    priced = [list(row.prices.values()) for row in rows if row.prices]
    tiered = [index for index, prices in enumerate(priced) if prices[0].tier]
    if len(tiered) < 2:
        return
    runs = [priced[start:end] for start, end in zip(tiered, [*tiered[1:], len(priced)], strict=True)]
    names = [[name_key(prices[0].name) for prices in run] for run in runs]
    if len(names[0]) > 1 and all(each[: len(names[0])] == names[0] for each in names):
        for run in runs:
            for price in (price for prices in run[1 : len(names[0])] for price in prices):
                price.tier = run[0][0].tier


def _check_totals(rows: Sequence[PriceRow]) -> None:
    """Marks the prices that a printed total adds up, along a row or down a column."""
    above: dict[int, list[Price]] = {}  # by the cell's place in its row, or by its lane
    for row in rows:
        prices = list(row.prices.values())
        if len(prices) > 2 and TOTAL.search(prices[-1].column):
            for price in prices:  # the columns are parts, and not alternatives
                part, price.classes["column"] = price.classes["column"], ""
                price.name = " – ".join(filter(None, (price.name, part)))
            _mark_sum(prices[:-1], prices[-1])
        for index, price in row.prices.items():
            column = index if price.tier and price.tier.words in price.column else price.lane
            if TOTAL.search(row.label):
                _mark_sum(above.pop(column, []), price)
            else:
                above.setdefault(column, []).append(price)


def _mark_sum(parts: list[Price], total: Price) -> None:
    parts = [each for each in parts if (each.unit, each.tier, each.season) == (total.unit, total.tier, total.season)]
    adds_up = sum((each.number or Decimal(0) for each in parts), Decimal(0)) == total.number
    for part in parts:
        part.summed = adds_up
    if parts and not adds_up:
        total.doubt("It is called a total, but the prices before it do not add up to it.")
