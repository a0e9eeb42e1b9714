"""Writes a regulatory filing, and starts the next one from it."""

from collections.abc import Mapping
from contextlib import ExitStack, suppress
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

from tariff_pub.api.arguments import Day, FilePath, as_day
from tariff_pub.api.deriving.filing_facts import gather
from tariff_pub.errors import Fault, Source, TariffError, UsageError, suggest
from tariff_pub.intake.files import read_bytes, replacing, safe_name, write_file
from tariff_pub.intake.limits import DOCUMENT_BYTES
from tariff_pub.library.filings.files import FILING_FILE, FILINGS, filing_names
from tariff_pub.library.library import Library
from tariff_pub.library.yaml.reader import KeyPath
from tariff_pub.model.filing import FilingOutline
from tariff_pub.publish.filings import filing_files
from tariff_pub.publish.workspace import Files, Workspace

if TYPE_CHECKING:
    from tariff_pub.compose.filings.references import FilingReferences


@dataclass(frozen=True, slots=True)
class Filed:
    """The files that were written, and what a person should look at, each with its file and line."""

    files: tuple[Path, ...]
    warnings: tuple[Fault, ...]


def write_filing(library: Library, name: str, out: FilePath) -> Filed:
    """Writes filing.pdf, a Word file of each written document and the workbooks into the folder `out`.

    With any fault, nothing is written.
    """
    from tariff_pub.compose.filings.assemble import compose_filing
    from tariff_pub.compose.templates import Templates

    folder = Path(out)
    if folder.resolve().is_relative_to(library.root.resolve()):
        raise UsageError(f"{folder} is inside the library. Write the filing to a folder of its own.")
    composed = compose_filing(gather(library, name, reconciled=True), Templates(library.root))
    contents = {folder / file: deferred.make() for file, deferred in filing_files(composed).items()}
    _write_together(contents)
    return Filed(tuple(contents), composed.warnings)


def _write_together(contents: dict[Path, bytes]) -> None:
    """No file takes its place until all are written, so that a letter left open in Word cannot end up stale."""
    with ExitStack() as stack:
        for path, content in contents.items():
            stack.enter_context(replacing(path)).write_bytes(content)
            if path.exists():
                path.open("r+b").close()  # fails now if the file is locked or is a folder


def filing_job(workspace: Workspace, name: str) -> Files:
    """The job of a build that makes one filing."""
    from tariff_pub.compose.filings.assemble import compose_filing

    composed = compose_filing(gather(workspace.library, name), workspace.templates)
    return {f"{FILINGS}/{name}/{file}": deferred for file, deferred in filing_files(composed).items()}


def start_filing(library: Library, name: str, last: str, effective: Day) -> Filed:
    """Starts the filing `name`, which is its docket too, from the outline and words of the filing `last`.

    Its warnings are the passages that need a person. Each is marked in its file, and `check` lists those that remain.
    """
    from tariff_pub.compose.filings.review import passages_to_review, unreviewed, written_documents
    from tariff_pub.intake.values.text import decode
    from tariff_pub.library.digests import files_under
    from tariff_pub.library.filings.next_quarter import next_outline, with_reviews
    from tariff_pub.library.filings.outline import read_outline
    from tariff_pub.library.write.in_place import edited
    from tariff_pub.library.write.staging import put_in_place

    day, outline, folder = as_day(effective), read_outline(library, last), library.root / FILINGS / name
    if name != safe_name(name):
        raise UsageError(f"{name} cannot name a folder. Try {safe_name(name)}, and correct the `docket` afterwards.")
    if folder.exists() or name.lower() in map(str.lower, filing_names(library)):
        raise TariffError(
            "this filing exists already, so it is left as it is. Choose another name.", Source(str(folder))
        )
    was = max(each.adjustment or library.entry(each.id, each.new or "").effective for each in outline.books.values())
    if day <= was:
        raise UsageError(f"{outline.name} is for rates of {was}. Give a later date than that.")
    files = {file: read_bytes(outline.folder / file, DOCUMENT_BYTES) for file in files_under(outline.folder)}
    source = outline.source.file
    text = next_outline(decode(files[FILING_FILE], source), outline, name, day, was)
    files[FILING_FILE] = edited(files[FILING_FILE], text, source)
    sides = _references(library, outline, None), _references(library, outline, day)
    for document in written_documents(outline):
        path = document.typed.start.file
        file = Path(path).resolve().relative_to(outline.folder.resolve()).as_posix()
        files[file] = edited(files[file], with_reviews(document.typed.text, passages_to_review(document, *sides)), path)
    put_in_place(folder, files)
    return Filed(tuple(folder / file for file in files), tuple(unreviewed(read_outline(library, name))))


def settle_filing(
    library: Library,
    name: str,
    *,
    title: str | None = None,
    dates: Mapping[str, Day] | None = None,
    status: str | None = None,
) -> Filed:
    """Sets a filing's title, dates or status in its outline, and deletes the comments that asked for them.

    `dates` go by name, with `filed` for the day of filing. The status `filed` is refused while a comment remains.
    """
    from tariff_pub.compose.filings.review import marked_for_review, unreviewed
    from tariff_pub.intake.values.text import decode
    from tariff_pub.library.filings.next_quarter import settled_outline
    from tariff_pub.library.filings.outline import read_outline
    from tariff_pub.library.write.in_place import edited

    outline = read_outline(library, name)
    places: dict[str, KeyPath] = {key: ("dates", key) for key in outline.dates} | {"filed": ("filed",)}
    values: dict[KeyPath, str] = {}
    for key, day in (dates or {}).items():
        if key not in places:
            raise UsageError(f"{key} is not one of the dates of {outline.name}. {suggest(key, places)}")
        values[places[key]] = str(as_day(day))
    if title is not None:
        if not title.strip():
            raise UsageError("the title is blank. Give its words.")
        values["title",] = " ".join(title.split())
    if status is not None:
        if status not in ("draft", "filed"):
            raise UsageError(f"a filing's status is draft or filed, not {status}.")
        values["status",] = status
    path = outline.folder / FILING_FILE
    original = read_bytes(path, DOCUMENT_BYTES)
    text = settled_outline(decode(original, str(path)), str(path), values)
    if status == "filed" and (left := list(marked_for_review(outline, text, warning=False))):
        raise TariffError([*left, Fault(f"{outline.name} is left as it was, since a filed one has no such comments.")])
    write_file(path, edited(original, text, str(path)))
    return Filed((path,), tuple(unreviewed(read_outline(library, name))))


def _references(library: Library, outline: FilingOutline, effective: date | None) -> "FilingReferences | None":
    """The filing's references with its own figures, or with those of a later date if they are ready."""
    from tariff_pub.compose.filings.references import FilingReferences

    if effective:
        books = {
            key: replace(
                each,
                adjustment=each.adjustment and effective,
                old=None,
                new=None if each.adjustment else str(effective),
            )
            for key, each in outline.books.items()
        }
        outline = replace(outline, books=books)
    with suppress(TariffError):
        return FilingReferences(gather(library, outline))
    return None
