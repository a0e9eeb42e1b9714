"""A parsed formula: a small tree of numbers, texts, references and calls."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction

from tariff_pub.errors import Source


class Expr:
    """A node of a formula."""

    __slots__ = ()


@dataclass(frozen=True, slots=True)
class Number(Expr):
    value: Fraction


@dataclass(frozen=True, slots=True)
class Text(Expr):
    value: str


@dataclass(frozen=True, slots=True)
class Reference(Expr):
    """`m1.delivery[1]` is the path ("m1", "delivery", 1)."""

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
    text: str
    expr: Expr = field(compare=False)
    source: Source = field(compare=False)


def call(name: str, *arguments: Expr) -> Call:
    return Call(name, arguments)


def path_text(path: tuple[str | int, ...]) -> str:
    steps = (f".{step}" if str(step).isidentifier() else f"[{step}]" for step in path[1:])
    return str(path[0]) + "".join(steps)


def walk(expr: Expr) -> Iterator[Expr]:
    yield expr
    if isinstance(expr, Call):
        for argument in expr.arguments:
            yield from walk(argument)


def references(expr: Expr) -> list[Reference]:
    return [node for node in walk(expr) if isinstance(node, Reference)]
