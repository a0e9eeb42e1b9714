"""Picks out the figures in an issued document, each with the schedule under whose heading it stands."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from tariff_pub.importers.handbook.outline import named_document, ranks_below
from tariff_pub.intake.documents.passages import MARKER, UNSTYLED_LEVEL, Extract, Passage
from tariff_pub.intake.values.mentions import Mention, decimal_mark_of, mentions
from tariff_pub.measures.values import places_of
from tariff_pub.model.edition import Edition

_CITATION = re.compile(
    r"(?:section|clause|article|paragraph|note|part|schedule|item|regulation|version|rule|§|\bs\.)s? ?"
    r"(?:[\d.]+,? (?:and |or |to )?)*$",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class Sighting:
    """`is_figure` is false for what may be a date, a count or a clause number. `document` is "" if unknown."""

    mention: Mention
    passage: Passage
    document: str
    is_figure: bool


def sightings(extract: Extract, edition: Edition) -> Iterator[Sighting]:
    """The numbers in an issued document, each with the schedule or rider that it stands under."""
    mark = decimal_mark_of(passage.text for passage in extract.passages)
    titles = {each.heading.casefold(): each.id for each in edition.printed}
    document, level = "", UNSTYLED_LEVEL
    for passage, following in zip(extract.passages, [*extract.passages[1:], None], strict=True):
        opened = _document_opened(passage, edition, titles)
        # Text from a scan has heading levels that mean little.
        if opened and (extract.places == "line" or not ranks_below(opened[1], level, extract)):
            document, level = opened
        for index, cell in enumerate(passage.cells):
            # A number at the end of a line may have its unit at the start of the next.
            wraps = following and following.continues and following.kind == passage.kind == "paragraph"
            text = f"{cell} {following.text}" if wraps and following else cell
            for mention in mentions(text, mark):
                if mention.start < len(cell):
                    yield Sighting(mention, passage, document, _is_figure(mention, cell, index, passage))


def _document_opened(passage: Passage, edition: Edition, titles: dict[str, str]) -> tuple[str, int] | None:
    """The id of the document that a heading names, or "" if the edition lacks it; and the heading's level."""
    if passage.kind == "heading" and passage.text.casefold() in titles:
        return titles[passage.text.casefold()], passage.level
    if named := named_document(passage):
        found = edition.find(f"{named.word} {named.code}")
        return found.id if found else "", named.level
    return None


def _is_figure(mention: Mention, cell: str, column: int, passage: Passage) -> bool:
    if mention.unit.numerator:
        return True
    in_table = passage.kind == "row" and column > 0 and mention.text == cell
    numbered = mention.start == 0 and column == 0 and (MARKER.match(f"{passage.text} ") or passage.kind == "heading")
    if numbered or passage.kind == "margin" or _CITATION.search(cell[max(0, mention.start - 60) : mention.start]):
        return False
    return places_of(mention.number) > (0 if in_table else 1)
