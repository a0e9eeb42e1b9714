"""Schedules and riders are found however they are headed, and what belongs to the sheet stays out of the text."""

from pathlib import Path

import docx
import pytest
from reportlab.pdfgen.canvas import Canvas

from tariff_pub.api.import_text import import_text
from tariff_pub.importers.handbook.titles import name_in_heading
from tariff_pub.intake.documents.reader import read_document
from tariff_pub.library.library import Library
from tariff_pub.model.document import all_sections


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    ("heading", "expected"),
    [
        ("Rate Schedule No. 301", ("rate", "301", "")),
        ("SERVICE CLASSIFICATION NO. 2", ("rate", "2", "")),
        ("General Service - Rate GS", ("rate", "GS", "General Service")),
        ("RATE RS—RESIDENTIAL SERVICE", ("rate", "RS", "RESIDENTIAL SERVICE")),
        ("Home Heating (Rate R-3)", ("rate", "R-3", "Home Heating")),
        ("Small Volume Service (SVS)", ("rate", "SVS", "Small Volume Service")),
        ("SECOND REVISED RATE NO. 12", ("rate", "12", "")),
        ("Schedule No. G-10: Shops", ("schedule", "G-10", "Shops")),
        ("Rate Rider No. 4", ("rider", "4", "")),
        ("S.C. No. 1 Homes", ("rate", "1", "Homes")),
        ("GS RATE SCHEDULE", ("rate", "GS", "")),
        ("RS - Home Service", ("rate", "RS", "Home Service")),
        ("GAS RATE SCHEDULE", None),
        ("SALES SERVICE - FIRM", None),
        ("RATE TABLE", None),
        ("SCHEDULE OF CHARGES", None),
        ("Rate 5 is closed to new customers", None),
        ("Changes to Rate 5", None),
        ("Source: Order 7, Schedule B", None),
        ("Tariff 2025", None),
    ],
)
def test_what_a_heading_names(heading, expected):
    name = name_in_heading(heading)
    assert (name and name[:3]) == expected


def pdf(*pages, rules=()):
    """Each page is a list of (x, y, text), in bold if the text starts with `*`. `rules` are drawn on every page."""
    canvas = Canvas("gas.pdf", pagesize=(612, 792))
    for page in pages:
        for x, y, text in page:
            canvas.setFont("Helvetica-Bold" if text.startswith("*") else "Helvetica", 10)
            canvas.drawString(x, y, text.removeprefix("*"))
        canvas.lines(list(rules))
        canvas.showPage()
    canvas.save()
    return "gas.pdf"


def sheet(number, *lines, head="", effective="May 1, 2025"):
    """A numbered sheet. A line is its text, or a label and a price."""
    page = [(72, 750, "Example Gas Company"), (400, 750, f"Third Revised Sheet No. {number}"), (72, 738, head)]
    for step, line in enumerate(lines):
        cells = (line,) if isinstance(line, str) else line
        page += [(x, 700 - 20 * step, text) for x, text in zip((72, 350, 570), cells, strict=False)]
    return [*page, (72, 60, "Issued by: Rates Department"), (400, 60, f"Effective: {effective}")]


def imported(file, **options):
    result = import_text(Library("tariffs"), file, book="gas", **options)
    return result, Library().edition("gas", result.order)


def homes(result):
    return [(price.document, str(price.value), price.unit) for price in result.prices]


def wording(document):
    return " ".join(f"{each.title} {each.text}" for each in all_sections(document.sections)).split()


def test_sheets_with_heads_feet_symbols_and_continuations():
    result, edition = imported(
        pdf(
            sheet(1, "*TABLE OF CONTENTS", ("Rate RS Home Service", "2"), ("Weather Adjustment", "4")),
            sheet(2, "*Home Service - Rate RS", "*RATES", ("Customer charge", "$9.00 per month", "(I)"), "Bills are"),
            sheet(3, "*Home Service - Rate RS (Continued)", "due monthly.", ("Meters are read.", "", "T")),
            sheet(4, "*WEATHER ADJUSTMENT", "It follows the cold."),
            sheet(5, "*PIPE RENEWAL RIDER", ("Renewal charge", "$0.01000 per therm")),
        )
    )
    assert [(each.id, each.kind) for each in edition.printed if each.id != "gas"] == [
        ("weather_adjustment", "terms"),
        ("rate_rs", "schedule"),
        ("pipe_renewal_rider", "rider"),
    ]
    assert " ".join(wording(edition.documents["rate_rs"])) == "RATES Bills are due monthly. Meters are read."
    assert (str(result.effective), edition.book.issuer) == ("2025-05-01", "Example Gas Company")


