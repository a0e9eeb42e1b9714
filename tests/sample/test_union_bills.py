"""A whole bill for Union's in-franchise schedules in each zone and service, worked from the printed rates."""

from decimal import Decimal

import pytest

from tariff_pub.errors import TariffError
from tests.sample.union_billing import cents, dollars, priced


def each_on(volume, *rates):
    return sum(cents(volume, rate) for rate in rates)


# Storage, transportation and its adjustment; then the commodity and its adjustment.
NORTH_GENERAL = {
    ("rate_01", "north_west"): "2.1999 3.3226 0.4279 12.1436 -0.6446",
    ("rate_01", "north_east"): "5.8752 1.9418 -0.0484 15.6846 2.6071",
    ("rate_10", "north_west"): "1.7400 2.9055 0.4279 12.1436 -0.6446",
    ("rate_10", "north_east"): "4.3920 1.7814 -0.0484 15.6846 2.6071",
}
# Gas supply demand, transportation charge 1 and its adjustment; then the commodity and its adjustment.
NORTH_CONTRACT = {
    ("rate_20", "north_west"): "33.3215 1.9068 0.4279 11.7536 -0.6446",
    ("rate_20", "north_east"): "39.0972 1.3989 -0.0484 15.1788 2.6071",
    ("rate_100", "north_west"): "54.8971 3.0795 0 11.7536 -0.6446",
    ("rate_100", "north_east"): "87.1663 4.9848 0 15.1788 2.6071",
}
NORTH_SERVICES = {"t_service": 0, "bundled_t": 3, "sales": 5}  # how many of those rates each pays
VOLUME = 2000000
CARBON = each_on(VOLUME, "12.39", "0.0157")


@pytest.mark.parametrize("service", NORTH_SERVICES)
@pytest.mark.parametrize(("schedule", "zone"), NORTH_GENERAL)
def test_northern_general_service(schedule, zone, service):
    delivery = {
        "rate_01": Decimal("23.98")
        + cents(100, "10.9895", 200, "10.7122", 200, "10.2725", 500, "9.8692", 1999000, "9.5356"),
        "rate_10": Decimal("77.58")
        + cents(1000, "10.0439", 9000, "8.1828", 20000, "7.1041", 70000, "6.4269", 1900000, "3.8609"),
    }[schedule]
    supply = each_on(VOLUME, *NORTH_GENERAL[schedule, zone].split()[: NORTH_SERVICES[service]])
    assert priced(schedule, VOLUME, zone=zone, service=service).total == delivery + CARBON + supply


@pytest.mark.parametrize("service", NORTH_SERVICES)
@pytest.mark.parametrize(("schedule", "zone"), NORTH_CONTRACT)
def test_northern_firm_contracts(schedule, zone, service):
    first, delivery = {
        "rate_20": (
            1240000,
            Decimal("1091.76") + cents(70000, "34.7968", 30000, "20.4623") + cents(852000, "0.7526", 1148000, "0.5432"),
        ),
        "rate_100": (930000, Decimal("1621.86") + cents(100000, "19.9460") + cents(VOLUME, "0.2869")),
    }[schedule]
    rates = NORTH_CONTRACT[schedule, zone].split()[: NORTH_SERVICES[service]]
    supply = sum(map(cents, (100000, first, first, VOLUME, VOLUME), rates))
    found = priced(schedule, VOLUME, zone=zone, service=service, contract_demand=100000)
    assert found.total == delivery + CARBON + supply


@pytest.mark.parametrize("zone", ["north_west", "north_east"])
@pytest.mark.parametrize(("service", "extra"), [("sales", "400000"), ("t_service", "258.07")])
def test_rate_25(zone, service, extra):
    contract = {"delivery_price": 3, "gas_price": 20, "telemetered": True, "diversions": 1}
    found = priced("rate_25", VOLUME, zone=zone, service=service, **contract)
    assert found.total == Decimal("368.56") + 60000 + CARBON + Decimal(extra)


SOUTH = {
    "m1": Decimal("23.98") + cents(100, "6.4817", 150, "6.1693", 1999750, "5.3628") + cents(VOLUME, "0.9025"),
    "m2": Decimal("77.58")
    + cents(1000, "6.1929", 6000, "6.0840", 13000, "5.7121", 1980000, "5.3242")
    + cents(VOLUME, "0.8511"),
    "m4": cents(8450, "69.7386", 19700, "33.2119", 31850, "28.4656") + cents(1322250, "1.9531", 677750, "0.8138"),
    "m5a": Decimal("756.88") + cents(VOLUME, "3.3002") - cents(VOLUME, "0.1060"),  # 0.0530 + 25 × 0.00212
    "m7": cents(60000, "33.8388") + cents(VOLUME, "0.3981"),
    "m9": cents(60000, "27.2284") + cents(VOLUME, "0.2854"),
    "m10": cents(VOLUME, "8.6049"),
}


@pytest.mark.parametrize(("service", "gas"), [("sales", "19.2506"), ("bundled_t", 0)])
@pytest.mark.parametrize("schedule", SOUTH)
def test_southern_bundled_service(schedule, service, gas):
    found = priced(schedule, VOLUME, service=service, contract_demand=60000, days_use=100)
    assert found.total == SOUTH[schedule] + CARBON + cents(VOLUME, gas)


CARRIAGE = {
    "t1": (Decimal("2156.61") + cents(28150, "44.5954", 112720, "31.6762"), "0.2237", "0.1683"),
    "t2": (Decimal("6804.81") + cents(140870, "33.1606"), "0.0898", "0.0420"),
    "t3": (Decimal("1161.75") + cents(140870, "20.7133"), "0.1841", "0.1193"),
}


@pytest.mark.parametrize(("fuel", "storage_rate"), [("utility", "0.030"), ("customer", "0.012")])
@pytest.mark.parametrize("schedule", CARRIAGE)
def test_contract_carriage(schedule, fuel, storage_rate):
    fixed, with_fuel, without_fuel = CARRIAGE[schedule]
    stored = {"storage_space": 50000, "deliverability": 600, "incremental_injection": 100, "withdrawn": 9000}
    found = priced(schedule, VOLUME, contract_demand=140870, fuel=fuel, wholesaler="six_nations", **stored)
    carried = cents(VOLUME, with_fuel if fuel == "utility" else without_fuel)
    storage = dollars(50000, "0.012", 600, "1.776", 100, "1.473", 9000, storage_rate)
    assert found.total == fixed + carried + storage + CARBON


def test_unbundled_storage():
    stored = {"storage_space": 50000, "peaking_space": 5000, "injected": 1000, "peaking_withdrawn": 2000}
    found = priced("u2", incremental_withdrawal=100, authorized_storage_overrun=300, **stored)
    assert found.total == dollars(50000, "0.028", 5000, "0.144", 3000, "0.030", 100, "1.317", 300, "0.073")


@pytest.mark.parametrize(
    ("schedule", "gas"), [("m1", "unauthorized_overrun_volume"), ("rate_25", "noncompliance_volume")]
)
def test_a_penalty_that_the_before_columns_omit_is_refused(schedule, gas):
    customer = {"m1": {"service": "bundled_t"}, "rate_25": {"zone": "north_west", "service": "t_service"}}[schedule]
    with pytest.raises(TariffError, match="not on record"):
        priced(schedule, 100, "2023-10-31", **customer, **{gas: 100})
