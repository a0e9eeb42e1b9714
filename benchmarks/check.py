"""`check` after one edit, beside a `check` with an empty cache.

python -m benchmarks.check
"""

import os
import shutil
import tempfile
from pathlib import Path

from benchmarks.build import ROUNDS, books_to_edit, rate_to_edit, retype, unseal
from benchmarks.processes import PROGRAM, measured
from tariff_pub.bundled import bundled


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        cache = Path(folder, "cache")
        os.environ["TARIFF_PUB_CACHE"] = str(cache)
        tariffs = shutil.copytree(bundled("tariffs"), Path(folder, "tariffs"))
        edits = {name: rate_to_edit(tariffs, name)[1] for name in books_to_edit(tariffs)}
        for name in edits:
            unseal(tariffs, name)
        check = [*PROGRAM, "check", "--tariffs", tariffs]
        times = {name: [] for name in ("cold", "nothing changed", *edits)}
        for edit in range(ROUNDS):
            shutil.rmtree(cache)
            for name, seconds in times.items():
                if name in edits:
                    retype(edits[name], f"0.777{edit}")
                seconds.append(measured(*check).seconds)
    cold = min(times.pop("cold"))
    print(f"cold check: {cold:.2f} s")
    for name, seconds in times.items():
        what = f"{name} {edits[name].id} changed" if name in edits else name
        print(f"{what}: {min(seconds):.2f} s, {min(seconds) / cold:.2f} of that (target: at most 0.25)")


if __name__ == "__main__":
    main()
