"""Writes an edition's test cases as a bills file."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import pyarrow as pa

from tariff_pub.calc.audit.cases import BillCase, CaseMaker
from tariff_pub.calc.audit.headings import BILL_COLUMNS, LINE_PREFIX
from tariff_pub.calc.audit.wrong_rates import Load
from tariff_pub.calc.billing.settings import input_names
from tariff_pub.calc.bulk.cents import in_cents
from tariff_pub.calc.plan.compile import offerings, plan_for
from tariff_pub.errors import TariffError
from tariff_pub.intake.customers.writer import decimals
from tariff_pub.model.document import Document
from tariff_pub.model.edition import Edition
from tariff_pub.publish.tables import table_writer


def write_cases(edition: Edition, schedules: Sequence[Document], load: Load, path: Path) -> tuple[int, list[str]]:
    """Gives the number of cases, and a warning for each schedule, zone and service that has none."""
    cases: dict[str, BillCase] = {}
    faults = []
    for schedule in schedules:
        for zone, service in offerings(edition, schedule):
            maker = CaseMaker(edition, plan_for(edition, schedule.id, zone, service), load)
            key, own = list(filter(None, (schedule.id, zone, service))), maker.cases()
            cases |= {"-".join([*key, f"{number:03}"]): each for number, each in enumerate(own, 1)}
            faults += [] if own else [f"there are no cases for {', '.join(key)}: {maker.fault}"]
    if not cases:
        raise TariffError(faults[0] if faults else f"{edition} has no schedule, so there is nothing to test.")
    table = _table(edition, cases)
    with table_writer(
        path, table.schema, "Test cases", f"Test cases for order {edition.entry.order}", "cases"
    ) as write:
        write([column.combine_chunks() for column in table.columns])
    warnings = [*edition.warnings, *faults]
    if edition.entry.status != "approved":
        warnings.append(f"{edition} is not approved, so its cases may yet change.")
    return len(cases), warnings


def _table(edition: Edition, cases: dict[str, BillCase]) -> pa.Table:
    bills = [each.bill for each in cases.values()]
    columns = {"account": pa.array(cases), "tests": pa.array(each.tests for each in cases.values())}
    for name in ("schedule", "zone", "service"):
        columns[name] = pa.array([getattr(bill, name) or "" for bill in bills])
    columns["from"] = pa.array([bill.first_day for bill in bills])
    columns["to"] = pa.array([bill.last_day for bill in bills])
    columns["volume"] = pa.array([int(each.given["volume"]) for each in cases.values()])
    for name in dict.fromkeys(name for each in cases.values() for name in each.given if name != "volume"):
        columns[name] = pa.array([each.given.get(name, "") for each in cases.values()])
    amounts = [{line.id: in_cents(line.amount) for line in bill.lines} for bill in bills]
    taken = {*input_names(edition), *BILL_COLUMNS, *columns}
    for line in (line for line in edition.book.lines if any(line in each for each in amounts)):
        cents = np.array([each.get(line, 0) for each in amounts], np.int64)
        columns[LINE_PREFIX + line if line in taken else line] = decimals(cents, 2)
    return pa.table(columns | {"total": decimals(np.array([in_cents(bill.total) for bill in bills], np.int64), 2)})
