"""A quarter from one workbook, however it was edited and saved."""

import shutil
import subprocess

import pytest
from openpyxl import load_workbook

from tariff_pub.library.library import Library
from tests.adjust.specimen import APRIL, FILES, SHARES, adjust, library, new_rates
from tests.support import cli

JULY = "2024-07-01"
WORKBOOK = f"gas/adjustments/{JULY}/inputs-gas-{JULY}.xlsx"
FIGURES = {
    **{f"prices.price.2024-0{month}": price for month, price in ((7, 13), (8, 15), (9, "same"))},
    **{f"prices.volume.2024-0{month}": 200 for month in (7, 8, 9)},
    "shares.balance": "Same",
    "rate_1.carbon": "same",
}
# Gas: the mean of 13, 15 and June's 14. The rider: April's layer of 0.2 goes on, and a new one of 0.2 joins it.
RATES = {
    "rate_1.delivery[1]": "6.0400",
    "rate_1.delivery[2]": "5.0400",
    "rate_1.gas": "14.0000",
    "rate_1.rider": "0.4000",
    "rate_1.total": "14.4000",
}


def entry(book, name):
    """The cell in which the figure with this id is typed."""
    return next(row[4] for sheet in book for row in sheet.rows if len(row) > 8 and row[8].value == name)


def fill(book):
    book["Order"]["B4"] = "A-3"
    for name, figure in FIGURES.items():
        entry(book, name).value = figure


def edited(tariffs, *edits):
    book = load_workbook(tariffs / WORKBOOK)
    for edit in edits:
        edit(book)
    book.save(tariffs / WORKBOOK)
    return tariffs


def put(name, value, number_format=None):
    def edit(book):
        entry(book, name).value = value
        entry(book, name).number_format = number_format or entry(book, name).number_format

    return edit


def typed(sheet, **cells):
    def edit(book):
        for address, value in cells.items():
            book[sheet][address] = value

    return edit


def prepared(root, changed=None):
    tariffs = library(root, {APRIL + "stated.csv": "id,value\nrate_1.carbon,0.0200\n"} | (changed or {}))
    assert adjust(tariffs, "--write").status == 0
    assert adjust(tariffs, "--prepare", "--workbook", day=JULY).status == 0
    return tariffs


@pytest.fixture(scope="module")
def laid_out(tmp_path_factory):
    return prepared(tmp_path_factory.mktemp("workbook"))


@pytest.fixture
def tariffs(laid_out, tmp_path):
    return shutil.copytree(laid_out, tmp_path / "tariffs")


def test_one_file_holds_it_all_with_the_last_figure_beside_each(tariffs, tmp_path):
    assert [path.name for path in (tariffs / WORKBOOK).parent.iterdir()] == [f"inputs-gas-{JULY}.xlsx"]
    book = load_workbook(tariffs / WORKBOOK)
    price, share = entry(book, "prices.price.2024-07"), entry(book, "shares.share.rate_1")
    assert (price.offset(0, -1).value, price.value, price.offset(0, 3).value) == (
        14,
        None,
        "The last figure is for Jun 2024",
    )
    assert (share.value, share.number_format) == (0.6, "#,##0.00%")
    assert price.fill.fgColor.rgb != share.fill.fgColor.rgb
    assert (prepared(tmp_path / "again") / WORKBOOK).read_bytes() == (tariffs / WORKBOOK).read_bytes()
    assert "Nothing was written" in adjust(tariffs, "--prepare", day=JULY).err
    assert cli("check", "--strict", "--tariffs", tariffs).status == 0


def test_blanks_are_reported_by_sheet_and_range(tariffs):
    faults = adjust(tariffs, day=JULY).err.splitlines()
    assert len(faults) == 4
    assert "sheet 'Order', cell B4 (Entry): order is blank" in faults[0]
    assert "sheet '1 prices', 6 cells are blank: E5:E10." in faults[1]


