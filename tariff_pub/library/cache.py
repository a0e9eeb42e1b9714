"""The one cache of what was read and resolved, in the user's own cache folder.

An entry is found by a digest of the program and of all that the entry was made from, so it is never out of date. One
that is missing, damaged or cannot be written only makes a command slower.
"""

import decimal
import hashlib
import os
import pickle
import re
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TypeVar, cast

from platformdirs import user_cache_path

from tariff_pub.errors import TariffError
from tariff_pub.intake.files import read_bytes, write_file
from tariff_pub.intake.limits import CACHE_BYTES
from tariff_pub.library.digests import digest, program_digest

T = TypeVar("T")
SETTING = "TARIFF_PUB_CACHE"  # another folder, or "off"
_OWN_FILE = re.compile(r"[0-9a-f]{32}\.cache|\.[0-9a-f]{12}\.part")
_CHECKSUM_BYTES = 32
_TOUCH_SECONDS = 3600


class Cache:
    """Remembers results between commands. With no `folder` it remembers nothing."""

    def __init__(self, folder: Path | None) -> None:
        self.folder = folder
        self._room = 0  # bytes that may be written before the folder is measured again

    def remember(self, key: Sequence[str], make: Callable[[], T], keep: Callable[[T], bool] = lambda _: True) -> T:
        """The result of `make`, worked out only if none is stored for `key`. It is stored if `keep` says so."""
        path = self.folder / f"{digest(program_digest(), *key)}.cache" if self.folder else None
        if path and (found := _read(path)):
            return cast(T, found[0])
        # Other programs will get this result, so the caller's decimal precision must have no part in it.
        with decimal.localcontext(decimal.Context(prec=100, rounding=decimal.ROUND_HALF_UP)):
            result = make()
        if path and keep(result):
            self._write(path, result)
        return result

    def _write(self, path: Path, result: object) -> None:
        with suppress(OSError, TariffError, RecursionError):
            payload = pickle.dumps(result, pickle.HIGHEST_PROTOCOL)
            content = _checksum(path, payload) + payload
            if len(content) > _largest_entry():
                return
            if len(content) > self._room:
                path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
                _trim(path.parent, CACHE_BYTES - _largest_entry())
                self._room = _largest_entry()
            self._room -= len(content)
            write_file(path, content)


def user_cache(library: Path) -> Cache:
    """The cache for this user. It is never in the library, which people share."""
    chosen = os.environ.get(SETTING, "").strip()
    if chosen.lower() == "off":
        return Cache(None)
    try:
        folder = Path(chosen) if chosen else user_cache_path("tariff-pub", appauthor=False)
        # With no home folder, as under some service accounts, the path comes back as "~/...".
        usable = (bool(chosen) or folder.is_absolute()) and not folder.resolve().is_relative_to(library.resolve())
    except (OSError, RuntimeError, KeyError, ValueError):
        return Cache(None)
    return Cache(folder if usable else None)


def _read(path: Path) -> tuple[object] | None:
    try:
        status = path.stat()
        # Loading a pickle runs what it says, so only the user's own files are trusted.
        if hasattr(os, "geteuid") and status.st_uid != os.geteuid():
            return None
        content = read_bytes(path, _largest_entry())
        checksum, payload = content[:_CHECKSUM_BYTES], content[_CHECKSUM_BYTES:]
        if checksum != _checksum(path, payload):
            return None
        result = pickle.loads(payload)
    except Exception:  # whatever is wrong with the entry, the library itself is still there
        return None
    if time.time() - status.st_mtime > _TOUCH_SECONDS:
        with suppress(OSError):
            os.utime(path)  # what is in use is the last to be dropped
    return (result,)


def _largest_entry() -> int:
    return CACHE_BYTES // 10


def _checksum(path: Path, payload: bytes) -> bytes:
    """Covers the name too, so that one entry cannot pass for another."""
    return hashlib.sha256(path.name.encode() + payload).digest()


def _trim(folder: Path, size: int) -> None:
    """Drops the entries that were used longest ago, until the rest fit in `size`. Other files are left alone."""
    entries = []
    for each in os.scandir(folder):
        if _OWN_FILE.fullmatch(each.name):
            with suppress(OSError):  # another command may be trimming too
                status = each.stat()
                entries.append((status.st_mtime, status.st_size, each.name))
    total = sum(length for _, length, _ in entries)
    for _, length, name in sorted(entries):
        if total <= size:
            break
        with suppress(OSError):
            (folder / name).unlink()
        total -= length
