"""Made-up customers of the sample library, the same on every run."""

from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.csv
import pyarrow.parquet as pq

from tariff_pub.model.calendar import MONTHS

BOOK, OLD, NEW = "union", "2023-10-01", "2024-01-01"
# Schedule, zone, service, share of customers, and a usual year in m³.
CLASSES = [
    ("m1", "south", "sales", 0.66, 2200),
    ("m1", "south", "bundled_t", 0.06, 2200),
    ("rate_01", "north_east", "sales", 0.15, 2200),
    ("rate_01", "north_west", "sales", 0.08, 2200),
    ("rate_01", "north_east", "bundled_t", 0.02, 2200),
    ("m2", "south", "sales", 0.015, 73_000),
    ("m2", "south", "bundled_t", 0.01, 73_000),
    ("rate_10", "north_east", "sales", 0.005, 93_000),
]
SHAPE = np.array([385, 403, 332, 200, 114, 64, 48, 46, 48, 106, 158, 296]) / 2200
AT_ONCE = 250_000


def write_customers(path: Path, count: int, addresses: bool = False) -> None:
    """Accounts and classes come in no order, which is the harder case."""
    random = np.random.default_rng(1)
    accounts = random.permutation(count)
    writer = None
    for start in range(0, count, AT_ONCE):
        numbers = accounts[start : start + AT_ONCE].tolist()
        kinds = random.choice(len(CLASSES), len(numbers), p=[each[3] for each in CLASSES])
        columns = {"account": pa.array([f"{number:010}" for number in numbers])}
        for place, name in enumerate(("schedule", "zone", "service")):
            columns[name] = pa.array([each[place] for each in CLASSES]).take(kinds)
        years = np.array([each[4] for each in CLASSES])[kinds] * random.lognormal(0, 0.4, len(numbers))
        for month, share in zip(MONTHS, SHAPE, strict=True):
            columns[month] = pa.array((years * share * random.uniform(0.8, 1.2, len(numbers))).astype(np.int64))
        if addresses:
            columns["name"] = pa.array([f"Customer {number:07}" for number in numbers])
            columns["address"] = pa.array([f"{number + 1} Example Street\nExampleton ON A1A 1A1" for number in numbers])
        table = pa.table(columns)
        writer = writer or (pyarrow.csv.CSVWriter if Path(path).suffix == ".csv" else pq.ParquetWriter)(
            path, table.schema
        )
        writer.write_table(table)
    writer.close()
