"""Splits a file's passages into documents, and sets aside what belongs to the page and not to the tariff."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from tariff_pub.importers.handbook.paragraphs import whole_paragraphs
from tariff_pub.importers.names import code_id, make_id
from tariff_pub.intake.documents.passages import MARKER, UNSTYLED_LEVEL, Extract, Passage

_CODE = r"[A-Z]{0,3}-?\d{1,3}[A-Z]?(?:-[A-Z0-9]{1,3})?"
_NAMED = re.compile(
    rf"(?i:(?P<word>rate|rider|schedule)(?: schedule| number| no\.)?):? [\"“]?"
    rf"(?P<code>{_CODE}|[A-Z]|[A-Z]{{2,4}}(?=[\"”:]| [-–—]))[\"”]?(?:$|[:.]? (?:[-–—] )?(?P<title>.*))"
)
_BARE = re.compile(r"(?P<word>)(?P<code>[A-Z]{1,2}\d{1,2}[A-Z]?):? (?:[-–—] )?(?P<title>[A-Z].*)")
_RUNNING_CODE = re.compile(rf"\bRate ({_CODE})\b")


@dataclass(slots=True)
class Outline:
    """One document. `word` is "rate", "schedule" or "rider", or empty where no heading gives a code."""

    word: str = ""
    code: str = ""
    title: str = ""
    level: int = UNSTYLED_LEVEL
    body: list[Passage] = field(default_factory=list)
    set_aside: list[Passage] = field(default_factory=list)

    @property
    def id(self) -> str:
        """The document's id, from its code or else from its title."""
        return code_id(self.word, self.code) if self.code else make_id(self.title, max_words=4, prefix="part")


def outlines(extract: Extract, file_stem: str, code: str | None) -> list[Outline]:
    """With `code`, the whole file is one schedule."""
    passages = whole_paragraphs(extract)
    starts = _coded_starts(passages, extract)
    codes = {each.id for each in starts.values()}
    if code or len(codes) < 2:
        only = next((each for each in starts.values() if code in (None, each.code)), Outline())
        found = [_fill(replace(only, word=only.word or "rate", code=code) if code else only, passages)]
    else:
        found = _split(passages, starts | _uncoded_starts(passages, starts))
    for outline in found:
        outline.title = outline.title or _take_title(outline) or outline.code or file_stem.replace("_", " ")
    if len(found) == 1 and not found[0].code:
        _guess_code(found[0], file_stem)
    return found


def named_document(passage: Passage) -> Outline | None:
    """The document that a heading such as `Rate 6: General Service` names."""
    boxed = passage.text.startswith(("RATE NUMBER", "RATE:", "RIDER:"))  # scans of a title set in a table
    if (passage.kind != "heading" and not boxed) or len(passage.text) > 200:
        return None
    if not (match := _NAMED.fullmatch(passage.text) or _BARE.fullmatch(passage.text)):
        return None
    level = passage.level if passage.kind == "heading" else UNSTYLED_LEVEL
    return Outline(match["word"].lower() or "rate", match["code"], match["title"] or "", level)


def ranks_below(level: int, open_level: int, extract: Extract) -> bool:
    """Whether a heading that names a document only stands within the open one, as a rider does in a table of rates.

    In a PDF, smaller type tells. Elsewhere a line in bold may be a title that has lost its style.
    """
    return level > open_level and (level < UNSTYLED_LEVEL or extract.places == "page")


def _coded_starts(passages: Sequence[Passage], extract: Extract) -> dict[int, Outline]:
    starts: dict[int, Outline] = {}
    current: Outline | None = None
    for index, passage in enumerate(passages):
        named = named_document(passage)
        if named and not (current and (named.id == current.id or ranks_below(named.level, current.level, extract))):
            starts[index] = current = named
    return starts


def _uncoded_starts(passages: Sequence[Passage], coded: dict[int, Outline]) -> dict[int, Outline]:
    """Where heading styles are used consistently, any heading that ranks with the schedules' starts a document."""
    level = Counter(each.level for each in coded.values()).most_common(1)[0][0]
    headings = [(index, each) for index, each in enumerate(passages) if each.kind == "heading"]
    followers = [after for (index, _), (_, after) in pairwise(headings) if index in coded]
    if level == UNSTYLED_LEVEL or sum(each.level > level for each in followers) < 0.8 * len(followers):
        return {}
    return {
        i: Outline(title=each.text, level=each.level) for i, each in headings if each.level <= level and i not in coded
    }


def _split(passages: Sequence[Passage], starts: dict[int, Outline]) -> list[Outline]:
    found: list[Outline] = []
    edges = sorted({0, *starts})
    part_titles: list[Passage] = []
    for start, end in zip(edges, [*edges[1:], len(passages)], strict=True):
        outline = _fill(starts.get(start, Outline()), passages[start:end])
        outline.set_aside[:0], part_titles = part_titles, []
        while end < len(passages) and outline.body and outline.body[-1].kind == "heading":
            part_titles.insert(0, outline.body.pop())
        if outline.body or outline.code or end == len(passages):
            found.append(outline)
        else:
            heading = [passages[start]] if start in starts else []
            part_titles[:0] = [*outline.set_aside, *heading]
    return found


def _fill(outline: Outline, passages: Sequence[Passage]) -> Outline:
    titled = False
    for passage in passages:
        named = named_document(passage)
        is_title = (named and named.id == outline.id) or (passage.kind != "row" and passage.text == outline.title)
        if passage.kind == "margin" or passage.text == outline.code or (is_title and titled):
            outline.set_aside.append(passage)
        elif is_title:
            titled = True
        else:
            outline.body.append(passage)
    return outline


def _take_title(outline: Outline) -> str:
    """The last of the opening lines that stand out, before the first clause."""
    candidates = []
    for passage in outline.body[:5]:
        if MARKER.match(passage.text) or passage.text.endswith(":") or len(passage.text) > 100 or passage.kind == "row":
            break
        if passage.kind == "heading" and passage.level < UNSTYLED_LEVEL:
            candidates.append(passage)
            break
        if passage.kind == "heading" or passage.text.isupper():
            candidates.append(passage)
    following = outline.body[outline.body.index(candidates[-1]) + 1 :][:1] if candidates else []
    if len(candidates) > 1 and following and following[0].text.endswith("."):
        candidates.pop()  # it heads the sentence below it
    if not candidates:
        return ""
    outline.body.remove(candidates[-1])
    return candidates[-1].text


def _guess_code(outline: Outline, file_stem: str) -> None:
    """From a running head, or from a file named like `m5a` or `rate_1`."""
    running = (match[1] for each in outline.set_aside if (match := _RUNNING_CODE.search(each.text)))
    named = re.fullmatch(r"(?:.*RATE[ _-]?([A-Z]?\d{1,3}[A-Z]?)|(?:.*[ _-])?([A-Z]\d\d?[A-Z]?))", file_stem.upper())
    if code := next(running, named[1] or named[2] if named else ""):
        outline.word, outline.code = "rate", code
