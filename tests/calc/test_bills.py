from decimal import Decimal

import pytest

import tariff_pub
from tariff_pub import bill, compare_schedules, impact
from tariff_pub.errors import TariffError
from tariff_pub.library.library import Library
from tests.support import BOOK, cli, library_of, write_library

HOME = """
code: M1
title: Small
riders: [adjustment]
limits:
  annual_volume: {max: 50000}
charges:
  monthly: {label: Monthly, rate: 20.00, unit: $/month, line: customer}
  delivery:
    label: Delivery
    unit: ¢/m³
    line: delivery
    blocks:
      - {first: 100, rate: 10.0000}
      - {over: 100, rate: 5.0000}
"""
FILES = {
    "2024-01-01/schedules/m1.yaml": HOME,
    "2024-01-01/riders/adjustment.yaml": """
        title: Adjustment
        expires: 2024-05-10
        charges:
          credit: {label: Credit, rate: -0.5000, unit: ¢/m³, line: adjustment}
    """,
    "2024-04-01/edition.yaml": """
        format: 1
        order: A-2
        status: approved
        effective: 2024-04-01
        amends: A-1
        changes:
          m1.delivery[1]: 13.0000
    """,
}


def library_with(tmp_path, schedule=None, **more):
    extra = {"2024-01-01/schedules/x.yaml": "title: X\n" + schedule} if schedule else {}
    return Library(write_library(tmp_path, FILES | extra | more))


def amounts(result):
    return {line.id: str(line.amount) for line in result.lines}


@pytest.mark.parametrize(("volume", "delivery"), [(0, None), (100, "10.00"), (101, "10.05"), ("100.1", "10.01")])
def test_blocks_at_their_boundary(tmp_path, volume, delivery):
    assert (
        amounts(bill(library_with(tmp_path), "gas", "M1", on="2024-01-15", volume=volume)).get("delivery") == delivery
    )


def test_each_charge_rounds_away_from_zero_and_tax_comes_last(tmp_path):
    result = bill(library_with(tmp_path), "gas", "Rate M1", on="2024-01-15", volume=101)
    assert amounts(result) == {"customer": "20.00", "delivery": "10.05", "adjustment": "-0.51"}
    assert (result.total, result.tax, result.total_with_tax) == (Decimal("29.54"), Decimal("3.84"), Decimal("33.38"))


@pytest.mark.parametrize(("rule", "delivery"), [("prorate", "17.00"), ("end_month", "18.00")])
def test_a_period_across_a_change_follows_the_books_rule(tmp_path, rule, delivery):
    # 200 m³ cost $15 before and $18 after; 10 of the 30 days come before.
    library = library_with(tmp_path, **{"book.yaml": f"{BOOK}rate_change: {rule}\n"})
    result = bill(library, "gas", "m1", period=("2024-03-22", "2024-04-20"), volume=200)
    assert amounts(result) == {"customer": "20.00", "delivery": delivery, "adjustment": "-1.00"}


def test_two_months_have_two_monthly_charges_and_blocks_twice_the_size(tmp_path):
    result = bill(library_with(tmp_path), "gas", "m1", period=("2024-01-01", "2024-02-29"), volume=200)
    assert amounts(result) == {"customer": "40.00", "delivery": "20.00", "adjustment": "-1.00"}


@pytest.mark.parametrize(("day", "credit"), [("2024-04-30", "-15.50"), ("2024-05-31", "-5.00"), ("2024-06-01", None)])
def test_a_rider_ends_on_its_own_date(tmp_path, day, credit):
    assert amounts(bill(library_with(tmp_path), "gas", "m1", on=day, volume=3100)).get("adjustment") == credit


def test_a_year_is_rounded_once_and_keeps_its_riders_throughout(tmp_path):
    library = library_with(tmp_path)
    result = impact(library, "gas", "A-1", "A-2", "m1", [1] * 12)
    assert (result.old, result.new, result.change) == (Decimal("241.14"), Decimal("241.50"), Decimal("0.36"))


def test_gas_is_converted_to_each_rates_own_measure(tmp_path):
    schedule = """
inputs:
  heat_value: {label: Heat value, unit: MJ/m³, default: 39.00}
charges:
  a: {label: A, rate: 2.000, unit: $/GJ, line: delivery}
  b: {label: B, rate: 5.00, unit: $/10³m³, line: other}
  fuel: {label: Fuel, rate: 0.364, unit: '%', per: volume, line: other}
"""
    result = bill(library_with(tmp_path, schedule), "gas", "x", on="2024-01-01", volume=10_000)
    assert amounts(result) == {"delivery": "780.00", "other": "50.00"}
    assert [(each.value, each.unit) for each in result.quantities] == [(Decimal("36.4"), "m³")]


@pytest.mark.parametrize(
    ("volume", "lines"), [(999, {"delivery": "99.90", "other": "0.10"}), (1000, {"delivery": "100.00"})]
)
def test_a_minimum_tops_the_bill_up(tmp_path, volume, lines):
    schedule = """
charges:
  least: {label: Minimum, rate: 100, unit: $/month, line: other, minimum_of: [delivery]}
  a: {label: A, rate: 10, unit: ¢/m³, line: delivery}
"""
    assert amounts(bill(library_with(tmp_path, schedule), "gas", "x", on="2024-01-01", volume=volume)) == lines


NEGOTIATED = """
inputs:
  price: {label: Agreed price, unit: ¢/m³}
charges:
  a: {label: Delivery, rate: {min: 1.0, max: 2.0}, unit: ¢/m³, line: delivery, negotiated: price}
"""


