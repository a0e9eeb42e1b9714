"""Edits the `changes` of an edition.yaml line by line, so that the analyst's other keys and comments survive."""

from collections.abc import Mapping

from tariff_pub.errors import TariffError
from tariff_pub.library.yaml.reader import parse_yaml
from tariff_pub.library.yaml.writer import yaml_line


def with_changes(text: str, file: str, order: str, changes: Mapping[str, str | None]) -> str:
    """`changes` holds the new line for each id, or None to take its line out."""
    tree = parse_yaml(text, file)
    lines: list[str | None] = list(text.rstrip("\n").split("\n"))
    if tree.data["order"] != order:
        lines[tree.lines["order",] - 1] = yaml_line("order", order)
    starts = {name: tree.lines["changes", name] - 1 for name in tree.data.get("changes") or ()}
    head = tree.lines.get(("changes",), len(lines) + 1) - 1
    if head in starts.values():
        raise TariffError("the changes are written inside { }. Put each on its own line.", tree.source("changes"))
    spans = {name: _span(lines, start) for name, start in starts.items()}
    indent = " " * (_indent(lines[min(starts.values())] or "") if starts else 2)
    end = max((span.stop for span in spans.values()), default=head + 1)
    for name in changes.keys() & spans.keys():
        line = changes[name]
        lines[spans[name]] = [line and indent + line, *[None] * (len(lines[spans[name]]) - 1)]
    added = [indent + line for name, line in changes.items() if line and name not in spans]
    if not added and not any(changes.get(name, name) for name in spans):
        lines[head : head + 1] = []
    elif not spans:
        lines[head:end] = ["changes:", *added]
    else:
        lines[end:end] = added
    return "".join(f"{line}\n" for line in lines if line is not None)


def _span(lines: list[str | None], start: int) -> slice:
    """A key's line, with those indented under it."""
    end = start + 1
    while end < len(lines) and _indent(lines[end] or "") > _indent(lines[start] or ""):
        end += 1
    return slice(start, end)


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip(" "))
