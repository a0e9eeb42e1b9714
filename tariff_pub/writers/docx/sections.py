"""Each part as a Word section, with its running head and foot."""

import re
from dataclasses import replace
from functools import partial
from itertools import zip_longest

from tariff_pub.doctree.blocks import Block, Paragraph
from tariff_pub.doctree.publication import FiledBlock, Part
from tariff_pub.doctree.text import Text, text
from tariff_pub.writers import looks
from tariff_pub.writers.docx.body import TAB, Body
from tariff_pub.writers.docx.fixed_page import fixed_section
from tariff_pub.writers.docx.letterhead import Letterhead
from tariff_pub.writers.docx.markup import NAMESPACES, Markup, bookmark_name, field, instruction, twips
from tariff_pub.writers.docx.styles import border
from tariff_pub.writers.escaping import escape
from tariff_pub.writers.pictures import picture

_PAGE = field(instruction("PAGE"), 1)
_RUNNING_ROOM = 28
_FILED_LEADING = 0.87  # of the body size


def section(body: Body, part: Part, letterhead: Letterhead | None, last: bool) -> str:
    """A part's content and page set-up. The `last` section's set-up stands in the body, not in a paragraph."""
    markup, style = body.markup, body.style
    publication = markup.publication
    pieces = [markup.bookmark("")]
    if part.fixed:
        watermark = _watermark(part.fixed.watermark) if part.fixed.watermark else ""
        content, settings = fixed_section(body, part, part.fixed, watermark)
        pieces.append(content)
        blocks: tuple[Block, ...] = ()
    elif letterhead:
        body.width, body.height, body.top = letterhead.width, letterhead.height, letterhead.top
        settings = letterhead.section
        notes = [Paragraph(line, "note") for line in (*part.foot, text(style.footer)) if line]
        stamp = [Paragraph(text(publication.watermark), "callout")] if publication.watermark else []
        blocks = (*part.blocks, *stamp, *notes)
        if part.filed:  # the letterhead has the header, so the filed block opens the text
            lines = markup.text(text("\n".join(part.filed.lines)))
            pieces.append(markup.paragraph("BodyText", lines, None, '<w:jc w:val="right"/>'))
    else:
        width, height = style.page(part.landscape)
        body.top = style.top_margin + (_RUNNING_ROOM if part.kind == "pages" else 0)
        body.width, body.height = width - 2 * style.side_margin, height - 2 * body.top
        if part.filed:
            body.top = style.top_margin + (len(part.filed.lines) + 1) * style.font_size * _FILED_LEADING + 16
        settings, blocks = _settings(body, part), part.blocks
        if style.logo and part.kind != "pages":
            size = picture(style.logo).fitted(*looks.LOGO_BOX)
            pieces.append(markup.paragraph("BodyText", markup.picture(style.logo, publication.author, *size)))
            body.top += size[1] + 10
        if part.kind == "cover":
            pieces.append(markup.paragraph("Spacer", "", None, f'<w:spacing w:after="{twips(looks.COVER_DROP)}"/>'))
    pieces += map(body.block, blocks, (*blocks[1:], None))
    if last:
        return "".join(pieces) + markup.paragraph("Spacer", "", None, '<w:spacing w:after="0"/>') + settings
    return "".join(pieces) + markup.paragraph("Spacer", "", part.change, '<w:spacing w:after="0"/>', settings)


def _settings(body: Body, part: Part) -> str:
    markup, style = body.markup, body.style
    references = ""
    for kind, tag, content in (("header", "hdr", _head(body, part)), ("footer", "ftr", _foot(body, part))):
        name = f"{kind}{markup.part_number + 1}.xml"
        markup.files[f"word/{name}"] = f"<w:{tag} {NAMESPACES}>{content}</w:{tag}>".encode()
        references += f'<w:{kind}Reference w:type="default" r:id="{markup.relation(kind, name)}"/>'
    width, height = style.page(part.landscape)
    side, edge = twips(style.side_margin), twips(style.top_margin)
    lines = len(part.foot) + (1 if style.footer else 0)
    bottom = edge + twips(_RUNNING_ROOM + max(lines - 2, 0) * style.font_size)
    turned = ' w:orient="landscape"' if part.landscape else ""
    restart = '<w:pgNumType w:start="1"/>' if _restarts(markup, part) else ""
    start = "oddPage" if markup.publication.two_sided else "nextPage"
    return (
        f'<w:sectPr>{references}<w:type w:val="{start}"/><w:pgSz w:w="{twips(width)}" w:h="{twips(height)}"{turned}/>'
        f'<w:pgMar w:top="{twips(body.top)}" w:right="{side}" w:bottom="{bottom}" w:left="{side}" '
        f'w:header="{edge}" w:footer="{edge}" w:gutter="0"/>{restart}</w:sectPr>'
    )


