"""A made-up April 2024, from new inputs alone to a published draft."""

import csv
import shutil
import subprocess
from datetime import date
from decimal import Decimal

from tariff_pub.library.library import Library
from tests.support import SAMPLE, cli


def start_april(root, book):
    tariffs = root / "tariffs"
    older = shutil.ignore_patterns("201?-*", "cap_and_trade", "qram_2012")  # they only slow the build
    shutil.copytree(SAMPLE / book, tariffs / book, ignore=older)
    assert cli("adjust", book, "2024-04-01", "--prepare", "--tariffs", tariffs).status == 0
    folder = tariffs / book / "adjustments/2024-04-01"
    particulars = folder / "adjustment.yaml"
    particulars.write_text(particulars.read_text("utf-8").replace("order:", "order: EX-2024-04"), "utf-8")
    return tariffs, folder


def read(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def fill_blanks(folder, figures):
    """By `file.line.row`, `file.line` or an id. Any other blank is nil, and stated rates stay as they are."""
    (folder / "stated.csv").unlink()
    for path in folder.glob("*.csv"):
        head, *rows = read(path)
        for row in rows:
            for at, heading in enumerate(head):
                line = f"{path.stem}.{heading.split()[0]}"
                row[at] = row[at] or figures.get(f"{line}.{row[0]}", figures.get(line, figures.get(row[0], "nil")))
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([head, *rows])


def test_union(tmp_path, poppler):
    tariffs, folder = start_april(tmp_path, "union")
    assert (
        "history.csv:8: 102 cells are blank: D8:T13." in cli("adjust", "union", "2024-04-01", "--tariffs", tariffs).err
    )
    history = {row[0]: row for row in read(folder / "history.csv")}
    assert (history["2023-09"][3], history["2023-10"][3]) == ("5852", "")  # October was an estimate
    assert [history[month][1:3] for month in ("2023-10", "2024-03")] == [["3.457", "4.034"], ["3.047", "3.951"]]
    assert read(folder / "continuity.csv")[6][:3] == ["inventory", "Inventory (179-109)", "67187"]
    tolls = {f"tolls.toll.{row[0]}": row[3] for row in read(folder / "tolls.csv")[1:]}
    fill_blanks(
        folder,
        tolls
        | {"prices.nymex": "3.200", "prices.exchange": "1.319", "prices.empress_basis": "-0.800"}
        | {f"forecast.{zone}_volume": "1000000" for zone in ("nw", "ne", "south")}
        | {"forecast.nw_cost": "3000", "forecast.ne_cost": "4001", "forecast.south_cost": "5001"}
        | {"recovery.units": "4000000", "forecast.in_storage": "20.0", "north_rates.variance.ne_demand_20": "-1"},
    )
    result = cli("adjust", "union", "2024-04-01", "--write", "--tariffs", tariffs, "--format", "json")
    rates = {rate["id"]: Decimal(rate["new"]) for rate in result.json["rates"]}
    # 3.200 x 1.319 / 1.055056 = 4.001 $/GJ, or 15.6719 ¢/m³ at 39.17 MJ/m³.
    assert rates["gas_supply_south.commodity"] == Decimal("15.6719") - Decimal("0.2824") + Decimal("0.2085")
    # Gas: (12,000 - 74,245 + 19,099) / 40,000. Inventory: (-1,000 - 4,434 - 624) / 40,000. The layers of April and
    # July 2022 and of April 2023 end on March 31; those of July, October and January go on.
    gas = ["-1.0787", "-0.2612", "-0.1176", "-0.6669"]
    inventory = ["-0.1515", "0.6118", "-0.4416", "-0.0514"]
    assert rates["gas_supply_south.commodity_adjustment"] == sum(map(Decimal, gas + inventory))

    assert cli("check", "--tariffs", tariffs).status == 0
    handbook = tmp_path / "supply.pdf"
    cli("handbook", "union", "gas_supply_south", "--on", "2024-04-01", "--out", handbook, "--tariffs", tariffs)
    text = subprocess.run([poppler, handbook, "-"], capture_output=True, check=True).stdout.decode()
    assert all(words in text for words in ("15.5980", "(2.1571)", "EX-2024-04 (draft)"))


def test_egd(tmp_path):
    tariffs, folder = start_april(tmp_path, "egd")
    assert "" not in [cell for row in read(folder / "cleared.csv") for cell in row]
    # The reference price rises by $10, on 8,433,864.4 10³m³. October to December come out as estimated.
    estimates = {
        f"variances.{heading.split()[0]}.{row[0]}": cell
        for head, *rows in [read(SAMPLE / "egd/adjustments/2024-01-01/variances.csv")]
        for row in rows
        for heading, cell in zip(head, row, strict=True)
    }
    fill_blanks(
        folder,
        estimates
        | {"supplies.volume.empress": "8000000.0", "supplies.cost.empress": "1506168.0"}
        | {"variances.cost": "177271.0", "variances.volume": "1000000.0", "variances.price": "178.271"}
        | {
            "requirement.western": "17128.0",
            "requirement.dawn": "28439.2",
            "classification.change.commodity": "84.339",
        },
    )
    assert cli("adjust", "egd", "2024-04-01", "--write", "--tariffs", tariffs).status == 0
    edition = Library(tariffs).edition("egd", "2024-04-01")
    assert edition.figures["rate_1.gas_supply"].value.amount == Decimal("11.7575") + Decimal("1.0224")
    # July, October and January go on, with a new layer of -3,000 / 8,249,143. Rate 135 has no inventory part.
    layers = ["-0.9585", "-0.3946", "-0.7397", "-0.0364"]
    assert edition.figures["rider_c.commodity.rate_135"].value.amount == sum(map(Decimal, layers))
    assert edition.documents["rider_c"].expires == date(2025, 3, 31)

    built = cli("build", "--drafts", "--out", tmp_path / "build", "--tariffs", tariffs)
    assert built.status == 0, built.err
    assert (tmp_path / "build/egd/2024-04-01/handbook.pdf").exists()
    assert "12.7799" in (tmp_path / "build/site/egd/2024-04-01/rates.csv").read_text("utf-8")
