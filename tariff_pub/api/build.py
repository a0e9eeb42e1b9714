"""Builds everything: each edition's documents, the filings, and the site."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import NamedTuple, TypeVar
from warnings import catch_warnings

from tariff_pub.api.arguments import FilePath
from tariff_pub.api.deriving.filing_facts import FilingFindings, filing_findings
from tariff_pub.api.filing import filing_job
from tariff_pub.errors import Fault, SealWarning, Source, TariffError, UsageError
from tariff_pub.library.filings.files import FILINGS, FilingSummary, filing_names, summary_of
from tariff_pub.library.library import Library
from tariff_pub.library.log import in_order
from tariff_pub.progress import Progress
from tariff_pub.publish.edition_files import edition_jobs
from tariff_pub.publish.filings import filing_jobs, filing_key
from tariff_pub.publish.manifest import read_manifest
from tariff_pub.publish.runner import Runner, locked
from tariff_pub.publish.site.jobs import site_jobs
from tariff_pub.publish.workers import core_count
from tariff_pub.publish.workspace import Workspace

T = TypeVar("T")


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
    with (
        locked(folder),
        catch_warnings(action="ignore", category=SealWarning),
        Runner(workspace, folder, read_manifest(folder)) as runner,
    ):
        checked, warnings = _check(runner)
        jobs = [*edition_jobs(workspace), *filing_jobs(workspace, filing_job), *site_jobs(workspace)]
        counts = runner.run_jobs(jobs, checked, progress or (lambda done, due: None))
    return Built(folder, *counts, warnings)


class _CheckedFiling(NamedTuple):
    summary: FilingSummary
    key: str
    findings: FilingFindings


def _check(runner: Runner) -> tuple[dict[str, str], tuple[Fault, ...]]:
    """Checks the books and filings that changed since the last build, and raises their faults.

    Gives the key of each that is sound, and the warnings. Sound filings are entered in the workspace; one that waits
    for inputs is left out.
    """
    workspace, last = runner.workspace, runner.old.checked
    fingerprints = workspace.fingerprints
    checked = {name: fingerprints.salted(fingerprints.book(name)) for name in workspace.library.book_ids()}
    books = [name for name, key in checked.items() if last.get(name) != key]

    def start(task: Callable[..., T], *arguments: object) -> Callable[[], T]:
        # One book alone is checked here, so that the workers then start with it read.
        if min(len(books), core_count()) < 2:
            return partial(task, workspace, *arguments)
        return runner.start(task, *arguments).result

    book_checks = [start(_check_book, name) for name in books]
    filing_checks = [
        start(_check_filing, name, last.get(f"{FILINGS}/{name}")) for name in filing_names(workspace.library)
    ]
    # The books' faults come alone, since each would be met again in the filings that draw on it.
    warnings = _warnings_only(in_order([fault for result in book_checks for fault in result()]))
    filings = [result() for result in filing_checks]
    warnings += _warnings_only([fault for each in filings for fault in each.findings.faults])
    for summary, key, findings in filings:
        if findings.ready:
            checked[f"{FILINGS}/{summary.name}"] = key
            workspace.filings.append(summary)
    return checked, warnings


def _check_book(workspace: Workspace, name: str) -> list[Fault]:
    from tariff_pub.api.check import check_books

    return check_books(workspace.library, [name])


def _check_filing(workspace: Workspace, name: str, last_key: str | None) -> _CheckedFiling:
    summary = summary_of(workspace.library, name)
    key = workspace.fingerprints.salted(filing_key(workspace, summary))
    if key == last_key:
        return _CheckedFiling(summary, key, FilingFindings([], True))
    return _CheckedFiling(summary, key, filing_findings(workspace.library, name, reconciled=True))


def _warnings_only(faults: list[Fault]) -> tuple[Fault, ...]:
    """The faults, which are raised unless all are warnings."""
    if not all(fault.warning for fault in faults):
        raise TariffError(faults)
    return tuple(faults)
