"""A charge or discount on other lines, as they were billed."""

import pytest

import tariff_pub
from tests.billing.books import amendment, bill, book, faults, lines

CHARGES = """
    riders: [storm]
    charges:
      basic: {label: Basic, rate: 20.00, unit: $/month, line: customer}
      use: {label: Use, rate: 50.00, unit: ¢/therm, line: delivery}
      supply: {label: Gas, rate: 0.30, unit: $/therm, line: gas}
      shown: {label: Printed only, unit: ¢/therm, formula: use * 2}
"""
STORM = "title: Storm\nexpires: 2024-03-31\ncharges: {extra: {label: Storm, rate: 0.10, unit: $/therm, line: delivery}}"


def with_charges(tmp_path, *charges, **files):
    schedule = CHARGES + "".join(f"      {each}\n" for each in charges)
    return book(tmp_path, schedule, **{"2024-01-01/riders/storm.yaml": STORM}, **files)


def fee(of, more=""):
    return f"town: {{label: Town fee, rate: 10, unit: '%', line: fee, of: {of}{more}}}"


def discount(of, more=""):
    return f"low: {{label: Discount, rate: 20, unit: '%', line: discount, credit: true, of: {of}{more}}}"


@pytest.mark.parametrize(
    ("of", "more", "january", "june"),
    [
        ("[customer, delivery]", "", "8.00", "7.00"),
        ("[basic, r.use]", "", "7.00", "7.00"),
        ("[delivery, use, storm.extra]", "", "6.00", "5.00"),
        ("storm", "", "1.00", None),
        ("all", "", "11.00", "10.00"),
        ("all", ", except: [gas, storm]", "7.00", "7.00"),
        ("all", ", gross_up: true", "12.22", "11.11"),
    ],
)
def test_its_base_is_what_was_billed(tmp_path, of, more, january, june):
    library = with_charges(tmp_path, fee(of, more))
    assert [lines(bill(library, 100, on=on)).get("fee") for on in ("2024-01-15", "2024-06-15")] == [january, june]
    assert faults(library) == ""


def test_the_base_is_of_rounded_charges(tmp_path):
    schedule = """
        charges:
          a: {label: A, rate: 0.4, unit: ¢/therm, line: delivery}
          b: {label: B, rate: 0.4, unit: ¢/therm, line: delivery}
          all_again: {label: Fee, rate: 100, unit: '%', line: fee, of: delivery}
    """
    assert lines(bill(book(tmp_path, schedule), 101)) == {"delivery": "0.80", "fee": "0.80"}


@pytest.mark.parametrize("turned", [False, True])
def test_the_order_is_that_stated_not_that_typed(tmp_path, turned):
    charges = [fee("[customer, discount]"), discount("all")]
    found = lines(bill(with_charges(tmp_path, *(charges[::-1] if turned else charges)), 100))
    assert (found["discount"], found["fee"]) == ("-22.00", "-0.20")


def test_it_may_stand_on_a_line_of_its_own_base_and_follow_a_minimum(tmp_path):
    minimum = "least: {label: Minimum, rate: 40.00, unit: $/month, line: delivery, minimum_of: [customer, gas]}"
    library = with_charges(tmp_path, fee("delivery").replace("line: fee", "line: delivery"), minimum)
    assert lines(bill(library, 10))["delivery"] == "25.30"  # 6.00, 17.00 short, and a tenth of both


@pytest.mark.parametrize(
    ("charges", "message"),
    [
        (
            [fee("discount"), discount("fee")],
            "r.yaml:9: these charges are worked out on each other: r.town → r.low → r.town",
        ),
        ([fee("all"), discount("all")], "naming the other under its `except`"),
        ([fee("delivry")], "delivry is not a bill line, a charge or a document. Did you mean delivery?"),
        ([fee("shown")], "shown has no `line`, so it is never billed"),
        ([fee("all", ", per: volume")], "`of` already says"),
        ([fee("all").replace("'%'", "$/month")], "the unit must be '%'"),
        ([discount("all", ", gross_up: true")], "cannot go with `credit`"),
        ([fee("all").replace(", of: all", "")], "Add `of`"),
        (
            [fee("delivery"), "delivery: {label: More, rate: 1, unit: $/month, line: delivery}"],
            "Write lines.delivery or r.delivery.",
        ),
    ],
)
def test_faults(tmp_path, charges, message):
    assert message in faults(with_charges(tmp_path, *charges))


def test_a_rate_that_would_gross_up_without_end_is_refused(tmp_path):
    with pytest.raises(tariff_pub.TariffError, match="below 100%"):
        bill(with_charges(tmp_path, fee("all", ", gross_up: true").replace("rate: 10", "rate: 100")), 1)


def test_over_a_change_of_rates_it_is_one_amount_on_what_was_billed(tmp_path):
    library = with_charges(tmp_path, fee("delivery"), **amendment("2024-04-01", "{r.use: 60.00}"))
    result = bill(library, 100, period=("2024-03-22", "2024-04-20"))
    # 16.67 and 40.00 of use, and 3.33 of the rider
    assert [(line.id, [str(each.amount) for each in line.charges]) for line in result.lines[1::2]] == [
        ("delivery", ["16.67", "40.00", "3.33"]),
        ("fee", ["6.00"]),
    ]


def test_its_own_change_takes_each_rate_of_those_days_charges(tmp_path):
    library = with_charges(tmp_path, fee("delivery"), **amendment("2024-04-01", "{r.town: 20}"))
    (*_, line) = bill(library, 300, period=("2024-03-22", "2024-04-20")).lines
    assert [(each.days, str(each.amount)) for each in line.charges] == [(10, "6.00"), (20, "20.00")]


def test_a_year_counts_it_and_a_diff_shows_a_change_of_base(tmp_path):
    later = {"2024-07-01/schedules/r.yaml": "    title: Homes" + CHARGES + f"      {fee('all')}"}
    library = with_charges(tmp_path, fee("customer"), **amendment("2024-07-01", "{}"), **later)
    (*_, line) = tariff_pub.impact(library, "gas", "A-1", "A-2", "r", [100] * 12).lines
    assert (str(line.old), str(line.new)) == ("24.00", "120.00")
    (change,) = tariff_pub.diff_editions(library, "gas", "A-1", "A-2").conditions
    assert (change.old, change.new) == ("customer", "all")


def test_the_handbook_says_what_it_is_taken_of(tmp_path):
    library = with_charges(tmp_path, fee("all", ", except: gas, gross_up: true"), discount("[customer, use, storm]"))
    page = tariff_pub.write_handbook(library, "gas", "A-1", tmp_path / "book.html").read_text(encoding="utf-8")
    assert "Taken of all other charges except Gas, as billed, and of itself." in page
    assert "Taken of Customer, Use and Storm, as billed." in page
