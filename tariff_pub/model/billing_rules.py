"""How a book or a schedule turns a meter reading and a count of days into what is billed."""

from typing import Literal, NamedTuple

from tariff_pub.errors import Source
from tariff_pub.formula.syntax import Formula
from tariff_pub.measures.units import Unit

ProrationRule = Literal["whole_months", "30_day_month", "365_day_year"]


class Proration(NamedTuple):
    """How many months a period counts as, for monthly charges and block sizes alike.

    A period of `normal_days`, from the first to the second, is one month whatever the rule.
    """

    rule: ProrationRule = "whole_months"
    normal_days: tuple[int, int] | None = None

    def __str__(self) -> str:
        """Seals digest this text, so it must not change."""
        words = {"whole_months": "whole months", "30_day_month": "days ÷ 30", "365_day_year": "days × 12 ÷ 365"}
        outside = f", outside {self.normal_days[0]} to {self.normal_days[1]} days" if self.normal_days else ""
        return words[self.rule] + outside


class Metering(NamedTuple):
    """Gas is metered in `unit`, and billed as that times the `factors`, rounded to `places` if they are given."""

    unit: Unit
    factors: tuple[Formula, ...]
    places: int | None
    source: Source

    def __str__(self) -> str:
        """Seals digest this text, so it must not change."""
        product = " × ".join((str(self.unit), *(factor.text for factor in self.factors)))
        return product if self.places is None else f"{product}, to {self.places} decimals"
