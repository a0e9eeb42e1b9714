"""Each margin symbol stands beside what it is true of."""

import re

import pytest

import tariff_pub
from tariff_pub.compose.sheets.pieces import pieces_of
from tariff_pub.compose.sheets.publication import compose_sheets
from tariff_pub.errors import SealWarning
from tests.sheets.small import SmallBook, pages, prose, schedule, terms
from tests.writers.pages import convert

A, TERMS = "2024-01-01/schedules/a.yaml", "2024-01-01/terms/terms.yaml"
CONTRACT = "  term: {title: Contract, text: A customer signs for one year and gives notice before leaving.}\n"
FEE = "  fee: {label: Meter fee, rate: 2.00, unit: $/month}\n"


def marked(book, document):
    """The first word, the change and the symbol of each piece that has either, on A-2's marked sheets."""
    old, new = (book.library.edition("gas", order) for order in ("A-1", "A-2"))
    parts = compose_sheets(book.sheets, new, document=document, since=old).parts
    pieces = (each for part in parts for each in pieces_of(part.blocks))
    return [(p.words[0], p.element.change, p.element.symbol) for p in pieces if p.element.change or p.element.symbol]


@pytest.fixture(scope="module")
def shortened(tmp_path_factory):
    """A row, an item of a list and a last section have gone."""
    items = "1. Pay at the bank.\n2. Send a cheque.\n3. Use the website."
    files = {A: schedule("A", 10).replace("  delivery:", f"{FEE}  delivery:"), TERMS: terms(1, 2, s1=items)}
    book = SmallBook(tmp_path_factory.mktemp("shortened"), files=files)
    fewer = items.replace("2. Send a cheque.\n", "")
    book.amend(files={"schedules/a.yaml": schedule("A", 10), "terms/terms.yaml": terms(1, s1=fewer)})
    return book


def test_a_charge_that_stays_is_not_called_discontinued(shortened):
    assert shortened.symbols("A-2", "5") == [("", "D")]
    assert shortened.notes("A-2", "5") == ["(D) Discontinued: “Meter fee”"]
    assert marked(shortened, "a") == [("Meter", "deleted", "D")]


@pytest.mark.parametrize("clean", [True, False])
def test_word_has_those_symbols_too(shortened, soffice, clean):
    pdf, word = (
        shortened.handbook("A-2", name, since="A-1", changed_only=True, clean=clean) for name in ("a.pdf", "b.docx")
    )
    found = [[len(re.findall(r"\(D\)", page)) for page in pages(each)] for each in (pdf, convert(soffice, word, "pdf"))]
    assert found == [[0, 3, 2]] * 2


def test_a_heading_moves_to_another_schedule_with_its_text(tmp_path):
    book = SmallBook(tmp_path, files={A: schedule("A", 10, CONTRACT), TERMS: terms(1)})
    book.amend(files={"schedules/a.yaml": schedule("A", 10), "schedules/b.yaml": schedule("B", 20, CONTRACT)})
    assert book.symbols("A-2", "5") == [("", "K")]
    assert book.notes("A-2", "5") == ["(K) Material moved to Sheet No. 6."]
    assert book.symbols("A-2", "6") == [("Contract", "M"), ("A", "M")]


def test_a_new_schedule_takes_nothing_from_a_withdrawn_one_with_the_same_clause(tmp_path):
    book = SmallBook(tmp_path, files={A: schedule("A", 10, CONTRACT), TERMS: terms(1)})
    book.amend("withdraws: a", {"schedules/c.yaml": schedule("C", 30, CONTRACT)})
    assert book.symbols("A-2", "5") == [("Reserved", "D")]
    assert {symbol for _, symbol in book.symbols("A-2", "7")} == {"N"}
    assert book.symbols("A-2", "2") == [("", "D"), ("Rate", "N")]


def test_a_condition_that_changes_beside_a_rate_keeps_its_symbol(tmp_path):
    clause = "  late: {title: Late, text: 'Pay {{ basic }} within 20 days.'}\n"
    book = SmallBook(tmp_path, files={A: schedule("A", 10, clause), TERMS: terms(1)})
    book.amend("changes: {a.basic: 11.00}\nwording: {a.late: 'Pay {{ basic }} within 30 days.'}")
    assert book.symbols("A-2", "5") == [("Customer", "I"), ("Pay", "I,C")]
    book.amend("changes: {a.basic: 9.00}\nwording: {a.late: 'Send {{ basic }} within 30 days.'}")
    assert book.symbols("A-3", "5") == [("Customer", "R"), ("Send", "R,T")]


def test_new_text_is_not_marked_as_an_edit_of_what_it_pushed_off(tmp_path):
    book = SmallBook(tmp_path)
    book.amend(
        files={"terms/terms.yaml": terms(*range(1, 14), s5=f"{prose(98, 62)}\n\n{prose(97, 62)}\n\n{prose(5, 62)}")}
    )
    found = marked(book, "terms")
    assert ("Clause98", "inserted", "N") in found and ("Clause5", "deleted", "K") in found


def test_approve_warns_of_a_foot_that_it_seals_without_its_date(tmp_path):
    book = SmallBook(tmp_path, "washington", {TERMS: terms(1)}, approved=False)
    with pytest.warns(SealWarning, match="advice, issued, officer are left off the sheets of A-1"):
        tariff_pub.approve(book.library, "gas", "A-1")


def test_days_that_change_just_as_a_fee_does_are_no_increase(tmp_path):
    clauses = "  due: {title: Due, text: Pay within 10 days.}\n  fee: {title: Fee, text: 'It is {{ basic }}.'}\n"
    book = SmallBook(tmp_path, files={A: schedule("A", 10, clauses).replace("10.00", "10"), TERMS: terms(1)})
    book.amend("changes: {a.basic: 15}\nwording: {a.due: Pay within 15 days.}")
    assert book.symbols("A-2", "5") == [("Customer", "I"), ("Pay", "C"), ("It", "I")]


def test_a_lost_record_is_to_be_restored_since_no_reseal_can_make_it_again(tmp_path):
    book = SmallBook(tmp_path, files={TERMS: terms(1)})
    (book.root / "gas/2024-01-01/sheets.json").unlink()
    said = " ".join(book.faults())
    assert "Restore its sheets.json" in said and "--reseal" not in said
