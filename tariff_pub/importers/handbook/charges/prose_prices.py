"""Finds the prices in running text, each with the words of its own clause."""

import re
from collections.abc import Iterator
from itertools import pairwise

from tariff_pub.importers.handbook.charges.charge_words import (
    FIXED,
    NAMES_A_CHARGE,
    NAMES_A_PERCENTAGE,
    class_in,
    name_key,
    names_in,
    unnumbered,
)
from tariff_pub.importers.handbook.charges.price_units import Clue
from tariff_pub.importers.handbook.charges.prices import Price, Surroundings, describe, read_unit
from tariff_pub.importers.handbook.charges.seasons import season_in
from tariff_pub.importers.handbook.charges.tier_labels import tier_in
from tariff_pub.intake.values.mentions import Mention, mentions

_SENTENCE_END = re.compile(r"(?<!\bNo)(?<!\b[A-Z])\. (?=[A-Z(])")
_MILLIONS = re.compile(r" ?(?:million|billion|thousand)\b", re.IGNORECASE)
_RUN_IN_TITLE = re.compile(r"([A-Z][^.:–—]{2,60}?)(?::| [–—-]) ")
_MONEY_WORD = re.compile(r"^\)? ?(?:[$¢£€%]|(?:euro ?)?cents?\b|pence\b|p\b|ct?\b|percent\b)?", re.IGNORECASE)
_CLAUSE_END = re.compile(r";|,? (?:and|plus) |, ")
_IS_RATE = re.compile(r"(?:\b(?:of|is|be|at)|:) (?:[a-z -]+ \()?$", re.IGNORECASE)
_CREDIT = re.compile("credit|refund|decrement|discount", re.IGNORECASE)
_LONGEST_LINE = 240  # of a paragraph that only lists prices


def prose_prices(text: str, place: int, setting: Surroundings, label: str = "") -> list[Price]:
    """The prices in a paragraph, or in a table's cell whose row has that `label`."""
    mark = setting.conventions.decimal_mark
    found = [each for each in mentions(text, mark) if each.is_price or each.unit.numerator == "%"]
    title = _RUN_IN_TITLE.match(unnumbered(text))
    topic = title[1] if title and NAMES_A_CHARGE.search(title[1]) else label
    prices: list[Price] = []
    for start, end in _sentences(text) if found else ():
        amounts = [each for each in found if start <= each.start < end and _is_a_price(each, text, start, end)]
        edges = [start, *(edge for each in amounts for edge in (each.start, each.number_span[1])), end]
        gaps = [text[low:high] for low, high in zip(edges[::2], edges[1::2], strict=True)]
        listed = bool(amounts) and not unnumbered(f"{gaps[0]} ").strip("•") and start == 0 and len(text) < _LONGEST_LINE
        name = ""
        for amount, (before, after), clause in zip(amounts, pairwise(gaps), _clauses(gaps, mark), strict=False):
            after = _MONEY_WORD.sub("", after)
            # A name holds for the sentence's later prices, but that of a fixed charge names no price of gas.
            name = _name(before, after) or ("" if amount.unit.gas and FIXED.search(name) else name)
            price = Price(amount, place, clause, listed=False)
            describe(price, setting, name or topic)
            if price.tier and not price.tier.measure and price.tier.high is not None and not amount.unit.gas:
                price.tier = None  # in a sentence, "the first 30" may count anything
            price.listed = listed
            if (
                not name
                and not listed
                and not price.tier
                and not (NAMES_A_CHARGE.search(price.name) and name_key(price.name))
            ):
                price.name = _subject(gaps[0]) or price.name
            if amount.number < 0 and amount.text.startswith("(") and not listed and not _CREDIT.search(text[start:end]):
                price.doubt("Its brackets are read as a minus sign.")
            price.conditions += f"\n{text[start:end]}"
            lead_in = _CLAUSE_END.split(before)[-1] if amount is not amounts[0] else before[-160:]
            clues = [Clue("sentence", after), Clue("sentence", lead_in)]
            clues += [Clue("row", words) for words in (label, price.tier.words if price.tier else "") if words]
            read_unit(
                price,
                amount.unit.numerator,
                clues,
                setting if listed or price.tier else Surroundings(setting.conventions),
            )
            if price.unit.per and not re.match(r"\W*(?:per|/|a |an |each|for each)", after) and not price.listed:
                price.doubt("Its unit is taken from earlier words of the sentence." * (not name))
            prices.append(price)
        _list_variants(prices[len(prices) - len(amounts) :])
        _free_of_blocks(prices[len(prices) - len(amounts) :])
    return prices


