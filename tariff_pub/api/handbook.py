"""Writes a handbook or one document of it, clean or marked with the changes since another edition."""

from pathlib import Path

from tariff_pub.api.arguments import EditionName, FilePath
from tariff_pub.compose.handbook.clean import compose_handbook, compose_schedule
from tariff_pub.compose.handbook.document_blocks import recall_bodies
from tariff_pub.compose.redline.marked_handbook import comparable, compose_marked_handbook, compose_marked_schedule
from tariff_pub.compose.sheets.book_sheets import book_sheets
from tariff_pub.compose.sheets.publication import compose_sheets
from tariff_pub.compose.templates import Templates
from tariff_pub.errors import TariffError, UsageError
from tariff_pub.intake.files import write_file
from tariff_pub.library.library import Library
from tariff_pub.model.edition import Edition
from tariff_pub.writers.formats import render, suffix_of


def write_handbook(
    library: Library,
    book: str,
    on: EditionName,
    out: FilePath,
    *,
    schedule: str | None = None,
    since: EditionName | None = None,
    changed_only: bool = False,
    clean: bool = False,
    no_sheets: bool = False,
) -> Path:
    """Writes `out`, a .pdf, .docx or .html file. `on` and `since` name editions by a date or an order.

    With `clean`, what has changed is picked out but not marked. With `no_sheets`, a book that is kept in sheets runs
    on as any other does, which makes a working copy for editing in Word.
    """
    path = Path(out)
    suffix_of(path, (".pdf", ".docx", ".html"))
    if changed_only and (since is None or schedule is not None):
        raise UsageError("--changed-only picks from a whole marked handbook. Use it with --since and no schedule.")
    if clean and not changed_only:
        raise UsageError("--clean leaves the marks off what --since and --changed-only pick. Use it with both.")
    edition, templates = library.edition(book, on), Templates(library.root)
    sheets, old = book_sheets(library, book, templates), None if since is None else library.edition(book, since)
    if not no_sheets and all(each.entry in sheets.entries for each in (edition, old or edition)):
        name = schedule and _printed(schedule, edition, old)
        publication = compose_sheets(
            sheets, edition, document=name, since=old, changed_only=changed_only, marked=not clean
        )
    elif not no_sheets and clean and edition.entry in sheets.entries:  # every sheet is new since then
        publication = compose_sheets(sheets, edition)
    elif old and clean:
        publication = compose_handbook(library, edition, templates, comparable(old, edition, changed_only=True))
    elif old is None and schedule is None:
        recall_bodies(library, edition)
        publication = compose_handbook(library, edition, templates)
    elif old is None:
        publication = compose_schedule(edition, edition.documents[_printed(schedule or "", edition)], templates)
    elif schedule is None:
        publication = compose_marked_handbook(library, old, edition, templates, changed_only)
    else:
        name = _printed(schedule, edition, old)
        if name not in comparable(old, edition):
            lacking = edition if name in old.documents else old
            raise TariffError(f"{name} is not on record in {lacking}. Compare two editions that hold it.")
        publication = compose_marked_schedule(old, edition, name, templates)
    write_file(path, render(publication, path))
    return path


def _printed(name: str, edition: Edition, old: Edition | None = None) -> str:
    document = (old if old and old.find(name) and not edition.find(name) else edition).document(name)
    if document.kind == "clauses":
        raise TariffError(f"{name} holds shared clauses, which print only where they are included. Name a schedule.")
    return document.id
