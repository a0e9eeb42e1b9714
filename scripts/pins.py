"""Writes constraints.txt, proves that it installs from wheels everywhere, and tests the lower bounds.

Run through `make constraints`, `make check-pins` and `make test-lowest`.
"""

import argparse
import ast
import os
import re
import subprocess
import sys
import tempfile
import tomllib
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from itertools import product
from pathlib import Path

CHECKOUT = Path(__file__).parents[1]
PYTHONS = ["3.11.2", "3.11.9", "3.12", "3.13", "3.14", "3.15"]  # 3.11.2 is Debian 12's, and too old for some pins
PLATFORMS = [
    "x86_64-pc-windows-msvc",
    "aarch64-apple-darwin",
    "x86_64-apple-darwin",
    "x86_64-manylinux_2_28",
    "aarch64-manylinux_2_28",
]
OLDEST_MACOS = "14.0"
WHEELS_ONLY = ["--only-binary", ":all:"]
# Naming this Python spares uv a slow search of PATH for the one that it is resolving for.
COMPILE = ["pip", "compile", "pyproject.toml", "-", "--python", sys.executable, *WHEELS_ONLY]
COMPILE += ["--no-header", "--no-annotate"]


@cache
def uv_environment() -> dict[str, str]:
    """Gives uv the index and certificates that pip is set to, since uv does not read pip's settings."""
    listing = subprocess.check_output([sys.executable, "-m", "pip", "config", "list"], text=True)
    settings = dict(line.split("=", 1) for line in listing.splitlines())
    from_pip = {}
    for section in ("global", "install", ":env:"):  # as in pip, a later one wins
        for key, variable in (("index-url", "UV_INDEX_URL"), ("cert", "SSL_CERT_FILE")):
            if value := settings.get(f"{section}.{key}"):
                from_pip[variable] = ast.literal_eval(value)
    return from_pip | dict(os.environ) | {"MACOSX_DEPLOYMENT_TARGET": OLDEST_MACOS}


def uv(*arguments: str | Path) -> str:
    """Runs uv and returns its output. The argument `-` stands for what pip needs to build this package."""
    project = tomllib.loads((CHECKOUT / "pyproject.toml").read_text(encoding="utf-8"))
    build_requirements = [*project["build-system"]["requires"], "editables~=0.3"]  # hatchling adds it for --editable
    return subprocess.run(
        [sys.executable, "-m", "uv", "--quiet", *arguments],
        input="\n".join(build_requirements),
        cwd=CHECKOUT,
        env=uv_environment(),
        capture_output=True,
        encoding="utf-8",
        check=True,
    ).stdout


def write_pins(*options: str) -> int:
    """One set of pins for every platform and Python. A pin that still fits is kept, unless `--upgrade` is given."""
    everywhere = ["--universal", "--python-version", PYTHONS[0], "--constraint", "scripts/wheel-limits.txt"]
    uv(*COMPILE, "--all-extras", *everywhere, "--output-file", "constraints.txt", *options)
    return 0


def check_pins() -> int:
    """Resolves what `make test` installs, which includes all that a user does, for each platform and Python."""
    targets = list(product(PLATFORMS, PYTHONS))
    with ThreadPoolExecutor(len(PYTHONS)) as pool:  # most of the time is spent waiting for the index
        faults = list(pool.map(lambda target: install_fault(*target), targets))
    for (platform, python), fault in zip(targets, faults, strict=True):
        print(f"{platform}, Python {python}: {fault or 'installs from wheels'}")
    return int(any(faults))


def install_fault(platform: str, python: str) -> str | None:
    """Why the pins do not serve this platform and Python, if they do not."""
    target = ["--python-platform", platform, "--python-version", python]
    try:
        resolved = uv(*COMPILE, "--extra", "test", *target, "--constraint", "constraints.txt")
    except subprocess.CalledProcessError as error:
        return f"{error.stderr}Run `make constraints`. If a wheel is lacking, first add to scripts/wheel-limits.txt."
    pinned = (CHECKOUT / "constraints.txt").read_text(encoding="utf-8").split()
    unpinned = [pin for pin in resolved.split() if pin not in pinned]
    return f"{', '.join(unpinned)} is not pinned. Run `make constraints`." if unpinned else None


def run_lowest_tests() -> int:
    """Builds the package and runs scripts/lowest-tests.txt with each direct dependency at its lower bound."""
    listing = (CHECKOUT / "scripts/lowest-tests.txt").read_text(encoding="utf-8")
    tests = re.sub("#.*", "", listing).split()
    with tempfile.TemporaryDirectory() as folder:
        python = Path(folder, "Scripts/python.exe" if os.name == "nt" else "bin/python")
        install = ["pip", "install", "--python", python]
        uv("venv", "--python", sys.executable, folder)
        uv(*install, *WHEELS_ONLY, "--constraint", "constraints.txt", "pytest", "hypothesis", "jsonschema")
        wanted = ["-r", "pyproject.toml", "--extra", "cluster", "--extra", "pandas", "-r", "-"]
        uv(*install, *WHEELS_ONLY, "--resolution", "lowest-direct", *wanted)
        uv(*install, "--no-deps", "--no-build-isolation", ".")
        return subprocess.run([python, "-m", "pytest", "--quiet", *tests], cwd=CHECKOUT, check=False).returncode


JOBS = {
    "write": write_pins,
    "upgrade": lambda: write_pins("--upgrade"),
    "check": check_pins,
    "lowest": run_lowest_tests,
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("job", choices=JOBS)
    try:
        sys.exit(JOBS[parser.parse_args().job]())
    except subprocess.CalledProcessError as error:
        sys.exit(error.stderr or str(error))
