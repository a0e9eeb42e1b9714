"""What a screen reader finds in our PDFs."""

from dataclasses import replace
from decimal import Decimal
from io import BytesIO

import pypdf
import pypdfium2
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tariff_pub.compose.redline.marking import mark_whole
from tariff_pub.doctree import blocks as b
from tariff_pub.doctree.publication import FiledBlock, FixedPage, Part, Publication
from tariff_pub.doctree.text import Run, text
from tariff_pub.writers.pdf.writer import write_pdf
from tests.publish.small import small_library
from tests.sheets.small import SmallBook
from tests.support import cli
from tests.writers.pages import accessibility_errors, page_texts
from tests.writers.specimen import PROSE, one_part, png, rates, specimen
from tests.writers.structure import marked_content, structure

CHANGE = text(Run("4.3695", change="deleted"), Run("4.7411", change="inserted"))
BARS = b.BarChart("Bill", (b.Bar("Before", Decimal(9), "$9"), b.Bar("After", Decimal(8), "$8")))


def heard(kind, *blocks, **settings):
    return [node.heard for node in structure(write_pdf(one_part(*blocks, **settings))).all(kind)]


@pytest.mark.parametrize(
    ("kind", "block"),
    [
        ("P", b.Paragraph(CHANGE)),
        ("H2", b.Heading(CHANGE, 2)),
        ("TD", b.Table(("left", "decimal"), (), (b.row("Delivery", CHANGE),))),
        ("LBody", b.Listing((b.ListItem(CHANGE),))),
        ("Formula", b.DisplayedFormula(CHANGE)),
        ("Note", replace(rates(), notes=(b.Paragraph(CHANGE),))),
    ],
)
def test_a_change_is_named_wherever_it_stands_and_is_copied_as_printed(kind, block):
    pdf = write_pdf(one_part(block))
    assert [node.heard for node in structure(pdf).all(kind)] == ["deleted: 4.3695 inserted: 4.7411"]
    assert "4.3695 4.7411" in page_texts(pdf)[0]
    assert "deleted" not in page_texts(pdf)[0]


@pytest.mark.parametrize(
    ("language", "said"),
    [
        ("en-CA", "Gas: deleted: 4.3695 inserted: 4.7411, end of insertion, ¢/m³"),
        ("fr-CA", "Gas: supprimé : 4.3695 ajouté : 4.7411, fin de l’ajout, ¢/m³"),
    ],
)
def test_the_end_of_a_change_within_a_sentence_is_named_in_the_documents_language(language, said):
    assert heard("P", b.Paragraph(text("Gas: ", CHANGE, " ¢/m³")), language=language) == [said]


def test_a_change_over_several_pages_is_named_once_and_after_its_symbol():
    block = replace(mark_whole(b.Paragraph(text(PROSE * 70, "\nLast\nline")), "deleted"), symbol="D")
    assert heard("P", block) == [f"(D) deleted: {PROSE * 70}Last line"]


def test_a_margin_symbol_is_painted_where_it_is_read():
    pdf = write_pdf(one_part(b.Paragraph(text(PROSE * 3), symbol="T"), legend=text("(T) Text")))
    painted = "".join(words for *_, words in marked_content(pypdf.PdfReader(BytesIO(pdf)).pages[0]))
    assert f"(T) {PROSE * 3}" in painted


def test_a_link_within_a_change_is_still_a_link():
    words = text("See ", Run("our site", link="https://example.org"), " today.")
    block = mark_whole(b.Paragraph(words), "inserted")
    assert (heard("P", block), heard("Link", block)) == (["inserted: See our site today."], ["our site"])


def test_each_cell_of_a_deleted_row_says_so():
    table = b.Table(("left", "decimal"), (), (mark_whole(b.row("Storage", "1.25"), "deleted"), b.row("Gas", "2")))
    assert heard("TH", table) + heard("TD", table) == ["deleted: Storage", "Gas", "deleted: 1.25", "2"]


def test_a_whole_image_or_chart_says_that_it_came_or_went():
    blocks = b.Image(png(), "A map", change="deleted", symbol="D"), mark_whole(BARS, "inserted")
    assert heard("Figure", *blocks) == ["deleted: A map", "inserted: Bill. Before: $9; After: $8"]
    assert "(D) deleted: A map" in heard("Sect", *blocks)[0]


@settings(max_examples=25)
@given(st.lists(st.tuples(st.sampled_from([None, "deleted", "inserted"]), st.integers(1, 30), st.booleans())))
def test_a_listener_can_tell_the_state_of_every_word(pieces):
    runs = [Run(f"w{n} " * count, bold, change=change) for n, (change, count, bold) in enumerate(pieces)]
    state, understood = None, []
    for word in " ".join(heard("P", b.Paragraph(text(*runs)))).split():
        if word.startswith("w"):
            understood.append((word.rstrip(","), state))
        else:
            state = word[:-1] if word.endswith(":") else None
    assert understood == [(word, run.change) for run in runs for word in run.text.split()]


def test_a_redline_from_a_library_is_read_aloud_and_passes_the_check(tmp_path):
    out, tariffs = tmp_path / "marked.pdf", small_library(tmp_path)
    assert cli("handbook", "gas", "--on", "A-2", "--since", "A-1", "--out", out, "--tariffs", tariffs).status == 0
    assert "deleted: 6.0000 inserted: 7.1234" in [cell.heard for cell in structure(out.read_bytes()).all("TD")]
    assert accessibility_errors(out.read_bytes(), tmp_path) == ""


