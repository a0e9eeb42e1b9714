"""Merges an old tree and a new one. Less its deletions, the result is the new; less its insertions, the old."""

import re
from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import zip_longest
from typing import Any, TypeVar

from tariff_pub.compose.redline.marked_text import mark_fields, mark_text
from tariff_pub.compose.redline.pairing import paired
from tariff_pub.doctree import blocks as b
from tariff_pub.doctree.publication import Part
from tariff_pub.doctree.text import Change, marked, plain

T = TypeVar("T")
E = TypeVar("E", bound=b.Element)
_ALIKE = 0.45


def mark_part(old: Part | None, new: Part | None) -> Part:
    """Merges two versions of a part. One that is on a single side is marked whole."""
    if old and new:
        foot = tuple(mark_fields(*lines) for lines in zip_longest(old.foot, new.foot, fillvalue=()))
        return replace(new, blocks=mark_blocks(old.blocks, new.blocks), head=mark_text(old.head, new.head), foot=foot)
    part, change = _only(old, new)
    blocks = tuple(mark_whole(block, change) for block in part.blocks)
    foot = tuple(marked(line, change) for line in part.foot)
    return replace(part, blocks=blocks, head=marked(part.head, change), foot=foot, change=change)


def mark_blocks(old: Sequence[b.Block], new: Sequence[b.Block]) -> tuple[b.Block, ...]:
    """Merges two versions of a document's blocks.

    Sections are matched first, so that no paragraph is compared with one under another heading.
    """
    sections = paired(_sections(old), _sections(new), lambda section: _key(section[0]), _likeness)
    return tuple(block for before, after in sections for block in _merge(before or (), after or (), _block))


def mark_whole(element: E, change: Change) -> E:
    """Marks an element, and all within it, as inserted or deleted."""
    each: Any = element
    fields: dict[str, object] = {"change": change}
    for name in ("text", "caption"):
        if hasattr(each, name):
            fields[name] = marked(getattr(each, name), change)
    for name in ("items", "head", "rows", "notes"):
        if hasattr(each, name):
            fields[name] = tuple(mark_whole(inner, change) for inner in getattr(each, name))
    if isinstance(element, b.TableRow):
        fields["cells"] = tuple(replace(cell, text=marked(cell.text, change)) for cell in element.cells)
    return replace(element, **fields)  # type: ignore[arg-type]


def _only(old: T | None, new: T | None) -> tuple[T, Change]:
    if new is not None:
        return new, "inserted"
    assert old is not None
    return old, "deleted"


def _sections(blocks: Sequence[b.Block]) -> list[list[b.Block]]:
    sections: list[list[b.Block]] = []
    for block in blocks:
        if not sections or block.anchor or isinstance(block, b.Heading):
            sections.append([])
        sections[-1].append(block)
    return sections


def _merge(old: Sequence[E], new: Sequence[E], both: Callable[[E, E], E]) -> Iterator[E]:
    def likeness(before: E, after: E) -> float:
        if _shape(before) != _shape(after) or isinstance(before, b.Image) or _subject(before) != _subject(after):
            return 0
        if after.change:  # it is already known to be new
            return 0
        # Tables, lists and headings pair up even with no words in common, if nothing better offers.
        least = 0.01 if isinstance(before, b.Table | b.Listing | b.Heading) else 0
        return _likeness([before], [after]) or least

    for before, after in paired(old, new, lambda element: (_shape(element), _key(element), element.change), likeness):
        if before is None or after is None:
            yield mark_whole(*_only(before, after))
        else:
            yield after if before == after else both(before, after)


def _shape(element: b.Element) -> Hashable:
    """What two elements must share for one to be shown as an edit of the other."""
    match element:
        case b.Heading():
            return "heading", element.level
        case b.Paragraph():
            return "paragraph", element.style
        case b.ListItem():
            return element.depth, element.continues, element.number is None
        case b.TableRow():
            return element.kind, tuple(cell.span for cell in element.cells)
        case b.Table():
            return "table", len(element.columns), bool(element.caption)
        case b.Listing() | b.DisplayedFormula():
            return type(element).__name__
        case b.Image() | b.BarChart() | b.LineChart() | b.OutsidePage() | b.Address() | b.Contents():
            return element  # these are only ever replaced whole
    raise TypeError(f"{type(element).__name__} is not an element of the document tree")


def _subject(element: b.Element) -> str | None:
    """The document that a row is about, if it opens with a link to one."""
    opening = element.cells[0].text if isinstance(element, b.TableRow) and element.cells else ()
    return opening[0].link if len(opening) == 1 else None


def _key(element: b.Element) -> Hashable:
    return (
        element.anchor or _subject(element) or tuple(plain(runs) for each in _within(element) for runs in b.texts(each))
    )


def _within(element: Any) -> Iterator[b.Element]:
    return b.elements((element,))


def _likeness(old: Sequence[b.Element], new: Sequence[b.Element]) -> float:
    """The share of words in common, or 0 if it is too small for a word-by-word comparison to be readable."""
    before, after = (
        _words(" ".join([run.text for top in side for each in _within(top) for runs in b.texts(each) for run in runs]))
        for side in (old, new)
    )
    share = 2 * (before & after).total() / (before.total() + after.total() or 1)
    return share if share >= _ALIKE else 0


@lru_cache(maxsize=2048)
def _words(words: str) -> Counter[str]:
    return Counter(re.findall(r"[^\W\d]+|\d", re.sub(r"\d[\d.,]*", "0", words.lower())))


def _block(old: Any, new: Any) -> Any:
    match new:
        case b.Listing():
            return replace(new, items=tuple(_merge(old.items, new.items, _block)))
        case b.Table():
            head, rows, notes = (
                tuple(_merge(getattr(old, n), getattr(new, n), _block)) for n in ("head", "rows", "notes")
            )
            return replace(new, head=head, rows=rows, notes=notes, caption=mark_text(old.caption, new.caption))
        case b.TableRow():
            cells = zip(old.cells, new.cells, strict=True)
            return replace(new, cells=tuple(replace(now, text=mark_text(was.text, now.text)) for was, now in cells))
        case b.Heading() | b.Paragraph() | b.ListItem() | b.DisplayedFormula():
            return replace(new, text=mark_text(old.text, new.text))
    raise TypeError(f"edits cannot be marked within a {type(new).__name__}")
