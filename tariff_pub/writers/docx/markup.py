"""WordprocessingML for runs, paragraphs, fields and pictures, with their tracked changes."""

import re
from hashlib import sha256
from itertools import count

from tariff_pub.doctree.publication import Publication
from tariff_pub.doctree.text import Change, Run, Text
from tariff_pub.writers.escaping import escape
from tariff_pub.writers.pictures import picture
from tariff_pub.writers.targets import LinkTarget, Targets, is_web

RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
_DRAWING = "http://schemas.openxmlformats.org/drawingml/2006"
_SHAPES = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape"
NAMESPACES = (
    f'xmlns:w="{WORD}" xmlns:r="{RELATIONS}" xmlns:wp="{_DRAWING}/wordprocessingDrawing" xmlns:a="{_DRAWING}/main" '
    f'xmlns:pic="{_DRAWING}/picture" xmlns:v="urn:schemas-microsoft-com:vml" '
    'xmlns:o="urn:schemas-microsoft-com:office:office" '
    'xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml" '
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" mc:Ignorable="w15"'
)
RAISED = '<w:rPr><w:rStyle w:val="FootnoteReference"/></w:rPr>'
_EMU = 12700  # DrawingML's units in a point
_REVISION_TAGS = {"inserted": "w:ins", "deleted": "w:del"}
_SCRIPTS = {None: "", "sub": '<w:vertAlign w:val="subscript"/>', "sup": '<w:vertAlign w:val="superscript"/>'}


def twips(points: float) -> int:
    """Points in Word's unit of length, a twentieth of a point."""
    return round(points * 20)


def bookmark_name(place: LinkTarget) -> str:
    """The name of the bookmark at a link's target.

    Word allows 40 letters and digits, and hides names that start with an underscore.
    """
    return f"_Ref{place[0]}_{sha256(place[1].encode()).hexdigest()[:12]}"


def field_mark(kind: str) -> str:
    """The run that marks where a field begins, ends, or parts its code from its result."""
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


def instruction(code: str) -> str:
    """A run of field code, such as PAGE."""
    return f'<w:r><w:instrText xml:space="preserve"> {code} </w:instrText></w:r>'


def field(code: str, shown: object) -> str:
    """A whole field, which shows `shown` until Word updates it. `code` is made of instructions and inner fields."""
    return f"{field_mark('begin')}{code}{field_mark('separate')}<w:r><w:t>{shown}</w:t></w:r>{field_mark('end')}"


