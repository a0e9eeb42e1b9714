"""Whether a customer is within a schedule's limits, and the quantities that a bill reports."""

import operator
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from tariff_pub.calc.billing.run import CannotPrice, MissingInput, PlanRun
from tariff_pub.calc.plan.records import Requirement
from tariff_pub.measures.units import Unit
from tariff_pub.measures.values import trimmed
from tariff_pub.measures.words import quantity_words

_BOUNDS = {
    "min": (operator.ge, "at least"),
    "max": (operator.le, "at most"),
    "above": (operator.gt, "more than"),
    "below": (operator.lt, "less than"),
}


@dataclass(frozen=True, slots=True)
class Reported:
    """Something shown beside the money: fuel in kind, or an entitlement."""

    id: str
    label: str
    value: Decimal
    unit: str


def unmet_limits(run: PlanRun) -> dict[int, str]:
    """A warning for each limit that the customer is outside, by the limit's place in the plan.

    A limit on something that was not given is not held against the customer.
    """
    unmet = {}
    for place, requirement in enumerate(run.plan.requirements):
        with suppress(MissingInput, CannotPrice):
            if message := _unmet(run, requirement):
                unmet[place] = message
    return unmet


def reported(run: PlanRun) -> Iterator[Reported]:
    """Each reported quantity whose inputs were given, unless it comes to nothing."""
    for measure in run.plan.reports:
        with suppress(MissingInput, CannotPrice):
            if value := run.number(measure.value):
                yield Reported(
                    measure.name, measure.label, trimmed(value / measure.unit.in_formulas, 3), str(measure.unit)
                )


def _unmet(run: PlanRun, requirement: Requirement) -> str | None:
    subject, schedule = requirement.subject, run.plan.name
    about = f"{subject.label} ({subject.name})"
    if subject.name in run.plan.inputs and subject.name not in run.given:
        # One month's volume is enough to show that the year is too large.
        if (
            run.plan.metering
            or subject.name != "annual_volume"
            or requirement.bound not in ("max", "below")
            or "volume" not in run.given
        ):
            return None
        value = Fraction(run.given["volume"])
    else:
        value = run.number(subject.value)
    limit = run.number(requirement.value)
    if requirement.bound == "is":
        return None if value == limit else f"{schedule} is open only where {about} is {'true' if limit else 'false'}."
    holds, words = _BOUNDS[requirement.bound]
    if holds(value, limit):
        return None
    return f"{schedule} requires {about} of {words} {_shown(limit, subject.unit)}, not {_shown(value, subject.unit)}."


def _shown(amount: Fraction, unit: Unit) -> str:
    return quantity_words(trimmed(amount / unit.in_formulas, 3), unit)
