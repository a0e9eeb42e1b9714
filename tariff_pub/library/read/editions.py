"""Reads a book's edition.yaml files and puts them in order."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from tariff_pub.errors import Source, TariffError, suggest
from tariff_pub.library.log import FaultLog
from tariff_pub.library.read.document import FOLDERS
from tariff_pub.library.schema.book import EditionSchema, check_format
from tariff_pub.library.schema.validation import validate
from tariff_pub.library.yaml.reader import YamlTree, read_yaml, without_group
from tariff_pub.model.book import EditionEntry, Superseded

EDITION_FILE = "edition.yaml"


class EditionFile(NamedTuple):
    folder: Path
    tree: YamlTree
    typed: EditionSchema


def read_edition_file(folder: Path, log: FaultLog, trim: Callable[[str], str] = str) -> EditionFile | None:
    tree = read_yaml(folder / EDITION_FILE, trim)
    check_format(tree)
    typed = validate(EditionSchema, tree, log)
    return EditionFile(folder, tree, typed) if typed else None


def read_lineage(folders: Sequence[Path], log: FaultLog, skim: bool) -> list[EditionFile]:
    """The files of an edition and of those that it amends, given newest first and returned oldest first.

    To `skim` is to pass over each figure that a later edition changes again: after years of quarters, nearly all.
    """
    later: set[str] = set()

    def unseen(text: str) -> str:
        lines = ["" if line.partition(": ")[0] in later and line[-1:].isdigit() else line for line in text.split("\n")]
        return "\n".join(lines)

    files = []
    for folder in folders:
        if (file := read_edition_file(folder, log, unseen if skim and later else str)) is None:
            raise TariffError([])  # its faults are in the log
        later.update(f"  {key}" for key in file.typed.changes)
        files.append(file)
    return files[::-1]


def read_chain(book_folder: Path, log: FaultLog) -> tuple[EditionEntry, ...]:
    """The editions that are sound enough to resolve, oldest first."""
    folders = list(_edition_folders(book_folder))
    files: dict[str, EditionFile] = {}
    for folder in folders:
        with log.catching(Source(str(folder))):
            if file := read_edition_file(folder, log, partial(without_group, "changes")):
                _check_particulars(file, files, log)
                files[file.typed.order] = file
    all_read = len(files) == len(folders)
    entries: dict[str, EditionEntry] = {}
    for file in sorted(files.values(), key=lambda file: (file.typed.effective, _generation(file, files))):
        with log.catching(file.tree.source("amends")):
            if file.typed.amends is None or file.typed.amends in entries:
                entries[file.typed.order] = _linked(file, list(entries.values()), log)
            elif file.typed.amends in files or all_read:
                _refuse_link(file, files)
    return tuple(entries.values())


def _edition_folders(book_folder: Path) -> Iterator[Path]:
    """A dated folder, or one that holds documents, counts even with no edition.yaml, so that it is not overlooked."""
    for folder in sorted(book_folder.iterdir()):
        looks_like_one = re.match(r"\d{4}-\d\d-\d\d", folder.name) and folder.is_dir()
        if not folder.name.startswith(".") and (
            looks_like_one or any((folder / name).exists() for name in (EDITION_FILE, *FOLDERS))
        ):
            yield folder


def _check_particulars(file: EditionFile, others: dict[str, EditionFile], log: FaultLog) -> None:
    typed, at = file.typed, file.tree.source
    if twin := next((other for order, other in others.items() if order.lower() == typed.order.lower()), None):
        message = f"the order {typed.order} is also that of {twin.tree.file}. Give each edition its own."
        raise TariffError(message, at("order"))
    if not re.fullmatch(r"[A-Za-z0-9][\w.-]*", file.folder.name, re.ASCII):
        raise TariffError("an edition's folder name goes into web addresses. Use letters, digits and - only.")
    if file.folder.name[:10] != str(typed.effective) and re.match(r"\d{4}-\d\d-\d\d", file.folder.name):
        log.add(
            f"effective is {typed.effective}, but the folder is {file.folder.name}. Make them agree.", at("effective")
        )
    for key in ("until", "implemented"):
        if (day := getattr(typed, key)) and day < typed.effective:
            log.add(f"{key} is before the effective date, {typed.effective}. Correct one.", at(key))


def _predecessor(file: EditionFile) -> str | None:
    return file.typed.amends or (file.typed.supersedes.order if file.typed.supersedes else None)


def _generation(file: EditionFile, files: dict[str, EditionFile]) -> int:
    """How many orders of the same date it comes after."""
    count, current = 0, file
    while (before := files.get(_predecessor(current) or "")) and before.typed.effective == file.typed.effective:
        count, current = count + 1, before
        if count > len(files):
            break
    return count


def _refuse_link(file: EditionFile, files: dict[str, EditionFile]) -> None:
    """Silent where the break lies further up the chain, and is reported there."""
    amends = file.typed.amends or ""
    if amends not in files:
        others = (order for order in files if order != file.typed.order)
        raise TariffError(f"amends {amends}, which is not an order in this book. {suggest(amends, others)}")
    if files[amends].typed.effective > file.typed.effective:
        raise TariffError(f"amends {amends}, which takes effect later. Name the edition before this one.")
    if _generation(file, files) > len(files):
        raise TariffError(f"amends {amends}, which leads back to this edition. Name the edition before this one.")


def _linked(file: EditionFile, earlier: list[EditionEntry], log: FaultLog) -> EditionEntry:
    typed, at = file.typed, file.tree.source
    base = next((entry for entry in earlier if entry.order == typed.amends), None)
    if base and (skipped := [each for each in earlier[earlier.index(base) + 1 :] if not each.extract]):
        latest = skipped[-1].order
        log.add(f"amends {base.order}, which would undo {latest} in between. Write `amends: {latest}`.", at("amends"))
    elif earlier and earlier[-1].effective == typed.effective and _predecessor(file) != earlier[-1].order:
        remedy = "Give the later one `amends` or `supersedes`."
        log.add(f"{earlier[-1].order} takes effect on the same day. {remedy}", at("effective"))
    entry = EditionEntry(
        name=file.folder.name,
        order=typed.order,
        status=typed.status,
        effective=typed.effective,
        implemented=typed.implemented or typed.effective,
        source=at("order"),
        until=typed.until,
        amends=typed.amends,
        extract=typed.extract or bool(base and base.extract),
        note=typed.note,
    )
    named = typed.supersedes or base
    return replace(entry, supersedes=Superseded(named.order, named.effective)) if named else entry
