"""The arguments and options that several commands share."""

from collections.abc import Callable
from enum import StrEnum
from pathlib import Path
from typing import Annotated, TypeVar

import typer

from tariff_pub.errors import TariffError, UsageError

T = TypeVar("T")
DEFAULT_TARIFFS = Path("tariffs")


class Format(StrEnum):
    """How a command prints its result."""

    table = "table"
    json = "json"


Tariffs = Annotated[Path, typer.Option("--tariffs", metavar="DIR", help="The library's folder.")]
FormatOption = Annotated[
    Format, typer.Option("--format", metavar="table|json", case_sensitive=False, help="A table, or JSON for programs.")
]
BookName = Annotated[
    str, typer.Argument(metavar="BOOK", help="The book's folder name, such as prairie.", show_default=False)
]
Old = Annotated[str, typer.Argument(metavar="OLD", help="The earlier edition: a date or an order.", show_default=False)]
New = Annotated[str, typer.Argument(metavar="NEW", help="The later edition: a date or an order.", show_default=False)]
On = Annotated[str, typer.Option("--on", metavar="DATE", help="A date on which the edition holds, or its order.")]
Zone = Annotated[str | None, typer.Option("--zone", metavar="ZONE", help="Needed where the schedule has several.")]
Service = Annotated[str | None, typer.Option("--service", metavar="SERVICE", help="Needed where there are several.")]
Set = Annotated[list[str] | None, typer.Option("--set", metavar="NAME=VALUE", help="A contract quantity or a flag.")]


def settings_from(pairs: list[str] | None) -> dict[str, str]:
    """The `--set NAME=VALUE` pairs, by name."""
    return named_values("--set", pairs, "contract_demand=50000")


def named_values(option: str, pairs: list[str] | None, example: str) -> dict[str, str]:
    """What a repeated option gives as NAME=VALUE, by name."""
    settings: dict[str, str] = {}
    for pair in pairs or ():
        name, equals, value = pair.partition("=")
        name = name.strip().lower().replace("-", "_")
        if not (name and equals):
            raise UsageError(f"{option} {pair} is not NAME=VALUE. Write it like {option} {example}.")
        if settings.setdefault(name, value) != value:
            raise UsageError(f"{option} {name} is given twice. Keep one.")
    return settings


def parsed(option: str, parse: Callable[[str], T], text: str) -> T:
    """An option's value that cannot be read is a wrong call, not a fault in the library."""
    try:
        return parse(text)
    except TariffError as error:
        raise UsageError(f"{option}: {error}") from None
