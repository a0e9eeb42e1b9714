"""The EGD book's derived figures and typical customers, against what the filings print."""

from decimal import Decimal
from functools import cache

import pytest

from tariff_pub import typical_impacts
from tests.support import sample_library

OLDEST, OCTOBER, JANUARY = "2017-10-01", "2023-10-01", "2024-01-01"


def printed(on, name):
    return str(sample_library().edition("egd", on).figures[name].value.amount)


@cache
def impacts():
    return {each.customer.id: each for each in typical_impacts(sample_library(), "egd", OCTOBER, JANUARY)}


@pytest.mark.parametrize(
    ("name", "in_2017", "in_2024"),
    [
        ("rate_1.monthly", "20.00", "22.88"),
        ("rate_1.delivery[1]", "10.0277", "12.1232"),
        ("rate_1.delivery[4]", "8.7315", "10.5336"),
        ("rate_6.delivery[6]", "4.9753", "5.7702"),
        ("rate_9.monthly", "235.95", "258.11"),
        ("rate_9.delivery[2]", "10.2397", "11.5340"),
        ("rate_125.monthly", "500.00", "547.97"),
        ("rate_125.overrun", "0.32", "0.37"),
        ("rate_135.dawn_transportation", "1.1404", "0.9239"),
        ("rate_135.shoulder_overrun", "24.8786", "26.7312"),
        ("rate_135.peak_overrun", "62.1965", "66.8280"),
        ("rate_325.transmission_excess", "2.6426", "2.9898"),
        ("rate_325.transmission_overrun", "0.7240", "0.8196"),
        ("rate_325.transmission_unauthorized", "290.6851", "329.0562"),
        ("rate_325.pool_excess", "2.4724", "2.8235"),
        ("rate_325.pool_overrun", "0.6845", "0.7819"),
        ("rate_325.pool_unauthorized", "274.8134", "313.9184"),
        ("rate_330.turnover.firm.max", "1.9375", "2.2020"),
        ("rate_330.withdrawal.firm.min", "42.8408", "48.7102"),
        ("rate_330.commodity.interruptible.min", "0.9819", "1.0678"),
        ("rate_330.commodity.firm.max", "4.9095", "5.3390"),
        ("rate_330.peak_excess", "400.5973", "418.6790"),
        ("rate_332.daily_energy", "0.0397", "0.0434"),
        ("rate_332.daily_demand", "1.4963", "1.6733"),
        ("unbundled.gj_per_m3", "0.03769", "0.03853"),
    ],
)
def test_figures_come_out_as_printed(name, in_2017, in_2024):
    assert (printed(OLDEST, name), printed(JANUARY, name)) == (in_2017, in_2024)


@pytest.mark.parametrize(
    ("rate", "in_2017", "in_2024"),
    [
        (1, "0.6390 -0.0938 0.0402", "1.6344 -0.3964 -0.5624 -0.5624"),
        (6, "0.6329 -0.0940 0.0400", "1.6451 -0.3550 -0.5210 -0.5210"),
        (9, "0.0055 -0.1336 0.0004", "1.6451 -0.3550 -0.5210 -0.5210"),
        (100, "0.6329 -0.0940 0.0400", "1.6451 -0.3550 -0.5210 -0.5210"),
        (110, "0.1032 -0.1230 0.0110", "-0.4637 0.0427 -0.1233 -0.1233"),
        (115, "0.0026 -0.1300 0.0040", "-0.7152 0.1308 -0.0352 -0.0352"),
        (135, "-0.0014 -0.1340 0.0000", "-0.6800 0.1660 0.0000 0.0000"),
        (145, "0.3922 -0.1084 0.0256", "1.3287 -0.0969 -0.2629 -0.2629"),
        (170, "0.4144 -0.1222 0.0118", "1.1903 0.0482 -0.1178 -0.1178"),
        (200, "0.6903 -0.0939 0.0401", "2.0460 -0.3492 -0.5152 -0.5152"),
    ],
)
def test_gas_cost_adjustment_totals(rate, in_2017, in_2024):
    services = ["sales", "western_t", "ontario_t", "dawn_t"]
    assert [printed(OLDEST, f"rider_c.total.rate_{rate}.{each}") for each in services[:3]] == in_2017.split()
    assert [printed(JANUARY, f"rider_c.total.rate_{rate}.{each}") for each in services] == in_2024.split()


