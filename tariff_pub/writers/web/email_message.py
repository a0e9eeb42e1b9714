"""Writes a letter as an email, with HTML and plain text.

Mail programs drop style sheets and embedded pictures, so each element has its own style and pictures are attached.
"""

import re
from collections.abc import Iterator
from email.errors import HeaderParseError
from email.headerregistry import Address
from email.message import EmailMessage
from email.policy import SMTP
from hashlib import sha256

from tariff_pub.doctree import blocks as b
from tariff_pub.doctree.publication import Publication
from tariff_pub.doctree.style import Style
from tariff_pub.doctree.text import Text, plain, text
from tariff_pub.errors import UsageError
from tariff_pub.writers.escaping import escape, printable
from tariff_pub.writers.grid import alignment, placed
from tariff_pub.writers.looks import GREY, HAIRLINE, INK, LOGO_BOX
from tariff_pub.writers.pictures import picture
from tariff_pub.writers.targets import is_web
from tariff_pub.writers.web.html import Html

_FONT = f"font-family:'Segoe UI',Helvetica,Arial,sans-serif;font-size:16px;line-height:1.45;color:{INK}"
_PARAGRAPHS = {"lead": "font-size:18px", "note": f"font-size:13px;color:{GREY}", "quote": "font-style:italic"}


def write_email(publication: Publication, sender: str = "") -> bytes:
    """The bytes of an .eml file, from the publication's author at the address `sender`.

    It has no recipient or date: the program that sends it adds those.
    """
    (part,), style = publication.parts, publication.style
    stamp = [b.Paragraph(text(publication.watermark), "callout")] if publication.watermark else []
    foot = [b.Paragraph(line, "note") for line in (*part.foot, text(style.footer)) if line]
    blocks = [*stamp, *part.blocks, *foot]
    pictures: dict[str, bytes] = {}
    page, words = _page(publication, blocks, pictures), "\n\n".join(filter(None, map(_plain, blocks))) + "\n"
    message, mark = EmailMessage(SMTP), sha256(page.encode()).hexdigest()[:24]
    if sender:
        message["From"] = _mailbox(publication.author, sender)
    message["Subject"] = _header(publication.title)
    message["X-Unsent"] = "1"  # so that Outlook opens it as a message to send
    message.set_content(printable(words), cte="quoted-printable")
    message.add_alternative(page, "html", cte="quoted-printable")
    message["Content-Language"] = publication.language
    # Boundaries come from the content, not from chance, so that the same input gives the same bytes.
    message.set_boundary(f"=_alternative_{mark}")
    html = list(message.iter_parts())[-1]
    for name, data in pictures.items():
        html.add_related(data, "image", picture(data).kind, cid=f"<{name}>", disposition="inline")
        html.set_boundary(f"=_related_{mark}")
    return message.as_bytes()


def _mailbox(name: str, address: str) -> Address:
    try:
        if re.fullmatch(r"[!-~]+@[!-~]+", address):
            return Address(_header(name), addr_spec=address)
    except (ValueError, HeaderParseError, IndexError):
        pass
    raise UsageError(f"{address[:80]!r} is not an email address. Give --sender as rates@example.com, with no name.")


def _header(words: str) -> str:
    """On one line, and with nothing that a mail program would take for an encoded word."""
    return " ".join(printable(words).split()).replace("=?", "= ?")


def _page(publication: Publication, blocks: list[b.Block], pictures: dict[str, bytes]) -> str:
    def attached(data: bytes) -> str:
        pictures[name := f"{sha256(data).hexdigest()[:16]}@tariff-pub"] = data
        return f"cid:{name}"

    style = publication.style
    html = Html(lambda _: None, lambda image: attached(image.data), publication.language)
    pieces = [_styled(block, html, style) for block in blocks]
    if style.logo:
        width = round(picture(style.logo).fitted(*LOGO_BOX)[0] * 4 / 3)  # points as pixels
        pieces.insert(0, f'<img src="{attached(style.logo)}" width="{width}" alt="{escape(publication.author)}">')
    return (
        f'<!doctype html>\n<html lang="{escape(publication.language)}"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width,initial-scale=1">'
        f'<title>{escape(publication.title)}</title></head>\n<body style="margin:0;background:#ffffff">'
        '<table role="presentation" align="center" width="100%" style="max-width:640px">'
        f'<tr><td style="padding:12px;{_FONT}">\n' + "\n".join(pieces) + "\n</td></tr></table></body></html>\n"
    )


