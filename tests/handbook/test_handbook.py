import pytest

from tariff_pub.compose.handbook.clean import compose_handbook
from tariff_pub.compose.handbook.document_blocks import compose_document
from tariff_pub.doctree.blocks import Table
from tariff_pub.doctree.text import plain
from tariff_pub.writers.formats import render
from tests.handbook.example import FILES, RATE_1, RATE_2, SECOND, example
from tests.support import cli
from tests.writers.pages import page_texts
from tests.writers.specimen import png
from tests.writers.word import body


def tables(root, name, files=None):
    library, templates = example(root, files)
    edition = library.edition("gas", "A-1")
    blocks = compose_document(edition, edition.documents[name], templates).blocks
    return [
        ["|".join(plain(cell.text) for cell in row.cells) for row in (*table.head, *table.rows)]
        + [plain(note.text) for note in table.notes]
        for table in blocks
        if isinstance(table, Table)
    ]


def handbook(root, *arguments, files=None, name="out.pdf"):
    library, _ = example(root, files)
    return cli("handbook", "gas", *arguments, "--out", root / name, "--tariffs", library.root)


def pages(root, *arguments, files=None):
    result = handbook(root, *arguments, files=files)
    assert result.status == 0, result.err
    return page_texts((root / "out.pdf").read_bytes())


def test_blocks_and_a_rarely_used_dimension_are_rows_under_their_charge(tmp_path):
    assert tables(tmp_path, "rate_1")[0] == [
        "Charge|Unit|Rate",
        "Monthly chargea|$/month|1,023.98",
        "Delivery charge",
        "First 100 m³|¢/m³|6.4875",
        "Next 150 m³|¢/m³|6.1751",
        "Over 250 m³|¢/m³|5.3686",
        "Storage charge",
        "North|¢/m³|2.1000",
        "South|¢/m³|–",
        "a\xa0Billed every month.",
    ]


def test_zones_are_columns_and_classes_are_rows(tmp_path):
    assert tables(tmp_path, "supply") == [
        ["Charge|Unit|North|South", "Gas supply charge", "Rate 1|¢/m³|12.1436|(0.5624)", "Rate 2|¢/m³|11.0000|n/a"]
    ]


def test_a_range_has_a_minimum_and_a_maximum(tmp_path):
    assert tables(tmp_path, "rate_2") == [["Charge|Unit|Minimum|Maximum", "Negotiated delivery|¢/m³|1.4848|675.9484"]]


def test_a_schedule_prints_only_its_own_row_of_a_rider(tmp_path):
    files = {"2024-01-01/schedules/rate_2.yaml": RATE_2 + "sections:\n  gas: {charges: supply.commodity}\n"}
    assert tables(tmp_path, "rate_2", files)[1] == ["Charge|Unit|Rate", "Gas supply charge: North|¢/m³|11.0000"]


def test_chosen_columns_repeat_a_common_figure_where_it_applies(tmp_path):
    schedule = """
    title: Contract
    charges:
      a: {label: A, unit: $/month, rate: 5.00, group: Firm}
      b: {label: B, unit: ¢/m³, rate: 1.5, only: {zone: south, service: sales}, group: Firm}
      c: {label: C, unit: ¢/m³, by: zone, rate: {north: unknown, south: {see: On request}},
          only: {month: [dec, jan, feb]}}
    sections:
      rates: {charges: rest, columns: zone}
    """
    assert tables(tmp_path, "rate_2", {"2024-01-01/schedules/rate_2.yaml": schedule}) == [
        [
            "Charge|Unit|North|South",
            "Firm",
            "A|$/month|5.00|5.00",
            "B (Sales only)|¢/m³|n/a|1.5",
            "C (December to February only)|¢/m³|not on record|On request",
        ]
    ]


def test_a_limit_that_every_charge_has_is_said_once(tmp_path):
    charges = "".join(f"  {name}: {{label: Fee, unit: $/month, rate: 1, only: {{service: sales}}}}\n" for name in "abc")
    (table,) = tables(tmp_path, "extra", {"2024-01-01/riders/extra.yaml": f"title: Fees\ncharges:\n{charges}"})
    assert table[1:] == [*["Fee|$/month|1"] * 3, "These charges apply only to Sales."]


def test_charges_that_share_a_long_list_stand_side_by_side(tmp_path):
    rider = """
    title: Monthly factors
    charges:
      a: {label: A, unit: ¢/m³, by: month, rate: 1.1}
      b: {label: B, unit: $/month, by: month, rate: {feb: 2.00}}
    """
    (table,) = tables(tmp_path, "extra", {"2024-01-01/riders/extra.yaml": rider})
    assert table[:3] == ["Month|A\n(¢/m³)|B\n($/month)", "January|1.1|n/a", "February|1.1|2.00"]


