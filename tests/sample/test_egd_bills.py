"""Worked EGD bills. Each expected amount comes from the printed rates in the comment beside it."""

from decimal import Decimal

import pytest

from tariff_pub import bill, compare_schedules
from tariff_pub.errors import TariffError
from tests.support import sample_library

JANUARY = "2024-01-31"


def priced(rate, volume, service=None, on=JANUARY, daily=None, **settings):
    return bill(
        sample_library(), "egd", f"rate_{rate}", on=on, volume=volume, service=service, settings=settings, daily=daily
    )


def amount(result, name):
    """A bill line or a charge, as text; None if it is not billed."""
    found = {each.id: each.amount for line in result.lines for each in (line, *line.charges)}
    return str(found[name]) if name in found else None


@pytest.fixture
def days(tmp_path):
    """Writes January's daily file: the given first rows, then the usual row for every other day."""

    def write(columns, usual, *first):
        rows = [*first, *[usual] * (31 - len(first))]
        path = tmp_path / "days.csv"
        lines = [f"date,{columns}", *(f"2024-01-{day:02},{row}" for day, row in enumerate(rows, 1))]
        path.write_text("\n".join(lines), encoding="utf-8")
        return path

    return write


@pytest.mark.parametrize("on", ["2017-10-01", "2023-10-01", "2024-01-01"])
def test_every_schedule_is_billable(on):
    needs = {"rate_330": {"commodity_price": 2, "withdrawal_price": 50}, "rate_401": {"service_fee": 900}}
    schedules = sample_library().edition("egd", on).schedules
    assert len(schedules) == (19 if on < "2020" else 20)
    for schedule in schedules:
        for service in schedule.services or [None]:
            settings = {"contract_demand": 40000} | needs.get(schedule.id, {})
            result = priced(schedule.code, 100000, service, on, **settings)
            assert result.total > 0
            assert on == "2023-10-01" or not [each for each in result.warnings if "on record" in each]


@pytest.mark.parametrize(
    ("rate", "rider", "left_out"),
    [(100, "C", False), (9, "C", True), (1, "E", False), (6, "E", True), (125, "E", True)],
)
def test_a_rider_with_no_october_figure_warns(rate, rider, left_out):
    warnings = priced(rate, 1000, "ontario_t", "2023-10-31", contract_demand=10000).warnings
    assert any(f"Rider {rider}" in each and "on record" in each for each in warnings) == left_out


@pytest.mark.parametrize(("volume", "expected"), [(30, "3.15"), (85, "8.55"), (170, "16.46"), (270, "25.36")])
def test_residential_blocks(volume, expected):  # 30 at 10.4961, 55 at 9.8245, 85 at 9.2985, the rest at 8.9065
    assert amount(priced(1, volume, "sales"), "rate_1.distribution") == expected


@pytest.mark.parametrize(
    ("service", "expected"), [("sales", "474.11"), ("western_t", "474.11"), ("dawn_t", "92.39"), ("ontario_t", None)]
)
def test_transportation_follows_the_service(service, expected):
    assert amount(priced(6, 10000, service), "transportation") == expected


def test_a_period_takes_the_rates_of_the_month_in_which_it_ends():
    spanning = bill(sample_library(), "egd", "rate_1", period=("2023-12-10", "2024-01-09"), volume=419, service="sales")
    assert spanning.total == priced(1, 419, "sales").total == Decimal("196.29")


def test_elevation_scales_the_metered_volume():  # zone 1: 0.9644
    assert priced(6, 10000, "sales", elevation_zone=1).total == priced(6, 9644, "sales").total


@pytest.mark.parametrize(
    ("setting", "expected"),
    [
        ({}, None),
        ({"expansion_surcharge": True}, "23.00"),  # $0.23 on 100 m³
        ({"connection_surcharge": True}, "23.00"),
        ({"rng_program": True}, "2.00"),
        ({"hydrogen_area": True}, "-1.67"),  # a twelfth of $20.00
        ({"arrears": 200}, "3.00"),  # 1.5%
    ],
)
def test_options_are_billed_only_when_given(setting, expected):
    assert amount(priced(1, 100, "sales", **setting), "other") == expected


def test_direct_purchase_administration():  # $82.12, and $0.23 an account
    assert amount(priced(6, 100, "dawn_t", pays_administration=True, accounts=10), "other") == "84.42"


def test_cap_and_trade_and_site_restoration_in_2017():
    result = priced(6, 10000, "sales", "2017-10-31")
    assert (amount(result, "cap_and_trade"), amount(result, "other")) == ("335.18", "-39.75")  # 3.3518, (0.3975)
    assert amount(priced(6, 10000, "sales", "2017-10-31", cap_and_trade_exempt=True), "cap_and_trade") == "3.37"
    dedicated = priced(125, 1000000, on="2017-10-31", contract_demand=600000, dedicated=True)
    assert (amount(dedicated, "cap_and_trade"), amount(dedicated, "other")) == ("33199.00", "-4851.60")  # (0.8086)


