"""Starts a filing from the one before: its outline and words, with a comment wherever a person is needed."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from datetime import date
from functools import reduce
from operator import getitem

from tariff_pub.errors import Source, TariffError
from tariff_pub.formula.syntax import references
from tariff_pub.library.filings.kinds import AdviceKeys, PdfKeys
from tariff_pub.library.filings.written import REVIEW
from tariff_pub.library.write.in_place import with_scalar
from tariff_pub.library.yaml.reader import KeyPath, YamlTree, parse_yaml
from tariff_pub.library.yaml.writer import yaml_scalar
from tariff_pub.model.filing import FilingOutline

_VALUE = r"""("[^"\n]*"|'[^'\n]*'|[^,}#\n]*[^,}#\s])"""
_CHECK_TITLE, _SETTLE_DATE = "check the title", "settle the date `{}`"


def next_outline(text: str, last: FilingOutline, docket: str, effective: date, last_effective: date) -> str:
    """filing.yaml for the next quarter. Its dates move on as far as the effective date does, for a person to settle."""
    tree, lines = parse_yaml(text, last.source.file), text.split("\n")
    asks: dict[int, list[str]] = {}

    def ask(line: int, why: str) -> None:
        asks.setdefault(line, []).append(why)

    def put(place: KeyPath, value: str | None) -> None:
        _put(tree, lines, place, value)

    moved = effective - last_effective
    put(("docket",), yaml_scalar(docket))
    if ("status",) in tree.lines:
        put(("status",), "draft")
    for place, day in ((("filed",), last.filed), *((("dates", name), day) for name, day in last.dates.items())):
        put(place, str(day + moved))
        ask(tree.source(*place).line, f"{_SETTLE_DATE.format(place[-1])}, which was {day}")
    for name, keys in tree.data["books"].items():
        first, *others = (key for key in ("adjustment", "new", "old") if key in keys)
        put(("books", name, first), str(effective))
        for key in others:
            put(("books", name, key), None)
    for path in tree.lines:
        if path[0] == "items" and path[-1] == "updated":
            put(path, None)
    # An advice letter's subject is the title, which names what that one filing changes.
    if re.search(r"\d", last.title) or any(isinstance(item.keys, AdviceKeys) for _, item in last.walk()):
        ask(tree.source("title").line, _CHECK_TITLE)
    for name, figure in last.figures.items():
        if not references(figure.formula.expr):
            ask(figure.formula.source.line, f"check the typed figure `{name}`")
    for book in last.books.values():
        if book.heat_value and not references(book.heat_value.expr):
            ask(book.heat_value.source.line, "check the typed heat value")
    for _, item in last.walk():
        if isinstance(item.keys, PdfKeys):
            ask(item.source.line, f"{item.keys.file} is last quarter's, so replace it or keep it")
        elif re.search(r"\b(?:19|20)\d\d\b", item.title):
            ask(item.source.line, "check the year in the title")
    for line, reasons in asks.items():
        indent = lines[line - 1][: -len(lines[line - 1].lstrip())]
        lines[line - 1] = f"{indent}# {REVIEW} {'; '.join(reasons)}\n{lines[line - 1]}"
    originals = text.split("\n")
    result = "\n".join(new for new, old in zip(lines, originals, strict=True) if new.strip() or not old.strip())
    try:
        parse_yaml(result, last.source.file)
    except TariffError:
        message = "this file is laid out in a way that cannot be carried forward. Give each key a line of its own."
        raise TariffError(message, Source(last.source.file)) from None
    return result


def _put(tree: YamlTree, lines: list[str], place: KeyPath, value: str | None) -> None:
    """Gives a key a new value, or with None removes it, and leaves the rest of its line alone."""
    source = tree.source(*place)
    key = rf"(?<![\w-]){re.escape(str(place[-1]))}:[ \t]*{_VALUE}"
    pattern = key if value else rf",[ \t]*{key}|{key}(?:,[ \t]*)?"
    words = f"{place[-1]}: {value}" if value else ""
    lines[source.line - 1], count = re.subn(pattern, lambda _: words, lines[source.line - 1], count=1)
    if value is None and lines[source.line - 1].lstrip().startswith("#"):
        lines[source.line - 1] = ""  # a comment goes with its key
    if not count:
        raise TariffError(f"{place[-1]} is written in a way that cannot be changed. Put it on one line.", source)


def settled_outline(text: str, file: str, values: Mapping[KeyPath, str]) -> str:
    """filing.yaml with these values, and without the comments that asked a person for them."""
    if title := values.get(("title",)):
        text = with_scalar(text, file, "title", title)
    tree, lines = parse_yaml(text, file), text.split("\n")
    answered: dict[int, set[str]] = {}
    for place, value in values.items():
        if place == ("status",) and place not in tree.lines:
            lines[tree.source("docket").line - 1] += f"\nstatus: {value}"
        elif place == ("title",):
            answered.setdefault(tree.source(*place).line, set()).add(_CHECK_TITLE)
        else:
            _put(tree, lines, place, value)
            answered.setdefault(tree.source(*place).line, set()).add(_SETTLE_DATE.format(place[-1]))
    for line, asks in sorted(answered.items(), reverse=True):
        start, mark, asked = lines[line - 2].partition(f"# {REVIEW} ")
        if mark and not start.strip():
            # Several dates on one line share a comment.
            left = [each for each in asked.split("; ") if not each.startswith(tuple(asks))]
            lines[line - 2 : line - 1] = [start + mark + "; ".join(left)] if left else []
    result = "\n".join(lines)
    # Lines are a poor guide to some styles of YAML, so the result must prove itself.
    with suppress(TariffError):
        data = parse_yaml(result, file).data
        if all(reduce(getitem, place, data) == value for place, value in values.items()):
            return result
    raise TariffError(
        "this file is laid out in a way that cannot be changed. Put each value on one line.", Source(file)
    )


def option_for(ask: str) -> str:
    """The option of `filing` that answers what a comment in the outline asks, if there is one."""
    if found := re.match(_SETTLE_DATE.format(r"(\w+)"), ask):
        return f"--date {found[1]}=DATE"
    return '--title "WORDS"' if ask.startswith(_CHECK_TITLE) else ""


def with_reviews(text: str, passages: Iterable[tuple[int, str]]) -> str:
    """A written document with a comment above each passage, which is given by its first line."""
    lines = text.split("\n")
    for line, why in passages:
        lines[line - 1] = f"<!-- {REVIEW} {why.replace('-->', '')} -->\n{lines[line - 1]}"
    return "\n".join(lines)
