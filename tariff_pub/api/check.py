"""Finds every fault in a library. What was found of an edition is kept in the cache until a file behind it changes."""

from collections.abc import Collection, Iterator
from functools import partial
from typing import NamedTuple

from tariff_pub.api.checking.drafts import draft_findings
from tariff_pub.api.checking.methods import check_methods
from tariff_pub.api.deriving.filing_facts import filing_findings
from tariff_pub.calc.checks import (
    EditionOffer,
    check_charges,
    check_customers,
    check_taxes,
    check_typical_bills,
    offer_of,
)
from tariff_pub.calc.unexplained import TypicalYears, typical_years, unexplained_lines
from tariff_pub.errors import Fault, TariffError
from tariff_pub.library.digests import folder_digest
from tariff_pub.library.draft_warnings import draft_warnings
from tariff_pub.library.files import SHEETS_FILE, WITHDRAWN_FOLDER
from tariff_pub.library.filings.files import filing_names
from tariff_pub.library.library import Library
from tariff_pub.library.log import FaultLog, in_order
from tariff_pub.library.open_book import OpenBook
from tariff_pub.library.read.translations import check_translations
from tariff_pub.library.worksheets.files import adjustment_folder, has_workbook
from tariff_pub.model.book import Book, EditionEntry
from tariff_pub.model.calendar import previous_edition


class _EditionFindings(NamedTuple):
    """One edition's faults, and what it offers and its typical bills if none is more than a warning."""

    faults: list[Fault]
    offer: EditionOffer | None = None
    years: TypicalYears | None = None


def check(library: Library) -> list[Fault]:
    """Faults and warnings, by file and line. The library is sound if none but warnings come back."""
    faults = check_books(library, None)
    if all(fault.warning for fault in faults):  # a fault in a book would be met again in each filing that draws on it
        faults += (fault for name in filing_names(library) for fault in filing_findings(library, name).faults)
    return in_order(faults)


def check_books(library: Library, books: Collection[str] | None) -> list[Fault]:
    """The same, for the books named, or else for all."""
    faults = library.stray_editions()
    try:
        for name in library.book_ids() if books is None else books:
            found = _book_faults(library.open_book(name))
            faults += found + (_sheet_faults(library, name) if all(each.warning for each in found) else [])
    except TariffError as error:
        faults += error.faults
    return in_order(faults)


def _sheet_faults(library: Library, name: str) -> list[Fault]:
    opened = library.open_book(name)
    book = opened.book
    recorded = (opened.files.exists(book.folder / entry.name / SHEETS_FILE) for entry in book.editions)
    if not (book.sheets or any(recorded) or any(entry.sheets for entry in book.editions)):
        return []

    def find() -> list[Fault]:
        from tariff_pub.compose.sheets.book_sheets import book_sheets
        from tariff_pub.compose.sheets.recording import sheet_faults
        from tariff_pub.compose.templates import Templates

        log = FaultLog()
        with log.catching(book.source_of("sheets")):
            log.faults += sheet_faults(book_sheets(library, name, Templates(library.root)))
        return log.faults

    folders = library.root.resolve().parent / "templates", book.folder / WITHDRAWN_FOLDER
    return opened.remember(("sheets", *map(folder_digest, folders)), book.editions, find, lambda found: not found)


def _book_faults(opened: OpenBook) -> list[Fault]:
    log = FaultLog()
    log.absorb(opened.log)
    if (book := opened.readable) is None:
        return log.faults
    findings = [
        opened.remember(("check",), [entry], partial(_findings, opened, entry), lambda found: bool(found.offer))
        for entry in book.editions
    ]
    log.faults += (fault for each in findings for fault in each.faults)
    if not log.errors:
        offers = [each.offer for each in findings if each.offer]
        check_customers(book, offers, log)
        check_taxes(book, offers, log)
    check_translations(book, log)
    check_methods(opened, log)
    if log.errors:  # a fault can make a sealed edition look changed, or a figure look odd, so faults come alone
        return log.errors
    log.faults += opened.register.faults()
    for entry in book.editions:
        log.faults += opened.seal_faults(entry) or opened.backdated_taxes(entry)
        if entry.status != "approved":
            log.faults += _draft_warnings(opened, entry)
            found = draft_findings(opened, entry)
            log.faults += (*found.stale, *found.remarks)
    log.faults += _unexplained(book, findings)
    return log.faults


def _findings(opened: OpenBook, entry: EditionEntry) -> _EditionFindings:
    edition, read = opened.resolved(entry)
    log = FaultLog()
    log.absorb(opened.log)
    log.absorb(read)
    if edition:
        check_charges(edition, log)
        if not log.errors:
            check_typical_bills(edition, log)
    if edition is None or log.errors:
        return _EditionFindings(log.faults)
    return _EditionFindings(log.faults, offer_of(edition), typical_years(edition))


def _unexplained(book: Book, findings: list[_EditionFindings]) -> Iterator[Fault]:
    """Only editions whose notices may still be to come: those not yet approved, and the latest that is.

    An approved one is held to it only in a book that is kept for plain notices, as its lines' `about` shows.
    """
    years = {entry.name: found.years for entry, found in zip(book.editions, findings, strict=True)}
    approved = [entry for entry in book.editions if entry.status == "approved" and not entry.extract]
    latest = approved[-1:] if any(line.about for line in book.lines.values()) else []
    for entry in (*latest, *(entry for entry in book.editions if entry.status != "approved")):
        before = previous_edition(book, entry)
        if before and (old := years[before.name]) and (new := years[entry.name]):
            workbook = entry.status != "approved" and has_workbook(adjustment_folder(book, entry.effective))
            yield from unexplained_lines(book, entry, old, new, workbook)


def _draft_warnings(opened: OpenBook, entry: EditionEntry) -> list[Fault]:
    before = previous_edition(opened.book, entry)

    def find() -> list[Fault]:
        edition, previous = opened.resolved(entry)[0], opened.resolved(before)[0] if before else None
        return draft_warnings(edition, previous, opened.files) if edition else []

    return opened.remember(("draft warnings",), [entry, before] if before else [entry], find)
