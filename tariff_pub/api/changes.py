"""What changed between two editions, as data or as the summary of changes."""

from pathlib import Path

from tariff_pub.api.arguments import EditionName, FilePath
from tariff_pub.diff.editions import diff
from tariff_pub.diff.records import Diff
from tariff_pub.library.library import Library


def diff_editions(library: Library, book: str, old: EditionName, new: EditionName, *, unchanged: bool = False) -> Diff:
    """What changed between two editions. With `unchanged`, `rates` lists every figure."""
    return diff(library.edition(book, old), library.edition(book, new), unchanged=unchanged)


def write_changes(
    library: Library, book: str, old: EditionName, new: EditionName, out: FilePath, *, unchanged: bool = False
) -> Path:
    """Writes the summary of changes.

    As .pdf, .docx, .xlsx or .html, by the name of `out`. With `unchanged` it lists every figure.
    """
    from tariff_pub.compose.changes import compose_changes
    from tariff_pub.compose.templates import Templates
    from tariff_pub.intake.files import write_file
    from tariff_pub.writers.formats import render, suffix_of

    path = Path(out)
    suffix_of(path, (".pdf", ".docx", ".xlsx", ".html"))
    editions = library.edition(book, old), library.edition(book, new)
    write_file(path, render(compose_changes(*editions, Templates(library.root), unchanged), path))
    return path
