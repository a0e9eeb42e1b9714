"""Bill comparisons with charges left out are those of a tariff that lacks them."""

from fractions import Fraction

import openpyxl
import pytest

from tariff_pub import TariffError
from tariff_pub.calc.comparisons import billed_year
from tests.filings.small import CUSTOMERS
from tests.support import BOOK, cli, library_of

CHARGES = {
    "monthly": "{label: Monthly, unit: $/month, line: customer, rate: 10.00}",
    "delivery": "{label: Delivery, unit: ¢/m³, line: delivery, rate: 5.0000}",
    "gas": "{label: Gas, unit: ¢/m³, line: gas, rate: 20.0000}",
    "fee": "{label: Fee, unit: '%', line: other, rate: 10, of: all}",
}
MINIMUM = {"least": "{label: Minimum, unit: $/month, line: adjustment, rate: 12.00, minimum_of: [customer, delivery]}"}


def small(folder, charges, files=None, head=""):
    schedule = f'code: "1"\ntitle: Homes\n{head}charges:\n' + "".join(f"  {k}: {v}\n" for k, v in charges.items())
    own = {"book.yaml": BOOK + CUSTOMERS, "2024-01-01/schedules/rate_1.yaml": schedule}
    return library_of(folder, own | (files or {}))


def sums(library, *without):
    edition = library.edition("gas", "A-1")
    return billed_year(edition, edition.book.customers[0], without).sums


def test_a_percentage_is_of_what_remains(tmp_path):
    library = small(tmp_path, CHARGES)
    assert sums(library)["other"] == 42
    assert sums(library, "gas") == {"customer": 120, "delivery": 60, "other": 18}
    assert sums(library, "rate_1.delivery")["other"] == 36
    assert sums(library)["other"] == 42


def test_the_t_service_total_has_no_fee_on_the_commodity(tmp_path):
    tariffs, out = small(tmp_path, CHARGES).root, tmp_path / "bills.xlsx"
    assert cli("impact", "gas", "A-1", "A-1", "--out", out, "--tariffs", tariffs).status == 0
    rows = list(openpyxl.load_workbook(out).worksheets[0].values)
    totals = {row[1]: row[3] for row in rows}
    assert (totals["Total, T-service"], totals["Total, sales service"]) == (198, 462)
    assert any("not the sum of its lines" in str(row[0]) for row in rows)


def test_a_minimum_makes_up_for_what_is_left_out(tmp_path):
    library = small(tmp_path, CHARGES | MINIMUM)
    assert "adjustment" not in sums(library)
    assert sums(library, "delivery") == {"customer": 120, "adjustment": 24, "gas": 240, "other": Fraction("38.4")}


@pytest.mark.parametrize("name", ["monthly", "gas", "fee", "least"])
def test_it_equals_the_tariff_without_the_charge(tmp_path, name):
    whole = CHARGES | MINIMUM
    fewer = {key: each for key, each in whole.items() if key != name}
    assert sums(small(tmp_path / "a", whole), f"rate_1.{name}") == sums(small(tmp_path / "b", fewer))


def test_a_percentage_of_what_is_not_on_record_is_not_on_record(tmp_path):
    rider = "code: A\ntitle: Credit\ncharges:\n  credit: {label: Credit, unit: ¢/m³, line: adjustment, rate: unknown}\n"
    library = small(tmp_path, CHARGES, {"2024-01-01/riders/rider_a.yaml": rider}, "riders: [rider_a]\n")
    assert sums(library) == {"customer": 120, "delivery": 60, "gas": 240, "adjustment": None, "other": None}
    assert sums(library, "rider_a")["other"] == 42


def test_what_is_left_out_need_have_no_price(tmp_path):
    charges = {"monthly": CHARGES["monthly"], "gas": CHARGES["gas"].replace("20.0000", "unknown")}
    assert sums(small(tmp_path, charges), "gas") == {"customer": 120}


def test_a_name_of_both_a_line_and_a_rider_is_refused_if_they_differ(tmp_path):
    rider = "code: A\ntitle: Supply\ncharges:\n  credit: {label: Credit, unit: ¢/m³, line: adjustment, rate: -1.0000}\n"
    library = small(tmp_path, CHARGES, {"2024-01-01/riders/gas.yaml": rider}, "riders: [gas]\n")
    with pytest.raises(TariffError, match=r"both a bill line and Rider A.*rate_1\.gas, gas\.credit"):
        sums(library, "gas")


def test_each_sheet_of_a_workbook_says_what_is_left_out(tmp_path):
    tariffs, out = small(tmp_path, CHARGES).root, tmp_path / "bills.xlsx"
    assert cli("impact", "gas", "A-1", "A-1", "--without", "gas", "--out", out, "--tariffs", tariffs).status == 0
    assert "Left out: Gas supply." in [row[0] for row in openpyxl.load_workbook(out).worksheets[0].values]
