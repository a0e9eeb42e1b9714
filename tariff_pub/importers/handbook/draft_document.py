"""Drafts one document's YAML from its outline: sections in the owner's words, and the charges found in them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

from tariff_pub.importers.handbook.found_charges import FoundCharges
from tariff_pub.importers.handbook.outline import Outline
from tariff_pub.importers.handbook.price_rows import PriceRow, price_rows
from tariff_pub.importers.handbook.referenced_text import paragraph_markdown, table_markdown
from tariff_pub.importers.handbook.table_charges import TableReader
from tariff_pub.importers.names import make_id
from tariff_pub.intake.documents.passages import MARKER, Passage
from tariff_pub.intake.values.mentions import mentions

_OWN_HEADINGS = {"", "charge", "unit", "rate"}  # a table of charges prints these by itself
_LIKE_OWN_HEADINGS = {"charges", "units", "rates", "description", "item", "amount", "price"}
_LEADS = 3


@dataclass(frozen=True, slots=True)
class _Grid:
    """A table that keeps its own layout, with references in place of its prices."""

    rows: Sequence[PriceRow]
    references: dict[tuple[int, int], str]


# A paragraph, a table in its own layout, or the charges of a plain table.
_Piece = Passage | _Grid | list[str]


@dataclass(slots=True)
class _Clause:
    heading: Passage | None
    pieces: list[_Piece] = field(default_factory=list)
    inner: list["_Clause"] = field(default_factory=list)


def draft_sections(outline: Outline, ledger: FoundCharges, decimal_mark: str | None) -> dict[str, Any]:
    """Tables are read first, so that prose can refer to a charge that is printed below it."""
    root = _clauses(outline.body, ledger, decimal_mark)
    writer = _Writer(ledger, decimal_mark)
    return {writer.name("opening"): body for body in writer.bodies(root.pieces)} | writer.sections(root)


def _clauses(body: Sequence[Passage], ledger: FoundCharges, decimal_mark: str | None) -> _Clause:
    stack = [_Clause(None)]
    leads: list[str] = []
    for run in _runs(body):
        if run[0].kind == "heading":
            while (open_heading := stack[-1].heading) and open_heading.level >= run[0].level:
                stack.pop()
            stack[-1].inner.append(_Clause(run[0]))
            stack.append(stack[-1].inner[-1])
            leads = [run[0].text]
        elif run[0].kind == "row":
            stack[-1].pieces += _table(run, leads[-_LEADS:], ledger, decimal_mark)
            leads = leads[:1] if stack[-1].heading else []
        else:
            stack[-1].pieces.append(run[0])
            leads.append(run[0].text)
    return stack[0]


def _runs(body: Sequence[Passage]) -> list[list[Passage]]:
    """Each passage alone, but the rows of a table together, without the headings that it repeats on a new page."""
    runs: list[list[Passage]] = []
    for passage in body:
        if not (runs and passage.kind == runs[-1][0].kind == "row" and passage.continues):
            runs.append([passage])
        elif passage.cells != runs[-1][0].cells or any(map(str.isdigit, passage.text)):
            runs[-1].append(passage)
    return runs


def _table(
    table: Sequence[Passage], leads: Sequence[str], ledger: FoundCharges, decimal_mark: str | None
) -> Iterator[_Piece]:
    rows = price_rows(table, leads[-1][-100:] if leads else "", decimal_mark)
    plain = all(row.plain for row in rows) and any(row.prices for row in rows)
    head = table[0].cells[0] if rows[0].is_head and not _prints_itself(rows[0]) else ""
    references = TableReader(ledger, leads, head, plain, decimal_mark).references(rows)
    if not plain:
        yield _Grid(rows, references) if len(rows) > 1 or sum(map(bool, table[0].cells)) > 1 else table[0]
        return
    for row in filter(_prints_itself, rows):
        if not _headings(row) <= _OWN_HEADINGS:
            ledger.points.append((row.passage.place, f"the column headings “{row.label}” give way to the usual ones."))
    # The label-only rows just above a price have become its label or its group.
    used = [bool(row.prices) for row in rows]
    for index in reversed(range(len(rows) - 1)):
        used[index] = used[index] or (used[index + 1] and not rows[index].is_head)
    kept = [index for index, row in enumerate(rows) if not _prints_itself(row)]
    for is_charges, run in groupby(kept, used.__getitem__):
        places = list(run)
        if is_charges:
            yield list(dict.fromkeys(name.partition("[")[0] for (at, _), name in references.items() if at in places))
        elif len(places) > 1 and sum(map(bool, table[places[0]].cells)) > 1:
            yield _Grid([rows[at] for at in places], {})
        else:
            yield Passage("paragraph", (" ".join(rows[at].passage.text for at in places),), table[places[0]].place)


def _prints_itself(row: PriceRow) -> bool:
    return row.is_head and _headings(row) <= _OWN_HEADINGS | _LIKE_OWN_HEADINGS


def _headings(row: PriceRow) -> set[str]:
    return {cell.lower() for cell in row.passage.cells}


@dataclass(slots=True)
class _Writer:
    ledger: FoundCharges
    decimal_mark: str | None
    taken: set[str] = field(default_factory=set)

    def name(self, words: str) -> str:
        self.taken.add(name := make_id(words, self.taken, 4, "clause"))
        return name

    def section(self, heading: Passage, clause: _Clause) -> tuple[str, dict[str, Any]]:
        marker = MARKER.match(heading.text) or re.match(r"\d{1,2}(?= [A-Z])", heading.text)
        number, title = (marker[0], heading.text[marker.end() :].strip()) if marker else ("", heading.text)
        name, self.ledger.topic = self.name(title), title.rstrip(":")
        self.ledger.typed += [(heading.place, each.text) for each in mentions(title) if each.is_price]
        own, *more = self.bodies(clause.pieces) or [{}]
        inner = {self.name(name): body for body in more} | self.sections(clause)
        return name, {"number": number, "title": title, **own, "sections": inner}

    def sections(self, clause: _Clause) -> dict[str, Any]:
        return dict(self.section(each.heading, each) for each in clause.inner if each.heading)

    def bodies(self, pieces: Sequence[_Piece]) -> list[dict[str, Any]]:
        """A section prints its text and then its charges, so text after a table starts an untitled section."""
        bodies: list[dict[str, Any]] = []
        for piece in pieces:
            if not bodies or (bodies[-1]["charges"] and not isinstance(piece, list)):
                bodies.append({"text": "", "charges": []})
            body = bodies[-1]
            if isinstance(piece, list):
                body["charges"] += [name for name in piece if name not in body["charges"]]
                continue
            if isinstance(piece, _Grid):
                markdown = table_markdown(piece.rows, piece.references, self.ledger, self.decimal_mark)
            else:
                markdown = paragraph_markdown(piece, self.ledger, self.decimal_mark)
            in_list = markdown.startswith("- ") and body["text"].rpartition("\n")[2].startswith("- ")
            body["text"] = ("\n" if in_list else "\n\n").join(filter(None, (body["text"], markdown)))
        return bodies
