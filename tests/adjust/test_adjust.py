import json

import pytest
from openpyxl import Workbook

from tests.adjust.specimen import APRIL, FILES, PRICES, SCHEDULE, adjust, approved, library, new_rates
from tests.support import cli

# Gas: (1100 + 1200 + 2800) / 400. The new layer: $100 x 60% / 30,000 m³ = 0.2 ¢; the layer of April 2023 has expired.
RATES = {
    "rate_1.delivery[1]": "6.0200",
    "rate_1.delivery[2]": "5.0200",
    "rate_1.gas": "12.7500",
    "rate_1.rider": "0.7000",
    "rate_1.total": "13.4500",
}
TYPED = "'rate_1.delivery[1]': 6.0200, 'rate_1.delivery[2]': 5.0200, rate_1.rider: 0.7000"


def test_rates_are_derived_and_formulas_follow(tmp_path):
    assert new_rates(library(tmp_path)) == RATES


def test_the_draft_holds_the_same_changes_as_diff_reports(tmp_path):
    tariffs = library(tmp_path)
    derived = adjust(tariffs, "--write", "--format", "json").json
    assert derived == {
        "rates": cli("diff", "gas", "A-1", "A-2", "--tariffs", tariffs, "--format", "json").json["rates"]
    }
    text = (tariffs / "gas/2024-04-01/edition.yaml").read_text(encoding="utf-8")
    assert "status: draft" in text
    assert "rate_1.total" not in text


def test_a_draft_is_changed_only_on_request_and_keeps_its_own_words(tmp_path):
    tariffs = library(tmp_path)
    adjust(tariffs, "--write")
    draft = tariffs / "gas/2024-04-01/edition.yaml"
    draft.write_text(draft.read_text(encoding="utf-8") + "reasons: [Gas costs more.]\n", encoding="utf-8")
    library(tmp_path, {APRIL + "values.csv": "id,value\nshares.balance,nil\n"})
    assert "rate_1.rider is 0.7000, but they give 0.5000" in adjust(tariffs).err
    assert "--overwrite" in adjust(tariffs, "--write").err
    assert adjust(tariffs, "--write", "--overwrite").status == 0
    text = draft.read_text(encoding="utf-8")
    assert "Gas costs more." in text
    assert "rate_1.rider: 0.5000" in text
    assert "delivery" not in text


def test_an_approved_edition_is_never_overwritten(tmp_path):
    edition = approved("rate_1.gas: 1.0000")
    tariffs = library(tmp_path, edition)
    result = adjust(tariffs, "--write", "--overwrite", "--out", tmp_path / "out")
    assert (result.status, "approved" in result.err) == (1, True)
    assert [(tariffs / "gas/2024-04-01/edition.yaml").read_text(encoding="utf-8")] == list(edition.values())
    assert not (tmp_path / "out").exists()
    assert new_rates(tariffs) == RATES


def findings(tariffs):
    return {row["id"]: row for row in adjust(tariffs, "--reconcile", "--format", "json").json["reconciliation"]}


@pytest.mark.parametrize(
    ("printed", "finding"),
    [("12.7500", "equal"), ("12.7550", "within rounding"), ("12.7450", "within rounding"), ("12.7551", "unexplained")],
)
def test_rounding_explains_no_more_than_half_a_digit_of_each_input(tmp_path, printed, finding):
    found = findings(library(tmp_path, approved(f"{TYPED}, rate_1.gas: {printed}")))
    assert [found["rate_1.gas"][key] for key in ("low", "high", "finding")] == ["12.7450", "12.7550", finding]


def test_effects_that_cancel_give_no_allowance(tmp_path):
    cancelling = PRICES.replace("rate_1.gas: mean", "rate_1.gas: mean - mean + 12")
    found = findings(library(tmp_path, {"methods/quarterly/prices.yaml": cancelling, **approved(TYPED)}))
    assert (found["rate_1.gas"]["low"], found["rate_1.gas"]["high"]) == ("12.0000", "12.0000")


def test_dropped_trailing_zeros_do_not_widen_the_range(tmp_path):
    bare = {APRIL + "prices.csv": FILES[APRIL + "prices.csv"].replace(".00", "")}
    assert findings(library(tmp_path, bare | approved(TYPED)))["rate_1.gas"]["high"] == "12.7550"


def test_stated_rates_are_inputs_and_other_changes_are_reported(tmp_path):
    edition = approved(f"{TYPED}, rate_1.gas: 12.0000, rate_1.carbon: 0.0200")
    found = findings(library(tmp_path, edition | {APRIL + "stated.csv": "id,value\nrate_1.gas,12\n"}))
    assert [found["rate_1.gas"][key] for key in ("basis", "derived", "finding")] == ["input", "12.0000", "equal"]
    assert found["rate_1.total"]["basis"] == "derived"
    assert (found["rate_1.carbon"]["basis"], found["rate_1.carbon"]["finding"]) == ("not set", "unexplained")


