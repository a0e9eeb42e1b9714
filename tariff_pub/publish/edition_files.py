"""The documents that a build makes for each edition."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from tariff_pub.model.calendar import previous_edition
from tariff_pub.model.edition import Edition
from tariff_pub.publish.fingerprints import tree_digest
from tariff_pub.publish.workspace import Deferred, Files, Job, Workspace

if TYPE_CHECKING:
    from tariff_pub.doctree.publication import Publication

# Composers and writers are imported inside each job, so that a build with nothing to do loads none of them.


def edition_jobs(workspace: Workspace) -> Iterator[Job]:
    """The jobs for every edition of every book. A first edition has no redline, changes or notices."""
    for name in workspace.library.book_ids():
        book = workspace.library.book(name)
        for entry in book.editions:
            folder = f"{name}/{entry.name}/"
            mirror = (folder, f"site/{folder}files/") if workspace.drafts or entry.status != "draft" else None
            makers = {handbook: 3, schedules: 2} | (
                {redline: 4, changes: 2, notices: 4} if previous_edition(book, entry) else {}
            )
            key = workspace.fingerprints.edition(name, entry)
            for maker, cost in makers.items():
                yield Job(folder + maker.__name__, key, maker, (name, entry.order), cost, mirror, batch=folder)


def handbook(workspace: Workspace, book: str, order: str) -> Files:
    """The job that makes an edition's handbook, as PDF and for Word."""
    from tariff_pub.compose.handbook.clean import compose_handbook

    edition = workspace.library.edition(book, order)
    tree = _in_sheets(workspace, edition) or compose_handbook(workspace.library, edition, workspace.templates)
    return _rendered(edition, tree, "handbook.pdf", "handbook.docx")


def schedules(workspace: Workspace, book: str, order: str) -> Files:
    """The job that makes a PDF of each document alone."""
    from tariff_pub.compose.handbook.clean import compose_schedule

    edition = workspace.library.edition(book, order)
    files: dict[str, Deferred] = {}
    for document in edition.printed:
        tree = _in_sheets(workspace, edition, document.id) or compose_schedule(edition, document, workspace.templates)
        files |= _rendered(edition, tree, f"schedules/{document.id}.pdf")
    return files


def changes(workspace: Workspace, book: str, order: str) -> Files:
    """The job that makes the summary of changes from the edition before."""
    from tariff_pub.compose.changes import compose_changes

    old, new = _pair(workspace, book, order)
    return _rendered(new, compose_changes(old, new, workspace.templates), "changes.pdf", "changes.docx", "changes.xlsx")


def redline(workspace: Workspace, book: str, order: str) -> Files:
    """The job that marks the documents that changed from the edition before."""
    from tariff_pub.compose.redline.marked_handbook import compose_marked_handbook

    old, new = _pair(workspace, book, order)
    tree = _in_sheets(workspace, new, since=old)
    tree = tree or compose_marked_handbook(workspace.library, old, new, workspace.templates, changed_only=True)
    return _rendered(new, tree, "redline.pdf")


def notices(workspace: Workspace, book: str, order: str) -> Files:
    """The job that makes each typical customer's notice, in each of the book's languages."""
    from tariff_pub.compose.notices.class_notices import class_notices
    from tariff_pub.compose.notices.language import language_of, languages_of

    old, new = _pair(workspace, book, order)
    files: dict[str, Deferred] = {}
    for code in languages_of(new.book):
        language = language_of(new.book, workspace.templates, code)
        for stem, tree in class_notices(workspace.library, old, new, workspace.templates, language, typical_only=True):
            files |= _rendered(new, tree, f"notices/{stem}.docx")
    return files


def _in_sheets(
    workspace: Workspace, edition: Edition, document: str | None = None, since: Edition | None = None
) -> "Publication | None":
    """The edition's sheets, or those that it has revised `since` another. None if there are no such sheets."""
    from tariff_pub.compose.sheets.book_sheets import book_sheets
    from tariff_pub.compose.sheets.publication import compose_sheets

    sheets = book_sheets(workspace.library, edition.book.id, workspace.templates)
    if any(each.entry not in sheets.entries for each in (edition, since or edition)):
        return None
    if since and not sheets.record(edition.entry).since(sheets.record(since.entry)):
        return None
    return compose_sheets(sheets, edition, document=document, since=since, changed_only=since is not None)


def _pair(workspace: Workspace, book: str, order: str) -> tuple[Edition, Edition]:
    new = workspace.library.edition(book, order)
    before = previous_edition(new.book, new.entry)
    assert before
    return workspace.library.edition(book, before), new


def _rendered(edition: Edition, tree: "Publication", *names: str) -> dict[str, Deferred]:
    from tariff_pub.writers.formats import render

    key = tree_digest(tree)
    return {
        f"{edition.book.id}/{edition.entry.name}/{name}": Deferred(key, partial(render, tree, name)) for name in names
    }
