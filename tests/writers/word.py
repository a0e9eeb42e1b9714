"""Reads a .docx as its XML stands, with its tracked changes accepted or rejected."""

from lxml import etree

from tariff_pub.writers.archive import unpack

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"


def settled(xml, drop):
    """Each paragraph's text, and each row's cells, without the changes of the kind `drop` ("ins" or "del")."""
    root = etree.fromstring(xml)
    for row in root.findall(f".//{W}tr/{W}trPr/{W}{drop}/../.."):
        row.getparent().remove(row)
    lines, carried = [], ""
    for paragraph in root.iter(f"{W}p"):
        carried += "".join(_pieces(paragraph, drop))
        if paragraph.find(f"{W}pPr/{W}rPr/{W}{drop}") is None:  # a paragraph whose mark goes joins the next
            style = paragraph.find(f"{W}pPr/{W}pStyle")
            in_cell = paragraph.getparent().tag == f"{W}tc"
            if style is not None and style.get(f"{W}val").startswith("TOC"):
                carried = carried.rpartition("\t")[0]  # page numbers are fields, which Word works out afresh
            if carried or in_cell:
                lines.append(f"| {carried}" if in_cell else carried)
            carried = ""
    return lines


def _pieces(paragraph, drop):
    for run in paragraph.iter(f"{W}r"):
        if run.getparent().tag != W + drop:
            for child in run:
                name = etree.QName(child).localname
                yield child.text or "" if name in ("t", "delText") else {"br": "\n", "tab": "\t"}.get(name, "")
                yield "[picture]" * (name == "drawing")


def body(docx, drop="del"):
    return settled(unpack(docx)["word/document.xml"], drop)


def running(docx, drop="del"):
    """The heads and feet of the sections that remain."""
    members = unpack(docx)
    targets = {each.get("Id"): each.get("Target") for each in etree.fromstring(members["word/_rels/document.xml.rels"])}
    return [
        settled(members[f"word/{targets[next(v for k, v in each.items() if k.endswith('}id'))]}"], drop)
        for section in etree.fromstring(members["word/document.xml"]).iter(f"{W}sectPr")
        if section.getparent().find(f"{W}rPr/{W}{drop}") is None
        for each in section
        if each.tag.endswith("Reference")
    ]
