"""What a composer or a writer does not know is refused, never dropped or taken for something else."""

from dataclasses import dataclass
from pathlib import Path

import pytest
from markdown_it import MarkdownIt

from tariff_pub.compose import house_style, prose
from tariff_pub.compose.notices.language import Language
from tariff_pub.compose.redline.marking import mark_blocks
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree import blocks as b
from tariff_pub.doctree.text import text
from tariff_pub.errors import TariffError, UsageError
from tariff_pub.publish.notice_run.jobs import LetterJob
from tariff_pub.writers import formats
from tests.writers.specimen import one_part


@dataclass(frozen=True)
class Sidebar(b.Element):
    words: str = "Rates rise in May."


@pytest.mark.parametrize("suffix", formats.SUFFIXES)
def test_no_writer_drops_a_block_that_it_does_not_know(suffix):
    with pytest.raises((TypeError, AssertionError), match="Sidebar"):
        formats.render(one_part(Sidebar()), f"a{suffix}")


def test_a_redline_refuses_a_block_that_it_does_not_know():
    with pytest.raises(TypeError, match="Sidebar"):
        mark_blocks([Sidebar()], [Sidebar("Rates fall in May.")])


def test_a_suffix_with_no_writer_is_not_written_as_a_workbook(monkeypatch):
    monkeypatch.setattr(formats, "suffix_of", lambda file: ".odt")
    with pytest.raises(ValueError, match="odt"):
        formats.render(one_part(), "a.odt")


@pytest.mark.parametrize("suffix", formats.SUFFIXES)
def test_figures_in_an_unknown_language_are_not_read_as_english(suffix):
    table = b.Table(("left", "decimal"), (), (b.row("Preis", "1,234"),))
    with pytest.raises(ValueError, match="de-DE"):
        formats.render(one_part(table, language="de-DE"), f"a{suffix}")


def test_a_notice_has_no_third_language_or_format():
    with pytest.raises(UsageError, match="'de'"):
        Language("de")
    with pytest.raises(ValueError, match="html"):
        LetterJob(1, ".html", False, "en", ())


def test_an_unknown_status_does_not_pass_for_approved(tmp_path):
    templates = Templates(tmp_path / "tariffs")
    assert [templates.watermark(status) for status in ("draft", "proposed", "approved")] == ["DRAFT", "PROPOSED", ""]
    with pytest.raises(ValueError, match="suspended"):
        templates.watermark("suspended")


def test_a_style_key_that_nothing_reads_is_refused():
    with pytest.raises(ValueError, match="gutter"):
        house_style._setting("gutter", "5", Path())


@pytest.mark.parametrize(("markdown", "kind"), [("~~no longer~~ due", "'s'"), ("    indented code", "'code_block'")])
def test_markdown_of_an_unknown_kind_is_refused(monkeypatch, markdown, kind):
    monkeypatch.setattr(prose, "markdown_parser", lambda: MarkdownIt().enable("strikethrough"))
    monkeypatch.setattr(prose, "_parsed", prose._parsed.__wrapped__)  # keeps this parser's trees out of the cache
    with pytest.raises(TariffError, match=kind):
        prose.Prose().blocks(markdown)


def test_a_block_placed_in_a_formula_is_not_dropped():
    filled = prose.Prose(values=[(b.Paragraph(text("A rate")),)])
    with pytest.raises(TariffError, match="only words"):
        filled.blocks(f"```formula\nA = {prose.slot(0)}\n```")
