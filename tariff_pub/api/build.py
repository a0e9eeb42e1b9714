"""Builds everything: each edition's documents, the filings, and the site."""

from dataclasses import dataclass
from pathlib import Path
from warnings import catch_warnings

from tariff_pub.api.arguments import FilePath
from tariff_pub.api.filing import filing_job
from tariff_pub.api.filing_facts import FilingFindings, filing_findings
from tariff_pub.errors import Fault, SealWarning, Source, TariffError, UsageError
from tariff_pub.library.filings.files import FILINGS, filing_names, summary_of
from tariff_pub.library.library import Library
from tariff_pub.progress import Progress
from tariff_pub.publish.edition_files import edition_jobs
from tariff_pub.publish.filings import filing_jobs, filing_key
from tariff_pub.publish.manifest import read_manifest
from tariff_pub.publish.runner import locked, run_jobs
from tariff_pub.publish.site.jobs import site_jobs
from tariff_pub.publish.workspace import Workspace


@dataclass(frozen=True, slots=True)
class Built:
    """Numbers of files. `warnings` are those of the books that changed since the last build."""

    folder: Path
    written: int
    unchanged: int
    removed: int
    warnings: tuple[Fault, ...]


def build(
    library: Library,
    out: FilePath = "build",
    *,
    drafts: bool = False,
    progress: Progress | None = None,
) -> Built:
    """Remakes only what changed. With a fault in the library, or any other failure, `out` stays as it was.

    Drafts always get their documents, but are on the site only with `drafts`. `progress` is told jobs done and due.
    """
    folder, workspace = Path(out), Workspace(library, drafts)
    books = library.book_ids()
    if folder.resolve().is_relative_to(library.root.resolve()):
        raise UsageError(f"{folder} is inside the library. Build into a folder of its own.")
    reserved = ("site", "site-source", FILINGS) if filing_names(library) else ("site", "site-source")
    if clash := next((name for name in books if name.lower() in reserved), None):
        raise TariffError("the site needs this name. Rename the book's folder.", Source(str(library.root / clash)))
    # The check reports on seals, with file and line.
    with locked(folder), catch_warnings(action="ignore", category=SealWarning):
        old = read_manifest(folder)
        fingerprints = workspace.fingerprints
        checked = {name: fingerprints.salted(fingerprints.book(name)) for name in books}
        warnings = _check(library, [name for name in books if old.checked.get(name) != checked[name]])
        warnings += _check_filings(workspace, old.checked, checked)
        jobs = [*edition_jobs(workspace), *filing_jobs(workspace, filing_job), *site_jobs(workspace)]
        counts = run_jobs(workspace, jobs, folder, old, checked, progress or (lambda done, due: None))
    return Built(folder, *counts, warnings)


def _check_filings(workspace: Workspace, last: dict[str, str], checked: dict[str, str]) -> tuple[Fault, ...]:
    """Enters each sound filing in the workspace and in `checked`. One that waits for inputs is left out."""
    library, faults = workspace.library, list[Fault]()
    for name in filing_names(library):
        summary = summary_of(library, name)
        key = workspace.fingerprints.salted(filing_key(workspace, summary))
        found = (
            FilingFindings([], True)
            if last.get(f"{FILINGS}/{name}") == key
            else filing_findings(library, name, reconciled=True)
        )
        faults += found.faults
        if found.ready:
            checked[f"{FILINGS}/{name}"] = key
            workspace.filings.append(summary)
    if not all(fault.warning for fault in faults):
        raise TariffError(faults)
    return tuple(faults)


def _check(library: Library, books: list[str]) -> tuple[Fault, ...]:
    if not books:
        return ()
    from tariff_pub.api.check import check_books

    faults = check_books(library, books)
    if not all(fault.warning for fault in faults):
        raise TariffError(faults)
    return tuple(faults)
