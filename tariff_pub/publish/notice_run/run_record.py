"""The folder of a run, and its record of finished jobs, which lets a killed run go on where it stopped.

Only the main process writes here. A job's files are made in a scratch place and moved in with one rename, after its
part of the index is on record. So a job is either wholly there or is done again.
"""

import json
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import pyarrow as pa
from filelock import FileLock, Timeout

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.customers.writer import csv_writer
from tariff_pub.intake.files import unwritable, write_file
from tariff_pub.publish.notice_run.jobs import PREFIX, Done, LetterEntry

INDEX, REJECTS = "index.csv", "rejects.csv"
_INDEX_COLUMNS = {"account": pa.string(), "file": pa.string(), "first_page": pa.int64(), "pages": pa.int64()}


class RunRecord:
    """Stores finished jobs in a run's folder, and knows which are there."""

    def __init__(self, folder: Path) -> None:
        self.folder, self.records = folder, folder / ".run"
        self.scratch = self.records / "scratch"

    def has(self, name: str) -> bool:
        """Whether a job is on record and all of its files are still there."""
        return (index := self._index(name)) is not None and all(
            (self.folder / file).is_file() for file in {entry[1] for entry in index}
        )

    def keep(self, done: Done) -> None:
        """Records a finished job, and moves its files into place."""
        target = self.folder / done.name
        try:
            for file, content in done.files.items():
                (self.scratch / file).parent.mkdir(parents=True, exist_ok=True)
                (self.scratch / file).write_bytes(content)
            write_file(self.records / f"{done.name}.json", json.dumps(done.index).encode())
            for file in done.files if target.is_dir() else [done.name]:  # a folder that has lost a file is refilled
                (self.scratch / file).replace(self.folder / file)
        except OSError as error:
            raise unwritable(target, error) from None

    def write_index(self, names: list[str]) -> None:
        """Writes index.csv from the records of these jobs, in this order."""
        with csv_writer(self.folder / INDEX, pa.schema(_INDEX_COLUMNS.items())) as write:
            for name in names:
                columns = zip(*self._index(name) or [], strict=True)
                write([pa.array(column, kind) for column, kind in zip(columns, _INDEX_COLUMNS.values(), strict=True)])

    def _index(self, name: str) -> list[LetterEntry] | None:
        try:
            index: list[LetterEntry] = json.loads((self.records / f"{name}.json").read_bytes())
        except (OSError, ValueError):
            return None
        return index


@contextmanager
def open_run_record(folder: Path, fingerprint: str) -> Iterator[RunRecord]:
    """Locks a run's folder and gives its record.

    `fingerprint` stands for all that decides the notices. A folder never holds those of two different runs.
    """
    record, source = RunRecord(folder), Source(str(folder))
    stamp, lock = record.records / "fingerprint", FileLock(record.records / "lock")
    try:
        record.records.mkdir(parents=True, exist_ok=True)
        lock.acquire(timeout=0)
    except Timeout:
        raise TariffError("another run is writing to this folder. Wait for it, or stop it.", source) from None
    except OSError as error:
        raise unwritable(folder, error) from None
    try:
        is_same = stamp.is_file() and stamp.read_bytes() == fingerprint.encode()
        strangers = [] if stamp.is_file() else [name for name in (INDEX, REJECTS) if (folder / name).exists()]
        if not is_same and (strangers or any(folder.glob(f"{PREFIX}[0-9]*"))):
            raise TariffError(
                "this folder holds the notices of another run: the customers, rates, templates, options or version"
                " of tariff-pub differ. Choose an empty folder, so that nobody gets two notices.",
                source,
            )
        for leftover in (*folder.glob(".*.part"), *([] if is_same else record.records.glob("*.json"))):
            leftover.unlink()
        write_file(stamp, fingerprint.encode())
        yield record
    finally:
        shutil.rmtree(record.scratch, ignore_errors=True)
        lock.release()
