"""The files of a filing, and a build's job for each filing."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import TYPE_CHECKING

from tariff_pub.library.digests import digest
from tariff_pub.library.filings.files import FILINGS, FilingSummary, editions_behind, inputs_digest
from tariff_pub.publish.fingerprints import tree_digest
from tariff_pub.publish.workspace import Deferred, Files, Job, Workspace

if TYPE_CHECKING:
    from tariff_pub.compose.filings.assemble import ComposedFiling

# The job that makes a filing. It derives rates as `adjust` does, and so is handed down from api/.
FilingJob = Callable[[Workspace, str], Files]


def filing_key(workspace: Workspace, summary: FilingSummary) -> str:
    """A digest of all that a filing is made from. Later editions and adjustments have no part in it."""
    library, parts = workspace.library, [summary.key]
    for book in summary.books:
        parts += (workspace.fingerprints.edition(book, each) for each in editions_behind(library, summary, book)[-1:])
        parts.append(inputs_digest(library.book(book), summary.books[book][0]))
    return digest(*parts)


def filing_jobs(workspace: Workspace, run: FilingJob) -> Iterator[Job]:
    """A job for each of the workspace's filings. A draft is on the site only if drafts are asked for."""
    for summary in workspace.filings:
        folder = f"{FILINGS}/{summary.name}/"
        mirror = (folder, f"site/{folder}") if workspace.drafts or not summary.is_draft else None
        yield Job(folder, filing_key(workspace, summary), run, (summary.name,), 5, mirror)


def filing_files(composed: "ComposedFiling") -> dict[str, Deferred]:
    """By name: the PDF, each written document for Word, and each book's worksheets with live formulas."""
    from tariff_pub.compose.exhibits.workbook import compose_workbook
    from tariff_pub.library.filings.outline import WHOLE, workbook_file
    from tariff_pub.writers.formats import render
    from tariff_pub.writers.xlsx.formulas import write_formula_book

    files = {
        name: Deferred(tree_digest(tree), partial(render, tree, name)) for name, tree in composed.publications.items()
    }
    whole = composed.publications[WHOLE]
    for name, book in composed.context.facts.books.items():
        if book.derivation:
            arguments = compose_workbook(composed.context.result(book)), whole.title, whole.author, whole.style.tint
            files[workbook_file(name)] = Deferred(tree_digest(arguments), partial(write_formula_book, *arguments))
    return files
