"""The dimensions that a charge can vary by, and the labelled options of each."""

from collections.abc import Mapping

from tariff_pub.errors import TariffError, suggest
from tariff_pub.model.calendar import MONTH_NAMES
from tariff_pub.model.charge import RANGE
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition


def options_of(edition: Edition, document: Document, dimension: str) -> Mapping[str, str]:
    """Each key that `dimension` may take in `document`, with its label."""
    book = edition.book
    match dimension:
        case "schedule":
            return {schedule.id: schedule.name for schedule in edition.schedules}
        case "zone":
            return {zone: book.zones[zone] for zone in document.zones or edition.zones}
        case "service":
            return {service: book.services[service] for service in document.services or edition.services}
        case "season":
            return {key: season.label for key, season in document.seasons.items()}
        case "month":
            return MONTH_NAMES
    if dimension == RANGE:
        return {"min": "Minimum", "max": "Maximum"}
    used = [edition.documents[name].inputs for name in document.cited if name in edition.documents]
    choices = {
        name: each.options
        for inputs in (book.inputs, *used, document.inputs)
        for name, each in inputs.items()
        if each.kind == "choice"
    }
    if dimension not in choices:
        known = ["schedule", "zone", "service", "season", "month", *choices]
        raise TariffError(f"{dimension} is not a choice that a charge can vary by. {suggest(dimension, known)}")
    return choices[dimension]


def fixed_keys(document: Document) -> dict[str, str]:
    """What goes without saying inside a document: its own class, and its only zone or service."""
    keys = {"schedule": document.id} if document.kind == "schedule" else {}
    for dimension, options in (("zone", document.zones), ("service", document.services)):
        if len(options) == 1:
            keys[dimension] = options[0]
    return keys
