"""Figures as a flat list, for tables and billing systems."""

from dataclasses import dataclass
from decimal import Decimal

from tariff_pub.model.charge import Figure
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition


@dataclass(frozen=True, slots=True)
class RateEntry:
    """One figure, as `rates` lists it.

    `schedule` is the id of the document that holds it. `value` is 0 for nil, and None where there is no number.
    """

    id: str
    schedule: str
    label: str
    value: Decimal | None
    unit: str
    printed: str


def rate_entry(figure: Figure) -> RateEntry:
    """A figure as a row of the list."""
    return RateEntry(figure.id, figure.document, figure.label, figure.value.amount, str(figure.unit), str(figure.value))


def listed_figures(edition: Edition, name: str | None = None) -> list[Figure]:
    """All of the edition's figures, or one document's together with those of its riders that can apply."""
    if name is None:
        return list(edition.figures.values())
    document = edition.document(name)
    cited = [edition.documents[each] for each in document.cited if each in edition.documents]
    own = [figure for charge in document.charges.values() for figure in charge.figures]
    return own + [figure for rider in cited for figure in figures_for(rider, document)]


def figures_for(rider: Document, schedule: Document) -> list[Figure]:
    """The rider's figures that can apply to the schedule's class, zones and services."""
    offered = {"schedule": (schedule.id,), "zone": schedule.zones, "service": schedule.services}

    def possible(dimension: str, keys: tuple[str, ...]) -> bool:
        return not offered.get(dimension) or any(key in offered[dimension] for key in keys)

    return [
        figure
        for charge in rider.charges.values()
        if all(possible(dimension, keys) for dimension, keys in charge.only.items())
        for figure in charge.figures
        if all(possible(dimension, (key,)) for dimension, key in zip(charge.by, figure.keys, strict=True))
    ]
