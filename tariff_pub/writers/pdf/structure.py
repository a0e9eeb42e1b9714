"""Writes the structure tree, which screen readers follow."""

from tariff_pub.writers.pdf.objects import references
from tariff_pub.writers.pdf.painter import PdfContext
from tariff_pub.writers.pdf.strips import Tag


def write_structure(context: PdfContext, marks: list[list[Tag]]) -> int:
    """Writes the tags of the painted pages, and the trees that lead to them from content and from a note's id."""
    objects = context.objects
    notes: list[str] = []
    context.changes.describe()
    for tag, (_, *edges) in context.boxes.items():
        area = " ".join(f"{edge:.2f}" for edge in edges)
        tag.entries += f"/A<</O/Layout/Placement/Block/BBox[{area}]>>"

    def write(tag: Tag, parent: int) -> str:
        number = tag.number = objects.reserve()
        if tag.kind == "Note":
            name = f"(note-{len(notes) + 1:06})"  # padded, since a name tree must be in the order of its text
            tag.entries += f"/ID{name}/A<</O/Layout/Placement/Block>>"
            notes.append(f"{name} {number} 0 R")
        if tag.footnotes:
            tag.kids += tag.footnotes
        page = f"/Pg {tag.page} 0 R" if tag.page else ""
        kids = " ".join([kid if isinstance(kid, str) else write(kid, number) for kid in tag.kids])
        objects.add(f"<</Type/StructElem/S/{tag.kind}/P {parent} 0 R{page}{tag.entries}/K[{kids}]>>", number)
        return f"{number} 0 R"

    root = objects.reserve()
    document = write(context.layout.root, root)
    owners = [objects.add(f"[{references([tag.number for tag in tags])}]") for tags in marks]
    owners += [tag.number for tag in context.link_tags]
    numbers = " ".join([f"{key} {owner} 0 R" for key, owner in enumerate(owners)])
    parents = objects.add(f"<</Nums[{numbers}]>>")
    ids = f"/IDTree<</Names[{' '.join(notes)}]>>" if notes else ""
    return objects.add(
        f"<</Type/StructTreeRoot/K {document}/ParentTree {parents} 0 R/ParentTreeNextKey {len(owners)}{ids}>>", root
    )
