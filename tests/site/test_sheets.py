"""A book in sheets, on the site."""

import pytest

import tariff_pub
from tests.sheets.small import SmallBook, prose, terms


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    first = {"2024-01-01/terms/terms.yaml": terms(1, 2, s2=prose(2, 900))}
    book = SmallBook(tmp_path_factory.mktemp("sheets"), "new_york", first)
    tariff_pub.withdraw_filing(book.library, "gas", book.amend("changes: {a.basic: 50}", approved=False), "Rejected")
    book.count = 1
    book.amend("changes: {a.basic: 11.00}")
    tariff_pub.build(book.library, book.folder / "build")
    return book.folder


def test_a_page_names_each_sheet_where_it_starts_and_leads_to_its_history(root, reading):
    with reading(root) as reader:
        page = reader.open("gas/2025-01-01/terms.html", today="2025-06-01")
        labels = page.locator(".page .callout").all_inner_texts()
        assert [each.split(" · ")[0] for each in labels] == ["Leaf 4, Revision 0", "Leaf 5, Revision 0"]
        assert not page.locator("[id='sheet-5'] + p").inner_text().startswith("Clause")  # within the paragraph
        reader.open("gas/2025-01-01/a.html", today="2025-06-01").click("text=Leaf 6, Revision 2")
        page.wait_for_url("**/history/sheets/6.html")
        rows = [(row[0], row[4], row[5].split()[0]) for row in reader.rows(".page")]
        assert rows == [
            ("Leaf 6, Revision 2", "Leaf 6, Revision 0", "Approved"),
            ("Leaf 6, Revision 1", "Leaf 6, Revision 0", "Withdrawn"),
            ("Leaf 6, Revision 0", "", "Cancelled"),
        ]


def test_search_finds_a_sheet_by_its_number(root, reading):
    with reading(root) as reader:
        reader.open("index.html", today="2025-06-01")
        found = ["gas/2025-01-01/a.html#sheet-6", "gas/history/sheets/6.html", "gas/2024-01-01/a.html#sheet-6"]
        assert reader.search("sheet 6")[:3] == reader.search("Leaf No. 6")[:3] == found
        assert reader.search("Leaf 6, Revision 0")[0] == found[2]
        assert reader.search("sheet 3")[0] == "gas/2025-01-01/sheets/index.html#sheet-3"
        assert not any("sheet" in each for each in reader.search("sheet 60"))
