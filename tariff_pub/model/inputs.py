"""What a bill needs to know about a customer, and the limits on who may take a schedule."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from tariff_pub.errors import Source
from tariff_pub.formula.syntax import Formula
from tariff_pub.measures.units import Unit

InputKind = Literal["number", "flag", "choice", "daily"]
Bound = Literal["min", "max", "above", "below", "is"]

# Names that every bill supplies. A library may not declare them.
VOLUMES = ("volume", "daily_volume", "annual_volume")
CALENDAR = ("days", "month_days", "months", "month", "year_end")
CHOICES = ("schedule", "zone", "service", "season")
HEAT_VALUE = "heat_value"  # the input that converts between volume and energy


@dataclass(frozen=True, slots=True)
class Input:
    """Something that a bill needs to know about the customer.

    Given with `--set`. With no default it is required, but only by a bill that comes to use it.
    """

    name: str
    label: str
    kind: InputKind
    unit: Unit
    source: Source
    default: Formula | None = None
    options: Mapping[str, str] = field(default_factory=dict)
    signed: bool = False


class Quantity(NamedTuple):
    """A named step between the inputs and a charge. A reported one is shown under the bill."""

    name: str
    label: str
    unit: Unit
    formula: Formula
    report: bool = False


class Limit(NamedTuple):
    """One bound on an input or a quantity."""

    name: str
    bound: Bound
    value: Formula
