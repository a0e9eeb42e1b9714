"""Runs the jobs whose inputs changed, on all cores, and installs their files once all have succeeded."""

import shutil
from collections.abc import Iterator, Sequence
from concurrent.futures import as_completed
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from filelock import FileLock, Timeout

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.files import unwritable, write_file
from tariff_pub.progress import Progress
from tariff_pub.publish.fingerprints import content_digest
from tariff_pub.publish.install import install
from tariff_pub.publish.manifest import STATE_FOLDER, Manifest, Written, digest_on_disk, is_plain
from tariff_pub.publish.workers import core_count, worker_pool
from tariff_pub.publish.workspace import Deferred, Job, Workspace

_LONGEST_WAIT = 900  # seconds for another build to finish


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


def run_jobs(
    workspace: Workspace, jobs: Sequence[Job], out: Path, old: Manifest, checked: dict[str, str], progress: Progress
) -> tuple[int, int, int]:
    """Runs the jobs whose inputs changed or whose files were damaged, and installs the result.

    Gives the numbers of files written, left as they were, and removed. The caller holds the lock.
    """
    on_disk = {name: digest_on_disk(out / name) for name in old.files}
    intact = {name: written for name, written in old.files.items() if on_disk[name] == written.digest}
    damaged = {written.job for name, written in old.files.items() if name not in intact}
    keys = {job.name: workspace.fingerprints.salted(f"{job.key} {job.mirror}") for job in jobs}
    due = [job for job in jobs if job.name in damaged or old.jobs.get(job.name) != keys[job.name]]
    up_to_date = keys.keys() - {job.name for job in due}
    files = {name: written for name, written in intact.items() if written.job in up_to_date}
    workspace.standing = {name: written.key for name, written in intact.items() if written.key}
    staging = out / STATE_FOLDER / "staging"
    shutil.rmtree(staging, ignore_errors=True)
    try:
        staging.mkdir()
        for done, made in enumerate(_results(_WorkerContext(workspace, out, staging, intact), due), 1):
            files |= made
            progress(done, len(due))
        written, removed = install(out, staging, old, Manifest(files, keys, checked), on_disk)
    finally:
        shutil.rmtree(staging, ignore_errors=True)
    return written, len(files) - written, removed


def _results(context: _WorkerContext, jobs: list[Job]) -> Iterator[dict[str, Written]]:
    jobs = sorted(jobs, key=lambda job: -job.cost)
    if (workers := min(core_count(), len(jobs))) < 2:
        _prepare(context)
        yield from map(_run, jobs)
        return
    pool = worker_pool(workers, _prepare, context)
    try:
        yield from (future.result() for future in as_completed([pool.submit(_run, job) for job in jobs]))
    finally:
        pool.shutdown(cancel_futures=True)


def _prepare(context: _WorkerContext) -> None:
    global _context
    _context = context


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
    write_file(_context.staging / name, content)
    return name
