"""The unit of gas that a table states in a heading, a title, a column or a cell, and when it may be converted."""

import re
from collections.abc import Collection, Iterable
from fractions import Fraction
from functools import lru_cache

from tariff_pub.errors import TariffError
from tariff_pub.intake.tables.layout import column_name, heading_remark
from tariff_pub.intake.tables.rows import InputRow
from tariff_pub.intake.values.stated_units import stated_unit
from tariff_pub.measures.units import GAS, Unit, size_of

_VOLUME_WORDS = (
    *("volume", "consumption", "usage", "use", "billed volume", "billed usage", "billed consumption", "gas volume"),
    *("gas used", "gas usage", "gas consumption", "metered volume", "consommation", "vol", "quantity", "qty"),
)
_USUAL_UNITS = ("m3", "GJ", "MJ", "kWh", "MWh", "therms", "Dth", "MMBtu", "ccf", "Mcf", "hcf", "e3m3", "103m3")
# How billing systems head a column of volumes, the best first.
VOLUME_HEADINGS = (
    *_VOLUME_WORDS,
    *(f"{word} {unit}" for word in (*_VOLUME_WORDS, "billed", "") for unit in _USUAL_UNITS),
    *(f"{unit} {word}" for word in ("used", "billed") for unit in _USUAL_UNITS),
)
# Within a family a conversion is a definition. Between two it rests on a heating value, on the temperature and
# pressure at which the gas is measured, or on which Btu is meant, and only the utility knows those.
_FAMILIES = (
    {"m³", "10³m³", "10⁶m³"},
    {"cf", "ccf", "Mcf"},
    {"MJ", "GJ", "TJ", "PJ", "kWh", "MWh", "GWh"},
    {"Btu", "therm", "Dth", "MMBtu"},
)
_BILLING_CODES = {
    **dict.fromkeys(("hcf", "ccfs", "100 cf", "hundred cubic feet"), "ccf"),
    **dict.fromkeys(("thm", "thms"), "therm"),
    **dict.fromkeys(("dths", "dkt", "decatherm", "decatherms"), "Dth"),
    **dict.fromkeys(("cu m", "cu. m", "m**3", "mtq", "mètre cube", "mètres cubes"), "m³"),
    **dict.fromkeys(("cubic feet", "cu ft", "cu. ft"), "cf"),
}
# Measures of fuel that no book is billed in, or that mean different things to different people.
_OTHER_MEASURES = re.compile(
    r"(?:[kmns]|da)m[3³]|m{0,2}scf|[bk]cf|mmcf|[mk]btu|mdth|lit(?:re|er)s?|gal(?:lon)?s?|kg|lbs?|tonnes?|[kmg]cal",
    re.IGNORECASE,
)
_UNIT_COLUMN = re.compile(
    r"(?:(?:volume|vol|usage|consumption|gas|billing|billed|meter|read|quantity|qty)_?)?(?:uom|u_o_m|u_m)(?:_code)?"
    r"|(?:volume|vol|usage|consumption|gas|measure|measurement|quantity|qty)_?units?"
    r"|units?_?(?:of_?)?meas(?:ure|urement)?(?:_code)?|unit[ée]s?_de_mesure"
)
# These may as well hold an apartment's number or a count, so only their cells can tell.
_MAYBE_UNIT_COLUMN = re.compile(
    r"(?!\w*(?:demand|capacity|price|storage|mdq))"  # those are the units of something else
    r"\w*(?:unit[ée]?s?|uom|u_o_m|meas(?:ure|urement)?|mesure)(?:_?(?:code|cd|type|id|name|desc|description))?"
)
_IN_A_TITLE = re.compile(r"(?:\b(?:in|en)\s+|\b(?:units?|unités?|uom|measure)\s*[:=]\s*|[(\[])([^,;:()\[\]]+)", re.I)


@lru_cache(maxsize=1024)
def gas_unit(words: str) -> Unit | None:
    """The unit, if `words` name a measure of gas or a scale such as `000s`. One that we lack equals no other."""
    words = re.sub("(?i)^(?:in|en) ", "", words.strip().rstrip("."))
    if _OTHER_MEASURES.fullmatch(words):
        return Unit(words)
    unit = stated_unit(_BILLING_CODES.get(words.lower(), words))
    return unit if unit and (unit.kind in GAS or (not unit.dimensions and unit.numerator != "%")) else None


