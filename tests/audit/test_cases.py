"""An edition's test cases audit clean, and catch a billing system that has loaded it wrongly."""

import pytest

import tariff_pub
from tests.audit.planted import edited, read
from tests.billing.everything import FILES
from tests.support import cli, library_of, sample_library


def audited(library, book, on, path, **options):
    written = tariff_pub.write_audit_cases(library, book, on, path, **options)
    found = tariff_pub.audit(library, book, path)
    assert (found.rows, found.audited, found.differing) == (written.cases, written.cases, 0)
    assert not [each for each in (*written.warnings, *found.warnings) if "column" in each or "no cases" in each]
    return found


@pytest.mark.parametrize(
    ("book", "on", "schedule", "name"),
    [
        ("prairie", "2025-04-01", None, "cases.xlsx"),
        ("union", "2024-01-01", "M1", "cases.csv"),
        ("union", "2024-01-01", "M4", "cases.parquet"),
        ("egd", "2024-01-01", "1", "cases.csv"),
    ],
)
def test_the_samples_cases_audit_clean(tmp_path, book, on, schedule, name):
    assert audited(sample_library(), book, on, tmp_path / name, schedule=schedule).lines


def test_so_do_those_of_every_mechanism(tmp_path):
    audited(library_of(tmp_path, FILES), "gas", "A-2", tmp_path / "cases.csv")
    tested = {row["tests"] for row in read(tmp_path / "cases.csv")}
    assert {"r.franchise: volume just above the end of block 1", "low_income is true"} <= tested


def test_they_stand_at_each_edge(tmp_path):
    root = edited(tmp_path, "365_day_year", "whole_months").root
    result = cli(
        "audit", "gas", "--cases", "A-2", "--schedule", "homes", "--out", tmp_path / "c.csv", "--tariffs", root
    )
    assert result.status == 0
    rows = [row for row in read(tmp_path / "c.csv") if row["account"].startswith("homes-north-sales")]
    assert [row["volume"] for row in rows if "block 1" in row["tests"]] == ["99", "100", "101"]
    assert {("2024-03-21", "2024-04-20"), ("2024-04-16", "2024-05-15"), ("2024-04-17", "2024-05-16")} <= {
        (row["from"], row["to"]) for row in rows
    }
    (edge,) = (row for row in rows if row["volume"] == "101")
    assert (edge["customer"], edge["delivery"]) == ("22.88", "11.10")  # 100 × 11.0263¢ + 7.2941¢


@pytest.mark.parametrize(
    ("old", "new"),
    [("2024-05-15", "2024-05-16"), ("100, rate", "101, rate"), ("1.3077", "1.3177"), ("6.8013", "6.8031")],
)
def test_they_catch_a_small_mistake(tmp_path, old, new):
    tariff_pub.write_audit_cases(
        edited(tmp_path / "wrong", old, new), "gas", "A-2", tmp_path / "c.csv", schedule="homes"
    )
    assert tariff_pub.audit(edited(tmp_path), "gas", tmp_path / "c.csv").differing
