"""A utility's own Word file as the base of a letter: its page set-up, header, footer and styles stay."""

import re
from dataclasses import dataclass
from functools import lru_cache
from zipfile import BadZipFile

from lxml import etree

from tariff_pub.errors import TariffError
from tariff_pub.writers.archive import unpack
from tariff_pub.writers.docx.markup import WORD
from tariff_pub.writers.docx.package import MAIN, Members, as_plain_document, parse, related, serialised

_W = f"{{{WORD}}}"
_STYLES, _NUMBERING = "word/styles.xml", "word/numbering.xml"
_POINTS = {"": 1 / 20, "pt": 1, "pc": 12, "pi": 12, "in": 72, "cm": 72 / 2.54, "mm": 72 / 25.4}
_ALL_PAGES = re.compile(r"\bNUMPAGES\b", re.IGNORECASE)
# Word's schema fixes the order of settings. Each of these lists what must come after the one that is added.
_AFTER_NUMBERING = "cols formProt vAlign noEndnote titlePg textDirection bidi rtlGutter docGrid printerSettings"
_AFTER_TYPE = f"pgSz pgMar paperSrc pgBorders lnNumType pgNumType {_AFTER_NUMBERING}"
_AFTER_LANGUAGE = "eastAsianLayout specVanish oMath rPrChange"
_AFTER_SIZE = f"szCs highlight u effect bdr shd fitText vertAlign rtl cs em lang {_AFTER_LANGUAGE}"


@dataclass(frozen=True, slots=True)
class Letterhead:
    """The files of a letterhead, its section settings and its text area in points.

    `is_all_in_body` if it has words or artwork, but none in a header or footer, so that nothing of it would show.
    """

    members: Members
    section: str
    styles: dict[str, str]  # each style's id, by its name in lower case without spaces
    width: float
    height: float
    top: float
    is_all_in_body: bool


@lru_cache(maxsize=8)
def read_letterhead(
    packed: bytes, language: str = "", pages_each: int = 0, two_sided: bool = False, body_size: int = 0
) -> Letterhead:
    """Opens a Word document or template as the base of letters in a `language`, and refuses any other file.

    For a batch, give `pages_each`: each letter then counts its own pages, and shows that many until Word has counted.
    `body_size`, in half points, is for its Body Text style, if that has no size of its own.
    """
    try:
        members = as_plain_document(unpack(packed))
        document = parse(members[MAIN])
        section = next(document.iter(f"{_W}sectPr"), None)
        if section is None:
            section = etree.SubElement(document, f"{_W}sectPr")
        styles = parse(members.get(_STYLES, f'<w:styles xmlns:w="{WORD}"/>'.encode()))
        running = {name: parse(members[name]) for name in related(members, MAIN, "header", "footer")}
        if _NUMBERING in members:
            members[_NUMBERING] = serialised(parse(members[_NUMBERING]))
        width, height, top = _text_area(section)
    except (BadZipFile, KeyError, IndexError, ValueError, etree.XMLSyntaxError):
        raise TariffError("this is not a Word document. Save the letterhead from Word as a .docx file.") from None
    if language:
        _set_language(styles, list(running.values()), language)
    for root in running.values() if pages_each else ():
        _count_own_pages(root, pages_each)
    _start_afresh(section, two_sided)
    if body_size:
        _size_body_text(styles, body_size)
    members |= {name: serialised(root) for name, root in (running | {_STYLES: styles}).items()}
    is_all_in_body = _shows_something(document) and not any(map(_shows_something, running.values()))
    settings = etree.tostring(section, encoding="unicode", with_tail=False)
    return Letterhead(members, settings, _style_ids(styles), width, height, top, is_all_in_body)


def _text_area(section: "etree._Element") -> tuple[float, float, float]:
    def points(tag: str, name: str, default: str) -> float:
        found = section.find(_W + tag)
        length = default if found is None else found.get(_W + name, default)
        unit = length[-2:] if length[-2:].isalpha() else ""  # a Strict file writes 72pt for 1440
        return abs(float(length.removesuffix(unit))) * _POINTS[unit]

    top, bottom, left, right = (points("pgMar", side, "1440") for side in ("top", "bottom", "left", "right"))
    width = points("pgSz", "w", "12240") - left - right - points("pgMar", "gutter", "0")
    return width, points("pgSz", "h", "15840") - top - bottom, top


