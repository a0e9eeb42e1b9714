"""Writes the summary of changes."""

import os
from datetime import date
from pathlib import Path

from tariff_pub.compose.changes import compose_changes
from tariff_pub.compose.templates import Templates
from tariff_pub.intake.files import write_file
from tariff_pub.library.library import Library
from tariff_pub.writers.formats import render, suffix_of


def write_changes(
    library: Library,
    book: str,
    old: str | date,
    new: str | date,
    out: str | os.PathLike[str],
    *,
    unchanged: bool = False,
) -> None:
    """As .pdf, .docx, .xlsx or .html, by the name of `out`. With `unchanged` it lists every figure."""
    path = Path(out)
    suffix_of(path, (".pdf", ".docx", ".xlsx", ".html"))
    summary = compose_changes(
        library.edition(book, old), library.edition(book, new), Templates(library.root), unchanged
    )
    write_file(path, render(summary, path))
