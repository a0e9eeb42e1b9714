"""One schedule, rider or part of the terms as blocks, for the handbook and the site alike."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from weakref import WeakKeyDictionary

from tariff_pub.compose.prose import Prose
from tariff_pub.compose.rate_tables.table import RateTables
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.blocks import Block, Heading, Paragraph
from tariff_pub.doctree.text import Run, text
from tariff_pub.library.library import Library
from tariff_pub.measures.currencies import currency_sign
from tariff_pub.model.charge import Figure
from tariff_pub.model.document import Document, Section, all_sections
from tariff_pub.model.edition import Edition

TITLE_ANCHOR = "document-title"


@dataclass(frozen=True, slots=True)
class Composed:
    """A document's blocks, with the figures behind them.

    A section's anchor is its id. `figures` holds what each row of a rate table prints, by the row's anchor.
    """

    blocks: tuple[Block, ...]
    figures: Mapping[str, tuple[Figure, ...]]


# A build prints each document many times over: in handbooks, in redlines and on the site.
_bodies = WeakKeyDictionary[Edition, dict[tuple[str, bool], Composed]]()


def compose_document(
    edition: Edition, document: Document, templates: Templates, *, own_money: bool = False
) -> Composed:
    """Sets a document's title, sections, riders and source through its template.

    With `own_money`, its tables show a typed $ or ¢ in the book's currency.
    """
    body = document_body(edition, document, own_money=own_money and currency_sign(edition.book.currency) != "$")
    riders = [
        text(Run(cited.heading, link=f"doc:{name}"))
        if (cited := edition.documents.get(name))
        else text(edition.missing.get(name, name), " (not on record in this edition)")
        for name in document.riders
        if name not in edition.documents or edition.documents[name].kind != "clauses"
    ]
    blocks = templates.blocks(
        "handbook/document.md.jinja",
        book=edition.book,
        edition=edition.entry,
        document=document,
        title=Heading(text(document.heading), anchor=TITLE_ANCHOR, source=document.source_of("title")),
        sections=body.blocks,
        riders=riders,
        origin=Paragraph(text("Source: ", document.origin), "note", source=document.source_of("source")),
    )
    return Composed(tuple(blocks), body.figures)


def reads_the_same(old: Edition, new: Edition, name: str) -> bool:
    """Whether both editions hold the document, with the same figures and words. Its source may differ."""
    if name not in old.documents or name not in new.documents:
        return False
    was, now = old.documents[name], new.documents[name]
    if particulars(was) != particulars(now):
        return False
    only_words = not any(section.charges for section in all_sections(now.sections))
    if only_words and (was.sections, was.glossary) == (now.sections, now.glossary):  # inherited terms need no composing
        return True
    return document_body(old, was).blocks == document_body(new, now).blocks


def particulars(document: Document) -> tuple[object, ...]:
    """What it prints around its sections."""
    return document.heading, document.starts, document.expires, document.riders


def document_body(edition: Edition, document: Document, *, own_money: bool = False) -> Composed:
    """Its sections alone, which no template touches."""
    known = _bodies.setdefault(edition, {})
    if (key := (document.id, own_money)) not in known:
        tables = RateTables(edition, document, own_money=own_money)
        blocks = tuple(block for section in document.sections for block in _section(section, 2, tables))
        known[key] = Composed(blocks, tables.figures)
    return known[key]


def recall_bodies(library: Library, edition: Edition) -> None:
    """Has the sections of all of an edition's documents at hand, from the cache if an earlier command composed them."""

    def compose() -> dict[tuple[str, bool], Composed]:
        return {(each.id, False): document_body(edition, each) for each in edition.printed}

    if edition.key and not edition.pictures:  # a picture is read anew, and might no longer be the one in the key
        bodies = library.open_book(edition.book.id).remember(("bodies",), [edition.entry], compose)
        _bodies.setdefault(edition, {}).update(bodies)


def _section(section: Section, level: int, tables: RateTables) -> Iterator[Block]:
    source = section.source
    blocks = Prose(tables.edition.book.folder, source, level if section.title else level - 1).blocks(section.text)
    blocks += tables.tables(section)
    number = section.marker
    title = text(" ".join(filter(None, (number, section.title))))
    is_term = tables.document.glossary and not section.sections
    if section.title and not is_term:
        blocks.insert(0, Heading(title, level, source=source))
        level += 1
    elif title:
        # A defined term, or a bare number, is a run-in heading: it opens the first paragraph.
        lead_in = Run(f"{title[0].text}:" if section.title else title[0].text, bold=True)
        if blocks and isinstance(first := blocks[0], Paragraph):
            blocks[0] = replace(first, text=text(lead_in, " ", first.text))
        else:
            blocks.insert(0, Paragraph((lead_in,), source=source))
    yield from (replace(block, anchor=section.id) for block in blocks[:1])
    yield from blocks[1:]
    for inner in section.sections:
        yield from _section(inner, level, tables)
