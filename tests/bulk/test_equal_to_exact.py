"""The bulk biller gives the exact biller's cents, and refuses the customers that it refuses."""

import csv
import random
from decimal import Decimal

import pytest

from tariff_pub.calc.bulk.cents import in_cents
from tariff_pub.calc.bulk.population import MAX_CENTS, Pricer
from tariff_pub.calc.impacts import price_year
from tariff_pub.calc.plan.compile import plan_for
from tariff_pub.compose.notices.facts import classes
from tariff_pub.errors import TariffError
from tariff_pub.intake.customers.reader import open_customers
from tariff_pub.library.library import Library
from tariff_pub.model.book import Customer
from tariff_pub.model.calendar import MONTHS
from tests.billing.everything import FILES
from tests.support import sample_library, write_library

EDITIONS = [(book, each) for book in sample_library().book_ids() for each in sample_library().book(book).editions]


def amount(chance, digits):
    return Decimal(chance.choice([0, *[chance.randrange(10**digits)] * 7])).scaleb(-chance.choice([0, 0, 1, 3]))


def setting(chance, wanted):
    if wanted.kind != "number":
        return chance.choice(list(wanted.options) or ["true", "false"])
    if wanted.unit.kind == "money":
        return str(Decimal(chance.randrange(1, 40_000)).scaleb(-4))
    return str(amount(chance, chance.choice([1, 2, 4, 5])) * (chance.choice([1, -1]) if wanted.signed else 1))


def made_up(chance, plan, share):
    """Required inputs are mostly given, and `share` of the optional ones."""
    settings = {
        name: setting(chance, wanted)
        for name, wanted in plan.inputs.items()
        if wanted.kind != "daily" and name != "volume" and chance.random() < (share if wanted.default else 0.95)
    }
    digits = chance.choice([2, 3, 5, 7])
    return Customer(plan.schedule, plan.zone, plan.service, settings, tuple(amount(chance, digits) for _ in MONTHS))


def compare(edition, customers, folder):
    """Gives back the customers that were priced."""
    inputs = sorted({name for customer in customers for name in customer.settings})
    with (folder / "customers.csv").open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file)
        writer.writerow(["account", "schedule", "zone", "service", *MONTHS, *inputs])
        for number, each in enumerate(customers):
            writer.writerow(
                [number, each.schedule, each.zone, each.service, *each.monthly, *map(each.settings.get, inputs)]
            )
    (chunk,) = open_customers(folder / "customers.csv").chunks()
    priced = []
    for group in Pricer(edition, edition).groups(chunk):
        lines = {line: group.new.cents(line) for line in edition.book.lines}
        for at, place in enumerate(group.places):
            customer = customers[place]
            try:
                year = price_year(edition, customer)
            except TariffError:
                assert place in chunk.reasons, customer
                continue
            if abs(in_cents(year.total)) >= MAX_CENTS:
                assert "Check the volumes" in chunk.reasons[place]
                continue
            assert place not in chunk.reasons, (customer, chunk.reasons[place])
            assert group.new_cents[at] == in_cents(year.total), customer
            assert {line: cents[at] for line, cents in lines.items()} == {
                line: in_cents(year.lines.get(line, 0)) for line in lines
            }, customer
            priced.append(customer)
    return priced


@pytest.mark.parametrize(("book", "entry"), EDITIONS, ids=[f"{book}-{entry.name}" for book, entry in EDITIONS])
def test_every_class_of_the_sample_library(book, entry, tmp_path):
    edition, chance = sample_library().edition(book, entry), random.Random(7)
    plans = [plan_for(edition, *key) for key in classes(edition)]
    customers = [made_up(chance, plan, share) for plan in plans for share in (0, 0, 0, 0.1, 0.1, 0.3, 0.6, 1)]
    priced = compare(edition, customers, tmp_path)
    if entry.name == "2011-10-01":  # its delivery rates are not on record, so both engines refuse everyone
        assert priced == []
    else:
        assert len(priced) > len(customers) / 4
    if entry.name == "2024-01-01":
        assert {customer.schedule for customer in priced} == {schedule.id for schedule in edition.schedules}


