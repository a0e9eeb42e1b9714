"""Union's two orders of January 2012: rates by zone, what is on record, and a bill worked from each schedule's page."""

from decimal import ROUND_HALF_UP, Decimal

import pytest

from tariff_pub import bill
from tariff_pub.errors import TariffError
from tests.support import sample_library

INTERIM, FINAL = "EB-2011-0025", "EB-2011-0382"
ZONES = ("fort_frances", "western", "northern", "eastern")


def priced(schedule, volume=0, zone=None, service=None, on=FINAL, **settings):
    return bill(
        sample_library(), "union", schedule, on=on, volume=volume, zone=zone, service=service, settings=settings
    )


def figures(order):
    return sample_library().edition("union", order).figures


def total(dollars=(), cents=()):
    """Sums charges, each given as 'quantity × rate + ...' and rounded to the cent on its own."""

    def charge(text, scale):
        terms = (term.split("×") for term in text.split("+"))
        amount = sum(Decimal(quantity) * Decimal(rate) for quantity, rate in terms) / scale
        return amount.quantize(Decimal("0.01"), ROUND_HALF_UP)

    return sum(charge(each, 1) for each in dollars) + sum(charge(each, 100) for each in cents)


def by_zone(row, zone):
    return row.split()[ZONES.index(zone)]


GENERAL = {
    "rate_01": {
        "volume": 1500,
        "monthly": "1 × 21.00",
        "delivery": "100 × 7.5523 + 200 × 7.0418 + 200 × 6.6791 + 500 × 6.3463 + 500 × 6.0714",
        "storage": "1.8724 1.8700 2.2540 2.5640",
        "transportation": "5.8897 6.2981 7.6495 8.7597",
        "adjustment": "1.3541",
    },
    "rate_10": {
        "volume": 150000,
        "monthly": "1 × 70.00",
        "delivery": "1000 × 6.0669 + 9000 × 4.8002 + 20000 × 4.0777 + 70000 × 3.6153 + 50000 × 1.8632",
        "storage": "1.1964 1.1941 1.5796 1.8907",
        "transportation": "5.4555 5.8639 7.2153 8.3255",
        "adjustment": "1.3517",
    },
}


@pytest.mark.parametrize("zone", ZONES)
@pytest.mark.parametrize("schedule", GENERAL)
def test_northern_general_service_in_each_service(schedule, zone):
    page = GENERAL[schedule]
    volume = page["volume"]
    delivery = total([page["monthly"]], [page["delivery"]])
    upstream = [by_zone(page["storage"], zone), by_zone(page["transportation"], zone), page["adjustment"]]
    bundled = delivery + total(cents=[f"{volume} × {rate}" for rate in upstream])
    gas = [by_zone("11.9660 12.0283 12.1083 12.1783", zone), "-0.9243"]
    assert priced(schedule, volume, zone, "t_service").total == delivery
    assert priced(schedule, volume, zone, "bundled_t").total == bundled
    assert priced(schedule, volume, zone, "sales").total == bundled + total(
        cents=[f"{volume} × {each}" for each in gas]
    )


# 2,000,000 m³ in January on a contract demand of 100,000 m³. Charge 1 covers 0.4 or 0.3 of 31 days' demand.
CONTRACT = {
    "rate_20": {
        "delivery": ["70000 × 20.0760 + 30000 × 11.8057", "852000 × 0.2634 + 1148000 × 0.1908"],
        "demand": "49.3344 57.0166 86.6848 110.8603",
        "first": "4.2612 4.4236 5.1192 5.6884",
        "first_volume": 1240000,
        "adjustment": "1.3558",
    },
    "rate_100": {
        "delivery": ["100000 × 11.9158", "2000000 × 0.1635"],
        "demand": "88.0846 97.0663 131.6881 159.8951",
        "first": "7.8681 7.9899 8.5116 8.9385",
        "first_volume": 930000,
        "adjustment": "0",
    },
}


@pytest.mark.parametrize("zone", ZONES)
@pytest.mark.parametrize("schedule", CONTRACT)
def test_northern_contract_service_in_each_service(schedule, zone):
    page = CONTRACT[schedule]
    first = page["first_volume"]
    delivery = total(["1 × 777.19"], page["delivery"])
    upstream = [
        f"100000 × {by_zone(page['demand'], zone)}",
        f"{first} × {by_zone(page['first'], zone)}",
        f"{first} × {page['adjustment']}",
        f"{2000000 - first} × {by_zone('0.2893 0.2668 0.4111 0.5383', zone)}",
    ]
    gas = [f"2000000 × {by_zone('12.0092 12.0718 12.1520 12.2223', zone)}", "2000000 × -0.9243"]
    billed = {
        service: priced(schedule, 2000000, zone, service, contract_demand=100000, telemetered=True).total
        for service in ("t_service", "bundled_t", "sales")
    }
    assert billed == {
        "t_service": delivery + Decimal("219.21"),
        "bundled_t": delivery + total(cents=upstream),
        "sales": delivery + total(cents=upstream + gas),
    }


