"""Shows where text has left a sheet. Beside a neighbour, its symbol would say that the neighbour had gone."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from tariff_pub.compose.sheets.pieces import members_of
from tariff_pub.doctree import blocks as b
from tariff_pub.doctree.text import text

_BLANK = text("\N{NO-BREAK SPACE}")


class Gap(NamedTuple):
    """The place of text that was discontinued or moved away: `after` so many of the sheet's pieces."""

    after: int
    symbol: str


def with_gaps(blocks: Sequence[b.Block], gaps: Sequence[Gap]) -> tuple[b.Block, ...]:
    """Puts each gap's symbol beside the text that is struck out there, or else on a blank line of its own."""
    if not gaps:
        return tuple(blocks)
    waiting, passed = _symbols_by_place(blocks, gaps), 0
    shown: list[b.Block] = []
    for block in blocks:
        members: list[Any] = []
        for member in members_of(block):
            symbol = waiting.pop(passed, "")
            if member.change == "deleted":
                members.append(replace(member, symbol=symbol))
                continue
            if symbol and members:
                members.append(_blank_after(members[-1], symbol))
            elif symbol:
                shown.append(b.Paragraph(_BLANK, symbol=symbol))
            members.append(member)
            passed += 1
        shown.append(_with_members(block, members))
    return (*shown, *(b.Paragraph(_BLANK, symbol=symbol) for symbol in waiting.values()))


def _symbols_by_place(blocks: Sequence[b.Block], gaps: Sequence[Gap]) -> dict[int, str]:
    """A marked sheet strikes old text out ahead of the new text that pushed it off, so its symbol goes back there."""
    standing: list[b.Element] = []
    struck = set()
    for member in (each for block in blocks for each in members_of(block)):
        if member.change == "deleted":
            struck.add(len(standing))
        else:
            standing.append(member)
    symbols: dict[int, str] = {}
    for gap in gaps:
        at = gap.after
        while at and at not in struck and standing[at - 1].change == "inserted":
            at -= 1
        at = at if at in struck else gap.after
        symbols[at] = ",".join(dict.fromkeys(f"{symbols.get(at, gap.symbol)},{gap.symbol}".split(",")))
    return symbols


def _blank_after(member: b.Element, symbol: str) -> b.Element:
    """A blank line within a table, a list or a table's notes."""
    if isinstance(member, b.TableRow):
        return b.TableRow((b.TableCell(_BLANK),), symbol=symbol)
    if isinstance(member, b.ListItem):
        return b.ListItem(_BLANK, member.depth, continues=True, symbol=symbol)
    return b.Paragraph(_BLANK, symbol=symbol)


def _with_members(block: b.Block, members: list[Any]) -> b.Block:
    if isinstance(block, b.Listing):
        return replace(block, items=tuple(members))
    if isinstance(block, b.Table) and (block.rows or block.notes):
        rows = tuple(each for each in members if isinstance(each, b.TableRow))
        return replace(block, rows=rows, notes=tuple(members[len(rows) :]))
    only: b.Block = members[0]
    return only
