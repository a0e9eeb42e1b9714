"""`bill` and `rates` read as little as they can, and give what the whole library gives."""

import subprocess
import sys

import pytest

from tariff_pub import rates
from tariff_pub.calc.plan.compile import offerings, plan_for
from tariff_pub.library.narrowed import _Narrowed
from tests.support import SAMPLE, cli, sample_library, write_library


def schedule(code, rate, more=""):
    return (
        f"code: {code}\ntitle: T\n{more}charges:\n  fee: {{label: Fee, rate: {rate}, unit: $/month, line: customer}}\n"
    )


def total(root, name):
    return cli("bill", "gas", name, "--on", "2024-04-30", "--volume", 0, "--format", "json", "--tariffs", root).json[
        "total"
    ]


@pytest.mark.parametrize("book", ["egd", "union"])
def test_each_sample_schedule_has_the_same_figures_and_plan(book):
    whole = sample_library().edition(book, "2024-01-01")
    for each in whole.schedules:
        narrowed = _Narrowed(SAMPLE, each.name)
        edition, offer = narrowed.edition(book, "2024-01-01", words=False), next(offerings(whole, each))
        assert len(edition.figures) < len(whole.figures)
        assert repr(plan_for(edition, each.id, *offer)) == repr(plan_for(whole, each.id, *offer))
        assert rates(narrowed, book, "2024-01-01", schedule=each.id) == rates(
            sample_library(), book, "2024-01-01", schedule=each.id
        )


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


@pytest.mark.parametrize("command", ["bill union m1 --volume 1 --service sales", "rates union", "rates union m1"])
def test_no_heavy_library_is_loaded(command):
    arguments = [*command.split(), "--on", "2024-01-31", "--tariffs", SAMPLE]
    done = subprocess.run([sys.executable, "-X", "importtime", "-m", "tariff_pub", *arguments], capture_output=True)
    loaded = {line.rpartition("|")[2].strip().partition(".")[0] for line in done.stderr.decode().splitlines()}
    assert (done.returncode, "yaml" in loaded) == (0, True)
    assert not loaded & {"pandas", "numpy", "pyarrow", "reportlab", "mkdocs", "jinja2", "openpyxl", "docx"}
