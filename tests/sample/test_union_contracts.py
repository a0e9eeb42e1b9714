"""Rates 20 to 100, M4 to M9 and R1, worked from the printed rates at their boundaries."""

from decimal import Decimal

import pytest

from tariff_pub.errors import TariffError
from tests.sample.union_billing import JANUARY, OLD, cents, charges, dollars, january_days, priced


def test_rate_20_adds_up():
    found = priced("rate_20", 1500000, zone="north_west", service="sales", contract_demand=80000, federal_carbon=False)
    # 1,091.76 + demand 26,403.99 + delivery 9,932.09 + carbon 235.50 + gas 166,635.00 + transportation 49,817.43
    assert found.total == Decimal("254115.77")


@pytest.mark.parametrize(
    ("schedule", "on", "capped", "rate"),
    [
        ("rate_20", JANUARY, 1240000, "1.9068"),  # 100,000 × 31 × 0.4
        ("rate_20", "2024-02-29", 1160000, "1.9068"),
        ("rate_100", JANUARY, 930000, "3.0795"),
    ],
)
def test_transportation_charge_1_stops_at_a_share_of_the_months_demand(schedule, on, capped, rate):
    for volume in (capped, capped + 50000):
        found = charges(schedule, volume, on, "north_west", "bundled_t", contract_demand=100000)
        assert found["gas_supply_north.transportation_1"] == cents(capped, rate)


def test_transportation_charge_2_takes_the_rest():
    found = charges("rate_20", 1290000, OLD, "eastern", "sales", contract_demand=100000)
    assert found["gas_supply_north.transportation_2"] == cents(50000, "0.5383")


def test_heat_content_scales_the_commodity_alone():
    customer = {"zone": "north_east", "service": "sales", "contract_demand": 20000}
    plain, rich = charges("rate_20", 378900, **customer), charges("rate_20", 378900, heat_content=39, **customer)
    assert rich["gas_supply_north.commodity"] == cents(390000, "15.1788")
    assert rich["rate_20.delivery"] == plain["rate_20.delivery"]
    assert charges("rate_20", 378900, heat_content="37.89", **customer) == plain


def test_commissioning_gas_replaces_demand_charges():
    excused = {"contract_demand": 30000, "commissioning_demand": 10000, "commissioning_volume": 50000}
    found = charges("rate_20", 250000, zone="north_west", service="sales", **excused)
    assert found["rate_20.demand"] == cents(20000, "34.7968")
    assert found["rate_20.delivery"] == cents(200000, "0.7526")
    assert found["rate_20.commissioning"] == cents(50000, "3.0406")
    assert found["gas_supply_north.commissioning"] == cents(50000, "4.0588")


def test_bundled_storage_and_account_charges():
    taken = {"storage_entitlement": 100, "withdrawn": 1000, "authorized_storage_overrun": 50, "diversions": 2}
    found = charges("rate_100", zone="north_east", service="t_service", contract_demand=0, telemetered=True, **taken)
    assert sum(found.values()) == dollars(1, "1621.86", 1, "248.07", 100, "17.948", 1000, "0.230", 50, "0.820", 2, 10)


def test_negotiated_prices_are_held_to_their_range():
    customer = {"zone": "north_west", "service": "sales"}
    found = charges("rate_25", 1000, delivery_price="6.5776", gas_price="1.4848", noncompliance_volume=100, **customer)
    assert found["rate_25.delivery"] == cents(900, "6.5776")
    assert found["rate_25.noncompliance"] == cents(100, "235.02")
    assert found["gas_supply_north.interruptible"] == cents(1000, "1.4848")
    with pytest.raises(TariffError, match="above the maximum"):
        priced("rate_25", 1000, delivery_price="6.5777", gas_price=20, **customer)
    with pytest.raises(TariffError, match="below the minimum"):
        priced("rate_25", 1000, delivery_price=2, gas_price="1.4847", **customer)