EVERYTHING = """
title: Every mechanism
zones: [north]
services: [sales]
seasons: {winter: [nov, dec, jan, feb, mar], summer: [apr, may, jun, jul, aug, sep, oct]}
volume_factor: elevation
inputs:
  elevation: {label: Elevation factor, default: 1}
  heat_value: {label: Heat value, unit: MJ/m³, default: 38.7}
  bought: {label: Gas bought, unit: GJ, default: 0}
  balance: {label: Balance, unit: m³, default: 0, signed: true}
  share: {label: Share, unit: '%', default: 0}
  price: {label: Agreed price, unit: ¢/m³, default: 2}
  path: {label: Path, options: {east: East, west: West}, default: east}
  small: {label: Small, default: false}
charges:
  monthly: {label: Monthly, rate: 300.25, unit: $/year, line: customer}
  daily: {label: Daily, rate: 0.333, unit: $/day, line: customer, when: not small or path != "west"}
  blocks:
    label: Blocks
    unit: ¢/m³
    line: delivery
    by: season
    blocks:
      - {first: 100, rate: {winter: 6.4875, summer: 5.1}}
      - {next: =0.4 * contract_demand * days, rate: {winter: 3.0001, summer: nil}}
      - {over: rest, rate: 1.2345}
  signed:
    label: Balance
    unit: ¢/m³
    line: other
    per: balance
    blocks: [{first: 10, rate: 3.3333}, {over: 10, rate: unknown}]
  banded:
    label: Banded
    unit: ¢/m³
    line: delivery
    when: small and given(share)
    band_by: contract_demand
    bands: [{from: 1, below: 500, rate: 0.5}, {from: 500, to: 60000, rate: 0.25}]
  routed: {label: Routed, unit: $/GJ, line: gas, by: path, rate: {east: 1.234, west: 2.345}}
  converted: {label: Converted, unit: ¢/m³, line: gas, per: bought, rate: 9.9999}
  agreed: {label: Agreed, unit: ¢/m³, line: gas, negotiated: price, rate: {min: 0.5, max: 3.5}}
  odd:
    label: Odd
    unit: ¢/m³
    line: adjustment
    credit: true
    rate: 0.7777
    per: round(volume * share / 7, 1) + ceil(abs(-volume) / 3) - floor(min(volume, annual_volume / 12, 50))
  fuel: {label: Fuel, unit: '%', line: other, per: volume, rate: 1.5}
  minimum: {label: Minimum, unit: $/month, line: other, rate: 45, minimum_of: [delivery, adjustment]}
  shortfall: {label: Shortfall, unit: ¢/m³, line: other, rate: 2, yearly: true, per: "max(0, 5000 - annual_volume)"}
"""


@pytest.fixture
def everything(tmp_path):
    return Library(write_library(tmp_path, {"2024-01-01/schedules/all.yaml": EVERYTHING})).edition("gas", "A-1")


@pytest.mark.parametrize("seed", range(4))
def test_every_mechanism(everything, tmp_path, seed):
    chance, plan = random.Random(seed), plan_for(everything, "all")
    customers = [made_up(chance, plan, 0.15 * (seed + 1)) for _ in range(80)]
    assert 10 < len(compare(everything, customers, tmp_path)) < 80


def test_volumes_too_fine_or_too_large_for_64_bits(everything, tmp_path):
    volumes = ["0.00000000000000000001", "123456.789012345678901", "9223372036.854775807", "99999999999999999999", "7"]
    customers = [Customer("all", None, None, {"contract_demand": "12.5"}, (Decimal(each),) * 12) for each in volumes]
    assert len(compare(everything, customers, tmp_path)) == 4


@pytest.mark.parametrize("order", ["A-1", "A-2"])
def test_percentages_proration_metering_and_flat_blocks(order, tmp_path):
    edition, chance = Library(write_library(tmp_path, FILES)).edition("gas", order), random.Random(3)
    plans = [plan_for(edition, *key) for key in classes(edition)]
    customers = [made_up(chance, plan, share) for plan in plans for share in (0, 0.3, 0.6, 1) * 8]
    assert len(compare(edition, customers, tmp_path)) > len(customers) * 3 / 4
    (chunk,) = open_customers(tmp_path / "customers.csv").chunks()
    list((pricer := Pricer(edition, edition)).groups(chunk))
    assert [each[:17] for each in pricer.warnings] == [
        "the factors are f",  # the heat values are made up at random
        "Haul has no rate ",
        "Overrun may be du",
        "no charge of Tran",
    ]
