from dataclasses import replace
from io import BytesIO

import pypdf
import pypdfium2
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tariff_pub.doctree import blocks as b
from tariff_pub.doctree.publication import Part, Publication
from tariff_pub.doctree.style import Style
from tariff_pub.doctree.text import Run, text
from tariff_pub.errors import Source, TariffError
from tariff_pub.writers.pdf.writer import write_pdf, write_pdf_pages
from tests.writers.pages import accessibility_errors, outside_margins, page_texts
from tests.writers.specimen import PROSE, TYPED, one_part, rates, specimen


def box_of(pdf, words):
    page = pypdfium2.PdfDocument(pdf)[0].get_textpage()
    return page.get_charbox(page.search(words).get_next()[0])


def test_every_kind_of_block_passes_the_accessibility_check(tmp_path):
    assert accessibility_errors(write_pdf(specimen()), tmp_path) == ""


def test_a_long_foot_on_a_single_page_is_not_hidden_from_screen_readers(tmp_path):
    assert accessibility_errors(write_pdf(one_part(rates(), style=Style(footer=PROSE))), tmp_path) == ""


def test_text_shows_as_typed():
    assert TYPED in page_texts(write_pdf(specimen()))[2]


def test_pages_are_counted_within_the_part_and_the_whole():
    pdf, counts = write_pdf_pages(specimen())
    assert counts == [1, 1, 2, 1, 1]
    pages = page_texts(pdf)
    assert "Page 2 of 2 Handbook page 4" in pages[3]
    assert "Rate 1: Residential 3 Terms 3 Rider C 5" in pages[1]


def test_links_and_bookmarks_lead_to_their_pages():
    reader = pypdf.PdfReader(BytesIO(write_pdf(specimen())), strict=True)
    inner, outer = (each.get_object() for each in reader.pages[2]["/Annots"])
    assert inner["/Dest"][0] == reader.pages[4].indirect_reference
    assert outer["/A"]["/URI"] == "https://example.org/a"
    marks = [
        (each.title, reader.get_destination_page_number(each)) for each in reader.outline if isinstance(each, dict)
    ]
    assert marks == [("Contents", 1), ("Rate 1: Residential", 2), ("Rider C", 4), ("Your rates", 5)]


def test_a_link_that_leads_nowhere_or_to_a_script_is_plain_text():
    words = text(Run("a", link="doc:absent"), Run("b", link="javascript:alert(1)"))
    assert "/Annots" not in pypdf.PdfReader(BytesIO(write_pdf(one_part(b.Paragraph(words))))).pages[0]


def test_header_rows_and_the_open_group_repeat():
    assert all(
        "Charge Unit North West North East Delivery Block" in page
        for page in page_texts(write_pdf(one_part(rates(120))))
    )


def test_decimal_points_align():
    rows = tuple(b.row("Charge", figure) for figure in ("1,234.56", "(0.7891)", "22.3%"))
    pdf = write_pdf(one_part(b.Table(("left", "decimal"), (), rows)))
    points = [box_of(pdf, after)[0] for after in (".56", ".7891", ".3%")]
    assert max(points) - min(points) < 0.1


def test_a_cell_or_a_paragraph_longer_than_a_page_flows_on():
    words = " ".join(f"w{number}" for number in range(4000))
    table = b.Table(("left", "left"), (b.row("Term", "Meaning"),), (b.row("Long", words),))
    for block in (table, b.Paragraph(text(words))):
        pdf = write_pdf(one_part(block))
        assert [word for word in " ".join(page_texts(pdf)).split() if word[0] == "w"] == words.split()
        assert not outside_margins(pdf, Style())


def test_a_line_or_two_never_get_a_last_page_to_themselves():
    for lines in range(30, 44):
        pages = page_texts(write_pdf(one_part(*[b.Paragraph(text("Line"))] * lines)))
        assert pages[-1].count("Line") >= 4


def test_no_heading_is_stranded_at_the_foot_of_a_page():
    for lines in range(28, 38):
        filler = [b.Paragraph(text("Line"))] * lines
        pages = page_texts(write_pdf(one_part(*filler, b.Heading(text("Overrun"), 2), rates(30))))
        assert "Block 0" in next(page for page in pages if "Overrun" in page)


@pytest.mark.parametrize("columns", [8, 13, 30])
def test_a_wide_table_fits_with_its_figures_whole(columns):
    figures = [f"{number},234.5678" for number in range(1, columns + 1)]
    table = b.Table(("left", *["decimal"] * columns), (), (b.row("Delivery charge", *figures),))
    pdf = write_pdf(one_part(table))
    assert set(figures) <= set(" ".join(page_texts(pdf)).split())
    assert not outside_margins(pdf, Style())


words = st.lists(st.text("aW9.,(³¢", min_size=1, max_size=90), max_size=25).map(" ".join)


@settings(max_examples=30)
@given(words, st.lists(words, min_size=1, max_size=9), st.sampled_from(["letter", "a4"]), st.integers(0, 12))
def test_any_text_stays_within_the_margins(title, cells, paper, depth):
    table = b.Table(("left", *["decimal"] * (len(cells) - 1)), (b.row(*cells),), (b.row(*reversed(cells)),))
    items = b.Listing(tuple(b.ListItem(text(title), level, 1000) for level in range(depth)))
    part = Part((b.Contents(), b.Heading(text(title)), items, table), head=text(title), foot=(text(title),))
    style = Style(paper=paper)
    pdf = write_pdf(Publication("Title", (part, part), style, head=text(title), page_label="Page {page}"))
    assert not outside_margins(pdf, style)


def test_a_character_that_the_font_lacks_names_its_file():
    with pytest.raises(TariffError, match=r"terms.yaml:7: the font has no sign for U\+6F22"):
        write_pdf(one_part(b.Paragraph(text("Gas 漢"), source=Source("terms.yaml", 7))))


def test_invisible_and_decomposed_characters_from_word_are_set():
    pdf = write_pdf(one_part(b.Paragraph(text("non\u2011firm e\u0301te\u0301 de\u00adlivery\u200b"))))
    assert "non-firm été delivery" in page_texts(pdf)[0]


def test_the_address_stands_in_the_window():
    style = replace(Style(), address_left=90, address_top=200)
    letter = Part((b.Address(("Customer 0001", "Town")), b.Paragraph(text("Dear customer"))), kind="letter")
    pdf = write_pdf(Publication("Notice", (letter,), style))
    left, _, _, top = box_of(pdf, "Customer 0001")
    assert (left, 792 - top) == pytest.approx((90, 202), abs=2)
    assert 792 - box_of(pdf, "Dear")[3] > 280
