"""`tariff-pub notice` writes customer notices."""

from pathlib import Path
from typing import Annotated

import typer

from tariff_pub.cli.options import DEFAULT_TARIFFS, BookName, Format, FormatOption, New, Old, Tariffs
from tariff_pub.cli.output import print_json, progress, tell, warn
from tariff_pub.errors import Source, TariffError, UsageError


def command(
    book: BookName,
    old: Old,
    new: New,
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write into.")],
    schedule: Annotated[str | None, typer.Option(metavar="S", help="Only this schedule's class notices.")] = None,
    customers: Annotated[Path | None, typer.Option(metavar="FILE", help="Write one for each customer in it.")] = None,
    kinds: Annotated[
        list[str] | None,
        typer.Option(
            "--as",
            metavar="KIND",
            help="docx, pdf, html, insert, email or message. Default: the first three; with --customers, docx.",
        ),
    ] = None,
    languages: Annotated[
        list[str] | None,
        typer.Option(
            "--language", metavar="CODE", help="en or fr. Default: each that the book has; with --customers, en."
        ),
    ] = None,
    characters: Annotated[int | None, typer.Option(metavar="N", help="The longest bill message. Default: 300.")] = None,
    sender: Annotated[str | None, typer.Option(metavar="ADDRESS", help="The address that an email is from.")] = None,
    batch: Annotated[int | None, typer.Option(metavar="N", help="Put N personal notices in each file.")] = None,
    two_sided: Annotated[
        bool, typer.Option("--two-sided", help="Start each notice of a batch on a new sheet.")
    ] = False,
    workers: Annotated[int | None, typer.Option(metavar="N", help="Processes to use. Default: all cores.")] = None,
    scheduler: Annotated[str | None, typer.Option(metavar="ADDRESS", help="Use this Dask cluster instead.")] = None,
    output: FormatOption = Format.table,
    tariffs: Tariffs = DEFAULT_TARIFFS,
) -> None:
    """Write notices of a rate change: one for each class, or one for each customer.

    Example: tariff-pub notice egd 2023-10-01 2024-01-01 --schedule 1 --as pdf --as email --out notices
    """
    from tariff_pub.api.notices import FORMATS, MESSAGE_CHARACTERS, class_notices, personal_notices
    from tariff_pub.library.library import Library

    if customers is None and (two_sided or (batch, workers, scheduler) != (None, None, None)):
        raise UsageError("--batch, --two-sided, --workers and --scheduler are for personal notices. Add --customers.")
    if customers and (schedule or len(kinds or ()) > 1 or len(languages or ()) > 1):
        raise UsageError("with --customers, give at most one --as and one --language, and no --schedule.")
    for option, given, kind in (("--characters", characters, "message"), ("--sender", sender, "email")):
        if given is not None and kind not in map(str.lower, kinds or ()):
            raise UsageError(f"{option} goes with --as {kind}. Add that.")
    library = Library(tariffs)
    editions = library, book, old, new
    if customers is None:
        written = class_notices(
            *editions,
            out,
            schedule=schedule,
            formats=kinds or FORMATS,
            languages=languages,
            characters=MESSAGE_CHARACTERS if characters is None else characters,
            sender=sender,
        )
        _report(written, written.warnings, f"Wrote {len(written.files):,} files in {out}", output)
        return
    with progress("Writing notices") as advance:
        run = personal_notices(
            *editions,
            customers,
            out,
            format=kinds[0] if kinds else FORMATS[0],
            batch=batch,
            two_sided=two_sided,
            language=languages[0] if languages else "en",
            workers=workers,
            scheduler=scheduler,
            progress=advance,
        )
    noun, verb = ("notice", "is") if run.notices == 1 else ("notices", "are")
    earlier = f" ({run.resumed:,} were there already)" if run.resumed else ""
    _report(
        run,
        run.warnings,
        f"{run.notices:,} {noun}{earlier} {verb} listed in {run.index}",
        output,
    )
    if run.rejected:
        counts = f"{run.rejected:,} of {run.rows:,} rows got no notice"
        raise TariffError(f"{counts}. This file gives each one's row and reason.", Source(str(run.rejects)))


def _report(result: object, warnings: tuple[str, ...], message: str, output: Format) -> None:
    warn(warnings)
    tell(message)
    if output is Format.json:
        print_json(result)
