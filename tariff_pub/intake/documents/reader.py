"""Reads a DOCX, PDF, Markdown or plain-text document. The content tells which it is, not the name."""

from pathlib import Path

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.archives import OLD_OFFICE_SIGNATURE, ZIP_SIGNATURE
from tariff_pub.intake.documents.passages import Extract
from tariff_pub.intake.files import reading
from tariff_pub.intake.limits import DOCUMENT_BYTES


def read_document(path: Path) -> Extract:
    """Reads a document of any supported format into passages. One with no text is refused."""
    extract = _extract(path)
    if all(passage.kind == "margin" for passage in extract.passages):
        scan = " It holds only pictures, as a scan does: run text recognition (OCR) on it first."
        raise TariffError(f"this document has no text.{scan if extract.unread else ''}", Source(str(path)))
    return extract


def _extract(path: Path) -> Extract:
    with reading(path, DOCUMENT_BYTES) as stream:
        head = stream.read(1024)
    if head.startswith((ZIP_SIGNATURE, OLD_OFFICE_SIGNATURE)):
        from tariff_pub.intake.documents.from_docx import docx_extract

        return docx_extract(path)
    if b"%PDF-" in head:
        from tariff_pub.intake.documents.from_pdf import pdf_extract

        return pdf_extract(path)
    if head.startswith(b"{\\rtf"):
        raise TariffError("this is an RTF file. Open it in Word and save it as DOCX.", Source(str(path)))
    from tariff_pub.intake.documents.from_text import text_extract

    return text_extract(path)
