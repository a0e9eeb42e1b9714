"""The site's share of a build: the built site in site/, and the MkDocs project behind it in site-source/."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from tariff_pub.library.digests import digest
from tariff_pub.library.filings.files import FilingSummary
from tariff_pub.model.book import Book
from tariff_pub.model.calendar import lineage
from tariff_pub.publish.fingerprints import content_digest
from tariff_pub.publish.site.outline import Sources, folder, latest, outline, successor
from tariff_pub.publish.workspace import Deferred, Files, Job, Workspace

# Pages and MkDocs are imported inside each job, so that a build with nothing to do loads neither.


def site_jobs(workspace: Workspace) -> Iterator[Job]:
    """A job for each edition's folder, each book's folder, the home page and the theme."""
    site, fingerprints = outline(workspace), workspace.fingerprints
    shared = repr([workspace.drafts, *((book.id, site.label(book)) for book in site.books.values())])
    for name, book in site.books.items():
        for entry in book.editions:
            later = successor(book, entry)
            key = digest(shared, fingerprints.edition(name, entry), f"{later.order} {later.effective}" if later else "")
            here = folder(book, entry)
            yield Job(f"site/{here}", key, edition_folder, (name, entry.name), cost=4, batch=f"{here}/")
        yield Job(f"site/{name}/", digest(shared, _book_key(workspace, book)), book_folder, (name,), cost=4)
    key = digest(shared, *(fingerprints.edition(name, latest(book)) for name, book in site.books.items()))
    listed = repr(
        [(each.name, each.title, each.docket, each.filed, each.is_draft, each.files) for each in workspace.filings]
    )
    yield Job("site/index.html", digest(key, listed), home, (workspace.filings,))
    yield Job("site theme", "", theme)


def _book_key(workspace: Workspace, shown: Book) -> str:
    """A digest of what a book's folder is made from. A hidden draft's rates and words have no part in it."""
    book, last = workspace.library.book(shown.id), shown.editions[-1]
    if book.sheets:  # a draft takes up revision numbers
        return workspace.fingerprints.edition(book.id, last)
    earlier = book.editions[: book.editions.index(last) + 1]
    read = {step.name for entry in shown.editions for step in lineage(book, entry)}
    files = workspace.fingerprints.editions(book.id, [entry for entry in earlier if entry.name in read])
    # Its place among the others does count, since it settles what each of them is compared with.
    return digest(files, repr([(each.name, each.order, each.effective, each.extract) for each in earlier]))


def edition_folder(workspace: Workspace, name: str, edition: str) -> Files:
    """The job that builds one edition's pages."""
    from tariff_pub.publish.site.edition_pages import EditionPages

    site = outline(workspace)
    entry = next(each for each in site.books[name].editions if each.name == edition)
    return _built(EditionPages(site, site.books[name], entry).sources())


def book_folder(workspace: Workspace, name: str) -> Files:
    """The job that builds a book's tools, histories and search data."""
    from tariff_pub.publish.site.book_pages import book_sources

    site = outline(workspace)
    return _built(book_sources(site, site.books[name]))


def home(workspace: Workspace, filings: list[FilingSummary]) -> Files:
    """The job that builds the home page. It is told the filings, since a worker may have started before their check."""
    from tariff_pub.publish.site.home_page import home_page

    return _built({"index.md": partial(home_page, outline(replace(workspace, filings=filings)))})


def theme(workspace: Workspace) -> Files:
    """The job that copies the theme, and writes the house style's colours and logo."""
    from tariff_pub.publish.site.theme import house_style, project_files, theme_assets

    return {
        **{f"site/{name}": path.read_bytes() for name, path in theme_assets().items()},
        **{f"site-source/{name}": path.read_bytes() for name, path in project_files().items()},
        **_built(house_style(outline(workspace))),
    }


def _built(sources: Sources) -> Files:
    files: dict[str, bytes | Deferred] = {}
    for path, make in sources.items():
        if (source := make()) is None:
            continue
        files[f"site-source/docs/{path}"] = source
        if path.endswith(".md"):
            files[f"site/{path.removesuffix('.md')}.html"] = Deferred(
                content_digest(source), partial(_page, path, source)
            )
        else:
            files[f"site/{path}"] = source
    return files


def _page(path: str, source: bytes) -> bytes:
    from tariff_pub.publish.site.render import render_page

    return render_page(path, source)
