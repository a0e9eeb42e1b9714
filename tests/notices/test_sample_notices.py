import re
import subprocess
from decimal import Decimal
from itertools import dropwhile

import pytest
from pypdf import PdfReader

from tariff_pub import typical_impacts
from tariff_pub.model.calendar import previous_edition
from tariff_pub.writers.pdf.layout import lay_out
from tests.notices.reading import composed, words_of
from tests.support import SAMPLE, cli, sample_library

OCTOBER, JANUARY = "2023-10-01", "2024-01-01"


def first_sentence(notice):
    return next(line for line in words_of(notice).splitlines() if line.endswith("."))


@pytest.mark.parametrize(
    ("book", "stem", "filed"),
    [
        ("egd", "rate_1-sales", "53.50"),
        ("union", "m1-south-sales", "69.29"),
        ("union", "rate_01-north_west-sales", "51.76"),
        ("union", "rate_01-north_east-sales", "36.78"),
    ],
)
@pytest.mark.parametrize(("code", "fall"), [("en", r"goes down by \$(\S+) a year"), ("fr", r"diminue de (\S+) \$ par")])
def test_the_filed_typical_change_stands_in_the_first_sentence(book, stem, filed, code, fall):
    notice = composed(sample_library(), book, OCTOBER, JANUARY, code, schedule=stem.split("-")[0])[0][stem]
    printed = re.search(fall, first_sentence(notice))[1].replace(",", ".")
    assert abs(Decimal(printed) - Decimal(filed)) <= Decimal("0.02")


@pytest.mark.parametrize("book", ["egd", "union"])
def test_every_typical_notice_agrees_with_impact(book):
    notices = composed(sample_library(), book, OCTOBER, JANUARY, typical_only=True)[0]
    impacts = {each.customer.label: each for each in typical_impacts(sample_library(), book, OCTOBER, JANUARY)}
    priced = [words for notice in notices.values() if "a typical gas bill" in (words := words_of(notice))]
    assert len(priced) >= 20
    for words in priced:
        impact = impacts[re.search(r"a year \((.*)\)\. Your own", words)[1]]
        assert f"by ${abs(impact.change):,} a year" in words
        assert f"Total | ${impact.old:,} | ${impact.new:,} |" in words


@pytest.mark.parametrize("code", ["en", "fr"])
@pytest.mark.parametrize("book", ["egd", "union"])
def test_sample_notices_are_translated_and_keep_to_two_pages(book, code):
    opened = sample_library()
    # An extract that opens a book has nothing before it to be compared with.
    editions = list(dropwhile(lambda each: each.extract, opened.book(book).editions))
    adjacent = [(previous_edition(opened.book(book), each), each) for each in editions if each.amends or each.extract]
    for old, new in (*adjacent, (editions[0], JANUARY)):
        found, language = composed(opened, book, old, new, code)
        assert {stem for stem, notice in found.items() if len(lay_out(notice).pages) > 2} == set()
        assert not language.untranslated
        assert not composed(opened, book, old, new, code, typical_only=True)[1].untranslated


@pytest.mark.parametrize(("old", "change"), [(OCTOBER, "down by $53.50 a year, or 4.0%"), ("2017-10-01", "up by $")])
def test_the_residential_notice_takes_two_pages_in_word(tmp_path, soffice, old, change):
    options = ("--tariffs", SAMPLE, "--out", tmp_path, "--schedule", "rate_1", "--as", "docx")
    assert cli("notice", "egd", old, JANUARY, *options).status == 0
    files = sorted(tmp_path.glob("rate_1-sales-*.docx"))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run([soffice, profile, "--headless", "--convert-to", "pdf", "--outdir", tmp_path, *files], check=True)
    english, french = (PdfReader(file.with_suffix(".pdf")).pages for file in files)
    assert (len(english), len(french)) == (2, 2)
    assert f"goes {change}" in " ".join(english[0].extract_text().split())
