from playwright.sync_api import expect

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
            assert all("/2024-" in address for address in found)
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
            assert ("From January 1, 2025: " in result.text_content()) == dated


def test_search_by_keyboard_on_a_phone(reading, example):
    with reading(example, viewport={"width": 360, "height": 700}) as reader:
        page = reader.open("gas/2024-01-01/r1.html")
        page.keyboard.press("/")
        page.keyboard.type("rider a")
        expect(page.locator(".result-title").first).to_have_text("Rider A: Gas supply")
        page.keyboard.press("ArrowDown")
        page.keyboard.press("Enter")
        page.wait_for_url("**/gas/2024-04-11/supply.html")
