"""The causes that lie in how the right rates were applied: proration, the period's days, units, inputs and rounding."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from decimal import Context
from fractions import Fraction
from functools import partial

from tariff_pub.calc.audit.causes import Cause, Suspect, Trial
from tariff_pub.calc.audit.rewrite import Reach, with_formula
from tariff_pub.calc.audit.wrong_rates import RightRates
from tariff_pub.calc.bulk.exact import Exact
from tariff_pub.calc.bulk.periods import Rounding
from tariff_pub.calc.bulk.ratios import Ratio, ratio_sum
from tariff_pub.calc.bulk.shares import BulkShare
from tariff_pub.calc.bulk.stretch import exact_sum
from tariff_pub.calc.bulk.timeline import RateChange, Timeline
from tariff_pub.calc.plan.records import ONE, ZERO, Variable
from tariff_pub.calc.plan.scope import PRORATED_MONTHS
from tariff_pub.formula.syntax import Expr, Number, call
from tariff_pub.measures.units import kind_of, size_of
from tariff_pub.measures.words import unit_words

PREVIOUS_READ = Cause("period", "period: from is the previous read date, and was not billed")
LAST_DAYS_RATES = Cause("proration", "proration: the last day's rates for the whole period")
ANY_ROUNDING = Cause("rounding", "rounding: charges rounded up or down to the cent", "range")

_DAYS, _VOLUME = Variable("days"), Variable("volume")
_MONTHS = {
    "whole months": Variable("months"),
    "one month whatever the days": ONE,
    "days ÷ 30": call("*", _DAYS, Number(Fraction(1, 30))),
    "days × 12 ÷ 365": call("*", _DAYS, Number(Fraction(12, 365))),
    "days ÷ the days of the month": call("/", _DAYS, Variable("month_days")),
}
_REACHES: dict[Reach, str] = {"all": "", "charges": ", for monthly charges only", "blocks": ", for block sizes only"}
_RATE_CHANGES: dict[RateChange, Cause] = {
    "prorate": Cause("proration", "proration: split by days at a change of rates"),
    "end_month": LAST_DAYS_RATES,
    "first_day": Cause("proration", "proration: the first day's rates for the whole period"),
}
_GAS_UNITS = ("m³", "ccf", "Mcf", "cf", "GJ", "therm", "Dth", "kWh")


def wrong_rules(right: RightRates) -> Iterator[Suspect]:
    """Each such cause that could bear on the class."""
    for find in (_prorations, _units, _flags, _roundings):
        yield from find(right)
    yield PREVIOUS_READ, Trial(right.timeline, shift=(1, 0))
    yield (
        Cause("period", "period: to is the next period's first day, and was not billed"),
        Trial(right.timeline, shift=(0, -1)),
    )
    yield Cause("period", "period: the day before from was billed too"), Trial(right.timeline, shift=(-1, 0))


def _swapping(right: RightRates, old: Sequence[Expr], new: Expr, reach: Reach = "all") -> Trial:
    return right.trial(partial(with_formula, old=old, new=new, reach=reach))


def _prorations(right: RightRates) -> Iterator[Suspect]:
    timeline = right.timeline
    for rule, cause in _RATE_CHANGES.items():
        if rule != timeline.rule:
            yield cause, Trial(Timeline(timeline.book, timeline.plan_of, rule))
    months = (Variable("months"), Variable(PRORATED_MONTHS))
    has_blocks = any(len(item.steps) > 1 for plan in right.plans.values() for item in plan.items)
    for reach in _REACHES if has_blocks else list(_REACHES)[:1]:
        for words, formula in _MONTHS.items():
            yield Cause("proration", f"proration: {words}{_REACHES[reach]}"), _swapping(right, months, formula, reach)


def _units(right: RightRates) -> Iterator[Suspect]:
    plan = list(right.plans.values())[-1]
    if "volume" not in plan.inputs:
        return
    factors = {
        Fraction(10) ** power: f"{'×' if power > 0 else '÷'} {10 ** abs(power):,}" for power in (1, 2, 3, -1, -2, -3)
    }
    given = plan.inputs["volume"].unit.numerator
    for other in (each for each in _GAS_UNITS if each != given and kind_of(each) == kind_of(given)):
        size, name = size_of(other) / size_of(given), unit_words(other)
        for factor, how in ((size, f"taken for {name}"), (1 / size, f"turned into {name}")):
            # Billing systems hold such a factor to a few digits.
            short = Context(prec=4).divide(factor.numerator, factor.denominator)
            for each in (factor, Fraction(short)):
                factors.setdefault(each, f"× {short:f}, as if {how}")
    for factor, words in factors.items():
        yield Cause("unit", f"unit: volume {words}"), _swapping(right, [_VOLUME], call("*", _VOLUME, Number(factor)))
    for name, value in ((own.name, own.value) for own in (plan.metering.factors if plan.metering else ())):
        if not isinstance(value, Number):  # a bare number could stand for something else in another formula
            yield Cause("unit", f"unit: volume billed without its factor {name}"), _swapping(right, [value], ONE)
    whole = call("round", _VOLUME, ZERO)
    yield Cause("rounding", "rounding: volume rounded to a whole number"), _swapping(right, [_VOLUME], whole)


def _flags(right: RightRates) -> Iterator[Suspect]:
    flags = {name: None for plan in right.plans.values() for name, each in plan.inputs.items() if each.kind == "flag"}
    for name in flags:
        for word, value in (("true", ONE), ("false", ZERO)):
            cause = Cause("input", f"wrong input: billed as if {name} were {word}")
            yield cause, _swapping(right, [Variable(name)], value)


def _roundings(right: RightRates) -> Iterator[Suspect]:
    ways: dict[str, Rounding] = {
        "only the total is rounded": _total_rounded,
        "each line is rounded, not each charge": _lines_rounded,
        "each block is rounded": _blocks_rounded,
        "fractions of a cent are cut off": partial(_each_charge, Ratio.toward_zero),
        "fractions of a cent are rounded up": partial(_each_charge, Ratio.ceil),
        "half a cent goes to the even cent": partial(_each_charge, Ratio.nearest_even),
    }
    for words, rounding in ways.items():
        yield Cause("rounding", f"rounding: {words}"), Trial(right.timeline, rounding)
    yield ANY_ROUNDING, Trial(right.timeline, partial(_each_charge, Ratio.floor), partial(_each_charge, Ratio.ceil))


def _each_charge(to_cents: Callable[[Ratio], Exact], charges: Sequence[BulkShare]) -> Exact:
    return exact_sum(to_cents(each.of(amount)) for each in charges for amount in each.price.rounded_apart)


def _total_rounded(charges: Sequence[BulkShare]) -> Exact:
    return ratio_sum(each.of(each.price.amount) for each in charges).nearest()


def _lines_rounded(charges: Sequence[BulkShare]) -> Exact:
    lines = defaultdict(list)
    for each in charges:
        lines[each.price.item.line].append(each)
    return exact_sum(map(_total_rounded, lines.values()))


def _blocks_rounded(charges: Sequence[BulkShare]) -> Exact:
    in_blocks = [each for each in charges if len(each.price.steps) > 1 and not each.price.item.minimum_of]
    blocks = (each.of(step.amount).nearest() for each in in_blocks for step in each.price.steps)
    return exact_sum((*blocks, *(each.cents for each in charges if each not in in_blocks)))
