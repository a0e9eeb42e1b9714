"""Compares the figures of an issued document with an edition."""

from pathlib import Path

from tariff_pub.api.arguments import EditionName, FilePath
from tariff_pub.importers.verify.comparison import Verification, compare
from tariff_pub.intake.documents.reader import read_document
from tariff_pub.library.library import Library
from tariff_pub.model.calendar import previous_edition


def verify(
    library: Library, book: str, on: EditionName, file: FilePath, *, schedule: str | None = None
) -> Verification:
    """Finds the unknown, stale, omitted and misplaced figures in an issued document, and those in a wrong unit.

    `file` is a PDF, a DOCX or text. With no `schedule`, its headings and figures show which documents it holds.
    """
    edition = library.edition(book, on)
    before = previous_edition(edition.book, edition.entry)
    return compare(read_document(Path(file)), edition, library.edition(book, before) if before else None, schedule)
