"""An edition's figures, as a flat list."""

from tariff_pub.model.edition import Edition
from tariff_pub.model.listing import RateEntry, listed_figures, rate_entry


def rates(edition: Edition, schedule: str | None = None) -> list[RateEntry]:
    """Every figure, or those of one document. A schedule brings along its riders' figures for that class."""
    return [rate_entry(figure) for figure in listed_figures(edition, schedule)]
