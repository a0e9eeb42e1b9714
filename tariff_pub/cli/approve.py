"""`tariff-pub approve` approves and seals an edition."""

from typing import Annotated

import typer

from tariff_pub.cli.options import DEFAULT_TARIFFS, BookName, Format, FormatOption, Tariffs
from tariff_pub.cli.output import print_json


def command(
    book: BookName,
    edition: Annotated[str, typer.Argument(help="A date on which it holds, or its order.", show_default=False)],
    reseal: Annotated[str | None, typer.Option(metavar="REASON", help="Seal a correction, and record why.")] = None,
    by: Annotated[str | None, typer.Option("--by", metavar="NAME", help="Record who approves it.")] = None,
    upgrade: Annotated[bool, typer.Option("--upgrade", help="Make an older seal cover book.yaml too.")] = False,
    as_drafted: Annotated[bool, typer.Option("--as-drafted", help="Approve it though its inputs differ.")] = False,
    output: FormatOption = Format.table,
    tariffs: Tariffs = DEFAULT_TARIFFS,
) -> None:
    """Mark an edition approved, and seal it so that any later edit is caught.

    Example: tariff-pub approve prairie PG-26-003 --by "Manager, Rates"
    """
    from tariff_pub.api.approve import approve
    from tariff_pub.library.library import Library

    library = Library(tariffs)
    digest = approve(library, book, edition, reseal=reseal, by=by, upgrade=upgrade, as_drafted=as_drafted)
    order = library.entry(book, edition).order
    if output is Format.json:
        print_json({"order": order, "digest": digest})
    else:
        print(f"{order} is approved and sealed: {digest}")
