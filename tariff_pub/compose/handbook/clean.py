"""An edition as a handbook, or one document of it alone."""

from collections.abc import Collection
from dataclasses import replace

from tariff_pub.compose.handbook.check_sheet import check_lines, superseded
from tariff_pub.compose.handbook.document_blocks import compose_document
from tariff_pub.compose.handbook.marks import HANDBOOK, SCHEDULE, with_marks
from tariff_pub.compose.issued import issued
from tariff_pub.compose.prose import Prose
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.blocks import Contents, Heading, Paragraph
from tariff_pub.doctree.publication import Part, Publication
from tariff_pub.doctree.text import Text, text
from tariff_pub.library.library import Library
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition


def compose_handbook(
    library: Library, edition: Edition, templates: Templates, only: Collection[str] | None = None
) -> Publication:
    """The cover, contents and check sheet, and then the edition's documents.

    Each document is a part whose key is its id. `only` names the documents to keep.
    """
    book = edition.book
    documents = [document for document in edition.printed if only is None or document.id in only]
    facts = _facts(edition)
    cover = templates.blocks(
        "handbook/cover.md.jinja",
        **facts,
        disclaimer=_disclaimer(edition),
        note=Prose(book.folder, edition.entry.source).blocks(edition.entry.note),
        selection=len(documents) < len(edition.printed),
    )
    contents = templates.blocks("handbook/contents.md.jinja", **facts, contents=Contents())
    check_sheet = templates.blocks(
        "handbook/check_sheet.md.jinja", **facts, lines=check_lines(library, edition, documents)
    )
    head, foot = text(book.title), _foot(edition, None, templates)
    parts = [
        Part(tuple(cover), "front-cover", "cover"),
        Part(tuple(contents), "front-contents", head=head, foot=foot),
        Part(tuple(check_sheet), "front-check-sheet", head=head, foot=foot),
    ]
    division = ""
    for document in documents:
        part = _part(edition, document, templates)
        if document.part != division and document.part in book.parts:
            heading = Heading(text(book.parts[document.part]), 0, anchor=f"part-{document.part}", source=book.source)
            part = replace(part, blocks=(heading, *part.blocks))
        division = document.part
        parts.append(part)
    publication = issued(edition, book.title, parts, templates, templates.style.handbook_page_label)
    return with_marks(publication, edition, HANDBOOK, documents)


def compose_schedule(edition: Edition, document: Document, templates: Templates) -> Publication:
    """One document as a publication of its own.

    With no cover to carry them, the edition's note and the book's disclaimer close the document.
    """
    part = _part(edition, document, templates)
    notes = Prose(source=edition.entry.source).text(edition.entry.note), _disclaimer(edition)
    sources = edition.entry.source, edition.book.source
    closing = [Paragraph(note, "note", source=source) for note, source in zip(notes, sources, strict=True) if note]
    publication = issued(edition, document.heading, [replace(part, blocks=(*part.blocks, *closing))], templates, "")
    return with_marks(publication, edition, SCHEDULE, [document])


def _facts(edition: Edition) -> dict[str, object]:
    return {"book": edition.book, "edition": edition.entry, "supersedes": superseded(edition.book, edition.entry)}


def _disclaimer(edition: Edition) -> Text:
    return Prose(source=edition.book.source).text(edition.book.disclaimer)


def _foot(edition: Edition, document: Document | None, templates: Templates) -> tuple[Text, ...]:
    blocks = templates.blocks("handbook/foot.md.jinja", **_facts(edition), document=document)
    return tuple(block.text for block in blocks if isinstance(block, Paragraph))


def _part(edition: Edition, document: Document, templates: Templates) -> Part:
    return Part(
        compose_document(edition, document, templates).blocks,
        document.id,
        head=text(document.heading),
        foot=_foot(edition, document, templates),
        page_label=templates.style.page_label,
        source=document.source,
    )
