"""One small mistake at a time, and its message."""

import pytest

from tests.adjust.specimen import APRIL, FILES, adjust, library
from tests.support import cli


def broken(root, name, old, new):
    assert old in FILES[name]
    return library(root, {name: FILES[name].replace(old, new)})


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("prices.csv", "2024-05,12.00,100\n", "", "prices.csv:1: cell A1 (month): no row below is for May 2024"),
        ("prices.csv", "12.00", "", "prices.csv:3: cell B3 (price): this is blank"),
        ("prices.csv", "12.00", "twelve", "prices.csv:3: cell B3 (price):"),
        ("prices.csv", "2024-05", "2024-04", "cell A3 (month): 2024-04 is also in row 2"),
        ("prices.csv", "2024-06", "2024-03", "cell A4 (month): 2024-03 is not one of the rows needed"),
        ("prices.csv", "2024-06", "2024-13", "prices.csv:4: cell A4 (month):"),
        ("prices.csv", "price,", "price ($/GJ),", "the method takes this in ¢/m³, not $/GJ"),
        ("prices.csv", ",volume", ",gas", "no column is headed volume"),
        ("shares.csv", "40.00", "39.90", "cell B2 (share) to cell B3 (share): the total is 99.9%, but must be 100%"),
        ("shares.csv", "40.00", "39", "the total is 99%, but must be 100%"),
        ("shares.csv", "30000", "0", "shares.csv:2, cell C2 (volume), is zero"),
        ("shares.csv", "rest", "rests", "Did you mean rest?"),
        ("values.csv", "shares.balance,100\n", "", "no row below is for shares.balance"),
        ("shares-layers.csv", "2023-07-01", "2024-04-01", "cell B3 (starts): only layers that start before"),
        ("shares-layers.csv", "2023-07-01,2024-06-30", "2023-04-01,2024-03-31", "this layer is given twice"),
        ("shares-layers.csv", "nil", "", "cell E3 (rest): this is blank"),
        ("adjustment.yaml", "quarterly", "quartely", "adjustment.yaml:2: quartely is not a method"),
        ("adjustment.yaml", "A-2", "A-1", "A-1 is the order of 2024-01-01"),
    ],
)
def test_a_faulty_input(tmp_path, name, old, new, message):
    result = adjust(broken(tmp_path, APRIL + name, old, new))
    assert (result.status, result.out) == (1, "")
    assert message in result.err


def test_factors_may_miss_their_sum_by_rounding(tmp_path):
    assert adjust(broken(tmp_path, APRIL + "shares.csv", "40.00", "39.99")).status == 0


@pytest.mark.parametrize(
    ("row", "message"),
    [("rate_1.total,1", "is a formula in the edition"), ("rate_1.gaz,1", "Did you mean"), ("rate_1.gas,", "is blank")],
)
def test_a_faulty_stated_rate(tmp_path, row, message):
    error = adjust(library(tmp_path, {APRIL + "stated.csv": f"id,value\n{row}\n"})).err
    assert "stated.csv:2: cell B2 (value):" in error
    assert message in error


def test_a_missing_file_or_folder_names_the_remedy(tmp_path):
    tariffs = library(tmp_path)
    (tariffs / "gas" / APRIL / "prices.csv").unlink()
    assert "prices.csv: this input file is missing. Lay it out with --prepare" in adjust(tariffs).err
    assert "(on record: 2024-04-01)" in adjust(tariffs, day="2024-05-01").err


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("prices", "price * volume", "prise * volume", "prices.yaml:6: prise names nothing here. Did you mean price?"),
        ("prices", "price * volume", "price + volume", "prices.yaml:6: the units ¢/m³ and m³ do not combine"),
        ("prices", "price * volume", "mean * volume", "these formulas form a cycle"),
        ("prices", "price * volume", "shares.change * volume", "shares.change has no figure for 2024-04"),
        ("prices", "price * volume", "rate_1.gas * volume", "Write old.rate_1.gas or new.rate_1.gas"),
        ("prices", "price * volume", "none", "no column has a figure"),
        ("prices", "sum(cost) /", "cost /", "cost has a figure in each column"),
        ("prices", "sum(cost) / sum(volume)", '"sum(price, 1, 3)"', "Give a first and a last from 0 to 2"),
        ("prices", "sum(cost)", "sum(cost * 2)", "Give the expression a line of its own"),
        ("prices", "rate_1.gas:", "rate_1.gaz:", "prices.yaml:9: rate_1.gaz is not a charge"),
        ("prices", "rate_1.gas:", "rate_1.total:", "rate_1.total is a formula in the edition"),
        ("prices", "rate_1.gas:", "rate_1.rider:", "rate_1.rider is already set"),
        ("prices", "last: 2", "last: 2000", "months cannot run from 0 to 2000"),
        ("prices", "exact:", "exakt:", "Did you mean exact?"),
        ("prices", "  cost:", "  days:", "the name days is already in use"),
        ("shares", "formula: change}", "formula: {rate_2: change}}", "rate_2 is not a column of this line"),
        ("shares", "formula: change}", "formula: input}", "layers need a formula"),
        ("shares", "100, carry: true", "100, carry: volume", "volume is in m³, but this line is in %"),
        ("method", "prices, shares", "prices", "shares.yaml is not listed"),
        ("method", "shares", "shares, more", "more.yaml: there is no such file"),
        ("method", "format: 1", "format: 1\nrenews: {rider_x: 12}", "rider_x is not a document"),
    ],
)
def test_check_finds_a_faulty_method(tmp_path, name, old, new, message):
    tariffs = broken(tmp_path, f"methods/quarterly/{name}.yaml", old, new)
    for result in (cli("check", "--tariffs", tariffs), adjust(tariffs)):
        assert result.status == 1
        assert message in result.out + result.err