def test_order_status_and_reasons_reach_the_draft(tariffs):
    reasons = typed("Reasons", B5="Rates: they change.", B8="Gas is {{ rate_1.gas }}.", C8="Le gaz coûte\nplus cher.")
    edited(tariffs, fill, reasons)
    assert adjust(tariffs, "--write", day=JULY).status == 0
    edition = Library(tariffs).edition("gas", "A-3")
    assert [(each.line, sorted(each.text)) for each in edition.reasons] == [(None, ["en"]), ("gas", ["en", "fr"])]
    assert "14.0000" in edition.reasons[1].text["en"]
    assert str(edition.figures["rate_1.carbon"].value) == "0.0200"
    assert "no longer" not in cli("check", "--tariffs", tariffs).out

    edited(tariffs, typed("Order", B4="A-4", B5="Proposed"), typed("Reasons", B5=None))
    checked = cli("check", "--tariffs", tariffs)
    assert "its reasons are not theirs" in checked.out + checked.err
    assert "no longer" not in adjust(tariffs, "--write", "--overwrite", day=JULY).err
    edition = Library(tariffs).edition("gas", "A-4")
    assert (edition.entry.status, len(edition.reasons)) == ("proposed", 1)

    # The quarter after starts from this workbook, and still asks for the rate that was kept.
    assert adjust(tariffs, "--prepare", "--workbook", day="2024-10-01").status == 0
    october = load_workbook(tariffs / WORKBOOK.replace(JULY, "2024-10-01"))
    assert october["Reasons"]["D8"].value == "Gas is {{ rate_1.gas }}."
    assert entry(october, "rate_1.carbon").offset(0, -1).value == 0.02


def rearrange(book):
    sheet = book["1 prices"]
    rows = [[cell.value for cell in row] for row in sheet.iter_rows(min_row=5)]
    for number, row in enumerate(reversed(rows), 5):
        for column, value in enumerate(row, 1):
            sheet.cell(number, column).value = value
    sheet.insert_rows(7, 2)
    sheet["A7"], sheet["A8"], sheet["E8"] = "From the trading desk", "Subtotal", 400
    sheet.insert_cols(1)
    for number, each in enumerate(book, 1):
        each.title = f"Feuil{number}"
    book.worksheets[-2].sheet_state = "hidden"
    book.move_sheet(sheet, -3)
    book.create_sheet("Scratch", 0).append(["id", "value", 3])


@pytest.mark.parametrize(
    "edit",
    [
        rearrange,
        put("prices.price.2024-07", 13, '0.00" ¢/m³"'),
        put("prices.price.2024-07", " 13,00 "),
        put("shares.share.rest", 40, "General"),
    ],
)
def test_it_reads_alike_however_it_was_edited(tariffs, edit):
    assert new_rates(edited(tariffs, fill, edit), JULY) == RATES


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (put("prices.price.2024-07", "twelve"), "xlsx:5: sheet '1 prices', cell E5 (This quarter):"),
        (put("prices.price.2024-07", "#REF!"), "sheet '1 prices', cell E5 (This quarter):"),
        (put("prices.price.2024-07", "=D5-1"), "cell E5 (This quarter): its formula has no saved result"),
        (put("prices.price.2024-07", 13, '0.00" $/GJ"'), "cell E5 (This quarter): this is in $/GJ"),
        (put("shares.share.rest", 0.39), "the total is 99%, but must be 100%"),
        (typed("1 prices", C5="$/GJ"), "cell C5 (Unit): the method takes this in ¢/m³"),
        (typed("1 prices", I5="prices.prise.2024-07"), "Did you mean prices.price.2024-07?"),
        (typed("1 prices", E4="New"), "gives prices.price.2024-07, prices.price.2024-08, prices.price.2024-09 and 3"),
        (lambda book: book["1 prices"].delete_rows(6), "no row below is for prices.price.2024-08"),
        (lambda book: book.copy_worksheet(book["1 prices"]), "is also on the sheet '1 prices'"),
        (lambda book: book.remove(book["Stated rates"]), "the sheet for the stated rates"),
        (lambda book: book.remove(book["2 shares layers"]), "the method has 1, and the workbook 0"),
        (typed("Stated rates", I5=None), "sheet 'Stated rates', cell I5 (Rate id): this is blank"),
        (typed("Order", B5="approved"), "cell B5 (Entry): the status is draft or proposed"),
        (typed("Order", B10="2024-04-01"), "this workbook is for 2024-04-01, but its folder is for 2024-07-01"),
        (typed("Reasons", C5="Bonjour"), "sheet 'Reasons', cell B5 (English): this is blank"),
        (typed("Reasons", A6="Delivry", B6="More."), "Did you mean Delivery?"),
        (typed("Reasons", B6="{{ rate_1.gaz }}"), "sheet 'Reasons', cell B6 (English)"),
    ],
)
def test_a_fault_names_its_sheet_and_cell(tariffs, edit, message):
    result = adjust(edited(tariffs, fill, edit), "--write", day=JULY)
    assert (result.status, message in result.err) == (1, True), result.err
    assert not (tariffs / "gas" / JULY).exists()


