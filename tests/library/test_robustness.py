"""Whatever is typed ends in a result or a clear error."""

import re
from contextlib import suppress
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tariff_pub.api.check import check
from tariff_pub.errors import Source, TariffError
from tariff_pub.formula.evaluate import evaluate
from tariff_pub.formula.parser import parse_formula
from tariff_pub.library.library import Library
from tariff_pub.library.yaml.reader import parse_yaml
from tariff_pub.measures.values import rounded
from tests.library.test_editions import FILES
from tests.support import BOOK, write_library

HERE = Source("here", 1)
YAML_PIECES = [*"[]{}:,-?&*!|>#'\"%@\t\n ", "a", "1", ": ", "\n  ", "- ", "&a ", "*a", "<<", "---", "\\x00", "\\ud800"]
FORMULA_PIECES = [
    *"()[].,+-*/<=>'\" ",
    "a",
    "1",
    "0",
    "1.5",
    "1e9",
    " if ",
    " else ",
    " in ",
    "max",
    "round",
    "not ",
    "é",
]


@given(st.lists(st.sampled_from(YAML_PIECES), max_size=25).map("".join) | st.text(max_size=30))
@settings(max_examples=600)
def test_yaml_reads_or_names_its_file(text):
    try:
        assert isinstance(parse_yaml(text, "f.yaml").data, dict | list | str)
    except TariffError as error:
        assert str(error).startswith("f.yaml")


@given(st.lists(st.sampled_from(FORMULA_PIECES), max_size=14).map("".join) | st.text(max_size=20))
@settings(max_examples=600)
def test_a_formula_gives_a_value_or_an_error(text):
    with suppress(TariffError):
        assert isinstance(evaluate(parse_formula(text, HERE).expr, lambda _: Fraction(2)), Fraction | str)


@given(st.data())
@settings(max_examples=250)
def test_a_library_with_one_word_spoiled_gives_placed_faults(tmp_path_factory, data):
    files = {"book.yaml": BOOK, **FILES}
    name = data.draw(st.sampled_from(sorted(files)))
    word = data.draw(st.sampled_from(list(re.finditer(r"\{[^{}]*\}|\[[^\[\]]*\]|[\w./¢³$%-]+", files[name]))))
    other = data.draw(
        st.sampled_from(["", "[]", "{}", "[a]", "{a: b}", "-1", "=a", "nil", "zone", "total", "[[1]]", "0"])
    )
    files[name] = files[name][: word.start()] + other + files[name][word.end() :]
    assert all(fault.source for fault in check(Library(write_library(tmp_path_factory.mktemp("spoiled"), files))))


LAUGHS = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12))


@pytest.mark.parametrize(
    ("text", "words"),
    [(LAUGHS, "counting its aliases"), ("[" * 200_000, "levels deep|nesting depth"), ("- " * 100_000, "levels deep")],
    ids=["aliases", "brackets", "dashes"],
)
def test_yaml_past_a_limit_is_refused(text, words):
    with pytest.raises(TariffError, match=words):
        parse_yaml(text, "f.yaml")


@pytest.mark.parametrize("text", ["1+" * 1500 + "1", "-" * 500 + "1", "(" * 900 + "1" + ")" * 900, "1e999999"])
def test_a_formula_past_a_limit_is_refused(text):
    with pytest.raises(TariffError):
        parse_formula(text, HERE)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0.1 + 0.2", "0.3"),
        ("1 / 3 * 3", "1"),
        ("round(-2.5, 0)", "-3"),
        ("5 if 1 < 2 <= 2 else 1 / 0", "5"),
        ("2 × −3", "-6"),
    ],
)
def test_formulas_are_exact(text, value):
    assert evaluate(parse_formula(text, HERE).expr, lambda _: Fraction(0)) == Fraction(value)


@given(st.fractions(max_denominator=10**6), st.integers(0, 6))
def test_rounding_is_symmetric_and_nearest(exact, places):
    assert rounded(-exact, places) == rounded(exact, places).copy_negate()
    assert abs(Fraction(rounded(exact, places)) - exact) <= Fraction(1, 2 * 10**places)
