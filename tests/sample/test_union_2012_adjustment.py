"""Union's adjustment of January 2012, and the October 2011 figures that it is compared with."""

from collections import Counter
from datetime import date
from decimal import Decimal
from functools import cache

import pytest

from tariff_pub import bill
from tariff_pub.api.adjust import adjust
from tariff_pub.calc.worksheets.derivation import derive_rates
from tariff_pub.errors import TariffError
from tariff_pub.library.worksheets.read_inputs import read_adjustment
from tests.support import sample_library

OCTOBER, INTERIM, FINAL = "EB-2011-0297", "EB-2011-0025", "EB-2011-0382"
JANUARY = date(2012, 1, 1)


@cache
def derivation():
    library = sample_library()
    return derive_rates(*read_adjustment(library.book("union"), JANUARY), library.edition("union", INTERIM))


def cell(name):
    return derivation().shown(name).amount


def figure(order, name):
    return sample_library().edition("union", order).figures[name].value.amount


@pytest.mark.parametrize(
    ("name", "filed"),
    [
        ("prices.alberta", "3.065"),
        ("prices.alberta_change", "-0.410"),
        ("prices.landed", "5.386"),
        ("prices.landed_change", "-0.422"),
        ("prices.landed_by_volume", "20.3322"),
        ("prices.landed_in_force_by_volume", "21.9252"),
        ("differential.saving", "97169"),
        ("differential.rate", "0.902"),
        ("differential.transportation", "1.341"),
        ("balances.proposed (total)", "-431959"),
        ("recovery.amount (total)", "-1674"),
        ("delivery_costs.composite", "5.45"),
        ("delivery_costs.storage_change", "-469"),
        ("new.gas_supply_south.commodity", "12.1783"),
        ("new.gas_supply_south.commodity_adjustment", "-1.0070"),
        ("new.gas_supply_south.transportation", "5.0623"),
        ("new.m1.delivery[1]", "3.5437"),
        ("new.t1.right_utility_inventory", "1.527"),
    ],
)
def test_a_figure_comes_out_as_filed(name, filed):
    assert cell(name) == Decimal(filed)


def test_every_change_is_derived_within_rounding_or_is_an_input():
    reconciled = adjust(sample_library(), "union", JANUARY).reconciliation
    assert [each.id for each in reconciled if each.finding == "unexplained"] == []
    assert Counter(each.basis for each in reconciled) == {"derived": 161, "input": 47}


@pytest.mark.parametrize(
    ("customer", "october", "sales", "direct"),
    [
        ("m1", "815.31", "-29.92", "5.75"),
        ("m2", "16802.79", "-943.30", "57.92"),
        ("fort_frances_01", "988.70", "-25.28", "-0.68"),
        ("western_01", "1001.09", "-25.52", "-0.67"),
        ("northern_01", "1048.51", "-25.88", "-0.74"),
        ("eastern_01", "1087.17", "-26.07", "-0.65"),
        ("fort_frances_10", "24738.76", "-1655.97", "-776.56"),
        ("western_10", "25183.14", "-1664.74", "-776.59"),
        ("northern_10", "26879.60", "-1676.46", "-776.31"),
        ("eastern_10", "28291.11", "-1688.16", "-778.07"),
    ],
)
def test_a_bill_comparison_is_a_rounding_away_from_the_filed_one(customer, october, sales, direct):
    # The filing rounds each month's lines, and two of our rates can be a last digit (0.0001 ¢/m³) from its own.
    monthly_rounding = Decimal("0.03")
    last_digits = 2 * cell(f"bills.volume.{customer}") / 1_000_000
    assert cell(f"bills.old_total.{customer}") == Decimal(october)
    assert abs(cell(f"bills.change.{customer}") - Decimal(sales)) <= monthly_rounding + last_digits
    assert abs(cell(f"bills.direct_change.{customer}") - Decimal(direct)) <= monthly_rounding


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("gas_supply_south.alberta_price", "3.475", "3.065"),
        ("gas_supply_south.landed_price", "5.808", "5.386"),
        ("gas_supply_south.cost_differential", "0.953", "0.902"),
        ("gas_supply_south.total", "17.6051", "16.2336"),
        ("gas_supply_north.commodity.rate_10.western", "13.5994", "12.0283"),
        ("m1.monthly", "20.00", "21.00"),
    ],
)
def test_october_and_january_hold_the_compared_figures(name, old, new):
    assert (figure(OCTOBER, name), figure(FINAL, name)) == (Decimal(old), Decimal(new))


def test_an_october_bill_is_refused_for_want_of_delivery_rates():
    with pytest.raises(TariffError, match="not on record"):
        bill(sample_library(), "union", "m1", on="2011-10-31", volume=100, zone="south", service="sales")
