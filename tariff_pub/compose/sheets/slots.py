"""The places that sheets fill, in page order: which document has each, and the numbers that new ones take."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from difflib import SequenceMatcher

from tariff_pub.compose.sheets.pieces import Piece
from tariff_pub.errors import Source, TariffError
from tariff_pub.model.sheet_numbers import inserted_number, parts_of, precedes, whole_number
from tariff_pub.model.sheets import FRONT, Scheme, Sheet


@dataclass(eq=False)
class Slot:
    """One place in the book, while an edition's sheets are worked out.

    `was` is the sheet in force there before. `filed` is one that already has its number and revision under this order.
    With no `pieces` the sheet stands as it was; with an empty list it is reserved. `dropped` are sheets that leave the
    book, and which this one cancels too.
    """

    place: str
    document: str
    was: Sheet | None = None
    filed: Sheet | None = None
    pieces: list[Piece] | None = None
    dropped: list[Sheet] = field(default_factory=list)

    @property
    def is_empty(self) -> bool:
        """Whether it holds no text, as things stand."""
        standing = self.filed or self.was
        return not self.pieces if self.pieces is not None else standing is None or standing.reserved

    @property
    def is_free(self) -> bool:
        """Whether any document may take it, which is so only once an earlier filing has reserved it."""
        return not (self.document or self.filed) and bool(self.was and self.was.reserved)

    @property
    def cancelled(self) -> list[Sheet]:
        """What a new revision here would cancel."""
        return [*filter(None, [self.was]), *self.dropped]


class Slots:
    """The book's places in order. `taken` are all that it has ever had, since a number that left never returns."""

    def __init__(self, slots: Iterable[Slot], scheme: Scheme, taken: Iterable[str]) -> None:
        self.all, self.scheme = list(slots), scheme
        self.taken = {*taken, *(slot.place for slot in self.all)}

    def of(self, document: str) -> list[Slot]:
        """Those of one document, empty or not."""
        return [slot for slot in self.all if slot.document == document]

    def arrange(self, wanted: Sequence[str], unknown: Iterable[str]) -> None:
        """Empties the places of documents that have gone or moved. Those that are `unknown` stay as they are."""
        held = [*dict.fromkeys(slot.document for slot in self.all if slot.document)]
        leaving = set(held) - {*wanted, *unknown}
        if self.scheme.numbering == "book":
            # Numbers run in page order, so a document that moves must give up its own and take others.
            old, new = [name for name in held if name in wanted], [name for name in wanted if name in held]
            runs = SequenceMatcher(None, old, new, autojunk=False).get_matching_blocks()
            leaving |= set(old) - {name for start, _, size in runs for name in old[start : start + size]}
        else:
            ranks, rank = dict[Slot, int](), -1
            for slot in self.all:
                rank = ranks[slot] = wanted.index(slot.document) if slot.document in wanted else rank
            self.all.sort(key=lambda slot: (ranks[slot], slot.document not in wanted))
        for name in leaving:
            self._vacate(self.of(name))

    def open(self, document: str, after: Slot | None, series: str, number: str | None, source: Source) -> Slot:
        """The first place of a document that has none: the `number` that it asks for, a reserved one, or a new one."""
        at = self.all.index(after) + 1 if after else 0
        if number:
            return self._numbered(document, at, number, source)
        if self.scheme.numbering == "document":
            return self._add(at, f"{series}1", document)
        while at < len(self.all) and not self.all[at].document:
            if self.all[at].is_free:
                return self._claim(self.all[at], document)
            at += 1
        before, following = self.all[at - 1].place if at else "0", self._place(at)
        return self._add(at, whole_number(before, following, self.taken) or self._insert(before, following), document)

    def overflow(self, slot: Slot, is_new: bool) -> Slot:
        """The place for what does not fit on a sheet. A document that `is_new` takes whole numbers where it can."""
        at = self.all.index(slot) + 1
        following = self.all[at] if at < len(self.all) else None
        if following and following.is_free and slot.document not in FRONT.values():
            return self._claim(following, slot.document)
        if following and following.document == slot.document:
            own, next_one = parts_of(slot.place), parts_of(following.place)
            # No plain number lies between 12 and 12.1, so 12.1 takes the overflow.
            is_own_insert = own and next_one and next_one.steps[:-1] == own.steps and next_one.steps[-1] <= 1
            if following.is_empty or is_own_insert:
                return following
        is_whole = is_new and (self.scheme.numbering == "document" or slot.document not in FRONT.values())
        whole = whole_number(slot.place, self._place(at), self.taken) if is_whole else None
        return self._add(at, whole or self._insert(slot.place, self._place(at)), slot.document)

    def series(self, names: Iterable[str]) -> str:
        """What a document's numbers start with, where each has its own: the first of its names that no other has."""
        used = {parts.prefix for place in self.taken if (parts := parts_of(place))}
        names = [name for name in names if name]
        choices = [*names, *(f"{names[-1]}{n}" for n in range(2, len(used) + 3))]
        return next(each for name in choices if (each := name + ("-" if re.search(r"\d$", name) else " ")) not in used)

    def _vacate(self, slots: list[Slot]) -> None:
        if self.scheme.withdrawn_schedule == "cancelled" and not all(slot.is_empty for slot in slots):
            slots[0].dropped = [slot.was for slot in slots[1:] if slot.was]
            self.all = [slot for slot in self.all if slot not in slots[1:]]
        for slot in slots:
            slot.pieces = None if slot.is_empty and not slot.dropped else []
            slot.document = slot.document if self.scheme.numbering == "document" else ""

    def _numbered(self, document: str, at: int, number: str, source: Source) -> Slot:
        while at < len(self.all) and not self.all[at].document and precedes(self.all[at].place, number):
            at += 1
        if at < len(self.all) and self.all[at].place == number and self.all[at].is_free:
            return self._claim(self.all[at], document)
        before, following = self._place(at - 1), self._place(at)
        if number in self.taken:
            raise TariffError(f"{document} cannot have the number {number}, which has been used. Give another.", source)
        if not (precedes(before, number) and precedes(number, following)):
            bounds = " and ".join(filter(None, (before and f"after {before}", following and f"before {following}")))
            remedy = f"Give one that comes {bounds}, or move the document in the book with `position` or `part`."
            raise TariffError(f"{document} cannot have the number {number}. {remedy}", source)
        return self._add(at, number, document)

    def _claim(self, slot: Slot, document: str) -> Slot:
        slot.document, slot.pieces = document, []
        return slot

    def _insert(self, after: str, before: str | None) -> str:
        return inserted_number(after, before, self.taken, self.scheme.inserts == "letter")

    def _place(self, at: int) -> str | None:
        return self.all[at].place if 0 <= at < len(self.all) else None

    def _add(self, at: int, place: str, document: str) -> Slot:
        self.all.insert(at, Slot(place, document, pieces=[]))
        self.taken.add(place)
        return self.all[at]
