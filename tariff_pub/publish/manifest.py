"""The record of what a build wrote. It is all that a later build may replace or remove."""

import json
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from tariff_pub.intake.files import write_file
from tariff_pub.library.digests import file_digest

STATE_FOLDER = ".tariff-pub"
_FILE = "manifest.json"


@dataclass(frozen=True, slots=True)
class Written:
    """One file of a build: the job that made it, and the digest of its content.

    `key` is that of a deferred file, or empty.
    """

    job: str
    digest: str
    key: str = ""


@dataclass(frozen=True, slots=True)
class Manifest:
    """What one build wrote, and from what.

    `jobs` holds each job's key; `checked`, the fingerprint of each book and edition that was found sound.
    """

    files: dict[str, Written] = field(default_factory=dict)
    jobs: dict[str, str] = field(default_factory=dict)
    checked: dict[str, str] = field(default_factory=dict)


def read_manifest(out: Path) -> Manifest:
    """The last build's manifest.

    One that is absent or damaged counts as empty: then nothing is reused, and nothing removed.
    """
    with suppress(OSError, ValueError, KeyError, TypeError, AttributeError):
        content = json.loads((out / STATE_FOLDER / _FILE).read_bytes())
        files = {path: Written(**entry) for path, entry in content["files"].items() if is_plain(path)}
        return Manifest(files, dict(content["jobs"]), dict(content["checked"]))
    return Manifest()


def write_manifest(out: Path, manifest: Manifest) -> None:
    """Stores the manifest in the output folder, for the next build."""
    files = {path: {"job": each.job, "digest": each.digest, "key": each.key} for path, each in manifest.files.items()}
    content = {"files": files, "jobs": manifest.jobs, "checked": manifest.checked}
    write_file(out / STATE_FOLDER / _FILE, json.dumps(content, sort_keys=True).encode())


def is_plain(path: str) -> bool:
    """Whether it leads down from the output folder on every system."""
    parts = [part for part in path.split("/") if part not in ("", ".")]
    leads_down = bool(parts) and not path.startswith("/") and ".." not in parts
    return leads_down and parts[0] != STATE_FOLDER and set(path).isdisjoint("\\:\0")


def digest_on_disk(path: Path) -> str | None:
    """The digest of a file as it stands, or None if it is absent or cannot be read."""
    try:
        return file_digest(path) if path.is_file() else None
    except OSError:
        return None
