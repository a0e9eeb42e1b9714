"""However a figure is typed over, the draft never prints or bills one that nobody meant."""

import pytest

from tariff_pub import TariffError
from tests.wording.word import FILES, RATE_1, Word


@pytest.mark.parametrize("typed", ["60 000 m³", "sixty thousand (60,000) m³", "60,000 cubic metres"])
def test_no_part_of_a_typed_figure_is_left_beside_the_reference(tmp_path, typed):
    word = Word(tmp_path, "rate_1")
    word.type("at most 50,000 m³", f"up to {typed}")
    (warning,) = word.amend().warnings
    assert f'typed over with "{typed}"' in warning
    assert "use up to {{ largest }} a year" in word.drafted()


def test_a_space_for_a_point_and_a_minus_on_a_credit_are_refused(tmp_path):
    credited = RATE_1.replace("rate: 0.9025}", "rate: 0.9025, credit: true}")
    word = Word(tmp_path, "rate_1", files=FILES | {"2024-01-01/schedules/rate_1.yaml": credited})
    word.type("6.4875", "6 487")
    word.type("0.9025", "(0.9500)")
    with pytest.raises(TariffError, match=r"(?s)has a space.*would make it a charge"):
        word.amend()
