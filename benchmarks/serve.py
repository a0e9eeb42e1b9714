"""How soon `serve` shows an edited rate, against a cold build of the same library.

Run: python benchmarks/serve.py
"""

import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

from tariff_pub.bundled import bundled
from tariff_pub.library.library import Library
from tariff_pub.model.charge import Figure
from tariff_pub.publish.site.outline import latest

PROGRAM = [sys.executable, "-m", "tariff_pub"]
EDITS = 5


def typed_rate(library: Library) -> tuple[str, Figure]:
    """A page of the last book's latest full edition, and a rate that is typed for it."""
    book = library.book(library.book_ids()[-1])
    edition = library.edition(book.id, latest(book))
    figure = next(
        figure
        for charge in edition.documents[book.customers[0].schedule].charges.values()
        for figure in charge.figures
        if charge.show and not figure.formula and figure.value.places == 4
    )
    return f"{book.id}/{edition.entry.name}/{figure.document}.html", figure


def seconds_to_show(address: str, file: Path, line: int, rate: str) -> float:
    """From the save until the page holds the new rate and its menu has loaded."""
    lines = file.read_text(encoding="utf-8").split("\n")
    lines[line - 1] = re.sub(r"\d+\.\d{4}", rate, lines[line - 1], count=1)
    opener, start = build_opener(ProxyHandler({})), time.perf_counter()
    file.write_text("\n".join(lines), encoding="utf-8")
    assert rate.encode() in opener.open(address).read()
    opener.open(f"{address.rsplit('/', 2)[0]}/book.js").read()
    return time.perf_counter() - start


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        tariffs = shutil.copytree(bundled("tariffs"), Path(folder, "tariffs"))
        start = time.perf_counter()
        subprocess.run([*PROGRAM, "build"], cwd=folder, check=True, capture_output=True)
        cold = time.perf_counter() - start
        page, figure = typed_rate(Library(tariffs))
        command = [*PROGRAM, "serve", "--port", "0"]
        with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
            try:
                address = server.stdout.readline().decode().split()[-1] + page
                file, line = Path(figure.source.file), figure.source.line
                times = [seconds_to_show(address, file, line, f"7.777{edit}") for edit in range(EDITS)]
            finally:
                server.terminate()
    print(f"cold build: {cold:.1f} s")
    print(f"from save to page: {statistics.median(times):.2f} s (median of {EDITS}; slowest {max(times):.2f} s)")
    print(f"against a cold build: {statistics.median(times) / cold:.1%} (target: at most 10%)")


if __name__ == "__main__":
    main()
