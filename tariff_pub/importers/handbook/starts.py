"""Finds where each schedule, rider or part of the terms begins: by its heading, its running head or the contents."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from tariff_pub.importers.handbook.charges.charge_words import unnumbered
from tariff_pub.importers.handbook.paragraphs import CONTINUED
from tariff_pub.importers.handbook.titles import (
    DocumentName,
    name_cited,
    name_in_heading,
    titles_a_rider,
    titles_a_schedule,
)
from tariff_pub.intake.documents.passages import MARKER, PRICE, UNSTYLED_LEVEL, Extract, Passage

_EARLIER = re.compile(r"supersed|cancel|replac", re.IGNORECASE)
_A_PART = re.compile(
    r"\b(?:terms (?:and|&) conditions|terms of service|rules|regulations|appendix|summary"
    r"|(?:miscellaneous|other) (?:service )?(?:charges|fees))\b",
    re.IGNORECASE,
)
_PAGE_WORDS = re.compile(r"\b(?:sheet|page|leaf|revis\w+|effective|issued)\b|\d{3}", re.IGNORECASE)


class Start(NamedTuple):
    """The name of the document that begins at a passage, and the rank of its heading."""

    name: DocumentName
    level: int = UNSTYLED_LEVEL


def document_starts(passages: Sequence[Passage], extract: Extract) -> dict[int, Start]:
    """Where documents begin, by the index of the passage."""
    coded = _coded_starts(passages, extract)
    others = _page_starts(passages, coded) if extract.places == "page" else _styled_starts(passages, coded)
    if not coded:
        others |= _class_starts(passages)
    if not others:
        return coded
    # A schedule that goes on after something else, under its own running head, begins again.
    return dict(sorted((others | _coded_starts(passages, extract, others)).items()))


def named_document(passage: Passage) -> Start | None:
    """The document that a heading names, or a line or boxed title that can be nothing but a heading."""
    filled = [cell for cell in passage.cells if cell]
    if passage.kind == "margin" or not filled or PRICE.search(passage.text):
        return None
    if passage.kind == "row" and len(filled) > 1:
        return _boxed_title(filled)
    if not (name := name_in_heading(passage.text)):
        return None
    if passage.kind == "heading":
        return Start(name, passage.level)
    boxed = passage.text.startswith(("RATE NUMBER", "RATE:", "RIDER:"))  # scans of a title set in a table
    bracketed = passage.text.endswith(f"({name.code})") and len(name.title.split()) <= 7
    # Plain text has nothing but the line's own shape to show a heading by.
    titled = (
        not passage.spans
        and not passage.continues
        and 0 < len(name.title.split()) <= 7
        and bool(name_cited(passage.text))
    )
    stands_out = titled or boxed or bracketed or name.formal or (passage.opens and passage.centred)
    return Start(name) if stands_out and not passage.text.endswith(".") else None


def _boxed_title(cells: list[str]) -> Start | None:
    """A title beside its code, or over the heading of a column of rates."""
    if re.match("RATE NUMBER|RATE:|RIDER:", cells[0]):
        name = name_in_heading(" ".join(cells))
    elif len(cells) != 2:
        name = None
    elif cells[1].lower() in ("rate", "rates"):
        name = name_in_heading(cells[0])
    else:
        titled = not name_in_heading(cells[0]) and name_in_heading(cells[1]) and len(cells[0].split()) > 1
        name = name_in_heading(" - ".join(cells)) if titled else None
    return Start(name) if name else None


def ranks_below(level: int, open_level: int, extract: Extract) -> bool:
    """Whether a heading that names a document only stands within the open one, as a rider does in a table of rates.

    In a PDF, smaller type tells. Elsewhere a line in bold may be a title that has lost its style.
    """
    return level > open_level and (level < UNSTYLED_LEVEL or extract.places == "page")


def _coded_starts(
    passages: Sequence[Passage], extract: Extract, others: dict[int, Start] | None = None
) -> dict[int, Start]:
    """Those of documents with a code. `others` are where those with none begin, if that is known yet."""
    named = [named_document(passage) for passage in passages]
    starts: dict[int, Start] = {}
    current: Start | None = None
    begun = 0
    for index, passage in enumerate(passages):
        start = named[index] or _running_name(passages, index)
        if others and index in others:
            current = others[index]
        elif start is None or _is_listed(named, passages, index):
            continue
        elif current is None or not start.name.is_same(current.name) or _opens_box(passages, index):
            if not (current and _stands_within(start, current, passage, extract)):
                starts[index], current, begun = start, start, index
        elif passage.kind != "margin" == passages[begun].kind and _holds_no_text(passages[begun:index]):
            # The heading beneath a running head is the true start: it tells the title, and how such headings rank.
            current = start._replace(name=start.name._replace(title=start.name.title or current.name.title))
            del starts[begun]
            starts[index], begun = current, index
    return starts


def _holds_no_text(passages: Sequence[Passage]) -> bool:
    return all(each.kind in ("margin", "heading") for each in passages)


def _opens_box(passages: Sequence[Passage], index: int) -> bool:
    """Boxes on one page may give one code to several services."""
    before = passages[index - 1]
    return passages[index].opens and before.kind != "margin" and before.place == passages[index].place


def _stands_within(start: Start, current: Start, passage: Passage, extract: Extract) -> bool:
    if passage.kind == "margin" or passage.opens:
        return False
    if passage.kind != "heading" and current.level < UNSTYLED_LEVEL and current.name.code:
        return True
    if passage.kind != "heading" and current.name.is_rider and not start.name.is_rider and not start.name.formal:
        return True
    if not current.name.code:
        # A rider with no code of its own lists its rates under the names of the schedules.
        return current.name.word == "rider" and start.name.word != "rider" and start.level > current.level
    in_rider = current.name.word == "rider" != start.name.word and extract.places == "page" and not passage.centred
    return ranks_below(start.level, current.level, extract) or (in_rider and start.level >= current.level)


def _is_listed(named: Sequence[Start | None], passages: Sequence[Passage], index: int) -> bool:
    """Lines that name one schedule after another are a list of them."""
    own = named[index]
    beside = [named[each] for each in (index - 1, index + 1) if 0 <= each < len(named)]
    others = [each for each in beside if own and each and not each.name.is_same(own.name)]
    return len(others) == 2 or (bool(others) and passages[index].kind != "heading")


def _running_name(passages: Sequence[Passage], index: int) -> Start | None:
    """The document that a running head or a "continued" line names."""
    passage = passages[index]
    if passage.role not in ("head", "continued"):
        return None
    for cell in (CONTINUED.sub("", cell).strip() for cell in passage.cells if not _EARLIER.search(cell)):
        if passage.role == "continued":
            name = name_in_heading(cell)
        else:
            name = name_in_heading(cell) if name_cited(cell) else None
        if name:
            # Words before the code, such as the utility's name, are seldom the title.
            title = name.title if cell.find(name.title) > 0 and not _PAGE_WORDS.search(name.title) else ""
            return Start(name._replace(title=title or _running_title(passages, index)))
    return None


def _running_title(passages: Sequence[Passage], index: int) -> str:
    """The line of a sheet's head that follows the schedule's code."""
    for passage in passages[index + 1 : index + 3]:
        if passage.role != "head" or passage.place != passages[index].place:
            break
        if len(passage.cells) == 1 and not _EARLIER.search(passage.text) and not _PAGE_WORDS.search(passage.text):
            return passage.text
    return ""


def _class_starts(passages: Sequence[Passage]) -> dict[int, Start]:
    """Where nothing has a code, as in a town's ordinance: two or more titles of a class, each with prices below it."""
    headings = {
        index: unnumbered(each.text).rstrip(".") for index, each in enumerate(passages) if each.kind == "heading"
    }
    titled = [index for index, title in headings.items() if titles_a_schedule(title)]
    starts = {
        index: Start(DocumentName("rate", "", headings[index]), passages[index].level)
        for index, end in pairwise([*titled, len(passages)])
        if any(PRICE.search(each.text) for each in passages[index:end])
    }
    return starts if len({each.name.id for each in starts.values()}) > 1 else {}


