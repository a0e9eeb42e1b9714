"""A Word file is read as Word shows it."""

import re
import zipfile

import docx
import pytest
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from tariff_pub.intake.documents.reader import read_document


def run(text, properties=""):
    return f'<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'


def mark(kind, inner=""):
    return f'<w:r><w:fldChar w:fldCharType="{kind}">{inner}</w:fldChar></w:r>'


def field(code, result=None, inner="", nested=""):
    stored = "" if result is None else mark("separate") + run(result)
    return f"{mark('begin', inner)}<w:r><w:instrText>{code}</w:instrText></w:r>{nested}{stored}{mark('end')}"


def read(tmp_path, *paragraphs):
    document = docx.Document()
    document.styles.add_style("Gone", WD_STYLE_TYPE.CHARACTER).font.strike = True
    for inner in paragraphs:
        document.element.body.insert(-1, parse_xml(f"<w:p {nsdecls('w', 'r', 'dgm')}>{inner}</w:p>"))
    document.save(tmp_path / "a.docx")
    extract = read_document(tmp_path / "a.docx")
    return [each.text for each in extract.passages], extract.unread


@pytest.mark.parametrize(
    ("properties", "state"),
    [
        ("<w:strike/>", "struck"),
        ("<w:dstrike/>", "struck"),
        ('<w:rStyle w:val="Gone"/>', "struck"),
        ("<w:vanish/>", "hidden"),
    ],
)
def test_struck_and_hidden_words_are_left_out_and_listed(tmp_path, properties, state):
    paragraph = run("Due in ") + run("2", properties) + run("0", properties) + run("15 days.", '<w:strike w:val="0"/>')
    assert read(tmp_path, paragraph) == (["Due in 15 days."], [(1, f"{state} text (“20”)")])


CHOICE = (
    '<w:ffData><w:ddList><w:result w:val="1"/><w:listEntry w:val="10"/><w:listEntry w:val="20"/></w:ddList></w:ffData>'
)


@pytest.mark.parametrize(
    ("markup", "shown", "listed"),
    [
        (field("REF fee", "$5"), "$5", []),
        (field("IF ", "$5", nested=field("REF zone", "North")), "$5", []),
        (field('SYMBOL 179 \\f "Symbol"'), "≥", []),
        (field("FORMDROPDOWN", inner=CHOICE), "20", []),
        (field("EQ \\f(1,2)"), "", ["a field with no stored result (EQ)"]),
        ('<w:r><w:sym w:font="Symbol" w:char="F0A3"/></w:r>', "≤", []),
        (run("³", '<w:rFonts w:ascii="Symbol"/>'), "≥", []),
        ('<w:r><w:sym w:font="Webdings" w:char="F021"/></w:r>', "\ufffd", ["a character from a symbol font"]),
        ("<w:r><w:drawing><dgm:relIds/></w:drawing></w:r>", "", ["a diagram"]),
    ],
)
def test_fields_symbols_and_diagrams(tmp_path, markup, shown, listed):
    assert read(tmp_path, run("See [") + markup + run("].")) == ([f"See [{shown}]."], [(1, each) for each in listed])


@pytest.mark.parametrize("properties", ['<w:framePr w:dropCap="drop"/>', "<w:rPr><w:del/></w:rPr>"])
def test_a_drop_cap_or_a_deleted_paragraph_end_joins_the_next_paragraph(tmp_path, properties):
    assert read(tmp_path, f"<w:pPr>{properties}</w:pPr>{run('O')}", run("pen to all."))[0] == ["Open to all."]


def test_merged_cells_hold_for_each_row_and_column(tmp_path):
    document = docx.Document()
    table = document.add_table(2, 4)
    table.cell(0, 0).merge(table.cell(1, 0)).text = "North"
    table.cell(0, 2).merge(table.cell(1, 3)).text = "$1.50"
    table.cell(0, 1).text, table.cell(1, 1).text = "Winter", "Summer"
    document.save(tmp_path / "a.docx")
    rows = [each.cells for each in read_document(tmp_path / "a.docx").passages]
    assert rows == [("North", season, "$1.50", "$1.50") for season in ("Winter", "Summer")]


def test_a_strict_file_reads_like_any_other(tmp_path):
    document = docx.Document()
    document.add_heading("Rate 7", 1)
    document.add_paragraph("One meter.", "List Number")
    document.save(tmp_path / "a.docx")
    usual = rb"http://schemas.openxmlformats.org/(wordprocessingml|officeDocument|drawingml)/2006/"
    with zipfile.ZipFile(tmp_path / "a.docx") as source, zipfile.ZipFile(tmp_path / "b.docx", "w") as strict:
        for name in source.namelist():
            strict.writestr(name, re.sub(usual, rb"http://purl.oclc.org/ooxml/\1/", source.read(name)))
    assert read_document(tmp_path / "b.docx").passages == read_document(tmp_path / "a.docx").passages


@pytest.mark.parametrize("in_table", [True, False])
def test_lines_stacked_in_one_row_or_paragraph_are_rows(tmp_path, in_table):
    document = docx.Document()
    if in_table:
        labels, prices = document.add_table(1, 2).rows[0].cells
        labels.text = "Delivery\nFirst 50 therms\nOver 50 therms"
        prices.text = "$0.50"
        prices.add_paragraph("$0.40")
    else:
        document.add_paragraph("Delivery\t\nFirst 50 therms\t$0.50\nOver 50 therms\t$0.40")
    document.save(tmp_path / "a.docx")
    rows = [each.cells for each in read_document(tmp_path / "a.docx").passages]
    assert rows == [("Delivery", ""), ("First 50 therms", "$0.50"), ("Over 50 therms", "$0.40")]
