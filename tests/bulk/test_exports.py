"""Customer files as billing systems export them: nothing is lost, altered or priced in the wrong unit."""

import csv
import random
import subprocess
import sys
from datetime import date, datetime, timedelta
from decimal import Decimal

import numpy as np
import openpyxl
import pandas as pd
import pytest
from pypdf import PdfReader

import tariff_pub
from tariff_pub.intake.customers import by_account, delimited
from tariff_pub.intake.customers.reader import open_customers
from tariff_pub.model.calendar import MONTHS
from tests.bulk.fixtures import HEADER, library, row
from tests.support import cli

LONG = "account,schedule,service,month,volume"
READS = "account,schedule,service,from,to,volume"


@pytest.fixture(scope="module")
def tariffs(tmp_path_factory):
    return library(tmp_path_factory.mktemp("library"))


@pytest.fixture
def price(tariffs, tmp_path, monkeypatch):
    """Gives each priced account's result, each rejected row's reason, and the summary."""
    monkeypatch.setattr("tariff_pub.api.customers.report_paths", lambda out: [])

    def run(source):
        if isinstance(source, list):
            source = "\n".join(source).encode()
        if isinstance(source, bytes):
            (tmp_path / "in.csv").write_bytes(source)
            source = tmp_path / "in.csv"
        if isinstance(source, openpyxl.Workbook):
            source.save(tmp_path / "in.xlsx")
            source = tmp_path / "in.xlsx"
        summary = tariff_pub.customer_impacts(
            tariff_pub.Library(tariffs), "gas", "A-1", "A-2", source, tmp_path / "out.csv"
        )
        rejects = {int(each["row"]): each["reason"] for each in read(tmp_path / "out-rejects.csv")}
        return {each["account"]: each for each in read(tmp_path / "out.csv")}, rejects, summary

    return run


def read(path):
    return list(csv.DictReader(path.read_text("utf-8-sig").splitlines(keepends=True))) if path.exists() else []


def olds(results):
    return {account: each["old"] for account, each in results.items()}


def months(account, volume=200, numbers=range(1, 13), more=""):
    return [f"{account},1,sales,2024-{number:02},{volume}{more}" for number in numbers]


def workbook(*rows):
    book = openpyxl.Workbook()
    for cells in (HEADER.split(","), *rows):
        book.active.append(cells)
    return book


def cells(account, volume=200):
    return [account, "1", "north", "sales", *[volume] * 12]


@pytest.mark.parametrize("closer", ['Cy "Doc" Fenn', 'Pipe 5"', '"Fenn, Cy"', "Cy"])
def test_a_stray_quotation_mark_spoils_only_its_own_row(price, closer):
    names = ["Ada", '"Bud', "Eve", closer, '"Flo\nReed"']
    results, rejects, _ = price([f"name,{HEADER}", *(f"{name},{row(str(n))}" for n, name in enumerate(names))])
    assert olds(results) == dict.fromkeys("0234", "780.00")
    assert list(rejects) == [3] and "quotation mark" in rejects[3]


@pytest.mark.parametrize("end", ["", ","])
def test_a_row_that_does_not_line_up_is_never_priced(price, end):
    shifted, short = row("2").replace("200", "1,200", 1) + ",", row("3").replace(",200", "", 1) + ",77"
    lines = [row("1") + ",", shifted, short, row("4") + ",5", row("5") + ","]
    results, rejects, _ = price([HEADER + ",route", *(line + end for line in lines)])
    assert list(results) == ["1", "4", "5"]
    assert "more cells" in rejects[3] and "fewer cells" in rejects[4]


def test_a_workbook_keeps_its_accounts_and_names_its_unread_sheets(price):
    book = workbook(*map(cells, (9100123456789010, 910012345678901, "9100123456789012", 1234, datetime(2024, 1, 2))))
    book.active["A5"].number_format = '"A"000-000'
    book.create_sheet("More").append(cells("9"))
    book.create_sheet("Empty")
    results, rejects, summary = price(book)
    assert list(results) == ["910012345678901", "9100123456789012", "A001-234"]
    assert "rounded" in rejects[2] and "into a date" in rejects[6]
    assert [warning[:29] for warning in summary.warnings] == ["the sheet 'More' was not read"]


