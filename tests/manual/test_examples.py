"""Each page's examples run, in order, in a copy of the sample. The tutorial has a test of its own."""

import re
import shutil

import pytest

from tariff_pub import init
from tests.manual.console import PAGES, follow, steps


@pytest.mark.parametrize("page", [name for name in PAGES if steps(name) and name != "tutorial.md"])
def test_its_examples_run(page, tmp_path, monkeypatch):
    library = init(tmp_path, sample=True)
    if not any(re.search(r"\b(egd|union|EB-)", step[0]) for step in steps(page)):
        # `check` and `build` take in the whole library, and these books are nearly all of its work.
        for folder in [library / "egd", library / "union", *library.glob("filings/EB-*")]:
            shutil.rmtree(folder)
    monkeypatch.chdir(tmp_path)
    follow(page, monkeypatch)