def _styled_starts(passages: Sequence[Passage], coded: dict[int, Start]) -> dict[int, Start]:
    """A rider's title starts a document. Where styles are used consistently, so does any heading of that rank."""
    headings = [(index, each) for index, each in enumerate(passages) if each.kind == "heading"]
    coded_levels = {each.level for each in coded.values()}
    riders = {
        index: _titled(each)
        for index, each in headings
        if index not in coded and titles_a_rider(each.text) and each.level <= max(coded_levels, default=UNSTYLED_LEVEL)
    }
    known = coded | riders
    styled = Counter(each.level for each in known.values() if each.level < UNSTYLED_LEVEL)
    if len({each.name.id for each in known.values()}) < 2 or not styled:
        return riders
    level = styled.most_common(1)[0][0]
    followers = [after for (index, _), (_, after) in pairwise(headings) if index in coded]
    if sum(each.level > level for each in followers) < 0.8 * len(followers) and not riders:
        return {}
    ranked = ((i, each) for i, each in headings if each.level <= level and i not in coded and "=" not in each.text)
    return riders | {index: _titled(each) for index, each in ranked}


def _page_starts(passages: Sequence[Passage], coded: dict[int, Start]) -> dict[int, Start]:
    """Documents with no code, which in a PDF begin at the top of a page or of a box."""
    listed = {_folded(cell) for each in passages if each.role == "contents" for cell in each.cells}
    levels = Counter(each.level for index, each in coded.items() if passages[index].kind == "heading")
    rank = min(levels.most_common(1)[0][0], UNSTYLED_LEVEL - 1) if len(coded) > 1 and levels else 0
    starts: dict[int, Start] = {}
    current, headed = DocumentName(), False
    usual: set[str] = set()  # the words of the heads of pages that name a schedule
    for first, index in _openings(passages):
        # A stamp such as "Suspended" may stand above the title.
        below = passages[index + 1 : index + 2]
        stamped = (
            passages[index].kind == "heading" and below and below[0].kind == "heading" and titles_a_rider(below[0].text)
        )
        passage = below[0] if stamped and not titles_a_rider(passages[index].text) else passages[index]
        heads = [each for each in passages[first:index] if each.role in ("head", "continued")]
        names = [start.name for at in range(first, index) if (start := _running_name(passages, at))]
        following = [coded[at].name for at in range(first, min(index + 3, len(passages))) if at in coded]
        title = _folded(passage.text)
        if names or following:
            current, headed = (names or following)[0], bool(names)
            usual.update(cell for each in heads for cell in each.cells)
        elif passage.kind == "heading" and title != _folded(current.title) and not MARKER.match(passage.text):
            stands_out = passage.centred or passage.level < UNSTYLED_LEVEL or passage.text.isupper()
            is_part = titles_a_rider(passage.text) or (
                stands_out and bool(_A_PART.search(passage.text)) and (passage.centred or not heads)
            )
            if (stands_out and (is_part or title in listed)) or passage.level <= rank or (headed and heads):
                starts[first] = _titled(passage)
                current, headed = starts[first].name, False
        elif headed and heads:  # the running head no longer names the schedule
            cells = [cell for each in heads for cell in each.cells if len(cell) > 4 and not _PAGE_WORDS.search(cell)]
            if new := [cell for cell in cells if cell not in usual]:
                starts[first] = Start(DocumentName(title=new[-1]))
                current, headed = starts[first].name, False
    return starts


def _openings(passages: Sequence[Passage]) -> Iterator[tuple[int, int]]:
    """For each page or box, the index of its running head and that of its first line of text."""
    for index, passage in enumerate(passages):
        if passage.opens and passage.role not in ("contents", "superseded"):
            first = index
            while first and passages[first - 1].role == "head":
                first -= 1
            while passages[index].role == "continued" and index + 1 < len(passages):
                index += 1
            yield first, index


def _titled(heading: Passage) -> Start:
    marker = MARKER.match(heading.text)
    is_rider = titles_a_rider(heading.text)
    title = heading.text[marker.end() :].strip() if marker and is_rider else heading.text
    return Start(DocumentName("rider" if is_rider else "", "", title), heading.level)


def _folded(title: str) -> str:
    return " ".join(re.findall("[a-z]+", re.sub(r"\([^()]*\)", "", title.lower())))
