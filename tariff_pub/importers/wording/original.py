"""The file as it was sent out, written and read again, with each block traced to where it is typed."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from io import BytesIO
from typing import NamedTuple
from zipfile import ZipFile

from tariff_pub.compose.handbook.clean import compose_handbook, compose_schedule
from tariff_pub.compose.handbook.document_blocks import TITLE_ANCHOR, document_body
from tariff_pub.compose.prose import Prose
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.blocks import Contents, Heading, Table, TableRow
from tariff_pub.doctree.publication import Part
from tariff_pub.importers.wording.origin import FileOrigin
from tariff_pub.importers.wording.word_blocks import WordBlock, words_of
from tariff_pub.importers.wording.word_file import WordFile, read_word_file
from tariff_pub.intake.documents.word_package import WordPackage
from tariff_pub.library.library import Library
from tariff_pub.library.resolve.wording import REST
from tariff_pub.library.write.reworded import typed_documents
from tariff_pub.model.document import Document, Section, all_sections
from tariff_pub.model.edition import Edition
from tariff_pub.writers.docx.markup import bookmark_name
from tariff_pub.writers.docx.writer import write_docx


class SectionLayer(NamedTuple):
    """A section as it is typed in the document `home`."""

    home: str
    typed: Section


@dataclass(eq=False)
class PrintedSection:
    """A section as one document prints it.

    Its `layers` are the section itself, then the one that it includes, and so on. `listed_in` says which of its
    parent's layers lists it. It is `implied` if it is the table of charges that no section lists.
    """

    section: Section
    layers: list[SectionLayer]
    parent: "PrintedSection | None"
    listed_in: int = 0
    implied: bool = False
    children: list["PrintedSection"] = field(default_factory=list)
    heading: WordBlock | None = None
    prose: list[WordBlock] = field(default_factory=list)  # the first opens with any run-in heading
    rates: list[WordBlock] = field(default_factory=list)  # tables, with their captions and notes

    @property
    def blocks(self) -> list[WordBlock]:
        """All that it prints, without its subsections."""
        return [*([self.heading] if self.heading else []), *self.prose, *self.rates]

    @property
    def label(self) -> str:
        """Its number and title."""
        return " ".join(filter(None, (self.section.marker, self.section.title)))

    @property
    def lead_in(self) -> str:
        """Its run-in heading, if it has one: a defined term or a bare number."""
        return "" if self.heading else f"{self.label}:" if self.section.title else self.label


@dataclass(eq=False)
class PrintedDocument:
    """A document's blocks. Those in no section, such as its list of riders, come from the template."""

    document: Document
    blocks: list[WordBlock] = field(default_factory=list)
    title: WordBlock | None = None
    sections: list[PrintedSection] = field(default_factory=list)  # at every depth, in reading order
    owners: dict[WordBlock, PrintedSection] = field(default_factory=dict)
    rows: dict[WordBlock, list[tuple[TableRow, list[str]]]] = field(default_factory=dict)  # with each cell's figure

    def place(self, block: WordBlock | None) -> str:
        """Where a block stands, for a message."""
        section = self.owners.get(block) if block else None
        labels: list[str] = []
        while section:
            labels[:0] = [section.label] if section.label else []
            section = section.parent
        return ", ".join((self.document.name, *labels))


@dataclass(frozen=True, slots=True)
class Original:
    """The file as written. `front` is what comes before the documents, and `divisions` head the book's parts."""

    edition: Edition
    typed: Mapping[str, Document]
    templates: Templates
    file: WordFile
    front: list[WordBlock]
    divisions: list[WordBlock]
    documents: list[PrintedDocument]


def original_of(library: Library, origin: FileOrigin) -> Original:
    """Writes the file again in memory. Both sides of the comparison then pass through one reader."""
    edition, templates = origin.edition, Templates(library.root)
    if origin.document:
        publication = compose_schedule(edition, origin.document, templates)
    else:
        publication = compose_handbook(library, edition, templates)
    traced = replace(publication, parts=tuple(map(_anchored, publication.parts)))
    with ZipFile(BytesIO(write_docx(traced))) as archive:
        file = read_word_file(WordPackage(archive))
    original = Original(edition, typed_documents(library, edition), templates, file, [], [], [])
    starts = {
        bookmark_name((number, block.anchor)): (number, place)
        for number, part in enumerate(traced.parts)
        for place, block in enumerate(part.blocks)
    }
    printed: list[list[list[WordBlock]]] = [[[] for _ in part.blocks] for part in traced.parts]
    at = None
    for block in file.blocks:
        at = next((starts[name] for name in reversed(block.bookmarks) if name in starts), at)
        (printed[at[0]][at[1]] if at else original.front).append(block)
    for part, blocks in zip(publication.parts, printed, strict=True):
        if part.key in edition.documents:
            original.documents.append(_document(original, part, blocks))
        else:
            original.front.extend(each for group in blocks for each in group)
    return original