@pytest.mark.parametrize(
    ("zone", "delivery_demand", "carriage"),
    [
        ("fort_frances", 0, ["20 × 2.229"]),
        ("western", 10, ["10 × 29.227", "1000 × 0.032", "20 × 2.229", "2000 × 0.094"]),
        ("northern", 10, ["10 × 12.025", "1000 × 0.024", "20 × 2.229", "2000 × 0.094"]),
        ("eastern", 10, ["10 × 1.202", "1000 × 0.019", "20 × 5.841", "2000 × 0.099"]),
    ],
)
def test_s1_storage_in_each_zone(zone, delivery_demand, carriage):
    stored = {"storage_space": 5000, "injected": 1000, "withdrawn": 2000, "redelivery_demand": 20}
    result = priced("s1", zone=zone, delivery_demand=delivery_demand, **stored)
    assert result.total == total(["5000 × 0.031", "3000 × 0.015", *carriage])


def test_delivery_to_storage_is_refused_in_fort_frances():
    with pytest.raises(TariffError, match="Not offered"):
        priced("s1", zone="fort_frances", storage_space=5000, delivery_demand=10)


@pytest.mark.parametrize(("space", "fee"), [(0, 0), (1, 10)])
def test_northern_nomination_variances_fall_on_unbundled_service_only(space, fee):
    given = {"contract_demand": 20000, "storage_space": space, "nomination_variance": 10, "balancing_fee": 2}
    lines = priced("rate_20", 0, "western", "t_service", **given).lines
    assert sum(line.amount for line in lines if line.id == "other") == fee


SOUTH = {
    "m1": ({}, ["1 × 21.00"], ["100 × 3.5437 + 150 × 3.3492 + 999750 × 2.8892", "1000000 × 0.9735"]),
    "m2": ({}, ["1 × 70.00"], ["1000 × 3.7474 + 6000 × 3.6685 + 13000 × 3.4334 + 980000 × 3.1513", "1000000 × 0.7172"]),
    "m4": (
        {"contract_demand": 30000},
        [],
        ["8450 × 45.2527 + 19700 × 19.6336 + 1850 × 16.3047", "872250 × 0.5762 + 127750 × 0.2371"],
    ),
    "m5a": ({"contract_demand": 50000, "days_use": 100}, ["1 × 498.20"], ["1000000 × 1.9393", "1000000 × -0.1060"]),
    "m7": ({"contract_demand": 150000}, [], ["150000 × 25.1902", "1000000 × 0.0897"]),
    "m9": ({"contract_demand": 40000}, [], ["40000 × 16.8055", "1000000 × 0.2406"]),
    "m10": ({}, [], ["1000000 × 2.5139"]),
}


@pytest.mark.parametrize("schedule", SOUTH)
def test_southern_bundled_service_in_each_service(schedule):
    given, dollars, cents = SOUTH[schedule]
    adjustment = [] if schedule == "m10" else ["1000000 × 0.0001"]
    delivery = total(dollars, cents + adjustment)
    assert priced(schedule, 1000000, service="bundled_t", **given).total == delivery
    assert priced(schedule, 1000000, service="sales", **given).total == delivery + total(cents=["1000000 × 16.2336"])


LARGE = "140870 × 19.0307 + 9130 × 13.0041"


@pytest.mark.parametrize(
    ("schedule", "given", "dollars", "cents"),
    [
        ("t1", {}, ["1 × 1793.52"], [LARGE, "2360653 × 0.3390 + 639347 × 0.2253"]),
        ("t1", {"fuel": "customer"}, ["1 × 1793.52"], [LARGE, "2360653 × 0.2264 + 639347 × 0.1127"]),
        ("u7", {}, ["1 × 1793.52"], [LARGE, "2360653 × 0.2264 + 639347 × 0.1127"]),
        ("t3", {"wholesaler": "kitchener"}, ["1 × 17549.76"], ["150000 × 8.9901", "3000000 × 0.2149"]),
        ("u9", {"wholesaler": "six_nations"}, ["1 × 898.02"], ["150000 × 8.9901", "3000000 × 0.0681"]),
        ("rate_77", {"zone": "eastern"}, ["1 × 144.48"], ["150000 × 28.5741"]),
        (
            "u5",
            {"contract_demand": 140870, "days_use": 300},
            ["1 × 498.20"],
            ["3000000 × 1.3609", "3000000 × -0.053 + 600000000 × -0.00212"],
        ),
        (
            "rate_25",
            {"zone": "northern", "service": "sales", "delivery_price": "3.7364", "gas_price": "14.3135"},
            ["1 × 189.32"],
            ["3000000 × 3.7364", "3000000 × 14.3135"],
        ),
    ],
)
def test_contract_schedules(schedule, given, dollars, cents):
    assert priced(schedule, 3000000, **{"contract_demand": 150000} | given).total == total(dollars, cents)


