"""Holds a billing system's bills against the tariff, and writes test cases for it."""

from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from pathlib import Path

from tariff_pub.api.arguments import Amount, EditionName, FilePath, as_amount
from tariff_pub.api.customers import rejects_path, report_paths
from tariff_pub.calc.audit.auditor import Auditor
from tariff_pub.calc.audit.headings import WANTED
from tariff_pub.calc.audit.results import Audit
from tariff_pub.compose.audit_report import compose_audit_report
from tariff_pub.compose.templates import Templates
from tariff_pub.errors import TariffError, UsageError
from tariff_pub.intake.customers.row_file import RowSource, open_rows
from tariff_pub.intake.customers.writer import refuse_overwriting
from tariff_pub.intake.files import write_file
from tariff_pub.library.library import Library
from tariff_pub.progress import Progress
from tariff_pub.publish.audit_cases import write_cases
from tariff_pub.publish.audit_run import run_audit, write_differences
from tariff_pub.publish.tables import SUFFIXES
from tariff_pub.writers.formats import render, suffix_of


@dataclass(frozen=True, slots=True)
class AuditCases:
    """The test cases that were written for an order."""

    order: str
    cases: int
    warnings: tuple[str, ...]


def audit(
    library: Library,
    book: str,
    bills: RowSource,
    out: FilePath | None = None,
    *,
    tolerance: Amount = 0,
    from_previous_read: bool = False,
    progress: Progress | None = None,
) -> Audit:
    """Prices each bill for its own period, and finds the cause of each that differs by more than `tolerance`.

    Those go to `out` (.csv, .xlsx or .parquet), with the report and any rejects beside it. With `from_previous_read`, a
    period starts the day after its `from`. `progress` is called with the rows done and, if it is known, their number.
    """
    results = None if out is None else Path(out)
    if results:
        suffix_of(results, SUFFIXES)
    auditor = partial(Auditor, library.book(book), partial(library.edition, book), _cents(tolerance))
    file, templates = open_rows(bills, WANTED, dates=("from", "to")), Templates(library.root)
    if results:
        refuse_overwriting(file.path, results, rejects_path(results), *report_paths(results))
    found = run_audit(auditor, file, results and rejects_path(results), from_previous_read, progress)
    if results:
        report = compose_audit_report(library.book(book), found, templates)
        reports = {path: render(report, path) for path in report_paths(results)}
        write_differences(found, results)
        for path, content in reports.items():
            write_file(path, content)
    return found


def write_audit_cases(
    library: Library, book: str, on: EditionName, out: FilePath, *, schedule: str | None = None
) -> AuditCases:
    """Writes bills at each block edge, season, rider date and change of rates of an edition, as `audit` reads them."""
    path = Path(out)
    suffix_of(path, SUFFIXES)
    edition = library.edition(book, on)
    schedules = edition.schedules if schedule is None else [edition.document(schedule)]
    count, warnings = write_cases(edition, schedules, partial(library.edition, book), path)
    return AuditCases(edition.entry.order, count, tuple(warnings))


def _cents(tolerance: Amount) -> int:
    try:
        amount = as_amount(tolerance)
    except TariffError as error:
        raise UsageError(f"--tolerance: {error}") from None
    if amount < 0:
        raise UsageError("--tolerance is an amount of money, such as 0.02. Give zero or more.")
    return int(Fraction(amount) * 100)  # bills differ by whole cents, so a part of one adds nothing
