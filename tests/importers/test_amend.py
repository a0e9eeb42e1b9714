import subprocess
from pathlib import Path

import openpyxl
import pytest

from tariff_pub.library.library import Library
from tariff_pub.library.yaml.reader import read_yaml
from tests.support import cli, write_library

SCHEDULE = """
code: M1
title: General service
figures:
  fuel: {label: Fuel ratio, value: 0.364, unit: "%"}
charges:
  monthly: {label: Monthly charge, rate: 23.90, unit: $/month, line: customer}
  delivery:
    label: =Delivery charge
    unit: ¢/m³
    line: delivery
    blocks: [{first: 100, rate: 6.4800}, {over: 100, rate: 5.3686}]
  storage: {label: Storage, rate: 0.9025, unit: ¢/m³, line: other}
  credit: {label: Credit, rate: -0.5000, unit: ¢/m³}
  waived: {label: Waived, rate: nil, unit: ¢/m³}
  lost: {label: Lost, rate: unknown, unit: ¢/m³}
  quoted: {label: Quoted, rate: {see: On request}, unit: ¢/m³}
  overrun: {label: Overrun, formula: "delivery[1] + storage", unit: ¢/m³}
"""


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    first = "format: 1\norder: A-1\nstatus: approved\neffective: 2024-01-01\nuntil: 2024-03-31\n"
    return write_library(tmp_path, {"2024-01-01/edition.yaml": first, "2024-01-01/schedules/m1.yaml": SCHEDULE})


@pytest.fixture
def draft(project):
    return project / "gas" / "2024-04-01" / "edition.yaml"


def amend(*more, effective="2024-04-01", order="A-2"):
    return cli("amend", "gas", "--effective", effective, "--order", order, *more)


def amend_with(text, *more, encoding="utf-8"):
    Path("rates.csv").write_bytes(text.encode(encoding))
    return amend("--rates", "rates.csv", *more)


def changes(draft):
    return read_yaml(draft).data.get("changes", {})


def edited_workbook(**values):
    assert cli("rates", "gas", "--on", "2024-01-01", "--out", "rates.xlsx").status == 0
    book = openpyxl.load_workbook("rates.xlsx")
    for row in book.active.iter_rows():
        row[3].value = values.get(row[0].value.removeprefix("m1."), row[3].value)
    book.save("rates.xlsx")


@pytest.mark.parametrize("name", ["rates.xlsx", "rates.csv"])
def test_an_untouched_sheet_gives_no_changes(draft, name):
    assert cli("rates", "gas", "--on", "2024-01-01", "--out", name).status == 0
    assert "with no changes" in amend("--rates", name).err
    expected = {"format": "1", "order": "A-2", "status": "draft", "effective": "2024-04-01", "amends": "A-1"}
    assert read_yaml(draft).data == expected


@pytest.mark.parametrize("saved_as", ["xlsx", "csv:Text - txt - csv (StarCalc):59,34,76"])
def test_a_sheet_saved_again_by_a_spreadsheet_program(draft, soffice, tmp_path, saved_as):
    edited_workbook(storage="=0.9025+0.1")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run([soffice, profile, "--convert-to", saved_as, "--outdir", "saved", "rates.xlsx"], capture_output=True)
    assert amend("--rates", *(tmp_path / "saved").iterdir()).status == 0
    assert changes(draft) == {"m1.storage": "1.0025"}


def test_floats_do_not_disturb_printed_precision(draft):
    edited_workbook(monthly=24, storage=0.1 + 0.2, credit=-0.5 * 1.02345, waived=1.5)
    result = amend("--rates", "rates.xlsx")
    assert changes(draft) == {
        "m1.monthly": "24.00",
        "m1.storage": "0.3000",
        "m1.credit": "-0.5117",
        "m1.waived": "1.5000",
    }
    assert "-0.511725 is read as -0.5117, as the cell shows it" in result.err


def test_a_label_stays_text_and_the_workbook_repeats_its_bytes():
    for name in ("a.xlsx", "b.xlsx"):
        cli("rates", "gas", "--on", "2024-01-01", "--format", "xlsx", "--out", name)
    assert Path("a.xlsx").read_bytes() == Path("b.xlsx").read_bytes()
    assert all(cell.data_type != "f" for row in openpyxl.load_workbook("a.xlsx").active for cell in row)
    assert "m1.delivery[1],m1,'=Delivery" in cli("rates", "gas", "--on", "2024-01-01", "--format", "csv").out


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("m1.monthly,1050\nm1.credit,-0.5624", "utf-8"),
        ('April rates\r\n\r\nID , Rate\r\nM1.Monthly,"$1,050"\r\nm1.credit,(0.5624)\r\nSource: the order', "utf-16"),
        ("Id;Value;Unit\nm1.monthly;1 050,00;$ per month\nm1.credit;-0,5624 ¢/m³;cents/m3", "cp1252"),
        ("id,value,New rate\nm1.monthly,23.90,1050\nm1.storage,0.9025,\nm1.credit,-0.5,-0.56240000000000001", "utf-8"),
    ],
)
def test_a_csv_as_people_save_it(draft, text, encoding):
    assert amend_with(text, encoding=encoding).status == 0
    assert changes(draft) == {"m1.monthly": "1050.00", "m1.credit": "-0.5624"}


