from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tariff_pub.errors import TariffError
from tariff_pub.intake.values.numbers import parse_number, settle_decimal_mark


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0.0000", "0.0000"),
        ("(0.5624)", "-0.5624"),
        ("$6,988.28", "6988.28"),
        ("6 988,28 $", "6988.28"),
        ("($3.10)", "-3.10"),
        ("$ (3.10)", "-3.10"),
        ("17 000", "17000"),
        ("17\u202f000", "17000"),
        ("−0,562", "-0.562"),
        ("1.234,5", "1234.5"),
        ("1,234,567", "1234567"),
        ("3.047", "3.047"),
        ("12-", "-12"),
        ("+.5", "0.5"),
        ("1.2E-05", "0.000012"),
        ("1e3", "1000"),
        ("-0.00", "0.00"),
    ],
)
def test_a_number_keeps_its_printed_precision(text, expected):
    assert f"{parse_number(text):f}" == expected


@pytest.mark.parametrize("text", ["NaN", "inf", "1e999", "1_000", "1 2", "1,23,4", "(5", "--5", "-", ".", "5%"])
def test_what_is_no_number_is_refused(text):
    with pytest.raises(TariffError, match="is not a number"):
        parse_number(text)


def test_a_blank_is_never_zero():
    with pytest.raises(TariffError, match="never read as zero"):
        parse_number(" ")


def test_an_ambiguous_comma_is_refused_unless_the_mark_is_known():
    with pytest.raises(TariffError, match=r"could mean 1050 or 1\.050"):
        parse_number("1,050")
    assert str(parse_number("1,050", ".")) == "1050"
    assert str(parse_number("1,050", ",")) == "1.050"


def test_a_number_that_contradicts_the_known_mark_is_refused():
    with pytest.raises(TariffError, match="marked with a point"):
        parse_number("1,05", ".")


@pytest.mark.parametrize(
    ("texts", "mark"),
    [(["1,050", "6,4817"], ","), (["1,050", "23.98"], "."), (["1,050", "m1.storage"], None), (["1,5", "1.5"], None)],
)
def test_the_rest_of_a_file_settles_the_mark(texts, mark):
    assert settle_decimal_mark(texts) == mark


@settings(max_examples=400)
@given(st.text("0123456789.,-+()$ eE−\u00a0") | st.text(), st.sampled_from([None, ".", ","]))
def test_any_text_gives_a_finite_number_or_a_clear_error(text, mark):
    with suppress(TariffError):
        assert parse_number(text, mark).is_finite()


@given(st.decimals(-(10**9), 10**9, places=4))
def test_every_printed_form_reads_back(number):
    english = f"{abs(number):,f}"
    french = english.replace(",", " ").replace(".", ",")
    assert parse_number(f"(${english})" if number < 0 else english) == number
    assert parse_number(f"−{french}" if number < 0 else french) == number
