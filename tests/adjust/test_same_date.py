"""An adjustment starts from the order that it amends, even one of the same date."""

import pytest

from tests.adjust.specimen import APRIL, FILES, adjust, approved, library, new_rates
from tests.support import cli

INTERIM = (
    "format: 1\norder: I-1\nstatus: {}\neffective: 2024-04-01\namends: A-1\nchanges:\n  rate_1.delivery[1]: 7.0000\n"
)
DERIVED = "'rate_1.delivery[1]': 6.0200, 'rate_1.delivery[2]': 5.0200, rate_1.rider: 0.7000, rate_1.gas: 12.7500"
PARTICULARS = APRIL + "adjustment.yaml"


@pytest.mark.parametrize(("taken", "folder"), [("2024-04-01", "2024-04-01-a-2"), ("2024-04-01-interim", "2024-04-01")])
def test_it_amends_an_approved_order_of_its_date_once(tmp_path, taken, folder):
    tariffs = library(tmp_path, {f"{taken}/edition.yaml": INTERIM.format("approved")})
    assert adjust(tariffs, "--write").status == 0
    assert "amends: I-1" in (tariffs / "gas" / folder / "edition.yaml").read_text("utf-8")
    assert new_rates(tariffs)["rate_1.delivery[1]"] == "7.0200"
    assert cli("approve", "gas", "A-2", "--tariffs", tariffs).status == 0
    assert new_rates(tariffs)["rate_1.delivery[1]"] == "7.0200"
    assert "0 unexplained" in adjust(tariffs).err


def test_it_may_name_a_proposal_of_its_date_as_the_order_to_amend(tmp_path):
    named = {PARTICULARS: FILES[PARTICULARS] + "amends: I-1\n"}
    tariffs = library(tmp_path, {"2024-04-01/edition.yaml": INTERIM.format("proposed")} | named)
    assert adjust(tariffs, "--write").status == 0
    assert new_rates(tariffs)["rate_1.delivery[1]"] == "7.0200"
    library(tmp_path, {PARTICULARS: FILES[PARTICULARS] + "amends: A-1\n"})
    assert "amends I-1, not A-1" in adjust(tariffs).err


def test_a_later_order_of_its_date_does_not_change_it(tmp_path):
    later = INTERIM.format("approved").replace("amends: A-1", "amends: A-2")
    tariffs = library(tmp_path, approved(DERIVED) | {"2024-04-01-later/edition.yaml": later})
    assert "5 equal, 0 within rounding" in adjust(tariffs).err


def test_an_order_issued_under_another_number_is_not_applied_twice(tmp_path):
    renamed = {PARTICULARS: FILES[PARTICULARS].replace("A-2", "Application 7")}
    tariffs = library(tmp_path, approved(DERIVED) | renamed)
    assert new_rates(tariffs)["rate_1.delivery[1]"] == "6.0200"
    assert "holds this adjustment's rates already" in adjust(tariffs, "--write").err


def test_on_a_books_first_date(tmp_path):
    tariffs = library(tmp_path)
    (tariffs / "gas/2024-01-01").rename(tariffs / "gas/2024-04-01")
    first = tariffs / "gas/2024-04-01/edition.yaml"
    first.write_text(first.read_text("utf-8").replace("2024-01-01", "2024-04-01"), "utf-8")
    particulars = tariffs / "gas" / PARTICULARS
    particulars.write_text(FILES[PARTICULARS].replace("A-2", "A-1"), "utf-8")
    assert "none comes before it to give rate_1.delivery[1] in force" in adjust(tariffs).err
    particulars.write_text(FILES[PARTICULARS], "utf-8")
    assert adjust(tariffs, "--write").status == 0
    assert new_rates(tariffs)["rate_1.delivery[1]"] == "6.0200"


@pytest.mark.parametrize(("order", "folder"), [("R-4/2024 (é)", "2024-01-01-r-4-2024"), ("№", "2024-01-01-2")])
def test_amend_on_a_taken_date_gets_a_folder_that_works(tmp_path, order, folder):
    tariffs = library(tmp_path)
    assert cli("amend", "gas", "--effective", "2024-01-01", "--order", order, "--tariffs", tariffs).status == 0
    assert "amends: A-1" in (tariffs / "gas" / folder / "edition.yaml").read_text("utf-8")
    assert cli("check", "--tariffs", tariffs).status == 0
