"""What each kind of change does to a book's sheets."""

from datetime import date

import pytest

import tariff_pub
from tariff_pub.compose.sheets.page import text_of
from tariff_pub.errors import TariffError
from tariff_pub.model.sheet_numbers import inserted_number, ordinal, precedes
from tariff_pub.model.sheets import SheetStart
from tests.sheets.small import SmallBook, prose, schedule, terms
from tests.support import cli

ALL = range(1, 14)
LONGER = {"terms/terms.yaml": terms(*ALL, s2=f"{prose(2, 62)}\n\n{prose(99, 200)}")}


@pytest.fixture
def book(tmp_path):
    return SmallBook(tmp_path)


def test_the_first_edition_is_all_originals_and_records_where_each_starts(book):
    assert book.issued("A-1") == [(str(n), 0) for n in range(1, 9)]
    assert [book.sheet("A-1", n).starts for n in "56"] == [SheetStart("s6"), SheetStart("s11")]
    assert not any(book.symbols("A-1", n) for n in "12345678")


def test_a_rate_revises_its_sheet_and_the_checklist(book):
    book.amend("changes: {a.basic: 11.00, a.delivery: 4.000}")
    listed = cli("sheets", "gas", "--on", "2025-06-01", "--format", "json", "--tariffs", book.root).json
    assert [each["revision"] for each in listed] == [0, 0, 1, 0, 0, 0, 1, 0]
    assert listed[6] == {
        "number": "7",
        "revision": 1,
        "cancels": [{"number": "7", "revision": 0, "label": "Original Sheet No. 7"}],
        "effective": "2025-01-01",
        "document": "a",
        "order": "A-2",
        "label": "First Revised Sheet No. 7",
    }
    assert book.symbols("A-2", "7") == [("Customer", "I"), ("Delivery", "R")]
    book.amend("changes: {b.basic: 9.00}")
    assert book.sheet("A-3", "7") == book.sheet("A-2", "7")  # with the symbols that it was filed with


@pytest.mark.parametrize(("scheme", "insert"), [("standard", "4.1"), ("oregon", "4A")])
def test_overflow_goes_to_an_inserted_sheet_with_its_notes(tmp_path, scheme, insert):
    book = SmallBook(tmp_path, scheme)
    book.amend(files=LONGER)
    assert book.issued("A-2") == [("3", 1), ("4", 1), (insert, 0)]
    assert ("Clause99", "N") in book.symbols("A-2", "4")
    assert ("Clause5", "M") in book.symbols("A-2", insert)
    assert book.notes("A-2", "4") == [f"(K) Material moved to Sheet No. {insert}."]
    assert book.notes("A-2", insert) == ["(M) Material moved from Sheet No. 4."]


def test_an_emptied_sheet_is_reserved_and_takes_later_overflow(book):
    left = [1, 2, 3, 4, 5, 11, 12, 13]
    book.amend(files={"terms/terms.yaml": terms(*left)})
    assert book.issued("A-2") == [("3", 1), ("5", 1)]
    assert book.symbols("A-2", "5") == [("Reserved", "D")]
    assert tariff_pub.sheets(book.library, "gas", "A-2")[4].document is None
    book.amend(files={"terms/terms.yaml": terms(*left, s2=prose(2, 300))})
    assert book.issued("A-3") == [("3", 2), ("4", 1), ("5", 2)]


def test_a_section_that_moves_is_marked_on_both_sheets(book):
    book.amend(files={"terms/terms.yaml": terms(1, *range(3, 14), 2)})
    assert book.issued("A-2") == [("3", 1), ("4", 1), ("6", 1)]
    assert book.symbols("A-2", "6") == [("Rule", "M"), ("Clause2", "M")]
    assert [symbol for _, symbol in book.symbols("A-2", "4")] == ["K"]


def test_words_figures_and_conditions_have_their_own_symbols(tmp_path):
    was = {"s1": "Pay within 20 days.", "s2": "Bills are sent by post.", "s3": "Meters are read each month."}
    now = {"s1": "Pay within 30 days.", "s2": "Bills are sent by mail.", "s3": "Meters are read each quarter."}
    book = SmallBook(tmp_path, files={"2024-01-01/terms/terms.yaml": terms(1, 2, 3, 4, **was)})
    book.amend("sheets: {changed: terms.s3}", {"terms/terms.yaml": terms(1, 2, 3, **now)})
    assert book.symbols("A-2", "4") == [("Pay", "C"), ("Bills", "T"), ("Meters", "C"), ("", "D")]
    assert book.notes("A-2", "4") == ["(D) Discontinued: “Rule 4 …”"]


def test_a_long_paragraph_breaks_at_a_word_that_stays_put(tmp_path):
    long = prose(1, 1100)
    book = SmallBook(tmp_path, files={"2024-01-01/terms/terms.yaml": terms(1, s1=long)})
    word = book.sheet("A-1", "5").starts.word
    book.amend(files={"terms/terms.yaml": terms(1, s1=f"Three more words {long}")})
    assert book.issued("A-2") == [("3", 1), ("4", 1)]
    assert book.sheet("A-2", "5").starts == SheetStart("s1", 1, 0, word + 3)


