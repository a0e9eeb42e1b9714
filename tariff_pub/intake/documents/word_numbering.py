"""Works out the numbers that Word gives to clauses and list items, which its files do not store."""

import re
from collections.abc import Iterable
from typing import Any

from docx.oxml.ns import qn

_ROMAN = ((100, "c"), (90, "xc"), (50, "l"), (40, "xl"), (10, "x"), (9, "ix"), (5, "v"), (4, "iv"), (1, "i"))
_STYLES = ("", "none", "bullet", "decimal", "decimalZero", "lowerLetter", "upperLetter", "lowerRoman", "upperRoman")


def setting(properties: Any, name: str) -> str:
    """The value of the child `w:name`: "1" for a bare switch, and "" where there is none."""
    child = None if properties is None else properties.find(qn(f"w:{name}"))
    return "" if child is None else str(child.get(qn("w:val"), "1"))


class Numbering:
    """Counts paragraphs as they are read, in order."""

    def __init__(self, parts: Iterable[Any]) -> None:
        self.levels: dict[str, dict[int, Any]] = {}
        self.counts: dict[str, dict[int, int]] = {}
        self.restarts: dict[str, dict[int, int]] = {}
        self.unknown_styles: list[str] = []  # met since the caller last cleared it; plain digits stand in for them
        for part in parts:
            designs = {each.get(qn("w:abstractNumId")): each for each in part.iter(qn("w:abstractNum"))}
            shared_counts: dict[str, dict[int, int]] = {}
            for instance in part.iter(qn("w:num")):
                name, design = instance.get(qn("w:numId")), setting(instance, "abstractNumId")
                levels = (*designs.get(design, instance).iter(qn("w:lvl")), *instance.iter(qn("w:lvl")))
                self.levels[name] = {_depth(level): level for level in levels}
                self.counts[name] = shared_counts.setdefault(design, {})
                overrides = ((each, setting(each, "startOverride")) for each in instance.iter(qn("w:lvlOverride")))
                self.restarts[name] = {_depth(each): int(start) - 1 for each, start in overrides if start}

    def next_number(self, properties: list[Any]) -> tuple[str, int]:
        """The number and the depth of the paragraph with these properties, nearest first; ("", 0) if it has none."""
        lists = [each.find(qn("w:numPr")) for each in properties if each is not None]
        name, depth_text = (
            next(filter(None, (setting(each, key) for each in lists)), "0") for key in ("numId", "ilvl")
        )
        depth, levels = int(depth_text), self.levels.get(name, {})
        if depth not in levels:
            return "", 0
        counts = self.counts[name]
        counts.update(self.restarts.pop(name, {}))
        counts[depth] = counts.get(depth, _start(levels[depth]) - 1) + 1
        for deeper in [each for each in counts if each > depth]:
            del counts[deeper]
        if setting(levels[depth], "numFmt") == "bullet":
            return "•", depth

        def counted(placeholder: re.Match[str]) -> str:
            level = levels.get(int(placeholder[1]) - 1)
            style = setting(level, "numFmt")
            if style not in _STYLES:
                self.unknown_styles.append(style)
            return _styled(counts.get(int(placeholder[1]) - 1, _start(level)), style)

        return re.sub(r"%(\d)", counted, setting(levels[depth], "lvlText")), depth


def _depth(level: Any) -> int:
    return int(level.get(qn("w:ilvl"), 0))


def _start(level: Any) -> int:
    return int(setting(level, "start") or 1)


def _styled(count: int, style: str) -> str:
    if not 0 < count < 400 or not style.endswith(("Letter", "Roman")):
        return "" if style == "none" else str(count).zfill(2 if style == "decimalZero" else 1)
    text = ""
    if style.endswith("Letter"):
        text = chr(ord("a") + (count - 1) % 26) * ((count - 1) // 26 + 1)
    else:
        for value, letters in _ROMAN:
            text, count = text + letters * (count // value), count % value
    return text.upper() if style.startswith("upper") else text
