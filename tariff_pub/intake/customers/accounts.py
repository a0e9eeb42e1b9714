"""Finds blank, rounded and repeated account numbers among millions."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from tariff_pub.intake.customers.chunk import Chunk, Column, bytes_of

MAX_ACCOUNT_BYTES = 64
EXCEL_DIGITS = 15
ROUNDED = (
    f"a spreadsheet has rounded the account number, or may have: it keeps {EXCEL_DIGITS} digits of a number."
    " Export the file again, with that column as text."
)
_SCIENTIFIC = r"^[0-9]([.,][0-9]+[Ee]\+?|[Ee]\+)[0-9]+$"
_KEPT_BYTES = np.array([2 ** (8 * count) - 1 for count in range(9)], np.uint64)


def check_accounts(chunk: Chunk) -> None:
    """Rejects the rows whose account is blank, too long, garbled or perhaps rounded."""
    accounts, stored = chunk.text("account"), chunk.columns["account"]
    lengths = pc.binary_length(accounts).to_numpy()
    chunk.reject(np.flatnonzero(lengths == 0), "the account is blank. Fill it in.")
    too_long = np.flatnonzero(lengths > MAX_ACCOUNT_BYTES)
    chunk.reject(too_long, f"the account is over {MAX_ACCOUNT_BYTES} characters long. Correct it.")
    if pa.types.is_floating(stored.type):
        values = stored.to_numpy(zero_copy_only=False)
        chunk.reject(np.flatnonzero(abs(values) >= 10 ** np.finfo(values.dtype).precision), ROUNDED)
    content = bytes_of(accounts)[0]
    if content.min(initial=255) < ord("0") or content.max(initial=0) > 127:  # far quicker than the patterns
        garbled = "a letter of the account has been lost. Export the file again in the encoding UTF-8."
        for pattern, reason in ((_SCIENTIFIC, ROUNDED), ("\ufffd", garbled)):
            found = pc.match_substring_regex(accounts, pattern).to_numpy(zero_copy_only=False)
            chunk.reject(np.flatnonzero(found), reason)


class Accounts:
    """Finds the repeated accounts of one file, remembering those of earlier chunks.

    Sorted hashes find the possible repeats, and their text decides.
    """

    def __init__(self) -> None:
        self._hashes = np.empty(0, np.uint64)
        self._seen: list[tuple[Column, NDArray[np.int64]]] = []

    def check(self, chunk: Chunk) -> None:
        """The first row of an account stands, and later ones are rejected."""
        accounts = chunk.text("account")
        hashes = hashed(accounts)
        self._seen.append((accounts, chunk.rows))
        self._hashes = np.concatenate([self._hashes, np.sort(hashes)])
        self._hashes.sort(kind="stable")  # which merges the two sorted runs in one pass
        twice = self._hashes[1:][self._hashes[1:] == self._hashes[:-1]]
        if len(twice):
            self._hashes = self._hashes[np.concatenate([[True], self._hashes[1:] != self._hashes[:-1]])]
            self._reject_repeats(chunk, np.flatnonzero(np.isin(hashes, twice)))

    def _reject_repeats(self, chunk: Chunk, places: NDArray[np.intp]) -> None:
        candidates = chunk.text("account").take(places)
        first: dict[str, int] = {}
        for accounts, rows in self._seen:
            found = np.flatnonzero(pc.is_in(accounts, candidates).to_numpy(zero_copy_only=False))
            for account, row in zip(accounts.take(pa.array(found)).to_pylist(), rows[found].tolist(), strict=True):
                first.setdefault(account, row)
        for place, account in zip(places.tolist(), candidates.to_pylist(), strict=True):
            if first[account] != chunk.rows[place]:
                chunk.reject([place], f"the account is repeated from row {first[account]}. Keep one of them.")


def hashed(texts: Column) -> NDArray[np.uint64]:
    """A 64-bit hash of each text, worked out eight bytes at a time for the whole column."""
    content, starts = bytes_of(texts)
    lengths = np.diff(starts)
    padded = np.concatenate([content, np.zeros(MAX_ACCOUNT_BYTES + 8, np.uint8)])
    words = np.ndarray(
        len(content) + MAX_ACCOUNT_BYTES, "<u8", padded, strides=(1,)
    )  # the eight bytes from each position
    hashes = np.zeros(len(texts), np.uint64)
    for offset in range(0, min(int(lengths.max(initial=0)), MAX_ACCOUNT_BYTES), 8):
        word = words[starts[:-1] + offset] & _KEPT_BYTES[np.clip(lengths - offset, 0, 8)]
        word *= np.uint64(0x9E3779B97F4A7C15 + 2 * offset)
        hashes += word ^ (word >> np.uint64(29))
    return hashes
