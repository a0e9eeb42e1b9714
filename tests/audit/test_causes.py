"""Each cause, planted among right bills, is found on just those bills and rightly named."""

import random
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction

import pytest

import tariff_pub
from tariff_pub.measures.values import rounded
from tests.audit.planted import FILES, bills, edited, read, write
from tests.billing import everything
from tests.support import library_of

SUMMER = "2024-07-03"


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    return edited(tmp_path_factory.mktemp("right"))


@pytest.fixture(scope="module")
def right(library):
    starts = ("2024-01-05", "2024-03-12", "2024-04-25", SUMMER)
    rows = [row for at, start in enumerate(starts) for row in bills(library, 15, start, f"right{at}")]
    return rows + list(bills(library, 10, SUMMER, "shops", schedule="shops", zone="south", service="transport"))


def causes(library, folder, rows, lines=False, **options):
    rows = random.Random(1).sample(rows, len(rows))
    tariff_pub.audit(library, "gas", write(folder / "bills.csv", rows, lines), folder / "out.csv", **options)
    return {row["account"]: row["cause"] for row in read(folder / "out.csv")}


def plus(rows, amounts, line="other"):
    for row, amount in zip(rows, map(Decimal, amounts), strict=True):
        yield row | {"total": row["total"] + amount, line: row[line] + amount}


def cut_off(library, rows):
    """As a billing system that drops fractions of a cent would bill them, where that differs."""
    for row in rows:
        where = {"period": (row["from"], row["to"]), "zone": "north", "service": "sales"}
        lines = {}
        for line in tariff_pub.bill(library, "gas", "homes", volume=row["volume"], **where).lines:
            (charge,) = line.charges
            cents = sum(Fraction(step.quantity) * Fraction(step.rate) for step in charge.working)
            cents = Fraction(2288 * 12 * charge.days, 365) if line.id == "customer" else cents
            lines[line.id] = rounded(Fraction(int(cents), 100))
        if sum(lines.values()) != row["total"]:
            yield row | lines | {"total": sum(lines.values())}


@pytest.fixture(scope="module")
def planted(library, tmp_path_factory):
    def wrong(old, new):
        return edited(tmp_path_factory.mktemp("wrong"), old, new)

    never_amended = library_of(tmp_path_factory.mktemp("old"), {k: v for k, v in FILES.items() if "04-01" not in k})
    return {
        "rates of order A-1": bills(never_amended, 4, SUMMER, "edition"),
        "stale rate: homes.monthly at $21.35/month, from order A-1": bills(wrong("22.88", "21.35"), 4, SUMMER, "stale"),
        "stale rate: supply.pipeline at 3.1094 ¢/m³, from order A-1": bills(
            wrong("3.4417", "3.1094"), 4, SUMMER, "part"
        ),
        "mistyped rate: homes.delivery[2].north at 7.9241 ¢/m³ instead of 7.2941": (
            row for row in bills(wrong("7.2941", "7.9241"), 5, SUMMER, "typo") if row["volume"] > 150
        ),
        "rider missed: Rider C (carbon)": bills(wrong("storm, carbon]", "storm]"), 4, SUMMER, "missed"),
        "rider left on: Rider B (storm)": bills(wrong("2024-05-15", "2030-01-01"), 4, SUMMER, "left"),
        "wrong schedule: billed as Rate 2 (shops)": bills(library, 4, SUMMER, "rate", {"schedule": "homes"}, "shops"),
        "wrong zone: billed as South (south)": bills(library, 4, SUMMER, "zone", {"zone": "north"}, zone="south"),
        "wrong service: billed as Transportation (transport)": bills(
            library, 4, SUMMER, "service", {"service": "sales"}, service="transport"
        ),
        "wrong input: billed as if remote were true": bills(library, 4, SUMMER, "flag", remote=True),
        "proration: days ÷ 30": bills(wrong("365_day_year", "30_day_month"), 4, SUMMER, "thirty"),
        "proration: the last day's rates for the whole period": bills(
            wrong("change: prorate", "change: end_month"), 4, "2024-03-12", "end"
        ),
        "period: from is the previous read date, and was not billed": bills(library, 4, "2024-03-12", "read", skip=1),
        "unit: volume × 10": bills(library, 4, SUMMER, "ten", factor=10),
        "unit: volume × 2.832, as if taken for ccf": bills(library, 4, SUMMER, "ccf", factor=Decimal("2.832")),
        "rounding: fractions of a cent are cut off": cut_off(library, bills(library, 12, SUMMER, "cut")),
        "unexplained": plus(bills(library, 4, SUMMER, "odd"), ["13.37", "-7.77", "41.19", "7.77"]),
    }


