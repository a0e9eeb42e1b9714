"""Contract carriage and unbundled service, worked from the printed rates at their boundaries."""

import shutil
from decimal import Decimal

import pytest

from tariff_pub import bill, compare_schedules
from tariff_pub.errors import TariffError
from tariff_pub.library.library import Library
from tests.sample.union_billing import JANUARY, JULY, OLD, cents, charges, dollars, january_days, priced, reported
from tests.support import SAMPLE, sample_library


def test_fuel_is_paid_in_money_or_in_kind():
    customer = {"contract_demand": 30000, "injected": 10000}
    in_money, in_kind = charges("t1", 1000000, **customer), charges("t1", 1000000, fuel="customer", **customer)
    assert (in_money["t1.commodity"], in_money["t1.injection"]) == (2237, 300)
    assert (in_kind["t1.commodity"], in_kind["t1.injection"]) == (1683, 120)
    assert reported("t1", 1000000, **customer) == {}
    fuel = {"t1.fuel_ratio": 3580, "t1.storage_fuel": Decimal("44.5")}
    assert reported("t1", 1000000, fuel="customer", **customer) == fuel
    assert "t1.fuel_ratio" not in reported("t1", 1000000, fuel="customer", dedicated_facilities=True, **customer)


@pytest.mark.parametrize(("own_inventory", "rate"), [(False, "1.776"), (True, "1.473")])
def test_storage_space_and_deliverability(own_inventory, rate):
    found = priced(
        "t1", contract_demand=0, storage_space=50000, deliverability=600, own_inventory=own_inventory, points=2
    )
    assert found.total == dollars(2, "2156.61", 50000, "0.012", 600, rate)


def test_a_negative_storage_balance_is_penalized_and_sold():
    found = charges("t1", contract_demand=0, storage_deficit=100, unauthorized_space_overrun=10, spot_price=5)
    assert (found["t1.space_unauthorized"], found["t1.deficit_gas"]) == (660, 500)


FORECAST = {"forecast_winter_use": 200000, "forecast_annual_use": 365000}
HISTORY = {
    "last_winter_use": 191000,
    "last_annual_use": 365000,
    "earlier_winter_use": 171000,
    "earlier_annual_use": 365000,
}


def test_aggregate_excess_weighs_history_and_forecast():
    assert reported("t1", contract_demand=50000, **FORECAST)["aggregate_excess"] == 49000  # 200,000 − 151 × 1,000
    weighted = reported("t1", contract_demand=50000, **FORECAST, **HISTORY)["aggregate_excess"]
    assert weighted == 40000 / 4 + 20000 / 4 + 49000 / 2


@pytest.mark.parametrize(("dcq", "deliverability"), [(1000, 2917), (2000, 2000)])
def test_entitlements_from_the_daily_contract_quantity(dcq, deliverability):
    found = reported("t1", contract_demand=100000, obligated_dcq=dcq)  # 100,000 m³ is 3,917 GJ
    assert (found["space_entitlement"], found["deliverability_entitlement"]) == (15 * dcq, deliverability)


def test_storage_beyond_the_better_method_draws_a_warning():
    customer = {"contract_demand": 50000, "obligated_dcq": 1000, **FORECAST}
    assert priced("t1", storage_space=49000, **customer).warnings == ()
    assert "at most 49,000 GJ" in priced("t1", storage_space=49001, **customer).warnings[0]


def test_t2_entitlements_for_generators_and_non_obligated_supply():
    generator = {"contract_demand": 1200001, "peak_hourly_use": 2000}
    found = reported("t2", **generator)
    assert (found["space_entitlement"], found["generator_deliverability"]) == (192000, 48000)
    assert found["deliverability_entitlement"] == 2304
    assert reported("t2", deliverability=2000, **generator)["space_entitlement"] == 20000
    assert reported("t2", contract_demand=1200000, peak_hourly_use=2000) == {}
    assert reported("t2", contract_demand=1000000, non_obligated=True) == {
        "space_entitlement": 9 * 39170,
        "variance_space": 39170,
        "deliverability_entitlement": Decimal("4230.36"),
    }


def test_t2_gas_above_the_billing_demand_is_authorized_overrun(tmp_path):
    daily = january_days(tmp_path, "volume", [1000000, 1100000], 500000)
    found = charges("t2", daily=daily, contract_demand=1300000, billing_demand=1000000)
    assert found["t2.demand"] == cents(140870, "33.1606", 859130, "18.4774")
    assert found["t2.overrun_authorized"] == 1180
    assert "t2.overrun_unauthorized" not in found


@pytest.mark.parametrize(("schedule", "on"), [("t2", JANUARY), ("t2", JULY), ("t1", OLD), ("u7", OLD)])
@pytest.mark.parametrize("option", ["billing_demand", "m12_volume"])
def test_options_for_very_large_customers_warn_a_smaller_one(schedule, on, option):
    def warned(demand):
        found = priced(schedule, 5000000, on, contract_demand=demand, **{option: 1000000})
        return any(option in warning for warning in found.warnings)

    assert warned(1200000)
    assert not warned(1200001)