def test_a_table_that_runs_on_repeats_its_head_and_its_charge(tmp_path):
    blocks = ", ".join(f"{{next: 10, rate: {n}}}" for n in range(1, 40))
    charge = f"  delivery: {{label: Delivery, note: Before tax., unit: ¢/m³, line: delivery, blocks: [{{first: 1, rate: 9}}, {blocks}, {{over: rest, rate: 1}}]}}"  # noqa: E501
    book = SmallBook(
        tmp_path, files={"2024-01-01/schedules/b.yaml": f"code: B\ntitle: B\nposition: 20\ncharges:\n{charge}"}
    )
    table = text_of(book.sheet("A-1", "9")).printed[-1]
    assert table.head and table.rows[0].cells[0].text[0].text == "Delivery"
    assert text_of(book.sheet("A-1", "8")).printed[-1].notes == table.notes != ()
    book.amend("changes:\n  b.delivery[40]: 77")
    assert book.issued("A-2") == [("3", 1), ("9", 1)]
    typed = (book.root / "gas/2024-01-01/schedules/b.yaml").read_text("utf-8")
    book.amend(files={"schedules/b.yaml": typed.replace("Before tax", "After tax")})
    assert [symbol for _, symbol in book.symbols("A-3", "8")] == ["T"]


def test_schedules_take_and_leave_numbers(book):
    book.amend("withdraws: a", {"schedules/c.yaml": schedule("C", 15), "schedules/d.yaml": schedule("D", 30)})
    assert book.issued("A-2") == [("2", 1), ("3", 1), ("7", 1), ("7.1", 0), ("9", 0)]
    assert book.sheet("A-2", "7").reserved and book.symbols("A-2", "9")[0] == ("Rate", "N")
    book.amend(
        "sheets: {numbers: {f: 40}}", {"schedules/e.yaml": schedule("E", 5), "schedules/f.yaml": schedule("F", 40)}
    )
    assert book.issued("A-3") == [("2", 2), ("3", 2), ("7", 2), ("40", 0)]


def test_one_sheet_can_cancel_several_whose_numbers_never_return(tmp_path):
    book = SmallBook(tmp_path, "michigan")
    book.amend("withdraws: terms")
    assert [each.number for each in book.sheet("A-2", "4").cancels] == ["4", "5", "6"]
    book.amend(files={"terms/other.yaml": terms(*range(1, 9))})
    assert book.issued("A-3")[2:] == [("4", 2), ("4.1", 0)]


def test_a_shared_clause_and_a_formula_revise_the_sheets_that_they_reach(tmp_path):
    derived = schedule("B", 20).replace("rate: 10.00", "formula: a.basic * 2")
    files = {
        "2024-01-01/clauses/shared.yaml": "title: Shared\nsections:\n  late: {title: Late payment, text: Pay on time.}",
        "2024-01-01/schedules/b.yaml": derived,
        "2024-01-01/schedules/c.yaml": schedule("C", 30, "  late: {include: shared.late}"),
    }
    book = SmallBook(tmp_path, files=files)
    book.amend("changes: {a.basic: 12.00}")
    assert book.issued("A-2") == [("3", 1), ("7", 1), ("8", 1)]
    book.amend("wording: {shared.late: Pay on time or sooner.}")
    assert book.issued("A-3") == [("3", 2), ("9", 1)]


def test_an_order_that_changes_nothing_revises_nothing(book):
    book.amend()
    assert book.issued("A-2") == []
    with pytest.raises(TariffError, match="no sheet has been revised"):
        book.handbook("A-2", since="A-1", changed_only=True)


def test_serials_run_through_the_book(tmp_path):
    book = SmallBook(tmp_path, "{scheme: california, next_serial: 100}")
    book.amend("changes: {b.basic: 12.00}")
    assert book.issued("A-2") == [("109-G", 1), ("110-G", 1), ("108-G", 1)]
    sheet = book.sheet("A-2", "B 1")
    assert (sheet.label, sheet.cancels[0].number) == ("Revised Cal. P.U.C. Sheet No. 108-G", "105-G")


@pytest.mark.parametrize(
    ("scheme", "number", "revision"), [("standard", "7", 1), ("new_york", "7", 2), ("california", "12-G", 2)]
)
def test_a_withdrawn_filings_numbers_return_or_not(tmp_path, scheme, number, revision):
    book = SmallBook(tmp_path, scheme)
    book.amend("changes: {a.basic: 99.00}", approved=False)
    assert cli("sheets", "gas", "--on", "A-2", "--withdraw", "Suspended", "--tariffs", book.root).status == 0
    (withdrawn,) = book.sheets.withdrawn
    assert (withdrawn.order, withdrawn.withdrawn["reason"]) == ("A-2", "Suspended")
    book.count = 1
    book.amend("changes: {a.basic: 11.00}")
    sheet = next(each for each in book.record("A-2").sheets if each.document == "a")
    assert (sheet.number, sheet.revision, sheet.cancels[0].revision) == (number, revision, 0)
    assert book.faults() == []


