"""Several taxes, by date, zone and town."""

from datetime import date

import pytest
from openpyxl import Workbook

import tariff_pub
from tariff_pub import Library, TariffError
from tests.billing.books import amendment, bill, book, faults, taxes
from tests.support import cli, edit

SCHEDULE = """
    charges:
      basic: {label: Basic, rate: 30.00, unit: $/month, line: customer}
      supply: {label: Gas, rate: 1.00, unit: $/therm, line: gas}
"""
BY_TOWN = "taxes: {city: {label: City tax, by: town, table: taxes/towns.csv}}\n"
TOWNS = "Town,From,Rate\nSt. Mary's,,2\nSt. Mary's,2024-07-01,3\nÉlan,2024-03-01,5%\nOpen country,,nil\n"
DATED = "taxes: {sales: {label: Sales tax, rates: [{rate: 5}, {from: 2024-04-01, rate: 6}]}}\n"


def test_a_change_of_tax_reprices_no_earlier_bill(tmp_path):
    library = book(tmp_path, SCHEDULE, DATED)
    assert [str(bill(library, 70, on=on).tax) for on in ("2024-03-15", "2024-04-15")] == ["5.00", "6.00"]
    across = bill(library, 70, period=("2024-03-17", "2024-04-15"))
    assert (taxes(across), str(across.total_with_tax)) == ([("sales", "2.50"), ("sales", "3.00")], "105.50")


@pytest.mark.parametrize(
    ("keys", "period", "amount"),
    [
        ("starts: 2024-02-01", ("2024-01-01", "2024-01-30"), "0.00"),
        ("starts: 2024-01-16", ("2024-01-01", "2024-01-30"), "5.00"),
        ("starts: 2024-01-16, rate_change: end_month", ("2024-01-01", "2024-01-30"), "10.00"),
        ("expires: 2024-01-06", ("2024-01-01", "2024-01-30"), "2.00"),
        ("only: {month: [dec, jan]}", ("2024-06-01", "2024-06-30"), "0.00"),
        ("of: r.basic", ("2024-01-01", "2024-01-30"), "3.00"),
        ("exempt: {schedule: r}", ("2024-01-01", "2024-01-30"), "0.00"),
        ("when: volume > 100", ("2024-01-01", "2024-01-30"), "0.00"),
    ],
)
def test_dates_bases_and_exemptions(tmp_path, keys, period, amount):
    library = book(tmp_path, SCHEDULE, f"taxes: {{sales: {{label: Sales tax, rate: 10, {keys}}}}}")
    assert (str(bill(library, 70, period=period).tax), faults(library)) == (amount, "")


def test_by_zone(tmp_path):
    settings = "zones: {a: North, b: South, c: West}\ntaxes: {sales: {label: Tax, by: zone, rate: {a: 5, South: 6}}}"
    library = book(tmp_path, f"{SCHEDULE}    zones: [a, b, c]", settings)
    assert [str(bill(library, 70, zone=zone).tax) for zone in "abc"] == ["5.00", "6.00", "0.00"]


def test_by_town_from_a_table(tmp_path):
    library = book(tmp_path, SCHEDULE, BY_TOWN, **{"taxes/towns.csv": TOWNS})
    cases = [("st marys", "2024-06-15"), ("St. Mary's", "2024-07-15"), ("elan", "2024-01-15"), ("Élan", "2024-03-15")]
    assert [str(bill(library, 70, on=on, town=town).tax) for town, on in cases] == ["2.00", "3.00", "0.00", "5.00"]
    assert bill(library, 70, town="open country").taxes == ()
    with pytest.raises(TariffError, match="needs town"):
        bill(library, 70)
    with pytest.raises(TariffError, match="Did you mean st_marys"):
        bill(library, 70, town="st_mary")
    assert str(tariff_pub.impact(library, "gas", "A-1", "A-1", "r", [70] * 12).new) == "1200.00"
    edit(library.root, "taxes/towns.csv", ",,2", ",,4")
    assert str(bill(Library(library.root), 70, town="st marys").tax) == "4.00"


