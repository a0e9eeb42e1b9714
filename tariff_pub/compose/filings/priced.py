"""A filing's bill comparisons, kept in the cache."""

from collections.abc import Sequence
from fractions import Fraction
from functools import partial

from tariff_pub.calc.comparisons import BillComparison, BilledYear, billed_year, compare_bills
from tariff_pub.library.cache import Cache
from tariff_pub.model.book import Customer
from tariff_pub.model.edition import Edition


def priced(
    cache: Cache, old: Edition, new: Edition, customer: Customer, without: tuple[str, ...], heat: Fraction | None
) -> BillComparison:
    """Each side is kept on its own, so that an edit to the words prices nothing, and one to a rate only its edition."""

    def year_of(edition: Edition, customer: Customer, without: Sequence[str]) -> BilledYear:
        price = partial(billed_year, edition, customer, without)
        return (
            cache.remember(("billed year", edition.key, repr((customer, without))), price) if edition.key else price()
        )

    return compare_bills(old, new, customer, without, heat, year_of)
