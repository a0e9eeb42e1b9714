"""The numbers that each document of an edition prints: its figures, and those that are only part of its words."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import accumulate

from tariff_pub.importers.verify.sentences import Phrase, phrase_of
from tariff_pub.intake.values.mentions import mentions
from tariff_pub.measures.units import Unit
from tariff_pub.model.charge import Charge, Figure
from tariff_pub.model.document import Document, all_sections
from tariff_pub.model.edition import Edition
from tariff_pub.model.listing import figures_for


@dataclass(frozen=True, slots=True)
class PrintedNumbers:
    """`figures` must be in a faithful copy. `numbers` may be, and have no sign.

    `worded` are the numbers of its wording, each with the unit that stands beside it there.
    """

    figures: tuple[Figure, ...]
    numbers: frozenset[Decimal]
    worded: frozenset[tuple[Decimal, Unit]]
    phrases: tuple[Phrase, ...]  # where its sections, labels and notes put each of those numbers


def printed_numbers(edition: Edition, document: Document) -> PrintedNumbers:
    """The numbers that one document of the edition prints, in its tables and its wording."""
    sections = list(all_sections(document.sections))
    tabled = [name.split(".") for section in sections for name in section.charges]
    charges = [edition.documents[owner].charges[name] for owner, name in tabled]
    words = [document.heading, document.origin, *(text for charge in charges for text in _words(charge))]
    words += [text for section in sections for text in (section.number, section.title, section.text)]
    texts = [" ".join(text.replace("\\", "").split()) for text in words]
    phrases = tuple(phrase_of(each, text) for text in texts for each in mentions(text))
    worded = frozenset((abs(each.number), each.unit) for text in words for each in mentions(text.replace("\\", "")))
    numbers = {number for number, _ in worded}
    numbers.update(limit for charge in charges for limit in _limits(charge))
    in_prose = {each.number for section in sections for each in mentions(section.text.replace("\\", ""))}
    applying = {
        figure.id
        for owner in {owner for owner, _ in tabled} - {document.id}
        for figure in figures_for(edition.documents[owner], document)
    }
    figures = [
        *(each for charge in charges for each in charge.figures if each.document == document.id or each.id in applying),
        *(each for charge in document.charges.values() for each in charge.figures if each.value.number in in_prose),
    ]
    return PrintedNumbers(
        tuple({each.id: each for each in figures if each.value.number is not None}.values()),
        frozenset(numbers),
        worded,
        phrases,
    )


def book_numbers(edition: Edition) -> set[Decimal]:
    """Those that any page may carry: in the book's notices, the edition's note and the names of options."""
    book = edition.book
    inputs = [*book.inputs.values(), *(each for home in edition.documents.values() for each in home.inputs.values())]
    words = [
        book.disclaimer,
        book.contact,
        edition.entry.note,
        *(text for each in inputs for text in each.options.values()),
    ]
    return {abs(each.number) for text in words for each in mentions(text)} | ({book.tax.percent} if book.tax else set())


def _words(charge: Charge) -> Iterator[str]:
    yield from (charge.label, charge.group, charge.note, *(tier.label for tier in charge.tiers))
    yield from (text for figure in charge.figures for text in (figure.note, figure.value.text))


def _limits(charge: Charge) -> Iterator[Decimal]:
    sizes = [block.size for block in charge.blocks if isinstance(block.size, Decimal)]
    yield from (*sizes, *accumulate(sizes))
    yield from (limit for band in charge.bands for limit in (band.low, band.high) if limit is not None)