def test_general_service_buys_its_delivery_shortfall(days):  # 40 m³ at 150% of 20 ¢
    file = days("volume,delivery", "100,100", "100,60", "100,130")
    assert amount(priced(6, None, "dawn_t", daily=file, mean_daily_volume=100, index_price=20), "overrun") == "12.00"


def test_large_volume_overrun_starts_above_contract_demand(days):  # 500 m³ at 150% of 20 ¢
    terms = {"daily": days("volume", "9000", "10000", "10500"), "contract_demand": 10000, "index_price": 20}
    assert amount(priced(110, None, "sales", **terms), "overrun") == "150.00"
    assert amount(priced(110, None, "sales", authorized_overrun_volume=500, **terms), "overrun") is None


@pytest.mark.parametrize(
    ("rate", "on", "settings", "supply"),
    [
        (110, JANUARY, {}, "1054.75"),  # 9,000 m³ at 11.7194
        (100, "2017-10-31", {}, "886.26"),  # 9.8473
        (200, JANUARY, {"buy_sell": True}, "1052.76"),  # 11.6973
    ],
)
def test_overrun_gas_is_bought_once(rate, on, settings, supply):
    terms = {"contract_demand": 10000, "unauthorized_overrun_volume": 1000, "index_price": 20}
    result = priced(rate, 10000, "sales", on, **terms, **settings)
    assert (amount(result, "gas_supply"), amount(result, "overrun")) == (supply, "300.00")


@pytest.mark.parametrize("rate", [145, 200])
def test_on_sales_service_the_authorized_volume_is_the_contract_demand(days, rate):  # 500 m³ at 150% of 20 ¢
    file = days("volume,curtailment", "5000,0", "3000,8000", "10500,0")
    assert amount(priced(rate, None, "sales", daily=file, contract_demand=10000, index_price=20), "overrun") == "150.00"


def test_curtailment_lowers_the_authorized_volume(days):
    # Authorized: 10,000 - 1,000 undelivered - 8,000 curtailed. So 2,000 taken above it, plus the 1,000 undelivered.
    file = days("volume,delivery,curtailment", "5000,5000,0", "3000,4000,8000")
    result = priced(145, None, "dawn_t", daily=file, contract_demand=10000, mean_daily_volume=5000, index_price=20)
    assert amount(result, "overrun") == "900.00"


@pytest.mark.parametrize(
    ("rate", "demand", "settings", "expected"),
    [
        (110, 10000, {"contract_year_volume": 1460000}, None),  # 146 days of demand
        (110, 10000, {"contract_year_volume": 1450000}, "597.23"),
        (110, 10000, {"contract_year_volume": 1990000, "minimum_multiplier": 200}, "597.23"),
        (110, 2000, {"contract_year_volume": 330000}, "597.23"),  # never under 340,000 m³
        (115, 10000, {"contract_year_volume": 2910000}, "541.10"),  # 292 days
        (145, 3000, {"contract_year_volume": 320000, "curtailed_volume": 10000}, "1280.46"),
        (170, 30000, {"contract_year_volume": 4990000}, "552.92"),
    ],
)
def test_annual_deficiency(rate, demand, settings, expected):
    assert amount(priced(rate, 0, "sales", contract_demand=demand, **settings), f"rate_{rate}.deficiency") == expected


def test_a_rate_that_is_not_on_record_refuses_the_bill():
    with pytest.raises(TariffError, match="not on record"):
        priced(110, 0, "sales", "2023-10-31", contract_demand=10000, contract_year_volume=1)


@pytest.mark.parametrize(
    ("on", "volume", "overrun"),
    [(JANUARY, 20000, None), (JANUARY, 21000, "668.28"), ("2024-03-31", 21000, "267.31")],  # 66.8280 and 26.7312
)
def test_seasonal_overrun_replaces_delivery_above_five_percent(on, volume, overrun):
    result = priced(135, volume, "ontario_t", on, contract_annual_volume=400000)
    assert amount(result, "overrun") == overrun
    assert amount(result, "rate_135.delivery") == "1636.32"  # 14,000 at 8.6245 and 6,000 at 7.1481


def test_there_is_no_seasonal_overrun_in_summer():  # 10,000 m³ at 2.9516
    result = priced(135, 10000, "ontario_t", "2023-11-30", seasonal_overrun_volume=4000)
    assert (amount(result, "rate_135.delivery"), amount(result, "overrun")) == ("295.16", None)


