"""Passages from a Word file, with tracked changes accepted and automatic numbers written out."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import docx
from docx.oxml.ns import qn
from docx.oxml.parser import parse_xml

from tariff_pub.intake.archives import office_file
from tariff_pub.intake.documents.passages import (
    UNSTYLED_LEVEL,
    Extract,
    Passage,
    is_row,
    looks_like_heading,
    superscript,
    tidy,
)
from tariff_pub.intake.documents.word_numbering import Numbering, setting

_P, _TABLE, _ROW, _CELL, _RUN, _TEXT = map(qn, ("w:p", "w:tbl", "w:tr", "w:tc", "w:r", "w:t"))
_TEXT_BOX = qn("w:txbxContent")
# A fallback repeats its text box for older versions of Word.
_GONE = {qn("w:del"), qn("w:moveFrom"), "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"}
_SIGNS = {qn("w:tab"): "\t", qn("w:ptab"): "\t", qn("w:br"): " ", qn("w:cr"): " ", qn("w:noBreakHyphen"): "-"}
_NOTE_MARKS = {qn("w:footnoteReference"), qn("w:endnoteReference")}
_NOT_TEXT = {
    "{http://schemas.openxmlformats.org/drawingml/2006/picture}pic": "a picture",
    qn("w:object"): "an embedded object",
    qn("w:altChunk"): "an embedded document",
    qn("m:oMath"): "an equation",
    qn("w:sym"): "a character from a symbol font",
    qn("w:commentReference"): "a comment",
}


def docx_extract(path: Path) -> Extract:
    """Reads a Word file: its body, then its notes, then its headers and footers."""
    with office_file(path, "DOCX") as stream:
        document = docx.Document(stream)
        parts: dict[str, list[Any]] = {}
        for link in document.part.rels.values():
            kind = link.reltype.rpartition("/")[2]
            if not link.is_external and kind in ("numbering", "footnotes", "endnotes", "header", "footer"):
                parts.setdefault(kind, []).append(parse_xml(link.target_part.blob))
        styles = {style.get(qn("w:styleId")): style for style in document.styles.element.iter(qn("w:style"))}
        reader = _Reader(Extract(str(path), "paragraph", []), styles, Numbering(parts.get("numbering", [])))
        reader.read(document.element.body)
        for notes in (*parts.get("footnotes", ()), *parts.get("endnotes", ())):
            for note in notes:
                if text := _all_text(note):
                    reader.add(Passage("paragraph", (f"{_note_mark(note)} {text}",), reader.place))
        for text in dict.fromkeys(map(_all_text, (*parts.get("header", ()), *parts.get("footer", ())))):
            reader.add(Passage("margin", (text,), reader.place))
        return reader.extract


@dataclass
class _Reader:
    extract: Extract
    styles: dict[str, Any]
    numbering: Numbering
    place: int = 1

    def add(self, passage: Passage) -> None:
        if passage.text:
            self.extract.passages.append(passage)
            self.place += 1

    def read(self, container: Any) -> None:
        for block in _within(container, _P, _TABLE, qn("w:altChunk")):
            self.extract.unread.extend((self.place, _NOT_TEXT[each.tag]) for each in block.iter(*_NOT_TEXT))
            if block.tag == _TABLE:
                self.read_table(block)
            elif block.tag == _P:
                self.add(self.paragraph(block))
                for box in _within(block, _TEXT_BOX):
                    self.read(box)

    def read_table(self, table: Any) -> None:
        rows = [row for row in _within(table, _ROW) if row.find(f"{qn('w:trPr')}/{qn('w:del')}") is None]
        for index, row in enumerate(rows):
            cells = list(_within(row, _CELL))
            if any(cell.find(_TABLE) is not None for cell in cells):  # a frame for the page, not a table of figures
                for cell in cells:
                    self.read(cell)
                continue
            texts: list[str] = []
            for cell in cells:
                span = min(int(setting(cell.find(qn("w:tcPr")), "gridSpan") or 1), 63)
                texts += [" ".join(filter(None, (self.paragraph(each).text for each in _paragraphs(cell))))]
                texts += [""] * (span - 1)
            self.add(Passage("row", tuple(texts), self.place, continues=index > 0))

    def paragraph(self, paragraph: Any) -> Passage:
        properties, names = self.inherited(paragraph)
        number, depth = self.numbering.next_number(properties)
        while self.numbering.unknown_styles:
            style = self.numbering.unknown_styles.pop()[:40]
            self.extract.unread.append((self.place, f"a clause number in Word's style '{style}'"))
        cells = tuple(map(tidy, f"{number} {_text(paragraph)}".split("\t")))
        text = " ".join(filter(None, cells))
        outline = next(filter(None, (setting(each, "outlineLvl") for each in properties)), "9")
        named = re.search(r"^heading (\d)", names, re.MULTILINE)
        if names.startswith("toc"):
            return Passage("margin", (text,), self.place)
        if named or outline != "9" or names.startswith("title"):
            return Passage("heading", (text,), self.place, int(named[1]) if named else int(outline) % 9 + 1)
        if is_row(cells):
            return Passage("row", cells, self.place, continues=True)
        runs = [run for run in _within(paragraph, _RUN) if _run_text(run).strip()]
        if looks_like_heading(text, bold=all(setting(run.find(qn("w:rPr")), "b") in ("1", "true") for run in runs)):
            return Passage("heading", (text,), self.place, UNSTYLED_LEVEL)
        return Passage("paragraph", (text,), self.place, depth)

    def inherited(self, paragraph: Any) -> tuple[list[Any], str]:
        """The paragraph's properties, then those of its style and of each style behind that; and the styles' names."""
        properties, names = [paragraph.find(qn("w:pPr"))], list[str]()
        style = self.styles.get(setting(properties[0], "pStyle"))
        while style is not None and len(names) < 20:
            properties.append(style.find(qn("w:pPr")))
            names.append(setting(style, "name").lower())
            style = self.styles.get(setting(style, "basedOn"))
        return properties, "\n".join(names)


def _within(element: Any, *tags: str) -> Iterator[Any]:
    """The outermost elements with these tags, seen through links, insertions and content controls."""
    for child in element:
        if child.tag in tags:
            yield child
        elif child.tag not in _GONE:
            yield from _within(child, *tags)


def _paragraphs(element: Any) -> Iterator[Any]:
    for paragraph in _within(element, _P):
        yield paragraph
        yield from _paragraphs(paragraph)  # those of its text boxes


def _all_text(element: Any) -> str:
    return tidy(" ".join(map(_text, _paragraphs(element))))


def _text(paragraph: Any) -> str:
    return "".join(map(_run_text, _within(paragraph, _RUN)))


def _run_text(run: Any) -> str:
    text = "".join(
        (each.text or "")
        if each.tag == _TEXT
        else _note_mark(each)
        if each.tag in _NOTE_MARKS
        else _SIGNS.get(each.tag, "")
        for each in run
    )
    return superscript(text) if setting(run.find(qn("w:rPr")), "vertAlign") == "superscript" else text


def _note_mark(note: Any) -> str:
    return superscript(f"({note.get(qn('w:id'))})")
