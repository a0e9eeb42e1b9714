"""Joins a file's lines into paragraphs, and makes table rows of the lines that are a label and a price."""

import re
from dataclasses import replace

from tariff_pub.intake.documents.passages import UNSTYLED_LEVEL, Extract, Passage
from tariff_pub.intake.values.mentions import mentions

_LONGEST_LABEL = 140
_CONTENTS = re.compile("(table of )?contents", re.IGNORECASE)


def whole_paragraphs(extract: Extract) -> list[Passage]:
    """The passages, with those that a line or page break split joined up again."""
    paged = extract.places == "page"
    joined: list[Passage] = []
    last = -1  # a sentence may run on past a page's foot and head
    for passage in extract.passages:
        if passage.kind == "margin":
            joined.append(passage)
        elif last >= 0 and (whole := _joined(joined[last], passage, paged)):
            joined[last] = whole
        else:
            last = len(joined)
            joined.append(passage)
    rows = [_price_line(each) or each for each in joined]
    return _without_contents(_with_subheadings(rows) if paged else rows)


def _joined(above: Passage, line: Passage, paged: bool) -> Passage | None:
    if not line.continues:
        return None
    runs_on = line.cells[0][:1].islower()
    if above.kind == line.kind == "heading" and paged and above.level == line.level:
        return replace(above, cells=(f"{above.text} {line.text}",))
    if above.kind == line.kind == "paragraph" and (runs_on or not (_price_line(above) or _price_line(line))):
        glue = "" if paged and re.search(r"\w-$", above.text) else " "
        return replace(above, cells=(f"{above.text}{glue}{line.text}",))
    if paged and (above.kind, line.kind) == ("row", "paragraph"):  # a label that wraps within its cell
        return (
            replace(above, cells=(f"{above.cells[0]} {line.text}", *above.cells[1:])) if _wraps(above, line) else None
        )
    return None


def _wraps(row: Passage, line: Passage) -> bool:
    return line.text[:1].islower() or line.text.startswith("(") or row.cells[0].count("(") > row.cells[0].count(")")


def _price_line(passage: Passage) -> Passage | None:
    text = passage.text
    if passage.kind != "paragraph" or len(text) > 2 * _LONGEST_LABEL:
        return None
    prices = [each for each in mentions(text) if each.is_price]
    if len(prices) != 1 or prices[0].end < len(text) or prices[0].start > _LONGEST_LABEL:
        return None
    label = text[: prices[0].start].removeprefix("• ").rstrip(" :–—")
    return replace(passage, kind="row", cells=(label, prices[0].text), continues=True)


def _with_subheadings(passages: list[Passage]) -> list[Passage]:
    """In a PDF, a table row with one cell looks like a short paragraph between two rows."""
    for index in range(1, len(passages) - 1):
        above, line, below = passages[index - 1 : index + 2]
        minor = line.kind == "paragraph" or (line.kind == "heading" and line.level == UNSTYLED_LEVEL)
        if minor and above.kind == "row" and len(line.text) < _LONGEST_LABEL and not line.text.endswith((".", ":")):
            after = passages[index + 2 : index + 3]
            if below.kind == "row" or (
                len(below.text) < 60 and after and after[0].kind == "row" and below.kind != "heading"
            ):
                passages[index] = replace(line, kind="row", continues=True)
    return passages


def _without_contents(passages: list[Passage]) -> list[Passage]:
    """Marks a table of contents as margin: the handbook will make its own."""
    listing = False
    for index, passage in enumerate(passages):
        heads_it = passage.kind == "heading" and bool(_CONTENTS.fullmatch(passage.text))
        listed = passage.kind == "margin" or (passage.kind == "row" and passage.cells[-1].isdigit())
        listing = heads_it or (listing and listed)
        if listing:
            passages[index] = replace(passage, kind="margin")
    return passages
