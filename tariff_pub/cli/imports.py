"""`tariff-pub import` brings in a handbook or the regulator's data."""

from pathlib import Path
from typing import Annotated

import typer

from tariff_pub.cli.help import CommandWithExample
from tariff_pub.cli.options import DEFAULT_TARIFFS, Format, FormatOption, Tariffs, parsed
from tariff_pub.cli.output import print_json, print_table, tell, warn

group = typer.Typer(
    help="Bring in an existing handbook, or the regulator's data.",
    short_help="Bring in an existing handbook, or the regulator's data.",
    epilog="Example: tariff-pub import text handbook.docx --book valley",
    no_args_is_help=True,
    rich_markup_mode=None,
)
File = Annotated[Path, typer.Argument(metavar="FILE", help="The file to bring in.", show_default=False)]


@group.command(cls=CommandWithExample)
def text(
    file: File,
    book: Annotated[
        str | None, typer.Option("--book", metavar="BOOK", help="A new or existing book. Default: named for the file.")
    ] = None,
    effective: Annotated[
        str | None, typer.Option("--effective", metavar="DATE", help="Default: the date that the text gives.")
    ] = None,
    order: Annotated[
        str | None, typer.Option("--order", metavar="ID", help="Default: the order that the text gives.")
    ] = None,
    code: Annotated[
        str | None, typer.Option("--code", metavar="CODE", help="Read the file as one schedule with this code.")
    ] = None,
    overwrite: Annotated[bool, typer.Option("--overwrite", help="Replace a draft's documents of the same id.")] = False,
    review: Annotated[
        Path | None,
        typer.Option(
            "--review",
            metavar="FILE",
            help="The review, as .html, .pdf, .docx, .xlsx or .md. Default: HTML, in the draft.",
        ),
    ] = None,
    output: FormatOption = Format.table,
    tariffs: Tariffs = DEFAULT_TARIFFS,
) -> None:
    """Draft documents from DOCX, PDF, Markdown or plain text, and list what needs a person.

    Example: tariff-pub import text "Rate Handbook.pdf" --book valley
    """
    from tariff_pub.api.import_text import import_text
    from tariff_pub.intake.values.dates import parse_date
    from tariff_pub.library.library import Library

    day = None if effective is None else parsed("--effective", parse_date, effective)
    result = import_text(
        Library(tariffs), file, book=book, effective=day, order=order, code=code, overwrite=overwrite, review=review
    )
    if output is Format.json:
        print_json(result)
        return
    rows = [(str(each.file), str(each.sections), str(each.charges), each.title) for each in result.documents]
    print_table([("File", "Sections", "Charges", "Title"), *rows], right={1, 2})
    print("\nTo review:")
    for point in result.review:
        print(f"- {point}")
    doubtful = sum(bool(price.doubts) for price in result.prices)
    counts = f"Prices found: {len(result.prices):,}. In doubt: {doubtful:,}."
    tell(f"Drafted {result.book} {result.effective} ({result.order}). {counts}")
    tell(f"Work through {result.review_page}. Each file also starts with its own points.")


@group.command(cls=CommandWithExample)
def oeb(
    file: File,
    overwrite: Annotated[bool, typer.Option("--overwrite", help="Replace a quarter whose figures differ.")] = False,
    output: FormatOption = Format.table,
    tariffs: Tariffs = DEFAULT_TARIFFS,
) -> None:
    """Make or extend a book for each distributor and area in the Ontario Energy Board's GasBillData.xml.

    Example: tariff-pub import oeb GasBillData.xml
    """
    from tariff_pub.api.import_oeb import import_oeb
    from tariff_pub.library.library import Library

    results = import_oeb(Library(tariffs), file, overwrite=overwrite)
    if output is Format.json:
        print_json(results)
    else:
        rows = [(each.book, each.schedule, str(each.effective), each.outcome) for each in results]
        print_table([("Book", "Schedule", "Effective", "Outcome"), *rows])
    warn(warning for each in results for warning in each.warnings)
