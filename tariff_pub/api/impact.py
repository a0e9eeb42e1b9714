"""A year's bills under two editions."""

from collections.abc import Sequence
from fractions import Fraction
from pathlib import Path

from tariff_pub.api.arguments import Amount, EditionName, FilePath, Settings, customer_of
from tariff_pub.calc.impacts import Impact, price_impact
from tariff_pub.calc.impacts import typical_impacts as price_typical
from tariff_pub.calc.ranking import Option, rank_schedules
from tariff_pub.errors import TariffError, UsageError
from tariff_pub.library.library import Library
from tariff_pub.model.bill_layout import BillLayout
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


def write_comparisons(
    library: Library,
    book: str,
    old: EditionName,
    new: EditionName,
    out: FilePath,
    *,
    impacts: Sequence[Impact] | None = None,
    without: Sequence[str] = (),
    heat_value: Amount | None = None,
) -> Path:
    """Writes bill comparisons as a filing prints them: .pdf, .docx or .xlsx, by the name of `out`.

    They are for the customers of `impacts`, or else for the typical ones. `without` names bill lines, riders or charges
    to leave out. With a `heat_value`, in MJ/m³, unit rates are given per GJ too.
    """
    from tariff_pub.calc.comparisons import compare_bills, omissions
    from tariff_pub.compose.bill_comparisons import compose_comparisons
    from tariff_pub.compose.templates import Templates
    from tariff_pub.intake.files import write_file
    from tariff_pub.intake.values.numbers import parse_number
    from tariff_pub.writers.formats import render, suffix_of

    path = Path(out)
    suffix_of(path, (".pdf", ".docx", ".xlsx"))
    editions, layout = (
        _priced(library, book, old, new),
        BillLayout(without=(without,) if isinstance(without, str) else tuple(without)),
    )
    try:
        omissions(layout.without, editions)
        heat = None if heat_value is None else Fraction(parse_number(str(heat_value)))
    except TariffError as error:
        raise UsageError(error.faults) from None
    if heat is not None and heat <= 0:
        raise UsageError("a heat value must be above zero. Give it in MJ/m³, such as 38.5.")
    customers = [each.customer for each in (price_typical(*editions) if impacts is None else impacts)]
    if not customers:
        raise TariffError("no typical customer has rates in both editions. Price one with --schedule and --monthly.")
    comparisons = [compare_bills(*editions, customer, layout.without, heat) for customer in customers]
    write_file(path, render(compose_comparisons(comparisons, layout, Templates(library.root)), path))
    return path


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
