"""Holds the figures of an issued document against an edition and the one before it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from tariff_pub.importers.issued_figures import Sighting, sightings
from tariff_pub.importers.printed_numbers import Printed, book_numbers, printed_numbers
from tariff_pub.intake.passages import Extract
from tariff_pub.model.charge import Figure
from tariff_pub.model.edition import Edition

_CONTEXT = 60
_TELLING_PLACES = 2


@dataclass(frozen=True, slots=True)
class Discrepancy:
    """`place` is such as "page 3", and None for an omission. `expected` is the edition's value of the figure `id`."""

    kind: Literal["unknown", "stale", "omitted"]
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
        kind = sighting.mention.unit.kind if sighting.mention.unit.top else None
        found = (figure for number in sighting.mention.readings for figure in self.figures.get(number, ()))
        return [figure for figure in found if kind in (None, figure.unit.kind) or figure.unit.kind == "count"]

    def holds(self, sighting: Sighting) -> bool:
        return bool(self.matches(sighting)) or any(abs(each) in self.numbers for each in sighting.mention.readings)


def compare(extract: Extract, edition: Edition, previous: Edition | None, schedule: str | None) -> Verification:
    printed = {each.id: printed_numbers(edition, each) for each in edition.printed}
    seen = list(sightings(extract, edition))
    numbers = {sign * number for each in seen for number in each.mention.readings for sign in (1, -1)}
    held = [edition.document(schedule).id] if schedule else _documents_held(printed, seen, numbers, previous)
    figures = [each for each in seen if each.is_figure]
    found = list(_misprints(figures, extract, edition, previous, printed, held))
    reported = {each.id for each in found}
    for figure in {each.id: each for name in held if name in printed for each in printed[name].figures}.values():
        if figure.value.number and figure.value.number not in numbers and figure.id not in reported:
            message = f"{figure.id} is omitted: {figure.value} {figure.unit}".rstrip() + f" ({figure.label})."
            found.append(Discrepancy("omitted", None, None, figure.id, figure.value.number, message))
    warnings = [f"{extract.where(place)} holds {what}, which was not read." for place, what in extract.unread]
    return Verification(tuple(held), len(figures), tuple(found), tuple(dict.fromkeys(warnings)))


def _documents_held(
    printed: dict[str, Printed], seen: Sequence[Sighting], numbers: set[Decimal], previous: Edition | None
) -> list[str]:
    """Those that a heading names, or most of whose own rates appear. Most of the book stands for all of it."""
    homes: dict[Decimal, set[str]] = {}
    for name, each in printed.items():
        for figure in each.figures:
            for version in (figure, previous.figures.get(figure.id) if previous else None):
                if version and version.value.number and version.value.places >= _TELLING_PLACES:
                    homes.setdefault(version.value.number, set()).add(name)
    held = {each.document for each in seen} & printed.keys()
    priced = {name for names in homes.values() for name in names}
    for name in priced:
        own = [number in numbers for number, names in homes.items() if names == {name}]
        if own and 3 * sum(own) > len(own):  # the old and the new value of a rate each count
            held.add(name)
    whole = not held or 4 * len(held & priced) >= 3 * len(priced)
    return [name for name in printed if whole or name in held]


def _misprints(
    figures: Sequence[Sighting],
    extract: Extract,
    edition: Edition,
    previous: Edition | None,
    printed: dict[str, Printed],
    held: Sequence[str],
) -> Iterator[Discrepancy]:
    """The document's own figures, new and then old, come first: an old rate may equal another schedule's new one."""
    own = {name: _Pool(edition, each.figures, each.numbers) for name, each in printed.items()}
    anywhere = _Pool(
        edition, edition.figures.values(), book_numbers(edition).union(*(each.numbers for each in printed.values()))
    )
    changed = [each for each in previous.figures.values() if _has_changed(each, edition)] if previous else []
    stale = _Pool(previous or edition, changed, ())
    in_old_words = {
        number
        for each in (previous.printed if previous else ())
        for number in printed_numbers(previous or edition, each).numbers
    }
    for sighting in figures:
        home = sighting.document or (held[0] if len(held) == 1 else "")
        if (home in own and own[home].holds(sighting)) or not sighting.mention.number:
            continue
        olds = stale.matches(sighting)
        at_home = [each for each in olds if home in printed and each.id in {f.id for f in printed[home].figures}]
        if not at_home and anywhere.holds(sighting):
            continue
        text, place = sighting.mention.text, extract.where(sighting.passage.place)
        if previous and (old := _likeliest(at_home or olds, sighting)):
            new = edition.figures.get(old.id)
            now = f"is now {new.value}" if new else "has ended"
            message = f"{text} is still the figure of {previous.entry.order}; {old.id} {now}."
            yield Discrepancy(
                "stale", place, text, old.id, new.value.amount if new else None, f"{message} {_quote(sighting)}"
            )
        elif previous and abs(sighting.mention.number) in in_old_words:
            message = f"{text} is in the wording of {previous.entry.order}, but not in this edition."
            yield Discrepancy("stale", place, text, None, None, f"{message} {_quote(sighting)}")
        elif not (opposite := anywhere.figures.get(-sighting.mention.number)):
            yield Discrepancy("unknown", place, text, None, None, f"{text} is not in this edition. {_quote(sighting)}")
        elif sighting.passage.kind == "row" or not text.startswith("("):  # in a sentence, parentheses mark an aside
            message = f"{text} is not in this edition; {opposite[0].id} has the opposite sign. {_quote(sighting)}"
            yield Discrepancy("unknown", place, text, opposite[0].id, opposite[0].value.number, message)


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
    return f"In: “{'…' * (start > 0)}{text[start:end].strip()}{'…' * (end < len(text))}”"
