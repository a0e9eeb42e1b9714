"""Paints one page, tying each piece of text to its tag as it goes."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING
from urllib.parse import quote

from tariff_pub.doctree.blocks import OutsidePage
from tariff_pub.doctree.publication import Publication
from tariff_pub.doctree.text import text
from tariff_pub.writers.looks import HAIRLINE, INK, PANEL_GAP, RUNNING_SCALE, SYMBOL_GUTTER, numbered
from tariff_pub.writers.pdf.fixed_page import Band
from tariff_pub.writers.pdf.layout import Page, PageLayout, filed_lines, page_labels, running
from tariff_pub.writers.pdf.lines import TextLine, box, rgb, wrap
from tariff_pub.writers.pdf.objects import Objects, string
from tariff_pub.writers.pdf.resources import embed_image
from tariff_pub.writers.pdf.spoken import SpokenChanges, spoken
from tariff_pub.writers.pdf.strips import BASELINE, LEADING, Strip, Tag
from tariff_pub.writers.targets import LinkTarget, is_web

if TYPE_CHECKING:
    from tariff_pub.writers.pdf.outside_pages import OutsideFile

_PROSE_WORDS = 8
_DESCRIBED = ("Figure", "Formula")  # read as their descriptions, whatever they hold


@dataclass(slots=True)
class PdfContext:
    """What the pages of one file share."""

    publication: Publication
    layout: PageLayout
    objects: Objects
    page_objects: list[int]
    letters: defaultdict[int, set[str]] = field(default_factory=lambda: defaultdict(set))
    images: dict[bytes, int] = field(default_factory=dict)
    outside: dict[str, "OutsideFile"] = field(default_factory=dict)
    link_tags: list[Tag] = field(default_factory=list)
    running_on: dict[tuple[TextLine, ...], list[int]] = field(default_factory=dict)  # the pages of each head and foot
    # Each figure's and formula's page, and its left, bottom, right and top there.
    boxes: dict[Tag, tuple[int, float, float, float, float]] = field(default_factory=dict)
    changes: SpokenChanges = field(init=False)

    def __post_init__(self) -> None:
        self.changes = SpokenChanges(self.publication.language)
        for number, page in enumerate(self.layout.pages):
            bands = (page.fixed.head, page.fixed.foot) if page.fixed else ()
            for lines in (
                [row for band in bands for row in band.rows().values()] if bands else (page.head[0], page.foot)
            ):
                self.running_on.setdefault(lines, []).append(number)

    def embed(self, picture: bytes | OutsidePage) -> int:
        """Writes an image, or a page made elsewhere, unless that is done already, and gives its object's number."""
        key = picture if isinstance(picture, bytes) else f"{picture.digest} {picture.number}".encode()
        if key not in self.images:
            self.images[key] = embed_image(self.objects, picture) if isinstance(picture, bytes) else self._copy(picture)
        return self.images[key]

    def _copy(self, picture: OutsidePage) -> int:
        from tariff_pub.writers.pdf.outside_pages import OutsideFile

        if picture.digest not in self.outside:
            self.outside[picture.digest] = OutsideFile(picture.data, self.objects)
        return self.outside[picture.digest].form(picture.number)

    def destination(self, place: LinkTarget) -> str:
        """The PDF destination for a link's target, or for the start of its part if it was not set."""
        number, y = self.layout.places.get(place) or self.layout.places[place[0], ""]
        height = self.publication.style.page(self.layout.pages[number].part.landscape)[1]
        return f"[{self.page_objects[number]} 0 R/XYZ null {height - max(y - 12, 0):.1f} null]"