def test_a_last_line_that_cites_a_sheet_is_no_foot():
    last = [(72, 110, "The fee for turning gas on is that shown on Sheet No."), (72, 98, "30, and is due at once.")]
    _, edition = imported(pdf([*sheet(1, "*RATE 1", "Open to all."), *last]))
    assert wording(edition.documents["rate_1"])[-6:] == ["30,", "and", "is", "due", "at", "once."]


def test_a_schedule_that_only_its_running_head_names():
    pages = [
        sheet(n, "*RATES", ("Customer charge", f"${n}.00 per month"), head=f"Service Classification No. {n}")
        for n in (1, 2)
    ]
    assert homes(imported(pdf(*pages))[0]) == [("rate_1", "1.00", "$/month"), ("rate_2", "2.00", "$/month")]


def test_a_word_section_whose_header_names_the_schedule():
    document = docx.Document()
    for number in (1, 2):
        section = document.add_section() if number > 1 else document.sections[0]
        section.header.is_linked_to_previous = False
        section.header.paragraphs[0].text = f"Example Gas\tRate Schedule No. {number}"
        document.add_paragraph(f"Customer charge\t${number}.00 per month")
    document.save("gas.docx")
    assert homes(imported("gas.docx")[0]) == [("rate_1", "1.00", "$/month"), ("rate_2", "2.00", "$/month")]


def test_plain_lines_head_schedules_in_a_text_file():
    schedules = (f"Schedule {n} - Homes\n\nBasic charge: ${n}.00 per month\n\n" for n in (1, 2))
    Path("gas.txt").write_text("".join(schedules), encoding="utf-8")
    assert [price.document for price in imported("gas.txt")[0].prices] == ["schedule_1", "schedule_2"]


def test_prices_after_a_title_that_was_missed_are_listed_and_not_billed():
    Path("gas.md").write_text(
        "# Rate 1\n\n## Availability\n\nHomes.\n\nBasic charge: $9.00 per month\n\n"
        "## Availability\n\nShops.\n\nDelivery charge: $0.50 per therm\n",
        encoding="utf-8",
    )
    shops, homes_own = imported("gas.md")[0].prices
    assert (shops.line, homes_own.line) == (None, "customer")
    assert "title was missed" in shops.doubts[0]


def test_a_list_of_schedules_starts_none():
    Path("gas.txt").write_text(
        "RATE SCHEDULE NO. 1\n\nCustomer charge   $9.00 per month\n\nSee also:\n\n"
        "Rate Schedule No. 2\n\nRate Schedule No. 3\n\nDelivery charge   $0.50 per therm\n",
        encoding="utf-8",
    )
    assert {price.document for price in imported("gas.txt")[0].prices} == {"rate_1"}


@pytest.mark.parametrize(("day", "rate"), [(None, "0.52"), ("2025-04-15", "0.41")])
def test_of_several_revisions_of_a_sheet_the_one_in_force_is_read(day, rate):
    revisions = (("0.52", "May 1, 2025"), ("0.41", "April 1, 2025"), ("0.30", "March 1, 2025"))
    pages = [sheet(7, "*SCHEDULE G-1", ("Delivery charge", f"${r} per therm"), effective=on) for r, on in revisions]
    result, _ = imported(pdf(*pages), effective=day)
    assert homes(result) == [("schedule_g_1", rate, "$/therm")]
    assert any("Other revisions of that sheet were not" in point for point in result.review)


@pytest.mark.parametrize("ruled", [True, False])
def test_schedules_side_by_side(ruled):
    page = []
    for x, code in ((72, "1"), (320, "2")):
        page += [(x, 600, f"*SCHEDULE {code}"), (x, 580, "Customer charge, per month"), (x + 170, 580, f"${code}.00")]
        page += [(x, 560, "Delivery charge, per therm"), (x + 170, 560, f"$0.{code}00")]
    box = [(60, y, 560, y) for y in (550, 615)] + [(x, 550, x, 615) for x in (60, 310, 560)]
    result, _ = imported(pdf(page, rules=box * ruled))
    assert [each[:2] for each in homes(result)] == [
        *(("schedule_1", "1.00"), ("schedule_1", "0.100")),
        *(("schedule_2", "2.00"), ("schedule_2", "0.200")),
    ]


