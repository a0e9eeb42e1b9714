"""Each page's examples run, in order, in a copy of the sample. The tutorial has a test of its own."""

import re
from pathlib import Path

import pytest

from tariff_pub import init
from tests.manual.console import ROOT, run_commands

PAGES = {path.name: path for path in sorted([ROOT / "README.md", *ROOT.glob("docs/*.md")])}
STEP = re.compile(r'^```(?:(?P<kind>console|python)|\w+ title="(?P<file>[^"]+)")\n(?P<body>.*?)^```', re.M | re.S)


def steps(page):
    return list(STEP.finditer(PAGES[page].read_text(encoding="utf-8")))


@pytest.mark.parametrize("page", [name for name in PAGES if steps(name) and name != "tutorial.md"])
def test_its_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(init(tmp_path, sample=True).parent)
    for step in steps(page):
        if step["file"]:
            Path(step["file"]).parent.mkdir(parents=True, exist_ok=True)
            Path(step["file"]).write_text(step["body"], encoding="utf-8")
        elif step["kind"] == "python":
            exec(step["body"], {})
        else:
            run_commands(step["body"], monkeypatch)


@pytest.mark.parametrize("page", PAGES)
def test_its_links_lead_somewhere(page):
    prose = re.sub(r"^```.*?^```|`[^`\n]*`", "", PAGES[page].read_text(encoding="utf-8"), flags=re.M | re.S)
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        target = PAGES[page].parent / (name or page)
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings]


def test_the_readme_lists_every_page():
    readme = PAGES["README.md"].read_text(encoding="utf-8")
    assert [name for name in PAGES if name != "README.md" and f"docs/{name}" not in readme] == []
