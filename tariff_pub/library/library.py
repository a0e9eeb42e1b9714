"""A folder of books. Each file is read once, when it is first needed."""

import os
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from datetime import date
from pathlib import Path

from tariff_pub.errors import Source, TariffError, suggest
from tariff_pub.intake.values.dates import parse_date
from tariff_pub.library.log import FaultLog
from tariff_pub.library.read.book import read_book
from tariff_pub.library.read.document import WORDS, read_document
from tariff_pub.library.read.editions import EditionFile, read_chain, read_lineage
from tariff_pub.library.resolve.edition import read_reasons, resolve
from tariff_pub.library.resolve.inherit import Gathered, apply_change, apply_edition
from tariff_pub.model.book import Book, EditionEntry
from tariff_pub.model.calendar import edition_on, lineage
from tariff_pub.model.charge import TypedRate
from tariff_pub.model.edition import Edition


class Library:
    """It does not notice later edits to the files: open it again to see them."""

    def __init__(self, root: str | os.PathLike[str] = "tariffs") -> None:
        self.root = Path(root)
        self._books: dict[str, tuple[Book | None, FaultLog]] = {}
        self._gathered: dict[tuple[str, str, bool], tuple[EditionFile, Gathered, FaultLog]] = {}
        self._editions: dict[tuple[str, str, bool], tuple[Edition | None, FaultLog]] = {}

    def __reduce__(self) -> tuple[type["Library"], tuple[Path]]:
        """Another process reads the files for itself."""
        return Library, (self.root,)

    def book_ids(self) -> list[str]:
        found = sorted(path.parent.name for path in self.root.glob("[!.]*/book.yaml"))
        if not found:
            remedy = "Name the library's folder with --tariffs, or start one with `tariff-pub init`."
            raise TariffError(f"there is no book here (a folder with a book.yaml). {remedy}", Source(str(self.root)))
        return found

    def book(self, name: str) -> Book:
        known = self.book_ids()
        book_id = name if name in known else next((each for each in known if each.lower() == name.lower()), None)
        if book_id is None:
            raise TariffError(f"{name} is not a book in {self.root}. {suggest(name, known)}")
        book, log = self._read_book(book_id)
        log.raise_any()
        assert book is not None
        return book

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

    def edition(self, book: str, edition: str | date | EditionEntry, *, words: bool = True) -> Edition:
        """Without `words` it has its figures but no sections, and loads faster."""
        entry = edition if isinstance(edition, EditionEntry) else self.entry(book, edition)
        resolved, log = self._resolve(self.book(book), entry, words)
        log.raise_any()
        assert resolved is not None
        return resolved

    def editions(self, book: str) -> list[Edition]:
        return [self.edition(book, entry) for entry in self.book(book).editions]

    def amended(self, book: str, entry: EditionEntry, changes: Mapping[str, TypedRate | date]) -> Edition:
        """The edition that `entry` would be, with these changes to the one that it amends. Nothing is written."""
        found, log = self.book(book), FaultLog()
        state = self._gather(found, self.entry(book, entry.amends or ""), True, log)[1].copy()
        for name, change in changes.items():
            with log.catching(change.source if isinstance(change, TypedRate) else entry.source):
                apply_change(state, name, change)
        kept = [each for each in found.editions if each.effective <= entry.effective and each.order != entry.order]
        edition = resolve(replace(found, editions=(*kept, entry)), entry, state, log, True)
        log.raise_any()
        return edition

    def survey(self, books: Collection[str] | None = None) -> Iterator[tuple[Book | None, list[Edition], FaultLog]]:
        """For each book, whatever can be read of it despite its faults, and those faults."""
        for folder in sorted(self.root.glob("[!.]*/*/edition.yaml")):
            if not (missing := folder.parent.parent / "book.yaml").exists():
                log = FaultLog()
                log.add("this file is missing, though the folder holds editions. Add it.", Source(str(missing)))
                yield None, [], log
        for book_id in self.book_ids() if books is None else books:
            book, book_log = self._read_book(book_id)
            results = [self._resolve(book, entry, True) for entry in book.editions] if book else []
            log = FaultLog()
            for each in (book_log, *(log for _, log in results)):
                log.absorb(each)
            yield book, [edition for edition, _ in results if edition], log

    def _read_book(self, book_id: str) -> tuple[Book | None, FaultLog]:
        if book_id not in self._books:
            book, log, folder = None, FaultLog(), self.root / book_id
            with log.catching(Source(str(folder))):
                book = read_book(folder, log)
            editions = read_chain(folder, log)
            self._books[book_id] = book and replace(book, editions=editions), log
        return self._books[book_id]

    def _resolve(self, book: Book, entry: EditionEntry, words: bool) -> tuple[Edition | None, FaultLog]:
        key = book.id, entry.name, words or (book.id, entry.name, True) in self._editions
        if key not in self._editions:
            edition, log = None, FaultLog()
            with log.catching(entry.source):
                file, state = self._gather(book, entry, words, log)
                edition = resolve(book, entry, state, log, words)
                edition = replace(edition, reasons=read_reasons(edition, file, log)) if words else edition
            self._editions[key] = edition, log
        return self._editions[key]

    def _gather(self, book: Book, entry: EditionEntry, words: bool, log: FaultLog) -> tuple[EditionFile, Gathered]:
        state, folders = Gathered(), list[Path]()
        log.unreadable |= self._books[book.id][1].unreadable
        for step in lineage(book, entry):
            if known := self._gathered.get((book.id, step.name, words)):
                file, inherited, earlier = known
                state = inherited.copy()
                log.absorb(earlier)
                break
            folders.append(book.folder / step.name)
        for file in read_lineage(folders, log, skim=not words):
            apply_edition(state, file, lambda path: read_document(path, book, log, () if words else WORDS), log)
        kept = FaultLog()
        kept.absorb(log)
        self._gathered[book.id, entry.name, words] = file, state, kept
        return file, state
