"""A draft that no longer agrees with its inputs, and the mark on its package."""

import pytest
from pypdf import PdfReader

from tariff_pub.api.checking import drafts as check_drafts
from tests.adjust.specimen import APRIL, adjust, approved, library
from tests.support import cli, edit

DRAFT = "2024-04-01/edition.yaml"


@pytest.fixture
def tariffs(tmp_path):
    tariffs = library(tmp_path, {APRIL + "stated.csv": "id,value\nrate_1.carbon,0.0200\n"})
    adjust(tariffs, "--write")
    assert cli("check", "--strict", "--tariffs", tariffs).status == 0  # which the cache now remembers
    return tariffs


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        (APRIL + "prices.csv", "14.00", "16.00", "rate_1.gas is 12.7500, but they give 13.7500"),
        (APRIL + "prices.csv", "14.00", "", "cannot be held against its inputs"),
        ("methods/quarterly/prices.yaml", "gas: mean", "gas: mean * 2", "but they give 25.5000"),
        ("2024-01-01/schedules/rate_1.yaml", "6.0000", "6.5000", "is 6.0200, but they give 6.5200"),
        (DRAFT, "12.7500", "12.5700", "rate_1.gas is 12.5700, but they give 12.7500"),
    ],
)
def test_check_and_approve_report_it_whatever_was_edited(tariffs, name, old, new, message):
    edit(tariffs, name, old, new)
    checked, refused = (
        cli("check", "--strict", "--tariffs", tariffs),
        cli("approve", "gas", "A-2", "--tariffs", tariffs),
    )
    assert (checked.status, refused.status) == (1, 1)
    assert message in checked.out + checked.err
    assert message in refused.err
    assert not (tariffs / "gas/2024-04-01/seal.json").exists()
    assert cli("approve", "gas", "A-2", "--as-drafted", "--tariffs", tariffs).status == 0


def test_a_rate_that_is_no_longer_stated_is_reported(tariffs):
    (tariffs / "gas" / APRIL / "stated.csv").unlink()
    for command in (["check"], ["adjust", "gas", "2024-04-01"], ["approve", "gas", "A-2"]):
        result = cli(*command, "--tariffs", tariffs)
        assert "A-2 changes rate_1.carbon, which its inputs do not set" in result.out + result.err


def test_an_edit_to_the_draft_or_a_later_edition_does_not_derive_the_draft_again(tariffs, monkeypatch):
    cli("amend", "gas", "--effective", "2024-05-01", "--order", "A-3", "--tariffs", tariffs)
    edit(tariffs, DRAFT, "status: draft", "status: proposed")
    monkeypatch.delattr(check_drafts, "derive")
    assert cli("check", "--strict", "--tariffs", tariffs).status == 0


def package_text(tariffs, out):
    assert adjust(tariffs, "--out", out).status == 0
    return " ".join(page.extract_text() for page in PdfReader(out / "filing.pdf").pages).lower()


def test_the_package_is_marked_as_its_edition_is(tariffs, tmp_path):
    assert "draft" in package_text(tariffs, tmp_path)
    edit(tariffs, DRAFT, "status: draft", "status: proposed")
    assert "draft" not in package_text(tariffs, tmp_path)
    cli("approve", "gas", "A-2", "--tariffs", tariffs)
    text = package_text(tariffs, tmp_path)
    assert ("draft" in text, "proposed" in text) == (False, False)


def test_an_unmarked_handbook_prints_the_approved_rates(tmp_path):
    text = package_text(library(tmp_path, approved("rate_1.gas: 12.7501")), tmp_path)
    handbook = text.rpartition("exhibit 6: rate handbook")[2]
    assert ("12.7501" in handbook, "12.7500" in handbook) == (True, False)
