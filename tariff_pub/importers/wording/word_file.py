"""Reads a Word file as blocks, with every tracked change accepted."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from docx.oxml.ns import qn

from tariff_pub.doctree.blocks import ListItem
from tariff_pub.doctree.text import Run, Text, plain, text
from tariff_pub.importers.wording.runs import FormattedRunReader, Gathering, all_words, unkept
from tariff_pub.importers.wording.word_blocks import BULLET, BlockKind, WordBlock, quoted, stripped
from tariff_pub.intake.documents.word_numbering import Numbering, setting
from tariff_pub.intake.documents.word_package import WordPackage
from tariff_pub.intake.documents.word_styles import WordStyles
from tariff_pub.writers.docx.marks import found_marks
from tariff_pub.writers.docx.markup import twips
from tariff_pub.writers.looks import LIST_INDENT

_P, _TABLE, _ROW, _CELL, _PPR, _SECTION = map(qn, ("w:p", "w:tbl", "w:tr", "w:tc", "w:pPr", "w:sectPr"))
_REMOVED = (qn("w:del"), qn("w:moveFrom"))
_KINDS: dict[str, BlockKind] = {"quote": "quote", "intense quote": "quote", "formula": "formula"}


class RunningText(NamedTuple):
    """A running head or foot, with the last block on its pages."""

    kind: str
    words: str
    beside: WordBlock | None


@dataclass(slots=True)
class WordFile:
    """All that a Word file says. `marks` are those that it was written with, as far as they have survived."""

    blocks: list[WordBlock] = field(default_factory=list)
    running: list[RunningText] = field(default_factory=list)
    marks: dict[str, str] = field(default_factory=dict)
    title: str = ""


def read_word_file(package: WordPackage) -> WordFile:
    """Reads the body, and with it the comments, notes, heads and feet."""
    reader = _BodyReader(package)
    reader.read(package.body)
    reader.close()
    bookmarks = (each.get(qn("w:name"), "") for each in package.body.iter(qn("w:bookmarkStart")))
    reader.file.marks = found_marks(bookmarks, package.custom_properties())
    reader.file.title = package.title()
    return reader.file


class _BodyReader:
    def __init__(self, package: WordPackage) -> None:
        self.package, self.file = package, WordFile()
        self.styles = WordStyles(package.parts("styles"))
        self.numbering = Numbering(package.parts("numbering"))
        self.runs = FormattedRunReader(self.styles, dict(self.notes()), package.targets())
        self.opens_part = True
        self.first: Any = None  # of paragraphs that deleted marks have joined, the one whose form they take

    def notes(self) -> Iterator[tuple[tuple[str, str], str]]:
        for kind in ("footnote", "endnote", "comment"):
            for note in (note for part in self.package.parts(f"{kind}s") for note in part.iter(qn(f"w:{kind}"))):
                words, author = all_words(note, self.styles), " ".join(note.get(qn("w:author"), "").split())
                said = f"comment{f' by {author[:80]}' if author else ''}: {quoted(words, 5000)}"
                yield (kind, note.get(qn("w:id"))), said if kind == "comment" else words

    def read(self, container: Any) -> None:
        for child in container:
            if child.tag == _P:
                self.paragraph(child)
            elif child.tag == _TABLE:
                self.table(child)
            elif child.tag == _SECTION:
                self.end_part(child)
            elif child.tag == qn("w:altChunk"):
                self.runs.found.extras.append("an embedded document")
            elif child.tag in _REMOVED:
                self.runs.passed_over(child)
            else:
                self.runs.mark(child)
                self.read(child)

    def paragraph(self, paragraph: Any) -> None:
        self.runs.read(paragraph)
        if self.first is None and plain(tuple(self.runs.found.runs)).strip():
            self.first = paragraph
        if not _mark_is_removed(paragraph):
            self.end_paragraph()
            if (section := paragraph.find(f"{_PPR}/{_SECTION}")) is not None:
                self.end_part(section)

    def end_paragraph(self) -> None:
        found = self.runs.found
        if self.first is not None:
            self.add(self.formed(self.first, stripped(found.runs)))
        elif found.pictures:
            self.add(WordBlock("picture", picture=found.pictures.pop(0)))
        else:  # what an empty paragraph holds passes to the next block
            found.runs.clear()
        self.first = None

    def add(self, block: WordBlock) -> None:
        found, self.runs.found = self.runs.found, Gathering()
        block.bookmarks, block.comments = found.bookmarks, found.comments
        block.extras = unkept(found) + ["a picture"] * len(found.pictures)
        block.opens_part, self.opens_part = self.opens_part, False
        self.file.blocks.append(block)

    def formed(self, paragraph: Any, words: Text) -> WordBlock:
        """The paragraph as its style and numbering make it."""
        properties, names = self.styles.of_paragraph(paragraph)
        name = names[0] if names else "normal"
        number, depth = self.numbering.next_number(properties)
        outline = next(filter(None, (setting(each, "outlineLvl") for each in properties)), "9")
        named = re.fullmatch(r"heading (\d)", name)
        if re.fullmatch(r"(toc|contents) \d", name):
            return WordBlock("contents", words)
        if named or outline != "9":
            numbered = text(f"{number} ", words) if number not in ("", BULLET) else words
            return WordBlock("heading", numbered, int(named[1]) if named else int(outline) + 1)
        if re.fullmatch(r"•|\d{1,9}\.", number):
            return WordBlock("item", words, depth, number)
        if number:  # Markdown counts only in digits, so any other label becomes part of the words
            return WordBlock("item", text(f"{number} ", words), depth, BULLET)
        if name == "list paragraph":
            return WordBlock("item", words, _depth(properties), BULLET if ListItem(words).lettered else "")
        return WordBlock(_KINDS.get(name, "body"), words, style=name)

    def table(self, table: Any) -> None:
        self.end_paragraph()
        rows = []
        for row in self.within(table, _ROW):
            if row.find(f"{qn('w:trPr')}/{qn('w:del')}") is not None:
                self.runs.passed_over(row)
                continue
            before = len(self.runs.found.comments)
            cells = [cell for cell in self.within(row, _CELL) if cell.find(f"*/{qn('w:cellDel')}") is None]
            rows.append(tuple(map(self.cell, cells)))
            comments, label = self.runs.found.comments, quoted(plain(rows[-1][0]) if cells else "")
            comments[before:] = [f"in the row {label}, {comment}" for comment in comments[before:]]
        if rows := [row for row in rows if any(row)]:
            self.add(WordBlock("table", rows=tuple(rows)))

    def cell(self, cell: Any) -> Text:
        runs = self.runs.found.runs
        for each in self.within(cell, _P, _TABLE):
            if each.tag == _TABLE:
                self.runs.passed_over(each)
                self.runs.found.extras.append(f"the table within a table, {quoted(all_words(each, self.styles))},")
            else:
                self.runs.read(each)
                runs += [] if _mark_is_removed(each) else [Run("\n")]
        words = stripped(runs)
        runs.clear()
        return words

    def within(self, element: Any, *tags: str) -> Iterator[Any]:
        """The outermost elements with these tags, seen through content controls."""
        for child in element:
            if child.tag in tags:
                yield child
            elif child.tag not in _REMOVED:
                self.runs.mark(child)
                yield from self.within(child, *tags)

    def end_part(self, section: Any) -> None:
        self.end_paragraph()
        self.leave_behind()
        beside = self.file.blocks[-1] if self.file.blocks else None
        for kind, name in (("header", "running head"), ("footer", "foot")):
            for reference in section.findall(qn(f"w:{kind}Reference")):
                if (part := self.package.part(reference.get(qn("r:id")))) is not None:
                    self.file.running.append(RunningText(name, all_words(part, self.styles), beside))
        self.opens_part = True

    def leave_behind(self) -> None:
        """What stands after the last words of a part stays with them."""
        found, self.runs.found = self.runs.found, Gathering(bookmarks=self.runs.found.bookmarks)
        if self.file.blocks:
            self.file.blocks[-1].comments += found.comments
            self.file.blocks[-1].extras += unkept(found)

    def close(self) -> None:
        self.end_paragraph()
        # A reply, or a comment on a footnote, may have no place in the body.
        for (kind, name), words in self.runs.notes.items():
            if kind == "comment" and name not in self.runs.placed:
                self.runs.found.comments.append(f"with no place of its own, {words}")
        self.leave_behind()


def _mark_is_removed(paragraph: Any) -> bool:
    """Whether the mark that ends it is deleted, which joins it to the next."""
    return any(paragraph.find(f"{_PPR}/{qn('w:rPr')}/{tag}") is not None for tag in _REMOVED)


def _depth(properties: list[Any]) -> int:
    """The depth of an item that has no number, which only its indent shows."""
    indents = (each.find(qn("w:ind")) for each in properties if each is not None)
    lefts = (each.get(qn("w:left")) or each.get(qn("w:start")) for each in indents if each is not None)
    left = next((each for each in lefts if each), "")
    return max(round(int(left) / twips(LIST_INDENT)) - 1, 0) if left.isdigit() else 0
