"""Writes blocks as a page of the MkDocs project: Markdown, under the front matter that the theme reads."""

import json
import posixpath
from base64 import b64encode
from collections.abc import Sequence
from urllib.parse import quote, urlencode

import yaml

from tariff_pub.compose.prose import Prose
from tariff_pub.doctree.blocks import Block, Heading, Image, elements
from tariff_pub.doctree.text import plain
from tariff_pub.model.book import Book
from tariff_pub.model.calendar import long_date
from tariff_pub.model.document import all_sections
from tariff_pub.model.edition import Edition
from tariff_pub.publish.site.outline import SiteOutline, document_page, folder, successor
from tariff_pub.writers.pictures import picture
from tariff_pub.writers.web.markdown import markdown

_DUMPER = getattr(yaml, "CSafeDumper", yaml.SafeDumper)


def page(
    site: SiteOutline,
    path: str,
    kind: str,
    blocks: Sequence[Block],
    about: Book | Edition | None = None,
    document: str | None = None,
    actions: Sequence[dict[str, str]] = (),
) -> bytes:
    """The Markdown source of one page, with its front matter.

    `kind` tells the theme which tools the page needs. `actions` are the links at the top of an edition's page.
    """
    edition = about if isinstance(about, Edition) else None
    book = site.books[about.book.id] if isinstance(about, Edition) else about
    style = site.workspace.templates.style
    heading = next((plain(block.text) for block in blocks if isinstance(block, Heading)), "")
    whose = (["Redline"] if kind == "redline" else []) + ([site.label(book)] if book else [])
    disclaimers = (
        Prose(source=each.source).text(each.disclaimer) for each in ([book] if book else site.books.values())
    )
    facts = {
        "title": " · ".join(dict.fromkeys([heading, *whose, *([edition.entry.order] if edition else [])])),
        "kind": kind,
        "book": book and book.id,
        "edition": book and edition and _edition_facts(site, book, edition),
        "document": document,
        "actions": list(actions),
        "books": [{"id": each.id, "label": site.label(each)} for each in site.books.values()],
        "disclaimers": list(dict.fromkeys(plain(words) for words in disclaimers if words)),
        "footer": style.footer,
        "logo": style.logo and logo_path(style.logo),
    }
    front = yaml.dump({k: v for k, v in facts.items() if v}, Dumper=_DUMPER, allow_unicode=True, sort_keys=False)
    anchors = {element.anchor for element in elements(blocks)}
    body = markdown(blocks, lambda target: _address(target, path, edition, anchors), _inline)
    return f"---\n{front}---\n\n{body}".encode()


def action(label: str, path: str, **query: str) -> dict[str, str]:
    """A link at the top of a page, as the theme takes it."""
    built = path.removesuffix(".md") + ".html" if path.endswith(".md") else path
    return {"label": label, "path": quote(built), "query": f"?{urlencode(query)}" if query else ""}


def script(value: object) -> bytes:
    """Data as a script, since a page on a file share may load nothing else."""
    return f"tariff.data({json.dumps(value, default=str, separators=(',', ':'))});\n".encode()


def logo_path(logo: bytes) -> str:
    """Where the site keeps the logo. Its suffix follows the image's format."""
    return f"assets/logo.{picture(logo).kind}"


def _edition_facts(site: SiteOutline, book: Book, edition: Edition) -> dict[str, str]:
    entry = edition.entry
    dates = [f"Effective {long_date(entry.effective)}", f"Order {entry.order}"]
    if entry.implemented != entry.effective:
        dates.append(f"Implemented {long_date(entry.implemented)}")
    if entry.extract:
        dates.append("Extract")
    standing = ""
    if entry.status != "approved":
        standing = f"{entry.status.capitalize()}. This edition is not approved: do not quote or bill its rates."
    elif later := successor(book, entry):
        standing = f"Superseded by order {later.order}, effective {long_date(later.effective)}."
    return {
        "name": entry.name,
        "page": quote(f"{folder(book, entry)}/index.html"),
        "label": site.label(book),
        "dates": " · ".join(dates),
        "standing": standing,
    }


def _address(target: str, path: str, edition: Edition | None, anchors: set[str]) -> str | None:
    """None leaves plain words where the site has nothing to link to."""
    name, _, anchor = target.removeprefix("doc:").partition("#")
    if not name:
        return f"#{anchor}" if anchor and anchor in anchors else None
    if not name.startswith("/"):
        document = edition.documents.get(name) if edition else None
        if edition is None or document is None or document.kind == "clauses":
            return None
        name = f"/{document_page(edition.book, edition.entry, name)}"
        sections = (each for each in all_sections(document.sections) if each.title or each.text or each.charges)
        anchor = anchor if any(section.id == anchor for section in sections) else ""
    return quote(posixpath.relpath(name, f"/{posixpath.dirname(path)}")) + (f"#{anchor}" if anchor else "")


def _inline(image: Image) -> str:
    return f"data:image/{picture(image.data).kind};base64,{b64encode(image.data).decode()}"