@pytest.mark.parametrize(("cost", "total"), [(19, 205), (21, 215)])
def test_intermittent_gas_costs_a_margin_over_the_dearer_price(cost, total):
    assert priced("rate_30", 1000, zone="north_west", gas_price=20, incremental_gas_cost=cost).total == total


def test_northern_unbundled_storage_replaces_bundled_storage():
    stored = {"storage_space": 10000, "injected": 1000, "withdrawn": 2000, "redelivery_demand": 100}
    found = charges("rate_20", 0, OLD, "eastern", "t_service", contract_demand=0, **stored)
    expected = dollars(1, "777.19", 10000, "0.031", 3000, "0.015", 1000, "0.019", 2000, "0.099", 100, "5.841")
    assert sum(found.values()) == expected


def test_no_unbundled_space_leaves_storage_bundled():
    found = charges("rate_20", 0, OLD, "eastern", "t_service", contract_demand=0, storage_space=0, withdrawn=1000)
    assert found == {"rate_20.monthly": Decimal("777.19"), "rate_20.storage_commodity": dollars(1000, "0.239")}


@pytest.mark.parametrize("beyond", [0, 1000])
def test_m4_second_block_is_15_days_of_demand(beyond):
    found = charges("m4", 422250 + 450000 + beyond, service="bundled_t", contract_demand=30000)
    assert found["m4.delivery"] == cents(872250, "1.9531", beyond, "0.8138")
    assert found["m4.demand"] == cents(8450, "69.7386", 19700, "33.2119", 1850, "28.4656")


def test_m4_overrun_starts_above_103_percent(tmp_path):
    daily = january_days(tmp_path, "volume", [10300, 10400], 5000)
    found = charges("m4", service="sales", daily=daily, contract_demand=10000)
    assert found["m4.overrun_unauthorized"] == cents(100, "7.3842")
    assert found["m4.delivery"] == cents(165600, "1.9531")
    assert found["gas_supply_south.commodity"] == cents(165700, "15.4022")


@pytest.mark.parametrize(
    ("on", "charge", "rate"),
    [("2023-10-31", "m4.overrun_authorized", "4.2522"), ("2023-11-30", "m4.overrun_unauthorized", "7.3900")],
)
def test_m4_overrun_can_be_authorized_only_until_october(on, charge, rate):
    # 69.7386 × 12 / 365 + 1.9594, and 6.4875 + 0.9025
    assert charges("m4", 5000, on, service="sales", contract_demand=10000, authorized_overrun_volume=1000)[
        charge
    ] == cents(1000, rate)


@pytest.mark.parametrize(("taken", "days", "short"), [(1460000, 365, 0), (1450000, 365, 10000), (282000, 73, 10000)])
def test_m4_annual_minimum_is_prorated_for_a_part_year(taken, days, short):
    found = charges("m4", service="sales", contract_demand=10000, contract_year_volume=taken, contract_days=days)
    assert found.get("m4.minimum", 0) == cents(short, "2.1616")
    assert found.get("gas_supply_south.minimum", 0) == cents(short, "0.2085")


def test_m4_interruptible_service_has_its_own_band_and_no_levy():
    firm = {"service": "bundled_t", "contract_demand": 5000, "levy_due": True}
    assert charges("m4", **firm)["m4.yearly_levy"] == 12
    found = charges("m4", 1000, interruptible_demand=30000, interruptible_volume=100000, days_use=75, **firm)
    assert found["m4.interruptible"] == cents(100000, "3.3481")
    assert found["m4.discount"] == -53
    assert found["m4.interruptible_monthly"] == Decimal("756.88")
    assert found["carbon.federal"] == cents(101000, "12.39")
    assert "m4.yearly_levy" not in found


@pytest.mark.parametrize(
    ("demand", "rate"), [(2400, "3.5463"), (16999, "3.5463"), (17000, "3.4164"), (60000, "3.3002")]
)
def test_m5a_price_bands(demand, rate):
    assert charges("m5a", 100000, service="sales", contract_demand=demand, days_use=0)["m5a.delivery"] == cents(
        100000, rate
    )


