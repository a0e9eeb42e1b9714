"""Union's in-franchise figures and typical bills, held against what the orders print."""

from decimal import Decimal

import pytest

from tariff_pub import bill, typical_impacts
from tariff_pub.calc.plan.compile import offerings
from tests.support import sample_library

OCTOBER, JANUARY, JULY = "2023-10-01", "2024-01-01", "2024-07-01"
INTERIM, FINAL = "EB-2011-0025", "EB-2011-0382"

# Each of these is a formula in the library, and a printed figure in the order.
DERIVED = {
    OCTOBER: """
        gas_supply_south.total 22.3935 gas_supply_south.firm_backstop 1.724 gas_supply_south.supply_commodity 4.034
        gas_supply_south.backstop 4.561 gas_supply_south.reasonable_efforts 5.906
        gas_supply_south.supplemental_sales 19.3025 gas_supply_south.failure_to_deliver 3.211
        m4.minimum 2.1679 m4.interruptible_minimum 3.7599 m4.interruptible[4] 3.3053 m5a.minimum 3.7599
        t1.right_utility_inventory 1.783 t1.injection.utility 0.030 t1.commodity.utility 0.2249
        t1.interruptible.customer.max 6.9966 t1.storage_overrun.utility 0.110 t1.storage_overrun.customer 0.071
        t1.overrun_authorized.utility 1.6911 t2.commodity.utility 0.0908 t2.interruptible.customer.max 7.0044
        t2.overrun_authorized.utility 1.1810 t3.commodity.utility 0.1855 t3.overrun_authorized.utility 0.8665
    """,
    JANUARY: """
        gas_supply_north.total.rate_01.north_west 17.4494 gas_supply_north.total.rate_01.north_east 26.0603
        gas_supply_north.total.rate_10.north_west 16.5724 gas_supply_north.total.rate_10.north_east 24.4167
        gas_supply_north.commissioning.rate_20.north_west 4.0588
        gas_supply_north.commissioning.rate_20.north_east 3.6512
        gas_supply_north.commissioning.rate_100.north_west 3.8981
        gas_supply_north.commissioning.rate_100.north_east 6.2303
        gas_supply_north.liquefaction.min 0.392 gas_supply_north.liquefaction.max 178.398
        rate_20.commissioning 3.0406 rate_20.storage_overrun 0.820 rate_100.commissioning 1.2237
        rate_25.noncompliance 235.0200 gas_supply_south.total 19.2506 gas_supply_south.firm_backstop 1.699
        gas_supply_south.backstop 4.476 gas_supply_south.reasonable_efforts 5.821
        gas_supply_south.supplemental_sales 18.9513 gas_supply_south.failure_to_deliver 3.209
        m1.overrun 7.3842 m2.overrun 7.0440 m4.overrun_authorized 4.2459 m4.overrun_unauthorized 7.3842
        m4.minimum 2.1616 m5a.minimum 3.7548 m9.overrun_authorized 1.1806 r1.backstop 4.476
        parkway_incentive.incentive -0.199 t1.right_utility_inventory 1.776 t1.commodity.utility 0.2237
        t1.interruptible.customer.max 6.9918 t1.storage_overrun.utility 0.108 t1.storage_overrun.customer 0.070
        t1.overrun_authorized.utility 1.6899 t1.overrun_authorized.customer 1.6345 t1.storage_unauthorized 1.885
        t2.commodity.utility 0.0898 t2.interruptible.customer.max 6.9994 t2.overrun_authorized.utility 1.1800
        t2.overrun_authorized.customer 1.1322 t2.variance.utility 0.108 t3.commodity.utility 0.1841
        t3.overrun_authorized.utility 0.8651 t3.overrun_authorized.customer 0.8003 t3.storage_unauthorized 9.191
    """,
    JULY: "t2.overrun_authorized.customer 1.1334 t2.storage_overrun.customer 0.071 t2.variance.customer 0.071",
    INTERIM: """
        gas_supply_south.total 17.6051 m4.minimum 0.9139 m5a.minimum 2.5241 t1.storage_overrun.customer 0.059
        t1.overrun_authorized.customer 0.8521 t3.overrun_authorized.utility 0.5220 u7.interruptible.max 2.3589
    """,
    FINAL: """
        gas_supply_north.total.rate_01.fort_frances 20.1579 gas_supply_north.total.rate_01.western 20.6262
        gas_supply_north.total.rate_01.northern 22.4416 gas_supply_north.total.rate_01.eastern 23.9318
        gas_supply_north.total.rate_10.fort_frances 19.0453 gas_supply_north.total.rate_10.western 19.5137
        gas_supply_north.total.rate_10.eastern 22.8219 gas_supply_north.commissioning.rate_20.fort_frances 7.7954
        gas_supply_north.commissioning.rate_20.western 8.4259 gas_supply_north.commissioning.rate_20.northern 10.9620
        gas_supply_north.commissioning.rate_20.eastern 13.0325 gas_supply_north.commissioning.rate_100.western 8.1356
        gas_supply_north.commissioning.rate_100.fort_frances 7.6744
        gas_supply_north.commissioning.rate_100.northern 10.0677 gas_supply_north.commissioning.rate_100.eastern 11.6481
        rate_20.commissioning 1.5835 rate_20.storage_overrun 0.604 gas_supply_south.total 16.2336 m1.overrun 4.5172
        m2.overrun 4.4646 m4.overrun_authorized 2.0640 m4.minimum 0.8900 m5a.minimum 2.4992 m9.overrun_authorized 0.7931
        t1.storage_overrun.customer 0.057 t3.overrun_authorized.utility 0.5105 u5.minimum 1.6750
        u7.overrun_authorized 0.8521 u7.commodity[2] 0.1127 u9.overrun_authorized 0.3637
    """,
}


