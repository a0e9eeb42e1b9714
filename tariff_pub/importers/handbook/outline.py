"""Splits a file's passages into documents, and sets aside what belongs to the page and not to the tariff."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from tariff_pub.importers.handbook.paragraphs import whole_paragraphs
from tariff_pub.importers.handbook.starts import Start, document_starts, named_document
from tariff_pub.importers.handbook.titles import DocumentName, name_cited, name_in_heading
from tariff_pub.intake.documents.passages import MARKER, PRICE, UNSTYLED_LEVEL, Extract, Passage

_SECTION_TITLE = re.compile(
    r"(?:availab|applica|eligib|territory|character of|rates?\b|monthly (?:rate|charge)|purpose|definitions)",
    re.IGNORECASE,
)


@dataclass(slots=True)
class Outline:
    """One document: its name, its text, and the heads and feet of its pages."""

    name: DocumentName = field(default_factory=DocumentName)
    body: list[Passage] = field(default_factory=list)
    set_aside: list[Passage] = field(default_factory=list)
    heading_above: str = ""  # it is the title, if none follows the code

    @property
    def has_prices(self) -> bool:
        """Whether a table of it holds a price."""
        return any(each.kind == "row" and PRICE.search(each.text) for each in self.body)


def outlines(extract: Extract, file_stem: str, code: str | None) -> list[Outline]:
    """The file's documents, in order. With `code`, the whole file is one schedule."""
    passages = whole_paragraphs(extract)
    starts = document_starts(passages, extract)
    if not code:
        passages, starts = _with_row_starts(passages, starts)
    names = [each.name for each in starts.values()]
    if code or len(names) < 2:
        only = next((each for each in names if code in (None, each.code)), DocumentName())
        found = [_fill(only._replace(word=only.word or "rate", code=code) if code else only, passages)]
    else:
        found = _split(passages, starts)
    for outline in found:
        title = outline.name.title or _take_title(outline) or outline.heading_above
        outline.name = outline.name._replace(title=title)
    found = _gathered(found)
    for outline in found:
        outline.name = outline.name._replace(
            title=outline.name.title or outline.name.code or file_stem.replace("_", " ")
        )
    if len(found) == 1 and not found[0].name.code:
        _guess_code(found[0], file_stem)
    return found


def _with_row_starts(passages: list[Passage], starts: dict[int, Start]) -> tuple[list[Passage], dict[int, Start]]:
    """A summary of rates names its schedules in its first column. Each that has no heading becomes a document."""
    headed = [each.name for each in starts.values()]
    stubs: dict[int, DocumentName] = {}
    current = DocumentName()
    for index, passage in enumerate(passages):
        current = starts[index].name if index in starts else current
        if passage.kind == "row" and any(passage.cells[1:]) and not current.word:
            name = name_in_heading(passage.cells[0])
            if name and not any(name.is_same(each) for each in headed):
                stubs[index] = name
    priced = {name.id for index, name in stubs.items() if PRICE.search(passages[index].text)}
    if len(priced) < 2:
        return passages, starts
    result: list[Passage] = []
    moved: dict[int, Start] = {}
    head: list[Passage] = []
    last: DocumentName | None = None
    for index, passage in enumerate(passages):
        if index in starts:
            moved[len(result)], last = starts[index], None
        elif last and passage.opens and index not in stubs:
            moved[len(result)], last = Start(DocumentName(title=passage.text.strip("* "))), None
        if name := stubs.get(index):
            if last is None and result and result[-1].kind == "row" and not PRICE.search(result[-1].text):
                head = [_without_stub(result.pop())]
            if name != last:
                moved[len(result)], last = Start(name), name
                result += head
            passage = replace(_without_stub(passage), continues=True)
        result.append(passage)
    return result, moved


def _without_stub(row: Passage) -> Passage:
    return replace(row, cells=("", *row.cells[1:]))


def _split(passages: Sequence[Passage], starts: dict[int, Start]) -> list[Outline]:
    found: list[Outline] = []
    starts = {_with_head(passages, index, starts): start for index, start in starts.items()}
    edges = sorted({0, *starts})
    carried: list[Passage] = []  # the titles of a part of the handbook, which stand before its first document
    for start, end in zip(edges, [*edges[1:], len(passages)], strict=True):
        outline = _fill(starts[start].name if start in starts else DocumentName(), passages[start:end])
        outline.heading_above = next((each.text for each in carried[-1:] if each.kind == "heading"), "")
        outline.set_aside[:0], carried = carried, []
        following = starts.get(end)
        goes_on = following is not None and following.name.is_same(outline.name)
        while following and not goes_on and outline.body and outline.body[-1].kind == "heading":
            carried.insert(0, outline.body.pop())
        # A running head alone makes no document: the heading beneath it has begun another.
        is_headed = any(each.kind != "margin" and named_document(each) for each in passages[start:end])
        if outline.body or (outline.name.code and is_headed) or end == len(passages):
            found.append(outline)
        else:
            heading = [each for each in passages[start:end] if each.kind != "margin" and each not in carried]
            carried[:0] = [*outline.set_aside, *heading]
    return found


