import re
from pathlib import Path
from textwrap import dedent

import docx
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from markdown_it import MarkdownIt
from PIL import Image

from tariff_pub.api.import_text import import_text
from tariff_pub.library.library import Library
from tariff_pub.model.document import all_sections
from tests.support import SAMPLE, cli, sample_library, write_library

SCAN = """
    EXAMPLE GAS INC.

    LARGE FARM SERVICE

    **(A) Availability**

    Open to a farm with one meter,
    on a contract of 1.5 years.

    **(B) Rates**

    \t<u>Billing Month</u>
    <b>Monthly Customer Charge</b>\t<b>\\$1,022.88</b>
    <b>Delivery Charge per cubic metre</b>\t
    For the first 30 m<sup>3</sup> per month\t12.1000\t¢ per m <sup>3</sup>
    For the next 1 055 m<sup>3</sup> per month\t11.4516\t¢ per m <sup>3</sup>
    For all over 1,085 m<sup>3</sup> per month\t10.5336\t¢ per m <sup>3</sup>
    Delivery Price Adjustment\t-\t¢ per m³
    Gas Supply Charge (if applicable)\t(0.5624) ¢/m³

    Page 1 of 2

    3. Overrun is carried at 12.1000 ¢ per m³. The reconnection fee is \\$65.

    Effective July 1, 2024
    Order # EX-2024-0166

    Supersedes EX-2024-0001, effective August 1, 2024.
"""


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def imported(text, *options, name="f7.txt", encoding="utf-8"):
    Path(name).write_bytes(dedent(text).encode(encoding))
    return result_of(name, *options)


def result_of(name, *options):
    result = cli("import", "text", name, "--format", "json", *options).json
    return result, Library().edition(result["book"], result["order"])


def values(edition):
    return {name: f"{each.value} {each.unit}" for name, each in edition.figures.items()}


def words(document):
    """As a reader sees them, with the Markdown worked out."""
    html = MarkdownIt().enable("table").render("\n\n".join(each.text for each in all_sections(document.sections)))
    return " ".join(
        re.sub("<[^>]*>", " ", html).replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&").split()
    )


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
def test_a_schedule_becomes_charges_that_bill(encoding):
    result, edition = imported(SCAN, encoding=encoding)
    assert (result["effective"], result["order"], edition.book.issuer) == (
        "2024-07-01",
        "EX-2024-0166",
        "EXAMPLE GAS INC.",
    )
    assert edition.documents["f7"].heading == "Rate F7: LARGE FARM SERVICE"
    assert values(edition) == {
        "f7.monthly_customer": "1,022.88 $/month",
        "f7.delivery[1]": "12.1000 ¢/m³",
        "f7.delivery[2]": "11.4516 ¢/m³",
        "f7.delivery[3]": "10.5336 ¢/m³",
        "f7.delivery_price_adjustment": "– ¢/m³",
        "f7.gas_supply": "(0.5624) ¢/m³",
        "f7.overrun": "12.1000 ¢/m³",
        "f7.reconnection_fee": "65 $",
    }
    bill = cli("bill", "f7", "F7", "--on", "2024-07-01", "--volume", "130", "--format", "json")
    assert bill.json["total"] == "1037.96"  # 1,022.88 + 3.63 + 11.45
    assert cli("check", "--strict").status == 0


def test_the_words_are_kept_and_their_figures_follow_the_charges():
    result, edition = imported(SCAN)
    assert "Open to a farm with one meter, on a contract of 1.5 years. Billing Month" in words(edition.documents["f7"])
    assert "line 22: Page 1 of 2" in Path(result["documents"][0]["file"]).read_text(encoding="utf-8")
    assert any("not billed: gas_supply, overrun, reconnection_fee" in point for point in result["review"])
    assert any("overrun (12.1000 ¢/m³): It equals delivery[1]" in point for point in result["review"])
    Path("new.csv").write_text("f7.delivery[1],14\nf7.overrun,13\nf7.reconnection_fee,70", encoding="utf-8")
    cli("amend", "f7", "--effective", "2025-01-01", "--order", "B", "--rates", "new.csv")
    amended = words(Library().edition("f7", "B").documents["f7"])
    assert "3. Overrun is carried at 13.0000 ¢ per m³. The reconnection fee is $70." in amended


def test_bands_of_contract_demand():
    _, edition = imported(
        """
        # Rate 5: Interruptible
        Delivery Commodity Charge

        2 400 m³ ≤ CD < 17 000 m³\t3.5463\t¢ per m³
        17 000 m³ ≤ CD ≤ 60 000 m³\t3.4164\t¢ per m³
        """,
        "--effective=2024-01-01",
    )
    options = ("--on", "2024-01-01", "--volume", "10000", "--set", "contract_demand=17000", "--format", "json")
    assert cli("bill", edition.book.id, "5", *options).json["total"] == "341.64"


def test_a_table_of_several_columns_keeps_its_layout_and_equal_rates_stay_apart():
    result, edition = imported(
        """
        # Rate T9: Storage
        Storage Charges (3)\tDemand ($/GJ)\tFuel
        Space\t0.012\t
        Injection\t0.012\t0.496%
        """
    )
    assert [(str(each.value), each.formula) for each in edition.figures.values()] == [("0.012", None)] * 2
    assert "| Injection | 0.012 | 0.496% |" in edition.documents["t9"].sections[0].text
    assert any("Still typed in the text: 0.496% (line 5)" in point for point in result["review"])


