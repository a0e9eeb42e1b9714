"""Writes blocks as Markdown for MkDocs, with `attr_list` for anchors.

Markdown has no spans, row anchors or change marks, so only headings and plain paragraphs use its own syntax. The rest
is HTML, which it passes through untouched.
"""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from urllib.parse import quote

from tariff_pub.doctree.blocks import Block, Heading, Image, Paragraph, is_changed
from tariff_pub.doctree.publication import Publication
from tariff_pub.doctree.text import Text
from tariff_pub.writers.escaping import printable
from tariff_pub.writers.targets import is_web
from tariff_pub.writers.web.html import Html, wrappers

_SPECIAL = re.compile(r"[\\`*_{}\[\]<>&|~^#]|^[^\w(\"'$]|(?<=\d)[.)](?= |$)|([=+:-])(?=\1)|:(?=\w+:)")
_PLAIN_ANCHOR = re.compile(r"[\w.-]*")


def write_markdown(publication: Publication) -> bytes:
    """A whole publication as one Markdown file in UTF-8."""
    blocks: list[Block] = [Paragraph(publication.legend, "callout")] if publication.legend else []
    for part in publication.parts:
        blocks += [*part.blocks, *part.numbered_notes, *(Paragraph(line, "note") for line in part.foot)]
    return markdown(blocks, language=publication.language).encode()


def markdown(
    blocks: Iterable[Block],
    link: Callable[[str], str | None] = lambda link: link if link.startswith("#") else None,
    image: Callable[[Image], str] = lambda image: image.name,
    language: str = "en",
) -> str:
    """Blocks as the body of a Markdown page.

    `link` and `image` give addresses relative to the page. Inside HTML, which MkDocs does not rewrite, `page.md`
    becomes `page.html`: set `use_directory_urls: false`.
    """
    source = Html(link, image, language)
    html = replace(source, link=lambda target: (found := link(target)) and re.sub(r"\.md(?=#|$)", ".html", found))
    pieces = []
    for block in blocks:
        if isinstance(block, Heading) and _PLAIN_ANCHOR.fullmatch(block.anchor):
            symbol = f' <span class="symbol">{literal(f"({block.symbol})")}</span>' if block.symbol else ""
            names = [f"#{block.anchor}"] if block.anchor else []
            if is_changed(block):
                names.append(".changed")
            attributes = f" {{ {' '.join(names)} }}" if names else ""
            pieces.append(f"{'#' * min(block.level or 1, 6)} {_text(block.text, source)}{symbol}{attributes}")
        elif isinstance(block, Paragraph) and block.style == "body" and not (block.anchor or is_changed(block)):
            pieces.append(_text(block.text, source))
        else:
            pieces.append(html.block(block))
    return "\n\n".join(filter(None, pieces)) + "\n"


def literal(words: str) -> str:
    """Markdown that shows exactly these words."""
    lines = printable(words).replace("\t", " ").replace("\r", "").split("\n")
    return "<br>".join(_SPECIAL.sub(lambda found: f"&#{ord(found[0])};", line) for line in lines)


def _text(runs: Text, html: Html) -> str:
    pieces: list[str] = []
    for run in runs:
        piece = literal(run.text)
        for tag in wrappers(run):
            piece = f"<{tag}>{piece}</{tag}>"
        if address := html.address(run):
            piece = (
                f"[{piece}]({quote(address, safe='%/:?#@&=+,;') if is_web(address) else quote(address, safe='%/#?=&')})"
            )
            # An exclamation mark before a link would make it an image.
            if pieces and pieces[-1].endswith("!"):
                pieces[-1] = pieces[-1][:-1] + "&#33;"
        pieces.append(piece)
    return "".join(pieces)
