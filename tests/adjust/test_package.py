import random
import subprocess

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from tests.adjust.specimen import APRIL, FILES, PRICES, adjust, approved, library
from tests.support import BOOK, SAMPLE, cli


def recalculated(soffice, path, edit=None):
    """Saving with openpyxl drops our results, so every figure that comes back is LibreOffice's own."""
    book = load_workbook(path)
    if edit:
        edit(book)
    bare = path.with_name("bare.xlsx")
    book.save(bare)
    profile = f"-env:UserInstallation={(path.parent / 'profile').as_uri()}"
    command = [soffice, profile, "--headless", "--convert-to", "xlsx", "--outdir", path.parent / "again", bare]
    subprocess.run(command, check=True, capture_output=True, timeout=180)
    return load_workbook(path.parent / "again/bare.xlsx", data_only=True)


def count_agreeing_formulas(soffice, path):
    ours, theirs = load_workbook(path, data_only=True), recalculated(soffice, path)
    cells = [cell for sheet in load_workbook(path) for row in sheet.rows for cell in row if cell.data_type == "f"]
    for cell in cells:
        expected, found = (book[cell.parent.title][cell.coordinate].value for book in (ours, theirs))
        assert found == pytest.approx(expected, rel=1e-10, abs=1e-8), (cell.parent.title, cell.coordinate, cell.value)
    return len(cells)


@pytest.mark.parametrize(("book", "day"), [("union", "2024-01-01"), ("egd", "2024-01-01"), ("egd", "2017-10-01")])
def test_libreoffice_gets_our_values(tmp_path, soffice, book, day):
    assert cli("adjust", book, day, "--out", tmp_path, "--tariffs", SAMPLE).status == 0
    assert count_agreeing_formulas(soffice, tmp_path / "worksheets.xlsx") > 150


def random_formula(choose, depth):
    if not depth:
        return choose(["a", "b", "b[1]", "days", "2", "0.25", "sum(a)", "average(b, 1, 2)", "previous(a, 7)"])
    forms = ["{} + {}", "{} - {}", "{} * {}", "{} / (abs({}) + 1)", "-{}", "min({}, {})", "max({}, {})", "not {}"]
    forms += [
        "{} if {} else {}",
        "{} < {}",
        "{} != {}",
        "{} and {}",
        "{} or {}",
        "floor({})",
        "ceil({})",
        "round({}, 1)",
    ]
    return choose(forms).format(*(f"({random_formula(choose, depth - 1)})" for _ in range(3)))


def test_any_formula_means_the_same_in_a_spreadsheet(tmp_path, soffice):
    choose = random.Random(5).choice
    lines = "".join(f'  x{n}: {{label: X, formula: "{random_formula(choose, 3)}"}}\n' for n in range(80))
    method = PRICES.replace("lines:\n", f"lines:\n  a: {{label: A}}\n  b: {{label: B, unit: '%'}}\n{lines}")
    inputs = "month,price,volume,a,b\n2024-04,1,1,-2.5,50\n2024-05,1,1,0,-25\n2024-06,1,1,3.25,125\n"
    tariffs = library(tmp_path, {"methods/quarterly/prices.yaml": method, APRIL + "prices.csv": inputs})
    assert adjust(tariffs, "--out", tmp_path).status == 0
    assert count_agreeing_formulas(soffice, tmp_path / "worksheets.xlsx") > 240


def test_a_changed_input_reaches_the_rates(tmp_path, soffice):
    adjust(library(tmp_path), "--out", tmp_path)

    def raise_june_price(book):
        book["1 prices"]["F4"] = 16

    rates = recalculated(soffice, tmp_path / "worksheets.xlsx", raise_june_price)["Rates"]
    assert {row[0]: row[4] for row in rates.values}["rate_1.total"] == pytest.approx(14.45)


def test_the_package_is_bookmarked_repeatable_and_keeps_text_as_text(tmp_path):
    files = {
        "methods/quarterly/prices.yaml": PRICES.replace("label: Cost", "label: =1+1"),
        APRIL + "adjustment.yaml": FILES[APRIL + "adjustment.yaml"] + "examples: [prices]\n",
        APRIL + "stated.csv": "id,value\nrate_1.carbon,0.0200\n",
    }
    tariffs = library(tmp_path, files | approved("rate_1.gas: 12.7501"))
    with (tariffs / "gas/book.yaml").open("a", encoding="utf-8") as book:
        book.write(f"customers:\n  home: {{label: Home, schedule: rate_1, monthly: {[100] * 12}}}\n")
    for name in ("one", "two"):
        assert adjust(tariffs, "--out", tmp_path / name).status == 0
    for name in ("filing.pdf", "worksheets.xlsx"):
        assert (tmp_path / "one" / name).read_bytes() == (tmp_path / "two" / name).read_bytes()
    pdf = PdfReader(tmp_path / "one/filing.pdf")
    assert [each.title for each in pdf.outline if not isinstance(each, list)][-8:] == [
        "Exhibit 1: Prices",
        "Exhibit 2: Allocation",
        "Exhibit 3: Rates that follow by formula",
        "Exhibit 4: Rates taken as inputs",
        "Exhibit 5: Reconciliation with the approved rates",
        "Exhibit 6: Bill impacts",
        "Exhibit 7: Summary of changes",
        "Exhibit 8: Rate handbook",
    ]
    text = " ".join(" ".join(page.extract_text() for page in pdf.pages).split())
    for words in ("made up, as an example", "line 1 × line 2", "Expired layer, April 1, 2023", "Within rounding"):
        assert words in text
    label = load_workbook(tmp_path / "one/worksheets.xlsx")["1 prices"]["B6"]
    assert (label.value, label.data_type) == ("=1+1", "s")


def test_every_sheet_of_the_workbook_carries_the_disclaimer(tmp_path):
    tariffs = library(tmp_path, {"book.yaml": BOOK + "disclaimer: Not the real tariff.\n"})
    assert adjust(tariffs, "--out", tmp_path).status == 0
    subtitles = [sheet["A2"].value for sheet in load_workbook(tmp_path / "worksheets.xlsx")]
    assert [each.endswith("Not the real tariff.") for each in subtitles] == [True] * 3
