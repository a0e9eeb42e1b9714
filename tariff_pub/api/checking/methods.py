"""Finds the faults in a book's methods. Inputs are left to `adjust`, since a quarter's may be half filled in."""

from datetime import date

from tariff_pub.api.checking.drafts import particulars_of
from tariff_pub.calc.worksheets.network import lay_out_network
from tariff_pub.library.digests import folder_digest
from tariff_pub.library.log import FaultLog
from tariff_pub.library.open_book import OpenBook
from tariff_pub.library.worksheets.files import adjustment_dates
from tariff_pub.library.worksheets.read_inputs import method_of
from tariff_pub.library.worksheets.read_method import method_ids, read_method
from tariff_pub.library.write.draft import starting_edition
from tariff_pub.model.book import EditionEntry
from tariff_pub.model.worksheets.inputs import Inputs, Particulars


def check_methods(opened: OpenBook, log: FaultLog) -> None:
    """Holds each method against the edition that its latest adjustment starts from, or else against the latest."""
    book = opened.book
    with_editions = bool(book.editions) and not log.errors
    latest: dict[str, tuple[date, Particulars]] = {}
    with log.catching(book.source):
        for day in adjustment_dates(book):
            with log.catching(book.source):
                typed = particulars_of(opened, day)
                latest[typed.method] = day, typed
                if typed.method not in method_ids(book):
                    method_of(book, typed)
    for name in method_ids(book):
        if not with_editions:
            with log.catching(book.source):
                read_method(book, name)
            continue
        day, typed = latest.get(name, (date(book.editions[-1].effective.year + 1, 1, 1), Particulars(name)))
        with log.catching(typed.sources["amends"][0] if typed.amends else book.source):
            _check_method(opened, name, day, starting_edition(book, day, typed.order, typed.amends))


def _check_method(opened: OpenBook, name: str, day: date, base: EditionEntry) -> None:
    """Raises the method's faults. That it has none is kept until its own files or that one edition change."""
    folder = opened.book.folder / "methods" / name
    before = folder_digest(folder)

    def is_sound() -> bool:
        method, edition = read_method(opened.book, name), opened.resolved(base)[0]
        if edition:
            lay_out_network(method, Inputs(day), edition)
        return edition is not None

    # A file may have been saved meanwhile.
    opened.remember(
        ("method", before, str(day)), [base], is_sound, lambda sound: sound and folder_digest(folder) == before
    )
