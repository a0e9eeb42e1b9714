"""Whole EGD bills worked from each schedule's filed page, and what each edition holds."""

from decimal import Decimal

import pytest

from tariff_pub import bill
from tariff_pub.errors import TariffError
from tests.support import sample_library

OLDEST, OCTOBER, JANUARY = "2017-10-01", "2023-10-01", "2024-01-01"
SERVICES = ("sales", "western_t", "ontario_t", "dawn_t")
VOLUME, DEMAND = 1_200_000, 50_000  # reaches every block

BLOCKS = {
    1: [30, 55, 85],
    6: [500, 1050, 4500, 7000, 15250],
    9: [20000],
    110: [1000000],
    115: [1000000],
    135: [14000, 28000],
    145: [14000, 28000],
    170: [1000000],
}
# Customer charge, demand, load balancing, gas supply, Rider D; then delivery by block; then Rider C by service.
PAGES = {
    (OLDEST, 1): "20.00 0 0 9.8252 -1.1277 | 10.0277 9.4801 9.0511 8.7315 | 0.6390 -0.0938 0.0402 0",
    (OLDEST, 6): "70.00 0 0 9.8473 -0.3975 | 9.6172 7.6833 6.3291 5.4590 5.0725 4.9753 | 0.6329 -0.0940 0.0400 0",
    (OLDEST, 9): "235.95 0 0 9.7911 -0.2837 | 10.9383 10.2397 | 0.0055 -0.1336 0.0004 0",
    (OLDEST, 100): "122.01 36.0000 1.4066 9.8473 -0.3975 | 0.1729 | 0.6329 -0.0940 0.0400 0",
    (OLDEST, 110): "587.37 22.9100 0.2974 9.7911 -0.1185 | 0.7449 0.5949 | 0.1032 -0.1230 0.0110 0",
    (OLDEST, 115): "622.62 24.3600 0.1071 9.7911 -0.0974 | 0.3733 0.2733 | 0.0026 -0.1300 0.0040 0",
    (OLDEST, 135): "115.08 0 0 9.8174 -0.0114 | 2.3979 1.6979 1.4979 | -0.0014 -0.1340 0 0",
    (OLDEST, 145): "123.34 8.2300 0.6259 9.7950 -0.0958 | 2.9780 1.6190 1.0600 | 0.3922 -0.1084 0.0256 0",
    (OLDEST, 170): "279.31 4.0900 0.2897 9.7911 -0.0207 | 0.5101 0.3101 | 0.4144 -0.1222 0.0118 0",
    (OLDEST, 200): "0 14.7000 1.2546 9.7911 -0.0829 | 1.1327 | 0.6903 -0.0939 0.0401 0",
    (JANUARY, 1): "22.88 0 0 11.7575 0 | 12.1232 11.4516 10.9256 10.5336 | 1.6344 -0.3964 -0.5624 -0.5624",
    (JANUARY, 6): "77.58 0 0 11.7808 0 | 11.3439 9.0218 7.3957 6.3510 5.8868 5.7702 | 1.6451 -0.3550 -0.5210 -0.5210",
    (JANUARY, 9): "258.11 0 0 11.7193 0 | 12.3213 11.5340 | 1.6451 -0.3550 -0.5210 -0.5210",
    (JANUARY, 100): "134.47 39.6129 1.5076 11.7808 0 | 0.1792 | 1.6451 -0.3550 -0.5210 -0.5210",
    (JANUARY, 110): "643.55 25.3940 0.3144 11.7194 0 | 0.9477 0.7797 | -0.4637 0.0427 -0.1233 -0.1233",
    (JANUARY, 115): "682.11 27.1243 0.1138 11.7194 0 | 0.5869 0.4844 | -0.7152 0.1308 -0.0352 -0.0352",
    (JANUARY, 135): "126.89 0 0 11.7271 0 | 8.6245 7.1481 6.5630 | -0.6800 0.1660 0 0",
    (JANUARY, 145): "135.93 9.0517 0.6995 11.7234 0 | 7.3949 6.0206 5.4552 | 1.3287 -0.0969 -0.2629 -0.2629",
    (JANUARY, 170): "306.55 4.4945 0.3057 11.7194 0 | 0.5132 0.3092 | 1.1903 0.0482 -0.1178 -0.1178",
    (JANUARY, 200): "0 16.2592 1.4160 11.7193 0 | 1.2588 | 2.0460 -0.3492 -0.5152 -0.5152",
}
TRANSPORTATION = {OLDEST: "5.3414 5.3414 0 1.1404", JANUARY: "4.7411 4.7411 0 0.9239"}
CARBON = {OLDEST: "3.3181 0.0337", JANUARY: "12.3900 0.0157"}  # the customer's part, then the facilities'