def test_a_dataframe_is_read_as_it_prints(price):
    frame = pd.DataFrame({"schedule": 1.0, "service": "sales", **dict.fromkeys(MONTHS, 1200.5)}, index=range(3))
    frame.index = pd.Index([12345678901234.0, 9100123456789012.0, np.nan], name="Account No")
    frame["jan"] = [Decimal("1200.50"), 1, "2"]
    frame["feb"] = frame["feb"].astype("float32")
    results, rejects, _ = price(frame)
    assert olds(results) == {"12345678901234": "3181.20"}
    assert "rounded" in rejects[2] and "blank" in rejects[3]


def test_a_unit_counts_wherever_it_stands(price):
    lines = [row("1") + ",m3", row("2", "0.2") + ",10³m³", row("3") + ",CCF", row("4") + ",GJ", row("5") + ",XYZ"]
    results, rejects, _ = price([HEADER + ",UOM", *lines, row("6") + ",", row("7", "200 GJ") + ",m3"])
    assert olds(results) == {"1": "780.00", "2": "780.00"}
    for reason, words in zip(rejects.values(), ("in ccf", "in GJ", "in XYZ", "no unit", "one unit"), strict=True):
        assert words in reason
    assert olds(price([HEADER, ",,,," + ",".join(["e3m3"] * 12), row("1", "0.2")])[0]) == {"1": "780.00"}
    assert olds(price([HEADER + ",unit", row("1") + ",4B", row("2") + ",1000"])[0]) == dict.fromkeys("12", "780.00")
    for top in (["Volumes in GJ", HEADER], [HEADER.replace("jan", "jan (HCF)")], [HEADER.replace("jan", "jan (m3/d)")]):
        assert price([*top, row("1")])[0] == {}
    book = workbook(cells("1"), cells("2"), cells("3", "200"), cells("4"))
    for line, shown in enumerate(('0" m³"', '0" GJ"', '@" GJ"', "#,##0,"), 2):
        book.active.cell(line, 5).number_format = shown
    assert olds(price(book)[0]) == {"1": "780.00"}


def test_an_input_is_converted_or_doubted_too(price):
    contract = row("1", 0, schedule="9", service="")
    assert olds(price([HEADER + ",Contract Demand (10³m³/day)", contract + ",1"])[0]) == {"1": "3600.00"}
    assert price([HEADER + ",contract_demand,contract_demand_uom", contract + ",1,GJ"])[0] == {}
    assert price([HEADER + ",contract_demand,uom", contract + ",1,e3m3"])[0] == {}


def test_a_name_in_a_code_page_is_warned_of(price):
    text = f"{HEADER},name\n{row('1')},Dvořák"
    assert "row 2 reads 'Dvoøák'" in price(text.encode("cp1250"))[2].warnings[0]
    assert price(text.encode())[2].warnings == ()


def test_rows_for_months_in_any_order_across_chunks(price, monkeypatch):
    monkeypatch.setattr(by_account, "_ROWS", 20)
    monkeypatch.setattr(by_account, "_IN_MEMORY", 1)
    monkeypatch.setattr(delimited, "_CHARACTERS", 300)
    lines = [line for account in "abcde" for line in months(account)] + months("p", numbers=(10, 11, 12))
    lines += [*months("x", numbers=(1, 2)), "x,1,sales,2024-03,lots"]
    random.Random(1).shuffle(lines)
    results, rejects, summary = price([LONG, *lines])
    assert list(results) == [each for each in dict.fromkeys(line[0] for line in lines) if each != "x"]
    assert olds(results) == dict.fromkeys("abcde", "780.00") | {"p": "195.00"}
    assert [(results[each]["months"], results[each]["part_year"]) for each in "ap"] == [("12", "false"), ("3", "true")]
    assert list(results["a"])[-3:] == ["service", "months", "part_year"]
    assert (summary.rows, summary.rejected, summary.customers, summary.part_year, len(rejects)) == (66, 3, 6, 1, 3)