@pytest.mark.parametrize(
    ("schedule", "given", "dollars"),
    [
        ("rate_30", {"volume": 2000, "zone": "western", "gas_price": 20, "incremental_gas_cost": 21}, ["2 × 215"]),
        ("r1", {"backstop_demand": 10, "backstop_quantity": 100}, ["10 × 1.913", "100 × 4.935"]),
        ("u2", {"storage_space": 1000, "peaking_space": 100}, ["1000 × 0.021", "100 × 0.102"]),
    ],
)
def test_supplemental_schedules(schedule, given, dollars):
    assert priced(schedule, **given).total == total(dollars)


@pytest.mark.parametrize(
    ("schedule", "given", "fuel"),
    [
        ("t1", {"fuel": "customer"}, "498.6"),
        ("u7", {}, "498.6"),
        ("t3", {"fuel": "customer", "wholesaler": "kitchener"}, "649.8"),
        ("u9", {"wholesaler": "kitchener"}, "649.8"),
    ],
)
def test_fuel_is_due_on_authorized_overrun_but_not_on_unauthorized(schedule, given, fuel):
    overrun = {"authorized_overrun_volume": 5000, "unauthorized_overrun_volume": 10000}
    result = priced(schedule, 100000, contract_demand=3000, **overrun, **given)
    # 0.554% or 0.722% of 90,000 m³
    assert {each.id: each.value for each in result.quantities}[f"{schedule}.fuel_ratio"] == Decimal(fuel)


@pytest.mark.parametrize(("schedule", "least"), [("t1", 5000000), ("u7", 5000000), ("m7", 28327840)])
def test_interruptible_gas_counts_toward_the_yearly_minimum(schedule, least):
    given = {"contract_demand": 150000, "interruptible_volume": 100000, "interruptible_price": 2}
    service = "sales" if schedule == "m7" else None
    assert priced(schedule, service=service, annual_volume=least - 1200000, **given).warnings == ()
    assert "combined_year" in priced(schedule, service=service, annual_volume=least - 1200001, **given).warnings[0]


@pytest.mark.parametrize("schedule", ["t1", "u7"])
def test_a_generator_earns_space_with_deliverability_bought_at_market_prices(schedule):
    given = {"contract_demand": 1300000, "peak_hourly_use": 2000, "storage_space": 100000, "deliverability": 1200}
    assert priced(schedule, market_deliverability=8800, **given).warnings == ()
    assert "storage_space" in priced(schedule, market_deliverability=8799, **given).warnings[0]


@pytest.mark.parametrize(("schedule", "given"), [("u7", {}), ("u9", {"wholesaler": "kitchener", "distributor": True})])
def test_incremental_withdrawal_counts_against_the_entitlement(schedule, given):
    # 20,000 m³ at 38 MJ/m³ is 760 GJ, less the daily contract quantity.
    contract = given | {"contract_demand": 20000, "heat_value": 38, "obligated_dcq": 100}
    assert priced(schedule, incremental_withdrawal=660, **contract).warnings == ()
    assert "at most 660" in priced(schedule, incremental_withdrawal=661, **contract).warnings[0]


@pytest.mark.parametrize(
    ("key", "before", "after"),
    [
        ("m4.delivery[3]", "0.2610", "0.2371"),
        ("rate_25.delivery.max", "3.7494", "3.7364"),
        ("t1.overrun_authorized.utility", "0.9735", "0.9647"),
        ("gas_supply_north.transportation_2.rate_100.eastern", "0.5383", "0.5383"),
        ("gas_supply_north.commodity.rate_10.fort_frances", "13.5277", "11.9660"),
        ("gas_supply_south.failure_to_deliver", "2.574", "2.566"),
        ("u2.storage_overrun", "0.045", "0.045"),
    ],
)
def test_doubtful_figures_stand_as_settled(key, before, after):
    assert [str(figures(order)[key].value.number) for order in (INTERIM, FINAL)] == [before, after]


@pytest.mark.parametrize(
    ("key", "printed"),
    [("seasonal_overrun.winter", "50"), ("seasonal_overrun.summer", "9.373"), ("north_storage.space", "0.031")],
)
def test_a_rate_outside_the_before_column_belongs_to_the_later_order_alone(key, printed):
    assert figures(INTERIM)[key].value.kind == "unknown"
    assert str(figures(FINAL)[key].value.number) == printed


def test_rate_100_has_no_transportation_price_adjustments():
    rows = ("demand_adjustment.rate_100", "transportation_1_adjustment.rate_100")
    assert [key for key in figures(FINAL) if any(row in key for row in rows)] == []
