"""Keeps the derivation that a filing draws on in the cache."""

from collections.abc import Callable, Mapping
from datetime import date
from fractions import Fraction
from typing import NamedTuple

from tariff_pub.calc.worksheets.cells import Network
from tariff_pub.calc.worksheets.derivation import Derivation
from tariff_pub.library.filings.files import inputs_digest
from tariff_pub.library.library import Library
from tariff_pub.model.book import Book, EditionEntry
from tariff_pub.model.worksheets.inputs import Inputs
from tariff_pub.model.worksheets.method import Method


class _Worked(NamedTuple):
    """A derivation as it is cached: without its edition, which is kept already."""

    method: Method
    inputs: Inputs
    base: EditionEntry
    network: Network
    values: Mapping[str, Fraction]
    own: EditionEntry | None

    @property
    def from_earlier(self) -> bool:
        """Whether no edition of its own date was read, either to start from or to tell if it holds these rates."""
        is_named = self.own is not None and self.own.order.lower() == self.inputs.order.lower()
        return is_named and self.base.effective < self.inputs.effective


def remembered_derivation(
    library: Library, book: Book, effective: date, derive: Callable[[], Derivation]
) -> Derivation:
    """The derivation from the cache. Its own edition has no part in it as a rule, so an edit there costs nothing."""
    opened, before = library.open_book(book.id), inputs_digest(book, effective)
    earlier = [entry for entry in book.editions if entry.effective < effective]
    that_day = [entry for entry in book.editions if entry.effective == effective]

    def work_out() -> _Worked:
        found = derive()
        return _Worked(found.method, found.inputs, found.base.entry, found.network, found.values, found.own)

    def is_current() -> bool:
        return inputs_digest(book, effective) == before  # a file may have been saved meanwhile

    def from_all_editions() -> _Worked:
        key = "derivation", str(effective), before
        return opened.remember(key, earlier + that_day, work_out, lambda it: not it.from_earlier and is_current())

    key = "derivation from earlier editions", str(effective), before, repr(that_day)
    found = opened.remember(key, earlier, from_all_editions, lambda it: it.from_earlier and is_current())
    base = library.edition(book.id, found.base)
    return Derivation(found.method, found.inputs, base, found.network, found.values, found.own)
