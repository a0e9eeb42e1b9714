import csv
import re
from decimal import Decimal

import openpyxl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from pypdf import PdfReader

from tariff_pub.intake.customers import accounts, delimited, typed_tables
from tariff_pub.model.calendar import MONTHS
from tests.bulk.fixtures import HEADER, SCHEDULE, library, row
from tests.support import BOOK, cli


@pytest.fixture
def impact(tmp_path):
    tariffs = library(tmp_path, {"book.yaml": BOOK + "disclaimer: Not the official tariff.\n"})

    def run(content=None, *options, out="out.csv", file="customers.csv"):
        if content is not None:
            (tmp_path / file).write_bytes(content if isinstance(content, bytes) else "\n".join(content).encode())
        files = ("--customers", tmp_path / file, "--out", tmp_path / out, "--tariffs", tariffs)
        return cli("impact", "gas", "A-1", "A-2", *files, *options)

    return run


def read(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def results(folder):
    return [(each["account"], each["old"], each["new"], each["change"]) for each in read(folder / "out.csv")]


def test_each_customers_result(impact, tmp_path):
    contract = row("0002", schedule="Rate 9", service="")
    result = impact(
        [f"{HEADER},contract_demand,Remote,Route", row("0001") + ",,,007", contract + ",1000,,", row("3") + ",,yes,"]
    )
    assert result.status == 0, result.err
    assert results(tmp_path) == [
        ("0001", "780.00", "888.00", "108.00"),
        ("0002", "3600.00", "3300.00", "-300.00"),
        ("3", "804.00", "912.00", "108.00"),
    ]
    first, second, _ = read(tmp_path / "out.csv")
    assert (first["percent"], first["above_threshold"], first["Route"]) == ("13.8", "true", "007")
    assert (second["schedule"], second["service"], second["above_threshold"]) == ("rate_9", "transport", "false")
    assert not (tmp_path / "out-rejects.csv").exists()


def test_bad_rows_are_rejected_with_their_row_and_reason(impact, tmp_path):
    bad = {
        row("2").replace("200", "", 1) + ",": "jan is blank",
        row("3", -5) + ",": "jan is negative",
        row("4", schedule="rate_2") + ",": "rate_2 is not in",
        row("1") + ",": "repeated from row 2",
        row("") + ",": "account is blank",
        row("5", "lots") + ",": "'lots' is not a number",
        row("6", service="") + ",": "needs a service",
        row("7", schedule="9", service="") + ",": "needs contract_demand",
        row("8") + ",perhaps": "neither true nor false",
        row("9") + ",,surplus": "more cells than the header",
        "10,rate_1,north,sales,5": "fewer cells than the header",
        row("11", 10**17) + ",": "Check the volumes",
        row("12", schedule="") + ",": "schedule is blank",
        row("13", "0x10") + ",": "not a number",
        row("9.10012E+11") + ",": "has rounded the account number",
        row("15") + ',"open': "does not close it",
    }
    result = impact([HEADER + ",remote", row("1") + ",", "", *bad, row("14") + ","])
    assert result.status == 1
    assert f"{len(bad)} of {len(bad) + 2} rows" in result.err
    assert [each[0] for each in results(tmp_path)] == ["1", "14"]
    rejects = read(tmp_path / "out-rejects.csv")
    assert [int(each["row"]) for each in rejects] == list(range(4, 4 + len(bad)))
    for reject, reason in zip(rejects, bad.values(), strict=True):
        assert reason in reject["reason"]
    assert impact([HEADER, row("1")]).status == 0
    assert not (tmp_path / "out-rejects.csv").exists()


@pytest.mark.parametrize("content", [[HEADER], [HEADER, row("1", schedule="none")]])
def test_a_file_with_nobody_to_price(impact, tmp_path, content):
    assert impact(content).status == len(content) - 1
    assert results(tmp_path) == []


CLEAN = f"{HEADER}\n{row('007', '1200.5')}\n"


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace("\n", "\r\n").encode("utf-16"),
        CLEAN.replace("\n", "\r").encode(),
        CLEAN.replace(",", ";").replace(".", ",").encode(),
        CLEAN.replace(",", "\t").encode(),
        CLEAN.replace(",", " , ").encode(),
        CLEAN.replace("1200.5", '"1,200.5"').encode(),
        CLEAN.replace(",1200.5", ', "1,200.50"').encode(),
        CLEAN.replace("007", '="007"').encode(),
        CLEAN.replace("jan", "January (m³)").replace("account", "Account Number").encode("cp1252"),
        re.sub(r",([a-z]{3})\b", r",\1-24", CLEAN).encode(),
        CLEAN.replace("jan,feb,mar,apr", "2024-01,2024-02-01,mar_m3,Avril 2024").encode(),
        CLEAN.replace("jan", "Jan volume").replace("dec", "dec,Jan ($)").replace(".5\n", ".5,99\n").encode(),
        f"Customer extract\n\n{CLEAN}{',' * 15}\n\n\x1a".encode(),
    ],
)
def test_a_file_reads_the_same_however_it_was_saved(impact, tmp_path, content):
    assert impact(content).status == 0
    assert results(tmp_path) == [("007", "3181.20", "3769.44", "588.24")]