@pytest.mark.parametrize(
    ("rate", "on", "settings", "expected"),
    [
        (135, "2024-03-31", {}, "-770.00"),
        (135, "2023-11-30", {}, None),
        (135, "2023-12-31", {"modified_delivery": True}, "-770.00"),
        (135, JANUARY, {"modified_delivery": True}, None),
        (145, JANUARY, {}, "-500.00"),
        (170, "2023-12-31", {}, "-1100.00"),
        (200, "2023-11-30", {}, None),
    ],
)
def test_winter_credits(rate, on, settings, expected):
    result = priced(rate, 0, "ontario_t", on, contract_demand=30000, mean_daily_volume=1000, **settings)
    assert amount(result, "load_balancing") == expected


@pytest.mark.parametrize(
    ("rate", "settings", "name", "limit", "beyond", "line", "expected"),
    [
        (200, {"service": "sales", "contract_demand": 1}, "customer_charge", "2000", "2000.01", "customer", "2000.00"),
        (
            300,
            {"interruptible_volume": 10000},
            "interruptible_price",
            "0.4424",
            "0.4423",
            "rate_300.interruptible_delivery",
            "44.24",
        ),
        (320, {}, "quoted_price", "17.0755", "17.0756", "gas_supply", "1707.55"),
        (330, {}, "commodity_price", "5.3390", "5.3391", "storage", "53.39"),
        (330, {"cycle": "short"}, "commodity_price", "0.3992", "0.3991", "storage", "3.99"),
    ],
)
def test_negotiated_prices_stay_in_range(rate, settings, name, limit, beyond, line, expected):
    assert amount(priced(rate, 10000, **settings, **{name: limit}), line) == expected
    with pytest.raises(TariffError, match="within the range"):
        priced(rate, 10000, **settings, **{name: beyond})


@pytest.mark.parametrize(
    ("short", "tier_1", "tier_2"),
    [(12000, None, None), (60000, "426.19", None), (70000, "426.19", "106.55")],  # 0.8879 and 1.0655
)
def test_daily_imbalance_tiers(days, short, tier_1, tier_2):
    # Dedicated service has no unaccounted-for gas. Of a 600,000 m³ maximum, the tiers start at 12,000 and 60,000.
    file = days("volume,delivery", "800000,800000", f"800000,{800000 - short}")
    result = priced(125, None, daily=file, contract_demand=1000000, dedicated=True)
    assert (amount(result, "rate_125.tier_1"), amount(result, "rate_125.tier_2")) == (tier_1, tier_2)


def test_cumulative_imbalance_is_charged_until_it_is_made_up(days):
    # 10,000 m³ delivered nets 9,910. Two days 100 m³ short, at 0.7406.
    file = days("volume,delivery", "9910,10000", "10010,10000", "9910,10000", "9810,10000")
    assert amount(priced(300, None, daily=file, contract_demand=20000), "overrun") == "1.48"


@pytest.mark.parametrize(
    ("first", "held", "overrun", "underrun"),
    [
        (["800000,400000", "800000,600000", "400000,1000000"], 1000000, None, None),  # exactly at the maximum
        (["800000,400000", "800000,500000", "400000,1000000"], 1000000, "29580.70", None),  # cashed out on day 2
        (
            ["800000,400000", "800000,500000", "400000,1000000", "400000,900000", "400000,700000", "800000,200000"],
            2100000,
            "29580.70",
            "-19720.47",
        ),
    ],
)
def test_a_cumulative_imbalance_is_cashed_out_at_the_maximum(days, first, held, overrun, underrun):
    # The maximum is 600,000 m³. The account holds 400,000 and 600,000 short, then nothing; in the last case it goes on
    # to 500,000 and 600,000 over. Overrun is 100,000 m³ at 29.5807 ¢, and underrun 200,000 m³ at a third of that.
    terms = {"contract_demand": 1000000, "dedicated": True, "highest_price": 4, "lowest_price": 4}
    result = priced(125, None, daily=days("volume,delivery", "800000,800000", *first), exchange_rate="1.35", **terms)
    assert Decimal(amount(result, "rate_125.cumulative")) == held * Decimal("0.010759")
    assert (amount(result, "unbundled.supply_overrun"), amount(result, "unbundled.supply_underrun")) == (
        overrun,
        underrun,
    )


def test_a_winter_flow_order_cashes_out_a_cumulative_shortfall_above_ten_percent(days):
    # 70,000 m³ short when the order comes: 10,000 is bought at 29.5807 ¢, and 60,000 bears 1.0759 ¢ for one day.
    file = days("volume,delivery,flow_order", "800000,800000,0", "800000,800000,1", "800000,860000,0")
    terms = {"contract_demand": 1000000, "dedicated": True, "highest_price": 4, "exchange_rate": "1.35"}
    result = priced(125, None, daily=file, balancing_winter=True, opening_imbalance=-70000, **terms)
    assert (amount(result, "unbundled.supply_overrun"), amount(result, "rate_125.cumulative")) == ("2958.07", "645.54")


