"""Every command reads a library in the same way, with the cache or without it."""

import json
import random
import re
import subprocess
import sys
from decimal import Decimal

import pytest

import tariff_pub
from tariff_pub import Library
from tests.library.chains import Chain
from tests.support import SAMPLE, cli, write_library


def schedule(code, rate, more=""):
    return (
        f"code: {code}\ntitle: T\n{more}charges:\n  fee: {{label: Fee, rate: {rate}, unit: $/month, line: customer}}\n"
    )


def total(root, name):
    return cli("bill", "gas", name, "--on", "2024-04-30", "--volume", 0, "--format", "json", "--tariffs", root).json[
        "total"
    ]


def test_a_change_may_reach_a_schedule_that_no_document_names(tmp_path):
    files = {
        "2024-01-01/schedules/a.yaml": schedule("A", "1.00"),
        "2024-01-01/schedules/b.yaml": schedule("B", "=c   .fee * 2"),
        "2024-01-01/schedules/c.yaml": schedule("C", "3.00"),
        "2024-04-01/edition.yaml": """
            format: 1
            order: A-2
            status: approved
            effective: 2024-04-01
            amends: A-1
            changes: {a.fee: =b.fee + 1, c.fee: 4.00}
        """,
    }
    assert total(write_library(tmp_path, files), "A") == "9.00"


def test_a_code_may_be_like_the_name_of_another_file(tmp_path):
    files = {
        "2024-01-01/schedules/rate_7.yaml": schedule("X", "1.00"),
        "2024-01-01/schedules/farm.yaml": schedule("7", "2.00"),
    }
    root = write_library(tmp_path, files)
    assert [total(root, name) for name in ("7", "X", "farm")] == ["2.00", "1.00", "2.00"]


@pytest.mark.parametrize("command", ["bill union m1 --volume 1 --service sales", "rates union"])
def test_with_a_warm_cache_nothing_is_parsed_and_no_heavy_library_is_loaded(command):
    arguments = [*command.split(), "--on", "2024-01-31", "--tariffs", SAMPLE]
    assert cli(*arguments).status == 0
    done = subprocess.run([sys.executable, "-X", "importtime", "-m", "tariff_pub", *arguments], capture_output=True)
    loaded = {line.rpartition("|")[2].strip().partition(".")[0] for line in done.stderr.decode().splitlines()}
    assert (done.returncode, "typer" in loaded) == (0, True)
    heavy = {"yaml", "pandas", "numpy", "pyarrow", "reportlab", "mkdocs", "jinja2", "openpyxl", "docx"}
    assert not loaded & heavy


@pytest.mark.parametrize("seed", range(25))
def test_any_chain_in_any_style_gives_the_same_figures_everywhere(tmp_path, monkeypatch, seed):
    chain = Chain(random.Random(seed))
    root = chain.write(tmp_path)
    monkeypatch.setenv("TARIFF_PUB_CACHE", str(tmp_path / "cache"))
    for _ in ("cold", "warm"):
        holds_everywhere(root, chain, tmp_path)
    # An earlier edition changes behind a warm cache, and the files change their style.
    chain.retype()
    chain.write(tmp_path)
    holds_everywhere(root, chain, tmp_path)
    for order, expected in chain.figures().items():
        tariff_pub.approve(Library(root), "gas", order)
        sealed = json.loads((root / "gas" / chain.day(order) / "seal.json").read_bytes())["entries"]
        assert {name: Decimal(sealed[name]) for name in expected} == expected
    assert tariff_pub.check(Library(root)) == []
    monkeypatch.setenv("TARIFF_PUB_CACHE", "off")
    holds_everywhere(root, chain, tmp_path)
    assert tariff_pub.check(Library(root)) == []


def holds_everywhere(root, chain, folder):
    first, *_ = figures = chain.figures()
    for order in chain.chance.sample(list(figures), 2):
        expected, library = figures[order], Library(root)
        assert tariff_pub.bill(library, "gas", "r", on=order, volume=0).total == sum(expected.values())
        assert {each.id: each.value for each in tariff_pub.rates(library, "gas", order, schedule="r")} == expected
        changes = tariff_pub.diff_editions(library, "gas", first, order, unchanged=True).rates
        assert {each.id: (each.old, each.new) for each in changes} == {
            name: (figures[first][name], value) for name, value in expected.items()
        }
    page = tariff_pub.write_handbook(library, "gas", order, folder / "book.html").read_text(encoding="utf-8")
    printed = re.findall(r"The (\w+\.\w+) is \$([\d,.]+\d) per month", page)
    assert {name: Decimal(value.replace(",", "")) for name, value in printed} == expected


def test_a_wrapped_formula_that_a_later_edition_replaces_leaves_nothing_behind(tmp_path):
    def amendment(number, changes):
        day = f"2024-0{number}-01"
        head = f"format: 1\norder: A-{number}\nstatus: approved\neffective: {day}\namends: A-{number - 1}\n"
        return {f"{day}/edition.yaml": f"{head}changes:\n{changes}"}

    files = {
        "2024-01-01/schedules/a.yaml": schedule("A", "1.00"),
        "2024-01-01/schedules/b.yaml": schedule("B", "2.00"),
        **amendment(2, "  b.fee: =a.fee + 3\n  a.fee: =1\n    + 5\n"),
        **amendment(3, "  a.fee: 10.00\n"),
    }
    assert total(write_library(tmp_path, files), "B") == "13.00"


def test_a_slip_in_a_drafts_changes_stops_only_that_draft(tmp_path):
    draft = "format: 1\norder: A-2\nstatus: draft\neffective: 2024-07-01\namends: A-1\n"
    files = {
        "2024-01-01/schedules/a.yaml": schedule("A", "1.00"),
        "2024-07-01/edition.yaml": f"{draft}changes:\n  a.fee: 2.00\n  a.fee: 3.00\n",
    }
    root = write_library(tmp_path, files)
    assert total(root, "A") == "1.00"
    for _ in ("cold", "warm"):
        for command in (["rates", "gas", "--on", "A-2"], ["check"]):
            assert "edition.yaml:8: a.fee is given twice" in cli(*command, "--tariffs", root).err