def test_m4_with_no_interruptible_demand_is_firm_only():
    found = charges("m4", service="sales", contract_demand=5000, interruptible_demand=0, levy_due=True)
    assert found == {"m4.demand": cents(5000, "69.7386"), "m4.yearly_levy": 12}


def test_m5a_has_no_price_outside_its_bands():
    with pytest.raises(TariffError, match="2,400 to 60,000"):
        priced("m5a", 100000, service="sales", contract_demand=60001, days_use=0)


@pytest.mark.parametrize(("days", "off"), [(74, 0), (75, "0.0530"), (76, "0.05512"), (275, "0.4770"), (300, "0.4770")])
def test_m5a_days_use_discount(days, off):
    found = charges("m5a", 100000, service="sales", contract_demand=17000, days_use=days)
    assert found.get("m5a.discount", 0) == -cents(100000, off)


def test_m5a_overrun_starts_above_105_percent_and_is_free_if_authorized(tmp_path):
    daily = january_days(tmp_path, "volume", [10500, 10800], 5000)
    found = charges(
        "m5a", service="sales", daily=daily, contract_demand=10000, days_use=0, authorized_overrun_volume=100
    )
    assert found["m5a.overrun_unauthorized"] == cents(200, "7.3842")
    assert found["m5a.delivery"] == cents(166100, "3.5463")


def test_m5a_annual_minimum_and_firm_service():
    firm = {"firm_demand": 1000, "firm_volume": 20000}
    found = charges("m5a", service="bundled_t", contract_demand=5000, days_use=0, contract_year_volume=340000, **firm)
    assert found["m5a.minimum"] == cents(10000, "3.7548")
    assert found["m5a.demand"] == cents(1000, "40.5865")
    assert found["m5a.firm_delivery"] == cents(20000, "2.8687")


def test_m5a_firm_gas_pays_facility_carbon_once():
    firm = {"firm_demand": 1000, "firm_volume": 20000}
    found = priced("m5a", service="bundled_t", contract_demand=5000, days_use=0, **firm)
    assert found.total == Decimal("756.88") + cents(1000, "40.5865", 20000, "2.8687", 20000, "0.0157", 20000, "12.39")


def test_m7_bills_the_maximum_demand_charge_unless_a_lower_one_is_agreed():
    customer = {"service": "bundled_t", "contract_demand": 60000}
    assert charges("m7", **customer)["m7.demand"] == cents(60000, "33.8388")
    found = charges(
        "m7", 5000, demand_price=30, seasonal_volume=1000, seasonal_price=5, unauthorized_overrun_volume=100, **customer
    )
    assert found["m7.demand"] == 18000
    assert found["m7.seasonal"] == 50
    assert found["m7.delivery"] == cents(4900, "0.3981")
    assert found["m7.overrun_unauthorized"] == cents(100, "7.3842")


def test_m9_splits_daily_overrun_by_authorization(tmp_path):
    daily = january_days(tmp_path, "volume", [10300, 10600], 5000)
    found = charges("m9", service="sales", daily=daily, contract_demand=10000, authorized_overrun_volume=200)
    assert found["m9.overrun_authorized"] == cents(200, "1.1806")
    assert found["m9.overrun_unauthorized"] == 36


@pytest.mark.parametrize(("spot", "price"), [("3", "3.951"), ("5", "5")])
def test_banked_gas_costs_the_spot_price_but_no_less_than_the_average_cost(spot, price):
    assert priced("r1", banked_gas=1000, spot_price=spot).total == dollars(1000, price)


def test_parkway_deliveries_earn_a_credit():
    assert priced("r1", parkway_quantity=1000, undelivered_quantity=100).total == dollars(1000, "-0.199", 100, "3.209")


def test_a_customer_outside_the_limits_is_warned():
    assert priced("m4", service="sales", contract_demand=2400).warnings == ()
    assert "at least 2,400" in priced("m4", service="sales", contract_demand=2399).warnings[0]
