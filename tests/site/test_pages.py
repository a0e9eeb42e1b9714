import csv
import json
import shutil
import subprocess
import sys
from decimal import Decimal
from urllib.parse import unquote, urljoin, urlsplit

import pytest
from axe_playwright_python.sync_playwright import Axe
from lxml import html
from playwright.sync_api import expect

from tests.site.example import AWKWARD, FILES, write_example
from tests.support import cli, sample_library

PAGES = (
    "index.html",
    "gas/index.html",
    "gas/2024-04-11/index.html",
    "gas/2024-01-01/r1.html",
    "gas/2024-04-11/changes/index.html",
    "gas/2024-04-11/changes/r1.html",
    "gas/history/r1.html",
    "gas/compare.html?all=on",
    "gas/calculator.html?volume=100",
)


def files_of(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def dead_links(site):
    files = files_of(site)
    pages = {name: html.fromstring(content) for name, content in files.items() if name.endswith(".html")}
    anchors = {name: set(page.xpath("//@id")) for name, page in pages.items()}
    for name, page in pages.items():
        assert len(anchors[name]) == len(page.xpath("//@id")), f"{name} has an id twice"
        for address in set(page.xpath("//@href | //@src")):
            target = urlsplit(urljoin(f"/root/{name}", address))
            path = unquote(target.path).removeprefix("/root/")
            if not target.scheme and (path not in files or (target.fragment and target.fragment not in anchors[path])):
                yield name, address


def test_no_link_is_dead(example, sample):
    assert list(dead_links(example / "build/site")) == []
    assert [link for link in dead_links(sample / "build/site") if "files/" not in link[1]] == []


def test_plain_mkdocs_builds_the_same_site_in_strict_mode(example, tmp_path):
    project = example / "build/site-source/mkdocs.yml"
    subprocess.run([sys.executable, "-m", "mkdocs", "build", "--strict", "-f", project, "-d", tmp_path], check=True)
    ours = {name: content for name, content in files_of(example / "build/site").items() if "/files/" not in name}
    theirs = files_of(tmp_path)
    assert len(ours) > 80
    assert [name for name, content in ours.items() if theirs[name] != content] == []


@pytest.mark.parametrize(("scheme", "width"), [("light", 1366), ("dark", 360)])
def test_every_kind_of_page_is_accessible_and_fits_the_screen(reading, example, scheme, width):
    def serious(page):
        found = Axe().run(page).response["violations"]
        return [(each["id"], each["nodes"][0]["html"]) for each in found if each["impact"] in ("serious", "critical")]

    options = {"color_scheme": scheme, "viewport": {"width": width, "height": 800}, "reduced_motion": "reduce"}
    with reading(example, "http", **options) as reader:
        for path in PAGES:
            page = reader.open(path)
            page.wait_for_selector(".in-force, #menu-documents a", state="attached")
            assert serious(page) == [], path
            assert page.evaluate("document.documentElement.scrollWidth") <= width, path
        page.keyboard.press("/")
        reader.search("gas")
        assert serious(page) == []


def test_awkward_words_show_as_typed(reading, example, way):
    with reading(example, way) as reader:
        page = reader.open("gas/2024-01-01/r1.html")
        expect(page).to_have_title(f"Rate R1: {AWKWARD} · {AWKWARD} · A-1")
        for place in (
            "h1",
            "#availability",
            "#charge-monthly th",
            ".menu > .menu-title",
            ".menu-sections li:nth-child(2)",
            ".edition-name a",
            ".menu a[aria-current]",
        ):
            expect(page.locator(place).first).to_contain_text(AWKWARD)
        expect(page.locator(".md-nav--secondary")).to_contain_text(AWKWARD)
        expect(page.locator(".page")).to_contain_text("<b>Typed</b> as is.")
        reader.search("r1")
        expect(page.locator(".result-title").first).to_have_text(f"Rate R1: {AWKWARD}")
        for path in PAGES:
            expect(reader.open(path).locator(".md-content")).to_contain_text(AWKWARD)


def test_every_page_carries_the_disclaimer(example):
    pages = list((example / "build/site").rglob("*.html"))
    assert len(pages) > 40
    assert [page for page in pages if "Not a real tariff." not in page.read_text(encoding="utf-8")] == []


def test_a_page_links_to_its_riders_and_to_glossary_terms(example):
    page = html.parse(example / "build/site/gas/2024-01-01/r1.html")
    links = {link.text_content(): link.get("href") for link in page.xpath("//div[contains(@class, 'page ')]//a")}
    assert links["contract demand"] == "glossary.html#demand"
    assert links["Rider A: Gas supply"] == "supply.html"
    assert "day" not in links


@pytest.mark.parametrize(
    ("book", "customer", "filed"),
    [
        ("egd", ("rate_1", None), "-53.50"),
        ("union", ("m1", "south"), "-69.29"),
        ("union", ("rate_01", "north_west"), "-51.76"),
        ("union", ("rate_01", "north_east"), "-36.78"),
    ],
)
def test_the_filed_changes_to_typical_homes_stand_on_the_site(sample, book, customer, filed):
    label = next(each.label for each in sample_library().book(book).customers if (each.schedule, each.zone) == customer)
    for path in ("index.html", f"{book}/2024-01-01/changes/index.html"):
        page = html.parse(sample / "build/site" / path)
        (change,) = page.xpath("//tr[normalize-space(th) = $label]/td[3]//text()", label=label)
        assert abs(Decimal(change.replace("(", "-").rstrip(")")) - Decimal(filed)) <= Decimal("0.02")


def test_a_phone_has_the_contents_in_its_menu_and_keeps_a_wide_tables_labels_in_view(reading, example):
    with reading(example, viewport={"width": 360, "height": 700}, reduced_motion="reduce") as reader:
        page = reader.open("gas/2024-01-01/r1.html")
        page.click(".menu-button")
        page.locator(".menu-sections a", has_text=AWKWARD).click()
        expect(page).to_have_url(f"{reader.base}gas/2024-01-01/r1.html#availability")
        expect(page.locator(".menu")).to_be_hidden()
        row = reader.open("gas/history/r1.html").locator("tbody tr").nth(1)
        row.locator("td").last.scroll_into_view_if_needed()
        expect(row.locator("th")).to_be_in_viewport(ratio=0.9)


def test_rates_are_published_for_billing_systems(example):
    folder = example / "build/site/gas/2024-04-11"
    listed = cli("rates", "gas", "--on", "A-2", "--format", "json", "--tariffs", example / "tariffs").json
    assert json.loads((folder / "rates.json").read_bytes()) == listed
    rows = csv.DictReader((folder / "rates.csv").read_text(encoding="utf-8-sig").splitlines())
    assert [(row["id"], row["value"]) for row in rows] == [(each["id"], each["value"]) for each in listed]


def test_a_draft_is_nowhere_unless_asked_for_and_a_rebuild_equals_a_cold_build(example, tmp_path):
    published = files_of(example / "build/site")
    assert [name for name, content in published.items() if b"A-6" in content or "2028" in name] == []
    shutil.copytree(example / "build", tmp_path / "out")
    earlier = FILES["2025-01-01/edition.yaml"].replace("10.7500", "10.8125")
    tariffs = write_example(tmp_path, **{"2025-01-01/edition.yaml": earlier})
    assert cli("build", "--drafts", "--tariffs", tariffs, "--out", tmp_path / "out").status == 0
    assert b"Draft. This edition is not approved" in (tmp_path / "out/site/gas/2028-01-01/r1.html").read_bytes()
    assert cli("build", "--tariffs", write_example(tmp_path), "--out", tmp_path / "out").status == 0
    assert files_of(tmp_path / "out/site") == published


def test_print_keeps_the_standing_and_drops_the_tools(reading, example):
    with reading(example, color_scheme="dark") as reader:
        page = reader.open("gas/2024-01-01/r1.html")
        page.emulate_media(media="print")
        for hidden in ("#date-picker", ".actions", ".menu", ".md-header"):
            expect(page.locator(hidden)).to_be_hidden()
        for shown in ("#edition-standing", ".edition-name", ".site-footer"):
            expect(page.locator(shown)).to_be_visible()
        expect(page.locator("h1")).to_have_css("color", "rgb(23, 69, 107)")
