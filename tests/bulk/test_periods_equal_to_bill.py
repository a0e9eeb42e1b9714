"""The bulk period biller gives `bill`'s cents, line by line, and refuses the bills that it refuses."""

import random
from datetime import date, timedelta
from decimal import Decimal
from functools import partial

import numpy as np
import pytest

import tariff_pub
from tariff_pub.calc.bulk.bill_columns import BillColumns, NumberColumn, TextColumn, day_number
from tariff_pub.calc.bulk.cents import in_cents
from tariff_pub.calc.bulk.periods import MAX_BILL_CENTS, PeriodBiller
from tariff_pub.calc.bulk.timeline import Timeline
from tariff_pub.calc.plan.compile import plan_for
from tariff_pub.compose.notices.facts import classes
from tariff_pub.errors import TariffError
from tests.billing.books import amendment, book
from tests.billing.everything import FILES
from tests.bulk.test_equal_to_exact import EVERYTHING, amount, made_up
from tests.support import library_of, sample_library


def numbers(texts):
    scale = 10 ** max([0, *(-Decimal(each).as_tuple().exponent for each in texts if each)])
    ratios = [Decimal(each or 0).as_integer_ratio() for each in texts]
    scaled = np.array([top * scale // bottom for top, bottom in ratios], object)
    return NumberColumn(scaled, scale, np.array([bool(each) for each in texts]))


def made_up_bills(chance, plan, around, count, digits=(1, 2, 3, 5, 7)):
    """Periods of a day to a year, most of them about a month, that start near the days in `around`."""
    for _ in range(count):
        first = chance.choice(around) + timedelta(chance.randrange(-35, 25))
        days = chance.choice([1, 9, *range(27, 35), 46, 61, chance.randrange(1, 130), chance.randrange(1, 367)])
        volume = "" if chance.random() < 0.02 else f"{amount(chance, chance.choice(digits)):f}"
        settings = made_up(chance, plan, chance.choice([0, 0, 0.2, 0.7])).settings
        yield first, first + timedelta(days - 1), {**settings, "volume": volume}


def compare(library, name, plan, bills):
    """Gives the number that were priced."""
    bills, key = list(bills), (plan.schedule, plan.zone, plan.service)
    typed = {each: [given.get(each, "") for _, _, given in bills] for _, _, own in bills for each in own}
    numeric = {each for each in typed if each == "volume" or plan.inputs[each].kind == "number"}
    columns = BillColumns(
        *(np.array([day_number(each[end]) for each in bills], np.int32) for end in (0, 1)),
        {each: numbers(typed[each]) for each in numeric},
        {each: TextColumn(typed[each], np.arange(len(bills))) for each in typed.keys() - numeric},
    )
    lines = library.book(name).lines
    timeline = Timeline(library.book(name), lambda entry: plan_for(library.edition(name, entry), *key))
    priced = PeriodBiller(columns).price(timeline, lines)
    one = partial(tariff_pub.bill, library, name, plan.schedule, zone=plan.zone, service=plan.service)
    for at, (first, last, given) in enumerate(bills):
        # A file's column serves many editions, whereas `--set` refuses a name that the bill's editions lack.
        used = [span.rates.plan for span in timeline.spans(day_number(first), day_number(last)) if span.rates]
        settings = {each: text for each, text in given.items() if any(each in plan.inputs for plan in used)}
        settings.pop("volume", None)
        try:
            bill = one(period=(first, last), volume=given["volume"] or None, settings=settings)
        except TariffError as error:
            assert priced.refused[at], (bills[at], error)
            assert any(at in places for places, _ in priced.reasons)
            continue
        wanted = dict.fromkeys(lines, 0) | {line.id: in_cents(line.amount) for line in bill.lines}
        if max(map(abs, [in_cents(bill.total), *wanted.values()])) >= MAX_BILL_CENTS:
            assert priced.refused[at]
            continue
        assert not priced.refused[at], (bills[at], [why for places, why in priced.reasons if at in places])
        assert {line: cents[at] for line, cents in priced.lines.items()} == wanted, (key, bills[at])
        assert priced.total[at] == in_cents(bill.total)
    return int((~priced.refused).sum())


@pytest.mark.parametrize(
    ("name", "day", "count"),
    [("union", "2024-01-01", 8), ("union", "2012-01-01", 3), ("egd", "2024-01-01", 8), ("prairie", "2025-04-01", 70)],
)
def test_every_class_of_the_samples(name, day, count):
    library, chance = sample_library(), random.Random(5)
    edition, start = library.edition(name, day), date.fromisoformat(day)
    around = [start + timedelta(each) for each in ((0, 90, 214) if name == "prairie" else (0, 36, 36))]
    plans = [plan_for(edition, *key) for key in classes(edition)]
    priced = sum(compare(library, name, plan, made_up_bills(chance, plan, around, count)) for plan in plans)
    assert len(plans) * count / 4 < priced < len(plans) * count


@pytest.mark.parametrize("rule", ["prorate", "end_month"])
def test_percentages_minimums_flat_blocks_proration_and_metering(tmp_path, rule):
    library = library_of(tmp_path, FILES | {"book.yaml": FILES["book.yaml"] + f"rate_change: {rule}\n"})
    edition, chance = library.edition("gas", "A-2"), random.Random(11)
    around = [date(2024, 1, 25), date(2024, 4, 1), date(2024, 4, 12), date(2024, 5, 17), date(2024, 11, 1)]
    for key in classes(edition):
        plan = plan_for(edition, *key)
        assert 60 < compare(library, "gas", plan, made_up_bills(chance, plan, around, 150, (1, 2, 2, 3, 4))) < 150


def test_bands_negotiated_prices_and_formulas(tmp_path):
    changes = amendment("2024-03-10", "{all.monthly: 310, 'all.blocks[3].winter': 1.5, all.minimum: 50}")
    library = library_of(tmp_path, {"2024-01-01/schedules/all.yaml": EVERYTHING, **changes})
    plan, chance = plan_for(library.edition("gas", "A-1"), "all"), random.Random(2)
    assert 40 < compare(library, "gas", plan, made_up_bills(chance, plan, [date(2024, 3, 20)], 200)) < 200


def test_volumes_too_fine_or_too_large_for_64_bits_and_years_far_apart(tmp_path):
    library = library_of(tmp_path, FILES)
    plan = plan_for(library.edition("gas", "A-1"), "r", "north")
    volumes = ["0.00000000000000000001", "123456.789012345678901", "9223372036.854775807", "9" * 20, "7"]
    for chosen in (volumes, ["9223372036"], ["92233720368547758"]):
        bills = [
            (date(year, 3, 25), date(year, 5, day), {"volume": volume, "town": "ash", "low_income": "true"})
            for volume in chosen
            for year, day in ((2024, 20), (2024, 2), (9024, 3), (1024, 3))
        ]
        assert compare(library, "gas", plan, bills) == 3 * sum(len(each.partition(".")[0]) < 12 for each in chosen)


def test_a_block_of_no_size_and_a_percentage_that_begins_within_the_period(tmp_path):
    schedule = """
    seasons: {winter: [nov, dec, jan, feb, mar], summer: [apr, may, jun, jul, aug, sep, oct]}
    inputs: {allowed: {label: Allowance, unit: therm}}
    charges:
      use:
        label: Use
        unit: ¢/therm
        line: delivery
        by: season
        blocks:
          - {first: '=allowed if season == "winter" else 0', rate: {winter: 33.335, summer: 50}}
          - {over: rest, rate: {winter: 20, summer: 33.335}}
      late: {label: Late, rate: nil, unit: $/month, line: customer, rate_change: end_month}
      fee: {label: Fee, rate: nil, unit: '%', line: fee, of: all, rate_change: end_month}
    """
    library = book(tmp_path, schedule, **amendment("2024-04-10", "{r.late: 100, r.fee: 10}"))
    plan, chance = plan_for(library.edition("gas", "A-2"), "r"), random.Random(1)
    assert compare(library, "gas", plan, made_up_bills(chance, plan, [date(2024, 4, 1)], 150, (1, 2))) > 100
    bill = tariff_pub.bill(library, "gas", "r", period=("2024-04-01", "2024-04-30"), volume=0)
    assert bill.total == Decimal("110.00")


def test_an_input_that_only_a_tax_needs_is_needed_while_the_tax_is_due(tmp_path):
    taxes = """
    taxes:
      use: {label: Use tax, unit: ¢/therm, rates: [{from: 2024-03-10, rate: 2}, {from: 2024-05-01, rate: nil}]}
    """
    library = book(tmp_path, "charges: {lamp: {label: Lamp, rate: 9, unit: $/month, line: customer}}", taxes)
    periods = [((2, 9), (3, 9)), ((2, 10), (3, 10)), ((4, 30), (5, 30)), ((5, 1), (5, 31))]
    bills = [(date(2024, *first), date(2024, *last), {"volume": ""}) for first, last in periods]
    assert compare(library, "gas", plan_for(library.edition("gas", "A-1"), "r"), bills) == 2
