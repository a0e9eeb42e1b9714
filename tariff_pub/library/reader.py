"""The one way from a book's files to its editions. Each file that reads without a fault is kept in the cache."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import TypeVar

from tariff_pub.errors import Source, TariffError
from tariff_pub.library.cache import Cache
from tariff_pub.library.files import BOOK_FILE, EDITION_FILE, BookFiles
from tariff_pub.library.log import FaultLog
from tariff_pub.library.read.book import read_book
from tariff_pub.library.read.document import read_document
from tariff_pub.library.read.editions import EditionFile, read_chain, read_edition_file
from tariff_pub.library.resolve.edition import read_reasons, resolve
from tariff_pub.library.resolve.inherit import GatheredEdition, apply_change, apply_edition
from tariff_pub.library.resolve.layers import check_layers
from tariff_pub.library.resolve.wording import images_in
from tariff_pub.library.seal.sheet_record import digest_on_file
from tariff_pub.library.yaml.reader import YamlTree, parse_yaml
from tariff_pub.model.book import Book, EditionEntry
from tariff_pub.model.calendar import lineage
from tariff_pub.model.charge import TypedRate
from tariff_pub.model.document import Document, all_sections
from tariff_pub.model.edition import Edition, KnownOptions

T = TypeVar("T")


class BookReader:
    """Parses one book's files and resolves its editions. Each method logs its faults, and gives what it can."""

    def __init__(self, files: BookFiles, cache: Cache) -> None:
        self.files, self.cache = files, cache
        self._gathered: dict[str, tuple[EditionFile, GatheredEdition, FaultLog]] = {}

    def book(self, log: FaultLog) -> Book | None:
        """book.yaml, with the list of editions."""
        book = None
        with log.catching(Source(str(self.files.folder))):
            book = read_book(self._tree(self.files.folder / BOOK_FILE), log)
            # Tables are read from the disk, so they might no longer be those that the cache's key was made from.
            if BookFiles(self.files.folder).tax_tables_key != self.files.tax_tables_key:
                raise TariffError("a table of taxes was saved while it was being read. Run this again.")
        editions = read_chain({folder: self._edition_file(folder, log) for folder in self.files.edition_folders}, log)
        return book and replace(book, editions=editions)

    def edition(self, book: Book, entry: EditionEntry, log: FaultLog, sealed_with: KnownOptions) -> Edition:
        """The edition, from its own files and those that it inherits."""
        file, state = self._gather(book, entry, log)
        edition = resolve(book, entry, state, log, sealed_with)
        check_layers(edition, file, log)
        sections = (section for each in edition.documents.values() for section in all_sections(each.sections))
        shown = (name for section in sections for name in images_in(section.text))
        pictures = {name: self.files.pictures.get(name) or self.files.picture_digest(name) for name in shown}
        sheets = digest_on_file(self.files, entry.name)
        return replace(edition, reasons=read_reasons(edition, file, log), pictures=pictures, sheets_digest=sheets)

    def amended(
        self,
        book: Book,
        base: EditionEntry,
        entry: EditionEntry,
        changes: Mapping[str, TypedRate | date],
        log: FaultLog,
    ) -> Edition:
        """The edition that `entry` would be, if it made these changes to `base`."""
        state = self._gather(book, base, log)[1].copy()
        for name, change in changes.items():
            with log.catching(change.source if isinstance(change, TypedRate) else entry.source):
                apply_change(state, name, change)
        kept = [each for each in book.editions if each.effective <= entry.effective and each.order != entry.order]
        return resolve(replace(book, editions=(*kept, entry)), entry, state, log, {})

    def typed_documents(self, book: Book, entry: EditionEntry) -> Mapping[str, Document]:
        """The edition's documents as typed: with their references and includes, and any inherited `wording`."""
        return self._gather(book, entry, FaultLog())[1].documents

    def _gather(self, book: Book, entry: EditionEntry, log: FaultLog) -> tuple[EditionFile, GatheredEdition]:
        """Applies each edition of the lineage in turn, starting after the latest that was gathered before."""
        state, steps = GatheredEdition(), list[EditionEntry]()
        for step in lineage(book, entry):
            if step.name in self._gathered:
                file, inherited, earlier = self._gathered[step.name]
                state = inherited.copy()
                log.absorb(earlier)
                break
            steps.append(step)
        for step in reversed(steps):
            # Its faults were logged when the book was read, and it is listed only if it could be read.
            found = self._edition_file(book.folder / step.name, FaultLog())
            assert found is not None
            file, listed = found, self.files.documents(step.name)
            log.absorb(listed.log)
            documents = {name: self._document(path, book, log) for name, path in listed.paths.items()}
            apply_edition(state, file, documents, log)
        kept = FaultLog()
        kept.absorb(log)
        self._gathered[entry.name] = file, state, kept
        return file, state

    def _edition_file(self, folder: Path, log: FaultLog) -> EditionFile | None:
        return self._read(folder / EDITION_FILE, read_edition_file, log)

    def _document(self, path: Path, book: Book, log: FaultLog) -> Document | None:
        def read(tree: YamlTree, own: FaultLog) -> Document | None:
            return read_document(tree, book, own)

        return self._read(path, read, log, self.files.book_key, *sorted(log.unreadable))

    def _read(self, path: Path, read: Callable[[YamlTree, FaultLog], T], log: FaultLog, *more_keys: str) -> T | None:
        """What `read` makes of one file. `more_keys` stand for whatever else it looks at."""
        own = FaultLog()
        own.unreadable |= log.unreadable
        result = None
        with own.catching(Source(str(path))):
            key = ("file", self.files.key(path), *more_keys)
            result = self.cache.remember(key, lambda: read(self._tree(path), own), lambda _: not own.faults)
        log.absorb(own)
        return result

    def _tree(self, path: Path) -> YamlTree:
        return parse_yaml(self.files.text(path), str(path))
