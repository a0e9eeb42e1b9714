"""A small book with two editions, for the handbook's tests."""

from tariff_pub.compose.templates import Templates
from tariff_pub.library.library import Library
from tests.support import BOOK, write_library

RATE_1 = """
code: "1"
title: Residential service
source: Order A-1, page 3
riders: [supply]
figures:
  largest: {label: Largest annual volume, value: 50000, unit: m³}
charges:
  monthly: {label: Monthly charge, rate: 1023.98, unit: $/month, line: customer, note: Billed *every* month.}
  delivery:
    label: Delivery charge
    unit: ¢/m³
    line: delivery
    blocks:
      - {first: 100, rate: 6.4875}
      - {next: 150, rate: 6.1751}
      - {over: 250, rate: 5.3686}
  storage: {label: Storage charge, unit: ¢/m³, line: other, by: zone, rate: {north: 2.1000, south: nil}}
sections:
  availability:
    number: "1"
    title: Availability
    text: Open to homes that use at most {{ largest }} a year. Gas is priced under {{ supply }}.
  rates: {number: "2", title: Rates, charges: rest}
  payment:
    number: "3"
    title: Payment
    text: |
      A bill may be paid:

      1. by cheque
      2. at a bank

      | Days late | Charge |
      |---|---|
      | Up to 30 | 1.5% |
      | More | 12.25% |
"""
SUPPLY = """
code: C
title: Gas supply
charges:
  commodity:
    label: Gas supply charge
    unit: ¢/m³
    line: gas
    by: [schedule, zone]
    rate:
      rate_1: {north: 12.1436, south: -0.5624}
      rate_2: {north: 11.0000}
"""
RATE_2 = """
code: "2"
title: Contract service
riders: [supply]
charges:
  delivery: {label: Negotiated delivery, unit: ¢/m³, rate: {min: 1.4848, max: 675.9484}}
"""
GLOSSARY = """
title: Glossary
glossary: true
sections:
  day: {title: Day, text: Twenty-four hours from ten in the morning.}
"""
SECOND = "format: 1\norder: A-2\nstatus: approved\neffective: 2024-04-01\nimplemented: 2024-05-01\namends: A-1\n"
CHANGES = """changes:
  rate_1.delivery[1]: 6.5000
  rate_1.delivery[2]: 6.0000
wording:
  rate_1.availability: Open to homes and farms that use at most {{ largest }} a year. Gas is priced under {{ supply }}.
"""
FILES = {
    "book.yaml": BOOK + "disclaimer: An unofficial example.\n",
    "2024-01-01/schedules/rate_1.yaml": RATE_1,
    "2024-01-01/schedules/rate_2.yaml": RATE_2,
    "2024-01-01/riders/supply.yaml": SUPPLY,
    "2024-01-01/terms/glossary.yaml": GLOSSARY,
    "2024-04-01/edition.yaml": SECOND + CHANGES,
}


def example(root, files=None):
    library = Library(write_library(root, FILES | (files or {})))
    return library, Templates(library.root)
