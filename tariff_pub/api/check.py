"""Finds every fault in a library."""

from tariff_pub.calc.checks import check_billing
from tariff_pub.errors import Fault, TariffError
from tariff_pub.library.library import Library
from tariff_pub.library.log import in_order


def check(library: Library) -> list[Fault]:
    """Faults and warnings, by file and line. The library is sound if none but warnings come back."""
    faults: list[Fault] = []
    try:
        for book, editions, log in library.survey():
            if book:
                check_billing(book, editions, log)
            faults += log.faults
    except TariffError as error:
        faults += error.faults
    return in_order(faults)
