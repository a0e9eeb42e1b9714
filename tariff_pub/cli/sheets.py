"""`tariff-pub sheets` lists a book's numbered sheets."""

from typing import Annotated

import typer

from tariff_pub.cli.options import DEFAULT_TARIFFS, BookName, Format, FormatOption, On, Tariffs
from tariff_pub.cli.output import print_json, print_table, tell


def command(
    book: BookName,
    on: On,
    withdraw: Annotated[
        str | None, typer.Option("--withdraw", metavar="REASON", help="Record that this filing was withdrawn.")
    ] = None,
    output: FormatOption = Format.table,
    tariffs: Tariffs = DEFAULT_TARIFFS,
) -> None:
    """List the numbered sheets in force on a date, with their revisions.

    Example: tariff-pub sheets prairie --on 2025-11-01
    """
    from tariff_pub.api.sheets import sheets, withdraw_filing
    from tariff_pub.library.library import Library

    library = Library(tariffs)
    if withdraw is not None:
        folder = withdraw_filing(library, book, on, withdraw)
        if output is Format.json:
            print_json({"folder": folder})
        tell(f"Withdrawn. The edition and the record of its sheets are now in {folder}")
    elif output is Format.json:
        print_json(sheets(library, book, on))
    else:
        rows = [
            (each.label, str(each.effective), each.order, each.document or "(reserved)")
            for each in sheets(library, book, on)
        ]
        print_table([("Sheet", "Effective", "Order", "Document"), *rows])
