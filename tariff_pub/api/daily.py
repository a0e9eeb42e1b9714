"""Reads a file of daily volumes for one bill."""

from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

from tariff_pub.calc.billing.period import Period
from tariff_pub.calc.plan.records import Plan
from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.tables.gas_units import (
    VOLUME_HEADINGS,
    exact_factor,
    gas_unit,
    heading_unit,
    one_unit,
    own_unit_columns,
    title_unit,
    unit_columns,
)
from tariff_pub.intake.tables.layout import WantedColumns, heading_remark
from tariff_pub.intake.tables.rows import InputRow
from tariff_pub.intake.tables.table import InputTable, read_table
from tariff_pub.intake.values.stated_units import stated_unit
from tariff_pub.library.log import FaultLog
from tariff_pub.measures.stated_unit import unit_agrees
from tariff_pub.measures.units import GAS, Unit
from tariff_pub.measures.values import trimmed
from tariff_pub.model.inputs import Input

_MAX_PLACES = 30


def read_daily(path: Path, period: Period, plan: Plan, currency: str) -> dict[str, list[Decimal]]:
    """Each daily input's values, in date order. A column is named for its input, with or without `daily_`."""
    inputs = {name: each for name, each in plan.inputs.items() if each.kind == "daily"}
    if "volume" in plan.inputs:
        inputs.setdefault("daily_volume", plan.inputs["volume"])
    # A message names a column as the manual does: volume.
    names = {"volume" if name == "daily_volume" else name: name for name in inputs}
    aliases = {name: [name.removeprefix("daily_")] for name in names}
    aliases |= {"date": ["day", "gas_day"], "volume": ["daily_volume", *VOLUME_HEADINGS]}
    required = ["date", *names.keys() & {"volume"}]
    table = read_table(path, WantedColumns(required, [name for name in names if name not in required], aliases))
    inputs = {column: inputs[name] for column, name in names.items() if column in table.layout.columns}
    log = FaultLog()
    for name, wanted in inputs.items():
        with log.catching(table.source(table.layout.header)):
            _check_heading(table, name, wanted)
    heading_faults = bool(log.faults)
    rows = _rows_by_day(table, period, log)
    if heading_faults:
        log.raise_any()
    series: dict[str, list[Decimal]] = {name: [] for name in inputs}
    for row in rows:
        for name, wanted in inputs.items():
            with log.catching(table.source(row)):
                series[name].append(_amount(table, row, name, wanted, currency))
    log.raise_any()
    return {names[column]: amounts for column, amounts in series.items()}


def _amount(table: InputTable, row: InputRow, name: str, wanted: Input, currency: str) -> Decimal:
    if wanted.unit.kind in GAS:
        shown = table.unit(row, name)
        if shown and not exact_factor(gas_unit(shown) or Unit(shown), wanted.unit, ("day",)):
            table.check_unit(row, name, name, wanted.unit, currency)
        try:
            factor = _factor(_stated(table, row, name), table.heading(name), wanted.unit)
        except TariffError as error:
            raise TariffError([table.fault(row, name, str(error))]) from None
        amount = table.quantity(row, name)
        if factor != 1:
            converted = Fraction(amount) * factor
            amount = trimmed(converted, _MAX_PLACES)
            if Fraction(amount) != converted:  # from MJ to kWh, say
                raise TariffError([table.fault(row, name, f"this is no exact number of {wanted.unit}. Convert it.")])
    else:
        # Each row is one day, so $/day says the same as $.
        if not unit_agrees(table.unit(row, name), Unit(wanted.unit.numerator, ("day",)), currency):
            table.check_unit(row, name, name, wanted.unit, currency)
        amount = table.number(row, name)
    if amount < 0 and not wanted.signed:
        raise TariffError([table.fault(row, name, "this is negative. Give zero or more.")])
    return amount


def _stated(table: InputTable, row: InputRow, name: str) -> list[str]:
    """Each unit given for an amount of gas. The row's unit and the title's serve a column that has none of its own."""
    own = [heading_unit(table.heading(name)), table.unit(row, name)]
    own += [table.text(row, column) for column in own_unit_columns(name)]
    shared = [table.text(row, column) for column in unit_columns(table.layout.columns)]
    stated = own + shared if name == "volume" or not any(own) else own
    return stated if any(stated) else [title_unit(table.layout.titles)]


def _factor(stated: list[str], heading: str, unit: Unit) -> Fraction:
    found = one_unit(stated, heading)
    if factor := Fraction(1) if found is None else exact_factor(found, unit, ("day",)):
        return factor
    raise TariffError(_wrong_unit(heading, found, unit))


def _check_heading(table: InputTable, name: str, wanted: Input) -> None:
    """A unit that is wrong for the whole column is reported once."""
    heading, unit = table.heading(name), wanted.unit
    if unit.kind in GAS:
        _factor([heading_unit(heading)], heading, unit)
        return
    stated = stated_unit(heading_remark(heading))
    if stated and stated not in (unit, Unit(unit.numerator), Unit(unit.numerator, ("day",))):
        raise TariffError(_wrong_unit(heading, stated, unit))


def _wrong_unit(heading: str, stated: Unit | None, unit: Unit) -> str:
    message = f"the column {heading} is in {stated}, but {str(unit) or 'a plain number'} is needed."
    return f"{message} Convert the figures, and state that unit."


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
