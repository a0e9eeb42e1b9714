"""The handbook marked to show what changed between two editions."""

from dataclasses import astuple, replace

from tariff_pub.compose.handbook.clean import compose_handbook, compose_schedule
from tariff_pub.compose.handbook.document_blocks import compose_document, reads_the_same
from tariff_pub.compose.handbook.marks import REDLINE, with_marks
from tariff_pub.compose.redline.margin_symbols import Margin
from tariff_pub.compose.redline.marked_text import mark_text
from tariff_pub.compose.redline.marking import mark_blocks, mark_part
from tariff_pub.compose.redline.pairing import paired
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.blocks import Block
from tariff_pub.doctree.publication import Publication
from tariff_pub.doctree.text import Run, Text
from tariff_pub.library.library import Library
from tariff_pub.model.edition import Edition


def comparable(old: Edition, new: Edition, changed_only: bool = False) -> list[str]:
    """The ids of the documents to mark. One that an extract lacks is unknown, not new or withdrawn, and is left out."""
    names = dict.fromkeys(document.id for document in (*new.printed, *old.printed))
    return [
        name
        for name in names
        if all(name in each.documents or not (each.entry.extract or name in each.missing) for each in (old, new))
        and not (changed_only and reads_the_same(old, new, name))
    ]


def compose_marked_handbook(
    library: Library, old: Edition, new: Edition, templates: Templates, changed_only: bool = False
) -> Publication:
    """The new handbook as a redline against the old. `changed_only` leaves out unchanged documents."""
    only = set(comparable(old, new, changed_only))
    before, after = (compose_handbook(library, edition, templates, only) for edition in (old, new))
    return _marked(old, new, before, after, templates)


def compose_marked_schedule(old: Edition, new: Edition, name: str, templates: Templates) -> Publication:
    """One document as a redline. The document `name` must be in one edition at least."""
    sides = [compose_schedule(each, each.documents[name], templates) for each in (old, new) if name in each.documents]
    before = sides[0] if name in old.documents else replace(sides[0], parts=())
    after = sides[-1] if name in new.documents else replace(sides[-1], parts=())
    return _marked(old, new, before, after, templates)


def marked_document(old: Edition, new: Edition, name: str, templates: Templates) -> tuple[Block, ...]:
    """One document's blocks, with their marks and margin symbols."""
    before, after = (
        compose_document(each, each.documents[name], templates).blocks if name in each.documents else ()
        for each in (old, new)
    )
    return _margin(old, new, name, templates).annotate(mark_blocks(before, after))


def legend(old: Edition, new: Edition, templates: Templates) -> Text:
    """The sentence that explains a redline's marks and margin symbols."""
    return templates.text(
        "handbook/legend.md.jinja",
        old=old.entry,
        new=new.entry,
        inserted=Run("underlined", change="inserted"),
        deleted=Run("struck through", change="deleted"),
        symbols=astuple(templates.style.symbols),
    )


def _margin(old: Edition, new: Edition, name: str, templates: Templates) -> Margin:
    before, after = (
        compose_document(each, each.documents[name], templates) if name in each.documents else None
        for each in (old, new)
    )
    return Margin(old, new, before, after, templates.style.symbols)


def _marked(old: Edition, new: Edition, before: Publication, after: Publication, templates: Templates) -> Publication:
    standing = {part.key for part in after.parts}
    parts = []
    for pair in paired(before.parts, after.parts, lambda part: part.key, lambda *_: 0):
        part = mark_part(*pair)
        if part.key in old.documents or part.key in new.documents:
            part = replace(part, blocks=_margin(old, new, part.key, templates).annotate(part.blocks))
        if part.change == "deleted" and part.key in standing:  # it moved, and links follow it
            part = replace(part, key="")
        parts.append(part)
    return replace(
        with_marks(after, new, REDLINE, ()),
        title=f"{after.title}, marked against {old.entry.order}",
        parts=tuple(parts),
        head=mark_text(before.head, after.head),
        watermark=templates.watermark(new.entry.status),  # a withdrawn schedule alone has only the old side
        legend=legend(old, new, templates),
    )