def _style_ids(styles: "etree._Element") -> dict[str, str]:
    """A style also answers to its id, which no style of ours may then take."""
    ids = {str(style.get(f"{_W}styleId")): style for style in styles.iter(f"{_W}style")}
    names = {str(name.get(f"{_W}val")): key for key, style in ids.items() for name in style.iter(f"{_W}name")}
    return {name.lower().replace(" ", ""): key for name, key in ({key: key for key in ids} | names).items()}


def _shows_something(root: "etree._Element") -> bool:
    return next(root.iter(f"{_W}t", f"{_W}drawing", f"{_W}pict", f"{_W}fldSimple"), None) is not None


def _start_afresh(section: "etree._Element", two_sided: bool) -> None:
    """Each letter starts a page, or a sheet, and calls it page 1."""
    for setting in (*section.findall(f"{_W}type"), *section.findall(f"{_W}sectPrChange")):
        section.remove(setting)
    _child(section, "pgNumType", _AFTER_NUMBERING).set(f"{_W}start", "1")
    if two_sided:
        _child(section, "type", _AFTER_TYPE).set(f"{_W}val", "oddPage")


def _set_language(styles: "etree._Element", running: list["etree._Element"], language: str) -> None:
    """Gives the letter its language, while the letterhead's own words keep theirs."""
    stated = [each for each in styles.iter(f"{_W}lang") if each.get(f"{_W}val")]
    own = stated[0].get(f"{_W}val") if stated else None
    for each in stated:
        each.set(f"{_W}val", language)
    defaults = _child(_child(styles, "docDefaults", "latentStyles style"), "rPrDefault", "pPrDefault")
    _child(_child(defaults, "rPr", ""), "lang", _AFTER_LANGUAGE).set(f"{_W}val", language)
    for run in [run for root in running for run in root.iter(f"{_W}r")] if own and own != language else ():
        if run.find(f"{_W}rPr") is None:
            run.insert(0, etree.Element(f"{_W}rPr"))
        mark = _child(_child(run, "rPr", ""), "lang", _AFTER_LANGUAGE)
        mark.set(f"{_W}val", mark.get(f"{_W}val") or str(own))


def _size_body_text(styles: "etree._Element", size: int) -> None:
    """Otherwise it would be larger than the lead and the tables, and than the letter was measured in."""
    body_text = _style_ids(styles).get("bodytext")
    for style in styles.iter(f"{_W}style"):
        if style.get(f"{_W}styleId") == body_text:
            own = _child(_child(style, "rPr", "tblPr"), "sz", _AFTER_SIZE)
            own.set(f"{_W}val", own.get(f"{_W}val") or str(size))


def _count_own_pages(root: "etree._Element", pages: int) -> None:
    """Turns each count of the file's pages into a count of the section's."""
    for simple in root.iter(f"{_W}fldSimple"):
        code, found = _ALL_PAGES.subn("SECTIONPAGES", simple.get(f"{_W}instr", ""))
        simple.set(f"{_W}instr", code)
        for shown in simple.iter(f"{_W}t") if found else ():
            shown.text = str(pages)
    pieces: list[etree._Element] = []  # Word may split a field's code over several runs
    in_result = False
    for node in root.iter(f"{_W}instrText", f"{_W}fldChar", f"{_W}t"):
        if node.tag == f"{_W}instrText":
            pieces.append(node)
        elif node.tag == f"{_W}fldChar":
            code, found = _ALL_PAGES.subn("SECTIONPAGES", "".join(piece.text or "" for piece in pieces))
            for piece in pieces if found else ():
                piece.text = code if piece is pieces[0] else ""
            pieces, in_result = [], bool(found) and node.get(f"{_W}fldCharType") == "separate"
        elif in_result:
            node.text = str(pages)


def _child(parent: "etree._Element", tag: str, before: str) -> "etree._Element":
    """The parent's child of that tag, which is added ahead of those named in `before` if there is none."""
    if (child := parent.find(_W + tag)) is None:
        later = {_W + name for name in before.split()}
        # Word's later additions to the schema, in namespaces of their own, come last.
        places = (at for at, each in enumerate(parent) if each.tag in later or not str(each.tag).startswith(_W))
        parent.insert(next(places, len(parent)), child := etree.Element(_W + tag))
    return child
