"""Sets aside the bills that have a cancellation or a correction, and nets them. All other rows stream past."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from decimal import Decimal

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from tariff_pub.intake.customers.accounts import hashed
from tariff_pub.intake.customers.amounts import Amounts, read_amounts
from tariff_pub.intake.customers.chunk import Chunk, Column, Places, as_text
from tariff_pub.intake.customers.days import read_dates
from tariff_pub.intake.customers.netting import NettedBills, entries_of, net_bills
from tariff_pub.intake.customers.stated import stated_units

Keys = NDArray[np.uint64]
_MIXER = np.uint64(0x9E3779B97F4A7C15)


def bill_keys(chunk: Chunk) -> Keys:
    """A hash of each row's account and period. Two bills that share one by chance are merely set aside together."""
    first, last = (read_dates(chunk, name).astype(np.int64) for name in ("from", "to"))
    return hashed(chunk.text("account")) + ((first << 20) + last).astype(np.uint64) * _MIXER


def amending(chunk: Chunk) -> NDArray[np.bool_]:
    """The rows that may cancel or correct a bill: those marked so, and those that take gas or only money off."""
    volume, total = (read_amounts(chunk.cells(name), chunk.marks).scaled for name in ("volume", "total"))
    return np.asarray((entries_of(chunk) != 0) | (volume < 0) | ((volume == 0) & (total < 0)))


def rows_of(chunk: Chunk, places: Places) -> Chunk:
    """Some of a chunk's rows, as a chunk of their own."""
    moved = np.full(len(chunk.rows), -1)
    moved[places] = np.arange(len(places))
    return replace(
        chunk,
        rows=chunk.rows[places],
        columns={name: each.take(places) for name, each in chunk.columns.items()},
        shown={name: each.take(places) for name, each in chunk.shown.items()},
        reasons={int(moved[place]): reason for place, reason in chunk.reasons.items() if moved[place] >= 0},
    )


def netted(chunk: Chunk, total: str, lines: Iterable[str]) -> tuple[Chunk, Places]:
    """A row for each bill that is left, with its net amounts; and for each row of `chunk`, its bill's place or -1.

    The chunk must hold all the rows of its bills.
    """
    amounts = {name: read_amounts(chunk.cells(name), chunk.marks) for name in ("volume", total, *lines)}
    for name, each in amounts.items():
        for place, message in each.faults.items():
            chunk.reject([place], f"{name}: {message}")
    for name in ("volume", total):
        chunk.reject(np.flatnonzero(amounts[name].blank), f"{name} is blank. Fill it in.")
    days = [read_dates(chunk, name).astype(np.int64) for name in ("from", "to")]
    bills = net_bills(chunk, days, [amounts["volume"].scaled, amounts[total].scaled])
    standing = bills.standing
    owners = np.where(bills.into < 0, -1, np.searchsorted(standing, bills.into))
    net = rows_of(chunk, standing)
    if len(added := np.flatnonzero(np.bincount(owners[owners >= 0], minlength=1) > 1)):
        sums = {name: _summed(chunk, name, each, bills, added) for name, each in amounts.items()}
        net.columns, net.shown = {**net.columns, **sums}, {k: v for k, v in net.shown.items() if k not in sums}
        units = [stated_units(chunk, "volume", amounts["volume"], is_volume=True)[1]]
        for codes in (*units, *(each.unit_codes for each in amounts.values()), chunk.coded("schedule")[1]):
            if codes is not None:
                mixed = owners[(owners >= 0) & (codes != codes[bills.into])]
                net.reject(mixed, "this bill's rows differ in their unit or schedule, so they cannot be added up.")
    return net, owners


def _summed(chunk: Chunk, name: str, amounts: Amounts, bills: NettedBills, added: Sequence[int] | Places) -> Column:
    """The standing rows' cells, with the sum in each of those that several rows were added into."""
    standing = bills.standing
    cells = as_text(chunk.cells(name).take(standing)).to_pylist()
    sums, filled = bills.summed(amounts.scaled), bills.summed((~amounts.blank).astype(np.int64))
    for at in (at for at in added if filled[standing[at]]):
        # The added zero keeps three decimals from being taken for thousands.
        number = f"{Decimal(f'{sums[standing[at]]}e-{amounts.places}'):f}" + "0" * (amounts.places == 3)
        unit = "" if amounts.unit_codes is None else amounts.units[amounts.unit_codes[standing[at]]]
        cells[at] = f"{number.replace('.', chunk.marks[0])} {unit}".strip()
    return pa.array(cells, pa.string())
