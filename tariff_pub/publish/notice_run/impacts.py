"""Prices a whole customer file under two editions, writing each result as it goes."""

import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa

from tariff_pub.calc.bulk.population import Pricer
from tariff_pub.calc.bulk.spread import CustomerImpacts, ImpactSpread
from tariff_pub.calc.plan.records import Plan
from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.customers.chunk import Chunk, Column, Places
from tariff_pub.intake.customers.headings import CLASS_COLUMNS, OWN_COLUMNS
from tariff_pub.intake.customers.reader import CustomerFile
from tariff_pub.intake.customers.writer import Write, csv_writer, decimals, parquet_writer, rejects_writer
from tariff_pub.intake.files import replacing
from tariff_pub.progress import Progress
from tariff_pub.writers.escaping import printable

SUFFIXES = (".csv", ".xlsx", ".parquet")
_SHEET_ROWS = 1_048_575
_CODED = pa.dictionary(pa.int32(), pa.string())
_RESULTS = {
    "account": pa.string(),
    **dict.fromkeys(("old", "new", "change"), pa.decimal128(18, 2)),
    "percent": pa.decimal128(18, 1),
    "above_threshold": pa.bool_(),
    **dict.fromkeys(CLASS_COLUMNS, _CODED),
}
_PART_YEAR = {"months": pa.int32(), "part_year": pa.bool_()}


def run_impacts(
    pricer: Pricer,
    customers: CustomerFile,
    out: Path,
    rejects: Path,
    threshold: Decimal,
    progress: Progress | None,
) -> CustomerImpacts:
    """Writes each customer's result to `out` and each refused row to `rejects`, and sums them up."""
    # The marks of a part year come last, so that every other column has the same place in all results.
    marks = _PART_YEAR if customers.is_long else {}
    carried = _carried(customers.headings, {*_RESULTS, *marks})
    schema = pa.schema((_RESULTS | dict.fromkeys(carried.values(), pa.string()) | marks).items())
    writer = {".csv": csv_writer, ".xlsx": _xlsx_writer, ".parquet": parquet_writer}[out.suffix.lower()]
    spread, rows, rejected, part_year = ImpactSpread(threshold), 0, 0, 0
    with rejects_writer(rejects, customers.file.headings) as reject, writer(out, schema) as write:
        for chunk in customers.chunks():
            columns = _results(pricer, chunk, spread) + [chunk.text(name) for name in carried]
            if gathered := chunk.gathered:
                columns += [pa.array(np.bitwise_count(gathered.months), pa.int32()), pa.array(gathered.part_year)]
                part_year += int(gathered.part_year[chunk.accepted()].sum())
            kept = pa.array(chunk.accepted())
            write([column.filter(kept) for column in columns] if chunk.reasons else columns)
            reject(read := chunk.as_read())
            rows, rejected = rows + len(read.rows), rejected + len(read.reasons)
            if progress:
                progress(rows, customers.file.rows)
    names = {schedule.id: schedule.name for schedule in pricer.new.schedules}
    warnings = (*customers.file.warnings, *pricer.column_warnings(customers.headings), *pricer.warnings)
    return replace(spread.summary(names, rows, rejected, warnings), part_year=part_year)


def _carried(headings: Mapping[str, str], results: set[str]) -> dict[str, str]:
    """The file's other columns go through to the results, renamed where they would be taken for one."""
    carried: dict[str, str] = {}
    for name, heading in headings.items():
        if name not in OWN_COLUMNS:
            while heading.lower() in results or heading in carried.values():
                heading += "_input"
            carried[name] = heading
    return carried


def _results(pricer: Pricer, chunk: Chunk, spread: ImpactSpread) -> list[Column]:
    old, new, tenths = np.zeros((3, len(chunk.rows)), np.int64)
    above, codes = np.zeros(len(chunk.rows), np.bool_), np.zeros(len(chunk.rows), np.int32)
    accounts = chunk.text("account")
    plans: list[tuple[Plan, Places]] = []
    for group in pricer.groups(chunk):
        old[group.places], new[group.places], codes[group.places] = group.old_cents, group.new_cents, len(plans)
        plans.append((group.plan, group.places))
    accepted = chunk.accepted()
    for plan, places in plans:
        kept = places[accepted[places]] if chunk.reasons else places
        tenths[kept], above[kept] = spread.add(plan, old[kept], new[kept], accounts.take(kept))
    classes = []
    for name in CLASS_COLUMNS:
        keys = pa.array([getattr(plan, name) or "" for plan, _ in plans] or [""]).dictionary_encode()
        classes.append(keys.take(codes))
    amounts = [decimals(cents, 2) for cents in (old, new, new - old)]
    return [accounts, *amounts, decimals(tenths, 1, old != 0), pa.array(above), *classes]


@contextmanager
def _xlsx_writer(path: Path, schema: Any) -> Iterator[Write]:
    from lxml.etree import SerialisationError
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.utils import get_column_letter

    from tariff_pub.writers.xlsx.tables import workbook_bytes

    def cell(value: object) -> object:
        if isinstance(value, Decimal):
            written = WriteOnlyCell(sheet)
            written.value = value
            written.number_format = "#,##0." + "0" * -int(value.as_tuple().exponent)
        elif isinstance(value, str) and value:
            written = WriteOnlyCell(sheet, printable(value))
            written.data_type = "s"  # or one that starts with = would be a formula
            if value.startswith(("=", "+", "-", "@")):
                written.quotePrefix = True
        else:
            return None if value == "" else value
        return written

    def write(columns: list[Column]) -> None:
        kept.append(columns)
        if sum(len(each[0]) for each in kept) > _SHEET_ROWS:
            message = f"a worksheet holds {_SHEET_ROWS:,} customers at most. Write a .csv or .parquet file."
            raise TariffError(message, Source(str(path)))

    kept: list[list[Column]] = []
    yield write
    book = Workbook(write_only=True)
    sheet = book.create_sheet("Impacts")
    sheet.freeze_panes = "B2"
    for number in range(1, len(schema) + 1):
        sheet.column_dimensions[get_column_letter(number)].width = 17
    with replacing(path) as scratch:
        try:
            sheet.append(list(map(cell, schema.names)))
            for columns in kept:
                for row in zip(*(column.to_pylist() for column in columns), strict=True):
                    sheet.append(list(map(cell, row)))
            scratch.write_bytes(workbook_bytes(book, "Customer impacts", ""))
        except SerialisationError as error:
            # openpyxl keeps the sheet in a temporary file, and lxml has its own error for a failure to write that.
            with suppress(Exception):
                sheet.close()
            raise OSError(f"there is no room for it in {tempfile.gettempdir()}") from error
