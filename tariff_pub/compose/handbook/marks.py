"""The unseen marks that say what a handbook was written from, for `amend --wording` to read."""

from collections.abc import Iterable
from dataclasses import replace
from hashlib import sha256

from tariff_pub.doctree.publication import Publication
from tariff_pub.model.document import Document, all_sections
from tariff_pub.model.edition import Edition

BOOK, ORDER, HOLDS = "book", "order", "holds"
HANDBOOK, SCHEDULE, REDLINE, SHEETS = "handbook", "schedule", "redline", "sheets"  # what a file holds


def with_marks(publication: Publication, edition: Edition, holds: str, documents: Iterable[Document]) -> Publication:
    """The publication, marked with its edition and with how each of its documents stood."""
    marks = [(BOOK, edition.book.id), (ORDER, edition.entry.order), (HOLDS, holds)]
    return replace(publication, marks=(*marks, *(document_mark(edition, document) for document in documents)))


def document_mark(edition: Edition, document: Document) -> tuple[str, str]:
    """A name for the document, and a digest of its words and figures that owes nothing to how they are laid out."""
    facts: list[object] = [document.heading]
    for section in all_sections(document.sections):
        facts += [section.id, section.number, section.title, section.text, len(section.sections)]
        for name in section.charges:
            owner, _, key = name.partition(".")
            charge = edition.documents[owner].charges[key]
            facts += [charge.label, charge.group, charge.note, *(tier.label for tier in charge.tiers)]
            facts += [f"{figure.id} {figure.value} {figure.unit}" for figure in charge.figures]
    return f"document {document.id}", sha256("\0".join(map(str, facts)).encode()).hexdigest()[:16]