class Painter:
    """Writes one page's content stream and link annotations.

    Places are measured right from the left margin and down from the paper's top edge.
    """

    def __init__(self, context: PdfContext, number: int) -> None:
        self.context, self.number = context, number
        self.page: Page = context.layout.pages[number]
        self.style = context.publication.style
        self.width, self.height = self.style.page(self.page.part.landscape)
        self.marks: list[Tag] = []
        self.annotations: list[int] = []
        self._operators = [f"1 0 0 1 {self.style.side_margin:.2f} {self.height} cm\n"]

    def paint(self) -> bytes:
        """The content stream. Afterwards `marks` and `annotations` are complete."""
        page = self.page
        if page.fixed:
            self._band(page.fixed.head, self.style.top_margin, page.top - PANEL_GAP + 3, "Header")
        else:
            self._head()
        # The change bar runs on through the space between changed strips.
        bar_from = None
        for y, strip, repeat in page.strips:
            self._strip(strip, page.top + y, repeat)
            if strip.changed:
                start = page.top + y if bar_from is None else bar_from
                bar_from = page.top + y + strip.height
                self._ink(box(page.frame.width + 5, start, 1.4, bar_from - start, INK))
            else:
                bar_from = None
        if page.fixed:
            top = page.top + page.frame.height + PANEL_GAP
            self._band(page.fixed.foot, top, top - 4, "Footer")
            self._run_on(top - 7)
        else:
            self._foot()
        if watermark := page.part.fixed.watermark if page.part.fixed else self.context.publication.watermark:
            self._watermark(watermark)
        return "".join(self._operators).encode("ascii")

    def _strip(self, strip: Strip, y: float, repeat: bool) -> None:
        if strip.symbol and not repeat:
            self._symbol(strip, y)
        first = strip.lines[0][0] if strip.lines else None
        if first and first.kind in _DESCRIBED:
            self._bound(first, 0, y, self.page.frame.width, strip.height)
            if strip.ink:  # a chart's bars and lines are the figure itself
                self._marked(first, f"1 0 0 1 0 {-y:.2f} cm\n{strip.ink}")
        elif strip.ink:
            self._ink(f"1 0 0 1 0 {-y:.2f} cm\n{strip.ink}")
        if strip.opens_notes:
            self._ink(box(0, y - 5, 120, 0.5, INK))
        silent = repeat and not _is_prose(line for *_, line in strip.lines)
        for tag, x, baseline, line in strip.lines:
            self._line(line, x, y + baseline, None if silent else tag)
        if strip.image:
            tag, data, x, width, height = strip.image
            number = self.context.embed(data)
            self._bound(tag, x, y, width, height)
            self._marked(tag, f"{width:.2f} 0 0 {height:.2f} {x:.2f} {-y - height:.2f} cm /I{number} Do")
        if strip.entry:
            self._entry(strip, y)

    def _bound(self, tag: Tag, x: float, y: float, width: float, height: float) -> None:
        """Extends a figure's bounding box down to here. One that runs over a page keeps the box of its first."""
        page, left = self.context.page_objects[self.number], self.style.side_margin + x
        first_page, *_, top = self.context.boxes.get(tag, (page, self.height - y))
        if first_page == page:
            self.context.boxes[tag] = page, left, self.height - y - height, left + width, top

    def _symbol(self, strip: Strip, y: float) -> None:
        """A margin symbol is read before what it stands beside, and never in the middle of a sentence."""
        pen, section = self.page.frame.pen(RUNNING_SCALE, bold=True), self.page.tag
        beside = strip.image[0] if strip.image else strip.lines[0][0] if strip.lines else None
        if beside and beside.kind not in _DESCRIBED:
            beside.kids.insert(0, tag := Tag("Span"))
        else:
            section.kids.insert(section.kids.index(beside) if beside else len(section.kids), tag := Tag("P"))
        baseline = strip.lines[0][2] if strip.lines else pen.size
        for number, line in enumerate(wrap(text(f"({strip.symbol}) "), SYMBOL_GUTTER - 9, pen)):
            self._line(line, self.page.frame.width + 9, y + baseline + number * pen.size, tag)

    def _entry(self, strip: Strip, y: float) -> None:
        """Finishes a line of the contents with its dot leader, page number and link."""
        assert strip.entry
        tag, place, start, pen = strip.entry
        right, (_, left, baseline, title) = self.page.frame.width, strip.lines[0]
        number = wrap(text(str(self.context.layout.places.get(place, (0, 0))[0] + 1)), right, pen)[0]
        end, level = right - number.width - 5, -y - baseline
        self._ink(f"{rgb('#888888')} RG 1 J .8 w [0 3.5] 0 d {end:.2f} {level:.2f} m {start + 5:.2f} {level:.2f} l S")
        link = tag.add("Link")
        self._line(number, right - number.width, y + baseline, link)
        words = self._spoken([title])
        self._annotate(link, f"/Dest{self.context.destination(place)}", words, left, right, y + baseline, pen.size)

    def _spoken(self, lines: Iterable[TextLine]) -> str:
        pieces = [piece for line in lines for piece in (*((s.words, s.change) for s in line.stretches), (" ", None))]
        return spoken(pieces[:-1], self.page.frame.language)

    def _line(self, line: TextLine, x: float, y: float, tag: Tag | None, kind: str = "") -> None:
        for face, words in line.letters:
            self.context.letters[face].update(words)
        move = f"1 0 0 1 {x:.2f} {-y:.2f} cm\n"
        owner = self.context.changes.owner
        for stretch in line.stretches:
            operators, link, words, left, right, change, raised = stretch
            if tag is None:
                self._ink(move + operators, kind)
            elif link and words.strip() and (action := self._action(link)):
                link_tag = tag.add("Link")
                self._marked(owner(stretch, tag, link_tag), move + operators)
                said = spoken([(words, change)], self.page.frame.language) if change else words
                self._annotate(link_tag, action, said, x + left, x + right, y, line.size)
            elif raised and tag.kind == "Note" and not tag.kids:
                self._marked(owner(stretch, tag, tag.add("Lbl")), move + operators)
            else:
                self._marked(owner(stretch, tag, tag), move + operators)

    def _marked(self, tag: Tag, operators: str) -> None:
        mark = len(self.marks)
        self._operators.append(f"/{tag.kind}<</MCID {mark}>>BDC q {operators} Q EMC\n")
        page = self.context.page_objects[self.number]
        tag.page = tag.page or page
        tag.kids.append(str(mark) if tag.page == page else f"<</Type/MCR/Pg {page} 0 R/MCID {mark}>>")
        self.marks.append(tag)

    def _ink(self, operators: str, kind: str = "") -> None:
        """Something that screen readers skip."""
        opening = f"<</Type/Pagination/Subtype/{kind}>>BDC" if kind else " BMC"
        self._operators.append(f"/Artifact{opening} q {operators} Q EMC\n")

    def _action(self, link: str) -> str:
        if is_web(link):
            return f"/A<</S/URI/URI<{quote(link, safe='%/:?#[]@!$&()*+,;=').encode().hex()}>>>"
        place = self.context.layout.targets.find(link, self.page.part_number)
        return f"/Dest{self.context.destination(place)}" if place else ""

    def _annotate(self, tag: Tag, action: str, words: str, left: float, right: float, y: float, size: float) -> None:
        context, margin, level = self.context, self.style.side_margin, self.height - y
        area = f"{margin + left:.1f} {level - size * 0.25:.1f} {margin + right:.1f} {level + size * 0.85:.1f}"
        number = context.objects.add(
            f"<</Type/Annot/Subtype/Link/Rect[{area}]/Border[0 0 0]/F 4{action}/Contents{string(words.strip())}"
            f"/StructParent {len(context.page_objects) + len(context.link_tags)}>>"
        )
        tag.kids.append(f"<</Type/OBJR/Pg {context.page_objects[self.number]} 0 R/Obj {number} 0 R>>")
        context.link_tags.append(tag)
        self.annotations.append(number)

    def _watermark(self, words: str) -> None:
        pen = self.page.frame.pen(1, "#e8e8e8", bold=True)
        size = min(110, 520 / pen.fonts.bold[words])
        line = wrap(text(words), 1000, pen._replace(size=size))[0]
        centre = f"{self.width / 2 - self.style.side_margin:.1f} {-self.height / 2:.1f}"
        self._operators.append(f"q /Overprint gs .707 .707 -.707 .707 {centre} cm\n")
        self._line(line, -line.width / 2, size / 3, None, "Watermark")
        self._operators.append("Q\n")

    def _band(self, band: Band, top: float, rule: float, kind: str) -> None:
        """The head or foot of a fixed page. It identifies the page, so its words are also given as a description."""
        rows = band.rows()
        read = {at for at, row in rows.items() if len(self.context.running_on[row]) < 3 and _is_prose(row)}
        if skipped := [line for _, baseline, line in band.lines if baseline not in read]:
            kids = self.page.tag.kids
            place = 0 if kind == "Header" and self.page.number == 1 else len(kids)
            kids.insert(place, Tag("P", f"/Alt{string(self._spoken(skipped))}"))
        tag = self.page.tag.add("P") if read else None
        for x, baseline, line in band.lines:
            self._line(line, x, top + baseline, tag if baseline in read else None, kind)
        self._ink(box(0, rule, self.width - 2 * self.style.side_margin, 0.5, INK), kind)

    def _run_on(self, baseline: float) -> None:
        """Says so where a fixed page has had to become several."""
        page = self.page
        words = text(numbered(self.style.page_label, page.number, page.count) if page.count > 1 else "")
        for line in running(words, self.width, page.frame):
            self._line(line, self.width - 2 * self.style.side_margin - line.width, baseline, None, "Footer")

    def _head(self) -> None:
        left, right = self.page.head
        if filed := self.page.part.filed:
            pages = self.context.layout.filed_on[filed]
            right = filed_lines(filed, self.number - pages[0] + 1, len(pages), self.page.frame)
        if left or right:
            self._running(left, right, self.style.top_margin, "Header")
            self._ink(box(0, self.page.top - 15, self.width - 2 * self.style.side_margin, 0.5, HAIRLINE), "Header")

    def _foot(self) -> None:
        page, context = self.page, self.context
        counts = [(page.number, page.count)] if page.part.page_label else []
        counts.append((self.number + 1, len(context.page_objects)))
        labels = [
            line
            for label, count in zip(page_labels(context.publication, page.part), counts, strict=False)
            for line in running(text(numbered(label, *count)), self.width, page.frame)
        ]
        if page.foot or labels:
            top = page.top + page.frame.height + 16
            self._ink(box(0, top - 4, self.width - 2 * self.style.side_margin, 0.5, HAIRLINE), "Footer")
            self._running(page.foot, tuple(labels), top, "Footer")

    def _running(self, left: tuple[TextLine, ...], right: tuple[TextLine, ...], top: float, kind: str) -> None:
        """Paints a head or foot as an artifact, unless it is prose that does not run on over several pages."""
        page, width = self.page, self.width - 2 * self.style.side_margin
        pages = self.context.running_on[left]
        tag = page.tag.add("P") if left and len(pages) < 3 and _is_prose(left + right) else None
        if left and not tag and kind == "Footer" and self.number == pages[0]:
            # A foot may be all that gives a schedule's date and order, so its words close the part, once.
            page.tag.add("P", f"/Alt{string(self._spoken(left))}")
        for lines, share in ((left, 0), (right, 1)):
            for number, line in enumerate(lines):
                baseline = top + line.size * (BASELINE + number * LEADING)
                self._line(line, (width - line.width) * share, baseline, None if share else tag, kind)


def _is_prose(lines: Iterable[TextLine]) -> bool:
    """A screen reader may skip repeated labels, but not whole sentences."""
    words = [word for line in lines for stretch in line.stretches for word in stretch.words.split()]
    return len(words) >= _PROSE_WORDS and 2 * sum(word[0].islower() for word in words) >= _PROSE_WORDS
