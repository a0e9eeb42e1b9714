"""`tariff-pub build` publishes everything."""

from pathlib import Path
from typing import Annotated

import typer

from tariff_pub.cli.options import DEFAULT_TARIFFS, Format, FormatOption, Tariffs
from tariff_pub.cli.output import print_json, progress, tell


def command(
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where everything is written.")] = Path("build"),
    drafts: Annotated[bool, typer.Option("--drafts", help="Put draft editions on the site too.")] = False,
    output: FormatOption = Format.table,
    tariffs: Tariffs = DEFAULT_TARIFFS,
) -> None:
    """Publish every edition's handbook, schedules, changes and notices, and the site.

    Example: tariff-pub build --drafts
    """
    from tariff_pub.api.build import build
    from tariff_pub.library.library import Library

    with progress("Building") as advance:
        built = build(Library(tariffs), out, drafts=drafts, progress=advance)
    for warning in built.warnings:
        tell(str(warning))
    if output is Format.json:
        print_json({key: getattr(built, key) for key in ("folder", "written", "unchanged", "removed")})
    else:
        print(f"{built.written:,} files written, {built.unchanged:,} unchanged, {built.removed:,} removed.")
        print(f"Documents: {out.resolve() / 'BOOK' / 'EDITION'}")
        print(f"Site:      {out.resolve() / 'site' / 'index.html'}")
