"""Reads a book's edition.yaml files and puts them in order."""

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from tariff_pub.errors import Source, TariffError, suggest
from tariff_pub.library.log import FaultLog
from tariff_pub.library.read.sheets import read_sheet_filing
from tariff_pub.library.schema.book import EditionSchema, check_format
from tariff_pub.library.schema.validation import validate
from tariff_pub.library.yaml.reader import YamlTree
from tariff_pub.model.book import EditionEntry, Superseded


class EditionFile(NamedTuple):
    """An edition.yaml as typed, with the lines of its keys."""

    folder: Path
    tree: YamlTree
    typed: EditionSchema


def read_edition_file(tree: YamlTree, log: FaultLog) -> EditionFile | None:
    """An edition.yaml as typed. None if too little of it can be read."""
    check_format(tree)
    # A slip under `changes` concerns this edition and those that amend it. It must not stop the rest of the book.
    own = {fault: place for fault, place in tree.faults.items() if place[0] == "changes" and len(place) > 1}
    others = {fault: place for fault, place in tree.faults.items() if fault not in own}
    typed = validate(EditionSchema, tree._replace(faults=others), log)
    return EditionFile(Path(tree.file).parent, tree._replace(faults=own), typed) if typed else None


def read_chain(folders: Mapping[Path, EditionFile | None], log: FaultLog) -> tuple[EditionEntry, ...]:
    """Checks how the editions follow one another. The editions that are sound enough to resolve, oldest first."""
    files: dict[str, EditionFile] = {}
    for folder, file in folders.items():
        with log.catching(Source(str(folder))):
            if file:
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
        sheets=read_sheet_filing(file.tree, typed.sheets, log),
    )
    named = typed.supersedes or base
    return replace(entry, supersedes=Superseded(named.order, named.effective)) if named else entry
