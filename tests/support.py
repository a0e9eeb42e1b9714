"""Small libraries typed inline, and the command run in this process."""

import io
import json
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from textwrap import dedent

from tariff_pub.bundled import bundled
from tariff_pub.cli.app import run
from tariff_pub.library.library import Library

SAMPLE = bundled("tariffs")
BOOK = """
format: 1
title: Rate handbook
issuer: Example Gas
currency: CAD
volume_unit: m³
tax: {label: HST, percent: 13}
lines:
  customer: Customer charge
  delivery: Delivery
  gas: {label: Gas supply, role: supply}
  adjustment: {label: Gas cost adjustment, role: supply_adjustment}
  other: Other charges
zones: {north: North, south: South}
services: {sales: Sales, transport: Transportation}
inputs:
  contract_demand: {label: Contract demand, unit: m³/day}
"""
FIRST_EDITION = "format: 1\norder: A-1\nstatus: approved\neffective: 2024-01-01\n"


def write_library(root: Path, files: dict[str, str]) -> Path:
    """Writes the book `gas` with a first edition, 2024-01-01, and `files` (paths from the book's folder) over it."""
    for name, text in {"book.yaml": BOOK, "2024-01-01/edition.yaml": FIRST_EDITION, **files}.items():
        path = root / "tariffs" / "gas" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(dedent(text).lstrip("\n"), encoding="utf-8")
    return root / "tariffs"


def library_of(folder: Path, files: dict[str, str]) -> Library:
    return Library(write_library(folder, files))


def edit(root, name, old, new):
    path = root / "gas" / name
    assert old in path.read_text(encoding="utf-8")
    path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")


@cache
def sample_library() -> Library:
    return Library(SAMPLE)


@dataclass
class Result:
    status: int
    out: str
    err: str

    @property
    def json(self):
        assert self.status == 0, self.err
        return json.loads(self.out)


def cli(*arguments) -> Result:
    out, err = io.StringIO(), io.StringIO()
    with redirect_stdout(out), redirect_stderr(err):
        status = run([str(argument) for argument in arguments])
    return Result(status, out.getvalue(), err.getvalue())
