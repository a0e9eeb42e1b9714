import json

import pytest

from tests.library.test_editions import FILES
from tests.support import cli, edit, write_library


@pytest.fixture
def root(tmp_path):
    root = write_library(tmp_path, FILES)
    assert cli("approve", "gas", "A-2", "--tariffs", root).status == 0
    return root


@pytest.mark.parametrize(
    ("name", "old", "new", "named"),
    [
        (
            "schedules/rate_01.yaml",
            "10.4961",
            "10.4962",
            "rate_01.yaml:12: rate_01.distribution[1] was 10.4961 and is now",
        ),
        ("schedules/rate_01.yaml", "10.4961", "10.49610", "is now 10.49610"),
        ("schedules/rate_01.yaml", ": 30,", ": 40,", "rate_01.distribution (conditions) has changed"),
        ("clauses/common.yaml", "a month", "monthly", "rate_01.late (wording) has changed"),
        ("riders/supply.yaml", "  still_none:", "  #", "supply.still_none has been removed"),
    ],
)
def test_an_edit_to_an_inherited_file_fails_check_and_build(root, tmp_path, name, old, new, named):
    edit(root, f"2024-01-01/{name}", old, new)
    for command in (["check"], ["build", "--out", tmp_path / "out"]):
        result = cli(*command, "--tariffs", root)
        assert result.status == 1
        assert named in result.err
        assert "tariff-pub amend gas" in result.err


def test_the_edited_line_is_named_rather_than_all_that_follows_from_it(root):
    edit(root, "2024-01-01/schedules/rate_01.yaml", "10.4961", "10.4962")
    faults = cli("check", "--tariffs", root).err
    assert [line.split()[1] for line in faults.splitlines() if " was " in line] == ["rate_01.distribution[1]"]


@pytest.mark.parametrize("command", ["handbook gas --on A-2 --out a.pdf", "diff gas A-1 A-2 --out a.pdf"])
def test_a_single_document_warns_of_a_broken_seal(root, monkeypatch, command):
    monkeypatch.chdir(root.parent)
    assert "seal" not in cli(*command.split()).err
    edit(root, "2024-01-01/schedules/rate_01.yaml", "10.4961", "10.4962")
    assert "(A-2) differs from its seal" in cli(*command.split()).err


def test_line_ends_comments_wrapping_and_overridden_figures_do_not_break_it(root):
    edit(root, "2024-01-01/schedules/rate_01.yaml", "; delivery starts", ";\n      delivery starts")
    edit(root, "2024-01-01/schedules/rate_01.yaml", "1.6271", "1.7000")
    for path in [*root.rglob("*.yaml"), *root.rglob("*.json")]:
        path.write_bytes(b"# noted\r\n" * (path.suffix == ".yaml") + path.read_bytes().replace(b"\n", b"\r\n"))
    assert cli("check", "--tariffs", root).status == 0


def test_resealing_takes_a_reason_and_records_it(root):
    edit(root, "2024-04-01/edition.yaml", "2.0000", "2.0001")
    assert cli("approve", "gas", "A-2", "--tariffs", root).status == 1
    assert cli("approve", "gas", "A-2", "--reseal", " ", "--tariffs", root).status == 2
    assert cli("approve", "gas", "A-2", "--reseal", "Typing slip", "--tariffs", root).status == 0
    assert cli("check", "--tariffs", root).status == 0
    (correction,) = json.loads((root / "gas/2024-04-01/seal.json").read_bytes())["corrections"]
    assert correction["reason"] == "Typing slip"
    assert "rate_01.balancing was 2.0000 and is now 2.0001" in correction["changed"]


def test_a_seal_cannot_be_edited_to_fit(root):
    edit(root, "2024-04-01/seal.json", '"2.0000"', '"2.0001"')
    assert "edited or damaged" in cli("check", "--tariffs", root).err


def test_approving_changes_only_the_status_and_goes_in_order(tmp_path):
    root = write_library(tmp_path, FILES)
    edit(root, "2024-04-01/edition.yaml", "approved", "draft  # a draft until the hearing")
    assert "Approve that first" in cli("approve", "gas", "A-3", "--tariffs", root).err
    assert cli("approve", "gas", "A-2", "--tariffs", root).status == 0
    assert "status: approved  # a draft until the hearing\n" in (root / "gas/2024-04-01/edition.yaml").read_text(
        "utf-8"
    )
