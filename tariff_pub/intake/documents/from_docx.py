"""Passages from a Word file, as Word shows it: changes accepted, numbers written out, merged cells repeated."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import groupby
from pathlib import Path
from typing import Any

from docx.oxml.ns import qn

from tariff_pub.intake.documents.passages import (
    PRICE,
    UNSTYLED_LEVEL,
    Extract,
    Passage,
    is_row,
    looks_like_heading,
    quoted,
    superscript,
    tidy,
)
from tariff_pub.intake.documents.word_numbering import Numbering, setting
from tariff_pub.intake.documents.word_package import WordPackage, word_package
from tariff_pub.intake.documents.word_runs import RunReader, WordRun, note_mark, within
from tariff_pub.intake.documents.word_styles import WordStyles

_P, _TABLE, _ROW, _CELL, _TEXT_BOX = map(qn, ("w:p", "w:tbl", "w:tr", "w:tc", "w:txbxContent"))
_DRAWING = "{http://schemas.openxmlformats.org/drawingml/2006/"
_NOT_TEXT = {
    f"{_DRAWING}picture}}pic": "a picture",
    f"{_DRAWING}diagram}}relIds": "a diagram",
    f"{_DRAWING}chart}}chart": "a chart",
    "{urn:schemas-microsoft-com:vml}imagedata": "a picture",
    "{urn:schemas-microsoft-com:vml}textpath": "lettering drawn as a shape",
    qn("w:object"): "an embedded object",
    qn("w:altChunk"): "an embedded document",
    qn("m:oMath"): "an equation",
    qn("w:commentReference"): "a comment",
}
_MAX_COLUMNS = 63  # Word's own limit


def docx_extract(path: Path) -> Extract:
    """Reads a Word file: its body under each section's header, then its notes, then its footers."""
    with word_package(path) as package:
        words = RunReader(WordStyles(package.parts("styles")))
        reader = _PassageReader(Extract(str(path), "paragraph", []), words, Numbering(package.parts("numbering")))
        for header, blocks in _sections(package):
            if header is not None:
                reader.add_head(header)
            reader.read(blocks)
        for notes in (*package.parts("footnotes"), *package.parts("endnotes")):
            for note in notes:
                if text := reader.all_text(note):
                    reader.add(Passage("paragraph", (f"{note_mark(note)} {text}",), reader.place))
        heads = {each.text for each in reader.extract.passages if each.role == "head"}
        for text in dict.fromkeys(map(reader.all_text, (*package.parts("header"), *package.parts("footer")))):
            if text not in heads:
                reader.add(Passage("margin", (text,), reader.place))
        return reader.extract


def _sections(package: WordPackage) -> Iterator[tuple[Any, list[Any]]]:
    """The blocks of each of Word's sections, with its header if it has one of its own."""
    blocks: list[Any] = []
    for block in package.body:
        blocks.append(block)
        if (settings := next(block.iter(qn("w:sectPr")), None)) is not None:
            links = (each for each in settings.findall(qn("w:headerReference")) if each.get(qn("w:type")) == "default")
            yield next((package.part(link.get(qn("r:id"))) for link in links), None), blocks
            blocks = []
    yield None, blocks


