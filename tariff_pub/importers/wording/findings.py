"""Gathers what an edited file asks for, what a person must look at, and what cannot be accepted."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Generic, NamedTuple, TypeVar

from tariff_pub.errors import Fault, Source
from tariff_pub.library.write.reworded import Typed, WordingKey
from tariff_pub.measures.values import Value

T = TypeVar("T")


class Asked(NamedTuple, Generic[T]):
    """A new value, and the place in the file that asks for it."""

    value: T
    place: str


class TypedOver(NamedTuple):
    """A reference in prose that has other words typed in its place. `source` is read in `home`."""

    place: str
    home: str
    reader: str
    source: str
    printed: str
    typed: str


@dataclass(slots=True)
class WordEdits:
    """The edits of one file. `notes` are for a person, and any of the `faults` stops the draft."""

    file: str
    wording: dict[WordingKey, Asked[Typed]] = field(default_factory=dict)
    figures: dict[str, Asked[Value]] = field(default_factory=dict)
    typed_over: list[TypedOver] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)

    def note(self, place: str, message: str) -> None:
        """Lists something for a person."""
        self.notes.append(f"{place}: {message}")

    def not_drafted(self, place: str, edit: str, remedy: str) -> None:
        """Lists an edit that the draft leaves out."""
        self.note(place, f"{edit} Not drafted. {remedy}")

    def refuse(self, place: str, message: str) -> None:
        """Records a fault."""
        self.faults.append(Fault(f"{place}: {message}", Source(self.file)))

    def reword(self, at: WordingKey, value: Typed, place: str) -> None:
        """Asks for a key's new value. What is printed in several places must be edited alike, or in one only."""
        first = self.wording.setdefault(at, Asked(value, place))
        if first.value != value:
            self._conflict(at.id, first.place, place)

    def set_figure(self, name: str, value: Value, place: str) -> None:
        """Asks for a figure's new value, on the same terms."""
        first = self.figures.setdefault(name, Asked(value, place))
        if first.value != value:
            self._conflict(name, f"{first.place} ({first.value})", f"{place} ({value})")

    def _conflict(self, name: str, first: str, second: str) -> None:
        remedy = "It is kept once for all, so these edits conflict. Make them alike, or edit it in one place only."
        self.refuse(second, f"{name} is edited in one way here and in another in {first}. {remedy}")

    @property
    def values(self) -> Mapping[str, Value]:
        """The new figures, by id."""
        return {name: asked.value for name, asked in self.figures.items()}
