"""Pounds, euros and kWh: read, billed and printed."""

from datetime import date
from decimal import Decimal, localcontext

import pytest

from tariff_pub.compose.handbook.document_blocks import document_body
from tariff_pub.intake.tables.cell_units import split_unit
from tariff_pub.intake.values.mentions import mentions
from tariff_pub.library.library import Library
from tariff_pub.measures.currencies import unit_text
from tariff_pub.measures.stated_unit import same_unit, unit_agrees
from tariff_pub.measures.units import Unit, parse_unit, with_unit
from tariff_pub.measures.values import Value
from tariff_pub.measures.words import date_words, list_words, money_words, quantity_words
from tests.support import cli, write_library

BOOK = """
format: 1
title: Rate handbook
issuer: Example Gas
currency: {}
volume_unit: {}
lines: {{usage: Usage}}
customers: {{home: {{label: Home, schedule: r1, monthly: [10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10, 10]}}}}
"""
LATER = "format: 1\norder: A-2\nstatus: approved\neffective: 2024-04-01\namends: A-1\nchanges: {r1.gas: 70.0}\n"


def library(folder, currency, volume, schedule, **more):
    files = {"book.yaml": BOOK.format(currency, volume), "2024-01-01/schedules/r1.yaml": f"title: Homes\n{schedule}"}
    return write_library(folder, files | more)


def gas(keys):
    return f"charges:\n  gas: {{label: Gas, line: usage, {keys}}}\n"


def total(root, *more):
    arguments = ("bill", "gas", "r1", "--on", "2024-01-01", "--volume", "1000", "--format", "json", *more)
    return Decimal(str(cli(*arguments, "--tariffs", root).json["total"]))


@pytest.mark.parametrize(
    ("typed", "unit", "prints"),
    [
        ("pence per day", Unit("p", ("day",)), "pence/day"),
        ("p/kwh", Unit("p", ("kWh",)), "p/kwh"),
        ("£ per month", Unit("£", ("month",)), "£/month"),
        ("euro cents per kWh", Unit("ct", ("kWh",)), "euro cents/kWh"),
        ("EUR/MWh", Unit("€", ("MWh",)), "EUR/MWh"),
        ("$/pound", Unit("$", ("pound",)), "$/pound"),
    ],
)
def test_a_unit_is_understood_and_keeps_the_spelling_that_a_seal_holds(typed, unit, prints):
    assert (parse_unit(typed), str(parse_unit(typed))) == (unit, prints)


def test_wording_prints_a_sign_first_and_a_word_last():
    five = Value("number", Decimal("5.00"))
    assert with_unit(five, parse_unit("£/month")) == "£5.00 per month"
    assert with_unit(five, parse_unit("GBP/month")) == "5.00 GBP/month"


@pytest.mark.parametrize(
    ("currency", "volume", "keys", "expected"),
    [
        ("GBP", "kWh", "unit: p/kWh, rate: 6.24", "62.40"),
        ("GBP", "kWh", "unit: £/MWh, rate: 50", "50.00"),
        ("GBP", "kWh", "unit: £/month, rate: 9.5", "9.50"),
        ("GBP", "GJ", "unit: p/kWh, rate: 3.6", "10000.00"),
        ("EUR", "kWh", "unit: ct/kWh, rate: 11.5", "115.00"),
        ("EUR", "MWh", "unit: c/kWh, rate: 1", "10000.00"),
        ("USD", "therm", "unit: US$/therm, rate: 0.5", "500.00"),
    ],
)
def test_bills(tmp_path, currency, volume, keys, expected):
    assert total(library(tmp_path, currency, volume, gas(keys))) == Decimal(expected)


@pytest.mark.parametrize(("currency", "unit"), [("USD", "£/m³"), ("EUR", "p/m³"), ("GBP", "ct/m³"), ("CAD", "US$/m³")])
def test_another_currency_is_never_billed(tmp_path, currency, unit):
    result = cli("check", "--tariffs", library(tmp_path, currency, "m³", gas(f"unit: {unit}, rate: 1")))
    assert result.status == 1
    assert "r1.yaml:3" in result.out + result.err
    assert f"the book's currency is {currency}" in result.out + result.err


@pytest.mark.parametrize(
    "keys",
    [
        "unit: $/kWh, rate: 0.05, per: kwh",
        "unit: $/MWh, rate: 50, per: kwh / 1000",
        "unit: $/m³, rate: 0.5, per: kwh / 10",
        "unit: $/month, price: kwh * 0.05",
    ],
)
def test_a_book_that_counts_kwh_and_converts_by_hand_bills_as_written(tmp_path, keys):
    root = library(tmp_path, "USD", "m³", "inputs: {kwh: {label: Energy, unit: kWh}}\n" + gas(keys))
    assert total(root, "--set", "kwh=2000") == 100


