"""Turns the inputs and quantities of a book or a document into records."""

from collections.abc import Mapping
from fractions import Fraction

from tariff_pub.errors import Source, TariffError, suggest
from tariff_pub.formula.parser import parse_formula
from tariff_pub.formula.syntax import Formula, Number, Text
from tariff_pub.library.log import FaultLog
from tariff_pub.library.schema.document import InputSchema, QuantitySchema
from tariff_pub.library.schema.fields import read_number
from tariff_pub.library.yaml.reader import YamlTree
from tariff_pub.measures.units import NO_UNIT, Unit
from tariff_pub.model.inputs import CALENDAR, CHOICES, VOLUMES, Input, InputKind, Quantity

_FLAGS = {"true": 1, "yes": 1, "false": 0, "no": 0}


def read_inputs(
    tree: YamlTree, typed: Mapping[str, InputSchema], inherited: Mapping[str, Input], log: FaultLog
) -> dict[str, Input]:
    """The inputs that a book or a document declares.

    An input that the book declares keeps whatever the document does not restate.
    """
    inputs = {}
    for name, each in typed.items():
        source = tree.source("inputs", name)
        with log.catching(source):
            _refuse_reserved(name)
            inputs[name] = _input(name, each, inherited.get(name), source)
    return inputs


def _input(name: str, typed: InputSchema, base: Input | None, source: Source) -> Input:
    if base is None:
        if typed.label is None:
            raise TariffError(f"{name} needs a `label`, since book.yaml does not declare it.")
        base = Input(name, typed.label, "flag" if typed.default in _FLAGS else "number", NO_UNIT, source)
    kind: InputKind = typed.kind or ("choice" if typed.options else base.kind)
    options, unit = typed.options or base.options, typed.unit or base.unit
    if (kind == "choice") != bool(options):
        raise TariffError("a choice needs `options`, and nothing else may have them.")
    text = typed.default or ("false" if kind == "flag" and base.default is None else None)
    default = base.default
    if kind == "choice" and text is not None and not text.startswith("="):
        if text not in options:
            raise TariffError(f"the default {text} is not an option. {suggest(text, options)}")
        default = Formula(text, Text(text), source)
    elif text == "required":
        default = None
    elif text is not None:
        default = read_amount(text, unit, source)
    signed = base.signed if typed.signed is None else typed.signed
    return Input(name, typed.label or base.label, kind, unit, source, default, options, signed)


def read_amount(text: str, unit: Unit, source: Source) -> Formula:
    """A number in `unit`, true or false, or a formula after =."""
    if text.startswith("="):
        return parse_formula(text, source, "bill")
    value = Fraction(_FLAGS[text.lower()]) if text.lower() in _FLAGS else Fraction(read_number(text)) * unit.in_formulas
    return Formula(text, Number(value), source)


def read_quantities(tree: YamlTree, typed: Mapping[str, QuantitySchema], log: FaultLog) -> dict[str, Quantity]:
    """The quantities that a book or a document declares."""
    quantities = {}
    for name, each in typed.items():
        source = tree.source("quantities", name, "formula")
        with log.catching(source):
            _refuse_reserved(name)
            formula = parse_formula(each.formula, source, "bill")
            quantities[name] = Quantity(name, each.label, each.unit or NO_UNIT, formula, each.report)
    return quantities


def _refuse_reserved(name: str) -> None:
    if name in (*VOLUMES, *CALENDAR, *CHOICES):
        raise TariffError(f"every bill already knows {name}. Remove this entry, or choose another name.")
