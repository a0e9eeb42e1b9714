"""One customer's year as a notice prints it."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from tariff_pub.calc.bulk.cents import dollars
from tariff_pub.compose.notices.language import Language
from tariff_pub.measures.values import percent_change

TOTAL = ""
PrintedYear = Mapping[tuple[str, str], str]


@dataclass(frozen=True, slots=True)
class YearPair:
    """One customer's year of bills under the old rates and the new.

    `cents` holds each line's old and new amounts, and the TOTAL. `before` and `after` are the charges billed.
    `part_year` is the number of months priced, for an account whose records cover less than a year.
    """

    cents: Mapping[str, tuple[int, int]]
    volume: Decimal
    before: frozenset[str]
    after: frozenset[str]
    part_year: int = 0

    @property
    def percent(self) -> Decimal | None:
        """The change in the total, or None where the old total gives no base for one."""
        return percent_change(*map(Decimal, self.cents[TOTAL]))

    @property
    def monthly_cents(self) -> int:
        """The change in the total for an average month, without its sign."""
        old, new = self.cents[TOTAL]
        months = self.part_year or 12
        return (2 * abs(new - old) + months) // (2 * months)

    @property
    def shape(self) -> tuple[object, ...]:
        """All that the wording can depend on. Two customers of one class and shape differ only in their figures."""
        signs = [
            (line, old < 0, new < 0, not old, not new, new > old, new < old) for line, (old, new) in self.cents.items()
        ]
        return self.before, self.after, self.percent == 0, not self.monthly_cents, self.part_year, *signs


def printed_amounts(year: YearPair, language: Language) -> PrintedYear:
    """The year's amounts as the language writes them.

    By line and name. Only `effect` has a sign, since sentences say which way the others go.
    """
    printed = {(TOTAL, "volume"): language.number(year.volume)}
    printed[TOTAL, "percent"] = "" if (percent := year.percent) is None else language.percent(percent.copy_abs())
    printed[TOTAL, "monthly"] = language.money(dollars(year.monthly_cents))
    for line, (old, new) in year.cents.items():
        for name, cents in (("old", old), ("new", new), ("change", new - old)):
            printed[line, name] = language.money(dollars(abs(cents)))
        printed[line, "effect"] = language.money(dollars(new - old), signed=True)
    return printed
