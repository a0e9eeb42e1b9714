"""What people add to their files, through the commands that read them."""

import pytest

from tariff_pub.errors import TariffError
from tariff_pub.library.yaml.reader import parse_yaml
from tests.adjust import specimen
from tests.support import cli


def amend(folder, sheet):
    (folder / "new.csv").write_text(sheet, encoding="utf-8")
    options = ("--effective", "2024-02-01", "--order", "B", "--rates", folder / "new.csv")
    return cli("amend", "gas", *options, "--tariffs", specimen.library(folder))


def test_rows_of_totals_change_no_adjustment(tmp_path):
    totals = {"prices.csv": "Total,,400", "shares.csv": "TOTALS:,100,40000", "shares-layers.csv": "Total,,,1.5,1"}
    summed = {specimen.APRIL + name: f"{specimen.FILES[specimen.APRIL + name]}{row}" for name, row in totals.items()}
    plain = specimen.new_rates(specimen.library(tmp_path / "plain"))
    assert specimen.new_rates(specimen.library(tmp_path / "summed", summed)) == plain


def test_a_sheet_with_no_header_may_start_with_a_word(tmp_path):
    assert "with 2 changes." in amend(tmp_path, "rate_1.carbon,nil\nrate_1.gas,11").err


def test_a_row_of_totals_is_no_rate(tmp_path):
    assert "with 1 change." in amend(tmp_path, "id,rate\nrate_1.gas,11\nTotal,11").err


@pytest.mark.parametrize(
    ("remark", "fits"),
    [("m3", True), ("in m³", True), ("forecast", True), ("in GJ", False), ("000s", False), ("thousand m³", False)],
)
def test_a_heading_in_another_unit_is_refused(tmp_path, remark, fits):
    name = f"{specimen.APRIL}prices.csv"
    tariffs = specimen.library(tmp_path, {name: specimen.FILES[name].replace("volume", f"Volume ({remark})")})
    days = "".join(f"2024-01-{day:02},10\n" for day in range(1, 32))
    (tmp_path / "daily.csv").write_text(f"Date,Volume ({remark})\n{days}Total,310", encoding="utf-8")
    bill = cli("bill", "gas", "1", "--on", "2024-01-01", "--daily", tmp_path / "daily.csv", "--tariffs", tariffs)
    for result in (specimen.adjust(tariffs), bill):
        assert (result.status, "Convert the figures" in result.err) == (int(not fits), not fits)


def test_rates_headed_in_dollars_are_not_read_as_cents(tmp_path):
    assert "this is in $/m³, but" in amend(tmp_path, "id,Rate (in $/m3)\nrate_1.gas,0.11").err


def test_one_stray_decimal_comma_is_one_fault(tmp_path):
    sheet = "id;rate\nrate_1.gas;11.25\nrate_1.rider;1.125\nrate_1.delivery[1];6.125\nrate_1.carbon;0,02\n"
    (fault,) = amend(tmp_path, f"{sheet}rate_1.delivery[2];5.25").err.splitlines()
    assert "new.csv:5: '0,02' marks its decimals with a comma" in fault


@pytest.mark.parametrize("line", ["title:\xa0Homes", "\xa0\xa0title: Homes", "a: {rate:\xa01}"])
def test_a_pasted_no_break_space_is_named(line):
    with pytest.raises(TariffError, match=r"f\.yaml:2: this line has a no-break space"):
        parse_yaml(f"code: A\n{line}\nname: B\n", "f.yaml")
