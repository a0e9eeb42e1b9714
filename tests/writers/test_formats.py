"""HTML, Markdown and XLSX, and what all formats share."""

import os
import subprocess
import sys
from decimal import Decimal
from hashlib import sha256
from io import BytesIO
from pathlib import Path

import lxml.html
import markdown as python_markdown
import openpyxl
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from tariff_pub.doctree import blocks as b
from tariff_pub.doctree.text import Run, text
from tariff_pub.errors import UsageError
from tariff_pub.writers.figures import number
from tariff_pub.writers.formats import SUFFIXES, render
from tariff_pub.writers.web.markdown import markdown
from tests.writers.specimen import TYPED, one_part, specimen

DIGESTS = """
from hashlib import sha256
from tariff_pub.writers.formats import SUFFIXES, render
from tests.writers.specimen import specimen
print(*(sha256(render(specimen(), "a" + suffix)).hexdigest() for suffix in SUFFIXES))
"""


def built(source):
    return lxml.html.fromstring(f"<div>{python_markdown.markdown(source, extensions=['extra', 'admonition'])}</div>")


def test_another_process_writes_the_same_bytes():
    settings = os.environ | {"PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo"}
    other = subprocess.check_output(
        [sys.executable, "-c", DIGESTS], env=settings, cwd=Path(__file__).parents[2], text=True
    )
    assert other.split() == [sha256(render(specimen(), "a" + suffix)).hexdigest() for suffix in SUFFIXES]


def test_an_unknown_suffix_is_a_wrong_call():
    with pytest.raises(UsageError, match=r"\.md or \.xlsx"):
        render(specimen(), "a.doc")


def test_html_stands_alone_with_text_as_typed_and_no_dead_link():
    page = lxml.html.fromstring(render(specimen(), "A.HTML"))
    assert TYPED in page.text_content()
    assert not page.xpath("//script")
    assert all(source.startswith("data:") for source in page.xpath("//@src"))
    assert {link[1:] for link in page.xpath("//a/@href") if link[0] == "#"} <= set(page.xpath("//@id"))
    assert page.xpath("//ol/li/ul/li//text()") == ["Inner point"]
    assert (page.xpath("//del/text()"), page.xpath("//td/span/ins/text()")) == (["12.12"] * 2, ["13.1232"] * 2)


@given(st.text("ab1 .-+#>*_`[]()<>{}|\\&;:=!~", min_size=1, max_size=20).filter(str.strip))
@example(TYPED)
@example("1. first")
def test_markdown_shows_any_text_as_typed(words):
    runs = text(words)
    blocks = [
        b.Heading(runs, anchor="a"),
        b.Paragraph(runs),
        b.Listing((b.ListItem(runs),)),
        b.Table(("left",), (), (b.row(words),)),
    ]
    assert [each.text_content().strip() for each in built(markdown(blocks))] == [words.strip()] * 4


def test_markdown_links_go_through_the_resolver():
    runs = text(Run("Rider C", link="doc:c#x"), Run(" gone", link="doc:gone"))
    source = markdown([b.Paragraph(runs), b.Listing((b.ListItem(runs),))], {"doc:c#x": "../c.md#x"}.get)
    assert built(source).xpath("//a/@href") == ["../c.md#x", "../c.html#x"]


def test_a_sheet_holds_numbers_with_their_precision_and_never_a_formula():
    rows = (b.row("=1+1", "(0.5600)"), b.row("01", text("1,234.50", Run("a", script="sup"))), b.row("@x", "=A1"))
    table = b.Table(("left", "decimal"), (b.row("Charge", "2024"),), rows, text("Rates: a/b"))
    book = openpyxl.load_workbook(BytesIO(render(one_part(table, table), "a.xlsx")))
    assert book.sheetnames == ["Rates a b", "Rates a b (2)", "Notes"]
    sheet = book.worksheets[0]
    assert list(sheet.values)[1:] == [("Charge", "2024"), ("=1+1", -0.56), ("01", 1234.5), ("@x", "=A1")]
    assert sheet["B3"].number_format == "0.0000_);(0.0000)"
    assert not [cell for row in sheet for cell in row if cell.data_type == "f"]


@pytest.mark.parametrize(
    ("printed", "language", "value"),
    [
        ("($1,234.50)", "en", "-1234.50"),
        ("−5.2%", "en", "-0.052"),
        ("+3", "en", "3"),
        ("1\u202f234,50\u00a0$", "fr-CA", "1234.50"),
        ("007", "en", None),
        ("(1", "en", None),
        ("1,2", "en", None),
        ("1234567890123456789", "en", None),
    ],
)
def test_printed_figures_are_read_back(printed, language, value):
    found = number(printed, language)
    assert (found and found[0]) == (value and Decimal(value))
