from enum import StrEnum
from typing import Annotated

import typer

from tariff_pub.cli.options import DEFAULT_TARIFFS, BookName, On, Tariffs
from tariff_pub.cli.output import print_json, print_table


class RatesFormat(StrEnum):
    table = "table"
    json = "json"


def command(
    book: BookName,
    on: On,
    schedule: Annotated[str | None, typer.Argument(help="One schedule with its riders. Default: all.")] = None,
    output: Annotated[RatesFormat, typer.Option("--format", case_sensitive=False)] = RatesFormat.table,
    tariffs: Tariffs = DEFAULT_TARIFFS,
) -> None:
    """List the figures in force on a date."""
    from tariff_pub.api.rates import rates
    from tariff_pub.library.library import Library

    entries = rates(Library(tariffs).edition(book, on, words=False), schedule)
    if output is RatesFormat.json:
        print_json(entries)
    else:
        rows = [(each.id, each.printed, each.unit, each.label) for each in entries]
        print_table([("Id", "Value", "Unit", "Label"), *rows], right={1})