@dataclass
class _PassageReader:
    extract: Extract
    words: RunReader
    numbering: Numbering
    place: int = 1
    carried: list[WordRun] = field(default_factory=list)  # the start of the next paragraph, such as its drop cap

    def add(self, passage: Passage) -> None:
        if passage.text:
            self.extract.passages.append(passage)
            self.place += 1

    def add_head(self, header: Any) -> None:
        """A header stands before its section, as it may name the schedule. It is not counted as a paragraph."""
        lines = (cell for each in _paragraphs(header) for cell in _text(self.shown_runs(each)).split("\t"))
        if cells := tuple(filter(None, map(tidy, lines))):
            self.extract.passages.append(Passage("margin", cells, self.place, role="head"))

    def note(self, what: str) -> None:
        if (self.place, what) not in self.extract.unread[-20:]:
            self.extract.unread.append((self.place, what))

    def read(self, container: Any) -> None:
        for block in within(container, _P, _TABLE, qn("w:altChunk")):
            if block.tag == _TABLE:
                self.read_table(block)
                continue
            self.note_pictures(block)
            if block.tag == _P and _runs_on(block):
                self.carried = self.shown_runs(block)
            elif block.tag == _P:
                for passage in self.paragraph(block):
                    self.add(replace(passage, place=self.place))
            for box in within(block, _TEXT_BOX):
                self.read(box)

    def note_pictures(self, block: Any) -> None:
        for each in block.iter(*_NOT_TEXT):
            self.note(_NOT_TEXT[each.tag])

    def read_table(self, table: Any) -> None:
        rows = [row for row in within(table, _ROW) if row.find(f"{qn('w:trPr')}/{qn('w:del')}") is None]
        above: list[str] = []
        for index, row in enumerate(rows):
            cells = list(within(row, _CELL))
            if any(cell.find(_TABLE) is not None for cell in cells):  # a frame for the page, not a table of figures
                for cell in cells:
                    self.read(cell)
                continue
            self.note_pictures(row)
            texts = [""] * min(int(setting(row.find(qn("w:trPr")), "gridBefore") or 0), _MAX_COLUMNS)
            for cell in cells:
                texts += self.cell_texts(cell, above[len(texts) :], texts)
            for number, stacked in enumerate(_unstacked(texts)):
                self.add(Passage("row", stacked, self.place, continues=index > 0 or number > 0))
            above = texts

    def cell_texts(self, cell: Any, above: list[str], before: list[str]) -> list[str]:
        """A text for each column that the cell covers. A merged cell holds for each of its rows and columns."""
        properties = cell.find(qn("w:tcPr"))
        span = max(1, min(int(setting(properties, "gridSpan") or 1), _MAX_COLUMNS))
        text = "\n".join(
            line.text for each in _paragraphs(cell) for line in self.paragraph(each, in_cell=True) if line.text
        )
        if not text and setting(properties, "vMerge") in ("1", "continue"):
            return [*above, *[""] * span][:span]
        if not text and setting(properties, "hMerge") in ("1", "continue") and len(before) > 1:
            return before[-1:] * span
        # A label or a title at the start of its row is said once.
        return [text] * span if before else [text, *[""] * (span - 1)]

    def shown_runs(self, paragraph: Any) -> list[WordRun]:
        """The runs that are part of the wording. What is struck, hidden or unreadable is listed."""
        shown, self.carried = self.carried, []
        for state, runs in groupby(self.words.runs(paragraph), lambda run: run.state):
            if state == "shown":
                shown += runs
            elif text := tidy("".join(run.text for run in runs)):
                self.note(f"{state} text ({quoted(text)})")
        while self.words.unread:
            self.note(self.words.unread.pop(0))
        return shown

    def all_text(self, element: Any) -> str:
        return tidy(" ".join(_text(self.shown_runs(each)) for each in _paragraphs(element)))

    def paragraph(self, paragraph: Any, in_cell: bool = False) -> list[Passage]:
        """One passage; or one for each line, where line breaks make the rows of a table."""
        styles = self.words.styles
        properties, style_names = styles.of_paragraph(paragraph)
        names = "\n".join(style_names)
        number, depth = self.numbering.next_number(properties)
        while self.numbering.unknown_styles:
            self.note(f"a clause number in Word's style '{self.numbering.unknown_styles.pop()[:40]}'")
        runs = self.shown_runs(paragraph)
        text = f"{number if runs else ''} {_text(runs)}"
        if "\n" in text and (in_cell or ("\t" in text and len(PRICE.findall(text)) > 1)):
            return [
                Passage("row", tuple(map(tidy, line.split("\t"))), self.place, continues=True)
                for line in text.split("\n")
            ]
        cells = tuple(map(tidy, text.split("\t")))
        whole = Passage("paragraph", (" ".join(filter(None, cells)),), self.place, depth)
        outline = next(filter(None, (setting(each, "outlineLvl") for each in properties)), "9")
        named = re.search(r"^heading (\d)", names, re.MULTILINE)
        if names.startswith("toc"):
            return [replace(whole, kind="margin", level=0, role="contents")]
        if named or outline != "9" or names.startswith("title"):
            return [replace(whole, kind="heading", level=int(named[1]) if named else int(outline) % 9 + 1)]
        if is_row(cells):
            return [Passage("row", cells, self.place, continues=True)]
        bold = all(styles.is_on("b", run.element, paragraph) for run in runs if run.text.strip())
        return [replace(whole, kind="heading", level=UNSTYLED_LEVEL) if looks_like_heading(whole.text, bold) else whole]


def _unstacked(texts: list[str]) -> list[tuple[str, ...]]:
    """A row; or several, where its cells each stack a line for every price. Spare lines of labels come first."""
    stacks = [text.split("\n") if text else [] for text in texts]
    priced = {
        len(lines)
        for lines in stacks
        if len(lines) > 1 and all(len(PRICE.findall(line)) == 1 and len(line) < 30 for line in lines)
    }
    height = max(map(len, stacks), default=0)
    if (
        len(priced) != 1
        or len(stacks[0]) not in (min(priced), min(priced) + 1)
        or any(len(lines) not in (0, *priced) for lines in stacks[1:])
    ):
        return [tuple(" ".join(lines) for lines in stacks)]
    return list(zip(*([""] * (height - len(lines)) + lines for lines in stacks), strict=True))


def _runs_on(paragraph: Any) -> bool:
    """Whether Word shows it as the start of the next paragraph: it is a drop cap, or its end is deleted."""
    following = paragraph.getnext()
    properties = paragraph.find(qn("w:pPr"))
    if properties is None or following is None or following.tag != _P:
        return False
    frame = properties.find(qn("w:framePr"))
    is_drop_cap = frame is not None and frame.get(qn("w:dropCap"), "none") != "none"
    return is_drop_cap or properties.find(f"{qn('w:rPr')}/{qn('w:del')}") is not None


def _paragraphs(element: Any) -> list[Any]:
    """Its paragraphs, each followed by those of its text boxes."""
    return [each for paragraph in within(element, _P) for each in (paragraph, *_paragraphs(paragraph))]


def _text(runs: list[WordRun]) -> str:
    return "".join(superscript(run.text) if _is_raised(run) else run.text for run in runs)


def _is_raised(run: WordRun) -> bool:
    return setting(run.element.find(qn("w:rPr")), "vertAlign") == "superscript"
