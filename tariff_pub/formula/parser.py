"""The formula language, parsed with `ast` against a whitelist. Nothing here runs the user's text."""

import ast
import re
import warnings
from fractions import Fraction
from functools import lru_cache
from keyword import iskeyword
from typing import NoReturn

from tariff_pub.errors import Source, TariffError, suggest
from tariff_pub.formula.functions import Context, callable_in
from tariff_pub.formula.syntax import Call, Expr, Formula, Number, Reference, Text, call

MAX_CHARACTERS = 2000
MAX_LEVELS = 60


_OPERATORS: dict[type[ast.AST], str] = {
    **{ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.And: "and", ast.Or: "or"},
    **{ast.Eq: "==", ast.NotEq: "!=", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="},
}
_TYPESET = str.maketrans({"−": "-", "–": "-", "×": "*", "÷": "/", "“": '"', "”": '"', "≤": "<=", "≥": ">="})
_PLAIN_REFERENCE = re.compile(r"[a-z]\w*(\.[a-z]\w*)*", re.ASCII)
_DECIMAL = re.compile(rb"\d{1,24}(\.\d{0,24})?|\.\d{1,24}")


def parse_formula(text: str, source: Source, context: Context = "figure") -> Formula:
    """Reads a formula as typed. `context` decides which functions it may call."""
    if len(text) > MAX_CHARACTERS:
        raise TariffError(f"a formula may have {MAX_CHARACTERS:,} characters. Split this one into steps.", source)
    try:
        return Formula(*_parsed(text, context), source)
    except TariffError as error:
        raise TariffError(error.at(source)) from None


@lru_cache(maxsize=4096)  # half of a book's formulas repeat others
def _parsed(text: str, context: Context) -> tuple[str, Expr]:
    tidy = " ".join(text.translate(_TYPESET).split()).removeprefix("=").strip()
    if _PLAIN_REFERENCE.fullmatch(tidy) and not any(map(iskeyword, steps := tidy.split("."))):
        return tidy, Reference(tuple(steps))
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(tidy, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        remedy = "Use numbers, names, + - * /, brackets that pair up, and `a if condition else b`."
        raise TariffError(f"cannot read the formula {tidy[:80]!r}. {remedy}") from None
    return tidy, _Translator(tidy, context).expr(tree.body, 0)


class _Translator:
    def __init__(self, text: str, context: Context) -> None:
        self.encoded, self.functions = text.encode(), callable_in(context)

    def typed(self, node: ast.expr) -> bytes:
        return self.encoded[node.col_offset : node.end_col_offset]

    def refuse(self, node: ast.expr, remedy: str) -> NoReturn:
        raise TariffError(f"a formula cannot hold {self.typed(node).decode()[:60]!r}. {remedy}")

    def expr(self, node: ast.expr, level: int) -> Expr:
        if level > MAX_LEVELS:
            raise TariffError(f"a formula may go {MAX_LEVELS} levels deep. Split this one into steps.")

        def inner(*nodes: ast.expr) -> tuple[Expr, ...]:
            return tuple(self.expr(each, level + 1) for each in nodes)

        match node:
            case ast.Constant(value=str(text)):
                return Text(text)
            case ast.Constant() if _DECIMAL.fullmatch(self.typed(node)):
                return Number(Fraction(self.typed(node).decode()))  # the digits as typed, never the parser's float
            case ast.Name() | ast.Attribute() | ast.Subscript():
                return Reference(self.path(node))
            case ast.UnaryOp(op=ast.UAdd()):
                return inner(node.operand)[0]
            case ast.UnaryOp(op=ast.USub() | ast.Not()):
                return Call("neg" if isinstance(node.op, ast.USub) else "not", inner(node.operand))
            case ast.BinOp() if type(node.op) in _OPERATORS:
                return Call(_OPERATORS[type(node.op)], inner(node.left, node.right))
            case ast.BoolOp():
                return Call(_OPERATORS[type(node.op)], inner(*node.values))
            case ast.IfExp():
                return Call("if", inner(node.test, node.body, node.orelse))
            case ast.Compare(ops=[ast.In() | ast.NotIn()], comparators=[ast.Tuple(elts=some) | ast.List(elts=some)]):
                subject, *options = inner(node.left, *some)
                member = Call("or", tuple(call("==", subject, option) for option in options))
                return member if isinstance(node.ops[0], ast.In) else call("not", member)
            case ast.Compare() if all(type(op) in _OPERATORS for op in node.ops):
                sides = inner(node.left, *node.comparators)
                tests = tuple(Call(_OPERATORS[type(op)], sides[at : at + 2]) for at, op in enumerate(node.ops))
                return tests[0] if len(tests) == 1 else Call("and", tests)
            case ast.Call(func=ast.Name(id=name), keywords=[]):
                self.check_call(node, name.lower())
                return Call(name.lower(), inner(*node.args))
        return self.refuse(node, "Use plain numbers, names, + - * /, comparisons and the listed functions.")

    def check_call(self, node: ast.Call, name: str) -> None:
        if name not in self.functions:
            self.refuse(node, f"{name} is not a function here. {suggest(name, self.functions)}")
        least, most = self.functions[name].min_arguments, self.functions[name].max_arguments
        if not least <= len(node.args) <= most:
            count = str(least) if least == most else f"{least} to {most}"
            self.refuse(node, f"Give {name} {count} {'argument' if most == 1 else 'arguments'}.")

    def path(self, node: ast.expr) -> tuple[str | int, ...]:
        steps: list[str | int] = []
        while not isinstance(node, ast.Name):
            match node:
                case ast.Attribute():
                    steps.append(node.attr)
                case ast.Subscript(slice=ast.Constant(value=int(step) | str(step))):
                    steps.append(step)
                case _:
                    self.refuse(node, "Write a reference like delivery[1] or rider.charge.zone.")
            node = node.value
        return (node.id, *reversed(steps))
