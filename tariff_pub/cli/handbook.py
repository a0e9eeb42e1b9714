"""`tariff-pub handbook` writes a handbook."""

from pathlib import Path
from typing import Annotated

import typer

from tariff_pub.cli.options import DEFAULT_TARIFFS, BookName, Format, FormatOption, On, Tariffs
from tariff_pub.cli.output import print_json, tell


def command(
    book: BookName,
    on: On,
    out: Annotated[Path, typer.Option("--out", metavar="FILE", help="A .pdf, .docx or .html file.")],
    schedule: Annotated[str | None, typer.Argument(help="One schedule, rider or other document. Default: all.")] = None,
    since: Annotated[
        str | None,
        typer.Option("--since", metavar="OLD", help="Mark the changes from this edition: a date or an order."),
    ] = None,
    changed_only: Annotated[
        bool, typer.Option("--changed-only", help="With --since: skip unchanged documents or sheets.")
    ] = False,
    clean: Annotated[bool, typer.Option("--clean", help="With --changed-only: leave the marks off.")] = False,
    no_sheets: Annotated[
        bool, typer.Option("--no-sheets", help="For a book kept in sheets: a working copy that runs on.")
    ] = False,
    output: FormatOption = Format.table,
    tariffs: Tariffs = DEFAULT_TARIFFS,
) -> None:
    """Write the handbook in force on a date, or a redline that marks its changes.

    Example: tariff-pub handbook prairie --on 2025-11-01 --out handbook.pdf
    Example: tariff-pub handbook prairie --on 2025-11-01 --since 2025-04-01 --out redline.docx
    """
    from tariff_pub.api.handbook import write_handbook
    from tariff_pub.library.library import Library

    library = Library(tariffs)
    write_handbook(
        library,
        book,
        on,
        out,
        schedule=schedule,
        since=since,
        changed_only=changed_only,
        clean=clean,
        no_sheets=no_sheets,
    )
    if output is Format.json:
        print_json({"file": out})
    tell(f"Wrote {out}")
