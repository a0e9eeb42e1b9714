"""Turns the rows of a customer file into letters, each with its form, in the file's order."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from tariff_pub.calc.bulk import exact
from tariff_pub.calc.bulk.population import CustomerGroup, Pricer
from tariff_pub.calc.plan.records import Plan
from tariff_pub.compose.notices.amounts import TOTAL, YearPair
from tariff_pub.compose.notices.facts import ClassFacts, CoveredEditions, class_facts
from tariff_pub.compose.notices.language import Language, language_of
from tariff_pub.compose.notices.personal import Letter, compose_form, digits_needed
from tariff_pub.compose.notices.shown_lines import amount_lines
from tariff_pub.compose.templates import Templates
from tariff_pub.doctree.publication import Publication
from tariff_pub.errors import TariffError
from tariff_pub.intake.customers.addresses import Addressee, addressees
from tariff_pub.intake.customers.chunk import Chunk
from tariff_pub.measures.values import trimmed
from tariff_pub.writers.escaping import printable
from tariff_pub.writers.fonts import family

_MAX_FORMS = 2000


@dataclass(frozen=True, slots=True)
class _Years:
    """A group's results, with a row for each customer. `cents` runs old, new for each of `lines` in turn."""

    facts: ClassFacts
    lines: list[str]
    cents: NDArray[np.int64]
    volumes: exact.Exact
    patterns: NDArray[np.intp]
    billed: list[tuple[frozenset[str], frozenset[str], set[str]]]  # by pattern: old charges, new ones, their lines

    def of(self, at: int) -> YearPair:
        """The year of the group's customer at that place."""
        before, after, lines = self.billed[self.patterns[at]]
        row = self.cents[at].tolist()
        cents = {line: (row[2 * n], row[2 * n + 1]) for n, line in enumerate(self.lines) if line in lines}
        return YearPair(
            cents, trimmed(Fraction(int(self.volumes.numerator[0, at]), self.volumes.denominator), 1), before, after
        )


class Letters:
    """Prices customers and finds each one's form, composing a form only when its shape is new."""

    def __init__(self, span: CoveredEditions, templates: Templates, default_language: str, suffix: str) -> None:
        self.span, self.templates, self.default_language = span, templates, default_language
        self.pricer = Pricer(span.old, span.new)
        self.languages: dict[str, Language] = {}
        self._fonts = family(templates.style.fonts) if suffix == ".pdf" else None
        self._facts: dict[Plan, ClassFacts] = {}
        self._forms: dict[tuple[object, ...], Publication] = {}

    def of(self, chunk: Chunk) -> Iterator[tuple[str, Publication, Letter]]:
        """Each letter's language, form and entries. A row that gets none is rejected in `chunk`."""
        groups: list[_Years] = []
        found = np.zeros((len(chunk.rows), 2), np.intp)
        for group in self.pricer.groups(chunk):
            found[group.places, 0], found[group.places, 1] = len(groups), np.arange(len(group.places))
            groups.append(self._years(group))
            if not groups[-1].facts.is_comparable(group.old.left_out, group.new.left_out):
                chunk.reject(group.places, f"some {group.plan.name} rates are on record in only one of the editions.")
        for place, addressee in enumerate(addressees(chunk)):
            if place in chunk.reasons:
                continue
            try:
                code, address = addressee.language(self.default_language), self._address(addressee)
            except TariffError as error:
                chunk.reject([place], str(error))
                continue
            years = groups[found[place, 0]]
            year = years.of(found[place, 1])
            if chunk.gathered and chunk.gathered.part_year[place]:
                year = replace(year, part_year=int(chunk.gathered.months[place]).bit_count())
            letter = Letter(addressee.account, address, year)
            yield code, self._form(years.facts, letter, code), letter

    def _address(self, addressee: Addressee) -> tuple[str, ...]:
        address = addressee.address()
        if self._fonts and (lacking := self._fonts.lacks(printable(" ".join((addressee.account, *address))))):
            remedy = "Write this notice as DOCX, or name fonts that have it in templates/style.yaml."
            raise TariffError(f"the font has no sign for U+{ord(lacking[0]):04X}. {remedy}")
        return address

    def _form(self, facts: ClassFacts, letter: Letter, code: str) -> Publication:
        key = facts.after, code, bool(letter.address), digits_needed(letter.year), letter.year.shape
        if key not in self._forms:
            if len(self._forms) >= _MAX_FORMS:
                self._forms.clear()
            if code not in self.languages:
                self.languages[code] = language_of(self.span.new.book, self.templates, code)
            language = self.languages[code]
            self._forms[key] = compose_form(facts, letter.year, bool(letter.address), language, self.templates)
        return self._forms[key]

    def _years(self, group: CustomerGroup) -> _Years:
        plan, runs = group.plan, (group.old, group.new)
        if plan not in self._facts:
            self._facts[plan] = class_facts(self.span, plan.schedule, plan.zone, plan.service)
        charges = [(side, item, paid) for side, run in enumerate(runs) for item, paid in run.billed()]
        lines = amount_lines(self.span.new.book, {item.line for _, item, _ in charges})
        cents = [*(run.cents(*names) for names in lines.values() for run in runs), group.old_cents, group.new_cents]
        # Customers who pay the same set of charges share a pattern. The row of ones serves a class with no charges.
        paying = np.array([np.ones(len(group.places), np.bool_), *(paid for _, _, paid in charges)])
        kinds, patterns = np.unique(paying.T, axis=0, return_inverse=True)
        billed = []
        for kind in kinds.tolist():
            own = [(side, item) for (side, item, _), pays in zip(charges, kind[1:], strict=True) if pays]
            before, after = (frozenset(item.id for side, item in own if side == wanted) for wanted in (0, 1))
            billed.append((before, after, {TOTAL, *amount_lines(self.span.new.book, {item.line for _, item in own})}))
        volumes = exact.over_months(group.new.usage.volumes, len(group.new.usage.months))
        return _Years(self._facts[plan], [*lines, TOTAL], np.array(cents).T, volumes, patterns.ravel(), billed)
