"""The margin symbols of revised sheets, each against the sheet that it cancels, and the notes that go with them."""

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise

from tariff_pub.compose.sheets.gaps import Gap
from tariff_pub.compose.sheets.page import SheetText, filled, note
from tariff_pub.compose.sheets.pieces import Piece, as_printed, blocks_of, counterparts, pieces_of
from tariff_pub.doctree import blocks as b
from tariff_pub.doctree.text import Text, plain
from tariff_pub.model.sheets import Scheme

# The kinds of change, such as "increase", that made one piece of a document another.
EditKinds = Callable[[str, Piece, Piece], set[str]]

_ORDER = ("moved_from", "increase", "reduction", "new", "changed", "text", "discontinued", "moved_to")
_LEAST_MOVED = 6  # words that two documents must share before one is said to have them from the other
_QUOTED_WORDS, _QUOTED_PASSAGES = 6, 3


@dataclass(eq=False)
class RevisedText:
    """A sheet's text before and after a filing, with what the sheet was called and is called."""

    old_name: str
    name: str
    old_document: str
    document: str
    old: list[Piece]
    old_table_notes: Sequence[b.Paragraph]
    new: SheetText
    conditions: Collection[str] = ()  # anchors of the sections whose new wording is a changed condition
    section: str = ""  # the one in which it opens
    is_new_schedule: bool = False
    was_withdrawn: bool = False  # the document that it held has ended
    pairs: list[tuple[Piece | None, Piece | None]] = field(default_factory=list)


