"""Word's own footnotes, which it numbers again when someone adds one."""

from tariff_pub.writers.docx.markup import NAMESPACES, RAISED, RELATIONS, WORD, Markup
from tariff_pub.writers.docx.package import MAIN_RELATIONS, RELATIONSHIPS, TYPES, Members, parse, serialised
from tariff_pub.writers.escaping import escape

FOOTNOTES = "word/footnotes.xml"
_SEPARATORS = "".join(
    f'<w:footnote w:type="{kind}" w:id="{number}"><w:p><w:r><w:{kind}/></w:r></w:p></w:footnote>'
    for number, kind in ((-1, "separator"), (0, "continuationSeparator"))
)


def add_footnotes(markup: Markup) -> None:
    """Adds footnotes.xml to the package, if any part has a footnote."""
    notes = ""
    for number, part in enumerate(markup.publication.parts):
        markup.part_number = number
        for note in part.footnotes:
            content = f'<w:r>{RAISED}<w:footnoteRef/></w:r><w:r><w:t xml:space="preserve"> </w:t></w:r>'
            paragraph = markup.paragraph("FootnoteText", content + markup.text(note.text))
            notes += f'<w:footnote w:id="{markup.footnotes[number, f"#{note.anchor}"]}">{paragraph}</w:footnote>'
    if not notes:
        return
    # A web address in a note is looked up among the notes' own relationships.
    links = "".join(
        f'<Relationship Id="{identity}" Type="{RELATIONS}/{kind}" Target="{escape(target)}" TargetMode="External"/>'
        for (kind, target), identity in markup.relations.items()
        if f'r:id="{identity}"' in notes
    )
    markup.relation("footnotes", "footnotes.xml")
    markup.files[FOOTNOTES] = f"<w:footnotes {NAMESPACES}>{_SEPARATORS}{notes}</w:footnotes>".encode()
    if links:
        listing = f'<Relationships xmlns="{RELATIONSHIPS}">{links}</Relationships>'
        markup.files["word/_rels/footnotes.xml.rels"] = listing.encode()


def drop_footnotes(letterhead: Members) -> None:
    """Makes way for a letter's own footnotes. Word saves a file of them with most letterheads, though it has none."""
    for name in (FOOTNOTES, "word/_rels/footnotes.xml.rels"):
        letterhead.pop(name, None)
    for name in letterhead.keys() & {TYPES, MAIN_RELATIONS, "word/settings.xml"}:
        root = parse(letterhead[name])
        for each in list(root):
            is_listed = each.get("PartName") == f"/{FOOTNOTES}" or each.get("Type", "").endswith("/footnotes")
            if is_listed or each.tag == f"{{{WORD}}}footnotePr":
                root.remove(each)
        letterhead[name] = serialised(root)
