"""February 2026 for a book in numbered sheets: from the typed price to the audit's finding, with no YAML typed."""

from pathlib import Path

from tests.routine.analyst import carried, fill_in, reword, rows_of, run, start
from tests.support import cli
from tests.writers.pages import page_texts

DAY, ORDER = "2026-02-01", "PG-26-003"
WORKBOOK = f"tariffs/prairie/adjustments/{DAY}/inputs-prairie-{DAY}.xlsx"
WRITE = ("adjust", "prairie", DAY, "--write", "--overwrite")


def text_of(pdf):
    return " ".join(page_texts(Path(pdf).read_bytes()))


def test_a_whole_quarter(tmp_path, monkeypatch):
    start(tmp_path, "prairie", "filings/PG-25-062")
    monkeypatch.chdir(tmp_path)
    assert "8 equal, 0 within rounding, 0 unexplained" in run("adjust", "prairie", "2025-11-01", "--reconcile").err
    for step in (draft_the_rates, take_counsels_words, file_it, approve_it, tell_customers, publish, audit_the_bills):
        step()


def draft_the_rates():
    run("adjust", "prairie", DAY, "--prepare", "--workbook")
    assert carried(WORKBOOK)["commodity.opening"] == 96_400 + 741_200 - 665_520
    typed = {"commodity.paid": 900_000, "commodity.billed": 872_080}
    fill_in(
        WORKBOOK,
        order={"Order": ORDER, "On sheets: advice": "26-01", "On sheets: issued": "December 30, 2025"},
        figure=lambda name, _: 4.825 if name.startswith("purchases.price") else typed.get(name, "same"),
    )
    # 2,000,000 Dth at $4.825, and $200,000 owed, over 19,700,000 therms
    rates = run(*WRITE, "--format", "json").json["rates"]
    assert {each["id"]: each["new"] for each in rates} == {
        "cost_of_gas.commodity": "50.000",
        "cost_of_gas.total": "61.425",
    }
    # The typical home's 829 therms cost 2.360 ¢ more.
    found = run("check")
    (warning,) = [line for line in (found.out + found.err).splitlines() if "warning:" in line]
    assert "Cost of gas rises by $19.56 a year" in warning and "the workbook's Reasons sheet" in warning


def take_counsels_words():
    run("handbook", "prairie", "rules", "--on", DAY, "--no-sheets", "--out", "rules.docx")
    reword("rules.docx", "after it is sent", "after it is received")
    amend = ("amend", "prairie", "--effective", DAY, "--order", ORDER, "--wording", "rules.docx")
    assert "Add --overwrite" in cli(*amend).err
    assert "Drafted rules.payment." in run(*amend, "--overwrite").err

    # The filing slips by a day. A sheet must not be sealed with the old date.
    fill_in(WORKBOOK, order={"On sheets: issued": "2025-12-31", "On sheets: changed": "rules.payment"})
    refused = cli("approve", "prairie", ORDER)
    assert refused.status == 1 and "what it prints on its sheets is not theirs" in refused.err
    fill_in(WORKBOOK, order={"Status": "proposed"}, reasons={"Cost of gas": ("A cold winter raised prices.", None)})
    run(*WRITE)
    found = run("check")
    assert "No faults." in found.out + found.err


def file_it():
    asked = run("filing", ORDER, "--from", "PG-25-062", "--effective", DAY).err
    assert '--title "WORDS"' in asked and "--date filed=DATE" in asked
    assert cli("filing", ORDER, "--status", "filed").status == 1
    run("filing", ORDER, "--title", "Cost of gas, and days to pay", "--date", "filed=2025-12-31", "--status", "filed")
    assert not run("filing", ORDER, "--out", "filed", "--format", "json").json["warnings"]
    filed = text_of("filed/filing.pdf")
    for words in (
        "Advice No. 26-01: Cost of gas, and days to pay",
        "Third Revised Sheet No. 20 Rider 1: Cost of gas Second Revised Sheet No. 20",
        "Commodity cost ¢/therm 47.640 50.000 2.360 5.0",
        "Home on the Plains 1,030.16 1,049.73 19.57 1.9",  # the difference of the totals as printed
        "A bill is due 21 days after it is received.",
        "Issued December 31, 2025",
        "(C)",
    ):
        assert words in filed
    assert "DRAFT" not in filed
    run("adjust", "prairie", DAY, "--out", "worksheets")
    assert "9,850,000" in text_of("worksheets/filing.pdf")


def approve_it():
    run("approve", "prairie", ORDER, "--by", "Manager, Rates")
    sheets = run("sheets", "prairie", "--on", DAY, "--format", "json").json
    assert {each["number"]: each["revision"] for each in sheets if each["effective"] == DAY} == {
        "3": 3,
        "5": 2,
        "20": 3,
    }


def tell_customers():
    notice = ("notice", "prairie", "2025-11-01", DAY, "--schedule", "R", "--out", "notices")
    run(*notice, "--as", "pdf", "--as", "message")
    letter = text_of("notices/r-plains-en.pdf")
    assert "goes up by $19.57 a year" in letter and "Cost of gas. A cold winter raised prices." in letter
    assert "Cost of gas ¢/therm 59.065 61.425 +2.360" in letter and "A rate with a minus sign is a credit." in letter
    assert "about $1.63 a month" in Path("notices/r-plains-en.txt").read_text("utf-8")
    run(*notice, "--as", "pdf", "--language", "fr")
    letter = text_of("notices/r-plains-fr.pdf")
    assert "Tarif R" in letter and "novembre à mars" in letter


def publish():
    run("build")
    assert "61.425" in Path(f"build/site/prairie/{DAY}/rates.csv").read_text("utf-8")
    assert "after it is received" in text_of(f"build/prairie/{DAY}/handbook.pdf")
    assert f"filings/{ORDER}/filing.pdf" in Path("build/site/index.html").read_text("utf-8")


def audit_the_bills():
    run("audit", "prairie", "--cases", DAY, "--schedule", "R", "--out", "cases.csv")
    assert "warning" not in run("audit", "prairie", "--bills", "cases.csv", "--out", "none.csv").err
    # Rate V is $48.00, 19.650 ¢ and a fee of 0.40% on those. The last two bills have November's cost of gas.
    Path("bills.csv").write_text(
        "account,schedule,from,to,volume,total\n"
        "1,V,2026-02-01,2026-02-28,1000,888.14\n"
        "2,V,2026-02-01,2026-02-28,1000,863.71\n"
        "3,V,2026-02-01,2026-02-28,2000,1679.23\n"
    )
    assert cli("audit", "prairie", "--bills", "bills.csv", "--out", "found.csv").status == 1
    found = rows_of("found.csv")
    assert [(row["account"], row["difference"]) for row in found] == [("2", "-24.43"), ("3", "-48.85")]
    assert all(row["cause"].startswith("rates of order PG-25-062") for row in found)
