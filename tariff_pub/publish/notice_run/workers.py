"""Gets jobs written: in this process, on this machine's cores, or on a Dask cluster."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Iterator
from concurrent.futures import FIRST_COMPLETED, CancelledError, Executor, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from itertools import chain, islice

from tariff_pub.errors import TariffError
from tariff_pub.publish.notice_run.jobs import Done, LetterJob, write_job
from tariff_pub.publish.workers import core_count

_MAX_WORKERS = 61  # all that Windows allows
_PATIENCE = 30  # seconds to wait for a scheduler, and then for its first worker
_RESUME = "Run the same command again to go on from where it stopped."


def on_cores(jobs: Iterator[LetterJob], workers: int | None) -> Iterator[Done]:
    """Writes jobs in worker processes, or in this one if there is too little to share out."""
    workers, first = min(workers or core_count(), _MAX_WORKERS), list(islice(jobs, 2))
    if workers == 1 or len(first) < 2:
        yield from map(write_job, chain(first, jobs))
        return
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _follow_parent)
    try:
        yield from _as_finished(pool, chain(first, jobs), 2 * workers)
    except BrokenProcessPool:
        raise TariffError(f"a worker process was stopped, perhaps for lack of memory. {_RESUME}") from None
    finally:
        pool.shutdown(cancel_futures=True)


def on_cluster(jobs: Iterator[LetterJob], scheduler: str) -> Iterator[Done]:
    """Writes jobs on a Dask cluster.

    The scheduler gives a lost worker's jobs to another. Workers need no access to this machine's files.
    """
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise TariffError('--scheduler needs Dask. Install it with: pip install "tariff-pub[cluster]"') from None
    try:
        client = Client(scheduler, timeout=_PATIENCE, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError):
        raise TariffError(f"no scheduler answers at {scheduler}. Check the address, such as tcp://HOST:8786.") from None
    with client:
        try:
            client.wait_for_workers(1, timeout=_PATIENCE)
        except TimeoutError:
            raise TariffError(f"the scheduler at {scheduler} has no workers. Start one.") from None
        threads = sum(client.nthreads().values())  # type: ignore[no-untyped-call]
        try:
            yield from _as_finished(client.get_executor(pure=False), jobs, 3 * threads)  # type: ignore[no-untyped-call]
        except (OSError, CancelledError, KilledWorker) as error:
            raise TariffError(f"the cluster could not finish a job ({type(error).__name__}). {_RESUME}") from None


def _as_finished(executor: Executor, jobs: Iterator[LetterJob], at_once: int) -> Iterator[Done]:
    """Only a few jobs are out at a time, so memory does not grow with the file."""
    pending: set[Future[Done]] = set()
    while True:
        pending |= {executor.submit(write_job, job) for job in islice(jobs, at_once - len(pending))}
        if not pending:
            return
        finished, pending = wait(pending, return_when=FIRST_COMPLETED)
        yield from (future.result() for future in finished)


def _follow_parent() -> None:
    """A worker leaves Ctrl+C to the main process, and ends if that is killed."""

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()
