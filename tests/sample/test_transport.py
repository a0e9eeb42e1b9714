"""Union's storage and transportation schedules. Expected amounts are worked from the printed rates."""

import re
import shutil
from decimal import Decimal
from itertools import product

import pytest

from tariff_pub import bill
from tariff_pub.errors import TariffError
from tariff_pub.library.library import Library
from tests.support import SAMPLE, sample_library

EDITIONS = ("EB-2011-0025", "EB-2011-0382", "EB-2023-0211", "EB-2023-0330")


def priced(schedule, volume, on="2024-01-01", daily=None, **settings):
    return bill(sample_library(), "union", schedule, on=on, volume=volume, settings=settings, daily=daily)


def charges(result):
    return {each.id: str(each.amount) for line in result.lines for each in line.charges}


def fuel(result):
    return {each.id: each.value for each in result.quantities}


def figure(order, name):
    return str(sample_library().edition("union", order).figures[name].value)


def daily_file(folder, month, volumes, authorized=None):
    rows = ["date,volume" + (",authorized_overrun" if authorized else "")]
    for day, volume in enumerate(volumes, 1):
        rows.append(f"{month}-{day:02},{volume}" + (f",{authorized[day - 1]}" if authorized else ""))
    path = folder / "daily.csv"
    path.write_text("\n".join(rows), encoding="utf-8")
    return path


@pytest.fixture(scope="module")
def into_april(tmp_path_factory):
    """The sample vouches for no April, so this copy lets the January 2024 edition run on."""
    root = tmp_path_factory.mktemp("tariffs")
    shutil.copytree(SAMPLE / "union", root / "union")
    edition = root / "union" / "2024-01-01" / "edition.yaml"
    edition.write_text(re.sub(r"(?m)^until:.*\n", "", edition.read_text(encoding="utf-8")), encoding="utf-8")
    return Library(root)


def test_m12_with_the_utilitys_fuel():
    assert charges(priced("m12", 300_000, path="dawn_parkway", contract_demand=10_000, all_day=True)) == {
        "m12.demand": "37600.00",  # 10,000 x 3.760
        "m12.all_day_demand": "770.00",  # 10,000 x 0.077
        "m12.facility_carbon": "1200.00",  # 300,000 x 0.004
        "m12_c.fuel_rate": "14700.00",  # 300,000 x 0.049
    }


@pytest.mark.parametrize(
    ("on", "settings", "demand", "in_kind"),
    [
        ("2024-01-01", {"path": "dawn_parkway"}, 3760, 1271),
        ("2024-03-01", {"path": "dawn_parkway"}, 3760, 1127),
        ("2024-01-01", {"path": "dawn_parkway", "to_lisgar": True}, 3760, 962),
        ("2024-01-01", {"path": "dawn_parkway", "m12_x": True}, 4648, 1271),
        ("2024-01-01", {"path": "dawn_kirkwall"}, 3190, 962),
        ("2024-01-01", {"path": "kirkwall_parkway"}, 570, 482),
        ("2024-01-01", {"path": "kirkwall_parkway", "to_lisgar": True}, 570, 173),
        ("2024-01-01", {"path": "parkway_dawn"}, 4648, 173),
        ("2024-01-01", {"path": "kirkwall_dawn", "m12_x": False}, 4648, 173),
        ("2012-02-01", {"path": "dawn_kirkwall"}, 1978, 990),
        ("2012-02-01", {"path": "parkway_dawn"}, 0, 328),
        ("2012-02-01", {"path": "parkway_dawn", "m12_x": True}, 2868, 328),
    ],
)
def test_m12_demand_and_fuel_in_kind_follow_the_path_and_the_month(on, settings, demand, in_kind):
    result = priced("m12", 100_000, on, contract_demand=1000, shipper_fuel=True, **settings)
    assert sum(line.amount for line in result.lines if line.id == "demand") == demand
    assert fuel(result) == {"m12_c.fuel_ratio": in_kind}
    assert "m12_c.fuel_rate" not in charges(result)