@pytest.fixture(scope="module")
def wanted(planted):
    return [(row, cause) for cause, rows in planted.items() for row in rows]


@pytest.mark.parametrize("lines", [False, True])
def test_each_cause_is_found_among_right_bills(library, right, wanted, tmp_path, lines):
    found = causes(library, tmp_path, right + [row for row, _ in wanted], lines)
    assert found == {row["account"]: cause for row, cause in wanted}


def test_one_bill_alone_is_only_a_possible_case_of_its_cause(library, right, wanted, tmp_path):
    lone = {cause: row for row, cause in reversed(wanted) if not cause.startswith("rounding")}
    found = causes(library, tmp_path, right + list(lone.values()))
    assert found == {
        row["account"]: cause if cause == "unexplained" else f"possibly {cause}" for cause, row in lone.items()
    }


def test_a_rate_that_is_no_likely_slip_needs_bills_that_agree(library, right, tmp_path):
    rows = list(bills(edited(tmp_path, "12.3905", "13.8642"), 60, SUMMER, "free"))
    assert causes(library, tmp_path, right + rows[:1]) == {"free-0": "unexplained"}
    (cause,) = set(causes(library, tmp_path, right + rows).values())
    assert cause.replace("about ", "").startswith("mistyped rate: carbon.levy at 13.864")


def test_amounts_at_random_are_not_given_a_cause(library, right, tmp_path):
    chance = random.Random(4)
    amounts = [Decimal(chance.choice([1, -1]) * chance.randrange(10, 3000)).scaleb(-2) for _ in range(1500)]
    rows = [row | {"account": f"odd{at}"} for at, row in enumerate(plus((right * 22)[:1500], amounts))]
    found = list(causes(library, tmp_path, rows).values())
    assert len(found) == 1500
    assert all(cause == "unexplained" or cause.startswith("possibly") for cause in found)
    assert found.count("unexplained") >= 1495


def test_a_rare_cause_is_found_behind_a_common_one(library, wanted, tmp_path):
    common, rare = ([row for row, cause in wanted if cause.startswith(each)] for each in ("rates of", "rider left"))
    rows = [row | {"account": f"common{at}"} for at, row in enumerate(common * 2000)] + rare
    found = causes(library, tmp_path, rows)
    assert [found[row["account"]] for row in rare] == ["rider left on: Rider B (storm)"] * 4
    assert list(found.values()).count("rates of order A-1") == 8000


def test_of_two_causes_that_fit_the_one_that_explains_more_is_named(library, tmp_path):
    """A new order changed only the gas of a shop, so its old edition and its old gas rates are the same bill."""
    old = library_of(tmp_path, {name: text for name, text in FILES.items() if "04-01" not in name})
    shops = list(bills(old, 3, SUMMER, "shop", schedule="shops"))
    stale_gas = edited(tmp_path / "gas", "16.9052, supply.pipeline: 3.4417", "14.2816")
    assert set(causes(library, tmp_path, shops).values()) == {"rates of order A-1"}
    found = causes(library, tmp_path, shops + list(bills(stale_gas, 3, SUMMER, "home")))
    assert set(found.values()) == {"stale rate: supply.gas at 17.3910 ¢/m³, from order A-1"}
    others = {row["account"]: row["also_fits"] for row in read(tmp_path / "out.csv")}
    assert "rates of order A-1" in others["shop-0"]
    assert "rates of order A-1" not in others["home-0"]


def test_a_cent_either_way_is_rounding_unless_it_is_tolerated(library, right, tmp_path):
    rows = list(plus(right[:12], ["0.01", "-0.01"] * 6, "delivery"))
    found = causes(library, tmp_path, rows)
    assert len(found) == 12
    assert {cause.partition(":")[0] for cause in found.values()} <= {"rounding", "unexplained"}
    assert sum(cause.startswith("rounding") for cause in found.values()) >= 10
    assert causes(library, tmp_path, rows, tolerance="0.01") == {}


