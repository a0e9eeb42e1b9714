"""Writes YAML as a person would type it, for files that people go on to edit."""

import re
import textwrap
from collections.abc import Iterable, Mapping
from datetime import date
from decimal import Decimal
from typing import Any

import yaml

_WIDTH = 112


class Inline(dict[str, Any]):
    """A mapping to be written on one line."""


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, indentless=False)

    def ignore_aliases(self, data: Any) -> bool:
        return True


def _text(dumper: _Dumper, text: str) -> yaml.Node:
    style = "|" if "\n" in text else ">" if len(text) > _WIDTH else None
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, style)


def _number(dumper: _Dumper, number: Decimal) -> yaml.Node:
    digits = f"{number:f}"
    return dumper.represent_scalar(f"tag:yaml.org,2002:{'float' if '.' in digits else 'int'}", digits)


def _list(dumper: _Dumper, items: list[Any]) -> yaml.Node:
    return dumper.represent_sequence("tag:yaml.org,2002:seq", items, not any(isinstance(each, dict) for each in items))


_Dumper.add_representer(str, _text)
_Dumper.add_representer(Decimal, _number)
_Dumper.add_representer(list, _list)
_Dumper.add_representer(Inline, lambda dumper, data: dumper.represent_mapping("tag:yaml.org,2002:map", data, True))


def yaml_text(data: Mapping[str, Any], comments: Iterable[str] = ()) -> str:
    """A whole file, under its comments. Keys stay in order, and those with nothing in them are left out."""
    body = yaml.dump(_filled(dict(data)), Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=_WIDTH)
    lines = (line for each in comments for line in textwrap.wrap(_one_line(each), _WIDTH, subsequent_indent="  "))
    return "".join(f"# {line}\n" for line in lines) + body


def yaml_line(key: str, value: str | Decimal | date, comment: str = "") -> str:
    """One key and its value on one line, with an optional comment."""
    line = yaml.dump({key: value}, Dumper=_Dumper, allow_unicode=True, width=10_000).rstrip()
    return f"{line}  # {_one_line(comment)}" if comment else line


def yaml_entry(key: str, value: Any) -> str:
    """One key with a value as the reader gives it, all text. A mapping goes on one line, and long text on several."""

    def typed(raw: Any) -> Any:
        if isinstance(raw, dict):
            return Inline((name, typed(each)) for name, each in raw.items())
        if isinstance(raw, list):
            return list(map(typed, raw))
        # A figure needs no quotes, as long as it is written back just as it was.
        if key != "number" and re.fullmatch(r"-?[1-9]\d*|-?(0|[1-9]\d*)\.\d+|0", raw, re.ASCII):
            return Decimal(raw)
        return raw

    width = _WIDTH if isinstance(value, str) else 10_000
    text = yaml.dump({key: typed(value)}, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=width)
    return text.removesuffix("...\n").removesuffix("\n")


def yaml_scalar(value: str) -> str:
    """Text on one line, in quotes if YAML needs them."""
    return yaml_line("key", value).removeprefix("key: ")


def _filled(data: Any) -> Any:
    if isinstance(data, list):
        return list(map(_filled, data))
    if isinstance(data, dict):
        return type(data)((key, _filled(value)) for key, value in data.items() if value not in (None, "", [], {}))
    return data


def _one_line(comment: str) -> str:
    return re.sub(r"\s+", " ", "".join(c if c.isprintable() else " " for c in comment))
