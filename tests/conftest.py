"""Fixtures that every test may use."""

import os
import shutil
import tempfile

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")
os.environ["TARIFF_PUB_TRACEBACK"] = "1"


def pytest_configure(config):
    """The tests share a cache of their own, which lasts for one run. Workers inherit it."""
    if not hasattr(config, "workerinput"):
        folder = os.environ["TARIFF_PUB_CACHE"] = tempfile.mkdtemp(prefix="tariff-pub-cache-")
        config.add_cleanup(lambda: shutil.rmtree(folder, ignore_errors=True))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    """CI installs every system program, so there a skipped test is a failed one."""
    report = yield
    if report.skipped and os.environ.get("TARIFF_PUB_NO_SKIP"):
        report.outcome = "failed"
    return report


def system_program(package, *names):
    for name in names:
        if found := shutil.which(name):
            return found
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
