"""The record of an edition's sheets: what `approve` writes, what the seal covers, and corrections."""

import json

import pytest

import tariff_pub
from tariff_pub.errors import TariffError
from tests.sheets.small import SmallBook, pages, prose, terms
from tests.support import BOOK, edit


@pytest.fixture
def book(tmp_path):
    return SmallBook(tmp_path)


def test_two_drafts_in_a_row_become_the_record_in_turn(book):
    for rate in (11, 12):
        book.amend(f"changes: {{a.basic: {rate}}}", approved=False)
    drafted = [book.record(order) for order in ("A-2", "A-3")]
    assert book.issued("A-3") == [("3", 2), ("7", 2)]
    assert not list(book.root.glob("gas/202[56]*/sheets.json"))
    with pytest.raises(TariffError, match="Approve that first"):
        book.approve("A-3")
    digests = [book.approve(order) for order in ("A-2", "A-3", "A-3")]
    assert [book.record(order) for order in ("A-2", "A-3")] == drafted
    assert digests[1] == digests[2] and book.faults() == []


def test_two_orders_on_one_date_each_take_a_revision(book):
    book.amend("changes: {a.basic: 11}")
    book.amend("changes: {a.basic: 12}", day="2025-01-01")
    sheet = tariff_pub.sheets(book.library, "gas", "2025-01-01")[6]
    assert (sheet.revision, sheet.order, sheet.cancels[0].revision) == (2, "A-3", 1)


def test_the_seal_covers_the_record(book):
    path = book.root / "gas/2024-01-01/sheets.json"
    saved = path.read_bytes()
    path.write_bytes(b"\xef\xbb\xbf" + saved.replace(b"\n", b"\r\n"))
    assert book.faults() == []
    path.write_bytes(saved.replace(b"10.00", b"19.00"))
    assert "the record of its sheets has changed" in " ".join(book.faults())
    with pytest.raises(TariffError, match="edited or damaged"):
        book.approve("A-1", reseal="Why not")
    path.unlink()
    assert "the record of its sheets has been removed" in " ".join(book.faults())
    with pytest.raises(TariffError, match="has been deleted"):
        book.record("A-1")


def test_a_record_that_has_lost_its_seal_prints_no_stale_figure(book):
    for name in ("2024-01-01/seal.json", "seals.json"):
        (book.root / "gas" / name).unlink()
    edit(book.root, "2024-01-01/schedules/a.yaml", "10.00", "17.00")
    assert "17.00" in pages(book.handbook("A-1"))[6]
    book.approve("A-1")
    assert "17.00" in pages(book.handbook("A-1"))[6] and book.faults() == []


def test_a_record_that_was_copied_to_a_draft_is_refused(book):
    book.amend(approved=False, files={"sheets.json": (book.root / "gas/2024-01-01/sheets.json").read_text("utf-8")})
    assert "these are the sheets of A-1" in book.faults()[0]


def test_type_and_templates_move_no_recorded_break(book):
    before = pages(book.handbook("A-1"))
    templates = book.folder / "templates"
    (templates / "handbook").mkdir(parents=True)
    (templates / "style.yaml").write_text("font_size: 13\nside_margin: 30\n")
    (templates / "handbook/document.md.jinja").write_text("{{ title }}\n\nNew words.\n\n{{ sections }}\n")
    assert pages(book.handbook("A-1")) == before
    book.amend("changes: {a.basic: 11}")
    assert book.issued("A-2") == [("3", 1), ("7", 1)]


def test_a_sheet_that_no_longer_fits_runs_on_under_its_own_number(book):
    (book.folder / "templates").mkdir()
    (book.folder / "templates/style.yaml").write_text("font_size: 16\nside_margin: 45\ntop_margin: 45\n")
    found = [
        page for page in pages(book.handbook("A-1")) if "Original Sheet No. 4 " in page and "Checklist" not in page
    ]
    assert len(found) > 1 and f"Page 2 of {len(found)}" in found[1] and "Clause5" in found[-1]
    assert "Original Sheet No. 4 does not fit a page" in " ".join(book.faults())


def test_a_reseal_corrects_the_words_and_keeps_numbers_and_breaks(book):
    book.amend("changes: {a.basic: 11.00}")
    book.write("2024-01-01/terms/terms.yaml", terms(*range(1, 14), s2=prose(2, 300)))
    book.approve("A-1", reseal="Words were left out")
    book.approve("A-2", reseal="Follows A-1")
    assert book.issued("A-1") == [(str(n), 0) for n in range(1, 9)]
    assert book.issued("A-2") == [("3", 1), ("7", 1)]
    printed = pages(book.handbook("A-2"))
    assert len(printed) == 8 and prose(2, 300) in printed[3] and book.faults() == []


def test_a_reseal_revises_a_sheet_that_the_entry_missed_unless_a_later_order_has(book):
    book.amend("changes: {a.basic: 11.00}")
    edit(book.root, "2025-01-01/edition.yaml", "11.00", "11.50, b.basic: 9.00")
    book.approve("A-2", reseal="Mistyped")
    assert book.issued("A-2") == [("3", 1), ("7", 1), ("8", 1)]
    assert "11.50 (I)" in pages(book.handbook("A-2"))[6]
    book.amend("wording: {terms.s1: Other words.}")
    edit(book.root, "2025-01-01/edition.yaml", "changes:", "wording: {terms.s2: Short.}\nchanges:")
    with pytest.raises(TariffError, match=r"next revision is First Revised Sheet No\. 4, of A-3"):
        book.approve("A-2", reseal="Too late")


def test_a_field_that_is_edited_after_approval_needs_a_reseal(book):
    book.amend("changes: {a.basic: 11.00}\nsheets: {issued: 2024-11-01}")
    edit(book.root, "2025-01-01/edition.yaml", "2024-11-01", "2024-11-02")
    assert "recorded with other dates or fields" in book.faults()[0]
    with pytest.raises(TariffError, match="--reseal"):
        book.approve("A-2")
    book.approve("A-2", reseal="Wrong day")
    assert "Issued November 2, 2024" in pages(book.handbook("A-2"))[6] and book.faults() == []
    assert json.loads((book.root / "gas/2025-01-01/seal.json").read_text("utf-8"))["corrections"]


def test_a_book_turns_to_sheets_after_it_has_sealed_editions(tmp_path):
    book = SmallBook(tmp_path, settings=None)
    book.amend("changes: {a.basic: 11.00}")
    flowing = book.handbook("A-1").read_bytes()
    with pytest.raises(TariffError, match="not kept in sheets"):
        book.record("A-1")
    book.write("book.yaml", BOOK + "sheets: standard")
    with pytest.raises(TariffError, match="from: A-2"):
        book.approve("A-2")
    book.write("book.yaml", BOOK + "sheets: {from: A-2}")
    assert book.faults() == ["the sheets of A-2 are not recorded. Run `tariff-pub approve gas A-2`."]
    book.approve("A-2")
    assert book.faults() == [] and book.issued("A-2") == [(str(n), 0) for n in range(1, 9)]
    assert book.handbook("A-1").read_bytes() == flowing
    book.write("book.yaml", BOOK)
    assert "Put `sheets` back" in book.faults()[0]
