"""A price as a document prints it, with what the words around it say: its name, unit, block, season and class."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from tariff_pub.importers.handbook.charges.charge_words import NAMES_A_CHARGE, class_in, name_key, names_in, unnumbered
from tariff_pub.importers.handbook.charges.price_units import Clue, states_gas, unit_of, without_units
from tariff_pub.importers.handbook.charges.seasons import PrintedSeason, season_in
from tariff_pub.importers.handbook.charges.tier_labels import Tier, tier_in
from tariff_pub.importers.handbook.particulars import dates_itself
from tariff_pub.importers.handbook.titles import name_in_heading
from tariff_pub.intake.values.mentions import Mention
from tariff_pub.measures.units import Unit

_LONGEST_LEAD = 100
_ALL_GAS = re.compile(r"\b(?:for |on )?(?:all|each|every)\b.*", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Conventions:
    """What holds for a whole document. `gas` is its measure of gas, if it uses only one."""

    decimal_mark: str | None
    gas: str
    seasons: Mapping[str, tuple[int, ...]]
    title: str


@dataclass(frozen=True, slots=True)
class Surroundings:
    """What stands above a table or a paragraph: the open headings, outermost first, and the lines since the last."""

    conventions: Conventions
    headings: tuple[str, ...] = ()
    leads: tuple[str, ...] = ()

    @property
    def title(self) -> str:
        """The document's title, which is the furthest of its headings."""
        return self.conventions.title

    @property
    def above(self) -> list[str]:
        """The lines that may introduce a price, nearest first: short ones, and sentences that end in a colon."""
        leads = [each for each in self.leads[::-1][:3] if len(each) <= _LONGEST_LEAD or each.endswith(":")]
        return [*(each.rpartition(". ")[2] for each in leads), *self.headings[::-1]]


@dataclass(eq=False, slots=True)
class Price:
    """One printed price. `mention` is None for a dash, and `reference` is set once it has become a figure."""

    mention: Mention | None
    place: int
    label: str  # the words of its own row or clause
    group: str = ""  # those of the rows just above it that have no price
    column: str = ""  # its column's heading, where that tells it from others in its row
    heading: str = ""  # the nearest one above it
    lane: int = 0  # which of its table's columns of prices it is in
    listed: bool = True  # it stands in a table or on a line of its own, and not in running text
    tabled: bool = False  # it has a cell of its own
    unit: Unit = field(default_factory=Unit)
    evidence: str = ""
    per_gas_stated: bool = False
    name: str = ""
    named_itself: bool = False
    qualifier: str = ""  # words of its own that only narrow a name from above
    conditions: str = ""  # the words in which a condition on it would stand
    tier: Tier | None = None
    season: PrintedSeason | None = None
    classes: dict[str, str] = field(default_factory=dict)  # by where each is named: "heading", "row" or "column"
    summed: bool = False  # a printed total shows that it is part of what every customer pays
    flat: bool = False  # it is the sum for a whole first block
    doubts: list[str] = field(default_factory=list)
    guessed: bool = False  # its unit is too unsure for it to be billed
    unplaced: bool = False  # it may well belong to another schedule
    reference: str = ""

    @property
    def number(self) -> Decimal | None:
        """Its amount, or None for a dash."""
        return self.mention.number if self.mention else None

    def doubt(self, why: str) -> None:
        """Lists it for a person to check."""
        if why and why not in self.doubts:
            self.doubts.append(why)


def describe(price: Price, setting: Surroundings, own_name: str = "") -> None:
    """Reads a price's block, season, class and name from its label, and then from what stands above it."""
    mark = setting.conventions.decimal_mark
    price.tier, label = tier_in(price.label, mark)
    group, column = price.group, price.column
    if price.tier is None and len(group) <= _LONGEST_LEAD:
        price.tier, group = tier_in(group, mark)
    if price.tier is None and (in_column := tier_in(column, mark))[0] and in_column[0].measure:
        (price.tier, column), price.lane = in_column, 0
    above = [each for each in setting.above if len(each) <= _LONGEST_LEAD]
    seasons, (label, column, group, *above) = zip(*map(season_in, (label, column, group, *above)), strict=True)
    if season := next(filter(None, seasons), None):
        price.season = season._replace(months=season.months or setting.conventions.seasons.get(season.name, ()))
    own_class, label = class_in(label)
    outer_class = next(filter(None, (class_in(each)[0] for each in (group, *above))), "")
    label, group, column = (unnumbered(each) for each in (label, class_in(group)[1], column))
    # A column headed "Delivery charge" names its prices. One headed "North" only tells them apart.
    column_names = bool(NAMES_A_CHARGE.search(class_in(column)[1]) and name_key(column)) and not re.search(
        r"\d{4}|year", column, re.IGNORECASE
    )
    column = column if column_names or name_key(without_units(column)) or class_in(column)[0] else ""
    price.classes = {"heading": outer_class, "row": own_class, "column": "" if column_names else column}
    if not price.listed or own_name:
        price.name, price.named_itself = own_name or _name_above(group, setting), bool(own_name)
    elif NAMES_A_CHARGE.search(label) and name_key(label) and not _is_a_code(label):
        price.name, price.named_itself = " – ".join(filter(None, (label, column * column_names))), True
    else:
        price.name = column if column_names else _name_above(group, setting)
        price.qualifier = label if name_key(without_units(_ALL_GAS.sub("", label))) else ""
    price.heading = "".join(setting.headings[-1:])
    nearest = setting.above[:1] if not price.named_itself else [each for each in setting.above[:1] if len(each) < 50]
    price.conditions = "\n".join((label, group, column, price.name, *nearest, price.heading))


def read_unit(price: Price, money: str, clues: Sequence[Clue], setting: Surroundings) -> None:
    """Gives a described price its unit. `clues` are its own cell's, row's and column's; the headings follow."""
    if money == "%":
        price.unit, price.evidence = Unit("%"), clues[0].where
        return
    far = [Clue("heading", each) for each in (price.group, *setting.above, setting.title) if each]
    name = f"{price.name} {price.qualifier}".strip()
    reading = unit_of(price.mention, money, [*clues, *far], name, setting.conventions.gas)
    price.unit, price.evidence, price.per_gas_stated = reading.unit, reading.evidence, states_gas(list(clues))
    price.guessed = bool(reading.doubt) and not (reading.evidence == "name" and reading.unit.per == ("month",))
    price.doubt(reading.doubt)
    if price.mention and len(price.mention.readings) > 1 and "," in price.mention.text:
        price.doubt(f"{price.mention.text} was read as {price.mention.number}, not {price.mention.readings[1]}.")


def _is_a_code(label: str) -> bool:
    """`Rate GS` names a schedule, and not a rate."""
    name = name_in_heading(label)
    return name is not None and not name.title and not name.is_rider


def _name_above(group: str, setting: Surroundings) -> str:
    """The nearest line above that names a charge; or else the nearest short one."""
    lines = []
    for line in (each for each in (group, *setting.above) if each and not dates_itself(each)):
        named = names_in(line)
        is_sentence = len(line) > _LONGEST_LEAD or bool(re.search(r"\b(?:shall|will|is|are)\b|\.$", line))
        words = (named[0][0] if named else "") if is_sentence else line
        lines.append(unnumbered(class_in(season_in(words)[1])[1]))
    named_lines = [each for each in lines if NAMES_A_CHARGE.search(each)]
    return next((each for each in (*filter(name_key, named_lines), *named_lines, *lines) if each), "")
