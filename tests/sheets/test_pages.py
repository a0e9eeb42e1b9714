"""Sheets as they print: in PDF and Word, clean and marked, alone and in a filing."""

import re
import subprocess
import zipfile

import pytest

import tariff_pub
from tariff_pub.bundled import bundled
from tariff_pub.errors import TariffError, UsageError
from tests.sheets.small import SmallBook, pages, prose, terms
from tests.support import sample_library
from tests.writers.pages import convert

LONGER = {"terms/terms.yaml": terms(*range(1, 14), s2=f"{prose(2, 62)}\n\n{prose(99, 200)}")}


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    book = SmallBook(tmp_path_factory.mktemp("sheets"))
    book.amend("changes: {a.basic: 11.00}", LONGER)
    book.amend("changes: {b.basic: 9.00}", approved=False)
    return book


def images(pdf):
    subprocess.run(["pdftoppm", "-r", "40", "-gray", pdf, pdf.with_suffix("")], check=True)
    return [path.read_bytes() for path in sorted(pdf.parent.glob(f"{pdf.stem}-*.pgm"))]


def test_a_sheet_that_stands_is_the_same_page_even_in_a_draft(book):
    old, new = (images(book.handbook(order, f"{order}.pdf")) for order in ("A-2", "A-3"))
    assert [was == now for was, now in zip(old, new, strict=True)] == [True, True, False, *[True] * 5, False]


def test_only_the_revised_sheets_clean_or_marked(book):
    clean, marked = (pages(book.handbook("A-2", since="A-1", changed_only=True, clean=each)) for each in (True, False))
    assert len(clean) == len(marked) == 4
    assert "First Revised Sheet No. 7" in clean[3] and "Cancels Original Sheet No. 7" in clean[3]
    assert "$/month 11.00 (I)" in clean[3] and "$/month 10.00 11.00 (I)" in marked[3]
    assert "Clause5" not in clean[1] and "Clause5" in marked[1]
    assert len(pages(book.handbook("A-2", schedule="terms"))) == 4
    with pytest.raises(UsageError, match="--clean"):
        book.handbook("A-2", clean=True)


@pytest.mark.parametrize("since", [None, "A-1"])
def test_word_breaks_at_the_same_places_with_the_same_symbols(book, soffice, since):
    word = pages(convert(soffice, book.handbook("A-2", "word.docx", since=since), "pdf"))

    def landmarks(page):
        return sorted(re.findall(r"Clause\d+|\([A-Z,]+\)|Original|First", page))

    assert list(map(landmarks, word)) == list(map(landmarks, pages(book.handbook("A-2", since=since))))


def test_a_word_file_of_sheets_is_refused_and_a_working_copy_is_read_back(tmp_path):
    book = SmallBook(tmp_path)
    with pytest.raises(TariffError, match="--no-sheets"):
        tariff_pub.amend(book.library, "gas", "2025-01-01", "A-2", wording=book.handbook("A-1", "sheets.docx"))
    with zipfile.ZipFile(book.handbook("A-1", "copy.docx", no_sheets=True)) as copy:
        members = {name: copy.read(name).replace(b"Clause7", b"Reworded") for name in copy.namelist()}
    with zipfile.ZipFile(tmp_path / "edited.docx", "w") as edited:
        for name, content in members.items():
            edited.writestr(name, content)
    tariff_pub.amend(book.library, "gas", "2025-01-01", "A-2", wording=tmp_path / "edited.docx")
    assert book.issued("A-2") == [("3", 1), ("5", 1)]


HEADS = {
    "standard": "Cancels Original Sheet No. 5",
    "washington": "First Revised Sheet No. 5 Canceling Original Sheet No. 5",
    "michigan": "Cancels Original Sheet No. 5",
    "california": "Canceling Original Cal. P.U.C. Sheet No. 3-G",
    "new_york": "Superseding revision: 0",
    "oregon": "1st Revised Sheet No. 5",
    "ohio": "Superseding Original Sheet No. A 1",
    "pennsylvania": "Supplement No. 2 to Rate handbook",
}


@pytest.mark.parametrize("preset", sorted((bundled("templates") / "sheets/schemes").iterdir()), ids=lambda p: p.stem)
def test_each_preset_prints_and_says_where_it_is_from(tmp_path, preset):
    book = SmallBook(tmp_path, preset.stem, {"2024-01-01/terms/terms.yaml": terms(1)})
    book.amend("changes: {a.basic: 11.00}")
    assert HEADS[preset.stem] in pages(book.handbook("A-2", schedule="a"))[0]
    assert preset.stem == "standard" or "from excerpts" in book.sheets.scheme.origin


def test_the_samples_advice_letter_lists_the_sheets_that_follow_it(tmp_path):
    tariff_pub.write_filing(sample_library(), "PG-25-062", tmp_path)
    first, second, *sheets = pages(tmp_path / "filing.pdf")
    revised = [
        each for each in tariff_pub.sheets(sample_library(), "prairie", "2025-11-01") if each.order == "PG-25-062"
    ]
    assert [each.number for each in revised] == ["2", "3", "5", "5.1", "10", "11", "12", "13", "14", "20"]
    assert all(each.label in first and each.label in page for each, page in zip(revised * 2, sheets, strict=True))
    assert "Customer charge $/month 12.50 13.25 0.75 6.0" in second
    assert (tmp_path / "advice_letter.docx").exists()


def test_a_letter_of_ones_own_can_list_the_sheets(tmp_path):
    book = SmallBook(tmp_path)
    book.amend("changes: {a.basic: 11.00}", approved=False)
    book.write("../filings/F/letter.md", "We file:\n\n{{ exhibit.revised | shown }}\n")
    items = (
        "[{kind: document, file: letter.md, title: Letter}, {id: revised, kind: sheets}, {kind: redline, documents: a}]"
    )
    outline = f"format: 1\ntitle: Rates\ndocket: F\nfiled: 2024-11-01\nbooks: {{gas: {{new: A-2}}}}\nitems: {items}"
    book.write("../filings/F/filing.yaml", outline)
    tariff_pub.write_filing(book.library, "F", tmp_path / "out")
    letter, _, clean, marked = pages(tmp_path / "out/filing.pdf")
    assert "First Revised Sheet No. 7 Rate A: Service A Original Sheet No. 7" in letter
    assert "10.00" in marked and "10.00" not in clean
