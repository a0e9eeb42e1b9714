"""Each line of the bill, with the facts that its wording follows."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from tariff_pub.compose.notices.amounts import PrintedYear, YearPair
from tariff_pub.compose.notices.facts import ClassFacts
from tariff_pub.compose.notices.language import Language
from tariff_pub.compose.notices.rates import RatePair, exact_sum
from tariff_pub.measures.values import NIL, Value
from tariff_pub.model.book import LineRole

Direction = Literal["increase", "decrease", "none", "starts", "ends", "separated", "mixed"]


@dataclass(frozen=True, slots=True)
class NoticeLine:
    """What a template knows of a line. Amounts are for a year, as printed; they are blank with no customer to price.

    `started` and `ended` name charges that come or go while the line stays, and `split` those that are now billed in
    parts. `step` is the change in its only rate. `until` is when a part of it expires, or all of it if `temporary`.
    """

    id: str
    label: str
    direction: Direction
    rates: tuple[RatePair, ...] = ()
    role: LineRole | None = None
    has_one_charge: bool = False
    old: str = ""
    new: str = ""
    change: str = ""
    effect: str = ""
    was_credit: bool = False
    is_credit: bool = False
    started: str = ""
    ended: str = ""
    split: str = ""
    step: str = ""
    until: str = ""
    temporary: bool = False


@dataclass(frozen=True, slots=True)
class Supply:
    """The price of the gas itself, its adjustment and their sum. `until` is the adjustment's last day."""

    rate: RatePair
    adjustment: RatePair
    together: RatePair
    until: str


def billed_lines(facts: ClassFacts, year: YearPair, printed: PrintedYear, language: Language) -> Iterator[NoticeLine]:
    """Each line on a customer's bill, with its rates and its amounts for the year."""
    for name in year.cents:
        if name in facts.span.new.book.lines:
            rates = [pair for pair in facts.rates if pair.line == name and pair.charge in year.before | year.after]
            yield with_amounts(line_of(facts, name, rates, language), year, printed)


def with_amounts(line: NoticeLine, year: YearPair, printed: PrintedYear) -> NoticeLine:
    """Adds a year's amounts to a line. They, and not its rates, then say which way it goes."""
    before, after = year.cents[line.id]
    direction: Direction = "increase" if after > before else "decrease" if after < before else "none"
    if line.direction in ("starts", "ends", "separated") and before != after and not (before and after):
        direction = line.direction
    old, new, change, effect = (printed[line.id, name] for name in ("old", "new", "change", "effect"))
    line = replace(line, old=old, new=new, change=change, effect=effect)
    return replace(line, direction=direction, was_credit=before < 0, is_credit=after < 0)


def changed_lines(facts: ClassFacts, rates: Sequence[RatePair], language: Language) -> Iterator[NoticeLine]:
    """The lines on which any of `rates` changes, each with just those. Rates with no line come last."""
    for name in (*facts.span.new.book.lines, ""):
        own = [pair for pair in rates if pair.line == name]
        if changed := tuple(pair for pair in own if pair.differs):
            yield replace(line_of(facts, name, own, language), rates=changed)


def line_of(facts: ClassFacts, name: str, rates: Sequence[RatePair], language: Language) -> NoticeLine:
    """The line of that id, as far as these rates of it tell."""
    # A rate that is not on record on one side cannot be said to start or end.
    was = {pair.charge: pair for pair in rates if pair.old.amount != 0 or not pair.is_on_record}
    now = {pair.charge: pair for pair in rates if pair.new.amount != 0 or not pair.is_on_record}
    moved = [pair for pair in rates if pair.differs]
    lasting = [pair for pair in moved if pair.old.amount and pair.new.amount]  # one that is withdrawn has not gone down
    rises = {pair.change > 0 for pair in lasting or moved if pair.change}
    direction: Direction = "mixed" if len(rises) > 1 else "increase" if True in rises else "decrease"
    if not was and now and all(pair.whole for pair in now.values()):
        direction = "separated"
    elif bool(was) != bool(now):
        direction = "starts" if now else "ends"
    elif not rises:
        direction = "none"

    def named(labels: Iterable[str]) -> str:
        return language.listed(map(language.say, dict.fromkeys(filter(None, labels))))

    def only_in(one: dict[str, RatePair], other: dict[str, RatePair]) -> str:
        kept = {pair.label for pair in other.values()}
        alone = (pair for key, pair in one.items() if key not in other and pair.label not in kept and not pair.whole)
        return named(pair.label for pair in alone) if other else ""

    step = moved[0].change if len(moved) == 1 else None
    ends = {day for pair in rates if pair.new.amount for day in pair.ends or [None]}
    line = facts.span.new.book.lines.get(name)
    return NoticeLine(
        id=name,
        label=language.say(line.label if line else "Other rates"),
        direction=direction,
        rates=tuple(rates),
        role=line.role if line else None,
        has_one_charge=len({pair.charge for pair in facts.rates if pair.line == name and pair.is_on_record}) == 1,
        started=only_in(now, was),
        ended=only_in(was, now),
        split=named(pair.whole for pair in rates),
        step=language.rate(step.copy_abs(), moved[0].unit) if step else "",
        until=_last_days(rates, language),
        temporary=len(ends) == 1 and None not in ends,
    )


def _last_days(rates: Sequence[RatePair], language: Language) -> str:
    return language.listed(map(language.day, sorted({day for pair in rates if pair.new.amount for day in pair.ends})))


def gas_supply(facts: ClassFacts, billed: frozenset[str], language: Language) -> Supply | None:
    """The price of gas with its adjustment, for the notice's table of the two.

    None unless there are both, and each is one price for all gas, so that they can be added.
    """
    lines = facts.span.new.book.lines
    own = [pair for pair in facts.rates if pair.line and pair.charge in billed and lines[pair.line].role]
    supply = [pair for pair in own if lines[pair.line].role == "supply"]
    adjustment = [pair for pair in own if pair not in supply]
    if not supply or not adjustment:
        return None
    if any(pair.variant or pair.change is None or pair.unit != supply[0].unit for pair in own):
        return None

    def summed(pairs: list[RatePair]) -> RatePair:
        return replace(supply[0], old=_sum([each.old for each in pairs]), new=_sum([each.new for each in pairs]))

    return Supply(summed(supply), summed(adjustment), summed(own), _last_days(adjustment, language))


def _sum(values: list[Value]) -> Value:
    numbers = [value.number for value in values if value.number is not None]
    return Value("number", exact_sum(*numbers)) if numbers else NIL