def _anchored(part: Part) -> Part:
    """With a bookmark at every block. The contents list nothing, since their page numbers take long to find."""
    blocks = (replace(block, depth=-1) if isinstance(block, Contents) else block for block in part.blocks)
    return replace(part, blocks=tuple(replace(each, anchor=each.anchor or f"_{n}") for n, each in enumerate(blocks)))


def _document(original: Original, part: Part, printed: list[list[WordBlock]]) -> PrintedDocument:
    edition = original.edition
    document = PrintedDocument(edition.documents[part.key])
    document.sections = list(_sections(original.typed, document.document))
    by_id = {each.section.id: each for each in document.sections}
    body = {id(block) for block in document_body(edition, document.document).blocks}
    section, prose_left = None, 0
    for block, blocks in zip(part.blocks, printed, strict=True):
        if isinstance(block, Heading) and block.level == 0:
            original.divisions.extend(blocks)
            continue
        document.blocks += blocks
        if block.anchor == TITLE_ANCHOR and blocks:
            document.title = blocks[0]
        if id(block) not in body:
            continue
        if block.anchor in by_id:
            section = by_id[block.anchor]
            prose = Prose(edition.book.folder).blocks(section.section.text)
            prose_left = sum(isinstance(each, Table) for each in prose)
            if section.section.title and isinstance(block, Heading):
                section.heading, blocks = blocks[0], blocks[1:]
        assert section is not None
        prose_left -= isinstance(block, Table)
        if isinstance(block, Table) and prose_left < 0:
            section.rates += blocks
            document.rows |= _rows(block, [each for each in blocks if each.kind == "table"])
        else:
            section.prose += blocks
    document.owners = {block: section for section in document.sections for block in section.blocks}
    return document


def _sections(typed: Mapping[str, Document], document: Document) -> Iterator[PrintedSection]:
    own = [(0, SectionLayer(document.id, each)) for each in typed[document.id].sections]
    implied = len(document.sections) > len(own)
    if implied:
        first = document.sections[0]
        own.insert(0, (0, SectionLayer(document.id, replace(first, charges=(REST,)))))

    def walk(sections: tuple[Section, ...], parent: PrintedSection | None) -> Iterator[PrintedSection]:
        # What an included section holds prints before the subsections of the one that includes it.
        inner = reversed(list(enumerate(parent.layers))) if parent else ()
        listed = [(n, SectionLayer(layer.home, each)) for n, layer in inner for each in layer.typed.sections]
        for section, (place, layer) in zip(sections, listed if parent else own, strict=True):
            printed = PrintedSection(section, list(_layers(typed, layer)), parent, place)
            printed.implied = implied and section is document.sections[0]
            if parent:
                parent.children.append(printed)
            yield printed
            yield from walk(section.sections, printed)

    return walk(document.sections, None)


def _layers(typed: Mapping[str, Document], layer: SectionLayer) -> Iterator[SectionLayer]:
    yield layer
    if layer.typed.include:
        home, _, name = layer.typed.include.partition(".")
        included = next(each for each in all_sections(typed[home].sections) if each.id == name)
        yield from _layers(typed, SectionLayer(home, included))


def _rows(table: Table, panels: list[WordBlock]) -> dict[WordBlock, list[tuple[TableRow, list[str]]]]:
    """Each printed row of a rate table with its cells' figures. A wide table's panels each repeat the first column."""
    rows = [row for row in (*table.head, *table.rows) if any(cell.text for cell in row.cells)]
    traced, done = {}, 0
    for panel in panels:
        found = []
        for row, printed in zip(rows, panel.rows, strict=False):
            cells = (*row.cells[:1], *row.cells[1 + done :])
            # A cell that does not print what it should is taken for no figure, so that an edit there is only listed.
            figures = [
                cell.figure if words_of(cell.text) == words_of(words) else ""
                for cell, words in zip(cells, printed, strict=False)
            ]
            found.append((row, figures + [""] * (len(printed) - len(figures))))
        traced[panel] = found
        done += max(map(len, panel.rows)) - 1
    return traced
