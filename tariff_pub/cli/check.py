"""`tariff-pub check` reports the library's faults."""

from typing import Annotated

import typer

from tariff_pub.cli.options import DEFAULT_TARIFFS, Format, FormatOption, Tariffs
from tariff_pub.cli.output import print_json, tell


def command(
    strict: Annotated[bool, typer.Option("--strict", help="Fail on warnings too.")] = False,
    output: FormatOption = Format.table,
    tariffs: Tariffs = DEFAULT_TARIFFS,
) -> None:
    """Report every fault in the library, each with its file, line and remedy.

    Example: tariff-pub check --strict
    """
    from tariff_pub.api.check import check
    from tariff_pub.library.library import Library

    faults = check(Library(tariffs))
    warnings = sum(fault.warning for fault in faults)
    if output is Format.json:
        places = [(fault.source.file, fault.source.line or None) if fault.source else (None, None) for fault in faults]
        print_json(
            [
                {"file": file, "line": line, "message": fault.message, "warning": fault.warning}
                for fault, (file, line) in zip(faults, places, strict=True)
            ]
        )
    else:
        for fault in faults:
            tell(str(fault))
        counts = [(len(faults) - warnings, "fault"), (warnings, "warning")]
        tell(" and ".join(f"{n} {word}{'s' * (n > 1)}" for n, word in counts if n) + "." if faults else "No faults.")
    raise typer.Exit(len(faults) > (0 if strict else warnings))
