"""One customer's year as a notice prints it."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from tariff_pub.calc.bulk.cents import dollars
from tariff_pub.compose.notices.language import Language, sign
from tariff_pub.measures.values import percent_change
from tariff_pub.measures.words import money_words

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
        return _percent_change(*self.cents[TOTAL])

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
    code, currency = language.code, language.currency
    printed = {(TOTAL, "volume"): language.number(year.volume)}
    printed[TOTAL, "percent"] = "" if (percent := year.percent) is None else language.percent(percent.copy_abs())
    printed[TOTAL, "monthly"] = _money(year.monthly_cents, code, currency)
    for line, (old, new) in year.cents.items():
        for name, cents in (("old", old), ("new", new), ("change", new - old)):
            printed[line, name] = _money(abs(cents), code, currency)
        printed[line, "effect"] = sign(new - old, signed=True) + printed[line, "change"]
    return printed


# A run of personal notices meets the same amounts again and again, and each percentage twice.
@lru_cache(maxsize=65536)
def _money(cents: int, code: str, currency: str) -> str:
    return money_words(dollars(cents), currency, code)


@lru_cache(maxsize=8192)
def _percent_change(old: int, new: int) -> Decimal | None:
    return percent_change(Decimal(old), Decimal(new))
