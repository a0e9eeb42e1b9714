"""The sample methods, against the figures that the filings print."""

from collections import Counter
from datetime import date
from decimal import Decimal
from functools import cache

import pytest

from tariff_pub.api.adjust import adjust
from tariff_pub.calc.worksheets.derivation import derive_rates
from tariff_pub.compose.exhibits.worksheet import journal_table
from tariff_pub.doctree.text import plain
from tariff_pub.library.worksheets.read_inputs import read_adjustment
from tariff_pub.library.write.draft import starting_edition
from tests.support import sample_library

UNION, EGD, CAP_AND_TRADE = ("union", date(2024, 1, 1)), ("egd", date(2024, 1, 1)), ("egd", date(2017, 10, 1))


@cache
def derivation(name, day):
    book = sample_library().book(name)
    return derive_rates(*read_adjustment(book, day), sample_library().edition(name, starting_edition(book, day)))


@pytest.mark.parametrize(
    ("filing", "cell", "printed"),
    [
        (UNION, "prices.alberta", "3.047"),
        (UNION, "prices.dawn", "3.951"),
        (UNION, "new.gas_supply_south.commodity", "15.4022"),
        (UNION, "new.gas_supply_north.commodity.rate_01.north_west", "12.1436"),
        (UNION, "new.gas_supply_north.commodity.rate_01.north_east", "15.6846"),
        (UNION, "new.gas_supply_south.commodity_adjustment", "3.8484"),
        (UNION, "new.gas_supply_north.commodity_adjustment.rate_01.north_west", "-0.6446"),
        (UNION, "new.gas_supply_north.commodity_adjustment.rate_01.north_east", "2.6071"),
        (UNION, "recovery.rate.south_gas (2024-01-01 to 2024-12-31)", "-0.6668"),
        (UNION, "continuity.closing.south_gas", "30898"),
        (UNION, "continuity.closing.inventory", "67187"),
        (EGD, "reference.price", "178.271"),
        (EGD, "storage.yearly", "1506969.5"),
        (EGD, "storage.revaluation", "-17204.8"),
        (EGD, "clearing.amount.commodity", "-61021.5"),
        (EGD, "capital.gross (total)", "7.38"),
        (EGD, "continuity.closing", "169455"),
        (EGD, "requirement.change", "-73611"),
        (EGD, "new.rate_1.gas_supply", "11.7575"),
        (EGD, "rider.sales.rate_1", "1.6344"),
        (EGD, "rider.western.rate_1", "-0.3964"),
        (EGD, "rider.ontario.rate_1", "-0.5624"),
        (CAP_AND_TRADE, "customer.rate", "3.3181"),
        (CAP_AND_TRADE, "classes.exempt.rate_1", "0.0337"),
        (CAP_AND_TRADE, "classes.total.rate_125", "3.3471"),
        (CAP_AND_TRADE, "classes.total.dedicated", "3.3199"),
    ],
)
def test_a_figure_comes_out_within_two_in_its_last_digit(filing, cell, printed):
    last_digit = Decimal(1).scaleb(Decimal(printed).as_tuple().exponent)
    assert abs(derivation(*filing).shown(cell).amount - Decimal(printed)) <= 2 * last_digit


@pytest.mark.parametrize(("line", "printed"), [("in_force", 3_154_003), ("derived", 3_080_393)])
def test_revenue_comes_out_within_a_thousandth_of_a_percent(line, printed):
    assert abs(derivation(*EGD).values[f"totals.{line} (total)"] - printed) * 100_000 <= printed


@pytest.mark.parametrize(("filing", "least"), [(UNION, 180), (EGD, 140), (CAP_AND_TRADE, 40)])
def test_every_change_is_derived_within_rounding_or_is_an_input(filing, least):
    reconciled = adjust(sample_library(), *filing).reconciliation
    assert [each.id for each in reconciled if each.finding == "unexplained"] == []
    assert Counter(each.basis for each in reconciled)["derived"] >= least


def test_with_no_edition_before_the_old_rates_are_not_claimed():
    rates = {rate.id: rate for rate in adjust(sample_library(), *CAP_AND_TRADE).rates}
    assert (rates["cap_and_trade.customer"].old, rates["cap_and_trade.customer"].new) == (None, Decimal("3.3181"))


def test_interest_is_simple_and_on_the_opening_balance():
    result = derivation(*CAP_AND_TRADE)
    # November opens at $10,000 and December at $20,000, both at 1.5%: for 30 and for 31 days of 365.
    interest = [str(result.shown(f"deferral.interest.{month}")) for month in ("2017-10", "2017-11", "2017-12")]
    assert interest == ["0.00", "12.33", "25.48"]
    assert result.inputs.examples == ("deferral",)


def test_a_credit_reverses_the_journal_entry():
    result = derivation(*CAP_AND_TRADE)
    rows = [[plain(cell.text) for cell in row.cells] for row in journal_table(result, result.network.grids[-1]).rows]
    variances = {row[0]: (row[2][:7], row[3][:7], row[5]) for row in rows if row[1] == "Variance"}
    assert variances["Oct 2017"] == ("179.827", "579.000", "10,000.00")
    assert variances["Jan 2018"] == ("579.000", "179.827", "20,000.00")
