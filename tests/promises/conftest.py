import shutil
from pathlib import Path

import pytest


@pytest.fixture
def format_1(tmp_path, monkeypatch):
    """Works in a copy of the stored project."""
    monkeypatch.chdir(shutil.copytree(Path(__file__).parent / "format_1", tmp_path / "project"))


@pytest.fixture
def release_2(tmp_path, monkeypatch):
    """Likewise for the project that release 2 stored."""
    monkeypatch.chdir(shutil.copytree(Path(__file__).parent / "release_2", tmp_path / "project"))
