"""Times whole processes from outside, start-up included. Needs Linux or macOS."""

import os
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

CHECKOUT = Path(__file__).parents[1]
PROGRAM = ["-m", "tariff_pub"]


class Cost(NamedTuple):
    """`megabytes` is the peak of the largest process."""

    seconds: float
    processor_seconds: float
    megabytes: float


def measured(*arguments, exit_status: int = 0, folder: Path = CHECKOUT) -> Cost:
    """Runs Python with these arguments, in `folder`, whose tariff_pub it then takes."""
    start = time.perf_counter()
    command = [sys.executable, *map(str, arguments)]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, cwd=folder)
    _, status, usage = os.wait4(process.pid, 0)
    assert os.waitstatus_to_exitcode(status) == exit_status, command
    megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, megabytes)


def best_seconds(*commands, rounds: int = 30) -> list[float]:
    """The commands take turns, so that a busy moment costs each alike."""
    times = [[measured(*command).seconds for command in commands] for _ in range(rounds)]
    return [min(column) for column in zip(*times, strict=True)]
