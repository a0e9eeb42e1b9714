"""Edits the `changes` of an edition.yaml line by line, so that the analyst's other keys and comments survive."""

import re
from collections.abc import Mapping
from contextlib import suppress

from tariff_pub.errors import TariffError
from tariff_pub.library.write.in_place import with_scalar
from tariff_pub.library.yaml.reader import YamlTree, parse_yaml
from tariff_pub.library.yaml.writer import yaml_text

# What a draft itself writes beside a change.
_OWN_COMMENT = re.compile(r"^# was (?:[-(]?[\d,.]+\)?|nil|not on record|\w+ \d+, \d{4})(?=\s*(?:#|$))")


def with_changes(text: str, file: str, order: str, changes: Mapping[str, str | None]) -> str:
    """The file's text with a new order and changes. `changes` holds the new line for each id, or None to remove it."""
    if parse_yaml(text, file).data["order"].strip() != order:
        text = with_scalar(text, file, "order", order)
    if not changes:
        return text
    tree = parse_yaml(text, file)
    result = _edited(text, tree, changes)
    # Lines are a poor guide to some styles of YAML, so the result must prove itself.
    new = {name: parse_yaml(line, file).data[name] for name, line in changes.items() if line}
    kept = {name: value for name, value in (tree.data.get("changes") or {}).items() if name not in changes}
    with suppress(TariffError):
        found = parse_yaml(result, file).data
        if found | {"changes": found.get("changes") or {}} == tree.data | {"changes": kept | new}:
            return result
    remedy = "Put each on its own line."
    raise TariffError(f"the changes are written inside {{ }}, or with * or & marks. {remedy}", tree.source("changes"))


def with_keys(text: str, file: str, wanted: Mapping[str, object]) -> str:
    """The file's text with these top-level keys set. A list is replaced whole, and a new key goes before `changes`."""
    for key, value in wanted.items():
        tree = parse_yaml(text, file)
        block = yaml_text({key: value})
        expected = {**tree.data, **parse_yaml(block, file).data}
        if expected == tree.data:
            continue
        if isinstance(value, str) and isinstance(tree.data.get(key), str):
            text = with_scalar(text, file, key, value)
            continue
        lines = text.removesuffix("\n").split("\n")
        start = end = tree.lines.get((key,), tree.lines.get(("changes",), len(lines) + 1)) - 1
        if key in tree.data:
            following = (tree.lines[name,] - 1 for name in tree.data)
            end = min((at for at in following if at > start), default=len(lines))
            while lines[end - 1].startswith("#") or not lines[end - 1].strip():  # these belong to the next key
                end -= 1
        text, found = "\n".join([*lines[:start], block.removesuffix("\n"), *lines[end:], ""]), None
        with suppress(TariffError):
            found = parse_yaml(text, file).data
        if found != expected:
            raise TariffError(
                f"{key} cannot be set in this style of YAML. Start each key on its own line.", tree.source(key)
            )
    return text


def _edited(text: str, tree: YamlTree, changes: Mapping[str, str | None]) -> str:
    # Each line becomes a list of the lines that stand in its place, so that the numbering holds to the end.
    lines = text.removesuffix("\n").split("\n")
    result = [[line] for line in lines]
    head = tree.lines.get(("changes",), 0) - 1
    starts = {name: tree.lines.get(("changes", name), head + 1) - 1 for name in tree.data.get("changes") or ()}
    spans = {name: _span(lines, start) for name, start in starts.items()}
    indent = " " * (_indent(lines[min(starts.values())]) if starts else 2)
    for name in changes.keys() & spans.keys():
        comments = [_comment(lines, spans[name], at) for at in spans[name]]
        for at in spans[name]:
            result[at] = []
        if line := "  ".join(filter(None, (changes[name], *comments))):
            result[spans[name].start] = [indent + line]
    added = [indent + line for name, line in changes.items() if line and name not in spans]
    if head < 0:
        # The mark that ends a document, if there is one, stays last.
        end = next((at for at, line in enumerate(lines) if line.rstrip() == "..."), len(lines))
        result.insert(end, ["changes:", *added] if added else [])
    else:
        if not spans:
            result[head] = [re.sub(r":\s*\{\s*\}", ":", lines[head], count=1)]
        result[max((span.stop - 1 for span in spans.values()), default=head)] += added
        if not added and not any(changes.get(name, name) for name in spans) and "#" not in lines[head]:
            result[head] = []
    return "".join(f"{line}\n" for group in result for line in group)


def _span(lines: list[str], start: int) -> range:
    """A key's line, with those indented under it."""
    end = start + 1
    for at in range(end, len(lines)):
        if lines[at].strip() and not lines[at].lstrip().startswith("#"):
            if _indent(lines[at]) <= _indent(lines[start]):
                break
            end = at + 1
    return range(start, end)


def _comment(lines: list[str], span: range, at: int) -> str:
    """The analyst's comment on one line of an entry. It starts at the first # whose removal changes nothing."""

    def read(line: str) -> object:
        return parse_yaml("\n".join(line if each == at else lines[each] for each in span), "").data

    for found in re.finditer(r"(?<!\S)#", lines[at]):
        with suppress(TariffError):
            if read(lines[at][: found.start()]) == read(lines[at]):
                return _OWN_COMMENT.sub("", lines[at][found.start() :], count=1).strip()
    return ""


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip(" "))
