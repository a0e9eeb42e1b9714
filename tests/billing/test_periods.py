"""Bills that span a change of rates, and blocks that are flat, rounded or sized by the day."""

from datetime import date, timedelta

import pytest

import tariff_pub
from tests.billing.books import amendment, bill, book, faults, lines

ACROSS = ("2024-03-22", "2024-04-20")  # 10 days, and then 20
SCHEDULE = """
    charges:
      basic: {label: Basic, rate: 30.00, unit: $/month, line: customer}
      use: {label: Use, unit: $/therm, line: delivery, blocks: [{first: 60, rate: 1.00}, {over: 60, rate: 0.50}]}
      supply: {label: Gas, rate: 1.00, unit: $/therm, line: gas}
      town: {label: Town fee, rate: 10, unit: '%', line: fee, of: gas}
"""


def daily_file(folder, before, after):
    days = [date(2024, 3, 22) + timedelta(days=count) for count in range(30)]
    rows = "".join(f"{day},{before if day.month == 3 else after}\n" for day in days)
    (folder / "daily.csv").write_text(f"date,volume\n{rows}")
    return folder / "daily.csv"


@pytest.mark.parametrize(
    ("changes", "by_days", "by_use"),
    [
        # 100 therms in March and 20 in April, where the days would give 40 and 80
        ("{r.supply: 2.00, r.basic: 60.00}", "50.00 90.00 200.00 20.00", "50.00 90.00 140.00 14.00"),
        # March's first block holds 20 therms: 20 + 40. April's holds 40, of which 20 are used, at 2.00.
        ("{'r.use[1]': 2.00}", "30.00 130.00 120.00 12.00", "30.00 100.00 120.00 12.00"),
        ("{r.town: 20}", "30.00 90.00 120.00 20.00", "30.00 90.00 120.00 14.00"),
    ],
)
def test_daily_volumes_split_the_gas_by_actual_use(tmp_path, changes, by_days, by_use):
    library = book(tmp_path, SCHEDULE, **amendment("2024-04-01", changes))
    assert " ".join(lines(bill(library, 120, period=ACROSS)).values()) == by_days
    assert " ".join(lines(bill(library, None, period=ACROSS, daily=daily_file(tmp_path, 10, 1))).values()) == by_use


def test_an_overrun_is_priced_at_the_rate_of_the_days_that_had_it(tmp_path):
    schedule = """
        charges:
          overrun: {label: Overrun, rate: 1.00, unit: $/therm, line: gas, per: "sum_days(max(0, daily_volume - 8))"}
    """
    library = book(tmp_path, schedule, **amendment("2024-04-01", "{r.overrun: 5.00}"))
    assert lines(bill(library, None, period=ACROSS, daily=daily_file(tmp_path, 10, 1))) == {"gas": "20.00"}


def test_the_split_keeps_the_rounded_billed_volume(tmp_path):
    settings = "metered: {unit: ccf, factors: 1.037, places: 0}"
    library = book(tmp_path, SCHEDULE, settings, **amendment("2024-04-01", "{r.supply: 2.00}"))
    result = bill(library, None, period=ACROSS, daily=daily_file(tmp_path, 10, 1))
    assert (result.metering[0].billed, lines(result)["gas"]) == (124, "144.66")  # five sixths at 1.00, a sixth at 2.00


@pytest.mark.parametrize(
    ("period", "credit", "fee"), [(ACROSS, "-60.00", "6.00"), (("2024-04-21", "2024-05-20"), None, "12.00")]
)
def test_one_charge_follows_the_billing_month_while_the_others_are_prorated(tmp_path, period, credit, fee):
    april = "only: {month: apr}, rate_change: end_month"
    climate = f"{{label: Credit, rate: 60.00, unit: $/month, line: discount, credit: true, {april}}}"
    schedule = SCHEDULE.replace("of: gas", "of: [gas, discount]") + f"      climate: {climate}"
    library = book(tmp_path, schedule, **amendment("2024-04-01", "{r.basic: 60.00}"))
    found = lines(bill(library, 120, period=period))
    assert (found.get("discount"), found["fee"]) == (credit, fee)
    assert found["customer"] == ("50.00" if credit else "60.00")


def blocks(first, rest="{over: rest, rate: 50}", more=""):
    return f"""
        figures: {{allowance: {{label: Daily allowance, value: 0.49, unit: therm/day}}}}
        charges:
          use: {{label: Use, unit: ¢/therm, line: delivery, blocks: [{first}, {rest}]{more}}}
    """


