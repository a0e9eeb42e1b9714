"""A utility's own .docx as the base of a letter: its page set-up, header, footer and styles stay."""

from dataclasses import dataclass
from functools import lru_cache
from zipfile import BadZipFile

from lxml import etree

from tariff_pub.errors import TariffError
from tariff_pub.writers.archive import unpack
from tariff_pub.writers.docx.markup import WORD

_W = f"{{{WORD}}}"
_REWRITTEN = ("[Content_Types].xml", "word/_rels/document.xml.rels", "word/styles.xml", "word/numbering.xml")


@dataclass(frozen=True, slots=True)
class Letterhead:
    """The files of a letterhead, its section settings and its text area in points."""

    members: dict[str, bytes]
    section: str
    styles: dict[str, str]  # each style's id, by its name in lower case without spaces
    width: float
    height: float
    top: float


@lru_cache(maxsize=4)
def read_letterhead(packed: bytes) -> Letterhead:
    """Opens a .docx for use as a letterhead, and refuses any other file."""
    try:
        members = unpack(packed)
        for name in members.keys() & _REWRITTEN:
            members[name] = _normalised(members[name])
        section = _parse(members["word/document.xml"]).findall(f".//{_W}sectPr")[0]
        styles = {
            str(name.get(f"{_W}val")).lower().replace(" ", ""): str(style.get(f"{_W}styleId"))
            for style in _parse(members["word/styles.xml"]).iter(f"{_W}style")
            for name in style.iter(f"{_W}name")
        }

        def points(tag: str, name: str, default: int) -> float:
            found = section.find(_W + tag)
            return abs(float(default if found is None else found.get(_W + name, default))) / 20

        top = points("pgMar", "top", 1440)
        width = points("pgSz", "w", 12240) - points("pgMar", "left", 1440) - points("pgMar", "right", 1440)
        height = points("pgSz", "h", 15840) - top - points("pgMar", "bottom", 1440)
    except (BadZipFile, KeyError, IndexError, ValueError, etree.XMLSyntaxError):
        raise TariffError("this is not a Word document. Save the letterhead from Word as a .docx file.") from None
    for kind in section.findall(f"{_W}type"):
        section.remove(kind)
    return Letterhead(members, etree.tostring(section, encoding="unicode"), styles, width, height, top)


def _parse(xml: bytes) -> "etree._Element":
    return etree.fromstring(xml, etree.XMLParser(resolve_entities=False))


def _normalised(xml: bytes) -> bytes:
    """In UTF-8, and with a closing tag to insert before."""
    root = _parse(xml)
    root.text = root.text or ""
    return etree.tostring(root, encoding="utf-8", xml_declaration=True)
