"""A small filing, written whole, built, and carried into the next quarter."""

import zipfile
from io import BytesIO

import docx
import openpyxl
import pytest
from pypdf import PdfReader, PdfWriter
from reportlab.pdfbase.pdfmetrics import registerFont
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from tariff_pub import Library, build
from tariff_pub.api.filing import filing_job
from tariff_pub.publish.site.preview import Preview
from tests.adjust.specimen import approved
from tests.filings.small import HEAD, ITEMS, faults, library, write
from tests.support import cli, edit
from tests.writers.pages import accessibility_errors, page_texts

OUTSIDE = HEAD + ITEMS + "  - {place: Appendix, kind: pdf, title: Toll order, file: tolls.pdf}\n"


def outside_pdf(password=None):
    saved = BytesIO()
    registerFont(TTFont("Vera", "Vera.ttf"))  # embedded, as an accessible file's fonts must be
    canvas = Canvas(saved, invariant=True, initialFontName="Vera")
    for words in ("Tolls approved", "Toll table"):
        canvas.drawString(72, 720, words)
        canvas.showPage()
    canvas.save()
    writer = PdfWriter(clone_from=saved)
    writer.pages[1].rotate(90)
    if password is not None:
        writer.encrypt(password, "owner")
    writer.write(saved := BytesIO())
    return saved.getvalue()


def word_text(path):
    return " ".join(" ".join(each.text for each in docx.Document(path).paragraphs).split())


def page_with(pages, words):
    return next(page for page in pages if words in page)


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    tariffs = library(tmp_path_factory.mktemp("filing"), {"filing.yaml": OUTSIDE, "tolls.pdf": outside_pdf()})
    result = write(tariffs)
    assert result.status == 0, result.err
    assert "warning" not in result.err
    return tariffs.parent / "out"


@pytest.fixture(scope="module")
def pages(out):
    return page_texts((out / "filing.pdf").read_bytes())


def test_it_writes_the_pdf_the_word_files_and_the_workbook(out):
    assert sorted(each.name for each in out.iterdir()) == [
        "evidence.docx",
        "filing.pdf",
        "letter.docx",
        "worksheets-gas.xlsx",
    ]
    assert "12.7500 ¢/m³, an increase of 2.7500 ¢/m³. See Exhibit A, Tab 2." in word_text(out / "letter.docx")
    assert (
        openpyxl.load_workbook(out / "worksheets-gas.xlsx").worksheets[1]["A1"].value
        == "Exhibit A, Tab 2, Part 1: Prices"
    )


def test_each_page_has_the_filed_block_and_counts_within_its_item(pages):
    assert all("Filed: 2024-03-08" in page for page in pages)
    assert "Updated: 2024-03-15 A-2 Exhibit A Tab 1 Page 1 of 1" in page_with(pages, "The average is")
    handbook = [page for page in pages if "A-2 Exhibit B Page" in page]
    assert [f"Page {at} of 4" in page for at, page in enumerate(handbook, 1)] == [True] * 4
    assert "Rate 1" in handbook[1]
    assert "Summary of changes" not in handbook[1]  # its contents list its own documents alone


def test_the_list_and_the_bookmarks_follow_the_outline(out, pages):
    assert "Exhibit A: Evidence 3 Tab 1: Gas costs (updated 2024-03-15) 3 Tab 2: Prices 4" in pages[1]
    outline = PdfReader(out / "filing.pdf").outline
    assert [each.title for each in outline if not isinstance(each, list)][2:4] == [
        "Exhibit A: Evidence",
        "Exhibit B: Rate handbook",
    ]


def test_a_cross_reference_leads_to_its_exhibit(out, pages):
    reader = PdfReader(out / "filing.pdf")
    target = reader.pages[0]["/Annots"][0].get_object()["/Dest"][0]
    assert "Exhibit A Tab 2 Page 1" in pages[reader.get_page_number(target.get_object())]


def test_paragraphs_are_numbered_through_and_footnotes_are_real(out, pages):
    page = page_with(pages, "The average is")
    assert "2. A home sees an increase of $23.64. 1 Weighted by volume" in page
    with zipfile.ZipFile(out / "evidence.docx") as word:
        body = word.read("word/document.xml").decode()
        assert "Weighted by volume" in word.read("word/footnotes.xml").decode()
        assert "example.com/prices" in word.read("word/_rels/footnotes.xml.rels").decode()
    assert (body.count("<w:footnoteReference "), body.count('<w:numId w:val="9000"/>')) == (1, 2)