def test_an_images_box_is_where_it_is_drawn():
    pdf = write_pdf(one_part(b.Image(png(), "A map")))
    [image] = pypdfium2.PdfDocument(pdf)[0].get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE])
    [figure] = structure(pdf).all("Figure")
    drawn = image.get_bounds() if hasattr(image, "get_bounds") else image.get_pos()  # renamed in pypdfium2 5
    assert figure.attributes["/BBox"] == pytest.approx(drawn, abs=0.02)


def test_the_box_of_a_chart_or_an_outside_page_holds_its_words_and_no_others():
    line = b.ChartLine("Market", ((0, Decimal(1)), (1, Decimal(2))))
    lines = b.LineChart("Prices", (line,), ((0, "May"), (1, "June")))
    outside = b.OutsidePage(write_pdf(one_part(b.Paragraph(text("Tolls")))), "digest", 0, (612, 792), "An order")
    for block, inside in ((BARS, {"Before", "$8"}), (lines, {"Market", "May", "June"}), (outside, {"Tolls"})):
        pdf = write_pdf(Publication("Title", (Part((block, b.Paragraph(text("Beneath")))),)))
        [figure] = structure(pdf).all("Figure")
        page = pypdfium2.PdfDocument(pdf)[0].get_textpage()
        words = set(page.get_text_bounded(*map(float, figure.attributes["/BBox"])).split())
        assert inside <= words
        assert not words & {"Bill", "Prices", "Beneath"}


@pytest.mark.parametrize(
    ("labels", "numbering"),
    [
        (["(a) ", "(b) "], "/LowerAlpha"),
        (["(i) ", "(j) "], "/LowerAlpha"),
        (["(i) ", "(ii) ", "(viii) "], "/LowerRoman"),
        (["(1) ", "(2) "], "/Decimal"),
        (["", ""], "/Disc"),
        (["(a) ", ""], "/None"),
    ],
)
def test_each_list_names_its_own_numbering(labels, numbering):
    inner = [b.ListItem(text(f"{label}Words"), depth=1) for label in labels]
    items = b.ListItem(text("One"), number=1), *inner, b.ListItem(text("More"), continues=True)
    lists = structure(write_pdf(one_part(b.Listing(items)))).all("L")
    assert [each.attributes["/ListNumbering"] for each in lists] == ["/Decimal", numbering]


def test_footnotes_and_table_notes_are_notes_that_can_be_found_by_id(tmp_path):
    words = text("The mean", Run("1", script="sup", link="#how"), " is low. ")
    footnotes = (b.Paragraph(text("By volume."), anchor="how"),)
    part = Part((b.Heading(text("Prices")), b.Paragraph(words), rates()), footnotes=footnotes)
    pdf = write_pdf(Publication("Title", (part, part)))
    root = structure(pdf)
    assert root.all("P")[0].heard == "The mean1 is low. 1 By volume."
    notes = root.all("Note")
    assert [note.heard for note in notes] == ["1 By volume.", "1 Includes one dollar for the rider."] * 2
    assert [note.all("Lbl")[0].heard for note in notes] == ["1"] * 4
    names = pypdf.PdfReader(BytesIO(pdf)).root_object["/StructTreeRoot"]["/IDTree"]["/Names"]
    assert names[::2] == sorted({note.entries["/ID"] for note in notes}) == [each["/ID"] for each in names[1::2]]
    assert len(names) == 8
    assert accessibility_errors(pdf, tmp_path) == ""


def test_heads_feet_watermarks_and_filed_blocks_are_pagination_on_every_page():
    filed = FiledBlock("a", ("Exhibit A",), "Leaf {page}")
    part = Part((rates(120),), head=text("Homes"), foot=(text("Order X-1"),), page_label="Page {page}", filed=filed)
    pdf = write_pdf(Publication("Title", (part,), watermark="DRAFT"))
    for number, page in enumerate(pypdf.PdfReader(BytesIO(pdf)).pages, 1):
        furniture = {
            words: properties["/Subtype"]
            for tag, properties, words in marked_content(page)
            if words and tag == "/Artifact" and properties.get("/Type") == "/Pagination"
        }
        head = dict.fromkeys(("Homes", "Exhibit A", f"Leaf {number}"), "/Header")
        assert furniture == head | {"Order X-1": "/Footer", f"Page {number}": "/Footer", "DRAFT": "/Watermark"}
    assert "Order X-1" not in structure(pdf).printed
    assert structure(pdf).heard.count("Order X-1") == 1


def test_the_logo_is_described_in_the_documents_language():
    assert structure(write_pdf(replace(specimen(), language="fr-CA"))).all("Figure")[0].heard == "Logo du distributeur"


def test_a_sheets_number_is_pagination_and_is_still_given_to_a_listener(tmp_path):
    pdf = SmallBook(tmp_path).handbook("A-1").read_bytes()
    assert "Original Sheet No. 7" in page_texts(pdf)[6]
    assert "Original Sheet No. 7" in structure(pdf).all("Sect")[6].kids[0].heard
    assert "Original Sheet No. 7" not in structure(pdf).all("Sect")[6].printed
    assert accessibility_errors(pdf, tmp_path) == ""


def test_a_sentence_at_the_foot_of_one_page_is_read_though_fixed_pages_follow():
    letter = Part((b.Paragraph(text("Letter")),), foot=(text(PROSE),))
    sheet = replace(letter, fixed=FixedPage("Sheet", (), ()))  # which prints no foot but its own
    pdf = write_pdf(Publication("Title", (letter, sheet, sheet, sheet)))
    assert PROSE.strip() in structure(pdf).all("Sect")[0].printed
