"""`impact --customers` from Parquet to Parquet and from CSV to CSV, beside just reading and writing those files.

python -m benchmarks.customers [CUSTOMERS]
"""

import sys
import tempfile
from pathlib import Path

from benchmarks.made_up import BOOK, NEW, OLD
from benchmarks.processes import PROGRAM, measured
from tariff_pub.bundled import bundled

MAKE = "import sys; from benchmarks import made_up; made_up.write_customers(sys.argv[1], int(sys.argv[2]))"
# Timed from outside like ours, less the time that it takes to fetch the results that it is to write.
PARQUET_PEER = """
import sys, time
import pyarrow.parquet as pq
customers, results, copy, note = sys.argv[1:]
for _ in pq.ParquetFile(customers).iter_batches(262_144):
    pass
start = time.perf_counter(), time.process_time()
table = pq.read_table(results)
with open(note, "w") as file:
    print(time.perf_counter() - start[0], time.process_time() - start[1], file=file)
pq.write_table(table, copy, 262_144, use_dictionary=["schedule", "zone", "service"], store_decimal_as_integer=True)
"""
CSV_PEER = """
import sys, time
import pyarrow as pa, pyarrow.csv as csv
customers, results, copy, note = sys.argv[1:]
text = {"account": pa.string()}
for _ in csv.open_csv(customers, convert_options=csv.ConvertOptions(column_types=text)):
    pass
start = time.perf_counter(), time.process_time()
money = dict.fromkeys(("old", "new", "change"), pa.decimal128(18, 2)) | {"percent": pa.decimal128(18, 1)}
table = csv.read_csv(results, convert_options=csv.ConvertOptions(column_types=text | money))
with open(note, "w") as file:
    print(time.perf_counter() - start[0], time.process_time() - start[1], file=file)
csv.write_csv(table, copy)
"""
PEERS = {"parquet": PARQUET_PEER, "csv": CSV_PEER}


def ours(folder, count, kind):
    customers, results = folder / f"customers.{kind}", folder / f"results.{kind}"
    measured("-c", MAKE, customers, count)
    files = ("--customers", customers, "--out", results, "--tariffs", bundled("tariffs"))
    clock, processor, memory = measured(*PROGRAM, "impact", BOOK, OLD, NEW, *files)
    print(f"{count:,} customers: {clock:.1f} s ({processor:.1f} s of processor time), {memory:.0f} MB")
    return clock, processor, memory


def compare(count, kind):
    print(f"{kind} to {kind}")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        small, large = ours(folder, count // 10, kind), ours(folder, count, kind)
        files = [folder / each for each in (f"customers.{kind}", f"results.{kind}", f"copy.{kind}", "note")]
        peer = measured("-c", PEERS[kind], *files)
        clock, processor = (
            whole - float(part) for whole, part in zip(peer, files[-1].read_text().split(), strict=False)
        )
    print(f"reading and writing alone: {clock:.1f} s ({processor:.1f} s of processor time)")
    print(f"time against reading and writing: {large[0] / clock:.2f} times (target: at most 5)")
    print(f"processor time against reading and writing: {large[1] / processor:.2f} times")
    print(f"memory: {large[2]:.0f} MB (target: under 1,000)")
    print(f"time for ten times the customers: {large[0] / small[0]:.1f} times (target: at most 10)")


def main(count):
    for kind in PEERS:
        compare(count, kind)


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 4_000_000)
