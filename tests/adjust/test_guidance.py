"""What the library fills in, warns of and explains, so that a slip in the inputs is seen."""

import pytest

from tests.adjust.specimen import APRIL, FILES, PRICES, SCHEDULE, SHARES, adjust, approved, library, new_rates
from tests.support import cli, edit

JULY, NEXT = "2024-07-01", "adjustments/2024-07-01/"
PAST = """
title: Past
months: {first: -6, last: -1, estimated: 3}
lines:
  price: {label: Price, unit: ¢/m³, places: 4, carry: prices.mean}
  rate: {label: Rate, unit: ¢/m³, places: 4, carry: old.rate_1.gas}
  variance: {label: Variance, unit: $, change: true}
"""
MONTHS = ("2023-10", "2023-11", "2023-12", "2024-01", "2024-02", "2024-03")
WITH_PAST = {
    "methods/quarterly/method.yaml": FILES["methods/quarterly/method.yaml"].replace("shares]", "shares, past]"),
    "methods/quarterly/past.yaml": PAST,
    APRIL + "past.csv": "month,price,rate,variance\n" + "".join(f"{month},9.5000,10,20\n" for month in MONTHS),
}


@pytest.fixture
def july(tmp_path):
    tariffs = library(tmp_path, WITH_PAST)
    adjust(tariffs, "--write")
    adjust(tariffs, "--prepare", day=JULY)
    for name in ("prices.csv", "past.csv", "values.csv"):
        edit(tariffs, NEXT + name, ",\n", ",same\n")
    edit(tariffs, NEXT + "prices.csv", ",,", ",13,")
    edit(tariffs, NEXT + "adjustment.yaml", "order:", "order: A-3")
    return tariffs


def test_past_prices_come_from_the_library_and_same_keeps_a_figure(july):
    rows = (july / "gas" / NEXT / "past.csv").read_text("utf-8-sig").splitlines()
    assert rows[3:5] == ["2024-03,9.5000,10.0000,same", "2024-04,12.7500,12.7500,same"]
    assert new_rates(july, JULY)["rate_1.rider"] == "0.4000"
    assert "warning" not in adjust(july, day=JULY).err


@pytest.mark.parametrize(
    ("name", "old", "new", "warning"),
    [
        ("past.csv", "2024-05,12.7500", "2024-05,12.5000", "the adjustment of 2024-04-01 gives 12.7500 ¢/m³"),
        (
            "past.csv",
            "12.7500,same",
            "10.0000,same",
            "order A-2 gives 12.7500 ¢/m³. Use that, or correct it there. The same goes for 2 more",
        ),
        (
            "prices.csv",
            "2024-08,13",
            "2024-08,130",
            "is 130 ¢/m³, far from the last adjustment's 14.00 ¢/m³ for 2024-06",
        ),
        ("values.csv", "same", "-100", "far from the last adjustment's $100"),
        ("shares.csv", "30000", "3000", "shares.csv:2: cell D2 (volume (m³)): shares.volume.rate_1 is"),
        ("past.csv", "same", "2000", "past.variance.2024-01 is $2,000, far from"),
        ("past.csv", "same", "-90", None),
        ("stated.csv", "value\n", "value\nrate_1.carbon,,0.1000\n", "far from the 0.0100 ¢/m³ in force"),
        ("shares-layers.csv", "0.2000", "0.0200", "at 0.2000, not 0.0200"),
        ("shares-layers.csv", "rider,2024-04-01,2025-03-31,0.2000,0.4000", "", "which these inputs lack"),
    ],
)
def test_an_input_is_held_against_the_last_quarter(july, name, old, new, warning):
    edit(july, NEXT + name, old, new)
    result = adjust(july, day=JULY)
    assert (result.status, result.err.count("warning")) == (0, int(bool(warning))), result.err
    assert (warning or "") in result.err


def test_a_skipped_draft_is_noticed(july):
    (july / "gas/2024-04-01/edition.yaml").unlink()
    (july / "gas/2024-04-01").rmdir()
    assert "the adjustment of 2024-04-01 has no edition" in adjust(july, day=JULY).err


