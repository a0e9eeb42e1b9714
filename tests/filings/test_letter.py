"""A filing's letter: its address lines, and the house letterhead."""

from zipfile import ZipFile

import docx
from docx.opc.packuri import PackURI
from docx.opc.part import Part

from tariff_pub.compose.filings.review import passages_to_review
from tariff_pub.library.filings.written import read_written
from tests.filings.small import library, write

LETTER = """\
The Registrar
{{ gas.book.issuer }}\\
1 Main Street

Gas will cost {{ gas.new.rate_1.gas }} from the first day of the quarter, and
no more.[^a]

- one
- two

[^a]: Before tax.
"""
WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"


def test_an_address_keeps_its_lines_and_prose_runs_on(tmp_path):
    assert write(library(tmp_path, {"letter.md": LETTER})).status == 0
    paragraphs = [each.text for each in docx.Document(tmp_path / "out/letter.docx").paragraphs if each.text]
    assert paragraphs[0] == "The Registrar\nExample Gas\n1 Main Street"
    assert "quarter, and no more." in paragraphs[1]
    assert paragraphs[2:] == ["one", "two"]


def test_it_is_on_the_letterhead_with_its_filed_block_and_footnotes(tmp_path):
    paper = docx.Document()
    paper.sections[0].header.paragraphs[0].text = "Our own letterhead"
    # As Word saves it: with a file of footnotes, though it has none.
    media = "application/vnd.openxmlformats-officedocument.wordprocessingml.footnotes+xml"
    notes = Part(PackURI("/word/footnotes.xml"), media, f'<w:footnotes xmlns:w="{WORD}"/>'.encode(), paper.part.package)
    paper.part.relate_to(notes, "http://schemas.openxmlformats.org/officeDocument/2006/relationships/footnotes")
    (tmp_path / "templates").mkdir()
    paper.save(tmp_path / "templates/paper.docx")
    (tmp_path / "templates/style.yaml").write_text("letterhead: paper.docx")
    assert write(library(tmp_path, {"letter.md": LETTER})).status == 0
    letter, evidence = (docx.Document(tmp_path / f"out/{name}.docx") for name in ("letter", "evidence"))
    assert letter.sections[0].header.paragraphs[0].text == "Our own letterhead"
    assert letter.paragraphs[0].text == "Filed: 2024-03-08\nA-2"
    assert "Filed: 2024-03-08" in evidence.sections[0].header.paragraphs[0].text
    with ZipFile(tmp_path / "out/letter.docx") as package:
        assert b"Before tax." in package.read("word/footnotes.xml")
        for name in ("[Content_Types].xml", "word/_rels/document.xml.rels"):
            assert package.read(name).count(b"footnotes.xml") == 1


def test_plain_words_of_direction_are_listed_for_the_next_quarter(tmp_path):
    (tmp_path / "a.md").write_text("Prices went up.\n\nThe limit is up to you.\n\nTolls dropped.\n")
    found = passages_to_review(read_written(tmp_path / "a.md"), None, None)
    assert list(found) == [(1, "check the word went up"), (5, "check the word dropped")]
