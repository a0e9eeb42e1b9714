"""Turns a row for each month or meter read into a row for each account, with its twelve months."""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from tariff_pub.errors import TariffError
from tariff_pub.intake.customers.amounts import Amounts, checked_amounts
from tariff_pub.intake.customers.chunk import AccountRows, Chunk, Column, Places
from tariff_pub.intake.customers.days import Days, read_dates, read_months
from tariff_pub.intake.customers.headings import CLASS_COLUMNS
from tariff_pub.intake.customers.netting import BillAction, meter_codes, net_bills, netting_columns
from tariff_pub.intake.customers.spreading import overlapping, own_days, spread
from tariff_pub.intake.customers.stated import stated_units
from tariff_pub.intake.customers.writer import decimals
from tariff_pub.intake.tables.gas_units import one_unit, unit_columns
from tariff_pub.intake.tables.layout import column_name
from tariff_pub.model.calendar import MONTHS

_SPREAD_PLACES = 3
_UNIT = "volume_unit"
_OLDER = "some accounts have more than a year of records. Only the latest year of each is priced."
_MOVED = "some accounts changed their schedule, zone or service. All their months are priced on the latest."


def account_headings(headings: Mapping[str, str]) -> dict[str, str]:
    """The columns that describe an account, and not one of its bills."""
    units = (name for name, certain in unit_columns(headings).items() if certain)
    own = {"volume", "from", "to", "month", "year", *MONTHS, *units, *netting_columns(headings)}
    return {name: heading for name, heading in headings.items() if name not in own}


def years_of(rows: Chunk) -> Chunk:
    """A row for each account of a chunk that holds all of their rows. If one is rejected, so is its account."""
    owners = rows.coded("account")[1].astype(np.intp)
    count = int(owners.max()) + 1
    firsts = np.unique(owners, return_index=True)[1]
    amounts = checked_amounts(rows, "volume")
    units = _units(rows, amounts, owners, firsts)
    first, last, periods = _periods(rows)
    bills = net_bills(rows, periods, [amounts.scaled])
    at = bills.standing
    net = replace(amounts, scaled=bills.summed(amounts.scaled)[at])
    first, last = first[at], last[at]
    if _is_dated(rows):
        net = net.with_places(max(net.places, _SPREAD_PLACES))
        readings = column_name(rows.headings["from"]).startswith(("prev", "prior", "last"))
        first, last = own_days(owners[at], first, last, readings)
        reads = (net.scaled >= 0) & (bills.entries[at] != BillAction.CORRECTION)
        meters = (owners[at].astype(np.int64) << 32) + meter_codes(rows)[at]
        reason = "this read overlaps an earlier one. Correct the dates, cancel one, or add a meter column."
        rows.reject(at[reads][overlapping(meters[reads], first[reads], last[reads])], reason)
    years = spread(owners[at], first, last, net.scaled, count)
    # From the least telling row to the most: those that were cancelled, then the others by date.
    dates = np.full(len(owners), -(2**40))
    dates[at] = last.astype(np.int64)
    order = np.lexsort((dates, owners))
    headings = account_headings(rows.headings)
    columns = {name: _latest(rows, name, order, owners, firsts) for name in headings}
    columns |= {month: _column(years.volumes[number], net.places, rows.marks[0]) for number, month in enumerate(MONTHS)}
    # The volumes' unit is settled by now, whichever columns gave it.
    columns[_UNIT] = units
    headings |= dict.fromkeys(MONTHS, "volume") | {_UNIT: _UNIT}
    months = ((years.days > 0) << np.arange(12)[:, np.newaxis]).sum(axis=0)
    gathered = AccountRows(rows, owners, np.flatnonzero(bills.into >= 0), months, years.part_year)
    chunk = Chunk(rows.rows[firsts], columns, headings, rows.marks, warnings=rows.warnings, gathered=gathered)
    for place in sorted(rows.reasons):
        chunk.reject([owners[place]], f"row {rows.rows[place]} of this account is rejected. Correct that row.")
    chunk.reject(np.flatnonzero(months == 0), "every bill of this account is cancelled. Delete its rows.")
    for month, volumes in zip(MONTHS, years.volumes, strict=True):
        chunk.reject(np.flatnonzero(volumes < 0), f"{month} nets to less than no gas. Add the bill that it corrects.")
    accepted = chunk.accepted()
    moved = any(gathered.varies(name)[accepted].any() for name in CLASS_COLUMNS)
    for warning, holds in ((_OLDER, years.cut[accepted].any()), (_MOVED, moved)):
        if holds:
            chunk.warnings[warning] = None
    return chunk


def _is_dated(rows: Chunk) -> bool:
    return "from" in rows.columns and "to" in rows.columns


def _periods(rows: Chunk) -> tuple[Days, Days, list[Any]]:
    """Each row's first and last day, and what tells its bill from the account's others."""
    if _is_dated(rows):
        first, last = read_dates(rows, "from"), read_dates(rows, "to")
        rows.reject(np.flatnonzero(last < first), "the period ends before it starts. Correct its dates.")
        return first, last, [first.astype(np.int64), last.astype(np.int64)]
    days = read_months(rows, "month" if "month" in rows.columns else "to")
    month = days.astype("M8[M]")
    return month.astype("M8[D]"), (month + 1).astype("M8[D]") - 1, [days.astype(np.int64)]


def _units(rows: Chunk, amounts: Amounts, owners: Places, firsts: Places) -> Column:
    """Each account's unit, or "" where none is stated. Volumes in two units are never added up."""
    sets, codes = stated_units(rows, "volume", amounts, is_volume=True)
    codes = np.zeros(len(owners), np.intp) if codes is None else codes
    units = []
    for code, stated in enumerate(sets):
        try:
            units.append(str(one_unit(stated, rows.headings["volume"]) or ""))
        except TariffError as error:
            units.append("")
            rows.reject(np.flatnonzero(codes == code), str(error))
    kinds = np.unique(units, return_inverse=True)[1][codes]
    reason = "this volume is not in the unit of the account's first row. Give all its rows in one unit."
    rows.reject(np.flatnonzero(kinds != kinds[firsts][owners]), reason)
    return pa.array(units, pa.string()).take(codes[firsts])


def _latest(rows: Chunk, name: str, order: Places, owners: Places, firsts: Places) -> Column:
    """Each account's latest cell that is not blank."""
    filled = order[pc.binary_length(rows.text(name)).to_numpy()[order] > 0]
    final = filled[np.diff(owners[filled], append=-1) != 0]
    places = firsts.copy()
    places[owners[final]] = final
    return rows.columns[name].take(places)


def _column(scaled: NDArray[Any], places: int, mark: str) -> Column:
    if places <= 18 and int(abs(scaled).max(initial=0)) < 10**18:
        return decimals(scaled.astype(np.int64), places)
    texts = (f"{Decimal(f'{each}e-{places}'):f}" for each in scaled.tolist())
    # The added zero keeps three decimals from being taken for thousands.
    return pa.array([text.replace(".", mark) + "0" * (places == 3) for text in texts], pa.string())
