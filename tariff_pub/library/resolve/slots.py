"""Lays out which figures each charge has: one per block or band and per option, with changes applied."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import product
from math import prod
from typing import NamedTuple

from tariff_pub.errors import TariffError, suggest
from tariff_pub.formula.syntax import Formula, references
from tariff_pub.library.log import FaultLog
from tariff_pub.measures.units import Unit
from tariff_pub.model.charge import Charge, TypedRate
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition
from tariff_pub.model.options import options_of
from tariff_pub.model.references import figure_id, find_charge

MAX_FIGURES = 10_000  # in one charge


class FigureSlot(NamedTuple):
    """A figure before it is worked out. `spread` marks one that was not listed under its own keys."""

    document: Document
    charge: Charge
    cell: TypedRate
    label: str
    spread: bool

    @property
    def unit(self) -> Unit:
        """The unit that the figure will be in."""
        return self.charge.unit_of(self.cell.tier)


def inherit_tiers(edition: Edition, log: FaultLog) -> Edition:
    """A formula over a charge with blocks or bands gives one figure for each of them."""
    done: dict[tuple[str, str], Charge] = {}

    def tiered(document: Document, charge: Charge, depth: int) -> Charge:
        key = document.id, charge.id
        if key in done or charge.tiers or depth > 50:
            return done.get(key, charge)
        done[key] = charge  # a cycle stops here, and is named when the figures are worked out
        for formula in (cell.content for cell in charge.cells if isinstance(cell.content, Formula)):
            for reference in references(formula.expr):
                with log.catching(formula.source):
                    home, other, steps = find_charge(edition, document, reference)
                    other = tiered(home, other, depth + 1)
                    if other.tiers and not any(isinstance(step, int) for step in steps):
                        if done[key].tiers and len(done[key].tiers) != len(other.tiers):
                            raise TariffError(f"{reference} has other blocks than the rest of this formula. Name one.")
                        band_by = charge.band_by or other.band_by
                        done[key] = replace(charge, blocks=other.blocks, bands=other.bands, band_by=band_by)
        return done[key]

    documents = dict(edition.documents)
    for name, document in edition.documents.items():
        charges = {key: tiered(document, each, 0) for key, each in document.charges.items()}
        if any(each is not document.charges[key] for key, each in charges.items()):
            documents[name] = replace(document, charges=charges)
    return replace(edition, documents=documents)


def lay_out(edition: Edition, changes: Mapping[str, Mapping[str, TypedRate]], log: FaultLog) -> dict[str, FigureSlot]:
    """A slot for every figure of the edition, by id, holding what is typed for it or its latest change."""
    slots: dict[str, FigureSlot] = {}
    for document in edition.documents.values():
        own: dict[str, FigureSlot] = {}
        for charge in document.charges.values():
            name = f"{document.id}.{charge.id}"
            # It counts as unreadable until its slots are laid out, so that a fault here is not echoed by references.
            was_readable = name not in log.unreadable
            log.unreadable.add(name)
            with log.catching(charge.source):
                own |= _slots(edition, document, charge, log)
                if was_readable:
                    log.unreadable.remove(name)
        for key, change in changes.get(document.id, {}).items():
            if slot := own.get(key):
                own[key] = slot._replace(cell=change._replace(tier=slot.cell.tier, keys=slot.cell.keys), spread=False)
            elif ".".join(key.partition("[")[0].split(".")[:2]) not in log.unreadable:
                log.add(f"{key} is not a charge. {suggest(key, own)}", change.source)
        slots |= own
    return slots


def _slots(edition: Edition, document: Document, charge: Charge, log: FaultLog) -> dict[str, FigureSlot]:
    for dimension, keys in charge.only.items():
        _check_keys(edition, dimension, keys, options_of(edition, document, dimension), log)
    options = [options_of(edition, document, dimension) for dimension in charge.by]
    for dimension, known in zip(charge.by, options, strict=True):
        if not known:
            raise TariffError(f"{charge.id} varies by {dimension}, but none is listed. Add them, or correct `by`.")
    if prod(map(len, options)) * max(1, len(charge.tiers)) > MAX_FIGURES:
        raise TariffError(f"{charge.id} could have over {MAX_FIGURES:,} figures. Split it up.")
    slots: dict[str, FigureSlot] = {}
    for typed in charge.cells:
        try:
            for dimension, key, known in zip(charge.by, typed.keys, options, strict=False):
                _check_keys(edition, dimension, (key,), known, log)
        except TariffError as error:
            raise TariffError(error.at(typed.source)) from None
        if any(key not in known for key, known in zip(typed.keys, options, strict=False)):
            continue
        for cell in _spread(edition, document, charge, typed, options):
            name = figure_id(document.id, charge.id, cell.tier, cell.keys)
            if name in slots:
                raise TariffError(f"{name} is given twice. Remove one.", cell.source)
            tier = [charge.tiers[cell.tier - 1].label] if cell.tier else []
            label = " – ".join(
                [charge.label, *tier, *(known[key] for known, key in zip(options, cell.keys, strict=True))]
            )
            slots[name] = FigureSlot(document, charge, cell, label, len(typed.keys) < len(charge.by))
    return slots


def _check_keys(
    edition: Edition, dimension: str, keys: tuple[str, ...], known: Mapping[str, str], log: FaultLog
) -> None:
    for key in keys:
        if key not in known and not (dimension == "schedule" and (key in log.unreadable or key in edition.missing)):
            raise TariffError(f"{key} is not a {dimension} here. {suggest(key, known)}")


def _spread(
    edition: Edition, document: Document, charge: Charge, cell: TypedRate, options: list[Mapping[str, str]]
) -> Iterator[TypedRate]:
    if len(cell.keys) == len(charge.by) and (cell.tier or not charge.tiers):
        yield cell
        return
    citing = [schedule.id for schedule in edition.schedules if document.id in schedule.cited]
    rest = [
        [key for key in known if key in charge.only.get(dimension, (dimension == "schedule" and citing) or known)]
        for dimension, known in list(zip(charge.by, options, strict=True))[len(cell.keys) :]
    ]
    tiers: list[int | None] = [cell.tier] if cell.tier or not charge.tiers else list(range(1, len(charge.tiers) + 1))
    for tier, keys in product(tiers, product(*rest)):
        yield cell._replace(tier=tier, keys=(*cell.keys, *keys))
