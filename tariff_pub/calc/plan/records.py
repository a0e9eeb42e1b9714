"""A pricing plan: all that one schedule, zone and service need to be billed, with no reference left to look up.

The exact biller, the bulk biller and the site's calculator all run this. Its formulas are made of Number, Text and
Call (see formula/evaluate.py, plus "given" and the functions of daily values) and the leaves below.
"""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from typing import NamedTuple

from tariff_pub.errors import Source
from tariff_pub.formula.syntax import Expr, Number
from tariff_pub.measures.units import Unit
from tariff_pub.model.charge import Figure
from tariff_pub.model.inputs import Bound, Input
from tariff_pub.model.tax import Tax

BILLED_VOLUME = "volume.billed"  # defined where a metered volume is rounded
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


@dataclass(frozen=True, slots=True)
class Billed(Expr):
    """The money that these items, which come earlier in the plan, have put on the bill."""

    items: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class DatedRate(Expr):
    """The tax's rate on the day that is priced, for the zone or town that `key` gives. It is 0 where there is none."""

    tax: Tax
    key: Expr


class Flat(NamedTuple):
    """Makes a step one amount: its rate is in `unit`, and is due `times` over, however little of the step is used."""

    unit: Unit
    times: Expr


class PriceStep(NamedTuple):
    """The next `size` of the quantity at `rate`. The last step has no size and takes the rest."""

    size: Expr | None
    rate: Expr
    label: str = ""
    flat: Flat | None = None
    own_label: Expr | None = None  # gives the label for this customer, where that says more than the handbook's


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
    base: tuple[str, ...] | None = None  # the items that it is a percentage of
    round_blocks: bool = False
    end_month: bool = False  # the rates of the period's last day hold for all of it
    follows_use: bool = False  # its quantity is gas used in the period, which daily volumes can split
    own: bool = False  # it is the schedule's, and not a rider's

    def in_force(self, day: date) -> bool:
        """Whether its document is billed on that day."""
        return (self.starts or day) <= day <= (self.expires or day)


class Caution(NamedTuple):
    """A warning for a bill on which `condition` can be worked out and holds, while `item` is in force."""

    item: PlanItem
    condition: Expr
    message: str


class Measure(NamedTuple):
    """An input or quantity as a person sees it."""

    name: str
    label: str
    unit: Unit
    value: Expr


class MeterWorking(NamedTuple):
    """How the plan gets from the metered volume to the billed one, which is `product` before it is rounded."""

    metered_unit: Unit
    factors: tuple[Measure, ...]
    product: Expr
    billed: Expr
    unit: Unit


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
    taxes: tuple[PlanItem, ...] = ()
    cautions: tuple[Caution, ...] = ()
    metering: MeterWorking | None = None
    whole_months: bool = True

    def lacks_own_charges(self, billed: Collection[str]) -> bool:
        """Whether these items hold none of the schedule's own, or none at all if it has none."""
        own = [item.id for item in self.items if item.own] or [item.id for item in self.items]
        return not any(name in billed for name in own)

    @property
    def no_charge_warning(self) -> str:
        """What to say if it `lacks_own_charges`."""
        return f"no charge of {self.name} applies to the volume, zone, service and inputs given. Check them."
