"""Follows each section from one edition to another, and says what became of it."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher

from tariff_pub.diff.records import TextChange, TextKind
from tariff_pub.diff.words import plain_words
from tariff_pub.model.document import Document, Section

_SHORTEST_FOLLOWED = 30  # characters; shorter passages are alike by chance


@dataclass(frozen=True, eq=False)
class _Placed:
    """A section with its place in its document.

    `home` is the document's id in the new edition, so that renaming a document moves nothing.
    """

    home: str
    document: Document
    section: Section
    parent: "_Placed | None"
    words: str

    @property
    def title(self) -> str:
        """What a reader would call it: its own title, or else its number within its parent."""
        if self.section.title:
            return f"{self.section.marker} {self.section.title}".strip()
        around = self.parent.title if self.parent else self.document.name
        return f"{around}, {self.section.number}" if self.section.number else around

    @property
    def place(self) -> str:
        """Where it stands, in words, for the report of a move."""
        return f"{self.document.name}, under {self.parent.title}" if self.parent else self.document.name


def section_changes(pairs: Sequence[tuple[Document | None, Document | None]]) -> Iterator[TextChange]:
    """The sections that were added, withdrawn, moved, renumbered, renamed or reworded.

    The sections of a document that came or went whole are mentioned only if they moved to or from another.
    """
    before = [each for old, new in pairs if old for each in _placed((new or old).id, old, old.sections, None)]
    after = [each for _, new in pairs if new for each in _placed(new.id, new, new.sections, None)]
    origin = _origins(before, after)
    reordered = _reordered(before, after, origin)
    lasting = {new.id for old, new in pairs if old and new}
    for now in after:
        if was := origin.get(now):
            yield from _changes(was, now, now in reordered or _rehomed(was, now, origin))
        elif now.home in lasting:
            yield _change(now, "added", None, now.words)
    followed = set(origin.values())
    yield from (
        _change(was, "withdrawn", was.words, None) for was in before if was not in followed and was.home in lasting
    )


def _placed(home: str, document: Document, sections: tuple[Section, ...], parent: _Placed | None) -> Iterator[_Placed]:
    for section in sections:
        yield (placed := _Placed(home, document, section, parent, plain_words(section.text)))
        yield from _placed(home, document, section.sections, placed)


def _origins(before: list[_Placed], after: list[_Placed]) -> dict[_Placed, _Placed]:
    """Maps each new section to the old one that it came from.

    By id; failing that by the same words or title in the document; failing that by the same words anywhere. A clause
    that several documents share is not followed from one to another: it has spread, not moved.
    """
    shared = {words for side in (before, after) for words, n in Counter(each.words for each in side).items() if n > 1}
    keys: list[Callable[[_Placed], Hashable]] = [
        lambda each: (each.home, each.section.id),
        lambda each: each.words and (each.home, each.words),
        lambda each: each.section.title and (each.home, each.section.title.casefold()),
        lambda each: len(each.words) >= _SHORTEST_FOLLOWED and each.words not in shared and each.words,
    ]
    origin: dict[_Placed, _Placed] = {}
    for key in keys:
        taken = set(origin.values())
        olds, news = defaultdict(list), defaultdict(list)
        for each in before:
            if each not in taken:
                olds[key(each)].append(each)
        for each in after:
            if each not in origin:
                news[key(each)].append(each)
        # A key that is empty, or that several sections share, proves nothing.
        origin |= {
            found[0]: olds[name][0] for name, found in news.items() if name and len(found) == len(olds[name]) == 1
        }
    return origin


def _rehomed(was: _Placed, now: _Placed, origin: dict[_Placed, _Placed]) -> bool:
    if was.parent is None or now.parent is None:
        return was.home != now.home or was.parent is not now.parent
    return origin.get(now.parent) is not was.parent


def _reordered(before: list[_Placed], after: list[_Placed], origin: dict[_Placed, _Placed]) -> set[_Placed]:
    """Those that changed places with their siblings. The longest run still in order counts as having stayed."""
    position = {each: index for index, each in enumerate(before)}
    families = defaultdict(list)
    for now in after:
        if now in origin and not _rehomed(origin[now], now, origin):
            families[now.home, now.parent].append(now)
    moved: set[_Placed] = set()
    for family in families.values():
        ranks = [position[origin[now]] for now in family]
        for kind, _, _, start, end in SequenceMatcher(None, sorted(ranks), ranks, autojunk=False).get_opcodes():
            moved.update(family[start:end] if kind != "equal" else ())
    return moved


def _changes(was: _Placed, now: _Placed, moved: bool) -> Iterator[TextChange]:
    if moved:
        yield _change(now, "moved", was.place, now.place)
    if was.section.number != now.section.number:
        yield _change(now, "renumbered", was.section.number or None, now.section.number or None)
    if was.section.title != now.section.title:
        yield _change(now, "renamed", was.section.title or None, now.section.title or None)
    if was.words != now.words:
        yield _change(now, "reworded", was.words, now.words)


def _change(placed: _Placed, kind: TextKind, old: str | None, new: str | None) -> TextChange:
    return TextChange(placed.home, placed.section.id, placed.title, kind, old, new)
