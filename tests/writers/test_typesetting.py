"""Where lines and pages break, and how columns share the width."""

from dataclasses import replace
from io import BytesIO

import openpyxl
import pypdfium2
import pytest

from tariff_pub.doctree import blocks as b
from tariff_pub.doctree.style import Style
from tariff_pub.doctree.text import text
from tariff_pub.writers.fonts import family
from tariff_pub.writers.grid import fit
from tariff_pub.writers.pdf.lines import wrap
from tariff_pub.writers.pdf.strips import Frame
from tariff_pub.writers.pdf.writer import write_pdf
from tariff_pub.writers.xlsx.tables import write_xlsx
from tests.writers.pages import accessibility_errors, page_texts
from tests.writers.specimen import PROSE, one_part, rates


def lines(words, width):
    pen = Frame(Style(), "en", width, 600).pen()
    return ["".join(each.words for each in line.stretches).strip() for line in wrap(text(words), width, pen)]


def pushed_down(*blocks, by=range(20, 33)):
    """The pages, as the blocks move a line at a time past the foot of the first."""
    for count in by:
        filler = [b.Paragraph(text("Line"))]
        yield page_texts(write_pdf(one_part(*filler * count, *blocks, *filler * 12)))


def widths(table):
    return fit(table, 480, 10, family(()), "en")[0].widths


@pytest.mark.parametrize("phrase", ["Rate 6", "Rate M12", "Part IV", "January 1, 2024", "5,860 kPa"])
def test_a_name_stays_with_its_number_wherever_the_line_ends(phrase):
    for width in range(80, 200, 4):
        assert any(phrase in line for line in lines(f"as it is set out under {phrase} and elsewhere", width))


def test_a_date_too_wide_for_its_line_breaks_at_a_space():
    assert lines("September 30, 2024", 55) == ["September", "30, 2024"]


def test_a_table_that_runs_on_names_its_section_again(tmp_path):
    title = "Charges that apply to all of the gas that is delivered"
    pdf = write_pdf(one_part(b.Heading(text(title), 2), replace(rates(60), caption=())))
    assert f"{title} (continued) Zone Charge" in page_texts(pdf)[1]
    assert accessibility_errors(pdf, tmp_path) == ""


def test_a_short_introduction_goes_whole_to_the_page_of_its_table():
    for pages in pushed_down(b.Paragraph(text("Opening. ", PROSE * 4)), rates()):
        assert "Block 0" in next(page for page in pages if "Opening." in page)


def test_a_few_footnotes_stay_together():
    notes = tuple(b.Paragraph(text(f"Footnote {letter}.")) for letter in "abcde")
    for pages in pushed_down(replace(rates(18), notes=notes), by=range(8, 16)):
        assert {page.count("Footnote") for page in pages} == {0, 5}


def test_no_item_of_a_list_stands_alone_on_a_page():
    for pages in pushed_down(b.Listing(tuple(b.ListItem(text("Point")) for _ in range(6)))):
        assert 1 not in [page.count("Point") for page in pages]


def test_a_lettered_item_hangs_from_its_letter():
    pdf = write_pdf(one_part(b.Listing((b.ListItem(text("(a) Zone one\nZone two")),))))
    page = pypdfium2.PdfDocument(pdf)[0].get_textpage()
    letter, first, second = (
        page.get_charbox(page.search(each).get_next()[0])[0] for each in ("(a)", "Zone o", "Zone t")
    )
    assert letter < first == pytest.approx(second)


def test_line_numbers_stay_narrow_and_a_table_of_figures_alone_is_even():
    assert widths(b.Table(("right", "left", "decimal"), (), (b.row("1", "Price", "4.627"),)))[0] < 25
    assert widths(b.Table(("decimal",) * 4, (), (b.row("1", "100.148", "7", "97.582"),))) == pytest.approx([120] * 4)


def in_series(*cells):
    head = (b.row("Charge", "Rate"),)
    return b.Table(("left", "decimal"), head, (b.row(*cells),), series="Figures", widths=(0, 6))


def test_the_tables_of_a_series_line_up():
    assert widths(in_series("Fee", "1")) == pytest.approx(widths(in_series(PROSE, "1,234.5678")))


def test_a_series_is_one_sheet_with_room_for_wrapped_text():
    blocks = in_series("Fee", "1"), b.Heading(text("Rate 2")), in_series("Was\nNow", "2")
    book = openpyxl.load_workbook(BytesIO(write_xlsx(one_part(*blocks))))
    assert book.sheetnames == ["Figures", "Notes"]
    assert [row[0] for row in book["Figures"].values] == ["Figures", "Charge", "Rate 1", "Fee", "Rate 2", "Was\nNow"]
    assert book["Figures"].row_dimensions[6].height == 30
