"""Fixtures that every test may use."""

import os
import shutil

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
os.environ["TARIFF_PUB_TRACEBACK"] = "1"


def system_program(package, *names):
    for name in names:
        if found := shutil.which(name):
            return found
    if os.environ.get("TARIFF_PUB_NO_SKIP"):
        pytest.fail(f"{package} is not installed")
    return pytest.skip(f"{package} is not installed: no {' or '.join(names)} on PATH")


@pytest.fixture(scope="session")
def chromium():
    return system_program("Chromium", "chromium", "chromium-browser", "google-chrome")


@pytest.fixture(scope="session")
def soffice():
    return system_program("LibreOffice", "soffice", "libreoffice")


@pytest.fixture(scope="session")
def poppler():
    return system_program("poppler", "pdftotext")
