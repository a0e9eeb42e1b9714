"""Puts a publication's unseen marks into a Word file, so that it is known again when it comes back edited.

Each mark is written twice. Word's Document Inspector removes properties but not bookmarks, and deleting the first
page removes its bookmarks but not the properties.
"""

import re
from collections.abc import Iterable, Mapping
from hashlib import sha256

from tariff_pub.writers.docx.markup import Markup
from tariff_pub.writers.escaping import escape

PROPERTIES_FILE = "docProps/custom.xml"
_OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006"
_USER_DEFINED = "{D5CDD505-2E9C-101B-9397-08002B2CF9AE}"  # the set that Word shows under Properties, Custom
_PREFIX = "tariff-pub "
_BOOKMARK = re.compile(r"_Tp([0-9a-f]{16})_([0-9a-f]{16})")


def coded(words: str) -> str:
    """A mark's name or value as a bookmark holds it, since that has room for 40 letters and digits only."""
    return sha256(words.encode()).hexdigest()[:16]


def mark_bookmarks(markup: Markup) -> str:
    """The marks as hidden bookmarks, to open the body."""
    return "".join(markup.named(f"_Tp{coded(name)}_{coded(value)}") for name, value in markup.publication.marks)


def mark_properties(marks: Iterable[tuple[str, str]]) -> bytes:
    """The marks as the file of custom properties."""
    properties = "".join(
        f'<property fmtid="{_USER_DEFINED}" pid="{number}" name="{escape(_PREFIX + name)}">'
        f"<vt:lpwstr>{escape(value)}</vt:lpwstr></property>"
        for number, (name, value) in enumerate(marks, 2)  # Office keeps 0 and 1 for itself
    )
    spaces = f'xmlns="{_OFFICE}/custom-properties" xmlns:vt="{_OFFICE}/docPropsVTypes"'
    return f"<Properties {spaces}>{properties}</Properties>".encode()


def found_marks(bookmarks: Iterable[str], properties: Mapping[str, str]) -> dict[str, str]:
    """The marks that a file still has, with names and values `coded`.

    Bookmarks come first: they travel with text that is pasted into another file, whose properties are then wrong.
    """
    own = {name.removeprefix(_PREFIX): value for name, value in properties.items() if name.startswith(_PREFIX)}
    pairs = [(found[1], found[2]) for name in bookmarks if (found := _BOOKMARK.fullmatch(name))]
    return {coded(name): coded(value) for name, value in own.items()} | dict(reversed(pairs))
