"""Follows docs/tutorial.md from top to bottom, as its reader would."""

import re
import shlex
from pathlib import Path

import openpyxl

from tariff_pub.library.library import Library
from tests.support import cli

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


def run_commands(block, monkeypatch):
    for line, expected in re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", block, re.MULTILINE):
        program, *arguments = shlex.split(line)
        if program == "cd":
            monkeypatch.chdir(*arguments)
            continue
        result = cli(*arguments)
        assert result.status == 0, f"{line}\n{result.out}{result.err}"
        pattern = ".*".join(map(re.escape, expected.strip().split("...")))
        assert re.search(pattern, result.out + result.err, re.DOTALL), f"{line}\n{result.out}{result.err}"


def test_the_tutorial_runs_from_init_to_approve(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for step in STEP.finditer(TUTORIAL.read_text(encoding="utf-8")):
        if step["file"]:
            with Path(step["file"]).open("a", encoding="utf-8") as file:
                file.write(step["body"])
        elif step["id"]:
            type_into_sheet(step["id"], step["value"])
        else:
            run_commands(step["body"], monkeypatch)
    edition = Library().edition("valley", "2025-04-01")
    assert (edition.entry.status, edition.book.issuer) == ("approved", "Valley Gas Ltd.")
    assert "still pays $26.00 for the month" in edition.documents["rate_7"].sections[-1].text
    assert {"handbook.docx", "redline.pdf", "changes.xlsx", "notices"} <= {
        path.name for path in Path("build/valley/2025-04-01").iterdir()
    }
    assert Path("build/site/valley/2025-04-01").is_dir()