class SheetMargins:
    """Marks all the sheets that one filing revises together, since text may move between any two."""

    def __init__(self, sheets: Sequence[RevisedText], scheme: Scheme, edit_kinds: EditKinds) -> None:
        self.sheets, self.scheme, self.edit_kinds = sheets, scheme, edit_kinds
        self.pieces = {sheet: pieces_of(sheet.new.blocks) for sheet in sheets}
        self.came_from: dict[Piece, tuple[RevisedText, Piece]] = {}
        self.went_to: defaultdict[Piece, list[RevisedText]] = defaultdict(list)
        self._find_whole_moves()
        for sheet in sheets:
            staying = [piece for piece in sheet.old if piece not in self.went_to]
            own = [piece for piece in self.pieces[sheet] if piece not in self.came_from]
            sheet.pairs = list(counterparts(staying, own))
        self._find_moved_words()

    def marked(self, sheet: RevisedText) -> SheetText:
        """The sheet's new text, with its symbols and notes."""
        pieces = self.pieces[sheet]
        kinds: dict[Piece | None, set[str]] = defaultdict(set)
        removed = self._edits(sheet, kinds)
        for piece in pieces:
            if moved := self.came_from.get(piece):
                kinds[piece].add("moved_from")
                if not _is_within(piece, moved[1]) and not kinds[piece] - {"moved_from"}:
                    kinds[piece] |= self.edit_kinds(sheet.document, moved[1], piece) or {"text"}
        left = self._departures(sheet, removed, kinds)
        known = {*map(as_printed, (*sheet.old_table_notes, *(piece.element for piece in sheet.old)))}
        table_notes = tuple(
            each if as_printed(each) in known else replace(each, symbol=self._letters({"text" if sheet.old else "new"}))
            for each in sheet.new.table_notes
        )
        if not (left or any(kinds.values())) and table_notes == sheet.new.table_notes:
            # Only its running title or a table's head has changed.
            kinds[next((each for each in pieces if each.is_row), pieces[0]) if pieces else None].add("text")
        section = sheet.section
        for piece in pieces:
            section = piece.start.section or section
            if section in sheet.conditions and "text" in kinds[piece]:
                kinds[piece] = kinds[piece] - {"text"} | {"changed"}
        blocks = blocks_of(piece.with_element(symbol=self._letters(kinds[piece])) for piece in pieces)
        notes = tuple(b.Paragraph(each, "note") for each in self._notes(sheet, removed))
        if not pieces:  # the word that it is reserved stands for all that it held
            lead = replace(sheet.new.lead[0], symbol=self._letters(kinds[None].union(*left.values())))
            return replace(sheet.new, lead=(lead,), notes=notes)
        gaps = tuple(Gap(len(sheet.new.repeated) + at, self._letters(left[at])) for at in sorted(left))
        return replace(sheet.new, blocks=blocks, table_notes=table_notes, notes=notes, gaps=gaps)

    def _departures(
        self, sheet: RevisedText, removed: list[Piece], kinds: dict[Piece | None, set[str]]
    ) -> dict[int, set[str]]:
        """How text has left, by the count of pieces before its place. One that lost only some words is marked."""
        pieces, left = self.pieces[sheet], defaultdict[int, set[str]](set)
        places = {was: pieces.index(now) for was, now in sheet.pairs if was and now}
        at = 0
        for count, was in enumerate(sheet.old):
            at = places[was] + 1 if was in places else at
            if was in removed:
                left[at].add("discontinued")
            elif was in self.went_to and was in places:
                kinds[pieces[places[was]]].add("moved_to")
            elif was in self.went_to:  # new text that pushed it off stands before its place
                left[next((places[each] for each in sheet.old[count:] if each in places), len(pieces))].add("moved_to")
        return left

    def _edits(self, sheet: RevisedText, kinds: dict[Piece | None, set[str]]) -> list[Piece]:
        """Notes the kinds of change to each piece that did not move here, and gives those that were discontinued."""
        removed = []
        added_keys = {now.key for was, now in sheet.pairs if now and not was}
        removed_keys = {was.key for was, now in sheet.pairs if was and not now}
        for matched, group in groupby(sheet.pairs, all):
            stretch = list(group)
            # Where prose gives way to other prose, it has been rewritten.
            sides = zip(*stretch, strict=True)
            is_rewritten = not matched and all(any(each and each.is_prose for each in side) for side in sides)
            for was, now in stretch:
                if was and now:
                    is_cut = (was in self.went_to and _is_within(now, was)) or (
                        now in self.came_from and _is_within(was, now)
                    )
                    if as_printed(was.element) != as_printed(now.element) and not is_cut:
                        kinds[now] |= self.edit_kinds(sheet.document, was, now) or {"text"}
                elif now and now not in self.came_from:
                    kinds[now].add("text" if now.key in removed_keys or (is_rewritten and now.is_prose) else "new")
                elif was and was not in self.went_to and was.key not in added_keys:
                    removed += [] if is_rewritten and was.is_prose else [was]
        return removed

    def _notes(self, sheet: RevisedText, removed: list[Piece]) -> Iterator[Text]:
        scheme = self.scheme
        sources = (self.came_from[piece][0].old_name for piece in self.pieces[sheet] if piece in self.came_from)
        targets = (target.name for piece in sheet.old for target in self.went_to.get(piece, ()))
        for kind, phrase, names in (("moved_from", scheme.moved_from, sources), ("moved_to", scheme.moved_to, targets)):
            for name in dict.fromkeys(names):
                yield note(scheme.symbols[kind][0], filled(phrase, {"sheet": name}))
        # Neighbours went together, and are named by the first.
        openings = [next(group) for gone, group in groupby(sheet.old, lambda piece: piece in removed) if gone]
        if openings:
            quoted = "; ".join(f"“{_opening(piece, sheet.old, removed)}”" for piece in openings[:_QUOTED_PASSAGES])
            letter, meaning = scheme.symbols["discontinued"]
            yield note(letter, f"{meaning}: {quoted}{'; …' if len(openings) > _QUOTED_PASSAGES else ''}")

    def _letters(self, kinds: set[str]) -> str:
        return ",".join(dict.fromkeys(self.scheme.symbols[kind][0] for kind in _ORDER if kind in kinds))

    def _find_whole_moves(self) -> None:
        """Pieces that have left one sheet and stand on another."""
        left: defaultdict[Hashable, list[tuple[RevisedText, Piece]]] = defaultdict(list)
        for sheet in self.sheets:
            for piece in _surplus(sheet.old, self.pieces[sheet]):
                left[piece.key].append((sheet, piece))
        for sheet in self.sheets:
            for piece in _surplus(self.pieces[sheet], sheet.old):
                travels = piece.is_prose and len(piece.words) >= _LEAST_MOVED
                own = [each for each in left[piece.key] if each[0].old_document == sheet.document]
                others = [each for each in left[piece.key] if travels and _may_pass(each[0], sheet)]
                if found := next(iter(own or others), None):
                    left[piece.key].remove(found)
                    self._note_move(piece, sheet, *found)
        self._find_companions({piece for each in left.values() for _, piece in each})

    def _find_companions(self, left: set[Piece]) -> None:
        """A heading, a row or a few words have moved too, if they stand next to a moved passage as they did before."""
        for sheet in self.sheets:
            pieces = self.pieces[sheet]
            arrived = set(_surplus(pieces, sheet.old))
            for step in (1, -1):
                for piece, neighbour in pairwise(pieces[::step]):
                    if piece in self.came_from and neighbour in arrived and neighbour not in self.came_from:
                        source, was = self.came_from[piece]
                        twin = dict(pairwise(source.old[::step])).get(was)
                        # A heading after the passage opens another section, which moves only with its own text.
                        is_next_section = step == 1 and isinstance(neighbour.element, b.Heading)
                        if twin and twin in left and twin.words == neighbour.words and not is_next_section:
                            left.remove(twin)
                            self._note_move(neighbour, sheet, source, twin)

    def _note_move(self, piece: Piece, sheet: RevisedText, source: RevisedText, was: Piece) -> None:
        self.came_from[piece] = source, was
        self.went_to[was].append(sheet)

    def _find_moved_words(self) -> None:
        """Passages that moved and were edited too, and the parts of a paragraph that a new break has cut."""
        lost = [
            (sheet, was, phrases)
            for sheet in self.sheets
            for was, now in sheet.pairs
            if was and was.is_prose and (phrases := _phrases(was) - _phrases(now))
        ]
        for sheet in self.sheets:
            for was, now in sheet.pairs:
                gained = _phrases(now) - _phrases(was) if now and now.is_prose else set()
                others = (each for each in lost if gained and each[0] is not sheet and _may_pass(each[0], sheet))
                best = max(others, key=lambda each: len(each[2] & gained), default=None)
                if now and best and len(best[2] & gained) >= max(_LEAST_MOVED, 0.6 * min(len(gained), len(best[2]))):
                    self._note_move(now, sheet, *best[:2])


