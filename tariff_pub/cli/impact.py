"""`tariff-pub impact` compares annual bills."""

import re
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from tariff_pub.cli.options import (
    DEFAULT_TARIFFS,
    BookName,
    Format,
    FormatOption,
    New,
    Old,
    Service,
    Set,
    Tariffs,
    Zone,
    parsed,
    settings_from,
)
from tariff_pub.cli.output import print_json, print_table, progress, tell, warn
from tariff_pub.errors import Source, TariffError, UsageError
from tariff_pub.measures.values import printed

if TYPE_CHECKING:
    from tariff_pub.calc.bulk.spread import ClassImpact, CustomerImpacts
    from tariff_pub.calc.impacts import Impact
    from tariff_pub.calc.ranking import Option

_OUT = "Bill comparisons: .pdf, .docx or .xlsx. With --customers, their results: .csv, .xlsx or .parquet."


def command(
    book: BookName,
    old: Old,
    new: New,
    schedule: Annotated[str | None, typer.Option(metavar="S", help="Price one customer on this schedule.")] = None,
    monthly: Annotated[str | None, typer.Option(metavar="V1,...,V12", help="Volumes, January first.")] = None,
    zone: Zone = None,
    service: Service = None,
    pairs: Set = None,
    compare: Annotated[bool, typer.Option("--compare", help="Rank the schedules open to this customer.")] = False,
    customers: Annotated[Path | None, typer.Option(metavar="FILE", help="Price a CSV, XLSX or Parquet file.")] = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help=_OUT)] = None,
    without: Annotated[
        list[str] | None, typer.Option(metavar="ID", help="With --out: leave out a bill line, rider or charge.")
    ] = None,
    heat_value: Annotated[
        str | None, typer.Option(metavar="MJ", help="With --out: MJ in a m³, for unit rates per GJ.")
    ] = None,
    threshold: Annotated[
        str | None, typer.Option(metavar="PERCENT", help="Report the bills that rise by more. Default: 10.")
    ] = None,
    output: FormatOption = Format.table,
    tariffs: Tariffs = DEFAULT_TARIFFS,
) -> None:
    """Compare annual bills under two editions: the typical customers', one customer's, or a whole file's.

    Example: tariff-pub impact prairie 2025-04-01 2025-11-01
    Example: tariff-pub impact prairie 2025-04-01 2025-11-01 --customers customers.csv --out impacts.xlsx
    """
    from tariff_pub.api.impact import compare_schedules, impact, typical_impacts, write_comparisons
    from tariff_pub.library.library import Library

    if ((without or heat_value) and (customers or not out)) or (out and compare and not customers):
        raise UsageError(
            "--without and --heat-value shape the comparisons that --out writes. None goes with --compare."
        )
    if (customers and out is None) or (threshold is not None and customers is None):
        raise UsageError("a customer file needs both --customers and --out, and --threshold needs them too.")
    if customers and (monthly or schedule or compare or zone or service or pairs):
        raise UsageError("with --customers, each schedule, zone, service and input comes from the file's columns.")
    if bool(monthly) != bool(schedule or compare) or (not monthly and (zone or service or pairs)):
        raise UsageError("one customer needs --monthly, and --schedule or --compare. For the typical ones, give none.")
    editions, settings = (Library(tariffs), book, old, new), settings_from(pairs)
    if customers and out:
        from tariff_pub.api.customers import DEFAULT_THRESHOLD, customer_impacts

        limit = DEFAULT_THRESHOLD if threshold is None else threshold
        with progress("Pricing customers") as advance:
            summary = customer_impacts(*editions, customers, out, threshold=limit, progress=advance)
        _show_file(summary, out, output)
    elif monthly and compare:
        options = compare_schedules(
            *editions, _volumes(monthly), schedule=schedule, zone=zone, service=service, settings=settings
        )
        _show_options(options, output)
    else:
        if monthly and schedule:
            impacts = [impact(*editions, schedule, _volumes(monthly), zone=zone, service=service, settings=settings)]
        else:
            impacts = typical_impacts(*editions)
        if out:
            write_comparisons(*editions, out, impacts=impacts, without=without or (), heat_value=heat_value)
            tell(f"Wrote {out}")
        if without:  # the whole bills on the screen would contradict the file
            warn(warning for each in impacts for warning in each.warnings)
            if output is Format.json:
                print_json({"file": out})
        elif monthly:
            _show_one(impacts[0], output)
        else:
            _show_typical(impacts, output)