def test_m12_overrun_turns_unauthorized_above_102_percent(tmp_path):
    daily = daily_file(tmp_path, "2024-01", [10_200, 10_201, *[10_000] * 29])
    billed = charges(priced("m12", None, daily=daily, path="dawn_parkway", contract_demand=10_000, spot_price=4))
    assert billed["m12_c.overrun_fuel_rate"] == "80.40"  # 2 x 200 x 0.201
    assert billed["m12.unauthorized_overrun"] == "5.00"  # 1 x 4 x 1.25
    assert billed["m12_c.fuel_rate"] == "15190.00"  # 310,000 x 0.049
    assert billed["m12.facility_carbon"] == "1241.60"  # 310,401 x 0.004


def test_overrun_authorized_for_the_day_is_not_penalized(tmp_path):
    daily = daily_file(tmp_path, "2024-01", [11_000, *[0] * 30], authorized=[1000, *[0] * 30])
    result = priced("m12", None, daily=daily, path="dawn_parkway", contract_demand=10_000, shipper_fuel=True)
    assert charges(result)["m12.overrun"] == "124.00"
    assert "m12.unauthorized_overrun" not in charges(result)
    assert fuel(result) == {"m12_c.fuel_ratio": Decimal("127.1"), "m12_c.overrun_fuel_ratio": Decimal("19.5")}


def test_m12_limited_firm_price_is_held_to_its_maximum():
    contract = {"path": "dawn_parkway", "contract_demand": 0, "limited_demand": 100}
    assert priced("m12", 0, limited_price="9.024", **contract).total == Decimal("902.40")
    with pytest.raises(TariffError, match="above the maximum"):
        priced("m12", 0, limited_price="9.025", **contract)


def test_m12_limited_firm_service_is_offered_only_from_dawn():
    contract = {"contract_demand": 0, "limited_demand": 100, "limited_price": 5}
    assert not priced("m12", 0, path="dawn_kirkwall", **contract).warnings
    assert "other_limited_demand" in str(priced("m12", 0, path="kirkwall_parkway", **contract).warnings)


@pytest.mark.parametrize("on", ["2012-01-01", "2024-01-01"])
def test_m12_all_day_charge_is_not_due_on_service_to_dawn(on):
    billed = charges(priced("m12", 1000, on, path="kirkwall_dawn", contract_demand=100, all_day=True))
    assert "m12.m12_x_demand" in billed
    assert "m12.all_day_demand" not in billed


def test_m12_parkway_yard_and_diverted_gas_supply_fuel():
    result = priced("m12", 0, path="dawn_parkway", contract_demand=0, yard_volume=100_000, diverted_volume=100_000)
    assert fuel(result) == {"m12.yard_fuel": 173, "m12.diverted_fuel": 783}


def test_m12_fuel_is_refused_where_it_is_not_on_record():
    with pytest.raises(TariffError, match="not on record"):
        priced("m12", 1000, "2023-10-01", path="dawn_parkway", contract_demand=100)


def test_m13_overrun_replaces_the_commodity_charges():
    assert charges(priced("m13", 11_000, stations=2, overrun_volume=1000)) == {
        "m13.monthly": "2095.06",
        "m13.facility_carbon": "44.00",
        "m13.transmission": "380.00",  # 10,000 x 0.038
        "m13.fuel_rate": "70.00",
        "m13.overrun_with_fuel": "121.00",
    }


def test_unauthorized_overrun_pays_the_winter_rate_in_march():
    billed = charges(priced("m13", 1000, "2024-03-01", unauthorized_overrun_volume=10))
    assert billed["seasonal_overrun.winter"] == "500.00"
    assert "seasonal_overrun.summer" not in billed


def test_unauthorized_overrun_changes_rate_after_april_15(tmp_path, into_april):
    daily = daily_file(tmp_path, "2024-04", [*[100] * 14, 112, 122, *[100] * 14])
    billed = charges(bill(into_april, "union", "m13", on="2024-04-01", daily=daily, settings={"contract_demand": 100}))
    assert billed["seasonal_overrun.winter"] == "500.00"  # (112 - 102) x 50
    assert billed["seasonal_overrun.summer"] == "187.46"  # (122 - 102) x 9.373


