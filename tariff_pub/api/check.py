"""Finds every fault in a library."""

from collections.abc import Collection, Mapping

from tariff_pub.api.check_methods import check_methods
from tariff_pub.calc.checks import check_billing
from tariff_pub.errors import Fault, TariffError
from tariff_pub.library.draft_warnings import draft_warnings
from tariff_pub.library.library import Library
from tariff_pub.library.log import in_order
from tariff_pub.library.read.translations import check_translations
from tariff_pub.library.seal.seals import seal_faults


def check(library: Library) -> list[Fault]:
    """Faults and warnings, by file and line. The library is sound if none but warnings come back."""
    return check_books(library, None)


def check_books(library: Library, books: Mapping[str, Collection[str]] | None) -> list[Fault]:
    """`books` names those to check, each with its editions whose bills are already known to be sound."""
    faults: list[Fault] = []
    try:
        for book, editions, log in library.survey(books):
            if book:
                check_billing(book, editions, log, books[book.id] if books else ())
                check_translations(book, log)
                check_methods(book, editions, log)
            # A fault can make a sealed edition look changed, or a figure look odd, so faults come alone.
            faults += log.faults or [
                *(each for edition in editions for each in seal_faults(edition)),
                *draft_warnings(editions),
            ]
    except TariffError as error:
        faults += error.faults
    return in_order(faults)
