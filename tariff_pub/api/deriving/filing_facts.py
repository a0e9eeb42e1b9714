"""Gathers what a filing draws on, and finds its faults for `check` and `build`."""

from contextlib import suppress
from datetime import date
from functools import partial
from typing import TYPE_CHECKING, NamedTuple
from warnings import catch_warnings

from tariff_pub.errors import Fault, SealWarning, Source, TariffError
from tariff_pub.intake.values.dates import parse_date
from tariff_pub.library.digests import digest, folder_digest
from tariff_pub.library.filings.files import editions_behind, inputs_digest, summary_of
from tariff_pub.library.library import Library
from tariff_pub.model.calendar import previous_edition

if TYPE_CHECKING:
    from tariff_pub.compose.filings.facts import BookFacts, FilingFacts
    from tariff_pub.model.filing import FiledBook, FilingOutline

# Composers are imported inside each function, so that a `check` that finds its answer in the cache loads none.


class InputsNotReady(TariffError):
    """The rates that a filing draws on are not there yet, as while a quarter's inputs are half filled in."""


class FilingFindings(NamedTuple):
    """A filing's faults and warnings. It is not `ready` if it has a fault, or waits for inputs."""

    faults: list[Fault]
    ready: bool


def gather(library: Library, filing: "str | FilingOutline", *, reconciled: bool = False) -> "FilingFacts":
    """Works out each book of a filing, which is given by its name or its outline."""
    from tariff_pub.compose.filings.facts import FilingFacts
    from tariff_pub.library.filings.outline import read_outline

    outline, warnings = read_outline(library, filing) if isinstance(filing, str) else filing, list[str]()
    books = {}
    for key, filed in outline.books.items():
        try:
            books[key] = _book_facts(library, filed, warnings, reconciled)
        except TariffError as error:
            raise type(error)(error.at(filed.source)) from None
    return FilingFacts(library, outline, books, tuple(warnings))


def _book_facts(library: Library, filed: "FiledBook", warnings: list[str], reconciled: bool) -> "BookFacts":
    from tariff_pub.api.adjust import filed_rates
    from tariff_pub.compose.filings.facts import BookFacts

    result, new = None, library.edition(filed.id, filed.new) if filed.new else None
    # An edition that is not written yet would be taken for the one still in force on its date.
    if new and filed.new and (day := _date_in(filed.new)) and day != new.entry.effective:
        raise InputsNotReady(f"no edition of {filed.id} starts on {day}. Write it, or correct `new`.")
    if filed.adjustment:
        try:
            result, derived, doubts = filed_rates(library, filed.id, filed.adjustment, reconciled=reconciled)
        except TariffError as error:
            raise InputsNotReady(error.faults) from None
        if new and new.entry.name != derived.entry.name:
            raise TariffError(f"the adjustment of {filed.adjustment} gives {derived}, not {new}. Leave `new` out.")
        new, before = derived, result.base.entry if result.has_edition_before else None
        warnings += doubts
    else:
        assert new
        before = previous_edition(new.book, new.entry)
    old = library.edition(filed.id, chosen) if (chosen := filed.old or before) else None
    if old and (old.entry.effective > new.entry.effective or old.entry.order == new.entry.order):
        raise TariffError(f"{old} does not come before {new}. Correct `old`.")
    warnings += (*new.warnings, *(old.warnings if old else ()))
    return BookFacts(filed, old, new, result)


def _date_in(edition: str) -> date | None:
    with suppress(TariffError):  # it is an order
        return parse_date(edition)
    return None


def filing_findings(library: Library, name: str, *, reconciled: bool = False) -> FilingFindings:
    """From the cache, unless the filing, an edition or inputs that it draws on, or a template has changed."""

    def key() -> str:
        summary, own = summary_of(library, name), library.root.resolve().parent / "templates"
        parts = [str(library.root), summary.key, folder_digest(own)]
        for book in summary.books:
            parts += map(library.open_book(book).key, editions_behind(library, summary, book))
            parts.append(inputs_digest(library.book(book), summary.books[book][0]))
        return digest(*parts)

    try:
        before = key()
        # A file may be saved meanwhile, and then the findings are not those of this key.
        return library.cache.remember(
            ("filing findings", before, str(reconciled)),
            partial(_findings, library, name, reconciled),
            lambda _: key() == before,
        )
    except TariffError as error:
        return FilingFindings(list(error.faults), False)


def _findings(library: Library, name: str, reconciled: bool) -> FilingFindings:
    from tariff_pub.compose.filings.assemble import check_filing
    from tariff_pub.compose.templates import Templates
    from tariff_pub.library.filings.files import FILING_FILE, filing_folder

    with catch_warnings(action="ignore", category=SealWarning):  # the books' own check reports on seals
        try:
            facts = gather(library, name, reconciled=reconciled)
        except InputsNotReady as error:
            message = f"this filing cannot be checked or built yet: {error.faults[0]}"
            return FilingFindings(
                [Fault(message, Source(str(filing_folder(library, name) / FILING_FILE)), True)], False
            )
        faults = check_filing(facts, Templates(library.root))
    return FilingFindings(faults, all(fault.warning for fault in faults))
