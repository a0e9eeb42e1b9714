"""Reads what stands where a rate is expected: a number, nil, a range, a formula, or one of these per option."""

from collections.abc import Iterator
from typing import Any

from tariff_pub.errors import Source, TariffError
from tariff_pub.formula.parser import parse_formula
from tariff_pub.formula.syntax import Formula
from tariff_pub.library.schema.fields import read_number
from tariff_pub.library.yaml.reader import KeyPath, YamlTree
from tariff_pub.measures.values import NIL, UNKNOWN, Value
from tariff_pub.model.charge import RANGE, TypedRate

_WORDS = {"nil": NIL, "-": NIL, "–": NIL, "—": NIL, "unknown": UNKNOWN, "not on record": UNKNOWN}


def is_range(raw: Any, dimensions: int) -> bool:
    """Whether `min` or `max` stands below the levels that the charge's `by` accounts for."""
    if not isinstance(raw, dict):
        return False
    if dimensions == 0 or set(raw) <= {"min", "max"}:
        return bool(raw) and set(raw) <= {"min", "max"}
    return any(is_range(inner, dimensions - 1) for inner in raw.values())


def read_cells(tree: YamlTree, place: KeyPath, raw: Any, by: tuple[str, ...], tier: int | None) -> Iterator[TypedRate]:
    """Each value under a `rate`, with the keys of `by` that lead to it."""

    def descend(raw: Any, place: KeyPath, keys: tuple[str, ...]) -> Iterator[TypedRate]:
        if len(keys) == len(by) or not isinstance(raw, dict) or "value" in raw or "see" in raw:
            yield TypedRate(tier, keys, *read_content(raw, tree.source(*place)))
            return
        if by[len(keys)] != RANGE and raw and set(raw) <= {"min", "max"}:
            raise TariffError(
                f"give the range for each {by[len(keys)]}, or take that out of `by`.", tree.source(*place)
            )
        for listed, inner in raw.items():
            for key in listed.split(","):
                yield from descend(inner, (*place, listed), (*keys, key.strip()))

    return descend(raw, place, ())


def read_content(raw: Any, source: Source) -> tuple[Value | Formula, Source, str]:
    """One cell's content, its source and its note."""
    if isinstance(raw, str):
        return _read_text(raw.strip(), source), source, ""
    if isinstance(raw, dict) and all(isinstance(value, str) for value in raw.values()):
        if set(raw) == {"see"} and raw["see"].strip():
            return Value("see", text=" ".join(raw["see"].split())), source, ""
        if set(raw) - {"note"} == {"value"}:
            return _read_text(raw["value"].strip(), source), source, " ".join(raw.get("note", "").split())
    forms = "a number, nil, unknown, =formula, {see: text}, {value: 1.23, note: text} or {min: 1, max: 2}"
    raise TariffError(f"one value is needed here: {forms}. For one per zone or the like, add `by`.", source)


def _read_text(text: str, source: Source) -> Value | Formula:
    if text.startswith("="):
        return parse_formula(text, source)
    if text.lower() in _WORDS:
        return _WORDS[text.lower()]
    if not text:
        raise TariffError("this is blank, and a blank is never zero. Write a number, nil or unknown.", source)
    try:
        return Value("number", read_number(text))
    except TariffError as error:
        remedy = " A formula starts with =." if text[0].isalpha() else ""
        raise TariffError(f"{error}{remedy}", source) from None
