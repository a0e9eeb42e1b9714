"""What counts as one change, and which old thing a new one is shown to replace."""

from hypothesis import given
from hypothesis import strategies as st

from tariff_pub.compose.redline.marked_text import mark_fields, mark_text
from tariff_pub.compose.redline.marking import mark_blocks
from tariff_pub.doctree.blocks import Table, row
from tariff_pub.doctree.text import Run, plain, text


def shown(runs):
    return "".join({"deleted": "[{}]", "inserted": "<{}>", None: "{}"}[run.change].format(run.text) for run in runs)


def link(name):
    return Run(name, link=f"doc:{name[:7]}")


def test_a_date_changes_whole():
    marks = mark_text(text("From October 1, 2023 on."), text("From January 1, 2024 on."))
    assert shown(marks) == "From [October 1, 2023]<January 1, 2024> on."


def test_the_name_of_a_document_changes_whole():
    marks = mark_text(text("See ", link("Rider D: Cap and trade")), text("See ", link("Rider J: Heat and light")))
    assert shown(marks) == "See [Rider D: Cap and trade]<Rider J: Heat and light>"


def test_a_name_that_only_becomes_a_link_is_no_change():
    assert shown(mark_text(text("See Rider C."), text("See ", link("Rider C"), "."))) == "See Rider C."


def test_a_foot_strikes_the_old_order_even_where_it_names_it_again():
    marks = mark_fields(text("Order A-1"), text("Order A-2 · Supersedes A-1"))
    assert shown(marks) == "Order [A-1]<A-2 · Supersedes A-1>"


def test_a_row_about_one_document_is_never_shown_as_an_edit_of_anothers():
    def sheet(order, *names):
        return [Table(("left", "left"), (), tuple(row(link(name), f"Order {order} or earlier") for name in names))]

    (table,) = mark_blocks(sheet("A-1", "Rider D", "Rider E"), sheet("A-2", "Rider E", "Rider F"))
    assert [(plain(each.cells[0].text), each.change) for each in table.rows] == [
        ("Rider D", "deleted"),
        ("Rider E", None),
        ("Rider F", "inserted"),
    ]


pieces = st.sampled_from(["May 1, 2024", " · ", " ", "gas", "\U000f0000", link("Rider C"), Run("a", script="sup")])
passages = st.lists(pieces, max_size=8).map(lambda chosen: text(*chosen))


@given(passages, passages)
def test_the_marks_always_give_back_both_texts(old, new):
    marks = mark_fields(old, new)
    for without, side in (("inserted", old), ("deleted", new)):
        assert "".join(run.text for run in marks if run.change != without) == plain(side)
