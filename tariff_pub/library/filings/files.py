"""Finds a library's filings, and tells what each is made from without reading it all again."""

from contextlib import suppress
from datetime import date
from pathlib import Path
from typing import NamedTuple

from tariff_pub.errors import TariffError, suggest
from tariff_pub.library.digests import digest, folder_digest
from tariff_pub.library.library import Library
from tariff_pub.model.book import Book, EditionEntry

FILINGS, FILING_FILE = "filings", "filing.yaml"


class FilingSummary(NamedTuple):
    """What `check`, `build` and the site need to know of a filing. `key` is a digest of its own files.

    `books` gives the date of each book's adjustment and the editions that are named. `files` are those that it is
    published as, each with its title.
    """

    name: str
    key: str
    title: str
    docket: str
    filed: date
    is_draft: bool
    books: dict[str, tuple[date | None, tuple[str, ...]]]
    files: dict[str, str]


def filing_names(library: Library) -> list[str]:
    """The names of the filings' folders, in order."""
    return sorted(path.parent.name for path in library.root.glob(f"{FILINGS}/[!.]*/{FILING_FILE}"))


def filing_folder(library: Library, name: str) -> Path:
    """The folder of the filing with that name, in any case."""
    known = filing_names(library)
    found = name if name in known else next((each for each in known if each.lower() == name.lower()), None)
    if found is None:
        raise TariffError(f"{name} is not a filing in {library.root / FILINGS}. {suggest(name, known)}")
    return library.root / FILINGS / found


def summary_of(library: Library, name: str) -> FilingSummary:
    """From the cache, unless the filing or a book.yaml has changed."""
    folder = filing_folder(library, name)
    key = digest(name, folder_digest(folder))

    def read() -> FilingSummary:
        from tariff_pub.library.filings.outline import output_files, read_outline

        outline = read_outline(library, name)
        books = {
            each.id: (each.adjustment, tuple(filter(None, (each.old, each.new)))) for each in outline.books.values()
        }
        is_draft = outline.status == "draft"
        return FilingSummary(
            name, key, outline.title, outline.docket, outline.filed, is_draft, books, output_files(outline)
        )

    books = (library.open_book(each).files.book_key for each in library.book_ids())
    return library.cache.remember(("filing", key, *books), read, lambda _: digest(name, folder_digest(folder)) == key)


def editions_behind(library: Library, summary: FilingSummary, book: str) -> list[EditionEntry]:
    """The editions that a filing may draw on. Later ones cannot change it, so an edit to them costs it nothing."""
    adjustment, named = summary.books[book]
    editions = library.book(book).editions
    with suppress(TariffError):  # an edition that is not there is reported when the filing is read
        last = max(filter(None, (adjustment, *(library.entry(book, each).effective for each in named))))
        return [entry for entry in editions if entry.effective <= last]
    return list(editions)


def inputs_digest(book: Book, adjustment: date | None) -> str:
    """Of the methods, and of the adjustments up to that one."""
    if adjustment is None:
        return ""
    used = [each for each in sorted(book.folder.glob("adjustments/*")) if each.name[:10] <= str(adjustment)]
    return digest(*(f"{each.name}={folder_digest(each)}" for each in (book.folder / "methods", *used)))