def test_blocks_that_do_not_meet_are_kept_but_not_billed():
    result, edition = imported("# Rate 1\nDelivery charge\t\nFirst 100 m³\t6.1 ¢/m³\nOver 150 m³\t5.1 ¢/m³")
    assert [each.line for each in edition.documents["rate_1"].charges.values()] == [None, None]
    assert any("do not meet" in point for point in result["review"])


def test_therms_and_dollars_in_plain_text():
    _, edition = imported(
        """
        Schedule 101 - Residential Service
        ==================================

        Basic charge: $9.50 per month
        Distribution charge ........ $0.41235 per therm
        """,
        "--effective=2024-01-01",
    )
    assert (edition.book.currency, str(edition.book.volume_unit)) == ("USD", "therm")
    bill = cli("bill", edition.book.id, "Schedule 101", "--on", "2024-01-01", "--volume", "100", "--format", "json")
    assert bill.json["total"] == "50.74"


def test_decimal_commas():
    _, edition = imported("# Rate 1\nMonthly charge\t23,98 $\nDelivery charge\t6,481 ¢/m³")
    assert list(values(edition).values()) == ["23.98 $/month", "6.481 ¢/m³"]


@pytest.mark.parametrize("kind", ["docx", "pdf"])
def test_our_own_handbook_reads_back(kind):
    cli("handbook", "union", "--on", "2024-01-01", "--out", f"issued.{kind}", "--tariffs", SAMPLE)
    result, edition = result_of(f"issued.{kind}")
    original = sample_library().edition("union", "2024-01-01")
    assert (result["effective"], result["order"]) == ("2024-01-01", "EB-2023-0330")
    assert {each.id for each in original.schedules} <= set(edition.documents)
    assert all(each.sections for each in edition.documents.values())
    assert not [name for name in edition.documents if name.startswith("rider_j_")]  # a subheading in many tables
    for name in ("m1", "m2", "rate_01", "rate_10"):
        ours, theirs = (each.documents[name].charges["delivery"] for each in (original, edition))
        assert [each.size for each in theirs.blocks] == [each.size for each in ours.blocks]
        assert [each.value for each in theirs.figures] == [each.value for each in ours.figures]


def test_a_picture_is_listed():
    Image.new("RGB", (9, 9)).save("map.png")
    document = docx.Document()
    document.add_paragraph("The zones are on this map.")
    document.add_picture("map.png")
    document.save("zones.docx")
    assert "Paragraph 2 holds a picture, which was not read." in result_of("zones.docx")[0]["review"]


def test_an_existing_book_gets_an_amendment_and_nothing_is_overwritten_unasked(tmp_path):
    write_library(tmp_path, {"2024-01-01/terms/general.yaml": "title: General"})
    _, edition = imported(SCAN, "--book", "gas")
    assert (edition.entry.amends, list(edition.documents)) == ("A-1", ["general", "f7"])
    assert "Add --overwrite" in cli("import", "text", "f7.txt", "--book", "gas").err
    assert (
        imported(SCAN.replace("65", "66"), "--book=gas", "--overwrite")[1].figures["f7.reconnection_fee"].value.number
        == 66
    )
    assert "Add --overwrite" in cli("import", "text", "f7.txt", "--book", "gas", "--effective", "2025-01-01").err
    assert "is approved" in cli("import", "text", "f7.txt", "--book", "gas", "--effective", "2024-01-01").err
    assert cli("import", "text", "f7.txt", "--book", "../gas").status == 2


def test_markup_in_the_source_stays_text():
    line = "{{ 7 * 7 }} {% if x %} <script> a_b #1 & {{{"
    assert words(imported(f"# Terms\n\n{line}", name="terms.md")[1].documents["terms"]) == line


PIECES = [
    "Rate 1",
    "Rider C",
    "# ",
    "\t",
    "\n",
    "\n\n",
    " ",
    "First ",
    "Over ",
    "100 m³",
    "$",
    "1,050",
    "(0.5)",
    "-",
    "6.48",
    "¢/m³",
]
PIECES += [
    "Monthly charge",
    "per month",
    "|",
    "{",
    "%",
    "*",
    "• ",
    "a) ",
    ":",
    "'",
    "rest",
    "if",
    "\\",
    "0 m³ to 5 m³",
    "demand",
]
PIECES += [
    "Winter",
    "Nov - Mar",
    "Apr - Oct",
    "Commercial",
    "Group 1",
    "Next ",
    "5 therms",
    " or less",
    "$1.50",
    "Total",
]


@settings(max_examples=150, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(st.sampled_from(PIECES), max_size=30))
def test_any_text_gives_a_library_that_loads(tmp_path_factory, pieces):
    folder = tmp_path_factory.mktemp("any")
    (folder / "a.txt").write_text("Opening words.\n\n" + "".join(pieces), encoding="utf-8")
    assert import_text(Library(folder / "tariffs"), folder / "a.txt").documents
