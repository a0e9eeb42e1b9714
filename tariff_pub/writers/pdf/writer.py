"""Writes a publication as a tagged PDF."""

from dataclasses import dataclass, field

from tariff_pub.doctree.blocks import Heading
from tariff_pub.doctree.publication import Part, Publication
from tariff_pub.doctree.text import plain
from tariff_pub.writers.escaping import escape, printable
from tariff_pub.writers.fonts import family
from tariff_pub.writers.pdf.glyphs import check_glyphs
from tariff_pub.writers.pdf.layout import lay_out
from tariff_pub.writers.pdf.objects import Objects, references, string
from tariff_pub.writers.pdf.painter import Painter, PdfContext
from tariff_pub.writers.pdf.resources import embed_font
from tariff_pub.writers.pdf.strips import Tag
from tariff_pub.writers.pdf.structure import write_structure
from tariff_pub.writers.targets import with_anchors

_BOOKMARK_DEPTH = 3
_BENEATH = 100  # puts a part's headings below any level of its bookmarks
# Accessibility checkers take the pdfuaid entry as the sign that a file is meant to be checked, and fail one without it.
_METADATA = """<?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>
<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"
 xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/">
<dc:title><rdf:Alt><rdf:li xml:lang="x-default">{}</rdf:li></rdf:Alt></dc:title><pdfuaid:part>1</pdfuaid:part>
</rdf:Description></rdf:RDF></x:xmpmeta>
<?xpacket end="r"?>"""


def write_pdf(publication: Publication) -> bytes:
    """The bytes of the PDF, with its tags, links and bookmarks."""
    return write_pdf_pages(publication)[0]


def write_pdf_pages(publication: Publication) -> tuple[bytes, list[int]]:
    """The file, and how many pages each part took."""
    check_glyphs(publication)
    publication = with_anchors(publication)
    layout, objects = lay_out(publication), Objects()
    context = PdfContext(publication, layout, objects, [objects.reserve() for _ in layout.pages])
    pages, resources = objects.reserve(), objects.reserve()
    marks = [_page(context, number, pages, resources) for number in range(len(layout.pages))]
    objects.add(f"<</Type/Pages/Count {len(marks)}/Kids[{references(context.page_objects)}]>>", pages)
    faces = family(publication.style.fonts).faces
    fonts = "".join(f"/F{n} {embed_font(objects, faces[n], used)} 0 R" for n, used in sorted(context.letters.items()))
    images = "".join(f"/I{number} {number} 0 R" for number in context.images.values())
    objects.add(f"<</Font<<{fonts}>>/XObject<<{images}>>/ExtGState<</Overprint<</BM/Multiply>>>>>>", resources)
    title = printable(publication.title)
    metadata = objects.stream(_METADATA.format(escape(title)).encode(), "/Type/Metadata/Subtype/XML", compress=False)
    catalog = objects.add(
        f"<</Type/Catalog/Pages {pages} 0 R/Lang{string(publication.language)}/MarkInfo<</Marked true>>"
        f"/Metadata {metadata} 0 R/ViewerPreferences<</DisplayDocTitle true>>"
        f"/StructTreeRoot {write_structure(context, marks)} 0 R{_bookmarks(context)}>>"
    )
    info = objects.add(f"<</Title{string(title)}/Author{string(publication.author)}/Producer(tariff-pub)>>")
    return objects.finish(catalog, info), [page.count for page in layout.pages if page.number == 1]


def _page(context: PdfContext, number: int, parent: int, resources: int) -> list[Tag]:
    painter = Painter(context, number)
    content = context.objects.stream(painter.paint())
    annotations = f"/Annots[{references(painter.annotations)}]" if painter.annotations else ""
    context.objects.add(
        f"<</Type/Page/Parent {parent} 0 R/MediaBox[0 0 {painter.width} {painter.height}]/Resources {resources} 0 R"
        f"/Contents {content} 0 R/StructParents {number}/Tabs/S{annotations}>>",
        context.page_objects[number],
    )
    return painter.marks


@dataclass(slots=True)
class _Bookmark:
    level: int
    number: int
    entries: str
    kids: list["_Bookmark"] = field(default_factory=list)


def _bookmarked(part: Part) -> list[tuple[int, Heading]]:
    """The part's own bookmarks and then its headings, each with its level in the outline."""
    deepest = 1 if part.kind == "letter" else _BOOKMARK_DEPTH
    headings = [block for block in part.blocks if isinstance(block, Heading) and block.level <= deepest]
    if part.bookmarks and headings and plain(part.bookmarks[-1].text).endswith(plain(headings[0].text)):
        del headings[0]  # the bookmark says as much
    return [*((each.level, each) for each in part.bookmarks), *((_BENEATH + each.level, each) for each in headings)]


def _bookmarks(context: PdfContext) -> str:
    """Writes the outline of headings, and gives its entries for the catalog."""
    objects = context.objects
    path = [_Bookmark(-1, objects.reserve(), "/Type/Outlines")]
    for number, part in enumerate(context.publication.parts):
        for level, heading in _bookmarked(part):
            while path[-1].level >= level:
                path.pop()
            entries = f"/Title{string(plain(heading.text))}/Dest{context.destination((number, heading.anchor))}"
            path[-1].kids.append(_Bookmark(level, objects.reserve(), entries))
            path.append(path[-1].kids[-1])

    def write(mark: _Bookmark, links: str) -> None:
        kids = mark.kids
        if kids:
            count = -len(kids) if mark.level >= 0 else len(kids)
            links += f"/First {kids[0].number} 0 R/Last {kids[-1].number} 0 R/Count {count}"
        objects.add(f"<<{mark.entries}{links}>>", mark.number)
        for place, kid in enumerate(kids):
            before = f"/Prev {kids[place - 1].number} 0 R" if place else ""
            after = f"/Next {kids[place + 1].number} 0 R" if kid is not kids[-1] else ""
            write(kid, f"/Parent {mark.number} 0 R{before}{after}")

    write(path[0], "")
    return f"/Outlines {path[0].number} 0 R" + ("/PageMode/UseOutlines" if len(path[0].kids) > 1 else "")
