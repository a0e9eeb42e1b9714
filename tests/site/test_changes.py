from itertools import permutations

from playwright.sync_api import expect

from tariff_pub.diff.editions import diff
from tariff_pub.measures.values import printed
from tests.support import sample_library


def compare(reader, old, new):
    reader.page.select_option("#compare-old", old)
    reader.page.select_option("#compare-new", new)
    reader.page.wait_for_selector("#compare-form[aria-busy=false]")
    return reader.rows("#compare-result")


def test_the_reader_compares_any_two_editions(reading, example, way):
    with reading(example, way) as reader:
        page = reader.open("gas/compare.html")
        page.wait_for_selector("#compare-form[aria-busy=false]")
        rows = compare(reader, "2024-01-01", "2025-01-01")
        assert rows[0] == ["Delivery charge – First 100 m³", "¢/m³", "10.5000", "0.2500", "10.7500", "2.4"]
        assert rows[1] == ["Daily charge", "$/day", "1.005", "", "withdrawn", ""]
        assert page.url.endswith("?old=2024-01-01&new=2025-01-01")
        page.reload()
        page.wait_for_selector("#compare-form[aria-busy=false]")
        assert reader.rows("#compare-result") == rows
        assert compare(reader, "2025-01-01", "2026-01-01") == []
        expect(page.locator("#compare-status")).to_contain_text("only one edition has them on record: 4 documents")


def test_an_address_names_editions_by_order_or_date_and_none_is_swapped_in_silence(reading, example):
    with reading(example) as reader:
        page = reader.open("gas/compare.html?old=2024-02-15&new=a-3")
        expect(page).to_have_url(f"{reader.base}gas/compare.html?old=2024-01-01&new=2025-01-01")
        expect(page.locator("#compare-refusal")).to_be_hidden()
        reader.open("gas/compare.html?old=2024-09-01&new=A-3")
        expect(page.locator("#compare-refusal")).to_contain_text("No edition is on record for 2024-09-01.")


def test_the_comparison_agrees_with_diff(reading, sample):
    with reading(sample) as reader:
        for book in sample_library().book_ids():
            reader.open(f"{book}/compare.html").wait_for_selector("#compare-form[aria-busy=false]")
            for old, new in permutations(sample_library().editions(book)[-3:], 2):
                expected = [(each.label, printed(each.change) if each.change else "") for each in diff(old, new).rates]
                shown = [(row[0], row[3].strip("–")) for row in compare(reader, old.entry.name, new.entry.name)]
                assert shown == [(" ".join(label.split()), change) for label, change in expected]


def test_history_leaves_a_gap_as_a_gap(reading, example):
    with reading(example) as reader:
        page = reader.open("gas/history/r1.html")
        assert reader.rows(".page")[1][2:] == ["10.7500", "10.7500", "11.0000", "10.5000"]
        page.select_option("#chart-figure", label="Delivery charge – First 100 m³ (¢/m³)")
        expect(page.locator("#step-chart title")).to_have_text(
            [
                "January 1, 2024 to April 10, 2024: 10.5000 ¢/m³",
                "April 11, 2024 to June 15, 2024: 11.0000 ¢/m³",
                "June 16, 2024 to December 31, 2024: no rate on record",
                "January 1, 2025 to December 31, 2025: 10.7500 ¢/m³",
                "January 1, 2026 to December 31, 2026: no rate on record",
                "January 1, 2027 onward: 10.7500 ¢/m³, not approved",
            ]
        )
        page.select_option("#chart-figure", label="Surcharge (¢/m³)")
        expect(page.locator("#step-chart title")).to_have_text(["January 1, 2024 to April 20, 2024: (1.2345) ¢/m³"])


def test_the_summary_leads_to_a_redline_of_each_changed_document(reading, example):
    with reading(example) as reader:
        page = reader.open("gas/2024-04-11/changes/index.html")
        expect(page.locator("#marked-pages + p a")).to_have_text(["Price index", "Rate R1", "Rate R10"])
        page.click("#marked-pages + p a:text-is('Rate R1')")
        expect(page.locator("#charge-delivery-1 del")).to_have_text("10.5000")
        expect(page.locator("#charge-delivery-1 ins")).to_have_text("11.0000")