def test_each_footnote_starts_on_the_page_of_its_mark_and_none_is_cut(tmp_path):
    notes = {at: f"Note{at} " + "word " * (1500 if at == 20 else 30) + f"End{at}" for at in range(40)}
    text = "".join(f"1. Mark{at} here.[^{at}]\n\n[^{at}]: {words}\n\n" for at, words in notes.items())
    outline = HEAD + "items: [{kind: document, file: evidence.md, title: Notes}]"
    assert write(library(tmp_path, {"filing.yaml": outline, "evidence.md": text})).status == 0
    pages = page_texts((tmp_path / "out/filing.pdf").read_bytes())
    assert all(f"Note{at} " in page_with(pages, f"Mark{at} ") and page_with(pages, f"End{at}") for at in notes)
    assert " ".join(pages).count("word ") == 1500 + 39 * 30


def test_bill_comparisons_have_totals_and_unit_rates(pages):
    page = page_with(pages, "Rate 1: Typical home")
    for row in (
        "Volume m³ 1,200 1,200",
        "Gas supply $ 120.00 153.00 33.00 27.5",
        "Total, T-service $ 72.12 72.36 0.24 0.3",
        "Commodity only $ 138.00 161.40 23.40 17.0",
        "Sales unit rate $/m³ 0.1751 0.1948 0.0197 11.3",
        "Sales unit rate $/GJ 4.378 4.870 0.492 11.3",
    ):
        assert row in page


def test_outside_pages_are_stamped_and_our_own_stay_tagged(out, pages, tmp_path):
    assert "Appendix 2 Page 1 of 2" in page_with(pages, "Tolls approved")
    last = PdfReader(out / "filing.pdf").pages[-1]
    assert "Toll table" in pages[-1]
    assert last.mediabox.width > last.mediabox.height
    assert accessibility_errors((out / "filing.pdf").read_bytes(), tmp_path) == ""


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (outside_pdf("secret"), "is encrypted"),
        (outside_pdf(""), "is encrypted"),
        (outside_pdf()[:400], "not a sound PDF"),
        (b"", "not a sound PDF"),
    ],
    ids=["password", "restricted", "cut short", "empty"],
)
def test_a_bad_outside_pdf_gets_one_plain_message(tmp_path, content, words):
    result = write(library(tmp_path, {"filing.yaml": OUTSIDE, "tolls.pdf": content}))
    assert (result.status, result.err.count("\n")) == (1, 1)
    assert words in result.err
    assert not (tmp_path / "out").exists()


def test_no_file_is_replaced_unless_all_can_be(tmp_path):
    (tmp_path / "out/evidence.docx").mkdir(parents=True)
    assert write(library(tmp_path)).status == 1
    assert [each.name for each in (tmp_path / "out").iterdir()] == ["evidence.docx"]


def test_one_gas_price_reaches_the_letter_evidence_exhibits_handbook_and_notice(tmp_path):
    tariffs = library(tmp_path)
    for price, rate in (("11.00", "12.7500"), ("19.00", "14.7500")):
        edit(tariffs, "adjustments/2024-04-01/prices.csv", "11.00", price)
        assert cli("adjust", "gas", "2024-04-01", "--write", "--overwrite", "--tariffs", tariffs).status == 0
        assert write(tariffs).status == 0
        notices = cli(
            "notice",
            "gas",
            "A-1",
            "A-2",
            "--as",
            "pdf",
            "--language",
            "en",
            "--out",
            tmp_path / "notices",
            "--tariffs",
            tariffs,
        )
        assert notices.status == 0, notices.err
        pages = page_texts((tmp_path / "out/filing.pdf").read_bytes())
        assert rate in word_text(tmp_path / "out/letter.docx")
        assert rate in word_text(tmp_path / "out/evidence.docx")
        for place in ("Exhibit A Tab 2 Page 1", "Exhibit B Page 4", "Appendix 1 Page 1"):
            assert rate in page_with(pages, place)
        assert rate in " ".join(page_texts(next((tmp_path / "notices").glob("*.pdf")).read_bytes()))


def test_build_publishes_it_and_remakes_only_what_an_edit_reaches(tmp_path):
    tariffs, folder = library(tmp_path), tmp_path / "build"
    build(Library(tariffs), folder)
    assert 'href="filings/A-2/filing.pdf"' in (folder / "site/index.html").read_text(encoding="utf-8")
    assert (folder / "site/filings/A-2/letter.docx").read_bytes() == (folder / "filings/A-2/letter.docx").read_bytes()
    preview = Preview(tariffs, False, filing_job)
    for path in ("index.html", "filings/A-2/filing.pdf"):
        assert preview.file(path) == (folder / "site" / path).read_bytes()
    assert build(Library(tariffs), folder).written == 0
    (tariffs / "filings/A-2/letter.md").write_text("Other words.")
    assert build(Library(tariffs), folder).written == 4  # the PDF and the letter, and their copies on the site
    (tariffs / "filings/A-2/filing.yaml").write_text(HEAD.replace("status: filed", "status: draft") + ITEMS)
    build(Library(tariffs), folder)
    assert "filings/" not in (folder / "site/index.html").read_text(encoding="utf-8")
    assert not (folder / "site/filings/A-2/filing.pdf").exists()
    assert "DRAFT" in page_texts((folder / "filings/A-2/filing.pdf").read_bytes())[0]


