"""What a filing's references print, and what `check` says of those that are wrong."""

import pytest

from tariff_pub import Library
from tariff_pub.api.deriving.filing_facts import gather
from tariff_pub.compose.filings.placeholders import in_words, split, worked_out
from tariff_pub.compose.filings.references import FilingReferences
from tariff_pub.doctree.text import plain
from tariff_pub.library.resolve.placeholders import PLACEHOLDER
from tests.filings import small
from tests.filings.small import HEAD, ITEMS, faults, library

MORE = """\
figures:
  yearly: {formula: gas.change.rate_1.gas * gas.sheet.shares.volume.rate_1 / 100, unit: $, places: 0}
  share: {formula: 12.5, unit: '%', places: 1}
layouts:
  bare: {without: [adjustment, rate_1.carbon]}
"""


@pytest.fixture(scope="module")
def known(tmp_path_factory):
    tariffs = library(tmp_path_factory.mktemp("filing"), {"filing.yaml": HEAD + MORE + ITEMS})
    return FilingReferences(gather(Library(tariffs), "a-2"))


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("gas.old.rate_1.gas", "10.0000 ¢/m³"),
        ("gas.new.rate_1.delivery[2] | number", "5.0200"),
        ("gas.percent.rate_1.gas", "27.5%"),
        ("gas.change.rate_1.gas | movement | capital", "An increase of 2.7500 ¢/m³"),
        ("gas.change.rate_1.rider | movement", "a decrease of 0.8000 ¢/m³"),
        ("gas.change.rate_1.carbon | movement", "no change"),
        ("gas.change.rate_1.delivery[1] | places(1) | direction", "no change"),
        ("gas.change.rate_1.rider | words('up, a lot', 'down | a bit', 'level')", "down | a bit"),
        ("gas.new.rate_1.gas - gas.new.rate_1.rider", "12.0500 ¢/m³"),
        ("gas.new.rate_1.gas | in('$/10³m³', 2)", "$127.50 per 10³m³"),
        ("gas.sheet.prices.price[1]", "12.00 ¢/m³"),
        ("gas.sheet.prices.price['2024-06'] - gas.sheet.prices.price.first", "3.00 ¢/m³"),
        ("gas.sheet.prices.volume", "400 m³"),
        ("gas.bill.home.volume", "1,200 m³"),
        ("gas.bill.home.change", "$23.64"),
        ("gas.bill.home.commodity.change", "$23.40"),
        ("gas.bill.home.t_service.new", "$72.36"),
        ("gas.bill.home.bare.old", "$192.00"),
        ("gas.bill.home.total_by_energy.old", "$4.378 per GJ"),
        ("figures.yearly | in('$000', 2)", "$0.83 thousand"),
        ("figures.share", "12.5%"),
        ("gas.new.effective", "April 1, 2024"),
        ("dates.order", "March 22, 2024"),
        ("exhibit.bills", "Exhibit A, Tab 3"),
        ("exhibit.order", "Exhibit B"),
        ("exhibit.letter", "Cover letter"),
        ("'{{'", "{{"),
    ],
)
def test_a_reference_prints_in_words(known, typed, printed):
    found = worked_out(*split(PLACEHOLDER.match(f"{{{{ {typed} }}}}")), known, known.outline.source)
    assert plain(in_words(found)).replace("\xa0", " ") == printed


def test_check_gives_each_broken_reference_with_its_line(tmp_path):
    broken = {
        "{{ gas.new.rate_1.gaz }}": "Did you mean rate_1.gas?",
        "{{ gas.sheet.prices.meen }}": "Did you mean mean?",
        "{{ gas.sheet.prices.price }}": "must go on to name a column",
        "{{ gas.bill.hom.change }}": "Did you mean home?",
        "{{ gas.nwe.rate_1.gas }}": "nwe is not a part of gas",
        "{{ exhibit.tolls }}": "tolls is not the id of an item in the outline",
        "{{ gas.new.rate_1.gas | movment }}": "Did you mean movement?",
        "{{ dates.order | movement }}": "is no number",
        "{{ gas.new.rate_1.gas + gas.bill.home.new }}": "only figures of one unit",
        "{{ gas.new.rate_1.gas | in('$/GJ', 2) }}": "cannot be restated",
        "{{ exhibit.letter | shown }}": "only a chart",
        "word[^lost]": "there is no footnote [^lost]",
        "{{ never closed": "starts no reference",
    }
    tariffs = library(tmp_path, {"letter.md": "<!-- {{ ignored }}\n-->\n" + "\n".join(broken)})
    found = faults(tariffs)
    assert len(found) == len(broken)
    for line, (fault, words) in enumerate(zip(found, broken.values(), strict=True), 3):
        assert fault.startswith(f"A-2/letter.md:{line}: ")
        assert words in fault
    assert small.write(tariffs).status == 1
    assert not (tmp_path / "out").exists()


