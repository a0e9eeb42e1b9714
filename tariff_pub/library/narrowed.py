"""Reads only the charges that one schedule can reach, so that a single bill comes at once."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeVar

from tariff_pub.errors import TariffError
from tariff_pub.intake.limits import YAML_BYTES
from tariff_pub.intake.values.text import read_text
from tariff_pub.library.library import Library
from tariff_pub.library.log import FaultLog
from tariff_pub.library.read.document import PRICES, WORDS, read_document
from tariff_pub.library.read.editions import EditionFile, read_lineage
from tariff_pub.library.resolve.inherit import Gathered, apply_edition, document_files
from tariff_pub.library.yaml.reader import without_group
from tariff_pub.model.book import Book, EditionEntry
from tariff_pub.model.calendar import lineage
from tariff_pub.model.document import folded

T = TypeVar("T")
_NAME = re.compile(r"(?<![\w.])([a-z]\w*)( ?\.)?")


def with_narrowed(root: Path, schedule: str, job: Callable[[Library], T]) -> T:
    """Runs a job that needs the figures of one schedule. If it fails, the whole library has the last word."""
    try:
        return job(_Narrowed(root, schedule))
    except TariffError:
        return job(Library(root))


class _Narrowed(Library):
    """Every document is there, but those out of reach have no charges."""

    def __init__(self, root: Path, schedule: str) -> None:
        super().__init__(root)
        self.schedule = schedule

    def _gather(self, book: Book, entry: EditionEntry, words: bool, log: FaultLog) -> tuple[EditionFile, Gathered]:
        assert not words
        files = read_lineage([book.folder / each.name for each in lineage(book, entry)], log, skim=True)
        state, reached = Gathered(), _reached(self.schedule, book, files)
        for file in files:
            apply_edition(
                state,
                file,
                lambda path: read_document(path, book, log, WORDS if path.stem.lower() in reached else WORDS + PRICES),
                log,
            )
        named = [each for each in state.documents.values() if each.is_named(self.schedule)]
        if not {name for each in named for name in (each.id, *each.cited)} & state.documents.keys() <= reached:
            raise TariffError(f"{self.schedule} needs more than was read.")
        state.changes = {name: each for name, each in state.changes.items() if name in reached}
        return files[-1], state


def _reached(schedule: str, book: Book, files: Sequence[EditionFile]) -> set[str]:
    """Goes by the names in the files' text, which errs towards too many. With no file of that name, it is all."""
    texts, schedules = defaultdict[str, list[str]](list), set()
    for file in files:
        for name, path in document_files(file.folder, FaultLog()):
            texts[name].append(without_group("sections", read_text(path, YAML_BYTES)))
            schedules.update([name] if path.parent.name.lower() == "schedules" else [])
        for key, typed in file.typed.changes.items():
            texts[key.partition(".")[0]].append(str(typed))
    reached = {name for name in texts if folded(name).removeprefix("rate") == folded(schedule).removeprefix("rate")}
    if not reached:
        return set(texts)
    unread = [read_text(Path(book.source.file), YAML_BYTES), *(text for name in reached for text in texts[name])]
    while unread:
        for name, dot in set(_NAME.findall(unread.pop())):
            # A schedule's id with no dot after it is only the key of a rider's row.
            if name in texts and name not in reached and (dot or name not in schedules):
                reached.add(name)
                unread += texts[name]
    return reached
