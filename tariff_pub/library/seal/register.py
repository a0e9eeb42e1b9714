"""The file seals.json, in a book's folder: the list of its sealed orders, so that a deleted seal is missed."""

import json
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from tariff_pub.errors import Fault, Source, TariffError
from tariff_pub.library.files import SEAL_FILE, BookFiles
from tariff_pub.model.book import Book, EditionEntry

REGISTER_FILE = "seals.json"


class Registered(NamedTuple):
    """One sealed order: its effective date as text, and its seal's digest."""

    effective: str
    digest: str


class Register:
    """Knows which of a book's editions are sealed, and which should be. A book may have seals and no register."""

    def __init__(self, book: Book, files: BookFiles) -> None:
        self.book, self.path = book, book.folder / REGISTER_FILE
        self.sealed = {each.name for each in book.editions if files.exists(book.folder / each.name / SEAL_FILE)}
        self.orders: dict[str, Registered] = {}
        self.damage: list[Fault] = []
        if files.exists(self.path):
            try:
                listed = json.loads(files.text(self.path))["sealed"]
                self.orders = {
                    order: Registered(str(each["effective"]), each["digest"]) for order, each in listed.items()
                }
            except (TariffError, ValueError, KeyError, TypeError, AttributeError, RecursionError):
                remedy = "Restore it from a copy, or delete it and approve any edition again."
                self.damage.append(Fault(f"this list of the book's seals is damaged. {remedy}", Source(str(self.path))))

    def lost_its_seal(self, entry: EditionEntry) -> bool:
        """Whether the edition was sealed, and its seal has been deleted."""
        return entry.order in self.orders and entry.name not in self.sealed

    def faults(self) -> list[Fault]:
        """For `check`: deleted seals, sealed editions that are gone, and approved ones that were never sealed."""
        found = list(self.damage)
        for entry in self.book.editions:
            command = f"tariff-pub approve {self.book.id} {entry.order}"
            if self.lost_its_seal(entry):
                message = f"the seal of {entry.order} has been deleted. Restore it from a copy, or run `{command}`."
                found.append(Fault(message, Source(str(self.book.folder / entry.name / SEAL_FILE))))
            elif self._is_unsealed(entry) and (self.sealed or self.orders):
                message = f"{entry.order} is approved but has no seal, though others in this book do. Run `{command}`."
                found.append(Fault(message, entry.source, warning=True))
        for order, each in self._vanished().items():
            message = f"{order} ({each.effective}) was sealed, but no edition has that order now."
            remedy = "Restore its folder. If it was removed on purpose, delete its entry here."
            found.append(Fault(f"{message} {remedy}", Source(str(self.path)), warning=True))
        return found

    def warnings(self, entry: EditionEntry) -> list[str]:
        """For a command that reads one edition. Editions from before the book's first seal are left in peace."""
        name, found = f"{self.book.id} {entry.effective} ({entry.order})", []
        place = self.book.editions.index(entry)
        earlier, later = self.book.editions[:place], self.book.editions[place + 1 :]
        if self.lost_its_seal(entry):
            found.append(f"the seal of {name} has been deleted, so it may not be what was approved.")
        elif self._is_unsealed(entry) and any(each.name in self.sealed for each in earlier):
            found.append(f"{name} is marked approved, but unlike the editions before it has no seal.")
        found += [
            f"the sealed order {order} of {each.effective} is no longer in {self.book.id}, so other rates stand in."
            for order, each in self._vanished().items()
            if str(entry.effective) <= each.effective and not (later and str(later[0].effective) <= each.effective)
        ]
        return [f"{message} Run `tariff-pub check`." for message in found]

    def as_file(self, seals: Iterable[tuple[EditionEntry, str]]) -> bytes:
        """The content of seals.json, with these editions and digests added to those that it has."""
        orders = self.orders | {entry.order: Registered(str(entry.effective), digest) for entry, digest in seals}
        listed = {order: each._asdict() for order, each in sorted(orders.items(), key=lambda pair: pair[1].effective)}
        return (json.dumps({"format": 1, "sealed": listed}, ensure_ascii=False, indent=1) + "\n").encode()

    def _is_unsealed(self, entry: EditionEntry) -> bool:
        return entry.status == "approved" and entry.name not in self.sealed

    def _vanished(self) -> Mapping[str, Registered]:
        present = {entry.order for entry in self.book.editions}
        return {order: each for order, each in self.orders.items() if order not in present}