def test_aprils_unauthorized_total_must_be_split(into_april):
    given = {"unauthorized_overrun_volume": 30}
    with pytest.raises(TariffError, match="early_april_overrun_volume"):
        bill(into_april, "union", "m13", on="2024-04-01", volume=1000, settings=given)
    given["early_april_overrun_volume"] = 10
    billed = charges(bill(into_april, "union", "m13", on="2024-04-01", volume=1000, settings=given))
    assert (billed["seasonal_overrun.winter"], billed["seasonal_overrun.summer"]) == ("500.00", "187.46")


def test_m16_prices_each_direction():
    split = {"to_pool_volume": 11_000, "overrun_volume": 3000, "to_pool_overrun_volume": 1000}
    assert charges(priced("m16", 33_000, path="west", contract_demand=1000, **split)) == {
        "m16.monthly": "1666.51",
        "m16.demand": "2326.00",
        "m16.facility_carbon": "132.00",
        "m16.transmission": "760.00",  # 20,000 x 0.038, to Dawn only
        "m16.dawn_fuel_rate": "140.00",  # 20,000 x 0.007
        "m16.pool_fuel_rate": "190.00",  # 10,000 x 0.019
        "m16.overrun_to_dawn_with_fuel": "242.00",  # 2,000 x 0.121
        "m16.overrun_to_pool_with_fuel": "96.00",  # 1,000 x 0.096
    }


@pytest.mark.parametrize(
    ("month", "demand", "authorized"),
    [
        ("2012-01", "725.00", "2.04"),  # 1,000 x 0.725; 30 x 0.068
        ("2024-01", "842.00", "2.19"),  # 1,000 x 0.842; 30 x 0.073
    ],
)
def test_m16_overrun_starts_above_firm_and_interruptible_demand_together(tmp_path, month, demand, authorized):
    daily = daily_file(tmp_path, month, [1531, *[1500] * 30])
    contract = {"path": "east", "contract_demand": 1000, "interruptible_demand": 500}
    billed = charges(priced("m16", None, f"{month}-01", daily=daily, **contract))
    assert billed["m16.demand"] == demand
    assert billed["m16.overrun_to_dawn_with_fuel"] == authorized
    assert billed["seasonal_overrun.winter"] == "50.00"  # 1,531 - 102% x 1,500


def test_overrun_beyond_the_whole_volume_is_flagged():
    assert not priced("m13", 100, overrun_volume=60, unauthorized_overrun_volume=40).warnings
    assert "all_overrun" in str(priced("m13", 100, overrun_volume=60, unauthorized_overrun_volume=41).warnings)


def test_m17_has_no_unauthorized_rate(tmp_path):
    daily = daily_file(tmp_path, "2024-01", [2000, *[1000] * 30])
    assert charges(priced("m17", None, daily=daily, path="dawn", contract_demand=1000)) == {
        "m17.monthly": "2135.35",
        "m17.demand": "4734.00",
        "m17.facility_carbon": "128.00",
        "m17.fuel_rate": "1023.00",  # 31,000 x 0.033
        "m17.overrun_with_fuel": "215.00",
    }


@pytest.mark.parametrize(("on", "expected"), [("2023-10-01", "260.00"), ("2023-11-01", "460.00")])
def test_c1_fuel_turns_to_winter_on_november_1(on, expected):
    assert charges(priced("c1", 10_000, on, path="dawn_parkway", contract_demand=0))["c1.fuel_rate"] == expected


def test_c1_fuel_within_dawn_is_always_in_kind():
    result = priced("c1", 100_000, path="dawn_tcpl", contract_demand=1000, within_dawn_volume=100_000)
    assert charges(result) == {"c1.demand": "152.00", "c1.facility_carbon": "800.00"}
    assert fuel(result) == {"c1.fuel_ratio": 386, "c1.within_dawn_fuel": 173}


def test_c1_interruptible_service_alone_needs_no_path():
    result = priced("c1", 0, contract_demand=0, within_dawn_volume=100_000)
    assert charges(result) == {"c1.facility_carbon": "400.00"}
    assert fuel(result) == {"c1.within_dawn_fuel": 173}


def test_c1_short_term_price_is_held_to_its_maximum():
    contract = {"path": "dawn_parkway", "contract_demand": 0, "short_term_volume": 10}
    assert charges(priced("c1", 0, short_term_price=75, **contract))["c1.short_term"] == "750.00"
    with pytest.raises(TariffError, match="above the maximum"):
        priced("c1", 0, short_term_price="75.01", **contract)


