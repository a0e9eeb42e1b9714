"""Writes a publication as one HTML file that needs nothing else."""

from base64 import b64encode

from tariff_pub.doctree.blocks import Paragraph
from tariff_pub.doctree.publication import Panel, Part, Publication
from tariff_pub.doctree.text import text
from tariff_pub.writers.escaping import escape
from tariff_pub.writers.pictures import picture
from tariff_pub.writers.targets import LinkTarget, Targets, with_anchors
from tariff_pub.writers.web.html import Html

# Styles what `Html` writes. A page that embeds such blocks sets the variables and includes it too.
BLOCK_CSS = """
ins{color:var(--inserted);background:none;text-decoration:underline}
del{color:var(--deleted);background:none;text-decoration:line-through}
:is(del,a:has(>del))+:is(ins,a:has(>ins)){margin-left:.25em}sup,sub{line-height:0}
.lettered{list-style:none}.lettered>div:first-child{text-indent:-1.45em}
.changed:not(tr){position:relative}
.changed:not(tr)::after{content:"";position:absolute;top:0;bottom:0;right:-.5rem;border-right:2px solid}
tr.changed>:last-child{border-right:2px solid}
.symbol{font-size:.7rem;font-weight:700;font-style:normal;white-space:nowrap}
.changed:not(tr)>.symbol{position:absolute;left:calc(100% + .7rem);top:.3em}
.image.deleted img{opacity:.4}.image,.formula{text-align:center}.image img{max-width:100%}
p.note{font-size:.85em;margin:.3em 0}.lead{font-size:1.14em}p.quote{margin-left:1.5em;font-style:italic}
.callout{background:var(--tint);padding:.6em .8em}p.caption,caption,figcaption{font-weight:700;text-align:left}
.table{margin:1em 0}.scroller{overflow-x:auto}.figure{font-variant-numeric:tabular-nums}
.table tbody th{font-weight:400;min-width:5.5em}.table .group>*,.table .total>*{font-weight:700}
.chart{margin:1em 0}.bar-row{display:grid;grid-template-columns:36% 64%;margin:.2em 0}
.bar{display:inline-block;height:.8em;background:var(--colour);print-color-adjust:exact}.bar.muted{background:#9aa7b3}
"""
# In a marked copy an underline means an insertion, so links have none.
_PAGE_CSS = """
body{font:1rem/1.45 "Source Sans Pro","Segoe UI",Helvetica,Arial,sans-serif;color:#1a1a1a;background:#fff;margin:0}
main{max-width:50rem;margin:auto;padding:1rem 1rem 3rem;overflow-wrap:break-word}main.marked{padding-right:3rem}
section+section{margin-top:3rem;border-top:3px solid var(--colour);break-before:page}
h1,h2,a,.title,.headline,thead{color:var(--colour)}h1,h2,h3,.title{line-height:1.2}
h1,.headline{font-size:1.65em;font-weight:700}h2{font-size:1.2em}
h3,h4,h5,h6{font-size:1em}.title{font-size:2.4em;font-weight:700;margin:.8em 0 .3em}.subtitle{font-size:1.4em}
table{border-collapse:collapse;width:100%;font-size:.92em;border-block:1.5px solid var(--colour)}
th,td{padding:.25em .5em;text-align:left;vertical-align:top;border-bottom:1px solid #c8cdd2}caption{padding:.3em 0}
thead th,thead td{background:var(--tint);vertical-align:bottom}.total>*{border-top:1.5px solid}tr{break-inside:avoid}
.contents{list-style:none;padding:0}.level-0{font-weight:700;margin-top:.6em}.division{font-size:1.15em;color:inherit}
.level-2{margin-left:1.2em}.level-3{margin-left:2.4em}.logo{max-height:3.6rem}
footer{margin-top:1.5rem;padding-top:.4rem;border-top:1px solid #c8cdd2;color:#555}li>div{margin:.2em 0}
.marked a:not(:hover,:focus){text-decoration:none}
.watermark{border:2px solid;padding:.3em;text-align:center;font-weight:700;letter-spacing:.15em}
"""


def write_html(publication: Publication) -> bytes:
    """The page in UTF-8, with its styles and images inside it."""
    publication = with_anchors(publication)
    style, targets = publication.style, Targets(publication)
    colours = (
        f":root{{--colour:{style.colour};--tint:{style.tint};"
        f"--inserted:{style.inserted_colour};--deleted:{style.deleted_colour}}}"
    )
    sections = "\n".join(_section(publication, number, part, targets) for number, part in enumerate(publication.parts))
    has_margin = publication.legend or any(part.fixed for part in publication.parts)
    return (
        f'<!doctype html>\n<html lang="{escape(publication.language)}"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width,initial-scale=1"><link rel="icon" href="data:,">'
        f"<title>{escape(publication.title)}</title><style>{colours}{_PAGE_CSS}{BLOCK_CSS}</style></head>\n"
        f'<body><main class="{"marked" if has_margin else "clean"}">\n{sections}\n</main></body></html>\n'
    ).encode()


def _section(publication: Publication, number: int, part: Part, targets: Targets) -> str:
    def name(place: LinkTarget) -> str:
        part_number, anchor = place
        key = publication.parts[part_number].key or f"part-{part_number}"
        return f"{key}-{anchor}" if anchor else key

    html = Html(
        lambda link: f"#{name(place)}" if (place := targets.find(link, number)) else None,
        lambda image: _inline(image.data),
        publication.language,
        f"{name((number, ''))}-",
        lambda depth: [(f"#{name(place)}", heading) for place, heading in targets.contents(number, depth)],
    )
    style = publication.style
    watermark = part.fixed.watermark if part.fixed else publication.watermark
    pieces = [f'<p class="watermark">{escape(watermark)}</p>'] if watermark else []
    if part.fixed:
        pieces.append(f"<header>{_panels(part.fixed.head, html)}</header>")
    if style.logo and part.kind != "pages":
        pieces.append(f'<img class="logo" src="{_inline(style.logo)}" alt="{escape(publication.author)}">')
    pieces += map(html.block, (*part.blocks, *part.numbered_notes))
    if publication.legend and not number:
        pieces.append(html.block(Paragraph(publication.legend, "callout")))
    if part.fixed:
        small_print = (
            html.block(Paragraph(line, "note")) for line in (part.fixed.small_print, text(style.footer)) if line
        )
        pieces.append(f"<footer>{_panels(part.fixed.foot, html)}{''.join(small_print)}</footer>")
    elif foot := [html.block(Paragraph(line, "note")) for line in (*part.foot, text(style.footer)) if line]:
        pieces.append(f"<footer>{''.join(foot)}</footer>")
    return f'<section id="{escape(name((number, "")))}">\n' + "\n".join(pieces) + "\n</section>"


def _panels(panels: tuple[Panel, ...], html: Html) -> str:
    columns = (
        f'<p style="flex:1;text-align:{panel.align}">{"<br>".join(map(html.text, panel.lines))}</p>'
        for panel in panels
        if panel.lines
    )
    return f'<div style="display:flex;gap:1em;font-size:.9em">{"".join(columns)}</div>'


def _inline(data: bytes) -> str:
    return f"data:image/{picture(data).kind};base64,{b64encode(data).decode()}"
