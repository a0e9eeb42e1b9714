"""Compiles one charge into a plan's item: when it applies, on what quantity, at which rates."""

from dataclasses import replace
from fractions import Fraction

from tariff_pub.calc.plan.records import ONE, ZERO, Billed, Flat, PlanItem, PriceStep, Rate, Refusal, Variable
from tariff_pub.calc.plan.scope import Scope
from tariff_pub.errors import TariffError
from tariff_pub.formula.syntax import Call, Expr, Formula, Number, Reference, Text, call, references, walk
from tariff_pub.measures.currencies import currency_sign, foreign_money, in_currency
from tariff_pub.measures.units import GAS, NO_UNIT, Unit, counts_by_hand, kind_of, size_of
from tariff_pub.model.charge import RANGE, Charge, allowance_label, block_measure
from tariff_pub.model.document import Document
from tariff_pub.model.inputs import HEAT_VALUE, VOLUMES
from tariff_pub.model.references import Target

USE_OF = "To charge a percentage of other charges, give it `of` with their lines, in place of `per`."


def compile_item(scope: Scope, document: Document, charge: Charge, rate: Expr | None = None) -> PlanItem | None:
    """A charge as an item of the plan. None if it cannot apply to this schedule, zone and service.

    A tax brings its own `rate`. A percentage of other items gets them later, once all are compiled.
    """
    fixed = {dimension: keys for dimension, keys in charge.only.items() if dimension in scope.fixed}
    if any(scope.is_one_of(document, dimension, keys) == ZERO for dimension, keys in fixed.items()):
        return None
    target = Target(document, charge, None, {})
    rates = [scope.figure(target, tier) for tier in range(1, len(charge.blocks) + 1)]
    rates = rates or [rate or single_rate(scope, target)]
    if all(rate == ZERO for rate in rates):
        return None
    conditions = [scope.translate(charge.when, document)] if charge.when else []
    conditions += [Variable("year_end")] if charge.yearly else []
    conditions += [scope.is_one_of(document, each, keys) for each, keys in charge.only.items() if each not in fixed]
    quantity, measure, standing = _quantity(scope, document, charge)
    steps = [_block_step(scope, document, charge, place, rates[place], standing) for place in range(len(charge.blocks))]
    in_kind = charge.unit.numerator == "%" and measure.kind in GAS
    if charge.unit.numerator != "%":
        scale = size_of(charge.unit.numerator)
    else:
        scale = Fraction(1) if in_kind else size_of(measure.numerator)
    return PlanItem(
        id=f"{document.id}.{charge.id}",
        label=charge.label,
        line=charge.line or "",
        unit=in_currency(charge.unit, scope.edition.book.currency),
        quantity_unit=measure.numerator,
        when=Call("and", tuple(conditions)) if conditions else ONE,
        quantity=quantity,
        times=_times(scope, charge, standing),
        steps=tuple(steps) or (PriceStep(None, rates[0]),),
        scale=-scale if charge.credit else scale,
        source=charge.source,
        in_kind=in_kind,
        starts=document.starts,
        expires=document.expires,
        minimum_of=charge.minimum_of,
        missing=_missing(scope, document, charge, rates),
        round_blocks=charge.round_blocks,
        end_month=charge.end_month,
        follows_use=not (standing or charge.minimum_of) and is_of_use(scope, quantity),
        own=document.kind != "rider",
    )


def is_of_use(scope: Scope, expr: Expr) -> bool:
    """Whether a formula rests on the gas used in the period, or on any value that is given day by day."""
    return any(name == "volume" or name in scope.daily for name in scope.names_behind(expr))


