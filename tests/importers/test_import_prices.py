"""Units, blocks, seasons and classes, in the many ways that utilities word them."""

from pathlib import Path
from textwrap import dedent

import pytest

from tariff_pub.api.import_text import import_text
from tariff_pub.library.library import Library
from tests.support import cli


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def imported(body):
    Path("gas.md").write_text(f"# Rate 1: Homes\n\nEffective January 1, 2025\n\n{dedent(body)}\n", encoding="utf-8")
    return import_text(Library("tariffs"), "gas.md")


def total(volume, on="2025-01-15", *options):
    return cli("bill", "gas", "1", "--on", on, "--volume", str(volume), "--format", "json", *options).json["total"]


def table(*rows):
    head, *body = rows
    return "\n".join(f"| {row} |" for row in (head, " | ".join("---" for _ in head.split("|")), *body))


@pytest.mark.parametrize(
    ("body", "unit", "evidence"),
    [
        (table("Item | Rate per Mcf", "Delivery (per ccf) | $0.512 per therm"), "$/therm", "cell"),
        (table("Item | Rate", "Delivery charge, per 100 cubic feet | $0.512"), "$/ccf", "row"),
        (table("Item | Rate | Basis", "Delivery charge | $0.512 | per decatherm"), "$/Dth", "row"),
        (table("Item | Cents per therm", "Delivery charge | 51.20"), "¢/therm", "column"),
        (table("Schedule | Monthly charge", "Rate GS | $2.00"), "$/month", "column"),
        ("## Charges per Mcf\n\nDelivery charge\t$0.512", "$/Mcf", "heading"),
        ("## Monthly rates\n\nAll therms\t$0.512", "$/therm", "row"),
        ("## Rates per therm\n\nMonthly customer charge\t$9.00", "$/month", "row"),
        ("## Monthly rates\n\nReconnection fee\t$25.00", "$", "name"),
        ("Annual capacity charge (per Dth)\t$91.00", "$/Dth/year", "row"),
        ("Customer charge\t$0.75 per meter per day", "$/day", "cell"),
        ("Gas is carried for $0.41 for each therm delivered.", "$/therm", "sentence"),
        ("The overrun charge is fifty cents ($0.50) per therm.", "$/therm", "sentence"),
    ],
)
def test_a_unit_comes_from_the_nearest_words(body, unit, evidence):
    (price,) = imported(body).prices
    assert (price.unit, price.evidence, price.value > 0) == (unit, evidence, True)


@pytest.mark.parametrize(
    "body",
    [
        "## Monthly rates\n\nDelivery charge\t$0.51234",
        "Distribution charge\t$4.10",
        "Commodity charge\t$0.51234\n\nGas is sold by the therm.",
        "First 500 cubic feet\t$0.51\nOver 500 cubic feet\t$0.41",
        table("Use | Price", "0 to 100 therms | $12.00", "101 to 500 therms | $30.00", "Over 500 therms | $90.00"),
    ],
)
def test_a_price_whose_unit_is_not_sure_is_listed_and_not_billed(body):
    result = imported(body)
    assert all(price.doubts and price.line is None for price in result.prices)
    assert any("No charge is billed" in point for point in result.review)


@pytest.mark.parametrize(
    "body",
    [
        "The first 100 Mcf in a month cost $3.00 per Mcf, the next 400 Mcf cost $2.00 per Mcf,"
        " and all over 500 Mcf cost $1.00 per Mcf.",
        "Gas costs $3.00 per Mcf for the first 100 Mcf, $2.00 per Mcf for the next 400 Mcf,"
        " and $1.00 per Mcf thereafter.",
        "- $3.00 per Mcf for the first 100 Mcf\n- $2.00 per Mcf for the next 400 Mcf\n"
        "- $1.00 per Mcf for all Mcf over 500",
        "## Monthly rates\n\n1st 100 Mcf\t$3.00\nNext 400 Mcf\t$2.00\nAll additional Mcf\t$1.00",
        "Delivery charge (per Mcf)\t\nStep 1 (0-100 Mcf)\t$3.00\nStep 2 (101-500 Mcf)\t$2.00\n"
        "Step 3 (Over 500 Mcf)\t$1.00",
        "First\t100\tMcf @\t$3.00 per Mcf\nNext\t400\tMcf @\t$2.00 per Mcf\nOver\t500\tMcf @\t$1.00 per Mcf",
        "First 1,000 ccf\t$3.00 per Mcf\nNext 4,000 ccf\t$2.00 per Mcf\nExcess of 5,000 ccf\t$1.00 per Mcf",
        "First 100 Mcf\t$3.00\nOver 100 Mcf but not over 500 Mcf\t$2.00\nOver 500 Mcf\t$1.00",
        table("Charge | First 100 Mcf | Next 400 Mcf | Over 500 Mcf", "Delivery charge | $3.00 | $2.00 | $1.00"),
        table("Block | Rate", "First 100 Mcf | $3.000", "Next 400 Mcf | 2.000", "Over 500 Mcf | 1.000"),
        "First 100 Mcf\t$3.00\t(I)\nNext 400 Mcf\t$2.00 (R)\nOver 500 Mcf\t$1.00",
    ],
)
def test_blocks_in_tables_and_in_sentences(body):
    imported(body)
    assert total(600) == "1200.00"


