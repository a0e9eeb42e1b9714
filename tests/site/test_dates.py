import pytest
from playwright.sync_api import expect


def pick(page, day):
    page.fill("#as-of", day)
    page.click("#date-picker button")


def test_the_picker_opens_the_same_page_as_of_a_date(reading, example, way):
    with reading(example, way) as reader:
        page = reader.open("gas/2025-01-01/r1.html#availability")
        for day, edition in (("2024-04-10", "2024-01-01"), ("2024-04-11", "2024-04-11"), ("2024-06-15", "2024-04-11")):
            pick(page, day)
            page.wait_for_url(f"{reader.base}gas/{edition}/r1.html?on={day}#availability")
            expect(page.locator("#as-of")).to_have_value(day)
        for day, answer in (
            ("2024-06-16", "No edition is on record for June 16, 2024. Nearest on record: June 15, 2024 and January 1"),
            ("1999-01-01", "Nearest on record: January 1, 2024."),
            ("2026-02-01", "Rate R1 is not on record in the extract of A-4"),
        ):
            pick(page, day)
            expect(page.locator("#date-answer")).to_contain_text(answer)


def test_the_picker_says_that_a_rider_had_expired(reading, example):
    with reading(example) as reader:
        page = reader.open("gas/2024-01-01/surcharge.html", today="2025-02-01")
        pick(page, "2024-04-21")
        expect(page.locator("#date-answer")).to_have_text(
            "Not in force on April 21, 2024. Rider B expired on April 20, 2024."
        )


def test_of_two_orders_on_one_date_the_picker_opens_the_later(reading, sample):
    with reading(sample) as reader:
        page = reader.open("union/2012-01-01-eb-2011-0025/index.html")
        expect(page.locator("#edition-standing")).to_contain_text("replaced on the day that it took effect")
        pick(page, "2012-01-01")
        page.wait_for_url("**/union/2012-01-01/index.html?on=2012-01-01")


@pytest.mark.parametrize(
    ("path", "today", "standing"),
    [
        ("2024-01-01/r1", "2024-04-10", "In force. This edition holds until April 10, 2024."),
        ("2024-01-01/r1", "2024-04-11", "Superseded. This edition is on record from January 1, 2024 to April 10"),
        ("2024-04-11/r1", "2024-04-10", "Upcoming. This edition takes effect on April 11, 2024."),
        ("2024-04-11/r1", "2024-07-01", "Latest on record. The record ends on June 15, 2024"),
        ("2024-04-11/surcharge", "2024-04-20", "In force."),
        ("2024-04-11/surcharge", "2024-04-21", "Not in force. Rider B expired on April 20, 2024."),
        ("2024-04-11/r10", "2025-01-01", "Rate R10 is not in A-3"),
        ("2025-01-01/r1", "2026-02-01", "Latest on record."),
        ("2027-01-01/r1", "2027-06-01", "Proposed. This edition is not approved"),
    ],
)
def test_a_page_says_where_it_stands_today(reading, example, path, today, standing):
    with reading(example) as reader:
        expect(reader.open(f"gas/{path}.html", today).locator("#edition-standing")).to_contain_text(standing)


def test_a_current_address_follows_the_date_and_never_leads_to_a_proposal(reading, example, way):
    with reading(example, way, timezone_id="America/Vancouver") as reader:
        for path, today, target in (
            ("r1.html#availability", "2024-03-01", "2024-01-01/r1.html#availability"),
            ("r1.html", "2027-06-01", "2025-01-01/r1.html"),
            ("r1.html?on=2024-05-01", "2027-06-01", "2024-04-11/r1.html?on=2024-05-01"),
            ("index.html", "2026-02-01", "2025-01-01/index.html"),
            ("index-document.html", "2024-05-01", "2024-04-11/index-document.html"),
        ):
            reader.page.clock.set_fixed_time(f"{today}T20:00:00Z")
            reader.page.goto(f"{reader.base}gas/current/{path}", wait_until="commit")
            reader.page.wait_for_url(f"{reader.base}gas/{target}")
        expect(reader.open("gas/current/r1.html?on=2024-09-01").locator(".notice")).to_contain_text("No edition")


def test_home_says_what_is_in_force_and_what_is_coming(reading, example):
    with reading(example) as reader:
        answers = reader.open("index.html", "2024-05-01").locator(".in-force dd")
        expect(answers.first).to_have_text("April 11, 2024 (A-2)")
        expect(answers.last).to_contain_text("January 1, 2027 (A-5, proposed)")
        expect(reader.open("index.html", "2024-09-01").locator(".in-force")).to_contain_text("No approved edition")
