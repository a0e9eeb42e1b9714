import pickle
import re
from io import BytesIO

import docx
import pytest
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from pypdf import PdfReader

from tariff_pub.compose.templates import Templates
from tariff_pub.errors import TariffError
from tariff_pub.writers.archive import pack, unpack
from tariff_pub.writers.fonts import family
from tests.notices.test_personal_notices import Run, customer

MAIN_TYPE = b"application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"
TYPES, RELATIONS = "[Content_Types].xml", "word/_rels/document.xml.rels"
SPLIT_FIELD = (
    '<w:r><w:fldChar w:fldCharType="begin"/></w:r><w:r><w:instrText> NUM</w:instrText></w:r>'
    '<w:r><w:instrText>PAGES </w:instrText></w:r><w:r><w:fldChar w:fldCharType="end"/></w:r>'
)


def letterhead():
    paper, saved = docx.Document(), BytesIO()
    paper.sections[0].header.paragraphs[0].text = "Our own letterhead"
    for field in (SPLIT_FIELD, '<w:fldSimple w:instr=" NUMPAGES "><w:r><w:t>9</w:t></w:r></w:fldSimple>'):
        paper.sections[0].footer._element.append(parse_xml(f"<w:p {nsdecls('w')}>{field}</w:p>"))
    paper.save(saved)
    return unpack(saved.getvalue())


def replaced(members, *pairs):
    for old, new in pairs:
        members = {name.replace(old, new): xml.replace(old.encode(), new.encode()) for name, xml in members.items()}
    return members


def as_template(members):
    return replaced(members, ("document.main+xml", "template.main+xml"))


def with_macros(members):
    relation = '<Relationship Id="m" Type="http://schemas.microsoft.com/office/2006/relationships/vbaProject" '
    listing = members[RELATIONS].replace(b"</Rel", f'{relation}Target="vbaProject.bin"/></Rel'.encode())
    types = members[TYPES].replace(MAIN_TYPE, b"application/vnd.ms-word.template.macroEnabledTemplate.main+xml")
    return members | {RELATIONS: listing, TYPES: types, "word/vbaProject.bin": b"macros"}


def from_word_online(members):
    members = replaced(members, ("document.xml", "document2.xml"), ("styles.xml", "styles2.xml"))
    name = "word/_rels/document2.xml.rels"
    return members | {name: b"\xef\xbb\xbf" + re.sub(rb'Target="(?=\w)', b'Target="/word/', members[name])}


def as_strict(members):
    usual, strict = "http://schemas.openxmlformats.org", "http://purl.oclc.org/ooxml"
    spaces = [(f"{usual}/{kind}/2006/", f"{strict}/{kind}/") for kind in ("wordprocessingml", "officeDocument")]
    return replaced(members, *spaces, ('w:w="12240"', 'w:w="612pt"'))


def bare(members):
    members = replaced(members, ("numbering.xml", "lists.xml"))
    listing = re.sub(rb'<Relationship [^>]*/styles"[^>]*>', b"", members[RELATIONS])
    types = re.sub(rb'<Override PartName="/word/styles.xml"[^>]*>', b"", members[TYPES])
    return {name: xml for name, xml in members.items() if name != "word/styles.xml"} | {
        RELATIONS: listing,
        TYPES: types,
    }


def own(tmp_path, files):
    for name, content in files.items():
        (tmp_path / "templates" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "templates" / name).write_bytes(content)
    return Run(tmp_path)


@pytest.mark.parametrize("saved", [dict, as_template, with_macros, from_word_online, as_strict, bare])
def test_each_letter_on_any_letterhead_counts_its_own_pages_in_its_language(tmp_path, saved):
    run = own(tmp_path, {"style.yaml": b"letterhead: paper.dotx", "paper.dotx": pack(saved(letterhead()))})
    assert run([customer(account, language="fr") for account in "123"], "--batch", "9").status == 0
    written = docx.Document(run.out / "notices-00001.docx")
    assert [each.header.paragraphs[0].text for each in written.sections] == ["Our own letterhead"] * 3
    assert [each._sectPr.xpath("w:pgNumType/@w:start") for each in written.sections] == [["1"]] * 3
    assert set(written.styles.element.xpath("//w:lang/@w:val")) == {"fr-CA"}
    assert "Heading 1" in {each.style.name.title() for each in written.paragraphs}
    assert written.styles["Body Text"].font.size.pt < 10
    members = unpack((run.out / "notices-00001.docx").read_bytes())
    assert (members["word/footer1.xml"].count(b"SECTIONPAGES"), b"NUM" in members["word/footer1.xml"]) == (2, False)
    assert (b'w:val="en-US"' in members["word/header1.xml"]) == (saved is not bare)
    assert not any("vba" in name or b"vbaProject" in xml for name, xml in members.items())


def test_a_letterhead_that_is_all_in_the_body_gets_a_warning(tmp_path):
    paper, saved = docx.Document(), BytesIO()
    paper.add_paragraph("Example Gas, 1 Main St")
    paper.save(saved)
    run = own(tmp_path, {"style.yaml": b"letterhead: paper.docx", "paper.docx": saved.getvalue()})
    assert "Move its logo and words into the header" in run([customer("1")]).err


def test_a_two_sided_batch_starts_each_letter_on_a_new_sheet(tmp_path):
    template = "# Hello {{ account }}\n\n{% if total.direction == 'none' %}" + "More.\n\n" * 45 + "{% endif %}"
    run = own(tmp_path, {"notice/en.md.jinja": template.encode()})
    rows = [customer("1"), customer("2", 0), customer("3")]
    assert run(rows, "--as", "pdf", "--batch", "9", "--two-sided").status == 0
    assert [(each["first_page"], each["pages"]) for each in run.table()] == [("1", "1"), ("3", "2"), ("5", "1")]
    pages = [page.extract_text() for page in PdfReader(run.out / "notices-00001.pdf").pages]
    assert [bool(words) for words in pages] == [True, False, True, True, True, False]
    assert "Hello 3" in pages[4]
    assert run(rows, "--two-sided").status == 2


@pytest.mark.parametrize("style", [b"paper: letter", b"letterhead: paper.docx"])
def test_a_two_sided_batch_in_word(tmp_path, style):
    run = own(tmp_path, {"style.yaml": style, "paper.docx": pack(letterhead())})
    assert run([customer("1"), customer("2")], "--batch", "9", "--two-sided").status == 0
    sections = docx.Document(run.out / "notices-00001.docx").sections
    assert [each.start_type.name for each in sections] == ["ODD_PAGE"] * 2


def test_house_fonts_go_with_the_job(tmp_path):
    fonts = {"a.ttf": family(()).italic.data, "b.ttf": family(()).bold_italic.data}
    run = own(tmp_path, {"style.yaml": b"fonts: {regular: a.ttf, bold: b.ttf}"} | fonts)
    sent = pickle.dumps(Templates(run.tariffs).style)
    for name in fonts:
        (tmp_path / "templates" / name).unlink()
    family.cache_clear()
    assert family(pickle.loads(sent).fonts).regular.file.name == b"SourceSansPro-It"


@pytest.mark.parametrize("fonts", [b"{regular: a.ttf}", b"{regular: a.ttf, bold: b.ttf}"])
def test_a_font_whose_bold_cannot_be_set_is_refused(tmp_path, fonts):
    files = {"style.yaml": b"fonts: " + fonts, "a.ttf": family(()).regular.data, "b.ttf": family(()).italic.data}
    with pytest.raises(TariffError, match="bold type cannot be set in this font"):
        _ = Templates(own(tmp_path, files).tariffs).style
