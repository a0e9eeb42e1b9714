"""Nets the corrections and cancellations of each bill, in a chunk that holds all of its accounts' rows.

for chunk in by_account(file.chunks()):
    bills = net_bills(chunk, (first_days, last_days), (volumes.scaled, totals.scaled))
    net_volumes = bills.summed(volumes.scaled)[bills.standing]
"""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tariff_pub.errors import TariffError
from tariff_pub.intake.customers.chunk import Chunk, Places


class BillAction(IntEnum):
    """What a row does to its bill. Where two columns differ, the later of these holds."""

    BILL = 0
    CORRECTION = 1  # is added to the bill
    REBILL = 2  # takes its place
    CANCELLED = 3  # is a bill that was withdrawn
    REVERSAL = 4  # withdraws the bill that another row gives


_WORDS = {
    BillAction.REBILL: r"re ?bill(ed|ing)?|re ?issued?|replacement|corrected|revised|refacturation",
    BillAction.CANCELLED: r"cancell?ed|void(ed)?|reversed|superseded|replaced|deleted|annulée?",
    BillAction.REVERSAL: r"cancel|cancell?ation|cxl|cncl|reversal|reverse|annulation",
    BillAction.CORRECTION: r"correction|adjustment|adj|r?ajustement",
    BillAction.BILL: r"|bill|billed|original|normal|regular|actual|estimated?|final|first|initial|active|posted|issued"
    r"|paid|unpaid|open|closed|ok|valid|invoice|cycle",
}
_STATUS = re.compile(r"(?:(?:bill|billing|invoice|record|row|entry|transaction|trans|txn|read)_?)?(status|statut|type)")
_FLAG = re.compile(r"(?:is_|bill_)?(.+?)(?:_(?:flag|ind|indicator|yn))?")
_NO = ("", "n", "no", "non", "0", "false", "f")
_METER = re.compile(r"meter(_?(id|no|num|number|serial))?|compteur")


@dataclass(frozen=True, slots=True)
class NettedBills:
    """`into` gives, for each row, the position of the row that stands for its bill; or -1 if it counts for nothing."""

    into: Places
    entries: NDArray[np.int8]

    @property
    def standing(self) -> Places:
        """The position of one row for each bill that is left."""
        return np.flatnonzero(self.into == np.arange(len(self.into)))

    def summed(self, amounts: NDArray[Any]) -> NDArray[Any]:
        """Each bill's net amount, at the position of its standing row."""
        counted = self.into >= 0
        fits = int(abs(amounts).max(initial=0)) * len(amounts) < 2**63
        sums = np.zeros(len(amounts), np.int64 if fits else object)
        np.add.at(sums, self.into[counted], amounts[counted].astype(sums.dtype))
        return sums


def netting_columns(names: Collection[str]) -> list[str]:
    """The columns that say what a row does to its bill."""
    return [name for name in names if _STATUS.fullmatch(name) or _flagged(name)]


def meter_codes(chunk: Chunk) -> NDArray[np.int32]:
    """A number for each row's meter. All are 0 if the table names none."""
    return chunk.coded(next(filter(_METER.fullmatch, chunk.columns), ""))[1]


def net_bills(chunk: Chunk, periods: Sequence[NDArray[Any]], amounts: Sequence[NDArray[Any]]) -> NettedBills:
    """Nets the rows that share an account, a meter and `periods`, in whatever order they come.

    Each of `amounts` must be in one unit within a bill. Where the outcome is in doubt, or one of a bill's rows is
    rejected, all of them are rejected.
    """
    entries, keys = entries_of(chunk), np.array([chunk.coded("account")[1], meter_codes(chunk), *periods], np.int64)
    order = np.lexsort(keys)
    starts = np.flatnonzero(np.r_[True, np.diff(keys[:, order]).any(axis=0)])
    ends, into = np.r_[starts[1:], len(order)], np.arange(len(order))
    odd = (ends - starts > 1) | (entries[order[starts]] >= BillAction.CANCELLED)
    for start, end in zip(starts[odd].tolist(), ends[odd].tolist(), strict=True):
        places = order[start:end].tolist()
        into[places] = -1
        try:
            if spoiled := [place for place in places if place in chunk.reasons]:
                raise TariffError(f"row {chunk.rows[spoiled[0]]} of the same bill is rejected. Correct that row.")
            figures = {place: tuple(int(each[place]) for each in amounts) for place in places}
            if left := _left(chunk, figures, entries):
                into[left] = min(
                    left, key=lambda place: (entries[place] == BillAction.CORRECTION, _sign(figures[place]) < 0)
                )
        except TariffError as error:
            chunk.reject(places, str(error))
    into[list(chunk.reasons)] = -1
    return NettedBills(into, entries)


