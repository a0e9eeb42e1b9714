"""The summary of changes and the exhibits name things as the handbook does, never by their ids."""

from tariff_pub.compose.changes import change_blocks
from tariff_pub.compose.exhibits.wording import charge_formula_in_words
from tariff_pub.doctree.blocks import Table
from tariff_pub.doctree.text import plain
from tests.handbook.example import RATE_1, example


def test_a_changed_list_of_riders_or_bill_line_is_given_by_name(tmp_path):
    schedule = RATE_1.replace("riders: [supply]", "riders: []").replace("line: customer", "line: delivery")
    library, templates = example(tmp_path, {"2024-04-01/schedules/rate_1.yaml": schedule})
    old, new = library.editions("gas")
    blocks = change_blocks(old, new, templates)
    (table,) = (block for block in blocks if isinstance(block, Table) and block.series == "Conditions")
    assert [[plain(cell.text) for cell in row.cells] for row in table.rows] == [
        ["Riders", "Rider C", "none"],
        ["Monthly charge: bill line", old.book.lines["customer"].label, "Delivery"],
    ]


def test_a_formula_is_worded_with_labels(tmp_path):
    edition = example(tmp_path)[0].edition("gas", "A-1")
    formula = "max(delivery[1], 0) * 2 - supply.commodity.rate_1.north"
    assert charge_formula_in_words(formula, edition, edition.documents["rate_1"]) == (
        "max(“Delivery charge – block 1”, 0) × 2 − “Gas supply charge – Rate 1 – North” of Rider C"
    )
