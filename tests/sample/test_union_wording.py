"""Conditions that differ between Union's schedules or editions, though their clauses look alike."""

import subprocess

import pytest

from tests.support import SAMPLE, cli


@pytest.fixture
def words(tmp_path, poppler):
    def of(schedule, on):
        path = tmp_path / "schedule.pdf"
        assert cli("handbook", "union", schedule, "--on", on, "--out", path, "--tariffs", SAMPLE).status == 0
        return " ".join(subprocess.run([poppler, path, "-"], capture_output=True, check=True).stdout.decode().split())

    return of


def test_only_january_adds_carbon_charges_to_t2_overrun(words):
    assert "added to transportation overrun" in words("t2", "2024-01-01")
    assert "added to transportation overrun" not in words("t2", "2024-07-01")


def test_m12_x_has_no_yearly_fuel_true_up(words):
    assert "but not for M12-X, it is trued up" in words("m12", "2024-01-01")


def test_each_end_user_bears_the_charges_that_its_schedule_names(words):
    assert "transportation account charges, any carbon charges" in words("rate_20", "2024-01-01")
    assert "monthly and delivery charges, any carbon charges" in words("rate_01", "2024-01-01")