def test_the_handbook_has_a_cover_contents_check_sheet_and_a_page_for_each_document(tmp_path):
    cover, contents, check_sheet, glossary, rate_1, *rest = pages(tmp_path, "--on", "2024-04-15")
    assert "An unofficial example." in cover
    assert "Rate 1: Residential service 5" in contents
    assert "Rate 1: Residential service A-2 April 1, 2024 Rate 2: Contract service A-1 or earlier" in check_sheet
    assert "Day: Twenty-four hours" in glossary
    foot = "Effective April 1, 2024 · Implemented May 1, 2024 Order A-2 · Supersedes A-1, effective January 1, 2024"
    assert f"Source: Order A-1, page 3 {foot} Page 1 of 1 Handbook page 5" in rate_1
    assert len(rest) == 2


def test_the_check_sheet_looks_back_past_orders_that_left_a_document_alone(tmp_path):
    third = "format: 1\norder: A-3\nstatus: approved\neffective: 2024-07-01\namends: A-2\n"
    check_sheet = pages(tmp_path, "--on", "A-3", files={"2024-07-01/edition.yaml": third})[2]
    assert "Rate 1: Residential service A-2 April 1, 2024" in check_sheet


def test_the_check_sheet_takes_no_figure_that_was_not_on_record_for_a_change(tmp_path):
    files = {
        "2024-01-01/schedules/rate_1.yaml": RATE_1.replace("50000", "unknown").replace("1023.98", "unknown"),
        "2024-04-01/edition.yaml": SECOND + "changes: {rate_1.monthly: 24.00, rate_1.largest: 50000}\n",
    }
    assert "Rate 1: Residential service A-2 or earlier" in pages(tmp_path, "--on", "A-2", files=files)[2]


def test_one_schedule_carries_the_disclaimer_and_the_editions_note(tmp_path):
    (page,) = pages(tmp_path, "Rate 1", "--on", "A-2", files={"2024-04-01/edition.yaml": SECOND + "note: Interim."})
    assert "Interim. An unofficial example." in page


@pytest.mark.parametrize(("status", "watermark"), [("draft", "DRAFT"), ("proposed", "PROPOSED")])
def test_what_is_not_approved_has_a_watermark(tmp_path, status, watermark):
    files = {"2024-04-01/edition.yaml": SECOND.replace("approved", status)}
    assert all(watermark in page for page in pages(tmp_path, "--on", "A-2", files=files))
    assert not any(watermark in page for page in pages(tmp_path, "--on", "A-1", files=files))


def test_images_and_formulas_are_placed_in_the_terms(tmp_path):
    terms = """
    title: Area
    sections:
      map:
        text: |
          ![The service area](images/map.png)

          ```formula
          P_{t} = {{ rate_1.delivery[1] | number }} × V^{2}
          ```
    """
    (tmp_path / "tariffs/gas/images").mkdir(parents=True)
    (tmp_path / "tariffs/gas/images/map.png").write_bytes(png())
    handbook(tmp_path, "area", "--on", "A-1", files={"2024-01-01/terms/area.yaml": terms}, name="a.docx")
    assert body((tmp_path / "a.docx").read_bytes())[1:3] == ["[picture]", "Pt = 6.4875 × V2"]


@pytest.mark.parametrize(
    ("file", "before", "after"),
    [
        ("2024-01-01/schedules/rate_1.yaml", "Open to homes", "Open to 漢"),
        ("2024-01-01/schedules/rate_1.yaml", "Storage charge", "Storage 漢"),
        ("2024-01-01/schedules/rate_1.yaml", "Residential", "漢"),
        ("book.yaml", "Example Gas", "漢 Gas"),
        ("book.yaml", "unofficial", "漢"),
    ],
)
def test_a_character_that_the_font_lacks_names_the_file_and_writes_nothing(tmp_path, file, before, after):
    result = handbook(tmp_path, "--on", "A-1", files={file: FILES[file].replace(before, after)})
    assert result.status == 1
    assert [file.rpartition("/")[2] in line and "U+6F22" in line for line in result.err.splitlines()] == [True]
    assert not (tmp_path / "out.pdf").exists()


@pytest.mark.parametrize(
    ("arguments", "name", "status", "message"),
    [
        (["--on", "A-1"], "out.txt", 2, ".pdf, .docx or .html"),
        (["--on", "A-1", "--changed-only"], "out.pdf", 2, "--since"),
        (["rate_11", "--on", "A-1"], "out.pdf", 1, "Did you mean rate_1?"),
    ],
)
def test_a_wrong_call_is_explained(tmp_path, arguments, name, status, message):
    result = handbook(tmp_path, *arguments, name=name)
    assert (result.status, message in result.err) == (status, True)


def test_the_bytes_do_not_depend_on_the_folder_or_on_line_ends(tmp_path):
    written = []
    for folder, files in (("a", {}), ("b", {"2024-01-01/schedules/rate_1.yaml": RATE_1.replace("\n", "\r\n")})):
        library, templates = example(tmp_path / folder, files)
        publication = compose_handbook(library, library.edition("gas", "A-2"), templates)
        written.append([render(publication, name) for name in ("a.pdf", "a.docx", "a.html")])
    assert written[0] == written[1]
