"""Passages from a PDF's text layer. Headings are told by their type, and running heads by their repeating."""

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

import pypdfium2

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake import limits
from tariff_pub.intake.documents.passages import MARKER, UNSTYLED_LEVEL, Extract, Passage, is_row, looks_like_heading
from tariff_pub.intake.documents.pdf_lines import PageLine, page_lines
from tariff_pub.intake.files import read_bytes

_EDGE_LINES = 3
_LINE_SPACING = 1.55  # in font sizes: lines further apart belong to different paragraphs
_PAGE_NUMBER = re.compile(r"(?:^|\b[Pp]age )\d{1,4}(?: of \d+)?$|\b[Pp]age \d+ of \d+")
_CONTENTS = re.compile(r"(?:\. ?){5}\s*\d{1,4}$")


def pdf_extract(path: Path) -> Extract:
    """Reads a PDF's text layer, page by page. A scan with no text is refused."""
    extract = Extract(str(path), "page", [])
    pages = list(_pages(path, extract))
    if not any(lines for lines, _ in pages):
        raise TariffError(
            "this PDF has no text, only pictures of its pages, as a scan does."
            " Use the file that it was printed from, or run text recognition (OCR) on it first.",
            Source(str(path)),
        )
    sizes: Counter[float] = Counter()
    for line in (line for lines, _ in pages for line in lines):
        sizes[line.size] += sum(map(len, line.cells)) * (4 if len(line.cells) == 1 else 1)  # prose outweighs tables
    body = sizes.most_common(1)[0][0]
    heading_sizes = sorted((size for size in sizes if size > body * 1.08), reverse=True)
    edges = Counter(key for lines, _ in pages for key in {key for line in _edges(lines) for key in _edge_keys(line)})
    for number, (lines, slanted) in enumerate(pages, 1):
        running = [line for line in _edges(lines) if _is_running(line, lines, edges, len(pages), body)]
        extract.passages.extend(_passages(lines, running, number, heading_sizes))
        if slanted:
            extract.passages.append(Passage("margin", (slanted,), number))
    return extract


def _pages(path: Path, extract: Extract) -> Iterator[tuple[list[PageLine], str]]:
    source = Source(str(path))
    try:
        with closing(_open(path)) as document:
            if len(document) > limits.DOCUMENT_PAGES:
                message = f"the PDF has more than the limit of {limits.DOCUMENT_PAGES:,} pages. Split it up."
                raise TariffError(message, source)
            for number, page in enumerate(document, 1):
                with closing(page):
                    lines, slanted = page_lines(page.get_textpage())
                    if any(page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE])):
                        extract.unread.append((number, "a picture" if lines else "a scanned page with no text"))
                yield lines, slanted
    except pypdfium2.PdfiumError:
        raise TariffError("this is not a sound PDF file. Download or export it again.", source) from None


def _open(path: Path) -> pypdfium2.PdfDocument:
    try:
        return pypdfium2.PdfDocument(read_bytes(path, limits.DOCUMENT_BYTES))
    except pypdfium2.PdfiumError:
        if pypdfium2.raw.FPDF_GetLastError() == pypdfium2.raw.FPDF_ERR_PASSWORD:
            raise TariffError("this PDF has a password. Save a copy without one.", Source(str(path))) from None
        raise


def _edges(lines: list[PageLine]) -> list[PageLine]:
    return [*lines[:_EDGE_LINES], *lines[-_EDGE_LINES:]]


def _edge_keys(line: PageLine) -> list[tuple[int, str]]:
    """Running heads keep their height and the words at one end, though the page number or the schedule changes."""
    return [(round(line.baseline), re.sub(r"\d+", "", cell)[:12]) for cell in (line.cells[0], line.cells[-1])]


def _is_running(
    line: PageLine, page: list[PageLine], edges: Counter[tuple[int, str]], pages: int, body_size: float
) -> bool:
    text = " ".join(line.cells)
    if line.size > body_size or re.search(r"\d\.\d\d", text):
        return False
    repeats = max(edges[key] for key in _edge_keys(line))
    marginal = line.size < body_size or _stands_apart(line, page)
    return bool(_PAGE_NUMBER.search(text)) or (marginal and repeats >= max(2, pages / 2))


def _stands_apart(line: PageLine, page: list[PageLine]) -> bool:
    """Word sets heads and feet as large as the text: the first or last line, with a gap beside it."""
    others = (each for each in page if each is not line)
    return line in (page[0], page[-1]) and all(abs(each.baseline - line.baseline) > 2 * line.size for each in others)


def _passages(
    lines: list[PageLine], running: list[PageLine], page: int, heading_sizes: list[float]
) -> Iterator[Passage]:
    for above, line in zip([None, *lines], lines, strict=False):
        text = " ".join(line.cells)
        near = above is not None and above.baseline - line.baseline < _LINE_SPACING * line.size
        follows = near and above is not None and above.size == line.size and not MARKER.match(text)
        if line in running or _CONTENTS.search(text):
            yield Passage("margin", (text,), page)
        elif line.size in heading_sizes and looks_like_heading(text, bold=True):
            yield Passage("heading", (text,), page, heading_sizes.index(line.size) + 1, follows)
        elif is_row(line.cells):
            yield Passage("row", line.cells, page, continues=True)
        elif not follows and looks_like_heading(text, line.bold):
            yield Passage("heading", (text,), page, UNSTYLED_LEVEL)
        else:
            runs_on = above is None or above in running  # over a page break, a sentence goes on in lower case
            yield Passage("paragraph", (text,), page, continues=follows or (runs_on and text[:1].islower()))
