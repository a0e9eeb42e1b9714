"""The home page: for each book, what is in force, what changed last and what that means for typical bills."""

from itertools import islice

from tariff_pub.calc.impacts import typical_impacts
from tariff_pub.diff.editions import diff
from tariff_pub.library.filings.files import FILINGS
from tariff_pub.model.book import Book
from tariff_pub.publish.site.book_pages import in_force_line
from tariff_pub.publish.site.edition_pages import downloads, impact_table, reasons
from tariff_pub.publish.site.outline import SiteOutline, folder, latest, link, page_name
from tariff_pub.publish.site.pages import page

_CUSTOMERS = 4  # the first of the book's typical customers; the rest are one link away


def home_page(site: SiteOutline) -> bytes:
    """The Markdown source of index.md."""
    books = [_summary(site, book) for book in site.books.values()]
    blocks = site.workspace.templates.blocks("site/home.md.jinja", books=books, filings=_filings(site))
    return page(site, "index.md", "home", blocks)


def _filings(site: SiteOutline) -> list[dict[str, object]]:
    """The latest first, each with its files as the template lists downloads."""
    shown = [each for each in site.workspace.filings if site.workspace.drafts or not each.is_draft]
    return [
        {
            "filing": each,
            "downloads": [
                (title, [(file.rpartition(".")[2].upper(), link(f"{FILINGS}/{each.name}/{file}"))])
                for file, title in each.files.items()
            ],
        }
        for each in sorted(shown, key=lambda each: each.filed, reverse=True)
    ]


def _summary(site: SiteOutline, book: Book) -> dict[str, object]:
    entry = latest(book)
    new, change = site.edition(book, entry), None
    if before := site.previous(book, entry):
        old = site.edition(book, before)
        changes = diff(old, new)
        change = {
            "previous": before,
            "rates": sum(each.status != "not_on_record" for each in changes.rates),
            "wordings": len(changes.text),
            "reasons": reasons(new),
            "impacts": impact_table(islice(typical_impacts(old, new), _CUSTOMERS), book),
            "link": link(f"{folder(book, entry)}/changes/index.md"),
        }
    return {
        "book": book,
        "label": site.label(book),
        "in_force": in_force_line(site, book),
        "edition": entry,
        "schedules": [(each, link(f"{book.id}/current/{page_name(each.id)}.md")) for each in new.schedules],
        "change": change,
        "downloads": downloads(site, book, entry),
    }
