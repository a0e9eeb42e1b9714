"""The book as one order leaves it, with every figure worked out."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

from tariff_pub.errors import TariffError, suggest
from tariff_pub.measures.units import Unit
from tariff_pub.model.billing_rules import Metering
from tariff_pub.model.book import Book, EditionEntry
from tariff_pub.model.charge import Figure
from tariff_pub.model.document import Document

# The ids of a book's zones and services, under "zone" and "service", as they stood at some time.
KnownOptions = Mapping[str, tuple[str, ...]]


class Reason(NamedTuple):
    """Why rates changed, by language. One tied to a bill `line` is for customers whose line changed."""

    text: Mapping[str, str]
    line: str | None = None


class LayerTerm(NamedTuple):
    """The first and last days of one of the layers that a rate is the sum of."""

    starts: date
    expires: date


LayerTerms = Mapping[str, tuple[LayerTerm, ...]]  # by the id of a charge, or of one figure


@dataclass(frozen=True, eq=False)
class Edition:
    """What every command works from: the documents in handbook order, and each figure by its id.

    `missing` names the documents that are cited but not on record. `pictures` holds a digest of each that the words
    show. `key` is a digest of the files that it was resolved from, or empty if it is not in the library as it stands.
    `warnings` say that it may not be what was approved.
    """

    book: Book
    entry: EditionEntry
    documents: Mapping[str, Document]
    figures: Mapping[str, Figure] = field(default_factory=dict)
    missing: Mapping[str, str] = field(default_factory=dict)
    reasons: tuple[Reason, ...] = ()
    sealed_with: KnownOptions = field(default_factory=dict)
    pictures: Mapping[str, str] = field(default_factory=dict)
    key: str = ""
    warnings: tuple[str, ...] = ()
    sheets_digest: str = ""  # of its record of sheets, if it has one
    layers: LayerTerms = field(default_factory=dict)

    def __str__(self) -> str:
        return f"{self.book.id} {self.entry.effective} ({self.entry.order})"

    __repr__ = __str__

    @property
    def zones(self) -> Mapping[str, str]:
        """The book's zones, less any that were added after this edition was sealed."""
        return self._known("zone", self.book.zones)

    @property
    def services(self) -> Mapping[str, str]:
        """The book's services, less any that were added after this edition was sealed."""
        return self._known("service", self.book.services)

    def _known(self, dimension: str, options: Mapping[str, str]) -> Mapping[str, str]:
        return {key: label for key, label in options.items() if key in self.sealed_with.get(dimension, options)}

    @property
    def schedules(self) -> list[Document]:
        """The documents that a customer can be billed under."""
        return [document for document in self.documents.values() if document.kind == "schedule"]

    @property
    def printed(self) -> list[Document]:
        """All but the files of shared clauses, which print only where they are included."""
        return [document for document in self.documents.values() if document.kind != "clauses"]

    def last_days(self, figure: Figure) -> tuple[date, ...]:
        """The days on which a rate, or a layer of it, ends. There are none if it holds until an order changes it."""
        terms = self.layers.get(figure.id, self.layers.get(f"{figure.document}.{figure.charge}", ()))
        last = self.documents[figure.document].expires
        days = {min(term.expires, last or term.expires) for term in terms if term.expires >= self.entry.effective}
        return tuple(sorted(days or filter(None, [last])))

    def metering(self, schedule: Document) -> Metering | None:
        """How the schedule's gas is metered, if not as billed. The book's is not for one with its own unit."""
        return schedule.metering or (None if schedule.volume_unit else self.book.metering)

    def given_unit(self, schedule: Document) -> Unit:
        """The unit in which a customer's volumes are given for the schedule: as metered."""
        metering = self.metering(schedule)
        return metering.unit if metering else schedule.volume_unit or self.book.volume_unit

    def find(self, name: str) -> Document | None:
        """The document with that id, name or code, if there is one.

        A schedule comes before a rider with the same code.
        """
        if name in self.documents:
            return self.documents[name]
        ranked = sorted(self.documents.values(), key=lambda document: document.kind != "schedule")
        return next((document for document in ranked if document.is_named(name)), None)

    def document(self, name: str) -> Document:
        """Like `find`, but an unknown name is refused with the nearest one."""
        if found := self.find(name):
            return found
        absent = "is not on record in the extract" if self.entry.extract else "is not in"
        raise TariffError(f"{name} {absent} {self}. {suggest(name.lower(), (each.id for each in self.printed))}")
