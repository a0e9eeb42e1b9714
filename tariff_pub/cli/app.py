"""Assembles the commands, and turns every failure into a message and an exit status."""

import io
import os
import sys
from importlib import import_module

import typer

from tariff_pub.cli.help import CommandWithExample
from tariff_pub.cli.output import showing_warnings, tell
from tariff_pub.errors import TariffError, UsageError

# In the order of a quarter's work. Each is the `command` (or the `group`) of the module with this name in cli/.
COMMANDS = {
    "init": "init",
    "import": "imports",
    "amend": "amend",
    "adjust": "adjust",
    "check": "check",
    "rates": "rates",
    "bill": "bill",
    "diff": "diff",
    "impact": "impact",
    "handbook": "handbook",
    "sheets": "sheets",
    "notice": "notice",
    "filing": "filing",
    "build": "build",
    "serve": "serve",
    "verify": "verify",
    "approve": "approve",
    "audit": "audit",
}


def make_app(only: str | None = None) -> typer.Typer:
    """With `only`, just that command's module is imported."""
    app = typer.Typer(
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,  # its boxes show each flag as <bool>, and break an example across lines
        epilog="For a command's options and an example: tariff-pub bill --help",
    )

    @app.callback()
    def top(
        version: bool = typer.Option(False, "--version", help="Print the version.", callback=_version, is_eager=True),
    ) -> None:
        """Keep a gas utility's tariff in one place, and publish its handbooks, filings, notices and site."""

    for name in [only] if only in COMMANDS else COMMANDS:
        module = import_module(f"tariff_pub.cli.{COMMANDS[name]}")
        if hasattr(module, "group"):
            app.add_typer(module.group, name=name)
        else:
            app.command(name, cls=CommandWithExample)(module.command)
    return app


def _version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"tariff-pub {version('tariff-pub')}")
        raise typer.Exit


def run(arguments: list[str] | None = None) -> int:
    """Runs one command and gives its exit status. Whatever goes wrong ends as a message, not a traceback."""
    if arguments is None:
        arguments = sys.argv[1:]
        _speak_utf8()
    try:
        with showing_warnings():
            make_app(arguments[0] if arguments else None)(arguments, prog_name="tariff-pub")
    except SystemExit as ending:
        return int(ending.code or 0)
    except TariffError as error:
        tell(str(error))
        return 2 if isinstance(error, UsageError) else 1
    except OSError as error:
        tell(f"{error.filename}: {error.strerror}." if error.filename else f"{error}.")
    except Exception as error:
        if os.environ.get("TARIFF_PUB_TRACEBACK"):
            raise
        tell(f"tariff-pub failed unexpectedly: {error!r}. Set TARIFF_PUB_TRACEBACK=1 to see where, and report it.")
    return 1


def _speak_utf8() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")  # a Windows pipe would choke on m³ or →
