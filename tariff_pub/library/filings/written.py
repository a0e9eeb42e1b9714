"""Reads a written document: Markdown with references, footnotes, and comments that are not printed."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from tariff_pub.errors import Source, TariffError
from tariff_pub.intake.limits import YAML_BYTES
from tariff_pub.intake.values.text import read_text

COMMENT = re.compile(r"<!--(.*?)-->", re.DOTALL)
REVIEW, EACH_TIME = "review:", "each time"  # how a comment starts if a person must look at what follows it
NOTE_MARK = re.compile(r"(?<!\\)\[\^([^\]\s]{1,80})\]")
_NOTE = re.compile(r"^\[\^([^\]\s]{1,80})\]:[ \t]*(.*(?:\n[ \t]+\S.*)*)", re.MULTILINE)
_RESERVED = re.compile("[\ue000-\ue003]")
_PASSAGE_START = re.compile(r"(?:\d+[.)] |#|\[\^\S+\]:)")


@dataclass(frozen=True, slots=True)
class Writing:
    """A piece of a written document. Lines are kept, so that a place in `text` tells its line in the file."""

    text: str
    start: Source

    def source_at(self, offset: int) -> Source:
        """The file and line of a character."""
        return Source(self.start.file, self.start.line + self.text.count("\n", 0, offset))


@dataclass(frozen=True, slots=True)
class WrittenDocument:
    """`typed` is the whole file. In `body`, the comments and the footnotes' own words are blanked out."""

    typed: Writing
    body: Writing
    notes: dict[str, Writing]

    def passages(self) -> Iterator[Writing]:
        """Each paragraph, heading, table and footnote, without comments."""
        lines = COMMENT.sub(_blanked, self.typed.text).split("\n")
        first = None
        for at, line in enumerate([*lines, ""]):
            if first is not None and (not line.strip() or _PASSAGE_START.match(line)):
                yield Writing("\n".join(lines[first:at]), Source(self.typed.start.file, first + 1))
                first = None
            if first is None and line.strip():
                first = at

    def comments(self, opening: str) -> Iterator[tuple[Source, str]]:
        """The comments that start with those words: the line on which each ends, and the rest of it."""
        for found in COMMENT.finditer(self.typed.text):
            if (words := " ".join(found[1].split())).lower().startswith(opening):
                yield self.typed.source_at(found.end()), words[len(opening) :].strip(" :")


def read_written(path: Path) -> WrittenDocument:
    """Reads the file, in whichever encoding it was saved."""
    typed = Writing(read_text(path, YAML_BYTES), Source(str(path), 1))
    if not typed.text.strip():
        raise TariffError("this document is empty. Write it, or take it out of the outline.", typed.start)
    if found := _RESERVED.search(typed.text):
        raise TariffError("this line holds a private-use character. Retype it.", typed.source_at(found.start()))
    bare = Writing(COMMENT.sub(_blanked, typed.text), typed.start)
    if (unclosed := bare.text.find("<!--")) >= 0:
        raise TariffError("this comment never ends, and would be printed. Close it with -->.", bare.source_at(unclosed))
    notes: dict[str, Writing] = {}
    for found in _NOTE.finditer(bare.text):
        if found[1] in notes:
            raise TariffError(f"the footnote [^{found[1]}] is given twice. Rename one.", bare.source_at(found.start()))
        notes[found[1]] = Writing(found[2], bare.source_at(found.start()))
    return WrittenDocument(typed, Writing(_NOTE.sub(_blanked, bare.text), typed.start), notes)


def _blanked(found: re.Match[str]) -> str:
    return "\n" * found[0].count("\n")
