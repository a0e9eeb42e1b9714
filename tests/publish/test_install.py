"""Installed outside the checkout, the package has all that it needs to publish the sample."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.conftest import system_program

CHECKOUT = Path(__file__).parents[2]
PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


def from_wheel(tmp_path):
    run(*PIP, "wheel", *OFFLINE, "--wheel-dir", tmp_path / "dist", CHECKOUT)
    return next((tmp_path / "dist").glob("*.whl"))


def from_git_url(tmp_path):
    git, repository = system_program("git", "git"), tmp_path / "repository"
    shutil.copytree(CHECKOUT, repository, ignore=shutil.ignore_patterns(".git", ".venv", ".*_cache", "build"))
    for step in (
        ["init"],
        ["add", "."],
        ["-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", "."],
    ):
        run(git, *step, cwd=repository)
    return f"git+{repository.as_uri()}"


def install(origin, folder):
    run(*PIP, "install", *OFFLINE, "--target", folder / "installed", origin(folder))
    return folder / "installed"


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    return install(from_wheel, tmp_path_factory.mktemp("wheel"))


def test_a_git_address_installs_the_same_files_as_the_wheel(tmp_path, installed):
    def files(folder):
        found = (each for each in folder.glob("tariff_pub/**/*") if each.is_file() and each.suffix != ".pyc")
        return {each.relative_to(folder): each.read_bytes() for each in found}

    assert files(install(from_git_url, tmp_path)) == files(installed) != {}


def test_init_and_build_publish_everything(tmp_path, installed):
    options = {"env": os.environ | {"PYTHONPATH": str(installed)}}
    where = "from tariff_pub.bundled import bundled; print(bundled('site'))"
    assert run(sys.executable, "-c", where, cwd=tmp_path, **options).startswith(str(installed))
    run(sys.executable, "-m", "tariff_pub", "init", "demo", "--sample", cwd=tmp_path, **options)
    run(sys.executable, "-m", "tariff_pub", "build", cwd=tmp_path / "demo", **options)
    built = tmp_path / "demo/build"
    editions = {each.parts[-3:-1] for each in CHECKOUT.glob("tariffs/*/*/edition.yaml")}
    assert {each.parts[-3:-1] for each in built.glob("*/*/handbook.pdf")} == editions
    assert len(list(built.glob("filings/*/filing.pdf"))) == len(list(CHECKOUT.glob("tariffs/filings/*/filing.yaml")))
    assert list(built.glob("egd/2024-01-01/notices/*.docx"))
    assert (built / "union/2024-01-01/changes.pdf").is_file()
    home = (built / "site/index.html").read_text(encoding="utf-8")
    assert "Unofficial sample" in home
    assert "53.50" in home