def test_the_july_extract_bills_without_its_riders_and_says_so():
    found = priced("t2", 5000000, JULY, contract_demand=200000)
    assert found.total == Decimal("6988.28") + cents(140870, "33.2496", 59130, "18.6030") + 2015
    assert [each.value for each in found.quantities] == [18200]
    # Rider K's dollar is within the monthly charge, so the bill does not lack it.
    assert [warning[:7] for warning in found.warnings] == [f"Rider {letter}" for letter in "ADEGJO"]


def test_unbundled_storage_overrun_is_dear_in_winter_and_never_guessed():
    assert priced("u2", on="2024-03-31", unauthorized_storage_overrun=10).total == 600
    with pytest.raises(TariffError, match="not on record"):
        priced("u2", on="2023-11-30", unauthorized_storage_overrun=10)


def test_unbundled_storage_overrun_changes_price_in_mid_april(tmp_path):
    shutil.copytree(SAMPLE / "union", tmp_path / "union")
    path = tmp_path / "union" / "2024-01-01" / "edition.yaml"
    path.write_text(path.read_text("utf-8").replace("until: 2024-03-31", "until: 2024-05-31"), "utf-8")
    library, overrun = Library(tmp_path), {"unauthorized_storage_overrun": 10}
    april = bill(library, "union", "u2", on="2024-04-30", settings=overrun | {"early_april_overrun": 4})
    assert april.total == 4 * 60 + 6 * 6
    assert bill(library, "union", "u2", on="2024-05-31", settings=overrun).total == 10 * 6


def test_nomination_variances_are_free_within_the_tolerance(tmp_path):
    # In January the South allows the greater of 8% and 302 GJ.
    days = ["0,1000,1302", "0,1000,1312", "0,10000,9100"]
    daily = january_days(tmp_path, "volume,nomination,energy", days, "0,1000,1000", 2012)
    found = charges("u7", on=OLD, daily=daily, contract_demand=1000, balancing_fee=2)
    assert found["nomination_variances.variance"] == 10 + 100


@pytest.mark.parametrize(
    ("schedule", "on", "customer", "ratio"),
    [
        ("t1", JANUARY, {}, "0.358"),
        ("t2", JANUARY, {}, "0.309"),
        ("t2", JULY, {}, "0.364"),
        ("t3", JANUARY, {"wholesaler": "aylmer"}, "0.419"),
    ],
)
def test_fuel_is_due_on_authorized_overrun_but_not_on_unauthorized(schedule, on, customer, ratio):
    overrun = {"authorized_overrun_volume": 20000, "unauthorized_overrun_volume": 5000}
    found = reported(schedule, 105000, on, contract_demand=140870, fuel="customer", **overrun, **customer)
    assert found[f"{schedule}.fuel_ratio"] == 1000 * Decimal(ratio)


@pytest.mark.parametrize(("schedule", "on", "fuel"), [("t1", JANUARY, 358), ("t2", JANUARY, 309), ("t2", JULY, 364)])
def test_no_fuel_is_due_on_gas_taken_during_an_interruption(schedule, on, fuel):
    taken = {"interruptible_volume": 101000, "noncompliance_volume": 1000, "interruptible_price": 1}
    found = reported(schedule, 0, on, contract_demand=140870, fuel="customer", **taken)
    assert found[f"{schedule}.fuel_ratio"] == fuel


@pytest.mark.parametrize(("december", "qualifies"), [(140000, True), (139999, False)])
def test_t1_counts_interruptible_gas_toward_its_yearly_minimum(december, qualifies):
    editions = sample_library(), "union", JANUARY, JANUARY
    contract = {"contract_demand": 10000, "interruptible_volume": 50000, "interruptible_price": 2}
    firm = [160000] * 11 + [december]  # 1,900,000 m³, beside 600,000 interruptible
    options = compare_schedules(*editions, firm, zone="south", service="t_service", settings=contract)
    assert any(each.schedule == "t1" and each.new is not None for each in options) == qualifies


@pytest.mark.parametrize("on", [JANUARY, JULY])
def test_a_generators_space_counts_deliverability_at_market_prices(on):
    generator = {"contract_demand": 1200001, "peak_hourly_use": 2000, "storage_space": 100000}

    def over_a_limit(deliverability, market):
        found = priced("t2", 0, on, deliverability=deliverability, market_deliverability=market, **generator)
        return any("at most" in warning for warning in found.warnings)

    assert not over_a_limit(1200, 8800)  # 1.2% of the space at these rates, and a tenth of it in all
    assert over_a_limit(1200, 8799)
    assert over_a_limit(1201, 8799)
