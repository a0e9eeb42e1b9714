"""EGD's monthly prices and extraction revenue: the filed summaries, and how a changed price reaches the rates."""

import shutil
from datetime import date
from decimal import Decimal
from functools import cache

import pytest

from tariff_pub.calc.worksheets.derivation import derive_rates
from tariff_pub.library.library import Library
from tariff_pub.library.worksheets.read_inputs import read_adjustment
from tests.support import SAMPLE, sample_library


@cache
def derivation(library):
    inputs = read_adjustment(library.book("egd"), date(2024, 1, 1))
    return derive_rates(*inputs, sample_library().edition("egd", "2023-10-01"))


@pytest.mark.parametrize(
    ("cell", "filed"),
    [
        ("averages.empress", "2.8979"),
        ("averages.nymex", "3.2782"),
        ("averages.by_volume", "111.6567"),
        ("averages.fuel_ratio", "3.70"),
        ("averages.with_fuel", "115.7921"),
        ("supplies.repricing (total)", "0.0"),
        ("reference.by_energy", "4.627"),
        ("reference.in_force_by_energy", "4.843"),
        ("reference.change_by_energy", "-0.216"),
        ("extraction.fourth_year", "404.1"),
        ("extraction.third_year", "406.9"),
        ("extraction.second_year", "440.0"),
        ("extraction.last_year", "433.6"),
    ],
)
def test_a_summary_is_as_filed(cell, filed):
    assert derivation(sample_library()).shown(cell).amount == Decimal(filed)


def test_one_changed_price_moves_the_reference_price_and_the_rates(tmp_path):
    shutil.copytree(SAMPLE / "egd", tmp_path / "egd")
    prices = tmp_path / "egd/adjustments/2024-01-01/prices.csv"
    prices.write_text(prices.read_text("utf-8").replace("2024-01,2.9500", "2024-01,4.1500"), "utf-8")
    result = derivation(Library(tmp_path))
    # Empress is 10 cents a GJ dearer over the year, or $3.853 on each of 976,955.6 of the 8,384,377.6 10³m³.
    assert result.shown("reference.price").amount == Decimal("178.720")
    # With 3.70% of fuel that is 0.3996 ¢/m³, and working cash adds 0.0001.
    assert result.shown("new.rate_1.gas_supply").amount == pytest.approx(Decimal("12.1572"), abs=Decimal("0.0001"))
    assert result.shown("classification.allocated (total)").amount == pytest.approx(
        result.shown("requirement.gas_cost").amount / 1000, abs=Decimal("0.02")
    )
