"""Tells which figure a table's row and column name, and whether a printed unit is a figure's own."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from tariff_pub.importers.verify.issued_figures import CellPlace
from tariff_pub.measures.units import Unit, kind_of, size_of
from tariff_pub.model.charge import Figure
from tariff_pub.model.edition import Edition
from tariff_pub.model.options import options_of

_FILLER = {"the", "a", "an", "for", "of", "all", "and", "per", "month", "only", "charge", "rate", "gas", "m", "therm"}

Words = frozenset[str]


class _Named(NamedTuple):
    """A figure with the words of its charge's label, its block's, and each of its options'."""

    figure: Figure
    charge: Words
    tier: Words
    options: tuple[Words, ...]
    group: Words

    @property
    def every(self) -> Words:
        return self.charge.union(self.tier, self.group, *self.options)


class RowIndex:
    """The figures that one document prints, to be looked up by the words of a row."""

    def __init__(self, edition: Edition, figures: Iterable[Figure]) -> None:
        self._edition = edition
        self._named = [self._name(figure) for figure in figures]

    def displaced(self, place: CellPlace, equal: Sequence[Figure]) -> Figure | None:
        """The figure that a cell's words name, if it is none of the `equal` figures that have the cell's number.

        None where the words fit no figure well, or fit an equal one as well: a handbook may word its rows its own way.
        """
        label = _words(place.label)
        near, above = label | _words(place.column), [_words(line) for line in place.above]
        ranked = [(rank, each) for each in self._named if (rank := _fit(each, label, near, above))]
        if not ranked:
            return None
        best = max(rank for rank, _ in ranked)
        named = [each for rank, each in ranked if rank == best]
        numbers = {each.value.number for each in equal}
        if any(each.figure.value.number in numbers for each in named):
            return None
        if not place.alone and not (near - label) & named[0].every:
            return None  # nothing says which of the row's figures it is
        # A column's heading that wraps or spans others may be read only in part.
        known = near.union(*above)
        missed = [option for option in named[0].options if not option <= known]
        if any(option not in self._name(each).options for option in missed for each in equal):
            return None
        # Words that the named figure does not account for may be those of the equal one.
        left_over = label - named[0].every
        if len(left_over) > len(label) / 3 or any(left_over & self._name(each).every for each in equal):
            return None
        return named[0].figure if equal else None

    def _name(self, figure: Figure) -> _Named:
        document = self._edition.documents[figure.document]
        charge = document.charges[figure.charge]
        tier = charge.tiers[figure.tier - 1].label if figure.tier and figure.tier <= len(charge.tiers) else ""
        options = []
        for dimension, key in zip(charge.by, figure.keys, strict=False):
            options.append(_words(options_of(self._edition, document, dimension).get(key, key)))
        return _Named(figure, _words(charge.label), _words(tier), tuple(options), _words(charge.group))


def _fit(named: _Named, label: Words, near: Words, above: Sequence[Words]) -> tuple[int, ...] | None:
    """How well a row's words name a figure, higher being better. None if they do not."""
    parts = [part for part in (named.charge, named.tier, *named.options) if part]
    if not any(part <= label for part in parts) or not named.tier <= near.union(*above):
        return None

    def nearness(part: Words) -> int:
        """Highest in the row or column itself, lower for each line further up, and 0 if it is nowhere."""
        lines = (*above, near)
        return max((number for number, line in enumerate(lines, 1) if part <= line), default=0) if part else 0

    if not nearness(named.charge) and not (named.tier and named.tier <= label):
        return None
    found = [nearness(part) for part in (named.tier, *named.options) if part]
    # Of two charges that one line names, it is the one with the longer name.
    charge = nearness(named.charge), len(named.charge) * bool(nearness(named.charge))
    return len(label & named.every), *charge, len(near & named.every), sum(found), nearness(named.group)


def _words(text: str) -> Words:
    closed_up = re.sub(r"(?<=\d)[, \u00a0](?=\d{3}\b)", "", text.lower())
    return frozenset(word.removesuffix("s") for word in re.findall(r"[a-z]+\d*|\d+", closed_up)) - _FILLER


def stated_unit(own: Unit, beside: Unit | None) -> Unit:
    """A number's unit: what stands in its own cell, made whole by what its row or column says."""
    if beside is None or own.per or own.numerator not in ("", beside.numerator or own.numerator):
        return own
    return Unit(own.numerator or beside.numerator, beside.per)


def unit_fits(stated: Unit, unit: Unit) -> bool:
    """Whether a printed unit may be a figure's. It may say less, or add a period, but may not say otherwise."""
    if stated.kind != "money" or unit.kind != "money":
        return (
            stated.kind != unit.kind or stated.numerator in ("", unit.numerator) or kind_of(unit.numerator) == "count"
        )
    if size_of(stated.numerator) != size_of(unit.numerator):
        return False
    more = set(stated.per) - set(unit.per)
    less = set(unit.per) - set(stated.per)
    return not more or (not less and all(kind_of(each) == "time" for each in more))