def test_a_negotiated_price_is_held_to_its_range(tmp_path):
    library = library_with(tmp_path, NEGOTIATED)
    priced = [
        bill(library, "gas", "x", on="2024-01-01", volume=100, settings={"price": price}).total for price in (1, 2)
    ]
    assert priced == [1, 2]
    for settings, words in (
        ({"price": "0.9999"}, "below the minimum"),
        ({"price": "2.0001"}, "above the max"),
        ({}, "needs price"),
    ):
        with pytest.raises(TariffError, match=words):
            bill(library, "gas", "x", on="2024-01-01", volume=100, settings=settings)


DAILY = """
charges:
  over:
    {label: Overrun, rate: 100, unit: ¢/m³, line: other, per: "sum_days(max(0, daily_volume - 1.03 * contract_demand))"}
"""


def test_daily_volumes_come_from_a_file_with_every_day(tmp_path):
    library, path = library_with(tmp_path, DAILY), tmp_path / "daily.csv"
    rows = [f"{day:02}/02/2024;{103 + (day == 29)}" for day in range(1, 30)]
    path.write_text("\n".join(["Date;Volume (m3)", *rows]), encoding="utf-8")
    arguments = {"on": "2024-02-01", "daily": path, "settings": {"contract_demand": 100}}
    assert bill(library, "gas", "x", **arguments).total == 1
    path.write_text("\n".join(["Date;Volume", *rows[1:]]), encoding="utf-8")
    with pytest.raises(TariffError, match="no row for 2024-02-01"):
        bill(library, "gas", "x", **arguments)


def test_a_figure_not_on_record_is_never_guessed(tmp_path):
    unknown_rider = FILES["2024-01-01/riders/adjustment.yaml"].replace("-0.5000", "unknown")
    library = library_with(
        tmp_path,
        "charges:\n  a: {label: A, rate: unknown, unit: ¢/m³, line: other}\n",
        **{"2024-01-01/riders/adjustment.yaml": unknown_rider},
    )
    assert "has no figure on record" in bill(library, "gas", "m1", on="2024-01-01", volume=1).warnings[0]
    with pytest.raises(TariffError, match=r"x\.a \(A\) is not on record"):
        bill(library, "gas", "x", on="2024-01-01", volume=1)


def test_schedules_are_ranked_and_closed_ones_say_why(tmp_path):
    library = library_with(tmp_path, "charges:\n  a: {label: A, rate: 6, unit: ¢/m³, line: delivery}\n")
    editions = library, "gas", "A-1", "A-2"
    assert [each.schedule for each in compare_schedules(*editions, [100] * 12)] == ["x", "m1"]
    assert [each.schedule for each in compare_schedules(*editions, [4000] * 12)] == ["m1", "x"]
    assert "at most 50,000 m³" in compare_schedules(*editions, [5000] * 12)[1].reason


def test_the_command_explains_each_line(tmp_path):
    root = library_with(tmp_path).root
    result = cli("bill", "gas", "m1", "--on", "2024-04-01", "--volume", "60000", "--explain", "--tariffs", root)
    assert "First 100 m³: 100 m³ × 13.0000 ¢/m³" in result.out
    assert "edition.yaml:7" in result.out
    assert "HST at 13%" in result.out
    assert "at most 50,000 m³" in result.err


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        ("m1 --on 2024-01-01", 1, "needs volume"),
        ("m1 --on 2024-01-01 --volume -1", 1, "negative"),
        ("m1 --on 2024-01-01 --volume lots", 2, "--volume"),
        ("m1 --volume 1", 2, "--on"),
        ("m1 --from 2024-02-01 --to 2024-01-01 --volume 1", 2, "runs forward"),
        ("m2 --on 2024-01-01 --volume 1", 1, "m2 is not in gas"),
        ("m1 --on 2024-01-01 --volume 1 --set contract_demnd=1", 1, "Did you mean contract_demand?"),
        ("m1 --on 2024-01-01 --volume 1 --set oops", 2, "NAME=VALUE"),
    ],
)
def test_a_wrong_call_prints_only_a_message(tmp_path, arguments, status, words):
    result = cli("bill", "gas", *arguments.split(), "--format", "json", "--tariffs", library_with(tmp_path).root)
    assert (result.status, result.out) == (status, "")
    assert words in result.err


def test_an_impact_warns_of_each_limit_even_if_their_labels_start_alike(tmp_path):
    schedule = """
        title: Homes
        charges: {fee: {label: Fee, rate: 10.00, unit: $/month, line: customer}}
        inputs: {used: {label: Days of use}, notice: {label: Days of notice}}
        limits: {used: {min: 10}, notice: {min: 10}}
    """
    library = library_of(tmp_path, {"2024-01-01/schedules/r.yaml": schedule})
    result = tariff_pub.impact(library, "gas", "A-1", "A-1", "r", range(12), settings={"used": 1, "notice": 2})
    assert result.warnings == (
        "Homes requires Days of use (used) of at least 10, not 1.",
        "Homes requires Days of notice (notice) of at least 10, not 2.",
    )


def test_a_minimum_bill_is_held_against_the_rounded_charges(tmp_path):
    schedule = """
        title: Homes
        charges:
          a: {label: A, rate: 0.4000, unit: ¢/m³, line: delivery}
          b: {label: B, rate: 0.4000, unit: ¢/m³, line: delivery}
          c: {label: C, rate: 0.4000, unit: ¢/m³, line: delivery}
          minimum: {label: Minimum, rate: 10.00, unit: $/month, line: other, minimum_of: delivery}
    """
    library = library_of(tmp_path, {"2024-01-01/schedules/r.yaml": schedule})
    # Each charge is 0.404, billed as 0.40. Against the unrounded 1.212, the bill would come to 9.99.
    bill = tariff_pub.bill(library, "gas", "r", on="A-1", volume=101)
    assert [str(line.amount) for line in bill.lines] == ["1.20", "8.80"]
