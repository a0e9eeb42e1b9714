"""A schedule, a rider, a part of the terms, or a file of clauses that others include."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Literal, NamedTuple

from tariff_pub.errors import Source
from tariff_pub.formula.syntax import Formula
from tariff_pub.measures.units import Unit
from tariff_pub.model.billing_rules import Metering, Proration
from tariff_pub.model.charge import Charge
from tariff_pub.model.inputs import Input, Limit, Quantity

DocumentKind = Literal["schedule", "rider", "terms", "clauses"]


class Season(NamedTuple):
    """A named group of months, by which a charge can vary."""

    label: str
    months: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Section:
    """A numbered or titled passage of a document.

    In a resolved edition `text` is Markdown with its figures filled in and links as `doc:ID#SECTION`.

    `charges` are printed as a table after the text, each named `document.charge`.
    """

    id: str
    source: Source
    title: str = ""
    number: str = ""
    text: str = ""
    charges: tuple[str, ...] = ()
    columns: str | None = None
    include: str | None = None
    sections: tuple["Section", ...] = ()

    @property
    def marker(self) -> str:
        """The number as it prints. Without a point, "A Bundled service" would misread."""
        return f"{self.number}." if self.number.isalnum() else self.number


@dataclass(frozen=True, slots=True)
class Document:
    """A schedule, rider, part of the terms or file of clauses.

    `name` is the short form ("Rate M1"); `origin` is the filing that it was taken from.
    """

    id: str
    kind: DocumentKind
    code: str
    name: str
    title: str
    part: str
    source: Source
    position: int | None = None
    origin: str = ""
    glossary: bool = False
    zones: tuple[str, ...] = ()
    services: tuple[str, ...] = ()
    riders: tuple[str, ...] = ()
    uses: tuple[str, ...] = ()
    starts: date | None = None
    expires: date | None = None
    volume_unit: Unit | None = None
    volume_factor: Formula | None = None
    metering: Metering | None = None
    proration: Proration | None = None
    seasons: Mapping[str, Season] = field(default_factory=dict)
    inputs: Mapping[str, Input] = field(default_factory=dict)
    quantities: Mapping[str, Quantity] = field(default_factory=dict)
    limits: tuple[Limit, ...] = ()
    charges: Mapping[str, Charge] = field(default_factory=dict)
    sections: tuple[Section, ...] = ()
    lines: Mapping[str, int] = field(default_factory=dict)

    def source_of(self, key: str) -> Source:
        """Where a top-level key of the file stands."""
        return Source(self.source.file, self.lines.get(key, 1))

    def bill_formulas(self) -> list[Formula]:
        """Those that are worked out for each bill, rather than once for the handbook."""
        found = [self.volume_factor, *(each.default for each in self.inputs.values())]
        found += [*(each.formula for each in self.quantities.values()), *(limit.value for limit in self.limits)]
        found += [formula for charge in self.charges.values() for formula in charge.bill_formulas()]
        found += self.metering.factors if self.metering else ()
        return [formula for formula in found if formula]

    def is_named(self, name: str) -> bool:
        """By id, short name or code, in any case: m1, "Rate M1" and M1 are one schedule."""
        return folded(name) in filter(None, map(folded, (self.id, self.name, self.code)))

    @property
    def heading(self) -> str:
        """Its name and title, as they head its first page."""
        return self.title if self.name == self.title else f"{self.name}: {self.title}"

    @property
    def cited(self) -> tuple[str, ...]:
        """The documents whose charges, inputs and limits join this schedule's bill."""
        return (*self.riders, *self.uses)


def folded(name: str) -> str:
    """A name reduced for comparing. Without case, spaces or punctuation."""
    return re.sub(r"[\W_]+", "", name).casefold()


def all_sections(sections: tuple[Section, ...]) -> Iterator[Section]:
    """Each section, then those inside it, in reading order."""
    for section in sections:
        yield section
        yield from all_sections(section.sections)
