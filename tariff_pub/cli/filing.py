"""`tariff-pub filing` writes a regulatory filing, or starts the next one."""

from pathlib import Path
from typing import Annotated

import typer

from tariff_pub.cli.options import DEFAULT_TARIFFS, Format, FormatOption, Tariffs, named_values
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
    title: Annotated[str | None, typer.Option(metavar="WORDS", help="Set the filing's title.")] = None,
    dates: Annotated[
        list[str] | None,
        typer.Option(
            "--date", metavar="NAME=DATE", help="Set the date `filed`, or one of the timetable. May be repeated."
        ),
    ] = None,
    status: Annotated[
        str | None, typer.Option(metavar="draft|filed", help="Set the status. Only a draft has the watermark.")
    ] = None,
    output: FormatOption = Format.table,
    tariffs: Tariffs = DEFAULT_TARIFFS,
) -> None:
    """Write a whole filing: letter, application, evidence, exhibits and rate order. Or start the next one.

    Example: tariff-pub filing PG-25-062 --out filed
    Example: tariff-pub filing PG-26-003 --from PG-25-062 --effective 2026-02-01
    Example: tariff-pub filing PG-26-003 --title "Cost of gas" --date filed=2025-12-31 --status filed
    """
    from tariff_pub.api.filing import settle_filing, start_filing, write_filing
    from tariff_pub.library.library import Library

    settles = title is not None or dates or status is not None
    if out and not (last or effective or settles):
        result = write_filing(Library(tariffs), name, out)
    elif last and effective and not (out or settles):
        result = start_filing(Library(tariffs), name, last, effective)
    elif settles and not (out or last or effective):
        days = named_values("--date", dates, "filed=2024-03-08")
        result = settle_filing(Library(tariffs), name, title=title, dates=days, status=status)
    else:
        raise UsageError(
            "give --out DIR to write the filing, or --from LAST and --effective DATE to start it,"
            " or any of --title, --date and --status to set those."
        )
    for warning in result.warnings:
        tell(str(warning))
    if output is Format.json:
        print_json({"files": result.files, "warnings": [str(each) for each in result.warnings]})
    for file in result.files:
        tell(f"Wrote {file}")