@pytest.mark.parametrize("kind", [pa.float64(), pa.float32(), pa.decimal128(9, 2), pa.decimal128(30, 4), pa.string()])
def test_parquet_to_parquet(impact, tmp_path, kind):
    volumes = pa.array(["1200.5", None, "0.1"]).cast(kind)
    columns = {"Account": ["007", "008", "009"], "schedule": ["1"] * 3, "service": ["sales"] * 3}
    pq.write_table(pa.table(columns | dict.fromkeys(MONTHS, volumes)), tmp_path / "in.parquet")
    assert impact(file="in.parquet", out="out.parquet").status == 1
    table = pq.read_table(tmp_path / "out.parquet").to_pydict()
    assert (table["account"], table["schedule"]) == (["007", "009"], ["rate_1"] * 2)
    assert table["new"] == [Decimal("3769.44"), Decimal("240.36")]
    assert read(tmp_path / "out-rejects.csv")[0]["row"] == "2"


def test_xlsx_to_xlsx_keeps_text_as_text(impact, tmp_path):
    book = openpyxl.Workbook()
    book.active.append([*HEADER.split(","), "name", "change"])
    book.active.append([7, "rate_1", "north", "sales", *[1200.5] * 12, "=1+1", "x"])
    book.active["A2"].number_format, book.active["Q2"].data_type = "000", "s"
    book.save(tmp_path / "in.xlsx")
    assert impact(file="in.xlsx", out="out.xlsx").status == 0
    head, cells = openpyxl.load_workbook(tmp_path / "out.xlsx").active.rows
    assert [cell.value for cell in cells[:4]] == ["007", 3181.2, 3769.44, 588.24]
    assert (cells[-2].value, cells[-2].data_type, head[-1].value) == ("=1+1", "s", "change_input")


