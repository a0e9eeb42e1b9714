import zipfile
from contextlib import suppress
from datetime import date
from decimal import Decimal

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tariff_pub.errors import TariffError
from tariff_pub.intake.tables.layout import WantedColumns, sniff_table, stream_rows
from tariff_pub.intake.tables.rows import csv_text
from tariff_pub.intake.tables.table import read_table

COLUMNS = WantedColumns(["id", "rate"], ["start_date"], {"rate": ["price"]}, header_optional=True)


def table_of(folder, text, encoding="utf-8"):
    (folder / "t.csv").write_bytes(text.encode(encoding))
    return read_table(folder / "t.csv", COLUMNS)


def workbook_of(folder, rows, formats=()):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for address, number_format in formats:
        book.active[address].number_format = number_format
    book.save(folder / "t.xlsx")
    return read_table(folder / "t.xlsx", COLUMNS)


def rates(table):
    return [(table.text(row, "id"), str(table.number(row, "rate"))) for row in table.rows]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        "id,rate\n01,6.4800\n02,1050\n",
        "01,6.4800\n02,1050",
        "01;6,4800\n02;1050",
        "id,rate\n,(¢/m³)\n01,6.4800\n02,1050\n",
        'Rates, ¢/m³\r\n,\r\n ID , Rate (¢/m³)\r\n01, 6.4800\r\n\r\nID,Rate (¢/m³)\r\n02,"1,050"\r\n,\r\n',
        "PRICE;Id\n6,4800;01\n1.050;02\n",
        'sep=|\nid|rate\n="01"|6,4800\n# checked\n02|1 050\n',
        "\tid\trate\r\t01\t6.4800\r\t02\t$1,050\r",
    ],
)
def test_a_csv_reads_the_same_however_saved(tmp_path, text, encoding):
    assert rates(table_of(tmp_path, text, encoding)) == [("01", "6.4800"), ("02", "1050")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "the file is empty"),
        ("Title\nid,amount\na,1", "t.csv:2: no column is headed rate"),
        ("id,rate,Rate\na,1,2", "2 columns are headed 'rate'"),
        ("id,rate\na,6,4817", "t.csv:2: this row has more cells"),
        ('id,rate\n"a,1\nb,2\n', "t.csv:2: a cell on this line never ends"),
        ("id,rate\n\na,", r"t.csv:3: cell B3 \(rate\): a number is missing"),
        ('id,rate\na,"1,050"', "could mean 1050 or 1.050"),
        ("id;rate\na;1.050", "could mean 1.050 or 1050"),
        ("id\trate\na\t1.050\nb\t1,5\nc\t1.5", "t.csv:3: '1,5' marks its decimals with a comma, but row 4"),
    ],
)
def test_a_doubtful_csv_is_refused_with_the_place(tmp_path, text, message):
    with pytest.raises(TariffError, match=message):
        rates(table_of(tmp_path, text))


def test_a_byte_in_another_encoding_is_placed(tmp_path):
    (tmp_path / "t.csv").write_bytes("id,rate\n¢,1\n".encode() + "¢,2\n".encode("cp1252"))
    with pytest.raises(TariffError, match=r"t\.csv:3: the text is damaged"):
        read_table(tmp_path / "t.csv", COLUMNS)


def test_a_row_of_units_in_words_joins_the_headings(tmp_path):
    assert table_of(tmp_path, "id,rate\n,cents/m3\na,1").heading("rate") == "rate (cents/m3)"


