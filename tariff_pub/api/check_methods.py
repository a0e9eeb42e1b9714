"""Finds the faults in a book's methods. Inputs are left to `adjust`, since a quarter's may be half filled in."""

from datetime import date

from tariff_pub.calc.worksheets.network import lay_out_network
from tariff_pub.errors import Fault
from tariff_pub.library.digests import folder_digest
from tariff_pub.library.log import FaultLog
from tariff_pub.library.open_book import OpenBook
from tariff_pub.library.worksheets.files import adjustment_dates
from tariff_pub.library.worksheets.read_inputs import method_of, read_particulars
from tariff_pub.library.worksheets.read_method import method_ids, read_method
from tariff_pub.library.write.draft import starting_edition
from tariff_pub.model.worksheets.inputs import Inputs


def check_methods(opened: OpenBook, log: FaultLog) -> None:
    """Holds each method against the edition that its latest adjustment starts from, or else against the latest."""
    folders = [opened.book.folder / name for name in ("methods", "adjustments")]
    if not any(folder.exists() for folder in folders):
        return
    if log.errors:
        log.faults += _method_faults(opened, with_editions=False)
        return

    def digests() -> list[str]:
        return [folder_digest(folder) for folder in folders]

    before = digests()
    log.faults += opened.remember(
        ("methods", *before),
        opened.book.editions,
        lambda: _method_faults(opened, with_editions=True),
        lambda faults: not faults and digests() == before,  # a file may have been saved meanwhile
    )


def _method_faults(opened: OpenBook, with_editions: bool) -> list[Fault]:
    book, log = opened.book, FaultLog()
    latest: dict[str, tuple[date, str, str | None]] = {}
    with log.catching(book.source):
        for day in adjustment_dates(book):
            with log.catching(book.source):
                typed, tree = read_particulars(book, day)
                latest[typed.method] = day, typed.order, typed.amends
                if typed.method not in method_ids(book):
                    method_of(book, typed, tree)
    for name in method_ids(book):
        with log.catching(book.source):
            method = read_method(book, name)
            if with_editions and book.editions:
                day, order, amends = latest.get(name, (date(book.editions[-1].effective.year + 1, 1, 1), "", None))
                if base := opened.resolved(starting_edition(book, day, order, amends))[0]:
                    lay_out_network(method, Inputs(day), base)
    return log.faults
