"""Reads YAML with every scalar kept as text and every line number known.

A plain load would turn 01 into 1 and NO into false. The walker takes the parser's events rather than its composed
nodes, because the C composer recurses and so crashes on deep nesting before any limit could be applied.
"""

import re
from pathlib import Path
from typing import Any, NamedTuple, NoReturn

import yaml

from tariff_pub.errors import Fault, Source, TariffError
from tariff_pub.intake.limits import YAML_BYTES, YAML_DEPTH, YAML_NODES
from tariff_pub.intake.values.text import read_text

KeyPath = tuple[str | int, ...]
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_PASTED_SPACE = r"^[ -]*(?:[\w.\[\]]+:)?\xa0"
_RETYPE = "this line has a no-break space, as text pasted from Word or a web page does. Retype its spaces."
_QUOTE = "Put text in quotes if it holds ': ' or starts with {, [, %, *, -, & or @"


class YamlTree(NamedTuple):
    """A YAML file as dicts, lists and strings, with the line of each key.

    `faults` are those that did not stop the reading, each with the key that it concerns.
    """

    file: str
    data: Any
    lines: dict[KeyPath, int]
    faults: dict[Fault, KeyPath]

    def source(self, *place: str | int) -> Source:
        """The line of `place`, or of the nearest thing around it."""
        while place and place not in self.lines:
            place = place[:-1]
        return Source(self.file, self.lines.get(place, 1))


def read_yaml(path: Path) -> YamlTree:
    """Reads a YAML file, in whichever encoding it was saved."""
    return parse_yaml(read_text(path, YAML_BYTES), str(path))


def parse_yaml(text: str, file: str) -> YamlTree:
    """YAML text as plain data. What cannot be parsed is refused with its line and the likeliest remedy."""
    try:
        walker = _Walker(text, file)
        return YamlTree(file, walker.document(), walker.lines, walker.faults)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        if mark is None or mark.index >= len(text.rstrip()) or "simple key" in str(error.context):
            mark = error.context_mark or mark
        lines = text.split("\n")
        line = min(mark.line if mark else 0, len(lines) - 1)
        if pasted := [n for n in range(max(0, line - 1), line + 1) if re.match(_PASTED_SPACE, lines[n])]:
            raise TariffError(_RETYPE, Source(file, pasted[0] + 1)) from None
        tabbed = "\t" in lines[line][: len(lines[line]) - len(lines[line].lstrip())]
        remedy = "Indent with spaces, not tabs" if tabbed else f"Check the indentation. {_QUOTE}"
        raise TariffError(f"this is not valid YAML: {error.problem}. {remedy}.", Source(file, line + 1)) from None
    except (yaml.YAMLError, ValueError):
        found = yaml.reader.Reader.NON_PRINTABLE.search(text)
        source = Source(file, text.count("\n", 0, found.start()) + 1 if found else 0)
        raise TariffError("this holds a character that is not printable. Retype the line.", source) from None


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


class _Walker:
    def __init__(self, text: str, file: str) -> None:
        self.next = _Loader(text).get_event
        self.file = file
        self.lines: dict[KeyPath, int] = {}
        self.faults: dict[Fault, KeyPath] = {}
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.count = 0

    def refuse(self, message: str, event: Any) -> NoReturn:
        raise TariffError(message, Source(self.file, _line(event)))

    def document(self) -> Any:
        self.next()
        if isinstance(self.next(), yaml.StreamEndEvent):
            return {}
        data = self.node(self.next(), ())
        self.next()
        if not isinstance(event := self.next(), yaml.StreamEndEvent):
            self.refuse("a second YAML document starts here. Remove the --- line, or use another file.", event)
        return data

    def node(self, event: Any, place: KeyPath) -> Any:
        before, kind = self.count, type(event)
        self.count += 1
        if kind is yaml.ScalarEvent:
            value = event.value
            if event.style == '"' and yaml.reader.Reader.NON_PRINTABLE.search(value):
                self.refuse("this holds a character that is not printable. Remove the backslash code.", event)
        elif kind is yaml.AliasEvent:
            if event.anchor not in self.anchors:
                self.refuse(f"*{event.anchor} repeats nothing marked &{event.anchor} above. {_QUOTE}.", event)
            value, size = self.anchors[event.anchor]
            self.count += size
        elif len(place) >= YAML_DEPTH:
            self.refuse(f"this is nested more than the limit of {YAML_DEPTH} levels deep. Flatten it.", event)
        else:
            value = self.mapping(place) if kind is yaml.MappingStartEvent else self.sequence(place)
        if self.count > YAML_NODES:
            message = f"the file holds more than the limit of {YAML_NODES:,} values, counting its aliases. Split it up."
            self.refuse(message, event)
        if event.anchor and kind is not yaml.AliasEvent:
            self.anchors[event.anchor] = value, self.count - before
        return value

    def sequence(self, place: KeyPath) -> list[Any]:
        items: list[Any] = []
        while type(event := self.next()) is not yaml.SequenceEndEvent:
            inner = (*place, len(items))
            self.lines[inner] = _line(event)
            items.append(self.node(event, inner))
        return items

    def mapping(self, place: KeyPath) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        while type(event := self.next()) is not yaml.MappingEndEvent:
            if type(event) is not yaml.ScalarEvent:
                self.refuse(f"a key must be plain text. {_QUOTE}.", event)
            key, line = event.value, _line(event)
            if "\xa0" in key and re.match(_PASTED_SPACE, key):
                self.refuse(_RETYPE, event)
            inner = (*place, key)
            first = self.lines.setdefault(inner, line)
            value = self.node(self.next(), inner)
            if key in entries:
                message = f"{key} is given twice; the first is on line {first}. Remove or rename one."
                self.faults[Fault(message, Source(self.file, line))] = inner
            elif key == "<<" and isinstance(value, dict):
                merged |= value
            else:
                entries[key] = value
        return merged | entries if merged else entries
