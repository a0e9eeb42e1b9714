"""The EGD handbook, switched to sheets from October 2023."""

import shutil

import tariff_pub
from tariff_pub.compose.handbook.document_blocks import reads_the_same
from tariff_pub.compose.sheets.book_sheets import book_sheets
from tariff_pub.compose.sheets.page import text_of
from tariff_pub.compose.sheets.pieces import pieces_of
from tariff_pub.compose.templates import Templates
from tests.support import SAMPLE


def test_january_2024_revises_only_the_sheets_that_it_touches(tmp_path):
    root = tmp_path / "tariffs"
    shutil.copytree(SAMPLE / "egd", root / "egd")
    with (root / "egd/book.yaml").open("a", encoding="utf-8") as book:
        book.write("sheets: {scheme: standard, from: EB-2023-0211}\n")
    library = tariff_pub.Library(root)
    sheets = book_sheets(library, "egd", Templates(root))
    old, new = (library.edition("egd", order) for order in ("EB-2023-0211", "EB-2023-0330"))
    before, after = ({each.place: each for each in sheets.record(edition.entry).sheets} for edition in (old, new))

    def words(sheet):
        return [word for piece in pieces_of(text_of(sheet).blocks) for word in piece.words]

    revised = [each for each in after.values() if each.order == new.entry.order]
    kept = [each for each in after.values() if each.order == old.entry.order]
    assert before.keys() <= after.keys() and min(len(kept), len(revised)) > 30
    assert all((each.revision, each.page) == (0, before[each.place].page) for each in kept)
    assert all(each.place not in before or words(each) != words(before[each.place]) for each in revised)
    changed = {each.id for each in new.printed if not reads_the_same(old, new, each.id)}
    assert {each.document for each in revised if not each.document.startswith("front-")} == changed
    assert {each.document for each in kept} & changed  # the other sheets of a changed document stand

    # Each rate that rose or fell has its symbol, on a revised sheet.
    symbols = {
        (each.document, letter)
        for each in revised
        for piece in pieces_of(text_of(each).blocks)
        for letter in piece.element.symbol.split(",")
    }
    for rate in tariff_pub.diff_editions(library, "egd", old.entry.order, new.entry.order).rates:
        document = new.documents[rate.schedule]
        charge = rate.change and document.charges[new.figures[rate.id].charge]
        if charge and charge.show and document.kind != "clauses" and charge.kind != "figure":
            assert (rate.schedule, "I" if (rate.change > 0) != charge.credit else "R") in symbols, rate.id
