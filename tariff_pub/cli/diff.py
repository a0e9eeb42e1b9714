"""`tariff-pub diff` compares two editions."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from tariff_pub.cli.options import DEFAULT_TARIFFS, BookName, Format, FormatOption, New, Old, Tariffs
from tariff_pub.cli.output import print_json, print_table, tell
from tariff_pub.measures.values import printed

if TYPE_CHECKING:
    from collections.abc import Sequence

    from tariff_pub.diff.records import Diff, RateChange, TextChange


def command(
    book: BookName,
    old: Old,
    new: New,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="Write .pdf, .docx, .xlsx or .html.")] = None,
    unchanged: Annotated[bool, typer.Option("--unchanged", help="List unchanged figures too.")] = False,
    output: FormatOption = Format.table,
    tariffs: Tariffs = DEFAULT_TARIFFS,
) -> None:
    """Show what changed between two editions, or write the summary of changes.

    Example: tariff-pub diff prairie 2025-04-01 2025-11-01 --out changes.xlsx
    """
    from tariff_pub.api.changes import diff_editions, write_changes
    from tariff_pub.library.library import Library

    library = Library(tariffs)
    if out:
        write_changes(library, book, old, new, out, unchanged=unchanged)
        tell(f"Wrote {out}")
    if output is Format.json or not out:
        changes = diff_editions(library, book, old, new, unchanged=unchanged)
        (print_json if output is Format.json else _show)(changes)


def print_rate_changes(rates: "Sequence[RateChange]") -> None:
    """A table of figures, old and new."""
    rows = [
        [
            rate.id,
            *("" if amount is None else printed(amount) for amount in (rate.old, rate.change, rate.new, rate.percent)),
            rate.unit if rate.unit == rate.old_unit else f"{rate.old_unit} → {rate.unit}",
            rate.label + ("" if "changed" in rate.status else f" [{rate.status.replace('_', ' ')}]"),
        ]
        for rate in rates
    ]
    print_table([["Id", "Old", "Change", "New", "%", "Unit", "Label"], *rows], right={1, 2, 3, 4})


def _show(changes: "Diff") -> None:
    if changes.rates:
        print_rate_changes(changes.rates)
    others = list(_other_changes(changes))
    if others or not changes.rates:
        if changes.rates:
            print()
        print(*(others or ["Nothing differs."]), sep="\n")


def _other_changes(changes: "Diff") -> Iterator[str]:
    for names, what in ((changes.added, "Added"), (changes.withdrawn, "Withdrawn")):
        if names:
            yield f"{what}: {', '.join(names)}"
    if changes.not_on_record:
        yield f"Not on record in one edition, so not compared: {', '.join(changes.not_on_record)}"
    for each in changes.conditions:
        yield f"{each.schedule}: {each.label}: {each.old or 'none'} → {each.new or 'none'}"
    for change in changes.text:
        yield f"{change.schedule}: {change.title}: {change.kind}: {_words(change)}".removesuffix(": ")


def _words(change: "TextChange") -> str:
    from tariff_pub.diff.words import word_changes

    if change.kind in ("moved", "renamed", "renumbered"):
        return f"{change.old or 'none'} → {change.new or 'none'}"
    forms = {None: "{}", "deleted": "[-{}-]", "inserted": "{{+{}+}}"}
    return "".join(forms[mark].format(words) for mark, words in word_changes(change.old or "", change.new or ""))
