"""`tariff-pub amend` starts a draft edition."""

from pathlib import Path
from typing import Annotated

import typer

from tariff_pub.cli.options import DEFAULT_TARIFFS, BookName, Format, FormatOption, Tariffs, parsed
from tariff_pub.cli.output import print_json, tell, warn


def command(
    book: BookName,
    effective: Annotated[str, typer.Option("--effective", metavar="DATE", help="The new edition's first day.")],
    order: Annotated[str, typer.Option("--order", metavar="ID", help="The order that will approve it.")],
    rates: Annotated[
        Path | None, typer.Option("--rates", metavar="FILE", help="An edited rate sheet, or a CSV of id and rate.")
    ] = None,
    wording: Annotated[
        Path | None, typer.Option("--wording", metavar="FILE", help="A handbook or schedule that was edited in Word.")
    ] = None,
    overwrite: Annotated[bool, typer.Option("--overwrite", help="Change an existing draft.")] = False,
    replace_formulas: Annotated[
        bool, typer.Option("--replace-formulas", help="Let a number take the place of a formula.")
    ] = False,
    output: FormatOption = Format.table,
    tariffs: Tariffs = DEFAULT_TARIFFS,
) -> None:
    """Start a draft edition, with new rates from Excel or new wording from Word.

    Example: tariff-pub amend prairie --effective 2026-02-01 --order PG-26-003 --rates rates.xlsx
    """
    from tariff_pub.api.amend import amend
    from tariff_pub.intake.values.dates import parse_date
    from tariff_pub.library.library import Library

    day = parsed("--effective", parse_date, effective)
    draft = amend(
        Library(tariffs),
        book,
        day,
        order,
        rates=rates,
        wording=wording,
        overwrite=overwrite,
        replace_formulas=replace_formulas,
    )
    if output is Format.json:
        print_json(draft)
    warn(draft.warnings)
    if wording and draft.changed:
        tell(f"Drafted {', '.join(draft.changed)}.")
    count = len(draft.changed)
    tell(f"Wrote {draft.file} with {count or 'no'} change{'s' * (count != 1)}. Next, run `tariff-pub check`.")
