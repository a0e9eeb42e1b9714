import shutil
import subprocess
import sys

from lxml import html
from playwright.sync_api import expect

from tests.site.example import AWKWARD


def shown(page):
    (main,) = html.parse(page).xpath("//article")
    return main.text_content().split(), main.xpath(".//div//@id")


def test_zensical_builds_the_same_pages_and_their_tools_work(reading, example, tmp_path):
    project = shutil.copytree(example / "build/site-source", tmp_path / "build")
    subprocess.run([sys.executable, "-m", "zensical", "build", "--strict"], cwd=project, check=True)
    ours = example / "build/site"
    pages = [page.relative_to(ours) for page in ours.rglob("*.html")]
    assert len(pages) > 40
    assert [page for page in pages if shown(ours / page) != shown(project / "site" / page)] == []
    with reading(tmp_path, "http") as reader:
        page = reader.open("gas/2024-04-11/r1.html")
        expect(page).to_have_title(f"Rate R1: {AWKWARD} · {AWKWARD} · A-2")
        expect(page.locator("#edition-standing")).to_contain_text("In force")
        assert reader.search("overun")[0] == "gas/2024-04-11/glossary.html#overrun"
        page = reader.open("gas/calculator.html?on=2024-05-01&schedule=r1&zone=north&service=sales&volume=100")
        expect(page.locator("#bill-result")).to_contain_text("43.35")
