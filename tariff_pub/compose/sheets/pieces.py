"""Cuts a document into the pieces between which a sheet may break, and puts pieces together again."""

import re
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby
from typing import Any

from tariff_pub.compose.redline.pairing import paired
from tariff_pub.doctree import blocks as b
from tariff_pub.doctree.text import Text, plain, text
from tariff_pub.model.sheets import SheetStart

_WORD = re.compile(r"[^ \n]+")
_ALIKE = 0.45


@dataclass(frozen=True, eq=False)
class Piece:
    """A heading, a paragraph, one item of a list or one row of a table; or some of a paragraph's or an item's words.

    `element` is the piece itself, and `block` the whole that it is from. A sheet that opens with it repeats `title`,
    the heading that it stands under, and `above`, the rows that it is indented under.
    """

    element: Any
    block: b.Block
    start: SheetStart
    title: Text = ()
    above: tuple[b.TableRow, ...] = ()

    @cached_property
    def words(self) -> tuple[str, ...]:
        """Its words in order. A picture has its description."""
        if isinstance(self.element, b.Image):
            return tuple(self.element.alt.split())
        return tuple(_WORD.findall(" ".join(map(plain, b.texts(self.element)))))

    @cached_property
    def key(self) -> Hashable:
        """What it shares with itself in another edition: a rate's row is known by its charge, and all else by words."""
        return (self.is_row and self.element.anchor) or (type(self.element).__name__, self.words)

    @cached_property
    def vocabulary(self) -> Counter[str]:
        """Its words, to tell how like another piece it is."""
        return Counter(word.lower().strip(".,;:()") for word in self.words)

    @property
    def is_row(self) -> bool:
        """Whether it is a row of a table."""
        return isinstance(self.element, b.TableRow)

    @property
    def is_prose(self) -> bool:
        """Whether it is running text, in which a sheet may break between words."""
        return isinstance(self.element, b.Paragraph | b.ListItem) and not isinstance(self.block, b.Table)

    @property
    def leads(self) -> bool:
        """Whether it only introduces what follows."""
        return isinstance(self.element, b.Heading) or (self.is_row and self.element.leads)

    def with_element(self, **changes: Any) -> "Piece":
        """The same piece, with these fields of its element changed."""
        return replace(self, element=replace(self.element, **changes))

    def split(self, word: int) -> tuple["Piece", "Piece"]:
        """The words before the one numbered `word`, and the rest. The space between goes with the first."""
        runs = self.element.text
        offset = [*_WORD.finditer(plain(runs))][word].start()
        first, rest = [], []
        for run in runs:
            first.append(run.with_text(run.text[: max(offset, 0)]))
            rest.append(run.with_text(run.text[max(offset, 0) :]))
            offset -= len(run.text)
        tail = self.with_element(text=text(*rest), anchor="")
        tail = tail.with_element(continues=True) if isinstance(self.element, b.ListItem) else tail
        start = self.start._replace(word=self.start.word + word)
        return self.with_element(text=text(*first)), replace(tail, start=start)


def pieces_of(blocks: Iterable[b.Block]) -> list[Piece]:
    """Every piece, in reading order. A block with an anchor opens a section."""
    pieces: list[Piece] = []
    section, paragraph = "", 0
    title: Text = ()
    for block in blocks:
        if block.anchor:
            section, paragraph = block.anchor, 0
        if isinstance(block, b.Heading):
            title = ()
        leading: list[b.TableRow] = []
        for row, element in enumerate(members_of(block)):
            if isinstance(element, b.TableRow):
                leading = [each for each in leading if each.indent < element.indent]
            else:
                leading = []
            pieces.append(Piece(element, block, SheetStart(section, paragraph, row), title, tuple(leading)))
            if isinstance(element, b.TableRow) and element.leads:
                leading.append(element)
        if isinstance(block, b.Heading) and block.level > 1:
            title = block.text
        paragraph += 1
    return pieces


def blocks_of(pieces: Iterable[Piece]) -> tuple[b.Block, ...]:
    """The blocks that a run of pieces makes. Part of a table has the table's head."""
    return tuple(_block([*group]) for _, group in groupby(pieces, lambda piece: piece.start[:2]))


def counterparts(old: Sequence[Piece], new: Sequence[Piece]) -> Iterator[tuple[Piece | None, Piece | None]]:
    """Each old piece with what it became, in order. One that came or went has None."""
    # What is the same at either end is set aside first, lest a repeated paragraph be matched with its twin.
    shorter = min(len(old), len(new))
    head = next((at for at in range(shorter) if old[at].key != new[at].key), shorter)
    tail = next((at for at in range(shorter - head) if old[-1 - at].key != new[-1 - at].key), shorter - head)
    yield from zip(old[:head], new[:head], strict=True)
    yield from paired(old[head : len(old) - tail], new[head : len(new) - tail], lambda piece: piece.key, _likeness)
    yield from zip(old[len(old) - tail :], new[len(new) - tail :], strict=True)


def as_printed(element: Any) -> Hashable:
    """All that a reader sees of an element, and none of its anchors, links or margin symbols."""
    words = tuple(
        text(*(replace(run, link=None) for run in runs[:-1]), *_last(runs)) if runs else () for runs in b.texts(element)
    )
    match element:
        case b.Listing():
            return tuple(map(as_printed, element.items))
        case b.Table():
            members = (tuple(map(as_printed, each)) for each in (element.head, element.rows, element.notes))
            return words, *members
        case b.TableRow():
            return words, element.kind, tuple((cell.span, cell.indent) for cell in element.cells)
        case b.ListItem():
            return words, element.depth, element.number, element.continues
        case b.Image():
            return element.data
    return type(element).__name__, words, getattr(element, "level", None), getattr(element, "style", None)


def _last(runs: Text) -> Text:
    return (replace(runs[-1], text=runs[-1].text.rstrip(" \n"), link=None),)


def members_of(block: b.Block) -> Sequence[b.Element]:
    """The pieces of one block: a list's items, a table's rows and notes, or else the block itself."""
    if isinstance(block, b.Listing):
        return block.items
    return (*block.rows, *block.notes) if isinstance(block, b.Table) and (block.rows or block.notes) else (block,)


def _block(pieces: list[Piece]) -> b.Block:
    first = pieces[0]
    members = [_rejoined([*group]) for _, group in groupby(pieces, lambda piece: piece.start.row)]
    resumes = bool(first.start.row or first.start.word)
    whole = replace(first.block, anchor="") if resumes else first.block
    if isinstance(whole, b.Listing):
        return replace(whole, items=tuple(members), resumes=resumes or whole.resumes)
    if isinstance(whole, b.Table) and not isinstance(first.element, b.Table):
        rows = tuple(each for each in members if isinstance(each, b.TableRow))
        table = replace(whole, rows=rows, notes=tuple(members[len(rows) :]))
        return replace(table, head=(), caption=()) if resumes and not rows else table
    block: b.Block = members[0]
    return block


def _rejoined(parts: list[Piece]) -> Any:
    first = parts[0].element
    return replace(first, text=text(*(each.element.text for each in parts))) if len(parts) > 1 else first


def _likeness(old: Piece, new: Piece) -> float:
    if type(old.element) is not type(new.element):
        return 0
    if old.element.anchor and old.element.anchor == new.element.anchor:
        return 1
    if old.is_row and old.element.anchor and new.element.anchor:  # two charges, however alike
        return float(old.words == new.words)
    share = 2 * (old.vocabulary & new.vocabulary).total() / (len(old.words) + len(new.words) or 1)
    return share if share >= _ALIKE else 0
