"""A small library with one quarter's adjustment and a filing of it."""

from textwrap import dedent

from tariff_pub import Library, check
from tests.adjust import specimen
from tests.support import BOOK, cli

CUSTOMERS = """
customers:
  home:
    {label: Typical home, schedule: rate_1, zone: north, service: sales, monthly: [MONTHS]}
""".replace("MONTHS", ", ".join(["100"] * 12))
HEAD = """\
format: 1
title: Quarterly rates
docket: A-2
status: filed
filed: 2024-03-08
dates: {order: 2024-03-22}
books:
  gas: {adjustment: 2024-04-01, heat_value: 40}
"""
ITEMS = """\
items:
  - {kind: document, file: letter.md, title: Cover letter, letter: true}
  - {kind: list}
  - place: Exhibit A
    title: Evidence
    items:
      - {place: Tab, kind: document, file: evidence.md, title: Gas costs, updated: 2024-03-15}
      - {place: Tab, id: prices, kind: worksheets, title: Prices, sheets: [prices, shares]}
      - {place: Tab, id: bills, kind: bills, customers: home}
      - place: Tab
        id: chart
        kind: chart
        title: Price by month
        lines: [{label: Market, months: gas.sheet.prices.price}, {label: Rate, editions: gas.new.rate_1.gas}]
  - {place: Exhibit, id: order, kind: handbook}
  - {place: Exhibit, kind: redline}
  - {place: Appendix, kind: changes}
"""
LETTER = "Gas will cost {{ gas.new.rate_1.gas }}, {{ gas.change.rate_1.gas | movement }}. See {{ exhibit.prices }}.\n"
EVIDENCE = """\
# Prices

1. The average is {{ gas.sheet.prices.mean }}.[^how]

{{ exhibit.chart | shown }}

# Bills

1. A home sees {{ gas.bill.home.change | movement }}.

[^how]: Weighted by
  volume, as [the market](https://example.com/prices) reports it.
"""


def library(root, files=None, book=None):
    """`files` go in the filing's folder, and `book` in the book's."""
    tariffs = specimen.library(root, {"book.yaml": BOOK + CUSTOMERS} | (book or {}))
    folder = tariffs / "filings/A-2"
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in (
        {"filing.yaml": HEAD + ITEMS, "letter.md": LETTER, "evidence.md": EVIDENCE} | (files or {})
    ).items():
        (folder / name).write_bytes(text if isinstance(text, bytes) else dedent(text).encode())
    return tariffs


def write(tariffs, name="A-2"):
    return cli("filing", name, "--out", tariffs.parent / "out", "--tariffs", tariffs)


def faults(tariffs):
    return [
        str(each).replace("\\", "/").split("/filings/")[1]
        for each in check(Library(tariffs))
        if "filings" in each.source.file
    ]
