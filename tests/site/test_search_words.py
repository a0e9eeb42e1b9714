"""A caller's words find a small tariff's clauses, though it has few of those words."""

import pytest

from tariff_pub.api.build import build
from tariff_pub.library.library import Library
from tests.support import edit, write_library

TERMS = """
title: General terms
charges:
  restoring: {label: Restoring supply, rate: 65.00, unit: $}
  test: {label: Meter accuracy test, rate: 90.00, unit: $}
sections:
  security: {title: Security, text: The company may hold a deposit for a year.}
  ending: {title: Discontinuance of service, text: The company gives written notice of non-payment.}
  leaving: {title: Termination, text: A customer who vacates the premises gives notice.}
  escapes: {title: Gas escapes, text: An odour must be reported at once.}
  carbon: {title: Emissions, text: Carbon is accounted for once a year.}
  fees: {title: Miscellaneous charges, charges: rest}
"""


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    root = tmp_path_factory.mktemp("small")
    tariffs = write_library(root, {"2024-01-01/terms/rules.yaml": TERMS})
    edit(tariffs, "book.yaml", "zones:", "synonyms:\n  - [capped off, disconnection]\nzones:")
    build(Library(tariffs), root / "build")
    return root


def test_a_callers_words(reading, small):
    answers = {
        "reconnection fee": "fees",
        "I smell gas": "escapes",
        "I'm moving house": "leaving",
        # Question words stand inside the phrase.
        "can you cut me off": "ending",
        "I think my meter is wrong": "fees",
        # The book's line joins the trade's.
        "capped off": "ending",
        # The tariff lacks the phrase, but has one of its words.
        "carbon levy": "carbon",
    }
    with reading(small) as reader:
        reader.open("index.html")
        assert {each: reader.search(each)[0].partition("#")[2] for each in answers} == answers


def test_the_nearest_sections_stand_in_and_say_so(reading, small):
    with reading(small) as reader:
        status = reader.open("index.html").locator(".md-search-result__meta")
        assert reader.search("when do I get my deposit back") == ["gas/2024-01-01/rules.html#security"]
        assert status.text_content().endswith("these come nearest.")
        assert reader.search("deposit")
        assert "nearest" not in status.text_content()
        assert reader.search("swimming pool deposit") == []
