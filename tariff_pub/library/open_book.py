"""One book of an open library: its editions, from the cache or else from the reader, and the state of their seals."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from tariff_pub.errors import Fault, TariffError
from tariff_pub.library.cache import Cache
from tariff_pub.library.digests import digest
from tariff_pub.library.files import EDITION_FILE, SEAL_FILE, SHEETS_FILE, BookFiles
from tariff_pub.library.log import FaultLog
from tariff_pub.library.seal.record import Seal, parse_seal
from tariff_pub.library.seal.register import Register
from tariff_pub.model.book import Book, EditionEntry
from tariff_pub.model.calendar import lineage
from tariff_pub.model.edition import Edition, KnownOptions

if TYPE_CHECKING:
    from tariff_pub.library.reader import BookReader

T = TypeVar("T")


class OpenBook:
    """Gives a book's editions despite its faults. `readable` is None if book.yaml is not, and `log` says why."""

    def __init__(self, folder: Path, cache: Cache) -> None:
        self.files, self.cache, self.log = BookFiles(folder), cache, FaultLog()
        key = (
            "book",
            self.files.book_key,
            *(self.files.key(each / EDITION_FILE) for each in self.files.edition_folders),
        )
        self.readable = cache.remember(key, lambda: self.reader.book(self.log), lambda _: not self.log.faults)
        self._keys: dict[str, str] = {}
        self._editions: dict[str, tuple[Edition | None, FaultLog]] = {}

    @property
    def book(self) -> Book:
        """The book, for a caller that knows it to be `readable`."""
        assert self.readable is not None
        return self.readable

    @cached_property
    def reader(self) -> "BookReader":
        """Imported only when the cache lacks something, since Pydantic takes longer to load than a bill to price."""
        from tariff_pub.library.reader import BookReader

        return BookReader(self.files, self.cache)

    @cached_property
    def register(self) -> Register:
        """Which editions have been sealed."""
        return Register(self.book, self.files)

    def key(self, entry: EditionEntry) -> str:
        """A digest of every file that the edition is resolved from, and of its seal."""
        running, steps = self._shared_key, []
        for step in lineage(self.book, entry):
            if step.name in self._keys:
                running = self._keys[step.name]
                break
            steps.append(step)
        for step in reversed(steps):
            running = self._keys[step.name] = digest(running, self.files.edition_key(step.name))
        sheets = self.files.folder / entry.name / SHEETS_FILE
        return digest(running, self.files.key(self.seal_path(entry)), self.files.key(sheets))

    @cached_property
    def _shared_key(self) -> str:
        return digest(self.files.book_key, *(f"{name}={value}" for name, value in self.files.pictures.items()))

    def resolved(self, entry: EditionEntry) -> tuple[Edition | None, FaultLog]:
        """As much of the edition as can be resolved, and its faults."""
        if entry.name not in self._editions:
            log, key = FaultLog(), self.key(entry)

            def make() -> Edition | None:
                edition = self._resolve(entry, log)
                if edition is None or log.faults or self.log.faults:
                    return edition
                # A picture with an unusual name is in no key, so nothing that shows it may be kept.
                return replace(edition, key=key) if edition.pictures.keys() <= self.files.pictures.keys() else edition

            edition = self.cache.remember(("edition", key), make, lambda edition: bool(edition and edition.key))
            # The key leaves out the other editions, so the stored book's list of them may be out of date.
            self._editions[entry.name] = edition and replace(edition, book=self.book, entry=entry), log
        return self._editions[entry.name]

    def _resolve(self, entry: EditionEntry, log: FaultLog) -> Edition | None:
        sealed_with: KnownOptions = {}
        with suppress(TariffError):  # a damaged seal is reported as such
            sealed_with = seal.options if (seal := self.seal(entry)) else {}
        edition, own = self._resolve_with(entry, sealed_with)
        if own.faults and sealed_with:  # an edit that names a later zone breaks the seal, and is no fault besides
            edition, own = self._resolve_with(entry, {})
        log.absorb(own)
        return edition

    def _resolve_with(self, entry: EditionEntry, sealed_with: KnownOptions) -> tuple[Edition | None, FaultLog]:
        edition, log = None, FaultLog()
        log.unreadable |= self.log.unreadable
        with log.catching(entry.source):
            edition = self.reader.edition(self.book, entry, log, sealed_with)
        return edition, log

    def remember(
        self,
        key: Sequence[str],
        entries: Sequence[EditionEntry],
        make: Callable[[], T],
        keep: Callable[[T], bool] = lambda _: True,
    ) -> T:
        """Keeps in the cache something that follows from these editions alone, and from whatever `key` stands for."""

        def is_sound(result: T) -> bool:
            used = (self._editions[each.name][0] for each in entries if each.name in self._editions)
            return not self.log.faults and all(edition and edition.key for edition in used) and keep(result)

        return self.cache.remember((*key, *map(self.key, entries)), make, is_sound)

    def seal_path(self, entry: EditionEntry) -> Path:
        """Where the edition's seal is, or would be."""
        return self.files.folder / entry.name / SEAL_FILE

    def seal(self, entry: EditionEntry) -> Seal | None:
        """The edition's seal, if it has one. One that is damaged, or is another order's, is refused."""
        path = self.seal_path(entry)
        return parse_seal(self.files.text(path), path, entry.order) if self.files.exists(path) else None

    def seal_faults(self, entry: EditionEntry) -> list[Fault]:
        """How the edition differs from its seal, or why it can no longer be resolved. None if it has no seal."""

        def compare() -> list[Fault]:
            from tariff_pub.library.seal.compare import seal_faults

            try:
                seal, (edition, log) = self.seal(entry), self.resolved(entry)
            except TariffError as error:
                return list(error.faults)
            return seal_faults(edition, seal) if seal and edition and not log.errors else log.errors

        return self.remember(("seal",), [entry], compare) if self.files.exists(self.seal_path(entry)) else []

    def backdated_taxes(self, entry: EditionEntry) -> list[Fault]:
        """Warnings of tax rates that are newer than the edition's seal, yet start before it was made."""
        if any(each.starts for tax in self.book.taxes.values() for rates in tax.rates.values() for each in rates):
            from tariff_pub.library.seal.tax_entries import backdated_taxes

            with suppress(TariffError):  # a damaged seal is reported as such
                return list(backdated_taxes(self.book, entry, seal)) if (seal := self.seal(entry)) else []
        return []

    def seal_warnings(self, entry: EditionEntry) -> list[str]:
        """Why the edition may not be what was approved. One with no seal answers for the sealed one that it amends."""
        warnings = self.register.warnings(entry)
        sealed = next((step for step in lineage(self.book, entry) if step.name in self.register.sealed), None)
        if sealed and self.seal_faults(sealed):
            name = f"{self.book.id} {sealed.effective} ({sealed.order})"
            warnings.append(f"{name} differs from its seal, so it is not what was approved. Run `tariff-pub check`.")
        return warnings
