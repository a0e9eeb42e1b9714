"""Reads a file of daily volumes for one bill."""

from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path

from tariff_pub.calc.billing.period import Period
from tariff_pub.calc.plan.records import Plan
from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.tables.layout import WantedColumns, heading_remark
from tariff_pub.intake.tables.rows import InputRow
from tariff_pub.intake.tables.table import InputTable, read_table
from tariff_pub.intake.values.stated_units import stated_unit
from tariff_pub.library.log import FaultLog
from tariff_pub.measures.stated_unit import unit_agrees
from tariff_pub.measures.units import GAS, Unit
from tariff_pub.model.inputs import Input


def read_daily(path: Path, period: Period, plan: Plan, currency: str) -> dict[str, list[Decimal]]:
    """Each daily input's values, in date order. A column is named for its input, with or without `daily_`."""
    inputs = {name: each for name, each in plan.inputs.items() if each.kind == "daily"}
    if "volume" in plan.inputs:
        inputs.setdefault("daily_volume", plan.inputs["volume"])
    aliases = {name: [name.removeprefix("daily_")] for name in inputs} | {"date": ["day", "gas_day"]}
    required = ["date", *inputs.keys() & {"daily_volume"}]
    table = read_table(path, WantedColumns(required, [name for name in inputs if name not in required], aliases))
    inputs = {name: each for name, each in inputs.items() if name in table.layout.columns}
    log = FaultLog()
    for name, wanted in inputs.items():
        with log.catching(table.source(table.layout.header)):
            _check_heading(table.heading(name), wanted)
    rows = _rows_by_day(table, period, log)
    series: dict[str, list[Decimal]] = {name: [] for name in inputs}
    for row in rows:
        for name, wanted in inputs.items():
            with log.catching(table.source(row)):
                series[name].append(_amount(table, row, name, wanted, currency))
    log.raise_any()
    return series


def _amount(table: InputTable, row: InputRow, name: str, wanted: Input, currency: str) -> Decimal:
    # Each row is one day, so m³/day says the same as m³.
    if not unit_agrees(table.unit(row, name), Unit(wanted.unit.numerator, ("day",)), currency):
        table.check_unit(row, name, name, wanted.unit, currency)
    amount = table.quantity(row, name) if wanted.unit.kind in GAS else table.number(row, name)
    if amount < 0 and not wanted.signed:
        raise TariffError([table.fault(row, name, "this is negative. Give zero or more.")])
    return amount


def _check_heading(heading: str, wanted: Input) -> None:
    stated, unit = stated_unit(heading_remark(heading)), wanted.unit
    if stated and stated not in (unit, Unit(unit.numerator), Unit(unit.numerator, ("day",))):
        message = f"the column {heading} is in {stated}, but {str(unit) or 'a plain number'} is needed."
        raise TariffError(f"{message} Convert the figures, and state that unit.")


def _rows_by_day(table: InputTable, period: Period, log: FaultLog) -> list[InputRow]:
    """Rows for other days are passed over, so one file can hold a year."""
    found: dict[date, InputRow] = {}
    for row in table.rows:
        with log.catching(table.source(row)):
            if table.is_total(row, "date"):
                continue
            day = table.date(row, "date")
            first = found.setdefault(day, row)
            if first is not row:
                raise TariffError(f"{day} is also on line {first.line}. Keep one row for each day.")
    days = [period.first + timedelta(days=count) for count in range(period.days)]
    absent = [day for day in days if day not in found]
    if absent and not log.faults:  # a date that could not be read would be reported twice
        others = f" and {len(absent) - 1} more days" if len(absent) > 1 else ""
        log.add(
            f"there is no row for {absent[0]}{others}. Add one for each day, with 0 for no gas.", Source(table.file)
        )
    return [found[day] for day in days if day in found]
