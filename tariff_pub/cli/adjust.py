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
    write: Annotated[bool, typer.Option("--write", help="Make the draft edition.")] = False,
    overwrite: Annotated[bool, typer.Option("--overwrite", help="Let --write change an existing draft.")] = False,
    out: Annotated[Path | None, typer.Option(metavar="DIR", help="Write the filing package and its workbook.")] = None,
    explain: Annotated[str | None, typer.Option(metavar="CHARGE", help="Trace a rate back to its inputs.")] = None,
    reconcile: Annotated[bool, typer.Option("--reconcile", help="Set the rates beside the approved ones.")] = False,
    output: FormatOption = Format.table,
    tariffs: Tariffs = DEFAULT_TARIFFS,
) -> None:
    """Derive the rates of a date from its method and inputs."""
    from tariff_pub.api.adjust import adjust, explain_adjustment, prepare_adjustment
    from tariff_pub.intake.values.dates import parse_date
    from tariff_pub.library.library import Library

    library, day, as_json = Library(tariffs), parsed("DATE", parse_date, effective), output is Format.json
    if [prepare, explain is not None, bool(write or out or reconcile)].count(True) > 1:
        raise UsageError("--prepare and --explain each run alone. Leave out the other options.")
    if overwrite and not write:
        raise UsageError("--overwrite goes with --write. Add that, or leave it out.")
    if write and reconcile:
        raise UsageError("--reconcile needs an approved edition, which --write never changes. Choose one.")
    if prepare:
        _report_files(prepare_adjustment(library, book, day), as_json)
    elif explain is not None:
        steps = explain_adjustment(library, book, day, explain)
        print_json({"steps": steps}) if as_json else _show_steps(steps)
    else:
        _report(adjust(library, book, day, write=write, overwrite=overwrite, out=out), reconcile, as_json)


def _report_files(files: "Sequence[Path]", as_json: bool) -> None:
    if as_json:
        print_json({"files": files})
    if files:
        tell(f"Wrote {len(files)} file{'s' * (len(files) > 1)} in {files[0].parent}. Fill in the blanks.")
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
            each.finding,
        ]
        for each in reconciled
    ]
    print_table([["Id", "Basis", "Result", "Approved", "Lowest", "Highest", "Finding"], *rows], right={2, 3, 4, 5})


def _show_steps(steps: "Sequence[Step]") -> None:
    """A tree. A figure used twice is traced where it first appears."""
    for step in steps:
        indent = "  " * step.depth
        print(f"{indent}{step.id} = {printed(step.value)} {step.unit}".rstrip() + f"  [{step.label}]")
        origin = f"= {step.formula}" if step.formula else f"from {step.cell}" if step.cell else "from the edition"
        print(f"{indent}    {origin}, {step.source}")
