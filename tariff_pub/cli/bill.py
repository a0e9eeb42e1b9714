"""`tariff-pub bill` prices one bill."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from tariff_pub.cli.options import (
    DEFAULT_TARIFFS,
    BookName,
    Format,
    FormatOption,
    Service,
    Set,
    Tariffs,
    Zone,
    parsed,
    settings_from,
)
from tariff_pub.cli.output import print_json, print_table, warn
from tariff_pub.errors import UsageError
from tariff_pub.measures.currencies import unit_text
from tariff_pub.measures.units import parse_unit
from tariff_pub.measures.values import printed
from tariff_pub.measures.words import quantity_words

if TYPE_CHECKING:
    from tariff_pub.calc.billing.bills import Bill, BilledCharge, MeterReading
    from tariff_pub.model.book import Book


def command(
    book: BookName,
    schedule: Annotated[str, typer.Argument(help="The rate schedule, such as R or M1.", show_default=False)],
    on: Annotated[str | None, typer.Option("--on", metavar="DATE", help="Bill the month that holds this date.")] = None,
    first: Annotated[str | None, typer.Option("--from", metavar="DATE", help="First day of a period.")] = None,
    last: Annotated[str | None, typer.Option("--to", metavar="DATE", help="Last day of that period.")] = None,
    volume: Annotated[str | None, typer.Option(metavar="N", help="Metered gas, in the schedule's unit.")] = None,
    zone: Zone = None,
    service: Service = None,
    pairs: Set = None,
    daily: Annotated[Path | None, typer.Option(metavar="FILE", help="Daily volumes, as CSV or XLSX.")] = None,
    explain: Annotated[bool, typer.Option("--explain", help="Show each line's working and source.")] = False,
    output: FormatOption = Format.table,
    tariffs: Tariffs = DEFAULT_TARIFFS,
) -> None:
    """Price one customer's bill for a month or a period.

    Example: tariff-pub bill prairie R --on 2025-11-15 --volume 80 --zone plains
    """
    from tariff_pub.api.bill import bill
    from tariff_pub.intake.values.dates import parse_date
    from tariff_pub.intake.values.numbers import parse_number
    from tariff_pub.library.library import Library

    if bool(first) != bool(last):
        raise UsageError("--from and --to go together. Give both.")
    library = Library(tariffs)
    result = bill(
        library,
        book,
        schedule,
        on=on,
        period=(parsed("--from", parse_date, first), parsed("--to", parse_date, last)) if first and last else None,
        volume=None if volume is None else parsed("--volume", parse_number, volume),
        zone=zone,
        service=service,
        settings=settings_from(pairs),
        daily=daily,
    )
    warn(result.warnings)
    if output is Format.json:
        print_json(result)
    else:
        print_table(list(_rows(result, library.book(book), explain)), right={1}, header=False)


def _rows(bill: "Bill", book: "Book", explain: bool) -> Iterator[tuple[str, ...]]:
    def working(charges: "Iterable[BilledCharge]") -> Iterator[tuple[str]]:
        days = (bill.last_day - bill.first_day).days + 1
        return ((text,) for charge in charges if explain for text in _working(charge, days))

    names = [bill.name, book.zones.get(bill.zone or ""), book.services.get(bill.service or "")]
    yield (f"{', '.join(filter(None, names))}: {bill.first_day} to {bill.last_day} ({', '.join(bill.orders)})",)
    yield from ((_metering(reading, explain),) for reading in bill.metering)
    yield ("",)
    for line in bill.lines:
        yield line.label, printed(line.amount)
        yield from working(line.charges)
    yield "Total before tax" if bill.taxes else f"Total ({book.currency})", printed(bill.total)
    for tax in bill.taxes:
        step = tax.working[0]
        yield f"{tax.label} at {step.rate}%" if step.unit == "%" else tax.label, printed(tax.amount)
        yield from working([tax])
    if bill.taxes:
        yield f"Total with tax ({book.currency})", printed(bill.total_with_tax)
    for each in bill.quantities:
        yield (f"{each.label}: {quantity_words(each.value, unit_text(parse_unit(each.unit), book.currency))}",)


def _metering(reading: "MeterReading", explain: bool) -> str:
    factors = (
        quantity_words(each.value, each.unit) + (f" ({each.label})" if explain else "") for each in reading.factors
    )
    product = " × ".join((quantity_words(reading.metered, reading.metered_unit), *factors))
    billed = quantity_words(reading.billed, reading.unit)
    return (
        f"{product} = {billed}"
        if reading.exact == reading.billed
        else f"{product} = {printed(reading.exact)}, billed as {billed}"
    )


def _working(charge: "BilledCharge", days: int) -> Iterator[str]:
    notes = [f"× {charge.times} for the period"] if charge.times != 1 else []
    notes += [f"less {printed(charge.covered)} already billed"] if charge.covered else []
    notes += [f"for {charge.days} of {days} days"] if charge.days != days else []
    yield f"    {charge.label}: {printed(charge.amount)}{''.join(f', {note}' for note in notes)}"
    for step in charge.working:
        quantity = quantity_words(step.quantity, step.quantity_unit)
        origin = " = ".join(filter(None, (step.figure, step.formula)))
        yield f"        {step.label and step.label + ': '}{quantity} × {printed(step.rate)} {step.unit}"
        yield f"            {origin and origin + ', '}{step.source}"
