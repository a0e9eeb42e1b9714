"""What `--help` tells someone who is no programmer."""

import re
import shlex

import pytest
import typer

from tariff_pub.cli.app import make_app
from tests.support import cli


def commands_under(command, words=()):
    inner = getattr(command, "commands", {})
    if not inner:
        yield " ".join(words), command
    for word, each in inner.items():
        yield from commands_under(each, (*words, word))


COMMANDS = dict(commands_under(typer.main.get_command(make_app())))


@pytest.mark.parametrize("name", COMMANDS)
def test_help_ends_with_examples_that_the_command_accepts(name):
    result = cli(*name.split(), "--help")
    _, examples = re.split(r"\nExamples?:\n", result.out)
    assert (result.status, bool(examples.strip())) == (0, True)
    for example in examples.splitlines():
        assert example.startswith(f"  tariff-pub {name} ")
        COMMANDS[name].make_context(name, shlex.split(example.removeprefix(f"  tariff-pub {name} ")))


@pytest.mark.parametrize("name", ["", "import", *COMMANDS])
def test_help_names_no_python_type_and_cuts_nothing_short(name):
    printed = cli(*name.split(), "--help").out
    assert printed.startswith("Usage: tariff-pub")
    assert re.findall(r"<\w+>|\{\w+\}|\b(?:TEXT|PATH|INTEGER|BOOLEAN)\b|\w\.\.\.$", printed, re.MULTILINE) == []


@pytest.mark.parametrize("name", COMMANDS)
def test_every_argument_and_option_is_explained(name):
    assert [each.name for each in COMMANDS[name].params if not (each.help or each.hidden)] == []


def test_a_wrong_call_shows_the_least_that_must_be_typed():
    result = cli("handbook", "prairie")
    assert result.status == 2
    assert "tariff-pub handbook BOOK [SCHEDULE] --on DATE --out FILE [OPTIONS]" in " ".join(result.err.split())
