"""`tariff-pub audit` holds a billing system's bills against the tariff."""

from dataclasses import fields
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from tariff_pub.cli.options import DEFAULT_TARIFFS, BookName, Format, FormatOption, Tariffs
from tariff_pub.cli.output import print_json, print_table, progress, tell, warn
from tariff_pub.errors import Source, TariffError, UsageError
from tariff_pub.measures.values import printed

if TYPE_CHECKING:
    from tariff_pub.calc.audit.results import Audit


def command(
    book: BookName,
    out: Annotated[Path, typer.Option(metavar="FILE", help="The bills that differ: .csv, .xlsx or .parquet.")],
    bills: Annotated[Path | None, typer.Option(metavar="FILE", help="The bills: CSV, XLSX or Parquet.")] = None,
    tolerance: Annotated[
        str | None, typer.Option(metavar="AMOUNT", help="Pass over differences up to this, such as 0.02.")
    ] = None,
    from_previous_read: Annotated[
        bool,
        typer.Option("--from-previous-read", help="`from` is the last read's date, so billing starts a day later."),
    ] = False,
    cases: Annotated[
        str | None, typer.Option(metavar="DATE", help="Write test cases to --out instead, for this date or order.")
    ] = None,
    schedule: Annotated[str | None, typer.Option(metavar="S", help="With --cases, only this schedule's.")] = None,
    output: FormatOption = Format.table,
    tariffs: Tariffs = DEFAULT_TARIFFS,
) -> None:
    """Check a billing system's bills against the tariff, and name the cause of each that differs.

    Example: tariff-pub audit union --bills january.csv --out differences.csv
    """
    from tariff_pub.api.audit import audit, write_audit_cases
    from tariff_pub.library.library import Library

    if bills is not None and cases is None and schedule is None:
        with progress("Pricing bills") as advance:
            found = audit(
                Library(tariffs),
                book,
                bills,
                out,
                tolerance=tolerance or 0,
                from_previous_read=from_previous_read,
                progress=advance,
            )
        _show(found, out, output)
    elif cases is not None and bills is None and tolerance is None and not from_previous_read:
        written = write_audit_cases(Library(tariffs), book, cases, out, schedule=schedule)
        warn(written.warnings)
        if output is Format.json:
            print_json(written)
        tell(f"Wrote {written.cases:,} test cases for order {written.order} to {out}")
    else:
        raise UsageError("give --bills FILE to audit bills, or else --cases DATE, with or without --schedule.")


def _show(found: "Audit", out: Path, output: Format) -> None:
    from tariff_pub.api.customers import rejects_path, report_paths

    warn(found.warnings)
    if output is Format.json:
        print_json({each.name: getattr(found, each.name) for each in fields(found) if each.repr})
    elif found.differing:
        sums = [*(each.misbilled for each in found.causes), found.misbilled]
        rows = [[f"{each.bills:,}", printed(each.over), printed(each.under), each.name] for each in sums]
        print_table([["Bills", "Overbilled", "Underbilled", "Cause"], *rows], right={0, 1, 2})
    elif found.audited:
        print(f"Bills priced: {found.audited:,}. None differs from the tariff.")
    if found.audited:
        tell(f"Compared: the total, and {'the lines ' + ', '.join(found.lines) if found.lines else 'no bill lines'}.")
    tell(f"Wrote {out}, {' and '.join(map(str, report_paths(out)))}")
    if found.differing:
        tell(f"Bills that differ from the tariff: {found.differing:,} of {found.audited:,}.")
    if found.rejected:
        counts = f"{found.rejected:,} of {found.rows:,} rows could not be priced"
        raise TariffError(f"{counts}. This file gives each one's row and reason.", Source(str(rejects_path(out))))
    if found.differing:
        raise typer.Exit(1)
