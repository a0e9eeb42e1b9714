"""Rates 01, 10, M1 and M2, worked from the printed rates at their boundaries."""

from decimal import Decimal

import pytest

from tariff_pub import compare_schedules
from tests.sample.union_billing import JANUARY, OLD, cents, charges, priced
from tests.support import sample_library


@pytest.mark.parametrize(
    ("volume", "expected"),
    [
        (100, cents(100, "6.4817")),
        (250, cents(100, "6.4817", 150, "6.1693")),
        (251, cents(100, "6.4817", 150, "6.1693", 1, "5.3628")),
    ],
)
def test_volume_blocks(volume, expected):
    assert charges("m1", volume, service="sales")["m1.delivery"] == expected


def test_no_gas_leaves_the_monthly_charge():
    assert priced("rate_10", 0, zone="north_west", service="sales").total == Decimal("77.58")


def test_first_month_is_prorated():
    assert charges("m1", service="sales", service_days=10)["m1.monthly"] == Decimal("7.74")  # 23.98 × 10 / 31
    found = charges("m9", service="sales", contract_demand=31000, service_days=10)
    assert found["m9.demand"] == cents(10000, "27.2284")


def test_each_northern_service_pays_its_own_part_of_gas_supply():
    def supply(service):
        found = charges("rate_01", 100, zone="north_east", service=service)
        return {name.partition(".")[2] for name in found if name.startswith("gas_supply_north")}

    carried = {"storage", "transportation", "transportation_adjustment"}
    assert supply("sales") == carried | {"commodity", "commodity_adjustment"}
    assert supply("bundled_t") == carried
    assert supply("t_service") == set()


def test_exemption_drops_federal_carbon_but_not_facility_carbon():
    found = charges("m2", 10000, service="sales", federal_carbon=False)
    assert "carbon.federal" not in found
    assert found["carbon.facility"] == Decimal("1.57")


def test_optional_charges_are_billed_only_when_asked_for():
    plain = priced("m1", 100, service="sales").total
    for name, extra in {"expansion_area": "23", "temporary_connection": "23", "rng": "2", "unbundled": "-0.90"}.items():
        assert priced("m1", 100, service="sales", **{name: True}).total == plain + Decimal(extra)
    assert priced("m1", 100, service="sales", arrears=200).total == plain + 3


def test_gas_that_a_direct_purchase_customer_failed_to_deliver():
    found = charges("m1", 300, service="bundled_t", unauthorized_overrun_volume=200)
    assert found["m1.delivery"] == cents(100, "6.4817")
    assert found["m1.storage"] == cents(100, "0.9025")
    assert found["m1.overrun"] == cents(200, "7.3842")
    assert found["m1.overrun_gas"] == cents(200, "19.2506", 200, 7)
    assert found["carbon.federal"] == cents(300, "12.39")


def test_2012_general_service_adds_up():
    # 21.00 + delivery 14.35 + storage 4.38 + gas 54.80 − adjustment 4.53 + transportation 22.78
    assert priced("m1", 450, OLD, service="sales").total == Decimal("112.78")
    assert priced("m1", 450, OLD, service="sales", extra_meters=2).total == Decimal("142.78")


@pytest.mark.parametrize(("december", "schedule"), [(6000, "m1"), (6001, "m2")])
def test_general_service_splits_at_50000_a_year(december, schedule):
    editions = sample_library(), "union", JANUARY, JANUARY
    options = compare_schedules(*editions, [4000] * 11 + [december], zone="south", service="sales")
    assert [each.schedule for each in options if each.new is not None] == [schedule]
