"""Reads a charge's blocks or bands, and refuses gaps, overlaps and a missing open end."""

from decimal import Decimal

from tariff_pub.errors import Source, TariffError
from tariff_pub.formula.parser import parse_formula
from tariff_pub.formula.syntax import Formula
from tariff_pub.library.schema.document import BandSchema, BlockSchema
from tariff_pub.library.schema.fields import read_number
from tariff_pub.library.yaml.reader import KeyPath, YamlTree
from tariff_pub.measures.units import NO_UNIT, Unit, with_unit
from tariff_pub.measures.values import Value
from tariff_pub.model.charge import RateBand, RateBlock


def read_blocks(tree: YamlTree, place: KeyPath, typed: list[BlockSchema], unit: Unit) -> tuple[RateBlock, ...]:
    """The blocks of a charge in `unit`, each with the label that it prints under."""
    measure = Unit(unit.gas) if unit.gas else NO_UNIT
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
        if word == "over":
            blocks.append(
                RateBlock(None, block.label or _open_end(given[word], end, measure, source), block.label or "")
            )
            break
        size = _size(given[word], source)
        end = end + size if end is not None and isinstance(size, Decimal) else None
        words = size.text.replace("_", " ").replace("*", "×") if isinstance(size, Formula) else _amount(size, measure)
        blocks.append(RateBlock(size, block.label or f"{word.capitalize()} {words}", block.label or ""))
    return tuple(blocks)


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
    return with_unit(Value("number", number), measure)