def _list_variants(prices: list[Price]) -> None:
    """A sentence that gives a price for each of several seasons or classes is as good as a table."""
    seasons = {price.season for price in prices}
    classes = {price.classes["row"] for price in prices}
    for price in prices:
        if any(len(each) == len(prices) > 1 and all(each) for each in (seasons, classes)):
            price.listed = True
        elif not price.listed and not price.tier:
            price.classes = dict.fromkeys(price.classes, "")  # a sentence may name a class for any reason


def _free_of_blocks(prices: list[Price]) -> None:
    """In "$9 a month, plus $3 per GJ for the first 500 GJ", the block limits only the price of gas."""
    blocks = [each.tier.words for each in prices if each.tier and each.unit.gas]
    if any(each.tier and each.tier.opens for each in prices):
        for price in (each for each in prices if not each.tier and not each.unit.gas):
            for words in blocks:
                price.conditions = price.conditions.replace(words, "")


def _subject(opening: str) -> str:
    """`Overrun` for `Overrun is carried at`."""
    found = re.match(r"(?:The |An? )?((?:[\w-]+ ){1,4}?)(?:is|are|shall|will|costs?)\b", unnumbered(opening) + " ")
    return found[1].strip().capitalize() if found else ""


def _sentences(text: str) -> Iterator[tuple[int, int]]:
    return pairwise([0, *(each.end() for each in _SENTENCE_END.finditer(text)), len(text)])


def _is_a_price(amount: Mention, text: str, start: int, end: int) -> bool:
    """Sums in millions are no prices, and a percentage is one only where the sentence calls it a charge."""
    if amount.is_price:
        return not _MILLIONS.match(text, amount.end)
    before, after = text[start : amount.start], text[amount.end : end]
    named_after = any(each.start() < 3 and NAMES_A_PERCENTAGE.search(each[0]) for each in names_in(after))
    return named_after or bool(NAMES_A_PERCENTAGE.search(before[-70:]) and _IS_RATE.search(before))


def _clauses(gaps: list[str], decimal_mark: str | None) -> list[str]:
    """The words that qualify each price. They stand before every price of a sentence, or else after every one."""
    precede, follow = (tier_in(gap, decimal_mark)[0] or season_in(gap)[0] for gap in (gaps[0], gaps[-1]))
    class_leads = bool(class_in(gaps[0])[0]) and not follow and not class_in(gaps[-1])[0]
    if (precede or class_leads) and not (follow and len(gaps) == 2 and not tier_in(gaps[0], decimal_mark)[0]):
        clauses = gaps[:-1]
        # "The first 50 therms cost $1, and then $2 thereafter."
        return [*clauses[:-1], f"{clauses[-1]} {gaps[-1]}"] if follow and len(gaps) > 2 else clauses
    return gaps[1:]


def _name(before: str, after: str) -> str:
    """What the sentence calls a price: `a $10 trip charge`, `a fee of $10` or `$1 per GJ for storage service`."""
    following = [each for each in names_in(after) if re.fullmatch(r"[\s)]*(?:per \w+ )?", after[: each.start()])]
    earlier = names_in(before)
    purpose = re.match(r" ?per \w+ for ((?:[a-z]+ ){1,2}service)\b", after)
    words = following[0][0] if following else purpose[1] if purpose else earlier[-1][0] if earlier else ""
    words = re.sub(r"(?i)^per \w+ ", "", words)
    return words[:1].upper() + words[1:]
