import codecs
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from tariff_pub.cli.options import DEFAULT_TARIFFS, BookName, On, Tariffs
from tariff_pub.cli.output import print_json, print_table, tell
from tariff_pub.errors import UsageError


class RatesFormat(StrEnum):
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
        typer.Option("--format", case_sensitive=False, help="Default: what --out ends in, or else a table."),
    ] = None,
    out: Annotated[
        Path | None, typer.Option("--out", metavar="FILE", help="A .xlsx or .csv sheet to edit and give to amend.")
    ] = None,
    tariffs: Tariffs = DEFAULT_TARIFFS,
) -> None:
    """List the figures in force on a date, or write them as a sheet to edit."""
    from tariff_pub.api.rates import rates
    from tariff_pub.library.library import Library

    output = _settled(output, out)
    edition = Library(tariffs).edition(book, on, words=False)
    if output is RatesFormat.json:
        print_json(rates(edition, schedule))
    elif output is RatesFormat.table:
        rows = [(each.id, each.printed, each.unit, each.label) for each in rates(edition, schedule)]
        print_table([("Id", "Value", "Unit", "Label"), *rows], right={1})
    else:
        from tariff_pub.api.amend import rate_sheet

        _deliver(rate_sheet(edition, schedule, kind="csv" if output is RatesFormat.csv else "xlsx"), output, out)


def _settled(output: RatesFormat | None, out: Path | None) -> RatesFormat:
    if out is None:
        if output is RatesFormat.xlsx and sys.stdout.isatty():
            raise UsageError("a workbook cannot be shown here. Add --out rates.xlsx.")
        return output or RatesFormat.table
    ending = out.suffix.lower().removeprefix(".")
    if ending not in ("csv", "xlsx") or output not in (None, ending):
        raise UsageError("--out must end in .xlsx or .csv, and agree with --format if that is given.")
    return RatesFormat(ending)


def _deliver(content: bytes, output: RatesFormat, out: Path | None) -> None:
    from tariff_pub.intake.files import write_file

    if out:
        # Without a byte-order mark, Excel reads a CSV's ¢ and ³ as Windows-1252.
        write_file(out, codecs.BOM_UTF8 + content if output is RatesFormat.csv else content)
        tell(f"Wrote {out}.")
    elif output is RatesFormat.csv:
        print(content.decode("utf-8"), end="")
    else:
        sys.stdout.buffer.write(content)
