"""Translates a cell's formula into the language of Excel and LibreOffice."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from tariff_pub.formula.functions import UnknownFunction
from tariff_pub.formula.syntax import Call, Expr, Number, Reference, Text
from tariff_pub.intake.tables.table import column_letters
from tariff_pub.measures.values import trimmed

_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2}
_COMPARISONS = {"==": "=", "!=": "<>", "<": "<", "<=": "<=", ">": ">", ">=": ">="}
_SAME_IN_EXCEL = ("if", "abs", "min", "max", "round")
_TIGHTEST = 3


@dataclass(frozen=True, slots=True)
class CellAddress:
    sheet: str
    row: int
    column: int

    def seen_from(self, sheet: str) -> str:
        return ("" if sheet == self.sheet else f"'{self.sheet}'!") + f"{column_letters(self.column - 1)}{self.row}"


def spreadsheet_formula(expr: Expr, addresses: Mapping[str, CellAddress], sheet: str) -> str:
    """For a cell on `sheet`. Conditions are made numbers, since a spreadsheet's TRUE does not equal 1."""

    def written(node: Expr, binding: int = 0) -> str:
        match node:
            case Number(value):
                return f"{trimmed(value, 26):f}"
            case Text(words):
                return '"' + words.replace('"', '""') + '"'
            case Reference(path):
                return addresses[str(path[0])].seen_from(sheet)
            case Call("sum" | "average" as name, parts):
                places = [addresses[str(part.path[0])] for part in parts if isinstance(part, Reference)]
                return f"{name.upper()}({_cells(places, sheet)})"
            case Call(name, (left, right)) if name in _BINDING:
                both = f"{written(left, _BINDING[name])}{name}{written(right, _BINDING[name] + 1)}"
                return f"({both})" if _BINDING[name] < binding else both
            case Call(name, (left, right)) if name in _COMPARISONS:
                return f"IF({written(left)}{_COMPARISONS[name]}{written(right)},1,0)"
            case Call("neg", (inner,)):
                return f"(-{written(inner, _TIGHTEST)})" if binding else f"-{written(inner, _TIGHTEST)}"
            case Call("floor", (inner,)):
                return f"INT({written(inner)})"
            case Call("ceil", (inner,)):
                return f"(-INT(-{written(inner, _TIGHTEST)}))"
            case Call("not", (inner,)):
                return f"IF({written(inner)},0,1)"
            case Call("and" | "or" as name, (first, *rest)):
                # Nested, so that a later condition is no more worked out there than it is here.
                others = written(Call(name, tuple(rest))) if rest else str(int(name == "and"))
                return f"IF({written(first)},{others},0)" if name == "and" else f"IF({written(first)},1,{others})"
            case Call(name, arguments) if name in _SAME_IN_EXCEL:
                return f"{name.upper()}({','.join(map(written, arguments))})"
        raise UnknownFunction(node.name if isinstance(node, Call) else repr(node), "the Excel translator")

    return written(expr)


def _cells(places: Sequence[CellAddress], sheet: str) -> str:
    """A range, where they stand side by side or one under another."""
    first, last = places[0], places[-1]
    block = [
        CellAddress(first.sheet, row, column)
        for row in range(first.row, last.row + 1)
        for column in range(first.column, last.column + 1)
    ]
    if len(places) > 1 and block == list(places):
        return f"{first.seen_from(sheet)}:{last.seen_from(last.sheet)}"
    return ",".join(place.seen_from(sheet) for place in places)
