"""Brings any Word package to the one arrangement that the writer adds to.

Word saves templates, files with macros and Strict files too, and Word Online gives the parts other names.
"""

import posixpath
from urllib.parse import unquote

from lxml import etree

from tariff_pub.writers.docx.markup import WORD

TYPES, MAIN, MAIN_RELATIONS = "[Content_Types].xml", "word/document.xml", "word/_rels/document.xml.rels"
WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml"
RELATIONSHIPS = "http://schemas.openxmlformats.org/package/2006/relationships"
_USUAL_NAMES = {"styles": "word/styles.xml", "numbering": "word/numbering.xml"}
# What a .docx may not hold, and what belongs to the body that is replaced.
_MACROS = ("vbaProject", "keyMapCustomizations", "attachedToolbars")
_LEFT_OUT = (*_MACROS, "thumbnail", "comments", "commentsExtended", "commentsIds", "commentsExtensible")
_STRICT = b"http://purl.oclc.org/ooxml/"
_FROM_STRICT = {
    b"officeDocument/relationships/extendedProperties": b"officeDocument/2006/relationships/extended-properties",
    b"officeDocument/relationships/customProperties": b"officeDocument/2006/relationships/custom-properties",
    b"officeDocument/extendedProperties": b"officeDocument/2006/extended-properties",
    b"officeDocument/customProperties": b"officeDocument/2006/custom-properties",
    b"officeDocument/": b"officeDocument/2006/",
    b"wordprocessingml/": b"wordprocessingml/2006/",
    b"drawingml/": b"drawingml/2006/",
    b"schemaLibrary/": b"schemaLibrary/2006/",
}
Members = dict[str, bytes]


def parse(xml: bytes) -> "etree._Element":
    """The root of a part."""
    return etree.fromstring(xml, etree.XMLParser(resolve_entities=False))


def serialised(root: "etree._Element") -> bytes:
    """In UTF-8, and with a closing tag to insert before."""
    root.text = root.text or ""
    return etree.tostring(root, encoding="utf-8", xml_declaration=True)


def related(members: Members, part: str, *kinds: str) -> list[str]:
    """The names of the parts of those kinds that a part refers to. The package itself is the part ""."""
    listing = members.get(_relations_of(part))
    return [_target(part, each) for each in (parse(listing) if listing else ()) if _kind(each) in kinds]


def as_plain_document(saved: Members) -> Members:
    """The same package as an ordinary .docx, with its text, styles and lists under their usual names."""
    members = {name: _transitional(name, content) for name, content in saved.items()}
    main = related(members, "", "officeDocument")[0]
    if parse(members[main]).tag != f"{{{WORD}}}document":
        raise ValueError("the main part is not a Word document")
    members.setdefault(_relations_of(main), f'<Relationships xmlns="{RELATIONSHIPS}"/>'.encode())
    names = {main: MAIN} | {old: new for kind, new in _USUAL_NAMES.items() for old in related(members, main, kind)}
    names |= {_relations_of(old): _relations_of(new) for old, new in names.items()}
    unwanted = {name for owner in ("", main) for name in related(members, owner, *_LEFT_OUT)}
    unwanted |= {data for name in unwanted for data in related(members, name, "wordVbaData")}
    unwanted |= set(map(_relations_of, unwanted))
    for owner in ("", main):
        members[_relations_of(owner)] = _repointed(members[_relations_of(owner)], owner, names)
    members[TYPES] = _retyped(members[TYPES], names, unwanted)
    return {names.get(name, name): content for name, content in members.items() if name not in unwanted}


def _transitional(name: str, content: bytes) -> bytes:
    if name.endswith((".xml", ".rels")) and _STRICT in content:
        for strict, usual in _FROM_STRICT.items():
            content = content.replace(_STRICT + strict, b"http://schemas.openxmlformats.org/" + usual)
    return content


def _repointed(listing: bytes, owner: str, names: dict[str, str]) -> bytes:
    root, folder = parse(listing), posixpath.dirname(names.get(owner, owner))
    for each in list(root):
        if _kind(each) in _LEFT_OUT:
            root.remove(each)
        elif each.get("TargetMode") != "External":
            target = _target(owner, each)
            each.set("Target", posixpath.relpath(f"/{names.get(target, target)}", f"/{folder}"))
    return serialised(root)


def _retyped(types: bytes, names: dict[str, str], unwanted: set[str]) -> bytes:
    root = parse(types)
    for each in list(root):
        part = each.get("PartName", "").lstrip("/")
        if part in unwanted or names.get(part) == MAIN or "vbaProject" in each.get("ContentType", ""):
            root.remove(each)
        elif part in names:
            each.set("PartName", f"/{names[part]}")
        elif each.get("ContentType", "").endswith("main+xml"):  # some programs make that the type of all XML
            each.set("ContentType", "application/xml")
    override = root.tag.replace("}Types", "}Override")
    etree.SubElement(root, override, PartName=f"/{MAIN}", ContentType=f"{WORD_TYPE}.document.main+xml")
    return serialised(root)


def _relations_of(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def _kind(relation: "etree._Element") -> str:
    return relation.get("Type", "").rpartition("/")[2]


def _target(owner: str, relation: "etree._Element") -> str:
    path = posixpath.join("/", posixpath.dirname(owner), unquote(relation.get("Target", "")))
    return posixpath.normpath(path).lstrip("/")
