"""A filing's bill comparisons, kept in the cache."""

from fractions import Fraction
from typing import Any

from tariff_pub.calc.comparisons import BillComparison, compare_bills
from tariff_pub.library.cache import Cache
from tariff_pub.model.book import Customer
from tariff_pub.model.edition import Edition


def priced(
    cache: Cache, old: Edition, new: Edition, customer: Customer, without: tuple[str, ...], heat: Fraction | None
) -> BillComparison:
    """Pricing takes most of a filing's `check`, and an edit to its words changes no bill."""

    def price() -> dict[str, Any]:
        found = compare_bills(old, new, customer, without, heat)
        return {name: getattr(found, name) for name in ("customer", "sums", "energy", "warnings")}

    key = "bill comparison", old.key, new.key, repr((customer, without, heat, old.warnings, new.warnings))
    return BillComparison(old=old, new=new, **(cache.remember(key, price) if old.key and new.key else price()))