@pytest.mark.parametrize(
    ("first", "expected", "doubted"),
    [
        ("First 3 therms or less\t$16.25", "19.75", False),
        ("First 3 therms\t$16.25 per month", "19.75", False),
        ("First 3 therms\t$16.25", "19.75", True),
        ("First 3 therms or less\t$0.60 per therm", "5.30", False),
        ("First 3 therms\t$2.00", "9.50", True),
    ],
)
def test_a_flat_first_block_is_told_from_a_rate(first, expected, doubted):
    result = imported(f"{first}\nOver 3 therms\t$0.50 per therm")
    assert (total(10), any(price.doubts for price in result.prices)) == (expected, doubted)


@pytest.mark.parametrize(
    "body",
    [
        table("Charge | Winter (November-March) | Summer (April-October)", "Delivery charge per therm | $0.50 | $0.30"),
        "Delivery charge, Nov. - Mar.\t$0.50 per therm\nDelivery charge, Apr. - Oct.\t$0.30 per therm",
        "Winter is November through March. Summer is April through October.\n\n"
        "## Winter\n\nDelivery charge\t$0.50 per therm\n\n## Summer\n\nDelivery charge\t$0.30 per therm",
        "The delivery charge is $0.50 per therm from November 1 to March 31,"
        " and $0.30 per therm from April 1 to October 31.",
    ],
)
def test_seasons_become_by(body):
    imported(body)
    (charge,) = Library().edition("gas", "2025-01-01").documents["rate_1"].charges.values()
    assert (charge.by, total(100), total(100, "2025-07-15")) == (("season",), "50.00", "30.00")


def test_seasons_with_blocks_of_their_own():
    imported(
        """
        Winter (Nov-Apr)\t
        First 50 therms\t$1.00
        Over 50 therms\t$0.50
        Summer (May-Oct)\t
        First 20 therms\t$1.00
        Over 20 therms\t$0.25
        """
    )
    assert (total(100), total(100, "2025-07-15")) == ("75.00", "40.00")


def test_seasons_with_no_months_are_not_guessed():
    result = imported(table("Charge | Winter | Summer", "Delivery charge per therm | $0.50 | $0.30"))
    assert all("months of the seasons" in price.doubts[0] for price in result.prices)
    assert total(100, "2025-01-15", "--set", "time_of_year=summer") == "30.00"


@pytest.mark.parametrize(
    "body",
    [
        table("Charge | Commercial | Industrial", "Customer charge, per month | $20.00 | $90.00"),
        "Commercial customer charge\t$20.00 per month\nIndustrial customer charge\t$90.00 per month",
        "## Customer charge\n\nCommercial\t$20.00 per month\nIndustrial\t$90.00 per month",
        "## Commercial\n\nCustomer charge\t$20.00 per month\n\n## Industrial\n\nCustomer charge\t$90.00 per month",
        "The customer charge is $20.00 per month for Commercial sites and $90.00 per month for Industrial sites.",
        table("Charge | Commercial | Industrial", "Customer charge | $/month | $/month", "Each site | 20.00 | 90.00"),
        table("Class | Monthly charge", "Commercial | $20.00", "Industrial | $90.00"),
    ],
)
def test_classes_become_by_and_the_review_says_what_a_bill_needs(body):
    result = imported(body)
    assert any("--set customer_class=" in point for point in result.review)
    assert total(0, "2025-01-15", "--set", "customer_class=industrial") == "90.00"