def test_nil_percent_more_decimals_and_an_expiry(draft):
    amend_with("id,rate\nm1.credit,nil\nm1.fuel,0.4%\nm1.storage,0.90255\nm1.expires,31 March 2025")
    assert changes(draft) == {
        "m1.credit": "nil",
        "m1.fuel": "0.400",
        "m1.storage": "0.90255",
        "m1.expires": "2025-03-31",
    }


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ("m1.storage,", "rates.csv:2: cell B2 (rate): a number is missing"),
        ('m1.storage,"1,050"', "could mean 1050 or 1.050"),
        ("m1.storge,1", "Did you mean m1.storage?"),
        (",1", "this rate has no id"),
        ("m1.storage,1\nm1.storage,2", "rates.csv:3: m1.storage is also on line 2"),
        ("m1.storage,$0.009", "this is in $, but m1.storage is in ¢/m³"),
        ("m1.storage,0.009,$/m3", "cell C2 (unit): this is in $/m³"),
        ("m1.storage,=1+1", "is not a number"),
        ("", "the table has no rates"),
        ("m1.overrun,8", "m1.overrun is worked out as delivery[1] + storage, which gives 7.3825, not 8.0000"),
    ],
)
def test_a_doubtful_sheet_writes_nothing(draft, rows, message):
    result = amend_with(f"id,rate,unit\n{rows}")
    assert (result.status, draft.parent.exists()) == (1, False)
    assert message in result.err


def test_a_total_that_agrees_with_its_new_parts_keeps_its_formula(draft):
    amend_with("m1.storage,1\nm1.overrun,7.48")
    assert changes(draft) == {"m1.storage": "1.0000"}


def test_a_formula_is_replaced_when_asked(draft):
    amend_with("m1.overrun,8", "--replace-formulas")
    assert changes(draft) == {"m1.overrun": "8.0000"}


def test_an_existing_draft_is_changed_only_when_asked_and_keeps_what_was_typed(draft):
    amend_with("m1.monthly,25\nm1.storage,1")
    typed = "  # from the letter\n  m1.credit:\n    value: -0.6\n    note: Interim\nreasons: [Prices rose.]\n"
    draft.write_text(draft.read_text(encoding="utf-8") + typed, encoding="utf-8")
    before = draft.read_bytes()
    assert "Add --overwrite" in amend_with("m1.monthly,26").err
    assert draft.read_bytes() == before
    assert amend_with("m1.monthly,26\nm1.storage,0.9025\nm1.waived,2", "--overwrite").status == 0
    assert changes(draft) == {
        "m1.monthly": "26.00",
        "m1.credit": {"value": "-0.6", "note": "Interim"},
        "m1.waived": "2.0000",
    }
    assert "# from the letter" in draft.read_text(encoding="utf-8")
    assert Library().edition("gas", "A-2").reasons[0].text == {"en": "Prices rose."}


def test_a_draft_that_goes_back_to_the_old_rates_has_no_changes(draft):
    amend_with("m1.monthly,25")
    amend_with("m1.monthly,23.9", "--overwrite")
    assert "changes" not in read_yaml(draft).data


@pytest.mark.parametrize(
    ("effective", "order", "status", "message"),
    [
        ("2024-01-01", "A-1", 1, "is approved, so it is never overwritten"),
        ("2023-01-01", "A-9", 1, "no edition before 2023-01-01"),
        ("2024-02-01", "A-9", 1, "A-2 (2024-04-01) already amends A-1"),
        ("2024-07-01", "a-1", 1, "A-1 is the order of 2024-01-01"),
        ("01/07/2024", "A-9", 2, "could mean"),
        ("2024-07-01", " ", 2, "an order needs"),
    ],
)
def test_a_draft_must_fit_the_chain(effective, order, status, message):
    amend()
    result = amend("--overwrite", effective=effective, order=order)
    assert result.status == status
    assert message in result.err


def test_a_sheet_from_an_older_edition_gets_a_warning():
    edited_workbook()
    amend_with("m1.monthly,25")
    assert "may bring back older rates" in amend("--rates", "rates.xlsx", effective="2024-07-01", order="A-3").err
