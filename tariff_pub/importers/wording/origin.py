"""Finds the edition that a Word file was written from, and what of it the file holds."""

import re
from typing import NamedTuple

from tariff_pub.compose.handbook.marks import BOOK, HANDBOOK, HOLDS, ORDER, REDLINE, SHEETS, document_mark
from tariff_pub.errors import Source, TariffError
from tariff_pub.importers.wording.findings import WordEdits
from tariff_pub.importers.wording.word_blocks import levelled
from tariff_pub.importers.wording.word_file import WordFile
from tariff_pub.library.library import Library
from tariff_pub.model.book import Book, EditionEntry
from tariff_pub.model.calendar import long_date
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition
from tariff_pub.writers.docx.marks import coded

_AGAIN = "Write a clean one with `tariff-pub handbook`, and make the edits there."
_NO_SHEETS = "Write a working copy with `tariff-pub handbook --no-sheets`, and make the edits there."


class FileOrigin(NamedTuple):
    """What a file was written from. `document` is None for a whole handbook.

    `outdated` names the documents that have changed in the library since the file was written.
    """

    edition: Edition
    document: Document | None
    outdated: frozenset[str] = frozenset()


def file_origin(library: Library, book: Book, file: WordFile, findings: WordEdits) -> FileOrigin:
    """Goes by the file's unseen marks. If it has none, goes by the order in its title or at the foot of its pages."""
    source, marks = Source(findings.file), file.marks
    if marks.get(coded(HOLDS)) == coded(SHEETS):
        raise TariffError(f"this holds numbered sheets, which are printed as they were filed. {_NO_SHEETS}", source)
    if marks.get(coded(HOLDS)) == coded(REDLINE) or ", marked against " in file.title:
        raise TariffError(f"this is a redline, whose tracked changes are those between two editions. {_AGAIN}", source)
    if not all(coded(name) in marks for name in (BOOK, ORDER, HOLDS)):
        return _unmarked(library, book, file, findings)
    if marks[coded(BOOK)] != coded(book.id):
        other = next((name for name in library.book_ids() if coded(name) == marks[coded(BOOK)]), "another book")
        raise TariffError(f"this was written from {other}, not from {book.id}. Name the book that it is from.", source)
    entry = next((each for each in book.editions if coded(each.order) == marks[coded(ORDER)]), None)
    if entry is None:
        raise TariffError(f"this was written from an order that {book.id} no longer has. {_AGAIN}", source)
    edition = library.edition(book.id, entry)
    stood = {each.id: tuple(map(coded, document_mark(edition, each))) for each in edition.printed}
    outdated = frozenset(each for each, (name, digest) in stood.items() if marks.get(name) != digest)
    if marks[coded(HOLDS)] == coded(HANDBOOK):
        return FileOrigin(edition, None, outdated)
    held = next((each for each, (name, _) in stood.items() if name in marks), None)
    if held is None:
        raise TariffError(f"this holds a document that {edition} no longer has. {_AGAIN}", source)
    return FileOrigin(edition, edition.documents[held], outdated & {held})


def _unmarked(library: Library, book: Book, file: WordFile, findings: WordEdits) -> FileOrigin:
    source = Source(findings.file)
    entry = _named_order(book, file)
    if entry is None:
        message = f"this is not a handbook or schedule that was written from {book.id}: it names none of its orders."
        raise TariffError(f"{message} {_AGAIN} For an outside tariff, use `tariff-pub import text`.", source)
    if entry.status != "approved":
        message = f"this file does not record how {entry.order} stood when it was written, and a {entry.status} edition"
        raise TariffError(f"{message} may have changed since. {_AGAIN}", source)
    edition = library.edition(book.id, entry)
    if edition.sheets_digest:
        raise TariffError(f"this has no marks of its edition, and may hold numbered sheets. {_NO_SHEETS}", source)
    headings = {block.words for block in file.blocks if block.kind == "heading"}
    titled = [each for each in edition.printed if levelled(each.heading) in headings]
    named = [each for each in edition.printed if file.title == f"{each.heading}, {book.issuer}, {entry.order}"]
    whole = file.title == f"{book.title}, {book.issuer}, {entry.order}" or any(
        block.kind == "contents" for block in file.blocks
    )
    if not (named or whole or len(titled) == 1):
        raise TariffError(f"this is not a handbook or schedule of {edition}. {_AGAIN}", source)
    findings.notes.append(
        f"{findings.file} has no marks of its edition, as an older or a cleaned file has none. It names {entry.order},"
        " and was compared with that edition as it prints now. Check the draft with `tariff-pub diff`."
    )
    return FileOrigin(edition, None if whole and not named else (named or titled)[0])


def _named_order(book: Book, file: WordFile) -> EditionEntry | None:
    """The order in the title or else the first in the feet, which go on to name the one that it supersedes."""
    if titled := next((each for each in book.editions if file.title.endswith(f", {book.issuer}, {each.order}")), None):
        return titled
    running = " ".join(each.words for each in file.running)
    found = {
        match.start(): entry
        for entry in sorted(book.editions, key=lambda entry: len(entry.order))
        if (match := re.search(rf"(?<![\w-]){re.escape(entry.order)}(?![\w-])", running))
    }
    if not found or levelled(book.issuer) not in levelled(running):
        return None
    entry = found[min(found)]
    return entry if long_date(entry.effective) in running[: min(found)] else None
