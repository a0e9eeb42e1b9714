"""The words of a Word paragraph as a reader sees them: changes accepted, fields by their results, symbols as signs."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

from docx.oxml.ns import qn

from tariff_pub.intake.documents.passages import superscript
from tariff_pub.intake.documents.symbol_fonts import is_symbol_font, symbol_shown
from tariff_pub.intake.documents.word_numbering import setting
from tariff_pub.intake.documents.word_styles import WordStyles

_RUN, _TEXT, _FIELD_MARK, _FIELD_CODE, _SYMBOL = map(qn, ("w:r", "w:t", "w:fldChar", "w:instrText", "w:sym"))
# A fallback repeats its text box for older versions of Word.
_GONE = {qn("w:del"), qn("w:moveFrom"), "{http://schemas.openxmlformats.org/markup-compatibility/2006}Fallback"}
_SIGNS = {qn("w:tab"): "\t", qn("w:ptab"): "\t", qn("w:br"): "\n", qn("w:cr"): "\n", qn("w:noBreakHyphen"): "-"}
_NOTE_MARKS = {qn("w:footnoteReference"), qn("w:endnoteReference")}
_SYMBOL_FIELD = re.compile(r'\s*SYMBOL\s+(\d{1,5})(?:.*\\f\s+"([^"]*)")?', re.IGNORECASE)
_SILENT_FIELD = re.compile(r"\s*(?:XE|TC|TA|RD|SET|ADVANCE|PRIVATE|SEQ|PAGE|NUMPAGES|FORMTEXT|$)", re.IGNORECASE)
UNKNOWN_SIGN = "\ufffd"


@dataclass(frozen=True, slots=True)
class WordRun:
    """The text of one `w:r`, and whether it is part of the wording. A tab is `\\t`, and a line break `\\n`."""

    element: Any
    text: str
    state: Literal["shown", "struck", "hidden"]


@dataclass(slots=True)
class _Field:
    start: Any
    code: str = ""
    has_result: bool = False


@dataclass(slots=True)
class RunReader:
    """Reads paragraphs in their order, since a field may run over several.

    `unread` collects what could not be put into words; the caller lists and clears it.
    """

    styles: WordStyles
    unread: list[str] = field(default_factory=list)
    _fields: list[_Field] = field(default_factory=list)

    def runs(self, paragraph: Any) -> list[WordRun]:
        """The paragraph's runs that hold text, with the struck and the hidden ones marked."""
        found = []
        for run in within(paragraph, _RUN):
            if text := "".join([self._shown(child, run) for child in run]):
                found.append(WordRun(run, text, self._state(run, paragraph)))
        if self._in_field_code():  # a field that is never closed must not swallow the rest of the file
            self.unread.append("a field that does not end in its paragraph")
            self._fields.clear()
        return found

    def _state(self, run: Any, paragraph: Any) -> Literal["shown", "struck", "hidden"]:
        if self.styles.is_on("vanish", run, paragraph):
            return "hidden"
        return "struck" if any(self.styles.is_on(name, run, paragraph) for name in ("strike", "dstrike")) else "shown"

    def _in_field_code(self) -> bool:
        return any(not each.has_result for each in self._fields)

    def _shown(self, child: Any, run: Any) -> str:
        if child.tag == _FIELD_MARK:
            return self._field_mark(child)
        if child.tag == _FIELD_CODE and self._fields:
            self._fields[-1].code += child.text or ""
        if self._in_field_code():
            return ""
        if child.tag == _TEXT:
            fonts = run.find(f"{qn('w:rPr')}/{qn('w:rFonts')}")
            font = "" if fonts is None else fonts.get(qn("w:ascii"), "")
            text: str = child.text or ""
            return "".join(self._symbol(font, ord(each)) for each in text) if is_symbol_font(font) else text
        if child.tag == _SYMBOL:
            return self._symbol(child.get(qn("w:font"), ""), int(child.get(qn("w:char"), "0"), 16))
        return note_mark(child) if child.tag in _NOTE_MARKS else _SIGNS.get(child.tag, "")

    def _symbol(self, font: str, code: int) -> str:
        if (sign := symbol_shown(font, code)) is None:
            self.unread.append("a character from a symbol font")
        return sign or UNKNOWN_SIGN

    def _field_mark(self, mark: Any) -> str:
        kind = mark.get(qn("w:fldCharType"))
        if kind == "begin":
            self._fields.append(_Field(mark))
        elif kind == "separate" and self._fields:
            self._fields[-1].has_result = True
        elif kind == "end" and self._fields:
            ended = self._fields.pop()
            return "" if self._in_field_code() else self._drawn(ended)
        return ""

    def _drawn(self, ended: _Field) -> str:
        """What Word draws for a field whose result the file does not store."""
        if (box := next(ended.start.iter(qn("w:checkBox")), None)) is not None:
            return "☒" if (setting(box, "checked") or setting(box, "default")) in ("1", "true", "on") else "☐"
        if ended.has_result:
            return ""
        if (choice := next(ended.start.iter(qn("w:ddList")), None)) is not None:
            entries = [str(each.get(qn("w:val"), "")) for each in choice.iter(qn("w:listEntry"))]
            return "".join(entries[int(setting(choice, "result") or 0) :][:1])
        if symbol := _SYMBOL_FIELD.match(ended.code):
            return self._symbol(symbol[2] or "", int(symbol[1]))
        if not _SILENT_FIELD.match(ended.code):
            self.unread.append(f"a field with no stored result ({ended.code.split()[0][:20]})")
        return ""


def within(element: Any, *tags: str) -> Iterator[Any]:
    """The outermost elements with these tags, seen through links, insertions and content controls."""
    for child in element:
        if child.tag in tags:
            yield child
        elif child.tag not in _GONE:
            yield from within(child, *tags)


def note_mark(note: Any) -> str:
    """The raised number that stands for a footnote or an endnote."""
    return superscript(f"({note.get(qn('w:id'))})")
