"""Whatever state the cache is in, it can only make a command slower."""

import decimal
import os
import pickle
import sys
from decimal import Decimal

import pytest
from PIL import Image

import tariff_pub
from tariff_pub import Library
from tariff_pub.library import cache as cache_module
from tariff_pub.library.cache import Cache, user_cache
from tariff_pub.library.reader import BookReader
from tests.support import edit, write_library

FILE = "2024-01-01/schedules/r.yaml"
SCHEDULE = "title: R\ncharges: {fee: {label: Fee, rate: 10.00, unit: $/month, line: customer}}\n"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("TARIFF_PUB_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def root(tmp_path, folder):
    return write_library(tmp_path, {FILE: SCHEDULE})


def total(root):
    return tariff_pub.bill(Library(root), "gas", "r", on="A-1", volume=0).total


def test_a_second_command_reads_nothing_afresh_and_the_library_gains_no_file(root, monkeypatch):
    before = sorted(root.rglob("*"))
    assert (total(root), tariff_pub.check(Library(root))) == (Decimal("10.00"), [])
    monkeypatch.setattr(BookReader, "__init__", None)
    assert (total(root), tariff_pub.check(Library(root))) == (Decimal("10.00"), [])
    assert sorted(root.rglob("*")) == before


def test_an_edit_is_seen_even_with_the_same_size_and_time(root):
    total(root)
    status = (root / "gas" / FILE).stat()
    edit(root, FILE, "10.00", "20.00")
    os.utime(root / "gas" / FILE, ns=(status.st_atime_ns, status.st_mtime_ns))
    assert total(root) == Decimal("20.00")


def test_a_file_that_is_added_renamed_or_removed_is_seen(root):
    def documents():
        return [each.schedule for each in tariff_pub.rates(Library(root), "gas", "A-1")]

    assert documents() == ["r"]
    other = root / "gas/2024-01-01/schedules/s.yaml"
    other.write_text(SCHEDULE.replace("R", "S"), encoding="utf-8")
    assert documents() == ["r", "s"]
    other = other.rename(other.with_name("t.yaml"))
    assert documents() == ["r", "t"]
    other.rename(other.with_name("t.yaml.txt"))
    assert "ends in .txt" in tariff_pub.check(Library(root))[0].message


def test_a_file_saved_while_it_is_being_read_leaves_no_wrong_entry(root):
    library = Library(root)
    library.open_book("gas").key(library.entry("gas", "A-1"))
    edit(root, FILE, "10.00", "20.00")
    library.edition("gas", "A-1")
    edit(root, FILE, "20.00", "10.00")
    assert total(root) == Decimal("10.00")


@pytest.mark.parametrize("name", ["images/map.png", ".hidden/map.png", "images/map.picture"])
def test_a_picture_that_changes_or_goes_is_seen(root, name):
    edit(root, FILE, "title: R", f"title: R\nsections: {{map: {{text: '![Map]({name})'}}}}")
    path = root / "gas" / name
    path.parent.mkdir()
    Image.new("RGB", (2, 2), "red").save(path, "PNG")
    tariff_pub.approve(Library(root), "gas", "A-1")
    assert tariff_pub.check(Library(root)) == []
    Image.new("RGB", (2, 2), "blue").save(path, "PNG")
    assert "r.map (wording) has changed" in str(tariff_pub.check(Library(root)))
    path.unlink()
    assert "there is no image" in str(tariff_pub.check(Library(root)))


def test_another_program_shares_no_entry(root, folder, monkeypatch):
    total(root)
    count = len(list(folder.iterdir()))
    monkeypatch.setattr(cache_module, "program_digest", lambda: "a later version")
    total(root)
    assert len(list(folder.iterdir())) == 2 * count


def swapped(path, others):
    return next(content for other, content in others.items() if other != path)


@pytest.mark.parametrize(
    "damage",
    [
        lambda path, contents: b"",
        lambda path, contents: contents[path][:-20],
        lambda path, contents: contents[path].replace(b"10.00", b"90.00"),
        lambda path, contents: pickle.dumps("something else"),
        swapped,
    ],
)
def test_a_damaged_entry_is_passed_over(root, folder, damage):
    total(root)
    contents = {path: path.read_bytes() for path in folder.iterdir()}
    assert any(b"10.00" in content for content in contents.values())
    for path in contents:
        path.write_bytes(damage(path, contents))
    assert total(root) == Decimal("10.00")


def test_a_cache_that_cannot_be_written_is_done_without(root, folder):
    total(root)
    for path in folder.iterdir():
        path.unlink()
        path.mkdir()
    assert total(root) == Decimal("10.00")
    for path in folder.iterdir():
        path.rmdir()
    folder.rmdir()
    folder.write_text("a file stands here")
    assert total(root) == Decimal("10.00")


def test_its_size_is_bounded_and_other_files_are_left_alone(folder, monkeypatch):
    monkeypatch.setattr(cache_module, "CACHE_BYTES", 50_000)
    folder.mkdir()
    (folder / "notes.txt").write_bytes(b"")
    cache = Cache(folder)
    for number in range(200):
        (cache if number % 7 else Cache(folder)).remember([str(number // 2)], lambda: bytes(1000))
    for number in range(200):
        cache.remember(["more", str(number)], lambda: bytes(1000))
    cache.remember(["too large"], lambda: bytes(60_000))
    assert 30_000 < sum(path.stat().st_size for path in folder.iterdir()) <= 50_000
    assert (folder / "notes.txt").exists()
    assert cache.remember(["more", "199"], lambda: None) == bytes(1000)


def test_a_callers_decimal_precision_does_not_reach_it(folder):
    with decimal.localcontext(prec=2):
        assert Cache(folder).remember(["sum"], lambda: Decimal(1234) + 1) == 1235


def test_it_is_the_users_own_and_never_in_the_library(root, tmp_path, monkeypatch):
    monkeypatch.setenv("TARIFF_PUB_CACHE", str(root / "cache"))
    assert user_cache(root).folder is None
    monkeypatch.delenv("TARIFF_PUB_CACHE")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "mine"))
    assert "tariff-pub" in user_cache(root).folder.parts
    if sys.platform == "linux":
        assert user_cache(root).folder == tmp_path / "mine/tariff-pub"