def test_causes_reach_through_percentages_minimums_and_metering(tmp_path):
    """Every cause is tried on every mechanism here, and the percentages follow each mistake."""

    def cases(name, old="", new=""):
        wrong = library_of(tmp_path / name, {key: text.replace(old, new) for key, text in everything.FILES.items()})
        chance = random.Random(name)
        for number in range(6):
            first = date(2024, 3 + number % 3, 20) + timedelta(chance.randrange(9) + 60 * (name == "left"))
            period, volume = (first, first + timedelta(chance.randrange(26, 34))), chance.randrange(60, 400)
            given = {"town": "ash", "low_income": number % 2 == 0}
            bill = tariff_pub.bill(wrong, "gas", "r", period=period, volume=volume, zone="north", settings=given)
            row = {"account": f"{name}-{number}", "schedule": "r", "zone": "north", "from": first, "to": period[1]}
            yield row | {"volume": volume, "total": bill.total} | given

    rows = [*cases("right"), *cases("left", "2024-05-17", "2025-05-17"), *cases("typo", "1.42077", "1.24077")]
    rows += [*cases("heat", "default: 1035", "default: 10350")]
    found = causes(library_of(tmp_path, everything.FILES), tmp_path, rows)
    assert len(found) == 18
    assert {(account.partition("-")[0], cause) for account, cause in found.items()} == {
        ("left", "rider left on: Storm (storm)"),
        ("typo", "mistyped rate: r.use[2] at $1.24077/therm instead of 1.42077"),
        ("heat", "unit: volume × 10"),
    }


def test_a_bill_that_is_a_few_cents_out_does_not_hide_the_cause_of_another(library, tmp_path):
    """Causes that leave those bills as they are do not "just miss" them."""
    stray = list(plus(bills(library, 4, SUMMER, "stray"), ["0.02", "0.03", "-0.03", "0.09"]))
    missed = list(bills(library, 1, SUMMER, "missed", {"remote": "true"}))
    found = causes(library, tmp_path, stray + missed, lines=True)
    assert found["missed-0"] == "charge missed: Remote surcharge (homes.surcharge)"


def test_a_wrong_service_is_not_put_down_to_a_zone_that_changes_nothing(library, tmp_path):
    rows = list(bills(library, 3, SUMMER, "shop", {"service": "transport"}, "shops"))
    assert set(causes(library, tmp_path, rows).values()) == {"wrong service: billed as Sales (sales)"}


def test_a_rate_is_early_before_its_order_and_stale_after_the_next(library, tmp_path):
    """One file holds bills from both sides of the order."""
    early = list(bills(edited(tmp_path / "early", "21.35", "22.88"), 3, "2024-01-05", "early"))
    stale = list(bills(edited(tmp_path / "stale", "22.88", "21.35"), 3, SUMMER, "stale"))
    found = causes(library, tmp_path, early + stale)
    assert {(account.partition("-")[0], cause) for account, cause in found.items()} == {
        ("early", "early rate: homes.monthly at $22.88/month, from order A-2"),
        ("stale", "stale rate: homes.monthly at $21.35/month, from order A-1"),
    }


def test_the_rule_for_a_change_is_named_though_an_edition_also_fits_other_bills(library, tmp_path):
    """A shop billed early for gas has the new order's whole bill, but the homes show that only the gas was early."""
    spanning = list(bills(edited(tmp_path / "end", "change: prorate", "change: end_month"), 6, "2024-03-12", "end"))
    soon = library_of(
        tmp_path / "soon", {k: v.replace("3.1094", "3.4417").replace("14.2816", "16.9052") for k, v in FILES.items()}
    )
    gas = [*bills(soon, 3, "2024-01-05", "home"), *bills(soon, 1, "2024-01-05", "shop", schedule="shops")]
    found = causes(library, tmp_path, spanning + gas)
    assert {found[row["account"]] for row in spanning} == {"proration: the last day's rates for the whole period"}
    assert {found[row["account"]] for row in gas} == {"early rate: supply.gas at 20.3469 ¢/m³, from order A-2"}
