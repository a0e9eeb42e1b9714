"""What a seal records of book.yaml: only what the edition uses, so that the book can grow for later editions."""

from collections.abc import Iterator, Mapping

from tariff_pub.formula.syntax import Formula, references
from tariff_pub.library.seal.entries import SealEntry, input_entries, quantity_entry, text_digest
from tariff_pub.library.seal.tax_entries import tax_entries, taxes_begun
from tariff_pub.model.billing_rules import Proration
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition
from tariff_pub.model.inputs import HEAT_VALUE


def book_entries(edition: Edition) -> Iterator[SealEntry]:
    """The settings, lines, zones, services, inputs, quantities and typical customers that bear on the edition."""
    book = edition.book
    settings = {
        "currency": book.currency,
        "volume_unit": str(book.volume_unit),
        "rate_change": book.rate_change,
    }
    if book.proration != Proration() and any(schedule.proration is None for schedule in edition.schedules):
        settings["proration"] = str(book.proration)
    if _uses_the_books_metering(edition):
        settings["metered"] = str(book.metering)
    yield from (entry._replace(is_tax=True) for entry in tax_entries(edition))
    for key, text in settings.items():
        yield SealEntry(f"the book's {key}", text, book.source_of(key))
    charges = [charge for document in edition.documents.values() for charge in document.charges.values()]
    used_lines = {line for charge in charges for line in (charge.line, *charge.minimum_of)}
    labels = {
        "line": {key: line.label for key, line in book.lines.items() if key in used_lines},
        "zone": _options_used(edition, "zone", edition.zones, book.zones),
        "service": _options_used(edition, "service", edition.services, book.services),
    }
    for group, used in labels.items():
        for key, label in used.items():
            yield SealEntry(f"the book's {group} {key}", label, book.source_of(f"{group}s", key))
    yield from _inputs_and_quantities(edition)
    for customer in book.customers:
        if customer.schedule in edition.documents:
            given = (f"{name}={text}" for name, text in sorted(customer.settings.items()))
            months = (f"{volume:f}" for volume in customer.monthly)
            text = text_digest(customer.schedule, customer.zone or "", customer.service or "", *months, *given)
            key, source = f"the typical customer {customer.id}", book.source_of("customers", customer.id)
            yield SealEntry(key, text, source, optional=True)


def _uses_the_books_metering(edition: Edition) -> bool:
    return any(edition.metering(schedule) and not schedule.metering for schedule in edition.schedules)


def _options_used(
    edition: Edition, dimension: str, known: Mapping[str, str], labels: Mapping[str, str]
) -> dict[str, str]:
    used = set(known) if len(known) == 1 else set()  # a bill takes the only one without being told
    for document in edition.documents.values():
        used.update(document.zones if dimension == "zone" else document.services)
        for charge in document.charges.values():
            used.update(charge.only.get(dimension, ()))
            if dimension in charge.by:
                used.update(figure.keys[charge.by.index(dimension)] for figure in charge.figures)
    return {key: label for key, label in labels.items() if key in used}


def _inputs_and_quantities(edition: Edition) -> Iterator[SealEntry]:
    book = edition.book
    named = {name for document in edition.documents.values() for name in _names_in(document)}
    named |= {name for name, quantity in book.quantities.items() if quantity.report}  # every bill shows these
    if book.metering and _uses_the_books_metering(edition):
        named |= set(_referred_to(*book.metering.factors))
    for tax in taxes_begun(edition):
        named |= {*_referred_to(*tax.charge.bill_formulas()), tax.by or "", *tax.charge.only, *tax.exempt}
    used = _with_their_parts(edition, named)
    # A bill converts by the heat value without naming it. One that did not need it when sealed never will.
    for name in sorted(_with_their_parts(edition, used | {HEAT_VALUE})):
        entries = [*input_entries(f"the book's {name}", book.inputs[name])] if name in book.inputs else []
        entries += [quantity_entry(f"the book's {name}", book.quantities[name])] if name in book.quantities else []
        yield from (entry if name in used else entry._replace(optional=True) for entry in entries)


def _with_their_parts(edition: Edition, names: set[str]) -> set[str]:
    """The names, and those that the book's formulas for them use in turn."""
    book, found, unread = edition.book, set(names), list(names)
    while unread:
        name = unread.pop()
        default = book.inputs[name].default if name in book.inputs else None
        formula = book.quantities[name].formula if name in book.quantities else None
        new = set(_referred_to(default, formula)) - found
        found |= new
        unread += new
    return found


def _names_in(document: Document) -> Iterator[str]:
    """Each name in the document that could be one of the book's inputs or quantities."""
    yield from (name for name in _referred_to(*document.bill_formulas()) if name not in document.charges)
    yield from (limit.name for limit in document.limits)
    for charge in document.charges.values():
        yield from (*charge.by, *charge.only, charge.negotiated or "")


def _referred_to(*formulas: Formula | None) -> Iterator[str]:
    for formula in filter(None, formulas):
        yield from (str(each.path[0]) for each in references(formula.expr) if len(each.path) == 1)
