"""`audit` on made-up meter reads, as Parquet and as CSV, beside just reading and writing those files.

python -m benchmarks.audit [BILLS]
"""

import sys
import tempfile
from datetime import date
from functools import partial
from pathlib import Path

from benchmarks.made_up import AT_ONCE, BOOK, CLASSES, NEW, OLD
from benchmarks.processes import PROGRAM, measured
from tariff_pub.bundled import bundled

MAKE = "import sys; from benchmarks import audit; audit.write_bills(sys.argv[1], int(sys.argv[2]), float(sys.argv[3]))"
# Timed from outside like ours, less the time that it takes to fetch the results that it is to write.
PEER = """
import sys, time
import pyarrow.csv as csv, pyarrow.parquet as pq
bills, results, copy, note = sys.argv[1:]
is_text = bills.endswith(".csv")
as_text = csv.ConvertOptions(column_types={"account": "string"})
for _ in csv.open_csv(bills, convert_options=as_text) if is_text else pq.ParquetFile(bills).iter_batches(262_144):
    pass
start = time.perf_counter(), time.process_time()
table = csv.read_csv(results, convert_options=as_text) if is_text else pq.read_table(results)
with open(note, "w") as file:
    print(time.perf_counter() - start[0], time.process_time() - start[1], file=file)
csv.write_csv(table, copy) if is_text else pq.write_table(table, copy, 262_144)
"""
SHARES_WRONG = (0, 0.01, 0.5)


def write_bills(stem, count, share_wrong):
    """Periods of 27 to 34 days from any day in five months, across a new order, in no order.

    The wrong bills are of four kinds in equal parts: the old order's rates, the last day's rates, ten times the gas,
    and an amount at random. The totals come from the bulk biller, which is quick, and which the tests hold to `bill`.
    """
    import numpy as np
    import pyarrow as pa
    import pyarrow.csv
    import pyarrow.parquet as pq

    from tariff_pub.calc.audit.wrong_rates import plan_in
    from tariff_pub.calc.bulk.bill_columns import BillColumns, NumberColumn, day_number
    from tariff_pub.calc.bulk.periods import PeriodBiller
    from tariff_pub.calc.bulk.timeline import Timeline
    from tariff_pub.intake.customers.writer import decimals
    from tariff_pub.library.library import Library

    library, random = Library(bundled("tariffs")), np.random.default_rng(1)
    book, old, load = library.book(BOOK), library.entry(BOOK, OLD), partial(library.edition, BOOK)
    accounts, writers = random.permutation(count), []
    for start in range(0, count, AT_ONCE):
        size = min(AT_ONCE, count - start)
        kinds = random.choice(len(CLASSES), size, p=[each[3] for each in CLASSES])
        first = (day_number(date.fromisoformat(NEW)) + random.integers(-92, 57, size)).astype(np.int32)
        last = first + random.integers(26, 34, size, np.int32)
        volumes = (np.array([each[4] for each in CLASSES])[kinds] / 8 * random.lognormal(0, 0.5, size)).astype(np.int64)
        mistakes = np.where(random.random(size) < share_wrong, random.integers(1, 5, size), 0)
        gas = NumberColumn(np.where(mistakes == 3, volumes * 10, volumes), 1, np.ones(size, bool))
        bills, cents = BillColumns(first, last, {"volume": gas}, {}), random.integers(10, 5000, size) * (mistakes == 4)
        for kind, each in enumerate(CLASSES):
            plan_of = partial(plan_in, load, each[:3])
            stale = Timeline(book, lambda _, plan_of=plan_of: plan_of(old))
            timelines = [Timeline(book, plan_of), stale, Timeline(book, plan_of, "end_month")]
            for way, timeline in enumerate(timelines):
                places = np.flatnonzero((kinds == kind) & (np.where(mistakes > 2, 0, mistakes) == way))
                cents[places] += PeriodBiller(bills.take(places)).price(timeline).total
        columns = {"account": pa.array(accounts[start : start + size] + 10**9).cast(pa.string())}
        for place, name in enumerate(("schedule", "zone", "service")):
            columns[name] = pa.array([each[place] for each in CLASSES]).take(kinds)
        days = {"from": pa.array(first, pa.date32()), "to": pa.array(last, pa.date32())}
        table = pa.table(columns | days | {"volume": volumes, "total": decimals(cents, 2)})
        writers = writers or [
            pq.ParquetWriter(f"{stem}.parquet", table.schema, store_decimal_as_integer=True),
            pyarrow.csv.CSVWriter(
                f"{stem}.csv", table.schema, write_options=pyarrow.csv.WriteOptions(quoting_style="none")
            ),
        ]
        for writer in writers:
            writer.write_table(table)
    for writer in writers:
        writer.close()


def ours(folder, count, suffix, differs):
    files = ("--bills", folder / f"{count}{suffix}", "--out", folder / f"results{suffix}")
    cost = measured(*PROGRAM, "audit", BOOK, *files, "--tariffs", bundled("tariffs"), exit_status=int(differs))
    print(f"{count:,} bills: {cost[0]:.1f} s ({cost[1]:.1f} s of processor time), {cost[2]:.0f} MB")
    return cost


def compare(folder, count, suffix, differs):
    small, large = ours(folder, count // 10, suffix, differs), ours(folder, count, suffix, differs)
    files = [folder / each for each in (f"{count}{suffix}", f"results{suffix}", f"copy{suffix}", "note")]
    peer = measured("-c", PEER, *files)
    clock, processor = (whole - float(part) for whole, part in zip(peer, files[-1].read_text().split(), strict=False))
    print(f"reading and writing alone: {clock:.1f} s ({processor:.1f} s of processor time)")
    print(f"time against reading and writing: {large[0] / clock:.2f} times (target: at most 5)")
    print(f"processor time against reading and writing: {large[1] / processor:.2f} times")
    print(f"memory: {large[2]:.0f} MB (target: under 1,000)")
    print(f"time for ten times the bills: {large[0] / small[0]:.1f} times (target: at most 10)")


def main(count):
    for share in SHARES_WRONG:
        with tempfile.TemporaryDirectory() as name:
            for size in (count // 10, count):
                measured("-c", MAKE, Path(name) / str(size), size, share)
            for suffix in (".parquet", ".csv"):
                print(f"\n{suffix[1:]}, with a mistake made in {share:.0%} of the bills", flush=True)
                compare(Path(name), count, suffix, share > 0)


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 4_000_000)