@pytest.mark.parametrize(
    ("rows", "outcome"),
    [
        ("900, -900, 200,", "65.00"),
        ("900, -700,", "65.00"),
        ("150, 50,adjustment", "65.00"),
        ("900,Cancelled 200,", "65.00"),
        ("900, 900,Reversal 200,Rebill", "65.00"),
        ("900, 900,Cancelled 200,", "65.00"),
        ("900,void -900,void 200,", "65.00"),
        ("200, -200, 200,", "65.00"),
        ("900, 200,rebill", "65.00"),
        ("200,cancelled 200,rebill", "65.00"),
        ("200, 200,", "same figures"),
        ("200, 200,cancelled", "or its rebill"),
        ("900,reversal 200,", "not in the file"),
        ("200, -300,", "less than no gas"),
        ("200,void", "every bill"),
    ],
)
def test_corrections_and_cancellations_are_netted_in_either_order(price, rows, outcome):
    lines = [f"1,1,sales,Jan-24,{each}" for each in rows.split()]
    for ordered in (lines, lines[::-1]):
        results, rejects, _ = price([LONG + ",Bill Status", *ordered])
        assert outcome in (results["1"]["old"] if results else rejects[2])
        assert len(rejects) in (0, len(lines))


def year_of(tmp_path, lines):
    (tmp_path / "in.csv").write_text("\n".join(lines))
    (chunk,) = open_customers(tmp_path / "in.csv").chunks()
    assert not chunk.reasons
    return [chunk.columns[month][0].as_py() for month in MONTHS], bool(chunk.gathered.part_year[0])


@pytest.mark.parametrize(
    ("reads", "volumes"),
    [
        (["2024-01-22,2024-02-20,300"], [100, 200]),
        (["22/01/2024,01/02/2024,110", "02/02/2024,03/02/2024,7"], [100, 17]),
        (["2024-01-01,2024-02-01,310", "2024-02-01,2024-03-01,290"], [310, 290]),
        (["2023-12-31,2024-01-31,310", "2024-01-31,2024-02-29,290"], [310, 290]),
        (["2024-01-31,2024-02-02,1"], [Decimal("0.333"), Decimal("0.667")]),
    ],
)
def test_a_read_is_spread_by_days(tmp_path, reads, volumes):
    assert year_of(tmp_path, [READS, *(f"1,1,sales,{each}" for each in reads)]) == ([*volumes, *[0] * 10], True)


@pytest.mark.parametrize("seed", range(5))
def test_a_year_of_reads_keeps_all_its_gas(tmp_path, seed):
    chance = random.Random(seed)
    start = date(2022, 1, 1) + timedelta(chance.randrange(365))
    days = [start + timedelta(each) for each in (0, *sorted(chance.sample(range(1, 365), 11)), 365)]
    volumes = [Decimal(chance.randrange(10**5)) / 10 for _ in range(12)]
    lines = [f"1,1,sales,{days[n]},{days[n + 1] - timedelta(1)},{volumes[n]}" for n in chance.sample(range(12), 12)]
    spread, part_year = year_of(tmp_path, [READS, *lines])
    assert (sum(spread), part_year) == (sum(volumes), False)


def test_what_a_long_file_leaves_in_doubt(price):
    results, _, summary = price([LONG, "1,1,transport,2023-12,9000", *months("1")])
    assert olds(results) == {"1": "780.00"}
    assert ["latest year" in summary.warnings[0], "changed their" in summary.warnings[1]] == [True, True]
    assert "overlaps" in price([READS, "1,1,sales,2024-01-01,2024-01-31,5", "1,1,sales,2024-01-20,2024-02-20,5"])[1][3]
    assert "could mean" in price([READS, "1,1,sales,01/02/2024,01/03/2024,5"])[1][2]
    assert "one unit" in price([LONG + ",uom", "1,1,sales,1,5,m3", "1,1,sales,2,5,GJ"])[1][3]
    assert "in therm" in price([LONG.replace("volume", "Therms"), *months("1")])[1][2]
    assert "differs" in price([LONG + ",remote", "1,1,sales,1,5,yes", "1,1,sales,2,5,no"])[1][2]
    two_meters = [*months("1", 100, more=",A"), *months("1", 100, more=",B")]
    assert olds(price([LONG + ",meter", *two_meters])[0]) == {"1": "780.00"}


def test_a_part_year_is_marked_in_the_report_and_the_notice(tariffs, tmp_path):
    def words(path):
        return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())

    frame = pd.DataFrame({"account": ["en", "fr"] * 2, "month": [1, 1, 2, 2], "volume": 200, "schedule": "1"})
    frame = frame.assign(service="sales", language=frame["account"])
    editions = tariff_pub.Library(tariffs), "gas", "A-1", "A-2"
    tariff_pub.customer_impacts(*editions, frame, tmp_path / "out.csv")
    assert "For 2 of these customers the records cover only part of a year" in words(tmp_path / "out-report.pdf")
    tariff_pub.personal_notices(*editions, frame, tmp_path / "letters", format="pdf", workers=1)
    english, french = (words(next(tmp_path.glob(f"letters/*/{each}*.pdf"))) for each in ("en", "fr"))
    assert "up by $18.00 over the months on record" in english and "$9.00 more a month" in english
    assert "for 2 of its months" in english
    assert "portent sur 2 mois" in french and "par année" not in french


