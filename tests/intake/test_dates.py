from contextlib import suppress
from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tariff_pub.errors import TariffError
from tariff_pub.intake.values.dates import parse_date, settle_day_first


@pytest.mark.parametrize(
    "text",
    [
        "2024-04-01",
        "2024/4/1",
        "20240401",
        "2024-04-01T00:00:00",
        "2024-04-01T23:00:00.000-05:00",
        "April 1, 2024",
        "Monday, April 1st, 2024",
        "1-Apr-24",
        "Apr. 1 2024 12:00 AM",
        "1er avril 2024",
    ],
)
def test_spellings_of_one_date(text):
    assert parse_date(text) == date(2024, 4, 1)


def test_day_and_month_are_never_guessed():
    with pytest.raises(TariffError, match=r"2024-04-01 \(day first\) or 2024-01-04"):
        parse_date("01/04/2024")
    assert parse_date("01/04/2024", settle_day_first(["01/04/2024", "13/04/2024"])) == date(2024, 4, 1)
    assert parse_date("01/04/2024", settle_day_first(["04/13/2024"])) == date(2024, 1, 4)
    assert settle_day_first(["13/04/2024", "04/13/2024"]) is None
    assert parse_date("01/01/2024") == date(2024, 1, 1)


@pytest.mark.parametrize("text", ["2024-02-30", "2024-13-01", "April 2024", "EB-2023-0330", "1 Jui 2024", "tomorrow"])
def test_what_is_no_date_is_refused(text):
    with pytest.raises(TariffError, match="is not a date"):
        parse_date(text)


@settings(max_examples=300)
@given(st.text("0123456789/-.: Tmay") | st.text())
def test_any_text_gives_a_date_or_a_clear_error(text):
    with suppress(TariffError):
        assert 1900 <= parse_date(text).year < 2200