def test_a_winter_shortfall_above_tier_1_is_overrun_gas(days):
    # 10,000 m³ at 4 x 1.35 x 100 x 0.03853 / 1.055056 x 1.5 = 29.5807 ¢
    file = days("volume,delivery", "800000,800000", "800000,730000")
    terms = {"contract_demand": 1000000, "dedicated": True, "highest_price": 4, "exchange_rate": "1.35"}
    assert (
        amount(priced(125, None, daily=file, balancing_winter=True, **terms), "unbundled.supply_overrun") == "2958.07"
    )
    assert amount(priced(125, None, daily=file, **terms), "unbundled.supply_overrun") is None


def test_gas_used_during_an_interruption_is_overrun_gas_as_well_as_penalized():  # 100 m³ at $18.00 and 29.5807 ¢
    result = priced(300, 100, contract_demand=1000, interruption_volume=100, highest_price=4, exchange_rate="1.35")
    assert (amount(result, "rate_300.penalty"), amount(result, "unbundled.supply_overrun")) == ("1800.00", "29.58")


def test_a_flow_order_waives_fees_on_a_helpful_imbalance(days):
    file = days(
        "volume,delivery,flow_order", "800000,800000,0", "800000,850000,1", "800000,790000,0", "800000,760000,0"
    )
    result = priced(125, None, daily=file, contract_demand=1000000, dedicated=True, balancing_winter=True)
    assert amount(result, "rate_125.tier_1") == "248.61"  # day 3 alone: 28,000 at 0.8879
    assert amount(result, "rate_125.cumulative") == "430.36"  # day 2 alone: 40,000 at 1.0759


def test_underrun_gas_is_bought_at_half_the_lowest_price():  # 2 x 1.35 x 100 x 0.03853 / 1.055056 x 0.5 = 4.9301 ¢
    result = priced(300, 0, contract_demand=20000, underrun_volume=10000, lowest_price=2, exchange_rate="1.35")
    assert amount(result, "overrun") == "-493.01"


def test_demand_overrun_and_unaccounted_gas(days):
    result = priced(125, None, daily=days("volume", "0", "600000", "700000"), contract_demand=600000)
    assert (amount(result, "demand"), amount(result, "overrun")) == ("67276.20", "370.00")  # 11.2127 and 0.37
    assert [each.value for each in result.quantities] == [11700]  # 0.9% of 1,300,000


def test_storage_charges_fuel_and_allocation():
    terms = {"storage_space": 1000000, "winter_demand": 9000, "average_demand": 5000, "hourly_demand": 1000}
    result = priced(315, 100000, deliverability=12000, **terms)
    assert amount(result, "storage") == "3556.45"  # 537.00 + 2,745.35 + 274.10
    assert sorted(each.value for each in result.quantities) == [350, 96900, 604000]
    assert not result.warnings
    assert "at most 12,000" in priced(315, 0, deliverability=12001, **terms).warnings[0]


def test_storage_overrun_starts_above_two_percent(days):  # 3 10³m³ at 329.0562
    result = priced(325, None, daily=days("volume", "0", "102000", "103000"), contract_demand=100000)
    assert amount(result, "overrun") == "987.17"


def test_pipeline_services():
    assert amount(priced(331, 0, contract_demand=100000), "demand") == "617.31"
    assert amount(priced(331, 1000000, interruptible=True), "transportation") == "228.00"
    assert amount(priced(332, 0, contract_demand=100000), "demand") == "5089.55"
    assert priced(332, 0, contract_energy=1000, overrun_energy=100).total == Decimal("1326.11")  # 1.3209 and 0.0521


@pytest.mark.parametrize(("demand", "warned"), [(9999, True), (10000, False), (150000, False), (150001, True)])
def test_a_customer_outside_the_limits_is_warned(demand, warned):
    assert bool(priced(100, 1000, "sales", contract_demand=demand).warnings) == warned


def test_only_open_schedules_are_ranked():
    editions = sample_library(), "egd", "2023-10-01", "2024-01-01"

    def offered(schedule, monthly, **settings):
        options = compare_schedules(*editions, [monthly] * 12, schedule=schedule, service="sales", settings=settings)
        return {each.schedule for each in options if each.new is not None}

    assert offered("rate_1", 200) == {"rate_1"}
    assert offered("rate_6", 200000, contract_demand=12000) == {"rate_6", "rate_100", "rate_110"}
