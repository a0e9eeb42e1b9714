"""All that a filing draws on: its outline, and each book's editions and worksheets."""

from collections.abc import Mapping
from dataclasses import dataclass

from tariff_pub.calc.worksheets.cells import WorksheetGrid
from tariff_pub.calc.worksheets.derivation import Derivation
from tariff_pub.errors import TariffError, suggest
from tariff_pub.library.library import Library
from tariff_pub.model.book import Customer
from tariff_pub.model.edition import Edition
from tariff_pub.model.filing import FiledBook, FilingOutline


@dataclass(frozen=True, slots=True)
class BookFacts:
    """One book's part in a filing. `new` holds the rates that are filed."""

    filed: FiledBook
    before: Edition | None
    new: Edition
    derivation: Derivation | None

    @property
    def old(self) -> Edition:
        """The edition to compare with."""
        if self.before is None:
            raise TariffError(f"no edition comes before {self.new}, so there is nothing to compare it with.")
        return self.before

    @property
    def result(self) -> Derivation:
        """The adjustment, worked out."""
        if self.derivation is None:
            raise TariffError(f"this needs worksheets. Give the date of an `adjustment` for {self.filed.id}.")
        return self.derivation

    def grid(self, sheet: str) -> WorksheetGrid:
        """One worksheet of the adjustment."""
        grids = {each.sheet.id: each for each in self.result.network.grids}
        if sheet not in grids:
            raise TariffError(f"{sheet} is not a worksheet of {self.filed.id}. {suggest(sheet, grids)}")
        return grids[sheet]

    def customer(self, name: str) -> Customer:
        """A typical customer: the filing's own, or else the book's."""
        if name not in self.filed.customers:
            remedy = suggest(name, self.filed.customers)
            raise TariffError(f"{name} is not a typical customer of {self.filed.id}. {remedy}")
        return self.filed.customers[name]


@dataclass(frozen=True, slots=True)
class FilingFacts:
    """`warnings` are about the editions and inputs, whatever the filing says of them."""

    library: Library
    outline: FilingOutline
    books: Mapping[str, BookFacts]
    warnings: tuple[str, ...] = ()

    def book(self, name: str) -> BookFacts:
        """The book of that name. With none, it is the filing's only book."""
        if not name and len(self.books) > 1:
            raise TariffError(f"this filing has several books. Say which: {' or '.join(self.books)}.")
        for key, book in self.books.items():
            if name.lower() in ("", key.lower(), spelled(key)):
                return book
        raise TariffError(f"{name} is not among this filing's books. {suggest(name, self.books)}")


def spelled(book: str) -> str:
    """A book's name as a reference starts with it: north-gas is north_gas."""
    return "".join(each if each.isalnum() else "_" for each in book.lower())
