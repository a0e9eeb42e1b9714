"""`audit` as a user runs it: its files, its exit status, and what it makes of a billing system's columns."""

import json
from datetime import timedelta
from decimal import Decimal

import docx
import openpyxl
import pyarrow.parquet as pq
import pytest

import tariff_pub
from tests.audit.planted import FILES, bills, edited, read, write
from tests.support import SAMPLE, cli, library_of

HEADER = "account,schedule,zone,service,from,to,volume,total"
# 76.58 × 30 × 12 ÷ 365 = 75.53, with 56.21 for delivery, 9.46 for balancing and 123.91 for carbon.
SHOP = "shops,south,transport,2024-07-01,2024-07-30,1000"


@pytest.fixture(scope="module")
def library(tmp_path_factory):
    return edited(tmp_path_factory.mktemp("right"))


@pytest.fixture
def run(library, tmp_path):
    def run(*rows, header=HEADER, options=(), out="out.csv", book=("gas", "--tariffs", library.root)):
        if rows:
            (tmp_path / "bills.csv").write_text("\n".join((header, *rows)) + "\n", encoding="utf-8")
        return cli("audit", *book, "--bills", tmp_path / "bills.csv", "--out", tmp_path / out, *options)

    return run


def test_right_bills_pass(run, tmp_path):
    result = run(f"007,{SHOP},265.11")
    assert (result.status, result.out) == (0, "Bills priced: 1. None differs from the tariff.\n")
    assert (tmp_path / "out.csv").read_text().startswith("account,from,to,billed,expected,difference,cause,")
    assert read(tmp_path / "out.csv") == []
    assert not (tmp_path / "out-rejects.csv").exists()


def test_a_bill_that_differs_is_written_and_reported(run, tmp_path):
    result = run(f"007,{SHOP},265.11", f"008,{SHOP},141.20", f"009,{SHOP},272.88")
    assert result.status == 1
    assert [list(row.values()) for row in read(tmp_path / "out.csv")] == [
        [account, "2024-07-01", "2024-07-30", *amounts, "", "shops", "south", "transport", row]
        for account, *amounts, row in [
            ("008", "141.20", "265.11", "-123.91", "possibly rider missed: Rider C (carbon)", "3"),
            ("009", "272.88", "265.11", "7.77", "unexplained", "4"),
        ]
    ]
    report = docx.Document(tmp_path / "out-report.docx")
    assert "overbilled by $7.77 and underbilled by $123.91" in " ".join(each.text for each in report.paragraphs)
    rows = [[cell.text.strip() for cell in row.cells] for table in report.tables for row in table.rows]
    assert ["Rate 2", "2", "7.77", "123.91", "(116.14)"] in rows
    assert ["July 2024", "2", "7.77", "123.91", "(116.14)"] in rows
    assert ["Other charges", "1,000\xa0m³ × 12.3905\xa0¢/m³", "123.91", "0.00", "(123.91)"] in rows
    before = {path.name: path.read_bytes() for path in tmp_path.glob("out*")}
    run()
    assert {path.name: path.read_bytes() for path in tmp_path.glob("out*")} == before
    assert before["out-report.pdf"].startswith(b"%PDF")


def test_the_report_is_in_the_books_currency(run, tmp_path):
    pounds = {name: text.replace("CAD", "GBP").replace("$", "£").replace("¢", "p") for name, text in FILES.items()}
    assert run(f"1,{SHOP},£272.88", book=("gas", "--tariffs", library_of(tmp_path, pounds).root)).status == 1
    report = docx.Document(tmp_path / "out-report.docx")
    cells = [cell for table in report.tables for row in table.rows for cell in row.cells]
    words = " ".join(each.text for each in (*report.paragraphs, *cells))
    assert "overbilled by £7.77" in words
    assert "$" not in words


def test_results_as_a_workbook_and_as_parquet(run, tmp_path):
    for name in ("out.xlsx", "out.parquet"):
        assert run(f"=1+1,{SHOP},272.88", out=name).status == 1
    cells = next(openpyxl.load_workbook(tmp_path / "out.xlsx").active.iter_rows(min_row=2))
    assert [(cell.value, cell.data_type) for cell in (cells[0], cells[5])] == [("=1+1", "s"), (7.77, "n")]
    assert pq.read_table(tmp_path / "out.parquet")["difference"].to_pylist() == [Decimal("7.77")]


