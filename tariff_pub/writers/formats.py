"""Picks the writer that a file's name asks for."""

from collections.abc import Sequence
from pathlib import PurePath

from tariff_pub.doctree.publication import Publication
from tariff_pub.errors import UsageError

SUFFIXES = (".pdf", ".docx", ".html", ".md", ".xlsx")


def suffix_of(file: str | PurePath, allowed: Sequence[str] = SUFFIXES) -> str:
    """The file's suffix in lower case. One that is not allowed is refused."""
    suffix = PurePath(file).suffix.lower()
    if suffix not in allowed:
        choices = f"{', '.join(allowed[:-1])} or {allowed[-1]}" if len(allowed) > 1 else allowed[0]
        raise UsageError(f"{file} cannot be written in that format. End its name with {choices}.")
    return suffix


def render(publication: Publication, file: str | PurePath) -> bytes:
    """The bytes of a file of that name. Only the writer that is needed is imported."""
    suffix = suffix_of(file)
    match suffix:
        case ".pdf":
            from tariff_pub.writers.pdf.writer import write_pdf

            return write_pdf(publication)
        case ".docx":
            from tariff_pub.writers.docx.writer import write_docx

            return write_docx(publication)
        case ".html":
            from tariff_pub.writers.web.html_page import write_html

            return write_html(publication)
        case ".md":
            from tariff_pub.writers.web.markdown import write_markdown

            return write_markdown(publication)
        case ".xlsx":
            from tariff_pub.writers.xlsx.tables import write_xlsx

            return write_xlsx(publication)
    raise ValueError(f"no writer is registered for {suffix}")
