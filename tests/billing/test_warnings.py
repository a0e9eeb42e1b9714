"""Formulas that are most likely wrong, and charges that drop off a bill."""

import pytest

import tariff_pub
from tests.billing.books import bill, book, faults, lines
from tests.support import sample_library

RATES = """
    inputs:
      stored: {label: Stored, unit: Dth, default: 1}
      share: {label: Share, default: 1}
      part: {label: Part, unit: '%', default: 5}
    figures:
      hundred: {label: Cents in a dollar, value: 100}
      allowance: {label: Allowance, value: 1, unit: therm/day}
    charges:
      basic: {label: Basic, rate: 20.00, unit: $/month}
      daily: {label: Daily, rate: 1.00, unit: $/day}
      use: {label: Use, rate: 50.00, unit: ¢/therm}
"""


def with_base(formula):
    return f"""{RATES}
      town: {{label: Fee, rate: 5, unit: '%', line: fee, per: base}}
    quantities: {{base: {{label: Base, unit: $, formula: "{formula}"}}}}
    """


@pytest.mark.parametrize(
    ("formula", "remedy"),
    [
        ("basic * months + use * volume", "Write use * volume / 100."),
        ("use * volume", "Write use * volume / 100."),
        ("basic * months + use * volume * share * 1.05", "Write use * volume * share * 1.05 / 100."),
        ("max(basic * months, use * volume)", "Write use * volume / 100."),
        ("use * volume / 100 + use * stored / 100", "Write use * stored / 100 * 10."),
        ("daily + use * volume / 100", "Write daily * days."),
    ],
)
def test_units_of_different_sizes_are_caught_with_the_right_way_to_write_them(tmp_path, formula, remedy):
    library = book(tmp_path, with_base(formula))
    (fault,) = tariff_pub.check(library)
    assert (fault.warning, fault.source.line) == (True, 16)
    assert remedy in fault.message
    assert "give it `of`" in fault.message
    assert remedy in bill(library, 100).warnings[0]


@pytest.mark.parametrize(
    "formula",
    [
        "basic * months + use * volume / 100",
        "basic * months + use / 100 * volume",
        "basic * months + 0.01 * use * volume",
        "basic * months + use * volume / hundred",
        "(basic * months * 100 + use * volume) / 100",
        "daily * 20 + use * volume / 100",
    ],
)
def test_scaling_by_hand_keeps_its_result_and_draws_no_warning(tmp_path, formula):
    library = book(tmp_path, with_base(formula))
    assert (lines(bill(library, 100)), faults(library)) == ({"fee": "3.50"}, "")


@pytest.mark.parametrize(
    ("charge", "message"),
    [
        ("rate: 1.00, unit: $/day, per: days", "already multiplied by the days"),
        ("rate: 30.00, unit: $/month, per: days / 30", "`proration: 30_day_month`"),
        ("rate: 30.00, unit: $/month, per: months", "already multiplied by the billing months"),
        ("unit: $/month, price: daily * days", "`price` counts them twice"),
        ("rate: 1, unit: $/therm, per: volume + stored * 2", "Write stored * 2 * 10."),
        ("rate: 1, unit: $/therm, when: volume > stored * 2", "is in a larger unit"),
        ("unit: $/therm, price: use * share", "Write use * share / 100."),
        ("unit: $/therm, blocks: [{first: =stored, rate: 1}, {over: rest, rate: 2}]", "Write stored * 10."),
        ("unit: $/therm, blocks: [{first: =allowance, rate: 1}, {over: rest, rate: 2}]", "Add `per: day`"),
        ("unit: $/therm, blocks: [{first: =5 * months, rate: 1}, {over: rest, rate: 2}]", "Take `months` out"),
        ("rate: 1, unit: $/Dth, per: volume / 10", "converts it twice"),
        ("rate: 1, unit: $/therm, per: stored * 10", "converts it twice"),
        ("unit: ¢/therm, price: use * part / 100", "a fraction in a formula already"),
        ("rate: -10, unit: '%', of: all, credit: true", "raises the bill"),
        ("unit: $/therm, price: use * part / 100", None),
        ("rate: 1, unit: $/Dth, per: volume * 1.02 + stored * 10", None),
        ("rate: 30.00, unit: $/month, per: days / 30 / months", None),
        ("rate: 1.00, unit: $/day, per: share", None),
        ("rate: 1, unit: $/therm, per: volume + stored * 10", None),
        ("rate: 1, unit: $/therm/day, per: volume / days", None),
    ],
)
def test_every_formula_of_a_charge_is_checked(tmp_path, charge, message):
    found = faults(book(tmp_path, f"{RATES}      one: {{label: One, line: fee, {charge}}}"))
    assert ("warning" in found and message in found) if message else found == ""


@pytest.mark.parametrize(("dates", "on_the_bill"), [("expires: 2024-03-31\n", True), ("", False)])
def test_a_base_that_retypes_the_bill_is_pointed_to_of(tmp_path, dates, on_the_bill):
    schedule = """
        riders: [storm]
        charges: {town: {label: Fee, rate: 5, unit: '%', line: fee, per: base}}
        quantities: {base: {label: Base, unit: $, formula: storm.extra * volume}}
    """
    rider = f"title: Storm\n{dates}charges: {{extra: {{label: Storm, rate: 0.50, unit: $/therm, line: gas}}}}"
    library = book(tmp_path, schedule, **{"2024-01-01/riders/storm.yaml": rider})
    assert "give it `of`" in faults(library)
    assert bool(bill(library, 100, on="2024-06-15").warnings) == on_the_bill


