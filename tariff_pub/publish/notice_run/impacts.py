"""Prices a whole customer file under two editions, writing each result as it goes."""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

import numpy as np
import pyarrow as pa

from tariff_pub.calc.bulk.population import Pricer
from tariff_pub.calc.bulk.spread import CustomerImpacts, ImpactSpread
from tariff_pub.calc.plan.records import Plan
from tariff_pub.intake.customers.chunk import Chunk, Column, Places
from tariff_pub.intake.customers.headings import CLASS_COLUMNS, OWN_COLUMNS
from tariff_pub.intake.customers.reader import CustomerFile
from tariff_pub.intake.customers.writer import decimals, rejects_writer
from tariff_pub.progress import Progress
from tariff_pub.publish.tables import table_writer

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
    writer = table_writer(out, schema, "Impacts", "Customer impacts", "customers")
    spread, rows, rejected, part_year = ImpactSpread(threshold), 0, 0, 0
    with rejects_writer(rejects, customers.file.headings) as reject, writer as write:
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
