"""A unit counts alike whether it is typed in a cell or shown by the cell's number format."""

import openpyxl
import pytest
from openpyxl.styles.numbers import BUILTIN_FORMATS

from tariff_pub.intake.tables.layout import WantedColumns
from tariff_pub.intake.tables.table import read_table
from tariff_pub.measures.stated_unit import unit_agrees
from tariff_pub.measures.units import parse_unit
from tests.adjust import specimen
from tests.support import cli


def save(path, rows, number_format):
    """As CSV if there is no format, or else as a workbook whose second column has it."""
    if number_format is None:
        path = path.with_suffix(".csv")
        path.write_text("\n".join(",".join(f'"{cell}"' for cell in row) for row in rows), encoding="utf-8")
        return path
    book = openpyxl.Workbook()
    for line, row in enumerate(rows, 1):
        book.active.append(row)
        book.active.cell(line, 2).number_format = number_format
    book.save(path.with_suffix(".xlsx"))
    return path.with_suffix(".xlsx")


@pytest.mark.parametrize(
    ("value", "number_format", "as_csv", "number", "unit"),
    [
        (0.0975, '"$"0.0000', "$0.0975", "0.0975", "$"),
        (1.5, "[$$-409]#,##0.00", "$1.50", "1.50", "$"),
        (-1.5, "[$£-809]0.00;[Red]\\-[$£-809]0.00", "-£1.50", "-1.50", "£"),
        (1.5, "0.00\\ [$€-40C]", "1.50 €", "1.50", "€"),
        (1.5, "[$-409]0.00", "1.50", "1.50", ""),
        (1.5, BUILTIN_FORMATS[44], " $1.50 ", "1.50", "$"),
        (-1.5, BUILTIN_FORMATS[44], " $(1.50)", "-1.50", "$"),
        (1.5, BUILTIN_FORMATS[43], " 1.50 ", "1.50", ""),
        (-1.5, '0.00;(0.00"¢")', "(1.50¢)", "-1.50", "¢"),
        (1.5, '$0.00"/m³"', "$1.50/m³", "1.50", "$/m³"),
        (15, "General\\ \\m\\³", "15 m³", "15", "m³"),
        (15, '0" 10³m³"', "15 10³m³", "15", "10³m³"),
        (0.13, "0.0%", "13.0%", "13.0", "%"),
        (13, '0.0"%"', "13.0%", "13.0", "%"),
        (1_234_500, "#,##0.0,", "1,234.5", "1234.5", ""),
        (2_000_000, '[>=1000000]0,," PJ";0" GJ"', "2 PJ", "2", "PJ"),
        (20, '[>=1000000]0,," PJ";0" GJ"', "20 GJ", "20", "GJ"),
        (150, "0.00E+00", "1.5E+02", "150", ""),
    ],
)
def test_a_format_reads_like_the_csv_saved_from_it(tmp_path, value, number_format, as_csv, number, unit):
    for cell, shown in ((value, number_format), (as_csv, None)):
        table = read_table(save(tmp_path / "t", [["id", "rate"], ["a", cell]], shown), WantedColumns(["id", "rate"]))
        assert (str(table.number(table.rows[0], "rate")), table.unit(table.rows[0], "rate")) == (number, unit)


@pytest.mark.parametrize(
    ("unit", "agreeing", "others"),
    [
        ("¢/m³", ["", "¢", "cents per m3", "/m³"], ["$", "£", "CAD", "%", "¢/GJ", "k", "¥"]),
        ("$/month", ["$", "C$", "CAD", "per month"], ["US$", "€", "¢", "$/day", "$ M"]),
        ("US$/MMBtu", ["$", "US$", "USD"], ["C$"]),
        ("$000", ["$"], ["$ M"]),
    ],
)
def test_which_units_agree(unit, agreeing, others):
    assert [words for words in agreeing + others if unit_agrees(words, parse_unit(unit), "CAD")] == agreeing


def rate_sheet(folder, tariffs, cell, shown):
    path = save(folder / "rates", [["id", "rate"], ["rate_1.gas", cell]], shown)
    return cli("amend", "gas", "--effective", "2024-04-01", "--order", "A-2", "--rates", path, "--tariffs", tariffs)


def stated_rate(folder, tariffs, cell, shown):
    save(tariffs / "gas" / specimen.APRIL / "stated", [["id", "value"], ["rate_1.gas", cell]], shown)
    return specimen.adjust(tariffs)


def worksheet_input(folder, tariffs, cell, shown):
    path = tariffs / "gas" / specimen.APRIL / "prices.csv"
    path.unlink()
    save(path, [["month", "price", "volume"], *([f"2024-0{month}", cell, 100] for month in (4, 5, 6))], shown)
    return specimen.adjust(tariffs)


@pytest.mark.parametrize("read", [rate_sheet, stated_rate, worksheet_input])
@pytest.mark.parametrize(("cell", "shown"), [(0.11, '"$"0.00'), ("$0.11", None), ("£0.11", None), (0.11, "0%")])
def test_another_unit_is_not_read_as_cents(tmp_path, read, cell, shown):
    tariffs = specimen.library(tmp_path)
    refused = read(tmp_path, tariffs, cell, shown)
    assert (refused.status, "is in ¢/m³" in refused.err) == (1, True)


@pytest.mark.parametrize("read", [rate_sheet, stated_rate, worksheet_input])
def test_the_figures_own_unit_is_read(tmp_path, read):
    assert read(tmp_path, specimen.library(tmp_path), 11, '0.00" ¢/m³"').status == 0


def test_daily_volumes_in_another_unit_are_refused(tmp_path):
    tariffs = specimen.library(tmp_path)

    def bill(cell, shown):
        path = save(tmp_path / "d", [["date", "volume"], *([f"2024-01-{n:02}", cell] for n in range(1, 32))], shown)
        return cli("bill", "gas", "1", "--on", "2024-01-01", "--daily", path, "--tariffs", tariffs)

    assert bill(10, '0" m³/day"').out == bill("10 m³", None).out == bill(10, "General").out != ""
    assert "this is in GJ, but volume is in m³" in bill(10, '0" GJ"').err
    assert "this is in $" in bill("$10", None).err
