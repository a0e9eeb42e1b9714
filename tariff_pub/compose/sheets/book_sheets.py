"""The sheets of each edition of a book: from its record once it is approved, and until then worked out afresh."""

from functools import cached_property
from pathlib import Path
from weakref import WeakKeyDictionary

from tariff_pub.bundled import bundled
from tariff_pub.compose.templates import Templates
from tariff_pub.errors import Source, TariffError, suggest
from tariff_pub.library.files import SHEETS_FILE, WITHDRAWN_FOLDER
from tariff_pub.library.library import Library
from tariff_pub.library.open_book import OpenBook
from tariff_pub.library.seal.sheet_record import SEAL_KEY, parse_record
from tariff_pub.model.book import EditionEntry
from tariff_pub.model.sheets import Scheme, SheetRecord, SheetSettings

_SCHEMES = "sheets/schemes"
# A build asks for the same sheets in several jobs.
_opened = WeakKeyDictionary[Templates, dict[OpenBook, "BookSheets"]]()


def book_sheets(library: Library, book: str, templates: Templates) -> "BookSheets":
    """The sheets of a book, which need not be kept in any."""
    known, opened = _opened.setdefault(templates, {}), library.open_book(book)
    if opened not in known:
        known[opened] = BookSheets(library, book, templates)
    return known[opened]


class BookSheets:
    """Reads a book's records, and works out the sheets of the editions that have none."""

    def __init__(self, library: Library, book: str, templates: Templates) -> None:
        self.library, self.templates = library, templates
        self.book, self.opened = library.book(book), library.open_book(book)
        self._records: dict[str, SheetRecord] = {}

    @cached_property
    def entries(self) -> tuple[EditionEntry, ...]:
        """The editions that are kept in sheets: all from the first that is recorded, or that `from` names."""
        editions, settings = self.book.editions, self.book.sheets
        firsts = [at for at, entry in enumerate(editions) if self.is_recorded(entry)][:1]
        if settings and settings.first_order:
            orders = [entry.order for entry in editions]
            if settings.first_order not in orders:
                remedy = suggest(settings.first_order, orders)
                raise TariffError(f"{settings.first_order} is not an order of this book. {remedy}", settings.source)
            if firsts and firsts[0] != orders.index(settings.first_order):
                message = f"the sheets on record start with {orders[firsts[0]]}, so `from` can name no other order."
                raise TariffError(message, settings.source)
            firsts = [orders.index(settings.first_order)]
        return editions[firsts[0] :] if firsts else editions if settings else ()

    @property
    def settings(self) -> SheetSettings:
        """What book.yaml says of sheets, which a book with any on record must go on saying."""
        if self.book.sheets is None:
            message = "this book has sheets on record, but no longer names their scheme. Put `sheets` back."
            raise TariffError(message, self.book.source)
        return self.book.sheets

    @cached_property
    def scheme(self) -> Scheme:
        """The book's scheme. A preset of the user's own goes in templates/, as any template does."""
        from tariff_pub.library.read.sheets import read_scheme

        name = self.settings.preset
        preset = self.templates.path(f"{_SCHEMES}/{name}.yaml")
        if not preset.exists():
            known = {path.stem for folder in self.templates.folders for path in (folder / _SCHEMES).glob("*.yaml")}
            raise TariffError(f"{name} is not a scheme. {suggest(name, sorted(known))}", self.settings.source)
        return read_scheme([bundled("templates") / _SCHEMES / "standard.yaml", preset], self.settings)

    @cached_property
    def withdrawn(self) -> list[SheetRecord]:
        """The filings that were withdrawn."""
        paths = sorted(self.book.folder.glob(f"{WITHDRAWN_FOLDER}/[!.]*/{SHEETS_FILE}"))
        return [parse_record(self.opened.files.text(path), path, None) for path in paths]

    def path(self, entry: EditionEntry) -> Path:
        """Where the edition's record is, or would be."""
        return self.book.folder / entry.name / SHEETS_FILE

    def is_recorded(self, entry: EditionEntry) -> bool:
        """Whether the edition has a record."""
        return self.opened.files.exists(self.path(entry))

    def lost_its_record(self, entry: EditionEntry) -> bool:
        """Whether its seal covers a record that is not there."""
        seal = None if self.is_recorded(entry) else self.opened.seal(entry)
        return bool(seal and SEAL_KEY in seal.entries)

    def previous(self, entry: EditionEntry) -> EditionEntry | None:
        """The edition whose sheets this one's cancel."""
        at = self.entries.index(entry)
        return self.entries[at - 1] if at else None

    def before(self, entry: EditionEntry) -> SheetRecord | None:
        """The sheets in force just before the edition."""
        previous = self.previous(entry)
        return self.record(previous) if previous else None

    def record(self, entry: EditionEntry) -> SheetRecord:
        """The sheets in force under the edition."""
        if entry not in self.entries:
            raise TariffError(self._not_in_sheets(entry))
        if entry.name not in self._records:
            if self.is_recorded(entry):
                # With no seal, nothing shows that the edition still reads as its record does.
                stored, is_sealed = self.stored(entry), entry.name in self.opened.register.sealed
                self._records[entry.name] = stored if is_sealed else self.worked_out(entry, stored)
            elif self.lost_its_record(entry):
                message = f"the sheets of {entry.order} were sealed, and their record has been deleted."
                raise TariffError(f"{message} Restore it from a copy.", Source(str(self.path(entry))))
            else:
                self._records[entry.name] = self.worked_out(entry)
        return self._records[entry.name]

    def stored(self, entry: EditionEntry) -> SheetRecord:
        """The edition's record, just as its file has it."""
        path = self.path(entry)
        return parse_record(self.opened.files.text(path), path, entry.order)

    def later_records(self, entry: EditionEntry) -> list[SheetRecord]:
        """Those on record for the editions after this one."""
        return [self.stored(each) for each in self.entries[self.entries.index(entry) + 1 :] if self.is_recorded(each)]

    def worked_out(self, entry: EditionEntry, own: SheetRecord | None = None) -> SheetRecord:
        """The edition's sheets from its text as it stands: afresh, or as a correction of its `own` record."""
        from tariff_pub.compose.sheets.history import SheetHistory
        from tariff_pub.compose.sheets.labels import Ledger
        from tariff_pub.compose.sheets.revise import Reviser

        earlier = [self.record(each) for each in self.entries[: self.entries.index(entry)]]
        later = self.later_records(entry) if own else []
        issued = [sheet for record in (*earlier, *filter(None, [own]), *later) for sheet in record.sheets]
        ledger = Ledger(serial=self.settings.next_serial - 1)
        ledger.enter(issued)
        if self.scheme.withdrawn_filing == "spent":
            ledger.spent = tuple(sheet for record in self.withdrawn for sheet in record.sheets)
        previous = self.previous(entry)
        old = self.library.quiet_edition(self.book.id, previous) if previous else None
        intact = previous is not None and not self.opened.seal_faults(previous)
        before, taken = earlier[-1] if earlier else None, {sheet.place for sheet in issued}
        history = SheetHistory(old, before, intact, own, ledger, taken, settled=bool(later))
        edition = self.library.quiet_edition(self.book.id, entry)
        return Reviser(edition, self.settings, self.scheme, self.templates, history).record()

    def _not_in_sheets(self, entry: EditionEntry) -> str:
        if self.entries:
            return f"{self.book.id} is kept in sheets from {self.entries[0].order} on, and {entry.order} came before."
        return f"{self.book.id} is not kept in sheets. To keep it so, add `sheets: standard` to its book.yaml."
