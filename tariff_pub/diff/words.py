"""Compares two passages word by word."""

import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from functools import lru_cache
from typing import Literal

Mark = Literal["inserted", "deleted"] | None

# A figure is one token with its sign, brackets and separators; so is a code such as EB-2023-0330.
_FIGURE = r"\$?\d+(?:[.,]\d+)*%?"
_TOKEN = re.compile(rf"\({_FIGURE}\)|(?<![\w.])[-−]?{_FIGURE}(?![\w-])|\w+(?:[-'’.]\w+)*|\s+|.", re.DOTALL)
_MAX_TOKENS = 20_000  # past this, the passage is shown as replaced whole


def word_changes(old: str, new: str) -> Iterator[tuple[Mark, str]]:
    """Cuts two passages into kept, deleted and inserted pieces, in reading order.

    Kept and deleted pieces join to exactly `old`; kept and inserted ones to exactly `new`.
    """
    before, after = _words(old), _words(new)
    deleted, inserted = "", ""
    for same, was, now in _stretches(before, after):
        if not same:
            deleted, inserted = deleted + was, inserted + now
            continue
        yield from _replacement(deleted, inserted)
        deleted, inserted = "", ""
        yield None, was
    yield from _replacement(deleted, inserted)


def _words(text: str) -> list[str]:
    """Each token with the spaces before it, so that a lone space never counts as something in common."""
    words, spaces = [], ""
    for token in _TOKEN.findall(text):
        if token.isspace():
            spaces = token
        else:
            words.append(spaces + token)
            spaces = ""
    return [*words, spaces] if spaces else words


def _stretches(before: list[str], after: list[str]) -> Iterator[tuple[bool, str, str]]:
    matcher = SequenceMatcher(None, before, after, autojunk=len(before) + len(after) > _MAX_TOKENS // 10)
    if len(before) + len(after) > _MAX_TOKENS:
        yield before == after, "".join(before), "".join(after)
        return
    for kind, start, end, new_start, new_end in matcher.get_opcodes():
        yield kind == "equal", "".join(before[start:end]), "".join(after[new_start:new_end])


def _replacement(deleted: str, inserted: str) -> Iterator[tuple[Mark, str]]:
    if deleted[:1].isspace() and deleted[:1] == inserted[:1]:
        yield None, deleted[0]
        deleted, inserted = deleted[1:], inserted[1:]
    if deleted:
        yield "deleted", deleted
    if inserted:
        yield "inserted", inserted


@lru_cache(maxsize=8192)  # most passages stand unchanged from one edition to the next
def plain_words(markdown: str) -> str:
    """The words that a reader sees, on one line, so that rewrapping or emphasis is no change."""
    text = re.sub(r"^\s*(```.*|\|?[\s:|-]*-{2,}[\s:|-]*)$", " ", markdown, flags=re.MULTILINE)
    text = re.sub(r"(?<!\\)!?\[((?:\\.|[^\]\\]){0,500})\]\([^)\s]*\)", r"\1", text)
    text = re.sub(r"\\([!-/:-@\[-`{-~])|\*\*|(?<!\S)\*(?=\S)|(?<=\S)\*(?![\w*])", lambda match: match[1] or "", text)
    return " ".join(text.split())
