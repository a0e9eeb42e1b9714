"""Which editions the site shows, and the address of each page. It reads no edition's documents."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from tariff_pub.errors import TariffError
from tariff_pub.model.book import Book, EditionEntry
from tariff_pub.model.calendar import previous_edition
from tariff_pub.model.edition import Edition
from tariff_pub.publish.workspace import Workspace

# By path from the site's root: what makes the file, or finds that there is none. A path that ends in .md is a page.
Sources = dict[str, Callable[[], bytes | None]]

BOOK_FOLDERS = ("current", "history")


@dataclass(frozen=True, slots=True)
class SiteOutline:
    """`books` hold only the editions that are shown."""

    workspace: Workspace
    books: dict[str, Book]

    def edition(self, book: Book, entry: EditionEntry, words: bool = True) -> Edition:
        return self.workspace.library.edition(book.id, entry, words=words)

    def editions(self, book: Book, words: bool = True) -> list[Edition]:
        return [self.edition(book, entry, words) for entry in book.editions]

    def previous(self, book: Book, entry: EditionEntry) -> EditionEntry | None:
        """The edition that its summary and redline compare it with, unless that one is hidden."""
        before = previous_edition(self.workspace.library.book(book.id), entry)
        return before if before in book.editions else None

    def label(self, book: Book) -> str:
        """The title, where that tells several books apart."""
        titles = {other.title for other in self.books.values()}
        return book.title if len(titles) == len(self.books) > 1 else book.issuer


def outline(workspace: Workspace) -> SiteOutline:
    books = {}
    for name in workspace.library.book_ids():
        book = workspace.library.book(name)
        shown = tuple(entry for entry in book.editions if workspace.drafts or entry.status != "draft")
        if taken := next((entry for entry in shown if entry.name.lower() in BOOK_FOLDERS), None):
            raise TariffError(f"the site needs the name {taken.name}. Name this folder by its date.", taken.source)
        if shown:
            books[name] = replace(book, editions=shown)
    return SiteOutline(workspace, books)


def successor(book: Book, entry: EditionEntry) -> EditionEntry | None:
    later = book.editions[book.editions.index(entry) + 1 :]
    return next((each for each in later if each.status == "approved" and not each.extract), None)


def latest(book: Book) -> EditionEntry:
    """The last edition that is approved and whole, or else the nearest to that."""
    return max(reversed(book.editions), key=lambda entry: (entry.status == "approved", not entry.extract))


def folder(book: Book, entry: EditionEntry) -> str:
    return f"{book.id}/{entry.name}"


def page_name(document: str) -> str:
    """A folder's index page has the one name that a document could also have."""
    return "index-document" if document == "index" else document


def document_page(book: Book, entry: EditionEntry, document: str) -> str:
    return f"{folder(book, entry)}/{page_name(document)}.md"


def history_page(book: Book, document: str) -> str:
    return f"{book.id}/history/{page_name(document)}.md"


def link(path: str) -> str:
    """As a run of the document tree links to any file of the site."""
    return f"doc:/{path}"
