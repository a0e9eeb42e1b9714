"""Seals an edition, and holds it against its seal, so that a later edit to any file behind it is noticed."""

from collections.abc import Iterator
from typing import NamedTuple

from tariff_pub.errors import Fault, Source
from tariff_pub.library.files import SEAL_FILE, SHEETS_FILE
from tariff_pub.library.seal.book_entries import book_entries
from tariff_pub.library.seal.entries import SealEntry, format_1_entries, format_2_entries
from tariff_pub.library.seal.record import SEAL_FORMAT, Seal
from tariff_pub.library.seal.sheet_record import SEAL_KEY
from tariff_pub.model.edition import Edition

_MAX_NAMED = 12


class Difference(NamedTuple):
    """One way in which an edition is no longer what was sealed. `entry` is None for something that was removed."""

    words: str
    source: Source
    entry: SealEntry | None = None


def seal_of(edition: Edition, seal_format: int = SEAL_FORMAT) -> Seal:
    """A new seal, with no history yet."""
    entries = list(_entries(edition, seal_format))
    return Seal(
        edition.entry.order,
        entries={each.key: each.text for each in entries if not each.optional},
        optional={each.key: each.text for each in entries if each.optional},
        options={"zone": tuple(edition.zones), "service": tuple(edition.services)},
        format=seal_format,
    )


def differences(edition: Edition, seal: Seal) -> Iterator[Difference]:
    """Each way in which the edition differs from the seal, as far as the seal's format covers it."""
    left = dict(seal.entries)
    for entry in _entries(edition, seal.format):
        sealed = seal.optional.get(entry.key, entry.text) if entry.optional else left.pop(entry.key, None)
        if sealed is None:
            yield Difference(f"{entry.key} has been added", entry.source, entry)
        elif sealed != entry.text:
            change = "has changed" if entry.text.startswith("#") else f"was {sealed} and is now {entry.text}"
            yield Difference(f"{entry.key} {change}", entry.source, entry)
    for key in left:
        document = edition.documents.get(key.partition(".")[0].partition(" ")[0])
        yield Difference(f"{key} has been removed", document.source if document else edition.entry.source)


def seal_faults(edition: Edition, seal: Seal) -> list[Fault]:
    """The edits that broke the seal, and then what to do about them."""
    found = list(differences(edition, seal))
    if not found:
        return []
    book, order = edition.book.id, edition.entry.order
    faults = [Fault(f"{each.words}, but {order} is sealed.", each.source) for each in _causes(edition, found)]
    count = "1 place" if len(found) == 1 else f"{len(found)} places"
    in_book = any(each.source.file == edition.book.source.file for each in found)
    remedy = (
        f"Undo the edit, and make the change in a new edition with `tariff-pub amend {book}`"
        f"{', or under a new id in book.yaml' if in_book else ''}. "
        f'If it corrects a mistake in the entry, run `tariff-pub approve {book} {order} --reseal "REASON"`.'
    )
    if seal.entries.get(SEAL_KEY, edition.sheets_digest) != edition.sheets_digest:  # no reseal can make a record again
        remedy = f"Restore its {SHEETS_FILE} from a copy."
    if any(each.entry and each.entry.is_tax for each in found):
        remedy += " To change a tax, add a rate from a later day, or end it and start another. Else reseal."
    source = Source(str(edition.book.folder / edition.entry.name / SEAL_FILE))
    return [*faults, Fault(f"{order} differs from its seal in {count}. {remedy}", source)]


def _causes(edition: Edition, found: list[Difference]) -> list[Difference]:
    """One retyped rate moves many derived ones, which would bury the line that was edited."""
    typed = [each for each in found if not (each.entry and each.entry.derived)]
    if any(each.entry and each.entry.key in edition.figures for each in typed):
        found = typed
    return found[:_MAX_NAMED]


def _entries(edition: Edition, seal_format: int) -> Iterator[SealEntry]:
    yield from format_1_entries(edition)
    if seal_format >= 2:
        yield from format_2_entries(edition)
        yield from book_entries(edition)
    if edition.sheets_digest:
        source = Source(str(edition.book.folder / edition.entry.name / SHEETS_FILE))
        yield SealEntry(SEAL_KEY, edition.sheets_digest, source)
