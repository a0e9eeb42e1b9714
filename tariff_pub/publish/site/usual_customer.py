"""Works a plan's formulas out for a customer who takes no optional service, whatever that customer's volumes.

A result is a sum of multiples of the unknowns, such as 15 × contract_demand. What is not of that form is `Varies`.
"""

from collections import Counter
from collections.abc import Collection, Mapping
from fractions import Fraction
from itertools import product

from tariff_pub.calc.plan.records import BILLED_VOLUME, Plan, Rate, Refusal, Variable
from tariff_pub.calc.plan.scope import PRORATED_MONTHS
from tariff_pub.errors import TariffError
from tariff_pub.formula.evaluate import number
from tariff_pub.formula.functions import FUNCTIONS, UnknownFunction
from tariff_pub.formula.syntax import Call, Expr, Number, Text
from tariff_pub.measures.units import GAS
from tariff_pub.model.charge import Figure

# By the sorted names of the unknowns that it multiplies, each multiple that is not 0. A plain number's key is ().
Multiples = Mapping[tuple[str, ...], Fraction]
DAYS, YEAR_END = "days", "year_end"
_MAX_TERMS = 16
_NIL = Fraction(0)


class Varies(Exception):
    """A formula has no one rate. It rests on the inputs in `names`, or with none, on a figure that is not on record."""

    def __init__(self, names: Collection[str] = ()) -> None:
        super().__init__()
        self.names = tuple(dict.fromkeys(names))


def plain_number(value: Fraction | int) -> Multiples:
    """A number that multiplies no unknown."""
    return {(): value if isinstance(value, Fraction) else Fraction(value)} if value else {}


def added(left: Multiples, right: Multiples, sign: int = 1) -> Multiples:
    """Their sum, or with a `sign` of -1 their difference."""
    sums = dict(left)
    for key, value in right.items():
        term = value if sign == 1 else sign * value
        sums[key] = sums[key] + term if key in sums else term
    return {key: value for key, value in sums.items() if value}


def multiplied(left: Multiples, right: Multiples) -> Multiples:
    """Their product."""
    result: Multiples = {}
    for (first, one), (second, other) in product(left.items(), right.items()):
        result = added(result, {tuple(sorted(first + second)): one * other})
    if len(result) > _MAX_TERMS or any(len(key) > _MAX_TERMS for key in result):
        raise Varies(unknowns(result))
    return result


def unknowns(*values: Multiples) -> list[str]:
    """The names that they multiply."""
    return [name for value in values for key in value for name in key]


