"""Audits a whole file of bills, and writes those that differ."""

from contextlib import ExitStack
from pathlib import Path

from tariff_pub.calc.audit.auditor import Auditor
from tariff_pub.calc.audit.diagnosis import Diagnosis, diagnose
from tariff_pub.calc.audit.headings import is_previous_read
from tariff_pub.calc.audit.reading import BillReader
from tariff_pub.calc.audit.results import Audit
from tariff_pub.calc.audit.summary import Summary
from tariff_pub.calc.audit.table import result_schema, result_tables
from tariff_pub.calc.audit.wrong_rules import PREVIOUS_READ
from tariff_pub.calc.bulk.bill_columns import date_of
from tariff_pub.calc.bulk.cents import dollars
from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.customers.row_file import RowFile
from tariff_pub.intake.customers.writer import rejects_writer
from tariff_pub.progress import Progress
from tariff_pub.publish.tables import table_writer


def run_audit(
    auditor: Auditor, file: RowFile, rejects: Path | None, from_previous_read: bool, progress: Progress | None
) -> Audit:
    """Prices every row or writes it to `rejects`, and then finds the causes of the bills that differ."""
    from_previous_read = from_previous_read or is_previous_read(file.headings["from"])
    reader, rows, rejected = BillReader(auditor, from_previous_read), 0, 0
    with ExitStack() as stack:
        reject = stack.enter_context(rejects_writer(rejects, file.headings)) if rejects else None
        for chunk in file.chunks():
            reader.audit(chunk)
            rows, rejected = rows + len(chunk.rows), rejected + len(chunk.reasons)
            if reject:
                reject(chunk)
            if progress:
                progress(rows, file.rows)
        if not rows:
            raise TariffError("this has no bills under its headings. Export them again.", Source(file.name))
    classes = auditor.differing()
    diagnosis = diagnose([each.of_class for each in classes])
    summary, lines = Summary(classes, diagnosis), tuple(reader.roles.lines if reader.roles else ())
    entries = [each for each in auditor.book.editions if each in auditor.entries]
    warnings = [
        *file.notes,
        *(reader.roles.warnings if reader.roles else ()),
        *(warning for each in entries for warning in auditor.load(each).warnings),
        *auditor.warnings,
        *_search_warnings(diagnosis, from_previous_read),
    ]
    return Audit(
        rows=rows,
        audited=auditor.audited,
        rejected=rejected,
        netted=0,
        first_day=date_of(min(auditor.days)) if auditor.days else None,
        last_day=date_of(max(auditor.days)) if auditor.days else None,
        orders=tuple(each.order for each in entries),
        lines=lines,
        tolerance=dollars(auditor.tolerance),
        misbilled=summary.total(),
        causes=summary.causes(),
        schedules=summary.schedules(),
        months=summary.months(),
        warnings=tuple(dict.fromkeys(warnings)),
        _tables=lambda: result_tables(classes, diagnosis, lines),
    )


def _search_warnings(diagnosis: Diagnosis, from_previous_read: bool) -> list[str]:
    warnings = []
    if PREVIOUS_READ in diagnosis.certain and not from_previous_read:
        remedy = "If the file's periods start on the previous read date, audit it again with --from-previous-read."
        warnings.append(f"some bills are right if they start a day later. {remedy}")
    if diagnosis.unsearched:
        remedy = "To search them for others, audit them alone."
        warnings.append(f"{diagnosis.unsearched:,} unexplained bills were tried only on the causes named. {remedy}")
    return warnings


def write_differences(found: Audit, out: Path) -> None:
    """The bills that differ. If none does, the file has only its headings."""
    with table_writer(
        out, result_schema(found.lines), "Differences", "Bills that differ from the tariff", "bills"
    ) as write:
        for table in found._tables():
            write([column.combine_chunks() for column in table.columns])
