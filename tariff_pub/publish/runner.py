"""Runs the jobs whose inputs changed, on all cores, and installs their files once all have succeeded."""

import gc
import shutil
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor, as_completed
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self, TypeVar

from filelock import FileLock, Timeout

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.files import unwritable, write_file
from tariff_pub.progress import Progress
from tariff_pub.publish.fingerprints import content_digest
from tariff_pub.publish.install import install
from tariff_pub.publish.manifest import STATE_FOLDER, Manifest, Written, digest_on_disk, is_plain
from tariff_pub.publish.workers import core_count, worker_pool
from tariff_pub.publish.workspace import Deferred, Job, Workspace

T = TypeVar("T")
_LONGEST_WAIT = 900  # seconds for another build to finish
_BATCHES_PER_CORE = 4  # with fewer, one long batch would leave the other cores idle


@dataclass(frozen=True, slots=True)
class _WorkerContext:
    """All that a worker needs. `intact` are the last build's files that are still as it left them."""

    workspace: Workspace
    out: Path
    staging: Path
    intact: dict[str, Written]


_context: _WorkerContext


@contextmanager
def locked(out: Path) -> Iterator[None]:
    """Holds the output folder for one build. A second build into the same folder waits its turn."""
    try:
        (out / STATE_FOLDER).mkdir(parents=True, exist_ok=True)
        lock = FileLock(out / STATE_FOLDER / "lock").acquire(timeout=_LONGEST_WAIT)
    except Timeout:
        raise TariffError("another build is still writing here. Let it finish, or stop it.", Source(str(out))) from None
    except OSError as error:
        raise unwritable(out, error) from None
    with lock:
        yield


class Runner:
    """Does one build's work: first its checks, then its jobs. Enter it while holding the folder's lock.

    The same workers do both, so that what one has read and compiled for a check serves its jobs too.
    """

    def __init__(self, workspace: Workspace, out: Path, old: Manifest) -> None:
        self.workspace, self.out, self.old = workspace, out, old
        self._on_disk = {name: digest_on_disk(out / name) for name in old.files}
        self._intact = {name: written for name, written in old.files.items() if self._on_disk[name] == written.digest}
        self._staging = out / STATE_FOLDER / "staging"
        self._pool: ProcessPoolExecutor | None = None
        workspace.standing = {name: written.key for name, written in self._intact.items() if written.key}

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._stop_workers()
        shutil.rmtree(self._staging, ignore_errors=True)

    def start(self, task: Callable[..., T], *arguments: object) -> Future[T]:
        """Has a worker run `task(workspace, *arguments)`. As for a job, `task` is a top-level function."""
        return self._workers().submit(_with_workspace, task, *arguments)

    def run_jobs(self, jobs: Sequence[Job], checked: dict[str, str], progress: Progress) -> tuple[int, int, int]:
        """Runs the jobs whose inputs changed or whose files were damaged, and installs the result.

        Gives the numbers of files written, left as they were, and removed.
        """
        old = self.old
        damaged = {written.job for name, written in old.files.items() if name not in self._intact}
        keys = {job.name: self.workspace.fingerprints.salted(f"{job.key} {job.mirror}") for job in jobs}
        due = [job for job in jobs if job.name in damaged or old.jobs.get(job.name) != keys[job.name]]
        up_to_date = keys.keys() - {job.name for job in due}
        files = {name: written for name, written in self._intact.items() if written.job in up_to_date}
        shutil.rmtree(self._staging, ignore_errors=True)
        self._staging.mkdir()
        for done, made in enumerate(self._results(due), 1):
            files |= made
            progress(done, len(due))
        self._stop_workers()
        written, removed = install(self.out, self._staging, old, Manifest(files, keys, checked), self._on_disk)
        return written, len(files) - written, removed

    def _results(self, jobs: list[Job]) -> Iterator[dict[str, Written]]:
        if self._pool is None and min(core_count(), len(jobs)) < 2:
            _prepare(self._context())
            yield from map(_run, jobs)
            return
        workers = self._workers(len(jobs))
        for future in as_completed([workers.submit(_run_batch, batch) for batch in _batches(jobs)]):
            yield from future.result()

    def _context(self) -> _WorkerContext:
        return _WorkerContext(self.workspace, self.out, self._staging, self._intact)

    def _workers(self, at_most: int | None = None) -> ProcessPoolExecutor:
        """They start when first needed, and so with all that has been loaded until then."""
        if self._pool is None:
            self._pool = worker_pool(min(core_count(), at_most or core_count()), _prepare, self._context())
        return self._pool

    def _stop_workers(self) -> None:
        if self._pool:
            self._pool.shutdown(cancel_futures=True)
            self._pool = None


def _batches(jobs: list[Job]) -> list[list[Job]]:
    """The jobs as they are handed to workers, costliest first."""
    together: dict[str, list[Job]] = {}
    for job in jobs:
        together.setdefault(job.batch or job.name, []).append(job)
    enough = len(together) >= _BATCHES_PER_CORE * core_count()
    batches = together.values() if enough else [[job] for job in jobs]
    return sorted(batches, key=lambda batch: -sum(job.cost for job in batch))


def _prepare(context: _WorkerContext) -> None:
    global _context
    _context = context


def _with_workspace(task: Callable[..., T], *arguments: object) -> T:
    with _collecting_afterwards():
        return task(_context.workspace, *arguments)


def _run_batch(jobs: list[Job]) -> list[dict[str, Written]]:
    return list(map(_run, jobs))


@contextmanager
def _collecting_afterwards() -> Iterator[None]:
    """Puts off the search for garbage, which would otherwise go over a handbook's million passing records in vain."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        gc.collect(0)
        if was_enabled:
            gc.enable()


@_collecting_afterwards()
def _run(job: Job) -> dict[str, Written]:
    workspace, made = _context.workspace, {}
    for name, content in job.run(workspace, *job.arguments).items():
        if not is_plain(name):
            raise TariffError(f"{name} cannot be a file of the build. Rename what it is made from.")
        if not isinstance(content, Deferred):
            made[name] = Written(job.name, _stage(content))
        elif workspace.stale(name, content.key):
            made[name] = Written(job.name, _stage(content.make()), workspace.fingerprints.salted(content.key))
        else:
            made[name] = replace(_context.intact[name], job=job.name)
        if job.mirror and name.startswith(job.mirror[0]):
            copy = job.mirror[1] + name.removeprefix(job.mirror[0])
            made[copy] = Written(job.name, made[name].digest)
            if made[copy] != _context.intact.get(copy) and not (_context.staging / made[name].digest).exists():
                _stage((_context.out / name).read_bytes())
    return made


def _stage(content: bytes) -> str:
    """Puts content in the staging folder under its digest, and gives that."""
    name = content_digest(content)
    if not (_context.staging / name).exists():
        write_file(_context.staging / name, content)
    return name