def test_every_row_is_priced_or_rejected(run, tmp_path):
    faults = {
        "nope,south,transport,2024-07-01,2024-07-30,1000,1": "nope is not in",
        ",south,transport,2024-07-01,2024-07-30,1000,1": "the schedule is blank",
        "shops,,transport,2024-07-01,2024-07-30,1000,1": "needs a zone",
        "shops,south,transport,2023-12-20,2024-01-20,1000,1": "no edition on record for 2023-12-20",
        "shops,south,transport,2024-07-30,2024-07-01,1000,1": "a period runs forward",
        "shops,south,transport,2024-01-01,2025-01-01,1000,1": "a period runs forward",
        "shops,south,transport,soon,2024-07-01,1000,1": "from: ",
        "shops,south,transport,2024-07-01,2024-07-30,lots,1": "volume: ",
        "shops,south,transport,2024-07-01,2024-07-30,5 ccf,1": "in m³",
        f"{SHOP},": "the total is blank",
        f"{SHOP},265.114": "a fraction of a cent",
        f"{SHOP},€265.11": "not CAD",
        f"{SHOP},{'9' * 30}": "or more",
        f"{SHOP},1,2": "cells",
    }
    result = run(f"ok,{SHOP},265.11000000000001", *(f"{at},{row}" for at, row in enumerate(faults)))
    assert result.status == 1
    assert f"{len(faults)} of {len(faults) + 1} rows could not be priced" in result.err
    assert "Bills priced: 1. None differs" in result.out
    for row, reason in zip(read(tmp_path / "out-rejects.csv"), faults.values(), strict=True):
        assert reason in row["reason"]


def test_a_file_with_no_bills_proves_nothing(run, tmp_path):
    result = run("")
    assert result.status == 1
    assert "has no bills" in result.err
    assert not (tmp_path / "out.csv").exists()


def test_lines_are_compared_though_the_total_is_right(run, tmp_path):
    header = f"{HEADER},Customer charge,delivery,gas,remotes"
    result = run(f"1,{SHOP},265.11,75.53,56.21,,", f"2,{SHOP},265.11,76.53,55.21,,", header=header)
    (row,) = read(tmp_path / "out.csv")
    differences = [row[f"{line}_difference"] for line in ("customer", "delivery", "gas")]
    assert (row["account"], row["difference"], differences) == ("2", "0.00", ["1.00", "-1.00", ""])
    assert "the column remotes is neither a bill line nor an input. Did you mean remote?" in result.err


def test_a_column_named_as_a_line_and_as_an_input(run):
    union, row = ("union", "--tariffs", SAMPLE), "1,M1,,sales,2024-01-01,2024-01-31,385"
    exempt = tariff_pub.bill(
        tariff_pub.Library(SAMPLE), "union", "m1", on="2024-01-31", volume=385, service="sales",
        settings={"federal_carbon": False},
    ).total  # fmt: skip
    assert run(f"{row},{exempt},no", header=f"{HEADER},federal_carbon", book=union).status == 0
    assert "missed" in run(f"{row},{exempt},0.00", header=f"{HEADER},federal_carbon", book=union).out
    assert run(f"{row},{exempt},0,0.00", header=f"{HEADER},federal_carbon,line_federal_carbon", book=union).status == 0
    named = run(f"{row},{exempt},no,A. Name", header=f"{HEADER},federal_carbon,customer", book=union)
    assert (named.status, "has the name of a bill line but no amounts" in named.err) == (0, True)


def test_a_from_that_is_the_previous_read_date(run, library, tmp_path):
    rows = [row | {"from": row["from"] - timedelta(1)} for row in bills(library, 5, "2024-03-10", "read")]
    write(tmp_path / "bills.csv", rows)
    result = run()
    assert (result.status, "again with --from-previous-read" in result.err) == (1, True)
    assert run(options=["--from-previous-read"]).status == 0
    write(
        tmp_path / "bills.csv",
        [{name.replace("from", "Previous read date"): each for name, each in row.items()} for row in rows],
    )
    assert run().status == 0


