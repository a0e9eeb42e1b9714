"""Holds each kind of file in tests/writers/kinds.py to validators that had no part in writing it."""

import json
import re
import subprocess

import docx
import pytest
from docx.oxml import OxmlElement

from tariff_pub.writers.pdf.writer import write_pdf
from tests.writers.kinds import KINDS, write_kind
from tests.writers.pages import accessibility_errors
from tests.writers.specimen import specimen


def run(*command):
    return subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace", check=False)


def is_font_order(error):
    """openpyxl orders a font's properties as the standard allows and Excel reads, but not as the SDK expects."""
    return (
        error["id"] == "Sch_UnexpectedElementContentExpectingComplex"
        and error["path"] == "/xl/styles.xml"
        and re.search(r"/x:font\[\d+\]$", error["xPath"])
    )


def findings(path):
    if path.suffix == ".pdf":
        checked = run("qpdf", "--check", path)  # a warning fails too
        return [checked.stdout + checked.stderr] if checked.returncode else []
    checked = run("ooxml-validator", path)
    assert checked.returncode in (0, 1), checked.stderr
    errors = json.loads(checked.stdout)["errors"]
    return [f"{each['path']} {each['xPath']}: {each['description']}" for each in errors if not is_font_order(each)]


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_of_file_is_valid(kind, tmp_path):
    found = []
    for path in write_kind(kind, tmp_path):
        found += [f"{path.name}: {each}" for each in findings(path)]
        # A batch is for the printer, and has no tags.
        if path.suffix == ".pdf" and "batch" not in kind:
            found += filter(None, [accessibility_errors(path.read_bytes(), tmp_path)])
    assert not found, "\n".join(found)


def test_the_validators_do_find_faults(tmp_path):
    (tmp_path / "cut.pdf").write_bytes(write_pdf(specimen())[:-40])
    document = docx.Document()
    document.add_paragraph()._p.append(OxmlElement("w:tbl"))
    document.save(tmp_path / "wrong.docx")
    assert findings(tmp_path / "cut.pdf")
    assert any("tbl" in each for each in findings(tmp_path / "wrong.docx"))