def single_rate(scope: Scope, target: Target) -> Expr:
    """The rate of a charge with no blocks: its figure, its price, or the agreed price if that is within its range."""
    document, charge = target.document, target.charge
    if charge.price:
        return scope.translate(charge.price, document, charge.unit)
    if charge.negotiated is None:
        return scope.figure(target)
    if not any(scope.figure(Target(document, charge, None, {RANGE: end})) != ZERO for end in ("min", "max")):
        return ZERO
    agreed = Formula(charge.negotiated, Reference((charge.negotiated,)), charge.source)
    price = rate = scope.translate(agreed, document, charge.unit)
    for end, test, word in (("max", ">", "above the maximum"), ("min", "<", "below the minimum")):
        if any(figure.keys[-1] == end for figure in charge.figures):
            limit = scope.figure(Target(document, charge, None, {RANGE: end}))
            shown = f", {limit.figure.value} {charge.unit}" if isinstance(limit, Rate) else ""
            refusal = Refusal(
                f"{charge.negotiated} is {word} for {charge.label}{shown}. Give a price within the range."
            )
            rate = call("if", call(test, price, limit), refusal, rate)
    return rate


def _quantity(scope: Scope, document: Document, charge: Charge) -> tuple[Expr, Unit, bool]:
    """The quantity in the rate's own measure, that measure, and whether it is held (a capacity) rather than used."""
    unit = charge.unit
    if charge.of:
        return Billed(()), Unit(currency_sign(scope.edition.book.currency)), False
    if unit.kind != "money" and unit.numerator not in ("%", "US$"):  # the reader refuses US$ outside a USD book
        raise TariffError(f"{charge.id} has a `line`, so its unit must be money or %, not {unit}. Correct one.")
    standing = any(kind_of(symbol) == "time" for symbol in unit.per)
    if charge.per is None and unit.gas is None:
        counted = unit.numerator == "%" or any(kind_of(symbol) == "count" for symbol in unit.per)
        if unit.numerator == "%" or ((counted or (charge.line and not standing)) and charge.when is None):
            remedy = (
                "Add `of` with the lines that it is taken of."
                if unit.numerator == "%"
                else "Add `per`, or `when` for a flat sum."
            )
            raise TariffError(f"nothing says what a rate in {unit} is billed on. {remedy}")
        return ONE, NO_UNIT, standing
    formula = charge.per or Formula("volume", Reference(("volume",)), charge.source)
    units = [each for reference in _amounts(formula.expr) if (each := scope.unit_of(reference, document))]
    measured = measures_in(scope, document, charge, formula)
    measure = Unit(measured[0].numerator) if measured else NO_UNIT
    try:
        quantity = scope.translate(formula, document, measure)
    except TariffError as error:
        if unit.numerator == "%" and any(each.kind == "money" for each in units):
            error.faults = tuple(replace(each, message=f"{each.message} {USE_OF}") for each in error.faults)
        raise
    if unit.numerator == "%":
        if not measured:
            raise TariffError(f"{formula.text} has no unit, so a share of it is neither gas nor money. Give it one.")
        if fault := foreign_money(measure, scope.edition.book.currency) if measure.kind == "money" else None:
            raise TariffError(fault)
        return quantity, measure, standing
    if measured and (unit.gas is None or measure.kind not in GAS):
        raise TariffError(f"a rate in {unit} and a quantity in {measure} do not combine. Correct `unit` or `per`.")
    if unit.gas and measured:
        quantity = _converted(scope, quantity, measure.numerator, unit.gas)
        standing = standing or all("day" in each.per for each in measured)
    return quantity, Unit(unit.gas or ""), standing


def measures_in(scope: Scope, document: Document, charge: Charge, per: Formula) -> list[Unit]:
    """The units of the amounts that `per` names. The quantity is taken to be in the first."""
    units = [each for reference in _amounts(per.expr) if (each := scope.unit_of(reference, document))]
    scaled = any(isinstance(node, Call) and node.name in ("*", "/") for node in walk(per.expr))
    meter = document.volume_unit or scope.edition.book.volume_unit
    on_the_meter = any(each.path[0] in VOLUMES for each in _amounts(per.expr))
    if meter == meter.as_counted() and not on_the_meter and counts_by_hand(charge.unit, units, scaled=scaled):
        units = [each for each in units if each.kind == each.as_counted().kind]
    return [each for each in units if each.dimensions and each.dimensions == Unit(each.numerator).dimensions]


