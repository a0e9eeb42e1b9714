"""A regulatory filing: an outline of items, over one book or several."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Generic, Literal, TypeVar

from tariff_pub.errors import Source
from tariff_pub.formula.syntax import Formula
from tariff_pub.measures.units import Unit
from tariff_pub.model.bill_layout import BillLayout
from tariff_pub.model.book import Customer

Keys = TypeVar("Keys", covariant=True)


@dataclass(frozen=True, slots=True)
class FilingItem(Generic[Keys]):
    """One entry of the outline: something that is printed, or a group of such.

    `place` holds its groups' places and its own, as in ("Exhibit C", "Tab 4"). `keys` are those of its kind.
    """

    id: str
    title: str
    place: tuple[str, ...]
    placed: bool  # it has a place of its own
    updated: date | None
    keys: Keys
    source: Source
    key_lines: Mapping[str, int] = field(default_factory=dict)
    items: tuple["FilingItem[object]", ...] = ()

    @property
    def cited_as(self) -> str:
        """How other items name it: by its place, or else by its title."""
        return self.cited_from(())

    def cited_from(self, place: tuple[str, ...]) -> str:
        """Likewise on a page at `place`, which need not repeat the groups that the two share."""
        steps = self.place if self.placed else (*self.place, self.title)
        while steps[1:] and place[1:] and steps[0] == place[0]:
            steps, place = steps[1:], place[1:]
        return ", ".join(steps)

    def source_of(self, key: str) -> Source:
        """Where one of its keys is typed."""
        return Source(self.source.file, self.key_lines.get(key, self.source.line))


@dataclass(frozen=True, slots=True)
class FiledBook:
    """What a filing takes from one book. `old` and `new` name editions, where the usual ones will not do."""

    id: str
    source: Source
    adjustment: date | None
    old: str | None
    new: str | None
    heat_value: Formula | None
    customers: Mapping[str, Customer]


@dataclass(frozen=True, slots=True)
class NamedFigure:
    """A figure that only the filing has, worked out from others or typed once."""

    formula: Formula
    unit: Unit
    places: int


@dataclass(frozen=True, slots=True)
class FilingOutline:
    """A filing's filing.yaml. `name` is its folder's."""

    name: str
    folder: Path
    source: Source
    title: str
    docket: str
    applicant: str
    status: Literal["draft", "filed"]
    filed: date
    note: str
    dates: Mapping[str, date]
    books: Mapping[str, FiledBook]
    figures: Mapping[str, NamedFigure]
    layouts: Mapping[str, BillLayout]
    items: tuple[FilingItem[object], ...]

    def walk(self) -> Iterator[tuple[int, FilingItem[object]]]:
        """Every item and group in order, with the number of groups that it stands in."""
        waiting = [(0, item) for item in reversed(self.items)]
        while waiting:
            depth, item = waiting.pop()
            yield depth, item
            waiting += [(depth + 1, inner) for inner in reversed(item.items)]
