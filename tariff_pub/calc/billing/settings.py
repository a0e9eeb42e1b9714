"""Reads a customer's `--set` values as the plan's inputs."""

from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction

from tariff_pub.calc.plan.compile import option_key
from tariff_pub.calc.plan.records import Plan
from tariff_pub.errors import TariffError, suggest
from tariff_pub.formula.evaluate import Scalar
from tariff_pub.intake.values.numbers import parse_number
from tariff_pub.intake.values.words import read_flag
from tariff_pub.model.edition import Edition
from tariff_pub.model.inputs import Input


def input_names(edition: Edition) -> set[str]:
    """Every name that `--set` may take, for one schedule or another."""
    declared = [edition.book.inputs, *(document.inputs for document in edition.documents.values())]
    return {"annual_volume", *(name for inputs in declared for name in inputs)}


def read_settings(plan: Plan, settings: Mapping[str, str]) -> dict[str, Scalar]:
    """The values of those that the plan can use."""
    return {name: read_setting(plan.inputs[name], text) for name, text in settings.items() if name in plan.inputs}


def idle_settings(settings: Mapping[str, str], priced: list[tuple[Edition, Plan]]) -> list[str]:
    """A warning for each name that none of these plans uses. A name that no schedule knows is refused."""
    usable = {name for _, plan in priced for name in plan.inputs} - {"volume"}
    known = {name for edition, _ in priced for name in input_names(edition)}
    for name in settings:
        if name not in known:
            raise TariffError(
                f"{name[:80]} is not an input. {suggest(name, [*sorted(usable), *sorted(known - usable)])}"
            )
    plan = priced[-1][1]
    return [
        f"{name} has no effect on this {plan.name} bill." for name in settings if name not in usable | {"annual_volume"}
    ]


def read_setting(wanted: Input, text: str) -> Scalar:
    """One `--set` value, as its input's kind requires."""
    text = text.strip()
    try:
        if wanted.kind == "daily":
            raise TariffError("this has a value for each day. Give it as a column of the --daily file.")
        if wanted.kind == "flag":
            return Fraction(read_flag(text))
        if wanted.kind == "choice":
            if (key := option_key(text, wanted.options)) is None:
                raise TariffError(f"{text[:80]} is not an option. {suggest(text, wanted.options)}")
            return key
        return exact_amount(wanted, parse_number(text.removesuffix("%") if wanted.unit.numerator == "%" else text))
    except TariffError as error:
        raise TariffError(f"{wanted.name}: {error}") from None


def exact_amount(wanted: Input, amount: Decimal) -> Fraction:
    """An amount as formulas use it, with a percentage as a fraction of one."""
    if amount < 0 and not wanted.signed:
        raise TariffError(f"{amount} is negative. Give zero or more.")
    return Fraction(amount) * wanted.unit.in_formulas