def _may_pass(source: RevisedText, target: RevisedText) -> bool:
    """Schedules share standing clauses, so a new one has not taken them from one that is withdrawn."""
    return not (source.was_withdrawn and target.is_new_schedule)


def _surplus(pieces: Sequence[Piece], others: Sequence[Piece]) -> list[Piece]:
    """Those that have no twin among the others."""
    keys, found = [each.key for each in others], []
    for piece in pieces:
        if piece.key in keys:
            keys.remove(piece.key)
        else:
            found.append(piece)
    return found


def _phrases(piece: Piece | None) -> set[tuple[str, ...]]:
    words = piece.words if piece else ()
    return set(zip(words, words[1:], words[2:], strict=False))


def _is_within(part: Piece, whole: Piece) -> bool:
    if part.is_row:
        return part.words == whole.words
    return f" {' '.join(part.words)} " in f" {' '.join(whole.words)} "


def _opening(piece: Piece, pieces: list[Piece], removed: list[Piece]) -> str:
    following = pieces[pieces.index(piece) + 1 :][:1]
    # A row is known by its label. Its figures would read as part of that.
    words = (piece.is_row and plain(piece.element.cells[0].text).split()) or piece.words
    has_more = len(words) > _QUOTED_WORDS or any(each in removed for each in following)
    return " ".join(words[:_QUOTED_WORDS]) + (" …" if has_more else "")
