"""Labels the blocks whose size follows the days billed, once the allowances that they name are worked out."""

from contextlib import suppress
from dataclasses import replace

from tariff_pub.errors import TariffError
from tariff_pub.formula.syntax import Call, Expr, Formula, Number, Reference, references
from tariff_pub.measures.values import Value, trimmed
from tariff_pub.model.charge import Charge, RateBlock, allowance_label, block_measure
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition
from tariff_pub.model.references import locate

_DAYS = Reference(("days",))


def with_block_labels(edition: Edition) -> Edition:
    """The edition with "First 3 therms per 30 days" where it would have had "First 3 × days / 30"."""
    documents, figures = dict(edition.documents), dict(edition.figures)
    for document in edition.documents.values():
        for charge in document.charges.values():
            blocks = tuple(_labelled(edition, document, charge, place) for place in range(len(charge.blocks)))
            if blocks == charge.blocks:
                continue
            for figure in charge.figures:
                old, new = (
                    f"{charge.label} – {each[(figure.tier or 1) - 1].label}" for each in (charge.blocks, blocks)
                )
                figures[figure.id] = replace(figure, label=new + figure.label.removeprefix(old))
            labelled = replace(charge, blocks=blocks, figures=tuple(figures[each.id] for each in charge.figures))
            charges = {**documents[document.id].charges, charge.id: labelled}
            documents[document.id] = replace(document, charges=charges)
    return replace(edition, documents=documents, figures=figures)


def _labelled(edition: Edition, document: Document, charge: Charge, place: int) -> RateBlock:
    block = charge.blocks[place]
    if block.typed_label or not isinstance(block.size, Formula):
        return block
    if not block.per_day and _DAYS not in references(block.size.expr):
        return block
    allowance, days = (block.size.expr, 1) if block.per_day else _allowance(block.size.expr)
    measure = block_measure(charge.unit)
    label = f"{'Next' if place else 'First'} block, sized by the days billed"
    if isinstance(allowance, Number):
        label = allowance_label(place, Value("number", trimmed(allowance.value)), measure, days)
    elif isinstance(allowance, Reference):
        with suppress(TariffError):  # it may be an input, which has no value until there is a bill
            named = locate(edition, document, allowance).charge
            values = {figure.value for figure in named.figures}
            label = f"{'Then up' if place else 'Up'} to the {named.label[0].lower()}{named.label[1:]}"
            if len(values) == 1 and (value := values.pop()).number is not None:
                label = allowance_label(place, value, measure, days)
    return block._replace(label=label)


def _allowance(size: Expr) -> tuple[Expr | None, int]:
    """What is allowed, and for how many days, in `X * days` or `X * days / N`, in any order."""
    above, below = _factors(size)
    others = [each for each in above if each != _DAYS]
    if len(others) == 1 and len(above) == 2:
        match below:
            case []:
                return others[0], 1
            case [Number(value)] if value.denominator == 1:
                return others[0], int(value)
    return None, 1


def _factors(expr: Expr) -> tuple[list[Expr], list[Expr]]:
    """What a product multiplies by, and what it divides by."""
    if not (isinstance(expr, Call) and expr.name in ("*", "/")):
        return [expr], []
    (above, below), (more_above, more_below) = map(_factors, expr.arguments)
    return (above + more_above, below + more_below) if expr.name == "*" else (above + more_below, below + more_above)
