"""Rate tables in the forms that different utilities print."""

from pathlib import Path

import pytest

from tariff_pub.library.library import Library
from tests.support import cli


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def imported(table):
    opening = "Prairie Light & Gas Co-operative Ltd.\n\nEffective May 1, 2024, by Decision 28583-D02-2024"
    Path("gas.md").write_text(f"{opening}\n\n# Rate 2: Shops\n\n## Delivery charge\n\n{table}\n", encoding="utf-8")
    result = cli("import", "text", "gas.md", "--format", "json").json
    return " ".join(result["review"]), Library().edition("gas", "2024-05-01")


def priced(*labels):
    return "\n".join(f"{label}\t${rate}.00 per GJ" for label, rate in zip(labels, (3, 2, 1), strict=True))


@pytest.mark.parametrize(
    "labels",
    [
        ("0 – 100 GJ", "101 – 500 GJ", "Over 500 GJ"),
        ("0-100 GJ", "100-500 GJ", "501+ GJ"),
        ("1 GJ to 100 GJ", "101 GJ to 500 GJ", "501 GJ and over"),
        ("Up to 100 GJ", "Next 400 GJ", "Balance"),
        ("Gas delivery charge, first 100 GJ:", "Gas delivery charge, next 400 GJ:", "Gas delivery, all additional GJ:"),
    ],
)
def test_blocks_bill_the_same_however_they_are_worded(labels):
    imported(priced(*labels))
    bill = cli("bill", "gas", "2", "--on", "2024-05-01", "--volume", "600", "--format", "json")
    assert bill.json["total"] == "1200.00"  # 100 at $3, 400 at $2 and 100 at $1


@pytest.mark.parametrize(
    "labels",
    [
        ("0 – 100 GJ", "200 – 500 GJ", "Over 500 GJ"),
        ("0 – 100 GJ a year", "101 – 500 GJ a year", "Over 500 GJ a year"),
        ("Up to 100 GJ", "Up to 500 GJ", "Remainder"),
        ("Under 100 GJ", "Between 100 and 500 GJ", "Beyond 500 GJ"),
    ],
)
def test_a_price_for_part_of_the_gas_is_never_billed_on_all_of_it(labels):
    review, edition = imported(priced(*labels))
    assert [each.line for each in edition.documents["rate_2"].charges.values()] == [None] * 3
    assert "Printed but not billed" in review


@pytest.mark.parametrize("rule", ["|---|---|", "|:-|-:|"])
def test_a_markdown_tables_headings_give_its_unit(rule):
    _, edition = imported(f"| Use | Rate ($/GJ) |\n{rule}\n| First 100 GJ | 3.00 |  \n| Over 100 GJ | 2.00 |")
    assert [f"{each.value} {each.unit}" for each in edition.figures.values()] == ["3.00 $/GJ", "2.00 $/GJ"]


def test_plain_headings_are_not_left_as_prose():
    review, edition = imported("| Description | Amount |\n|---|---|\n| Basic charge: | $9.00 per month |")
    assert edition.documents["rate_2"].sections[-1].text == ""
    assert [each.label for each in edition.figures.values()] == ["Basic charge"]
    assert "“Description Amount”" in review


def test_a_notes_letter_stays_apart_from_its_word():
    _, edition = imported("Basic charge<sup>a</sup>\t$9.00 per month\n\n<sup>a</sup> Due on the 1<sup>st</sup>.")
    assert edition.figures["rate_2.basic"].label == "Basic chargeᵃ"
    assert edition.documents["rate_2"].sections[-1].sections[0].text == "ᵃ Due on the 1st."


def test_a_date_that_will_go_stale_is_listed():
    assert "A date or an order is typed in the text (line 3)" in imported("Basic charge: $9.00 per month")[0]


def test_the_issuer_and_the_decision_are_found():
    _, edition = imported("Basic charge: $9.00 per month")
    assert (edition.book.issuer, edition.entry.order) == ("Prairie Light & Gas Co-operative Ltd.", "28583-D02-2024")