def _volumes(text: str) -> list[Decimal]:
    from tariff_pub.intake.values.numbers import parse_number

    parts = text.split(";") if ";" in text else re.split(r",|\t", text.strip())
    if len(parts) != 12:
        raise UsageError(f"--monthly has {len(parts)} volumes. Give twelve, January first, with no thousands commas.")
    return [parsed("--monthly", parse_number, part) for part in parts]


def _amounts(*amounts: Decimal | None) -> list[str]:
    return ["" if amount is None else printed(amount) for amount in amounts]


def _as_json(impact: "Impact") -> dict[str, object]:
    customer = impact.customer
    return {
        **({"id": customer.id, "label": customer.label} if customer.id else {}),
        **{key: getattr(customer, key) for key in ("schedule", "zone", "service")},
        **{key: getattr(impact, key) for key in ("lines", "old", "new", "change", "percent", "warnings")},
    }


def _show_one(impact: "Impact", output: Format) -> None:
    warn(impact.warnings)
    if output is Format.json:
        print_json(_as_json(impact))
        return
    rows = [[line.label, *_amounts(line.old, line.new, line.change)] for line in impact.lines]
    total = ["Year, with no tax added", *_amounts(impact.old, impact.new, impact.change)]
    print_table([["Line", "Old", "New", "Change"], *rows, total], right={1, 2, 3})


def _show_typical(impacts: list["Impact"], output: Format) -> None:
    warn(warning for impact in impacts for warning in impact.warnings)
    if not impacts:
        tell("None of the typical customers in book.yaml has rates in both editions.")
    if output is Format.json:
        print_json([_as_json(impact) for impact in impacts])
    elif impacts:
        rows = [[each.customer.label, *_amounts(each.old, each.new, each.change, each.percent)] for each in impacts]
        print_table(
            [["Typical customer, for a year with no tax added", "Old", "New", "Change", "%"], *rows], right={1, 2, 3, 4}
        )


def _show_file(summary: "CustomerImpacts", out: Path, output: Format) -> None:
    from tariff_pub.api.customers import rejects_path, report_paths

    warn(summary.warnings)
    if output is Format.json:
        print_json(summary)
    else:
        head = ["Class", "Customers", "Old", "New", "Change", "%", f"Up over {summary.threshold:f}%"]
        named: list[tuple[str, ClassImpact | CustomerImpacts]] = [(each.name, each) for each in summary.classes]
        rows = [
            [
                name,
                f"{each.customers:,}",
                *_amounts(each.old, each.new, each.change, each.percent),
                f"{each.above_threshold:,}",
            ]
            for name, each in [*named, ("All", summary)]
        ]
        print_table([head, *rows], right=range(1, 7))
    if summary.part_year:
        tell(f"Part-year accounts, priced for their own months and marked in the results: {summary.part_year:,}")
    tell(f"Wrote {out}, {' and '.join(map(str, report_paths(out)))}")
    if summary.rejected:
        counts = f"{summary.rejected:,} of {summary.rows:,} rows could not be priced"
        raise TariffError(f"{counts}. This file gives each one's row and reason.", Source(str(rejects_path(out))))


def _show_options(options: list["Option"], output: Format) -> None:
    if output is Format.json:
        print_json(options)
        return
    rows = [[each.name, *_amounts(each.old, each.new, each.change), each.reason] for each in options]
    print_table([["Schedule", "Old", "New", "Change", "Why not"], *rows], right={1, 2, 3})
