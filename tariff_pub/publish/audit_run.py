"""Audits a whole file of bills, and writes those that differ."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

import numpy as np

from tariff_pub.calc.audit.auditor import Auditor
from tariff_pub.calc.audit.corrections import Keys, amending, bill_keys, netted, rows_of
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
from tariff_pub.intake.customers.by_account import by_account
from tariff_pub.intake.customers.chunk import Chunk
from tariff_pub.intake.customers.row_file import RowFile
from tariff_pub.intake.customers.writer import rejects_writer
from tariff_pub.progress import Progress
from tariff_pub.publish.tables import table_writer

_REPEATED = (
    "bills with the account and period of another: {:,}. Each was priced on its own. If one replaces another, "
    "mark it as a rebill in a status column."
)


class _NeedsNetting(Exception):
    """The file has rows that cancel or correct the bills with these keys."""

    def __init__(self, keys: Keys) -> None:
        self.keys = keys


@dataclass
class _Pass:
    """One reading of a bills file, in which each row is priced, rejected or netted away."""

    auditor: Auditor
    reader: BillReader
    rows: int = 0
    rejected: int = 0
    first_fault: str = ""
    repeated: int = 0  # bills with the account and period of another

    def read(self, file: RowFile, rejects: Path | None, progress: Progress | None, to_net: Keys | None = None) -> None:
        """With no keys `to_net`, it stops pricing at the first row that amends another, and gathers their keys."""
        with ExitStack() as stack:
            reject = stack.enter_context(rejects_writer(rejects, file.headings)) if rejects else lambda chunk: None
            for chunk in self._audited(file, to_net):
                self.rows, self.rejected = self.rows + len(chunk.rows), self.rejected + len(chunk.reasons)
                reject(chunk)
                if chunk.reasons and not self.first_fault:
                    self.first_fault = f"row {chunk.rows[min(chunk.reasons)]}: {chunk.reasons[min(chunk.reasons)]}"
                if progress:
                    progress(self.rows, file.rows)
            if not self.rows:
                raise TariffError("this has no bills under its headings. Export them again.", Source(file.name))

    def _audited(self, file: RowFile, to_net: Keys | None) -> Iterator[Chunk]:
        chunks, seen, set_aside = file.chunks(), [np.empty(0, np.uint64)], []
        for chunk in chunks:
            keys = bill_keys(chunk)
            if to_net is None and amending(chunk).any():
                raise _NeedsNetting(
                    np.concatenate([bill_keys(each)[amending(each)] for each in chain([chunk], chunks)])
                )
            if to_net is not None and (aside := np.isin(keys, to_net)).any():
                set_aside.append(rows_of(chunk, np.flatnonzero(aside)))
                chunk, keys = rows_of(chunk, np.flatnonzero(~aside)), keys[~aside]
            if len(chunk.rows):
                self.reader.audit(chunk)
                seen.append(keys[chunk.accepted()] if chunk.reasons else keys)
                yield chunk
        for chunk in by_account(set_aside):
            roles = self.reader.roles_in(chunk)
            bills, owners = netted(chunk, roles.total, roles.lines.values())
            if len(bills.rows):
                self.reader.audit(bills)
            for place in np.flatnonzero(np.isin(owners, list(bills.reasons))).tolist():
                chunk.reject([place], bills.reasons[owners[place]])
            yield chunk
        keys = np.sort(np.concatenate(seen))
        self.repeated = int(np.count_nonzero(keys[1:] == keys[:-1]))


def run_audit(
    new_auditor: Callable[[], Auditor],
    file: RowFile,
    rejects: Path | None,
    from_previous_read: bool,
    progress: Progress | None,
) -> Audit:
    """Prices every row or writes it to `rejects`, and then finds the causes of the bills that differ."""
    from_previous_read = from_previous_read or is_previous_read(file.headings["from"])

    def read(to_net: Keys | None) -> _Pass:
        done = _Pass(auditor := new_auditor(), BillReader(auditor, from_previous_read))
        done.read(file, rejects, progress, to_net)
        return done

    # A file with nothing to net is read once. A cancellation may come after its bill, so any other is read twice.
    to_net = None
    try:
        done = read(None)
    except _NeedsNetting as found:
        to_net = found.keys
    if to_net is not None:
        done = read(to_net)
    auditor, reader = done.auditor, done.reader
    classes = auditor.differing()
    diagnosis = diagnose([each.of_class for each in classes])
    summary, lines = Summary(classes, diagnosis), tuple(reader.roles.lines if reader.roles else ())
    entries = [each for each in auditor.book.editions if each in auditor.entries]
    warnings = [
        *file.warnings,
        *(reader.roles.warnings if reader.roles else ()),
        *(warning for each in entries for warning in auditor.load(each).warnings),
        *auditor.warnings,
        *([_REPEATED.format(done.repeated)] if done.repeated else []),
        *_search_warnings(diagnosis, from_previous_read),
    ]
    if done.rejected and not rejects:
        warnings.append(f"some rows could not be priced. Give `out` to have them all listed. One is {done.first_fault}")
    causes = summary.causes()
    if any(each.example.tariff.tax and each.example.billed == each.example.tariff.total_with_tax for each in causes):
        warnings.append("a bill that differs is right if its total includes tax. Export the totals before tax.")
    return Audit(
        rows=done.rows,
        audited=auditor.audited,
        rejected=done.rejected,
        netted=done.rows - done.rejected - auditor.audited,
        first_day=date_of(min(auditor.days)) if auditor.days else None,
        last_day=date_of(max(auditor.days)) if auditor.days else None,
        orders=tuple(each.order for each in entries),
        lines=lines,
        tolerance=dollars(auditor.tolerance),
        misbilled=summary.total(),
        causes=causes,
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