class UsualCustomer:
    """One calendar month of a plan, with every input that has a default at that default.

    Volumes are as billed, after any meter factor. `given` names the inputs that the customer has a value for.
    """

    def __init__(self, plan: Plan, month: str, given: Collection[str]) -> None:
        self.plan, self.month, self.given = plan, month, given
        self.names_read: set[str] = set()
        self.figures_read: list[Figure] = []
        self._known: dict[str, tuple[Multiples | str | Varies, set[str], list[Figure]]] = {}

    def amount(self, expr: Expr) -> Multiples:
        """A formula's value, where text will not do."""
        value = self.value(expr)
        if isinstance(value, str):
            raise Varies
        return value

    def number(self, expr: Expr) -> Fraction:
        """A formula's value, where it must be the same for every customer."""
        value = self.amount(expr)
        if names := unknowns(value):
            raise Varies(names)
        return value.get((), _NIL)

    def value(self, expr: Expr) -> Multiples | str:
        """A formula's value. Raises `Varies` if it has none that holds for all volumes."""
        match expr:
            case Number(value):
                return plain_number(value)
            case Text(words):
                return words
            case Rate(value, figure):
                self.figures_read.append(figure)
                return plain_number(value)
            case Variable(name):
                return self._variable(name)
            case Refusal():
                raise Varies
            case Call("given", (Variable(name),)):
                return plain_number(name in self.given)
            case Call("if", (condition, then, otherwise)):
                return self.value(then if self.number(condition) else otherwise)
            case Call("and" | "or" as name, conditions):
                return plain_number(self._either(conditions, settled_by=name == "or"))
            case Call(name, arguments):
                return self._call(name, arguments)
        raise UnknownFunction(type(expr).__name__, "the sum of a schedule's rates")

    def _either(self, conditions: tuple[Expr, ...], settled_by: bool) -> bool:
        """One false condition settles `and`, and one true one settles `or`, whatever the others rest on."""
        doubt = None
        for condition in conditions:
            try:
                if bool(self.number(condition)) == settled_by:
                    return settled_by
            except Varies as varies:
                doubt = doubt or varies
        if doubt:
            raise doubt
        return not settled_by

    def _call(self, name: str, arguments: tuple[Expr, ...]) -> Multiples:
        if FUNCTIONS[name].daily:
            if any(amounts := [self.amount(each) for each in arguments]):
                raise Varies(unknowns(*amounts) or ["daily_volume"])
            return {}
        values = [self.value(each) for each in arguments]
        amounts = [each for each in values if not isinstance(each, str)]
        if not (names := unknowns(*amounts)):
            known = (Text(each) if isinstance(each, str) else Number(each.get((), _NIL)) for each in values)
            try:
                return plain_number(number(Call(name, tuple(known)), _no_lookup))
            except TariffError:  # such as a division by zero, for which a bill is refused too
                raise Varies from None
        match name, amounts:
            case "+" | "-", [left, right]:
                return added(left, right, 1 if name == "+" else -1)
            case "neg", [only]:
                return added({}, only, -1)
            case "*", [left, right]:
                return multiplied(left, right)
            case "/", [left, right] if len(right) == 1:
                ((divisor, size),) = right.items()
                if all(Counter(divisor) <= Counter(key) for key in left) and set(divisor) <= {DAYS}:
                    return {tuple((Counter(key) - Counter(divisor)).elements()): n / size for key, n in left.items()}
            case "max" | "min", _:
                # No unknown is negative, so one amount may be seen to be the greatest for all of them.
                sign = 1 if name == "max" else -1
                for each in amounts:
                    if all(sign * n > 0 for other in amounts for n in added(each, other, -1).values()):
                        return each
        raise Varies(names)

    def _variable(self, name: str) -> Multiples | str:
        """Each is worked out once, since quantities may build on each other many times over."""
        if name not in self._known:
            outer = self.names_read, self.figures_read
            self.names_read, self.figures_read = {name}, []
            try:
                found: Multiples | str | Varies = self._defined(name)
            except Varies as varies:
                found = varies
            self._known[name] = found, self.names_read, list({each.id: each for each in self.figures_read}.values())
            self.names_read, self.figures_read = outer
        found, names, figures = self._known[name]
        self.names_read |= names
        self.figures_read += figures
        if isinstance(found, Varies):
            raise found
        return found

    def _defined(self, name: str) -> Multiples | str:
        if name == "month":
            return self.month
        if name in (DAYS, "month_days"):
            return {(DAYS,): Fraction(1)}
        if name in ("volume", BILLED_VOLUME):
            return {("volume",): Fraction(1)}
        # The rates are for one billing month, and for gas as it is billed.
        if name in ("months", PRORATED_MONTHS) or name.endswith((".metering", ".volume_factor")):
            return plain_number(1)
        if name in self.plan.definitions:
            return self.value(self.plan.definitions[name])
        wanted = self.plan.inputs.get(name)
        if wanted and wanted.kind == "number" and wanted.unit.kind in GAS and not wanted.signed:
            return {(name,): Fraction(1)}
        raise Varies([name])


def _no_lookup(expr: Expr) -> Fraction:
    raise UnknownFunction(repr(expr), "the sum of a schedule's rates")
