"""Works out a price's unit from the nearest words that state one, and says so where they are too weak to tell."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from tariff_pub.importers.handbook.charges.charge_words import DEMANDS, FIXED, ONE_OFF, VOLUMETRIC
from tariff_pub.intake.values.mentions import GAS_WORDS, Mention
from tariff_pub.measures.units import Unit, parse_unit
from tariff_pub.measures.values import places_of

# Ways to write a measure of gas that a book's `unit` does not take.
_SPELT_OUT = {
    "Mcf": r"(?:1,?000|(?:one )?thousand) (?:cubic feet|cu\.? ?ft\.?|cf)",
    "ccf": r"(?:100|(?:one )?hundred) (?:cubic feet|cu\.? ?ft\.?|cf)",
    "cf": r"cubic f(?:ee|oo)t|cu\.? ?ft\.?",
    "Dth": r"deca-?therms?|Dths|Dt|Dk",
    "therm": r"thms?|(?-i:TH)",
}
MEASURE = rf"(?:{GAS_WORDS}|(?:{'|'.join(_SPELT_OUT.values())})(?![a-z]))"
_PERIODS = {
    "month": r"(?:monthly )?billing (?:period|cycle|month)|(?:calendar |(?:30|thirty)[- ]day )?month"
    r"|mo|(?:monthly )?bill",
    "day": "day|d",
    "year": "year|annum|yr",
}
# A bill is for one of these, so they add nothing to a unit.
_SITE = r"(?:\w+ ){0,2}?(?:meter|customer|account|premises?|site|(?:service|delivery) point|location)s?(?: meter)?"
_PER = re.compile(
    rf"(?:(?P<firm>\bper[ -]| ?/ ?)|\b(?:for |on )?(?:each|every) |\ban? (?=month|day|year))"
    rf"(?:(?:[a-z]+ )??(?P<gas>{MEASURE})|(?P<period>{'|'.join(_PERIODS.values())})\b|(?P<site>{_SITE})\b"
    r"|(?<=per )(?P<thing>(?!(?:cent|the|per|section)\b)[a-z]{2,}|\d[\d,]* \w+))",
    re.IGNORECASE,
)
_LINK = re.compile(r"\)?,? ?\(?(?:of(?: [\w-]+){1,4}? ?)?(?:net,? )?", re.IGNORECASE)
_OF_GAS = re.compile(rf"{MEASURE}(?: (?:used|usage|delivered|consumed|or less))? \(?$", re.IGNORECASE)
_MEASURE = re.compile(rf"(?<![a-z]){MEASURE}", re.IGNORECASE)
_MONEY = re.compile(
    r"(?:US)?[$£€](?! ?\(?[.\d])|(?<![\d ])\s*¢|^¢|\b(?:cents|pence|dollars)\b|(?<![\w/.])(?:p|ct?)(?=/| per )",
    re.IGNORECASE,
)
_ADVERBS = {"month": r"\bmonthly\b", "day": r"\bdaily\b(?!-)", "year": r"\b(?:annual|yearly)\b"}
_FINE_PLACES = 3  # a price with as many decimals is seldom a sum for a month


class Clue(NamedTuple):
    """Words that may state a price's unit, and where they stand: "cell", "row", "column", "sentence" or "heading"."""

    where: str
    text: str


class UnitReading(NamedTuple):
    """A unit, where it was found, and why a person should check it, if they should."""

    unit: Unit
    evidence: str
    doubt: str = ""


class _StatedUnit(NamedTuple):
    gas: str = ""
    period: str = ""
    thing: str = ""


def measure_in(text: str) -> str:
    """The symbol of the first measure of gas that the text names, or nothing."""
    found = _MEASURE.search(text)
    if not found:
        return ""
    spelt = (symbol for symbol, words in _SPELT_OUT.items() if re.fullmatch(words, found[0], re.IGNORECASE))
    return next(spelt, None) or parse_unit(found[0]).numerator


def measures_in(text: str) -> list[str]:
    """Each measure of gas that the text names."""
    return [measure_in(found[0]) for found in _MEASURE.finditer(text)]


def money_in(text: str) -> str:
    """The money that a heading or label names with no amount, as in `Rate (¢)` or `$ per month`."""
    found = _MONEY.search(text)
    return parse_unit(re.sub("(?i)^c$", "¢", found[0].strip())).numerator if found else ""


def without_units(text: str) -> str:
    """The words of a label that do not state its unit."""
    bare = _PER.sub(lambda found: found[0] if found["thing"] else " ", _MONEY.sub(" ", text))
    return " ".join(re.sub(r"\(\s*\)", "", bare).split())


def unit_of(mention: Mention | None, money: str, clues: list[Clue], name: str, usual_gas: str) -> UnitReading:
    """The unit of a price in `money`. `clues` are nearest first, and the first is what follows the price itself.

    `name` is what the charge is called, and `usual_gas` the document's one measure of gas, if it has only one.
    """
    number = mention.number if mention else Decimal(0)
    is_fine = places_of(number.normalize()) >= _FINE_PLACES or money in ("¢", "p", "ct")
    is_fixed = bool(FIXED.search(name)) and not VOLUMETRIC.search(name)
    near = [each for each in clues if each.where != "heading"]
    # A row such as "Next 400 therms" prices gas, whatever a heading says about months.
    counted = next((measure_in(each.text) for each in near if each.where == "row" and measure_in(each.text)), "")
    if any(found["site"] for each in near for found in _PER.finditer(each.text)):
        counted = ""  # "per customer": the gas only says which customers
    for index, clue in enumerate(clues):
        stated = _stated(clue.text, at_start=index == 0)
        far = clue.where in ("column", "heading")
        if stated.gas and not (far and is_fixed and not is_fine):
            period = stated.period or _period_of_demand(name, clues)
            return _reading(money, (stated.gas, period), clue, _rival_gas(stated.gas, clues[index + 1 :], near))
        if stated.thing and not far:
            if stated.thing[0].isdigit():
                return UnitReading(Unit(money), clue.where, f"It is per {stated.thing}, which is no unit of a book.")
            return _reading(money, (stated.thing, stated.period), clue, "")
        period = stated.period or ("" if far else _adverb(clue.text, name))
        # "Standing charge (p/day)" is as plain over a column as in a row, though pence are seldom a sum for a period.
        is_unlikely = counted or ONE_OFF.search(name) or (is_fine and not (is_fixed and clue.where == "column"))
        if period and not (far and is_unlikely):
            if not stated.period and (counted or is_fine) and not is_fixed:
                continue  # "Monthly delivery charge" may well be a price of gas
            unsure = clue.where == "heading" and not is_fixed
            return _reading(money, (period,), clue, "Only a heading says that it recurs." * unsure)
    return _implied(money, clues, name, counted, usual_gas, is_fine, is_fixed, number)