@pytest.mark.parametrize(
    ("lines", "outcome"),
    [
        (["Gas Day,Consumption (m3)", "2024-01-01,200"], None),
        (["date,volume,UOM", "2024-01-01,0.2,10³m³"], None),
        (["date,volume,unit", "2024-01-01,200,GJ"], "is in GJ"),
        (["date,volume", ",ccf", "2024-01-01,200"], "is in ccf"),
        (["Readings in therms", "date,volume", "2024-01-01,200"], "is in therm"),
        (["date,flow", "2024-01-01,200"], "no column is headed volume."),
    ],
)
def test_the_unit_of_a_daily_file(tariffs, tmp_path, lines, outcome):
    (tmp_path / "days.csv").write_text("\n".join(lines), "utf-8")
    bill = (
        "bill",
        "gas",
        "1",
        "--from",
        "2024-01-01",
        "--to",
        "2024-01-01",
        "--service",
        "sales",
        "--tariffs",
        tariffs,
    )
    result = cli(*bill, "--daily", tmp_path / "days.csv")
    assert outcome in result.err if outcome else result.out == cli(*bill, "--volume", "200").out != ""


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot limit a file's size")
def test_a_full_disk_gets_a_plain_message(tariffs, tmp_path):
    (tmp_path / "in.csv").write_text("\n".join([HEADER, *(row(str(number)) for number in range(300))]))
    limited = "import resource as r; from tariff_pub.cli import main; r.setrlimit(r.RLIMIT_FSIZE, (4096, 4096)); main()"
    files = ("--customers", tmp_path / "in.csv", "--out", tmp_path / "out.xlsx", "--tariffs", tariffs)
    command = [sys.executable, "-B", "-c", limited, "impact", "gas", "A-1", "A-2", *files]
    (said,) = subprocess.run(command, capture_output=True, text=True, check=False).stderr.splitlines()
    assert "out.xlsx: this cannot be written" in said


def test_rejects_keep_the_unit_of_the_title(price, tmp_path):
    price(["Volumes in GJ", HEADER, row("1")])
    assert "in GJ" in price((tmp_path / "out-rejects.csv").read_bytes())[1][2]


@pytest.mark.parametrize("heading", ["USAGE_UOM_CD", "UOM Type", "SvcUOM", "BillingUnit", "Unit of Measure Desc"])
def test_a_column_of_units_counts_under_a_databases_heading(price, heading):
    results, rejects, _ = price([f"{LONG},{heading}", "1,1,sales,2024-01,100,CCF", "2,1,sales,2024-01,100,m3"])
    assert list(results) == ["2"]
    assert "this is in ccf" in rejects[2]


def test_units_under_a_heading_that_says_nothing_of_them_get_a_warning(price):
    _, _, summary = price([f"{LONG},Basis", "1,1,sales,2024-01,100,CCF"])
    assert any("the column Basis says CCF, but is not read as a unit" in each for each in summary.warnings)


@pytest.mark.parametrize("heading", ["Meter Multiplier", "MTR_MULT", "BTU factor"])
def test_a_meters_multiplier_that_is_no_input_gets_a_warning(price, heading):
    _, _, summary = price([f"{LONG},{heading}", "1,1,sales,2024-01,100,10"])
    assert any(f"the column {heading} is not used" in each for each in summary.warnings)


def test_a_reversal_of_another_size_is_told_from_a_missing_bill(price):
    _, rejects, _ = price([f"{LONG},status", "1,1,sales,2024-01,100,", "1,1,sales,2024-01,-90,reversal"])
    assert "no other row of its period has the same figures" in rejects[3]


def test_the_unit_of_a_demand_is_not_taken_for_the_volumes(price):
    plain, _, _ = price([LONG, "1,1,sales,2024-01,100"])
    results, _, summary = price([f"{LONG},Demand Unit", "1,1,sales,2024-01,100,10³m³"])
    assert olds(results) == olds(plain)
    assert any("Demand Unit" in each for each in summary.warnings)
