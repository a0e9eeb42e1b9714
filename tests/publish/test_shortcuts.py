"""What a build spares itself changes nothing that it writes or reports."""

import shutil
from dataclasses import replace

import pytest
from markdown import markdown as plain_markdown

from tariff_pub.api.build import build
from tariff_pub.api.check import check
from tariff_pub.api.handbook import write_handbook
from tariff_pub.doctree.blocks import Heading, Listing, ListItem, Paragraph, Table, row
from tariff_pub.doctree.text import Run, text
from tariff_pub.errors import Source, TariffError
from tariff_pub.library.library import Library
from tariff_pub.publish.fingerprints import tree_digest
from tariff_pub.publish.manifest import read_manifest
from tariff_pub.publish.site.render import render_page
from tariff_pub.writers.web.markdown import markdown
from tests.publish.small import small_library, snapshot
from tests.support import edit

LATER = "format: 1\norder: A-3\nstatus: approved\neffective: 2024-07-01\n"


def test_a_hidden_drafts_edit_leaves_its_books_pages_alone_and_equals_a_cold_build(tmp_path):
    root, out = small_library(tmp_path), tmp_path / "out"
    edit(root, "2024-04-01/edition.yaml", "approved", "draft")
    shutil.copytree(root / "gas/2024-01-01", root / "gas/2024-07-01")
    (root / "gas/2024-07-01/edition.yaml").write_text(LATER, encoding="utf-8")
    build(Library(root), out)
    before = read_manifest(out).jobs
    edit(root, "2024-04-01/edition.yaml", "7.1234", "7.4321")
    build(Library(root), out)
    after = read_manifest(out).jobs
    assert after["site/gas/"] == before["site/gas/"]
    assert after["gas/2024-04-01/handbook"] != before["gas/2024-04-01/handbook"]
    build(Library(root), tmp_path / "cold")
    assert snapshot(out) == snapshot(tmp_path / "cold")
    edit(root, "2024-07-01/schedules/m1.yaml", "1.0000", "1.6789")
    build(Library(root), out)
    assert b"1.6789" in (out / "site/gas/history/m1.html").read_bytes()


def test_books_that_are_checked_side_by_side_report_what_check_does(tmp_path):
    root = small_library(tmp_path)
    edit(root, "2024-04-01/edition.yaml", "m1.delivery", "m1.delivry")
    shutil.copytree(root / "gas", root / "other")
    with pytest.raises(TariffError) as raised:
        build(Library(root), tmp_path / "out")
    assert len(raised.value.faults) == 2
    assert list(raised.value.faults) == check(Library(root))
    assert [path.name for path in (tmp_path / "out").iterdir()] == [".tariff-pub"]


@pytest.mark.parametrize(
    "words", ["6.4817", '<div data-block="0"></div>', "a\tb", "a\r\nb", "a\n\n<div>", "*a* `b` &#38; \\1 </div>"]
)
def test_tables_and_lists_come_out_as_markdown_would_pass_them(words):
    table = Table(("left", "decimal"), (row("Charge", "Rate"),), (row(words, "1.00"), row("Other", words)))
    source = markdown([Paragraph(text("First")), table, Paragraph(text(words)), Listing((ListItem(text(words)),))])
    assert plain_markdown(source) in render_page("gas/page.md", source.encode()).decode()


def test_a_trees_digest_follows_all_that_prints_and_nothing_else():
    words = Paragraph(text("6.4817"))
    trees = [
        words,
        (words,),
        Heading(words.text),
        Paragraph(text("6.4818")),
        Paragraph(text(Run("6.4817", bold=True))),
        Paragraph(text(Run("6.4817", change="deleted"))),
        Paragraph((Run("6.48"), Run("17"))),
        replace(words, style="note"),
        replace(words, symbol="I"),
    ]
    assert len(set(map(tree_digest, trees))) == len(trees)
    assert tree_digest(replace(words, source=Source("m1.yaml", 3))) == tree_digest(words)


def test_a_handbook_from_the_cache_is_the_same_and_follows_an_edit(tmp_path, monkeypatch):
    def written(cache):
        monkeypatch.setenv("TARIFF_PUB_CACHE", str(cache))
        return write_handbook(Library(root), "gas", "2024-04-01", tmp_path / "handbook.docx").read_bytes()

    root, cache = small_library(tmp_path), tmp_path / "cache"
    first = written("off")
    assert written(cache) == written(cache) == first
    edit(root, "2024-01-01/schedules/m1.yaml", "Overrun gas", "Excess gas")
    assert written(cache) == written("off") != first
