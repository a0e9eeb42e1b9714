"""Brings a YAML file into line with new data, rewriting only the entries that differ and keeping every comment."""

import re
import textwrap
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

import yaml

from tariff_pub.errors import Source, TariffError
from tariff_pub.library.yaml.reader import parse_yaml
from tariff_pub.library.yaml.writer import yaml_entry

_STEP = 2


@dataclass(slots=True)
class _KeyLines:
    """One key of a block mapping as it stands in the file. Its own lines run from `line` to before `end`."""

    first: int  # the comments and blank lines above it start here
    line: int
    end: int
    indent: int
    value: Any
    entries: dict[str, "_KeyLines"] = field(default_factory=dict)


def with_data(text: str, file: str, data: dict[str, Any]) -> str:
    """The text, changed so that it reads as `data`. A section that has moved takes its lines and comments along."""
    old = parse_yaml(text, file).data
    if _same(old, data):
        return text
    # Lines are a poor guide to some styles of YAML, so the result must prove itself.
    with suppress(TariffError, yaml.YAMLError):
        result = _Rewriter(text, old).rewritten(data)
        if _same(parse_yaml(result, file).data, data):
            return result
    remedy = "Write each key on a line of its own, with no * or & marks, and run this again."
    raise TariffError(f"this file is written in a way that cannot be changed. {remedy}", Source(file))


def _same(one: Any, other: Any) -> bool:
    """Equal, and in the same order, since that of sections is the order in which they print."""
    if isinstance(one, dict) and isinstance(other, dict):
        return list(one) == list(other) and all(_same(one[key], other[key]) for key in one)
    return bool(one == other)


class _Rewriter:
    def __init__(self, text: str, old: Any) -> None:
        self.lines = text.removesuffix("\n").split("\n")
        self.words: dict[int, list[tuple[int, int]]] = {}  # by line, the columns that are scalars, not comments
        for token in yaml.scan(text, yaml.BaseLoader):
            self.note(token)
        root: Any = yaml.compose(text, yaml.BaseLoader)
        self.top = self.entries(root, old, root.start_mark.line, len(self.lines))
        self.sections = dict(_sections(self.top))

    def note(self, token: Any) -> None:
        start, end = token.start_mark, token.end_mark
        if isinstance(token, yaml.ScalarToken):
            for line in range(start.line, end.line + 1):
                left, right = start.column if line == start.line else 0, end.column if line == end.line else 10**9
                if token.style in ("|", ">") and line == start.line:
                    continue  # only a comment can follow the sign that opens a block of text
                self.words.setdefault(line, []).append((left, right))

    def comment(self, line: int) -> str:
        spans = self.words.get(line, ())
        starts = (found.start() for found in re.finditer(r"(?<!\S)#", self.lines[line]))
        return next((self.lines[line][at:] for at in starts if not any(a <= at < b for a, b in spans)), "")

    def is_filler(self, line: int, indent: int) -> bool:
        """Blank, or a comment that stands no deeper than `indent` and so belongs to what follows."""
        words = self.lines[line].lstrip()
        is_comment = words == self.comment(line) and len(self.lines[line]) - len(words) <= indent
        return not words or is_comment or self.lines[line].rstrip() == "..."

    def entries(self, node: Any, data: Any, first: int, end: int) -> dict[str, _KeyLines]:
        if not isinstance(node, yaml.MappingNode) or node.flow_style:
            return {}
        entries = {}
        limits = [key.start_mark.line for key, _ in node.value[1:]] + [end]
        for (key, value), stop in zip(node.value, limits, strict=True):
            line, indent = key.start_mark.line, key.start_mark.column
            while stop > line + 1 and self.is_filler(stop - 1, indent):
                stop -= 1
            entry = entries[key.value] = _KeyLines(first, line, stop, indent, data.get(key.value))
            if value.start_mark.line > line and isinstance(entry.value, dict):
                entry.entries = self.entries(value, entry.value, line + 1, stop)
            first = stop
        return entries

    def rewritten(self, data: dict[str, Any]) -> str:
        entries = list(self.top.values())
        if not entries:
            return ""
        body = self.mapping(data, self.top, entries[0].indent, "")
        return "".join(f"{line}\n" for line in (*self.lines[: entries[0].first], *body, *self.lines[entries[-1].end :]))

    def mapping(self, data: dict[str, Any], old: dict[str, _KeyLines], indent: int, parent: str) -> Iterator[str]:
        for key, value in data.items():
            entry = old.get(key) or (self.sections.get(key) if parent == "sections" else None)
            yield from self.entry(key, value, entry, indent)

    def entry(self, key: str, value: Any, old: _KeyLines | None, indent: int) -> Iterator[str]:
        if old:
            yield from self.copied(old.first, old.line, indent - old.indent)
        if old and _same(old.value, value):
            yield from self.copied(old.line, old.end, indent - old.indent)
        elif old and old.entries and isinstance(value, dict) and value:
            inner = list(old.entries.values())
            yield from self.copied(old.line, old.line + 1, indent - old.indent)
            yield from self.mapping(value, old.entries, inner[0].indent + indent - old.indent, key)
            yield from self.copied(inner[-1].end, old.end, indent - old.indent)
        else:
            comments = list(filter(None, map(self.comment, range(old.line, old.end)))) if old else []
            was_inline = bool(old and isinstance(old.value, dict) and old.end == old.line + 1)
            if isinstance(value, dict) and value and not (was_inline and _fits_a_line(value)):
                fresh = [yaml_entry(key, "x").removesuffix(" x"), *self.mapping(value, {}, _STEP, key)]
            else:
                fresh = yaml_entry(key, value).split("\n")
            if len(comments) == 1 and (len(fresh) == 1 or fresh[0].endswith((":", "|", "|-", ">", ">-"))):
                fresh[0] += f"  {comments.pop()}"
            yield from textwrap.indent("\n".join((*comments, *fresh)), " " * indent).split("\n")

    def copied(self, start: int, end: int, shift: int) -> Iterator[str]:
        for line in self.lines[start:end]:
            yield line and (" " * shift + line if shift >= 0 else re.sub(f"^ {{0,{-shift}}}", "", line))


def _fits_a_line(value: dict[str, Any]) -> bool:
    return "sections" not in value and "\\n" not in repr(value) and len(repr(value)) < 150


def _sections(entries: dict[str, _KeyLines]) -> Iterator[tuple[str, _KeyLines]]:
    """Every section by its id, which is unique at all depths."""
    for name, entry in entries["sections"].entries.items() if "sections" in entries else ():
        yield name, entry
        yield from _sections(entry.entries)
