"""The site as the library stands at one moment. Each file is made when it is first asked for."""

import os
from contextlib import suppress
from functools import cached_property, partial
from pathlib import Path

from tariff_pub.errors import TariffError
from tariff_pub.library.filings.files import FILINGS, filing_names, summary_of
from tariff_pub.library.library import Library
from tariff_pub.publish.edition_files import edition_jobs
from tariff_pub.publish.filings import FilingJob, filing_jobs
from tariff_pub.publish.site.book_pages import book_sources
from tariff_pub.publish.site.edition_pages import EditionPages
from tariff_pub.publish.site.home_page import home_page
from tariff_pub.publish.site.outline import SiteOutline, Sources, outline
from tariff_pub.publish.site.render import render_page
from tariff_pub.publish.site.theme import house_style, theme_assets
from tariff_pub.publish.workspace import Deferred, Workspace

Stamps = dict[str, tuple[int, int]]


class Preview:
    """Makes the site's files in memory, for the preview server."""

    def __init__(self, tariffs: Path, drafts: bool, filing_job: FilingJob | None = None) -> None:
        self._workspace, self._filing_job = Workspace(Library(tariffs), drafts), filing_job
        self._folders: dict[tuple[str, ...], Sources] = {}
        self._files: dict[str, bytes | None] = {}

    def file(self, path: str) -> bytes | None:
        """What a build would write at this path under site/, or None."""
        if path not in self._files:
            self._files[path] = self._make(path)
        return self._files[path]

    @cached_property
    def _site(self) -> SiteOutline:
        library, filings = self._workspace.library, []
        for name in filing_names(library) if self._filing_job else ():
            with suppress(TariffError):  # the page lists the faults that `check` finds
                filings.append(summary_of(library, name))
        self._workspace.filings = filings
        return outline(self._workspace)

    def _make(self, path: str) -> bytes | None:
        if asset := theme_assets().get(path):
            return asset.read_bytes()
        steps = path.split("/")
        if steps[0] == FILINGS and steps[0] not in self._site.books:
            return self._filing(path)
        if steps[2:3] == ["files"] and steps[3:]:
            return self._download(f"{steps[0]}/{steps[1]}/", "/".join(steps[3:]))
        name = f"{path.removesuffix('.html')}.md" if path.endswith(".html") else path
        make = None if path.endswith(".md") else self._sources(steps).get(name)
        source = make() if make else None
        return render_page(name, source) if source and name != path else source

    def _sources(self, steps: list[str]) -> Sources:
        """Only those of one folder, so that a page waits for no edition but its own."""
        site = self._site
        if (book := site.books.get(steps[0])) is None:
            return {"index.md": partial(home_page, site), **house_style(site)}
        entry = next((each for each in book.editions if steps[1:2] == [each.name]), None)
        key = (book.id, entry.name) if entry else (book.id,)
        if key not in self._folders:
            self._folders[key] = EditionPages(site, book, entry).sources() if entry else book_sources(site, book)
        return self._folders[key]

    def _filing(self, path: str) -> bytes | None:
        jobs = filing_jobs(self._workspace, self._filing_job) if self._filing_job else ()
        job = next((each for each in jobs if path.startswith(each.name) and each.mirror), None)
        content = job.run(self._workspace, *job.arguments).get(path) if job else None
        return content.make() if isinstance(content, Deferred) else content

    def _download(self, folder: str, name: str) -> bytes | None:
        """A build's job is named for the file, or the folder, that it makes."""
        wanted = folder + name.partition("/")[0].partition(".")[0]
        job = next((each for each in edition_jobs(self._workspace) if each.name == wanted and each.mirror), None)
        content = job.run(self._workspace, *job.arguments).get(folder + name) if job else None
        return content.make() if isinstance(content, Deferred) else content


def stamps(*folders: Path) -> Stamps:
    """The time and size of each file. Unlike the system's change events, this also works on a file share."""
    found = {}
    for folder in folders:
        for parent, inner, names in os.walk(folder):
            inner[:] = [name for name in inner if not name.startswith(".")]
            for path in (Path(parent, name) for name in names if name[0] not in ".~"):
                try:
                    status = path.stat()
                except OSError:  # an editor is replacing it
                    continue
                found[str(path)] = status.st_mtime_ns, status.st_size
    return found
