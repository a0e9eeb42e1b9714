"""`tariff-pub rates` lists an edition's figures."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from tariff_pub.cli.options import DEFAULT_TARIFFS, BookName, On, Tariffs
from tariff_pub.cli.output import print_json, print_table, tell
from tariff_pub.errors import UsageError


class RatesFormat(StrEnum):
    """How `rates` prints its list."""

    table = "table"
    json = "json"
    csv = "csv"
    xlsx = "xlsx"


def command(
    book: BookName,
    on: On,
    schedule: Annotated[str | None, typer.Argument(help="One schedule with its riders. Default: all.")] = None,
    output: Annotated[
        RatesFormat | None,
        typer.Option(
            "--format",
            metavar="table|json|csv|xlsx",
            case_sensitive=False,
            help="Default: what --out ends in, or else a table.",
        ),
    ] = None,
    out: Annotated[
        Path | None, typer.Option("--out", metavar="FILE", help="A .xlsx or .csv sheet to edit and give to amend.")
    ] = None,
    tariffs: Tariffs = DEFAULT_TARIFFS,
) -> None:
    """List the figures in force on a date, or write them as a rate sheet to edit in Excel.

    Example: tariff-pub rates prairie --on 2025-11-01 --out rates.xlsx
    """
    from tariff_pub.api.rates import rate_sheet, rates, write_rates
    from tariff_pub.library.library import Library

    library = Library(tariffs)
    if out:
        if output not in (None, out.suffix.lower().removeprefix(".")):
            raise UsageError("--out must end in .xlsx or .csv, and agree with --format if that is given.")
        tell(f"Wrote {write_rates(library, book, on, out, schedule=schedule)}")
    elif output is RatesFormat.csv:
        print(rate_sheet(library, book, on, schedule, output).decode("utf-8"), end="")
    elif output is RatesFormat.xlsx:
        if sys.stdout.isatty():
            raise UsageError("a workbook cannot be shown here. Add --out rates.xlsx.")
        sys.stdout.buffer.write(rate_sheet(library, book, on, schedule, output))
    else:
        entries = rates(library, book, on, schedule=schedule)
        if output is RatesFormat.json:
            print_json(entries)
        else:
            rows = [(each.id, each.printed, each.unit, each.label) for each in entries]
            print_table([("Id", "Value", "Unit", "Label"), *rows], right={1})
