"""Carries references from a text as it was into the text as edited, and finds the figures that were typed over."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from difflib import SequenceMatcher
from itertools import groupby, pairwise
from typing import NamedTuple

from tariff_pub.doctree.text import Run, Text, merged
from tariff_pub.importers.wording.typed_text import MetReferences, ProseReference, has_digit
from tariff_pub.importers.wording.word_blocks import levelled, web_link
from tariff_pub.intake.values.mentions import GAS_WORDS

_BREAK = "\x00"  # between paragraphs and cells, so that a reference is followed when one is split or two are joined
# A figure is one word, with its sign and whatever letters touch it.
_WORD = re.compile(r"(?:(?<![\w)%])[-−–])?(?:(?<![\w.])\.)?\d(?:\w|[.,](?=\d))*|\w+|\S")
_NEARBY = 4  # words
_IN_A_FIGURE = re.compile(
    r"one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|(?:thir|four|fif|six|seven|eigh|nine)teen"
    r"|(?:twen|thir|for|fif|six|seven|eigh|nine)ty|half|hundred|thousand|million|dollars?|cents?|percent|[$£€¢%]",
    re.IGNORECASE,
)
_OPENS_FIGURE = re.compile(r"\(")
_CLOSES_FIGURE = re.compile(rf"\)|{GAS_WORDS}|met(?:re|er)s?|feet|(?:hour|day|week|month|year)s?", re.IGNORECASE)
_JOINS_FIGURES = re.compile(r"[,./–-]|to|per|cubic|business|working|calendar", re.IGNORECASE)


class _PlacedWord(NamedTuple):
    text: str
    start: int
    end: int


class _Printing(NamedTuple):
    """The words that print a reference."""

    reference: ProseReference
    first: int
    stop: int


@dataclass(slots=True)
class Reworded:
    """The edited texts with their references, and what a person should know about them."""

    texts: list[Text] = field(default_factory=list)
    typed_over: list[tuple[ProseReference, str]] = field(default_factory=list)  # these stay references
    restyled: list[ProseReference] = field(default_factory=list)  # emphasis starts or ends within these
    lost: list[ProseReference] = field(default_factory=list)
    figures: list[tuple[str, str]] = field(default_factory=list)  # plain figures, as they were and as they are


def carry_references(old: Sequence[Text], new: Sequence[Text], references: MetReferences, reader: str) -> Reworded:
    """Words that are unchanged keep their own spaces, quotation marks and links, and take the new emphasis."""
    return _Carrier(old, new, references, reader).carry()


def _letters(texts: Sequence[Text]) -> list[Run]:
    return [run.with_text(letter) for text in texts for run in (*text, Run(_BREAK)) for letter in run.text]


def _words(letters: list[Run]) -> list[_PlacedWord]:
    return [
        _PlacedWord(found[0], *found.span())
        for found in _WORD.finditer(levelled("".join(each.text for each in letters)))
    ]


class _Carrier:
    def __init__(self, old: Sequence[Text], new: Sequence[Text], references: MetReferences, reader: str) -> None:
        self.references, self.reader, self.result = references, reader, Reworded()
        self.before, self.after = _letters(old), _letters(new)
        self.was, self.now = _words(self.before), _words(self.after)
        was, now = ([word.text for word in side] for side in (self.was, self.now))
        self.steps = SequenceMatcher(None, was, now, autojunk=False).get_opcodes()
        self.kept = {a + n: c + n for step, a, b, c, _ in self.steps if step == "equal" for n in range(b - a)}
        self.spans = list(self._spans())
        self.placed: dict[int, tuple[int, ProseReference]] = {}  # by first letter: the end, and what stands there
        self.claimed: set[int] = set()  # the edited words that references account for

    def _spans(self) -> Iterator[tuple[_Printing, int, int]]:
        """Each reference, with how many letters of its first and last word are not its own, as in "Rider C's"."""
        at = 0
        for _, group in groupby(self.before, lambda letter: letter.link):
            letters = list(group)
            start, at = at, at + len(letters)
            if reference := self.references.carried(letters[0])[0]:
                inside = [n for n, word in enumerate(self.was) if word.start < at and word.end > start]
                if inside:
                    span = _Printing(reference, inside[0], inside[-1] + 1)
                    yield span, start - self.was[span.first].start, self.was[span.stop - 1].end - at

    def carry(self) -> Reworded:
        self._keep_letters()
        # The surest evidence is used first, so that a weaker guess cannot take the place of another reference.
        left = self.spans
        for attempt in (self._in_place, self._moved, self._retyped):
            left = [each for each in left if not attempt(*each)]
        self.result.lost = [span.reference for span, _, _ in left]
        self._copies()
        self._plain_figures()
        for start, (end, placed) in self.placed.items():
            if len({(each.bold, each.italic, each.link) for each in self.after[start:end] if each.text.strip()}) > 1:
                self.result.restyled.append(placed)
        runs, at = [], 0
        while at < len(self.after):
            letter, (at, reference) = self.after[at], self.placed.get(at, (at + 1, None))
            runs.append(self.references.carrier(reference, letter) if reference else letter)
        breaks = [-1, *(at for at, run in enumerate(runs) if run.text == _BREAK)]
        self.result.texts = [merged(runs[start + 1 : end]) for start, end in pairwise(breaks)]
        return self.result

    def _keep_letters(self) -> None:
        for at, to in self.kept.items():
            old, new = self.was[at], self.now[to]
            gap = self.was[at + 1].start - old.end if self.kept.get(at + 1) == to + 1 else 0
            same_gap = gap == 1 and self.now[to + 1].start - new.end == 1
            for step in range(len(old.text) + same_gap):
                before, after = self.before[old.start + step], self.after[new.start + step]
                if levelled(before.text) == levelled(after.text):
                    link = self.references.carried(before)[1]
                    own = None if web_link(replace(before, link=link)) else link
                    self.after[new.start + step] = replace(after, text=before.text, link=after.link or own)

    def _place(self, reference: ProseReference, first: int, stop: int, before: int = 0, after: int = 0) -> bool:
        if _BREAK in (word.text for word in self.now[first:stop]):
            return False
        self.placed[self.now[first].start + before] = self.now[stop - 1].end - after, reference
        self.claimed.update(range(first, stop))
        return True

    def _in_place(self, span: _Printing, before: int, after: int) -> bool:
        first = self.kept.get(span.first, -1)
        if any(self.kept.get(at) != first + at - span.first for at in range(span.first, span.stop)):
            return False
        return self._place(span.reference, first, first + span.stop - span.first, before, after)

    def _elsewhere(self, span: _Printing) -> Iterator[int]:
        """Where the reference's words stand among those that are new."""
        words, standing = [word.text for word in self.was[span.first : span.stop]], set(self.kept.values())
        for first in range(len(self.now) - len(words) + 1):
            there = range(first, first + len(words))
            is_free = self.now[first].text == words[0] and self.claimed.isdisjoint(there)
            if is_free and [self.now[at].text for at in there] == words and not standing.issuperset(there):
                yield first

    def _moved(self, span: _Printing, before: int, after: int) -> bool:
        first = next(self._elsewhere(span), None)
        return first is not None and self._place(span.reference, first, first + span.stop - span.first, before, after)

    def _copies(self) -> None:
        """A figure with its unit that is typed again nearby is the same figure, unless two references print it."""
        for span, before, after in self.spans:
            twins = {
                each.reference.source for each, _, _ in self.spans if each.reference.printed == span.reference.printed
            }
            if len(twins) == 1 and span.stop - span.first > 1:
                while self._moved(span, before, after):
                    pass

    def _retyped(self, span: _Printing, before: int, after: int) -> bool:
        """Puts the reference back where another figure, or another unit, is typed in its place."""
        steps = [
            step
            for step in self.steps
            if (step[1] < span.stop and step[2] > span.first) or span.first < step[1] < span.stop
        ]
        if not span.reference.is_figure or not steps:
            return False
        ends = [self._new_end(span.first, steps[0], 0), self._new_end(span.stop - 1, steps[-1], 1)]
        free = [at for at in range(ends[0], ends[1]) if at not in self.claimed]
        figures = [at for at in free if has_digit(self.now[at].text)]
        own = [at for at in range(span.first, span.stop) if has_digit(self.was[at].text)]
        anchored = any(at in self.kept for at in range(span.first, span.stop) if self.was[at].text.strip(".,()"))
        if not figures or not (anchored or len(free) <= span.stop - span.first + _NEARBY):
            return False
        if all(at in self.kept for at in own) and len(own) == 1:
            return self._bare(span, own[0])
        # The figure that is nearest to what is left of the reference, with as many words around it as that had.
        figure = figures[-1] if span.stop - 1 in self.kept and len(own) == 1 else figures[0]
        first = max(ends[0], figure - (own[0] - span.first))
        stop = min(ends[1], first + span.stop - span.first)
        first = self.kept.get(span.first, first)
        stop = self.kept[span.stop - 1] + 1 if span.stop - 1 in self.kept else stop
        if not self.claimed.isdisjoint(range(first, stop)) or stop - first > span.stop - span.first + _NEARBY:
            return False
        first, stop = self._whole_figure(first, stop, free)
        typed = "".join(letter.text for letter in self.after[self.now[first].start : self.now[stop - 1].end])
        if placed := self._place(span.reference, first, stop):
            self.result.typed_over.append((span.reference, typed))
        return placed

    def _whole_figure(self, first: int, stop: int, free: list[int]) -> tuple[int, int]:
        """Takes in the new words on either side that are part of the typed figure, as in "sixty (60) working days".

        Any of them left standing beside the reference would print a figure that nobody wrote.
        """

        def reach(start: int, step: int, own: re.Pattern[str]) -> int:
            taken = passed = 0
            while (at := start + step * passed) in free:
                word = self.now[at].text
                passed += 1
                if has_digit(word) or _IN_A_FIGURE.fullmatch(word) or own.fullmatch(word):
                    taken = passed
                elif not _JOINS_FIGURES.fullmatch(word):
                    break
            return taken

        return first - reach(first - 1, -1, _OPENS_FIGURE), stop + reach(stop, 1, _CLOSES_FIGURE)

    def _new_end(self, word: int, step: tuple[str, int, int, int, int], side: int) -> int:
        return self.kept[word] + side if word in self.kept else (step[3], step[4])[side]

    def _bare(self, span: _Printing, figure: int) -> bool:
        """The figure stands and only its unit is reworded, so it stays a reference, without the unit."""
        reference, word = span.reference, self.now[self.kept[figure]]
        source = re.sub(r"\s*(\|\s*number\s*)?\}\}$", " | number }}", reference.source)
        bare = self.references.reference(source, reference.home, self.reader)
        if bare.printed != word.text:
            return False
        self.result.figures.append((reference.printed, f"{word.text} with its unit in other words"))
        return self._place(bare, self.kept[figure], self.kept[figure] + 1)

    def _plain_figures(self) -> None:
        printing = {at for span, _, _ in self.spans for at in range(span.first, span.stop)}
        for step, a, b, c, d in self.steps:
            was = [self.was[at].text for at in range(a, b) if at not in printing and has_digit(self.was[at].text)]
            now = [self.now[at].text for at in range(c, d) if at not in self.claimed and has_digit(self.now[at].text)]
            if step == "replace" and was and now and was != now:
                self.result.figures.append((" ".join(was), " ".join(now)))
