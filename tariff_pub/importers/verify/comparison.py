"""Holds the figures of an issued document against an edition and the one before it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from tariff_pub.importers.verify.issued_figures import CellPlace, Sighting, sightings
from tariff_pub.importers.verify.issued_scope import documents_held
from tariff_pub.importers.verify.printed_numbers import PrintedNumbers, book_numbers, printed_numbers
from tariff_pub.importers.verify.rows_and_units import RowIndex, stated_unit, unit_fits
from tariff_pub.importers.verify.sentences import rightful_phrase
from tariff_pub.intake.documents.passages import Extract
from tariff_pub.measures.units import with_unit
from tariff_pub.model.charge import Figure
from tariff_pub.model.edition import Edition

Kind = Literal["unknown", "stale", "omitted", "misplaced", "unit"]
_CONTEXT = 60


@dataclass(frozen=True, slots=True)
class Discrepancy:
    """`place` is such as "page 3", and None for an omission. `expected` is the edition's value of the figure `id`."""

    kind: Kind
    place: str | None
    found: str | None
    id: str | None
    expected: Decimal | None
    message: str


@dataclass(frozen=True, slots=True)
class Verification:
    """`documents` are those that the file was taken to hold. `checked` counts the file's figures."""

    documents: tuple[str, ...]
    checked: int
    discrepancies: tuple[Discrepancy, ...]
    warnings: tuple[str, ...]


class _Pool:
    """What some documents of an edition print, by number."""

    def __init__(self, edition: Edition, figures: Iterable[Figure], numbers: Iterable[Decimal]) -> None:
        self.numbers = set(numbers)
        self.figures: dict[Decimal, list[Figure]] = {}
        for figure in figures:
            if figure.value.number is not None:
                self.figures.setdefault(figure.value.number, []).append(figure)
                if edition.documents[figure.document].charges[figure.charge].credit:
                    self.figures.setdefault(-figure.value.number, []).append(figure)

    def matches(self, sighting: Sighting) -> list[Figure]:
        """A sum of money is no volume and no percentage, though their digits agree."""
        kind = sighting.mention.unit.kind if sighting.mention.unit.numerator else None
        found = (figure for number in sighting.mention.readings for figure in self.figures.get(number, ()))
        return [figure for figure in found if kind in (None, figure.unit.kind) or figure.unit.kind == "count"]

    def holds(self, sighting: Sighting) -> bool:
        return bool(self.matches(sighting)) or any(abs(each) in self.numbers for each in sighting.mention.readings)


def compare(extract: Extract, edition: Edition, previous: Edition | None, schedule: str | None) -> Verification:
    """Finds where an issued document's figures differ from the edition's, are out of place or are missing."""
    printed = {each.id: printed_numbers(edition, each) for each in edition.printed}
    seen = list(sightings(extract, edition))
    figures = [each for each in seen if each.is_figure]
    every_number, prices = _unsigned(seen), _unsigned(figures)
    held = [edition.document(schedule).id] if schedule else documents_held(printed, seen, prices, previous)
    found = list(
        _misprints(figures, extract, _Judge(edition, previous, printed, held), held[0] if len(held) == 1 else "")
    )
    reported = {each.id for each in found}
    for figure in {each.id: each for name in held if name in printed for each in printed[name].figures}.values():
        numbers = prices if figure.value.places > 1 else every_number
        if figure.value.number and figure.value.number not in numbers and figure.id not in reported:
            message = f"{figure.id} is omitted: {with_unit(figure.value, figure.unit)} ({figure.label})."
            found.append(Discrepancy("omitted", None, None, figure.id, figure.value.number, message))
    if not held:
        message = f"the file holds no heading and no rate of {edition}. Check the book, the date and the file."
        found.append(Discrepancy("omitted", None, None, None, None, message))
    warnings = [f"{extract.where(place)} holds {what}, which was not read." for place, what in extract.unread]
    return Verification(tuple(held), len(figures), tuple(found), tuple(dict.fromkeys(warnings)))


def _unsigned(seen: Sequence[Sighting]) -> set[Decimal]:
    """Each number with both signs, as a wrong sign is reported where it stands."""
    return {sign * number for each in seen for number in each.mention.readings for sign in (1, -1)}


