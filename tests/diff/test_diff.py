import io

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tariff_pub.diff.editions import diff
from tariff_pub.diff.words import word_changes
from tariff_pub.library.library import Library
from tests.support import cli, write_library

OLD = """
code: M1
title: Small
seasons: {winter: [dec, jan, feb], summer: [3, 4, 5, 6, 7, 8, 9, 10, 11]}
charges:
  delivery:
    label: Delivery
    unit: ¢/m³
    blocks: [{first: 100, rate: 6.4875}, {over: 100, rate: 5.0000}]
  storage: {label: Storage, rate: unknown, unit: ¢/m³}
  overrun: {label: Overrun, unit: ¢/m³, formula: "delivery[1] * 2"}
  meter: {label: Meter, rate: 1.00, unit: $/month}
sections:
  who: {number: "1", title: Who, text: Homes and small shops.}
  when: {title: When, text: Bills are due in 20 days.}
  where: {title: Where, text: Anywhere on the network that the company runs.}
  why: {title: Why, text: Because.}
"""
SECOND = "format: 1\norder: A-2\nstatus: approved\neffective: 2024-04-01\n"


def library_of(tmp_path, files, edition=SECOND):
    later = {f"2024-04-01/schedules/{name}.yaml": text for name, text in files.items()}
    return write_library(tmp_path, {"2024-01-01/schedules/m1.yaml": OLD, "2024-04-01/edition.yaml": edition, **later})


def compare(tmp_path, files, edition=SECOND):
    library = Library(library_of(tmp_path, files, edition))
    return diff(library.edition("gas", "A-1"), library.edition("gas", "A-2"))


def test_rates_with_derived_new_and_unrecorded_ones(tmp_path):
    new = OLD.replace("6.4875", "6.4817").replace("unknown", "0.9025").replace("meter:", "reading:")
    rates = cli("diff", "gas", "A-1", "A-2", "--format", "json", "--tariffs", library_of(tmp_path, {"m1": new})).json[
        "rates"
    ]
    assert [
        (each["id"], each["old"], each["change"], each["new"], each["percent"], each["status"]) for each in rates
    ] == [
        ("m1.delivery[1]", "6.4875", "-0.0058", "6.4817", "-0.1", "changed"),
        ("m1.storage", None, None, "0.9025", None, "not_on_record"),
        ("m1.overrun", "12.9750", "-0.0116", "12.9634", "-0.1", "changed"),
        ("m1.reading", None, None, "1.00", None, "added"),
        ("m1.meter", "1.00", None, None, None, "withdrawn"),
    ]


def test_block_limits_seasons_and_units(tmp_path):
    new = OLD.replace("100,", "120,").replace("feb], summer: [3, ", "feb, mar], summer: [").replace("$/month", "$/day")
    changes = compare(tmp_path, {"m1": new})
    assert {(each.old, each.new) for each in changes.conditions} == {
        ("December to February", "December to March"),
        ("March to November", "April to November"),
        ("First 100 m³; Over 100 m³", "First 120 m³; Over 120 m³"),
        ("$/month", "$/day"),
    }
    (meter,) = changes.rates
    assert (meter.id, meter.change, meter.old_unit) == ("m1.meter", None, "$/month")


WHO = '  who: {number: "1", title: Who, text: Homes and small shops.}\n'
WHERE = "  where: {title: Where, text: Anywhere on the network that the company runs.}\n"


@pytest.mark.parametrize(
    ("new", "expected"),
    [
        (OLD.replace("20 days", "21 days"), [("when", "reworded")]),
        (OLD.replace("due in", "due\n    in"), []),
        (OLD.replace(WHO, "") + WHO, [("who", "moved")]),
        (OLD.replace('"1"', '"2"'), [("who", "renumbered")]),
        (OLD.replace("when: {title: When", "due: {title: Due"), [("due", "renamed")]),
        (
            OLD.replace("why: {title: Why, text: Because.", "how: {title: How, text: So."),
            [("how", "added"), ("why", "withdrawn")],
        ),
        (OLD.replace("title: Small", "title: Little"), [("", "renamed")]),
    ],
)
def test_each_kind_of_change_to_the_words_is_told_apart(tmp_path, new, expected):
    assert [(each.section, each.kind) for each in compare(tmp_path, {"m1": new}).text] == expected


def test_a_clause_is_followed_into_another_document(tmp_path):
    changes = compare(tmp_path, {"m1": OLD.replace(WHERE, ""), "m2": f"code: M2\ntitle: Large\nsections:\n{WHERE}"})
    assert changes.added == ("m2",)
    assert [(each.kind, each.old, each.new) for each in changes.text] == [("moved", "Rate M1", "Rate M2")]


def test_a_shared_clause_that_one_document_drops_and_another_takes_up_has_not_moved(tmp_path):
    others = {name: f"title: {name}\nsections:\n{WHERE}" for name in ("m2", "m3")}
    root = library_of(tmp_path, {"m1": OLD.replace(WHERE, ""), **others})
    write_library(tmp_path, {"2024-01-01/schedules/m2.yaml": others["m2"]})
    changes = diff(Library(root).edition("gas", "A-1"), Library(root).edition("gas", "A-2"))
    assert [(each.schedule, each.kind) for each in changes.text] == [("m1", "withdrawn")]


def test_a_document_with_a_new_code_is_renamed_not_withdrawn(tmp_path):
    changes = compare(tmp_path, {"g1": OLD.replace("M1", "G1")})
    assert (changes.added, changes.withdrawn, changes.rates) == ((), (), ())
    assert [(each.kind, each.new) for each in changes.text] == [("renamed", "Rate G1: Small")]


def test_what_an_extract_lacks_is_not_withdrawn(tmp_path):
    changes = compare(tmp_path, {}, SECOND + "extract: true\n")
    assert (changes.withdrawn, changes.not_on_record, changes.rates) == ((), ("m1",), ())


def test_a_figure_is_one_token():
    assert list(word_changes("Pay ($1,234.50) by EB-2023-0211.", "Pay ($1,234.60) by EB-2023-0330.")) == [
        (None, "Pay"),
        (None, " "),
        ("deleted", "($1,234.50)"),
        ("inserted", "($1,234.60)"),
        (None, " by"),
        (None, " "),
        ("deleted", "EB-2023-0211"),
        ("inserted", "EB-2023-0330"),
        (None, "."),
    ]


@given(*[st.text("ab 1.,(\n-$", max_size=30)] * 2)
def test_word_changes_lose_nothing(old, new):
    pieces = list(word_changes(old, new))
    assert "".join(words for mark, words in pieces if mark != "inserted") == old
    assert "".join(words for mark, words in pieces if mark != "deleted") == new


@pytest.mark.parametrize("unchanged", [False, True])
def test_the_summary_as_a_spreadsheet_holds_numbers(tmp_path, unchanged):
    root, out = library_of(tmp_path, {"m1": OLD.replace("6.4875", "6.4817")}), tmp_path / "changes.xlsx"
    assert cli("diff", "gas", "A-1", "A-2", "--out", out, *["--unchanged"] * unchanged, "--tariffs", root).status == 0
    rows = [row for sheet in openpyxl.load_workbook(io.BytesIO(out.read_bytes())) for row in sheet.values]
    assert (6.4875, -0.0058, 6.4817) in [row[3:6] for row in rows]
    assert any("Meter" in row for row in rows) == unchanged