PATHS = """
    inputs:
      receipt: {label: Receipt zone, options: {a: A, b: B}}
      delivery: {label: Delivery zone, options: {a: A, b: B}}
    charges:
      haul: {label: Haul, unit: $/therm, line: gas, by: [receipt, delivery], rate: {a: {a: nil, b: 0.20}, b: {b: 0.10}}}
"""


def test_a_bill_with_no_charge_of_its_schedule_says_so(tmp_path):
    library = book(tmp_path, PATHS)
    assert bill(library, 10, receipt="a", delivery="b").warnings == ()
    assert "no charge of Homes applies" in bill(library, 10, receipt="b", delivery="a").warnings[-1]
    year = tariff_pub.impact(library, "gas", "A-1", "A-1", "r", [1] * 12, settings={"receipt": "b", "delivery": "a"})
    assert "no charge of Homes applies" in year.warnings[-1]


def test_a_path_with_no_rate_is_told_even_beside_a_monthly_charge(tmp_path):
    library = book(tmp_path, PATHS + "      basic: {label: Basic, rate: 5.00, unit: $/month, line: customer}")
    assert bill(library, 10, receipt="a", delivery="a").warnings == ()
    (warning,) = bill(library, 10, receipt="b", delivery="a").warnings
    assert "Haul has no rate for this receipt and delivery" in warning


OVERRUN = """
    inputs:
      contract: {label: Contract volume, unit: therm}
      limit: {label: Daily limit, unit: therm, default: 10}
      extra: {label: Extra gas bought, unit: therm}
      demand: {label: Demand, unit: therm, default: 0}
      excess: {label: Excess, unit: therm, default: "=max(0, volume - contract) if given(contract) else 0"}
      peaks: {label: Peaks, unit: therm,
        default: "=sum_days(max(0, daily_volume - limit)) if given(daily_volume) else 0"}
    charges:
      basic: {label: Basic, rate: 5.00, unit: $/month, line: customer}
      over: {label: Excess charge, rate: 1, unit: $/therm, line: gas, per: excess, only: {month: jan}}
      peak: {label: Peak charge, rate: 1, unit: $/therm, line: gas, per: peaks}
      optional: {label: Optional, rate: 1, unit: $/therm, line: gas, per: extra if given(extra) else 0}
      held: {label: Demand charge, rate: 1, unit: $/therm, line: gas, per: demand, needs: demand, only: {month: mar}}
"""


@pytest.mark.parametrize(
    ("on", "volume", "settings", "named"),
    [
        ("2024-01-15", 100, {}, "Excess charge may be due, but cannot be worked out without contract"),
        ("2024-01-15", 100, {"contract": 500}, None),
        ("2024-01-15", 100, {"excess": 0}, None),
        ("2024-01-15", 0, {}, None),
        ("2024-06-15", 300, {}, None),
        ("2024-06-15", 301, {}, "Peak charge is left off, though even an average day"),
        ("2024-06-15", 301, {"peaks": 0}, None),
        ("2024-03-15", 100, {}, "Demand charge may be due, but cannot be worked out without demand"),
        ("2024-03-15", 100, {"demand": 0}, None),
    ],
)
def test_a_charge_that_is_left_off_for_want_of_an_input(tmp_path, on, volume, settings, named):
    found = bill(book(tmp_path, OVERRUN), volume, on=on, **settings).warnings
    assert [named in each for each in found] == ([True] if named else [])


def test_rate_135_in_winter_asks_for_its_contract_volume():
    def warnings(on, **settings):
        options = {"on": on, "service": "sales", "volume": 20_000, "settings": settings}
        return " ".join(tariff_pub.bill(sample_library(), "egd", "rate_135", **options).warnings)

    assert "Seasonal overrun charge, January and February may be due" in warnings("2024-01-31")
    assert "Seasonal overrun" not in warnings("2024-01-31", contract_annual_volume=600_000)
    assert "Seasonal overrun" not in warnings("2023-10-31")


def test_a_metering_factor_that_no_gas_could_have(tmp_path):
    settings = "metered: {unit: ccf, factors: heat}\ninputs: {heat: {label: Heat}}"
    library = book(tmp_path, "charges: {use: {label: Use, rate: 1, unit: $/therm, line: gas}}", settings)
    assert bill(library, 100, heat="1.037").warnings == bill(library, 0, heat=1037).warnings[:-1] == ()
    assert "far from the usual 1.02 therms in 1 ccf" in bill(library, 100, heat=1037).warnings[0]


def test_a_charge_that_hides_the_flag_of_its_own_condition_is_caught(tmp_path):
    text = """
    charges:
      senior: {label: Senior credit, rate: 3.50, credit: true, when: senior, unit: $/month, line: fee}
    """
    library = book(tmp_path, text, "inputs: {senior: {label: Senior, default: false}}")
    (fault,) = tariff_pub.check(library)
    assert "senior is the charge's rate, and not the input" in fault.message
    assert "Give the charge another id." in bill(library, 100).warnings[0]