class _Judge:
    """A document's own figures, new and then old, come first: an old rate may equal another schedule's new one."""

    def __init__(
        self, edition: Edition, previous: Edition | None, printed: dict[str, PrintedNumbers], held: list[str]
    ) -> None:
        self.edition, self.printed = edition, printed
        self.own = {name: _Pool(edition, each.figures, each.numbers) for name, each in printed.items()}
        words = book_numbers(edition).union(*(each.numbers for each in printed.values()))
        self.anywhere = _Pool(edition, edition.figures.values(), words)
        before = previous or edition
        old_versions = (printed_numbers(before, each) for each in before.printed if each.id in held)
        old_words = (number for each in old_versions for number in each.numbers)
        self.old = _Pool(before, (each for each in before.figures.values() if _has_changed(each, edition)), old_words)
        self.old_order = before.entry.order
        self.rows = {name: RowIndex(edition, printed[name].figures) for name in held if name in printed}

    def verdict(self, sighting: Sighting, home: str) -> tuple[Kind, Figure | None, str] | None:
        """The kind of discrepancy, the figure concerned and what to say; None if the figure is sound."""
        if not sighting.mention.number:
            return None
        if home in self.own and self.own[home].holds(sighting):
            return self.check_place(sighting, home)
        olds = self.old.matches(sighting)
        home_ids = {each.id for each in self.printed[home].figures} if home in self.printed else set()
        at_home = [each for each in olds if each.id in home_ids]
        if not at_home and self.anywhere.holds(sighting):
            return self.check_place(sighting, home)
        if old := _likeliest(at_home or olds, sighting):
            new = self.edition.figures.get(old.id)
            now = f"is now {new.value}" if new else "has ended"
            return "stale", new, f"is still the figure of {self.old_order}; {old.id} {now}."
        if self.old.holds(sighting):
            return "stale", None, f"is in the wording of {self.old_order}, but not in this edition."
        if not (opposite := self.anywhere.figures.get(-sighting.mention.number)):
            return "unknown", None, "is not in this edition."
        if sighting.passage.kind != "row" and sighting.mention.text.startswith("("):
            return None  # in a sentence, parentheses may mark an aside
        return "unknown", opposite[0], f"is not in this edition; {opposite[0].id} has the opposite sign."

    def check_place(self, sighting: Sighting, home: str) -> tuple[Kind, Figure | None, str] | None:
        """For a number that the edition has: whether it stands in its own row or sentence, and with its own unit."""
        own = self.own[home].matches(sighting) if home in self.own else []
        equal = own or self.anywhere.matches(sighting)
        place = sighting.cell
        if sighting.phrase and home in self.rows:
            copied = rightful_phrase(sighting.phrase, self.printed[home].phrases)
            if copied and abs(copied.mention.number) not in map(abs, sighting.mention.readings):
                figures = self.own[home].figures.get(copied.mention.number, [])
                return (
                    "misplaced",
                    _likeliest(figures, sighting),
                    f"stands where the wording has {copied.mention.text}.",
                )
            if not copied and own:  # the sentence may state what the library has in a table
                place = CellPlace(sighting.phrase.subject, "", (), None, alone=True)
        if place and home in self.rows and (rightful := self.rows[home].displaced(place, equal)):
            whose = f"is the figure of {equal[0].id}, but stands" if equal else "stands"
            return "misplaced", rightful, f"{whose} where {rightful.id} belongs, which is {rightful.value}."
        mention = sighting.mention
        stated = stated_unit(mention.unit, sighting.cell.unit if sighting.cell else None)
        homes = [self.printed[home]] if home in self.printed else self.printed.values()
        is_worded = any((abs(mention.number), mention.unit) in each.worded for each in homes)
        if (
            not equal
            or (is_worded and not (sighting.cell and sighting.cell.unit))
            or any(unit_fits(stated, each.unit) for each in equal)
        ):
            return None
        figure = _likeliest(equal, sighting) or equal[0]
        return "unit", figure, f"is given in {stated}, but {figure.id} is in {figure.unit}."


def _misprints(figures: Sequence[Sighting], extract: Extract, judge: _Judge, sole: str) -> Iterator[Discrepancy]:
    for sighting in figures:
        if verdict := judge.verdict(sighting, sighting.document or sole):
            kind, figure, words = verdict
            name, expected = (figure.id, figure.value.amount) if figure else (None, None)
            text, place = sighting.mention.text, extract.where(sighting.passage.place)
            yield Discrepancy(kind, place, text, name, expected, f"{text} {words} {_quote(sighting)}")


def _has_changed(old: Figure, edition: Edition) -> bool:
    new = edition.figures.get(old.id)
    return new is None or new.value.number != old.value.number


def _likeliest(figures: Sequence[Figure], sighting: Sighting) -> Figure | None:
    words = set(sighting.passage.text.casefold().split())
    return max(figures, key=lambda figure: len(words.intersection(figure.label.casefold().split())), default=None)


def _quote(sighting: Sighting) -> str:
    text = sighting.passage.text
    at = max(0, text.find(sighting.mention.text))
    start, end = max(0, at - _CONTEXT), at + len(sighting.mention.text) + _CONTEXT // 3
    before = "…" if start > 0 else ""
    after = "…" if end < len(text) else ""
    return f"In: “{before}{text[start:end].strip()}{after}”"