@pytest.mark.parametrize(
    ("volume", "days", "amount"), [(0, 30, "19.20"), (3, 30, "19.20"), (5, 30, "20.20"), (5, 15, "11.35")]
)
def test_a_flat_first_block_is_prorated_with_its_size(tmp_path, volume, days, amount):
    library = book(tmp_path, blocks("{first: 3, amount: 19.20}"), "proration: 30_day_month")
    assert lines(bill(library, volume, period=("2024-01-01", f"2024-01-{days}"))) == {"delivery": amount}


def test_a_flat_amount_is_a_figure_in_its_own_unit(tmp_path):
    library = book(tmp_path, blocks("{first: 3, amount: 19.20}"), **amendment("2024-04-01", "{'r.use[1]': 20.00}"))
    (change,) = tariff_pub.diff_editions(library, "gas", "A-1", "A-2").rates
    assert (change.label, change.unit, str(change.change)) == ("Use – First 3 therms or less", "$/month", "0.80")
    page = tariff_pub.write_handbook(library, "gas", "A-1", tmp_path / "book.html").read_text(encoding="utf-8")
    assert page.index("$/month") < page.index("19.20") < page.index("¢/therm")


def test_a_rate_per_therm_is_not_added_to_a_flat_amount(tmp_path):
    more = """}
          total: {label: Total, unit: ¢/therm, formula: use + extra}
          extra: {label: Extra, unit: ¢/therm, rate: 1"""
    assert "the units $/month and ¢/therm do not combine" in faults(
        book(tmp_path, blocks("{first: 3, amount: 19.20}", more=more))
    )


@pytest.mark.parametrize(("more", "amount"), [("", "0.01"), (", round_blocks: true", "0.00")])
def test_rounding_by_block(tmp_path, more, amount):
    library = book(tmp_path, blocks("{first: 1, rate: 0.4}", "{over: 1, rate: 0.4}", more))
    assert lines(bill(library, 2)) == {"delivery": amount}


@pytest.mark.parametrize(
    ("first", "labels", "amount"),
    [
        ("{first: 0.49, per: day, rate: 100}", ["First 0.49 therms a day", "Over 0.49 therms a day"], "17.60"),
        ("{first: =allowance, per: day, rate: 100}", ["First 0.49 therms a day", "All the rest"], "17.60"),
        ("{first: =allowance * days, rate: 100}", ["First 0.49 therms a day", "All the rest"], "17.60"),
        ("{first: =3 * days / 30, rate: 100}", ["First 3 therms per 30 days", "All the rest"], "11.55"),
        ("{first: =days + 1, rate: 100}", ["First block, sized by the days billed", "All the rest"], "20.00"),
    ],
)
def test_blocks_sized_by_the_day_read_well(tmp_path, first, labels, amount):
    library = book(tmp_path, blocks(first))
    listed = [each.label for each in tariff_pub.rates(library, "gas", "A-1") if each.id.startswith("r.use")]
    assert (listed, lines(bill(library, 20))) == ([f"Use – {label}" for label in labels], {"delivery": amount})


def test_a_label_follows_a_change_of_its_allowance(tmp_path):
    library = book(
        tmp_path, blocks("{first: =allowance, per: day, rate: 100}"), **amendment("2024-04-01", "{r.allowance: 0.60}")
    )
    assert tariff_pub.rates(library, "gas", "A-2")[0].label == "Use – First 0.60 therms a day"


@pytest.mark.parametrize(
    ("schedule", "settings", "message"),
    [
        (blocks("{first: 3, amount: 1, rate: 1}"), "", "a `rate`, or else a flat `amount`"),
        (blocks("{first: 3, rate: 1}", "{over: 3, amount: 1}"), "", "only the first block"),
        (blocks("{first: =allowance * days, per: day, rate: 1}"), "", "`per: day` multiplies"),
        (SCHEDULE, "proration: {rule: whole_months, tolerance: 3}", "has no effect"),
        (SCHEDULE, "proration: {rule: 30_day_month, tolerance: 31 to 35}", "the tolerance cannot be"),
        (SCHEDULE, "proration: days", "Write 'whole_months', '30_day_month' or '365_day_year'"),
        (SCHEDULE, "metered: {unit: ccf}", "ccf times these factors does not give therm"),
        (SCHEDULE, "metered: {unit: ccf, factors: heat}", "heat names nothing here"),
    ],
)
def test_faults(tmp_path, schedule, settings, message):
    assert message in faults(book(tmp_path, schedule, settings))
