"""Writes a publication as a Word document."""

import re

from tariff_pub.doctree.blocks import Contents, Heading
from tariff_pub.doctree.publication import Part, Publication
from tariff_pub.writers.archive import pack
from tariff_pub.writers.docx.body import FIRST_LIST, Body
from tariff_pub.writers.docx.footnotes import FOOTNOTES, add_footnotes, drop_footnotes
from tariff_pub.writers.docx.letterhead import Letterhead, read_letterhead
from tariff_pub.writers.docx.marks import PROPERTIES_FILE, mark_bookmarks, mark_properties
from tariff_pub.writers.docx.markup import NAMESPACES, RELATIONS, WORD, Markup
from tariff_pub.writers.docx.package import MAIN, MAIN_RELATIONS, TYPES, WORD_TYPE, related
from tariff_pub.writers.docx.sections import section
from tariff_pub.writers.docx.styles import defaults, definitions, half_points, numbering
from tariff_pub.writers.escaping import escape
from tariff_pub.writers.targets import with_anchors

_PACKAGE = "http://schemas.openxmlformats.org/package/2006"


def write_docx(publication: Publication) -> bytes:
    """The bytes of the .docx. A redline's marks become tracked changes."""
    return pack(docx_members(publication))


def docx_members(publication: Publication) -> dict[str, bytes]:
    """The files inside the .docx. The text is in word/document.xml."""
    publication = with_anchors(publication)
    style, parts = publication.style, publication.parts or (Part(()),)
    letterhead = _letterhead(publication, parts)
    markup = Markup(publication)
    body = Body(markup)
    content = mark_bookmarks(markup)
    for number, part in enumerate(parts):
        markup.part_number = number
        content += section(body, part, letterhead, last=number == len(parts) - 1)
    add_footnotes(markup)
    members = dict(letterhead.members) if letterhead else _blank(publication, markup)
    if letterhead and not related(members, MAIN, "styles"):
        markup.relation("styles", "styles.xml")
    if letterhead and FOOTNOTES in markup.files:
        drop_footnotes(members)
    theirs = letterhead.styles if letterhead else {}
    ours = "".join(xml for name, xml in definitions(style, body.shift).items() if name.lower() not in theirs)
    if theirs:  # in a French Word, say, the style named Heading 1 has the id Titre1
        content, ours = _restyled(content, theirs), _restyled(ours, theirs)
        if FOOTNOTES in markup.files:
            markup.files[FOOTNOTES] = _restyled(markup.files[FOOTNOTES].decode(), theirs).encode()
    _append(members, "word/styles.xml", ours + "".join(body.more_styles.values()))
    if body.lists:
        _add_lists(members, markup, body.lists)
    members["word/document.xml"] = f"<w:document {NAMESPACES}><w:body>{content}</w:body></w:document>".encode()
    if "docProps/core.xml" in members:
        members["docProps/core.xml"] = _properties(publication)
    if publication.marks and not letterhead:
        _add_marks(members, publication)
    _register(members, markup)
    return members | markup.files


def _letterhead(publication: Publication, parts: tuple[Part, ...]) -> Letterhead | None:
    """The house style's letterhead, if it has one and all of the parts are letters."""
    packed = publication.style.letterhead
    if not packed or any(part.kind != "letter" for part in parts):
        return None
    pages = 1 + sum(isinstance(block, Heading) and block.new_page for block in parts[0].blocks)
    size = half_points(publication.style.font_size)
    return read_letterhead(packed, publication.language, pages if len(parts) > 1 else 0, publication.two_sided, size)


def _restyled(xml: str, ids: dict[str, str]) -> str:
    return re.sub(r'((?:Style|basedOn|next) w:val=")(\w+)', lambda m: m[1] + ids.get(m[2].lower(), m[2]), xml)


