"""Running text: a tuple of runs, each in one style."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

Change = Literal["inserted", "deleted"]


@dataclass(frozen=True, slots=True)
class Run:
    """A stretch of text in one style.

    A newline in `text` breaks the line. `link` is a web address, `#anchor`, `doc:part` or `doc:part#anchor`.
    """

    text: str
    bold: bool = False
    italic: bool = False
    script: Literal["sub", "sup"] | None = None
    link: str | None = None
    change: Change | None = None

    def with_text(self, words: str) -> "Run":
        """Other words in the same style. This is several times as quick as `dataclasses.replace`."""
        return Run(words, self.bold, self.italic, self.script, self.link, self.change)


Text = tuple[Run, ...]


def text(*pieces: str | Run | Text) -> Text:
    """Join strings, runs and texts. A string is taken as typed, never as markup."""
    runs: list[Run] = []
    for piece in pieces:
        if isinstance(piece, str):
            runs.append(Run(piece))
        elif isinstance(piece, Run):
            runs.append(piece)
        else:
            runs += piece
    return merged(runs)


def merged(runs: Iterable[Run]) -> Text:
    """Drop empty runs and join neighbours of one style."""
    joined: list[Run] = []
    for run in runs:
        if joined and style_of(joined[-1]) == style_of(run):
            joined[-1] = run.with_text(joined[-1].text + run.text)
        elif run.text:
            joined.append(run)
    return tuple(joined)


def style_of(run: Run) -> tuple[object, ...]:
    """All of a run but its words, to tell whether two runs can be joined."""
    return run.bold, run.italic, run.script, run.link, run.change


def plain(runs: Text) -> str:
    """The words alone. Deleted ones are left out, unless nothing else is there."""
    return "".join([run.text for run in runs if run.change != "deleted"] or [run.text for run in runs])


def marked(runs: Text, change: Change | None) -> Text:
    """The same text shown as inserted or deleted, or as it is for None."""
    return tuple(replace(run, change=change) for run in runs) if change else runs