def test_late_payment_bears_interest_at_the_lending_rate():
    result = priced("m13", 0, arrears=10_000, prime_rate="7.3", days_late=30)
    assert charges(result)["shipper_billing.late_interest"] == "60.00"  # 10,000 x 7.3% x 30 / 365


@pytest.mark.parametrize(
    ("name", "printed"),
    [
        ("m12.overrun.dawn_parkway", "0.076 0.076 0.124 0.124"),
        ("m12.overrun.dawn_kirkwall", "0.065 0.065 0.105 0.105"),
        ("m12.overrun.kirkwall_parkway", "0.011 0.011 0.019 0.019"),
        ("m12.m12_x_overrun", "0.094 0.094 0.153 0.153"),
        ("m13.overrun_with_fuel", "0.077 0.076 0.121 0.121"),
        ("m16.overrun_to_dawn.east", "0.049 0.049 0.066 0.066"),
        ("m16.overrun_to_dawn.west", "0.057 0.057 0.114 0.114"),
        ("m16.overrun_to_dawn_with_fuel.east", "0.069 0.068 0.073 0.073"),
        ("m16.overrun_to_dawn_with_fuel.west", "0.077 0.076 0.121 0.121"),
        ("m16.overrun_to_pool_with_fuel.east", "0.049 0.047 0.036 0.036"),
        ("m16.overrun_to_pool_with_fuel.west", "0.060 0.058 0.096 0.096"),
        ("m16.pool_fuel_rate.west", "0.028 0.026 0.020 0.019"),
        ("c1.fuel_rate.ojibway_dawn.summer", "0.028 0.026 0.020 0.019"),
        ("c1.fuel_rate.dawn_parkway.winter", "0.066 0.061 0.046 0.045"),
        ("c1.fuel_rate.kirkwall_parkway.summer", "0.021 0.019 0.019 0.018"),
        ("c1.overrun_with_fuel.bluewater_dawn.summer", "0.053 0.052 0.086 0.085"),
        ("c1.overrun_with_fuel.parkway_kirkwall.winter", "0.084 0.080 0.158 0.157"),
        ("c1.overrun_with_fuel.dawn_parkway.winter", "0.142 0.137 0.197 0.195"),
        ("c1.overrun.bluewater_dawn", "0.032 0.032 0.076 0.076"),
        ("c1.overrun.parkway_dawn", "0.018 0.018 0.124 0.124"),
        ("c1.overrun.kirkwall_dawn", "0.039 0.039 0.052 0.052"),
        ("c1.overrun.dawn_tcpl", "0.007 0.007 0.005 0.005"),
    ],
)
def test_derived_rates_come_out_as_filed(name, printed):
    assert [figure(order, name) for order in EDITIONS] == printed.split()


@pytest.mark.parametrize(
    ("order", "fuel_choices"),
    [
        ("EB-2011-0025", {"m13 m16": [False]}),
        ("EB-2011-0382", {"m12 m13 m16 c1": [False, True]}),
        ("EB-2023-0211", {"m12": [True], "m13 m16 m17 c1": [False, True]}),
        ("EB-2023-0330", {"m12 m13 m16 m17 c1": [False, True]}),
    ],
)
def test_every_path_is_billable_where_its_rates_are_on_record(order, fuel_choices):
    documents = sample_library().edition("union", order).documents
    for names, choices in fuel_choices.items():
        for name, in_kind in product(names.split(), choices):
            inputs = documents[name].inputs
            for path in inputs["path"].options if "path" in inputs else [None]:
                contract = {"path": path, "contract_demand": 100} if path else {}
                result = priced(name, 3100, order, overrun_volume=100, shipper_fuel=in_kind, **contract)
                assert any(line.id == "overrun" and line.amount > 0 for line in result.lines), (name, path)


def test_the_superseded_2012_order_bills_c1_with_the_utilitys_fuel():
    result = priced("c1", 10_000, "EB-2011-0025", path="dawn_parkway", contract_demand=1000)
    assert charges(result) == {"c1.demand": "2323.00", "c1.fuel_rate": "660.00"}