def _head(body: Body, part: Part) -> str:
    markup, publication = body.markup, body.markup.publication
    stamp = _watermark(publication.watermark) if publication.watermark else ""
    if part.filed:
        return _filed_head(body, part, part.filed, stamp)
    if part.kind != "pages" or not part.head + publication.head:
        return markup.paragraph("Spacer", stamp, None, '<w:spacing w:after="0"/>')
    left = markup.text(tuple(replace(run, bold=True) for run in part.head), links=False)
    settings = f"<w:pBdr>{border('bottom', looks.HAIRLINE, space=3)}</w:pBdr>{_right_tab(body)}"
    return markup.paragraph("Header", stamp + left + TAB + markup.text(publication.head, links=False), None, settings)


def _filed_head(body: Body, part: Part, filed: FiledBlock, watermark: str) -> str:
    """The filed block, a paragraph to a line, with the part's own head opposite the first."""
    markup = body.markup
    left = watermark + markup.text(tuple(replace(run, bold=True) for run in part.head), links=False)
    first, *rest = (
        *(markup.text(text(line)) for line in filed.lines),
        _label(markup, filed.page_label, _PAGE, "NUMPAGES"),
    )
    lines = [left + TAB + first, *(TAB + line for line in rest)]
    settings = f"<w:pBdr>{border('bottom', looks.HAIRLINE, space=3)}</w:pBdr>{_right_tab(body)}"
    return "".join(markup.paragraph("Header", line, None, settings) for line in lines)


def _foot(body: Body, part: Part) -> str:
    markup = body.markup
    lines: list[Text] = [line for line in (*part.foot, text(body.style.footer)) if line]
    labels = [] if part.kind == "cover" else _page_labels(markup, part)
    paragraphs = [
        markup.text(line or (), links=False) + (TAB + label if label else "")
        for line, label in zip_longest(lines, labels)
    ]
    settings = f"<w:pBdr>{border('top', looks.HAIRLINE, space=3)}</w:pBdr>{_right_tab(body)}" if paragraphs else ""
    return "".join(markup.paragraph("Footer", content, None, settings) for content in paragraphs or [""])


def _label(markup: Markup, words: str, page: str, pages: str) -> str:
    """A page label, with the field `page` and the field code `pages` in their places."""
    fields = {"{page}": page, "{pages}": field(instruction(pages), 1)}
    return "".join(fields.get(piece) or markup.text(text(piece)) for piece in re.split(r"(\{pages?\})", words))


def _page_labels(markup: Markup, part: Part) -> list[str]:
    publication, page, label = markup.publication, _PAGE, partial(_label, markup)
    if len(publication.parts) == 1:
        own = label(part.page_label, page, "NUMPAGES")
    else:
        start = field(instruction(f"PAGEREF {bookmark_name((markup.part_number, ''))}"), 1)
        # A formula field: this page's number, less that of the part's first page, plus 1.
        within = field(instruction("=") + page + instruction("-") + start + instruction("+ 1"), 1)
        own = label(part.page_label, page if _restarts(markup, part) else within, "SECTIONPAGES")
        # Only Word can count within a section. Other programs get no such number, rather than a wrong one.
        own = (
            own
            and f'<mc:AlternateContent><mc:Choice Requires="w15">{own}</mc:Choice><mc:Fallback/></mc:AlternateContent>'
        )
    return [words for words in (own, label(publication.page_label, page, "NUMPAGES")) if words]


def _restarts(markup: Markup, part: Part) -> bool:
    """Letters in a batch each start at page 1."""
    return part.kind == "letter" and not markup.publication.page_label


def _right_tab(body: Body) -> str:
    return f'<w:tabs><w:tab w:val="right" w:pos="{twips(body.width)}"/></w:tabs>'


def _watermark(words: str) -> str:
    return (
        '<w:r><w:pict><v:shapetype id="_x0000_t136" coordsize="21600,21600" o:spt="136" adj="10800" '
        'path="m@7,l@8,m@5,21600l@6,21600e"><v:formulas><v:f eqn="sum #0 0 10800"/><v:f eqn="prod #0 2 1"/>'
        '<v:f eqn="sum 21600 0 @1"/><v:f eqn="sum 0 0 @2"/><v:f eqn="sum 21600 0 @3"/><v:f eqn="if @0 @3 0"/>'
        '<v:f eqn="if @0 21600 @1"/><v:f eqn="if @0 0 @2"/><v:f eqn="if @0 @4 21600"/></v:formulas>'
        '<v:path textpathok="t"/><v:textpath on="t" fitshape="t"/></v:shapetype>'
        '<v:shape id="PowerPlusWaterMarkObject" type="#_x0000_t136" fillcolor="#d0d0d0" stroked="f" '
        f'style="position:absolute;width:440pt;height:{min(130, 700 // len(words))}pt;rotation:315;z-index:-251654144;'
        "mso-position-horizontal:center;mso-position-horizontal-relative:margin;"
        'mso-position-vertical:center;mso-position-vertical-relative:margin"><v:fill opacity=".5"/>'
        f'<v:textpath style="font-family:Arial;font-size:1pt" string="{escape(words)}"/></v:shape></w:pict></w:r>'
    )
