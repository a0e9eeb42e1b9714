"""A written document as blocks: references filled in, paragraphs numbered and footnotes gathered."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import count
from pathlib import Path

from tariff_pub.compose.filings.placeholders import SHOWN, in_words, split, worked_out
from tariff_pub.compose.filings.references import FilingReferences
from tariff_pub.compose.prose import Insert, Prose, slot
from tariff_pub.doctree.blocks import Block, Listing, Paragraph, Table, elements, texts
from tariff_pub.doctree.text import Run
from tariff_pub.errors import TariffError, suggest
from tariff_pub.library.filings.written import NOTE_MARK, Writing, WrittenDocument
from tariff_pub.library.log import FaultLog
from tariff_pub.library.resolve.placeholders import PLACEHOLDER
from tariff_pub.model.filing import FilingItem

_FILLED = re.compile(f"{PLACEHOLDER.pattern}|{NOTE_MARK.pattern}", re.DOTALL)
_CAPTION = re.compile(r"Table(?: \d+)?: ")
_PARAGRAPH = re.compile(r"^.*\S.*(?:\n.*\S.*)*", re.MULTILINE)
_STARTS_BLOCK = re.compile(r"\s*(?:[-*+]\s|\d+[.)]\s|[#>|]|[-:| ]+$|```|Table\b)")
_SHORT_LINE = 50  # characters; prose is wrapped at more
Show = Callable[[FilingItem[object]], Sequence[Block]]


def compose_written(
    document: WrittenDocument, known: FilingReferences, show: Show, letter: bool = False
) -> tuple[tuple[Block, ...], tuple[Paragraph, ...]]:
    """The document's blocks and its footnotes. `show` gives the tables or chart of another item."""
    log, values, cited = FaultLog(), list[Insert](), list[str]()

    def filled(writing: Writing, in_note: bool = False) -> str:
        def fill(found: re.Match[str]) -> str:
            source = writing.source_at(found.start())
            with log.catching(source):
                if found[2]:
                    values.append(_mark(found[2], document, cited, in_note))
                else:
                    reference, filters = split(found)
                    whole = filters == [SHOWN]
                    referent = worked_out(reference, [] if whole else filters, known, source)
                    if whole and (in_note or not isinstance(referent, FilingItem)):
                        raise TariffError(f"only an exhibit can be {SHOWN}, and not in a footnote. Remove the filter.")
                    values.append(
                        tuple(show(referent)) if whole and isinstance(referent, FilingItem) else in_words(referent)
                    )
                return slot(len(values) - 1)
            return ""

        return _FILLED.sub(fill, writing.text)

    body = filled(
        replace(document.body, text=_PARAGRAPH.sub(_addressed, document.body.text)) if letter else document.body
    )
    notes = {name: filled(note, in_note=True) for name, note in document.notes.items()}
    for name in notes.keys() - set(cited):
        log.add(
            f"nothing refers to the footnote [^{name}]. Put its mark in the text, or remove it.",
            document.notes[name].start,
        )
    log.raise_any()
    file = document.typed.start.file
    prose = Prose(Path(file).parent, replace(document.typed.start, line=0), under=1, values=values)
    footnotes = []
    for number, name in enumerate(cited, 1):
        source = document.notes[name].start
        if not (words := replace(prose, source=source).text(notes[name])):
            raise TariffError(f"the footnote [^{name}] is empty. Fill it in.", source)
        footnotes.append(Paragraph(words, "note", anchor=f"footnote-{number}", source=source))
    blocks = tuple(_numbered(prose.blocks(body)))
    marked = {run.link for each in elements(blocks) for runs in texts(each) for run in runs}
    if lost := next((note for note in footnotes if f"#{note.anchor}" not in marked), None):
        raise TariffError("this footnote's mark stands where it cannot be printed. Move the mark.", lost.source)
    return blocks, tuple(footnotes)


def _addressed(paragraph: re.Match[str]) -> str:
    """In a letter, short lines are an address or a signature, and stay apart as they were typed."""
    lines = paragraph[0].split("\n")
    if all(
        len(line.strip()) <= _SHORT_LINE and line.count("{{") == line.count("}}") and not _STARTS_BLOCK.match(line)
        for line in lines
    ):
        return "\\\n".join(line.rstrip(" \\") for line in lines)
    return paragraph[0]


def _mark(name: str, document: WrittenDocument, cited: list[str], in_note: bool) -> Insert:
    if in_note:
        raise TariffError("a footnote cannot have a footnote. Put the words in the first one.")
    if name not in document.notes:
        remedy = (
            suggest(name, document.notes) if document.notes else f"Add a line that starts [^{name}]: with its words."
        )
        raise TariffError(f"there is no footnote [^{name}]. {remedy}")
    if name in cited:
        raise TariffError(f"the footnote [^{name}] is referred to twice. Give this place a footnote of its own.")
    cited.append(name)
    return (Run(str(len(cited)), script="sup", link=f"#footnote-{len(cited)}"),)


def _numbered(blocks: list[Block]) -> Iterator[Block]:
    """Numbers paragraphs and tables through the whole document, whatever numbers were typed."""
    paragraphs, tables, number = count(1), count(1), 0
    caption = None
    for block, following in zip(blocks, [*blocks[1:], None], strict=False):
        if (
            isinstance(block, Paragraph)
            and isinstance(following, Table)
            and (found := _CAPTION.match(block.text[0].text))
        ):
            first = block.text[0]
            caption = (first.with_text(f"Table {next(tables)}: {first.text[found.end() :]}"), *block.text[1:])
        elif isinstance(block, Table) and caption:
            yield replace(block, caption=caption)
            caption = None
        elif isinstance(block, Listing) and any(not item.depth and item.number is not None for item in block.items):
            items = []
            for item in block.items:
                if not item.depth and not item.continues:
                    number = next(paragraphs)
                items.append(item if item.depth else replace(item, number=number))
            yield replace(block, items=tuple(items), paragraphs=True)
        else:
            yield block
