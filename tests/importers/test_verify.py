import json
from pathlib import Path

import pytest
from PIL import Image

import tariff_pub
from tests.support import SAMPLE, cli, write_library

M1 = """
code: M1
title: Small volume
charges:
  monthly: {label: Monthly charge, rate: 23.00, unit: $/month, line: customer}
  delivery:
    label: Delivery charge
    unit: ¢/m³
    line: delivery
    blocks: [{first: 1000, rate: 6.4875}, {over: 1000, rate: 5.3686}]
  credit: {label: Credit, rate: -0.5624, unit: ¢/m³}
  part: {label: Hidden part, rate: 1.6271, unit: ¢/m³, show: false}
sections:
  late: {title: Late payment, text: Overdue sums grow by 1.5% a month.}
"""
M2 = "code: M2\ntitle: Large volume\ncharges:\n  delivery: {label: Delivery, rate: 6.4875, unit: ¢/m³, line: delivery}"
AMENDMENT = """
format: 1
order: A-2
status: approved
effective: 2024-04-01
amends: A-1
changes:
  m1.delivery[1]: 6.4817
wording:
  m1.late: Overdue sums grow by 1.25% a month.
"""
ISSUED = """# Rate M1: Small volume
Effective April 23, 2024 (order EB-2024-0001). See section 4.12.
Monthly charge\t$23.00
First 1,000 m³\t6.4817 ¢/m³
Over 1 000 m³\t5.3686 ¢/m³
Credit\t(0.5624) ¢/m³

2.10 Overdue sums grow by 1.25% a month.
"""


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    schedules = {"2024-01-01/schedules/m1.yaml": M1, "2024-01-01/schedules/m2.yaml": M2}
    write_library(tmp_path, {**schedules, "2024-04-01/edition.yaml": AMENDMENT})


def verify(name, *options):
    result = cli("verify", "gas", "--on", "2024-04-01", name, "--format", "json", *options)
    found = [
        (each["kind"], each["place"], each["found"], each["id"]) for each in json.loads(result.out)["discrepancies"]
    ]
    assert result.status == bool(found)
    return found


def verify_text(text, *options):
    Path("issued.txt").write_text(text, encoding="utf-8")
    return verify("issued.txt", *options)


def test_a_faithful_copy_passes_in_either_decimal_mark():
    assert verify_text(ISSUED) == []
    assert (
        verify_text(ISSUED.replace("1,000", "1 000").replace(".", ",").replace("2,10", "").replace("4,12", "4")) == []
    )


@pytest.mark.parametrize(
    ("right", "wrong", "expected"),
    [
        ("6.4817", "6.4875", [("stale", "line 4", "6.4875 ¢/m³", "m1.delivery[1]")]),
        ("1.25%", "1.5%", [("stale", "line 8", "1.5%", None)]),
        ("5.3686", "5.3868", [("unknown", "line 5", "5.3868 ¢/m³", None), ("omitted", None, None, "m1.delivery[2]")]),
        ("(0.5624)", "0.5624", [("unknown", "line 6", "0.5624 ¢/m³", "m1.credit")]),
        ("First 1,000", "First 1,500", [("unknown", "line 4", "1,500 m³", None)]),
        ("Monthly charge\t$23.00", "", [("omitted", None, None, "m1.monthly")]),
    ],
)
def test_each_kind_of_slip_is_placed(right, wrong, expected):
    assert verify_text(ISSUED.replace(right, wrong)) == expected


def test_without_a_heading_the_rates_show_which_schedule_it_is():
    assert verify_text(ISSUED.partition("\n")[2].replace("6.4817", "6.4875"))[0][0] == "stale"
    assert verify_text("Delivery 6.4875 ¢/m³", "--schedule", "M2") == []


def test_an_unrelated_file_does_not_pass():
    assert verify_text("Minutes of the meeting.") == [("omitted", None, None, None)]


@pytest.mark.parametrize(("kind", "place"), [("pdf", "page 1"), ("docx", "paragraph 6")])
def test_last_quarters_document_is_stale(kind, place):
    cli("handbook", "gas", "M1", "--on", "2024-01-01", "--out", f"old.{kind}")
    assert verify(f"old.{kind}")[0] == ("stale", place, "6.4875", "m1.delivery[1]")


@pytest.mark.parametrize("kind", ["pdf", "docx"])
def test_a_rider_within_a_table_does_not_end_its_schedule(kind):
    cli("handbook", "union", "T2", "--on", "2023-10-01", "--out", f"old.{kind}", "--tariffs", SAMPLE)
    result = cli("verify", "union", "--on", "2024-01-01", f"old.{kind}", "--tariffs", SAMPLE, "--format", "json")
    stale = {each["id"] for each in json.loads(result.out)["discrepancies"] if each["kind"] == "stale"}
    assert "t2.overrun_unauthorized" in stale


@pytest.mark.parametrize(("book", "kind"), [("egd", "pdf"), ("union", "docx")])
def test_a_sample_handbook_verifies_whole(book, kind):
    options = (book, "--on", "2024-01-01", "--tariffs", SAMPLE)
    cli("handbook", *options, "--out", f"issued.{kind}")
    result = cli("verify", *options, f"issued.{kind}", "--format", "json").json
    assert result["discrepancies"] == []
    assert result["checked"] > 400


def test_a_scan_gets_a_message():
    Image.new("RGB", (50, 50), "white").save("scan.pdf")
    result = cli("verify", "gas", "--on", "2024-04-01", "scan.pdf")
    assert result.status == 1
    assert "has no text" in result.err