@pytest.mark.parametrize(("one", "other"), [("kWh", "MWh"), ("p", "£"), ("p", "¢")])
def test_unlike_scales_do_not_add(tmp_path, one, other):
    figures = f"""figures:
      a: {{label: A, value: 1, unit: {one}}}
      b: {{label: B, value: 1, unit: {other}}}
      c: {{label: C, formula: a + b, unit: {one}}}
    """
    result = cli("check", "--tariffs", library(tmp_path, "GBP", "kWh", figures + "\n" + gas("unit: p/kWh, rate: 1")))
    assert "do not combine" in result.out + result.err


def test_a_notice_prints_the_books_money_and_plural_units(tmp_path):
    root = library(tmp_path, "GBP", "therm", gas("unit: ¢/therm, rate: 60.0"), **{"2024-04-01/edition.yaml": LATER})
    out = tmp_path / "out"
    assert cli("notice", "gas", "2024-01-01", "2024-04-01", "--as", "html", "--out", out, "--tariffs", root).status == 0
    page = next(out.glob("*.html")).read_text(encoding="utf-8").replace("\xa0", " ").replace("&nbsp;", " ")
    assert all(words in page for words in ("£12.00", "p/therm", "120 therms"))
    assert "$" not in page
    assert "¢" not in page


def test_words():
    assert [quantity_words(n, "therm") for n in (1, 18, 0)] == ["1 therm", "18 therms", "0 therms"]
    assert [quantity_words(1200, unit) for unit in ("day", "m³", "")] == ["1,200 days", "1,200 m³", "1,200"]
    assert date_words(date(2024, 8, 1), "fr") == "1er août 2024"
    assert list_words("abc") == "a, b and c"
    assert unit_text(parse_unit("¢/m³"), "CHF") == "0.01\xa0CHF/m³"
    with localcontext(prec=3):
        amounts = [money_words(Decimal("1234.50"), code) for code in ("GBP", "AUD", "JPY", "XYZ")]
    assert amounts == ["£1,234.50", "$1,234.50", "¥1,234.50", "XYZ\xa01,234.50"]
    assert money_words(Decimal("1234.50"), "EUR", "fr") == "1\xa0234,50\xa0€"


def test_a_cells_unit_must_be_the_figures():
    pence = parse_unit("p/kWh")
    assert split_unit("6.24p/kWh") == ("6.24", "p/kWh")
    agreed = [unit_agrees(words, pence, "GBP") for words in ("pence", "p per kwh", "£", "ct", "p/MWh")]
    assert agreed == [True, True, False, False, False]
    assert [unit_agrees(words, parse_unit("£/month"), "GBP") for words in ("£", "€", "$", "p")] == [True] + [False] * 3
    assert [same_unit(pence, parse_unit("¢/kWh"), code) for code in ("GBP", "USD")] == [True, False]


def test_mentions():
    words = "Pay £9.50 per month, 6.24p per kWh, 31 pence per day or 11.5 c/kWh on 500 kWh by 5 p.m. under clause 4c."
    found = [(str(each.number), each.unit.numerator, *each.unit.per) for each in mentions(words)]
    assert found == [
        ("9.50", "£", "month"),
        ("6.24", "p", "kWh"),
        ("31", "p", "day"),
        ("11.5", "¢", "kWh"),
        ("500", "kWh"),
        ("5", ""),
        ("4", ""),
    ]


def test_a_figure_in_kwh_keeps_the_places_of_its_plain_factor(tmp_path):
    figures = "figures:\n  a: {label: A, value: 0.05, unit: $/kWh}\n  b: {label: B, value: 1.125}\n"
    root = library(tmp_path, "USD", "m³", figures + "  c: {label: C, formula: a * b, unit: $/kWh}\n")
    assert "0.056" in cli("rates", "gas", "--on", "2024-01-01", "--tariffs", root).out


def test_the_site_shows_a_typed_cent_as_a_penny_and_the_handbook_does_not(tmp_path):
    sections = "sections: {rates: {title: Rates, charges: [gas]}}"
    opened = Library(library(tmp_path, "GBP", "m³", gas("unit: ¢/m³, rate: 1") + sections))
    edition = opened.edition("gas", opened.book("gas").editions[0])
    tables = (document_body(edition, edition.documents["r1"], own_money=own).blocks[-1] for own in (True, False))
    assert [table.rows[0].cells[1].text[0].text for table in tables] == ["p/m³", "¢/m³"]
