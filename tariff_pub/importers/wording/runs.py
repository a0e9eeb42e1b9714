"""Reads the runs of Word paragraphs: their words and emphasis, and whatever else stands among them."""

import hashlib
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from docx.oxml.ns import qn

from tariff_pub.doctree.text import Run, plain
from tariff_pub.importers.wording.word_blocks import quoted
from tariff_pub.intake.documents.word_numbering import setting
from tariff_pub.intake.documents.word_styles import WordStyles

_COMPATIBILITY = "{http://schemas.openxmlformats.org/markup-compatibility/2006}"
_REMOVED = {qn("w:del"), qn("w:moveFrom")}
_SETTINGS = {qn("w:pPr"), qn("w:rPr"), qn("w:sdtPr"), qn("w:sdtEndPr"), qn("w:smartTagPr"), qn("w:customXmlPr")}
_SIGNS = {qn("w:tab"): "\t", qn("w:ptab"): "\t", qn("w:cr"): "\n", qn("w:noBreakHyphen"): "\u2011"}
_UNSEEN = str.maketrans("\r\n\x85\u2028\u2029", "     ", "\u00ad\u200b\u200e\u200f\ufeff")
_NOTES = {qn("w:footnoteReference"): "footnote", qn("w:endnoteReference"): "endnote"}
_DRAWINGS = {qn("w:drawing"), qn("w:pict"), qn("w:object")}
_SCRIPTS: dict[str, Any] = {"superscript": "sup", "subscript": "sub"}
_OFF = ("", "0", "false", "off", "none", "auto", "000000")
# Word has these and a section's text does not.
_UNKEPT = {"u": "underlining", "highlight": "highlighting", "caps": "capitals", "smallCaps": "small capitals"}
_GONE = {"strike": "struck through", "dstrike": "struck through", "vanish": "hidden"}
_R, _T, _RPR, _ID, _VAL = map(qn, ("w:r", "w:t", "w:rPr", "w:id", "w:val"))


@dataclass(slots=True)
class Gathering:
    """What has been found since the last block was closed."""

    runs: list[Run] = field(default_factory=list)
    pictures: list[str] = field(default_factory=list)
    bookmarks: list[str] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)
    extras: list[str] = field(default_factory=list)
    formats: dict[str, str] = field(default_factory=dict)  # the words that have each format which cannot be kept


@dataclass(slots=True)
class _OpenField:
    code: str = ""
    showing: bool = False