def test_a_line_may_be_given_only_within_rounding(tmp_path):
    method = {"methods/quarterly/prices.yaml": PRICES.replace("single: true,", "single: true, may_be_given: true,")}
    values = APRIL + "values.csv"
    assert new_rates(library(tmp_path, method)) == RATES
    tariffs = library(tmp_path, method | {values: FILES[values] + "prices.mean,12.7531\n"})
    assert new_rates(tariffs)["rate_1.gas"] == "12.7531"
    tariffs = library(tmp_path, method | {values: FILES[values] + "prices.mean,12.7631\n"})
    assert "values.csv:3: cell B3 (value): this is 12.7631 ¢/m³, but sum(cost)" in adjust(tariffs).err


def test_explain_reaches_the_cells_of_the_input_files(tmp_path):
    tariffs = library(tmp_path)
    steps = adjust(tariffs, "--explain", "rate_1.total", "--format", "json").json["steps"]
    by_id = {step["id"]: step for step in steps}
    assert (steps[0]["value"], steps[0]["formula"]) == ("13.4500", "gas + rider")
    assert by_id["prices.price.2024-05"]["cell"] == "cell B3 (price)"
    assert by_id["prices.price.2024-05"]["source"].endswith("prices.csv:3")
    assert all(used in by_id for step in steps for used in step["uses"])
    assert not any("2023-04-01" in name for name in by_id)
    assert "from cell B2 (value)" in adjust(tariffs, "--explain", "rate_1.delivery").out
    assert "Did you mean rate_1.gas?" in adjust(tariffs, "--explain", "rate_1.gaz").err
    assert "nothing to trace" in adjust(tariffs, "--explain", "rate_1.carbon").err


@pytest.mark.parametrize(
    "text",
    [
        "\ufeffMonth;Price (¢/m³);Volume\r\nApr-24;11,00;100\r\n24-May;12,00;100\r\nJune 2024;14,00;200\r\n",
        "Forecast\n\nvolume,month,price,source\n200,2024-06-01,14,desk\n100,4/2024,11,desk\n100,2024-05-31,12,desk\n",
    ],
)
def test_inputs_read_alike_however_they_were_saved(tmp_path, text):
    assert new_rates(library(tmp_path, {APRIL + "prices.csv": text})) == RATES


def test_inputs_may_be_workbooks(tmp_path):
    tariffs = library(tmp_path)
    book = Workbook()
    for row in [("id", "share (%)", "volume"), ("Homes", 0.6, 30000), ("Other classes", 0.4, 10000)]:
        book.active.append(row)
    book.active["B2"].number_format = book.active["B3"].number_format = "0.00%"
    book.save(tariffs / "gas" / APRIL / "shares.xlsx")
    assert "shares.xlsx holds the same table" in adjust(tariffs).err
    (tariffs / "gas" / APRIL / "shares.csv").unlink()
    assert new_rates(tariffs) == RATES


def test_a_renewed_rider_gets_new_dates(tmp_path):
    method = FILES["methods/quarterly/method.yaml"] + "renews: {rate_1: 12}\n"
    schedule = SCHEDULE + "expires: 2024-12-31\n"
    tariffs = library(tmp_path, {"methods/quarterly/method.yaml": method, "2024-01-01/schedules/rate_1.yaml": schedule})
    adjust(tariffs, "--write")
    assert "rate_1.expires: 2025-03-31" in (tariffs / "gas/2024-04-01/edition.yaml").read_text(encoding="utf-8")


def test_a_layer_that_ends_within_the_quarter_is_flagged(tmp_path):
    layers = FILES[APRIL + "shares-layers.csv"].replace("2024-06-30", "2024-04-30")
    result = adjust(library(tmp_path, {APRIL + "shares-layers.csv": layers}), "--format", "json")
    assert "expires on 2024-04-30, before the next adjustment" in result.err
    assert json.loads(result.out)["rates"][3]["new"] == "0.7000"


def test_prepare_carries_forward_and_leaves_existing_files_alone(tmp_path):
    tariffs = library(tmp_path, {"adjustments/2024-07-01/prices.csv": "mine"})
    assert adjust(tariffs, "--prepare", day="2024-07-01").status == 0
    files = {path.name: path.read_text("utf-8-sig").split("\n") for path in tariffs.glob("gas/*/2024-07-01/*")}
    assert files["prices.csv"] == ["mine"]
    assert files["shares.csv"][:2] == ["id,label,share (%),volume (m³)", "rate_1,Homes,60.00,30000"]
    assert files["values.csv"][1] == "shares.balance,Balance,$,"
    assert files["shares-layers.csv"][1:] == [
        "rider,2023-07-01,2024-06-30,0.5000,nil",
        "rider,2024-04-01,2025-03-31,0.2000,0.4000",
        "",
    ]
    assert "Nothing was written" in adjust(tariffs, "--prepare", day="2024-07-01").err
    assert cli("check", "--tariffs", tariffs).status == 0
    assert "order is blank" in adjust(tariffs, day="2024-07-01").err


def test_prepare_refuses_to_skip_a_quarter(tmp_path):
    tariffs = library(tmp_path)
    assert "no adjustment 3 months before 2024-10-01" in adjust(tariffs, "--prepare", day="2024-10-01").err
    assert not (tariffs / "gas/adjustments/2024-10-01").exists()


@pytest.mark.parametrize("options", [["--prepare", "--write"], ["--overwrite"], ["--reconcile"]])
def test_a_wrong_call(tmp_path, options):
    assert adjust(library(tmp_path), *options).status == 2
