"""Reads PDFs back with programs that had no part in writing them."""

import subprocess
import sys
from importlib.util import find_spec

import pypdfium2
import pytest


def page_texts(pdf):
    return [" ".join(page.get_textpage().get_text_range().split()) for page in pypdfium2.PdfDocument(pdf)]


def outside_margins(pdf, style):
    """The pages on which any text lies beyond a margin."""
    strays = []
    for number, page in enumerate(pypdfium2.PdfDocument(pdf), 1):
        (width, height), text = page.get_size(), page.get_textpage()
        side, top = style.side_margin - 1, style.top_margin - 1
        for left, bottom, right, upper in map(text.get_rect, range(text.count_rects())):
            if left < side or right > width - side or bottom < top or upper > height - top:
                strays.append((number, text.get_text_bounded(left, bottom, right, upper)))
    return strays


def accessibility_errors(pdf, folder):
    if not find_spec("outloud"):
        pytest.skip("outloud is not installed: it has no wheels for this platform")
    path = folder / "checked.pdf"
    path.write_bytes(pdf)
    command = [sys.executable, "-c", "from outloud.cli import main; main()", str(path), "--no-info"]
    result = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    assert "error(s)" in result.stdout, result.stderr
    return result.stdout if result.returncode else ""


def convert(soffice, path, kind):
    profile = f"-env:UserInstallation={(path.parent / 'profile').as_uri()}"
    out = path.parent / "converted"
    subprocess.run(
        [soffice, profile, "--headless", "--convert-to", kind, "--outdir", out, path], check=True, capture_output=True
    )
    return out / f"{path.stem}.{kind}"