@dataclass
class FormattedRunReader:
    """Reads runs with tracked changes accepted. A field can outlast its paragraph, so one reader serves a whole text.

    `notes` holds the text of each footnote, endnote and comment, by kind and id. `targets` holds each web address and
    each picture, by its relationship. Page numbers are left out, since they change by themselves.
    """

    styles: WordStyles
    notes: Mapping[tuple[str, str], str] = field(default_factory=dict)
    targets: Mapping[str, str | bytes] = field(default_factory=dict)
    found: Gathering = field(default_factory=Gathering)
    placed: set[str] = field(default_factory=set)  # the ids of the comments met so far
    _fields: list[_OpenField] = field(default_factory=list)

    def read(self, element: Any, link: str | None = None) -> None:
        """Adds what a paragraph holds to `found`, seeing through smart tags, content controls and insertions."""
        for child in element:
            if child.tag == _R:
                self._run(child, link)
            elif child.tag == qn("w:hyperlink"):
                self.read(child, self._address(child))
            elif child.tag == qn("w:fldSimple"):
                self._fields.append(_OpenField(child.get(qn("w:instr"), ""), showing=True))
                self.read(child, link)
                del self._fields[-1:]
            elif child.tag in (qn("m:oMath"), qn("m:oMathPara")):
                self.found.extras.append(f"the equation {quoted(''.join(child.itertext()))}")
            elif child.tag in _REMOVED:
                self.passed_over(child)
            elif child.tag not in _SETTINGS and child.tag != f"{_COMPATIBILITY}Fallback":
                self.mark(child)
                self.read(child, link)

    def mark(self, element: Any) -> None:
        """Notes a bookmark, or the place of a comment."""
        if element.tag == qn("w:bookmarkStart"):
            self.found.bookmarks.append(element.get(qn("w:name"), ""))
        elif element.tag in (qn("w:commentRangeStart"), qn("w:commentReference")):
            name = element.get(_ID, "")
            if name not in self.placed and ("comment", name) in self.notes:
                self.placed.add(name)
                self.found.comments.append(self.notes["comment", name])

    def passed_over(self, element: Any) -> None:
        """Of deleted text, only the comments on it count."""
        for each in element.iter(qn("w:commentRangeStart"), qn("w:commentReference")):
            self.mark(each)

    def _address(self, link: Any) -> str | None:
        target, anchor = self.targets.get(link.get(qn("r:id"), "")), link.get(qn("w:anchor"))
        return (
            f"{target}#{anchor}" if anchor and isinstance(target, str) else target if isinstance(target, str) else None
        )

    def _run(self, run: Any, link: str | None) -> None:
        settings = dict(self._settings(run.find(_RPR)))
        for child in run:
            if words := self._words(child):
                self._add(words, settings, link)

    def _settings(self, own: Any) -> Iterator[tuple[str, str]]:
        """Those of the run's character style, and then its own."""
        styles = self.styles.chain(setting(own, "rStyle"))
        chain = [own, *(style.find(_RPR) for style in styles if "link" not in setting(style, "name").lower())]
        for properties in reversed(chain):
            for each in () if properties is None else properties.iterchildren("{*}*"):
                yield each.tag.rpartition("}")[2], each.get(_VAL, "1")

    def _words(self, child: Any) -> str:
        """The text of one part of a run. Anything else is noted."""
        if child.tag == _T:
            return str(child.text or "").translate(_UNSEEN)
        if child.tag == qn("w:br"):
            return "\n" if child.get(qn("w:type"), "textWrapping") == "textWrapping" else " "
        if child.tag == qn("w:fldChar"):
            self._field_mark(child.get(qn("w:fldCharType")))
        elif child.tag == qn("w:instrText") and self._fields:
            self._fields[-1].code += child.text or ""
        elif kind := _NOTES.get(child.tag):
            self.found.extras.append(f"the {kind} {quoted(self.notes.get((kind, child.get(_ID)), ''), 2000)}")
        elif child.tag == qn("w:sym"):
            self.found.extras.append(f"a character of the font {quoted(child.get(qn('w:font'), ''))}")
        elif child.tag == f"{_COMPATIBILITY}AlternateContent":
            return "".join(self._words(each) for choice in child[:1] for each in choice)
        elif child.tag in _DRAWINGS:
            self._drawing(child)
        self.mark(child)
        return _SIGNS.get(child.tag, "")

    def _field_mark(self, kind: str) -> None:
        if kind == "begin":
            self._fields.append(_OpenField())
        elif kind == "separate" and self._fields:
            self._fields[-1].showing = True
        elif kind == "end":
            del self._fields[-1:]

    def _drawing(self, drawing: Any) -> None:
        boxes = [all_words(box, self.styles) for box in drawing.iter(qn("w:txbxContent"))]
        names = (each.get(qn("r:embed")) or each.get(qn("r:id")) for each in drawing.iter("{*}blip", "{*}imagedata"))
        pictures = [content for name in names if isinstance(content := self.targets.get(name), bytes)]
        self.passed_over(drawing)
        if any(boxes):
            self.found.extras += [f"the text box {quoted(words, 2000)}" for words in boxes if words]
        elif drawing.tag == qn("w:object"):
            self.found.extras.append("an embedded object")
        elif pictures:
            self.found.pictures.append(hashlib.sha256(pictures[0]).hexdigest())
        else:
            self.found.extras.append("a drawing")

    def _add(self, words: str, settings: Mapping[str, str], link: str | None) -> None:
        for each in self._fields:
            if not each.showing or re.match(r"\s*(=|(PAGE|PAGEREF|NUMPAGES|SECTIONPAGES)\b)", each.code):
                return
            if address := re.match(r'\s*HYPERLINK\s+"([^"]+)"', each.code):
                link = address[1]
        on = {name for name, value in settings.items() if value.lower() not in _OFF}
        formats = self.found.formats
        for name in [_GONE[name] for name in _GONE if name in on][:1]:
            formats[name] = formats.get(name, "") + words
            return
        for name in _UNKEPT:
            if name in on and not (link and name == "u"):
                formats[_UNKEPT[name]] = formats.get(_UNKEPT[name], "") + words
        self.found.runs.append(Run(words, "b" in on, "i" in on, _SCRIPTS.get(settings.get("vertAlign", "")), link))


def unkept(found: Gathering) -> list[str]:
    """The extras, with the formats that a section's text cannot hold."""
    return found.extras + [
        f"the text {quoted(words)}, which is {name} and is read as deleted,"
        if name in _GONE.values()
        else f"the {name} of {quoted(words)}"
        for name, words in found.formats.items()
        if words.strip()
    ]


def all_words(element: Any, styles: WordStyles) -> str:
    """The words of a note, a comment, a text box or a running head, on one line."""
    reader = FormattedRunReader(styles)
    for paragraph in element.iter(qn("w:p")):
        if not any(each.tag == f"{_COMPATIBILITY}Fallback" for each in paragraph.iterancestors()):
            reader.read(paragraph)
            reader.found.runs.append(Run(" "))
    return " ".join(plain(tuple(reader.found.runs)).split())