class Markup:
    """Hands out the numbers and relationships that one document's parts share."""

    def __init__(self, publication: Publication) -> None:
        self.publication, self.targets = publication, Targets(publication)
        self.part_number = 0
        self.files: dict[str, bytes] = {}
        self.relations: dict[tuple[str, str], str] = {}
        self.numbers = count(1000)
        marks = [
            (number, f"#{note.anchor}") for number, part in enumerate(publication.parts) for note in part.footnotes
        ]
        self.footnotes = {mark: number for number, mark in enumerate(marks, 1)}
        self._bookmarked: set[LinkTarget] = set()
        date = f' w:date="{escape(publication.date)}T00:00:00Z"' if publication.date else ""
        self._signature = f'w:author="{escape(publication.author or "tariff-pub")}"{date}'

    def relation(self, kind: str, target: str) -> str:
        """The id by which the document refers to a file or a web address."""
        return self.relations.setdefault((kind, target), f"tp{len(self.relations)}")

    def tracked(self, change: Change | None, runs: str = "") -> str:
        """Wraps runs in a tracked change or, given none, marks a paragraph or a row."""
        if not change:
            return runs
        if change == "deleted":
            runs = re.sub(r"(</?w:)t\b", r"\1delText", runs).replace("w:instrText", "w:delInstrText")
        tag = _REVISION_TAGS[change]
        return f'<{tag} w:id="{next(self.numbers)}" {self._signature}>{runs}</{tag}>'

    def text(self, runs: Text, links: bool = True, size: int = 0) -> str:
        """Text as Word runs. `size`, in half points, overrides the style's."""
        return "".join([self._run(run, self._link(run.link) if run.link and links else "", size) for run in runs])

    def paragraph(
        self, style: str, content: str, change: Change | None = None, settings: str = "", section: str = ""
    ) -> str:
        """Wraps runs in a paragraph. With `section`, it is the last of a Word section."""
        mark = f"<w:rPr>{self.tracked(change)}</w:rPr>" if change else ""
        xml = f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{settings}{mark}{section}</w:pPr>{content}</w:p>'
        # LibreOffice takes an edit that ends one paragraph and the whole of the next for one change if they have one
        # time, and then joins two paragraphs when it removes that change.
        return xml.replace('T00:00:00Z"', 'T00:05:00Z"') if change else xml

    def bookmark(self, anchor: str) -> str:
        """A bookmark for an anchor of the current part, or nothing if it has one already."""
        place = self.part_number, anchor
        if place in self._bookmarked:
            return ""
        self._bookmarked.add(place)
        return self.named(bookmark_name(place))

    def named(self, name: str) -> str:
        """A bookmark of that name, around nothing."""
        number = next(self.numbers)
        return f'<w:bookmarkStart w:id="{number}" w:name="{name}"/><w:bookmarkEnd w:id="{number}"/>'

    def picture(self, data: bytes, alt: str, width: float, height: float) -> str:
        """A run with an inline picture, whose file is added to the package."""
        name = f"media/{sha256(data).hexdigest()[:16]}.{picture(data).kind}"
        self.files[f"word/{name}"] = data
        number, size = next(self.numbers), f'cx="{round(width * _EMU)}" cy="{round(height * _EMU)}"'
        return (
            f'<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {size}/>'
            f'<wp:docPr id="{number}" name="Picture {number}" descr="{escape(alt)}"/>'
            f'<a:graphic><a:graphicData uri="{_DRAWING}/picture"><pic:pic>'
            f'<pic:nvPicPr><pic:cNvPr id="{number}" name="Picture {number}"/><pic:cNvPicPr/></pic:nvPicPr>'
            f'<pic:blipFill><a:blip r:embed="{self.relation("image", name)}"/><a:stretch><a:fillRect/></a:stretch>'
            f'</pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
            '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData></a:graphic>'
            "</wp:inline></w:drawing></w:r>"
        )

    def text_box(self, paragraphs: str, left: float, width: float) -> str:
        """A run that floats one short line beside its own, `left` points from the paper's edge."""
        number, size = next(self.numbers), f'cx="{round(width * _EMU)}" cy="{14 * _EMU}"'
        return (
            '<w:r><w:drawing><wp:anchor distT="0" distB="0" distL="0" distR="0" simplePos="0" '
            f'relativeHeight="{number}" behindDoc="0" locked="0" layoutInCell="0" allowOverlap="1">'
            '<wp:simplePos x="0" y="0"/>'
            f'<wp:positionH relativeFrom="page"><wp:posOffset>{round(left * _EMU)}</wp:posOffset></wp:positionH>'
            '<wp:positionV relativeFrom="line"><wp:posOffset>0</wp:posOffset></wp:positionV>'
            f'<wp:extent {size}/><wp:wrapNone/><wp:docPr id="{number}" name="Margin symbol {number}"/>'
            f'<a:graphic><a:graphicData uri="{_SHAPES}"><wps:wsp xmlns:wps="{_SHAPES}"><wps:cNvSpPr txBox="1"/>'
            f'<wps:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/>'
            "</a:prstGeom><a:noFill/><a:ln><a:noFill/></a:ln></wps:spPr>"
            f"<wps:txbx><w:txbxContent>{paragraphs}</w:txbxContent></wps:txbx>"
            '<wps:bodyPr lIns="0" tIns="12700" rIns="0" bIns="0"/></wps:wsp></a:graphicData></a:graphic>'
            "</wp:anchor></w:drawing></w:r>"
        )

    def _link(self, link: str) -> str:
        if is_web(link):
            return f'r:id="{self.relation("hyperlink", link)}"'
        place = self.targets.find(link, self.part_number)
        return f'w:anchor="{bookmark_name(place)}"' if place else ""

    def _run(self, run: Run, link: str, size: int) -> str:
        if self.footnotes and (note := self.footnotes.get((self.part_number, run.link or ""))):
            return f'<w:r>{RAISED}<w:footnoteReference w:id="{note}"/></w:r>'
        settings = (
            ('<w:rStyle w:val="Hyperlink"/>' if link else "")
            + ("<w:b/>" if run.bold else "")
            + ("<w:i/>" if run.italic else "")
        )
        settings += (f'<w:sz w:val="{size}"/>' if size else "") + _SCRIPTS[run.script]
        words = escape(run.text).replace("\n", '</w:t><w:br/><w:t xml:space="preserve">')
        xml = f'<w:r>{settings and f"<w:rPr>{settings}</w:rPr>"}<w:t xml:space="preserve">{words}</w:t></w:r>'
        xml = self.tracked(run.change, xml)
        return f"<w:hyperlink {link}>{xml}</w:hyperlink>" if link else xml