def edition(name):
    return sample_library().edition("union", name)


@pytest.mark.parametrize("name", DERIVED)
def test_formulas_give_the_printed_figures(name):
    words = DERIVED[name].split()
    printed = dict(zip(words[::2], words[1::2], strict=True))
    figures = edition(name).figures
    assert {key: str(figures[key].value.number) for key in printed} == printed
    assert [key for key in printed if figures[key].formula is None] == []


@pytest.mark.parametrize("name", [JANUARY, JULY, FINAL])
def test_a_printed_handbook_has_every_figure_on_record(name):
    assert [key for key, figure in edition(name).figures.items() if figure.value.kind == "unknown"] == []


@pytest.mark.parametrize(
    ("before", "after", "key", "printed"),
    [
        (OCTOBER, JANUARY, "rate_20.account", "248.07"),
        (OCTOBER, JANUARY, "m5a.noncompliance", "235.0200"),
        (OCTOBER, JANUARY, "south_terms.overrun_premium", "7"),
        (OCTOBER, JANUARY, "seasonal_overrun.winter", "50"),
        (OCTOBER, JANUARY, "seasonal_overrun.summer", "9.373"),
        (INTERIM, FINAL, "m7.commissioning", "2.2465"),
        (INTERIM, FINAL, "south_terms.overrun_premium", "7"),
        (INTERIM, FINAL, "north_storage.commodity", "0.015"),
        (INTERIM, FINAL, "north_storage.storage_fuel", "0.597"),
    ],
)
def test_a_rate_that_the_before_columns_omit_is_not_guessed(before, after, key, printed):
    assert edition(before).figures[key].value.kind == "unknown"
    assert str(edition(after).figures[key].value.number) == printed


def test_the_january_order_moves_no_interruptible_monthly_charge():
    assert edition(JANUARY).figures["interruptible_changes.monthly"].value.kind == "nil"


@pytest.fixture(scope="module")
def impacts():
    found = typical_impacts(sample_library(), "union", OCTOBER, JANUARY)
    return {
        (each.customer.schedule, each.customer.zone, each.customer.service, not each.customer.settings): each
        for each in found
    }


def near(amount, filed):
    """The order rounds each month's charges, so a year may differ by a few cents."""
    return abs(amount - Decimal(filed)) <= Decimal("0.04")


@pytest.mark.parametrize(
    ("schedule", "zone", "old", "new", "without_carbon", "direct_change"),
    [
        ("m1", "south", "1208.88", "1139.59", "867.02", "-0.14"),
        ("rate_01", "north_west", "1233.84", "1182.08", "909.51", "-7.22"),
        ("rate_01", "north_east", "1408.28", "1371.50", "1098.93", "-7.25"),
    ],
)
def test_residential_bills_are_as_filed(impacts, schedule, zone, old, new, without_carbon, direct_change):
    sales = impacts[schedule, zone, "sales", True]
    assert near(sales.old, old)
    assert near(sales.new, new)
    assert near(impacts[schedule, zone, "sales", False].new, without_carbon)
    assert near(impacts[schedule, zone, "bundled_t", True].change, direct_change)