def test_the_next_quarter_has_new_figures_and_lists_what_needs_a_person(tmp_path):
    letter = (
        "Gas shows {{ gas.change.rate_1.gas | movement }}, after a cold winter.\r\n\r\n"
        "Tolls were higher in March 2024.\r\n\r\nYours truly\r\n\r\n"
        "<!-- each time: name the new tolls -->\r\nNo news.\r\n"
    )
    tariffs = library(tmp_path, {"letter.md": letter.encode()})
    assert cli("adjust", "gas", "2024-04-01", "--write", "--tariffs", tariffs).status == 0
    july = tariffs / "gas/adjustments/2024-07-01"
    july.mkdir()
    for name, text in {
        "adjustment.yaml": "format: 1\nmethod: quarterly\norder: A-3\n",
        "prices.csv": "month,price,volume\n2024-07,12.00,100\n2024-08,12.00,100\n2024-09,12.00,200\n",
        **{
            name: (july.with_name("2024-04-01") / name).read_text()
            for name in ("shares.csv", "values.csv", "shares-layers.csv")
        },
    }.items():
        (july / name).write_text(text)
    start = ("filing", "A-3", "--from", "A-2", "--effective", "2024-07-01", "--tariffs", tariffs)
    asked = [
        each.split("needs a person: ")[1].split(". Then")[0]
        for each in cli(*start, "--format", "json").json["warnings"]
    ]
    assert asked == [
        "settle the date `filed`, which was 2024-03-08",
        "settle the date `order`, which was 2024-03-22",
        "check the typed heat value",
        "check the reason given, as gas.change.rate_1.gas was an increase and is now a decrease",
        "check the date March 2024; check the word higher",
        "name the new tolls",
        "check the reason given, as gas.bill.home.change was an increase and is now a decrease",
    ]
    assert b"-->\r\nTolls" in (tariffs / "filings/A-3/letter.md").read_bytes()
    assert write(tariffs, "A-3").status == 0
    pages = page_texts((tmp_path / "out/filing.pdf").read_bytes())
    assert "Filed: 2024-06-07 A-3 Page 1 of 1 Gas shows a decrease of 0.7500 ¢/m³" in pages[0]
    assert not any("Updated" in page or "review" in page for page in pages)
    assert "exists already" in cli(*start).err
    outline = tariffs / "filings/A-3/filing.yaml"
    outline.write_text(outline.read_text().replace("status: draft", "status: filed"))
    assert ["warning" in each for each in faults(tariffs) if "needs a person" in each] == [False] * 7


def test_impact_writes_the_same_tables(tmp_path):
    tariffs = library(tmp_path)
    cli("adjust", "gas", "2024-04-01", "--write", "--tariffs", tariffs)
    impact = ("impact", "gas", "A-1", "A-2", "--tariffs", tariffs, "--out")
    assert cli(*impact, tmp_path / "bills.xlsx", "--without", "adjustment", "--heat-value", "40").status == 0
    rows = [row[1:6] for row in openpyxl.load_workbook(tmp_path / "bills.xlsx").worksheets[0].values]
    assert ("Total, sales service", "$", 192.12, 225.36, 33.24) in rows
    assert cli(*impact, tmp_path / "bills.pdf", "--format", "json").json[0]["change"] == "23.64"
    assert "210.12 233.76 23.64" in page_texts((tmp_path / "bills.pdf").read_bytes())[0]
    assert cli(*impact, tmp_path / "bills.docx").status == 0
    assert cli(*impact, tmp_path / "bills.csv").status == 2
    assert "Did you mean adjustment?" in cli(*impact, tmp_path / "bills.pdf", "--without", "adjustmnt").err


def test_inputs_that_no_longer_give_the_approved_rates_are_warned_of(tmp_path):
    tariffs = library(tmp_path, book=approved("rate_1.gas: 11.0000"))
    assert "Its rates are printed as approved" in write(tariffs).err
    assert "11.0000 ¢/m³" in word_text(tmp_path / "out/letter.docx")
    assert any("printed as approved" in each.message for each in build(Library(tariffs), tmp_path / "build").warnings)