def test_cap_and_trade_totals():
    filed = {1: "3.3518", 125: "3.3471", 200: "0.0337", 300: "3.3471", 315: "0.0048", 325: "0.0066", 332: "0.0018"}
    assert {rate: printed(OLDEST, f"cap_and_trade.total.rate_{rate}") for rate in filed} == filed
    assert printed(OLDEST, "cap_and_trade.dedicated_total") == "3.3199"


def test_facility_carbon_is_the_gap_between_the_two_filed_comparisons():
    # Distribution for 69,832,850 m³ on Rate 115, with the charge and without it.
    filed = {OCTOBER: ("1145132.53", "1139615.74"), JANUARY: ("1139225.69", "1128261.93")}
    for on, (carbon, plain) in filed.items():
        gap = (Decimal(carbon) - Decimal(plain)) / 69832850 * 100
        assert printed(on, "rider_j.facility.rate_115") == f"{gap:.4f}"


def test_only_the_smallest_typical_firm_contract_is_outside_its_schedule():
    firm = [each for each in impacts().values() if each.customer.schedule == "rate_100"]
    assert len(firm) == 6
    # Its filed distribution charge implies 2,993 m³ a day, and Rate 100 starts at 10,000.
    assert [each.customer.id for each in firm if any("requires" in warning for warning in each.warnings)] == [
        "firm_small"
    ]
    assert all("inferred from the filed distribution charge" in each.customer.note for each in firm)


def test_the_typical_home_matches_its_filed_bill():
    filed = {
        "customer": ("274.56", "274.56"),
        "delivery": ("227.99", "227.23"),
        "load_balancing": ("34.63", "39.05"),
        "transportation": ("104.87", "113.79"),
        "gas_supply": ("316.73", "282.18"),
        "supply_adjustment": ("88.27", "48.74"),
        "transportation_adjustment": ("2.19", "3.98"),
        "delivery_adjustment": ("-19.72", "-13.50"),
        "federal_carbon": ("297.36", "297.36"),
    }
    home = next(iter(impacts().values()))
    assert {line.id for line in home.lines} == set(filed)
    for line in home.lines:
        assert (line.old, line.new) == pytest.approx(tuple(map(Decimal, filed[line.id])), abs=Decimal("0.01"))
    assert (home.old, home.new) == (Decimal("1326.89"), Decimal("1273.39"))


# The filed load balancing line includes transportation and any winter credit. Columns: customer charge, load
# balancing in October and January, gas supply in October and January, federal carbon.
FILED = {
    "home": "274.56 139.50 152.84 316.73 282.18 297.36",
    "home_5048": "274.56 293.41 321.46 666.19 593.52 625.45",
    "commercial": "930.96 1290.80 1412.58 2988.60 2663.17 2800.88",
    "industrial_large": "930.96 19363.96 21190.84 44833.54 39951.49 42017.46",
    "firm": "1613.64 34178.13 37402.65 79132.93 70515.93 74162.45",
    "load_factor": "7722.60 463740.81 504336.45 1312760.69 1169143.85 1236041.39",
    "large_firm": "8185.32 3123393.62 3390319.39 9189325.19 8184007.28 8652290.12",
    "seasonal": "1522.68 21111.92 23335.80 78811.47 70194.46 74162.45",
    "interruptible": "1631.16 26607.33 29282.87 78789.33 70172.31 74162.58",
    "large_interruptible": "3678.60 342777.75 383216.91 1312760.66 1169143.82 1236041.39",
}


