"""A made-up April 2024, from new inputs in separate files to a draft. tests/routine goes on from a workbook."""

import csv
import shutil
from datetime import date
from decimal import Decimal

from tariff_pub.library.library import Library
from tests.support import SAMPLE, cli


def start_april(root, book):
    tariffs = root / "tariffs"
    older = shutil.ignore_patterns("201?-*", "cap_and_trade", "qram_2012")  # they only slow the test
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
