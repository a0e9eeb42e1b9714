"""`tariff-pub init` starts a library."""

from pathlib import Path
from typing import Annotated

import typer

from tariff_pub.cli.output import tell


def command(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The library goes in DIR/tariffs.", show_default=False)],
    sample: Annotated[bool, typer.Option("--sample", help="Copy the sample library instead.")] = False,
    _tariffs: Annotated[Path | None, typer.Option("--tariffs", hidden=True)] = None,  # scripts pass it to every command
) -> None:
    """Start a small library to make your own, or copy the sample.

    Example: tariff-pub init my-rates
    Example: tariff-pub init practice --sample
    """
    from tariff_pub.api.init import init

    serve = "serve" if sample else "serve --drafts"
    where = "here" if folder == Path() else f"in {folder}"
    tell(f"Wrote {init(folder, sample=sample)}. Next, run `tariff-pub check` and `tariff-pub {serve}` {where}.")