def _with_head(passages: Sequence[Passage], index: int, starts: dict[int, Start]) -> int:
    """Where a document begins if the running head above its title is counted in."""
    while index and passages[index - 1].role == "head" and index - 1 not in starts:
        index -= 1
    return index


def _gathered(found: list[Outline]) -> list[Outline]:
    """Joins the parts that bear one code, unless each has its own title and its own rates."""
    whole: list[Outline] = []
    for outline in found:
        earlier = (each for each in reversed(whole) if each.name.is_same(outline.name) or each.name == outline.name)
        first = next((each for each in earlier if not _are_rivals(each, outline)), None)
        if first is None:
            whole.append(outline)
            continue
        if first.name.title and outline.name.title.casefold() not in first.name.title.casefold():
            first.set_aside += [Passage("margin", (outline.name.title,), each.place) for each in outline.body[:1]]
        first.name = first.name._replace(title=first.name.title or outline.name.title)
        first.body += outline.body
        first.set_aside += outline.set_aside
    return whole


def _are_rivals(one: Outline, other: Outline) -> bool:
    titles = {each.name.title.casefold() for each in (one, other)}
    return len(titles) == 2 and "" not in titles and one.has_prices and other.has_prices


def _fill(name: DocumentName, passages: Sequence[Passage]) -> Outline:
    outline, titled = Outline(name), False
    for passage in passages:
        start = named_document(passage)
        running = passage.opens and len(passage.text) < 60 and passage.kind != "row" and name_in_heading(passage.text)
        named = start.name if start else running or None
        is_title = passage.kind != "row" and bool(name.title) and passage.text.endswith(name.title)
        is_title = (is_title and len(passage.text) <= len(name.title) + 6) or bool(named and named.is_same(name))
        if passage.kind == "margin" or passage.text == name.code or (is_title and titled):
            outline.set_aside.append(passage)
        elif not is_title:
            outline.body.append(passage)
        if is_title and start and start.name.title and not titled:
            outline.name = outline.name._replace(title=start.name.title)
        titled = titled or (is_title and passage.kind != "margin" and (start is not None or not name.code))
    return outline


def _take_title(outline: Outline) -> str:
    """The last of the opening lines that stand out, before the first clause."""
    candidates = []
    for passage in outline.body[:5]:
        text = passage.text
        if MARKER.match(text) or text.endswith(":") or len(text) > 100 or passage.kind == "row":
            break
        if outline.name.code and _SECTION_TITLE.match(text) and len(text.split()) < 4:
            break
        if passage.kind == "heading" and passage.level < UNSTYLED_LEVEL:
            candidates.append(passage)
            break
        follows_code = bool(outline.name.code) and passage is outline.body[0] and not text.endswith((".", ",", ";"))
        if (passage.kind == "heading" or text.isupper() or follows_code) and not PRICE.search(text):
            candidates.append(passage)
        if follows_code and candidates and passage.kind != "heading":
            break
    following = outline.body[outline.body.index(candidates[-1]) + 1 :][:1] if candidates else []
    if len(candidates) > 1 and following and following[0].text.endswith("."):
        candidates.pop()  # it heads the sentence below it
    if not candidates:
        return ""
    outline.body.remove(candidates[-1])
    return candidates[-1].text


def _guess_code(outline: Outline, file_stem: str) -> None:
    """From a running head or foot, or from a file named like `m5a` or `rate_1`."""
    cited = (name_cited(each.text) for each in outline.set_aside if each.role != "contents")
    running = (name.code for name in cited if name and name.word != "rider")
    named = re.fullmatch(r"(?:.*RATE[ _-]?([A-Z]?\d{1,3}[A-Z]?)|(?:.*[ _-])?([A-Z]\d\d?[A-Z]?))", file_stem.upper())
    if not outline.name.is_rider and (code := next(running, named[1] or named[2] if named else "")):
        outline.name = outline.name._replace(word="rate", code=code)
