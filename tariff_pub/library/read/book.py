"""Reads book.yaml."""

import re
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from itertools import accumulate, pairwise
from pathlib import Path

from tariff_pub.errors import Source, TariffError, suggest
from tariff_pub.library.log import FaultLog
from tariff_pub.library.read.billing_rules import read_metering, read_proration
from tariff_pub.library.read.currency import check_currency
from tariff_pub.library.read.inputs import read_inputs, read_quantities
from tariff_pub.library.read.sheets import read_sheet_settings
from tariff_pub.library.read.taxes import read_tax_rows, read_taxes, table_choices
from tariff_pub.library.schema.book import BookSchema, CustomerSchema, check_format
from tariff_pub.library.schema.validation import validate
from tariff_pub.library.yaml.reader import YamlTree
from tariff_pub.measures.units import GAS
from tariff_pub.measures.values import places_of, rounded
from tariff_pub.model.billing_rules import Proration
from tariff_pub.model.book import BillLine, Book, Customer, SalesTax

_PARTS = {"terms": "Terms", "schedules": "Rate schedules", "riders": "Riders"}


def read_book(tree: YamlTree, log: FaultLog) -> Book | None:
    """The book, with no editions yet."""
    folder = Path(tree.file).parent
    check_format(tree)
    if (typed := validate(BookSchema, tree, log)) is None:
        return None
    if typed.volume_unit.kind not in GAS or typed.volume_unit.per:
        log.add("volume_unit must measure gas. Write m³, GJ, therm or the like.", tree.source("volume_unit"))
    if not re.fullmatch("[A-Z]{3}", typed.currency):
        log.add("currency must be a three-letter code. Write CAD, USD or the like.", tree.source("currency"))
    rows = read_tax_rows(tree, typed, log)
    from_tables = table_choices(tree, typed, rows)
    inputs = from_tables | read_inputs(tree, typed.inputs, from_tables, log)
    quantities = read_quantities(tree, typed.quantities, log)
    taxes = read_taxes(tree, typed, rows, inputs, log)
    check_currency(
        (*inputs.values(), *quantities.values(), *(tax.charge for tax in taxes.values())), typed.currency, log
    )
    log.unreadable.update({*typed.inputs, *typed.quantities} - {*inputs, *quantities})
    return Book(
        id=folder.name,
        folder=folder,
        source=Source(tree.file),
        title=typed.title,
        issuer=typed.issuer,
        currency=typed.currency,
        volume_unit=typed.volume_unit,
        disclaimer=typed.disclaimer,
        contact=typed.contact,
        regulator=typed.regulator,
        rate_change=typed.rate_change,
        tax=SalesTax(typed.tax.label, typed.tax.percent) if typed.tax else None,
        taxes=taxes,
        proration=read_proration(tree, typed.proration, log) or Proration(),
        metering=read_metering(tree, typed.metered, log),
        lines={name: BillLine(line.label, line.role, line.about, line.shown_as) for name, line in typed.lines.items()},
        zones=typed.zones,
        services=typed.services,
        parts=typed.parts or _PARTS,
        inputs=inputs,
        quantities=quantities,
        customers=tuple(_customers(tree, typed, log)),
        shapes=typed.shapes,
        synonyms=tuple(_synonyms(tree, typed, log)),
        key_lines={tuple(map(str, place)): line for place, line in tree.lines.items() if len(place) <= 2},
        sheets=read_sheet_settings(tree, typed.sheets, log),
    )


def _synonyms(tree: YamlTree, book: BookSchema, log: FaultLog) -> Iterator[tuple[str, ...]]:
    for place, group in enumerate(book.synonyms):
        if len(group) < 2:
            remedy = "Put commas between them, as in [red lock, lock-off]."
            log.add(f"a line of synonyms needs two or more. {remedy}", tree.source("synonyms", place))
        yield tuple(group)


def _customers(tree: YamlTree, book: BookSchema, log: FaultLog) -> Iterator[Customer]:
    for name, typed in book.customers.items():
        source = tree.source("customers", name)
        with log.catching(source):
            for key, known in ((typed.zone, book.zones), (typed.service, book.services)):
                if key and key not in known:
                    raise TariffError(f"{key} is not among this book's zones and services. {suggest(key, known)}")
            monthly = monthly_volumes(typed, book.shapes)
            yield Customer(
                typed.schedule, typed.zone, typed.service, typed.set, monthly, name, typed.label, typed.note, source
            )


def monthly_volumes(typed: CustomerSchema, shapes: dict[str, list[Decimal]]) -> tuple[Decimal, ...]:
    """A typical customer's twelve volumes: as typed, or a shape scaled to the year."""
    if bool(typed.monthly) == bool(typed.shape) or (typed.monthly and typed.annual is not None):
        raise TariffError("give either `monthly`, or `shape` with an optional `annual`.")
    if typed.shape and typed.shape not in shapes:
        raise TariffError(f"{typed.shape} is not among the shapes. {suggest(typed.shape, shapes)}")
    weights = shapes[typed.shape] if typed.shape else typed.monthly
    if len(weights) != 12 or min(weights) < 0 or not any(weights) or (typed.annual or 0) < 0:
        raise TariffError("a year needs twelve volumes, January first, none negative and not all zero.")
    if typed.annual is None:
        return tuple(weights)
    # Rounding the running total, not each month, makes the months add up to the year exactly.
    scale = Fraction(typed.annual) / Fraction(sum(weights))
    totals = [rounded(Fraction(total) * scale, places_of(typed.annual)) for total in accumulate([Decimal(0), *weights])]
    return tuple(later - earlier for earlier, later in pairwise(totals))
