"""`tariff-pub serve` previews the site."""

from contextlib import suppress
from typing import Annotated

import typer

from tariff_pub.cli.options import DEFAULT_TARIFFS, Tariffs
from tariff_pub.cli.output import tell
from tariff_pub.errors import Fault


def command(
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="0 takes any free port.")] = 8000,
    drafts: Annotated[bool, typer.Option("--drafts", help="Show draft editions too.")] = False,
    tariffs: Tariffs = DEFAULT_TARIFFS,
) -> None:
    """Preview the site on this machine. A page reloads whenever you save a file.

    Example: tariff-pub serve --drafts
    """
    from tariff_pub.api.serve import serve
    from tariff_pub.library.library import Library

    def ready(address: str) -> None:
        print(f"Serving on {address}", flush=True)
        tell("Press Ctrl+C to stop." if drafts else "Press Ctrl+C to stop. To see draft editions, add --drafts.")

    def checked(faults: list[Fault]) -> None:
        tell("\n".join(map(str, faults)) or "No faults.")

    with suppress(KeyboardInterrupt):
        serve(Library(tariffs), port=port, drafts=drafts, ready=ready, checked=checked)
