"""Joins a file's lines into paragraphs, makes rows of those that are a label and a price, and marks what is no text."""

import re
from collections.abc import Iterator
from dataclasses import replace

from tariff_pub.importers.handbook.charges.price_units import without_units
from tariff_pub.importers.handbook.titles import name_in_heading, titles_a_schedule
from tariff_pub.intake.documents.change_symbols import without_symbols
from tariff_pub.intake.documents.passages import MARKER, PRICE, UNSTYLED_LEVEL, Extract, Passage
from tariff_pub.intake.values.mentions import mentions

_LONGEST_LABEL = 140
_CONTENTS = re.compile(r"(?:table of |tariff |sheet )*(?:contents|index)(?: of .{1,50})?", re.IGNORECASE)
_WORD = r"(?:continued|cont['’]?d\.?|con['’]t\.?|cont\.)"
CONTINUED = re.compile(
    rf",? ?\((?:[^()]* [-–—] )?{_WORD}(?: (?:on|from) [^()]*)?\)|(?:^| [-–—]|,)? ?\b{_WORD}$", re.IGNORECASE
)
_CONTINUED_ON = re.compile(rf"{_WORD} (?:on|from) .{{1,40}}", re.IGNORECASE)
_SHEET_LINE = re.compile(
    r"(?:[A-Z\d][\w-]* ){0,12}(?:Revised|Original|REVISED|ORIGINAL) (?i:sheet|leaf|page)(?i: no\.?)? ?[\w.-]{1,10}"
    r"(?: Effective:? [\w ,./]{6,20})?|(?:Issued|ISSUED) (?i:by):? [^.]{1,100}"
)
# Programs that turn a PDF into a Word file leave the next row's label behind a price.
_RUN_ON_LABEL = re.compile(r"(\(?[$£€][\d.,]+\)?) ([A-Z][a-z]+ [A-Z].*)")
_RUN_ON_TITLE = re.compile(r"(.*[$£€][\d.,]+ ?(?:/|per) ?\w+) ([A-Z].*\))")


def whole_paragraphs(extract: Extract) -> list[Passage]:
    """The passages, with those that a line or page break split joined up again."""
    paged = extract.places == "page"
    joined: list[Passage] = []
    last = -1  # a sentence may run on past a page's foot and head
    for passage in (part for each in extract.passages for part in _parts(each, paged)):
        if passage.kind == "margin":
            joined.append(passage)
        elif last >= 0 and (whole := _joined(joined[last], passage, paged)):
            joined[last] = whole
        else:
            last = len(joined)
            joined.append(passage)
    rows = [_as_margin(each) or _price_line(each) or each for each in joined]
    return _without_contents(_with_subheadings(rows) if paged else rows)


def _parts(passage: Passage, paged: bool) -> Iterator[Passage]:
    """The passage without its change symbols, and split where it holds more than one line of the tariff."""
    if passage.kind == "margin":
        yield passage
        return
    # A line that is only "(continued)" is joined to its title first.
    if (
        passage.text.rstrip(":").endswith(")")
        and not CONTINUED.fullmatch(passage.text)
        and (margin := _as_margin(passage))
    ):
        yield margin
        return
    cells, symbols = (list(passage.cells), ()) if paged else without_symbols(passage.cells)
    passage = replace(passage, cells=tuple(cells))
    filled = [cell for cell in cells if cell]
    run_on = next(((i, match) for i, cell in enumerate(cells) if i and (match := _RUN_ON_LABEL.fullmatch(cell))), None)
    if passage.kind == "row" and run_on and not paged:
        index, match = run_on
        yield replace(passage, cells=(*cells[:index], match[1]), spans=())
        yield replace(passage, cells=(match[2], *(cells[index + 1 :] or [""])), spans=(), continues=True)
    elif passage.kind == "paragraph" and (title := _RUN_ON_TITLE.fullmatch(passage.text)) and name_in_heading(title[2]):
        yield replace(passage, cells=(title[1],))
        yield replace(passage, cells=(title[2],), continues=False)
    elif (passage.kind == "row" and len(filled) == 2 and (_hangs(filled) or (paged and _is_prose(filled)))) or (
        passage.kind == "row" and symbols and len(filled) == 1
    ):
        yield replace(passage, kind="paragraph", cells=(passage.text,), continues=False)
    elif filled:
        yield passage
    if symbols:
        yield Passage("margin", symbols, passage.place, role="symbol")


def _hangs(cells: list[str]) -> bool:
    """Whether the first of two cells is only the number of a clause."""
    return bool(MARKER.match(f"{cells[0]} ") and " " not in cells[0]) or bool(
        re.fullmatch(r"[A-Z]\.|[IVX]{2,4}\.", cells[0])
    )


def _is_prose(cells: list[str]) -> bool:
    """A wide space in a sentence, as in `For the first   100 Mcf, $1.25 per Mcf`, makes no table."""
    price = next((each for each in mentions(cells[1]) if each.is_price), None)
    return price is not None and price.start > 0 and cells[1].endswith((",", ".", ";"))


