"""Checks a PDF made elsewhere, whose pages are to stand in a filing as they are."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from pathlib import Path
from typing import Any

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake import limits
from tariff_pub.intake.files import read_bytes


def read_outside_pdf(path: Path) -> tuple[bytes, list[tuple[float, float]]]:
    """The file's bytes, and the width and height of each page as it is shown."""
    from pypdf import PdfReader

    data, source = read_bytes(path, limits.DOCUMENT_BYTES), Source(str(path))
    protected = TariffError("this PDF is encrypted. Save or print a copy with no password or restrictions.", source)
    try:
        with _quietly():
            reader = PdfReader(BytesIO(data))
            if reader.is_encrypted:
                raise protected
            if not 0 < len(reader.pages) <= limits.DOCUMENT_PAGES:
                raise TariffError(f"a PDF must have from 1 to {limits.DOCUMENT_PAGES:,} pages. Name another.", source)
            seen: set[int] = set()
            return data, [_checked_size(page, seen, source) for page in reader.pages]
    except TariffError:
        raise
    except Exception:  # the parser fails in many ways on a damaged file, and on a cipher that it lacks
        if b"/Encrypt" in data:
            raise protected from None
        raise TariffError("this is not a sound PDF file. Download or export it again.", source) from None


def _checked_size(page: Any, seen: set[int], source: Source) -> tuple[float, float]:
    """Reads all that the page draws, so that damage is found now rather than printed as a blank."""
    from pypdf.generic import IndirectObject

    content = page.get_contents()
    if "/Contents" in page and (content is None or (not content.get_data() and _has_bytes(page["/Contents"]))):
        raise ValueError("the page's content cannot be unpacked")
    waiting = [page.get("/Resources")]
    while waiting:
        value = waiting.pop()
        if isinstance(value, IndirectObject) and value.idnum not in seen:
            seen.add(value.idnum)
            waiting.append(value.get_object())
        elif isinstance(value, dict):
            waiting += [each for key, each in value.items() if key != "/Parent"]
        elif isinstance(value, list):
            waiting += value
    for note in (each.get_object() for each in (page["/Annots"] if "/Annots" in page else ())):  # noqa: SIM401
        if isinstance(note, dict) and "/AP" not in note and (note.get("/V") or note.get("/Subtype") == "/FreeText"):
            message = "this PDF has typed-in fields that would come out blank. Print it to a new PDF, and name that."
            raise TariffError(message, source)
    width, height = abs(float(page.cropbox.width)), abs(float(page.cropbox.height))
    if min(width, height) < 1:
        raise ValueError("the page has no size")
    return (height, width) if page.rotation % 180 else (width, height)


def _has_bytes(content: Any) -> bool:
    """An empty stream packs into a few bytes; one that holds more and unpacks to nothing is damaged."""
    saved = BytesIO()
    for stream in content if isinstance(content, list) else [content]:
        stream.get_object().write_to_stream(saved)
    return saved.tell() > 100 * (len(content) if isinstance(content, list) else 1)


@contextmanager
def _quietly() -> Iterator[None]:
    """pypdf logs each flaw that it works round, which would bury the one plain message."""
    logger = logging.getLogger("pypdf")
    level = logger.level
    logger.setLevel(logging.CRITICAL)
    try:
        yield
    finally:
        logger.setLevel(level)