FILED_LINES = {
    ("m2", "south", "-2298.64", "-4.32"): """
        customer 930.96 930.96 storage 621.30 621.30 federal_carbon 9044.70 9044.70
        gas_supply 11480.93 11243.62 supply_adjustment 4866.34 2809.33
    """,
    ("rate_10", "north_west", "-2150.60", "-268.75"): """
        customer 930.96 930.96 federal_carbon 11522.69 11522.69 transportation 2952.00 2702.12
        transportation_adjustment 390.78 397.94 storage 1635.68 1618.20 gas_supply 12787.13 11293.55
        supply_adjustment -211.20 -599.47
    """,
    ("rate_10", "north_east", "-1483.60", "-235.95"): """
        customer 930.96 930.96 federal_carbon 11522.69 11522.69 transportation 1786.71 1656.71
        transportation_adjustment -112.14 -45.02 storage 4249.08 4084.56 gas_supply 14889.01 14586.69
        supply_adjustment 3369.94 2424.61
    """,
}


@pytest.mark.parametrize("case", FILED_LINES)
def test_commercial_bills_match_where_the_shape_does_not_matter(impacts, case):
    schedule, zone, sales_change, direct_change = case
    sales = impacts[schedule, zone, "sales", True]
    lines = {line.id: line for line in sales.lines}
    words = FILED_LINES[case].split()
    for name, old, new in zip(words[::3], words[1::3], words[2::3], strict=True):
        assert near(lines[name].old, old), name
        assert near(lines[name].new, new), name
    # Every block moved by the same amount, so the change does not depend on the shape either.
    assert near(sales.change, sales_change)
    assert near(impacts[schedule, zone, "bundled_t", True].change, direct_change)


def test_typical_customers_cover_each_class_service_and_carbon_status(impacts):
    assert len(impacts) == 6 * 2 * 2
    assert len({each.customer.label for each in impacts.values()}) == len(impacts)


PLAIN = {
    "rate_20": {"contract_demand": 20000},
    "rate_25": {"delivery_price": 2, "gas_price": 20},
    "rate_30": {"balancing_quantity": 10, "balancing_price": 1, "gas_price": 20, "incremental_gas_cost": 21},
    "rate_77": {"contract_demand": 20000},
    "rate_100": {"contract_demand": 100000},
    "s1": {"storage_space": 1000},
    "m4": {"contract_demand": 20000},
    "m5a": {"contract_demand": 20000, "days_use": 100},
    "m7": {"contract_demand": 150000},
    "m9": {"contract_demand": 20000},
    "r1": {"backstop_quantity": 100},
    "t1": {"contract_demand": 20000},
    "t2": {"contract_demand": 150000},
    "t3": {"contract_demand": 20000, "wholesaler": "kitchener"},
    "u2": {"storage_space": 1000},
    "u5": {"contract_demand": 20000, "days_use": 100},
    "u7": {"contract_demand": 20000},
    "u9": {"contract_demand": 20000, "wholesaler": "kitchener"},
}
NOT_ON_RECORD = {OCTOBER: {"rate_30"}, INTERIM: {"rate_30", "s1"}}


@pytest.mark.parametrize(("name", "count"), [(OCTOBER, 17), (JANUARY, 18), (JULY, 1), (INTERIM, 20), (FINAL, 22)])
def test_every_schedule_bills_in_every_zone_and_service(name, count):
    schedules = [
        each
        for each in edition(name).schedules
        if each.part in ("north", "south") and each.id not in NOT_ON_RECORD.get(name, ())
    ]
    assert len(schedules) == count
    for each in schedules:
        for zone, service in offerings(edition(name), each):
            settings = PLAIN.get(each.id)
            priced = bill(
                sample_library(), "union", each.id, on=name, volume=4000, zone=zone, service=service, settings=settings
            )
            assert priced.total > 0, (each.id, zone, service)
