"""A book's folder of the site, outside its editions: the tools, the `current` addresses and the histories."""

from collections.abc import Sequence
from decimal import Decimal
from functools import partial

from tariff_pub.compose.prose import Prose
from tariff_pub.compose.rate_tables.history import history, history_table, steps
from tariff_pub.doctree.blocks import Paragraph
from tariff_pub.doctree.text import plain, text
from tariff_pub.measures.words import money_words
from tariff_pub.model.book import Book
from tariff_pub.model.calendar import last_day, long_date
from tariff_pub.model.edition import Edition
from tariff_pub.model.listing import listed_figures
from tariff_pub.publish.site.outline import (
    SiteOutline,
    Sources,
    document_page,
    folder,
    history_page,
    latest,
    link,
    page_name,
)
from tariff_pub.publish.site.pages import page, script
from tariff_pub.publish.site.search_index import figure_index, text_index
from tariff_pub.publish.site.sheet_pages import SheetPages

_DESCRIBED = ("id", "kind", "code", "name", "title", "heading", "starts", "expires")


def book_sources(site: SiteOutline, book: Book) -> Sources:
    """What makes each file of a book's folder, by its path."""
    sources: Sources = {
        f"{book.id}/index.md": partial(_editions_page, site, book),
        f"{book.id}/calculator.md": partial(_tool_page, site, book, "calculator"),
        f"{book.id}/compare.md": partial(_tool_page, site, book, "compare"),
        f"{book.id}/current/index.md": partial(_current_page, site, book, None, []),
        f"{book.id}/book.js": partial(_catalogue, site, book),
        f"{book.id}/figures.js": lambda: script(figure_index(site.editions(book))),
        f"{book.id}/text.js": lambda: script(text_index(book, site.editions(book), site.workspace.templates)),
        **SheetPages(site, book).book_sources(),
    }
    holders: dict[str, list[Edition]] = {}
    for edition in site.editions(book):
        for name in edition.documents:
            holders.setdefault(name, []).append(edition)
    for name, editions in holders.items():
        if printed := [each for each in editions if each.documents[name].kind != "clauses"]:
            sources[f"{book.id}/current/{page_name(name)}.md"] = partial(_current_page, site, book, name, printed)
        if any(listed_figures(each, name) for each in editions):
            sources[history_page(book, name)] = partial(_history_page, site, book, name, editions)
            sources[f"{book.id}/history/{name}.js"] = partial(_chart_data, book, name, editions)
    return sources


def in_force_line(site: SiteOutline, book: Book) -> Paragraph:
    """The line that names a book's latest edition. The browser puts today's answer in its place."""
    entry = latest(book)
    words = text(f"Latest edition: {entry.order}, effective {long_date(entry.effective)}.")
    return Paragraph(words, anchor=f"in-force-{list(site.books).index(book.id)}")


def _editions_page(site: SiteOutline, book: Book) -> bytes:
    editions = [
        {
            "edition": entry,
            "last_day": last_day(book, entry),
            "link": link(f"{folder(book, entry)}/index.md"),
            "changes": site.previous(book, entry) and link(f"{folder(book, entry)}/changes/index.md"),
            "handbook": link(f"{folder(book, entry)}/files/handbook.pdf"),
            "csv": link(f"{folder(book, entry)}/rates.csv"),
            "json": link(f"{folder(book, entry)}/rates.json"),
        }
        for entry in reversed(book.editions)
    ]
    blocks = site.workspace.templates.blocks(
        "site/editions.md.jinja",
        book=book,
        label=site.label(book),
        in_force=in_force_line(site, book),
        editions=editions,
    )
    return page(site, f"{book.id}/index.md", "book", blocks, book)


def _tool_page(site: SiteOutline, book: Book, tool: str) -> bytes:
    blocks = site.workspace.templates.blocks(f"site/{tool}.md.jinja", book=book, label=site.label(book))
    return page(site, f"{book.id}/{tool}.md", tool, blocks, book)


def _current_page(site: SiteOutline, book: Book, name: str | None, editions: Sequence[Edition]) -> bytes:
    if name:
        edition = max(reversed(editions), key=lambda each: each.entry.status == "approved")
        title, entry = edition.documents[name].heading, edition.entry
        target = document_page(book, entry, name)
    else:
        title, entry = book.title, latest(book)
        target = f"{folder(book, entry)}/index.md"
    blocks = site.workspace.templates.blocks("site/current.md.jinja", title=title, edition=entry, link=link(target))
    return page(site, f"{book.id}/current/{page_name(name) if name else 'index'}.md", "current", blocks, book, name)


def _history_page(site: SiteOutline, book: Book, name: str, editions: Sequence[Edition]) -> bytes:
    links = [
        link(
            f"{folder(book, each.entry)}/index.md"
            if each.documents[name].kind == "clauses"
            else document_page(book, each.entry, name)
        )
        for each in editions
    ]
    blocks = site.workspace.templates.blocks(
        "site/history.md.jinja",
        label=site.label(book),
        document=editions[-1].documents[name],
        table=history_table(book, editions, history(editions, name), links),
    )
    return page(site, history_page(book, name), "history", blocks, book, name)


def _chart_data(book: Book, name: str, editions: Sequence[Edition]) -> bytes:
    series = [(each, steps(book, editions, each)) for each in history(editions, name)]
    return script(
        [
            {
                "owner": each.owner,
                "label": each.label,
                "unit": each.unit,
                "steps": [[s.first, s.last, f"{s.value.amount:f}", str(s.value), s.approved] for s in found],
            }
            for each, found in series
            if found
        ]
    )


def _catalogue(site: SiteOutline, book: Book) -> bytes:
    """Editions name their documents by place in one list, since most stay the same for years."""
    documents: dict[tuple[object, ...], int] = {}
    editions = []
    for edition in site.editions(book):
        entry, before = edition.entry, site.previous(book, edition.entry)
        described = (
            (page_name(each.id), book.parts.get(each.part, ""), *(getattr(each, name) for name in _DESCRIBED))
            for each in edition.printed
        )
        editions.append(
            {name: getattr(entry, name) for name in ("name", "order", "status", "effective", "until", "extract")}
            | {"previous": before and before.name, "note": plain(Prose(source=entry.source).text(entry.note))}
            | {"documents": [documents.setdefault(each, len(documents)) for each in described]}
        )
    keys = ("page", "part", *_DESCRIBED)
    usual = {key: getattr(each, key) for each in book.customers[:1] for key in ("schedule", "zone", "service")}
    return script(
        {name: getattr(book, name) for name in ("id", "currency", "rate_change")}
        | {
            "label": site.label(book),
            "money": money_words(Decimal(0), book.currency).replace("0", "#"),
            "lines": [[name, line.label] for name, line in book.lines.items()],
            "zones": dict(book.zones),
            "services": dict(book.services),
            "usual": usual,
            "documents": [dict(zip(keys, each, strict=True)) for each in documents],
            "editions": editions,
            **SheetPages(site, book).search_data(),
        }
    )
