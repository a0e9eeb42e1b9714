"""The made-up US book, on bills worked out apart from the program."""

import tariff_pub
from tests.support import sample_library


def amounts(schedule, **options):
    bill = tariff_pub.bill(sample_library(), "prairie", schedule, **options)
    return [str(each.amount) for each in (*bill.lines, *bill.taxes)], str(bill.total_with_tax), bill.warnings


def test_a_low_income_home_in_a_town():
    # 100 ccf is 103.5 therms, billed as 104. The allowance is 65.1, so delivery is 25.006 + 20.607.
    settings = {"town": "Cedar Hollow", "low_income": True}
    found = amounts("R", on="2025-01-15", zone="plains", volume=100, settings=settings)
    assert found == (["12.50", "45.61", "57.83", "2.24", "-23.19", "0.15", "1.49", "0.42", "4.35"], "101.40", ())


def test_a_shop_for_half_a_month():
    # 207 therms: half of 25.90, then 148.5 at 43.075 ¢ and 57 at 33.185 ¢
    found = amounts("G", period=("2025-11-01", "2025-11-15"), zone="hills", volume=200, settings={"tax_exempt": True})
    assert found == (["95.84", "122.26", "0.38", "0.83"], "219.31", ())


def test_transportation_by_path():
    settings = {"receipt": "west", "destination": "hills", "contract_volume": 900}
    found = amounts("T", on="2025-09-15", volume=1000, settings=settings)
    assert found == (["360.00", "644.00", "4.02", "47.88"], "1055.90", ())