@pytest.mark.parametrize("name", FILED)
def test_unblocked_lines_match_the_filed_comparisons(name):
    customer, old_balancing, new_balancing, old_supply, new_supply, carbon = map(Decimal, FILED[name].split())
    impact = impacts()[name]
    lines = {line.id: line for line in impact.lines}
    # The filing works from unrounded rates: allow half the last printed digit of each, and of four months' credit.
    rounding = sum(impact.customer.monthly) * Decimal("0.0000005") + Decimal("0.01")
    credit = Decimal(impact.customer.settings.get("mean_daily_volume", 0)) * 4 * Decimal("0.005")
    balancing, transportation = lines["load_balancing"], lines["transportation"]
    assert (lines["customer"].old, lines["customer"].new, lines["federal_carbon"].new) == (customer, customer, carbon)
    assert (lines["gas_supply"].old, lines["gas_supply"].new) == pytest.approx((old_supply, new_supply), abs=rounding)
    assert (balancing.old + transportation.old, balancing.new + transportation.new) == pytest.approx(
        (old_balancing, new_balancing), abs=2 * rounding + credit
    )


@pytest.mark.parametrize("name", [name for name in FILED if name not in ("home_5048", "industrial_large")])
def test_each_class_has_direct_purchase_and_carbon_exempt_customers(name):
    def billed(suffix):
        return {line.id for line in impacts()[name + suffix].lines}

    assert billed("") - billed("_direct") == {"gas_supply", "supply_adjustment"}
    assert billed("") - billed("_exempt") == {"federal_carbon"}
    assert billed("_direct_exempt") == billed("_direct") & billed("_exempt")


# January's total and its change from October, in the filed comparisons that have carbon charges. Neither has Rider C.
FILED_TOTALS = {
    "home_3064": "1497.07 -28.04",
    "home_4691": "2139.52 -42.91",
    "home_1955": "1055.54 -17.90",
    "home_2005": "1078.27 -18.37",
    "home_5048": "2281.16 -46.17",
    "home_1081": "712.72 -9.92",
    "home_2480": "1266.09 -22.71",
    "home": "1234.17 -21.98",
    "home_direct": "951.99 12.57",
    "commercial": "9492.69 -211.89",
    "commercial_direct": "6829.53 113.54",
    "commercial_cooling": "11999.24 -274.31",
    "commercial_medium": "61582.52 -1568.15",
    "commercial_large": "120698.09 -3127.16",
    "industrial_general": "17085.26 -404.30",
    "industrial_heating": "24375.98 -594.48",
    "industrial_medium": "61800.96 -1569.45",
    "industrial_large": "120860.32 -3128.12",
    "firm_small": "119681.51 -3034.58",
    "firm": "256164.81 -5355.13",
    "firm_direct": "185648.88 3261.87",
    "firm_large": "603437 -13420",
    "interruptible_small": "125681.35 -3395.82",
    "interruptible": "217378.89 -5992.64",
    "interruptible_direct": "147206.58 2624.38",
    "interruptible_industrial_small": "125957 -3396",
    "interruptible_industrial": "217623 -5993",
    "load_factor_small": "198092.16 -6230.04",
    "load_factor": "3176348.76 -103833.92",
    "load_factor_direct": "2007204.91 39782.92",
    "load_factor_high": "3124311 -103834",
    "large_firm": "21374028 -744299",
    "large_firm_direct": "13190021 261019",
    "seasonal": "182105.75 -6439.77",
    "seasonal_direct": "111911.29 2177.23",
    "large_interruptible": "2872491.97 -103988.84",
    "large_interruptible_direct": "1703348.15 39628.00",
    "large_interruptible_high": "2864487 -103989",
    "largest_interruptible": "19911451 -727922",
}


@pytest.mark.parametrize("name", FILED_TOTALS)
def test_typical_impacts_come_near_the_filed_ones(name):
    total, change = map(Decimal, FILED_TOTALS[name].split())
    impact = impacts()[name]
    adjustments = [line for line in impact.lines if line.id.endswith("_adjustment")]
    old = impact.old - sum(line.old for line in adjustments)
    new = impact.new - sum(line.new for line in adjustments)
    assert new - old == pytest.approx(change, rel=Decimal("0.0011"))
    if impact.customer.schedule != "rate_100":  # whose total rests on a contract demand that is not filed
        share = "0.019" if impact.customer.schedule == "rate_135" else "0.0051"
        assert new == pytest.approx(total, rel=Decimal(share))
