"""A tax that is added to the bill's total. Governments set it, not orders, so it has dates of its own."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from tariff_pub.errors import Source
from tariff_pub.model.charge import Charge

EVERYONE = ""  # the key of the rates of a tax that does not vary by zone or town


class TaxRate(NamedTuple):
    """A rate from its first day until the next one's. With no `starts` it always held; with no `rate` it is over."""

    starts: date | None
    rate: Decimal | None
    source: Source


@dataclass(frozen=True, slots=True)
class Tax:
    """One of a book's taxes. `charge` says what it is levied on, as a charge with no rates of its own.

    `rates` holds each key of `by` with its rates, oldest first. `exempt` lists the options that do not pay it.
    """

    charge: Charge
    by: str | None
    rates: Mapping[str, tuple[TaxRate, ...]]
    exempt: Mapping[str, tuple[str, ...]]

    def rate_on(self, key: str, day: date) -> TaxRate | None:
        """The rate for that zone or town on the day. None if it pays no such tax then."""
        held = next((each for each in reversed(self.rates.get(key, ())) if (each.starts or day) <= day), None)
        return held if held and held.rate is not None else None

    def applies_within(self, first: date, last: date | None) -> bool:
        """Whether anyone pays it on any of those days. With no `last`, they run on for ever."""
        later = (each for rates in self.rates.values() for each in rates if each.starts and each.starts > first)
        starting = any(each.rate is not None and each.starts and each.starts <= (last or date.max) for each in later)
        return starting or any(self.rate_on(key, first) for key in self.rates)