def test_check_warns_of_what_is_typed_where_a_reference_exists(tmp_path):
    letter = (
        'Gas costs 12.7500 from April 1,\n2024.\n\nA home pays $23.64 more, under section 9.99 and {{ "12.7500" }}.'
    )
    found = faults(library(tmp_path, {"letter.md": letter}))
    assert [each.split("Write ")[1].split(",")[0] for each in found] == [
        "{{ gas.new.effective }}",
        "{{ gas.new.rate_1.gas }}",
        "{{ gas.bill.home.change }}",
    ]
    assert found[2].startswith("A-2/letter.md:4: warning: 23.64 is typed")


@pytest.mark.parametrize(
    ("item", "words"),
    [
        ("{kind: handbok}", "Did you mean handbook?"),
        ("{kind: changes, sheets: prices}", "sheets is not a known key"),
        ("{kind: worksheets, title: T}", "sheets is missing"),
        ("{kind: worksheets, title: T, sheets: price}", "Did you mean prices?"),
        ("{kind: changes, place: Exhibit B}", "Exhibit B is that of the item on line 23 too"),
        ("{kind: changes, id: bills}", "the id bills is that of the item"),
        ("{kind: changes, updated: 2024-01-01}", "before the day of filing"),
        ("{kind: handbook, documents: rate_2}", "rate_2 is not a document"),
        ("{kind: bills, customers: home, without: rider_x}", "rider_x is no bill line"),
        ("{kind: document, title: T, file: lost.md}", "there is no file lost.md"),
        ("{kind: pdf, title: T, file: ../../gas/book.yaml}", "leads outside"),
    ],
)
def test_a_wrong_item_is_a_fault_on_its_line(tmp_path, item, words):
    [fault] = faults(library(tmp_path, {"filing.yaml": f"{HEAD}{ITEMS}  - {item}\n"}))
    assert fault.startswith("A-2/filing.yaml:26: ")
    assert words in fault


def test_rows_that_would_not_add_up_are_refused(tmp_path):
    layout = "layouts:\n  short: {rows: {gas: {label: Gas, lines: gas}}}\n"
    outline = HEAD + layout + ITEMS.replace("customers: home", "customers: home, layout: short")
    [fault] = faults(library(tmp_path, {"filing.yaml": outline}))
    assert "line delivery, which is in no row" in fault


def test_check_sees_an_edit_to_the_inputs_and_waits_for_blanks(tmp_path):
    tariffs = library(tmp_path, {"letter.md": "It costs 13.0000 now."})
    assert faults(tariffs) == []
    prices = tariffs / "gas/adjustments/2024-04-01/prices.csv"
    prices.write_text(prices.read_text().replace("11.00", "12.00"))
    assert "13.0000 is typed" in faults(tariffs)[0]
    prices.write_text(prices.read_text().replace("14.00", ""))
    assert "warning: this filing cannot be checked or built yet" in faults(tariffs)[0]


def test_an_edition_that_is_not_written_yet_is_never_taken_for_the_one_in_force(tmp_path):
    outline = HEAD.replace("adjustment:", "new:") + "items: [{kind: handbook}]"
    result = small.write(library(tmp_path, {"filing.yaml": outline}))
    assert "no edition of gas starts on 2024-04-01" in result.err


@pytest.mark.parametrize(
    ("letter", "words"),
    [
        (b"\r\n", "letter.md:1: this document is empty"),
        (b"Words.\n<!-- a note to self", "letter.md:2: this comment never ends"),
        (b"Words.\n\n[^spare]: More.", "letter.md:3: nothing refers to the footnote"),
    ],
)
def test_a_document_that_would_lose_or_leak_words_is_a_fault(tmp_path, letter, words):
    [fault] = faults(library(tmp_path, {"letter.md": letter}))
    assert words in fault