def _implied(
    money: str,
    clues: list[Clue],
    name: str,
    counted: str,
    usual_gas: str,
    is_fine: bool,
    is_fixed: bool,
    number: Decimal,
) -> UnitReading:
    """Where no words say "per": from the gas that the row counts, a heading such as "Monthly rates", or the name."""
    far = next(((each, period) for each in clues[1:] if (period := _adverb(each.text, ""))), None)
    if counted and not (is_fixed and not is_fine):
        if counted == "cf":
            return UnitReading(Unit(money), "row", "The row counts cubic feet, but not how many the price is for.")
        bounded = any(
            re.search("[<>≤≥]|under|less than|below", each.text, re.IGNORECASE) for each in clues if each.where == "row"
        )
        doubt = f"Its row counts {counted}, but that may only say which customers pay it." * (bounded and not is_fine)
        return UnitReading(Unit(money, (counted,)), "row", doubt)
    if ONE_OFF.search(name) and not is_fine:
        return UnitReading(Unit(money), "name")
    if is_fixed and far:
        return UnitReading(Unit(money, (far[1],)), far[0].where)
    if is_fixed and not is_fine:
        return UnitReading(Unit(money, ("month",)), "name", "No period is stated. It is taken to be monthly.")
    if VOLUMETRIC.search(name) and usual_gas and not DEMANDS.search(name) and (is_fine or abs(number) < 10):
        return UnitReading(Unit(money, (usual_gas,)), "name", f"No unit is stated. The document's is {usual_gas}.")
    return UnitReading(Unit(money), "", "Nothing says what it is charged for: each month, each unit of gas, or once.")


def states_gas(clues: list[Clue]) -> bool:
    """Whether the price's own cell, row or sentence says in so many words that it is for each unit of gas."""
    near = [each for each in clues if each.where not in ("column", "heading")]
    return any(_stated(each.text, at_start=index == 0).gas for index, each in enumerate(near))


def _reading(money: str, per: tuple[str, ...], clue: Clue, doubt: str) -> UnitReading:
    return UnitReading(parse_unit("/".join(filter(None, (money, *per)))), clue.where, doubt)


def _stated(text: str, at_start: bool) -> _StatedUnit:
    """What the first run of phrases such as "per meter, per month" says. `at_start`, it must open the text."""
    for chain in _chains(text):
        if at_start and not re.fullmatch(r"[\s,()*]*(?:net|charge|fee|credit)?[\s,(]*", text[: chain[0].start()]):
            break
        gas = next((measure_in(each["gas"]) for each in chain if each["gas"]), "")
        # In "$1.25 per Mcf each month" and "first 100 Mcf per month", the month is the block's and not the price's.
        periods = [each for each in chain if each["period"] and (each["firm"] or not gas)]
        if periods and periods[0] is chain[0] and _OF_GAS.search(text[: chain[0].start()]):
            periods = periods[1:]
        symbols = (
            key for each in periods for key, words in _PERIODS.items() if re.fullmatch(f"(?i){words}", each["period"])
        )
        thing = next((each["thing"] for each in chain if each["thing"]), "")
        if any(stated := _StatedUnit(gas, next(symbols, ""), thing if _only_counts(thing) else "")):
            return stated
    return _StatedUnit()


def _only_counts(word: str) -> bool:
    """Whether it names things such as hours or meters, and no money or gas."""
    return not word.isalpha() or parse_unit(word).kind == "count"


def _chains(text: str) -> Iterator[list[re.Match[str]]]:
    chain: list[re.Match[str]] = []
    for found in _PER.finditer(text):
        if chain and not _LINK.fullmatch(text[chain[-1].end() : found.start()]):
            yield chain
            chain = []
        chain.append(found)
    if chain:
        yield chain


def _adverb(text: str, name: str) -> str:
    """The period in a name such as `Monthly charge`. `Annual use` says nothing of a price."""
    for period, word in _ADVERBS.items():
        pattern = rf"{word}(?! (?:use|usage|volume|consumption|quantit|throughput|demand of|contract))"
        if re.search(pattern, text, re.IGNORECASE) and (
            not name or len(text) < 90 or re.search(word, name, re.IGNORECASE)
        ):
            return period
    return ""


def _period_of_demand(name: str, clues: list[Clue]) -> str:
    """`Annual capacity charge (per Dth)` is for each Dth and year."""
    return _adverb(name, "") if DEMANDS.search(name) and "daily" not in name.lower() else ""


def _rival_gas(gas: str, further: list[Clue], near: list[Clue]) -> str:
    others = {_stated(each.text, at_start=False).gas for each in further if each in near} - {"", gas}
    return f"It is read as per {gas}, but its row or column says per {min(others)}." if others else ""
