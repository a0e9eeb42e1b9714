"""A form is a tree with numbered blanks in its text, so that it is composed once and filled in for many customers."""

import re
from collections.abc import Callable, Sequence
from dataclasses import fields, is_dataclass
from typing import Any

from tariff_pub.doctree.blocks import Address

# A blank is its number between two private-use characters, which no tariff holds.
BLANK = re.compile("\ue002([0-9]+)\ue003")
Filler = Callable[[Sequence[str]], Any]


def blank(number: int, width: int) -> str:
    """The blank for entry `number`, as wide as a figure of `width` digits."""
    return f"\ue002{number:0{width}}\ue003"


def filler(node: Any) -> Filler | None:
    """A function that copies a tree with its blanks filled, sharing every branch that has none. None if none has."""
    if isinstance(node, str):
        pieces = BLANK.split(node)
        pairs = list(zip(map(int, pieces[1::2]), pieces[2::2], strict=True))
        return (lambda entries: pieces[0] + "".join([entries[at] + after for at, after in pairs])) if pairs else None
    if isinstance(node, Address):
        return lambda entries: Address(tuple(entries[0].split("\n")))
    if isinstance(node, tuple):
        members = [(member, filler(member)) for member in node]
        if any(fill for _, fill in members):
            return lambda entries: tuple([fill(entries) if fill else member for member, fill in members])
    elif is_dataclass(node) and not isinstance(node, type):
        values = {field.name: getattr(node, field.name) for field in fields(node)}
        if fills := {name: fill for name, value in values.items() if (fill := filler(value))}:
            return lambda entries: type(node)(**values | {name: fill(entries) for name, fill in fills.items()})
    return None