def _blank(publication: Publication, markup: Markup) -> dict[str, bytes]:
    """The files that a document needs when there is no letterhead to start from."""
    markup.relation("styles", "styles.xml")
    markup.relation("settings", "settings.xml")
    has_contents = any(isinstance(block, Contents) for part in publication.parts for block in part.blocks)
    update = '<w:updateFields w:val="true"/>' if has_contents else ""
    if markup.footnotes:
        update += '<w:footnotePr><w:footnote w:id="-1"/><w:footnote w:id="0"/></w:footnotePr>'
    members = {
        TYPES: f'<Types xmlns="{_PACKAGE}/content-types"><Default Extension="xml" ContentType="application/xml"/>'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Override PartName="/word/document.xml" ContentType="{WORD_TYPE}.document.main+xml"/>'
        '<Override PartName="/docProps/core.xml" '
        'ContentType="application/vnd.openxmlformats-package.core-properties+xml"/></Types>',
        "_rels/.rels": f'<Relationships xmlns="{_PACKAGE}/relationships">'
        f'<Relationship Id="r1" Type="{RELATIONS}/officeDocument" Target="word/document.xml"/>'
        f'<Relationship Id="r2" Type="{_PACKAGE}/relationships/metadata/core-properties" Target="docProps/core.xml"/>'
        "</Relationships>",
        "docProps/core.xml": "",
        MAIN_RELATIONS: f'<Relationships xmlns="{_PACKAGE}/relationships"></Relationships>',
        "word/styles.xml": f'<w:styles xmlns:w="{WORD}">{defaults(publication.style, publication.language)}</w:styles>',
        "word/settings.xml": f'<w:settings xmlns:w="{WORD}">{update}<w:compat><w:compatSetting w:val="15" '
        'w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word"/></w:compat></w:settings>',
    }
    return {name: xml.encode() for name, xml in members.items()}


def _properties(publication: Publication) -> bytes:
    return (
        f'<cp:coreProperties xmlns:cp="{_PACKAGE}/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/">'
        f"<dc:title>{escape(publication.title)}</dc:title><dc:creator>{escape(publication.author)}</dc:creator>"
        f"<dc:language>{escape(publication.language)}</dc:language></cp:coreProperties>"
    ).encode()


def _add_marks(members: dict[str, bytes], publication: Publication) -> None:
    members[PROPERTIES_FILE] = mark_properties(publication.marks)
    media = "application/vnd.openxmlformats-officedocument.custom-properties+xml"
    _append(members, TYPES, f'<Override PartName="/{PROPERTIES_FILE}" ContentType="{media}"/>')
    relation = f'<Relationship Id="r3" Type="{RELATIONS}/custom-properties" Target="{PROPERTIES_FILE}"/>'
    _append(members, "_rels/.rels", relation)


def _append(members: dict[str, bytes], name: str, xml: str) -> None:
    before, closing, rest = members[name].rpartition(b"</")
    members[name] = before + xml.encode() + closing + rest


def _add_lists(members: dict[str, bytes], markup: Markup, lists: list[tuple[int, int | None]]) -> None:
    name = "word/numbering.xml"
    if name not in members:
        members[name] = f'<w:numbering xmlns:w="{WORD}"></w:numbering>'.encode()
        markup.relation("numbering", "numbering.xml")
    added = "".join(numbering(lists, FIRST_LIST)).encode()  # every definition must precede every instance
    members[name] = re.sub(rb"(?=<w:num |<w:numIdMac|</w:numbering>)", lambda _: added, members[name], count=1)


def _register(members: dict[str, bytes], markup: Markup) -> None:
    """Enters the files and links that the text refers to in the package's relationships and content types."""
    relations = types = ""
    for (kind, target), identity in markup.relations.items():
        outside = ' TargetMode="External"' if (kind == "hyperlink") else ""
        relations += f'<Relationship Id="{identity}" Type="{RELATIONS}/{kind}" Target="{escape(target)}"{outside}/>'
        if not outside:
            media = f"image/{target.rpartition('.')[2]}" if kind == "image" else f"{WORD_TYPE}.{kind}+xml"
            types += f'<Override PartName="/word/{target}" ContentType="{media}"/>'
    _append(members, MAIN_RELATIONS, relations)
    _append(members, TYPES, types)
