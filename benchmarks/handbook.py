"""A tagged handbook PDF, against LibreOffice converting its DOCX and Typst setting the same content.

python -m benchmarks.handbook [BOOK [EDITION]]
"""

import json
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from benchmarks.processes import PROGRAM, best_seconds
from tariff_pub.bundled import bundled
from tariff_pub.compose.handbook.clean import compose_handbook
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree import blocks as b
from tariff_pub.doctree.publication import Publication
from tariff_pub.doctree.text import Text, plain
from tariff_pub.library.library import Library
from tariff_pub.writers.fonts import family
from tariff_pub.writers.formats import render
from tariff_pub.writers.grid import placed
from tariff_pub.writers.pdf.lines import wrap
from tariff_pub.writers.pdf.writer import write_pdf_pages

RUNS = 5


def best(work: Callable[[], object]) -> float:
    times = []
    for _ in range(RUNS):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def cold_pdf(publication: Publication) -> int:
    """With no font loaded and no word measured beforehand."""
    family.cache_clear()
    wrap.cache_clear()
    return sum(write_pdf_pages(publication)[1])


def typst_source(publication: Publication) -> str:
    """The same words, lists and tables. Links, decimal alignment and images are left out, in Typst's favour."""

    def quoted(runs: Text) -> str:
        return json.dumps(plain(runs), ensure_ascii=False)

    def cells(rows: tuple[b.TableRow, ...], count: int) -> str:
        return "".join(
            f"table.cell(colspan: {c.span}, {quoted(c.text)})," for row in rows for _, c in placed(row, count)
        )

    lines = ['#set text(font: "Source Sans Pro", size: 10.5pt)', '#set page("us-letter", margin: 22mm, numbering: "1")']
    for part in publication.parts:
        lines.append(f"#pagebreak(weak: true)\n#set page(header: {quoted(part.head)})")
        for block in part.blocks:
            match block:
                case b.Heading():
                    lines.append(f"#heading(level: {block.level or 1}, {quoted(block.text)})")
                case b.Paragraph() | b.DisplayedFormula():
                    lines.append(f"#par({quoted(block.text)})")
                case b.Listing():
                    lines.append(f"#list({', '.join(quoted(item.text) for item in block.items)})")
                case b.Contents():
                    lines.append("#outline(depth: 1)")
                case b.Table():
                    count = len(block.columns)
                    head = f"table.header({cells(block.head, count)})"
                    lines.append(f"#table(columns: {count}, {head}, {cells(block.rows, count)})")
                    lines += [f"#par({quoted(note.text)})" for note in block.notes]
    return "\n".join(lines)


def libreoffice_time(soffice: str, publication: Publication, folder: Path) -> float:
    (folder / "handbook.docx").write_bytes(render(publication, "handbook.docx"))
    command = [soffice, f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless", "--convert-to", "pdf"]
    return best(lambda: subprocess.run([*command, "handbook.docx"], cwd=folder, check=True, capture_output=True))


def typst_time(publication: Publication, folder: Path) -> float:
    """Each run is a new process, since Typst remembers its layouts; only the compiling is timed."""
    (folder / "handbook.typ").write_text(typst_source(publication), encoding="utf-8")
    fonts = str(Path(family(()).faces[0].file.filename).parent)
    program = (
        "import time, typst; start = time.perf_counter(); "
        f"typst.compile('handbook.typ', font_paths=[{fonts!r}], ignore_system_fonts=True); "
        "print(time.perf_counter() - start)"
    )
    return min(float(subprocess.check_output([sys.executable, "-c", program], cwd=folder)) for _ in range(RUNS))


def main(book: str = "union", edition: str = "2024-01-01") -> None:
    library = Library(bundled("tariffs"))
    publication = compose_handbook(library, library.edition(book, edition), Templates(library.root))
    ours, pages = best(lambda: cold_pdf(publication)), cold_pdf(publication)
    print(f"Handbook {book} {edition}: {pages} pages")
    print(f"tagged PDF   {ours:6.2f} s  ({100 * ours / pages:.2f} s per 100 pages)")
    with tempfile.TemporaryDirectory() as folder:
        command = [*PROGRAM, "handbook", book, "--on", edition, "--tariffs", library.root]
        (whole,) = best_seconds([*command, "--out", Path(folder, "ours.pdf")], rounds=RUNS)
        print(f"whole command {whole:5.2f} s  (starting, reading from a warm cache and composing too)")
        if soffice := shutil.which("soffice"):
            theirs = libreoffice_time(soffice, publication, Path(folder))
            print(f"LibreOffice  {theirs:6.2f} s  ours takes {ours / theirs:.2f} of that (target: at most 0.33)")
            print(f"{'':23}the whole command takes {whole / theirs:.2f} (target: at most 0.25)")
        else:
            print("LibreOffice is not installed")
        theirs = typst_time(publication, Path(folder))
        print(f"Typst        {theirs:6.2f} s  ours takes {ours / theirs:.2f} of that (aim: 1.00)")


if __name__ == "__main__":
    main(*sys.argv[1:])
