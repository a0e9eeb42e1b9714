"""The edit-and-see loop on the sample library, beside its cold build.

python -m benchmarks.build
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

from benchmarks.processes import PROGRAM, Cost, measured
from tariff_pub import Library
from tariff_pub.bundled import bundled
from tariff_pub.library.files import SEAL_FILE
from tariff_pub.library.seal.register import REGISTER_FILE
from tariff_pub.model.charge import Figure
from tariff_pub.publish.site.outline import latest

ROUNDS = 3  # each figure is the best of so many


def rate_to_edit(tariffs: Path, name: str) -> tuple[str, Figure]:
    """A rate of the first typical customer that the book's latest full edition types, and its page."""
    library = Library(tariffs)
    book = library.book(name)
    edition = library.edition(name, latest(book))
    figure = next(
        figure
        for charge in edition.documents[book.customers[0].schedule].charges.values()
        for figure in charge.figures
        if not figure.formula and figure.value.places == 4 and edition.entry.name in figure.source.file
    )
    (book.folder / edition.entry.name / SEAL_FILE).unlink(missing_ok=True)  # as it is while it is being worked on
    (book.folder / REGISTER_FILE).unlink(missing_ok=True)
    return f"{name}/{edition.entry.name}/{figure.document}.html", figure


def retype(figure: Figure, rate: str) -> None:
    file, at = Path(figure.source.file), figure.source.line - 1
    lines = file.read_text(encoding="utf-8").split("\n")
    lines[at] = re.sub(r"\d+\.\d{4}", rate, lines[at], count=1)
    file.write_text("\n".join(lines), encoding="utf-8")


def cold_build(build: list) -> Cost:
    shutil.rmtree(build[-1], ignore_errors=True)
    shutil.rmtree(os.environ["TARIFF_PUB_CACHE"], ignore_errors=True)
    return measured(*build)


def seconds_to_rebuild(build: list, figure: Figure, rate: str) -> float:
    retype(figure, rate)
    return measured(*build).seconds


def seconds_to_show(address: str, figure: Figure, rate: str) -> float:
    """From the save until the page holds the new rate and its menu has loaded."""
    opener, start = build_opener(ProxyHandler({})), time.perf_counter()
    retype(figure, rate)
    assert rate.encode() in opener.open(address).read()
    opener.open(f"{address.rsplit('/', 2)[0]}/book.js").read()
    return time.perf_counter() - start


def previews(tariffs: Path, page: str, figure: Figure) -> list[float]:
    command = [sys.executable, *PROGRAM, "serve", "--port", "0", "--tariffs", tariffs]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        try:
            address = server.stdout.readline().decode().split()[-1] + page
            return [seconds_to_show(address, figure, f"8.888{edit}") for edit in range(ROUNDS)]
        finally:
            server.terminate()


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        os.environ["TARIFF_PUB_CACHE"] = str(Path(folder, "cache"))
        tariffs = shutil.copytree(bundled("tariffs"), Path(folder, "tariffs"))
        edits = {name: rate_to_edit(tariffs, name) for name in Library(tariffs).book_ids()}
        build = [*PROGRAM, "build", "--tariffs", tariffs, "--out", Path(folder, "build")]
        cold = min(cold_build(build) for _ in range(ROUNDS))
        print(f"cold build: {cold.seconds:.1f} s, keeping {cold.processor_seconds / cold.seconds:.2f} cores busy")

        def report(what: str, times: list[float], target: str) -> None:
            seconds = min(times)
            print(f"{what}: {seconds:.2f} s, {seconds / cold.seconds:.1%} of that (target: at most {target})")

        report("nothing changed", [measured(*build).seconds for _ in range(ROUNDS)], "5%")
        for name, (_, figure) in edits.items():
            times = [seconds_to_rebuild(build, figure, f"7.777{edit}") for edit in range(ROUNDS)]
            report(f"{name} {figure.id} changed", times, "30%")
        report("serve, from save to page", previews(tariffs, *edits[name]), "10%")


if __name__ == "__main__":
    main()
