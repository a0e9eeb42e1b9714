"""A pool of worker processes that end with the process that started them."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
import warnings
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from typing import Any

from tariff_pub.errors import SealWarning


def core_count() -> int:
    """The cores that this process may use, which can be fewer than the machine has."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def worker_pool(count: int, prepare: Callable[..., None], *arguments: Any) -> ProcessPoolExecutor:
    """Starts a pool of up to `count` processes.

    Each worker first calls `prepare(*arguments)`. On Linux it is forked, and so starts with all that is loaded.
    """
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    return ProcessPoolExecutor(min(count, 60), context, _start, (prepare, arguments))  # Windows allows 61


def _start(prepare: Callable[..., None], arguments: tuple[Any, ...]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent reports it, once
    warnings.simplefilter("ignore", SealWarning)  # and that too
    gc.freeze()  # or its first search for garbage would copy every page of memory that it shares with the parent
    threading.Thread(target=_end_with_parent, daemon=True).start()
    prepare(*arguments)


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
