"""Picks out the figures in an issued document, each with the schedule under whose heading it stands."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from tariff_pub.importers.handbook.charges.charge_words import unnumbered
from tariff_pub.importers.handbook.charges.price_units import measure_in
from tariff_pub.importers.handbook.starts import named_document, ranks_below
from tariff_pub.importers.verify.sentences import REACH, Phrase, phrase_of
from tariff_pub.intake.documents.passages import MARKER, UNSTYLED_LEVEL, Extract, Passage, heading_over
from tariff_pub.intake.values.mentions import Mention, decimal_mark_of, mentions, only_unit, unit_in
from tariff_pub.measures.units import Unit
from tariff_pub.measures.values import places_of
from tariff_pub.model.edition import Edition

_OPENS_WITH_FIGURE = re.compile(r"[-−–($£€ ]*\.?\d[\d.,]*\)?(?: ?\S{1,12}){0,3}$")
_ROWS_ABOVE = 12
_CITATION = re.compile(
    r"(?:section|clause|article|paragraph|note|part|schedule|item|regulation|version|rule|§|\bs\.)s? ?"
    r"(?:[\d.]+,? (?:and |or |to )?)*$",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class CellPlace:
    """The words that tell which figure a table's cell holds, and the unit that they state.

    `above` are the section's heading and the rows with no figure that came before, nearest last.
    """

    label: str
    column: str
    above: tuple[str, ...]
    unit: Unit | None
    alone: bool  # no other cell of its row holds a figure


@dataclass(frozen=True, slots=True)
class Sighting:
    """`is_figure` is false for what may be a date, a count or a clause number. `document` is "" if unknown."""

    mention: Mention
    passage: Passage
    document: str
    is_figure: bool
    cell: CellPlace | None = None  # for a number that fills a table's cell
    phrase: Phrase | None = None  # for a figure in a paragraph


def sightings(extract: Extract, edition: Edition) -> Iterator[Sighting]:
    """The numbers in an issued document, each with the schedule or rider that it stands under."""
    mark = decimal_mark_of(passage.text for passage in extract.passages)
    titles = {each.heading.casefold(): each.id for each in edition.printed}
    document, level = "", UNSTYLED_LEVEL
    table = _TableWords()
    earlier = ""
    for passage, following in zip(extract.passages, [*extract.passages[1:], None], strict=True):
        opened = _document_opened(passage, edition, titles)
        # Text from a scan has heading levels that mean little.
        if opened and (extract.places == "line" or not ranks_below(opened[1], level, extract)):
            document, level = opened
        table.read(passage)
        earlier = earlier[-REACH:] if passage.continues else ""
        for index, cell in enumerate(passage.cells):
            # A number at the end of a line may have its unit at the start of the next.
            wraps = following and following.continues and following.kind == passage.kind == "paragraph"
            text = f"{cell} {following.text}" if wraps and following else cell
            for mention in mentions(text, mark):
                if mention.start < len(cell):
                    place = table.place(passage, index) if mention.start == 0 else None
                    is_figure = _is_figure(mention, cell, index, passage)
                    phrase = phrase_of(mention, text, earlier) if is_figure and passage.kind == "paragraph" else None
                    yield Sighting(mention, passage, document, is_figure, place, phrase)
        earlier = f"{earlier} {passage.text}" if passage.kind == "paragraph" else ""


class _TableWords:
    """Keeps the headings and the unpriced rows that the next rows stand under."""

    def __init__(self) -> None:
        self.above: list[str] = []
        self.heads: list[Passage] = []
        self.in_head = False

    def read(self, passage: Passage) -> None:
        if passage.kind == "margin":
            return
        was_in_head, self.in_head = self.in_head, False
        if any(_OPENS_WITH_FIGURE.match(cell) or only_unit(cell) for cell in passage.cells[1:]):
            return
        if passage.kind == "heading" and passage.level < UNSTYLED_LEVEL:
            self.above, self.heads = [], []
        if passage.kind == "row" and any(passage.cells[1:]):
            self.heads, self.in_head = [*self.heads[-3:], passage] if was_in_head else [passage], True
        else:
            self.above = [*self.above[-_ROWS_ABOVE:], passage.text[:200]]

    def place(self, passage: Passage, index: int) -> CellPlace | None:
        if passage.kind != "row" or not index:
            return None
        words = [cell for cell in passage.cells[:index] if cell and not only_unit(cell)]
        label = " ".join([*words[:1], *(cell for cell in words[1:] if not _OPENS_WITH_FIGURE.match(cell))])
        column = " ".join(heading_over(head, passage, index) for head in self.heads)
        beside = {unit for cell in passage.cells if (unit := only_unit(cell))}
        unit = beside.pop() if len(beside) == 1 else None if beside else unit_in(column) or unit_in(label)
        unit = unit or (None if beside else _unit_ending(label))
        alone = sum(bool(_OPENS_WITH_FIGURE.match(cell)) for cell in passage.cells[1:]) < 2
        return CellPlace(label, column, tuple(self.above), unit, alone)


def _unit_ending(label: str) -> Unit | None:
    """The "per day" of "Basic charge per day". In "First 100 therms per month", the month is the block's."""
    name, per, rest = unnumbered(label).partition(" per ")
    return None if not per or measure_in(name) else only_unit(f"per {rest}")


def _document_opened(passage: Passage, edition: Edition, titles: dict[str, str]) -> tuple[str, int] | None:
    """The id of the document that a heading names, or "" if the edition lacks it; and the heading's level."""
    if passage.kind == "heading" and passage.text.casefold() in titles:
        return titles[passage.text.casefold()], passage.level
    if named := named_document(passage):
        found = edition.find(f"{named.name.word} {named.name.code}")
        # A code that several schedules share does not tell which one follows.
        shared = found and sum((each.code, each.kind) == (found.code, found.kind) for each in edition.printed) > 1
        return found.id if found and not shared else "", named.level
    return None


def _is_figure(mention: Mention, cell: str, column: int, passage: Passage) -> bool:
    if mention.unit.numerator:
        return True
    in_table = passage.kind == "row" and column > 0 and mention.text == cell
    numbered = mention.start == 0 and column == 0 and (MARKER.match(f"{passage.text} ") or passage.kind == "heading")
    if numbered or passage.kind == "margin" or _CITATION.search(cell[max(0, mention.start - 60) : mention.start]):
        return False
    return places_of(mention.number) > (0 if in_table else 1)
