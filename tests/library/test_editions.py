from datetime import date

import pytest

from tariff_pub.errors import TariffError
from tariff_pub.library.library import Library
from tests.support import FIRST_EDITION, write_library

RATE_01 = """
code: 01
title: NO
riders: [supply]
zones: [north, south]
services: [sales, transport]
charges:
  distribution:
    label: Distribution
    unit: cents per m3
    line: delivery
    blocks:
      - {first: 30, rate: 10.4961}
      - {over: 30, rate: 0.0000}
  balancing: {label: Balancing, rate: 1.6271, unit: ¢/m³, line: delivery}
  delivery: {label: Delivery, unit: ¢/m³, formula: distribution + balancing}
  half: {label: Half, unit: ¢/m³, formula: -balancing / 2}
sections:
  rates:
    text: Gas costs {{ supply.commodity.north }} under {{ supply }}; delivery starts at {{ delivery[1] | number }}.
  late: {include: common.late, title: Paying late}
"""
FILES = {
    "2024-01-01/edition.yaml": FIRST_EDITION,
    "2024-01-01/schedules/rate_01.yaml": RATE_01,
    "2024-01-01/schedules/rate_1.yaml": "code: 1\ntitle: Other\n",
    "2024-01-01/riders/supply.yaml": """
        code: S
        title: Supply
        charges:
          commodity: {label: Gas, unit: ¢/m³, by: zone, rate: {north: 12.10, south: unknown}, only: {service: sales}}
          adjustment: {label: Adjustment, unit: ¢/m³, rate: (0.5624)}
          none: {label: None, unit: ¢/m³, rate: nil}
          still_none: {label: None, unit: ¢/m³, formula: none * 2}
          total: {label: Total, unit: ¢/m³, by: [zone, service], formula: commodity + adjustment + none}
    """,
    "2024-01-01/clauses/common.yaml": """
        title: Common
        figures:
          monthly: {label: Late charge, value: 1.5, unit: '%'}
          yearly: {label: Yearly, formula: monthly * 12, unit: '%', places: 0}
        sections:
          late: {title: Late, text: "{{ monthly }} a month, {{ yearly }} a year."}
    """,
    "2024-04-01/edition.yaml": """
        format: 1
        order: A-2
        status: approved
        effective: 2024-04-01
        amends: A-1
        changes:
          rate_01.balancing: 2.0000
    """,
    "2024-04-01-b/edition.yaml": """
        format: 1
        order: A-3
        status: approved
        effective: April 1, 2024
        until: 2024-06-30
        amends: A-2
        withdraws: [rate_1]
        changes:
          supply.commodity.south: 15.00
        wording:
          common.late: Nothing.
    """,
    "2025-01-01/edition.yaml": "format: 1\norder: B-1\nstatus: approved\neffective: 2025-01-01\nextract: true\n",
}


@pytest.fixture
def library(tmp_path):
    return Library(write_library(tmp_path, FILES))


def values(edition, prefix):
    return {name: str(figure.value) for name, figure in edition.figures.items() if name.startswith(prefix)}


def test_scalars_stay_as_typed(library):
    edition = library.edition("gas", "A-1")
    assert [edition.document(name).id for name in ("01", "Rate 01", "1", "RATE_1")] == ["rate_01"] * 2 + ["rate_1"] * 2
    assert edition.document("01").title == "NO"
    assert str(edition.figures["rate_01.distribution[2]"].value) == "0.0000"


def test_a_total_has_a_figure_for_each_block_and_follows_an_amendment(library):
    assert list(values(library.edition("gas", "A-1"), "rate_01.delivery").values()) == ["12.1232", "1.6271"]
    assert list(values(library.edition("gas", "A-3"), "rate_01.delivery").values()) == ["12.4961", "2.0000"]


def test_a_negative_half_rounds_away_from_zero(library):
    assert values(library.edition("gas", "A-1"), "rate_01.half") == {"rate_01.half": "(0.8136)"}


def test_nil_unknown_and_charges_that_do_not_apply(library):
    edition = library.edition("gas", "A-1")
    assert values(edition, "supply.total") == {
        "supply.total.north.sales": "11.5376",
        "supply.total.north.transport": "(0.5624)",
        "supply.total.south.sales": "not on record",
        "supply.total.south.transport": "(0.5624)",
    }
    assert edition.figures["supply.still_none"].value.kind == "nil"
    assert str(library.edition("gas", "A-3").figures["supply.total.south.sales"].value) == "14.4376"


def test_prose_is_filled_and_shared_clauses_are_included(library):
    *_, rates, late = library.edition("gas", "A-1").documents["rate_01"].sections
    assert rates.text == "Gas costs 12.10\xa0¢/m³ under [Rider S](doc:supply); delivery starts at 12.1232."
    assert (late.title, late.text) == ("Paying late", "1.5% a month, 18% a year.")
    assert library.edition("gas", "A-3").documents["rate_01"].sections[-1].text == "Nothing."


@pytest.mark.parametrize(
    ("name", "order"),
    [("2024-03-31", "A-1"), ("2024-04-01", "A-3"), ("a-2", "A-2"), (date(2024, 6, 30), "A-3"), ("2030-01-01", "B-1")],
)
def test_an_edition_is_named_by_date_or_order(library, name, order):
    assert library.entry("gas", name).order == order


@pytest.mark.parametrize(
    ("day", "nearest"), [("2024-07-01", "2024-06-30 .* and 2025-01-01"), ("2023-12-31", "2024-01-01")]
)
def test_a_date_off_the_record_is_refused_with_the_nearest(library, day, nearest):
    with pytest.raises(TariffError, match=nearest):
        library.entry("gas", day)


def test_what_an_extract_lacks_is_unknown_and_what_is_withdrawn_is_gone(library):
    with pytest.raises(TariffError, match="not on record in the extract"):
        library.edition("gas", "B-1").document("01")
    assert "rate_1" not in library.edition("gas", "A-3").documents
    assert "rate_1" in library.edition("gas", "A-2").documents


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_on_windows_reads_the_same(tmp_path, encoding):
    root = write_library(tmp_path, FILES)
    clean = Library(root).edition("gas", "A-3")
    for path in root.rglob("*.yaml"):
        path.write_bytes(path.read_text(encoding="utf-8").replace("\n", "\r\n").encode(encoding))
    assert Library(root).edition("gas", "A-3").documents == clean.documents
