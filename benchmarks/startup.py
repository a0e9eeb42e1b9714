"""`bill` and `rates`, beside a Python that only imports Typer and defines one Pydantic model.

python -m benchmarks.startup
"""

import os
import tempfile
from pathlib import Path

from benchmarks.editions import grow_book
from benchmarks.processes import PROGRAM, best_seconds
from tariff_pub.bundled import bundled

PEER = "import typer, pydantic\nclass Rate(pydantic.BaseModel):\n    value: str"
COMMANDS = [
    "bill egd rate_1 --on 2024-01-31 --volume 419 --service sales",
    "bill union m1 --on 2024-01-31 --volume 385 --service sales",
    "rates egd --on 2024-01-31",
    "rates union --on 2024-01-31 --format json",
]


EDITIONS = 80


def main() -> None:
    ours = [[*PROGRAM, *command.split(), "--tariffs", bundled("tariffs")] for command in COMMANDS]
    with tempfile.TemporaryDirectory() as folder:
        os.environ["TARIFF_PUB_CACHE"] = str(Path(folder, "cache"))  # the first round warms it
        last = grow_book(Path(folder, "tariffs"), EDITIONS)
        long = [*PROGRAM, *COMMANDS[0].split(), "--on", last, "--tariffs", Path(folder, "tariffs")]
        peer, *times = best_seconds(["-c", PEER], *ours, long, rounds=20)
    print(f"Typer and Pydantic alone: {peer:.3f} s")
    for command, seconds in zip([*COMMANDS, f"bill {EDITIONS}-editions"], times, strict=True):
        print(f"{' '.join(command.split()[:2])}: {seconds:.3f} s, {seconds / peer:.2f} times (target: at most 2)")


if __name__ == "__main__":
    main()