def test_a_ruled_summary_whose_first_column_names_the_schedules():
    page, rules = [], [(x, 520, x, 600) for x in (60, 200, 400, 500)] + [(60, 520, 500, 520)]
    for top, code in ((600, "1"), (560, "2")):
        page += [(65, top - 17, f"Rate {code}"), (65, top - 29, "Home service")]
        page += [(205, top - 14, "First 5 therms or less"), (405, top - 14, f"${code}0.00")]
        page += [(205, top - 34, "Over 5 therms"), (405, top - 34, f"$0.{code}000")]
        rules += [(60, top, 500, top), (200, top - 20, 500, top - 20)]
    result, edition = imported(pdf(page, rules=rules))
    assert homes(result)[2:] == [("rate_2", "20.00", "$/month"), ("rate_2", "0.2000", "$/therm")]
    assert edition.documents["rate_1"].title == "Home service"


def test_a_price_in_a_ruled_cell_across_two_columns_holds_for_both():
    page = [(65, 586, "Charge"), (205, 586, "Winter"), (305, 586, "Summer"), (65, 566, "Basic"), (205, 566, "$9.00")]
    rules = [(60, y, 400, y) for y in (600, 580, 560)] + [(x, 560, x, 600) for x in (60, 200, 400)]
    extract = read_document(Path(pdf(page, rules=[*rules, (300, 580, 300, 600)])))
    assert extract.passages[-1].cells == ("Basic", "$9.00", "$9.00")


def test_a_price_under_the_second_of_two_headings_takes_its_unit():
    page = [(72, 600, "*Rider A"), (72, 580, "Class"), (250, 580, "$ per month"), (400, 580, "$ per ccf")]
    page += [(72, 566, "Homes"), (255, 566, "$0.40"), (72, 552, "Shops"), (405, 552, "$0.02")]
    assert [each[2] for each in homes(imported(pdf(page))[0])] == ["$/month", "$/ccf"]


def test_words_struck_out_in_a_pdf_are_left_out_and_listed():
    extract = read_document(
        Path(pdf([(72, 600, "Due in"), (110, 600, "20"), (124, 600, "15 days.")], rules=[(110, 603, 122, 603)]))
    )
    assert ([each.text for each in extract.passages], extract.unread) == (
        ["Due in 15 days."],
        [(1, "struck text (“20”)")],
    )


def test_prose_in_two_columns_is_read_one_after_the_other():
    lines = [
        (x, 600 - 12 * n, f"words of the {side} column, in line {n}")
        for x, side in ((72, "left"), (320, "right"))
        for n in range(6)
    ]
    assert [each.text for each in read_document(Path(pdf(lines))).passages] == [text for _, _, text in lines]


def test_bold_comes_from_a_fonts_weight():
    fonts = [
        f"<</Type/Font/Subtype/TrueType/BaseFont/Face{stem}/FirstChar 32/LastChar 126"
        f"/Widths[{'500 ' * 95}]/FontDescriptor"
        f"<</Type/FontDescriptor/FontName/Face{stem}/Flags 32/ItalicAngle 0/Ascent 900/Descent -200/CapHeight 700"
        f"/FontBBox[0 -200 1000 900]/StemV {stem}>>>>"
        for stem in (80, 160)
    ]
    text = "BT /B 10 Tf 72 600 Td (Who may take it) Tj /R 10 Tf 0 -20 Td (Any home with one meter of its own) Tj ET"
    Path("gas.pdf").write_text(
        "%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj\n"
        "3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Contents 4 0 R"
        f"/Resources<</Font<</R{fonts[0]}/B{fonts[1]}>>>>>>endobj\n"
        f"4 0 obj<</Length {len(text)}>>stream\n{text}\nendstream endobj\ntrailer<</Root 1 0 R>>\n",
        encoding="ascii",
    )
    assert [each.kind for each in read_document(Path("gas.pdf")).passages] == ["heading", "paragraph"]