def _amounts(expr: Expr) -> list[Reference]:
    """The references that make up the result, leaving out those in its conditions."""
    if isinstance(expr, Call):
        arguments = expr.arguments[1:] if expr.name == "if" else expr.arguments
        return [each for argument in arguments for each in _amounts(argument)]
    return references(expr)


def _converted(scope: Scope, quantity: Expr, given: str, wanted: str) -> Expr:
    factor = size_of(given) / size_of(wanted)
    if kind_of(given) != kind_of(wanted):
        heat = scope.declared[HEAT_VALUE][0].unit if HEAT_VALUE in scope.declared else NO_UNIT
        if heat.dimensions != Unit("GJ", ("m³",)).dimensions:
            raise TariffError(f"to turn {given} into {wanted}, add the input {HEAT_VALUE}, with a unit such as MJ/m³.")
        to_energy = kind_of(wanted) == "energy"
        quantity = call("*" if to_energy else "/", quantity, scope.variable(HEAT_VALUE))
        factor = factor * heat.size if to_energy else factor / heat.size
    return quantity if factor == 1 else call("*", quantity, Number(factor))


def _times(scope: Scope, charge: Charge, standing: bool) -> Expr:
    if charge.yearly or not standing:
        return ONE
    if "year" in charge.unit.per:
        return call("/", scope.months(), Number(Fraction(12)))
    return Variable("days") if "day" in charge.unit.per and "month" not in charge.unit.per else scope.months()


def _block_step(scope: Scope, document: Document, charge: Charge, place: int, rate: Expr, standing: bool) -> PriceStep:
    block = charge.blocks[place]
    flat = None
    if block.flat_unit:
        flat = Flat(in_currency(block.flat_unit, scope.edition.book.currency), ONE if charge.yearly else scope.months())
    if block.size is None:
        return PriceStep(None, rate, block.label)
    size = scope.translate(block.size, document) if isinstance(block.size, Formula) else Number(Fraction(block.size))
    counts_days = "days" in scope.names_behind(size)
    if block.per_day:
        if standing or charge.yearly or counts_days:
            remedy = (
                "Take `days` out of its size." if counts_days else f"{charge.id} is not billed on that, so remove it."
            )
            raise TariffError(f"`per: day` multiplies a block of gas used by the days. {remedy}")
        own_label = None if block.typed_label else _allowance_label(size, place, charge, block.label)
        return PriceStep(call("*", size, Variable("days")), rate, block.label, flat, own_label)
    # Blocks of gas used are sized for one month, and so grow with a longer period.
    once = standing or charge.yearly or counts_days
    return PriceStep(size if once else call("*", size, scope.months()), rate, block.label, flat)


def _allowance_label(size: Expr, place: int, charge: Charge, otherwise: str) -> Expr:
    """The same choice of zone and season as the size makes, but giving the words for the allowance chosen."""
    if isinstance(size, Call) and size.name == "if":
        condition, *branches = size.arguments
        return call("if", condition, *(_allowance_label(each, place, charge, otherwise) for each in branches))
    if isinstance(size, Rate):
        return Text(allowance_label(place, size.figure.value, block_measure(charge.unit)))
    return Text(otherwise)


def _missing(scope: Scope, document: Document, charge: Charge, rates: list[Expr]) -> str:
    """A rider that is not on record warns, whereas a schedule's own rate refuses the bill."""
    if document.kind == "rider" and not charge.price and any(isinstance(rate, Refusal) for rate in rates):
        return f"{document.name} ({charge.label}) has no figure on record in {scope.edition}; the bill leaves it out."
    return ""
