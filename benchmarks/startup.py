"""`bill` and `rates`, beside a Python that only imports Typer and defines one Pydantic model.

python -m benchmarks.startup
"""

from benchmarks.processes import PROGRAM, best_seconds
from tariff_pub.bundled import bundled

PEER = "import typer, pydantic\nclass Rate(pydantic.BaseModel):\n    value: str"
COMMANDS = [
    "bill egd rate_1 --on 2024-01-31 --volume 419 --service sales",
    "bill union m1 --on 2024-01-31 --volume 385 --service sales",
    "rates egd --on 2024-01-31",
    "rates union --on 2024-01-31 --format json",
]


def main() -> None:
    ours = [[*PROGRAM, *command.split(), "--tariffs", bundled("tariffs")] for command in COMMANDS]
    peer, *times = best_seconds(["-c", PEER], *ours)
    print(f"Typer and Pydantic alone: {peer:.3f} s")
    for command, seconds in zip(COMMANDS, times, strict=True):
        print(f"{' '.join(command.split()[:2])}: {seconds:.3f} s, {seconds / peer:.2f} times (target: at most 2)")


if __name__ == "__main__":
    main()
