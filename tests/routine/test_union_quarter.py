"""A made-up April 2024 for Union: from the typed price to the audit's finding, with no YAML typed.

Its filing is joint with another book, and its site is large, so those two steps are left to prairie's quarter.
"""

from decimal import Decimal
from pathlib import Path

from tests.routine.analyst import carried, fill_in, reword, rows_of, run, start
from tests.support import cli
from tests.writers.pages import page_texts

DAY, ORDER = "2024-04-01", "EX-2024-04"
WORKBOOK = f"tariffs/union/adjustments/{DAY}/inputs-union-{DAY}.xlsx"
TYPED = {
    "prices.nymex": 3.2,
    "prices.exchange": 1.319,
    "prices.empress_basis": -0.8,
    **{f"forecast.{zone}_volume": 1_000_000 for zone in ("nw", "ne", "south")},
    "forecast.nw_cost": 3000,
    "forecast.ne_cost": 4001,
    "forecast.south_cost": 5001,
    "forecast.in_storage": 20,
    "recovery.units": 4_000_000,
    "north_rates.variance.ne_demand_20": -1,
    "tolls.toll": "same",
}
INPUTS = "prices history forecast continuity north_rates bundled_storage delivery_costs recovery"


def figure(name, _last):
    """Any other input is nil, and the stated rates stay as they are."""
    other = "nil" if name.split(".")[0] in INPUTS.split() else "same"
    return TYPED.get(name, TYPED.get(name.rpartition(".")[0], other))


def text_of(pdf):
    return " ".join(" ".join(page_texts(Path(pdf).read_bytes())).split())


def test_a_whole_quarter(tmp_path, monkeypatch):
    start(tmp_path, "union", ignore=("201?-*", "qram_2012", "seals.json"))
    monkeypatch.chdir(tmp_path)
    for step in (draft_the_rates, take_counsels_words, tell_customers, audit_the_bills):
        step()


def draft_the_rates():
    run("adjust", "union", DAY, "--prepare", "--workbook")
    known = carried(WORKBOOK)
    assert [known[f"history.alberta.{month}"] for month in ("2023-10", "2024-03")] == [3.457, 3.047]
    assert known["continuity.opening.inventory"] == 67187
    assert "sheet '2 history', 102 cells are blank" in cli("adjust", "union", DAY).err  # October was an estimate
    reasons = {"Gas supply": ("The price of gas rose.", "Le prix du gaz a monté.")}
    fill_in(WORKBOOK, order={"Order": ORDER}, reasons=reasons, figure=figure)
    written = run("adjust", "union", DAY, "--write", "--format", "json").json
    rates = {rate["id"]: Decimal(rate["new"]) for rate in written["rates"]}
    # 3.200 x 1.319 / 1.055056 = 4.001 $/GJ, or 15.6719 ¢/m³ at 39.17 MJ/m³.
    assert rates["gas_supply_south.commodity"] == Decimal("15.6719") - Decimal("0.2824") + Decimal("0.2085")
    # Gas: (12,000 - 74,245 + 19,099) / 40,000. Inventory: (-1,000 - 4,434 - 624) / 40,000. The layers of April and
    # July 2022 and of April 2023 end on March 31; those of July, October and January go on.
    gas = ["-1.0787", "-0.2612", "-0.1176", "-0.6669"]
    inventory = ["-0.1515", "0.6118", "-0.4416", "-0.0514"]
    assert rates["gas_supply_south.commodity_adjustment"] == sum(map(Decimal, gas + inventory))


def take_counsels_words():
    run("handbook", "union", "m1", "--on", DAY, "--out", "m1.docx")
    reword("m1.docx", "Offered in", "Offered anywhere in")
    amended = run("amend", "union", "--effective", DAY, "--order", ORDER, "--wording", "m1.docx", "--overwrite")
    assert "is shared, so this edit reaches Rate M1 (m1), Rate M2 (m2)" in amended.err
    run("handbook", "union", "gas_supply_south", "--on", DAY, "--out", "draft.pdf")
    draft = text_of("draft.pdf")
    assert all(words in draft for words in ("15.5980", "(2.1571)", f"{ORDER} (draft)"))
    run("approve", "union", ORDER)
    run("handbook", "union", "m2", "--on", DAY, "--out", "m2.pdf")
    assert "Offered anywhere in" in text_of("m2.pdf") and "(draft)" not in text_of("m2.pdf")


def tell_customers():
    run("notice", "union", "2024-01-01", DAY, "--schedule", "M1", "--as", "pdf", "--out", "notices")
    # 2,200 m³ at 15.4022 ¢ and at 15.5980 ¢; at 3.8484 ¢ and at -2.1571 ¢
    letter = text_of("notices/m1-south-sales-en.pdf")
    for words in (
        "Gas supply $338.85 $343.16 +$4.31",
        "Gas supply price adjustment $84.66 −$47.46 −$132.12",
        "Commodity and fuel ¢/m³ 15.4022 15.5980 +0.1958",
        "the gas that you use. See “Commodity and fuel” above.",
        "The first ends on June 30, 2024, and the last on March 31, 2025.",
    ):
        assert words in letter
    assert "Fourniture du gaz. Le prix du gaz a monté." in text_of("notices/m1-south-sales-fr.pdf")
    assert "minus sign" not in text_of("notices/m1-south-bundled_t-en.pdf")  # it has no credit


def audit_the_bills():
    lines, totals = ["account,schedule,zone,service,from,to,volume,total"], []
    for account, (volume, rates_of) in enumerate([(200, DAY), (200, "2024-03-01"), (310, "2024-03-01")]):
        bill = run(
            "bill", "union", "M1", "--on", rates_of, "--volume", volume, "--service", "sales", "--format", "json"
        )
        totals.append(Decimal(bill.json["total"]))
        lines.append(f"{account},M1,south,sales,{DAY},2024-04-30,{volume},{totals[-1]}")
    Path("bills.csv").write_text("\n".join(lines))
    assert cli("audit", "union", "--bills", "bills.csv", "--out", "found.csv").status == 1
    found = rows_of("found.csv")
    assert [row["account"] for row in found] == ["1", "2"]
    assert all(row["cause"].startswith("rates of order EB-2023-0330") for row in found)
    assert Decimal(found[0]["difference"]) == totals[1] - totals[0] == Decimal("11.60")
