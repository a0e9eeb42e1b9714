"""A book of 80 editions, twenty years of quarters, beside the same book with few.

python -m benchmarks.editions [EDITIONS]
"""

import random
import re
import shutil
import sys
import tempfile
from datetime import date
from decimal import Decimal
from pathlib import Path

from benchmarks.processes import PROGRAM, best_seconds, measured
from tariff_pub import Library
from tariff_pub.bundled import bundled

BOOK = "egd"
FEW = 8


def grow_book(tariffs: Path, count: int) -> date:
    """The sample book, then made-up quarters that each move every rate that its last one did. Gives the last date."""
    folder = shutil.copytree(bundled("tariffs") / BOOK, tariffs / BOOK)
    *earlier, last = Library(tariffs).book(BOOK).editions
    typed = (folder / last.name / "edition.yaml").read_text(encoding="utf-8")
    rates = re.findall(r"^  (\S+): (-?\d+\.\d+)\b", typed, re.MULTILINE)
    chance, day, order = random.Random(1), last.effective, last.order
    for number in range(count - len(earlier) - 1):
        day = date(day.year + day.month // 10, (day.month + 2) % 12 + 1, 1)
        lines = ["format: 1", f"order: EX-{number}", "status: approved", f"effective: {day}", f"amends: {order}"]
        lines += ["changes:", f"  rider_c.starts: {day}", f"  rider_c.expires: {day.replace(year=day.year + 1)}"]
        factor = Decimal(chance.randint(900, 1100)) / 1000
        lines += [f"  {name}: {(Decimal(rate) * factor).quantize(Decimal(rate))}" for name, rate in rates]
        (folder / str(day)).mkdir()
        (folder / str(day) / "edition.yaml").write_text("\n".join(lines) + "\n", encoding="utf-8")
        order = f"EX-{number}"
    return day


def build_cost(tariffs: Path, count: int) -> tuple[float, float, float]:
    out = tariffs.parent / "build"
    shutil.rmtree(out, ignore_errors=True)
    cost = measured(*PROGRAM, "build", "--tariffs", tariffs, "--out", out)
    output = sum(path.stat().st_size for path in out.rglob("*") if path.is_file()) / 2**20
    print(f"{count} editions: built in {cost.seconds:.1f} s and {cost.megabytes:.0f} MB; {output:.0f} MB of output")
    return output, cost.seconds, cost.megabytes


def main(count: int) -> None:
    as_shipped = len(Library(bundled("tariffs")).book(BOOK).editions)
    with tempfile.TemporaryDirectory() as folder:
        libraries = {each: Path(folder, str(each), "tariffs") for each in (as_shipped, FEW, count)}
        days = {each: grow_book(tariffs, each) for each, tariffs in libraries.items()}
        bill = [*PROGRAM, "bill", BOOK, "rate_1", "--volume", 419, "--service", "sales"]
        few, many = best_seconds(*([*bill, "--on", days[n], "--tariffs", libraries[n]] for n in (as_shipped, count)))
        print(f"bill at the last of {count} editions: {many:.3f} s; of {as_shipped}: {few:.3f} s")
        print(f"against that: {many / few:.2f} times (target: at most 1.5)")
        # The short build runs on both sides of the long one, since a machine's speed drifts.
        before, large, after = (build_cost(libraries[each], each) for each in (FEW, count, FEW))
    small = [(one + other) / 2 for one, other in zip(before, after, strict=True)]
    output, seconds, memory = (more / less for less, more in zip(small, large, strict=True))
    print(f"output grows {output:.1f} times, time {seconds:.1f} and memory {memory:.1f} (target: neither above output)")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 80)
