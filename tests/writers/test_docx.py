from dataclasses import replace
from io import BytesIO

import docx
import pytest
from docx.shared import Inches

from tariff_pub.doctree import blocks as b
from tariff_pub.doctree.publication import Part, Publication
from tariff_pub.doctree.style import Style
from tariff_pub.doctree.text import text
from tariff_pub.errors import TariffError
from tariff_pub.writers.docx.writer import write_docx
from tests.writers.pages import convert, page_texts
from tests.writers.specimen import TYPED, one_part, specimen
from tests.writers.word import W, body


def opened(publication):
    return docx.Document(BytesIO(write_docx(publication)))


def letter(letterhead):
    blocks = (b.Heading(text("Your rates")), b.Listing((b.ListItem(text("One"), number=1),)))
    return Publication(
        "Notice", (Part(blocks, kind="letter", foot=(text("Unofficial"),)),), Style(letterhead=letterhead)
    )


def test_paragraphs_have_real_styles_and_text_as_typed():
    document = opened(specimen())
    styles = {paragraph.text: paragraph.style.name for paragraph in document.paragraphs}
    assert (styles["Rate Handbook"], styles["Rider C"], styles[TYPED]) == ("Title", "Heading 1", "Body Text")
    assert document.core_properties.title == "Example Gas tariff"
    assert document.sections[2].header.paragraphs[0].text == "Rate 1\tExample Gas"


def test_header_rows_repeat():
    rows = opened(specimen()).tables[0].rows
    assert [row._tr.find(f"{W}trPr/{W}tblHeader") is not None for row in rows[:3]] == [True, True, False]


def test_changes_are_tracked():
    written = write_docx(specimen())
    accepted, rejected = body(written, "del"), body(written, "ins")
    assert [line for line in accepted if line not in rejected] == ["Second point", "| 13.1232", "| 13.1232"]
    assert [line for line in rejected if line not in accepted] == ["| 12.12"] * 2


def test_a_control_character_does_not_spoil_the_file():
    assert opened(one_part(b.Paragraph(text("a\x0bb")))).paragraphs[1].text == "a b"


def test_a_letter_keeps_the_letterheads_header_margins_and_styles():
    base, saved = docx.Document(), BytesIO()
    base.sections[0].header.paragraphs[0].text = "Example Gas letterhead"
    base.sections[0].left_margin = Inches(2)
    base.styles["Heading 1"].element.styleId = "Titre1"
    base.add_paragraph("Type here")
    base.save(saved)
    document = opened(letter(saved.getvalue()))
    assert document.sections[0].header.paragraphs[0].text == "Example Gas letterhead"
    assert document.sections[0].left_margin == Inches(2)
    assert [each.text for each in document.paragraphs if each.text] == ["Your rates", "One", "Unofficial"]
    assert document.paragraphs[0].style.style_id == "Titre1"
    handbook = replace(specimen(), style=Style(letterhead=saved.getvalue()))
    assert opened(handbook).sections[0].left_margin != Inches(2)


def test_a_letterhead_that_is_no_word_file_is_refused():
    with pytest.raises(TariffError, match="not a Word document"):
        write_docx(letter(b"plain text"))


def test_libreoffice_lays_it_out_with_page_numbers(soffice, tmp_path):
    (tmp_path / "a.docx").write_bytes(write_docx(specimen()))
    pages = page_texts(convert(soffice, tmp_path / "a.docx", "pdf").read_bytes())
    assert len(pages) == 6
    assert "Handbook page 5" in pages[4]
    assert "Charge Unit North West" in pages[3]
