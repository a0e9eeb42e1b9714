"""The manual holds together, and keeps up with the program."""

import re

import pytest

from tariff_pub.library.schema import book, document, sheets
from tests.manual.console import PAGES, ROOT, steps, text_of


def outside_examples(text):
    return re.sub(r"^```.*?^```", "", text, flags=re.MULTILINE | re.DOTALL)


def anchors(path):
    headings = re.findall(r"^#+ (.*)", outside_examples(path.read_text(encoding="utf-8")), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings]


@pytest.mark.parametrize("page", PAGES)
def test_its_links_and_pictures_lead_somewhere(page):
    prose = re.sub(r"`[^`\n]*`", "", outside_examples(text_of(page)))
    for name, anchor in re.findall(r'(?:\]\(|src=")(?!https?:)([^)#"]*)#?([^)"]*)', prose):
        target = PAGES[page].parent / (name or page)
        assert target.exists(), name
        assert not anchor or anchor in anchors(target), f"{name}#{anchor}"


def test_the_readme_lists_every_page():
    assert [name for name in PAGES if name != "README.md" and f"docs/{name}" not in text_of("README.md")] == []


def test_every_page_of_instructions_has_an_example_that_is_run():
    for_look_up = {"architecture.md", "glossary.md", "limits.md", "performance.md", "sample-egd.md", "sample-union.md"}
    assert [name for name in PAGES if name not in for_look_up and not steps(name)] == []


def test_every_key_of_a_book_is_in_the_format_reference():
    schemas = [each for module in (book, document, sheets) for each in vars(module).values() if isinstance(each, type)]
    keys = {field.alias or key for each in schemas for key, field in getattr(each, "model_fields", {}).items()}
    pages = outside_examples(text_of("format.md") + text_of("sheets.md"))  # the first sends you there for `sheets`
    assert {"synonyms", "gross_up", "next_serial"} <= keys
    assert keys - set(re.findall(r"\w+", " ".join(re.findall(r"`([^`\n]+)`", pages)))) == set()


def test_the_table_of_parts_matches_the_folders():
    rows = re.findall(r"^\| `(\w+)/` \|(.*)", text_of("architecture.md"), re.MULTILINE)
    listed = {part: set(re.findall(r"`(\w+)/`", job)) for part, job in rows}
    assert listed == {
        part.parent.name: {inner.parent.name for inner in part.parent.glob("*/__init__.py")}
        for part in ROOT.glob("tariff_pub/*/__init__.py")
    }
