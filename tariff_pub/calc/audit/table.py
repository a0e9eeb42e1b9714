"""The bills that differ, as the table that an audit writes."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import pyarrow as pa

from tariff_pub.calc.audit.auditor import Differing
from tariff_pub.calc.audit.diagnosis import Diagnosis
from tariff_pub.intake.customers.writer import decimals

_READ_AT_ONCE = 2**18  # rows of the file, whose differing bills make one table
_CODED, _MONEY = pa.dictionary(pa.int32(), pa.string()), pa.decimal128(18, 2)


def result_schema(lines: Sequence[str]) -> Any:
    """The columns of the results. Each line that the file has gets one for its difference."""
    columns = {
        "account": pa.string(),
        **dict.fromkeys(("from", "to"), pa.date32()),
        **dict.fromkeys(("billed", "expected", "difference"), _MONEY),
        **dict.fromkeys(("cause", "also_fits", "schedule", "zone", "service"), _CODED),
        "row": pa.int64(),
        **{f"{line}_difference": _MONEY for line in lines},
    }
    return pa.schema(columns.items())


def result_tables(classes: Sequence[Differing], diagnosis: Diagnosis, lines: Sequence[str]) -> Iterator[Any]:
    """The results in the file's order, a table at a time. There is always one, even if it is empty."""
    schema = result_schema(lines)
    if not classes:
        yield schema.empty_table()
    causes = pa.array([diagnosis.words(each) for each in diagnosis.findings]).dictionary_encode()
    others = pa.array(["; ".join(cause.text for cause in each[1:]) for each in diagnosis.findings]).dictionary_encode()
    plans = [each.of_class.right.touched[-1].plan for each in classes]
    keys = [
        pa.array([getattr(plan, name) or "" for plan in plans], pa.string()).dictionary_encode()
        for name in ("schedule", "zone", "service")
    ]
    for start in range(0, max((int(each.labels.rows[-1]) + 1 for each in classes), default=0), _READ_AT_ONCE):
        parts, places = [], []
        for code, ((_, labels, differences, each), fits) in enumerate(zip(classes, diagnosis.fits, strict=True)):
            own = slice(*np.searchsorted(labels.rows, np.array([start, start + _READ_AT_ONCE])).tolist())
            bills, expected = each.bills.take(own), each.expected[own]
            columns = [
                labels.accounts[own].combine_chunks(),
                *(pa.array(days.astype(np.int32), pa.date32()) for days in (bills.columns.first, bills.columns.last)),
                *(decimals(cents, 2) for cents in (bills.total, expected, bills.total - expected)),
                *(words.take(fits[own]) for words in (causes, others)),
                *(key.take(np.full(len(bills), code)) for key in keys),
                pa.array(labels.rows[own].astype(np.int64)),
                *(decimals(differences[line][own].astype(np.int64), 2, bills.lines[line].present) for line in lines),
            ]
            parts.append(pa.table(columns, schema=schema))
            places.append(labels.rows[own])
        if len(order := np.argsort(np.concatenate(places), kind="stable")):
            yield pa.concat_tables(parts).take(order).combine_chunks()
