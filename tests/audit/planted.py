"""A small book, and billing systems that get it wrong. Each is a copy of the book with one edit, billed by `bill`."""

import csv
import random
from datetime import date, timedelta
from decimal import Decimal

import tariff_pub
from tests.billing.books import amendment
from tests.support import BOOK, library_of

HOMES = """
name: Rate 1
title: Homes
zones: [north, south]
services: [sales, transport]
riders: [supply, storm, carbon]
inputs: {remote: {label: Remote, default: false}}
charges:
  monthly: {label: Monthly charge, rate: 21.35, unit: $/month, line: customer}
  delivery:
    label: Delivery charge
    unit: ¢/m³
    line: delivery
    by: zone
    blocks:
      - {first: 100, rate: {north: 10.4172, south: 9.1358}}
      - {over: 100, rate: {north: 7.2941, south: 6.8013}}
  surcharge: {label: Remote surcharge, rate: 1.3077, unit: ¢/m³, line: other, when: remote}
"""
SHOPS = """
name: Rate 2
title: Shops
zones: [north, south]
services: [sales, transport]
riders: [supply, carbon]
charges:
  monthly: {label: Monthly charge, rate: 76.58, unit: $/month, line: customer}
  delivery: {label: Delivery charge, rate: 5.6209, unit: ¢/m³, line: delivery}
"""
FILES = {
    "book.yaml": BOOK + "rate_change: prorate\nproration: 365_day_year\n",
    "2024-01-01/schedules/homes.yaml": HOMES,
    "2024-01-01/schedules/shops.yaml": SHOPS,
    "2024-01-01/riders/supply.yaml": """
        name: Rider A
        title: Gas supply
        charges:
          commodity: {label: Commodity, rate: 14.2816, unit: ¢/m³}
          pipeline: {label: Pipeline, rate: 3.1094, unit: ¢/m³}
          gas: {label: Gas supply, formula: commodity + pipeline, unit: ¢/m³, line: gas, only: {service: sales}}
          balancing: {label: Balancing, rate: 0.9463, unit: ¢/m³, line: gas, only: {service: transport}}
        """,
    "2024-01-01/riders/storm.yaml": """
        name: Rider B
        title: Storm
        expires: 2024-05-15
        charges: {extra: {label: Storm, rate: 2.0731, unit: ¢/m³, line: adjustment}}
        """,
    "2024-01-01/riders/carbon.yaml": """
        name: Rider C
        title: Carbon
        charges: {levy: {label: Carbon, rate: 12.3905, unit: ¢/m³, line: other}}
        """,
    **amendment(
        "2024-04-01",
        "{supply.commodity: 16.9052, supply.pipeline: 3.4417, homes.monthly: 22.88,"
        " 'homes.delivery[1].north': 11.0263}",
    ),
}
LINES = ["customer", "delivery", "gas", "adjustment", "other"]


def edited(folder, old="", new=""):
    assert any(old in text for text in FILES.values())
    return library_of(folder, {name: text.replace(old, new) for name, text in FILES.items()})


def bills(library, count, start, seed, stated=None, schedule="homes", zone="north", service="sales", **billed):
    """Bills as `library` gives them. `stated` is what the file says of them instead; `factor` and `skip` are slips."""
    chance, factor, skip = random.Random(seed), billed.pop("factor", 1), billed.pop("skip", 0)
    for number in range(count):
        first = date.fromisoformat(start) + timedelta(chance.randrange(10))
        last, volume = first + timedelta(chance.randrange(26, 34)), chance.randrange(40, 900)
        period = first + timedelta(skip), last
        where = {"zone": zone, "service": service}
        bill = tariff_pub.bill(
            library, "gas", schedule, period=period, volume=volume * factor, settings=billed, **where
        )
        row = {"account": f"{seed}-{number}", "schedule": schedule, **where, "from": first, "to": last}
        lines = dict.fromkeys(LINES, Decimal("0.00")) | {line.id: line.amount for line in bill.lines}
        yield row | {"volume": volume, "total": bill.total} | lines | (stated or {})


def write(path, rows, lines=False):
    names = [name for name in dict.fromkeys(name for row in rows for name in row) if lines or name not in LINES]
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, names, extrasaction="ignore")
        writer.writeheader()
        writer.writerows(rows)
    return path


def read(path):
    with path.open(newline="", encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))
