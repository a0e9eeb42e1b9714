import subprocess

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from PIL import Image
from reportlab.pdfgen.canvas import Canvas

from tariff_pub.errors import TariffError
from tariff_pub.intake.documents.reader import read_document


def outline(path):
    return [(passage.kind, *passage.cells) for passage in read_document(path).passages]


def word_file(path):
    document = docx.Document()
    document.sections[0].footer.paragraphs[0].text = "Example Gas, Page 1 of 1"
    document.add_heading("Rate 7: Farm Service", 1)
    document.add_paragraph().add_run("Who may take it").bold = True
    document.add_paragraph("A farm with one meter.", "List Number")
    document.add_paragraph("A greenhouse.", "List Number")
    table = document.add_table(1, 2)
    table.cell(0, 0).text = "Monthly charge"
    price = table.cell(0, 1).paragraphs[0]
    price.add_run("$21.50")
    price.add_run("1").font.superscript = True
    document.save(path)
    return document


WORD_OUTLINE = [
    ("heading", "Rate 7: Farm Service"),
    ("heading", "Who may take it"),
    ("paragraph", "1. A farm with one meter."),
    ("paragraph", "2. A greenhouse."),
    ("row", "Monthly charge", "$21.50¹"),
    ("margin", "Example Gas, Page 1 of 1"),
]


def test_word_headings_numbers_tables_and_footers(tmp_path):
    word_file(tmp_path / "a.docx")
    assert outline(tmp_path / "a.docx") == WORD_OUTLINE


def test_the_same_document_printed_to_pdf(tmp_path, soffice):
    word_file(tmp_path / "a.docx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run([soffice, profile, "--convert-to", "pdf", "a.docx"], cwd=tmp_path, check=True, capture_output=True)
    assert outline(tmp_path / "a.pdf") == WORD_OUTLINE


def test_tracked_changes_are_read_as_accepted(tmp_path):
    document = docx.Document()
    paragraph = document.add_paragraph("The fee is ")
    paragraph._p.append(parse_xml(f"<w:del {nsdecls('w')}><w:r><w:delText>$5</w:delText></w:r></w:del>"))
    paragraph._p.append(parse_xml(f"<w:ins {nsdecls('w')}><w:r><w:t>$6.</w:t></w:r></w:ins>"))
    document.save(tmp_path / "a.docx")
    assert outline(tmp_path / "a.docx") == [("paragraph", "The fee is $6.")]


def test_markdown_and_text_from_a_scan(tmp_path):
    (tmp_path / "a.md").write_text(
        "## **Rates**\n\nSee [the order](https://example.com/o) for \\$5 per m<sup>3</sup>.\n\n"
        "| Charge | Rate |\n|---|--:|\n| Monthly | $9.00 |\nStorage ....... 0.9025\n\n"
        "- a) first\n- second\n\nOVERRUN:\n\nPage 2 of 6\n",
        encoding="utf-8",
    )
    assert outline(tmp_path / "a.md") == [
        ("heading", "Rates"),
        ("paragraph", "See the order (https://example.com/o) for $5 per m³."),
        ("row", "Charge", "Rate"),
        ("row", "Monthly", "$9.00"),
        ("row", "Storage", "0.9025"),
        ("paragraph", "a) first"),
        ("paragraph", "• second"),
        ("heading", "OVERRUN:"),
        ("margin", "Page 2 of 6"),
    ]


def test_a_foot_as_large_as_the_text_is_set_aside(tmp_path):
    canvas = Canvas(str(tmp_path / "a.pdf"))
    for words in ("Open to homes.", "Bills are monthly."):
        canvas.drawString(72, 700, words)
        canvas.drawString(72, 40, "Gas Tariff")
        canvas.showPage()
    canvas.save()
    assert [kind for kind, _ in outline(tmp_path / "a.pdf")] == ["paragraph", "margin"] * 2


def test_a_sideways_page_reads_in_order(tmp_path):
    canvas = Canvas(str(tmp_path / "a.pdf"))
    canvas.rotate(90)
    canvas.drawString(300, -100, "6.4817")
    canvas.drawString(100, -100, "Delivery charge")
    canvas.save()
    assert outline(tmp_path / "a.pdf") == [("row", "Delivery charge", "6.4817")]


def test_a_scan_is_called_a_scan(tmp_path):
    Image.new("RGB", (50, 50), "white").save(tmp_path / "a.pdf")
    with pytest.raises(TariffError, match=r"has no text.*as a scan does"):
        read_document(tmp_path / "a.pdf")


def test_a_password_is_named(tmp_path):
    canvas = Canvas(str(tmp_path / "a.pdf"), encrypt="example")
    canvas.drawString(100, 100, "Rates")
    canvas.save()
    with pytest.raises(TariffError, match="has a password"):
        read_document(tmp_path / "a.pdf")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"%PDF-1.4 cut short", "not a sound PDF"),
        (b"PK\x03\x04 cut short", "not a sound DOCX"),
        (b"\xd0\xcf\x11\xe0 Word 97", "older Office file"),
        (b"{\\rtf1 Rates}", "RTF file"),
        (b"\n\n", "has no text"),
        (b"x" * 20_001, "longer than the limit"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_unreadable_document_is_refused(tmp_path, content, message):
    (tmp_path / "a").write_bytes(content)
    with pytest.raises(TariffError, match=message):
        read_document(tmp_path / "a")


def test_a_clause_number_in_an_unknown_style_is_reported(tmp_path):
    document = docx.Document()
    document.add_paragraph("Payment is due in 20 days.", "List Number")
    for style in document.part.numbering_part.element.iter(qn("w:numFmt")):
        style.set(qn("w:val"), "ordinalText")
    document.save(tmp_path / "terms.docx")
    ((_, what),) = read_document(tmp_path / "terms.docx").unread
    assert what == "a clause number in Word's style 'ordinalText'"