def _left(chunk: Chunk, figures: dict[int, tuple[int, ...]], entries: NDArray[np.int8]) -> list[int]:
    """Those of one bill's rows that still count."""
    left = list(figures)

    def of(*kinds: BillAction) -> list[int]:
        return [place for place in left if entries[place] in kinds]

    def twin(place: int, sign: int, *kinds: BillAction) -> int | None:
        wanted = tuple(sign * figure for figure in figures[place])
        return next(
            (other for kind in kinds for other in of(kind) if other != place and figures[other] == wanted), None
        )

    for place in [each for each in left if _sign(figures[each]) < 0 or entries[each] == BillAction.REVERSAL]:
        if place not in left:
            continue
        other = twin(
            place,
            _sign(figures[place]) or 1,
            BillAction.CANCELLED,
            BillAction.BILL,
            BillAction.REBILL,
            BillAction.CORRECTION,
        )
        if other is not None:
            left = [each for each in left if each not in (place, other)]
        elif entries[place] >= BillAction.CANCELLED:
            fault = f"row {chunk.rows[place]} cancels a bill that is not in the file"
            if len(figures) > 1:
                fault += ": no other row of its period has the same figures"
            raise TariffError(f"{fault}. Add that bill, correct the figures, or delete the row.")
    for place in of(BillAction.CANCELLED):
        left.remove(place)
        if (other := twin(place, 1, BillAction.BILL)) is not None and any(figures[place]):
            if len(of(BillAction.BILL, BillAction.REBILL)) == 1:
                doubt = f"row {chunk.rows[other]} may be the bill that row {chunk.rows[place]} cancels, or its rebill."
                raise TariffError(f"{doubt} Mark it as cancelled or as a rebill.")
            left.remove(other)
    if len(rebills := of(BillAction.REBILL)) > 1:
        raise TariffError("this period is rebilled more than once. Mark all but the last as cancelled.")
    if rebills and of(BillAction.BILL) and of(BillAction.CORRECTION):
        raise TariffError("this period has both a rebill and a correction. Keep only the rows that still count.")
    if rebills:
        left = [place for place in left if entries[place] != BillAction.BILL]
    added = [place for place in left if _sign(figures[place]) > 0]
    if len({figures[place] for place in added}) < len(added):
        raise TariffError("this period has two rows with the same figures. Keep one, or add a meter column.")
    if len(added) > 1:
        warning = "some periods have several rows, which were added up. If one replaces another, mark it as a rebill."
        chunk.warnings[warning] = None
    return left


def _sign(figures: tuple[int, ...]) -> int:
    return next((1 if figure > 0 else -1 for figure in figures if figure), 0)


def entries_of(chunk: Chunk) -> NDArray[np.int8]:
    """Each row's `Entry`, as its status columns give it."""
    entries = np.zeros(len(chunk.rows), np.int8)
    for name in netting_columns(chunk.columns):
        texts, codes = chunk.coded(name)
        if flagged := _flagged(name):
            kinds: list[BillAction | None] = [BillAction.BILL if text.lower() in _NO else flagged for text in texts]
        else:
            kinds = [_entry(text) for text in texts]
        # A bare `type` is as likely to say Residential.
        if name != "type" and (unknown := sorted(t for t, kind in zip(texts, kinds, strict=True) if kind is None)):
            said = f"the column {chunk.headings[name]} says {', '.join(text[:20] for text in unknown[:5])}"
            chunk.warnings[f"{said}, which counts as an ordinary bill. To net a row, write cancelled or rebill."] = None
        entries = np.maximum(entries, np.array([kind or BillAction.BILL for kind in kinds], np.int8)[codes])
    return entries


def _entry(text: str) -> BillAction | None:
    words = " ".join(re.findall(r"[^\W_]+", text.lower()))
    words = re.sub(r"^(bill|invoice) | (bill|invoice)$", "", words)
    return next((entry for entry, pattern in _WORDS.items() if re.fullmatch(pattern, words)), None)


def _flagged(name: str) -> BillAction | None:
    """What a yes means in a column such as `cancelled` or `rebill_flag`."""
    found = _FLAG.fullmatch(name)
    # A column headed `adjustment` or `correction` is more likely an amount or a factor.
    entry = _entry(found[1]) if found else None
    return entry if entry and entry >= BillAction.REBILL else None