@pytest.mark.parametrize(
    "body",
    [
        table("Charge | Base rate | Gas cost | Total", "All therms | $0.3000 | $0.4500 | $0.7500"),
        "Base rate\t$0.3000 per therm\nPipeline rider\t$0.4500 per therm\nTotal rate\t$0.7500 per therm",
        table("Charge | Distribution | Supply | Total rate", "Usage charge per therm | $0.3000 | $0.4500 | $0.7500"),
    ],
)
def test_parts_are_billed_and_their_total_is_not(body):
    imported(body)
    assert total(100) == "75.00"


@pytest.mark.parametrize("word", ["per", "ct", "p", "dollar"])
def test_a_word_that_cannot_count_things_makes_no_unit(word):
    (price,) = imported(f"Pipe charge\t$4.10 per {word}").prices
    assert (price.unit, bool(price.doubts)) == ("$", True)


def test_two_sets_of_blocks_are_never_both_billed():
    blocks = "First 50 therms\t$1.00\nOver 50 therms\t$0.50"
    result = imported(f"## Option one rate\n\n{blocks}\n\n## Budget rate\n\n{blocks}\n\n## Coastal rate\n\n{blocks}")
    assert total(100) == "75.00"
    assert all(price.doubts for price in result.prices if price.line)


def test_a_percentage_of_the_bill_is_billed_and_a_late_charge_is_not():
    result = imported(
        """
        Customer charge\t$10.00 per month
        Franchise fee, on the total bill\t3%

        A late payment charge of two percent (2%) is added. Gas may hold 1% of nitrogen.
        """
    )
    assert [(str(each.value), each.unit) for each in result.prices] == [("10.00", "$/month"), ("3", "%"), ("2", "%")]
    assert total(0) == "10.30"


def test_equal_amounts_are_one_figure_only_under_one_name():
    result = imported(
        """
        Service charge\t$60.00 per month

        The service charge of $60.00 is due even with no gas. A reconnection fee of $60.00 is due on turning it on.
        """
    )
    assert sorted(each.id for each in result.prices) == ["rate_1.reconnection_fee", *["rate_1.service_charge"] * 2]
    assert total(0) == "60.00"


@pytest.mark.parametrize(
    ("body", "currency", "unit", "expected"),
    [
        ("Standing charge\t30p per day\nUnit rate\t6p per kWh", "GBP", "kWh", "15.30"),
        ("Standing charge\t€9.00 per month\nUnit rate\t6 ct/kWh", "EUR", "kWh", "15.00"),
        (
            "Basic charge\t$9.00 per month\nDelivery\t$0.06 per GJ\n\nPrices are in Australian dollars.",
            "AUD",
            "GJ",
            "15.00",
        ),
        ("Basic charge\t$9.00 per month\nDelivery\t$0.06 per Ccf\n\nOverrun costs $9 per Dth.", "USD", "ccf", "15.00"),
    ],
)
def test_the_currency_and_the_unit_of_volume_are_the_documents(body, currency, unit, expected):
    imported(body)
    book = Library().book("gas")
    assert (book.currency, str(book.volume_unit), total(100)) == (currency, unit, expected)


def test_the_review_page_puts_doubtful_prices_first_and_keeps_text_as_text():
    result = imported("Basic charge\t$9.00 per month\nPipe <script> charge\t$4.10")
    page = result.review_page.read_text(encoding="utf-8")
    assert page.index("rate_1.pipe_script") < page.index("What each bill needs") < page.index("rate_1.basic")
    assert "Pipe &lt;script&gt; charge" in page
    assert "line\N{NO-BREAK SPACE}6" in page
    assert cli("check", "--strict").status == 0


def test_the_review_may_be_written_elsewhere_in_another_format():
    Path("gas.md").write_text("# Rate 1\n\nBasic charge\t$9.00 per month", encoding="utf-8")
    assert cli("import", "text", "gas.md", "--review", "review.txt").status == 2
    assert not Path("tariffs/gas").exists()
    result = cli("import", "text", "gas.md", "--review", "review.pdf", "--format", "json").json
    assert Path(result["review_page"]).read_bytes().startswith(b"%PDF")
    assert result["prices"][0] | {"label": ""} == {
        **{"id": "rate_1.basic", "document": "rate_1", "place": "line 3", "label": "", "value": "9.00"},
        **{"unit": "$/month", "evidence": "cell", "line": "customer", "doubts": []},
    }


def test_a_charge_that_lacks_a_column_shares_the_choice_of_the_others():
    rows = ("Supply charge | $0.50 | $0.60 | n/a", "Delivery charge | $0.10 | $0.20 | $0.30")
    imported(table("Per therm | Plain | Green | Carriage", *rows))
    assert total(100, "2025-01-15", "--set", "rate_option=carriage") == "30.00"