def test_one_workbook_serves_hundreds_of_towns_and_two_taxes(tmp_path):
    settings = """
        inputs: {town: {label: Municipality, default: town_0}}
        taxes:
          city: {label: City tax, by: town, table: taxes/towns.xlsx}
          county: {label: County tax, by: town, table: taxes/towns.xlsx, of: [all, city]}
    """
    library = book(tmp_path, SCHEDULE, settings, **{"taxes/keep.txt": ""})
    workbook = Workbook()
    workbook.active.append(["Town", "Effective", "City tax", "County"])
    for number in range(600):
        workbook.active.append([f"Town {number}", date(2020, 1, 1), number / 10_000, 0.01])
        for column in "CD":
            workbook.active[f"{column}{number + 2}"].number_format = "0.00%"
    workbook.save(library.root / "gas/taxes/towns.xlsx")
    assert taxes(bill(library, 70, town="Town 525")) == [("city", "5.25"), ("county", "1.05")]
    assert taxes(bill(library, 70)) == [("county", "1.00")]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("town,rate\nA,2\nB,\n", "towns.csv:3: cell B3 (rate): a number is missing"),
        ("town,rate\nA,2\na,3\n", "towns.csv:3: A has two rates for the same days; the other is on line 2"),
        ("town,from,to,rate\nA,2024-01-01,2024-06-30,2\nA,2024-06-01,,3\n", "has two rates for the same days"),
        ("town,rate\nA,0.05\nB,0.0625\n", "towns.csv:2: 0.05 could mean 0.05% or 5%"),
        ("town,rate\nA,2%\nB,0.025\n", "towns.csv:3: 0.025 could mean 0.025% or 2.5%"),
        ("town,form,rate\nA,2024-10-01,2\n", "the column form holds dates, but is not read"),
        ("town,Sunset,rate\nA,,2\nB,31/10/2024,2\n", "the column Sunset holds dates"),
        ("town,rate\nA,$2.00\n", "cell B2"),
        ("town,rate\n,2\n", "cell A2 (town): this is blank"),
        ("town,rate\nA,-2\n", "cannot be negative"),
    ],
)
def test_faults_in_a_table(tmp_path, table, message):
    assert message in faults(book(tmp_path, SCHEDULE, BY_TOWN, **{"taxes/towns.csv": table}))


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        (
            "taxes: {a: {label: A, rate: 1, of: b}, b: {label: B, rate: 1, of: a}}",
            "worked out on each other: a → b → a",
        ),
        ("taxes: {a: {label: A, rate: 1, of: gsa}}", "Did you mean gas?"),
        ("taxes: {a: {label: A, rate: 1, except: r.suply}}", "Did you mean r.supply?"),
        ("taxes: {a: {label: A, rate: 1, exempt: {schedule: x}}}", "x is not a schedule"),
        ("taxes: {a: {label: A, rate: 0.05}}", "could mean 0.05% or 5%"),
        ("taxes: {a: {label: A, rate: 0.1, unit: $/day, per: days}}", "already multiplied by the days"),
        ("taxes: {a: {label: A, rate: 0.1, unit: $/meter}}", "nothing says what"),
        ("taxes: {a: {label: A}}", "needs exactly one of"),
        ("taxes: {a: {label: A, table: ../towns.csv}}", "leads outside"),
        ("taxes: {a: {label: A, table: towns.csv}}", "write taxes/NAME"),
        ("zones: {n: North}\ntaxes: {a: {label: A, by: zone, rate: {nort: 1}}}", "nort is not a zone"),
        ("tax: {label: B, percent: 1}\ntaxes: {a: {label: A, rate: 1}}", "not both"),
    ],
)
def test_faults_in_the_book(tmp_path, settings, message):
    assert message in faults(book(tmp_path, SCHEDULE, settings))


def test_a_seal_lets_a_tax_change_from_a_later_day_but_not_for_days_gone_by(tmp_path):
    library = book(tmp_path, SCHEDULE, "tax: {label: Sales tax, percent: 5}\n", **amendment("2024-07-01", "{}"))
    tariff_pub.approve(library, "gas", "A-1")
    edit(library.root, "book.yaml", "tax: {label: Sales tax, percent: 5}\n", DATED)
    assert "is sealed" not in faults(library)
    assert "reprices bills from 2024-04-01" in faults(library)
    for order in ("A-1", "A-2"):
        tariff_pub.approve(library, "gas", order)
    assert faults(library) == ""
    edit(library.root, "book.yaml", "2024-04-01", "2024-05-01")
    assert "but A-2 is sealed" in faults(library)


@pytest.mark.parametrize(
    ("old", "new", "broken"),
    [
        ("Open country", "New town,,1\nOpen country", False),
        ("Open country", "Élan,2125-01-01,6\nOpen country", False),
        (",,2", ",,2.00%", False),
        (",,2", ",,2.5", True),
        ("07-01,3", "07-01,4", True),
        (",,nil", ",,1", True),
    ],
)
def test_a_seal_covers_the_table(tmp_path, old, new, broken):
    library = book(tmp_path, SCHEDULE, BY_TOWN, **{"taxes/towns.csv": TOWNS})
    tariff_pub.approve(library, "gas", "A-1")
    edit(library.root, "taxes/towns.csv", old, new)
    assert "towns.csv" in faults(library) if broken else faults(library) == ""


def test_a_later_service_or_tax_may_join_the_terms_of_a_sealed_one(tmp_path):
    settings = "services: {a: A, b: B}\ntaxes: {sales: {label: Sales tax, rate: 5}}"
    library = book(tmp_path, f"{SCHEDULE}    services: a", settings)
    tariff_pub.approve(library, "gas", "A-1")
    edit(library.root, "book.yaml", "b: B}", "b: B, c: C}")
    later = "of: [all, levy], exempt: {service: c}}, levy: {label: Levy, rate: 1, starts: 2127-01-01}"
    edit(library.root, "book.yaml", "rate: 5}", f"rate: 5, {later}")
    assert faults(library) == ""
    edit(library.root, "book.yaml", "service: c", "service: a")
    assert "To change a tax" in faults(library)


def test_the_command_lists_each_tax(tmp_path):
    root = book(tmp_path, SCHEDULE, DATED).root
    command = ["bill", "gas", "r", "--on", "2024-04-15", "--volume", 70, "--tariffs", root]
    assert "Sales tax at 6% 6.00 Total with tax (USD) 106.00" in " ".join(cli(*command).out.split())
    assert [(each["label"], each["amount"]) for each in cli(*command, "--format", "json").json["taxes"]] == [
        ("Sales tax", "6.00")
    ]


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ("", None),
        ("taxes: {a: {label: Sales tax, rate: 5, exempt: {schedule: r}}}", None),
        ("taxes: {a: {label: Sales tax, rate: 5, expires: 2024-03-31}}", None),
        ("taxes: {a: {label: Sales tax, rate: 5}, b: {label: City tax, rate: 1}}", "before Sales tax and City tax"),
    ],
)
def test_a_notice_speaks_of_tax_only_where_one_is_added(tmp_path, settings, words):
    library = book(tmp_path, SCHEDULE, settings, **amendment("2024-07-01", "{r.basic: 31.00}"))
    (file,) = tariff_pub.class_notices(library, "gas", "A-1", "A-2", tmp_path / "out", formats=["html"]).files
    page = file.read_text(encoding="utf-8").partition("<body")[2]
    assert words in page if words else "tax" not in page.lower()
