"""Finds the faults in a book's methods. Inputs are left to `adjust`, since a quarter's may be half filled in."""

from collections.abc import Sequence
from datetime import date

from tariff_pub.calc.worksheets.network import lay_out_network
from tariff_pub.library.log import FaultLog
from tariff_pub.library.worksheets.files import adjustment_dates
from tariff_pub.library.worksheets.read_inputs import method_of, read_particulars
from tariff_pub.library.worksheets.read_method import method_ids, read_method
from tariff_pub.library.write.draft import starting_edition
from tariff_pub.model.book import Book
from tariff_pub.model.edition import Edition
from tariff_pub.model.worksheets.inputs import Inputs


def check_methods(book: Book, editions: Sequence[Edition], log: FaultLog) -> None:
    """Each against the edition that its latest adjustment starts from, or else against the latest edition."""
    sound = {} if log.faults else {edition.entry.order: edition for edition in editions}
    latest: dict[str, date] = {}
    with log.catching(book.source):
        for day in adjustment_dates(book):
            with log.catching(book.source):
                typed, tree = read_particulars(book, day)
                latest[typed.method] = day
                if typed.method not in method_ids(book):
                    method_of(book, typed, tree)
    for name in method_ids(book):
        with log.catching(book.source):
            method = read_method(book, name)
            if sound:
                day = latest.get(name, date(book.editions[-1].effective.year + 1, 1, 1))
                lay_out_network(method, Inputs(day), sound[starting_edition(book, day).order])
