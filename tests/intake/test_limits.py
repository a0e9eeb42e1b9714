"""The limits on files. Those on what a library says are in test_library_limits.py."""

import io
import zipfile
from pathlib import Path

import openpyxl
import pypdf
import pytest
from PIL import Image

from tariff_pub.api import notices
from tariff_pub.calc.billing import period
from tariff_pub.calc.bulk import population
from tariff_pub.calc.plan import scope
from tariff_pub.compose import images
from tariff_pub.errors import TariffError
from tariff_pub.formula import evaluate
from tariff_pub.formula import parser as formula
from tariff_pub.intake import limits
from tariff_pub.intake.customers import accounts, addresses
from tariff_pub.intake.documents.reader import read_document
from tariff_pub.intake.tables.layout import WantedColumns, sniff_table
from tariff_pub.intake.tables.table import read_table
from tariff_pub.intake.values.dates import parse_date
from tariff_pub.intake.values.numbers import parse_number
from tariff_pub.intake.xml import read_xml
from tariff_pub.library.read import charge as read_charge
from tariff_pub.library.resolve import slots as layout
from tariff_pub.library.resolve import wording
from tariff_pub.library.worksheets import read_method
from tariff_pub.library.yaml.reader import read_yaml

LIMITED = (formula, evaluate, layout, read_charge, wording, read_method, period, scope, addresses, notices)


def table(path):
    return read_table(path, WantedColumns(["id"]))


def picture(path):
    return images.read_image(path.parent, path.name)


def test_the_manual_states_every_limit():
    page = (Path(__file__).parents[2] / "docs" / "limits.md").read_text(encoding="utf-8")
    stated = [(name, value) for name, value in vars(limits).items() if name.isupper() and name != "MB"]
    stated += [each for module in LIMITED for each in vars(module).items() if each[0].startswith("MOST_")]
    stated += [each for each in vars(images).items() if each[0].startswith("IMAGE_")]
    for name, value in [*stated, ("account", accounts.MAX_ACCOUNT_BYTES), ("year", population.MAX_CENTS // 100)]:
        assert (limits.in_words(value) if name.endswith("BYTES") else f"{value:,}") in page, name


@pytest.mark.parametrize(
    ("read", "megabytes"), [(read_yaml, 2), (table, 10), (read_xml, 5), (read_document, 10), (picture, 20)]
)
def test_a_file_one_byte_too_large_is_refused(tmp_path, read, megabytes):
    with (tmp_path / "a").open("wb") as file:
        file.truncate(megabytes * limits.MB + 1)
    with pytest.raises(TariffError, match=f"limit of {megabytes} MB"):
        read(tmp_path / "a")


def test_a_pdf_too_large_is_refused(tmp_path):
    with (tmp_path / "a").open("wb") as file:
        file.write(b"%PDF-1.7")
        file.truncate(limits.DOCUMENT_BYTES + 1)
    with pytest.raises(TariffError, match="limit of 100 MB"):
        read_document(tmp_path / "a")


@pytest.mark.parametrize(
    ("read", "text", "message"),
    [
        (table, "id\n" + "a\n" * 100_001, "100,000 rows"),
        (table, "id" + ",x" * 500, "500 columns"),
        (table, "Title\n" * 50 + "id\na", "first 50 rows"),
        (read_document, "Some words.\n" * 500_000 + "a" * 20_001, "a:500001: .* 20,000 characters"),
        (read_yaml, "- a\n" * 200_000, "200,000 values"),
        (read_yaml, "[" * 41 + "]" * 41, "40 levels"),
        (read_xml, "<a>" * 41 + "</a>" * 41, "40 levels"),
    ],
    ids=["rows", "columns", "header", "line", "values", "yaml depth", "xml depth"],
)
def test_text_just_past_a_limit_is_refused(tmp_path, read, text, message):
    (tmp_path / "a").write_text(text, encoding="utf-8")
    with pytest.raises(TariffError, match=message):
        read(tmp_path / "a")


@pytest.mark.parametrize(("columns", "rows", "message"), [(501, 1, "500 columns"), (1, 100_100, "100,000 rows")])
def test_a_worksheet_past_a_limit_is_refused(tmp_path, columns, rows, message):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["id", *["x"] * (columns - 1)])
    book.save(saved)
    body = "".join(f'<row r="{n}"><c r="A{n}"><v>{n}</v></c></row>' for n in range(2, rows + 2)).encode()
    with zipfile.ZipFile(saved) as old, zipfile.ZipFile(tmp_path / "a", "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b"</sheetData>", body + b"</sheetData>"))
    with pytest.raises(TariffError, match=message):
        table(tmp_path / "a")


@pytest.mark.parametrize(
    ("read", "parts", "megabytes", "message"),
    [
        (table, 5_001, 0, "5,000 parts"),
        (table, 1, 201, "limit of 200 MB"),
        (read_document, 1, 201, "limit of 200 MB"),
        (lambda path: sniff_table(path, WantedColumns(["id"])), 3, 1_400, "limit of 4,096 MB"),
    ],
    ids=["parts", "xlsx", "docx", "customers"],
)
def test_an_archive_is_refused_on_its_stated_sizes(tmp_path, read, parts, megabytes, message):
    with zipfile.ZipFile(tmp_path / "a", "w") as archive:
        for part in range(parts):
            archive.writestr(str(part), b"")
            archive.getinfo(str(part)).file_size = megabytes * limits.MB
    with pytest.raises(TariffError, match=message):
        read(tmp_path / "a")


def test_a_pdf_of_too_many_pages_is_refused(tmp_path):
    writer = pypdf.PdfWriter()
    for _ in range(2_001):
        writer.add_blank_page(10, 10)
    writer.write(tmp_path / "a")
    with pytest.raises(TariffError, match="2,000 pages"):
        read_document(tmp_path / "a")


def test_a_picture_of_too_many_pixels_is_refused(tmp_path):
    Image.new("1", (8_000, 5_001)).save(tmp_path / "a.png")
    with pytest.raises(TariffError, match="40,000,000 pixels"):
        picture(tmp_path / "a.png")


@pytest.mark.parametrize(
    ("parse", "last", "past", "message"),
    [
        (parse_number, "9" * 60, "9" * 61, "60 characters"),
        (parse_number, "1e20", "1e21", "not a number"),
        (parse_date, "2199-12-31", "2200-01-01", "not a date"),
        (parse_date, "1900-01-01", "1899-12-31", "not a date"),
    ],
)
def test_a_number_or_date_is_read_up_to_its_limit(parse, last, past, message):
    assert parse(last)
    with pytest.raises(TariffError, match=message):
        parse(past)
