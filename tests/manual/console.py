"""Does what a page of the manual tells its reader to do, and compares what is printed."""

import re
import shlex
from pathlib import Path

import docx
import openpyxl

from tests.support import cli

ROOT = Path(__file__).parents[2]
PAGES = {path.name: path for path in sorted([ROOT / "README.md", *ROOT.glob("docs/*.md")])}
STEP = re.compile(
    r'^```(?:(?P<kind>console|python)|(?P<language>\w+) title="(?P<file>[^"]+)")\n(?P<body>.*?)^```'
    r"|^\| id \| value \|\n(?P<rows>.*?)\n\n",
    re.MULTILINE | re.DOTALL,
)


def text_of(page):
    return PAGES[page].read_text(encoding="utf-8")


def steps(page):
    return list(STEP.finditer(text_of(page)))


def follow(page, monkeypatch):
    """A block with a title is added to the end of that file, or if it is a diff, edits it."""
    for step in steps(page):
        if step["rows"]:
            type_into_rate_sheet(dict(re.findall(r"\| `(.+)` \| ([\d.]+) \|", step["rows"])))
        elif step["language"] == "diff":
            edit(Path(step["file"]), step["body"])
        elif step["file"]:
            Path(step["file"]).parent.mkdir(parents=True, exist_ok=True)
            with Path(step["file"]).open("a", encoding="utf-8") as file:
                file.write(step["body"])
        elif step["kind"] == "python":
            exec(step["body"], {})
        else:
            run_commands(step["body"], monkeypatch)


def type_into_rate_sheet(values):
    book = openpyxl.load_workbook("rates.xlsx")
    rows = {row[0].value: row for row in book.active}
    for name, value in values.items():
        rows[name][3].value = float(value)
    book.save("rates.xlsx")


def edit(path, diff):
    old, new = ("".join(line[1:] for line in diff.splitlines(keepends=True) if line[0] != other) for other in "+-")
    if path.suffix == ".docx":
        edit_in_word(path, old.strip(), new.strip())
        return
    text = path.read_text(encoding="utf-8")
    assert text.count(old) == 1, f"{old}\nis not once in\n{text}"
    path.write_text(text.replace(old, new), encoding="utf-8")


def edit_in_word(path, old, new):
    document = docx.Document(path)
    (run,) = (run for paragraph in document.paragraphs for run in paragraph.runs if old in run.text)
    run.text = run.text.replace(old, new)
    document.save(path)


def run_commands(block, monkeypatch):
    """Under each `$` line stands some of its output, where `...` is anything."""
    for line, expected in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.MULTILINE):
        program, *arguments = shlex.split(line)
        if program == "cd":
            monkeypatch.chdir(*arguments)
            continue
        assert program == "tariff-pub", line
        result = cli(*arguments)
        assert result.status == 0 or (result.status == 1 and expected.strip()), f"{line}\n{result.out}{result.err}"
        printed, at = result.out + result.err, 0
        for piece in expected.split("..."):
            at = printed.find(piece.strip(), at)
            assert at >= 0, f"{line}\nlacks {piece.strip()!r} in\n{printed}"
