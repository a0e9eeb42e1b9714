"""A parsed formula: a small tree of numbers, texts, references and calls."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction

from tariff_pub.errors import Source
from tariff_pub.measures.values import trimmed

_BINDINGS = {"or": 1, "and": 2, **dict.fromkeys(("<", "<=", ">", ">=", "==", "!="), 3), "+": 4, "-": 4, "*": 5, "/": 5}


class Expr:
    """A node of a formula."""

    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Number(Expr):
    """A number as it was typed, held exactly."""

    value: Fraction


@dataclass(frozen=True, slots=True)
class Text(Expr):
    """Quoted text, which can only be compared with a choice."""

    value: str


@dataclass(frozen=True, slots=True)
class Reference(Expr):
    """The name of a figure, an input or a worksheet's line. `m1.delivery[1]` is the path ("m1", "delivery", 1)."""

    path: tuple[str | int, ...]

    def __str__(self) -> str:
        return path_text(self.path)


@dataclass(frozen=True, slots=True)
class Call(Expr):
    """An operator or a function. `a if c else b` is "if" with (c, a, b); `-a` is "neg"."""

    name: str
    arguments: tuple[Expr, ...]


@dataclass(frozen=True, slots=True)
class Formula:
    """A parsed formula, with its text and where it was typed. Two are equal if their texts are."""

    text: str
    expr: Expr = field(compare=False)
    source: Source = field(compare=False)


def call(name: str, *arguments: Expr) -> Call:
    """Builds a call from its arguments."""
    return Call(name, arguments)


def path_text(path: tuple[str | int, ...]) -> str:
    """A reference as people write it, such as m1.delivery[1]."""
    steps = (f".{step}" if str(step).isidentifier() else f"[{step}]" for step in path[1:])
    return str(path[0]) + "".join(steps)


def walk(expr: Expr) -> Iterator[Expr]:
    """Every node of a formula, outermost first."""
    unread = [expr]
    while unread:
        yield (node := unread.pop())
        if isinstance(node, Call):
            unread += node.arguments[::-1]


def references(expr: Expr) -> list[Reference]:
    """The references in a formula, in the order in which they are written."""
    return [node for node in walk(expr) if isinstance(node, Reference)]


def written(expr: Expr, binding: int = 0) -> str:
    """A part of a formula as text, for a message. `binding` is how tightly the operator around it binds."""
    match expr:
        case Number(value):
            return f"{trimmed(value, 24):f}"
        case Text(words):
            return f'"{words}"'
        case Call("neg", (inner,)):
            return f"-{written(inner, _BINDINGS['*'] + 1)}"
        case Call("if", (condition, then, otherwise)):
            text = f"{written(then, 1)} if {written(condition, 1)} else {written(otherwise)}"
            return f"({text})" if binding else text
        case Call(name, (first, *rest)) if name in _BINDINGS:
            own = _BINDINGS[name]
            text = f" {name} ".join([written(first, own), *(written(each, own + 1) for each in rest)])
            return f"({text})" if own < binding else text
        case Call(name, arguments):
            return f"{name}({', '.join(map(written, arguments))})"
    return str(expr)
