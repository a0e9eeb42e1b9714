"""Each billing mechanism of Union's in-franchise schedules, worked from the printed rates at its boundaries."""

import shutil
from decimal import ROUND_HALF_UP, Decimal

import pytest

from tariff_pub import bill, compare_schedules
from tariff_pub.errors import TariffError
from tariff_pub.library.library import Library
from tests.support import SAMPLE, sample_library

JANUARY, JULY, OLD = "2024-01-31", "2024-07-31", "2012-01-31"


def priced(schedule, volume=0, on=JANUARY, zone=None, service=None, daily=None, **settings):
    volume = None if daily else volume
    return bill(
        sample_library(),
        "union",
        schedule,
        on=on,
        volume=volume,
        zone=zone,
        service=service,
        settings=settings,
        daily=daily,
    )


def charges(*arguments, **options):
    return {each.id: each.amount for line in priced(*arguments, **options).lines for each in line.charges}


def reported(*arguments, **options):
    return {each.id: each.value for each in priced(*arguments, **options).quantities}


def dollars(*pairs):
    """Quantities times their rates in dollars, to the cent."""
    total = sum(Decimal(quantity) * Decimal(rate) for quantity, rate in zip(pairs[::2], pairs[1::2], strict=True))
    return total.quantize(Decimal("0.01"), ROUND_HALF_UP)


def cents(*pairs):
    """The same for rates in cents."""
    return dollars(*(Decimal(each) / 100 if place % 2 else each for place, each in enumerate(pairs)))


def january_days(tmp_path, heading, first_days, other_days, year=2024):
    values = [*first_days, *[other_days] * (31 - len(first_days))]
    rows = [f"{year}-01-{day:02},{value}" for day, value in enumerate(values, 1)]
    path = tmp_path / "daily.csv"
    path.write_text("\n".join([f"date,{heading}", *rows]), encoding="utf-8")
    return path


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


@pytest.mark.parametrize(
    ("schedule", "gas"), [("m1", "unauthorized_overrun_volume"), ("rate_25", "noncompliance_volume")]
)
def test_a_penalty_that_the_before_columns_omit_is_refused(schedule, gas):
    customer = {"m1": {"service": "bundled_t"}, "rate_25": {"zone": "north_west", "service": "t_service"}}[schedule]
    with pytest.raises(TariffError, match="not on record"):
        priced(schedule, 100, "2023-10-31", **customer, **{gas: 100})


def test_unbundled_storage_overrun_changes_price_in_mid_april(tmp_path):
    shutil.copytree(SAMPLE / "union", tmp_path / "union")
    path = tmp_path / "union" / "2024-01-01" / "edition.yaml"
    path.write_text(path.read_text("utf-8").replace("until: 2024-03-31", "until: 2024-05-31"), "utf-8")
    library, overrun = Library(tmp_path), {"unauthorized_storage_overrun": 10}
    april = bill(library, "union", "u2", on="2024-04-30", settings=overrun | {"early_april_overrun": 4})
    assert april.total == 4 * 60 + 6 * 6
    assert bill(library, "union", "u2", on="2024-05-31", settings=overrun).total == 10 * 6


def test_northern_unbundled_storage_replaces_bundled_storage():
    stored = {"storage_space": 10000, "injected": 1000, "withdrawn": 2000, "redelivery_demand": 100}
    found = charges("rate_20", 0, OLD, "eastern", "t_service", contract_demand=0, **stored)
    expected = dollars(1, "777.19", 10000, "0.031", 3000, "0.015", 1000, "0.019", 2000, "0.099", 100, "5.841")
    assert sum(found.values()) == expected


def test_no_unbundled_space_leaves_storage_bundled():
    found = charges("rate_20", 0, OLD, "eastern", "t_service", contract_demand=0, storage_space=0, withdrawn=1000)
    assert found == {"rate_20.monthly": Decimal("777.19"), "rate_20.storage_commodity": dollars(1000, "0.239")}


def test_nomination_variances_are_free_within_the_tolerance(tmp_path):
    # In January the South allows the greater of 8% and 302 GJ.
    days = ["0,1000,1302", "0,1000,1312", "0,10000,9100"]
    daily = january_days(tmp_path, "volume,nomination,energy", days, "0,1000,1000", 2012)
    found = charges("u7", on=OLD, daily=daily, contract_demand=1000, balancing_fee=2)
    assert found["nomination_variances.variance"] == 10 + 100


def test_2012_general_service_adds_up():
    # 21.00 + delivery 14.35 + storage 4.38 + gas 54.80 − adjustment 4.53 + transportation 22.78
    assert priced("m1", 450, OLD, service="sales").total == Decimal("112.78")
    assert priced("m1", 450, OLD, service="sales", extra_meters=2).total == Decimal("142.78")


def test_a_customer_outside_the_limits_is_warned():
    assert priced("m4", service="sales", contract_demand=2400).warnings == ()
    assert "at least 2,400" in priced("m4", service="sales", contract_demand=2399).warnings[0]


@pytest.mark.parametrize(("december", "schedule"), [(6000, "m1"), (6001, "m2")])
def test_general_service_splits_at_50000_a_year(december, schedule):
    editions = sample_library(), "union", JANUARY, JANUARY
    options = compare_schedules(*editions, [4000] * 11 + [december], zone="south", service="sales")
    assert [each.schedule for each in options if each.new is not None] == [schedule]
