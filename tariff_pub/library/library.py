"""A folder of books. Each file is read once, when it is first needed."""

import os
import warnings
from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from pathlib import Path

from tariff_pub.errors import Fault, SealWarning, Source, TariffError, suggest
from tariff_pub.intake.values.dates import parse_date
from tariff_pub.library.cache import user_cache
from tariff_pub.library.files import BOOK_FILE, EDITION_FILE
from tariff_pub.library.log import FaultLog
from tariff_pub.library.open_book import OpenBook
from tariff_pub.model.book import Book, EditionEntry
from tariff_pub.model.calendar import edition_on
from tariff_pub.model.charge import TypedRate
from tariff_pub.model.edition import Edition


class Library:
    """The books in a folder, which every function takes first. Open it again to see later edits to the files."""

    def __init__(self, root: str | os.PathLike[str] = "tariffs") -> None:
        self.root = Path(root)
        self.cache = user_cache(self.root)
        self._books: dict[str, OpenBook] = {}
        self._editions: dict[tuple[str, str], Edition] = {}

    def __reduce__(self) -> tuple[type["Library"], tuple[Path]]:
        """Another process reads the files for itself."""
        return Library, (self.root,)

    def book_ids(self) -> list[str]:
        """The names of the books' folders, in order."""
        found = sorted(path.parent.name for path in self.root.glob(f"[!.]*/{BOOK_FILE}"))
        if not found:
            remedy = "Name the library's folder with --tariffs, or start one with `tariff-pub init`."
            raise TariffError(f"there is no book here (a folder with a book.yaml). {remedy}", Source(str(self.root)))
        return found

    def open_book(self, name: str) -> OpenBook:
        """The book of that name, in any case, whatever faults it has."""
        known = [name] if name in self._books else self.book_ids()
        book_id = name if name in known else next((each for each in known if each.lower() == name.lower()), None)
        if book_id is None:
            raise TariffError(f"{name} is not a book in {self.root}. {suggest(name, known)}")
        if book_id not in self._books:
            self._books[book_id] = OpenBook(self.root / book_id, self.cache)
        return self._books[book_id]

    def book(self, name: str) -> Book:
        """What holds across the book's editions, and the list of them. Its faults are raised."""
        opened = self.open_book(name)
        opened.log.raise_any()
        return opened.book

    def entry(self, book: str, edition: str | date) -> EditionEntry:
        """An edition is named by a date on which it holds, by its order, or by its folder."""
        found = self.book(book)
        if isinstance(edition, date):
            return edition_on(found, date(edition.year, edition.month, edition.day))
        if named := next((each for each in found.editions if each.order.lower() == edition.lower()), None):
            return named
        try:
            day = parse_date(edition)
        except TariffError:
            if named := next((each for each in found.editions if each.name == edition), None):
                return named
            if edition[:1].isdigit():
                raise
            remedy = suggest(edition, (each.order for each in found.editions))
            raise TariffError(f"{edition} is neither a date nor an order of {found.id}. {remedy}") from None
        return edition_on(found, day)

    def edition(self, book: str, edition: str | date | EditionEntry) -> Edition:
        """The edition with every figure and word resolved. A broken seal gives a `SealWarning`."""
        resolved = self.quiet_edition(book, edition if isinstance(edition, EditionEntry) else self.entry(book, edition))
        for message in resolved.warnings:
            warnings.warn(message, SealWarning, stacklevel=2)
        return resolved

    def quiet_edition(self, book: str, entry: EditionEntry) -> Edition:
        """The same, for a caller that only glances at the edition, or that reports on its seal in its own way."""
        key = self.book(book).id, entry.name
        if key not in self._editions:
            opened = self.open_book(book)
            edition, log = opened.resolved(entry)
            log.raise_any()
            assert edition is not None
            notes = tuple(opened.seal_warnings(entry))
            self._editions[key] = replace(edition, warnings=notes) if notes else edition
        return self._editions[key]

    def editions(self, book: str) -> list[Edition]:
        """All of the book's, oldest first."""
        return [self.edition(book, entry) for entry in self.book(book).editions]

    def amended(self, book: str, entry: EditionEntry, changes: Mapping[str, TypedRate | date]) -> Edition:
        """The edition that `entry` would be, with these changes to the one that it amends. Nothing is written."""
        base, log = self.entry(book, entry.amends or ""), FaultLog()
        edition = self.open_book(book).reader.amended(self.book(book), base, entry, changes, log)
        log.raise_any()
        return edition

    def stray_editions(self) -> list[Fault]:
        """A fault for each folder that holds editions but is no book."""
        wanted = {path.parent.parent / BOOK_FILE for path in self.root.glob(f"[!.]*/*/{EDITION_FILE}")}
        message = "this file is missing, though the folder holds editions. Add it."
        return [Fault(message, Source(str(path))) for path in sorted(wanted) if not path.exists()]
