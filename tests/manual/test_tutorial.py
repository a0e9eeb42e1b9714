"""Follows docs/tutorial.md from top to bottom, as its reader would."""

from pathlib import Path

from tariff_pub.library.library import Library
from tests.manual.console import follow


def test_the_tutorial_runs_from_init_to_approve(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    follow("tutorial.md", monkeypatch)
    edition = Library().edition("valley", "2025-04-01")
    assert (edition.entry.status, edition.book.issuer) == ("approved", "Valley Gas Ltd.")
    assert [each.text for each in edition.documents["rate_7"].sections if "|" in each.text or "2025" in each.text] == []
    assert "still pays the monthly charge of $26.00" in edition.documents["rate_7"].sections[-1].text
    assert {"handbook.docx", "redline.pdf", "changes.xlsx", "notices"} <= {
        path.name for path in Path("build/valley/2025-04-01").iterdir()
    }
    assert Path("build/site/valley/2025-04-01").is_dir()
