"""Works out every figure of an edition. A formula uses other figures as they are printed, that is, rounded."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction
from graphlib import CycleError, TopologicalSorter

from tariff_pub.errors import TariffError, suggest
from tariff_pub.formula.evaluate import number
from tariff_pub.formula.syntax import Expr, Formula, Reference, references
from tariff_pub.formula.unit_check import check_units
from tariff_pub.library.log import FaultLog
from tariff_pub.library.resolve.slots import FigureSlot, inherit_tiers, lay_out
from tariff_pub.measures.units import Unit
from tariff_pub.measures.values import LARGEST, NIL, UNKNOWN, Value, rounded
from tariff_pub.model.charge import Figure, TypedRate
from tariff_pub.model.edition import Edition
from tariff_pub.model.options import fixed_keys
from tariff_pub.model.references import BrokenReference, Target, locate

Links = dict[Reference, str | None]


def derive(edition: Edition, changes: Mapping[str, Mapping[str, TypedRate]], log: FaultLog) -> Edition:
    """The edition with every figure worked out, after `changes` have taken the place of typed ones."""
    edition = inherit_tiers(edition, log)
    slots = lay_out(edition, changes, log)
    values = {name: slot.cell.content for name, slot in slots.items() if isinstance(slot.cell.content, Value)}
    links = _link_formulas(edition, slots, log)
    dropped: set[str] = set()
    for name in _in_working_order(links, slots, log):
        slot = slots[name]
        assert isinstance(slot.cell.content, Formula)
        # A formula that was spread over options gives no figure where none of its parts applies.
        found = links[name] = {ref: None if other in dropped else other for ref, other in links[name].items()}
        if slot.spread and found and not any(found.values()):
            dropped.add(name)
            continue
        with log.catching(slot.cell.source):
            values[name] = _work_out(slot, slot.cell.content, found, values, slots)
    figures = {
        name: _figure(name, slot, values.get(name, UNKNOWN), links.get(name, {}))
        for name, slot in slots.items()
        if name not in dropped
    }
    by_charge = defaultdict(list)
    for figure in figures.values():
        by_charge[figure.document, figure.charge].append(figure)
    documents = {
        name: replace(
            document,
            charges={key: replace(each, figures=tuple(by_charge[name, key])) for key, each in document.charges.items()},
        )
        for name, document in edition.documents.items()
    }
    return replace(edition, documents=documents, figures=figures)


def _figure(name: str, slot: FigureSlot, value: Value, links: Links) -> Figure:
    cell, charge = slot.cell, slot.charge
    formula = cell.content if isinstance(cell.content, Formula) else None
    return Figure(
        name,
        slot.document.id,
        charge.id,
        cell.tier,
        cell.keys,
        slot.label,
        charge.unit_of(cell.tier),
        value,
        formula,
        cell.source,
        cell.note,
        links,
    )


def _link_formulas(edition: Edition, slots: Mapping[str, FigureSlot], log: FaultLog) -> dict[str, Links]:
    links: dict[str, Links] = {}
    located: dict[tuple[str, str, str, Unit], dict[Reference, Target]] = {}
    for name, slot in slots.items():
        if isinstance(formula := slot.cell.content, Formula):
            with log.catching(formula.source):
                key = slot.document.id, slot.charge.id, formula.text, slot.unit
                if key not in located:
                    located[key] = _targets(edition, slot, formula)
                context = fixed_keys(slot.document) | dict(zip(slot.charge.by, slot.cell.keys, strict=True))
                links[name] = {ref: _link(target, slot, context, slots) for ref, target in located[key].items()}
    return links


def _targets(edition: Edition, slot: FigureSlot, formula: Formula) -> dict[Reference, Target]:
    targets = {reference: locate(edition, slot.document, reference) for reference in references(formula.expr)}
    check_units(formula.expr, lambda reference: targets[reference].unit(slot.cell.tier), slot.unit)
    return targets


def _link(target: Target, slot: FigureSlot, context: Mapping[str, str], slots: Mapping[str, FigureSlot]) -> str | None:
    if any(
        context.get(dimension, keys[0]) not in keys
        for dimension, keys in target.charge.only.items()
        if keys and dimension in slot.charge.by and dimension not in target.keys
    ):
        return None
    name = target.figure_id(slot.cell.tier, context)
    if name in slots:
        return name
    if any(dimension in slot.charge.by and dimension not in target.keys for dimension in target.charge.by):
        return None
    charge = f"{target.document.id}.{target.charge.id}"
    known = [other for other in slots if other.startswith(charge)]
    raise BrokenReference(f"{name} has no figure. {suggest(name, known)}", [charge])


def _in_working_order(links: dict[str, Links], slots: Mapping[str, FigureSlot], log: FaultLog) -> list[str]:
    needs = {name: [other for other in found.values() if other in links] for name, found in links.items()}
    while True:
        try:
            return [name for name in TopologicalSorter(needs).static_order() if name in needs]
        except CycleError as error:
            circle = error.args[1][::-1]
            message = f"these formulas form a cycle: {' → '.join(circle)}. Give one of them a plain figure."
            log.add(message, slots[circle[0]].cell.source)
            for name in circle:
                needs.pop(name, None)


def _work_out(
    slot: FigureSlot, formula: Formula, links: Links, values: Mapping[str, Value], slots: Mapping[str, FigureSlot]
) -> Value:
    used = {name: values.get(name, UNKNOWN) for name in links.values() if name}
    if pointer := next((name for name, value in used.items() if value.kind == "see"), None):
        raise TariffError(f"{pointer} points to a note and has no number. Take it out of the formula.")
    if UNKNOWN in used.values():
        return UNKNOWN

    def lookup(reference: Expr) -> Fraction:
        assert isinstance(reference, Reference)
        name = links[reference]
        return Fraction(used[name].number or 0) * slots[name].unit.in_formulas if name else Fraction(0)

    exact = number(formula.expr, lookup) / slot.unit.in_formulas
    if abs(exact) >= LARGEST:
        raise TariffError("the formula's result is too large for a tariff. Check it.")
    if links and not exact and all(value == NIL for value in used.values()):
        return NIL
    # With no `places`, the result is as precise as the parts that are in its own scale.
    if (places := slot.charge.places) is None:
        scale = slot.unit.as_counted().size  # as release 1 judged it, so that a sealed figure keeps its places
        alike = [value for name, value in used.items() if slots[name].unit.as_counted().size == scale]
        places = max((value.places for value in alike or used.values()), default=None)
        if places is None or (places == 0 and exact.denominator != 1):
            if exact.denominator != 1:
                raise TariffError("nothing shows how many decimals this should have. Add `places`.")
            places = 0
    return Value("number", rounded(exact, places))
