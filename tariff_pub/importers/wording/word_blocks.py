"""The paragraphs and tables of a Word file, and when two of them read the same."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from tariff_pub.doctree.text import Run, Text, merged, plain

BlockKind = Literal["heading", "body", "quote", "item", "formula", "table", "picture", "contents"]
BULLET = "•"

# Word swaps these for one another as people type, or as it saves. Each stays one character, so that places hold.
_ALIKE = str.maketrans("‘’“”\u00a0\u202f\u2009\u2007\t\u2011\u2010", "''\"\"     --")


@dataclass(eq=False)
class WordBlock:
    """A paragraph or a whole table, as it reads with every tracked change accepted.

    `level` is a heading's level or an item's depth. An item's `marker` is a bullet or its number; a further paragraph
    of an item has none. `extras` name what it holds besides words, such as a footnote.
    """

    kind: BlockKind
    text: Text = ()
    level: int = 0
    marker: str = ""
    rows: tuple[tuple[Text, ...], ...] = ()
    picture: str = ""  # a digest
    style: str = ""
    opens_part: bool = False  # a section break comes just before it
    bookmarks: list[str] = field(default_factory=list)
    comments: list[str] = field(default_factory=list)
    extras: list[str] = field(default_factory=list)

    @cached_property
    def words(self) -> str:
        """All that it says, with one kind of space and of quotation mark."""
        return " | ".join(words_of(cell) for row in self.rows for cell in row) if self.rows else words_of(self.text)

    @cached_property
    def vocabulary(self) -> Counter[str]:
        """How often it has each word, to judge how like another it is."""
        return Counter(re.findall(r"\w+", self.words.lower()))

    @property
    def family(self) -> str:
        """Blocks of one family can be edited into one another."""
        return self.kind if self.kind in ("heading", "table", "picture") else "paragraph"

    def reads_as(self, other: "WordBlock") -> bool:
        """Whether the two have the same words, emphasis and form."""
        if (self.kind, self.level, self.marker) != (other.kind, other.level, other.marker):
            return False
        if list(map(len, self.rows)) != list(map(len, other.rows)):
            return False
        return all(map(same_text, self.texts, other.texts))

    @property
    def texts(self) -> list[Text]:
        """Its text, or that of each cell."""
        return [self.text, *(cell for row in self.rows for cell in row)]


def levelled(words: str) -> str:
    """With one kind of space, hyphen and quotation mark, and the same length."""
    return words.translate(_ALIKE)


def words_of(text: Text) -> str:
    """The words alone, for comparing."""
    return " ".join(levelled(plain(text)).split())


def same_text(one: Text, other: Text) -> bool:
    """Whether two texts have the same words, line breaks, emphasis and web links. A space has no emphasis."""
    if one == other:
        return True
    return _lines(one) == _lines(other) and _looks(one) == _looks(other)


def _lines(text: Text) -> list[str]:
    return [" ".join(line.split()) for line in levelled(plain(text)).split("\n") if line.strip()]


def _looks(text: Text) -> list[tuple[object, ...]]:
    return [(run.bold, run.italic, run.script, web_link(run)) for run in text for c in run.text if not c.isspace()]


def web_link(run: Run) -> str | None:
    """Its link, if that leads out of the file. Those within it belong to references, not to whoever edits."""
    return run.link if run.link and not run.link.startswith(("doc:", "#")) else None


def sliced(text: Text, start: int, stop: int | None = None) -> Text:
    """The characters from `start` to before `stop`, each in its style."""
    runs, at = [], 0
    for run in text:
        runs.append(run.with_text(run.text[max(start - at, 0) : None if stop is None else max(stop - at, 0)]))
        at += len(run.text)
    return merged(runs)


def stripped(runs: Iterable[Run]) -> Text:
    """As one text, without space at either end."""
    text = merged(runs)
    words = plain(text)
    start, stop = len(words) - len(words.lstrip()), len(words.rstrip())
    return text if (start, stop) == (0, len(words)) else sliced(text, start, stop)


def quoted(words: str, most: int = 160) -> str:
    """Words for a message, on one line and not too long."""
    line = " ".join("".join(c if c.isprintable() else " " for c in words).split())
    return f'"{line}"' if len(line) <= most else f'"{line[:most]}…"'
