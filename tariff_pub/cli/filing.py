"""`tariff-pub filing` writes a regulatory filing, or starts the next one."""

from pathlib import Path
from typing import Annotated

import typer

from tariff_pub.cli.options import DEFAULT_TARIFFS, Format, FormatOption, Tariffs
from tariff_pub.cli.output import print_json, tell
from tariff_pub.errors import UsageError


def command(
    name: Annotated[str, typer.Argument(metavar="NAME", help="The filing's folder name.", show_default=False)],
    out: Annotated[Path | None, typer.Option(metavar="DIR", help="Gets the PDF, Word files and workbooks.")] = None,
    last: Annotated[
        str | None, typer.Option("--from", metavar="LAST", help="Start NAME from this filing's outline and words.")
    ] = None,
    effective: Annotated[
        str | None, typer.Option(metavar="DATE", help="With --from: when the new rates start.")
    ] = None,
    output: FormatOption = Format.table,
    tariffs: Tariffs = DEFAULT_TARIFFS,
) -> None:
    """Write a whole filing: letter, application, evidence, exhibits and rate order. Or start the next one.

    Example: tariff-pub filing PG-25-062 --out filed
    Example: tariff-pub filing PG-26-003 --from PG-25-062 --effective 2026-02-01
    """
    from tariff_pub.api.filing import start_filing, write_filing
    from tariff_pub.library.library import Library

    if out and not (last or effective):
        result = write_filing(Library(tariffs), name, out)
    elif last and effective and not out:
        result = start_filing(Library(tariffs), name, last, effective)
    else:
        raise UsageError("give --out DIR to write the filing, or --from LAST and --effective DATE to start it.")
    for warning in result.warnings:
        tell(str(warning))
    if output is Format.json:
        print_json({"files": result.files, "warnings": [str(each) for each in result.warnings]})
    for file in result.files:
        tell(f"Wrote {file}")
