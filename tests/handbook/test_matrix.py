"""A charge by two choices prints as a matrix."""

from tariff_pub.compose.rate_tables.table import RateTables
from tariff_pub.model.document import all_sections
from tests.support import library_of

SCHEDULE = """
title: Transport
inputs:
  receipt: {label: Receipt zone, options: {east: East, west: West}}
  delivery: {label: Delivery zone, options: {OPTIONS}}
charges:
  haul: {label: Haul, unit: $/GJ, by: [receipt, delivery], rate: RATE}
sections:
  rates: {title: Rates, charges: [haul]MORE}
"""


def tables(folder, options="a: Hub, b: Coast", rate="{east: {a: 0.10, b: 0.25}, west: {b: 0.12}}", more=""):
    typed = SCHEDULE.replace("OPTIONS", options).replace("RATE", rate).replace("MORE", more)
    library = library_of(folder, {"2024-01-01/schedules/t.yaml": typed})
    edition = library.edition("gas", library.book("gas").editions[0])
    document = edition.documents["t"]
    return [
        each for section in all_sections(document.sections) for each in RateTables(edition, document).tables(section)
    ]


def words(runs):
    return "".join(run.text for run in runs)


def cells(table):
    return [[words(cell.text) for cell in row.cells] for row in (*table.head, *table.rows)]


def test_both_axes_are_named_and_a_missing_path_is_shown(tmp_path):
    (table,) = tables(tmp_path)
    assert words(table.caption) == "Haul ($/GJ)"
    assert cells(table) == [
        ["", "Delivery zone"],
        ["Receipt zone", "Hub", "Coast"],
        ["East", "0.10", "0.25"],
        ["West", "n/a", "0.12"],
    ]
    assert "no rate" in words(table.notes[0].text)


def test_columns_turns_it_round(tmp_path):
    (table,) = tables(tmp_path, more=", columns: receipt")
    assert cells(table)[1:] == [["Delivery zone", "East", "West"], ["Hub", "0.10", "n/a"], ["Coast", "0.25", "0.12"]]


def test_a_wide_matrix_continues_in_a_second_table(tmp_path):
    options, rates = (", ".join(f"z{n}: {prefix}{n}" for n in range(10)) for prefix in ("Zone ", "1."))
    first, second = tables(tmp_path, options, f"{{east: {{{rates}}}}}")
    assert cells(first)[2] + cells(second)[2][1:] == ["East", *(f"1.{n}" for n in range(10))]
    assert words(second.caption).endswith("continued")
