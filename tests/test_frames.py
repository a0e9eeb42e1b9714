"""Results as DataFrames."""

import subprocess
import sys
from decimal import Decimal

import pandas as pd
import pytest

import tariff_pub
from tariff_pub import to_frame
from tariff_pub.bundled import bundled
from tariff_pub.model.calendar import MONTHS
from tests.bulk.fixtures import library


@pytest.fixture(scope="module")
def editions(tmp_path_factory):
    return tariff_pub.Library(library(tmp_path_factory.mktemp("library"))), "gas", "A-1", "A-2"


def test_rates_and_diffs_keep_their_printed_precision(editions):
    rates = to_frame(tariff_pub.rates(*editions[:3])).set_index("id")
    assert repr(rates.loc["supply.gas", "value"]) == "Decimal('15.0000')"
    changes = to_frame(tariff_pub.diff_editions(*editions)).set_index("id")
    assert repr(changes.loc["rate_9.demand", "change"]) == "Decimal('-2.5000')"
    assert "change" in to_frame(tariff_pub.diff_editions(*editions[:3], "A-1")).columns


def test_impacts(editions, tmp_path):
    impact = tariff_pub.impact(*editions, "1", [200] * 12, service="sales")
    assert to_frame(impact)["change"].sum() == Decimal("108.00")
    assert to_frame([impact]).loc[0, ["schedule", "new"]].tolist() == ["rate_1", Decimal("888.00")]
    customers = pd.DataFrame({"account": ["007"], "schedule": "1", "service": "sales", **dict.fromkeys(MONTHS, 200)})
    summary = tariff_pub.customer_impacts(*editions, customers, tmp_path / "out.parquet")
    assert to_frame(summary).loc[0, ["customers", "old"]].tolist() == [1, Decimal("780.00")]
    assert to_frame(summary.largest_rises)["account"].tolist() == ["007"]
    assert repr(pd.read_parquet(tmp_path / "out.parquet").loc[0, "old"]) == "Decimal('780.00')"


def test_worksheets():
    adjustment = tariff_pub.Library(bundled("tariffs")), "egd", "2024-01-01"
    figures = to_frame(tariff_pub.adjust(*adjustment)).dropna()
    assert figures["worksheet"].nunique() > 1 and set(map(type, figures["value"])) == {Decimal}
    last = figures[figures["value"] != 0].iloc[-1]
    assert tariff_pub.explain_adjustment(*adjustment, last["id"])[0].value == last["value"]


def test_what_cannot_be_a_frame(monkeypatch):
    with pytest.raises(tariff_pub.UsageError, match="does not make a table"):
        to_frame(["text"])
    monkeypatch.setitem(sys.modules, "pandas", None)
    with pytest.raises(tariff_pub.TariffError, match=r"tariff-pub\[pandas\]"):
        to_frame([])


def test_pandas_is_not_imported_until_it_is_used():
    script = "import sys; from tariff_pub import customer_impacts, to_frame; sys.exit('pandas' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0


def test_a_command_runs_without_pandas(editions, tmp_path):
    (tmp_path / "in.csv").write_text("account,schedule,service,month,volume\n1,1,sales,2024-01,200\n")
    files = ("--customers", tmp_path / "in.csv", "--out", tmp_path / "out.parquet", "--tariffs", editions[0].root)
    program = (sys.executable, "-X", "importtime", "-c", "from tariff_pub.cli import main; main()")
    run = subprocess.run([*program, "impact", *editions[1:], *files], capture_output=True, text=True, check=False)
    assert (run.returncode, "pandas.core" in run.stderr) == (0, False)
