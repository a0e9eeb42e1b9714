"""What a screen reader says in place of what only the eye can tell, such as a line through a figure."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby

from tariff_pub.doctree.text import Change
from tariff_pub.writers.pdf.lines import LinePart
from tariff_pub.writers.pdf.objects import string
from tariff_pub.writers.pdf.strips import Tag

_PHRASES = {
    "en": {
        "deleted": "deleted:",
        "inserted": "inserted:",
        "end of deleted": "end of deletion",
        "end of inserted": "end of insertion",
        "space": "space",
        "logo": "The issuer's logo",
    },
    "fr": {
        "deleted": "supprimé :",
        "inserted": "ajouté :",
        "end of deleted": "fin de la suppression",
        "end of inserted": "fin de l’ajout",
        "space": "espace",
        "logo": "Logo du distributeur",
    },
}


def phrase(name: str, language: str) -> str:
    """One of the fixed phrases, in the document's language."""
    return _PHRASES[language.partition("-")[0]][name]


def _announced(words: str, change: Change, language: str, opens: bool, closes: bool) -> str:
    said = " ".join(words.split()) or phrase("space", language)
    opening = f"{phrase(change, language)} " if opens else ""
    closing = f", {phrase(f'end of {change}', language)}," if closes else ""
    return f" {opening}{said}{closing} "  # the spaces keep it apart from its neighbours


def spoken(pieces: Iterable[tuple[str, Change | None]], language: str) -> str:
    """Words as they are read aloud, with each change named. Its end is named only if unchanged words follow."""
    groups = [(change, "".join(words for words, _ in group)) for change, group in groupby(pieces, lambda each: each[1])]
    said = [
        _announced(words, change, language, True, following is None) if change else words
        for (change, words), (following, _) in zip(groups, [*groups[1:], ("end", "")], strict=False)
    ]
    return " ".join("".join(said).split())


@dataclass(slots=True)
class _ChangedSpan:
    tag: Tag
    change: Change
    opens: bool  # false where a link has only cut one change into several spans
    words: str = ""
    closes: bool = False


class SpokenChanges:
    """Tags a redline's deleted and inserted words as spans that say which they are.

    They say it as a description (/Alt) and not as a replacement (/ActualText), which would be searched and copied too.
    """

    def __init__(self, language: str) -> None:
        self._language = language
        self._spans: list[_ChangedSpan] = []
        self._open: dict[Tag, _ChangedSpan] = {}  # by paragraph or cell, the change that it ends with so far

    def owner(self, stretch: LinePart, block: Tag, parent: Tag) -> Tag:
        """The tag for the next words of a paragraph or cell. `parent` is that `block`, or a link in it."""
        span = self._open.get(block)
        if stretch.change is None:
            if span and stretch.words.strip():
                self._open.pop(block).closes = True
            return parent
        if block.kind in ("Figure", "Formula"):  # its own description says it all
            return parent
        runs_on = span is not None and span.change == stretch.change
        if span and runs_on and parent.kids and parent.kids[-1] is span.tag:
            # A line that was ended on purpose has no space at its end.
            span.words += " " if not stretch.left and span.words and stretch.words else ""
        else:
            look = "LineThrough" if stretch.change == "deleted" else "Underline"
            tag = parent.add("Span", f"/A<</O/Layout/TextDecorationType/{look}>>")
            span = self._open[block] = _ChangedSpan(tag, stretch.change, not runs_on)
            self._spans.append(span)
        span.words += stretch.words
        return span.tag

    def describe(self) -> None:
        """Gives each span its words, once every page is painted."""
        for span in self._spans:
            said = _announced(span.words, span.change, self._language, span.opens, span.closes)
            span.tag.entries += f"/Alt{string(said)}"