def _styled(block: b.Block, html: Html, style: Style) -> str:
    if isinstance(block, b.Heading):
        tag, size = ("h1", 24) if block.level <= 1 else ("h2", 19) if block.level == 2 else ("h3", 16)
        look = f"margin:20px 0 8px;font-size:{size}px;line-height:1.2;color:{style.colour}"
        return f'<{tag} style="{look}">{html.text(block.text)}</{tag}>'
    if isinstance(block, b.Paragraph):
        look = (_PARAGRAPHS | {"callout": f"padding:10px;background:{style.tint}"}).get(block.style, "")
        return f'<p style="margin:0 0 10px;{look}">{html.text(block.text)}</p>'
    if isinstance(block, b.Table):
        rows = [_row(block, row, html, f"background:{style.tint};color:{style.colour}") for row in block.head]
        rows += [_row(block, row, html, "") for row in block.rows]
        caption = f'<caption align="left">{html.text(block.caption)}</caption>' if block.caption else ""
        notes = "".join(_styled(note, html, style) for note in block.notes)
        look = "border-collapse:collapse;margin:0 0 10px;font-size:14px"
        return f'<table width="100%" style="{look}">{caption}' + "\n".join(rows) + f"</table>{notes}"
    return html.block(block)  # lists, pictures and the rest read well enough with no style


def _row(table: b.Table, row: b.TableRow, html: Html, heading_look: str) -> str:
    cells = []
    for column, cell in placed(row, len(table.columns)):
        align = alignment(table, column, cell).replace("decimal", "right")
        tag, scope = ("th", ' scope="col"') if heading_look else ("td", "")
        look = f"padding:5px 4px 5px {4 + 14 * cell.indent}px;border-bottom:1px solid {HAIRLINE};{heading_look}"
        look += "font-weight:bold" if row.kind != "body" and not heading_look else ""
        cells.append(
            f'<{tag}{scope} colspan="{cell.span}" align="{align}" style="{look}">{html.text(cell.text)}</{tag}>'
        )
    return f"<tr>{''.join(cells)}</tr>"


def _plain(block: b.Block) -> str:
    if isinstance(block, b.Heading):
        return f"{_words(block.text)}\n{'=-'[block.level > 1] * len(plain(block.text))}"
    if isinstance(block, b.Table):
        return "\n".join(filter(None, (_words(block.caption), *_plain_rows(block), *map(_plain, block.notes))))
    if isinstance(block, b.Listing):
        marks = ("  " if each.continues else f"{each.number}. " if each.number else "- " for each in block.items)
        return "\n".join(
            "  " * each.depth + mark + _words(each.text) for each, mark in zip(block.items, marks, strict=True)
        )
    if isinstance(block, b.Image):
        return block.alt
    return "\n".join(map(_words, b.texts(block)))


def _plain_rows(table: b.Table) -> Iterator[str]:
    """Each figure is named, since columns do not line up in the type that most people read mail in."""
    count = len(table.columns)
    headings = {column: plain(cell.text) for row in table.head for column, cell in placed(row, count)}
    yield f"{headings[0]}:" if headings.get(0) else ""
    for row in table.rows:
        (_, first), *rest = placed(row, count)
        named = [
            f"{headings.get(column, '') if cell.span == 1 else ''} {_words(cell.text)}".strip()
            for column, cell in rest
            if plain(cell.text).strip("–")
        ]
        yield "  " * first.indent + f"- {_words(first.text)}" + (f" ({'; '.join(named)})" if named else "")


def _words(runs: Text) -> str:
    """The words, with the address of each link after it."""
    return "".join(
        f"{run.text} <{run.link}>" if run.link and is_web(run.link) and run.text not in run.link else run.text
        for run in runs
    )
