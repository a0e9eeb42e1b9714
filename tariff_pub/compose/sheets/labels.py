"""Gives a sheet its revision, its label, and the head and foot of the filing that issues it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from itertools import count

from tariff_pub.compose.prose import Prose
from tariff_pub.compose.sheets.page import FIELD, filled, panels
from tariff_pub.doctree.publication import FixedPage
from tariff_pub.measures.words import list_words
from tariff_pub.model.book import Book, EditionEntry
from tariff_pub.model.calendar import long_date
from tariff_pub.model.sheet_numbers import ordinal, parts_of
from tariff_pub.model.sheets import Scheme, Sheet, SheetRevision

# What a head or foot may print without being given it.
_OWN_FIELDS = "sheet number revision cancels cancelled_revision page document effective order supplement issuer title"


@dataclass(slots=True)
class Ledger:
    """The highest revision that each place has had, and the highest serial, so that none is issued twice.

    `spent` are the sheets of withdrawn filings, where the scheme passes over their revisions and serials.
    """

    revisions: dict[str, int] = field(default_factory=dict)
    serial: int = 0
    spent: tuple[Sheet, ...] = ()

    def enter(self, sheets: Iterable[Sheet]) -> None:
        """Counts these as issued."""
        for sheet in sheets:
            self.revisions[sheet.place] = max(sheet.revision, self.revisions.get(sheet.place, 0))
            self.serial = max(self.serial, sheet.serial or 0)

    def copy(self) -> "Ledger":
        """One to try numbers out on."""
        return replace(self, revisions=dict(self.revisions))


def named(scheme: Scheme, number: str, revision: int, replaces: bool) -> SheetRevision:
    """A revision with its label. With serials, one is an original unless it `replaces` another."""
    is_revised = replaces if scheme.serial else revision > 0
    fields = {"number": number, "revision": revision, "ordinal": ordinal(revision, scheme.ordinals == "words")}
    return SheetRevision(number, revision, filled(scheme.revised if is_revised else scheme.original, fields))


def next_revision(
    ledger: Ledger, scheme: Scheme, entry: EditionEntry, place: str, document: str, cancels: Iterable[Sheet]
) -> Sheet:
    """The sheet that the edition issues for a place, with no page yet. It is entered in the ledger."""
    cancelled = tuple(each.named for each in cancels)
    revisions = {each.revision for each in ledger.spent if each.place == place}
    revision = next(n for n in count(ledger.revisions.get(place, -1) + 1) if n not in revisions)
    serials = {each.serial for each in ledger.spent}
    serial = next(n for n in count(ledger.serial + 1) if n not in serials) if scheme.serial else None
    number = filled(scheme.serial, {"serial": serial}) if scheme.serial else place
    label = named(scheme, number, revision, bool(cancelled)).label
    sheet = Sheet(place, number, revision, label, cancelled, entry.effective, entry.order, document, serial=serial)
    ledger.enter([sheet])
    return sheet


def particulars(entry: EditionEntry) -> dict[str, str]:
    """What an edition gives for the heads and feet of its own sheets."""
    filing = entry.sheets
    issued = {"issued": long_date(filing.issued)} if filing and filing.issued else {}
    return {**(filing.fields if filing else {}), **issued, "effective": long_date(entry.effective)}


def lacking_fields(book: Book, entry: EditionEntry, scheme: Scheme) -> list[str]:
    """Those that the scheme prints, and that neither the book nor the edition gives."""
    given = {*_OWN_FIELDS.split(), *particulars(entry), *_book_fields(book)}
    lines = (line for column in (*scheme.head, *scheme.foot) for line in column.lines)
    return sorted({name for line in lines for name in FIELD.findall(line)} - given)


def framed(book: Book, scheme: Scheme, sheet: Sheet, heading: str, filing: Mapping[str, str]) -> FixedPage:
    """A sheet's head and foot. `filing` holds the fields of the filing that issues it."""
    parts = parts_of(sheet.place)
    fields = {
        **_book_fields(book),
        **filing,
        "sheet": sheet.label,
        "number": sheet.number,
        "revision": str(sheet.revision),
        "cancels": list_words([each.label for each in sheet.cancels]) if sheet.cancels else "",
        "cancelled_revision": str(sheet.cancels[0].revision) if sheet.cancels else "",
        "page": sheet.place.removeprefix(parts.prefix if parts else ""),
        "document": heading,
        "effective": long_date(sheet.effective),
        "order": sheet.order,
    }
    disclaimer = Prose(source=book.source).text(book.disclaimer)
    return FixedPage(sheet.label, panels(scheme.head, fields), panels(scheme.foot, fields), disclaimer)


def _book_fields(book: Book) -> dict[str, str]:
    own = {"issuer": book.issuer, "title": book.title, "tariff": book.title, "regulator": book.regulator}
    return {**own, **(book.sheets.fields if book.sheets else {})}