def test_json_and_wrong_calls(run, tmp_path):
    found = run(f"1,{SHOP},265.12", options=["--format", "json", "--tolerance", "0.01"]).json
    assert (found["audited"], found["tolerance"], found["misbilled"]["bills"], found["orders"]) == (
        1,
        "0.01",
        0,
        ["A-2"],
    )
    for options in (["--tolerance", "-1"], ["--tolerance", "some"], ["--cases", "A-1"], ["--schedule", "shops"]):
        assert run(options=options).status == 2
    assert "would overwrite" in run(out="bills.csv").err
    assert "no column is headed" in run(f"1,{SHOP}", header=HEADER.removesuffix(",total")).err


def test_cancellations_and_corrections_are_netted(run, tmp_path):
    period = SHOP.removesuffix(",1000")
    rows = [
        f"reversed,{period},-900,-999.99,,",
        f"corrected,{period},1100,284.08,136.30,",
        f"plain,{SHOP},272.88,,",
        f"reversed,{period},900,999.99,,",
        f"reversed,{SHOP},265.11,,",
        f"corrected,{period},-100,-18.97,-12.39,",
        f"rebilled,{SHOP},1.00,,",
        f"rebilled,{SHOP},266.11,,rebill",
        f"void,{SHOP},2.00,,cancelled",
        f"orphan,{period},-5,-1.00,,",
        f"twice,{SHOP},265.11,,",
        f"twice,{SHOP},265.11,,",
    ]
    result = run(*rows, header=f"{HEADER},other,status", options=["--format", "json"])
    found = json.loads(result.out)
    assert [found[key] for key in ("rows", "audited", "rejected", "netted")] == [12, 6, 1, 5]
    assert [(row["account"], row["difference"]) for row in read(tmp_path / "out.csv")] == [
        ("plain", "7.77"),
        ("rebilled", "1.00"),
    ]
    assert [row["account"] for row in read(tmp_path / "out-rejects.csv")] == ["orphan"]
    assert "bills with the account and period of another: 1." in result.err


def test_a_dataframe_in_and_a_dataframe_out(library):
    pandas = pytest.importorskip("pandas")
    given = {"schedule": "shops", "zone": "south", "service": "transport", "volume": 1000.0}
    given |= {"from": pandas.Timestamp("2024-07-01"), "to": pandas.Timestamp("2024-07-30")}
    frame = pandas.DataFrame({"account": ["007", "008"], **given, "total": [265.11, 265.11 + 7.77]})
    (row,) = tariff_pub.to_frame(tariff_pub.audit(library, "gas", frame)).to_dict("records")
    assert (row["account"], str(row["to"]), row["cause"]) == ("008", "2024-07-30", "unexplained")
    assert [row[name] for name in ("billed", "expected", "difference")] == [*map(Decimal, ("272.88", "265.11", "7.77"))]
    clean = tariff_pub.to_frame(tariff_pub.audit(library, "gas", frame[:1]))
    assert (len(clean), list(clean.columns[:3])) == (0, ["account", "from", "to"])


def test_hints_of_totals_with_tax_and_of_rows_that_were_rejected(run, library, tmp_path):
    assert "its total includes tax" in run(f"1,{SHOP},299.57", f"2,{SHOP},").err  # 265.11 and 13%
    assert "row 3: the total is blank" in tariff_pub.audit(library, "gas", tmp_path / "bills.csv").warnings[0]


def test_text_that_no_font_has_does_not_stop_the_report(run, tmp_path):
    result = run(f"口座1,{SHOP},272.88,請求", header=f"{HEADER},status")
    assert "請求" in result.err
    assert [row["account"] for row in read(tmp_path / "out.csv")] == ["口座1"]
    assert (tmp_path / "out-report.pdf").exists()


def test_a_databases_headings_are_read_and_the_lines_compared_are_listed(run, tmp_path):
    header = "ACCT_NBR,RATE_CD,ZONE,SERVICE,BILL_FROM_DT,BILL_TO_DT,USAGE,BILL_AMT,DELIVERY_CHG_AMT,TAX_AMT"
    result = run(f"007,{SHOP},265.11,56.21,34.46", f"008,{SHOP},265.11,57.21,34.46", header=header)
    assert [(row["account"], row["delivery_difference"]) for row in read(tmp_path / "out.csv")] == [("008", "1.00")]
    assert "Compared: the total, and the lines delivery." in result.err


def test_two_columns_that_could_be_one_line_are_not_compared(run):
    result = run(f"007,{SHOP},265.11,50.00,6.21", header=f"{HEADER},Delivery Amt,Delivery Chg")
    assert result.status == 0
    assert "Compared: the total, and no bill lines." in result.err
