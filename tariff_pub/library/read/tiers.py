"""Reads a charge's blocks or bands, and refuses gaps, overlaps and a missing open end."""

from decimal import Decimal

from tariff_pub.errors import Source, TariffError
from tariff_pub.formula.parser import parse_formula
from tariff_pub.formula.syntax import Formula
from tariff_pub.library.schema.document import BandSchema, BlockSchema
from tariff_pub.library.schema.fields import read_number
from tariff_pub.library.yaml.reader import KeyPath, YamlTree
from tariff_pub.measures.units import Unit, whole_money
from tariff_pub.measures.words import quantity_words
from tariff_pub.model.charge import RateBand, RateBlock, block_measure


def read_blocks(tree: YamlTree, place: KeyPath, typed: list[BlockSchema], unit: Unit) -> tuple[RateBlock, ...]:
    """The blocks of a charge in `unit`, each with the label that it prints under."""
    measure = block_measure(unit)
    blocks: list[RateBlock] = []
    end: Decimal | None = Decimal(0)  # None once a size depends on the customer
    for index, block in enumerate(typed):
        source = tree.source(*place, index)
        word = "over" if index == len(typed) - 1 else "next" if index else "first"
        given = {key: text for key in ("first", "next", "over") if (text := getattr(block, key)) is not None}
        if list(given) != [word]:
            if word == "over" and "over" not in given:
                start = "rest" if end is None else end
                raise TariffError(f"the blocks have no open end. Make the last one `over: {start}`.", source)
            raise TariffError(f"this block needs `{word}`: blocks run first, next, ..., over.", source)
        flat_unit = _flat_unit(block, word, unit, source)
        if word == "over":
            label = _open_end(given[word], end, measure, source)
            label += " a day" if end and blocks[0].per_day else ""
            blocks.append(RateBlock(None, block.label or label, block.label or ""))
            break
        size, per_day = _size(given[word], source), block.per == "day"
        adds_up = isinstance(size, Decimal) and (not blocks or blocks[0].per_day == per_day)
        end = end + size if end is not None and isinstance(size, Decimal) and adds_up else None
        words = size.text.replace("_", " ").replace("*", "×") if isinstance(size, Formula) else _amount(size, measure)
        label = f"{word.capitalize()} {words}{' a day' if per_day else ''}{' or less' if flat_unit else ''}"
        blocks.append(RateBlock(size, block.label or label, block.label or "", per_day, flat_unit))
    return tuple(blocks)


def _flat_unit(block: BlockSchema, word: str, unit: Unit, source: Source) -> Unit | None:
    if (block.rate is None) == (block.amount is None):
        raise TariffError("a block needs a `rate`, or else a flat `amount`. Give one of them.", source)
    if block.amount is None:
        return None
    if word != "first" or unit.kind != "money":
        raise TariffError("only the first block of a price can be a flat `amount`. Give this one a `rate`.", source)
    return Unit(whole_money(unit.numerator), ("month",))


def _size(text: str, source: Source) -> Decimal | Formula:
    if text.startswith("="):
        return parse_formula(text, source, "bill")
    if (size := _number(text, source)) <= 0:
        raise TariffError("a block's size must be above zero. Correct it, or remove the block.", source)
    return size


def _open_end(text: str, end: Decimal | None, measure: Unit, source: Source) -> str:
    if end is None:
        if text != "rest":
            raise TariffError("a block above has a formula for its size, so write `over: rest` here.", source)
        return "All the rest"
    if text != "rest" and (start := _number(text, source)) != end:
        limits = f"starts at {_amount(start, measure)}, but the blocks above end at {_amount(end, measure)}"
        raise TariffError(f"the last block {limits}. Make them meet.", source)
    return f"Over {_amount(end, measure)}"


def read_bands(tree: YamlTree, place: KeyPath, typed: list[BandSchema], unit: Unit) -> tuple[RateBand, ...]:
    """The bands of a charge, whose limits are in `unit`."""
    measure = Unit(unit.numerator)
    bands: list[RateBand] = []
    for index, band in enumerate(typed):
        source = tree.source(*place, index)
        high = band.below if band.to is None else band.to
        if band.below is not None and band.to is not None:
            raise TariffError("a band ends with `below` or with `to`. Remove one.", source)
        if high is not None and high <= band.from_:
            raise TariffError("this band ends before it starts. Correct its limits.", source)
        if bands and (bands[-1].high != band.from_ or bands[-1].includes_high):
            fault = "leaves a gap after" if bands[-1].high is not None and bands[-1].high < band.from_ else "overlaps"
            raise TariffError(f"this band {fault} the one above. End that one with `below: {band.from_}`.", source)
        low = _amount(band.from_, measure)
        link = "to under" if band.to is None else "to"
        label = f"{low} or more" if high is None else f"{low} {link} {_amount(high, measure)}"
        bands.append(RateBand(band.from_, high, band.to is not None, band.label or label, band.label or ""))
    return tuple(bands)


def _number(text: str, source: Source) -> Decimal:
    try:
        return read_number(text)
    except TariffError as error:
        raise TariffError(error.at(source)) from None


def _amount(number: Decimal, measure: Unit) -> str:
    return quantity_words(number, measure)
