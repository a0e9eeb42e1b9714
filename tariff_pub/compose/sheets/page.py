"""All that one sheet prints, as it is stored in the record and as a part of a publication."""

import re
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from tariff_pub.compose.sheets.pieces import Piece, as_printed, blocks_of
from tariff_pub.doctree import blocks as b
from tariff_pub.doctree.publication import FixedPage, Panel
from tariff_pub.doctree.stored import element_from, stored_element, stored_text, text_from
from tariff_pub.doctree.style import POINTS_PER_MM
from tariff_pub.doctree.text import Run, Text, plain, text
from tariff_pub.model.sheets import Scheme, SchemeColumn, Sheet

FIELD = re.compile(r"\{(\w+)\}")


@dataclass(frozen=True, slots=True)
class SheetText:
    """What stands between a sheet's head and foot. Only `blocks` are the document's own text.

    `lead` says what is continued, or that the sheet is reserved. `repeated` rows open the first table again.
    `notes` explain its margin symbols.
    """

    blocks: tuple[b.Block, ...] = ()
    lead: tuple[b.Block, ...] = ()
    repeated: tuple[b.TableRow, ...] = ()
    notes: tuple[b.Block, ...] = ()

    @property
    def printed(self) -> tuple[b.Block, ...]:
        """The blocks of the page."""
        blocks = list(self.blocks)
        if self.repeated and isinstance(table := blocks[0], b.Table):
            blocks[0] = replace(table, rows=(*self.repeated, *table.rows))
        return (*self.lead, *blocks, *self.notes)

    @property
    def wording(self) -> Hashable:
        """What must stay the same if the sheet is to keep its revision."""
        return tuple(map(as_printed, (*self.lead, *self.repeated, *self.blocks)))


def sheet_text(pieces: Sequence[Piece], heading: str, scheme: Scheme, opens: bool) -> SheetText:
    """The text of a sheet that holds these pieces of a document, and perhaps `opens` it."""
    if not pieces:
        return SheetText(lead=(b.Paragraph(text(scheme.reserved), "subtitle"),))
    lead = []
    if not opens:
        lead.append(b.Paragraph(text(Run(filled(scheme.continued, {"title": heading}), bold=True)), "lead"))
    if pieces[0].title:
        lead.append(b.Paragraph(text(filled(scheme.continued, {"title": plain(pieces[0].title)})), "caption"))
    return SheetText(blocks_of(pieces), tuple(lead), tuple(replace(row, anchor="") for row in pieces[0].above))


def filled(phrase: str, fields: Mapping[str, object]) -> str:
    """A scheme's phrase with its fields filled in."""
    return FIELD.sub(lambda found: str(fields[found[1]]), phrase)


def panels(columns: Sequence[SchemeColumn], fields: Mapping[str, str]) -> tuple[Panel, ...]:
    """A head or a foot. A line is left out if one of its fields has nothing to say."""
    return tuple(
        Panel(
            tuple(text(*_runs(line, fields)) for line in column.lines if all(map(fields.get, FIELD.findall(line)))),
            column.align,
            round(column.width * POINTS_PER_MM, 1),
            round(column.height * POINTS_PER_MM, 1),
        )
        for column in columns
    )


def stored_frame(fixed: FixedPage) -> dict[str, Any]:
    """The head and the foot, for `Sheet.page`."""
    bands = {
        name: [
            {"lines": [*map(stored_text, each.lines)], "align": each.align, "width": each.width, "height": each.height}
            for each in band
        ]
        for name, band in (("head", fixed.head), ("foot", fixed.foot))
    }
    return {**bands, "small_print": stored_text(fixed.small_print)}


def stored_words(words: SheetText) -> dict[str, Any]:
    """The text, for `Sheet.page`."""
    return {name: [*map(stored_element, getattr(words, name))] for name in ("lead", "repeated", "blocks", "notes")}


def frame_of(sheet: Sheet) -> FixedPage:
    """A sheet's head and foot, as they were issued."""
    head, foot = (
        tuple(Panel(**each | {"lines": tuple(map(text_from, each["lines"]))}) for each in sheet.page[name])
        for name in ("head", "foot")
    )
    return FixedPage(sheet.label, head, foot, text_from(sheet.page["small_print"]))


def text_of(sheet: Sheet | None) -> SheetText:
    """A sheet's text, as it was issued. One that is only known to be on file has none."""
    page = sheet.page if sheet else {}
    return SheetText(
        *(tuple(map(element_from, page.get(name, ()))) for name in ("blocks", "lead", "repeated", "notes"))
    )


def _runs(line: str, fields: Mapping[str, str]) -> Iterator[Run]:
    """Bold stands between two pairs of stars. They are found before the fields are filled, so a value stays text."""
    for place, words in enumerate(line.split("**")):
        yield Run(filled(words, fields), bold=place % 2 == 1)


def note(symbol: str, words: str) -> Text:
    """What a margin symbol stands for on this sheet."""
    return text(Run(f"({symbol})", bold=True), f"\N{NO-BREAK SPACE}{words}")
