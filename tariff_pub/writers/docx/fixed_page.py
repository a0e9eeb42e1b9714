"""A part that is meant to be exactly one page, as a Word section with its head and foot in columns."""

import re
from collections.abc import Sequence
from dataclasses import replace

from tariff_pub.doctree.blocks import Heading
from tariff_pub.doctree.publication import FixedPage, Panel, Part
from tariff_pub.doctree.text import text
from tariff_pub.writers import looks
from tariff_pub.writers.docx.body import Body
from tariff_pub.writers.docx.markup import NAMESPACES, twips
from tariff_pub.writers.docx.styles import border, definitions, half_points

_NO_GAP = '<w:spacing w:after="0"/>'


def fixed_section(body: Body, part: Part, fixed: FixedPage, watermark: str) -> tuple[str, str]:
    """The part's content and its page set-up. The text has the room that it has in the PDF, and shrinks as it does."""
    from tariff_pub.writers.pdf.fixed_page import fixed_frame, type_scale

    markup, style = body.markup, body.style
    frame, top, _, foot = fixed_frame(style, markup.publication.language, fixed)
    scale = type_scale(part.blocks, frame) or 1
    body.width, body.height, body.top, body.gutter = frame.width, frame.height, top, looks.SYMBOL_GUTTER
    body.style = replace(style, font_size=style.font_size * scale)
    content = "".join(map(body.block, part.blocks, (*part.blocks[1:], None)))
    if any(isinstance(first, Heading) and not first.new_page for first in part.blocks[:1]):
        # Word would keep a heading's space above it at the top of the page, and the text has no room for that.
        content = re.sub(r'<w:pStyle w:val="\w+"/>', r'\g<0><w:spacing w:before="0"/>', content, count=1)
    if scale < 1:
        content = _in_smaller_styles(body, content, round(scale * 100))
    body.style, body.gutter = style, 0

    width, height = style.page(False)
    full = width - 2 * style.side_margin
    small_print = [markup.text(runs, links=False) for runs in (fixed.small_print, text(style.footer)) if runs]
    bands = {
        ("header", "hdr"): _band(body, fixed.head, full, "bottom")
        + markup.paragraph("Spacer", watermark, None, _NO_GAP),
        ("footer", "ftr"): _band(body, fixed.foot, full, "top")
        + ("".join(markup.paragraph("Footer", line) for line in small_print) or markup.paragraph("Spacer", "")),
    }
    references = ""
    for (kind, tag), xml in bands.items():
        name = f"{kind}{markup.part_number + 1}.xml"
        markup.files[f"word/{name}"] = f"<w:{tag} {NAMESPACES}>{xml}</w:{tag}>".encode()
        references += f'<w:{kind}Reference w:type="default" r:id="{markup.relation(kind, name)}"/>'
    side, edge = twips(style.side_margin), twips(style.top_margin)
    return content, (
        f'<w:sectPr>{references}<w:type w:val="nextPage"/><w:pgSz w:w="{twips(width)}" w:h="{twips(height)}"/>'
        f'<w:pgMar w:top="{twips(top)}" w:right="{side + twips(looks.SYMBOL_GUTTER)}" '
        f'w:bottom="{edge + twips(foot.height)}" w:left="{side}" w:header="{edge}" w:footer="{edge}" w:gutter="0"/>'
        "</w:sectPr>"
    )


def _band(body: Body, panels: Sequence[Panel], width: float, ruled: str) -> str:
    """A table of one row. A blank panel is an empty cell, which holds its area clear."""
    if not panels:
        return ""
    markup, widths = body.markup, [twips(each) for each in looks.panel_widths(panels, width)]
    size = half_points(body.style.font_size * looks.PANEL_SCALE)
    cells = ""
    for panel, cell_width in zip(panels, widths, strict=True):
        settings = f'<w:spacing w:after="0" w:line="264" w:lineRule="auto"/><w:jc w:val="{panel.align}"/>'
        lines = [markup.text(line, links=False, size=size) for line in panel.lines] or [""]
        paragraphs = "".join(markup.paragraph("Normal", line, None, settings) for line in lines)
        cells += f'<w:tc><w:tcPr><w:tcW w:w="{cell_width}" w:type="dxa"/></w:tcPr>{paragraphs}</w:tc>'
    sides = ("top", "left", "bottom", "right")
    margins = "".join(f'<w:{side} w:w="{twips(3) if side == ruled else 0}" w:type="dxa"/>' for side in sides)
    grid = "".join(f'<w:gridCol w:w="{each}"/>' for each in widths)
    least = twips(max(panel.height for panel in panels))
    return (
        f'<w:tbl><w:tblPr><w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblBorders>{border(ruled, looks.INK)}'
        f'</w:tblBorders><w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>'
        f'<w:tblGrid>{grid}</w:tblGrid><w:tr><w:trPr><w:trHeight w:val="{least}"/></w:trPr>{cells}</w:tr></w:tbl>'
    )


def _in_smaller_styles(body: Body, content: str, percent: int) -> str:
    """Gives each paragraph a smaller copy of its style, and adds that copy to the document."""
    smaller = definitions(body.style, body.shift)

    def renamed(found: re.Match[str]) -> str:
        name = found[1]
        xml = smaller[name].replace(f'w:styleId="{name}"', f'w:styleId="{name}At{percent}"')
        body.more_styles[f"{name}At{percent}"] = re.sub(r'(<w:name w:val="[^"]*)', rf"\1 at {percent}%", xml)
        return f'<w:pStyle w:val="{name}At{percent}"/>'

    return re.sub(r'<w:pStyle w:val="(\w+)"/>', renamed, content)
