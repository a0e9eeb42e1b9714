"""A pricing plan: all that one schedule, zone and service need to be billed, with no reference left to look up.

The exact biller, the bulk biller and the site's calculator all run this. Its formulas are made of Number, Text and
Call (see formula/evaluate.py, plus "given" and the functions of daily values) and the three leaves below.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from typing import NamedTuple

from tariff_pub.errors import Source
from tariff_pub.formula.syntax import Expr, Number
from tariff_pub.measures.units import Unit
from tariff_pub.model.charge import Figure
from tariff_pub.model.inputs import Bound, Input

ZERO, ONE = Number(Fraction(0)), Number(Fraction(1))


@dataclass(frozen=True, slots=True)
class Variable(Expr):
    """The value given for this name, or else the plan's definition of it. With neither, the bill is refused."""

    name: str


@dataclass(frozen=True, slots=True)
class Rate(Expr):
    """A figure of the edition. A percentage's `value` is already a fraction of one."""

    value: Fraction
    figure: Figure


@dataclass(frozen=True, slots=True)
class Refusal(Expr):
    """A bill that comes to this is refused."""

    message: str


class PriceStep(NamedTuple):
    """The next `size` of the quantity at `rate`. The last step has no size and takes the rest."""

    size: Expr | None
    rate: Expr
    label: str = ""


@dataclass(frozen=True, slots=True)
class PlanItem:
    """One charge. It applies if the date is within `starts` and `expires`, `when` holds, and `quantity` is not 0.

    It then comes to `scale * times * sum(step quantity * step rate)`: money, or gas if `in_kind`. Only the steps that
    the quantity reaches are priced. With `minimum_of` it is billed only as far as it exceeds the items before it on
    those lines. With `missing` it is left out, and that text is a warning.
    """

    id: str
    label: str
    line: str
    unit: Unit
    quantity_unit: str
    when: Expr
    quantity: Expr
    times: Expr
    steps: tuple[PriceStep, ...]
    scale: Fraction
    source: Source
    in_kind: bool = False
    starts: date | None = None
    expires: date | None = None
    minimum_of: tuple[str, ...] = ()
    missing: str = ""

    def in_force(self, day: date) -> bool:
        """Whether its document is billed on that day."""
        return (self.starts or day) <= day <= (self.expires or day)


class Measure(NamedTuple):
    """An input or quantity as a person sees it."""

    name: str
    label: str
    unit: Unit
    value: Expr


class Requirement(NamedTuple):
    """A limit on who may take the schedule."""

    subject: Measure
    bound: Bound
    value: Expr


@dataclass(frozen=True, eq=False)
class Plan:
    """All that it takes to bill one schedule in one zone and service.

    `inputs` are those that this plan can use. `definitions` hold their defaults, and the quantities.

    Every run also supplies days, month_days, months, month ("jan" ...) and year_end.
    """

    schedule: str
    name: str
    zone: str | None
    service: str | None
    inputs: Mapping[str, Input]
    definitions: Mapping[str, Expr]
    items: tuple[PlanItem, ...]
    requirements: tuple[Requirement, ...]
    reports: tuple[Measure, ...]
    warnings: tuple[str, ...]
