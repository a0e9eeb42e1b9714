"""A build replaces all of the last one or none of it, and touches nothing else."""

import json
import subprocess
import sys
import time
from pathlib import Path

import pytest

from tariff_pub.api.build import build
from tariff_pub.errors import TariffError
from tariff_pub.library.library import Library
from tests.publish.small import small_library, snapshot
from tests.support import cli, edit


@pytest.fixture
def root(tmp_path):
    return small_library(tmp_path)


@pytest.fixture
def out(root, tmp_path):
    build(Library(root), tmp_path / "out")
    return tmp_path / "out"


def start_build(root, out):
    command = [sys.executable, "-m", "tariff_pub", "build", "--tariffs", root, "--out", out]
    return subprocess.Popen(command, stdout=subprocess.DEVNULL)


def test_a_rebuild_remakes_only_what_changed_and_equals_a_cold_build(root, out, tmp_path):
    assert build(Library(root), out).written == 0
    untouched = (out / "gas/2024-01-01/handbook.pdf").stat().st_mtime_ns
    edit(root, "2024-04-01/edition.yaml", "7.1234", "7.4321")
    (out / "gas/2024-01-01/schedules/m2.pdf").unlink()
    (out / "site/index.html").write_text("spoiled", encoding="utf-8")
    rebuilt = build(Library(root), out)
    assert 0 < rebuilt.written < rebuilt.unchanged
    assert (out / "gas/2024-01-01/handbook.pdf").stat().st_mtime_ns == untouched
    build(Library(small_library(tmp_path / "elsewhere", "7.4321")), tmp_path / "cold")
    assert snapshot(out) == snapshot(tmp_path / "cold")


def test_a_changed_template_is_noticed(root, out):
    before = snapshot(out)
    (root.parent / "templates").mkdir()
    (root.parent / "templates/style.yaml").write_text("paper: a4\n", encoding="utf-8")
    build(Library(root), out)
    assert snapshot(out)["gas/2024-01-01/handbook.pdf"] != before["gas/2024-01-01/handbook.pdf"]


@pytest.mark.parametrize("spoiled", ["title: [", "title: Large \U0001f525"], ids=["in the library", "while writing"])
def test_a_failure_leaves_the_last_output_whole(root, out, spoiled):
    before = snapshot(out)
    edit(root, "2024-04-01/edition.yaml", "7.1234", "7.4321")
    edit(root, "2024-01-01/schedules/m2.yaml", "title: Large", spoiled)
    with pytest.raises(TariffError, match=r"m2\.yaml"):
        build(Library(root), out)
    assert snapshot(out) == before


def test_a_file_held_open_gets_a_plain_message_and_all_is_put_back(root, out, monkeypatch):
    before, rename = snapshot(out), Path.replace

    def as_on_windows(path, target):
        if Path(target) == out / "gas/2024-04-01/changes.docx":
            raise PermissionError(13, "in use by another process")
        return rename(path, target)

    monkeypatch.setattr(Path, "replace", as_on_windows)
    edit(root, "2024-04-01/edition.yaml", "7.1234", "7.4321")
    result = cli("build", "--tariffs", root, "--out", out)
    assert result.status == 1
    assert "changes.docx" in result.err
    assert "open in Word" in result.err
    assert snapshot(out) == before


def test_a_killed_build_leaves_the_last_output_whole_and_the_next_one_runs(root, out):
    before = snapshot(out)
    edit(root, "2024-01-01/schedules/m1.yaml", "20.00", "21.00")
    process = start_build(root, out)
    while process.poll() is None and not (out / ".tariff-pub/staging").exists():
        time.sleep(0.005)
    process.kill()
    process.wait()
    assert {name: content for name, content in snapshot(out).items() if "staging" not in name} == before
    assert build(Library(root), out).written > 0


def test_two_builds_at_once_do_not_mix(root, out, tmp_path):
    other = small_library(tmp_path / "other", "9.9999")
    processes = [start_build(each, tmp_path / "shared") for each in (root, other)]
    assert [process.wait() for process in processes] == [0, 0]
    build(Library(other), tmp_path / "alone")
    assert snapshot(tmp_path / "shared") in (snapshot(out), snapshot(tmp_path / "alone"))


def test_only_files_of_the_manifest_are_removed(root, out, tmp_path):
    mine = [out / "notes.txt", out / "gas/2024-01-01/schedules/mine.pdf", tmp_path / "outside.txt"]
    for path in mine:
        path.write_bytes(b"")
    manifest = json.loads((out / ".tariff-pub/manifest.json").read_bytes())
    manifest["files"]["../outside.txt"] = {"job": "x", "digest": "e3b0c44298fc1c149afbf4c8996fb924"}
    (out / ".tariff-pub/manifest.json").write_text(json.dumps(manifest), encoding="utf-8")
    (root / "gas/2024-01-01/schedules/m2.yaml").unlink()
    assert build(Library(root), out).removed > 0
    assert not (out / "gas/2024-01-01/schedules/m2.pdf").exists()
    assert all(path.exists() for path in mine)


def test_a_file_that_the_build_did_not_write_is_not_overwritten(root, tmp_path):
    theirs = tmp_path / "intranet/site/index.html"
    theirs.parent.mkdir(parents=True)
    theirs.write_text("ours", encoding="utf-8")
    with pytest.raises(TariffError, match="did not write the file"):
        build(Library(root), tmp_path / "intranet")
    assert theirs.read_text(encoding="utf-8") == "ours"
    assert cli("build", "--tariffs", root, "--out", root).status == 2


def test_a_rebuild_checks_the_bills_of_every_edition_that_an_edit_reaches(tmp_path):
    root, out = small_library(tmp_path), tmp_path / "build"
    assert cli("build", "--tariffs", root, "--out", out).status == 0
    edit(root, "2024-01-01/schedules/m2.yaml", "line: customer", "line: customer, per: meters")
    for _ in range(2):
        result = cli("build", "--tariffs", root, "--out", out)
        assert (result.status, "m2.yaml:4: meters names nothing here" in result.err) == (1, True)
