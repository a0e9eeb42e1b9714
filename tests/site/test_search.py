import re

from playwright.sync_api import expect

from tests.site.example import GLOSSARY
from tests.site.questions import HELD_OUT, QUESTIONS, UNANSWERED
from tests.support import cli, edit, write_library

FIRST = {
    "M1": "union/2024-01-01/m1.html",
    "m1": "union/2024-01-01/m1.html",
    "Rate M1": "union/2024-01-01/m1.html",
    "M10": "union/2024-01-01/m10.html",
    "m5": "union/2024-01-01/m5a.html",
    "Rate 01": "union/2024-01-01/rate_01.html",
    "Rate 1": "egd/2024-01-01/rate_1.html",
    "Rider C": "egd/2024-01-01/rider_c.html",
    "T2": "union/2024-01-01/t2.html",
    "M1 overrun": "union/2024-01-01/m1.html#overrun",
    "0330": "egd/2024-01-01/index.html",
    "EB-2016-0300": "egd/2017-10-01/index.html",
    "M1 2023-11-15": "union/2023-10-01/m1.html",
    "Rate 1 on Nov 15, 2017": "egd/2017-10-01/rate_1.html",
    "rate m1 January 2012": "union/2012-01-01/m1.html",
    "Rider C 2023": "egd/2023-10-01/rider_c.html",
    "M1 2019": "union/current/m1.html?on=2019-01-01",
    "2012-02-01": "union/2012-01-01/index.html",
    "6.481": "union/2024-01-01/m1.html?figure=6.4817",
    "6.4817": "union/2024-01-01/m1.html?figure=6.4817",
    "$23.98": "union/2024-01-01/rate_01.html?figure=23.98",
    "6.4875 ¢/m³": "union/2023-10-01/m1.html?figure=6.4875",
}


def test_the_right_page_comes_first(reading, sample, way):
    with reading(sample, way) as reader:
        reader.open("index.html", today="2024-02-01")
        assert {query: reader.search(query)[0] for query in FIRST} == FIRST
        assert reader.search("EB-2023-0330")[:2] == ["egd/2024-01-01/index.html", "union/2024-01-01/index.html"]
        assert not any("rate_01" in address for address in reader.search("Rate 1"))
        for words in ("overrun", "contract demand"):
            assert len(found := reader.search(words)) > 10
            expect(reader.page.locator(".result-title").first).to_contain_text(words, ignore_case=True)
            assert all("/2024-" in each or each.startswith("prairie/2025-01-01/") for each in found)  # its first
        assert len(found := reader.search("12.39")) == len(set(found)) > 1
        assert reader.search("4.7411")
        expect(reader.page.locator(".md-search-result__link").first).to_contain_text("4.7411")
        reader.page.keyboard.press("Enter")
        expect(reader.page.locator(".found").first).to_contain_text("4.7411")


def test_old_figures_are_found_but_old_words_are_not(reading, example, way):
    with reading(example, way) as reader:
        reader.open("index.html", today="2025-02-01")
        assert reader.search("10.5") == ["gas/2024-01-01/r1.html?figure=10.5000"]
        assert reader.search("(1.2345)")[0].endswith("/surcharge.html?figure=1.2345")
        assert reader.search("0.7771") == ["gas/history/r1.html?figure=0.7771"]
        assert reader.search("exchange") == ["gas/2025-01-01/index-document.html"]
        assert reader.search("R10")[0] == "gas/2024-04-11/r10.html"
        for nothing in ("gazette", "22.75", "A-6", "constructor", "(", "[*\\", "½ 日本"):
            assert reader.search(nothing) == []


def test_words_of_an_edition_to_come_do_not_pass_for_todays(reading, example):
    with reading(example) as reader:
        for today, edition, dated in (("2024-05-01", "2024-04-11", True), ("2025-02-01", "2025-01-01", False)):
            result = reader.open("index.html", today).locator(".md-search-result__link").first
            assert reader.search("r1 delivery")[0].startswith(f"gas/{edition}/r1.html")
            expect(result).to_contain_text("10.7500")
            assert ("In the edition of January 1, 2025: " in result.text_content()) == dated


def test_search_by_keyboard_on_a_phone(reading, example):
    with reading(example, viewport={"width": 360, "height": 700}) as reader:
        page = reader.open("gas/2024-01-01/r1.html")
        page.keyboard.press("/")
        page.keyboard.type("rider a")
        expect(page.locator(".result-title").first).to_have_text("Rider A: Gas supply")
        page.keyboard.press("ArrowDown")
        page.keyboard.press("Enter")
        page.wait_for_url("**/gas/2024-04-11/supply.html")


def missed(reader, questions):
    """The questions that have no answer among their first three results."""

    def places(question):
        return [re.sub(r"/[^/]+/(.*)\.html", r"/\1", address) for address in reader.search(question)[:3]]

    return [each for each, answer in questions.items() if not any(re.search(answer, at) for at in places(each))]


def test_a_call_centres_questions_find_their_page(reading, sample):
    with reading(sample) as reader:
        reader.open("index.html", today="2025-12-01")
        assert len(QUESTIONS) >= 40
        assert len(misses := missed(reader, QUESTIONS)) <= len(QUESTIONS) / 10, misses
        assert len(misses := missed(reader, QUESTIONS | HELD_OUT)) <= len(QUESTIONS | HELD_OUT) / 10, misses
        assert {question: reader.search(question) for question in UNANSWERED} == {each: [] for each in UNANSWERED}


def test_a_shared_clause_is_listed_once(reading, sample):
    with reading(sample) as reader:
        page = reader.open("index.html", today="2024-02-01")
        assert sum(each.endswith("#group_meters") for each in reader.search("group meters")) == 1
        expect(page.locator(".md-search-result__link").first).to_contain_text("Also in Rate M2")
        assert reader.search("M2 group meters") == ["union/2024-01-01/m2.html#group_meters"]


def test_it_says_what_it_mended_and_what_the_tariff_lacks(reading, example):
    with reading(example) as reader:
        status = reader.open("index.html").locator(".md-search-result__meta")
        for typed in ("what is an overun", "ovrerun", "overruns", "overr"):
            assert reader.search(typed)[0] == "gas/2024-04-11/glossary.html#overrun"
            expect(reader.page.locator(".result-title mark").first).to_have_text("Overrun")
        reader.search("surchage")
        expect(status).to_contain_text("Read as “surcharge”.")
        assert reader.search("furnace rebate") == []
        expect(status).to_have_text("Nothing matches. The tariff does not mention “furnace”, “rebate”.")
        assert reader.search("R1 total price") == ["gas/2024-04-11/r1.html#in-all"]
        assert reader.search("R11") == []


def test_a_books_own_synonyms(reading, example):
    with reading(example) as reader:
        reader.open("index.html")
        assert reader.search("what is my peak allotment")[0] == "gas/2024-04-11/glossary.html#demand"


def test_synonyms_break_no_seal_and_need_two_to_a_line(tmp_path):
    tariffs = write_library(tmp_path, {"2024-01-01/terms/glossary.yaml": GLOSSARY})
    assert cli("approve", "gas", "A-1", "--tariffs", tariffs).status == 0
    edit(tariffs, "book.yaml", "zones:", "synonyms:\n  - [overrun, extra gas]\nzones:")
    assert cli("check", "--tariffs", tariffs).status == 0
    edit(tariffs, "book.yaml", "overrun, extra", "overrun; extra")
    checked = cli("check", "--tariffs", tariffs)
    assert checked.status == 1
    assert "book.yaml:14" in checked.out + checked.err
    assert "needs two or more" in checked.out + checked.err