def is_measure(words: str) -> bool:
    """Whether `words` are a measure of gas and nothing else. A bare number, such as 1000, is not."""
    unit = gas_unit(words)
    return bool(unit and (unit.kind in GAS or _OTHER_MEASURES.fullmatch(words) or re.fullmatch("'?000'?s.*", words)))


def heading_unit(heading: str) -> str:
    """The unit of gas in a heading like `Jan (GJ)`, `Jan (billed GJ)`, `jan_gj` or `Therms`; or else ""."""
    remark = heading_remark(heading)
    if gas_unit(remark):
        return remark
    for words in (re.split(r"[\s,]+", remark), re.split(r"[\s_,]+", heading), column_name(heading).split("_")):
        # The longest run comes first, so that 1000 m3 is not taken for m3.
        runs = (" ".join(words[at : at + size]) for size in (3, 2, 1) for at in range(len(words) - size + 1))
        if found := next(filter(is_measure, runs), None):
            scaled = re.search(r"(?i)(?<![0-9])0{3}|thousand|million|millier", heading.replace(found, ""))
            return f"{scaled[0]} {found}" if scaled else found
    return ""


def title_unit(titles: Iterable[InputRow]) -> str:
    """The unit of gas that the rows above a table give, as in `Volumes in GJ` or `Unit: ccf`; or else ""."""
    for cell in (cell for row in titles for cell in row.cells):
        for phrase in (cell, *_IN_A_TITLE.findall(cell)):
            words = re.sub("(?i)^(?:in|en) ", "", phrase).split()
            scale = bool(words) and bool(re.fullmatch("(?i)thousands?|millions?|milliers?|'?000'?s?", words[0]))
            starts = (" ".join(words[:size]) for size in (3, 2, 1))
            if found := next((each for each in starts if is_measure(each)), None):
                return found
            if scale and any(map(is_measure, words)):
                return " ".join(words)
    return ""


def unit_columns(names: Collection[str]) -> dict[str, bool]:
    """The columns that may give the unit of each row's volume, and whether the heading leaves no doubt of it."""
    owned = {own for name in names if not _UNIT_COLUMN.fullmatch(f"{name}_unit") for own in own_unit_columns(name)}
    patterns = (_UNIT_COLUMN, _MAYBE_UNIT_COLUMN)
    found = [name for name in names if name not in owned and any(each.fullmatch(name) for each in patterns)]
    return {name: bool(_UNIT_COLUMN.fullmatch(name)) for name in found}


def own_unit_columns(name: str) -> tuple[str, ...]:
    """What a column is called that gives the unit of the column `name` alone."""
    words = ("unit", "units", "uom", "unit_of_measure")
    return tuple(f"{name}_{word}{ending}" for word in words for ending in ("", "_code", "_cd"))


def one_unit(stated: Iterable[str], heading: str) -> Unit | None:
    """The unit that all the statements about one cell agree on. None if there are none."""
    units = {words: gas_unit(words) or Unit(words) for words in stated if words}
    if len({unit.numerator for unit in units.values()}) > 1:
        both = " and in ".join(words[:40] for words in units)
        raise TariffError(f"{heading} is said to be in {both}. State one unit.")
    return max(units.values(), key=lambda unit: len(unit.per), default=None)


def exact_factor(stated: Unit, wanted: Unit, per: Collection[str] = ()) -> Fraction | None:
    """What turns an amount of gas in `stated` into `wanted`, or None where that is not exact and certain.

    `per` are the spans that one cell stands for anyway: in a row for one day, m³/day says the same as m³.
    """
    if stated.per not in ((), wanted.per, *((span,) for span in per)):
        return None
    pair = {stated.numerator, wanted.numerator}
    if len(pair) > 1 and not any(pair <= family for family in _FAMILIES):
        return None
    return size_of(stated.numerator) / size_of(wanted.numerator)
