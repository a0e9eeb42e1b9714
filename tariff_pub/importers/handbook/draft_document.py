"""Drafts one document's sections: the owner's words, with references or tables of charges where its prices stood."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

from tariff_pub.importers.handbook.charges.found_charges import FoundCharges
from tariff_pub.importers.handbook.charges.table_prices import PriceRow
from tariff_pub.importers.handbook.clauses import Clause, PricedTable, PricedText
from tariff_pub.importers.handbook.referenced_text import paragraph_markdown, table_markdown
from tariff_pub.importers.names import make_id
from tariff_pub.intake.documents.passages import MARKER, Passage

_OWN_HEADINGS = {"", "charge", "unit", "rate"}  # a table of charges prints these by itself
_LIKE_OWN_HEADINGS = {"charges", "units", "rates", "description", "item", "amount", "price"}

# Markdown, or the ids of charges that print as a table.
_Printed = str | list[str]


@dataclass(slots=True)
class SectionWriter:
    """Writes one document's `sections`, and keeps the charges that they list and the points to review."""

    found: FoundCharges
    tabled: list[str] = field(default_factory=list)
    points: list[tuple[int, str]] = field(default_factory=list)
    taken: set[str] = field(default_factory=set)

    def sections(self, root: Clause) -> dict[str, Any]:
        """The sections of the whole document."""
        return {self._name("opening"): body for body in self._bodies(root)} | self._inner(root)

    def _name(self, words: str) -> str:
        self.taken.add(name := make_id(words, self.taken, 4, "clause"))
        return name

    def _inner(self, clause: Clause) -> dict[str, Any]:
        return dict(self._section(each.heading, each) for each in clause.inner if each.heading)

    def _section(self, heading: Passage, clause: Clause) -> tuple[str, dict[str, Any]]:
        marker = MARKER.match(heading.text) or re.match(r"\d{1,2}(?= [A-Z])", heading.text)
        number, title = (marker[0], heading.text[marker.end() :].strip()) if marker else ("", heading.text)
        name = self._name(title)
        own, *more = self._bodies(clause) or [{}]
        inner = {self._name(name): body for body in more} | self._inner(clause)
        return name, {"number": number, "title": title, **own, "sections": inner}

    def _bodies(self, clause: Clause) -> list[dict[str, Any]]:
        """A section prints its text and then its charges, so text after a table starts an untitled section."""
        bodies: list[dict[str, Any]] = []
        for printed in (each for piece in clause.pieces for each in self._printed(piece)):
            if not bodies or (bodies[-1]["charges"] and isinstance(printed, str)):
                bodies.append({"text": "", "charges": []})
            body = bodies[-1]
            if isinstance(printed, list):
                body["charges"] += printed
                self.tabled += printed
            else:
                in_list = printed.startswith("- ") and body["text"].rpartition("\n")[2].startswith("- ")
                body["text"] = ("\n" if in_list else "\n\n").join(filter(None, (body["text"], printed)))
        return bodies

    def _printed(self, piece: PricedText | PricedTable) -> Iterator[_Printed]:
        if isinstance(piece, PricedText):
            yield paragraph_markdown(piece.passage.text, piece.prices)
        elif self._is_plain(piece):
            yield from self._as_charges(piece.rows)
        elif len(piece.rows) > 1 or piece.prices or sum(map(bool, piece.rows[0].passage.cells)) > 1:
            yield table_markdown(piece.rows, piece.in_cells)
        else:
            yield paragraph_markdown(piece.rows[0].passage.text, ())

    def _is_plain(self, table: PricedTable) -> bool:
        """Whether the usual table of charges says all that this one does. Any other keeps its own layout."""
        prices = set(table.prices)
        if not prices or table.in_cells or prices & self.found.restated or not all(row.plain for row in table.rows):
            return False
        charges = [self.found.charges[name] for name in {self.found.id_of(price) for price in prices}]
        # A block prints under its row's own words, and any other price under its charge's label.
        single = [each for each in charges if not each.members[0].kind]
        if any(each.first.label.strip(": ") not in self.found.labels[self.found.id_of(each.first)] for each in single):
            return False
        return all(not charge.by and prices.issuperset(charge.prices) for charge in charges)

    def _as_charges(self, rows: Sequence[PriceRow]) -> Iterator[_Printed]:
        for row in filter(_prints_itself, rows):
            if not _headings(row) <= _OWN_HEADINGS:
                self.points.append(
                    (row.passage.place, f"the column headings “{row.label}” give way to the usual ones.")
                )
        # The label-only rows just above a price have become its label or its group.
        used = [bool(row.prices) for row in rows]
        for index in reversed(range(len(rows) - 1)):
            used[index] = used[index] or (used[index + 1] and not rows[index].is_head and self._is_printed(rows, index))
        kept = [index for index, row in enumerate(rows) if not _prints_itself(row)]
        for is_charges, run in groupby(kept, used.__getitem__):
            chosen = [rows[index] for index in run]
            if is_charges:
                names = dict.fromkeys(self.found.id_of(price) for row in chosen for price in row.prices.values())
                yield [name for name in names if name not in self.tabled]
            elif len(chosen) > 1 and sum(map(bool, chosen[0].passage.cells)) > 1:
                yield table_markdown(chosen, {})
            else:
                yield paragraph_markdown(" ".join(row.passage.text for row in chosen), ())

    def _is_printed(self, rows: Sequence[PriceRow], index: int) -> bool:
        """Whether the words of a row with no price are in the label or the group of the charge below it."""
        price = next(price for row in rows[index:] for price in row.prices.values())
        label = self.found.labels[self.found.id_of(price)]
        return rows[index].label.strip(": ") in (f"{label} {price.group}" if label == price.label else label)


def _prints_itself(row: PriceRow) -> bool:
    return row.is_head and _headings(row) <= _OWN_HEADINGS | _LIKE_OWN_HEADINGS


def _headings(row: PriceRow) -> set[str]:
    return {cell.lower() for cell in row.passage.cells}