def test_text_cannot_become_a_formula_in_csv(impact, tmp_path):
    impact([HEADER + ",name", row("=A1") + ",@Café", row("+2", -1) + ",-cmd"])
    assert (tmp_path / "out.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    assert [(each["account"], each["name"]) for each in read(tmp_path / "out.csv")] == [("'=A1", "'@Café")]
    assert [(each["account"], each["name"]) for each in read(tmp_path / "out-rejects.csv")] == [("'+2", "'-cmd")]


@pytest.mark.parametrize("colliding", [False, True])
def test_rows_and_repeats_are_followed_across_chunks(impact, tmp_path, monkeypatch, colliding):
    monkeypatch.setattr(delimited, "_CHARACTERS", 200)
    if colliding:
        monkeypatch.setattr(accounts, "_KEPT_BYTES", accounts._KEPT_BYTES * 0)
    names = ["a", "b", "a-much-longer-account-number", "d", "e", "f", "g", "b", "i", "A", "b"]
    lines = [row(name) + (',"two\nlines"' if len(name) > 1 else ",one") for name in names]
    impact([HEADER + ",note", *lines])
    assert [each[0] for each in results(tmp_path)] == list(dict.fromkeys(names))
    assert [(each["row"], each["reason"][:34]) for each in read(tmp_path / "out-rejects.csv")] == [
        (line, "the account is repeated from row 3") for line in ("10", "13")
    ]


def test_the_report(impact, tmp_path, monkeypatch):
    # Each m³ a month up to 100 adds $3.00 to a year of $240 and $0.60 to the change: 10% is reached at 80 m³.
    monkeypatch.setattr(typed_tables, "_ROWS", 30)
    columns = {"account": range(1, 101), "schedule": ["1"] * 100, "service": ["sales"] * 100}
    pq.write_table(pa.table(columns | dict.fromkeys(MONTHS, range(1, 101))), tmp_path / "in.parquet")
    summary = impact(None, "--format", "json", file="in.parquet").json
    (home,) = summary["classes"]
    assert (summary["old"], summary["change"], summary["above_threshold"]) == ("39150.00", "3030.00", 20)
    assert [home["changes"][rank] for rank in ("0", "5", "50", "100")] == ["0.60", "3.00", "30.00", "60.00"]
    assert sum(band["customers"] for band in home["histogram"]) == 100
    assert [each["percent"] for each in summary["largest_rises"]][::19] == ["11.1", "10.1"]
    words = " ".join(" ".join(page.extract_text() for page in PdfReader(tmp_path / "out-report.pdf").pages).split())
    for expected in ("rises by $3,030.00 a year, or 7.7%", "more than 10% for 20 of them", "Not the official tariff."):
        assert expected in words
    assert impact(None, "--format", "json", "--threshold", "11.2%", file="in.parquet").json["above_threshold"] == 0


def test_the_account_column_is_no_misspelt_input(impact, tmp_path):
    schedule = SCHEDULE.replace("remote: {", "accounts: {").replace("when: remote", "when: accounts")
    library(tmp_path, {"2024-01-01/schedules/rate_1.yaml": schedule})
    result = impact([HEADER, row("1")])
    assert (result.status, "warning" in result.err) == (0, False)


def test_a_misspelt_input_and_a_wrong_unit(impact, tmp_path):
    assert "Did you mean remote?" in impact([HEADER + ",remotes", row("1") + ",true"]).err
    assert impact([HEADER.replace("jan", "jan (GJ)"), row("1")]).status == 1
    assert "takes jan (GJ) in m³" in read(tmp_path / "out-rejects.csv")[0]["reason"]
    for heading in ("jan_gj", "jan (in GJ)", "jan (000 m3)"):
        assert impact([HEADER.replace("jan", heading), row("1")]).status == 1
        assert f"takes {heading} in m³" in read(tmp_path / "out-rejects.csv")[0]["reason"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "the file is empty"),
        (b"PAR1 and no more", "damaged"),
        ([HEADER.replace(",dec", "")], "no column is headed dec"),
        ([HEADER + ",Jan 2023"], "2 columns are for jan"),
        ([HEADER, row("1"), ",,,," + "GJ," * 11 + "GJ", row("2")], "customers.csv:3: the headings or units change"),
        ([HEADER, row("1"), HEADER.replace("jan,feb", "feb,jan")], "customers.csv:3: the headings or units change"),
    ],
)
def test_an_unreadable_file_leaves_earlier_results_alone(impact, tmp_path, content, message):
    (tmp_path / "out.csv").write_text("earlier")
    result = impact(content)
    assert (result.status, (tmp_path / "out.csv").read_text()) == (1, "earlier")
    assert message in result.err
    assert not list(tmp_path.glob(".*"))


def test_wrong_calls(impact):
    content = [HEADER, row("1")]
    assert impact(content, out="out.pdf").status == 2
    assert impact(content, "--threshold", "-1").status == 2
    assert impact(content, "--zone", "north").status == 2
    assert "would overwrite" in impact(content, out="customers.csv").err
