"""The edit-and-see loop on the sample library, beside its cold build; and that beside release 1's.

python -m benchmarks.build
"""

import compileall
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from datetime import timedelta
from decimal import Decimal
from io import BytesIO
from pathlib import Path
from typing import NamedTuple
from urllib.request import ProxyHandler, build_opener
from zipfile import ZipFile

from benchmarks.processes import CHECKOUT, PROGRAM, Cost, measured
from tariff_pub import Library
from tariff_pub.bundled import bundled
from tariff_pub.library.files import SEAL_FILE
from tariff_pub.library.seal.register import REGISTER_FILE
from tariff_pub.model.charge import Figure
from tariff_pub.publish.manifest import STATE_FOLDER
from tariff_pub.publish.site.outline import latest

ROUNDS = 3  # each figure is the best of so many
LONG_ROUNDS = 2  # or, where it remakes an approved edition or more, of so many
RELEASE_1 = "90c9e1e"  # its commit


class ColdBuild(NamedTuple):
    cost: Cost
    files: int

    def __str__(self) -> str:
        seconds, processor_seconds, _ = self.cost
        each = f"{1000 * seconds / self.files:.1f} ms each"
        return f"{seconds:.1f} s for {self.files:,} files, {each}, keeping {processor_seconds / seconds:.2f} cores busy"


def books_to_edit(tariffs: Path) -> list[str]:
    """Those that are not kept in sheets, since a filed sheet is not edited in place."""
    library = Library(tariffs)
    return [name for name in library.book_ids() if not library.book(name).sheets]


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
    return f"{name}/{edition.entry.name}/{figure.document}.html", figure


def unseal(tariffs: Path, name: str) -> None:
    """Leaves the book's latest full edition as it is while it is being worked on."""
    book = Library(tariffs).book(name)
    (book.folder / latest(book).name / SEAL_FILE).unlink(missing_ok=True)
    (book.folder / REGISTER_FILE).unlink(missing_ok=True)


def start_draft(tariffs: Path, name: str, figure: Figure) -> Figure:
    """Starts the next quarter's draft with that one rate changed, and gives the rate as the draft types it."""
    rates, day = tariffs.parent / "rates.csv", latest(Library(tariffs).book(name)).effective + timedelta(days=91)
    rates.write_text(f"id,rate\n{figure.id},{figure.value.amount + 1 / Decimal(10_000)}\n", encoding="utf-8")
    measured(*PROGRAM, "amend", name, "--effective", day, "--order", "DRAFT-1", "--rates", rates, "--tariffs", tariffs)
    return Library(tariffs).edition(name, "DRAFT-1").figures[figure.id]


def retype(figure: Figure, rate: str) -> None:
    file, at = Path(figure.source.file), figure.source.line - 1
    lines = file.read_text(encoding="utf-8").split("\n")
    lines[at] = re.sub(r"\d+\.\d{4}", rate, lines[at], count=1)
    file.write_text("\n".join(lines), encoding="utf-8")


def cold_build(build: list, program: Path = CHECKOUT) -> ColdBuild:
    """With an empty output folder and an empty cache."""
    out = build[-1]
    shutil.rmtree(out, ignore_errors=True)
    shutil.rmtree(os.environ["TARIFF_PUB_CACHE"], ignore_errors=True)
    cost = measured(*build, folder=program)
    return ColdBuild(cost, sum(path.is_file() and STATE_FOLDER not in path.parts for path in out.rglob("*")))


def take_release_1(folder: Path) -> bool:
    """Puts release 1 and its own sample in the folder, if this checkout has its commit."""
    if not shutil.which("git"):
        return False
    archive = subprocess.run(["git", "archive", "--format=zip", RELEASE_1], cwd=CHECKOUT, capture_output=True)
    if archive.returncode:
        return False
    ZipFile(BytesIO(archive.stdout)).extractall(folder)
    return compileall.compile_dir(folder / "tariff_pub", quiet=1)


def cold_beside_release_1(build: list, folder: Path) -> Cost:
    """The two take turns. Ours goes last, and so leaves its output and its cache for the rebuilds."""
    has_peer, theirs, ours = take_release_1(folder), [], []
    for _ in range(LONG_ROUNDS):
        if has_peer:
            theirs.append(cold_build([*PROGRAM, "build", "--out", folder / "build"], folder))
        ours.append(cold_build(build))
    new = min(ours)
    print(f"cold build: {new}")
    if has_peer:
        old = min(theirs)
        ratio = (new.cost.seconds / new.files) / (old.cost.seconds / old.files)
        print(f"release 1:  {old}\nours takes {ratio:.2f} of its time for each file (target: at most 0.7)")
    else:
        print(f"release 1 is not measured, since git cannot find its commit, {RELEASE_1}")
    return new.cost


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
        edits = {name: rate_to_edit(tariffs, name) for name in books_to_edit(tariffs)}
        compileall.compile_dir(CHECKOUT / "tariff_pub", quiet=1)
        build = [*PROGRAM, "build", "--tariffs", tariffs, "--out", Path(folder, "build")]
        cold = cold_beside_release_1(build, Path(folder, "release-1"))

        def report(what: str, times: list[float], target: str) -> None:
            seconds = min(times)
            print(f"{what}: {seconds:.2f} s, {seconds / cold.seconds:.1%} of that (target: at most {target})")

        report("nothing changed", [measured(*build).seconds for _ in range(ROUNDS)], "5%")
        for name, (_, figure) in edits.items():
            drafted = start_draft(tariffs, name, figure)
            measured(*build)
            times = [seconds_to_rebuild(build, drafted, f"6.666{edit}") for edit in range(ROUNDS)]
            report(f"{name} {figure.id} changed in a draft", times, "10%")
            shutil.rmtree(Path(drafted.source.file).parent)
        for name, (_, figure) in edits.items():
            unseal(tariffs, name)
            # The first round also takes away the draft's files and the seal, and so is seldom the best.
            times = [seconds_to_rebuild(build, figure, f"7.777{edit}") for edit in range(LONG_ROUNDS)]
            report(f"{name} {figure.id} changed in the latest edition", times, "30%")
        report("serve, from save to page", previews(tariffs, *edits[name]), "10%")


if __name__ == "__main__":
    main()
