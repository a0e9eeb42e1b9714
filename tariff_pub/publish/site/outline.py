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
    """The books and editions of the site. `books` hold only the editions that are shown."""

    workspace: Workspace
    books: dict[str, Book]

    def edition(self, book: Book, entry: EditionEntry) -> Edition:
        """Reads one edition. Without `words` it is quicker, and good only for its figures."""
        return self.workspace.library.edition(book.id, entry)

    def editions(self, book: Book) -> list[Edition]:
        """Reads every edition of a book that is shown, oldest first."""
        return [self.edition(book, entry) for entry in book.editions]

    def previous(self, book: Book, entry: EditionEntry) -> EditionEntry | None:
        """The edition that its summary and redline compare it with, unless that one is hidden."""
        before = previous_edition(self.workspace.library.book(book.id), entry)
        return before if before in book.editions else None

    def label(self, book: Book) -> str:
        """What the site calls a book: its title where that tells several books apart, or else its issuer."""
        titles = {other.title for other in self.books.values()}
        return book.title if len(titles) == len(self.books) > 1 else book.issuer


def outline(workspace: Workspace) -> SiteOutline:
    """Picks the editions to show: drafts only if the workspace asks for them."""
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
    """The next edition that is approved and whole, which supersedes this one."""
    later = book.editions[book.editions.index(entry) + 1 :]
    return next((each for each in later if each.status == "approved" and not each.extract), None)


def latest(book: Book) -> EditionEntry:
    """The last edition that is approved and whole, or else the nearest to that."""
    return max(reversed(book.editions), key=lambda entry: (entry.status == "approved", not entry.extract))


def folder(book: Book, entry: EditionEntry) -> str:
    """An edition's folder, from the site's root."""
    return f"{book.id}/{entry.name}"


def page_name(document: str) -> str:
    """The stem of a document's page. A folder's index page has the one name that a document could also have."""
    return "index-document" if document == "index" else document


def document_page(book: Book, entry: EditionEntry, document: str) -> str:
    """The path of a document's page in one edition."""
    return f"{folder(book, entry)}/{page_name(document)}.md"


def history_page(book: Book, document: str) -> str:
    """The path of a document's rate history."""
    return f"{book.id}/history/{page_name(document)}.md"


def link(path: str) -> str:
    """The link to a path from the site's root, as a run of the document tree holds it."""
    return f"doc:/{path}"
