"""Puts a symbol beside each change in a marked document. Increases and reductions come from the figures themselves."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from itertools import groupby
from typing import TypeVar, assert_never

from tariff_pub.compose.handbook.document_blocks import Composed
from tariff_pub.doctree import blocks as b
from tariff_pub.doctree.style import Symbols
from tariff_pub.doctree.text import Text
from tariff_pub.measures.values import UNKNOWN
from tariff_pub.model.charge import Figure
from tariff_pub.model.edition import Edition

E = TypeVar("E", bound=b.Element)
_ORDER = ("increase", "reduction", "new", "discontinued", "text")


def is_known_change(element: b.Element, old: Edition, new: Edition) -> bool:
    """Whether it surely changed, rather than only gaining or losing a figure that is not on record."""
    edits = ("".join(run.text for run in edit) for edit in _edits(element))
    unsure = [str(UNKNOWN) in edit for edit in edits]
    if element.change is not None or not all(unsure):
        return True
    # Where every figure is on record, those words are the writer's own.
    return bool(unsure) and all(each.value != UNKNOWN for edition in (old, new) for each in edition.figures.values())


def _edits(element: b.Element) -> Iterator[Text]:
    """Each unbroken stretch of marked runs."""
    for runs in b.texts(element):
        yield from (tuple(edit) for changed, edit in groupby(runs, lambda run: run.change is not None) if changed)


class Margin:
    """Chooses the margin symbols of a redline.

    For one document, composed from each edition. `before` or `after` is None where that edition lacks it.
    """

    def __init__(
        self, old: Edition, new: Edition, before: Composed | None, after: Composed | None, symbols: Symbols
    ) -> None:
        self.old, self.new, self.symbols = old, new, symbols
        self.was, self.now = (each.figures if each else {} for each in (before, after))
        self.old_anchors, self.new_anchors = (
            {element.anchor for element in b.elements(each.blocks if each else ()) if element.anchor}
            for each in (before, after)
        )

    def annotate(self, blocks: tuple[b.Block, ...]) -> tuple[b.Block, ...]:
        """Gives each changed element of a marked document its symbol.

        A section that came or went whole has one symbol, at its start. A rewritten passage is a change of text.
        """
        annotated: list[b.Block] = []
        whole = None
        for block in blocks:
            opens = bool(block.anchor) or isinstance(block, b.Heading)
            if block.change != whole or opens:
                whole = block.change if opens else None
                kind = self._section_kind(block) if whole else "text"
            else:
                kind = "" if whole else "text"
            annotated.append(self._block(block, kind))
        return tuple(annotated)

    def _section_kind(self, block: b.Block) -> str:
        if block.anchor in self.old_anchors & self.new_anchors:
            return "text"  # it moved
        return "new" if block.change == "inserted" else "discontinued"

    def _block(self, block: b.Block, kind: str) -> b.Block:
        match block:
            case b.Listing():
                block = replace(
                    block, items=tuple(self._with(item, self._prose_kinds(item, kind)) for item in block.items)
                )
            case b.Table():
                head = tuple(self._with(row, set() if block.change else {kind}) for row in block.head)
                rows = tuple(self._with(row, set(self._row_kinds(row, block, kind))) for row in block.rows)
                block = replace(
                    block, head=head, rows=rows, notes=tuple(self._with(note, {kind}) for note in block.notes)
                )
            case (
                b.Heading()
                | b.Paragraph()
                | b.DisplayedFormula()
                | b.Image()
                | b.BarChart()
                | b.LineChart()
                | b.OutsidePage()
                | b.Address()
                | b.Contents()
            ):
                return self._with(block, self._prose_kinds(block, kind))
            case _:
                assert_never(block)
        return self._with(block, set())

    def _with(self, element: E, kinds: set[str]) -> E:
        """Links lead to what stands now, so a deleted element gives up its anchor."""
        if not b.is_changed(element):
            return element
        known = kinds if is_known_change(element, self.old, self.new) else set()
        symbol = ",".join(getattr(self.symbols, kind)[0] for kind in _ORDER if kind in known)
        return replace(element, symbol=symbol, anchor="" if element.change == "deleted" else element.anchor)

    def _prose_kinds(self, element: b.Element, kind: str) -> set[str]:
        """A rate that the words quote rose or fell there too."""
        if element.change:
            return {kind}
        quoted = (tuple(run.text.strip(" $%()") for run in edit) for edit in _edits(element))
        return {self._moves.get(digits, kind) for digits in quoted}

    def movement(self, before: str, after: str) -> str:
        """Gives "increase" or "reduction" if a rate went from the one figure to the other."""
        kind = self._moves.get((before, after), "text")
        return "" if kind == "text" else kind

    @cached_property
    def _moves(self) -> dict[tuple[str, ...], str]:
        """How a figure changed, by its digits before and after. Where figures that share those differ, it is text."""
        moves: dict[tuple[str, ...], str] = {}
        for figure in self.new.figures.values():
            if (earlier := self.old.figures.get(figure.id)) and (kind := self._figure_kind(figure)):
                digits = str(earlier.value).strip("()"), str(figure.value).strip("()")
                moves[digits] = kind if moves.get(digits, kind) == kind else "text"
        return moves

    def _row_kinds(self, row: b.TableRow, table: b.Table, kind: str) -> Iterator[str]:
        was = () if row.change == "inserted" else self.was.get(row.anchor, ())
        now = () if row.change == "deleted" else self.now.get(row.anchor, ())
        if not was + now:
            if not (row.change and row.leads):  # the rows under a new or deleted heading carry the symbol
                yield kind
            return
        if any(figure.id not in self.new.figures for figure in was):
            yield "discontinued"
        yield from map(self._figure_kind, now)
        words = [cell for cell, align in zip(row.cells, table.columns, strict=False) if align != "decimal"]
        if not row.change and any(run.change for cell in words for run in cell.text):
            yield "text"

    def _figure_kind(self, figure: Figure) -> str:
        """Nothing is claimed about a figure that either edition does not have on record."""
        earlier = self.old.figures.get(figure.id)
        if earlier is None:
            return "new"
        values = earlier.value, figure.value
        if (values[0] == values[1] and earlier.unit == figure.unit) or any(each.kind == "unknown" for each in values):
            return ""
        charge = self.new.documents[figure.document].charges[figure.charge]
        if charge.kind == "figure" or earlier.unit != figure.unit or any(each.kind == "see" for each in values):
            return "text"
        rise = ((figure.value.amount or 0) - (earlier.value.amount or 0)) * (-1 if charge.credit else 1)
        return "increase" if rise > 0 else "reduction" if rise < 0 else "text"