def _as_margin(passage: Passage) -> Passage | None:
    text = passage.text
    if passage.kind == "margin" or len(text) > 180 or PRICE.search(text):
        return None
    note = CONTINUED.search(text)
    # A bare "continued" ends a sentence as often as a heading.
    if note and (passage.kind == "heading" or len(text) < 50 or not note[0].strip().isalpha() or note[0].istitle()):
        return replace(passage, kind="margin", role="continued")
    if _CONTINUED_ON.fullmatch(text):
        return replace(passage, kind="margin", role="foot")
    return replace(passage, kind="margin") if _SHEET_LINE.fullmatch(text) else None


def _joined(above: Passage, line: Passage, paged: bool) -> Passage | None:
    whole = replace(above, cells=(f"{above.text} {line.text}",))
    runs_on = line.cells[0][:1].islower()
    if paged and (above.kind, line.kind) == ("heading", "paragraph"):
        if line.continues and CONTINUED.fullmatch(line.text):
            return whole
        # A sentence that opens with words in bold is no heading.
        return replace(whole, kind="paragraph", level=0) if runs_on and ": " in above.text else None
    if not line.continues or (name_in_heading(line.text) and not paged and not runs_on and len(line.text) < 80):
        return None
    if above.kind == line.kind == "heading" and paged and above.level == line.level:
        return None if name_in_heading(line.text) and name_in_heading(above.text) else whole
    if above.kind == line.kind == "paragraph" and (runs_on or not (_price_line(above) or _price_line(line))):
        if not paged and (named := name_in_heading(above.text)) and named.formal and not runs_on:
            return None
        glue = "" if paged and re.search(r"\w-$", above.text) else " "
        return replace(above, cells=(f"{above.text}{glue}{line.text}",), centred=above.centred and line.centred)
    if paged and (above.kind, line.kind) == ("row", "paragraph") and _wraps(above, line):
        return replace(above, cells=(f"{above.cells[0]} {line.text}", *above.cells[1:]))
    return None


def _wraps(row: Passage, line: Passage) -> bool:
    """Whether the line goes on with a label that wraps within its cell."""
    return line.text[:1].islower() or line.text.startswith("(") or row.cells[0].count("(") > row.cells[0].count(")")


def _price_line(passage: Passage) -> Passage | None:
    text = passage.text
    if passage.kind != "paragraph" or len(text) > 2 * _LONGEST_LABEL:
        return None
    prices = [each for each in mentions(text) if each.is_price]
    if len(prices) != 1 or prices[0].start > _LONGEST_LABEL:
        return None
    label = text[: prices[0].start].removeprefix("• ").rstrip(" :–—@")
    after = text[prices[0].end :]
    is_unit = re.fullmatch(r" per \w+(?: \w+)?", after) or not without_units(after).strip(", ")
    if after and not (is_unit and text[: prices[0].start].endswith((": ", "@ "))):
        return None
    # After words such as "The fee is", a price ends a sentence that has lost its full stop.
    if not label or _hangs([label]) or re.search(r"\b(?:is|are|be|of|at)$", label):
        return None
    return replace(passage, kind="row", cells=(label, text[prices[0].start :]), continues=True, spans=())


def _with_subheadings(passages: list[Passage]) -> list[Passage]:
    """In a PDF, a table row with one cell looks like a short paragraph between two rows."""
    for index in range(1, len(passages) - 1):
        above, line, below = passages[index - 1 : index + 2]
        alone = line.kind == "paragraph" or (line.kind == "heading" and line.level == UNSTYLED_LEVEL)
        is_label = len(line.text) < _LONGEST_LABEL and not line.text.endswith((".", ":")) and not line.opens
        named = name_in_heading(line.text) if line.kind == "heading" else None
        is_title = (named and named.word != "rider") or (line.kind == "heading" and titles_a_schedule(line.text))
        if above.kind == "row" and alone and is_label and not is_title:
            after = passages[index + 2 : index + 3]
            if below.kind == "row" or (
                len(below.text) < 60 and after and after[0].kind == "row" and below.kind != "heading"
            ):
                passages[index] = replace(line, kind="row", continues=True)
    return passages


def _without_contents(passages: list[Passage]) -> list[Passage]:
    """Marks a table of contents as margin: the handbook will make its own."""
    listing, page = False, 0
    for index, passage in enumerate(passages):
        if passage.kind == "margin":
            continue
        heads_it = passage.kind != "row" and bool(_CONTENTS.fullmatch(passage.text))
        numbered = passage.kind == "row" and any(re.fullmatch(r"[\d.-]{1,7}", cell) for cell in passage.cells)
        # In a PDF, the rest of the page belongs to the list, with its own headings.
        same_page = bool(passage.spans) and passage.place == page and len(passage.text) < 120
        listing = heads_it or (listing and (numbered or same_page) and not PRICE.search(passage.text))
        if listing:
            passages[index], page = replace(passage, kind="margin", role="contents"), passage.place
    return passages