def numbers(text):
    return [Decimal(each) for each in text.split()]


def priced(rate, on, volume=VOLUME, service=None, **settings):
    return bill(sample_library(), "egd", f"rate_{rate}", on=on, volume=volume, service=service, settings=settings)


@pytest.mark.parametrize(("on", "rate"), PAGES)
def test_a_bundled_bill_is_the_sum_of_its_page_in_every_service(on, rate):
    (customer, demand, balancing, supply, restoration), delivery, rider_c = map(numbers, PAGES[on, rate].split("|"))
    sizes = BLOCKS.get(rate, [])
    blocks = sum(size * price for size, price in zip([*sizes, VOLUME - sum(sizes)], delivery, strict=True))
    burnt, facility = numbers(CARBON[on])
    shared = balancing + restoration + facility + (0 if rate == 200 else burnt)
    for service, transportation, adjustment in zip(SERVICES, numbers(TRANSPORTATION[on]), rider_c, strict=True):
        per_m3 = shared + transportation + adjustment + (supply if service == "sales" else 0)
        expected = customer + (DEMAND * demand + blocks + VOLUME * per_m3) / 100
        total = priced(rate, on, service=service, contract_demand=DEMAND).total
        assert total == pytest.approx(expected, abs=Decimal("0.01"))


@pytest.mark.parametrize(
    ("rate", "on", "settings", "expected"),
    [
        (125, OLDEST, {"contract_demand": 600000}, "94363.40"),  # 500 + 58,549.80 - 4,851.60 + 3.3471 ¢
        (125, JANUARY, {"contract_demand": 600000, "pays_administration": True}, "216774.69"),  # 82.12 and 12.4057 ¢
        (300, OLDEST, {"contract_demand": DEMAND}, "52477.55"),  # 500 + 13,211.95 - 1,399.60 + 3.3471 ¢
        (300, JANUARY, {"contract_demand": DEMAND}, "162603.97"),  # 547.97 + 13,187.60 + 12.4057 ¢
        (316, OLDEST, {"storage_space": 1000000, "deliverability": 10000}, "2394.91"),  # 150 + 504 + 525.31 + 0.1013 ¢
        (316, JANUARY, {"storage_space": 1000000, "deliverability": 10000}, "2707.24"),  # 537 + 557.75 + 0.1207 ¢
        (320, OLDEST, {}, "188787.60"),  # 15.7323 ¢
        (320, JANUARY, {}, "204906.00"),  # 17.0755 ¢, and no carbon charge
        (
            325,
            JANUARY,
            {"turnover_volume": 1000000, "contract_demand": 10000},
            "1771.67",
        ),  # 226.50 + 249.29 + 0.10799 ¢
        (331, OLDEST, {"contract_demand": DEMAND}, "303.75"),  # 282.15 + 0.0018 ¢
    ],
)
def test_other_bills_are_the_sum_of_their_pages(rate, on, settings, expected):
    assert priced(rate, on, **settings).total == Decimal(expected)


@pytest.mark.parametrize(
    ("rate", "settings", "charge", "in_january"),
    [
        (200, {"service": "sales", "customer_charge": 2000}, "rate_200.monthly", "2000.00"),
        (300, {"interruption_volume": 10, "highest_price": 4, "exchange_rate": 1}, "rate_300.penalty", "180.00"),
    ],
)
def test_october_does_not_borrow_a_price_from_january(rate, settings, charge, in_january):
    result = priced(rate, JANUARY, contract_demand=DEMAND, **settings)
    assert {each.id: str(each.amount) for line in result.lines for each in line.charges}[charge] == in_january
    with pytest.raises(TariffError, match="not on record"):
        priced(rate, OCTOBER, contract_demand=DEMAND, **settings)


@pytest.mark.parametrize("on", [OLDEST, OCTOBER, JANUARY])
def test_each_schedule_says_which_gas_its_effective_date_covers(on):
    found = {"consumed": set(), "delivered": set()}
    for schedule in sample_library().edition("egd", on).schedules:
        for section in schedule.sections:
            if section.id == "effective":
                found[section.include.rpartition(".")[2]].add(int(schedule.code))
    assert found == {
        "consumed": {1, 6, 9, 100, 110, 115, 135, 145, 170, 200, 320},
        "delivered": {125, 300, 315, 316, 325, 330},
    }
