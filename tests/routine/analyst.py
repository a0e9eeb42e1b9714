"""What an analyst does in Excel and Word during a quarter. Nothing here touches a YAML file."""

import csv
import shutil
from pathlib import Path

import docx
import openpyxl

from tests.support import SAMPLE, cli


def start(folder, *kept, ignore=()):
    """A library in the current folder with these parts of the sample."""
    for name in kept:
        shutil.copytree(SAMPLE / name, folder / "tariffs" / name, ignore=shutil.ignore_patterns(*ignore))


def run(*arguments):
    result = cli(*arguments)
    assert result.status == 0, result.err
    return result


def fill_in(path, *, order=(), reasons=(), figure=None):
    """Types items of the Order sheet, reasons by bill line, and `figure(id, last)` in each yellow cell."""
    workbook = openpyxl.load_workbook(path)
    for item, entry, *_ in workbook["Order"].iter_rows():
        if item.value in order:
            entry.value = order[item.value]
    for line, english, french, *_ in workbook["Reasons"].iter_rows():
        if line.value in reasons:
            english.value, french.value = reasons[line.value]
    for sheet in workbook if figure else ():
        for *_, last, this, _, to_do, _, name in sheet.iter_rows(max_col=9):
            if to_do.value == "Fill in":
                this.value = figure(name.value, last.value)
    workbook.save(path)


def carried(path):
    """The figures that the workbook came with, by id."""
    rows = (row for sheet in openpyxl.load_workbook(path) for row in sheet.iter_rows(max_col=9, values_only=True))
    return {row[8]: row[4] for row in rows if row[6] == "Carried"}


def reword(path, old, new):
    document = docx.Document(path)
    (found,) = [run for paragraph in document.paragraphs for run in paragraph.runs if old in run.text]
    found.text = found.text.replace(old, new)
    document.save(path)


def rows_of(path):
    with Path(path).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))