def swapped(text, one, other):
    return text.replace(one, "\0").replace(other, one).replace("\0", other)


def test_two_rates_that_have_swapped_rows():
    assert verify_text(swapped(ISSUED, "6.4817", "5.3686")) == [
        ("misplaced", "line 4", "5.3686 ¢/m³", "m1.delivery[1]"),
        ("misplaced", "line 5", "6.4817 ¢/m³", "m1.delivery[2]"),
    ]


@pytest.mark.parametrize(
    ("right", "wrong", "expected"),
    [
        ("6.4817 ¢/m³", "$6.4817 per m³", ("unit", "line 4", "$6.4817 per m³", "m1.delivery[1]")),
        ("6.4817 ¢/m³", "6.4817\t¢/GJ", ("unit", "line 4", "6.4817", "m1.delivery[1]")),
        ("$23.00", "$23.00\tper day", ("unit", "line 3", "$23.00", "m1.monthly")),
        ("Monthly charge\t$23.00", "You pay $23.00 per year.", ("unit", "line 3", "$23.00 per year", "m1.monthly")),
    ],
)
def test_a_right_number_in_a_wrong_unit(right, wrong, expected):
    assert verify_text(ISSUED.replace(right, wrong)) == [expected]


def test_rows_in_other_words_or_another_order_are_no_fault():
    lines = ISSUED.replace("First 1,000 m³", "For the first 1,000 m³ per month").replace("Monthly", "Fixed").split("\n")
    lines[3], lines[4] = lines[4], lines[3]
    assert verify_text("\n".join(lines)) == []


ZONED = """
code: Z1
title: Zoned
seasons: {winter: [nov, dec, jan, feb, mar], summer: [apr, may, jun, jul, aug, sep, oct]}
charges:
  delivery: {label: Delivery, unit: ¢/m³, by: season, rate: {winter: 7.1111, summer: 4.2222}}
  storage: {label: Storage, unit: ¢/m³, by: season, rate: {winter: 1.3333, summer: 0.4444}}
"""


@pytest.mark.parametrize("kind", ["docx", "pdf"])
@pytest.mark.parametrize(
    ("other", "owner"), [("4.2222", "z1.delivery.summer"), ("1.3333", "z1.storage.winter")], ids=["column", "row"]
)
def test_a_swap_in_a_table_that_we_printed(tmp_path, kind, other, owner):
    schedule = tmp_path / "tariffs/gas/2024-01-01/schedules/z1.yaml"
    schedule.write_text(swapped(ZONED, "7.1111", other), encoding="utf-8")
    cli("handbook", "gas", "Z1", "--on", "2024-04-01", "--out", f"issued.{kind}")
    assert verify(f"issued.{kind}") == []
    schedule.write_text(ZONED, encoding="utf-8")
    found = [(each[0], each[3]) for each in verify(f"issued.{kind}")]
    assert found == [("misplaced", "z1.delivery.winter"), ("misplaced", owner)]


def test_columns_that_the_library_does_not_name_are_no_fault():
    table = "# Rate M1: Small volume\n\tNow\tLarge users\nFirst 1,000 m³\t6.4817 ¢/m³\t5.3686 ¢/m³"
    assert [each for each in verify_text(table) if each[0] != "omitted"] == []


def test_two_figures_swapped_between_sentences_are_misplaced(tmp_path):
    fees = """
title: Fees
figures:
  back: {label: Reconnection, value: 35.00, unit: $}
  bounced: {label: Returned payment, value: 20.00, unit: $}
sections:
  fees: {title: Sums, text: "Service is restored for {{ back }} on a weekday. A returned cheque costs {{ bounced }}."}
"""
    write_library(tmp_path, {"2024-01-01/terms/fees.yaml": fees})
    issued = "# Fees\n\nService is restored\nfor ${} on a weekday. A returned cheque costs ${}.\n"
    assert verify_text(issued.format("35.00", "20.00"), "--schedule", "fees") == []
    assert verify_text(issued.format("20.00", "35.00"), "--schedule", "fees") == [
        ("misplaced", "line 4", "$20.00", "fees.back"),
        ("misplaced", "line 4", "$35.00", "fees.bounced"),
    ]


def test_a_sentence_that_names_a_charge_is_held_to_its_rate():
    assert verify_text(f"{ISSUED}\nThe monthly charge is $23.00.\n") == []
    assert verify_text(f"{ISSUED}\nThe credit is 5.3686 ¢/m³.\n") == [
        ("misplaced", "line 10", "5.3686 ¢/m³", "m1.credit")
    ]


def test_a_unit_at_the_end_of_a_label_is_checked():
    assert verify_text(ISSUED.replace("Monthly charge", "Monthly charge per month")) == []
    assert verify_text(ISSUED.replace("Monthly charge", "Monthly charge per day")) == [
        ("unit", "line 3", "$23.00", "m1.monthly")
    ]


def test_a_number_that_a_schedule_prints_does_not_bring_in_another_document_that_has_it(tmp_path):
    """Rate R's discount is 20%, and the rules have a fee of $20.00."""
    library = tariff_pub.Library(SAMPLE)
    issued = tariff_pub.write_handbook(library, "prairie", "2025-11-01", tmp_path / "r.pdf", schedule="R")
    found = tariff_pub.verify(library, "prairie", "2025-11-01", issued)
    assert (list(found.documents), list(found.discrepancies)) == (["r"], [])
