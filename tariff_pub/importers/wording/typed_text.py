"""A section's Markdown as the blocks that it prints, with each reference still known for what it is.

A reference is carried as the link of the run that prints it, so that it keeps its place through slicing and joining.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from markdown_it import MarkdownIt

from tariff_pub.compose.prose import Prose, markdown_parser
from tariff_pub.doctree import blocks as b
from tariff_pub.doctree.text import Run, merged, plain
from tariff_pub.importers.wording.word_blocks import BULLET, WordBlock, stripped
from tariff_pub.library.read.document import DOCUMENT_DATES
from tariff_pub.library.resolve.placeholders import PLACEHOLDER, escape_markdown, fill
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition

_TOKEN = re.compile("\ue004(\\d+)\ue005")
_CARRIER = re.compile(r"#reference-(\d+)(?: (.*))?", re.DOTALL)


class ProseReference(NamedTuple):
    """One `{{ }}` of the document `home`: as typed, as Markdown once filled in, and as printed."""

    home: str
    source: str
    markdown: str
    printed: str

    @property
    def is_figure(self) -> bool:
        """A figure or a date, rather than a name."""
        return "](doc:" not in self.markdown and not re.search(r"\{\{\s*['\"]", self.source) and has_digit(self.printed)


class TypedBlock(NamedTuple):
    """A paragraph, list or table of the Markdown as typed, with the blocks that it prints."""

    markdown: str
    blocks: list[WordBlock]


def has_digit(words: str) -> bool:
    """Whether the words hold a figure."""
    return re.search(r"[0-9]", words) is not None


@dataclass(slots=True)
class MetReferences:
    """The references that have been met, numbered so that a run can carry one."""

    edition: Edition
    typed: Mapping[str, Document]
    known: list[ProseReference] = field(default_factory=list)

    def carried(self, run: Run) -> tuple[ProseReference | None, str | None]:
        """The reference that a run prints, if any, and the link that is typed around it."""
        found = _CARRIER.fullmatch(run.link or "")
        return (self.known[int(found[1])], found[2]) if found else (None, run.link)

    def carrier(self, reference: ProseReference, like: Run) -> Run:
        """A run that prints the reference in the style of another."""
        self.known.append(reference)
        link = f"#reference-{len(self.known) - 1}" + (f" {like.link}" if like.link else "")
        return replace(like, text=reference.printed, link=link)

    def reference(self, source: str, home: str, reader: str) -> ProseReference:
        """Fills in one `{{ }}`."""
        documents, match = self.edition.documents, PLACEHOLDER.fullmatch(source)
        assert match is not None
        markdown = fill(match, self.edition, documents[home], documents[reader])
        # The letters keep its first character from being read as the start of a list.
        return ProseReference(home, source, markdown, plain(Prose().text(f"x {markdown} x"))[2:-2])

    def source_in(self, reference: ProseReference, home: str) -> str:
        """The reference as it is typed in another document, where a short name would mean something else."""
        name = re.match(r"\{\{\s*(\w+)", reference.source)
        if home == reference.home or not name or name[1] not in (*self.typed[reference.home].charges, *DOCUMENT_DATES):
            return reference.source
        return f"{{{{ {reference.home}.{reference.source[name.start(1) :]}"

    def typed_blocks(self, markdown: str, home: str, reader: str) -> list[TypedBlock]:
        """Cuts a text into its outermost blocks. Anything between two of them goes with the first."""
        met: list[ProseReference] = []

        def token(match: re.Match[str]) -> str:
            met.append(self.reference(match[0], home, reader))
            return f"\ue004{len(met) - 1}\ue005"

        def runs(run: Run) -> Iterator[Run]:
            for place, piece in enumerate(_TOKEN.split(run.text)):
                yield self.carrier(met[int(piece)], run) if place % 2 else run.with_text(piece)

        lines = PLACEHOLDER.sub(token, markdown).split("\n")
        starts = sorted({0, *_block_starts(markdown_parser(), "\n".join(lines))})
        typed = []
        for start, end in zip(starts, (*starts[1:], len(lines)), strict=True):
            piece = "\n".join(lines[start:end]).rstrip()
            blocks = self.printed(piece)
            for block in blocks:
                block.text = merged(each for run in block.text for each in runs(run))
                block.rows = tuple(
                    tuple(merged(each for run in cell for each in runs(run)) for cell in row) for row in block.rows
                )
            typed.append(TypedBlock(_TOKEN.sub(lambda found: met[int(found[1])].source, piece), blocks))
        return [each for each in typed if each.markdown]

    def filled(self, markdown: str, home: str, reader: str) -> list[WordBlock]:
        """The blocks that a text prints, by the same steps as the handbook takes."""
        return self.printed(PLACEHOLDER.sub(lambda match: self.reference(match[0], home, reader).markdown, markdown))

    def printed(self, markdown: str) -> list[WordBlock]:
        """The blocks of Markdown that has no references, as they would be read back from Word."""
        return [each for block in Prose(self.edition.book.folder).blocks(markdown) for each in _as_read(block)]


def _block_starts(parser: MarkdownIt, markdown: str) -> Iterator[int]:
    return (token.map[0] for token in parser.parse(markdown) if token.level == 0 and token.map)


def _as_read(block: b.Block) -> Iterator[WordBlock]:
    if isinstance(block, b.Listing):
        for item in block.items:
            marker = "" if item.continues else BULLET if item.number is None else f"{item.number}."
            yield WordBlock("item", stripped(item.text), item.depth, BULLET if item.lettered else marker)
    elif isinstance(block, b.Table):
        rows = (tuple(stripped(cell.text) for cell in row.cells) for row in (*block.head, *block.rows))
        yield WordBlock("table", rows=tuple(row for row in rows if any(row)), style="" if block.head else "headless")
    elif isinstance(block, b.Image):
        yield WordBlock("picture", picture=f"![{escape_markdown(block.alt)}](<{block.name}>)")
    elif isinstance(block, b.Heading):
        yield WordBlock("heading", stripped(block.text), block.level)
    elif isinstance(block, b.DisplayedFormula):
        yield WordBlock("formula", stripped(block.text))
    elif isinstance(block, b.Paragraph):
        yield WordBlock("quote" if block.style == "quote" else "body", stripped(block.text))
    else:
        raise TypeError(f"a section's text cannot hold a {type(block).__name__}")