def test_only_the_last_unapproved_filing_can_be_withdrawn_and_the_one_before_keeps_its_numbers(tmp_path):
    book = SmallBook(tmp_path, "new_york")
    book.amend("changes: {a.basic: 11.00}", approved=False)
    book.amend("changes: {a.basic: 12.00}", approved=False)
    for order, message in (("A-1", "is approved"), ("A-2", "Withdraw that first")):
        with pytest.raises(TariffError, match=message):
            tariff_pub.withdraw_filing(book.library, "gas", order, "No")
    tariff_pub.withdraw_filing(book.library, "gas", "A-3", "No")
    assert book.issued("A-2") == [("3", 1), ("7", 1)]


ON_FILE = """
  on_file:
    terms:
      - {number: "2.9", revision: 3, effective: 2019-05-01, order: U-19}
      - {number: "2.10", revision: 25, cancels: 23, section: s5}
      - {number: "3", words: Clause10}
    reserved: [{number: 4, revision: 1}]
    a: [{number: 12, revision: 61}]
  front: []
"""


def test_a_book_starts_from_what_is_on_file(tmp_path):
    book = SmallBook(tmp_path, ON_FILE)
    found = tariff_pub.sheets(book.library, "gas", "A-1")
    assert [(each.number, each.revision, each.document) for each in found] == [
        ("2.9", 3, "terms"), ("2.10", 25, "terms"), ("3", 0, "terms"), ("4", 1, None), ("12", 61, "a"), ("13", 0, "b"),
    ]  # fmt: skip
    assert (found[0].effective, found[0].order, found[1].cancels[0].revision) == (date(2019, 5, 1), "U-19", 23)
    assert book.sheet("A-1", "3").starts == SheetStart("s10", 1)
    book.amend("changes: {a.basic: 11.00}")
    assert book.sheet("A-2", "12").label == "Sixty-Second Revised Sheet No. 12"
    assert book.issued("A-2") == [("12", 62)] and book.faults() == []


def test_a_book_can_reissue_what_is_on_file(tmp_path):
    book = SmallBook(tmp_path, ON_FILE + "  reissue: true")
    assert book.issued("A-1") == [("2.9", 4), ("2.10", 26), ("3", 1), ("4", 2), ("12", 62), ("13", 0)]


def test_serials_on_file(tmp_path):
    book = SmallBook(tmp_path, "{scheme: california, front: [], on_file: {a: [{number: 25686-G, cancels: 25673-G}]}}")
    book.amend("changes: {a.basic: 11.00}")
    assert book.sheet("A-1", "A 1").cancels[0].number == "25673-G"
    assert book.issued("A-2") == [("25691-G", 2)]


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ("washingtn", "washingtn is not a scheme"),
        ("{from: A-9}", "A-9 is not an order"),
        ("{revised: 'Revised {nmber}'}", "revised needs {number}"),
        ("{head: [{width: 200}]}", "no room for text"),
        ("{on_file: {a: [twelve]}}", "not a sheet's number"),
        ("{on_file: {a: [12], b: [12]}}", "given twice"),
        ("{on_file: {a: [12], b: [11]}}", "11 cannot follow 12"),
        ("{on_file: {z: [12]}}", "z has no sheets"),
        ("{on_file: {a: [12, 13]}}", "the text ends before it"),
        ("{on_file: {terms: [12, {number: 13, section: s99}]}}", "the section s99"),
    ],
)
def test_bad_settings_are_named_with_their_line(tmp_path, settings, message):
    (fault,) = tariff_pub.check(SmallBook(tmp_path, settings, approved=False).library)
    assert message in fault.message and fault.source.file.endswith("book.yaml") and fault.source.line > 1


def test_numbers_are_text():
    assert precedes("2.9", "2.10") and precedes("3", "3A") and precedes("3Z", "3AA") and not precedes("4", "3B")
    cases = [("12", "13"), ("12.1", "13"), ("12.1", "12.2"), ("12", "12.1"), ("C-5.00", "C-6.00"), ("R 1", "G 1")]
    found = [inserted_number(after, before, (), letters=False) for after, before in cases]
    assert found == ["12.1", "12.2", "12.1.1", "12.0.1", "C-5.01", "R 1.1"]
    assert [ordinal(n, True) for n in (12, 20, 100, 121)] == [
        "Twelfth",
        "Twentieth",
        "One Hundredth",
        "One Hundred Twenty-First",
    ]
    assert [ordinal(n, False) for n in (1, 12, 23, 111)] == ["1st", "12th", "23rd", "111th"]
