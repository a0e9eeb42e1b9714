"""Reads a PDF's structure tree back, and follows it as a screen reader does."""

from dataclasses import dataclass
from io import BytesIO

import pypdf
from pypdf.generic import ContentStream


@dataclass
class Node:
    kind: str
    entries: dict
    kids: list  # nodes, and the words of marked content

    @property
    def attributes(self):
        return self.entries.get("/A", {})

    def all(self, kind):
        nodes = [kid for kid in self.kids if isinstance(kid, Node)]
        return [self] * (self.kind == kind) + [found for kid in nodes for found in kid.all(kind)]

    def words(self, described):
        if described and "/Alt" in self.entries:
            return str(self.entries["/Alt"])
        return "".join(kid if isinstance(kid, str) else kid.words(described) for kid in self.kids)

    @property
    def heard(self):
        return " ".join(self.words(described=True).split())

    @property
    def printed(self):
        return " ".join(self.words(described=False).split())


def marked_content(page):
    """Each marked sequence of a page: its tag, its properties and its words."""
    found = []
    for operands, operator in ContentStream(page.get_contents(), page.pdf, "bytes").operations:
        if operator in (b"BDC", b"BMC"):
            found.append([operands[0], operands[1] if operator == b"BDC" else {}, ""])
        elif operator == b"Tj":
            found[-1][2] += bytes(operands[0]).decode("utf-16-be")
    return found


def structure(pdf):
    reader = pypdf.PdfReader(BytesIO(pdf), strict=True)
    content = {
        (page.indirect_reference.idnum, properties["/MCID"]): words
        for page in reader.pages
        for _, properties, words in marked_content(page)
        if "/MCID" in properties
    }

    def read(entries, parent=None):
        if isinstance(entries, int):
            return content.pop((parent.raw_get("/Pg").idnum, entries))
        if entries["/Type"] == "/MCR":
            return content.pop((entries.raw_get("/Pg").idnum, entries["/MCID"]))
        if entries["/Type"] == "/OBJR":
            return ""
        return Node(entries["/S"][1:], entries, [read(kid.get_object(), entries) for kid in entries["/K"]])

    root = read(reader.root_object["/StructTreeRoot"]["/K"])
    assert not content, "some content belongs to no tag"
    return root
