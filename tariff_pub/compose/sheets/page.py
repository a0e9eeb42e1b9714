"""All that one sheet prints, as it is stored in the record and as a part of a publication."""

import re
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from tariff_pub.compose.sheets.gaps import Gap, with_gaps
from tariff_pub.compose.sheets.pieces import Piece, as_printed, blocks_of
from tariff_pub.doctree import blocks as b
from tariff_pub.doctree.publication import FixedPage, Panel
from tariff_pub.doctree.stored import element_from, stored_element, stored_text, text_from
from tariff_pub.doctree.style import POINTS_PER_MM
from tariff_pub.doctree.text import Run, Text, plain, text
from tariff_pub.model.sheets import Scheme, SchemeColumn, Sheet

_PARTS = ("lead", "repeated", "blocks", "table_notes", "notes")
FIELD = re.compile(r"\{(\w+)\}")


@dataclass(frozen=True, slots=True)
class SheetText:
    """What stands between a sheet's head and foot. Only `blocks` are the document's own text.

    `lead` says what is continued, or that the sheet is reserved. `repeated` rows open the first table again, and
    `table_notes` close a last table that runs on. `notes` explain its margin symbols. `gaps` in the `body` show
    where text has left.
    """

    blocks: tuple[b.Block, ...] = ()
    lead: tuple[b.Block, ...] = ()
    repeated: tuple[b.TableRow, ...] = ()
    table_notes: tuple[b.Paragraph, ...] = ()
    notes: tuple[b.Block, ...] = ()
    gaps: tuple[Gap, ...] = ()

    @property
    def body(self) -> tuple[b.Block, ...]:
        """The document's own text, with what its tables repeat."""
        blocks = list(self.blocks)
        if self.repeated and isinstance(first := blocks[0], b.Table):
            blocks[0] = replace(first, rows=(*self.repeated, *first.rows))
        if self.table_notes and isinstance(last := blocks[-1], b.Table):
            blocks[-1] = replace(last, notes=self.table_notes)
        return tuple(blocks)

    @property
    def printed(self) -> tuple[b.Block, ...]:
        """The blocks of the page."""
        return (*self.lead, *with_gaps(self.body, self.gaps), *self.notes)

    @property
    def wording(self) -> Hashable:
        """What must stay the same if the sheet is to keep its revision."""
        return tuple(map(as_printed, (*self.lead, *self.repeated, *self.blocks, *self.table_notes)))


def sheet_text(pieces: Sequence[Piece], heading: str, scheme: Scheme, opens: bool) -> SheetText:
    """The text of a sheet that holds these pieces of a document, and perhaps `opens` it."""
    if not pieces:
        return SheetText(lead=(b.Paragraph(text(scheme.reserved), "subtitle"),))
    lead = []
    if not opens:
        lead.append(b.Paragraph(text(Run(filled(scheme.continued, {"title": heading}), bold=True)), "lead"))
    if pieces[0].title:
        lead.append(b.Paragraph(text(filled(scheme.continued, {"title": plain(pieces[0].title)})), "caption"))
    blocks, repeated = blocks_of(pieces), tuple(replace(row, anchor="") for row in pieces[0].above)
    return SheetText(blocks, tuple(lead), repeated, _notes_needed(pieces[-1].block, blocks[-1], repeated))


def _notes_needed(whole: b.Block, part: b.Block, repeated: Sequence[b.TableRow]) -> tuple[b.Paragraph, ...]:
    """A sheet is read alone, so part of a table has the notes that it refers to, and those that have no letter."""
    if not (isinstance(whole, b.Table) and isinstance(part, b.Table)) or part.notes:
        return ()
    runs = (run for each in (*b.elements([part]), *repeated) for words in b.texts(each) for run in words)
    marks = {mark for run in runs if run.script == "sup" for mark in run.text.split(",")}
    return tuple(each for each in whole.notes if each.text[0].script != "sup" or each.text[0].text in marks)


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
    gaps = {"gaps": [each._asdict() for each in words.gaps]}
    return {name: [*map(stored_element, getattr(words, name))] for name in _PARTS} | gaps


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
    parts = {name: tuple(map(element_from, page.get(name, ()))) for name in _PARTS}
    return SheetText(**parts, gaps=tuple(Gap(**each) for each in page.get("gaps", ())))


def _runs(line: str, fields: Mapping[str, str]) -> Iterator[Run]:
    """Bold stands between two pairs of stars. They are found before the fields are filled, so a value stays text."""
    for place, words in enumerate(line.split("**")):
        yield Run(filled(words, fields), bold=place % 2 == 1)


def note(symbol: str, words: str) -> Text:
    """What a margin symbol stands for on this sheet."""
    return text(Run(f"({symbol})", bold=True), f"\N{NO-BREAK SPACE}{words}")
