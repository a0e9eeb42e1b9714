"""Runs the commands that a page of the manual shows, and compares what they print."""

import re
import shlex
from pathlib import Path

from tests.support import cli

ROOT = Path(__file__).parents[2]


def run_commands(block, monkeypatch):
    """Under each `$` line stands some of its output, where `...` is anything."""
    for line, expected in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.MULTILINE):
        program, *arguments = shlex.split(line)
        if program == "cd":
            monkeypatch.chdir(*arguments)
            continue
        assert program == "tariff-pub", line
        result = cli(*arguments)
        assert result.status == 0 or (result.status == 1 and expected.strip()), f"{line}\n{result.out}{result.err}"
        printed, at = result.out + result.err, 0
        for piece in expected.split("..."):
            at = printed.find(piece.strip(), at)
            assert at >= 0, f"{line}\nlacks {piece.strip()!r} in\n{printed}"
