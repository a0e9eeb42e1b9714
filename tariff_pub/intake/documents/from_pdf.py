"""Passages from a PDF's text layer. Headings are told by their type, and running heads by their repeating."""

import math
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Any

import pypdfium2

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake import limits
from tariff_pub.intake.documents.change_symbols import without_symbols
from tariff_pub.intake.documents.passages import (
    MARKER,
    UNSTYLED_LEVEL,
    Extract,
    MarginRole,
    Passage,
    is_row,
    looks_like_heading,
    quoted,
    tidy,
)
from tariff_pub.intake.documents.pdf_layout import reading_order
from tariff_pub.intake.documents.pdf_lines import PageLine, lines_of
from tariff_pub.intake.documents.pdf_margins import Margins, PdfPageLines
from tariff_pub.intake.documents.pdf_rules import page_strokes, rules
from tariff_pub.intake.documents.pdf_words import page_words
from tariff_pub.intake.files import read_bytes

_LINE_SPACING = 1.55  # in font sizes: lines further apart belong to different paragraphs
_PROSE_LINE = 60  # characters
_CONTENTS = re.compile(r"(?:\. ?){5}\s*\d{1,4}$")
_TYPED_RULE = re.compile(r"[-_=* ]{8,}")
_LEADER = re.compile(r" ?(?:(?:\. ?){4,}|…{2,}[. ]*)(?!\d{1,4}$)")


def pdf_extract(path: Path) -> Extract:
    """Reads a PDF's text layer, page by page. A scan with no text is refused."""
    extract = Extract(str(path), "page", [])
    pages = list(_pages(path, extract))
    if not any(sheet.lines for sheet, _ in pages):
        raise TariffError(
            "this PDF has no text, only pictures of its pages, as a scan does."
            " Use the file that it was printed from, or run text recognition (OCR) on it first.",
            Source(str(path)),
        )
    sizes: Counter[float] = Counter()
    for line in (line for sheet, _ in pages for line in sheet.lines):
        sizes[line.size] += sum(map(len, line.cells)) * (4 if len(line.cells) == 1 else 1)  # prose outweighs tables
    body = sizes.most_common(1)[0][0]
    heading_sizes = sorted((size for size in sizes if size > body * 1.08), reverse=True)
    margins = Margins([sheet for sheet, _ in pages], body)
    for number, (sheet, slanted) in enumerate(pages, 1):
        # Some sheets of a tariff are set in larger type throughout.
        prose = Counter(line.size for line in sheet.lines if len(line.text) > _PROSE_LINE and not line.bold)
        own = max((size for size, count in prose.items() if count > 3), default=body)
        levels = {size: level for level, size in enumerate(heading_sizes, 1) if size > own * 1.04}
        extract.passages.extend(_passages(sheet, margins.roles(sheet), number, levels))
        if slanted:
            extract.passages.append(Passage("margin", (slanted,), number))
    return extract


def _pages(path: Path, extract: Extract) -> Iterator[tuple[PdfPageLines, str]]:
    source = Source(str(path))
    try:
        with closing(_open(path)) as document:
            if len(document) > limits.DOCUMENT_PAGES:
                message = f"the PDF has more than the limit of {limits.DOCUMENT_PAGES:,} pages. Split it up."
                raise TariffError(message, source)
            for number, page in enumerate(document, 1):
                with closing(page):
                    sheet, slanted, struck = _sheet(page)
                    extract.unread.extend((number, f"struck text ({quoted(text)})") for text in struck)
                    if any(page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE])):
                        extract.unread.append((number, "a picture" if sheet.lines else "a scanned page with no text"))
                yield sheet, slanted
    except pypdfium2.PdfiumError:
        raise TariffError("this is not a sound PDF file. Download or export it again.", source) from None


def _open(path: Path) -> pypdfium2.PdfDocument:
    try:
        return pypdfium2.PdfDocument(read_bytes(path, limits.DOCUMENT_BYTES))
    except pypdfium2.PdfiumError:
        if pypdfium2.raw.FPDF_GetLastError() == pypdfium2.raw.FPDF_ERR_PASSWORD:
            raise TariffError("this PDF has a password. Save a copy without one.", Source(str(path))) from None
        raise