@pytest.mark.parametrize(
    ("name", "message"),
    [
        ("prices.csv", "holds the same inputs"),
        (f"inputs-gas-{JULY} (1).xlsx", "holds the same inputs"),
        (f"inputs-gas-{JULY}.ods", "holds the same inputs"),
        ("adjustment.yaml", "adjustment.yaml gives another order"),
    ],
)
def test_a_second_copy_of_the_inputs_is_refused(tariffs, name, message):
    (edited(tariffs, fill) / WORKBOOK).with_name(name).write_text(FILES[APRIL + "adjustment.yaml"], "utf-8")
    assert message in adjust(tariffs, day=JULY).err


def test_a_workbook_never_takes_the_place_of_files_that_are_there(tariffs):
    assert "already laid out as separate files" in adjust(tariffs, "--prepare", "--workbook").err


def test_a_first_adjustment_needs_no_yaml(tmp_path):
    tariffs = library(tmp_path)
    shutil.rmtree(tariffs / "gas/adjustments")
    assert adjust(tariffs, "--prepare", "--workbook", day=JULY).status == 0
    assert "there is no last figure to keep" in adjust(edited(tariffs, put("shares.balance", "same")), day=JULY).err


def test_libreoffice_shows_the_total_to_reach_and_its_formulas_are_read(tmp_path, soffice):
    parts = "  part: {label: Part, unit: $, sums_to: =balance * 2}\n"
    shares = "id,share,volume,part\nrate_1,60.00,30000,150\nrest,40.00,10000,50\n"
    method = SHARES.replace("rates:", parts + "rates:")
    tariffs = prepared(tmp_path, {"methods/quarterly/shares.yaml": method, APRIL + "shares.csv": shares})
    edited(tariffs, fill, put("prices.price.2024-07", "=D5-1"), put("shares.part.rate_1", 140))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [soffice, profile, "--headless", "--convert-to", "xlsx", "--outdir", tmp_path, tariffs / WORKBOOK]
    subprocess.run(command, check=True, capture_output=True, timeout=180)
    shutil.move(tmp_path / (tariffs / WORKBOOK).name, tariffs / WORKBOOK)
    book = load_workbook(tariffs / WORKBOOK, data_only=True)
    shown = {row[0]: row[4] for row in book["2 shares"].values}
    assert (shown["Part: must total"], shown["Part: still to place"], shown["Share: still to place"]) == (200, 60, 0)
    assert list(book["Start"].values)[-1][2:] == (10, 1)
    faults = adjust(tariffs, day=JULY).err.splitlines()
    assert len(faults) == 2
    assert faults[1] == "shares.part must total 200 $. That leaves 60 $ for its blank cells."
    book["2 shares"][entry(book, "shares.part.rest").coordinate] = 60
    book.save(tariffs / WORKBOOK)
    assert new_rates(tariffs, JULY) == RATES
