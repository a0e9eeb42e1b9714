"""Reads a small XML file into plain records with line numbers. Entities are refused."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from xml.parsers import expat

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.files import read_bytes
from tariff_pub.intake.limits import XML_BYTES, XML_DEPTH
from tariff_pub.intake.values.text import decode


@dataclass(slots=True)
class XmlElement:
    """An element with its text, its children and the line that it starts on. Attributes are not kept."""

    name: str  # without its namespace prefix
    source: Source
    text: str = ""
    children: list["XmlElement"] = field(default_factory=list)


def read_xml(path: Path) -> XmlElement:
    """Reads an XML file, and returns its root element."""
    content = read_bytes(path, XML_BYTES)
    text = decode(content, str(path), _declared_encoding(content))
    stripped = text.lstrip()  # expat refuses blank lines before the declaration
    lines_skipped = text[: len(text) - len(stripped)].count("\n")
    parser = expat.ParserCreate("utf-8")
    parser.buffer_text = True
    open_elements = [XmlElement("", Source(str(path)))]

    def here() -> Source:
        return Source(str(path), parser.CurrentLineNumber + lines_skipped)

    def start(name: str, _attributes: object) -> None:
        if len(open_elements) > XML_DEPTH:
            raise TariffError(f"this is nested more than the limit of {XML_DEPTH} levels deep. Flatten it.", here())
        element = XmlElement(name.rpartition(":")[2], here())
        open_elements[-1].children.append(element)
        open_elements.append(element)

    def characters(data: str) -> None:
        if not open_elements[-1].children:
            open_elements[-1].text += data

    def refuse_entity(*_declaration: object) -> None:
        raise TariffError("XML entities are not read. Remove the DOCTYPE and write their values out.", here())

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _name: open_elements.pop()
    parser.CharacterDataHandler = characters
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse_entity
    try:
        parser.Parse(stripped.encode("utf-8"), True)
    except expat.ExpatError as error:
        raise TariffError(
            f"this is not well-formed XML ({expat.ErrorString(error.code)}). Download or export the file again.",
            Source(str(path), error.lineno + lines_skipped),
        ) from None
    return open_elements[0].children[0]


def _declared_encoding(content: bytes) -> str | None:
    """Believed only of a file that is not UTF-8, since editors leave a stale declaration in place."""
    declared = re.match(
        rb"""<\?xml[^>]{0,50} encoding=["'](?!utf|iso-8859-1["'])([\w-]{1,30})""", content, re.IGNORECASE
    )
    if declared and content.decode("utf-8", "ignore").encode() != content:
        with suppress(LookupError, UnicodeError):
            name = declared[1].decode()
            content.decode(name)  # raises if the name is unknown or wrong
            return name
    return None
