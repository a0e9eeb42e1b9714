"""The file seal.json: what an edition resolved to when it was approved, and who approved and corrected it."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from tariff_pub.errors import Source, TariffError
from tariff_pub.model.edition import KnownOptions

SEAL_FORMAT = 2  # format 1 covers an edition's figures, conditions and words; format 2 adds all else that it uses


@dataclass(frozen=True, slots=True)
class Seal:
    """What was approved. `entries` hold each figure as it is, and a short digest of each passage.

    `optional` entries are of things that book.yaml may gain or lose but not alter, such as typical customers.
    `options` are the zones and services that the book had. `approvals` and `corrections` are its history.
    """

    order: str
    entries: Mapping[str, str]
    optional: Mapping[str, str] = field(default_factory=dict)
    options: KnownOptions = field(default_factory=dict)
    approvals: tuple[Mapping[str, object], ...] = ()
    corrections: tuple[Mapping[str, object], ...] = ()
    format: int = SEAL_FORMAT

    @property
    def digest(self) -> str:
        """Of the order and all that it settles. The same edition gives the same one, whoever approves it and when."""
        return _digest([self.order, sorted(self.entries.items())])

    @property
    def checksum(self) -> str:
        """Of all the rest too, so that no part of the file can be retyped unnoticed."""
        return _digest([self.digest, self.optional, self.options, self.approvals, self.corrections])

    def as_file(self) -> bytes:
        """The content of seal.json, in today's format."""
        names = ("format", "order", "digest", "checksum", "approvals", "corrections", "options", "entries", "optional")
        content = {name: getattr(self, name) for name in names}
        return (json.dumps(content, ensure_ascii=False, indent=1) + "\n").encode()


def parse_seal(text: str, path: Path, order: str) -> Seal:
    """Reads the seal of `order`, in either format."""
    source = Source(str(path))
    try:
        content = json.loads(text)
        if isinstance(content["format"], int) and content["format"] > SEAL_FORMAT:
            raise TariffError("this seal was written by a later version. Upgrade tariff-pub.", source)
        seal = _seal(content)
        intact = content["digest"] == seal.digest and (seal.format == 1 or content["checksum"] == seal.checksum)
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        intact = False
    if not intact:
        raise TariffError("this seal has been edited or damaged. Restore it from a copy.", source)
    if seal.order != order:
        raise TariffError(
            f"this is the seal of {seal.order}, not of {order}. If it was copied here, delete it.", source
        )
    return seal


def _seal(content: Any) -> Seal:
    order, entries, corrections = content["order"], dict(content["entries"]), tuple(content["corrections"])
    if content["format"] == 1:
        return Seal(order, entries, corrections=corrections, format=1)
    if content["format"] != SEAL_FORMAT:
        raise ValueError(content["format"])
    options = {dimension: tuple(keys) for dimension, keys in content["options"].items()}
    return Seal(order, entries, dict(content["optional"]), options, tuple(content["approvals"]), corrections)


def _digest(data: object) -> str:
    canonical = json.dumps(data, separators=(",", ":"), sort_keys=True)
    return f"sha256:{hashlib.sha256(canonical.encode()).hexdigest()}"