def test_blanks_are_reported_by_range_with_the_total_to_reach(tmp_path):
    blank = {
        APRIL + "prices.csv": "month,price,volume\n2024-04,,\n2024-05,,\n2024-06,1,\n",
        APRIL + "shares.csv": FILES[APRIL + "shares.csv"].replace("40.00", ""),
    }
    first, _, total = adjust(library(tmp_path, blank)).err.splitlines()
    assert "prices.csv:2: 5 cells are blank: B2:C3, C4." in first
    assert total == "shares.share must total 100%. That leaves 40% for its blank cells."


def test_a_failed_sum_names_the_typed_sum_and_blocks_no_trace(tmp_path):
    line = "  part: {label: Part, unit: $, sums_to: =balance, formula: {rate_1: balance / 4, rest: input}}\n"
    files = {
        "methods/quarterly/shares.yaml": SHARES.replace("rates:", line + "rates:"),
        APRIL + "shares.csv": "id,share,volume,part\nrate_1,60.00,30000,\nrest,40.00,10000,60\n",
    }
    tariffs = library(tmp_path, files)
    assert "the total is 85 $, but must be 100 $" in adjust(tariffs).err
    assert "The typed ones come to 60 $, and must come to 75 $." in adjust(tariffs).err
    traced = adjust(tariffs, "--explain", "rate_1.gas")
    assert (traced.status, "= 12.7500" in traced.out, "warning" in traced.err) == (0, True, True)
    assert "shares.part (expected) = 100" in adjust(tariffs, "--explain", "shares.part").out


def test_a_trace_is_short_unless_more_is_asked_for(tmp_path):
    tariffs = library(tmp_path)
    whole = len(adjust(tariffs, "--explain", "rate_1.total", "--format", "json").json["steps"])
    lengths = [
        adjust(tariffs, "--explain", "rate_1.total", *more).out.count("\n") // 2
        for more in ([], ["--depth", "1"], ["--depth", "all"])
    ]
    assert lengths[1:] == [3, whole]
    assert 3 < lengths[0] <= 16 < whole
    assert f"of {whole} steps" in adjust(tariffs, "--explain", "rate_1.total").err
    assert adjust(tariffs, "--explain", "new.rate_1.gas").status == 0
    assert adjust(tariffs, "--explain", "rate_1.gas", "--depth", "deep").status == 2


@pytest.mark.parametrize(("places", "weak"), [(2, False), (1, True), (0, True)])
def test_a_wide_range_is_weak_evidence(tmp_path, places, weak):
    files = {
        "methods/quarterly/prices.yaml": PRICES.replace("places: 2", f"places: {places}"),
        APRIL + "prices.csv": FILES[APRIL + "prices.csv"].replace(".00", ""),
    }
    tariffs = library(tmp_path, files | approved("rate_1.gas: 12.7510"))
    rows = {row["id"]: row for row in adjust(tariffs, "--reconcile", "--format", "json").json["reconciliation"]}
    assert (rows["rate_1.gas"]["finding"], rows["rate_1.gas"]["weak"]) == ("within rounding", weak)
    assert ("(weak)" in adjust(tariffs, "--reconcile").out) == weak


@pytest.mark.parametrize(("key", "warned"), [("", True), (", change: true", False)])
def test_a_figure_that_is_itself_a_change_may_flip_its_sign(tmp_path, key, warned):
    schedule = SCHEDULE.replace("rate: 0.0100", f"rate: 0.0100{key}")
    stated = {APRIL + "stated.csv": "id,value\nrate_1.carbon,-0.2000\n"}
    tariffs = library(tmp_path, stated | {"2024-01-01/schedules/rate_1.yaml": schedule})
    adjust(tariffs, "--write")
    assert cli("check", "--strict", "--tariffs", tariffs).status == int(warned)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("shares-layers.csv", "line,starts,expires,rate_1 ({}),rest\nrider,2023-07-01,2024-06-30,0.5,nil\n", "cell D1"),
        ("stated.csv", "id,value ({})\nrate_1.carbon,0.02\n", "says $/m³, but rate_1.carbon is in ¢/m³"),
        ("stated.csv", "id,unit,value\nrate_1.carbon,{},0.02\n", "says $/m³, but rate_1.carbon is in ¢/m³"),
    ],
)
def test_a_unit_in_a_heading_must_be_the_figures_own(tmp_path, name, text, message):
    assert adjust(library(tmp_path, {APRIL + name: text.format("¢/m³")})).status == 0
    result = adjust(library(tmp_path, {APRIL + name: text.format("$/m³")}))
    assert (result.status, message in result.err) == (1, True)