def _sheet(page: Any) -> tuple[PdfPageLines, str, list[str]]:
    """The page's lines; any text set at another angle, such as a watermark; and the text that is struck out."""
    strokes = page_strokes(page.raw)
    with closing(page.get_textpage()) as text_page:
        words = page_words(text_page.raw, strokes)
    struck = [line.text for line in lines_of(word for word in words if word.struck)]
    by_angle: dict[int, list[Any]] = {}
    for word in words:
        if not word.struck:
            by_angle.setdefault(round(math.degrees(word.turn) / 10), []).append(word)
    if not by_angle:
        return PdfPageLines([]), "", struck
    upright, *others = sorted(by_angle.values(), key=len, reverse=True)
    cos, sin = math.cos(upright[0].turn), math.sin(upright[0].turn)
    left, bottom, right, top = page.get_bbox()
    across, up = zip(
        *((x * cos + y * sin, y * cos - x * sin) for x in (left, right) for y in (bottom, top)), strict=True
    )
    lines = reading_order(upright, *rules(strokes, cos, sin))
    sheet = PdfPageLines(
        [line for line in lines if not _TYPED_RULE.fullmatch(line.text)], min(across), max(across), min(up), max(up)
    )
    return sheet, tidy(" ".join(word.text for group in others for word in group)), struck


def _passages(
    sheet: PdfPageLines, roles: dict[int, MarginRole], page: int, levels: dict[float, int]
) -> Iterator[Passage]:
    yield from (
        Passage("margin", line.cells, page, role="head") for line in sheet.lines if roles.get(id(line)) == "head"
    )
    above: PageLine | None = None
    for drawn in (line for line in sheet.lines if id(line) not in roles):
        if _CONTENTS.search(drawn.text):
            yield Passage("margin", (drawn.text,), page, role="contents")
            continue
        line, symbols = _cleaned(drawn, sheet)
        if line.cells:
            opens = above is None or line.opens
            middle = (line.spans[0][0] + line.spans[-1][1] - sheet.left - sheet.right) / 2
            width, text_is_short = sheet.right - sheet.left, len(line.text) < 80
            centred = (
                len(line.cells) == 1
                and abs(middle) < 0.05 * width
                and line.spans[0][0] > sheet.left + 0.16 * width
                and text_is_short
            )
            yield replace(_passage(line, above, page, levels), opens=opens, centred=centred)
            above = line
        if symbols:
            yield Passage("margin", symbols, page, role="symbol")
    yield from (
        Passage("margin", line.cells, page, role="foot") for line in sheet.lines if roles.get(id(line)) == "foot"
    )


def _cleaned(line: PageLine, sheet: PdfPageLines) -> tuple[PageLine, tuple[str, ...]]:
    """The line with its dotted leaders turned into gaps, and without the change symbols that it carries."""
    cells, spans = [], []
    for cell, (left, right) in zip(line.cells, line.spans, strict=True):
        step = (right - left) / max(1, len(cell))
        for part in filter(None, map(str.strip, _LEADER.split(cell))):
            cells.append(part)
            spans.append((left + step * cell.find(part), left + step * (cell.find(part) + len(part))))
    in_margin = bool(spans) and spans[-1][0] > sheet.right - 0.15 * (sheet.right - sheet.left)
    kept, symbols = without_symbols(cells, in_margin)
    filled = [(cell, span) for cell, span in zip(kept, spans, strict=True) if cell]
    return replace(line, cells=tuple(cell for cell, _ in filled), spans=tuple(span for _, span in filled)), symbols


def _passage(line: PageLine, above: PageLine | None, page: int, levels: dict[float, int]) -> Passage:
    text = line.text
    near = above is not None and not line.opens and 0 < above.baseline - line.baseline < _LINE_SPACING * line.size
    follows = near and above is not None and above.size == line.size and not MARKER.match(text)
    if line.size in levels and looks_like_heading(text, bold=True) and (len(line.cells) < 3 or not line.bold):
        return Passage("heading", (text,), page, levels[line.size], follows)
    if is_row(line.cells):
        return Passage("row", line.cells, page, continues=not line.opens, spans=line.spans)
    # A line in bold or capitals is no heading in the midst of a sentence.
    starts = not follows or above is None or line.bold > above.bold or len(above.cells) > 1 or above.text.endswith(".")
    if starts and looks_like_heading(text, line.bold) and not text[0].islower():
        return Passage("heading", (text,), page, UNSTYLED_LEVEL, spans=line.spans[:1])
    runs_on = above is None and text[:1].islower()  # over a page break, a sentence goes on in lower case
    return Passage(
        "paragraph", (text,), page, continues=follows or runs_on, spans=((line.spans[0][0], line.spans[-1][1]),)
    )
