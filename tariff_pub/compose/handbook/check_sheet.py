"""Finds the order that last changed each document."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta
from weakref import WeakKeyDictionary

from tariff_pub.compose.handbook.document_blocks import document_body, particulars, reads_the_same
from tariff_pub.compose.redline.margin_symbols import is_known_change
from tariff_pub.compose.redline.marking import mark_blocks
from tariff_pub.doctree.blocks import elements
from tariff_pub.doctree.text import Run
from tariff_pub.library.library import Library
from tariff_pub.model.book import Book, EditionEntry, Superseded
from tariff_pub.model.calendar import previous_edition
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition

_LastChanges = dict[str, tuple[EditionEntry, bool]]  # by document: the order, and whether that is certain
# Each edition's answers serve the next, so that a long run of editions is compared only once.
_last_changes = WeakKeyDictionary[Edition, _LastChanges]()


@dataclass(frozen=True, slots=True)
class CheckLine:
    """Not `certain` where the record before `changed_by` has gaps: the change may be an earlier order's."""

    document: Document
    link: Run
    changed_by: EditionEntry
    certain: bool


def check_lines(library: Library, edition: Edition, documents: list[Document]) -> list[CheckLine]:
    """For each document, the order that last changed it."""

    def find() -> _LastChanges:
        return {each.id: _last_change(library, edition, each.id) for each in edition.printed}

    changes = _remembered(library, edition, find) if edition.key else find()
    return [CheckLine(each, Run(each.heading, link=f"doc:{each.id}"), *changes[each.id]) for each in documents]


def _remembered(library: Library, edition: Edition, find: Callable[[], _LastChanges]) -> _LastChanges:
    """The answers may take every earlier edition to find, so they are kept in the cache with them."""
    earlier = edition.book.editions[: edition.book.editions.index(edition.entry) + 1]
    return library.open_book(edition.book.id).remember(("check sheet",), earlier, find, keep=bool)


def _known(library: Library, edition: Edition) -> _LastChanges:
    """The answers that are at hand for an edition, from this command or an earlier one."""
    if edition not in _last_changes:
        _last_changes[edition] = _remembered(library, edition, dict) if edition.key else {}
    return _last_changes[edition]


def superseded(book: Book, entry: EditionEntry) -> Superseded | None:
    if entry.supersedes:
        return entry.supersedes
    before = _just_before(book, entry)
    return Superseded(before.order, before.effective) if before else None


def _just_before(book: Book, entry: EditionEntry) -> EditionEntry | None:
    """The previous edition, unless orders that are not on record may have come between."""
    before = previous_edition(book, entry)
    if before is None:
        return None
    if entry.supersedes:
        return before if entry.supersedes.order == before.order else None
    return before if entry.amends or not before.until or before.until + timedelta(days=1) >= entry.effective else None


def _last_change(library: Library, edition: Edition, name: str) -> tuple[EditionEntry, bool]:
    known = _known(library, edition)
    while name not in (answers := _known(library, edition)):
        entry = _just_before(edition.book, edition.entry)
        before = library.quiet_edition(edition.book.id, entry) if entry else None
        if before and reads_the_same(before, edition, name):
            edition = before
        else:
            answers[name] = edition.entry, before is not None and _surely_differs(before, edition, name)
    known[name] = answers[name]
    return known[name]


def _surely_differs(old: Edition, new: Edition, name: str) -> bool:
    if name not in old.documents:
        return not old.entry.extract and name not in old.missing
    was, now = old.documents[name], new.documents[name]
    blocks = mark_blocks(document_body(old, was).blocks, document_body(new, now).blocks)
    return particulars(was) != particulars(now) or any(is_known_change(each, old, new) for each in elements(blocks))