def test_an_opendocument_sheet_is_named(tmp_path):
    with zipfile.ZipFile(tmp_path / "t.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
    with pytest.raises(TariffError, match=r"OpenDocument file\. Open it and save it as XLSX"):
        read_table(tmp_path / "t.ods", COLUMNS)


def test_commas_between_cells_settle_a_quantity(tmp_path):
    table = table_of(tmp_path, 'id,rate\na,"17,000"')
    assert table.quantity(table.rows[0], "rate") == 17000


def test_other_dates_settle_day_and_month(tmp_path):
    table = table_of(tmp_path, "id,rate,Start Date\na,1,01/04/2024\nb,1,13/04/2024\nc,1,45383")
    assert [table.date(row, "start_date").isoformat() for row in table.rows] == [
        "2024-04-01",
        "2024-04-13",
        "2024-04-01",
    ]


def test_a_workbook_reads_as_a_person_sees_it(tmp_path):
    rows = [["Rates"], [], ["Id", "Rate"], [7, 6.48], ["b", 6.4875 - 6.4817], ["c", 1.05], ["d", "2,5"], ["e", 0.12345]]
    table = workbook_of(tmp_path, rows, [("A4", "000"), ("B4", "0.0000;(0.0000)"), ("B6", "0.000"), ("B8", "0.00")])
    assert rates(table) == [("007", "6.4800"), ("b", "0.0058"), ("c", "1.050"), ("d", "2.5"), ("e", "0.12345")]


def test_percent_and_date_cells(tmp_path):
    table = workbook_of(tmp_path, [["id", "rate", "start date"], ["a", 0.13, date(2024, 4, 1)]], [("B2", "0.0%")])
    assert str(table.number(table.rows[0], "rate")) == "13.0"
    assert table.date(table.rows[0], "start_date") == date(2024, 4, 1)


def test_a_formula_that_was_never_calculated_is_not_a_blank(tmp_path):
    with pytest.raises(TariffError, match=r"cell B3 \(rate\): its formula has no saved result"):
        rates(workbook_of(tmp_path, [["id", "rate"], ["a", 1], ["b", "=B2*2"]]))


def test_two_sheets_with_the_table_need_a_choice(tmp_path):
    book = openpyxl.Workbook()
    for name, rate in [("Old", 1), ("New", 2)]:
        sheet = book.create_sheet(name)
        sheet.append(["id", "rate"])
        sheet.append(["a", rate])
    book.save(tmp_path / "t.xlsx")
    with pytest.raises(TariffError, match="'Old' and 'New' each hold the table"):
        read_table(tmp_path / "t.xlsx", COLUMNS)
    book["Old"].sheet_state = "hidden"
    book.save(tmp_path / "t.xlsx")
    assert rates(read_table(tmp_path / "t.xlsx", COLUMNS)) == [("a", "2")]


@pytest.mark.parametrize(("size", "message"), [(10, "not a sound XLSX"), (20_000_000, "200 times its size")])
def test_an_unsound_archive_is_refused(tmp_path, size, message):
    with zipfile.ZipFile(tmp_path / "t.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", bytes(size))
    with pytest.raises(TariffError, match=message):
        read_table(tmp_path / "t.xlsx", COLUMNS)


def test_a_large_file_is_sniffed_whole_and_streamed(tmp_path):
    (tmp_path / "t.csv").write_bytes(
        ("Title\nid;rate;Street name\n" + "a;1,5;x\n" * 150_000 + "b;2;Allée").encode("cp1252")
    )
    layout = sniff_table(tmp_path / "t.csv", COLUMNS)
    assert (layout.encoding, layout.delimiter, layout.decimal_mark, layout.header.line) == ("cp1252", ";", ",", 2)
    *_, last = stream_rows(tmp_path / "t.csv", layout)
    assert last.cells[layout.columns["street_name"]] == "Allée"


def test_written_text_cannot_become_a_formula_and_reads_back(tmp_path):
    text = csv_text([["id", "rate"], ["=1+1", Decimal("-0.50")], ["@a", Decimal("1E-7")]])
    assert text == "id,rate\n'=1+1,-0.50\n'@a,0.0000001\n"
    assert rates(table_of(tmp_path, text))[0] == ("=1+1", "-0.50")


@settings(max_examples=150)
@given(st.binary(max_size=60) | st.text('a1.,;"\n\r\t\0\x1e').map(lambda text: f"id,rate\n{text}".encode()))
def test_any_bytes_give_a_table_or_a_clear_error(tmp_path_factory, content):
    path = tmp_path_factory.getbasetemp() / "any.csv"
    path.write_bytes(content)
    with suppress(TariffError):
        assert all(Decimal(rate).is_finite() for _, rate in rates(read_table(path, COLUMNS)))
