"""What the search box looks in: every edition's figures, and the words of each document as it last stood."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from tariff_pub.compose.handbook.document_blocks import compose_document
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.blocks import Block, Heading, Paragraph, Table, elements, texts
from tariff_pub.doctree.text import Text, plain
from tariff_pub.measures.currencies import in_currency
from tariff_pub.measures.units import with_unit
from tariff_pub.measures.values import places_of, printed, trimmed
from tariff_pub.model.book import Book
from tariff_pub.model.document import Document, all_sections
from tariff_pub.model.edition import Edition
from tariff_pub.publish.site.all_in_section import ALL_IN_ANCHOR, ALL_IN_TITLE
from tariff_pub.publish.site.outline import page_name
from tariff_pub.publish.site.vocabulary import vocabulary


@dataclass(slots=True)
class _Occurrence:
    """A figure that kept its value from the edition numbered `first` to `last`, in which it stands at `path`."""

    document: str
    first: int
    last: int = 0
    heading: str = ""
    path: str = ""


def figure_index(editions: Sequence[Edition]) -> dict[str, list[tuple[object, ...]]]:
    """Where and when each figure was printed, for a search by number.

    By a figure's bare digits, so that 4.7411 finds (4.7411) and 0.5 finds 0.5000.
    """
    occurrences: list[tuple[Decimal, str, _Occurrence]] = []
    running: dict[tuple[str, str], _Occurrence] = {}
    for at, edition in enumerate(editions):
        earlier, shown_in = running, _shown_in(edition)
        # An extract says nothing of the documents that it leaves out.
        running = {
            key: each
            for key, each in earlier.items()
            if edition.entry.extract and each.document not in edition.documents
        }
        for figure in edition.figures.values():
            if not (number := figure.value.number):
                continue
            words = f"{figure.label}: {with_unit(figure.value, in_currency(figure.unit, edition.book.currency))}"
            if (seen := earlier.get((figure.id, words))) is None:
                seen = _Occurrence(figure.document, at)
                occurrences.append((number.copy_abs(), words, seen))
            running[figure.id, words] = seen
            host = shown_in.get(f"{figure.document}.{figure.charge}")
            document = host or edition.documents[figure.document]
            seen.last, seen.heading = at, document.heading
            seen.path = f"{edition.entry.name if host else 'history'}/{page_name(document.id)}.html"
    index: dict[str, list[tuple[object, ...]]] = {}
    for number, words, seen in occurrences:
        digits = f"{trimmed(Fraction(number), places_of(number)):f}"
        index.setdefault(digits, []).append((seen.heading, words, printed(number), seen.path, seen.first, seen.last))
    return index


def _shown_in(edition: Edition) -> dict[str, Document]:
    """By charge: its own document if that prints it, or else the first that does."""
    hosts = {
        charge: document
        for document in reversed(edition.printed)
        for section in all_sections(document.sections)
        for charge in section.charges
    }
    own = {
        f"{each.id}.{name}": each for each in edition.printed for name, charge in each.charges.items() if charge.show
    }
    return hosts | own


class _SectionWords(NamedTuple):
    """A section's words. `labels` name the rows of its tables."""

    title: str
    text: str
    labels: tuple[str, ...]


def text_index(book: Book, editions: Sequence[Edition], templates: Templates) -> dict[str, object]:
    """The words of each document, section by section, for a search by text.

    The last full edition that is approved, with what later extracts and proposals add to it. A clause that several
    documents print is held once, and they name it by its place.
    """
    approved = [at for at, each in enumerate(editions) if each.entry.status == "approved" and not each.entry.extract]
    newest: dict[str, Edition] = {}
    for edition in editions[max(approved, default=0) :]:
        for document in edition.printed:
            if edition.entry.status == "approved" or document.id not in newest:
                newest[document.id] = edition
    clauses: dict[_SectionWords, int] = {}
    documents = [
        {
            "id": name,
            "effective": edition.entry.effective,
            "glossary": edition.documents[name].glossary,
            "sections": [
                (anchor, clauses.setdefault(clause, len(clauses)))
                for anchor, clause in _sections(edition, edition.documents[name], templates)
            ],
        }
        for name, edition in newest.items()
    ]
    return {"issuer": book.issuer, "documents": documents, "clauses": list(clauses), **vocabulary(book, templates)}


def _sections(edition: Edition, document: Document, templates: Templates) -> Iterator[tuple[str, _SectionWords]]:
    titles = {section.id: section.title for section in all_sections(document.sections)}
    blocks: dict[str, list[Block]] = {"": []}
    anchor = ""
    for block in compose_document(edition, document, templates).blocks[1:]:
        if isinstance(block, Paragraph) and block.style == "note":  # its source, which would match every order
            continue
        if titles.get(block.anchor):
            anchor = block.anchor
        elif isinstance(block, Heading) and block.level == 2:
            anchor = ""
        if not (isinstance(block, Heading) and block.anchor):
            blocks.setdefault(anchor, []).append(block)
    for anchor, own in blocks.items():
        body = " ".join(_words(runs) for each in elements(own) for runs in texts(each))
        rows = (each for block in own if isinstance(block, Table) for each in block.rows if each.cells)
        labels = dict.fromkeys(_words(each.cells[0].text) for each in rows)
        yield anchor, _SectionWords(titles.get(anchor, ""), " ".join(body.split()), tuple(labels))
    if document.kind == "schedule":
        yield ALL_IN_ANCHOR, _SectionWords(ALL_IN_TITLE, "", ())


def _words(runs: Text) -> str:
    """Without the letters that mark footnotes, which would run into the word before them."""
    return plain(tuple(run for run in runs if run.script != "sup" or run.text.isdigit()))
