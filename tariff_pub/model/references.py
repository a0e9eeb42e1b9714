"""Finds the charge that a reference names, from a formula or from prose."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from tariff_pub.errors import TariffError, suggest
from tariff_pub.formula.syntax import Reference, path_text
from tariff_pub.measures.units import Unit
from tariff_pub.model.charge import Charge
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition
from tariff_pub.model.options import options_of


class BrokenReference(TariffError):
    """A reference that names nothing.

    `wanted` lets the reader hold back a fault that merely follows from an unreadable charge or file.
    """

    def __init__(self, message: str, wanted: Iterable[str] = ()) -> None:
        super().__init__(message)
        self.wanted = frozenset(wanted)


class Target(NamedTuple):
    """A charge, with as much of a figure's place in it as the reference spells out."""

    document: Document
    charge: Charge
    tier: int | None
    keys: Mapping[str, str]

    def unit(self, tier: int | None = None) -> Unit:
        """The unit of the figure that it means, from the block or band `tier` if it names none itself."""
        return self.charge.unit_of(self.tier or tier)

    def figure_id(self, tier: int | None, context: Mapping[str, str]) -> str:
        """Completes the place from where the reference stands."""
        keys = {**context, **self.keys}
        name = f"{self.document.id}.{self.charge.id}"
        if self.charge.tiers and (self.tier or tier) is None:
            raise TariffError(f"{name} has several blocks or bands. Name one, as in {name}[1].")
        for dimension in self.charge.by:
            if dimension not in keys:
                raise TariffError(f"{name} varies by {dimension}. Name one after a dot, or add it to this `by`.")
        place = (self.tier or tier) if self.charge.tiers else None
        return figure_id(self.document.id, self.charge.id, place, tuple(keys[each] for each in self.charge.by))


def figure_id(document: str, charge: str, tier: int | None, keys: tuple[str, ...]) -> str:
    """The id that a figure has everywhere: in formulas, `changes`, rate sheets and diffs."""
    return path_text((document, charge, *([tier] if tier else []), *keys))


def locate(edition: Edition, home: Document | None, reference: Reference, others: Iterable[str] = ()) -> Target:
    """Finds the charge that a reference names, and the block and options that it spells out.

    A charge of `home` comes before a document of the same name. `others` only improve the suggestion.
    """
    document, charge, steps = find_charge(edition, home, reference, others)
    tier, keys = None, dict[str, str]()
    for step in steps:
        if isinstance(step, int) and charge.tiers and tier is None:
            if not 1 <= step <= len(charge.tiers):
                raise TariffError(f"{reference} does not exist. Count from [1] to [{len(charge.tiers)}].")
            tier = step
            continue
        free = {each: options_of(edition, document, each) for each in charge.by if each not in keys}
        dimension = next((each for each, options in free.items() if str(step) in options), None)
        if dimension is None:
            known = [key for options in free.values() for key in options]
            remedy = suggest(str(step), known) if known else "Leave that part out."
            raise TariffError(f"{reference} is not a figure: {charge.id} has no {step}. {remedy}")
        keys[dimension] = str(step)
    return Target(document, charge, tier, keys)


def find_charge(
    edition: Edition, home: Document | None, reference: Reference, others: Iterable[str] = ()
) -> tuple[Document, Charge, tuple[str | int, ...]]:
    """The document and charge that a reference starts with, and the steps that are left of it."""
    first, second = str(reference.path[0]), "".join(map(str, reference.path[1:2]))
    if home and first in home.charges:
        return home, home.charges[first], reference.path[1:]
    document = edition.documents.get(first)
    if document and second in document.charges:
        return document, document.charges[second], reference.path[2:]
    if document:
        known = [f"{first}.{name}" for name in document.charges]
        message = f"{reference} is not a charge. {suggest(f'{first}.{second}', known)}"
        raise BrokenReference(message, [f"{first}.{second}"])
    known = [*(home.charges if home else ()), *others, *(edition.documents if second else ())]
    wanted = [first, f"{home.id}.{first}"] if home else [first]
    raise BrokenReference(f"{reference} names nothing here. {suggest(first, known)}", wanted)
