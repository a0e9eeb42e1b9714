"""Writes a handbook or one document of it, clean or marked with the changes since another edition."""

from pathlib import Path

from tariff_pub.api.arguments import EditionName, FilePath
from tariff_pub.compose.handbook.clean import compose_handbook, compose_schedule
from tariff_pub.compose.redline.marked_handbook import comparable, compose_marked_handbook, compose_marked_schedule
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
) -> Path:
    """Writes `out`, a .pdf, .docx or .html file. `on` and `since` name editions by a date or an order."""
    path = Path(out)
    suffix_of(path, (".pdf", ".docx", ".html"))
    if changed_only and (since is None or schedule is not None):
        raise UsageError("--changed-only picks from a whole marked handbook. Use it with --since and no schedule.")
    edition, templates = library.edition(book, on), Templates(library.root)
    if since is None and schedule is None:
        publication = compose_handbook(library, edition, templates)
    elif since is None:
        publication = compose_schedule(edition, edition.documents[_printed(schedule or "", edition)], templates)
    elif schedule is None:
        publication = compose_marked_handbook(library, library.edition(book, since), edition, templates, changed_only)
    else:
        old = library.edition(book, since)
        name = _printed(schedule, old if old.find(schedule) and not edition.find(schedule) else edition)
        if name not in comparable(old, edition):
            lacking = edition if name in old.documents else old
            raise TariffError(f"{name} is not on record in {lacking}. Compare two editions that hold it.")
        publication = compose_marked_schedule(old, edition, name, templates)
    write_file(path, render(publication, path))
    return path


def _printed(name: str, edition: Edition) -> str:
    document = edition.document(name)
    if document.kind == "clauses":
        raise TariffError(f"{name} holds shared clauses, which print only where they are included. Name a schedule.")
    return document.id
