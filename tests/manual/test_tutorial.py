"""Follows docs/tutorial.md from top to bottom, as its reader would."""

import re
from pathlib import Path

import openpyxl

from tariff_pub.library.library import Library
from tests.manual.console import run_commands

TUTORIAL = Path(__file__).parents[2] / "docs" / "tutorial.md"
STEP = re.compile(
    r'^```(?:console|\w+ title="(?P<file>[^"]+)")\n(?P<body>.*?)^```|^\| `(?P<id>[\w.]+)` \| (?P<value>[\d.]+) \|',
    re.MULTILINE | re.DOTALL,
)


def type_into_sheet(name, value):
    book = openpyxl.load_workbook("rates.xlsx")
    (row,) = (row for row in book.active if row[0].value == name)
    row[3].value = float(value)
    book.save("rates.xlsx")


def delete_lines(path, diff):
    lines = re.sub(r"(?m)^-", "", diff)
    assert lines in path.read_text(encoding="utf-8")
    path.write_text(path.read_text(encoding="utf-8").replace(lines, ""), encoding="utf-8")


def test_the_tutorial_runs_from_init_to_approve(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for step in STEP.finditer(TUTORIAL.read_text(encoding="utf-8")):
        if step[0].startswith("```diff"):
            delete_lines(Path(step["file"]), step["body"])
        elif step["file"]:
            with Path(step["file"]).open("a", encoding="utf-8") as file:
                file.write(step["body"])
        elif step["id"]:
            type_into_sheet(step["id"], step["value"])
        else:
            run_commands(step["body"], monkeypatch)
    edition = Library().edition("valley", "2025-04-01")
    assert (edition.entry.status, edition.book.issuer) == ("approved", "Valley Gas Ltd.")
    assert [each.text for each in edition.documents["rate_7"].sections if "|" in each.text or "2025" in each.text] == []
    assert "still pays the monthly charge of $26.00" in edition.documents["rate_7"].sections[-1].text
    assert {"handbook.docx", "redline.pdf", "changes.xlsx", "notices"} <= {
        path.name for path in Path("build/valley/2025-04-01").iterdir()
    }
    assert Path("build/site/valley/2025-04-01").is_dir()
