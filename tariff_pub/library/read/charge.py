"""Turns a charge or figure as typed into its record. Its figures are worked out later, with the whole edition."""

from collections.abc import Mapping
from typing import Any

from tariff_pub.errors import TariffError
from tariff_pub.formula.parser import parse_formula
from tariff_pub.formula.syntax import Formula
from tariff_pub.library.read.rates import is_range, read_cells
from tariff_pub.library.read.tiers import read_bands, read_blocks
from tariff_pub.library.schema.document import ChargeSchema, FigureSchema, PrintedSchema
from tariff_pub.library.yaml.reader import KeyPath, YamlTree
from tariff_pub.measures.units import NO_UNIT, Unit
from tariff_pub.model.charge import RANGE, Charge, TypedRate

MAX_PLACES = 12
MAX_DIMENSIONS = 4
_BILLING_KEYS = (
    "per",
    "when",
    "price",
    "negotiated",
    "minimum_of",
    "yearly",
    "of",
    "round_blocks",
    "rate_change",
    "needs",
)


def read_figure(tree: YamlTree, name: str, typed: FigureSchema) -> Charge:
    """A number of the terms, as a charge that is never billed."""
    place = ("figures", name)
    _require_one(tree, place, typed, ("value", "formula"))
    shared = _shared(tree, place, typed, [((*place, "value"), typed.value, None)] if typed.formula is None else [])
    return Charge(name, "figure", typed.label, typed.unit or NO_UNIT, tree.source(*place), show=False, **shared)


def read_charge(tree: YamlTree, name: str, typed: ChargeSchema, units: Mapping[str, Unit]) -> Charge:
    """A charge as typed, with its keys checked against each other.

    `units` are those of the inputs and quantities, which label the bands.
    """
    place = ("charges", name)
    source = tree.source(*place)

    def formula(key: str) -> Formula | None:
        text = getattr(typed, key)
        return None if text is None else parse_formula(text, tree.source(*place, key), "bill")

    forms = ("rate", "formula", "blocks", "bands")
    priced_on_the_bill = typed.price is not None and not typed.model_fields_set.intersection(forms)
    if not priced_on_the_bill:
        _require_one(tree, place, typed, forms)
    if bool(typed.bands) != bool(typed.band_by) and typed.formula is None:
        raise TariffError("`bands` and `band_by` go together. Give both, or neither.", source)
    if typed.line is None and (stray := next((key for key in _BILLING_KEYS if getattr(typed, key)), None)):
        raise TariffError(f"`{stray}` has no effect, since {name} has no `line` and is never billed. Add one.", source)
    if typed.price and (typed.blocks or typed.negotiated):
        raise TariffError("`price` cannot go with `blocks` or `negotiated`. Use two charges.", source)
    tiers = "blocks" if typed.blocks else "bands"
    blocks = read_blocks(tree, (*place, "blocks"), typed.blocks, typed.unit)
    rates: list[tuple[KeyPath, Any, int | None]] = []
    for index, tier in enumerate(getattr(typed, tiers)):
        key = "amount" if blocks and blocks[index].flat_unit else "rate"
        rates.append(((*place, tiers, index, key), getattr(tier, key), index + 1))
    shared = _shared(tree, place, typed, rates if typed.rate is None else [((*place, "rate"), typed.rate, None)])
    if typed.line and not typed.price and bool(typed.negotiated) != (RANGE in shared["by"]):
        raise TariffError("a billed range needs both `rate: {min: ..., max: ...}` and `negotiated: INPUT`.", source)
    if typed.round_blocks and (typed.minimum_of or not (typed.blocks or typed.formula)):
        raise TariffError("`round_blocks` is for a charge with blocks that is not a minimum. Remove it.", source)
    charge = Charge(
        name,
        "charge",
        typed.label,
        typed.unit,
        source,
        blocks=blocks,
        bands=read_bands(tree, (*place, "bands"), typed.bands, units.get(typed.band_by or "", NO_UNIT)),
        band_by=formula("band_by"),
        line=typed.line,
        per=formula("per"),
        when=formula("when"),
        price=formula("price"),
        negotiated=typed.negotiated,
        minimum_of=tuple(typed.minimum_of),
        of=tuple(typed.of),
        excepted=tuple(typed.except_),
        gross_up=typed.gross_up,
        round_blocks=typed.round_blocks,
        end_month=typed.rate_change == "end_month",
        needs=tuple(typed.needs),
        credit=typed.credit,
        yearly=typed.yearly,
        about=typed.about,
        show=typed.show and not priced_on_the_bill,
        **shared,
    )
    check_percentage(charge)
    return charge


def check_percentage(charge: Charge) -> None:
    """Refuses keys that do not go with `of`, or that mean nothing without it."""
    problem = ""
    if not charge.of and (charge.excepted or charge.gross_up):
        problem = "`except` and `gross_up` go with `of`. Add it, or write `of: all`."
    elif charge.of and charge.unit != Unit("%"):
        problem = f"`of` takes a percentage of other charges, so the unit must be '%', not {charge.unit}."
    elif charge.of and (charge.per or charge.minimum_of):
        problem = "`of` already says what this is billed on. Remove `per` and `minimum_of`."
    elif charge.gross_up and (charge.credit or charge.blocks):
        problem = "`gross_up` is for a charge at one rate. It cannot go with `credit` or `blocks`."
    if problem:
        raise TariffError(problem, charge.source)


def _require_one(tree: YamlTree, place: KeyPath, typed: PrintedSchema, keys: tuple[str, ...]) -> None:
    if sum(getattr(typed, key) not in (None, [], {}) for key in keys) != 1:
        listed = ", ".join(f"`{key}`" for key in keys)
        raise TariffError(f"{place[-1]} needs exactly one of {listed}.", tree.source(*place))


def _shared(
    tree: YamlTree, place: KeyPath, typed: PrintedSchema, rates: list[tuple[KeyPath, Any, int | None]]
) -> dict[str, Any]:
    by = tuple(typed.by)
    if len(set(by)) != len(by) or len(by) > MAX_DIMENSIONS or RANGE in by:
        message = f"`by` takes up to {MAX_DIMENSIONS} different choices, and not `{RANGE}`. Correct the list."
        raise TariffError(message, tree.source(*place, "by"))
    if typed.places is not None and typed.places > MAX_PLACES:
        raise TariffError(f"`places` can be {MAX_PLACES} at most. Lower it.", tree.source(*place, "places"))
    if any(is_range(raw, len(by)) for _, raw, _ in rates):
        by += (RANGE,)
    cells = [cell for at, raw, tier in rates for cell in read_cells(tree, at, raw, by, tier)]
    if typed.formula is not None:
        source = tree.source(*place, "formula")
        cells = [TypedRate(None, (), parse_formula(typed.formula, source), source)]
    only = {dimension: tuple(keys) for dimension, keys in typed.only.items()}
    return {
        "by": by,
        "cells": tuple(cells),
        "places": typed.places,
        "only": only,
        "group": typed.group,
        "change": typed.change,
        "note": typed.note,
    }
