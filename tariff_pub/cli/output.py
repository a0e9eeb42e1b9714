"""Results go to standard output, as a table or as JSON. Messages and progress go to standard error."""

import json
import re
import sys
import warnings
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import fields, is_dataclass
from decimal import Decimal
from typing import Any

from pydantic_core import to_json

from tariff_pub.errors import SealWarning, Source
from tariff_pub.progress import Progress

_warned: set[str] = set()


def tell(message: str) -> None:
    """Prints a message, which stays out of any pipe that takes the result."""
    print(message, file=sys.stderr)


def warn(messages: Iterable[str]) -> None:
    """Prints each warning, unless this command has given it already."""
    for message in messages:
        if message not in _warned:
            _warned.add(message)
            tell(f"warning: {message}")


@contextmanager
def showing_warnings() -> Iterator[None]:
    """While one command runs, a warning about a seal is printed as its other warnings are."""
    _warned.clear()
    usual = warnings.showwarning

    def show(message: Warning | str, category: type[Warning], *details: Any, **more: Any) -> None:
        if category is SealWarning:
            warn([str(message)])
        else:
            usual(message, category, *details, **more)

    with warnings.catch_warnings(action="always", category=SealWarning):
        warnings.showwarning = show
        yield


def print_json(data: object) -> None:
    """Prints a result for a program to read. Records become objects, and figures and dates become strings."""
    # The standard library indents in pure Python, which takes longer than pricing a bill.
    text = to_json(_plain(data), indent=2).decode()
    # PowerShell reads a pipe in the console's code page, which would garble m³. Every code page agrees on ASCII.
    print(re.sub(r"[^\x00-\x7f]+", lambda found: json.dumps(found[0])[1:-1], text))


def _plain(value: object) -> object:
    if value is None or isinstance(value, int):
        return value
    if isinstance(value, Decimal):
        return f"{value:f}"
    if isinstance(value, list | tuple):
        return [_plain(each) for each in value]
    if isinstance(value, dict):
        return {str(key): _plain(each) for key, each in value.items()}
    if not isinstance(value, str | Source) and is_dataclass(value):
        return {field.name: _plain(getattr(value, field.name)) for field in fields(value)}
    # All that is left prints as itself: text, dates, paths and sources.
    return str(value).encode(errors="replace").decode()  # a file's name may not be valid Unicode


def print_table(rows: Sequence[Sequence[str]], right: Collection[int] = (), header: bool = True) -> None:
    """Columns in `right` hold figures. A row of one cell is a heading or a note, and sets no width.

    Plain padding, since a rich table would wrap or cut figures in a pipe and triple the start-up time.
    """
    full = [row for row in rows if len(row) > 1]
    cells = [[_hang(cell) if at in right else cell for at, cell in enumerate(row)] for row in rows]
    widths = [max(len(row[at]) for row in cells if len(row) > 1) for at in range(len(full[0]))] if full else []
    lines = []
    for number, row in enumerate(cells):
        padded = (cell.rjust(widths[at]) if at in right else cell.ljust(widths[at]) for at, cell in enumerate(row))
        lines.append(("  ".join(padded) if len(row) > 1 else "".join(rows[number])).rstrip())
        if header and number == 0:
            lines.append("  ".join("-" * width for width in widths))
    print("\n".join(lines))


def _hang(figure: str) -> str:
    return figure if figure.endswith(")") else f"{figure} "


@contextmanager
def progress(description: str) -> Iterator[Progress]:
    """Gives a function to call with the work done and the total. It shows a bar on a terminal only."""
    if not sys.stderr.isatty():
        yield lambda done, total: None
        return
    from rich.console import Console
    from rich.progress import Progress as Bar

    with Bar(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(description, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)
