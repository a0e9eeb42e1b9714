"""What every publication takes from the edition that it is issued under."""

from collections.abc import Iterable

from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.publication import Part, Publication
from tariff_pub.doctree.text import text
from tariff_pub.model.edition import Edition


def issued(edition: Edition, title: str, parts: Iterable[Part], templates: Templates, page_label: str) -> Publication:
    """Makes parts a publication with the edition's issuer, order, date and watermark."""
    book, entry = edition.book, edition.entry
    return Publication(
        f"{title}, {book.issuer}, {entry.order}",
        tuple(parts),
        templates.style,
        author=book.issuer,
        date=entry.effective.isoformat(),
        head=text(book.issuer),
        page_label=page_label,
        watermark=templates.watermark(entry.status),
        source=book.source,
    )
