"""`tariff-pub adjust` derives a quarter's rates."""

from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from tariff_pub.cli.options import DEFAULT_TARIFFS, BookName, Format, FormatOption, Tariffs, parsed
from tariff_pub.cli.output import print_json, print_table, tell, warn
from tariff_pub.errors import UsageError
from tariff_pub.measures.values import printed

if TYPE_CHECKING:
    from collections.abc import Sequence

    from tariff_pub.api.adjust import Adjustment
    from tariff_pub.calc.worksheets.explain import Step
    from tariff_pub.calc.worksheets.reconcile import Reconciled


def command(
    book: BookName,
    effective: Annotated[str, typer.Argument(metavar="DATE", help="The new rates' first day.", show_default=False)],
    prepare: Annotated[bool, typer.Option("--prepare", help="Lay out the input files, ready to fill in.")] = False,
    workbook: Annotated[bool, typer.Option("--workbook", help="Let --prepare lay out one workbook.")] = False,
    write: Annotated[bool, typer.Option("--write", help="Make the draft edition.")] = False,
    overwrite: Annotated[bool, typer.Option("--overwrite", help="Let --write change an existing draft.")] = False,
    out: Annotated[Path | None, typer.Option(metavar="DIR", help="Write the filing package and its workbook.")] = None,
    explain: Annotated[str | None, typer.Option(metavar="CHARGE", help="Trace a rate back to its inputs.")] = None,
    depth: Annotated[str | None, typer.Option(metavar="N", help="How far --explain goes: a number, or all.")] = None,
    reconcile: Annotated[bool, typer.Option("--reconcile", help="Set the rates beside the approved ones.")] = False,
    output: FormatOption = Format.table,
    tariffs: Tariffs = DEFAULT_TARIFFS,
) -> None:
    """Derive a quarter's rates from its inputs, such as gas prices and volumes.

    Example: tariff-pub adjust prairie 2026-02-01 --prepare --workbook
    Example: tariff-pub adjust prairie 2025-11-01 --explain cost_of_gas.commodity
    """
    from tariff_pub.api.adjust import adjust, trace
    from tariff_pub.api.prepare import prepare_adjustment, totals_due_on
    from tariff_pub.calc.worksheets.explain import shortened
    from tariff_pub.intake.values.dates import parse_date
    from tariff_pub.library.library import Library

    library, day, as_json = Library(tariffs), parsed("DATE", parse_date, effective), output is Format.json
    if [prepare, explain is not None, bool(write or out or reconcile)].count(True) > 1:
        raise UsageError("--prepare and --explain each run alone. Leave out the other options.")
    if overwrite and not write:
        raise UsageError("--overwrite goes with --write. Add that, or leave it out.")
    if write and reconcile:
        raise UsageError("--reconcile needs an approved edition, which --write never changes. Choose one.")
    if workbook and not prepare:
        raise UsageError("--workbook goes with --prepare. Once it is laid out, the workbook is found without it.")
    if depth is not None and (explain is None or not (depth == "all" or (depth.isdecimal() and len(depth) < 6))):
        raise UsageError("--depth goes with --explain, and takes a whole number or all.")
    if prepare:
        _report_files(prepare_adjustment(library, book, day, workbook=workbook), as_json)
        for total in totals_due_on(library, book, day):
            tell(total)
    elif explain is not None:
        steps, missed = trace(library, book, day, explain)
        # A program gets the whole trace unless it asks for less.
        is_whole = depth == "all" or (as_json and depth is None)
        shown = steps if is_whole else shortened(steps, None if depth is None else int(depth))
        print_json({"steps": shown}) if as_json else _show_steps(shown, len(steps))
        warn(f"{each.source}: {each.message}" for each in missed)
    else:
        _report(adjust(library, book, day, write=write, overwrite=overwrite, out=out), reconcile, as_json)


def _report_files(files: "Sequence[Path]", as_json: bool) -> None:
    if as_json:
        print_json({"files": files})
    if len(files) == 1:
        tell(f"Wrote {files[0]}. Fill in the blanks.")
    elif files:
        tell(f"Wrote {len(files)} files in {files[0].parent}. Fill in the blanks.")
    else:
        tell("Every input file is already there. Nothing was written.")


def _report(result: "Adjustment", reconcile: bool, as_json: bool) -> None:
    from tariff_pub.cli.diff import print_rate_changes

    if reconcile and not result.reconciliation:
        raise UsageError("--reconcile needs an approved edition of that date, and there is none. Leave it out.")
    if as_json:
        print_json({"reconciliation": result.reconciliation} if reconcile else {"rates": result.rates})
    elif reconcile:
        _show_reconciliation(result.reconciliation)
    elif result.rates:
        print_rate_changes(result.rates)
    else:
        print("No rate changes.")
    warn(result.warnings)
    if result.reconciliation:
        counts = Counter(each.finding for each in result.reconciliation)
        findings = ", ".join(f"{counts[name]} {name}" for name in ("equal", "within rounding", "unexplained"))
        if weak := sum(each.weak for each in result.reconciliation):
            findings += f". For {weak} of those within rounding the range is wide, which is weak evidence"
        tell(f"Against the approved edition: {findings}.{'' if reconcile else ' See them with --reconcile.'}")
    if result.draft:
        tell(f"Wrote {result.draft.file}. Next, run `tariff-pub check`.")
    for path in result.files:
        tell(f"Wrote {path}")


def _show_reconciliation(reconciled: "Sequence[Reconciled]") -> None:
    rows = [
        [
            each.id,
            each.basis,
            *("" if n is None else printed(n) for n in (each.derived, each.approved, each.low, each.high)),
            each.finding + (" (weak)" if each.weak else ""),
        ]
        for each in reconciled
    ]
    print_table([["Id", "Basis", "Result", "Approved", "Lowest", "Highest", "Finding"], *rows], right={2, 3, 4, 5})


def _show_steps(steps: "Sequence[Step]", whole: int) -> None:
    """A tree. A figure used twice is traced where it first appears."""
    for step in steps:
        indent = "  " * step.depth
        print(f"{indent}{step.id} = {printed(step.value)} {step.unit}".rstrip() + f"  [{step.label}]")
        origin = f"= {step.formula}" if step.formula else f"from {step.cell}" if step.cell else "from the edition"
        print(f"{indent}    {origin}, {step.source}")
    if len(steps) < whole:
        further = f"--depth {max(step.depth for step in steps) + 1}"
        tell(f"Showing {len(steps):,} of {whole:,} steps. For more, add {further} or --depth all, or explain one.")
