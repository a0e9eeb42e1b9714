"""One-schedule books typed inline, and their bills as text."""

from textwrap import dedent

import tariff_pub
from tests.support import library_of

HEAD = "format: 1\ntitle: Tariff\nissuer: Example Gas\n"
US = "currency: USD\nvolume_unit: therm\n"
LINES = "lines: {customer: Customer, delivery: Delivery, gas: Gas, fee: Fee, discount: Discount}\n"
SCHEDULE = "2024-01-01/schedules/r.yaml"


def book(folder, schedule, settings="", head=US + LINES, **files):
    """`files` are further ones, by their path from the book's folder."""
    typed = {"book.yaml": HEAD + head + dedent(settings), SCHEDULE: "title: Homes\n" + dedent(schedule)}
    return library_of(folder, typed | files)


def amendment(day, changes, order="A-2", amends="A-1"):
    text = f"format: 1\norder: {order}\nstatus: approved\neffective: {day}\namends: {amends}\nchanges: {changes}\n"
    return {f"{day}/edition.yaml": text}


def bill(library, volume, on="2024-01-15", period=None, zone=None, daily=None, **settings):
    when = {"period": period} if period else {"on": on}
    return tariff_pub.bill(library, "gas", "r", volume=volume, zone=zone, daily=daily, settings=settings, **when)


def lines(result):
    return {line.id: str(line.amount) for line in result.lines}


def taxes(result):
    return [(tax.id, str(tax.amount)) for tax in result.taxes]


def faults(library):
    return "\n".join(map(str, tariff_pub.check(tariff_pub.Library(library.root))))
