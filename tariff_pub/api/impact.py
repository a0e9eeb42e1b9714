"""A year's bills under two editions."""

from collections.abc import Sequence

from tariff_pub.api.arguments import Amount, EditionName, Settings, customer_of
from tariff_pub.calc.impacts import Impact, price_impact
from tariff_pub.calc.impacts import typical_impacts as price_typical
from tariff_pub.calc.ranking import Option, rank_schedules
from tariff_pub.library.library import Library
from tariff_pub.model.edition import Edition


def impact(
    library: Library,
    book: str,
    old: EditionName,
    new: EditionName,
    schedule: str,
    monthly: Sequence[Amount],
    *,
    zone: str | None = None,
    service: str | None = None,
    settings: Settings | None = None,
) -> Impact:
    """One customer's year under both editions. `monthly` holds twelve volumes, January first."""
    return price_impact(*_priced(library, book, old, new), customer_of(schedule, zone, service, settings, monthly))


def typical_impacts(library: Library, book: str, old: EditionName, new: EditionName) -> list[Impact]:
    """The impact on each of the book's typical customers that both editions have rates for."""
    return list(price_typical(*_priced(library, book, old, new)))


def compare_schedules(
    library: Library,
    book: str,
    old: EditionName,
    new: EditionName,
    monthly: Sequence[Amount],
    *,
    schedule: str | None = None,
    zone: str | None = None,
    service: str | None = None,
    settings: Settings | None = None,
) -> list[Option]:
    """The schedules open to one customer, cheapest first, then the closed ones with the reason."""
    customer = customer_of(schedule or "", zone, service, settings, monthly)
    return rank_schedules(*_priced(library, book, old, new), customer)


def _priced(library: Library, book: str, old: EditionName, new: EditionName) -> tuple[Edition, Edition]:
    return library.edition(book, old), library.edition(book, new)
