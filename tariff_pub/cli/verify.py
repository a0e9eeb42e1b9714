"""`tariff-pub verify` checks an issued document's figures."""

from pathlib import Path
from typing import Annotated

import typer

from tariff_pub.cli.options import DEFAULT_TARIFFS, BookName, Format, FormatOption, On, Tariffs
from tariff_pub.cli.output import print_json, tell, warn

_NAMED = 6


def command(
    book: BookName,
    on: On,
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A PDF, DOCX or text file.", show_default=False)],
    schedule: Annotated[
        str | None,
        typer.Option("--schedule", metavar="SCHEDULE", help="The one that it holds. Default: found from it."),
    ] = None,
    output: FormatOption = Format.table,
    tariffs: Tariffs = DEFAULT_TARIFFS,
) -> None:
    """Find unknown, stale, omitted and misplaced figures, and wrong units, in an issued document.

    Example: tariff-pub verify prairie --on 2025-11-01 handbook.pdf
    """
    from tariff_pub.api.verify import verify
    from tariff_pub.library.library import Library

    result = verify(Library(tariffs), book, on, file, schedule=schedule)
    if output is Format.json:
        print_json(result)
    else:
        for each in result.discrepancies:
            print(f"{file}, {each.place}: {each.message}" if each.place else f"{file}: {each.message}")
    warn(result.warnings)
    kinds = [each.kind for each in result.discrepancies]
    found = ", ".join(f"{kinds.count(kind)} {kind}" for kind in ("unknown", "stale", "omitted"))
    for kind, words in (("misplaced", "misplaced"), ("unit", "in a wrong unit")):
        found += f", {kinds.count(kind)} {words}" if kind in kinds else ""
    scope = ", ".join(result.documents) if len(result.documents) <= _NAMED else f"{len(result.documents)} documents"
    tell(f"Checked {result.checked:,} figures against {scope or book}: {found if kinds else 'no discrepancies'}.")
    raise typer.Exit(bool(kinds))
