"""House styles of small utilities and of other countries: each is billed rightly, or the review says why not."""

from pathlib import Path

import pytest

from tariff_pub.api.import_text import import_text
from tariff_pub.importers.handbook.charges.prices import Conventions, Surroundings
from tariff_pub.importers.handbook.charges.table_prices import price_rows
from tariff_pub.intake.documents.passages import Passage
from tariff_pub.library.library import Library
from tests.support import cli


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def imported(text):
    Path("gas.md").write_text(f"Effective January 1, 2025\n\n{text}\n", encoding="utf-8")
    return import_text(Library("tariffs"), "gas.md")


def total(schedule, volume, *options):
    bill = cli("bill", "gas", schedule, "--on", "2025-01-15", "--volume", str(volume), "--format", "json", *options)
    return float(bill.json["total"])


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("First 5 Mcf\t@ $4.125 per Mcf\nAll additional Mcf\t@ $2.040 per Mcf", 5 * 4.125 + 95 * 2.04),
        ("Customer charge\t$12.50 per 30-day month\nVolume charge\t$0.500 per therm", 62.5),
        ("Facility charge: $8.00 per meter per month\nBase rate: $3.100 per 1,000 cubic feet", 318),
        (
            "| Item | Unit | Price |\n|-|-|-|\n| Fixed charge | $/month | 9.00 |\n| Variable charge | c/kWh | 3.480 |",
            12.48,
        ),
        ("The first 20 kWh each month cost 7.00p per kWh and the remainder 6.00p per kWh.", 6.2),
        ("The basic fee is $15 a month, plus $3.10 per GJ for the first 50 GJ and $2.40 per GJ thereafter.", 290),
        (
            "| | Tier I | Tier II |\n|-|-|-|\n| Therms | 0 - 60 | Over 60 |\n| Delivery charge per therm | 50¢ | 25¢ |",
            40,
        ),
    ],
)
def test_a_plain_schedule_bills_with_no_edit(body, expected):
    imported(f"# Rate 1: Homes\n\n{body}")
    assert total("1", 100) == pytest.approx(expected, abs=0.0051)


@pytest.mark.parametrize(
    ("titles", "ids"),
    [
        (("2.02 GS RATE SCHEDULE", "2.03 FT RATE SCHEDULE"), ["rate_gs", "rate_ft"]),
        (("GENERAL SERVICE (GS)", "INTERRUPTIBLE SERVICE (IS)"), ["rate_gs", "rate_is"]),
        (("R-3: Home heating", "G-41: Small business"), ["r_3", "g_41"]),
        (("Price Category GN1 - Homes", "Price Category GN2 - Shops"), ["gn1", "gn2"]),
        (("RESIDENTIAL RATE", "SMALL COMMERCIAL SERVICE"), ["residential_rate", "small_commercial_service"]),
    ],
)
def test_each_title_starts_a_schedule(titles, ids):
    result = imported(
        "\n\n".join(f"## {title}\n\nCustomer charge\t${n}.00 per month" for n, title in enumerate(titles, 8))
    )
    assert [(each.document, each.value, each.line) for each in result.prices] == [
        (ids[0], 8, "customer"),
        (ids[1], 9, "customer"),
    ]


@pytest.mark.parametrize(
    "body",
    [
        "## Rate\n\nDelivery charge\t$0.512 per therm\n\n## Dryers\n\n## Rate\n\nStorage charge\t$0.900 per therm",
        "Customer charge\t$5.00 per month\n\n## Dryers\n\nCustomer charge\t$0.90 per month",
    ],
)
def test_signs_of_a_missed_title_are_listed_and_not_billed(body):
    (last,) = [each for each in imported(f"# Rate 1: Homes\n\n{body}").prices if str(each.value).startswith("0.9")]
    assert last.line is None
    assert "title was missed" in last.doubts[0]


def test_a_charge_of_a_third_class_is_not_billed_to_the_other_two():
    rates = {"Residential": "Meter charge\t$5.00", "Commercial": "Meter charge\t$9.00"}
    rates["Industrial"] = "Commodity charge\t$0.610 per ccf"
    imported("# Rate 1: Gas\n\n" + "\n\n".join(f"## {name}\n\n{rate}" for name, rate in rates.items()))
    assert total("1", 100, "--set", "customer_class=residential") == 5


def test_sizes_of_meter_are_a_choice():
    imported("# Rate 1: Shops\n\nCustomer charge:\n\nUp to 425 cfh\t$32.00 per month\nOver 425 cfh\t$96.00 per month")
    assert total("1", 0, "--set", "rate_option=over_425_cfh") == 96


def test_a_column_gives_a_fixed_charge_its_period():
    rows = "| Payment | Standing charge (p/day) | Unit rate (p/kWh) |\n|-|-|-|\n| Card | 31.65 | 6.99 |"
    assert sorted(each.unit for each in imported(f"# Rate 1: Homes\n\n{rows}").prices) == ["p/day", "p/kWh"]


def test_a_price_in_unknown_money_is_listed():
    result = imported("# Rate 1: Homes\n\nCustomer charge\t$5.00 per month\n\nThe levy is 6.5 mills per therm.")
    assert any("Still typed in the text: 6.5 mills per therm" in each for each in result.review)


def test_a_line_below_a_table_of_seasons_takes_no_season():
    spans = ((0, 90), (100, 190), (200, 290))
    rows = [
        Passage("row", ("", "Summer", "Winter"), 1, spans=spans),
        Passage("row", ("Delivery charge per Dth", "$2.655", "$3.254"), 1, spans=spans),
        Passage("row", ("Monthly service fee", "$6.75"), 1),
    ]
    read = price_rows(rows, Surroundings(Conventions(".", "Dth", {}, "")))
    seasons = [each.season and each.season.name for row in read for each in row.prices.values()]
    assert seasons == ["Summer", "Winter", None]
